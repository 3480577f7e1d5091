"""The default route: F and J as products of matrices, diagonals and contractions with x.

A multiplied-out part F_p of degree p needs only its Jacobian, since by Euler's theorem F_p = J_p x / p. So
J x - F has no linear part, and Newton's step J^-1 (J x - F) needs no outer sum.
"""

from dataclasses import replace

import numpy as np

from qnewton.algorithms.coherent.forms import Batch, Factor, Form, Part
from qnewton.algorithms.coherent.route import Route, Step, Tools, at_most, within
from qnewton.encodings import BlockEncoding, contract, lcu, product, pseudo_inverse
from qnewton.encodings.damped_inverse import damped_inverse
from qnewton.encodings.dense import dense_within
from qnewton.encodings.selection import OVERHEAD
from qnewton.encodings.state import zero
from qnewton.problems.monomials import Monomial

_FIT_SHARE = 0.25  # of a step's error, for the fits inside J, and again for those in the right-hand side
_PHASE_ERROR = 2e-9  # more than checked phase factors can miss by


class DirectRoute(Route):
    def residual(self, x: BlockEncoding, eps: float) -> BlockEncoding:
        return _Builder(x, self.tools, eps).value(self.form)

    def jacobian(self, x: BlockEncoding, eps: float) -> BlockEncoding:
        return _Builder(x, self.tools, eps).jacobian(self.form)

    def update(self, x: BlockEncoding, step: Step) -> BlockEncoding:
        builders: dict[float, _Builder] = {}  # so that J and the right-hand side share their routines

        def builder(eps: float) -> _Builder:
            return builders.setdefault(eps, _Builder(x, self.tools, eps))

        fits, norm = _FIT_SHARE * step.eps, step.radius + step.reach
        jacobian = within(lambda eps: builder(eps).jacobian(self.form), fits, step.stiffness)
        if step.damping:
            values = within(lambda eps: builder(eps).value(self.form), fits, norm / step.gain)
            least = min(step.sigma_min, jacobian.norm_bound)
            inverse = damped_inverse(jacobian, step.damping, step.eps, sigma_min=least)
            return x - inverse @ at_most(values, step.residual)

        rhs = within(lambda eps: builder(eps).intercept(self.form), fits, norm * step.sigma_min)
        result = pseudo_inverse(jacobian, step.sigma_min, step.eps, invertible=True) @ rhs
        # Each error is also relative to the result, which is often far shorter than |rhs| / sigma_min.
        moved = (jacobian.error * norm + rhs.error) / (step.sigma_min - jacobian.error)
        relative = moved + step.eps * (norm + moved) + _PHASE_ERROR * result.alpha
        return replace(result, error=min(result.error, relative))


