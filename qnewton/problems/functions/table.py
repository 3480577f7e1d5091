"""One row for each operator and function: its value, derivatives, range and singular points."""

from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from scipy import special as scipy_special

from qnewton.problems import intervals
from qnewton.problems.functions import elementary, special
from qnewton.problems.functions.elementary import monotonic
from qnewton.problems.intervals import TINY, Interval

Formula = Callable[..., Any]
"""Takes `f` and the arguments, and calls functions as `f("sin", u)`. It serves numbers and expressions."""


class Function(NamedTuple):
    """All that is known of a function.

    Attributes:
        value: Its value on arrays, NaN or infinite where it is undefined.
        slopes: Its derivative in each argument. None stands for an order, which must be a constant.
        enclose: Its range, given an interval for each argument.
        guards: Pairs of a kind and an expression that say where it is not smooth: see `Guard`.
        analytic: Whether it extends to complex arguments.
    """

    value: Callable[..., np.ndarray]
    slopes: tuple[Formula | None, ...]
    enclose: Callable[..., Interval]
    guards: Formula = lambda *_: []
    analytic: bool = True


def _monotonic(value: intervals.Unary, slope: Formula, **details: Any) -> Function:
    guards = details.pop("guards", lambda *_: [])
    return Function(value, (slope,), monotonic(value, **details), guards)


def _logarithm(value: intervals.Unary, base: float) -> Function:
    scale = float(np.log(base))
    return _monotonic(
        value, lambda f, u: 1 / (scale * u), domain=_POSITIVE, guards=lambda f, u: _needs_positive(u)
    )


def _bessel(
    name: str, value: np.ufunc, enclose: Callable[..., Interval], lower: int, higher: int
) -> Function:
    """Its derivative is half the sum of the orders one lower and one higher, with these signs."""

    def slope(f: Formula, order: Any, u: Any) -> Any:
        return lower / 2 * f(name, order - 1, u) + higher / 2 * f(name, order + 1, u)

    def guards(f: Formula, order: Any, u: Any) -> list[tuple[str, Any]]:
        if name in ("bessely", "besselk"):
            return _needs_positive(u)
        return [] if order.number.is_integer() else _power_guards(f, u, order)

    return Function(value, (None, slope), enclose, guards)


def _needs_positive(u: Any) -> list[tuple[str, Any]]:
    return [("edge", u), ("pole", u)]


def _within_one(f: Formula, u: Any) -> list[tuple[str, Any]]:
    return [("edge", 1 - u), ("edge", 1 + u)]


def _gamma_guards(f: Formula, u: Any) -> list[tuple[str, Any]]:
    return [("pole", f("sin", np.pi * f("min", u, 0.5)))]  # zero at 0, -1, -2, ...


def _power_guards(f: Formula, base: Any, exponent: Any) -> list[tuple[str, Any]]:
    if exponent.op != "number":  # a base of zero needs a positive exponent
        return [] if base.number > 0 else [("edge", base), ("pole", base + f("max", exponent, 0))]
    return [("edge", base)] * (not exponent.number.is_integer()) + [("pole", base)] * (exponent.number < 0)


def _extreme(pick: np.ufunc, sign: int) -> Function:
    """max for a sign of 1, and min for -1."""
    slopes = (
        lambda f, a, b: 0.5 + sign / 2 * f("sign", a - b),
        lambda f, a, b: 0.5 - sign / 2 * f("sign", a - b),
    )
    return Function(
        pick, slopes, lambda a, b: Interval(*map(pick, a, b)), lambda f, a, b: [("kink", a - b)], False
    )


_POSITIVE, _UNIT = Interval(0.0, np.inf), Interval(-1.0, 1.0)
_BELL = 2 / float(np.sqrt(np.pi))

OPERATORS = {
    # Sums and products take any number of arguments, so `Expression` knows their slopes itself.
    "+": Function(lambda *terms: reduce(np.add, terms), (), lambda *terms: reduce(intervals.add, terms)),
    "*": Function(
        lambda *factors: reduce(np.multiply, factors),
        (),
        lambda *factors: reduce(intervals.multiply, factors),
    ),
    "/": Function(
        np.divide,
        (lambda f, a, b: 1 / b, lambda f, a, b: -(a / b) / b),
        intervals.divide,
        lambda f, a, b: [("pole", b)],
    ),
    "^": Function(
        np.power,
        (lambda f, a, b: b * a ** (b - 1), lambda f, a, b: a**b * f("log", a)),
        intervals.power,
        _power_guards,
    ),
}

