"""Nested Newton steps as a sum of increments, each encoded at its own, ever smaller, scale.

With the origin at the start, the iterate is u_k = d_1 + ... + d_k, where d_(k+1) = -J(u_k)^-1 F(u_k). Encoded
term by term, F(u_k) would keep a large alpha however small it got. But Newton's step cancels the first two
terms of its Taylor series about u_(k-1), which leaves

    F(u_k) = the integral of (1 - t) F''(u_(k-1) + t d_k)[d_k, d_k] for t from 0 to 1.

That has an alpha of order alpha(d_k)^2, so the alphas fall as fast as the steps do, and their sum stays level
with no amplification. A small step also needs little relative accuracy from its inverse. That is the cheaper
of QSVT on J(u_k), and a short Neumann series round J(0)^-1, which makes no query to the iterate.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.special import roots_sh_jacobi

from qnewton.algorithms.coherent.builder import FormBuilder
from qnewton.algorithms.coherent.forms import Form
from qnewton.algorithms.coherent.nesting import amplified, log_cost
from qnewton.algorithms.coherent.route import FINEST_EPS, Loaders, Step, within
from qnewton.encodings import BlockEncoding, dense, identity, lcu, pseudo_inverse
from qnewton.encodings.scale import zero

# The error that a step may add, as a share of the whole. Later steps magnify it by a half or so.
_FIRST_SHARE, _SECOND_SHARE, _LATER_SHARE = 0.25, 0.45, 0.2
_SIDE_SHARE = 0.15  # of a step's error, for each of its fits and quadratures; its inverse takes the rest
_WITH_INHERITED = 4  # times such a share: what a part's error may be, with that of the earlier steps in it
_COARSEST_EPS = 0.25  # of any polynomial, so that even a negligible step points the right way
_MOST_NODES = 4  # of a quadrature, which is then exact up to degree 9
_MOST_TERMS = 8  # of the Neumann series; QSVT is cheaper beyond
_QUBIT_PRICE = 1.15  # one more qubit counts as this many times the gates
_WIDE = 17  # qubits, beyond which each also doubles the time to simulate
_ROUNDING = 1e-15


@dataclass(frozen=True)
class Increments:
    """Newton's steps on a square form, from its origin.

    Attributes:
        form: F, in coordinates whose origin is the start.
        values: F(0), the constant term of its expansion there.
        slopes: J(0), the linear term.
        steps: The bounds for each step.
        loaders: How vectors are loaded and put on diagonals.
    """

    form: Form
    values: np.ndarray
    slopes: np.ndarray
    steps: list[Step]
    loaders: Loaders

    def iterates(self, allowed: float) -> list[BlockEncoding]:
        """Every iterate from the start on, the last with an error of about `allowed`."""
        attempts: dict[BlockEncoding, list[BlockEncoding]] = {}
        unit = self.steps[0].length

        def attempt(eps: float) -> BlockEncoding:
            iterates = self._iterates(eps * unit)
            attempts[iterates[-1]] = iterates
            return iterates[-1]

        return attempts[within(attempt, allowed / unit, unit)]

    def _iterates(self, allowed: float) -> list[BlockEncoding]:
        first = self.steps[0]
        inverse = self._first_inverse(_FIRST_SHARE * allowed / first.length).labelled("inverse")
        increments = [(inverse @ self.loaders.load(-self.values).labelled("F(x)")).labelled("step 1")]
        iterates = [zero((len(self.values), 1)), increments[0]]
        for number, step in enumerate(self.steps[1:], 2):
            if step.length <= _ROUNDING * first.length:  # no angle could hold this step or any later one
                iterates.append(iterates[-1])
                continue
            error = allowed * (_SECOND_SHARE if number == 2 else _LATER_SHARE)
            residual = self._residual(iterates[-2], increments[-1], step, error)
            if residual.alpha > step.sigma_min * increments[-1].alpha:  # the alphas would grow
                increments[-1] = amplified(increments[-1], _clipped(_SIDE_SHARE * error / first.length))
                iterates[-1] = lcu(increments)
                residual = self._residual(iterates[-2], increments[-1], step, error)
            options = [
                (-(inverse.labelled("inverse") @ residual)).with_norm_bound(step.length)
                for inverse in self._inverses(iterates[-1], step, error * step.sigma_min / step.residual)
            ]
            cheapest = min(options, key=lambda increment: _price(iterates[-1] + increment))
            increments.append(cheapest.labelled(f"step {number}"))
            iterates.append(lcu(increments))
        return iterates

    def _residual(
        self, before: BlockEncoding, last: BlockEncoding, step: Step, error: float
    ) -> BlockEncoding:
        """F(before + last), where `last` is Newton's step from `before`, for a step with this `error`."""
        allowed = _SIDE_SHARE * error * step.sigma_min / last.norm_bound
        integral, quadrature_error = self._hessian_integral(before, last, 1, allowed)
        built = integral @ last
        return replace(
            built,
            error=built.error + quadrature_error * last.norm_bound + self._rounding,
            meaning=lambda: self.form.linearise((before.matrix + last.matrix)[:, 0])[0][:, np.newaxis],
            parts=(built,),
            known_norm=step.residual,
        ).labelled("F(x)")

    def _inverses(self, u: BlockEncoding, step: Step, eps: float) -> Iterator[BlockEncoding]:
        """The ways to encode J(u)^-1 with an error of about eps / sigma_min."""
        allowed = _SIDE_SHARE * eps * step.sigma_min
        jacobian = self._fitted(
            lambda fits: FormBuilder(u, self.loaders, fits).jacobian(self.form),
            min(allowed, _SIDE_SHARE * step.sigma_min),
        )
        yield pseudo_inverse(
            jacobian.labelled("Jacobian"), step.sigma_min, _clipped(0.7 * eps), invertible=True
        )

        # With K = J(0)^-1 (J(u) - J(0)), the inverse is (I - K + K^2 - ...) J(0)^-1.
        ratio = self.form.bounds(u.norm_bound).curvature * u.norm_bound / self.steps[0].sigma_min
        terms = next((count for count in range(1, _MOST_TERMS + 1) if ratio**count <= 0.7 * eps), None)
        if ratio >= 1 or terms is None:
            return
        built = base = self._first_inverse(_SIDE_SHARE * eps)
        if terms > 1:
            built = _geometric_series(-(base @ self._jacobian_change(u, allowed)), terms) @ base
        yield replace(
            built,
            error=built.error + ratio**terms / step.sigma_min,
            meaning=lambda: np.linalg.pinv(jacobian.matrix),
            parts=(built,),
            known_norm=1 / step.sigma_min,
        )

    def _first_inverse(self, eps: float) -> BlockEncoding:
        return pseudo_inverse(self._first_jacobian, self.steps[0].sigma_min, _clipped(eps), invertible=True)

    @cached_property
    def _first_jacobian(self) -> BlockEncoding:
        return dense(self.slopes).labelled("Jacobian")

    @cached_property
    def _rounding(self) -> float:
        """How far rounding leaves the form's value at the origin from `values`, and its others from exact."""
        at_origin, _ = self.form.linearise(np.zeros(len(self.values)))
        return float(np.linalg.norm(at_origin - self.values) + _ROUNDING * np.linalg.norm(self.values))

    def _jacobian_change(self, u: BlockEncoding, allowed: float) -> BlockEncoding:
        """J(u) - J(0), with an alpha in proportion to u's."""
        built, quadrature_error = self._hessian_integral(zero(u.shape), u, 0, allowed)
        return replace(
            built,
            error=built.error + quadrature_error + _ROUNDING * self._first_jacobian.alpha,
            meaning=lambda: self.form.linearise(u.matrix[:, 0])[1] - self.slopes,
            parts=(built,),
            known_norm=self.form.bounds(u.norm_bound).curvature * u.norm_bound,
        ).labelled("Jacobian")

    def _hessian_integral(
        self, base: BlockEncoding, direction: BlockEncoding, power: int, allowed: float
    ) -> tuple[BlockEncoding, float]:
        """The integral of (1 - t)^power F''(base + t direction)[direction, .], and the quadrature's error.

        Gauss's rule gets as few nodes as keep that error within `allowed`. One is exact for cubic equations.
        """
        size = direction.norm_bound
        bounds = self.form.derivative_bounds(base.norm_bound + size, 2 * _MOST_NODES + 2)
        for count in range(1, _MOST_NODES + 1):
            nodes, weights, constant = _gauss_rule(count, power)
            if (error := constant * bounds[2 * count + 2] * size ** (2 * count + 1)) <= allowed:
                break

        def build(fits: float) -> BlockEncoding:
            points = [lcu([base, direction], [1, node]) for node in nodes]
            return lcu(
                [FormBuilder(x, self.loaders, fits).hessian(self.form, direction) for x in points], weights
            )

        return self._fitted(build, allowed), float(error)

    def _fitted(self, build: Callable[[float], BlockEncoding], allowed: float) -> BlockEncoding:
        """What `build` gives with its curves fitted finely enough to add an error of about `allowed`."""
        coarse = build(_COARSEST_EPS)
        if not self.form.curves() or not coarse.norm_bound:
            return coarse
        # That is enough unless one curve magnifies another's error. The point's error is in the total too.
        eps = _clipped(allowed / coarse.norm_bound)
        return within(build, eps, _WITH_INHERITED * allowed / eps)


