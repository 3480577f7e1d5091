"""What the two routes share: one step of Newton or Levenberg-Marquardt from any x, with its error bound."""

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

FINEST_EPS = 1e-12  # below this, polynomials and their phase factors are lost in rounding


class Loaders(NamedTuple):
    """The builders that the settings `state_prep` and `diagonal` choose."""

    load: Callable[[ArrayLike], BlockEncoding] = state
    diagonal: Callable[[BlockEncoding], BlockEncoding] = diagonal


class Step(NamedTuple):
    """A step to build, and what is known of the x that it starts from.

    Attributes:
        sigma_min: A lower bound on the singular values of J(x).
        eps: The error allowed, relative to the next iterate's length.
        damping: Levenberg-Marquardt's lambda, or 0 for Newton's step.
        length: An upper bound on the length of the step.
        residual: An upper bound on |F(x)|.
        radius: An upper bound on |x|.
    """

    sigma_min: float
    eps: float
    damping: float = 0.0
    length: float = math.inf
    residual: float = math.inf
    radius: float = math.inf

    @property
    def gain(self) -> float:
        """A bound on the norm of the damped inverse, and so on the step's length over |F(x)|."""
        return damped_norm(self.damping, self.sigma_min)

    @property
    def damped_sigma(self) -> float:
        """The least singular value of J stacked on sqrt(damping) I."""
        return math.hypot(self.sigma_min, math.sqrt(self.damping))


@dataclass(frozen=True)
class Route(ABC):
    """A way to build a form's circuits. `eps` is the relative accuracy of each polynomial fit inside."""

    form: Form
    loaders: Loaders

    @abstractmethod
    def residual(self, x: BlockEncoding, eps: float) -> BlockEncoding: ...

    @abstractmethod
    def jacobian(self, x: BlockEncoding, eps: float) -> BlockEncoding: ...

    @abstractmethod
    def update(self, x: BlockEncoding, step: Step) -> BlockEncoding:
        """The next iterate from an exact x."""

    def step(self, x: BlockEncoding, step: Step) -> BlockEncoding:
        """The next iterate from an x that has an error of its own.

        The gates take a step from the vector that x's gates really give. So the error has two parts: that
        step's own, and the distance between exact steps from the two starts. The second is far smaller than
        the error of x, which is how the bound credits the method's self-correction.
        """
        radius = min(step.radius, x.norm_bound)
        bounds = self.form.bounds(radius + x.error)
        jacobian_error, residual_error = (
            (bounds.curvature * x.error, bounds.slope * x.error) if x.error else (0, 0)
        )
        residual = min(step.residual, math.sqrt(self.form.shape[0]) * bounds.value)
        exact = step._replace(length=min(step.length, step.gain * residual), residual=residual)
        sigma_min = max(step.sigma_min - jacobian_error, 0 if step.damping else step.sigma_min / 2)
        actual = step._replace(
            sigma_min=sigma_min, residual=residual + residual_error, radius=radius + x.error
        )
        inherited = self._inherited_error(exact, actual, x.error, jacobian_error) if x.error else 0.0
        actual = actual._replace(
            length=min(exact.length + x.error + inherited, actual.gain * actual.residual)
        )

        built = self.update(x.as_built(), actual)
        norm = min(radius + exact.length, built.norm_bound + inherited)
        return replace(
            built,
            error=min(built.error + inherited, built.alpha + norm),
            meaning=lambda: self._next(x.matrix[:, 0], step.damping)[:, np.newaxis],
            parts=(x, built),
            known_norm=norm,
        )

    def _inherited_error(self, exact: Step, actual: Step, x_error: float, jacobian_error: float) -> float:
        """How far apart exact steps end whose starts differ by `x_error`, and their J by `jacobian_error`."""
        if not exact.damping:
            if jacobian_error > exact.sigma_min / 2:
                return math.inf
            return jacobian_error * (exact.length + x_error / 2) / actual.sigma_min
        # The damped inverse itself changes with J, by at most Wedin's bound.
        change = math.sqrt(2) * jacobian_error / exact.damped_sigma / actual.damped_sigma
        from_inverse = change * exact.residual if jacobian_error else 0
        return (
            uncorrected_share(self.form, actual) + actual.gain * jacobian_error / 2
        ) * x_error + from_inverse

    def _next(self, x: np.ndarray, damping: float) -> np.ndarray:
        """What the step means, in NumPy. No gate is built from it."""
        values, jacobian = (np.nan_to_num(each, posinf=0, neginf=0) for each in self.form.linearise(x))
        stacked = np.vstack([jacobian, math.sqrt(damping) * np.eye(len(x))])
        return x - np.linalg.pinv(stacked)[:, : len(values)] @ values


def uncorrected_share(form: Form, step: Step) -> float:
    """The largest share of an error in x that a damped step on a linear system leaves in place."""
    return step.damping / step.damped_sigma**2 if form.shape[0] >= form.shape[1] else 1.0


def within(build: Callable[[float], BlockEncoding], eps: float, unit: float = 1.0) -> BlockEncoding:
    """Call `build` with an ever finer accuracy, from eps on, until its error is at most eps * unit.

    It gives up once a finer one gains under a tenth, although it is already far below the error: the rest
    of the error then has another source.
    """
    allowed, built = eps * unit, build(max(eps, FINEST_EPS))
    while built.error > allowed and eps > FINEST_EPS:
        eps = max(eps * allowed / built.error / 2, FINEST_EPS)
        if (finer := build(eps)).error > 0.9 * built.error and eps * built.alpha < built.error / 100:
            break
        built = finer
    return built
