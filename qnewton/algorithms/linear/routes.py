"""The circuits that can measure a correction. Each says what it would cost before it is built."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable

import numpy as np

from qnewton.algorithms.experiment import Stage
from qnewton.algorithms.linear.correction import Correction
from qnewton.algorithms.readout import variance_per_shot
from qnewton.encodings import BlockEncoding, dense, qsvt
from qnewton.encodings.arrays import bits
from qnewton.encodings.damped_inverse import damped_norm
from qnewton.encodings.solution import augmented, reflected_column
from qnewton.gates.control import controlled
from qnewton.polynomials.inverse import InverseFit

_CX_PER_FLAG = 6  # each phase rotation tests the flags, and undoes the test
_CX_PER_PHASE = 2  # the readout controls each phase rotation
_PEAK_OVER_GAIN = {1: 1.1, 2: 1.8, 3: 2.0}  # a coarse polynomial's peak over that of the function it fits
# A long polynomial's gap is rounded down to a power of this step, so that rounds can share phase factors.
_SHARED_GAP, _GAP_STEP = 0.005, 1.1
_LARGEST_AMPLITUDE = 0.95  # that a polynomial with a margin under 1 can give
_MAX_DENSE_ENTRIES = 1024
_GUESS_MARGIN = 1.3  # a guess that is too high costs a few shots, and one too low loses the length

Apply = Callable[[np.ndarray], np.ndarray]


class Route(ABC):
    """One way to turn a correction, expected to have this `length`, into amplitudes.

    Attributes:
        damping: The damping in the circuit's polynomial.
        alpha: The alpha of the matrix that QSVT transforms.
        gap: A lower bound on that matrix's singular values.
    """

    alpha: float
    gap: float
    least_order = 1

    def __init__(self, correction: Correction, length: float, damping: float) -> None:
        self.correction, self.length, self.damping = correction, length, damping
        self.system = correction.system
        self.matrix = correction.system.encoding

    def fit(self, eps: float) -> InverseFit:
        """The polynomials of least degree for this relative error."""
        gap = self.gap / self.alpha
        if 0 < gap < _SHARED_GAP and not self.damping:
            gap = _GAP_STEP ** math.floor(math.log(gap, _GAP_STEP))
        fit = InverseFit.within(eps, gap, self.damping / self.alpha / self.alpha)
        return fit._replace(order=max(fit.order, self.least_order))

    @property
    def last_weight(self) -> float:
        """The `last_weight` to read its stage with."""
        return 0.0

    def variance(self, scale: float, queries: np.ndarray | int = 1) -> np.ndarray:
        """Shots times the measured correction's squared error, if the amplitudes are it over `scale`."""
        size, amplitude = self.correction.size, min(self.length / scale, _LARGEST_AMPLITUDE)
        return scale**2 * variance_per_shot(size, amplitude, queries, self.correction.is_complex)

    @property
    @abstractmethod
    def scale(self) -> float:
        """About the length of a correction whose amplitudes would have length 1."""

    @abstractmethod
    def cx(self, fit: InverseFit) -> float:
        """About the CX of the measured circuit, without amplification."""

    @abstractmethod
    def stage(self, fit: InverseFit, units: float | np.ndarray, offset: float | np.ndarray) -> Stage:
        """The circuit, whose vector is in these units."""


class Inverse(Route):
    """A polynomial inverse applied to the residual r or, `from_gradient`, to A* r.

    Shot noise follows the length of what is loaded. The gradient is the shorter of the two once most of the
    residual is out of the matrix's reach.
    """

    def __init__(self, correction: Correction, length: float, damping: float, from_gradient: bool) -> None:
        super().__init__(correction, length, damping)
        self.alpha, self.gap, self.from_gradient = self.matrix.alpha, self.system.sigma_min, from_gradient
        self.vector = correction.gradient if from_gradient else correction.residual
        self.vector_alpha, self.vector_cx = correction.loading(self.vector)
        self.power = 1 + from_gradient + correction.shortest  # of 1 / s, for a singular value s
        # An even polynomial of order 1 is a constant, which would only read back what was loaded.
        self.least_order = 1 if self.power == 1 else 2

    @property
    def scale(self) -> float:
        floor = self.system.floor(self.damping)
        gain = damped_norm(self.damping, self.gap) if self.power == 1 else floor**-self.power
        return _PEAK_OVER_GAIN[self.power] * gain * self.vector_alpha

    def cx(self, fit: InverseFit) -> float:
        query = self.matrix.routine.cx + _CX_PER_FLAG * len(self.matrix.flag_qubits) + _CX_PER_PHASE
        degree = {1: 2 * fit.order - 1, 2: 2 * fit.order - 2, 3: 4 * fit.order - 3}[self.power]
        # The readout controls the vector's preparation and, for an odd degree, one query.
        return (degree + degree % 2) * query + 2 * self.vector_cx

    def stage(self, fit: InverseFit, units: float | np.ndarray, offset: float | np.ndarray) -> Stage:
        # Each factor is a series of A*, which maps residuals to steps, or of A, which maps them back.
        if not self.from_gradient:
            factors = [(fit.normal_inverse() if self.correction.shortest else fit.inverse(), True)]
        else:
            factors = [(fit.normal_inverse(), False), *[(fit.inverse(), False)] * self.correction.shortest]
        vector = self.correction.load(self.vector)
        for series, on_adjoint in factors:
            vector = (
                qsvt(self.matrix.adjoint() if on_adjoint else self.matrix, series).labelled("inverse")
                @ vector
            )

        def block() -> np.ndarray:
            entries, maps = self.vector, (self.system.times, self.system.adjoint_times)
            for series, on_adjoint in factors:
                entries = _transformed(series, maps[on_adjoint], maps[not on_adjoint], self.alpha, entries)
            return entries[:, np.newaxis] / vector.alpha

        units = units / self.alpha**self.power
        error = (
            float(np.max(units)) * vector.error
            + fit.error * len(factors) * float(np.max(units)) * vector.alpha
        )
        return Stage(vector.routine, vector.shape, units * vector.alpha, offset, error, block)


