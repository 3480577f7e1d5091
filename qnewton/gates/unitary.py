"""Gates for a given unitary matrix, exact to rounding, with a controlled form of about twice the CX."""

import cmath
import math

import numpy as np
from qiskit.exceptions import QiskitError
from qiskit.synthesis import qs_decomposition
from scipy.linalg import cossin, schur

from qnewton.gates.action import Action
from qnewton.gates.control import controlled
from qnewton.gates.multiplexer import NEGLIGIBLE_ANGLE, multiplexer
from qnewton.gates.preparation import diagonal_phases
from qnewton.gates.routine import Op, Routine, call, gate

_ACCEPTED_ERROR = 3e-13  # on the probes. Qiskit's rounding errors pass this about once in 300 unitaries.
_PROBES = 4
_PROBE_SAFETY = 3  # the worst state may fare this much worse than the probes


def synthesise(unitary: np.ndarray) -> Routine:
    """The unitary on n qubits, global phase included, in at most about `unitary_cx(n)` CX."""
    plain = _gates(unitary.astype(complex))

    def under_control() -> Routine:
        """In the unitary's eigenbasis only a diagonal needs the control."""
        eigenvalues, basis = _eigen(unitary)
        change = call(_gates(basis), frame=True)
        ops = [change.inverse(), call(diagonal_phases(np.angle(eigenvalues))), change]
        return controlled(Routine("unitary", plain.width, ops))

    return Routine("unitary", plain.width, plain.ops, plain.phase, under_control=under_control)


def synthesis_error(qubits: int) -> float:
    """What `synthesise` may be off by in operator norm, beyond the rounding of its angles."""
    return _PROBE_SAFETY * _ACCEPTED_ERROR if qubits > 1 else 0.0


def unitary_cx(qubits: int) -> int:
    """The CX of a generic unitary by Qiskit's block-ZXZ decomposition: 0, 0, 3, 19, 95, 423..."""
    return (22 * 4**qubits - 72 * 2**qubits + 80) // 48


def select_unitary(first: np.ndarray, second: np.ndarray) -> list[Op]:
    """Ops that apply `first` or `second` to the lower qubits, as the qubit above them is 0 or 1.

    The two are V D W and V D* W for a diagonal D, so only z rotations depend on that qubit.
    """
    squares, after = _eigen(first @ second.conj().T)
    roots = np.sqrt(squares)
    before = roots[:, np.newaxis] * after.conj().T @ second
    return [call(synthesise(before)), call(multiplexer("rz", -2 * np.angle(roots))), call(synthesise(after))]


def _eigen(unitary: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Eigenvalues and eigenvectors. Schur's method keeps the vectors orthonormal where values repeat."""
    triangle, basis = schur(unitary, output="complex")
    return np.diag(triangle), basis


def _gates(unitary: np.ndarray) -> Routine:
    width = len(unitary).bit_length() - 1
    if width <= 1:
        ops, phase = _euler(unitary, 0) if width else ([], cmath.phase(unitary[0, 0]))
        return Routine("unitary", width, ops, phase)
    if (routine := _by_qiskit(unitary, width)) is not None:
        return routine
    # One step of the cosine-sine decomposition, for a few more CX, leaves four other unitaries to try.
    after, angles, before = cossin(unitary, len(unitary) // 2, len(unitary) // 2, separate=True)
    ops = [*select_unitary(*before), call(multiplexer("ry", 2 * angles)), *select_unitary(*after)]
    return Routine("unitary", width, ops)


def _by_qiskit(unitary: np.ndarray, width: int) -> Routine | None:
    """Qiskit's decomposition, unless it is inexact: it rounds two-qubit gates that are nearly special."""
    try:
        circuit = qs_decomposition(np.ascontiguousarray(unitary))
    except QiskitError:
        return None
    ops: list[Op] = []
    pending = [np.eye(2)] * width  # the product of each qubit's gates since its last CX

    def flush(qubit: int) -> None:
        ops.extend(_euler(pending[qubit], qubit)[0])
        pending[qubit] = np.eye(2)

    for item in circuit.data:
        qubits = [circuit.find_bit(qubit).index for qubit in item.qubits]
        if item.name == "cx":
            for qubit in qubits:
                flush(qubit)
            ops.append(gate("cx", *qubits))
        elif len(qubits) == 1:
            pending[qubits[0]] = item.matrix @ pending[qubits[0]]
        else:
            return None
    for qubit in range(width):
        flush(qubit)

    # A few random states give the global phase, and show an error in any gate.
    probes = np.random.default_rng(0).normal(size=(len(unitary), _PROBES))
    probes /= np.linalg.norm(probes, axis=0)
    routine = Routine("unitary", width, ops)
    found, wanted = Action().apply(routine, probes), unitary @ probes
    phase = cmath.phase(np.vdot(found, wanted))
    error = np.linalg.norm(found * cmath.exp(1j * phase) - wanted, axis=0).max()
    return Routine("unitary", width, ops, phase) if error <= _ACCEPTED_ERROR else None


def _euler(unitary: np.ndarray, qubit: int) -> tuple[list[Op], float]:
    """A one-qubit unitary as rz, ry and rz, and the global phase that they leave."""
    (a, b), (c, d) = unitary.tolist()
    phase = cmath.phase(a * d - b * c) / 2
    total, difference = (cmath.phase(entry * cmath.exp(-1j * phase)) for entry in (d, c))
    # Where one of the two is arbitrary, choose it so that the first rotation vanishes.
    if abs(c) <= NEGLIGIBLE_ANGLE:
        difference = total
    elif abs(d) <= NEGLIGIBLE_ANGLE:
        total = difference
    angles = [("rz", total - difference), ("ry", 2 * math.atan2(abs(c), abs(d))), ("rz", total + difference)]
    return [gate(axis, qubit, angle=angle) for axis, angle in angles if abs(angle) > NEGLIGIBLE_ANGLE], phase
