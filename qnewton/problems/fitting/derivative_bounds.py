"""Bounds on the Taylor coefficients of an expression over the cells of a box.

Only the values are intervals. Each higher coefficient is one number for each cell, a bound on its absolute
value, and these follow the usual recurrences of Taylor arithmetic with every minus turned into a plus. That
ignores cancellation, which costs little: an error bound divides the k-th by the k-th power of a node count.
"""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from qnewton.problems.expression import Box, Expression
from qnewton.problems.intervals import TINY, Interval

_ROUNDING = 1 + 1e-6  # far more than sums and products of positive numbers can lose

_Bound = Any
"""An array with an entry for each cell, or None for a coefficient that is zero by the expression's form."""


class DerivativeBounds:
    """Bounds for one function on one set of cells. They are infinite wherever it may not be smooth enough."""

    @np.errstate(all="ignore")
    def __init__(self, function: Expression, cells: Box) -> None:
        self._function, self._cells = function, cells
        self._ranges: dict[Expression, Interval] = {}
        self._sizes: dict[Expression, Interval] = {}
        self._series: dict[Expression, list[_Bound]] = {}
        self._products: dict[Expression, list[list[_Bound]]] = {}
        self._name, self._unit = "", 1.0
        for node, _ in function.steps:
            self.values = self._range(node)

    @np.errstate(all="ignore")
    def along(self, name: str, unit: float, order: int) -> list[np.ndarray]:
        """Entry k bounds the k-th derivative over k!, with the unknown `name` measured in this `unit`."""
        self._name, self._unit, self._series, self._products = name, unit, {}, {}
        for node, _ in self._function.steps:  # in this order, the recursion stays shallow
            self._series_to(node, order)
        bounds = self._series[self._function][: order + 1]
        # NaN comes from 0 * inf, where nothing is known.
        return [np.asarray(0.0) if each is None else np.fmin(each * _ROUNDING, np.inf) for each in bounds]

    @np.errstate(all="ignore")
    def variation(self, name: str) -> np.ndarray:
        """How far the value can move in a cell while only this unknown does, even at an infinite slope."""

        def rule(node: Expression, moves: list[_Bound]) -> _Bound:
            if node.name != name and all(move is None for move in moves):
                return None
            low, high = self._range(node)
            if not node.args or any(guard.kind == "jump" for guard in node.own_guards):
                return high - low
            slopes = ((i, self._range(node.partial(i))) for i, move in enumerate(moves) if move is not None)
            return np.fmin(high - low, _total(_times(moves[i], each.magnitude().high) for i, each in slopes))

        bound = self._function.fold(rule)
        return np.asarray(0.0) if bound is None else np.fmin(bound * _ROUNDING, np.inf)

    def _range(self, node: Expression) -> Interval:
        if node not in self._ranges:
            self._ranges[node] = node.own_range([self._range(arg) for arg in node.args], self._cells)
        return self._ranges[node]

    def _series_to(self, node: Expression, k: int) -> list[_Bound]:
        """Its coefficients, at least up to the k-th."""
        series = self._series.setdefault(node, [])
        while len(series) <= k:
            series.append(self._next(node, series) if series else self._size(node).high)
        return series

    def _size(self, node: Expression) -> Interval:
        if node not in self._sizes:
            self._sizes[node] = self._range(node).magnitude()
        return self._sizes[node]

    def _next(self, node: Expression, own: list[_Bound]) -> _Bound:
        """The coefficient that follows those in `own`."""
        k = len(own)
        if not node.args:
            return self._unit if k == 1 and node.name == self._name else None
        args = [self._series_to(arg, k) for arg in node.args]
        if node.op == "+":
            return _total(series[k] for series in args)
        if node.op == "*":
            return self._of_product(node, args, k)
        # Quotients and roots have recurrences of their own, since high powers of a small divisor overflow.
        if node.op == "/":
            rest = _total([args[0][k], *(_times(args[1][j], own[k - j]) for j in range(1, k + 1))])
            return _times(rest, 1 / self._size(node.args[1]).low)
        power = node.args[-1].number
        if (
            node.op == "^"
            and node.args[1].op == "number"
            and all(each is None for each in args[0][2 : k + 1])
        ):
            return self._of_binomial(node, args[0][1], k)
        if node.op == "^" and (power < 0 or (power % 1 and np.all(self._range(node.args[0]).low > 0))):
            terms = (_times(args[0][j], own[k - j], abs(power * j - k + j) / k) for j in range(1, k + 1))
            return _times(_total(terms), 1 / self._size(node.args[0]).low)
        return self._by_chain_rule(node, args, k)

    def _of_product(self, node: Expression, args: list[list[_Bound]], k: int) -> _Bound:
        """Keeps the series of the first two factors, of the first three, and so on."""
        partial_products = self._products.setdefault(node, [[] for _ in args[1:]])
        left = args[0]
        for product, right in zip(partial_products, args[1:]):
            while (n := len(product)) <= k:
                product.append(_total(_times(left[j], right[n - j]) for j in range(n + 1)))
            left = product
        return left[k]

    def _of_binomial(self, node: Expression, slope: _Bound, k: int) -> _Bound:
        """A power of something that is linear, at least up to this order."""
        power, base = node.args[1].number, self._size(node.args[0])
        weight = abs(math.prod((power - j) / (j + 1) for j in range(k)))
        if slope is None or not weight:
            return None
        if power >= k:
            return _times(base.high ** (power - k) + TINY, np.power(slope, k) + TINY, weight)
        return _times(base.low**power + TINY, (slope / base.low) ** k + TINY, weight)

    def _by_chain_rule(self, node: Expression, args: list[list[_Bound]], k: int) -> _Bound:
        """From w' = (dw/du) u', where dw/du is an expression too, and is needed to one order less."""
        total = _total(
            _times(series[j], self._series_to(node.partial(index), k - j)[k - j], j / k)
            for index, series in enumerate(args)
            for j in range(1, k + 1)
            if series[j] is not None
        )
        for guard in node.own_guards:
            if guard.kind == "jump" and any(series[1] is not None for series in args):
                total = np.where(guard.holds(self._range(guard.expression)), _total([total, 0.0]), np.inf)
        return total


def _times(first: _Bound, second: _Bound, weight: float = 1.0) -> _Bound:
    if first is None or second is None:
        return None
    return (first * second if weight == 1 else weight * first * second) + TINY


def _total(terms: Iterable[_Bound]) -> _Bound:
    present = [term for term in terms if term is not None]
    return sum(present[1:], present[0]) if present else None
