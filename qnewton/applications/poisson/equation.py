"""The discrete equation L u = g(x, u): its source at the nodes, and the modes that resolve it."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from qnewton.applications.poisson.grid import Grid
from qnewton.applications.poisson.modes import Modes
from qnewton.applications.poisson.quadrature import Quadrature
from qnewton.errors import InputError
from qnewton.problems.algebra import derivative
from qnewton.problems.domains import show_point
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.poisson import UNKNOWN, PoissonProblem

LARGEST = 1e150  # of a source's values, so that their squares are still numbers

_FIRST_BITS = 5  # a smooth source needs about 32 modes an axis for an error of 1e-3
_MAX_BITS = 10
_MAX_PLANE_BITS = 8  # in two variables, on a grid too large to take whole
_SAMPLING_SHARE = 1e-6  # of the accuracy. A source that oscillates has a solution far smaller than itself.
_FINEST_SAMPLING = 1e-15
_NEGLIGIBLE_MEAN = 1e-9  # beside the source's largest value
_CONTINUUM_QUBITS = 40  # a grid on which a mean is the integral, to far better than that


class Equation:
    """A problem's equation on the modes of levels up to `bits`.

    Attributes:
        slope: dg/du, or None if the source has no u.
        grid_mean: What is subtracted from a periodic source without u, so that there is a solution.
    """

    def __init__(self, problem: PoissonProblem, accuracy: float, bits: int | None = None) -> None:
        self.problem, self.accuracy, self.grid = problem, accuracy, (grid := Grid.of(problem))
        self.slope = derivative(problem.function, UNKNOWN) if problem.is_nonlinear else None
        self._parts = _parts_without_u(problem.function) if problem.is_nonlinear else [problem.function]
        bits = bits or (grid.qubits if problem.is_small else min(grid.qubits, _FIRST_BITS))
        functions = [*self._parts, *filter(None, [problem.guess]), *problem.integrals.values()]
        self.quadrature = Quadrature(
            grid, 1 << bits - 1, functions, max(_SAMPLING_SHARE * accuracy, _FINEST_SAMPLING)
        )
        self.modes = Modes(self.quadrature, bits)
        self.weights = {
            name: self.checked(f"the weight of the integral {name}", self.quadrature.sample(weight))
            for name, weight in problem.integrals.items()
        }
        self.grid_mean, self.mean_is_notable = 0.0, False
        if not problem.is_nonlinear:
            values = self.checked("the source", self.quadrature.sample(problem.function))
            if grid.periodic:
                self.grid_mean = self.quadrature.mean(values) if np.ptp(values) else float(values.flat[0])
                self.mean_is_notable = abs(self.grid_mean) > _NEGLIGIBLE_MEAN * np.abs(values).max()
            if self.mean_is_notable:
                self._check_true_mean()

    @property
    def can_widen(self) -> bool:
        is_large_plane = self.grid.dimensions > 1 and self.grid.qubits > _MAX_BITS
        return self.modes.bits < min(self.grid.qubits, _MAX_PLANE_BITS if is_large_plane else _MAX_BITS)

    def widened(self) -> Equation:
        """The same equation on twice as many modes an axis."""
        return Equation(self.problem, self.accuracy, self.modes.bits + 1)

    def guess(self) -> np.ndarray:
        """The starting u at the nodes."""
        return self.checked("the guess", self.quadrature.sample(self.problem.guess or Expression("number")))

    def at_nodes(self, function: Expression, u: np.ndarray) -> np.ndarray:
        """The source or one of its derivatives, where the solution has these values."""
        return self.quadrature.sample(function, **({UNKNOWN: u} if self.problem.is_nonlinear else {}))

    def point(self, places: list[np.ndarray], u: np.ndarray) -> dict[str, np.ndarray]:
        """The values of the source's symbols on the product of these places."""
        return self.grid.coordinates(places) | ({UNKNOWN: u} if self.problem.is_nonlinear else {})

    def sampling_error(self, values: np.ndarray) -> float:
        """The mean distance between the source and the polynomials through these values of it.

        Without u it is a bound. With u, only the parts in x alone have one, and the rest is an estimate.
        """
        quadrature = self.quadrature
        if not self.problem.is_nonlinear:
            return quadrature.errors[self.problem.function]
        shares = [
            error / size if (size := quadrature.mean(np.abs(quadrature.sample(part)))) else math.inf
            for part in self._parts
            if (error := quadrature.errors[part]) > np.finfo(float).tiny
        ]
        size = quadrature.mean(np.abs(values))
        return (sum(shares) * size if size else 0.0) + quadrature.roughness(values)

    def checked(self, what: str, values: np.ndarray, advice: str = "Change it, or the domain.") -> np.ndarray:
        """The values at the nodes, if they are all ordinary numbers."""
        return _checked(self.quadrature, what, values, advice)

    def _check_true_mean(self) -> None:
        """A mean that comes only from sampling the source may be subtracted. Any other is an error."""
        source, continuum = (
            self.problem.function,
            replace(self.grid, qubits=_CONTINUUM_QUBITS, periodic=False),
        )
        quadrature = Quadrature(continuum, 1 << _FIRST_BITS, [source], _NEGLIGIBLE_MEAN**1.5)
        values = _checked(quadrature, "the source", quadrature.sample(source), "Change it, or the domain.")
        mean, doubt = quadrature.mean(values), quadrature.errors[source]
        if abs(mean) > _NEGLIGIBLE_MEAN * quadrature.mean(np.abs(values)) + (
            doubt if doubt < math.inf else 0
        ):
            raise InputError(
                f"a periodic problem has no solution unless the source has zero mean, but its mean is "
                f"{mean:.10g} ({self.grid_mean:.10g} on the grid). Subtract that from it, or use boundary "
                "dirichlet."
            )


def _checked(quadrature: Quadrature, what: str, values: np.ndarray, advice: str) -> np.ndarray:
    if not (is_ordinary := np.abs(values) < LARGEST).all():
        coordinates = quadrature.grid.coordinates(quadrature.places)
        where = {
            name: np.broadcast_to(each, values.shape)[~is_ordinary][0] for name, each in coordinates.items()
        }
        raise InputError(f"{what} is undefined or too large at {show_point(where, 6)}. {advice}")
    return values


def _parts_without_u(source: Expression) -> list[Expression]:
    """The largest sub-expressions that depend on the place alone."""
    with_u: set[Expression] = set()
    for node, _ in source.steps:
        if node.name == UNKNOWN or with_u.intersection(node.args):
            with_u.add(node)
    parts = (arg for node, _ in source.steps if node in with_u for arg in node.args if arg not in with_u)
    return [part for part in dict.fromkeys(parts) if part.symbols()]
