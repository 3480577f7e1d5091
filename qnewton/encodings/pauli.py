"""A weighted sum of Pauli strings."""

import cmath
import math
from functools import partial

import numpy as np
from qiskit.quantum_info import Pauli, SparsePauliOp

from qnewton.encodings.arguments import check_choice, check_dense_size
from qnewton.encodings.arrays import bits, numeric, padded
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.encodings.scale import zero
from qnewton.encodings.selection import cheapest
from qnewton.errors import InputError
from qnewton.gates.control import merge_controls
from qnewton.gates.logic import both_set
from qnewton.gates.preparation import diagonal_phases, prepare
from qnewton.gates.routine import Op, Routine, call, gate
from qnewton.gates.sparse_preparation import partial_multiplexer

_MAX_MULTIPLEXED_TERMS = 16  # beyond, "auto" does not try multiplexers: unary iteration is far cheaper


def pauli(operator: SparsePauliOp | Pauli, *, method: str = "auto") -> BlockEncoding:
    r"""A sum of Pauli strings $\sum_k c_k P_k$, which is never made dense.

    alpha is $\sum_k |c_k|$. The operator's qubits are the system, in Qiskit's order. For $L$ terms, the
    $\lceil \log_2 L \rceil$ flags above them select one, as in the paper's Lemma 9.

    Args:
        operator: A Qiskit `SparsePauliOp` with real or complex coefficients, or a single `Pauli`.
        method: "unary" visits the terms in turn, for about 8 CX a term and one for each X, Y or Z, with a
            work qubit for each flag but one. "multiplexed" takes no work qubit, but about $L$ CX for every
            qubit that a term acts on. "auto" takes the cheaper.

    >>> H = pauli(SparsePauliOp(["XI", "ZZ", "IY"], [1.0, -0.5, 0.25]))
    >>> H.shape, H.alpha, len(H.flag_qubits)
    ((4, 4), 1.75, 2)
    """
    check_choice(method, "method", ("auto", "unary", "multiplexed"))
    terms = _read(operator)
    system = terms.num_qubits
    shape, sizes = (1 << system, 1 << system), np.abs(terms.coeffs)
    if not sizes.any():
        return zero(shape)

    def meaning() -> np.ndarray:
        check_dense_size(shape)
        matrix = terms.to_matrix()
        return matrix if matrix.imag.any() else matrix.real

    selects = [] if method == "multiplexed" else [_unary_select(terms)]
    if not selects or (method == "auto" and len(terms) <= _MAX_MULTIPLEXED_TERMS):
        selects.append(_multiplexed_select(terms))
    alpha = float(sizes.sum())
    select, _ = cheapest((each, 1.0) for each in selects)
    load = call(prepare(padded(np.sqrt(sizes / sizes.max()))), range(system, select.width), frame=True)
    routine = Routine("pauli", select.width, [load, call(select), load.inverse()])
    return BlockEncoding(routine, shape, alpha, rounding(routine, alpha), meaning)


def _read(operator: SparsePauliOp | Pauli) -> SparsePauliOp:
    """A private copy with each string once, and no zero coefficient unless all are."""
    if not isinstance(operator, SparsePauliOp | Pauli):
        raise InputError(
            f"pauli needs a Qiskit SparsePauliOp, not a {type(operator).__name__}. "
            'Make one as SparsePauliOp(["XI", "ZZ"], [1.0, 0.5]).'
        )
    terms = SparsePauliOp(operator)
    if terms.parameters:
        raise InputError("the operator has unbound parameters. Call assign_parameters on it first.")
    coefficients = numeric(terms.coeffs, "the operator's coefficients", 1)
    unit = float(np.abs(coefficients).max()) or 1.0  # Qiskit's test for zero would underflow on tiny ones
    merged = SparsePauliOp(terms.paulis, coefficients / unit).simplify(atol=0, rtol=0)
    return SparsePauliOp(merged.paulis, merged.coeffs * unit)


def _unary_select(terms: SparsePauliOp, controls: int = 0) -> Routine:
    """Term k with its phase where the index holds k, by unary iteration (Babbush et al.).

    It walks the binary tree of the index. At each node one qubit is 1 just if the index lies under that
    node. A control, which is qubit 0, takes that part at the root, and so adds only one node.
    """
    index = controls + terms.num_qubits
    width = index + bits(len(terms))
    xs, zs, phases = terms.paulis.x, terms.paulis.z, np.angle(terms.coeffs)

    def apply(term: int, active: int) -> list[Op]:
        ops = [gate("rz", active, angle=phases[term])] if phases[term] else []
        for qubit in np.flatnonzero(xs[term] | zs[term]).tolist():
            target = controls + qubit
            basis = [gate("rz", target, angle=-math.pi / 2) if xs[term, qubit] else gate("h", target)]
            basis = basis if zs[term, qubit] else []  # from Y or Z to X
            ops += [*basis, gate("cx", active, target), *(op.inverse() for op in basis)]
        return ops

    def walk(first: int, level: int, active: int | None, work: int) -> list[Op]:
        """The terms from `first` on that differ only in the lowest `level` bits of their index."""
        if not level:
            return apply(first, int(active or 0))
        bit, middle = index + level - 1, first + (1 << level - 1)
        if middle >= len(terms):  # the index never takes the upper half's values
            return walk(first, level - 1, active, work)
        flip = gate("x", bit)
        if active is None:
            return [flip, *walk(first, level - 1, bit, work), flip, *walk(middle, level - 1, bit, work)]
        conjunction = call(both_set(), [active, bit, work])
        lower, upper = (walk(start, level - 1, work, work + 1) for start in (first, middle))
        return [flip, conjunction, flip, *lower, gate("cx", active, work), *upper, conjunction.inverse()]

    if len(terms) == 1 and not controls:
        return _multiplexed_select(terms)
    ops = walk(0, width - index, 0 if controls else None, width)
    phase = math.fsum(phases) / 2  # an rz gate leaves half of its phase to the whole state

    def under_control() -> Routine:
        return merge_controls(routine) if controls else _unary_select(terms, 1)

    name = "c_" * controls + "select_pauli"
    routine = Routine(name, width, ops, phase, under_control=under_control, controls=controls)
    return routine


def _multiplexed_select(terms: SparsePauliOp) -> Routine:
    """The same by rotations through pi. A string is i^(x.z) X^x Z^z, and Z is i rz(pi)."""
    system, xs, zs = terms.num_qubits, terms.paulis.x, terms.paulis.z
    index = range(system, system + bits(len(terms)))
    rotate = partial(partial_multiplexer, "rz", len(index), np.arange(len(terms)))
    ops: list[Op] = []
    for qubit in range(system):
        ops.append(call(rotate(math.pi * zs[:, qubit]), [*index, qubit]))
        if xs[:, qubit].any():
            basis = gate("h", qubit, frame=True)
            ops += [basis, call(rotate(math.pi * xs[:, qubit]), [*index, qubit]), basis]
    quarter_turns = (xs & zs).sum(axis=1) + xs.sum(axis=1) + zs.sum(axis=1)
    phases = [cmath.phase(c * 1j ** (turns % 4)) for c, turns in zip(terms.coeffs, quarter_turns.tolist())]
    return Routine("select_pauli", index.stop, [*ops, call(diagonal_phases(padded(np.array(phases))), index)])
