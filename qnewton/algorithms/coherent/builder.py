"""A form's value and its first two derivatives, as products of matrices, diagonals and contractions with x.

A multiplied-out part F_p of degree p needs only its Jacobian, since by Euler's theorem F_p = J_p x / p.
"""

import math
from collections import Counter
from itertools import permutations
from itertools import product as pairs_of

import numpy as np

from qnewton.algorithms.coherent.forms import Batch, Factor, Form
from qnewton.algorithms.coherent.route import Loaders
from qnewton.encodings import BlockEncoding, contract, lcu, product
from qnewton.encodings.dense import dense_within
from qnewton.encodings.scale import zero
from qnewton.encodings.selection import OVERHEAD
from qnewton.problems.monomials import Monomial


class FormBuilder:
    """Encodings of forms at one x. Each is built once, so that its routine is shared.

    Args:
        x: The encoded point.
        loaders: How vectors are loaded and put on diagonals.
        eps: The relative accuracy of each curve's polynomial.
    """

    def __init__(self, x: BlockEncoding, loaders: Loaders, eps: float) -> None:
        self._x, self._loaders, self._eps = x, loaders, eps
        self._overhead = x.routine.cx + OVERHEAD
        self._slopes: dict[Form, dict[int, BlockEncoding]] = {}
        self._values: dict[Form, BlockEncoding] = {}
        self._diagonals: dict[BlockEncoding, BlockEncoding] = {}

    def value(self, form: Form) -> BlockEncoding:
        """The vector F(x)."""
        if form not in self._values:
            terms = [slope @ self._x / p for p, slope in self._part_jacobians(form).items()]
            constants = self._loaders.load(form.constants)
            self._values[form] = lcu([constants, *terms, *map(self._batch_value, form.batches)])
        return self._values[form]

    def jacobian(self, form: Form) -> BlockEncoding:
        """The matrix J(x)."""
        parts = self._part_jacobians(form).values()
        return lcu([zero(form.shape), *parts, *map(self._batch_jacobian, form.batches)])

    def intercept(self, form: Form) -> BlockEncoding:
        """The vector J(x) x - F(x), which has no linear part."""
        terms = [(1 - 1 / p) * (slope @ self._x) for p, slope in self._part_jacobians(form).items()]
        return lcu([self._loaders.load(-form.constants), *terms, *map(self._batch_intercept, form.batches)])

    def hessian(self, form: Form, direction: BlockEncoding) -> BlockEncoding:
        """The matrix F''(x)[direction, .]: the derivative of J along the encoded direction."""
        parts = [self._part_derivative(form, p, direction) for p in sorted(form.parts) if p > 1]
        batches = [self._batch_hessian(batch, direction) for batch in form.batches]
        return lcu([zero(form.shape), *parts, *batches])

    def _part_jacobians(self, form: Form) -> dict[int, BlockEncoding]:
        if form not in self._slopes:
            self._slopes[form] = {p: self._part_derivative(form, p) for p in sorted(form.parts) if p}
        return self._slopes[form]

    def _part_derivative(self, form: Form, degree: int, *directions: BlockEncoding) -> BlockEncoding:
        """The Jacobian of the part of this degree, differentiated again along each of `directions`."""
        part, order = form.parts[degree], 1 + len(directions)
        vectors = [*[self._x] * (degree - order), *directions]
        if all(len(set(monomial)) == 1 for monomial in part):  # with no cross terms, diagonals will do
            coefficients = self._dense(math.perm(degree, order) * form.powers(degree))
            return product(coefficients, *map(self._diagonal, vectors))
        matrices: dict[Monomial, np.ndarray] = {}
        for monomial, column in part.items():
            for places in permutations(range(degree), order):
                kept = [index for place, index in enumerate(monomial) if place not in places]
                key = (*kept, *(monomial[place] for place in places[1:]))
                matrices.setdefault(key, np.zeros(form.shape))[:, monomial[places[0]]] += column
        return _contracted(matrices, vectors)

    def _batch_value(self, batch: Batch) -> BlockEncoding:
        first, *others = batch.factors
        if first.curve:
            vector = [self._curve(first, value=1), self._ones(batch)]
        else:
            vector = [*self._entrywise(first)[1:], self.value(first.inner)]
        return self._mixed(batch, *(each for factor in others for each in self._entrywise(factor)), *vector)

    def _batch_jacobian(self, batch: Batch) -> BlockEncoding:
        """By the product rule."""
        terms = [
            self._chain(batch, [place], self.jacobian(factor.inner))
            for place, factor in enumerate(batch.factors)
        ]
        return self._mixed(batch, _weighted_sum(terms))

    def _batch_hessian(self, batch: Batch, direction: BlockEncoding) -> BlockEncoding:
        """By the product rule, twice."""
        jacobians = [self.jacobian(factor.inner) for factor in batch.factors]
        rates = [self._diagonal(jacobian @ direction) for jacobian in jacobians]
        places = range(len(jacobians))
        terms = [self._chain(batch, [i], self.hessian(batch.factors[i].inner, direction)) for i in places]
        terms += [self._chain(batch, [i, j], rates[j], jacobians[i]) for i, j in pairs_of(places, repeat=2)]
        return self._mixed(batch, _weighted_sum(terms))

    def _chain(self, batch: Batch, places: list[int], *inner: BlockEncoding) -> tuple[float, BlockEncoding]:
        """The batch's product with the factors at `places` differentiated, times `inner`, and its weight."""
        orders = Counter(places)
        weight = math.prod(
            1 if f.curve else math.perm(f.power, orders[i]) for i, f in enumerate(batch.factors)
        )
        if not weight or not all(each.alpha for each in inner):
            return 0, zero(inner[-1].shape)
        ranked = sorted(range(len(batch.factors)), key=orders.__getitem__)
        diagonals = [each for i in ranked for each in self._entrywise(batch.factors[i], orders[i])]
        return weight, product(product(*diagonals), *inner) if diagonals else product(*inner)

    def _batch_intercept(self, batch: Batch) -> BlockEncoding:
        if all(factor.inner.is_linear for factor in batch.factors):
            if not any(factor.curve for factor in batch.factors):
                return (sum(factor.power for factor in batch.factors) - 1) * self._batch_value(batch)
            if len(batch.factors) == 1:  # t g'(t) - g(t) is one more curve
                return self._mixed(
                    batch, self._curve(batch.factors[0], value=-1, t_slope=1), self._ones(batch)
                )
        return self._batch_jacobian(batch) @ self._x - self._batch_value(batch)

    def _entrywise(self, factor: Factor, order: int = 0) -> list[BlockEncoding]:
        """Diagonals whose product holds this derivative of the factor, but for a power's coefficient."""
        if factor.curve:
            return [self._curve(factor, **{("value", "slope", "curvature")[order]: 1})]
        if factor.power == order:
            return []
        return [self._diagonal(self.value(factor.inner))] * (factor.power - order)

    def _curve(self, factor: Factor, **weights: float) -> BlockEncoding:
        assert factor.curve
        return factor.curve.encode(self._diagonal(self.value(factor.inner)), self._eps, **weights)

    def _diagonal(self, vector: BlockEncoding) -> BlockEncoding:
        if vector not in self._diagonals:
            self._diagonals[vector] = self._loaders.diagonal(vector)
        return self._diagonals[vector]

    def _mixed(self, batch: Batch, *factors: BlockEncoding) -> BlockEncoding:
        return self._dense(batch.mix) @ product(*factors)

    def _ones(self, batch: Batch) -> BlockEncoding:
        return self._loaders.load(np.ones(batch.mix.shape[1]))

    def _dense(self, matrix: np.ndarray) -> BlockEncoding:
        return dense_within(matrix, self._overhead)


def _weighted_sum(terms: list[tuple[float, BlockEncoding]]) -> BlockEncoding:
    weights, encodings = zip(*terms)
    return lcu(encodings, weights)


def _contracted(matrices: dict[Monomial, np.ndarray], vectors: list[BlockEncoding]) -> BlockEncoding:
    """The sum over the keys (i, j, ...) of their matrix times vectors[0][i] * vectors[1][j] * ..."""
    *earlier, last = vectors
    size, matrix = last.shape[0], next(iter(matrices.values()))
    if not earlier:
        return contract([matrices.get((index,), 0 * matrix) for index in range(size)], last)
    # The vector of the keys' products is a matrix of shorter products, times the last vector.
    picks: dict[Monomial, np.ndarray] = {}
    for row, key in enumerate(matrices):
        picks.setdefault(key[:-1], np.zeros((len(matrices), size)))[row, key[-1]] = 1
    return contract(list(matrices.values()), _contracted(picks, earlier) @ last)