class _Builder:
    """Encodings of forms at one x. Each is built once, so that its routine is shared."""

    def __init__(self, x: BlockEncoding, tools: Tools, eps: float) -> None:
        self._x, self._tools, self._eps = x, tools, eps
        self._overhead = x.routine.cx + OVERHEAD
        self._slopes: dict[Form, dict[int, BlockEncoding]] = {}
        self._values: dict[Form, BlockEncoding] = {}
        self._diagonals: dict[BlockEncoding, BlockEncoding] = {}

    def value(self, form: Form) -> BlockEncoding:
        if form not in self._values:
            slopes = self._part_jacobians(form)
            terms = [
                self._tools.load(form.constants),
                *(slope @ self._x / p for p, slope in slopes.items()),
            ]
            self._values[form] = lcu([*terms, *map(self._batch_value, form.batches)])
        return self._values[form]

    def jacobian(self, form: Form) -> BlockEncoding:
        return lcu(
            [zero(form.shape), *self._part_jacobians(form).values(), *map(self._batch_jacobian, form.batches)]
        )

    def intercept(self, form: Form) -> BlockEncoding:
        """J x - F."""
        terms = [(1 - 1 / p) * (slope @ self._x) for p, slope in self._part_jacobians(form).items()]
        return lcu([self._tools.load(-form.constants), *terms, *map(self._batch_intercept, form.batches)])

    def _part_jacobians(self, form: Form) -> dict[int, BlockEncoding]:
        if form not in self._slopes:
            self._slopes[form] = {p: self._part_jacobian(form, p) for p in sorted(form.parts.keys() - {0})}
        return self._slopes[form]

    def _part_jacobian(self, form: Form, degree: int) -> BlockEncoding:
        part = form.parts[degree]
        if all(
            len(set(monomial)) == 1 for monomial in part
        ):  # with no cross terms, a power of diag x will do
            powers = [self._diagonal(self._x) for _ in range(degree - 1)]
            return product(self._dense(degree * form.powers(degree)), *powers)
        slopes: Part = {}
        for monomial, coefficients in part.items():
            for place, index in enumerate(monomial):
                rest = monomial[:place] + monomial[place + 1 :]
                slopes.setdefault(rest, np.zeros(form.shape))[:, index] += coefficients
        return _weighted_by_monomials(slopes, self._x)

    def _batch_value(self, batch: Batch) -> BlockEncoding:
        first, *others = batch.factors
        if first.curve:
            vector = [self._curve(first, value=1), self._ones(batch)]
        else:
            vector = [*self._entrywise(first)[1:], self.value(first.inner)]
        return self._mixed(batch, *(each for factor in others for each in self._entrywise(factor)), *vector)

    def _batch_jacobian(self, batch: Batch) -> BlockEncoding:
        """By the product rule."""
        terms = []
        for place, factor in enumerate(batch.factors):
            others = batch.factors[:place] + batch.factors[place + 1 :]
            slope = [self._curve(factor, slope=1)] if factor.curve else self._entrywise(factor)[1:]
            diagonals = [each for other in others for each in self._entrywise(other)]
            terms.append(product(*diagonals, *slope) @ self.jacobian(factor.inner))
        return self._mixed(batch, lcu(terms, [factor.power for factor in batch.factors]))

    def _batch_intercept(self, batch: Batch) -> BlockEncoding:
        if all(factor.inner.is_linear for factor in batch.factors):
            if not any(factor.curve for factor in batch.factors):
                return (sum(factor.power for factor in batch.factors) - 1) * self._batch_value(batch)
            if len(batch.factors) == 1:  # t g'(t) - g(t) is one more curve
                return self._mixed(batch, self._curve(batch.factors[0], value=-1, turn=1), self._ones(batch))
        return self._batch_jacobian(batch) @ self._x - self._batch_value(batch)

    def _entrywise(self, factor: Factor) -> list[BlockEncoding]:
        """Diagonals whose product holds the factor's entries."""
        if factor.curve:
            return [self._curve(factor, value=1)]
        return [self._diagonal(self.value(factor.inner))] * factor.power

    def _curve(self, factor: Factor, **weights: float) -> BlockEncoding:
        assert factor.curve
        argument = self._diagonal(self.value(factor.inner))
        return factor.curve.encode(argument, self._eps, **weights)

    def _diagonal(self, vector: BlockEncoding) -> BlockEncoding:
        if vector not in self._diagonals:
            self._diagonals[vector] = self._tools.diagonal(vector)
        return self._diagonals[vector]

    def _mixed(self, batch: Batch, *factors: BlockEncoding) -> BlockEncoding:
        return self._dense(batch.mix) @ product(*factors)

    def _ones(self, batch: Batch) -> BlockEncoding:
        return self._tools.load(np.ones(batch.mix.shape[1]))

    def _dense(self, matrix: np.ndarray) -> BlockEncoding:
        return dense_within(matrix, self._overhead)


def _weighted_by_monomials(matrices: dict[Monomial, np.ndarray], x: BlockEncoding) -> BlockEncoding:
    """The sum of each matrix times its monomial in x. The monomials share one degree."""
    size, (monomial, matrix) = x.shape[0], next(iter(matrices.items()))
    if len(monomial) == 1:
        stack, weights = [matrices.get((index,), 0 * matrix) for index in range(size)], x
    else:  # the vector of these monomials is a matrix of lower ones, times x
        picks: dict[Monomial, np.ndarray] = {}
        for row, monomial in enumerate(matrices):
            picks.setdefault(monomial[:-1], np.zeros((len(matrices), size)))[row, monomial[-1]] = 1
        stack, weights = list(matrices.values()), _weighted_by_monomials(picks, x) @ x
    return contract(stack, weights)
