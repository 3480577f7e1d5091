"""What the two routes share: one step of Newton or Levenberg-Marquardt, with its error bound."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from qnewton.algorithms.coherent.forms import Form
from qnewton.encodings import BlockEncoding, diagonal, state
from qnewton.encodings.damped_inverse import damped_norm

FINEST_EPS = 1e-12


class Tools(NamedTuple):
    """The builders that the user's settings choose."""

    load: Callable[[ArrayLike], BlockEncoding] = state
    diagonal: Callable[[BlockEncoding], BlockEncoding] = diagonal


class Step(NamedTuple):
    """A step to build, with a relative error of eps, and what is known of the x that it starts from.

    With no `damping` it is Newton's. `sigma_min` bounds J's singular values from below. The rest are upper
    bounds: `reach` on the length of the step, `residual` on |F(x)| and `radius` on |x|.
    """

    sigma_min: float
    eps: float
    damping: float = 0.0
    reach: float = math.inf
    residual: float = math.inf
    radius: float = math.inf

    @property
    def gain(self) -> float:
        """The most that a step can be, for each unit of residual."""
        return damped_norm(self.damping, self.sigma_min)

    @property
    def stiffness(self) -> float:
        """The least singular value of J stacked on sqrt(damping) I."""
        return math.hypot(self.sigma_min, math.sqrt(self.damping))


@dataclass(frozen=True)
class Route(ABC):
    """A way to build a form's circuits. `eps` is the relative accuracy of each polynomial fit inside."""

    form: Form
    tools: Tools

    @abstractmethod
    def residual(self, x: BlockEncoding, eps: float) -> BlockEncoding: ...

    @abstractmethod
    def jacobian(self, x: BlockEncoding, eps: float) -> BlockEncoding: ...

    @abstractmethod
    def update(self, x: BlockEncoding, step: Step) -> BlockEncoding:
        """The next iterate from an exact x."""

    def step(self, x: BlockEncoding, step: Step) -> BlockEncoding:
        """The next iterate from an x that has an error of its own."""
        # The gates take a step from the x that they are really given. Bounding that step's own error, and
        # then how far the two exact steps can part, credits the method's self-correction.
        miss, radius = x.error, min(step.radius, x.norm_bound)
        value, slope, bend = self.form.growth(radius + miss)
        tilt, lift = (bend * miss, slope * miss) if miss else (0.0, 0.0)
        residual = min(step.residual, math.sqrt(self.form.shape[0]) * value)
        exact = step._replace(reach=min(step.reach, step.gain * residual), residual=residual)
        floor = max(step.sigma_min - tilt, 0 if step.damping else step.sigma_min / 2)
        given = step._replace(sigma_min=floor, residual=residual + lift, radius=radius + miss)
        parting = self._parting(exact, given, miss, tilt) if miss else 0.0
        given = given._replace(reach=min(exact.reach + miss + parting, given.gain * given.residual))

        built = self.update(x.as_built(), given)
        norm = min(radius + exact.reach, built.norm_bound + parting)
        error = min(built.error + parting, built.alpha + norm)
        return replace(
            built,
            error=error,
            meaning=lambda: self._next(x.matrix[:, 0], step.damping)[:, np.newaxis],
            parts=(x, built),
            known_norm=norm,
        )

    def _parting(self, exact: Step, given: Step, miss: float, tilt: float) -> float:
        """How far apart exact steps end that start `miss` apart, where their Jacobians differ by `tilt`."""
        if not exact.damping:
            steady = tilt <= exact.sigma_min / 2
            return tilt * (exact.reach + miss / 2) / given.sigma_min if steady else math.inf
        turned = math.sqrt(2) * tilt * exact.residual / exact.stiffness / given.stiffness if tilt else 0
        return kept_share(self.form, given) * miss + given.gain * tilt * miss / 2 + turned

    def _next(self, x: np.ndarray, damping: float) -> np.ndarray:
        values, jacobian = (np.nan_to_num(each, posinf=0, neginf=0) for each in self.form.linearise(x))
        stacked = np.vstack([jacobian, math.sqrt(damping) * np.eye(len(x))])
        return x - np.linalg.pinv(stacked)[:, : len(values)] @ values


def kept_share(form: Form, step: Step) -> float:
    """The most of an error in x that a damped step on a linear system leaves uncorrected."""
    return step.damping / step.stiffness**2 if form.shape[0] >= form.shape[1] else 1.0


def within(build: Callable[[float], BlockEncoding], eps: float, unit: float = 1.0) -> BlockEncoding:
    """Build with ever finer fits until the error is at most eps * unit, or finer ones stop helping."""
    allowed, built = eps * unit, build(max(eps, FINEST_EPS))
    while built.error > allowed and eps > FINEST_EPS:
        eps = max(eps * allowed / built.error / 2, FINEST_EPS)
        if (finer := build(eps)).error > 0.9 * built.error and eps * built.alpha < built.error / 100:
            break
        built = finer
    return built


def at_most(encoding: BlockEncoding, norm: float) -> BlockEncoding:
    """The same encoding, known to have at most this norm."""
    return replace(encoding, known_norm=min(encoding.known_norm, norm))
