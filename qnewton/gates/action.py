"""What a routine's gates do to state vectors, worked out gate by gate in NumPy."""

from collections.abc import Sequence

import numpy as np

from qnewton.gates.routine import Routine

_MAX_MATRIX_QUBITS = 7  # a wider routine is quicker to apply op by op than to multiply out
_FIXED = {
    "x": np.array([[0, 1], [1, 0]]),
    "h": np.array([[1, 1], [1, -1]]) / np.sqrt(2),
    "cx": np.eye(4)[[0, 3, 2, 1]],
}


class Action:
    """Applies routines to states, multiplying each small sub-routine out only once."""

    def __init__(self) -> None:
        self._matrices: dict[Routine, np.ndarray] = {}

    def matrix(self, routine: Routine) -> np.ndarray:
        """The routine's unitary on all its qubits, in Qiskit's bit order."""
        if routine not in self._matrices:
            self._matrices[routine] = self.apply(routine, np.eye(1 << routine.qubits))
        return self._matrices[routine]

    def apply(self, routine: Routine, states: np.ndarray) -> np.ndarray:
        """The routine applied to each column of `states`."""
        result = np.array(states, dtype=complex, order="C").reshape(1 << routine.qubits, -1)
        self._run(routine, result, range(routine.qubits))
        return result.reshape(states.shape)

    def _run(self, routine: Routine, states: np.ndarray, qubits: Sequence[int]) -> None:
        """Changes `states` in place. The routine's qubit i is their qubit `qubits[i]`."""
        for op in routine.ops:
            touched = [qubits[wire] for wire in routine.wires(op)]
            if op.action == "cx":
                _apply_cx(states, *touched)
            elif isinstance(op.action, str):
                _apply_one(states, gate_matrices(op.action, op.angle), touched[0])
            elif op.action.qubits > _MAX_MATRIX_QUBITS:
                self._run(op.action, states, touched)
            else:
                _apply_many(states, self.matrix(op.action), touched)
        if routine.phase:
            states *= np.exp(1j * routine.phase)


def _apply_cx(states: np.ndarray, control: int, target: int) -> None:
    low, high = sorted((control, target))
    view = states.reshape(-1, 2, 1 << high - low - 1, 2, states.shape[1] << low)
    pair = view[:, 1].swapaxes(0, 2) if control == high else view[:, :, :, 1].swapaxes(0, 1)
    pair[0], pair[1] = pair[1], pair[0].copy()


def _apply_one(states: np.ndarray, matrix: np.ndarray, qubit: int) -> None:
    zero, one = states.reshape(-1, 2, states.shape[1] << qubit).swapaxes(0, 1)
    (a, b), (c, d) = matrix.tolist()
    if b or c:
        zero[...], one[...] = a * zero + b * one, c * zero + d * one
    else:
        zero *= a
        one *= d


def _apply_many(states: np.ndarray, matrix: np.ndarray, qubits: Sequence[int]) -> None:
    width = len(states).bit_length() - 1
    tensor = states.reshape(*[2] * width, -1)
    moved = np.moveaxis(tensor, [width - 1 - qubit for qubit in reversed(qubits)], range(len(qubits)))
    moved[...] = (matrix @ moved.reshape(len(matrix), -1)).reshape(moved.shape)


def gate_matrices(name: str, angles: np.ndarray | float | None = None) -> np.ndarray:
    """A gate's matrix, or a stack of them for an array of angles."""
    if angles is None:
        return _FIXED[name]
    cos, sin = np.cos(angles / 2), np.sin(angles / 2)
    entries = (
        [[cos, -sin], [sin, cos]] if name == "ry" else [[cos - 1j * sin, 0 * sin], [0 * sin, cos + 1j * sin]]
    )
    return np.array(entries).T.swapaxes(-1, -2)
