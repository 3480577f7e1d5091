"""Whether a descent is getting anywhere."""

import numpy as np

from qnewton.algorithms.hybrid.linear_model import LinearModel
from qnewton.encodings.arrays import length

# A measure makes progress by falling to this share of its least value so far. In order: the residual under
# the first weights, the backward error, and the cosine that vanishes at a least-squares point.
_NEW_LOWS = np.array([0.98, 0.9, 0.5])
_NEW_LOW_OF_ONE_EQUATION = 0.7
_DRIFT_FALL = 1e-60  # a residual that falls this far while the point moves outwards follows an asymptote


class Progress:
    """Counts the steps since the last progress, as `setbacks`.

    Any one measure can hide some equations behind others, so a new low in any of several counts.
    """

    def __init__(self, first: LinearModel) -> None:
        self._first, self._last = first, first.at
        self._lows, self._each_low = self._measures(first), first.at.residuals
        self._last_gain = 0.0
        self._outward_from = first.at.residuals  # each residual when the point last failed to move outwards
        self.setbacks = 0

    def _measures(self, model: LinearModel) -> np.ndarray:
        return np.array([length(self._first.weights * model.unmet), model.at.backward_error, model.cosine])

    def add(self, model: LinearModel) -> None:
        """Take in the next point."""
        at, measures = model.at, self._measures(model)
        gain, worst = self._lows[0] - measures[0], np.argmax(at.relative_residuals)
        has_progressed = (
            (measures < _NEW_LOWS * self._lows).any()
            or at.residuals[worst] < _NEW_LOW_OF_ONE_EQUATION * self._each_low[worst]
            or gain > 2 * self._last_gain > 0  # it is leaving a plateau
        )
        self.setbacks = 0 if has_progressed else self.setbacks + 1
        self._lows, self._each_low = (
            np.minimum(self._lows, measures),
            np.minimum(self._each_low, at.residuals),
        )
        before, after = np.abs(self._last.x), np.abs(at.x)
        unknowns = model.jacobian[worst] != 0
        if (after < before / 2)[unknowns].any() or not (after > before).any():
            self._outward_from = at.residuals
        self._last, self._last_gain = at, gain

    def drifts(self, fall: float = _DRIFT_FALL) -> bool:
        """Whether an unmet equation has shrunk to `fall` of what it was, only by moving outwards."""
        at = self._last
        return bool((at.residuals < fall * self._outward_from)[at.relative_residuals > 1e-6].any())
