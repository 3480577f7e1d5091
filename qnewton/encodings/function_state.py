"""A smooth function's values on a grid, as a vector whose gates do not grow with the grid.

On a fine grid, the low bits of the index only move a point within a short piece of the domain, where the
function is close to a polynomial of low degree. Halving a piece maps such polynomials to others, so each low
bit adds the same small core to a matrix product state. That chain is then cut down to the ranks that `eps`
needs, and `prepare_schmidt` turns it into gates.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from qnewton.encodings.arguments import check_accuracy, check_choice, check_dense_size, whole_number
from qnewton.encodings.arrays import numeric
from qnewton.encodings.block import BlockEncoding, rounding
from qnewton.encodings.grids import MAX_GRID_QUBITS
from qnewton.encodings.scale import zero
from qnewton.encodings.state import MAX_SCHMIDT_RANK, prepare_chain, schmidt_tolerance, state
from qnewton.errors import InputError, LimitError
from qnewton.polynomials import chebyshev, mps
from qnewton.problems.parser import parse

# For each kind of grid: the steps from the domain's start to the first point, and from the last to its end.
_MARGINS = {"ends": (0.0, 0.0), "left": (0.0, 1.0), "midpoints": (0.5, 0.5), "interior": (1.0, 1.0)}
_MAX_VARIABLES = 4
_SAMPLE_BITS = (16, 18, 20)  # the function is sampled at 2^16 points, and at more if the fit is poor
_NODE_BITS = 3  # 8 nodes on each piece, for a polynomial of degree 7
_FIT_SHARE = 0.25  # of eps, for the polynomial pieces
_FIT_SAFETY = 2.0  # their error is measured on samples, and then multiplied by this
_FIT_ROUNDING = 1e-13  # a fit this close is as good as the function's own values


class _Axis(NamedTuple):
    """One variable's grid: point j of 2^qubits is `first` + j `step`."""

    qubits: int
    first: float
    step: float
    last: float

    def at(self, index: np.ndarray) -> np.ndarray:
        return np.minimum(self.first + self.step * index, self.last)  # rounding must not leave the domain


def function_state(
    function: str | Callable[..., Any],
    qubits: int | Sequence[int],
    domain: Sequence[float] | Sequence[Sequence[float]] | Mapping[str, Sequence[float]],
    eps: float = 1e-4,
    *,
    points: str = "ends",
) -> BlockEncoding:
    r"""The vector $v_j = f(x_j)$ of a smooth function's values on a uniform grid.

    alpha is $\|v\|$. The index is on the lowest qubits, with the first variable lowest, and there is no flag
    or work qubit. The CX grow with $\log(1 / \text{eps})$ and with how much detail $f$ has, but not with
    the size of the grid.

    Up to 16 qubits, $f$ is evaluated on the whole grid, and `error` is exact. Beyond, it is fitted from
    $2^{16}$ to $2^{20}$ samples, and `error` rests on as many others: a spike between them is not seen.

    Args:
        function: An expression, as text or from SymPy. Or a callable that takes one NumPy array of
            coordinates for each variable. Its values may be complex.
        qubits: The grid has $2^\text{qubits}$ points, with up to 52 qubits. For up to four variables, give
            one number for each.
        domain: The interval `(low, high)`, or one for each variable, in a list or by name. An expression's
            variables take a list's intervals in alphabetical order.
        eps: The relative error of $v$ in the 2-norm.
        points: Where the points lie. "ends" includes both ends, as `numpy.linspace` does. "left" leaves out
            the upper end, as a periodic grid does, and "interior" both. "midpoints" takes the middles of
            equal cells.

    >>> bell = function_state("exp(-x^2 / 2)", 30, (-4, 4))
    >>> bell.num_qubits, bell.resources["cx"] < 150, bell.error <= 1e-4 * bell.alpha
    (30, True, True)
    """
    check_accuracy(eps)
    names = [str(name) for name in domain] if isinstance(domain, Mapping) else None
    axes = _read_axes(qubits, list(domain.values()) if isinstance(domain, Mapping) else domain, points)
    evaluate = _as_callable(function, names, len(axes))
    shape = (1 << sum(axis.qubits for axis in axes), 1)

    def meaning() -> np.ndarray:
        check_dense_size(shape)
        return _sample(evaluate, [axis.at(np.arange(1 << axis.qubits)) for axis in axes]).reshape(shape)

    if shape[0] <= 1 << _SAMPLE_BITS[0]:
        return state(meaning()[:, 0], eps=eps)
    values, low_bits, fit_error = _fit(evaluate, axes, eps)
    largest = float(np.abs(values).max())
    if not largest:
        return replace(zero(shape), meaning=meaning)
    chain = _chain(values / largest, axes, low_bits, max(eps - fit_error, eps / 2))
    (routine, error), alpha = prepare_chain(chain), largest * chain.length
    if alpha == math.inf:
        raise InputError(
            "the 2-norm of the function's values is too large for a double. Scale the function down."
        )
    return BlockEncoding(
        routine, shape, alpha, alpha * (error + fit_error) + rounding(routine, alpha), meaning
    )


