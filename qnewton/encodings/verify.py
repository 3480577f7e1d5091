"""Checking an encoding's gates against its meaning."""

import numpy as np

from qnewton.encodings.arguments import check_encodings
from qnewton.encodings.arrays import bits
from qnewton.encodings.block import BlockEncoding
from qnewton.errors import LimitError, VerificationError
from qnewton.gates.action import Action
from qnewton.gates.control import controlled

_MAX_AMPLITUDE_BITS = 24  # 256 MB, of which the simulation holds a few copies
_SIMULATION_ROUNDING = 1e-11  # the simulation's own error, in units of alpha
_PROBE_TOLERANCE = 1e-9  # for a whole unit vector, after as many gates as can be simulated


def verify(encoding: BlockEncoding) -> float:
    """Simulate an encoding's gates, and check them against its `matrix`, phase included.

    The block is compared entry by entry. The adjoint and the controlled form are then tried on random
    states, which shows up a wrong frame or a work qubit that is clean only on some inputs.

    Args:
        encoding: Its qubits and the bits of its column index may number 24 in all. The controlled form
            is tried if it has at most 25 qubits.

    Returns:
        The distance in operator norm between alpha times the block and `encoding.matrix`.

    Raises:
        VerificationError: If that exceeds `encoding.error`, or another check fails. The message gives
            the path through `parts` to the innermost builder that is wrong.

    >>> from qnewton import encodings as enc
    >>> verify(enc.dense([[1, 2j], [3, 4]]) @ enc.state([1, -1])) < 1e-12
    True
    """
    check_encodings("verify", encoding)
    action = Action()
    distance, fault = _examine(encoding, action)
    if fault is None:
        return distance
    path = [encoding]
    while wrong := next(((p, found) for p in path[-1].parts if (found := _examine(p, action)[1])), None):
        path.append(wrong[0])
        fault = wrong[1]
    names = (f"{part.label} ({part.routine.name})" if part.label else part.routine.name for part in path)
    raise VerificationError(f"{' > '.join(names)}: {path[-1]!r} {fault}.")


def _examine(encoding: BlockEncoding, action: Action) -> tuple[float, str | None]:
    """The block's distance from the matrix, and the first fault found, if any."""
    routine, (rows, columns) = encoding.routine, encoding.shape
    if routine.qubits + bits(columns) > _MAX_AMPLITUDE_BITS:
        raise LimitError(
            f"verifying {columns} columns on {routine.qubits} qubits takes over 2^{_MAX_AMPLITUDE_BITS} "
            "amplitudes. Verify a smaller instance, or its parts."
        )
    if encoding.matrix.shape != (rows, columns):
        return np.inf, f"has a meaning of shape {encoding.matrix.shape}"
    outputs = action.apply(routine, np.eye(1 << routine.qubits, 1 << bits(columns)))
    block = encoding.alpha * outputs[: 1 << bits(rows)]
    distance = float(np.linalg.norm(block[:rows, :columns] - encoding.matrix, 2))
    allowed = encoding.error + _SIMULATION_ROUNDING * encoding.alpha
    if not distance <= allowed:
        return distance, f"is {distance:.3g} away from its matrix"
    if any(
        np.abs(leak).max(initial=0) > allowed for leak in (block[rows:, :columns], block[:rows, columns:])
    ):
        return distance, "mixes its entries with the padding"
    if np.abs(outputs[1 << routine.width :]).max(initial=0) > _SIMULATION_ROUNDING:
        return distance, "leaves a work qubit set"
    return distance, _adjoint_fault(encoding, action, allowed) or _control_fault(encoding, action)


def _adjoint_fault(encoding: BlockEncoding, action: Action, allowed: float) -> str | None:
    routine, (rows, columns) = encoding.routine, encoding.shape
    probe = _random_state(rows, routine.qubits)
    image = action.apply(routine.inverse, probe)
    if np.linalg.norm(image[1 << routine.width :]) > _PROBE_TOLERANCE:
        return "leaves a work qubit set when it runs as its adjoint"
    # In units of alpha, so that the norm neither overflows nor underflows.
    alpha = encoding.alpha
    if (
        alpha
        and np.linalg.norm(image[:columns] - (encoding.matrix / alpha).conj().T @ probe[:rows])
        > allowed / alpha
    ):
        return "has an adjoint that is not the conjugate transpose of its matrix"
    return None


def _control_fault(encoding: BlockEncoding, action: Action) -> str | None:
    """With the control at 0, any state of the system must stay. At 1, the flags may be in any state too."""
    routine, form = encoding.routine, controlled(encoding.routine)
    if form.width != routine.width + 1:
        return f"has a controlled form of width {form.width}, where it needs {routine.width + 1}"
    if form.qubits > _MAX_AMPLITUDE_BITS + 1:
        return None
    size = 1 << routine.width
    off, on = (
        _random_state(1 << len(encoding.system_qubits), form.qubits - 1),
        _random_state(size, form.qubits - 1),
    )
    expected = action.apply(routine, _random_state(size, routine.qubits))
    if np.linalg.norm(expected[size:]) > _PROBE_TOLERANCE:
        return "leaves a work qubit set when its flags do not start at zero"
    image_off, image_on = action.apply(form, np.column_stack([off, on]).ravel()).reshape(-1, 2).T
    if np.linalg.norm(image_off - off) > _PROBE_TOLERANCE:
        return "acts under a control that is off. Its frame ops, run on their own, must cancel"
    if np.linalg.norm(image_on[:size] - expected[:size]) > _PROBE_TOLERANCE:
        return "has a controlled form that differs from it when the control is on"
    return None


def _random_state(entries: int, qubits: int) -> np.ndarray:
    """A unit vector whose first `entries` amplitudes are random, and the same at every call."""
    state = np.zeros(1 << qubits, dtype=complex)
    state[:entries] = np.random.default_rng(entries).normal(size=(entries, 2)) @ [1, 1j]
    return state / np.linalg.norm(state)
