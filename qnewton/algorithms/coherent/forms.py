"""A system of equations as vector operations, from which both routes build their circuits.

    F(x) = its multiplied-out parts + the sum over batches of mix @ (factor * factor * ...)

Each factor is an entrywise power or curve of another form. A batch holds all the terms of one shape, from
every equation, so its queries to x do not grow with the size of the system.
"""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from qnewton.algorithms.coherent.curves import Curve
from qnewton.problems.monomials import Monomial

MAX_DEGREE = 32

Part = dict[Monomial, np.ndarray]
"""Monomials of one degree, each with its coefficient in every equation."""


class DerivativeBounds(NamedTuple):
    """Upper bounds within a ball: on each entry of F, on |J|, and on |J(x) - J(y)| / |x - y|."""

    value: float
    slope: float
    curvature: float


class Factor(NamedTuple):
    """curve(inner) if there is a curve, and otherwise inner^power."""

    inner: Form
    power: int = 1
    curve: Curve | None = None

    def linearise(self, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        inner, jacobian = self.inner.linearise(x)
        if self.curve:
            values, slopes = self.curve.values(inner.real), self.curve.values(inner.real, 1)
        else:
            values, slopes = inner**self.power, self.power * inner ** (self.power - 1)
        return values, slopes[:, np.newaxis] * jacobian

    def majorant(self, radius: float, order: int) -> np.ndarray:
        """As `Form.majorant`. A curve composes with its argument as power series do."""
        inner = self.inner.majorant(radius, order)
        if not self.curve:
            return reduce(_series_product, [inner] * self.power)
        outer = self.curve.derivative_bounds(float(inner[0]), order) / _factorials(order)
        total, change = np.zeros(order + 1), np.append(0, inner[1:])
        for coefficient in outer[::-1]:  # Horner's rule
            total = _series_product(total, change)
            total[0] = coefficient
        return total


class Batch(NamedTuple):
    """`mix` times the entrywise product of the factors: a row to an equation, and a column to a term."""

    mix: np.ndarray
    factors: tuple[Factor, ...]


@dataclass(frozen=True, eq=False)
class Form:
    """`shape` counts the equations and the unknowns. `parts` is keyed by degree."""

    shape: tuple[int, int]
    parts: dict[int, Part]
    batches: list[Batch] = field(default_factory=list)

    @classmethod
    def separable(cls, matrices: dict[int, np.ndarray], constants: np.ndarray) -> Form:
        """constants + the sum of matrices[p] @ x^p."""
        parts: dict[int, Part] = {
            degree: {(index,) * degree: column for index, column in enumerate(matrix.T) if column.any()}
            for degree, matrix in matrices.items()
        }
        parts[0] = {(): constants} if constants.any() else {}
        shape = (len(constants), next(iter(matrices.values())).shape[1])
        return cls(shape, {degree: part for degree, part in parts.items() if part})

    @property
    def constants(self) -> np.ndarray:
        return self.parts.get(0, {}).get((), np.zeros(self.shape[0]))

    @property
    def is_linear(self) -> bool:
        """With no constant either."""
        return not self.batches and self.parts.keys() <= {1}

    def powers(self, degree: int) -> np.ndarray:
        """The matrix that multiplies x^degree. It leaves out the part's cross terms."""
        part, (rows, columns) = self.parts.get(degree, {}), self.shape
        return np.column_stack([part.get((index,) * degree, np.zeros(rows)) for index in range(columns)])

    def curves(self) -> list[Curve]:
        factors = [factor for batch in self.batches for factor in batch.factors]
        inner = [curve for factor in factors for curve in factor.inner.curves()]
        return inner + [factor.curve for factor in factors if factor.curve]

    @np.errstate(all="ignore")
    def linearise(self, x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """F and J in NumPy: what the circuits mean."""
        values, jacobian = np.zeros(self.shape[0], x.dtype), np.zeros(self.shape, x.dtype)
        for part in self.parts.values():
            for monomial, column in part.items():
                values += column * x[list(monomial)].prod()
                for place, index in enumerate(monomial):
                    jacobian[:, index] += column * np.delete(x[list(monomial)], place).prod()
        for mix, factors in self.batches:
            entries, slopes = zip(*(factor.linearise(x) for factor in factors))
            values += mix @ np.prod(entries, axis=0)
            for place, slope in enumerate(slopes):
                jacobian += mix * np.delete(entries, place, axis=0).prod(axis=0) @ slope
        return values, jacobian

    def bounds(self, radius: float) -> DerivativeBounds:
        """The first three of `derivative_bounds`."""
        return DerivativeBounds(*self.derivative_bounds(radius, 2).tolist())

    def derivative_bounds(self, radius: float, order: int) -> np.ndarray:
        """Bounds on each entry of F, then on the norms of F', F''... up to this order. They may be infinite.

        They hold on the part of the domain that lies within `radius` of the origin.
        """
        return self.majorant(radius, order) * _factorials(order)

    @np.errstate(all="ignore")
    def majorant(self, radius: float, order: int) -> np.ndarray:
        """The same bounds as Taylor coefficients, in which form they multiply as power series do."""
        total = np.zeros(order + 1)
        for degree, size in self._tensor_norms.items():
            for k in range(min(degree, order) + 1):
                total[k] += size * math.comb(degree, k) * np.float64(radius) ** (degree - k)
        for mix, factors in self.batches:
            product = reduce(_series_product, [factor.majorant(radius, order) for factor in factors])
            total[0] += np.abs(mix).sum(axis=1).max() * product[0]
            total[1:] += np.linalg.norm(mix, 2) * product[1:]
        return np.where(np.isnan(total), np.inf, total)

    @cached_property
    def _tensor_norms(self) -> dict[int, float]:
        # Spread over its orderings, each coefficient is an entry of a symmetric tensor.
        return {
            degree: float(np.linalg.norm([each / math.sqrt(_orderings(m)) for m, each in part.items()], 2))
            for degree, part in self.parts.items()
        }


def _orderings(monomial: Monomial) -> int:
    return math.factorial(len(monomial)) // math.prod(map(math.factorial, Counter(monomial).values()))


def _series_product(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.convolve(first, second)[: len(first)]


def _factorials(order: int) -> np.ndarray:
    return np.array([math.factorial(k) for k in range(order + 1)], dtype=float)