def _as_callable(function: Any, names: list[str] | None, count: int) -> Callable[..., Any]:
    """A function of `count` arrays, which stand for `names` if the domain gave any."""
    if not (isinstance(function, str) or hasattr(function, "free_symbols")):
        if callable(function):
            return function
        raise InputError(
            f'function must be a callable or text such as "exp(x)", not a {type(function).__name__}.'
        )
    variables = names or sorted(parse(function).symbols())
    if len(variables) == count + 1 and "j" in variables:  # as in 2j
        variables.remove("j")
    if len(variables) not in (0, count):
        raise InputError(
            f"the function's variables are {', '.join(variables)}, but domain has {count} "
            f'interval{"s" * (count > 1)}. Give each by name, as in {{"{variables[0]}": (0, 1)}}.'
        )
    expression = parse(function, variables, imaginary=True)
    return lambda *coordinates: expression.value(dict(zip(variables, coordinates)))


def _read_axes(qubits: Any, domain: Any, points: str) -> list[_Axis]:
    check_choice(points, "points", tuple(_MARGINS))
    try:
        intervals = np.atleast_2d(np.array(domain, dtype=float))
    except (TypeError, ValueError):
        intervals = np.zeros((0, 0))
    if intervals.shape[1:] != (2,) or not all(0 < high - low < math.inf for low, high in intervals.tolist()):
        raise InputError(
            f"domain must be (low, high) with low < high, or one for each variable, not {domain!r}."
        )
    counts = list(qubits) if np.iterable(qubits) else [qubits] * len(intervals)
    if not len(counts) == len(intervals) <= _MAX_VARIABLES:
        raise InputError(
            f"give as many numbers of qubits as intervals, for 1 to {_MAX_VARIABLES} variables, "
            f"not {len(counts)} and {len(intervals)}."
        )
    axes, (before, after) = [], _MARGINS[points]
    for count, (low, high) in zip(counts, intervals.tolist()):
        if not 1 <= whole_number(count, "qubits") <= MAX_GRID_QUBITS:
            raise InputError(f"a grid takes 1 to {MAX_GRID_QUBITS} qubits, not {count}.")
        step = (high - low) / (2 ** int(count) - 1 + before + after)
        axes.append(_Axis(int(count), low + before * step, step, high))
    return axes


def _sample(function: Callable[..., Any], coordinates: Sequence[np.ndarray]) -> np.ndarray:
    """The function on the product of the coordinates, with the last variable on the first axis."""
    grids = np.meshgrid(*coordinates[::-1], indexing="ij")[::-1]
    arguments = [grid.ravel() for grid in grids]
    with np.errstate(all="ignore"):
        try:
            values = function(*arguments)
        except (TypeError, ValueError):  # it takes only numbers, as math.exp does
            values = [function(*point) for point in zip(*(each.tolist() for each in arguments))]
    values = np.full(grids[0].size, values) if np.ndim(values) == 0 else values
    values = numeric(values, "the function's values on the grid", 1)
    if len(values) != grids[0].size:
        raise InputError(f"the function gave {len(values):,} values for {grids[0].size:,} points.")
    return values.reshape(grids[0].shape)


