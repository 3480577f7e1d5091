"""A vector from its entries."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike
from qiskit import QuantumCircuit

from qnewton.encodings.arguments import check_accuracy, check_choice, check_dense_size, whole_number
from qnewton.encodings.arrays import bits, length, numeric, padded
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.encodings.scale import zero
from qnewton.errors import InputError, LimitError
from qnewton.gates.aim import aims_at_t
from qnewton.gates.control import controlled
from qnewton.gates.one_hot import prepare_shallow
from qnewton.gates.preparation import prepare, tree_cx, tree_rotations
from qnewton.gates.routine import Routine
from qnewton.gates.schmidt import prepare_schmidt, schmidt_cx, schmidt_error
from qnewton.gates.sparse_preparation import MAX_SPARSE_ENTRIES, prepare_sparse, sparse_rotations
from qnewton.polynomials import mps

MAX_SCHMIDT_RANK = 128  # a unitary on 7 qubits takes seconds to synthesise and check
EXACT_TOLERANCE = 2e-14  # Schmidt values under this are the rounding errors of the SVD
_MAX_SHALLOW_ENTRIES = 1 << 15
_MAX_SPARSE_QUBITS = 62  # indices are 64-bit integers
_LEAST_SAVING = 0.1  # of the CX, for which the Schmidt route's further rotations are worth having
_ROTATIONS_PER_CX = 4  # about, on the Schmidt route. On the others it is at most 1.

Preparation = tuple[Routine, float]  # the gates, and their distance from the unit vector


def state(
    vector: ArrayLike | QuantumCircuit, *, method: str = "auto", eps: float | None = None
) -> BlockEncoding:
    r"""A real or complex vector $v$, as a circuit that takes $|0\rangle$ to $v / \|v\|$.

    alpha is $\|v\|$. The vector is on the lowest qubits, and there are no flags.

    Args:
        vector: The entries, of any number. Or a Qiskit circuit, for the unit vector that it prepares.
        method: One of these, or "auto" for the one of the first three with the fewest CX. "auto" leaves
            the tree only if the controlled form gets no dearer.

            - "tree": multiplexed rotations. On $n$ qubits, $2^n - n - 1$ CX if $v$ is real, and about
              twice that if not.
            - "schmidt": from the Schmidt decomposition. Under $2^n$ CX even if $v$ is complex, and a few CX
              a qubit if the Schmidt ranks are low, as for a smooth function.
            - "sparse": as `sparse_state`.
            - "zhang": the circuit of Zhang, Li and Yuan, with depth linear in $n$ on $2^{n+1} - 1$ qubits.
        eps: A relative error in the 2-norm, which the Schmidt route may spend on lower ranks. By default
            the state is exact.

    >>> v = state([3, 4j, 0])
    >>> v.shape, v.alpha, v.num_qubits
    ((3, 1), 5.0, 2)
    """
    check_choice(method, "method", ("auto", "zhang", "tree", "schmidt", "sparse"))
    if eps is not None:
        check_accuracy(eps)
    if isinstance(vector, QuantumCircuit):
        return BlockEncoding.from_circuit(vector, 1 << vector.num_qubits)
    entries = numeric(vector, "the vector", 1)
    alpha = length(entries)
    if not alpha:
        return zero((len(entries), 1))
    routine, error = _prepare(padded(entries / alpha), method if len(entries) > 1 else "tree", eps)
    error = alpha * error + rounding(routine, alpha)
    return BlockEncoding(routine, (len(entries), 1), alpha, error, lambda: entries[:, np.newaxis])


def sparse_state(entries: Mapping[int, complex], size: int) -> BlockEncoding:
    r"""A vector $v$ with few non-zero entries, in about as many CX as those times the qubits.

    alpha is $\|v\|$, and there is no flag or work qubit. No array of the full size is made.

    Args:
        entries: Up to 4,096 values, by their index counting from 0.
        size: The number of entries, zeros included, up to $2^{62}$.

    >>> v = sparse_state({5: 3, 10**9: -4}, 2**30)
    >>> v.alpha, v.num_qubits, v.resources["cx"] < 60
    (5.0, 30, True)
    """
    size = whole_number(size, "size", 1)
    if not isinstance(entries, Mapping):
        raise InputError("entries must map each index to its value, as in {5: 0.6}. For an array, use state.")
    if bits(size) > _MAX_SPARSE_QUBITS:
        raise LimitError(f"a sparse vector's size can be at most 2^{_MAX_SPARSE_QUBITS}, not {size}.")
    places = [whole_number(index, "an index", 0) for index in entries]
    if max(places, default=0) >= size:
        raise InputError(
            f"an index must be under the size, {size}, but one is {max(places)}. They count from 0."
        )
    values = numeric(list(entries.values()) or [0], "the entries", 1)
    alpha = length(values)
    if not alpha:
        return zero((size, 1))
    indices, values = np.array(places, dtype=np.int64)[values != 0], values[values != 0]

    def meaning() -> np.ndarray:
        check_dense_size((size, 1))
        column = np.zeros((size, 1), dtype=values.dtype)
        column[indices, 0] = values
        return column

    routine, error = _by_non_zeros(indices, values / alpha, bits(size))
    return BlockEncoding(routine, (size, 1), alpha, alpha * error + rounding(routine, alpha), meaning)


def schmidt_tolerance(eps: float | None) -> float:
    """The relative norm that may be cut off a vector, if it is to stay within `eps` once normalised again."""
    # A hundredth is left for rounding, and the rest allows for the change of length.
    return EXACT_TOLERANCE if eps is None else max(0.99 * eps * math.sqrt(1 - eps**2 / 4), EXACT_TOLERANCE)


def prepare_chain(chain: mps.Chain) -> Preparation:
    return prepare_schmidt(chain.cores), chain.error + schmidt_error(chain.cores)


def _prepare(unit: np.ndarray, method: str, eps: float | None) -> Preparation:
    width = bits(len(unit))
    if method == "auto" and width > (1 if np.iscomplexobj(unit) else 3):  # smaller trees cannot be beaten
        return _cheapest(unit, eps)
    if method == "sparse":
        return _by_non_zeros(np.flatnonzero(unit), unit[unit != 0], width)
    if method == "schmidt":
        if (chain := mps.factorise(unit, [2] * width, schmidt_tolerance(eps), MAX_SCHMIDT_RANK)) is None:
            raise LimitError(
                f"this vector's Schmidt rank is over {MAX_SCHMIDT_RANK}, which is the limit of that method. "
                "Use the default preparation."
            )
        return prepare_chain(chain)
    if method == "zhang":
        if len(unit) > _MAX_SHALLOW_ENTRIES:
            raise LimitError(
                f"Zhang preparation takes two qubits an entry, up to {_MAX_SHALLOW_ENTRIES:,} entries; "
                f"padded, this vector has {len(unit):,}. Use the default preparation."
            )
        return prepare_shallow(unit), 0.0
    return prepare(unit), 0.0


def _cheapest(unit: np.ndarray, eps: float | None) -> Preparation:
    """The tree and the Schmidt route are priced without making their gates."""
    width, indices = bits(len(unit)), np.flatnonzero(unit)
    levels = tree_rotations(unit)
    (cx, controlled_cx), rotations = tree_cx(levels), sum(levels)
    best = None
    to_beat = min(rotations, len(unit) / 2)  # with more rotations, its longer walks between them lose
    if len(indices) <= MAX_SPARSE_ENTRIES and sparse_rotations(indices, width) < to_beat:
        routine, _ = sparse = _by_non_zeros(indices, unit[indices], width)
        if aims_at_t() or (routine.cx < cx and controlled(routine).cx <= controlled_cx):
            best, cx, controlled_cx, rotations = sparse, routine.cx, controlled(routine).cx, routine.rotations
    if (chain := mps.factorise(unit, [2] * width, schmidt_tolerance(eps), MAX_SCHMIDT_RANK)) is not None:
        new_cx, new_controlled_cx = schmidt_cx(chain.cores)
        saves_t = _ROTATIONS_PER_CX * new_cx + 2 * width < rotations
        saves_cx = new_cx < (1 - _LEAST_SAVING) * cx and new_controlled_cx <= controlled_cx
        if saves_t if aims_at_t() else saves_cx:
            return prepare_chain(chain)
    return best or (prepare(unit), 0.0)


def _by_non_zeros(indices: np.ndarray, values: np.ndarray, width: int) -> Preparation:
    if len(indices) > MAX_SPARSE_ENTRIES:
        raise LimitError(
            f"the sparse preparation takes up to {MAX_SPARSE_ENTRIES:,} non-zero entries, not "
            f"{len(indices):,}. Use state, with its default method."
        )
    return prepare_sparse(indices, values, width)
