"""Interpolation at Chebyshev nodes: the samples, and how far the interpolant can lie from the function.

With n nodes on [-1, 1], and M[k] a bound on the k-th derivative over k!, that distance is at most
- 2^(1 - n) M[n], by the remainder formula, and
- (1 + L) (pi/2)^k k! M[k] / (n (n - 1) ... (n - k + 1)) for each k < n, by Jackson's theorem,
where L is the Lebesgue constant. Further unknowns are interpolated in turn, and each multiplies by its own L.
"""

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from flint import arb, ctx

from qnewton.polynomials import chebyshev
from qnewton.problems.domains import Domain, cell_edges, grid_cells, middle_and_half, to_domain
from qnewton.problems.expression import Expression
from qnewton.problems.fitting.derivative_bounds import DerivativeBounds
from qnewton.problems.intervals import EPSILON, TINY
from qnewton.problems.signs import ball_at

_ARB_BITS = 256


class Samples(NamedTuple):
    """Values on a product of Chebyshev nodes, each within `rounding` of the function at the exact node."""

    values: np.ndarray
    rounding: float

    @property
    def height(self) -> float:
        return float(np.abs(self.values).max())

    @property
    def noise(self) -> float:
        """What the rounding of the samples, and of their cosine transform, can do to the interpolant."""
        transform = EPSILON * self.height * (1 + math.log2(self.values.size))
        return math.prod(map(lebesgue, self.values.shape)) * (self.rounding + transform)


def lebesgue(count: int) -> float:
    """A bound on max |p| for the interpolant of any values in [-1, 1] at `count` Chebyshev nodes."""
    return 1 + 2 / math.pi * math.log(count)


@np.errstate(all="ignore")
def sample(function: Expression, domain: Domain, counts: Sequence[int]) -> Samples:
    """By interval arithmetic, on intervals just wide enough to hold the exact nodes."""
    ends = []
    for count, bounds in zip(counts, domain.values()):
        nodes = to_domain(chebyshev.nodes(count), bounds)
        reach = 2 * math.ulp(max(map(abs, bounds))) + 3 * EPSILON * middle_and_half(bounds)[1]
        ends.append([np.clip(nodes + shift, *bounds) for shift in (-reach, reach)])
    lows, highs = (np.ix_(*side) for side in zip(*ends))
    low, high = function.natural_range(dict(zip(domain, zip(lows, highs))))
    return Samples(np.broadcast_to(low / 2 + high / 2, counts), float(np.max(high / 2 - low / 2)))


def sample_precisely(function: Expression, domain: Domain, counts: Sequence[int]) -> Samples:
    """The same in Arb, one node at a time, for a function whose terms cancel."""
    with ctx.workprec(_ARB_BITS):
        axes = [
            [
                (arb(low) + high + (arb(high) - low) * (arb(2 * j + 1) / (2 * count)).cos_pi()) / 2
                for j in range(count)
            ]
            for count, (low, high) in zip(counts, domain.values())
        ]
        balls = [ball_at(function, dict(zip(domain, node))) for node in product(*axes)]
    values, radii = np.array([(float(ball.mid()), float(ball.rad())) for ball in balls]).T
    return Samples(values.reshape(counts), float(np.max(radii + EPSILON * np.abs(values))) + TINY)


def taylor_bounds(
    function: Expression, domain: Domain, names: Sequence[str], order: int, cells: int
) -> dict[str, list[float]]:
    """M[0] to M[order] along each of these unknowns, over the whole box, which is cut into about `cells`."""
    cuts = np.linspace(-1, 1, 1 + max(int(cells ** (1 / len(function.symbols()))), 1))
    edges = {name: cell_edges(cuts, domain[name]) for name in function.symbols()}
    bounds = DerivativeBounds(function, grid_cells(edges))
    return {
        name: [float(each.max()) for each in bounds.along(name, middle_and_half(domain[name])[1], order)]
        for name in names
    }


def interpolation_error(taylor: Sequence[float], count: int) -> float:
    """The bound along one axis."""
    best = 2.0 ** (1 - count) * taylor[count] if count < len(taylor) else math.inf
    factor = 1 + lebesgue(count)
    for k in range(1, min(len(taylor), count)):
        factor *= math.pi / 2 * k / (count - k + 1)
        best = min(best, factor * taylor[k])
    return best
