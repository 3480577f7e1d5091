"""Reading an expression as a sum of products, and a non-polynomial factor as a function of one argument."""

import math
from collections import Counter
from collections.abc import Iterator

import numpy as np

from qnewton.problems.algebra import number
from qnewton.problems.expression import Expression

Powers = dict[Expression, int]  # the factors of a term, each with its exponent


def multiplied(powers: Powers) -> Expression:
    factors = [
        base if power == 1 else Expression("^", (base, number(power))) for base, power in powers.items()
    ]
    return Expression("*", (number(1), *factors))


def is_polynomial(expression: Expression) -> bool:
    return expression.degree() < math.inf


def summands(expression: Expression, weight: float = 1.0) -> Iterator[tuple[float, Powers]]:
    """Each term's coefficient and factors. Only numbers are multiplied into brackets."""
    coefficient, powers = _factors(expression, 1)
    if list(powers.values()) == [1] and (only := next(iter(powers))).op == "+":
        for term in only.args:
            yield from summands(term, weight * coefficient)
    elif coefficient:
        yield weight * coefficient, powers


@np.errstate(all="ignore")
def _factors(expression: Expression, power: int) -> tuple[float, Powers]:
    match expression.op, expression.args:
        case "number", _:
            return float(np.float64(expression.number) ** float(power)), {}
        case "*", args:
            parts = [_factors(arg, power) for arg in args]
            return math.prod(part[0] for part in parts), sum((Counter(part[1]) for part in parts), Counter())
        case "/", (above, below):
            inverse = (
                number(1 / below.number) if below.op == "number" else Expression("^", (below, number(-1)))
            )
            return _factors(Expression("*", (above, inverse)), power)
        case "^", (base, exponent) if exponent.number > 0 and exponent.number.is_integer():
            return _factors(base, power * int(exponent.number))
        case "^", (base, exponent) if sole_argument(expression) is None:
            return 1.0, {Expression("exp", (Expression("*", (exponent, Expression("log", (base,)))),)): power}
    return 1.0, {expression: power}


def sole_argument(expression: Expression) -> Expression | None:
    """The innermost u of which this is a function, as x * y is for exp(sin(x * y)). None for a mixture."""
    if len(names := expression.symbols()) == 1:
        return Expression("symbol", name=names[0])
    if is_polynomial(expression):
        return expression
    varying = [arg for arg in expression.args if arg.op != "number"]
    found = {sole_argument(arg) for arg in varying}
    if len(found) == 1 and None not in found:
        return found.pop()
    return varying[0] if len(varying) == 1 and expression.op not in ("+", "*") else None


def approximated_unknowns(expression: Expression) -> set[str]:
    """The unknowns inside functions, divisors and fractional powers: those that need a domain."""
    names: set[str] = set()
    for _, powers in summands(expression):
        for base in powers:
            if not is_polynomial(base):
                names |= approximated_unknowns(base) if base.op == "+" else set(base.symbols())
    return names
