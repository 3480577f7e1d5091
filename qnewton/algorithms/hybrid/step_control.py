"""How damped and how accurate the next step is, from how the last ones went.

The trust region is held as Levenberg and Marquardt hold it, by a damping: more of it gives a shorter step,
and none gives Newton's. Damping also bounds the degree of the inverse, which is a second reason to damp.
"""

from dataclasses import dataclass, field

import numpy as np

from qnewton.algorithms.hybrid.degree_control import SLOW, DegreeControl
from qnewton.algorithms.hybrid.line_search import Move
from qnewton.algorithms.hybrid.linear_model import LinearModel
from qnewton.algorithms.linear.system import COARSE, LinearSystem
from qnewton.encodings.arrays import length

FINE = 0.03  # a step this accurate goes about where the exact one would
_FINEST = 1e-4
_FINEST_DAMPED = 0.15  # an undamped step can be refined cheaply, but a damped one costs 1 / e^2
# A finer step takes several coarse rounds on one loaded Jacobian. With this few entries a new one is loaded
# for each round, since the fresh slopes and length save a few rounds.
_QUICK_TO_LOAD = 9
_SHORT_FRACTION = 0.2  # a step that had to be cut further than this pointed the wrong way
_GOOD_AGREEMENT = 0.75  # of the actual with the predicted decrease, as in MINPACK
_IDLE_DAMPING = 0.1  # as a share of sigma_min^2: it changes no part of the step by more than this


@dataclass
class StepControl:
    """The settings of the next step.

    Attributes:
        damping: The trust region's lambda, as a share of the scaled Jacobian's squared Frobenius norm.
        given_damping: The user's lambda for the first step, which is then not scaled.
        forcing: The relative error that an undamped step may have.
        wanted_damping: The trust region's lambda for the step at hand.
        used_damping: Its circuit's lambda, which the limit on the degree may have raised.
    """

    damping: float = 0.0
    given_damping: float | None = None
    forcing: float = COARSE
    wanted_damping: float = 0.0
    used_damping: float = 0.0
    degree: DegreeControl = field(default_factory=DegreeControl)
    _sigma_min: float = 0.0

    def accuracy(self, needed: float, steps_left: int) -> float:
        """The relative error of the step at hand, if the residual must still fall to `needed` of itself."""
        if self.used_damping:
            return max(self.forcing, _FINEST_DAMPED)
        in_time = needed ** (2 / max(steps_left, 2))  # half of the steps may go on getting near the root
        return float(np.clip(min(self.forcing, in_time), min(max(needed, _FINEST), COARSE), COARSE))

    @property
    def is_limited(self) -> bool:
        """Whether the limit on the degree set the damping of the step at hand."""
        return self.used_damping > self.wanted_damping

    def choose_damping(self, model: LinearModel, system: LinearSystem) -> float:
        """The lambda of the circuit that solves the model's step."""
        squared_norm, self._sigma_min = length(model.scaled) ** 2, system.sigma_min
        if self.given_damping:
            self.wanted_damping = self.used_damping = self.given_damping
            self.damping = self.given_damping / squared_norm
        else:
            self.wanted_damping = self.damping * squared_norm
            self.used_damping = max(self.wanted_damping, system.damping_for(self.degree.limit))
        return self.used_damping

    def update(
        self, model: LinearModel, step: np.ndarray, move: Move, natural_merit: float, *, may_damp: bool
    ) -> None:
        """Learn from the search along `step`, which ended in `move`.

        `natural_merit` is the merit before the step, in natural units. It decides whether a deeper inverse
        is worth trying.
        """
        self.given_damping = None
        predicted, achieved = model.predicted_merit(step) / model.merit, move.merit / model.merit
        if move.fraction < _SHORT_FRACTION and may_damp:
            self.damping = max(4 * self.damping, _damping_that_shortens(model, step, move.fraction))
        elif move.fraction >= 1:
            self.damping /= 10 if 1 - achieved > _GOOD_AGREEMENT * (1 - predicted) else 2
            if self.is_limited or self.wanted_damping < _IDLE_DAMPING * self._sigma_min**2:
                self.damping = 0.0
        self.degree.update(model, natural_merit, self.is_limited and predicted > SLOW)
        if achieved > SLOW:
            self.forcing = min(self.forcing, max(self.forcing / 3, FINE))
        elif model.jacobian.size <= _QUICK_TO_LOAD:
            self.forcing = min(3 * self.forcing, COARSE)
        else:
            # Eisenstat and Walker's choice: a step need be no better than the linear model that it solves.
            # The model's relative error shrinks with the step.
            self.forcing = float(np.clip(model.mismatch(move.x, move.values) * achieved, _FINEST, COARSE))


def _damping_that_shortens(model: LinearModel, step: np.ndarray, fraction: float) -> float:
    """The damping that leaves about twice `fraction` of the step.

    Along a singular value s, a step shrinks by s^2 / (s^2 + lambda).
    """
    size = length(model.scaled) * length(step / model.units)
    singular_value = length(model.change(step)) / size if size else 1.0
    return singular_value**2 / max(2 * fraction, 0.01)
