"""The circuits of root detection: diag f, read as it is or through a sign filter."""

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.polynomial.chebyshev import chebval

from qnewton.algorithms.experiment import Experiment, Stage
from qnewton.algorithms.readout import diagonal_stage, whole_shots
from qnewton.algorithms.roots.extremes import spread
from qnewton.algorithms.roots.sites import (
    Grid,
    Sites,
    batches,
    diagonal_at,
    diagonal_on,
    measurable,
    unit_points,
)
from qnewton.encodings import BlockEncoding, qsvt
from qnewton.encodings.arrays import bits
from qnewton.polynomials import chebyshev, multivariate
from qnewton.polynomials.filters import sign_polynomial
from qnewton.problems.approximation import approximate_on, middle_and_half
from qnewton.problems.kinds.roots import RootProblem

_FILTER_CX = 40_000  # on up to 10 qubits, and half as many for each one more
_LEAST_FILTER = 16  # below this degree, the filter adds more gates than it saves in shots
_FIRST_LOOK = 0.01
_NOISY_RESOLUTION = 0.1  # gate errors blur about this share of max |f|, so no finer grid or fit pays
_DEVICE_SHOTS = (10_000, 50_000)


class RootCircuits:
    """Fits f, picks the sites and the shots, and builds the circuits.

    A minimum of twice the margin must be told from the margin, so the margin is the budget for error:
    a quarter goes to the bins' width, two fifths to shot noise, and a fifth to the fit. A `part` of a
    subdivided domain can be split again, so it makes do with less.
    """

    def __init__(self, problem: RootProblem, part: bool = False) -> None:
        self.problem, self.part = problem, part
        share = max(problem.margin / (1 if part else 4), _NOISY_RESOLUTION * problem.noisy)
        detail = max(problem.margin / 10, _NOISY_RESOLUTION / 5 * problem.noisy)
        self.fit = approximate_on(problem.function, problem.domain, problem.eps or part * detail, detail)
        self.peak = multivariate.peak(self.fit.series)
        self._resolution = max(share * self.peak, self.fit.error / 4)

    def grid(self) -> Stage:
        bounds, *others = self.problem.domain.values()
        return Stage.of(self._diagonal(np.reshape(middle_and_half(bounds), (2, *[1] * len(others)))))

    def function(self) -> Stage:
        return self._stage(measurable(self._diagonal(self.fit.series)))

    def values(self) -> list[Experiment]:
        """Each shot gives a site and a sign whose mean is f / alpha there."""
        experiments = []
        for number, sites in enumerate(self.sites, 1):
            name = "values" if len(self.sites) == 1 else f"values_{number}"
            stage = self._stage(sites.function)
            experiments.append(
                self._experiment(name, sites, stage, np.array([0.0, 1.0]), self._precision(sites))
            )
        return experiments

    def sign(self) -> list[Experiment]:
        """The same through a filter that magnifies what is near zero, so that it needs fewer shots."""
        [sites] = self.sites
        function, margin = sites.function, self._margin(sites)
        series = sign_polynomial(self._filter_degree)
        filtered = qsvt(function, series)
        response = series / filtered.alpha
        precision = float(chebval(2 * margin, response) - chebval(1.8 * margin, response))
        fit_error = chebyshev.sensitivity(series, self.fit.error / function.alpha)
        stage = replace(Stage.of(filtered), error_bound=filtered.error + fit_error)
        return [self._experiment("sign", sites, stage, response, precision)]

    @cached_property
    def sites(self) -> list[Sites]:
        return [self._grid.sites()] if self.problem.points is None else batches(self.problem, self.fit.series)

    @property
    def index_qubits(self) -> int:
        """The qubits of an index over all the sites, found without building a circuit."""
        if self.problem.points is None:
            return self._grid.qubits * len(self.problem.domain)
        return max(bits(len(self.problem.points)), 1)

    def notes(self, sites: Sites) -> dict[str, Any]:
        """What a survey needs to know of the fit and the sites."""
        alpha = sites.function.alpha
        return {
            "grid_qubits": sites.qubits,
            "degree": multivariate.total_degree(self.fit.series),
            "alpha": alpha,
            "peak": self.peak,
            "error": self.fit.error + sites.function.error,
            "slack": [each / alpha for each in sites.slack],
            **(
                {"curvatures": self._grid.curvatures}
                if self.problem.points is None
                else {"first": sites.first}
            ),
        }

    def _precision(self, sites: Sites) -> float:
        """How closely f / alpha is wanted. Where a second look can follow, the first is rough."""
        margin = self._margin(sites)
        if self._filter_degree:
            return max(_FIRST_LOOK, margin / 5)
        room = margin * min(1, 1 / self.problem.margin - 1)  # a margin near 1 leaves little above it
        return max(room / (2 if self.part else 5), sites.slack[-1] / sites.function.alpha / 10)

    def _experiment(
        self, name: str, sites: Sites, operator: Stage, response: np.ndarray, precision: float
    ) -> Experiment:
        """An experiment whose default shots pin each bin's mean sign to within `precision`."""
        problem, alpha = self.problem, sites.function.alpha
        bins = (len(sites.slack) - 1) * (len(problem.domain) if problem.points is None else 1)
        risk = (1 - problem.confidence) / 2 / len(self.sites)
        shots = 2**bins * (spread(bins, risk) / precision) ** 2
        if problem.noisy:  # gate errors, not shot noise, limit what more shots could show
            shots = float(np.clip(2500 * 2**bins, *_DEVICE_SHOTS))
        notes = self.notes(sites) | {"response": response.tolist(), "filter": self._filter_degree}

        def model() -> np.ndarray:
            means = chebval(sites.values() / alpha, response)
            return np.concatenate([1 + means, 1 - means]) / (2 * len(means))

        stage = diagonal_stage(operator)
        return Experiment(name, stage, operator.system + 1, problem.shots or whole_shots(shots), notes, model)

    @cached_property
    def _grid(self) -> Grid:
        return Grid(self.problem, self.fit.series, self._resolution, self.part)

    @cached_property
    def _filter_degree(self) -> int:
        """Zero for none. That only costs shots, so large circuits go without and stay quick to simulate."""
        problem, series = self.problem, self.fit.series
        if self.part or problem.noisy or problem.points is not None:
            return 0
        if series.ndim > 1 or len(series) == 1:
            return 0
        [sites] = self.sites
        cost = max(sites.function.routine.cx, 1) << max(sites.function.num_qubits - 10, 0)
        degree = min(int(1 / self._margin(sites)), _FILTER_CX // cost, 1000)
        return degree if degree >= _LEAST_FILTER else 0

    def _margin(self, sites: Sites) -> float:
        return self.problem.margin * (self.peak / sites.function.alpha or 1)

    def _diagonal(self, series: np.ndarray) -> BlockEncoding:
        if self.problem.points is None:
            return diagonal_on(self.problem, series, self._grid.qubits)
        return diagonal_at(self.problem, series, unit_points(self.problem))

    def _stage(self, function: BlockEncoding) -> Stage:
        return replace(Stage.of(function), error_bound=function.error + self.fit.error)


ROOT_STAGES = {
    "grid": lambda problem: RootCircuits(problem).grid(),
    "function": lambda problem: RootCircuits(problem).function(),
}
