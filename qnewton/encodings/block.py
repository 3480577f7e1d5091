"""The block encoding: a circuit, a scale, an error bound and the matrix that they stand for."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from numbers import Number

import numpy as np
from numpy.typing import ArrayLike
from qiskit import QuantumCircuit
from qiskit.quantum_info import Statevector

from qnewton.encodings.arrays import bits, numeric
from qnewton.errors import InputError
from qnewton.gates.action import Action
from qnewton.gates.breakdown import by_builder
from qnewton.gates.circuit import from_circuit, to_circuit
from qnewton.gates.control import controlled
from qnewton.gates.qasm import to_qasm
from qnewton.gates.resources import resources
from qnewton.gates.routine import Routine
from qnewton.tables import Report, Table


@dataclass(frozen=True, eq=False, repr=False)
class BlockEncoding:
    """A circuit U with |A - alpha <0|U|0>| <= error in operator norm. A vector has one column.

    The column index enters on the lowest qubits and the row index leaves on them, least significant bit
    first. Every other qubit starts at zero and is read at zero. Make one with a builder or `from_circuit`.
    """

    routine: Routine
    shape: tuple[int, int]
    alpha: float
    error: float
    _meaning: Callable[[], np.ndarray]
    parts: tuple[BlockEncoding, ...] = ()
    _known_norm: float = math.inf

    __array_ufunc__ = None  # so that a NumPy number times an encoding comes to __rmul__

    def __post_init__(self) -> None:
        if (made := self.routine.inverse_of or self.routine).origin is None:
            made.builder = made.name

    @classmethod
    def from_circuit(
        cls,
        circuit: QuantumCircuit,
        shape: int | tuple[int, int],
        alpha: float = 1.0,
        *,
        work_qubits: int = 0,
        error: float = 0.0,
        matrix: ArrayLike | None = None,
    ) -> BlockEncoding:
        """Wrap a unitary circuit whose lowest qubits are the system. An integer shape means a vector.

        The top `work_qubits` must always return to zero; the qubits between are flags. `matrix` is what
        `verify` holds the circuit to. Without it, the meaning is whatever the circuit does.
        """
        rows, columns = shape if isinstance(shape, tuple | list) else (shape, 1)
        if min(rows, columns) < 1 or not 0 <= work_qubits <= circuit.num_qubits - bits(max(rows, columns)):
            raise InputError(
                f"a circuit on {circuit.num_qubits} qubits cannot hold a {rows} x {columns} block "
                f"and {work_qubits} work qubits."
            )
        if not (0 < alpha < math.inf and 0 <= error < math.inf):
            raise InputError(
                f"alpha must be positive and error not negative, but they are {alpha} and {error}."
            )
        routine, snapshot = from_circuit(circuit, work_qubits), circuit.copy()
        stated = None if matrix is None else numeric(np.ravel(matrix), "matrix", 1)
        if stated is not None and stated.size != rows * columns:
            raise InputError(f"matrix has {stated.size} entries, but the shape is {rows} x {columns}.")

        def meaning() -> np.ndarray:
            if stated is not None:
                return stated.reshape(rows, columns)
            inputs = (Statevector.from_int(column, 1 << snapshot.num_qubits) for column in range(columns))
            return alpha * np.column_stack([state.evolve(snapshot).data[:rows] for state in inputs])

        return cls(routine, (rows, columns), alpha, error + rounding(routine, alpha), meaning)

    @property
    def circuit(self) -> QuantumCircuit:
        """A new circuit of x, h, ry, rz and cx gates, global phase included."""
        return to_circuit(self.routine)

    def to_qasm(self) -> str:
        """OpenQASM 3 with a gate for each shared part, exact in global phase. Nothing is unrolled."""
        return to_qasm(self.routine, measured=0, version=3)

    @cached_property
    def matrix(self) -> np.ndarray:
        """The matrix A that the encoding stands for, worked out in NumPy and not from the gates."""
        matrix = np.array(self._meaning())
        matrix.setflags(write=False)
        return matrix

    @property
    def num_qubits(self) -> int:
        return self.routine.qubits

    @property
    def system_qubits(self) -> range:
        """The qubits that hold the row and column index."""
        return range(bits(max(self.shape)))

    @property
    def flag_qubits(self) -> range:
        """The qubits that start at zero and are post-selected on zero."""
        return range(self.system_qubits.stop, self.routine.width)

    @property
    def work_qubits(self) -> range:
        """The qubits that start at zero and always return to zero."""
        return range(self.routine.width, self.num_qubits)

    @property
    def resources(self) -> dict[str, int]:
        """Qubits, CX gates, rotations and depth of `circuit`, found without unrolling it."""
        return resources(self.routine)

    @property
    def norm_bound(self) -> float:
        """An upper bound on |A|, often well under alpha. It keeps error bounds tight."""
        return min(self._known_norm, self.alpha + self.error)

    @property
    def _routine(self) -> Routine:
        """The name that the first release's manual gave to builders outside the package."""
        return self.routine

    def _as_built(self) -> BlockEncoding:
        """The same gates as an exact encoding of whatever they really do."""

        def meaning() -> np.ndarray:
            inputs = np.eye(1 << self.num_qubits, self.shape[1])
            return self.alpha * Action().apply(self.routine, inputs)[: self.shape[0]]

        return BlockEncoding(
            self.routine, self.shape, self.alpha, 0.0, meaning, (), self.norm_bound + self.error
        )

    def adjoint(self) -> BlockEncoding:
        """The conjugate transpose."""
        return replace(
            self,
            routine=self.routine.inverse,
            shape=(self.shape[1], self.shape[0]),
            _meaning=lambda: self.matrix.conj().T,
            parts=(self,),
        )

    def controlled(self) -> BlockEncoding:
        """A where a new lowest qubit is 1, and alpha times the identity where it is 0."""
        rows, columns = self.shape
        if rows != columns and min(self.shape).bit_count() != 1:
            raise InputError(
                f"a {rows} x {columns} encoding cannot be controlled: make it square, "
                "or pad its shorter side to a power of two."
            )

        def meaning() -> np.ndarray:
            off = np.kron(self.alpha * np.eye(rows, columns), np.diag([1, 0]))
            return off + np.kron(self.matrix, np.diag([0, 1]))

        shape = (2 * rows, 2 * columns)
        return BlockEncoding(controlled(self.routine), shape, self.alpha, self.error, meaning, (self,))

    # The builders import this module, so the operators import them on use.

    def __matmul__(self, other: BlockEncoding) -> BlockEncoding:
        from qnewton.encodings.product import product

        return product(self, other) if isinstance(other, BlockEncoding) else NotImplemented

    def __add__(self, other: BlockEncoding) -> BlockEncoding:
        from qnewton.encodings.lcu import lcu

        return lcu([self, other]) if isinstance(other, BlockEncoding) else NotImplemented

    def __sub__(self, other: BlockEncoding) -> BlockEncoding:
        return self + -other if isinstance(other, BlockEncoding) else NotImplemented

    def __mul__(self, factor: complex) -> BlockEncoding:
        from qnewton.encodings.state import scale

        return scale(self, factor) if isinstance(factor, Number) else NotImplemented

    __rmul__ = __mul__

    def __truediv__(self, divisor: complex) -> BlockEncoding:
        return self * (1 / divisor)

    def __neg__(self) -> BlockEncoding:
        return self * -1

    def __repr__(self) -> str:
        return (
            f"<BlockEncoding {self.routine.name} {self.shape[0]}x{self.shape[1]}: alpha {self.alpha:.4g}, "
            f"error {self.error:.2g}, {self.num_qubits} qubits, {self.routine.cx:,} CX>"
        )

    def _repr_html_(self) -> str:
        parts = {"system": self.system_qubits, "flag": self.flag_qubits, "work": self.work_qubits}
        facts = [
            ("alpha", f"{self.alpha:.6g}"),
            ("error", f"{self.error:.2g}"),
            ("qubits", ", ".join(f"{len(qubits)} {role}" for role, qubits in parts.items())),
            ("gates", f"{self.routine.cx:,} CX, {self.routine.rotations:,} rotations"),
        ]
        costs = [
            (str(row["builder"]), f"{row['calls']:,}", f"{row['cx']:,}") for row in by_builder(self.routine)
        ]
        headline = f"BlockEncoding {self.routine.name}, {self.shape[0]} x {self.shape[1]}"
        return Report(headline, [Table(facts), Table(costs, ("builder", "calls", "own CX"))]).html()


def rounding(routine: Routine, alpha: float) -> float:
    """An allowance for holding a routine's angles in double precision."""
    return 1e-15 * alpha * (routine.rotations + 4)
