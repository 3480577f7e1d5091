"""Functions of two varying arguments, written with functions of one, which are all that QSVT can apply."""

import math
from collections.abc import Mapping

from qnewton.algorithms.coherent.terms import sole_argument
from qnewton.problems.domains import Bounds
from qnewton.problems.enclosure import enclose
from qnewton.problems.expression import Expression, apply


def with_unary_functions(expression: Expression, box: Mapping[str, Bounds]) -> Expression:
    """The same function on the box, without min, max, hypot or atan2 of two unrelated arguments.

    Wherever the original has a kink or a jump, the result has a kink or a pole, so it is still refused.
    """

    def rewrite(node: Expression, args: list[Expression]) -> Expression:
        if args != list(node.args):
            node = apply(node.op, *args)
        if node.op not in ("min", "max", "hypot", "atan2") or sole_argument(node) is not None:
            return node
        first, second = args
        if node.op == "hypot":
            return apply("sqrt", first**2 + second**2)
        if node.op == "atan2":
            return _angle(first, second, box)
        return _extreme(first, second, 1 if node.op == "max" else -1, box)

    return expression.fold(rewrite)


def _extreme(first: Expression, second: Expression, sign: int, box: Mapping[str, Bounds]) -> Expression:
    """The maximum if `sign` is 1, and the minimum if it is -1."""
    low, high = _range(sign * (first - second), box)
    if low >= 0 or high <= 0:
        return first if low >= 0 else second
    return 0.5 * (first + second + sign * apply("abs", first - second))


def _angle(y: Expression, x: Expression, box: Mapping[str, Bounds]) -> Expression:
    """atan2(y, x), by dividing by the coordinate that stays further from zero. x must then be positive."""
    (least_x, _), (low, high) = _range(x, box), _range(y, box)
    if least_x > max(low, -high, 0):
        return apply("atan", y / x)
    side = 1 if low > 0 else -1 if high < 0 else apply("sign", y)
    return math.pi / 2 * side - apply("atan", x / y)


def _range(expression: Expression, box: Mapping[str, Bounds]) -> Bounds:
    if not set(expression.symbols()) <= box.keys():
        return -math.inf, math.inf
    low, high = enclose(expression, box)
    return float(low), float(high)
