"""The equations linearised at one point, in units that come from the point and not from the user."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from qnewton.algorithms.evaluation import Evaluation
from qnewton.encodings.arrays import length

Bounds = tuple[np.ndarray, np.ndarray]


@dataclass(frozen=True)
class LinearModel:
    """F + J s near a point, with a weight for each equation and a unit for each unknown.

    The merit of a point is the length of its weighted residual. Equations that are down to rounding error
    count as met, so that their noise cannot drown the others.
    """

    at: Evaluation
    weights: np.ndarray
    units: np.ndarray
    bounds: Bounds | None = None

    @property
    def jacobian(self) -> np.ndarray:
        assert self.at.jacobian is not None
        return self.at.jacobian

    @cached_property
    def unmet(self) -> np.ndarray:
        """F, with zeros for the equations that are met."""
        return np.where(self.at.excess > 0, self.at.values, 0)

    @cached_property
    def merit(self) -> float:
        return length(self.weights * self.unmet)

    @cached_property
    def merit_rounding(self) -> float:
        """How much of a change in the merit could be rounding error."""
        return length(self.weights * self.at.rounding * (self.at.excess > 0))

    @np.errstate(all="ignore")
    def merit_of(self, values: np.ndarray) -> float:
        """The merit of a nearby point at which F has these values."""
        was_met = (self.at.excess == 0) & (np.abs(values) <= self.at.rounding)
        weighted = self.weights * np.where(was_met, 0, values)
        return length(weighted) if np.abs(weighted).max() < 1e290 else np.inf

    @cached_property
    def scaled(self) -> np.ndarray:
        return self.weights[:, np.newaxis] * self.jacobian * self.units

    @cached_property
    def _slope(self) -> np.ndarray:
        return self.scaled.conj().T @ (self.weights * self.unmet / (self.merit or 1))

    @cached_property
    def free(self) -> np.ndarray:
        """Which unknowns are not held at a bound by a merit that falls beyond it."""
        if self.bounds is None:
            return np.full(len(self.units), True)
        (low, high), x = self.bounds, self.at.x
        return ~((x <= low) & (self._slope > 0) | (x >= high) & (self._slope < 0))

    @cached_property
    def gradient(self) -> np.ndarray:
        """The merit's gradient in the scaled unknowns that are free."""
        return np.where(self.free, self._slope, 0)

    @cached_property
    def cosine(self) -> float:
        """The largest cosine between the residual and a column. It is zero at a least-squares point."""
        return float((np.abs(self.gradient) / np.maximum(np.linalg.norm(self.scaled, axis=0), 1e-150)).max())

    def change(self, step: np.ndarray) -> np.ndarray:
        """What a step adds to the weighted residual, to first order."""
        return self.weights * (self.jacobian @ step)

    def predicted_merit(self, step: np.ndarray) -> float:
        return length(self.weights * self.unmet + self.change(step))

    def mismatch(self, x: np.ndarray, values: np.ndarray) -> float:
        """How far F at another point is from what the model predicts, as a share of the merit."""
        return length(self.weights * (values - self.at.values) - self.change(x - self.at.x)) / self.merit

    def placed(self, entries: np.ndarray) -> np.ndarray:
        """The step that has these entries for the free unknowns, and zeros for the rest."""
        step = np.zeros_like(self.at.x)
        step[self.free] = entries
        return step

    def moved(self, step: np.ndarray) -> np.ndarray:
        """The point after a step, kept within the bounds."""
        x = self.at.x + step
        return x if self.bounds is None else np.clip(x, *self.bounds)
