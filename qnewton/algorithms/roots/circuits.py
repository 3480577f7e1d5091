"""A look: the circuit that samples diag f on a box or at some points, with its grid and its shots."""

from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256

import numpy as np

from qnewton.algorithms.experiment import Experiment, Stage
from qnewton.algorithms.readout import diagonal_stage, whole_shots
from qnewton.algorithms.roots.cells import Box
from qnewton.algorithms.roots.counts import hoeffding
from qnewton.algorithms.roots.notes import DetectionNotes
from qnewton.algorithms.roots.sites import FINEST_BINS, Grid, Sites, diagonal_at, measurable, point_sites
from qnewton.encodings import BlockEncoding
from qnewton.polynomials import multivariate
from qnewton.problems.approximation import Fit, approximate_on
from qnewton.problems.domains import middle_and_half
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.roots import DetectingProblem, RootProblem
from qnewton.problems.printer import to_text

COARSE = 0.25  # the accuracy of an ordinary look: a finer one costs more shots than the rounds it saves
NOISY_FINEST = 0.1  # gate errors blur about this share of max |f|, so no finer grid or fit pays
_SLACK_SHARE = 0.4  # of a look's accuracy; the rest goes to shot noise
# log2 of gates times amplitudes for a default grid: a second or two on Aer, or far less for one look of many.
_WORK_ALONE, _WORK_AMONG_MANY = 26, 24
_PLAIN_SHARE, _COARSEST_ALONE = 0.4, 0.05  # of a known distance from zero, and of max |f|, for a lone round
_FINE_QUBITS = 8  # in one unknown, a circuit that stands alone has sites to spare for its witnesses
_DEVICE_SHOTS = (10_000, 50_000)  # beyond these, gate errors and not shot noise limit what shots can show
_NOISY_SHOTS = 4  # times as many: the bound that holds under gate errors is twice as wide


