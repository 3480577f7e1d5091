"""A function's value and sign at a point, in Arb's ball arithmetic, at whatever precision that takes.

A constant such as 0.1 or pi was rounded when it was read, so it is held as a ball of one unit in its last
place. No sign then rests on that rounding: sin(pi*x) at 1 has none, though in doubles it is 1.2e-16.
"""

import math
from collections.abc import Callable, Mapping
from functools import reduce
from operator import add, mul, truediv

from flint import acb, arb, ctx

from qnewton.problems.expression import Expression
from qnewton.problems.intervals import as_typed

_PRECISIONS = (128, 1024, 8192)  # in bits; the last tells 1 from 1 + 1e-2400

_RULES: dict[str, Callable[..., arb]] = {
    "+": lambda *terms: reduce(add, terms),
    "*": lambda *factors: reduce(mul, factors),
    "/": truediv,
    "^": lambda base, exponent: _power(base, exponent),
    "abs": abs,
    "besseli": lambda order, x: x.bessel_i(order.mid()),
    "besselj": lambda order, x: x.bessel_j(order.mid()),
    "besselk": lambda order, x: x.bessel_k(order.mid()),
    "bessely": lambda order, x: x.bessel_y(order.mid()),
    "cbrt": lambda x: x if x.is_zero() else x.sgn() * abs(x).root(3),
    "hypot": lambda a, b: (a * a + b * b).nonnegative_part().sqrt(),
    "log10": lambda x: x.log_base(10),
    "log2": lambda x: x.log_base(2),
    "polygamma": lambda order, x: acb(x).polygamma(order).real,
    "sign": arb.sgn,
}
"""Any other function is Arb's method of the same name."""


def sign_at(function: Expression, point: Mapping[str, float], *, rounded: bool = False) -> int | None:
    """The certain sign of a real function at a point.

    Args:
        function: The expression.
        point: Each unknown's value.
        rounded: Whether the coordinates are typed constants too, as an end of the domain at "pi" is.

    Returns:
        1 or -1 if the sign is certain, and 0 if the value is exactly zero. None if the function is undefined
        there, or so near zero that the rounding of its constants could change the sign.

    >>> from qnewton.problems.parser import parse
    >>> sign_at(parse("1/(1 + exp(-x)) - 1"), {"x": 40.0})
    -1
    """
    for precision in _PRECISIONS:
        with ctx.workprec(precision):
            value = ball_at(function, {name: typed(x) if rounded else arb(x) for name, x in point.items()})
            if value > 0 or value < 0:
                return 1 if value > 0 else -1
            as_stored = ball_at(function, {name: arb(x) for name, x in point.items()}, arb)
            if as_stored.is_zero():
                return 0
            if as_stored.is_finite() and as_stored.rad() * 1000 < value.rad():
                return None  # the constants' rounding is what is left, and more bits do not shrink it
    return None


def typed(value: float) -> arb:
    """`as_typed`, as a ball."""
    low, high = as_typed(value)
    return arb(value) if low == high else arb(value, math.ulp(value))


def ball_at(function: Expression, point: Mapping[str, arb], constant: Callable[[float], arb] = typed) -> arb:
    """A ball that holds the value, at the working precision. It is NaN if any part may be undefined."""

    def rule(node: Expression, balls: list[arb]) -> arb:
        if not node.args:
            return point[node.name] if node.op == "symbol" else constant(node.number)
        if not all(ball.is_finite() for ball in balls):  # or sin(1/0) would pass for [-1, 1]
            return arb.nan()
        return (_RULES.get(node.op) or getattr(arb, node.op))(*balls)

    value = function.fold(rule)
    return value if value.is_finite() else arb.nan()


def _power(base: arb, exponent: arb) -> arb:
    if exponent.is_integer() and exponent > 0 and not (base > 0 or base < 0):
        return arb(0, base.abs_upper() ** exponent)  # Arb's own power of a ball round zero is NaN
    return base**exponent