class Reflection(Route):
    """Kernel reflection, whose amplitudes have a length near 1 however short the correction is.

    With G = [A, -r / t] and e its last column's state, damping / (G* G + damping) takes e to v (x / t, 1),
    where x is the damped correction and 0 < v <= 1. Without damping that is the projection on G's kernel.
    The stage holds v x and then v, so the reader divides by the last entry.

    Args:
        unreachable: A bound on the residual that the exact correction leaves.
    """

    def __init__(self, correction: Correction, length: float, damping: float, unreachable: float) -> None:
        super().__init__(correction, length, damping)
        system, (residual_alpha, self.vector_cx) = self.system, correction.loading(correction.residual)
        # v = 1 / (1 + (|x|^2 + |r - A x|^2 / damping) / t^2), and t is chosen to keep it above a half.
        spare = unreachable / math.sqrt(damping) if damping else 0.0
        if system.independent_rows and system.sigma_min:
            spare = min(spare, math.sqrt(damping) * length / system.sigma_min)
        self.guess = _GUESS_MARGIN * math.hypot(length, spare)
        self.alpha = math.hypot(self.matrix.alpha, residual_alpha / self.guess)
        self.gap = system.sigma_min if system.independent_rows else 0.0
        self.column = 1 << bits(correction.size)

    @property
    def last_weight(self) -> float:
        """Enough for v's error to match the other entries', where the reference would be half padding."""
        return 1 / (1 + math.sqrt(self.column)) if self.column.bit_count() == 1 else 0.0

    @property
    def scale(self) -> float:
        return self.guess * (1 + _GUESS_MARGIN**-2) / 2

    def cx(self, fit: InverseFit) -> float:
        return 2 * fit.order * (self.query_cx() + _CX_PER_PHASE)

    def variance(self, scale: float, queries: np.ndarray | int = 1) -> np.ndarray:
        """v takes a share of the shots, and its error counts like that of one more entry."""
        return super().variance(scale, queries) * (1 + 1 / self.correction.size) / (1 - self.last_weight)

    def query_cx(self) -> float:
        tests = _CX_PER_FLAG * (len(self.matrix.flag_qubits) + bits(self.column))
        return controlled(self.matrix.routine).cx + 2 * self.vector_cx + tests

    def augmented(self) -> BlockEncoding:
        """G, whose last column is number `column`."""
        return augmented(self.matrix, self.correction.load(self.correction.residual), self.guess)

    def stage(self, fit: InverseFit, units: float | np.ndarray, offset: float | np.ndarray) -> Stage:
        system, size, column = self.system, self.correction.size, -self.correction.residual / self.guess
        series = fit.reflection()
        routine, peak, error = reflected_column(self.augmented(), self.column, series)

        def laid_out(entries: np.ndarray, last: float) -> np.ndarray:
            return np.append(np.pad(entries, (0, self.column - size)), last)

        def block() -> np.ndarray:
            entries = _transformed(
                series,
                lambda z: system.times(z[:-1]) + column * z[-1],
                lambda r: np.append(system.adjoint_times(r), np.vdot(column, r)),
                self.alpha,
                np.append(np.zeros(size), 1.0),
            )
            return laid_out(entries[:-1], entries[-1])[:, np.newaxis] / peak

        # The series is twice the filter, minus 1 - fit.error.
        scale = peak / 2 * laid_out(np.broadcast_to(units * self.guess, size), 1.0)
        shift = laid_out(np.zeros(size), (1 - fit.error) / 2)
        error = float(scale.max()) * (2 * fit.error + error) / peak
        return Stage(routine.labelled("kernel reflection"), (self.column + 1, 1), scale, shift, error, block)


class DenseReflection(Reflection):
    """Kernel reflection with G loaded as one dense array, which spares controlling A on every query."""

    def __init__(self, correction: Correction, length: float, damping: float, unreachable: float) -> None:
        super().__init__(correction, length, damping, unreachable)
        entries = np.column_stack([self.system.entries, -correction.residual / self.guess])
        self._augmented = dense(entries).labelled(f"{self.system.label} beside {self.system.rhs_label}")
        self.alpha, self.column = self._augmented.alpha, correction.size

    @staticmethod
    def applies(correction: Correction) -> bool:
        """Whether the settings leave the loading open, and the array is small enough to load every round."""
        system, problem = correction.system, correction.system.problem
        is_open = (
            system.loads_entries and problem.encoding in ("auto", "dense") and problem.state_prep == "auto"
        )
        is_small = isinstance(system.entries, np.ndarray) and system.entries.size <= _MAX_DENSE_ENTRIES
        return is_open and is_small and correction.rhs_encoding is None

    def query_cx(self) -> float:
        return self._augmented.routine.cx + _CX_PER_FLAG * len(self._augmented.flag_qubits)

    def augmented(self) -> BlockEncoding:
        return self._augmented


def _transformed(
    series: np.ndarray, forward: Apply, back: Apply, alpha: float, vector: np.ndarray
) -> np.ndarray:
    """What QSVT on `forward` / alpha does to a vector, by Chebyshev's recurrence, for the model backend."""
    degree = len(series) - 1
    previous, current = vector, forward(vector) / alpha
    total = series[1] * current if degree % 2 else series[0] * previous
    for k in range(2, degree + 1):
        previous, current = current, 2 / alpha * (forward if k % 2 else back)(current) - previous
        if (degree - k) % 2 == 0:
            total = total + series[k] * current
    return total
