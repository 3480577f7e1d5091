"""Checking an encoding's gates against its meaning."""

import numpy as np

from qnewton.encodings.arguments import check_encodings
from qnewton.encodings.arrays import bits
from qnewton.encodings.block import BlockEncoding
from qnewton.errors import LimitError, VerificationError
from qnewton.gates.action import Action

_MAX_AMPLITUDE_BITS = 24
_SIMULATION_ROUNDING = 1e-11


def verify(encoding: BlockEncoding) -> float:
    """Simulate the gates, and return their distance in operator norm from `encoding.matrix`.

    Phase counts. If the distance exceeds `encoding.error`, the block leaks into its padding, or a work
    qubit is left set, this raises `VerificationError` naming the smallest part that is wrong.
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
    raise VerificationError(f"{' > '.join(part.routine.name for part in path)}: {path[-1]!r} {fault}.")


def _examine(encoding: BlockEncoding, action: Action) -> tuple[float, str | None]:
    routine, (rows, columns) = encoding.routine, encoding.shape
    if routine.qubits + bits(columns) > _MAX_AMPLITUDE_BITS:
        raise LimitError(
            f"verifying {columns} columns on {routine.qubits} qubits takes over 2^{_MAX_AMPLITUDE_BITS} "
            "amplitudes. Verify a smaller instance, or its parts."
        )
    outputs = action.apply(routine, np.eye(1 << routine.qubits, 1 << bits(columns)))
    block = encoding.alpha * outputs[: 1 << bits(rows)]
    distance = float(np.linalg.norm(block[:rows, :columns] - encoding.matrix, 2))
    allowed = encoding.error + _SIMULATION_ROUNDING * encoding.alpha
    if not distance <= allowed:
        return distance, f"is {distance:.3g} away from its matrix"
    if (
        max(np.abs(block[rows:, :columns]).max(initial=0), np.abs(block[:rows, columns:]).max(initial=0))
        > allowed
    ):
        return distance, "mixes its entries with the padding"
    if np.abs(outputs[1 << routine.width :]).max(initial=0) > _SIMULATION_ROUNDING:
        return distance, "leaves a work qubit set"
    return distance, None
