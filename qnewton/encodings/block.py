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
from qiskit.circuit import Gate
from qiskit.quantum_info import Statevector

from qnewton.encodings.arrays import bits, numeric
from qnewton.errors import InputError
from qnewton.gates.action import Action
from qnewton.gates.breakdown import by_builder, by_label
from qnewton.gates.circuit import from_circuit, to_circuit
from qnewton.gates.control import controlled
from qnewton.gates.pickling import Picklable
from qnewton.gates.qasm import to_qasm
from qnewton.gates.qiskit_gate import RoutineGate
from qnewton.gates.resources import resources
from qnewton.gates.routine import Routine
from qnewton.tables import Report, Table

# Rounding an angle to double precision moves the block by less than this, in units of alpha.
_ROUNDING_PER_ROTATION = 1e-15


@dataclass(frozen=True, eq=False, repr=False)
class BlockEncoding(Picklable):
    r"""A circuit $U$ whose top left block is a matrix $A$, scaled down by $\alpha$.

    $$\| A - \alpha \, \langle 0 | U | 0 \rangle \| \le \text{error}$$

    in operator norm. A vector is a matrix with one column. From the lowest up, the qubits are:

    - the system, where the column index enters and the row index leaves, least significant bit first;
    - the flags, which start at zero and are post-selected on zero;
    - the work qubits, which start at zero and always return to zero.

    Encodings come from the builders, from `from_circuit`, and from `@`, `+`, `-`, and `*` or `/` by a number.
    Call the constructor only to write a builder of your own. An encoding is immutable, can be pickled, and
    can be copied with changes by `dataclasses.replace`.

    Args:
        routine: The gates, as a `qnewton.gates.Routine` whose width covers the system and the flags.
        shape: The rows and columns of $A$. Any sizes will do. The block must not mix them with the padding
            up to a power of two.
        alpha: The scale $\alpha$.
        error: The bound above.
        meaning: A function that returns $A$ as a NumPy array, which `verify` holds the gates to. It is
            called only on demand. Without one, $A$ is whatever the gates do.
        parts: The encodings that it is made of, among which `verify` looks for the cause of a fault.
        known_norm: A bound on $\|A\|$, if the builder knows one under $\alpha$. See `norm_bound`.

    >>> from qnewton import encodings as enc
    >>> from qnewton.gates import Routine, gate
    >>> flip = Routine("flip", 1, [gate("x", 0)])
    >>> A = BlockEncoding(routine=flip, shape=(2, 2), alpha=3, meaning=lambda: np.array([[0, 3], [3, 0]]))
    >>> (A @ enc.state([1, 2])).matrix.ravel()
    array([6., 3.])
    """

    routine: Routine
    shape: tuple[int, int]
    alpha: float
    error: float = 0.0
    meaning: Callable[[], np.ndarray] | None = None
    parts: tuple[BlockEncoding, ...] = ()
    known_norm: float = math.inf

    __array_ufunc__ = None  # so that a NumPy number times an encoding comes to __rmul__
    _caches = ("matrix",)

    def __post_init__(self) -> None:
        if not isinstance(self.routine, Routine):
            raise InputError(
                f"routine must be a qnewton.gates.Routine, not a {type(self.routine).__name__}. "
                "For a Qiskit circuit, use BlockEncoding.from_circuit."
            )
        if np.shape(self.shape) != (2,) or min(self.shape) < 1 or bits(max(self.shape)) > self.routine.width:
            raise InputError(
                f"shape must be the rows and columns of a block that fits the routine's {self.routine.width} "
                f"qubits, not {self.shape}."
            )
        if self.alpha < 0 or self.error < 0:
            raise InputError(
                f"alpha and error must not be negative, but they are {self.alpha} and {self.error}."
            )
        # A routine that is no other's controlled form or core is this builder's own: `draw` lists it.
        if (made := self.routine.inverse_of or self.routine).origin is None and made.builder is None:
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
        """Wrap a unitary Qiskit circuit, whose lowest qubits are the system. Its global phase is kept.

        Args:
            circuit: Gates only, with no measurement or unbound parameter. A vector may use `initialize`.
            shape: The rows and columns of the block, or for a vector the number of entries. If a size is no
                power of two, the circuit must not mix the entries with the padding.
            alpha: The matrix is this times the block.
            work_qubits: How many of the top qubits always return to zero. Those between are flags.
            error: A bound on the distance between the matrix and alpha times the block.
            matrix: What `verify` holds the circuit to. By default, the matrix is whatever the circuit does.

        >>> circuit = QuantumCircuit(1)
        >>> _ = circuit.x(0)
        >>> BlockEncoding.from_circuit(circuit, (2, 2), alpha=2).matrix.real
        array([[0., 2.],
               [2., 0.]])
        """
        if not isinstance(circuit, QuantumCircuit):
            raise InputError(f"from_circuit needs a Qiskit QuantumCircuit, not a {type(circuit).__name__}.")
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
        routine, snapshot = from_circuit(circuit, work_qubits, from_zero=columns == 1), circuit.copy()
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
        """A new Qiskit circuit, unrolled into x, h, ry, rz and cx gates, with its global phase."""
        return to_circuit(self.routine)

    def to_gate(self) -> Gate:
        """The circuit as one Qiskit gate on `num_qubits` qubits, with a nested gate for each shared part.

        Nothing is unrolled until Qiskit asks for a definition. `inverse()` and `control()` work from the
        hierarchy too, and give the exact inverse and controlled unitary with no further qubits.
        `controlled()` is cheaper still, because it may take work qubits and rely on the flags being zero.

        >>> from qnewton import encodings as enc
        >>> gate = enc.dense([[1, 2], [3, 4]]).to_gate()
        >>> circuit = QuantumCircuit(1 + gate.num_qubits)
        >>> _ = circuit.append(gate.inverse().control(), circuit.qubits)
        >>> circuit.num_qubits, circuit.size()
        (3, 1)
        """
        return RoutineGate(self.routine)

    def to_qasm(self) -> str:
        """The circuit as OpenQASM 3, with a gate definition for each shared part.

        Nothing is unrolled, so the text stays small where `circuit` would be huge. It keeps the global phase,
        which Qiskit's own exporters drop.

        >>> from qnewton import encodings as enc
        >>> enc.state([1, 2]).to_qasm().splitlines()[0]
        'OPENQASM 3.0;'
        """
        return to_qasm(self.routine, measured=0, version=3)

    @cached_property
    def matrix(self) -> np.ndarray:
        """The matrix A that the encoding stands for, worked out in NumPy and not from the gates."""
        if self.meaning is None:
            inputs = np.eye(1 << self.num_qubits, self.shape[1])
            matrix = self.alpha * Action().apply(self.routine, inputs)[: self.shape[0]]
        else:
            matrix = np.array(self.meaning())
        matrix.setflags(write=False)
        return matrix

    @property
    def num_qubits(self) -> int:
        """The system, flag and work qubits together."""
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
        """An upper bound on the norm of the matrix, often well under alpha.

        Builders pass it on. It keeps their error bounds tight, and tells `amplify` how much room there is.
        """
        return min(self.known_norm, self.alpha + self.error)

    @property
    def _routine(self) -> Routine:
        """The name that the first release's manual gave to builders outside the package."""
        return self.routine

    @property
    def label(self) -> str | None:
        """What `labelled` called it, if anything."""
        return (self.routine.source or self.routine).label

    def labelled(self, label: str) -> BlockEncoding:
        """The same encoding, shown under this label by `qnewton draw` and `qnewton estimate`.

        A label costs no gate, and stays on the adjoint and the controlled form. It replaces an earlier one.

        >>> from qnewton import encodings as enc
        >>> enc.dense([[1, 2], [3, 4]]).labelled("Jacobian").adjoint().label
        'Jacobian'
        """
        meaning = self.meaning and (lambda: self.matrix)  # so that the two share one evaluation
        return replace(self, routine=self.routine.labelled(label), meaning=meaning)

    def with_norm_bound(self, norm: float) -> BlockEncoding:
        """The same encoding, with your promise that the norm of its matrix is at most `norm`.

        >>> from qnewton import encodings as enc
        >>> (enc.state([3, 4]) - enc.state([3, 3])).with_norm_bound(1.0).norm_bound
        1.0
        """
        if not norm >= 0:
            raise InputError(f"norm must not be negative, but it is {norm}.")
        return replace(self, known_norm=min(self.known_norm, norm))

    def as_built(self) -> BlockEncoding:
        """The same gates, taken as an exact encoding of whatever they really do.

        Use it to bound the error that a later builder adds, apart from the error that it inherits.

        >>> from qnewton import encodings as enc
        >>> enc.pseudo_inverse(enc.identity(2), sigma_min=0.5, eps=0.1).as_built().error
        0.0
        """
        return BlockEncoding(self.routine, self.shape, self.alpha, known_norm=self.norm_bound + self.error)

    def adjoint(self) -> BlockEncoding:
        r"""The conjugate transpose $A^\dagger$: the inverse circuit, with the same qubits and alpha.

        >>> from qnewton import encodings as enc
        >>> enc.state([1, 2, 3]).adjoint().matrix
        array([[1., 2., 3.]])
        """
        return replace(
            self,
            routine=self.routine.inverse,
            shape=(self.shape[1], self.shape[0]),
            meaning=lambda: self.matrix.conj().T,
            parts=(self,),
        )

    def controlled(self) -> BlockEncoding:
        """$A$ where a new lowest system qubit is 1, and alpha times the identity where it is 0.

        Only the gates that would not cancel get the control. So this takes about twice the CX of a loaded
        matrix, and hardly more than a QSVT sequence had. A rectangular matrix needs a shorter side that is a
        power of two.

        >>> from qnewton import encodings as enc
        >>> enc.dense([[0, 2], [2, 0]]).controlled().matrix[1::2, 1::2]
        array([[0., 2.],
               [2., 0.]])
        """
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
        from qnewton.encodings.scale import scale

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
        labels = [
            (str(row["label"]), f"{row['calls']:,}", f"{row['cx']:,}") for row in by_label(self.routine)
        ]
        tables = [Table(labels, ("part", "calls", "CX")), Table(costs, ("builder", "calls", "own CX"))]
        return Report(headline, [Table(facts), *(table for table in tables if table.rows)]).html()

    def _dependencies(self) -> list[BlockEncoding]:
        found: dict[BlockEncoding, None] = {}

        def visit(encoding: BlockEncoding) -> None:
            for part in encoding.parts:
                if part not in found:
                    visit(part)
            found[encoding] = None

        visit(self)
        return list(found)


def rounding(routine: Routine, alpha: float) -> float:
    """An allowance for holding a routine's angles in double precision."""
    return _ROUNDING_PER_ROTATION * alpha * (routine.rotations + 4)
