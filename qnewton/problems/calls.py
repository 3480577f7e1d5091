"""Calls of functions: their names, their arguments, and what is said of one that is not supported."""

from collections.abc import Callable, Sequence
from functools import reduce

from qnewton.errors import suggestion
from qnewton.problems.expression import ONE, Expression
from qnewton.problems.functions import ALIASES, FUNCTIONS, RECIPROCALS
from qnewton.problems.limits import MAX_ORDER, MAX_POLYGAMMA_ORDER

CALLS = {name: name for name in (*FUNCTIONS, *RECIPROCALS)} | ALIASES

SEVERAL_ARGUMENTS = {
    "atan2": "atan2(y, x)",
    "hypot": "hypot(x, y)",
    "log": "log(x) or log(x, base)",
    "max": "max(a, b, ...)",
    "min": "min(a, b, ...)",
    **{name: f"{name}(order, x)" for name in ("besseli", "besselj", "besselk", "bessely", "polygamma")},
}
"""How each function that takes several arguments is written."""

_ASSOCIATIVE = ("hypot", "max", "min")  # these take any number of arguments from two up
_BRACKETED = {"erf", "erfc", "gamma", "lambertw", "sign", *SEVERAL_ARGUMENTS} - {"log"}
NEED_BRACKETS = {name for name, meaning in CALLS.items() if meaning in _BRACKETED}
"""Functions only before a bracket, and only if no unknown has the name: gamma(x + 1) may be a product."""

_ELSEWHERE = (
    "airyai airybi acot acoth acsc asec arg beta binomial ceil ceiling conj conjugate derivative diff "
    "digamma ei ellipe ellipk erfcinv erfcx erfi erfinv exp10 exp2 expi expit expm1 factorial floor frac "
    "gammainc gammaln heaviside im int integral lgamma log1p loggamma logit mod piecewise pow re round sinc "
    "sum zeta"
)
UNSUPPORTED = frozenset(_ELSEWHERE.split())
"""Functions that other programs have. They are no slips of the hand, so no near spelling is offered."""


def called(name: str, arguments: Sequence[Expression], build: Callable[..., Expression]) -> Expression:
    """A call in terms of the table's functions. `build` makes one operation from its name and arguments."""
    if name in _ASSOCIATIVE:
        return reduce(lambda first, second: build(name, first, second), arguments)
    if name == "cot":  # 1 / tan would be undefined at the zeros of cot
        return build("/", build("cos", *arguments), build("sin", *arguments))
    if name in RECIPROCALS:
        return build("/", ONE, build(RECIPROCALS[name], *arguments))
    if name == "log" and len(arguments) == 2:
        value, base = arguments
        if base.number in (2, 10):
            return build(f"log{base.number:.0f}", value)
        return build("/", build("log", value), build("log", base))
    return build(name, *arguments)


def why_miscalled(name: str, arguments: Sequence[Expression]) -> str:
    """What is wrong with the number of arguments or with an order, or "" if nothing is."""
    slopes, usage = FUNCTIONS[RECIPROCALS.get(name, name)].slopes, SEVERAL_ARGUMENTS.get(name)
    most = len(arguments) if name in _ASSOCIATIVE else 2 if name == "log" else len(slopes)
    if not len(slopes) <= len(arguments) <= most:
        return f"{name} is written {usage}" if usage else f"{name} takes one argument"
    if slopes[0] is not None:
        return ""
    order = arguments[0]
    if name == "polygamma":
        is_allowed = order.number in range(MAX_POLYGAMMA_ORDER + 1)
        allowed = f"whole number from 0 to {MAX_POLYGAMMA_ORDER}"
    else:
        is_allowed, allowed = abs(order.number) <= MAX_ORDER, f"number from -{MAX_ORDER} to {MAX_ORDER}"
    if order.op == "number" and is_allowed:
        return ""
    return f"in {usage}, the order must be a {allowed}, with no unknown in it"


def why_unsupported(word: str, names: Sequence[str]) -> str:
    """`names` are the unknowns, one of which may have been meant as a factor."""
    hint = "" if word.lower() in UNSUPPORTED or len(word) < 3 else suggestion(word, [*CALLS, *names])
    if len(word) < 3 and word.lower() not in UNSUPPORTED:
        hint = f" If {word} is a factor, define it in let or give it a start or domain."
    supported = ", ".join(sorted({*CALLS.values()}))
    return f"the function {word!r} is not supported.{hint} The functions are {supported}"