FUNCTIONS = {
    "abs": Function(
        np.abs, (lambda f, u: f("sign", u),), Interval.magnitude, lambda f, u: [("kink", u)], False
    ),
    "acos": _monotonic(np.arccos, lambda f, u: -1 / f("sqrt", 1 - u**2), domain=_UNIT, guards=_within_one),
    "acosh": _monotonic(
        np.arccosh,
        lambda f, u: 1 / (f("sqrt", u - 1) * f("sqrt", u + 1)),  # on the right branch for a complex u too
        domain=Interval(1.0, np.inf),
        guards=lambda f, u: [("edge", u - 1)],
    ),
    "asin": _monotonic(np.arcsin, lambda f, u: 1 / f("sqrt", 1 - u**2), domain=_UNIT, guards=_within_one),
    "asinh": _monotonic(np.arcsinh, lambda f, u: 1 / f("sqrt", u**2 + 1)),
    "atan": _monotonic(np.arctan, lambda f, u: 1 / (1 + u**2)),
    "atan2": Function(
        lambda y, x: np.arctan2(y + 0.0, x + 0.0),  # adding zero turns -0.0 into 0.0
        (
            lambda f, y, x: x / f("hypot", x, y) / f("hypot", x, y),
            lambda f, y, x: -y / f("hypot", x, y) / f("hypot", x, y),
        ),
        elementary.angle,
        lambda f, y, x: [("jump", f("hypot", y, f("max", x, 0)))],
        False,
    ),
    "atanh": _monotonic(
        np.arctanh,
        lambda f, u: 1 / (1 - u**2),
        domain=_UNIT,
        guards=lambda f, u: _needs_positive(1 - u) + _needs_positive(1 + u),
    ),
    "besseli": _bessel("besseli", scipy_special.iv, special.bessel_i_range, 1, 1),
    "besselj": _bessel("besselj", scipy_special.jv, special.bessel_j_range, 1, -1),
    "besselk": _bessel("besselk", scipy_special.kv, special.bessel_k_range, -1, -1),
    "bessely": _bessel("bessely", scipy_special.yv, special.bessel_y_range, 1, -1),
    "cbrt": Function(
        np.cbrt,
        (lambda f, u: 1 / (3 * f("cbrt", u) ** 2),),
        monotonic(np.cbrt),
        lambda f, u: [("kink", u)],
        False,
    ),
    "cos": Function(np.cos, (lambda f, u: -f("sin", u),), elementary.cosine),
    "cosh": Function(np.cosh, (lambda f, u: f("sinh", u),), elementary.hyperbolic_cosine),
    "erf": _monotonic(
        scipy_special.erf,
        lambda f, u: _BELL * f("exp", -(u**2)),
        image=_UNIT,
        relative=16 * intervals.EPSILON,
    ),
    "erfc": _monotonic(
        scipy_special.erfc,
        lambda f, u: -_BELL * f("exp", -(u**2)),
        image=Interval(0.0, 2.0),
        relative=special.RELATIVE_ERROR,
        absolute=special.UNDERFLOW,
    ),
    "exp": _monotonic(np.exp, lambda f, u: f("exp", u), image=_POSITIVE, absolute=TINY),
    "gamma": Function(
        scipy_special.gamma,
        (lambda f, u: f("gamma", u) * f("polygamma", 0, u),),
        special.gamma_range,
        _gamma_guards,
    ),
    "hypot": Function(
        np.hypot,
        (lambda f, a, b: a / f("hypot", a, b), lambda f, a, b: b / f("hypot", a, b)),
        elementary.hypotenuse,
        lambda f, a, b: [("kink", f("hypot", a, b))],
        False,
    ),
    "lambertw": Function(
        special.lambert,
        (lambda f, u: f("exp", -f("lambertw", u)) / (1 + f("lambertw", u)),),
        special.lambert_range,
        lambda f, u: [("edge", u - special.BRANCH_POINT)],
    ),
    "log": _logarithm(np.log, np.e),
    "log10": _logarithm(np.log10, 10),
    "log2": _logarithm(np.log2, 2),
    "max": _extreme(np.maximum, 1),
    "min": _extreme(np.minimum, -1),
    "polygamma": Function(
        special.polygamma,
        (None, lambda f, order, u: f("polygamma", order + 1, u)),
        special.polygamma_range,
        lambda f, order, u: _gamma_guards(f, u),
        False,  # SciPy has it for real arguments only
    ),
    "sign": Function(
        np.sign, (lambda f, u: 0.0,), lambda u: Interval(*map(np.sign, u)), lambda f, u: [("jump", u)], False
    ),
    "sin": Function(np.sin, (lambda f, u: f("cos", u),), elementary.sine),
    "sinh": _monotonic(np.sinh, lambda f, u: f("cosh", u)),
    "sqrt": _monotonic(
        np.sqrt, lambda f, u: 0.5 / f("sqrt", u), domain=_POSITIVE, guards=lambda f, u: [("edge", u)]
    ),
    "tan": Function(
        np.tan, (lambda f, u: f("cos", u) ** -2,), elementary.tangent, lambda f, u: [("pole", f("cos", u))]
    ),
    "tanh": _monotonic(np.tanh, lambda f, u: (1 / f("cosh", u)) ** 2, image=_UNIT),
}

ALIASES = {"ln": "log", "arctan2": "atan2", "sgn": "sign", "minimum": "min", "maximum": "max"}
ALIASES |= {f"arc{name}": f"a{name}" for name in ("cos", "sin", "tan", "cosh", "sinh", "tanh")}
ALIASES |= {f"ar{name}": f"a{name}" for name in ("cosh", "sinh", "tanh")}
RECIPROCALS = {"cot": "tan", "coth": "tanh", "csc": "sin", "csch": "sinh", "sec": "cos", "sech": "cosh"}
