"""The names by which functions are called, and what is said of a name that is none of them."""

from collections.abc import Sequence

from qnewton.errors import suggestion
from qnewton.problems.functions import ALIASES, FUNCTIONS, RECIPROCALS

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


def why_unsupported(word: str, names: Sequence[str]) -> str:
    """`names` are the unknowns, one of which may have been meant as a factor."""
    hint = "" if word.lower() in UNSUPPORTED or len(word) < 3 else suggestion(word, [*CALLS, *names])
    if len(word) < 3 and word.lower() not in UNSUPPORTED:
        hint = f" If {word} is a factor, define it in let or give it a start or domain."
    supported = ", ".join(sorted({*CALLS.values()}))
    return f"the function {word!r} is not supported.{hint} The functions are {supported}"
