"""How long the inverse of an ill-conditioned Jacobian may be, and the momentum that makes up for the rest.

Newton's step needs a degree that grows as the condition number. A damped step of bounded degree removes only
the part of the residual that lies along the large singular values. When those *shallow* steps stop gaining,
one *deep* step is taken. The way travelled since then points along the small singular values, so as a
momentum term it lets the next shallow steps gain there too.
"""

import numpy as np

from qnewton.algorithms.hybrid.linear_model import LinearModel

SLOW = 0.6  # the share of the merit that a step leaves, above which it is worth paying for a better one

_SHALLOW = 400  # queries. Up to about here, Newton's step costs less than several damped ones.
# Each degree of a deep step, and how many such steps may fail to halve the merit before the next is used.
# The last is a third of what the phase solver takes.
_DEEP = ((1_500, 1), (4_500, 7), (12_000, 4), (20_000, np.inf))
# A step along a singular value s is merit / s long, in units of the unknowns' sizes. No model holds that far
# if merit times degree is over this, so a deep step would be wasted, as it is at a minimum of the residual.
_CREDIBLE = 300


class DegreeControl:
    """The limit on the degree of the next step, and its momentum term."""

    def __init__(self) -> None:
        self.is_deep = False
        self._level = self._failures = 0
        self._merit_to_halve = np.inf
        self._momentum_origin: np.ndarray | None = None
        self._has_gone_deep = False

    @property
    def limit(self) -> float:
        return _DEEP[self._level][0] if self.is_deep else _SHALLOW

    @property
    def has_risen(self) -> bool:
        """Whether deep steps have been tried, and found wanting."""
        return self._level > 0

    def momentum(self, x: np.ndarray) -> np.ndarray:
        """The way to x from the start of the last deep step or, before any, from the last point."""
        return np.zeros_like(x) if self._momentum_origin is None else x - self._momentum_origin

    def update(self, model: LinearModel, natural_merit: float, is_held_back: bool) -> None:
        """Learn from a step that started at the model's point, and that the limit held back or did not.

        `natural_merit` is the merit there in units of the unknowns' present sizes.
        """
        self._has_gone_deep |= self.is_deep
        if self.is_deep or not self._has_gone_deep:
            self._momentum_origin = model.at.x
        if self.is_deep:
            if model.merit < self._merit_to_halve / 2 and (self._level or not is_held_back):
                self._merit_to_halve, self._failures = model.merit, 0
            else:
                self._failures += 1
            if self._failures >= _DEEP[self._level][1] and _is_credible(natural_merit, self._level + 1):
                self._level, self._failures, self._merit_to_halve = self._level + 1, 0, np.inf
        self.is_deep = is_held_back and not self.is_deep and _is_credible(natural_merit, self._level)


def _is_credible(merit: float, level: int) -> bool:
    return merit * _DEEP[level][0] < _CREDIBLE
