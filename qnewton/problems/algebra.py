"""New expressions from old: the derivative, a substitution, and the numerator of a fraction."""

from collections.abc import Callable, Mapping
from functools import lru_cache

from qnewton.problems.expression import ONE, ZERO, Expression, apply, number, plus, times

__all__ = ["derivative", "fraction", "number", "numerator", "plus", "substituted", "times"]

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
