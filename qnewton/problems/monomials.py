"""Multiplying a polynomial expression out."""

from collections import defaultdict
from collections.abc import Mapping
from functools import reduce

from qnewton.errors import LimitError
from qnewton.problems.expression import Expression

Monomial = tuple[int, ...]
"""The indices of the unknowns multiplied together, in order: x0 * x2^2 is (0, 2, 2)."""

Terms = dict[Monomial, float]

MAX_TERMS = 2000


def expand(expression: Expression, unknowns: Mapping[str, Terms]) -> Terms:
    """The non-zero terms of a polynomial expression, each unknown being replaced by its own terms."""
    if not expression.args:
        return unknowns[expression.name] if expression.op == "symbol" else _add({(): expression.number})
    parts = [expand(arg, unknowns) for arg in expression.args]
    match expression.op:
        case "+":
            return _add(*parts)
        case "/":
            parts[1] = {(): 1 / expression.args[1].number}
        case "^":
            parts = parts[:1] * int(expression.args[1].number)
    return reduce(_multiply, parts)


def _add(*parts: Terms) -> Terms:
    total: Terms = defaultdict(float)
    for part in parts:
        for monomial, coefficient in part.items():
            total[monomial] += coefficient
        if len(total) > MAX_TERMS:
            raise LimitError(f"multiplied out, an equation has over {MAX_TERMS:,} terms. Use hybrid mode.")
    return {monomial: coefficient for monomial, coefficient in total.items() if coefficient}


def _multiply(first: Terms, second: Terms) -> Terms:
    total: Terms = {}
    for left, factor in first.items():
        total = _add(total, {tuple(sorted(left + right)): factor * value for right, value in second.items()})
    return total