def _fit(function: Callable[..., Any], axes: list[_Axis], eps: float) -> tuple[np.ndarray, list[int], float]:
    """The values at the nodes of every piece, each variable's bits within a piece, and the relative error.

    A variable with no such bits is sampled at all its points.
    """
    for budget in _SAMPLE_BITS:
        sampled = [axis.qubits for axis in axes]
        while sum(sampled) > budget:
            sampled[int(np.argmax(sampled))] -= 1
        low_bits = [axis.qubits - n + _NODE_BITS if n < axis.qubits else 0 for axis, n in zip(axes, sampled)]
        values, checks = (
            _sample(function, [_in_pieces(axis, low, places(low)) for axis, low in zip(axes, low_bits)])
            for places in (_nodes, _checkpoints)
        )
        fitted = values
        for low in reversed(low_bits):  # each pass interpolates along the first axis, and moves it last
            fitted = np.moveaxis(fitted, 0, -1)
            if low:
                pieces = fitted.reshape(*fitted.shape[:-1], -1, 1 << _NODE_BITS)
                fitted = (pieces @ _lagrange(low, _checkpoints(low)).T).reshape(fitted.shape)
        unit = max(np.abs(values).max(), np.abs(checks).max()) or 1.0
        size = max(float(np.linalg.norm(values / unit)), _FIT_ROUNDING)
        error = _FIT_SAFETY * float(np.linalg.norm((fitted - checks) / unit)) / size
        if error <= max(_FIT_SHARE * eps, _FIT_ROUNDING):
            return values, low_bits, error
    raise LimitError(
        f"the function is not smooth enough: fitted from {1 << budget:,} samples, it keeps a relative "
        f"error of about {error:.1g}, and eps = {eps:g} allows {_FIT_SHARE * eps:.1g}. Loosen eps, or use "
        "fewer qubits."
    )


def _nodes(low: int) -> np.ndarray:
    """Chebyshev nodes between the first and the last of a piece's 2^low points, in units of the piece."""
    return (1 - chebyshev.nodes(1 << _NODE_BITS)) / 2 * (1 - 2.0**-low)


def _checkpoints(low: int) -> np.ndarray:
    """Points of the grid that are spread over a piece, its first and last among them."""
    return np.round(np.linspace(0, 2.0**low - 1, 1 << _NODE_BITS)) / 2.0**low


def _in_pieces(axis: _Axis, low: int, places: np.ndarray) -> np.ndarray:
    """The coordinates at these places in every piece."""
    pieces = np.arange(1 << axis.qubits - low)
    return axis.at((pieces[:, np.newaxis] + places).ravel() * 2.0**low if low else pieces)


def _lagrange(low: int, places: np.ndarray) -> np.ndarray:
    """The matrix that takes a polynomial's values at the nodes to its values at these places."""
    at_nodes, at_places = (chebvander(2 * each - 1, (1 << _NODE_BITS) - 1) for each in (_nodes(low), places))
    return np.linalg.solve(at_nodes.T, at_places.T).T


def _chain(values: np.ndarray, axes: list[_Axis], low_bits: list[int], eps: float) -> mps.Chain:
    """Factorise the samples, replace each variable's core of nodes by one for each low bit, and compress."""
    sizes: list[int] = []
    for axis, low in zip(axes, low_bits):
        sizes += [1 << _NODE_BITS] * bool(low) + [2] * (axis.qubits - low)
    # The samples are cut far more finely than eps, since they weigh the points of a piece unequally.
    coarse = mps.factorise(values.ravel(), sizes, schmidt_tolerance(eps / 100), MAX_SCHMIDT_RANK)
    if coarse is not None:
        cores, lows = [], filter(None, low_bits)
        for core in coarse.cores:
            cores += [core] if core.shape[1] == 2 else _refined(core, next(lows))
        if (chain := mps.compress(cores, schmidt_tolerance(0.95 * eps), MAX_SCHMIDT_RANK)) is not None:
            return chain._replace(
                length=chain.length * coarse.length, dropped=chain.dropped + 4 * coarse.dropped
            )
    raise LimitError(
        f"the function has too much detail: its Schmidt rank is over {MAX_SCHMIDT_RANK}. Loosen eps."
    )


def _refined(core: np.ndarray, low: int) -> list[np.ndarray]:
    """Cores for a piece's low bits. Their bonds carry the incoming bond and the index of a node."""
    passing = np.eye(len(core))
    halves = np.stack([np.kron(passing, _lagrange(low, (bit + _nodes(low)) / 2)) for bit in (0, 1)], axis=1)
    cores = [halves] * low
    cores[0] = np.tensordot(np.kron(passing, _lagrange(low, np.zeros(1))), cores[0], 1)
    cores[-1] = cores[-1] @ core.reshape(-1, core.shape[2])
    return cores
