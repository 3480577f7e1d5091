"""Products such as t log(t), which tend to zero with t where interval arithmetic finds 0 times infinity."""

import math

from qnewton.algorithms.roots.cells import Box
from qnewton.problems.algebra import constant_exponent, fraction, times, whole_powers
from qnewton.problems.expression import Expression, apply

_LOGARITHMS = {"log": math.e, "log2": 2, "log10": 10}
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}


def with_bounded_logarithms(function: Expression, t: Expression, most: float) -> tuple[Expression, Box]:
    """The function for 0 < t <= `most`, with a new unknown for each t^b log(t), and those unknowns' ranges.

    A power such as t^t is read as exp(t log(t)).
    """
    box: Box = {}

    def bounded(product: Expression) -> Expression:
        powers = whole_powers(product)
        orders = {base: power * _order(base, t) for base, power in powers.items() if _order(base, t)}
        for logarithm, power in powers.items():
            if logarithm.op not in _LOGARITHMS or power <= 0 or (b := sum(orders.values()) / power) <= 0:
                continue
            above, below = fraction(logarithm.args[0])
            inside = whole_powers(above / below)
            if not (n := inside.pop(t, 0)):
                continue
            # t^b log(t) falls from zero until t = exp(-1 / b), and rises after that.
            deepest = min(most, math.exp(-1 / b))
            name = f"{t.name}^{b} log"
            box[name] = (
                -2 * abs(deepest**b * math.log(deepest)) - 1e-300,
                2 * most**b * math.log(max(most, 1)),
            )
            own = n / math.log(_LOGARITHMS[logarithm.op]) * Expression("symbol", name=name)
            rest = t**b * apply(logarithm.op, times(*(base**each for base, each in inside.items())))
            others = (base**each for base, each in powers.items() if base not in (*orders, logarithm))
            return times(*others, (own + rest) ** power)
        return product

    def rule(node: Expression, args: list[Expression]) -> Expression:
        node = apply(node.op, *args) if any(new is not old for new, old in zip(args, node.args)) else node
        if node.op == "^" and _order(args[1], t):
            exponent = args[1] * apply("log", args[0])
            return node if (found := bounded(exponent)) is exponent else apply("exp", found)
        return bounded(node) if node.op in ("*", "/") else node

    return function.fold(rule), box


def _order(node: Expression, t: Expression) -> float:
    """b, if the node is t^b, and otherwise zero."""
    if node.args[:1] != (t,):
        return float(node == t)
    return constant_exponent(node) if node.op == "^" else _ROOTS.get(node.op, 0.0)
