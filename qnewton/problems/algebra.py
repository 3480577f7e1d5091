"""New expressions from old: the derivative, a substitution, and the numerator of a fraction."""

from collections.abc import Callable, Mapping
from functools import lru_cache

from qnewton.problems.expression import ONE, ZERO, Expression, apply, number, plus, times

__all__ = [
    "constant_exponent",
    "derivative",
    "fraction",
    "number",
    "numerator",
    "plus",
    "substituted",
    "times",
    "whole_powers",
    "with_cotangents",
]

_Fraction = tuple[Expression, Expression]


@lru_cache(maxsize=256)
def derivative(expression: Expression, name: str) -> Expression:
    """The derivative in one unknown, wherever the expression is smooth. At a kink it has a jump or a pole."""

    def chain_rule(node: Expression, slopes: list[Expression]) -> Expression:
        if node.op == "symbol":
            return ONE if node.name == name else ZERO
        return plus(*(node.partial(index) * slope for index, slope in enumerate(slopes) if slope != ZERO))

    return expression.fold(chain_rule)


def substituted(
    expression: Expression,
    replacements: Mapping[Expression, Expression],
    build: Callable[..., Expression] = apply,
) -> Expression:
    """The expression with some of its sub-expressions replaced.

    Each operation above them is made anew by `build`, which by default works out what has become constant.
    """

    def rule(node: Expression, args: list[Expression]) -> Expression:
        if node in replacements:
            return replacements[node]
        return node if all(new is old for new, old in zip(args, node.args)) else build(node.op, *args)

    return expression.fold(rule)


def whole_powers(node: Expression) -> dict[Expression, int]:
    """The node as a product of whole powers: each base, and its exponent."""
    if node.op == "^" and constant_exponent(node) and constant_exponent(node).is_integer():
        return {
            base: power * int(constant_exponent(node)) for base, power in whole_powers(node.args[0]).items()
        }
    if node.op not in ("*", "/"):
        return {node: 1}
    powers: dict[Expression, int] = {}
    for place, arg in enumerate(node.args):
        for base, power in whole_powers(arg).items():
            powers[base] = powers.get(base, 0) + (-power if node.op == "/" and place else power)
    return powers


def constant_exponent(node: Expression) -> float:
    """The exponent of a power, or zero unless that is a number."""
    return node.args[1].number if node.args[1].op == "number" else 0.0


def with_cotangents(expression: Expression) -> Expression:
    """The expression with each tan in a divisor read as cot is, so that 1 / tan(x) is zero at pi / 2."""

    def split(node: Expression) -> _Fraction:
        """The node as a fraction whose denominator holds the cosines of its factors tan."""
        is_power = node.op == "^" and node.args[1].number > 0
        if node.op in ("*", "tan") or is_power:
            return _as_fraction(node, [split(arg) for arg in node.args])
        return node, ONE

    def rule(node: Expression, args: list[Expression]) -> Expression:
        if any(new is not old for new, old in zip(args, node.args)):
            node = Expression(node.op, tuple(args))
        is_reciprocal = node.op == "^" and args[1].number < 0
        if node.op != "/" and not is_reciprocal:
            return node
        dividend, divisor = (ONE, args[0] ** -args[1].number) if is_reciprocal else args
        rest, cosines = split(divisor)
        return node if cosines == ONE else dividend * cosines / rest

    return expression.fold(rule)


def numerator(expression: Expression) -> Expression:
    """The expression with its denominators multiplied away. It is zero wherever the expression is."""
    return fraction(expression)[0]


def fraction(expression: Expression) -> _Fraction:
    """A numerator and a denominator with no quotient, negative power or tangent outside a function.

    Where the expression is defined, it is their ratio, and the denominator is not zero.
    """
    return expression.fold(_as_fraction)


def _as_fraction(node: Expression, parts: list[_Fraction]) -> _Fraction:
    tops, bottoms = ([part[index] for part in parts] for index in (0, 1))
    match node.op:
        case "^" if node.args[1].op == "number" and (exponent := node.args[1].number).is_integer():
            above, below = tops[0] ** abs(exponent), bottoms[0] ** abs(exponent)
            return (above, below) if exponent > 0 else (below, above)
        case "tan":
            return apply("sin", *node.args), apply("cos", *node.args)
        case "*":
            return times(*tops), times(*bottoms)
        case "/":
            return tops[0] * bottoms[1], bottoms[0] * tops[1]
        case "+":
            common = list(dict.fromkeys(bottoms))
            terms = (times(top, *(each for each in common if each != own)) for top, own in parts)
            return plus(*terms), times(*common)
    return node, ONE