def _gauss_rule(count: int, power: int) -> tuple[np.ndarray, np.ndarray, float]:
    """Nodes and weights on [0, 1] for the weight (1 - t)^power, and the error per unit of g^(2 count)."""
    nodes, weights = roots_sh_jacobi(count, power + 1, 1)
    finer_nodes, finer_weights = roots_sh_jacobi(count + 1, power + 1, 1)
    squared = np.prod(finer_nodes[:, np.newaxis] - nodes, axis=1) ** 2
    return nodes, weights, float(finer_weights @ squared) / math.factorial(2 * count)


def _geometric_series(matrix: BlockEncoding, terms: int) -> BlockEncoding:
    """I + A + ... + A^(terms - 1) for at least two terms, from terms - 1 queries."""
    one = identity(matrix.shape[0])
    if terms == 2:
        return one + matrix
    if terms % 2:
        return one + matrix @ _geometric_series(matrix, terms - 1)
    return (one + matrix) @ _geometric_series(matrix @ matrix, terms // 2)


def _clipped(eps: float) -> float:
    return min(max(eps, FINEST_EPS), _COARSEST_EPS)


def _price(iterate: BlockEncoding) -> float:
    width = iterate.routine.width
    return log_cost(iterate, 1) + width * math.log(_QUBIT_PRICE) + max(width - _WIDE, 0) * math.log(2)
