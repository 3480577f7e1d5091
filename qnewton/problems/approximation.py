"""A function as a Chebyshev series on a box, with an error bound that holds at every point of it.

The function is interpolated at as many nodes as bounds on its derivatives call for, and the series is then
cut short. If no affordable number of nodes will do, the error is bounded cell by cell. Every limit on this
work can only widen the bound.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.polynomial.chebyshev import chebder

from qnewton.errors import InputError, LimitError
from qnewton.polynomials import chebyshev, multivariate
from qnewton.problems.continuity import find_discontinuity
from qnewton.problems.domains import Bounds, Domain, middle_and_half, show_point, to_domain
from qnewton.problems.expression import Expression
from qnewton.problems.fitting.cell_errors import bound_by_cells
from qnewton.problems.fitting.interpolation import (
    Samples,
    interpolation_error,
    lebesgue,
    sample,
    sample_precisely,
    taylor_bounds,
)

MAX_FIT_DEGREE = 2048
_LARGEST = 1e290  # leaves room for sums and derivatives
_WHOLE = 1e-14  # the accuracy at which a polynomial loses only terms that are rounding errors
_MAX_TERMS = 1 << 17
_MAX_FITTED_TERMS = 1 << 14  # of the series of a function that is no polynomial
_MAX_NODES = 1 << 18  # so many samples take some tens of milliseconds
_FIRST_NODES = 16  # on each axis, to learn the function's size
_NODE_COUNTS = (5, 6, 7, 8, *(int(12 * (4 / 3) ** step) for step in range(26)))
_FEW_NODES = 1 << 12  # sampling so many costs less than sharpening the derivative bounds
_TAYLOR_CELLS = (256, 4096)  # the second is tried if the first gives loose derivative bounds
_COARSE = 5e-4  # an accuracy that a few thousand cells can prove
_MAX_CELL_WORK = 1 << 21  # cells times operations, which bounds the memory that derivative bounds take
_MAX_ARB_WORK = 1 << 16  # nodes times operations: about a tenth of a second
_PLAIN_ROUNDING = 1e-11  # a relative error up to this is no sign of cancellation


class UndefinedError(InputError):
    """The function may have a pole, a jump or a gap near `point`, or is too large there."""

    point: Mapping[str, float] = {}


class Fit(NamedTuple):
    """A polynomial that is proved to lie within `error` of a function on a whole box.

    Attributes:
        series: Chebyshev coefficients with an axis for each unknown, on the box mapped to [-1, 1].
        error: The bound. It is infinite if nothing could be proved.
        samples: How many values of the function were computed.
        worst: If a kink, spike or singularity decides the bound, a small box round it.
    """

    series: np.ndarray
    error: float
    samples: int = 0
    worst: dict[str, Bounds] | None = None


def approximate_on(
    function: Expression,
    domain: Domain,
    eps: float | None,
    detail: float,
    *,
    max_degree: int = MAX_FIT_DEGREE,
) -> Fit:
    """Fits to `eps` times max |f|, or as near as the limits allow; the fit's `error` says how near.

    With no `eps`, a polynomial is kept whole and any other function is fitted to `detail`.

    Raises:
        UndefinedError: Unless the function is proved to be defined, continuous and bounded on the box.
        LimitError: For a polynomial of too high a degree, or too many unknowns.
    """
    written = [int(degree) for degree in map(function.degree, domain) if degree < math.inf]
    if (highest := max(written, default=0)) > MAX_FIT_DEGREE:
        raise LimitError(f"the polynomial's degree, {highest:,}, is over the limit of {MAX_FIT_DEGREE:,}.")
    _check_terms(written, len(domain))
    fit = try_fit(function, domain, eps or (_WHOLE if function.degree() < math.inf else detail), max_degree)
    if not fit.error < _LARGEST:
        raise _undefined({name: middle_and_half(bounds)[0] for name, bounds in (fit.worst or domain).items()})
    return fit


def try_fit(function: Expression, domain: Domain, eps: float, max_degree: int = MAX_FIT_DEGREE) -> Fit:
    """Fits to `eps` times max |f|, at a degree of at most `max_degree` in each unknown, or as near as it can.

    A finite error also proves that the function is defined and continuous on the box. Where it is not, or is
    too large, the error is infinite and `worst` says where.
    """
    if (point := find_discontinuity(function, domain)) is not None:
        return _no_fit(point, 0)
    return _Fitter(function, domain, eps, max_degree).fit()


def check_defined(function: Expression, domain: Domain) -> None:
    """Raises `UndefinedError` unless the function is proved to be defined and continuous on the box."""
    if (point := find_discontinuity(function, domain)) is not None:
        raise _undefined(point)


class _Fitter:
    """Along an unknown in which f is a polynomial, interpolation is exact. The other unknowns are `free`."""

    def __init__(self, function: Expression, domain: Domain, eps: float, max_degree: int) -> None:
        self.function, self.domain, self.eps, self.max_degree = function, domain, eps, max_degree
        self.samples = 0
        degrees = {name: function.degree(name) for name in domain}
        self.exact = {name: int(degree) + 1 for name, degree in degrees.items() if degree <= MAX_FIT_DEGREE}
        if math.prod(self.exact.values()) > _MAX_TERMS:
            self.exact = {name: count for name, count in self.exact.items() if count <= max_degree}
        self.free = [name for name in domain if name not in self.exact]
        _check_terms([count - 1 for count in self.exact.values()], len(domain))

        def side(total: int) -> int:
            return int((total / math.prod(self.exact.values())) ** (1 / max(len(self.free), 1)))

        self.top_degree = min(max(side(_MAX_FITTED_TERMS), 4), max_degree)
        self.most_nodes = max(min(side(_MAX_NODES), 8 * self.top_degree + 64), self.top_degree + 1)
        self.first_nodes = min(max(side(_FEW_NODES), 4), _FIRST_NODES, self.most_nodes)
        self.most_cells = max(_MAX_CELL_WORK // len(function.steps), 64)

    def fit(self) -> Fit:
        samples, interpolation = self.sample(dict.fromkeys(self.free, self.first_nodes)), 0.0
        if self.free and samples.height < _LARGEST:
            # The interpolant gets an eighth of the tolerance, and cutting the series short gets half.
            counts, interpolation = self.choose_nodes(self.tolerance(samples) / 8, samples.height)
            samples = self.sample(counts)
        if not samples.height + samples.rounding < _LARGEST:
            place = np.unravel_index(np.abs(samples.values).argmax(), samples.values.shape)
            nodes = (chebyshev.nodes(count)[index] for count, index in zip(samples.values.shape, place))
            point = {
                name: float(to_domain(u, bounds)) for (name, bounds), u in zip(self.domain.items(), nodes)
            }
            return _no_fit(point, self.samples)

        tolerance, whole = self.tolerance(samples), multivariate.from_nodes(samples.values)
        kept = tuple(
            slice(1 + (self.top_degree if name in self.free else self.max_degree)) for name in self.domain
        )
        series = multivariate.truncate(whole[kept], tolerance / 2)
        dropped = whole.copy()
        dropped[tuple(map(slice, series.shape))] -= series
        truncation = float(np.abs(dropped).sum())
        if truncation > tolerance:
            truncation = min(truncation, multivariate.peak(dropped))

        error, worst = truncation + interpolation + samples.noise, None
        if interpolation > max(tolerance, truncation) / 2:
            by_cells = bound_by_cells(self.function, self.domain, series, tolerance, self.most_cells)
            self.samples += by_cells.samples
            error, worst = min(error, by_cells.error), by_cells.worst
        return Fit(series, float(error + self.coordinate_rounding(series)), self.samples, worst)

    def tolerance(self, samples: Samples) -> float:
        return self.eps * samples.height + 2 * samples.noise

    def sample(self, free_counts: Mapping[str, int]) -> Samples:
        counts = [self.exact.get(name) or free_counts[name] for name in self.domain]
        samples = sample(self.function, self.domain, counts)
        self.samples += math.prod(counts)
        is_drowned = not samples.noise <= max(self.eps / 4, _PLAIN_ROUNDING) * samples.height
        if is_drowned and math.prod(counts) * len(self.function.steps) <= _MAX_ARB_WORK:
            precise = sample_precisely(self.function, self.domain, counts)
            return precise if precise.rounding < samples.rounding else samples
        return samples

    def choose_nodes(self, goal: float, height: float) -> tuple[dict[str, int], float]:
        """The nodes on each free axis, and a bound on the interpolant's error: `goal`, if affordable."""
        order = 8 if self.eps >= 1e-6 else 14  # a high accuracy repays more derivatives with fewer nodes
        ladder = [*(count for count in _NODE_COUNTS if count < self.most_nodes), self.most_nodes]
        # In one unknown, the search cell by cell proves a coarse accuracy sooner than a second try here.
        is_coarse = len(self.domain) == 1 and self.eps >= _COARSE
        for cells in _TAYLOR_CELLS[:1] if is_coarse else _TAYLOR_CELLS:
            taylor = taylor_bounds(self.function, self.domain, self.free, order, min(cells, self.most_cells))
            others = lebesgue(self.most_nodes) ** (len(self.free) - 1)  # what the other axes magnify it by
            share = goal / len(self.free) / others
            counts = {
                name: next((n for n in ladder if interpolation_error(taylor[name], n) <= share), ladder[-1])
                for name in self.free
            }
            error = others * sum(interpolation_error(taylor[name], counts[name]) for name in self.free)
            if error <= goal and math.prod(counts.values()) <= _FEW_NODES:
                break
        if not error < height:  # the bound is of no use, so more nodes than the series needs are wasted
            return {name: min(count, 2 * self.top_degree + 2) for name, count in counts.items()}, math.inf
        return counts, error

    def coordinate_rounding(self, series: np.ndarray) -> float:
        """A point and its image in [-1, 1] are both doubles. Far from the origin they match only coarsely."""
        return sum(
            2
            * math.ulp(max(map(abs, bounds)))
            / middle_and_half(bounds)[1]
            * multivariate.peak(chebder(series, axis=axis))
            for axis, bounds in enumerate(self.domain.values())
        )


def _check_terms(degrees: list[int], unknowns: int) -> None:
    """`degrees` are those of the unknowns in which f is a polynomial. Any other takes five terms at least."""
    if math.prod(degree + 1 for degree in degrees) * 5 ** (unknowns - len(degrees)) > _MAX_TERMS:
        raise LimitError(
            f"in {unknowns} unknowns, the fit of this function has over {_MAX_TERMS:,} coefficients. "
            "Use fewer unknowns, or lower degrees."
        )


def _no_fit(point: Mapping[str, float], samples: int) -> Fit:
    return Fit(np.zeros([1] * len(point)), math.inf, samples, {name: (x, x) for name, x in point.items()})


def _undefined(point: Mapping[str, float]) -> UndefinedError:
    error = UndefinedError(
        f"the function is undefined or too large near {show_point(point, 6)}, or could not be shown to be "
        "continuous there. Choose a domain that leaves it out."
    )
    error.point = point
    return error