@dataclass(frozen=True, eq=False)
class Look:
    """A request to measure a fitted function on a box, or at these `rows` of the user's points.

    Attributes:
        accuracy: How closely each cell is to be bounded, as a share of max |f| on the box.
        least_qubits: The grid has at least this many qubits per axis, whatever the accuracy needs.
    """

    function: Expression
    box: Box
    fit: Fit
    accuracy: float = COARSE
    rows: tuple[int, ...] = ()
    least_qubits: int = 2

    @cached_property
    def peak(self) -> float:
        return multivariate.peak(self.fit.series)

    @cached_property
    def digest(self) -> str:
        return digest(self.function, self.box, self.rows)

    def experiment(self, problem: DetectingProblem, name: str, risk: float, least_shots: float) -> Experiment:
        """The Hadamard test of diag f on the uniform superposition, with shots for the accuracy."""
        sites = self.sites(problem, risk)
        alpha, slack = sites.function.alpha, sites.slack[-1]
        bin_bits = (len(sites.slack) - 1) * (1 if self.rows else len(self.box))
        budget = self.accuracy * (self.peak or alpha)
        noise = max(budget - slack, budget / 2, slack / 10)  # shots cannot make up for a coarse grid
        shots = 2**bin_bits * (hoeffding(bin_bits, risk) * alpha / noise) ** 2
        if problem.noisy:
            fewest = _DEVICE_SHOTS[0] * problem.backend.single_round
            shots = float(np.clip(_NOISY_SHOTS * shots, fewest, _DEVICE_SHOTS[1]))

        def model() -> np.ndarray:
            means = sites.values() / alpha
            return np.concatenate([1 + means, 1 - means]) / (2 * len(means))

        operator = self.stage(sites.function)
        planned = problem.shots or whole_shots(max(shots, least_shots))
        notes = replace(self.notes(problem, sites), shots=planned).to_plain()
        return Experiment(name, diagonal_stage(operator), operator.system + 1, planned, notes, model)

    def stage(self, diagonal: BlockEncoding) -> Stage:
        return replace(Stage.of(diagonal.labelled("f(x)")), error_bound=diagonal.error + self.fit.error)

    def sites(self, problem: DetectingProblem, risk: float) -> Sites:
        if self.rows:
            assert isinstance(problem, RootProblem)
            return point_sites(problem, self.fit.series, self.rows)
        return self.grid(problem).sites(*self.grid_size(problem, risk))

    def grid(self, problem: DetectingProblem) -> Grid:
        return Grid(problem.grid if isinstance(problem, RootProblem) else "chebyshev", self.fit.series)

    def grid_size(self, problem: DetectingProblem, risk: float, work: int = 0) -> tuple[int, int]:
        """The qubits per axis, and the coarsest pooling of them that leaves the accuracy to shot noise."""
        grid, axes = self.grid(problem), len(self.box)
        work = work or (_WORK_ALONE if problem.backend.single_round else _WORK_AMONG_MANY)
        most = (5 if axes == 1 else max(6 // axes, 2)) if problem.noisy else grid.affordable_qubits(work)
        least = problem.grid_qubits or min(self.least_qubits, most)
        finest = max(min(problem.grid_qubits or most, FINEST_BINS // axes), 1)
        levels = range(min(2, finest), finest + 1)

        def slack(level: int) -> float:
            return grid.slack(max(level, least), level)

        def uncertainty(level: int) -> float:
            noise = hoeffding(level * axes, risk) * (2 ** (level * axes) / (problem.shots or 1)) ** 0.5
            return slack(level) + noise * self.peak

        if problem.shots:
            level = min(levels, key=uncertainty)
        else:
            wanted = max(_SLACK_SHARE * self.accuracy * self.peak, self.fit.error / 4)
            level = next((each for each in levels if slack(each) <= wanted), finest)
        return max(level, least), level

    def notes(self, problem: DetectingProblem, sites: Sites) -> DetectionNotes:
        series, alpha, grid = self.fit.series, sites.function.alpha, self.grid(problem)
        return DetectionNotes(
            grid_qubits=sites.qubits,
            degree=multivariate.total_degree(series),
            alpha=alpha,
            peak=self.peak,
            error=self.fit.error + sites.function.error,
            slack=tuple(each / alpha for each in sites.slack),
            curvatures=() if self.rows else tuple(grid.curvatures),
            box=self.box,
            rows=self.rows,
            look=self.digest,
            degrees=tuple(size - 1 for size in series.shape),
            mean_square=_mean_square(series / alpha) if grid.kind == "chebyshev" and not self.rows else 0.0,
        )


def digest(function: Expression, box: Box, rows: tuple[int, ...]) -> str:
    """A short name that is the same on every machine, for the same function and sites."""
    ends = [float(end).hex() for bounds in box.values() for end in bounds]
    return sha256(repr((to_text(function), ends, rows)).encode()).hexdigest()[:16]


def deciding_accuracy(problem: DetectingProblem) -> float:
    """The accuracy that shows f to clear the margin, whenever it really clears twice the margin."""
    room = min(problem.margin, 1 - problem.margin)  # a margin near 1 leaves little above it
    # Both sides of an interval, and the fit's error, must fit into the room. A search also needs to see when
    # it can give up, which takes intervals of half the room.
    return (0.55 if problem.backend.single_round else 0.4) * room


def whole_look(problem: RootProblem) -> Look:
    """One circuit for the whole domain or all the points, at whatever degree and accuracy decide alone."""
    accuracy = max(deciding_accuracy(problem), NOISY_FINEST * problem.noisy)
    fit = approximate_on(problem.function, problem.domain, problem.eps, accuracy / 5)
    rows = () if problem.points is None else tuple(range(len(problem.points)))
    least = 3 if problem.noisy else _FINE_QUBITS if len(problem.domain) == 1 else 4
    return Look(problem.function, problem.domain, fit, accuracy, rows, least)


def standing_alone(problem: RootProblem, look: Look) -> Look:
    """The look, coarsened where bounds from the fit's coefficients show that the margin's accuracy is waste.

    They only size the shots. With mean m and mean square q, a function within [-d, peak] has
    q <= (peak - d) m + peak d, which bounds the depth d of its other sign from below.
    """
    series, peak = look.fit.series, look.peak
    if not peak:
        return look
    mean, square = abs(series.flat[0]) / peak, _mean_square(series / peak)
    clearance = 2 * mean - np.abs(series).sum() / peak - problem.margin
    depth = (square - mean) / (1 - mean) if mean < 1 else 0.0
    wanted = min(_PLAIN_SHARE * (max(clearance, depth) - look.fit.error / peak), _COARSEST_ALONE)
    return replace(look, accuracy=max(look.accuracy, float(wanted)))


def _mean_square(series: np.ndarray) -> float:
    """On a Chebyshev grid, by Parseval's identity: T_k^2 has the mean 1/2 for each k > 0."""
    return float((series**2 / 2.0 ** np.count_nonzero(np.indices(series.shape), axis=0)).sum())


def root_stage(problem: RootProblem, name: str) -> Stage:
    """The stage "function", which is diag f, or "grid", which is diag x for the first unknown."""
    problem = replace(problem, backend=replace(problem.backend, single_round=True))
    look = whole_look(problem)
    series = look.fit.series
    if name == "grid":
        series = np.reshape(middle_and_half(next(iter(look.box.values()))), (2, *[1] * (series.ndim - 1)))
    if look.rows:
        diagonal = diagonal_at(problem, series, look.rows)
    else:
        diagonal = Grid(problem.grid, series).diagonal(look.grid_size(problem, 1 - problem.confidence)[0])
    return Stage.of(diagonal) if name == "grid" else look.stage(measurable(diagonal))
