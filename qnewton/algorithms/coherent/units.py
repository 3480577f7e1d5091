"""The units in which a coherent circuit holds the equations and unknowns, and the error allowed in them."""

from dataclasses import dataclass

import numpy as np

from qnewton.algorithms.evaluation import Equations, Evaluation
from qnewton.problems.kinds.system import SystemProblem

# eps is an absolute error, but kept between these multiples of eps times the unknown's own size. A small
# unknown then gets digits of its own, and a huge one is not read to more digits than the phases hold.
_FINEST_SHARE, _COARSEST_SHARE = 1e-5, 3.0


def natural_sizes(problem: SystemProblem, point: np.ndarray) -> np.ndarray:
    """How far each unknown must move to change some equation by the size of its terms.

    It is never less than the unknown's own size, and it stays meaningful for one that is zero.
    """
    at = Evaluation(Equations.of(problem.equations, list(problem.start)), point, np.inf)
    sizes = np.where(np.isfinite(at.natural_units), at.natural_units, np.abs(point))
    return np.where(sizes > 0, sizes, 1.0)


@dataclass(frozen=True)
class Accuracy:
    """What the setting `eps` asks of an iterate whose unknowns have these natural `sizes`."""

    eps: float
    sizes: np.ndarray

    def allowed(self, columns: np.ndarray, norm: float) -> float:
        """The error allowed in u, if x = centre + columns * u and u has about this norm."""
        each = np.clip(1, _FINEST_SHARE * self.sizes, _COARSEST_SHARE * self.sizes) / columns
        return self.eps * min(norm, float(each.min()))
