"""Every function against SciPy and Arb: its value, its derivatives and its enclosure."""

import numpy as np
import pytest
import sympy
from flint import arb, ctx
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import special

from qnewton import InputError
from qnewton.problems.algebra import derivative
from qnewton.problems.enclosure import enclose
from qnewton.problems.functions import FUNCTIONS
from qnewton.problems.parser import parse
from qnewton.problems.printer import to_text
from qnewton.problems.signs import ball_at

BESSEL = {"besselj": special.jv, "bessely": special.yv, "besseli": special.iv, "besselk": special.kv}
PLAIN = "abs acos acosh asin asinh atan atanh cbrt cos cosh exp log log10 log2 sign sin sinh sqrt tan tanh"
REFERENCES = {
    **{f"{name}(x)": getattr(np, name) for name in PLAIN.split()},
    "erf(x)": special.erf,
    "erfc(x)": special.erfc,
    "gamma(x)": special.gamma,
    "lambertw(x)": lambda x: np.where(x < -1 / np.e, np.nan, special.lambertw(x).real),
    "log(x, 7)": lambda x: np.log(x) / np.log(7),
    "log(7, x)": lambda x: np.log(7) / np.log(x),
    "min(x, 0.3, 1 - x)": lambda x: np.minimum(np.minimum(x, 0.3), 1 - x),
    "max(x^3, x)": lambda x: np.maximum(x**3, x),
    "hypot(x, 2x - 1)": lambda x: np.hypot(x, 2 * x - 1),
    "atan2(x, 1 - x^2)": lambda x: np.arctan2(x, 1 - x**2),
    "atan2(x^2 - 4, -x)": lambda x: np.arctan2(x**2 - 4, -x),
    **{f"polygamma({n}, x)": lambda x, n=n: special.polygamma(n, x) for n in (0, 1, 2, 5)},
    **{
        f"{name}({order}, x)": lambda x, f=f, order=order: f(order, x)
        for name, f in BESSEL.items()
        for order in (0, 1, -3, 0.5, -1.3, 12, 100)
    },
}


def random_points(seed, count):
    """Both signs, over many orders of magnitude, and half of them of order one."""
    rng = np.random.default_rng(seed)
    wide = rng.choice([-1, 1], count) * 10 ** rng.uniform(-8, 2.7, count)
    return np.where(rng.random(count) < 0.5, wide, rng.normal(0, 3, count))


def test_every_function_has_a_reference():
    assert {node.op for text in REFERENCES for node, _ in parse(text).steps} >= FUNCTIONS.keys()


@pytest.mark.parametrize("text", REFERENCES)
@settings(max_examples=3)
@given(st.integers(0, 2**32))
@np.errstate(all="ignore")
def test_values_slopes_and_enclosures_match_scipy(text, seed):
    function, reference, x = parse(text), REFERENCES[text], random_points(seed, 200)
    expected = reference(x)
    assert np.allclose(function.value({"x": x}), expected, rtol=1e-9, atol=0, equal_nan=True)

    # Differences at two steps agree only where the function is smooth and rounding is harmless.
    coarse, fine = ((reference(x * (1 + h)) - reference(x * (1 - h))) / (2 * h * x) for h in (3e-6, 1e-6))
    trusted = np.abs(coarse - fine) + 1e-9 * np.abs(expected / x) + 1e-250 <= 1e-6 * np.abs(fine)
    trusted &= np.abs(fine) < 1e250
    assert trusted.sum() > 5 or text == "sign(x)"
    for slopes in (function.linearise({"x": x})[1][0], derivative(function, "x").value({"x": x})):
        assert np.allclose(np.broadcast_to(slopes, x.shape)[trusted], fine[trusted], rtol=1e-4, atol=0)

    high = x + np.abs(random_points(seed + 1, 200))
    values = reference(np.linspace(x, high, 50))
    for least, most in (enclose(function, {"x": (x, high)}), function.natural_range({"x": (x, high)})):
        assert (least <= most).all()
        assert not (np.isfinite(values) & ((values < least) | (values > most))).any()


@pytest.mark.parametrize("text", REFERENCES)
def test_enclosures_of_a_point_hold_the_exact_value_closely(text):
    function, x = parse(text), random_points(1, 80)
    low, high = function.natural_range({"x": (x, x)})
    with ctx.workprec(2000 if "besselk" in text else 300):
        balls = [ball_at(function, {"x": arb(each)}) for each in x]
        known = [i for i, ball in enumerate(balls) if ball.is_finite()]
        assert not any(balls[i] < low[i] or balls[i] > high[i] for i in known)
    values = np.array([float(balls[i].mid()) for i in known])
    ordinary = (np.abs(values) > 1e-200) & (np.abs(values) < 1e200)
    assert np.allclose(values[ordinary], function.value({"x": x})[known][ordinary], rtol=1e-9)
    assert np.median((high[known][ordinary] - low[known][ordinary]) / np.abs(values[ordinary])) < 1e-10


@pytest.mark.parametrize("text", [text for text in REFERENCES if FUNCTIONS.get(parse(text).op, (0,))[-1]])
def test_complex_slopes(text):
    function, z = parse(text), np.array([0.7 + 0.4j, -1.6 + 0.9j, -0.3 - 2j])
    differences = (function.value({"x": z + 1e-6j}) - function.value({"x": z - 1e-6j})) / 2e-6j
    assert np.allclose(function.linearise({"x": z})[1][0], differences, rtol=1e-5, atol=0)


@pytest.mark.parametrize(
    "text",
    [
        "Min(x, y, 1) + Max(x, 2*y) + sign(x - y)",
        "atan2(y, x) + log(x, 3) + log(y, x)",
        "erf(x) - erfc(y)*gamma(x)/LambertW(y)",
        "besselj(0, x) + bessely(1, y) + besseli(3/2, x) + besselk(2, y)",
        "diff(gamma(x), x)",
    ],
)
def test_functions_from_sympy(text):
    expression = sympy.sympify(text)
    parsed = parse(expression, ["x", "y"])
    assert parsed.value({"x": 0.7, "y": 1.9}) == pytest.approx(float(expression.subs({"x": 0.7, "y": 1.9})))
    assert parse(to_text(parsed), ["x", "y"]) == parsed


@pytest.mark.parametrize(
    ("text", "x"),
    [("besselj(-99.5, x)", 777809850.3), ("bessely(100, x)", 0.0663), ("besselk(100, x)", 0.0617)],
)
def test_enclosures_hold_where_scipy_gives_up(text, x):
    with ctx.workprec(3000):
        low, high = map(float, parse(text).natural_range({"x": (x, x)}))
        assert low < ball_at(parse(text), {"x": arb(x)}) < high


def test_gamma_is_a_name_and_a_function():
    name = sympy.Symbol("gamma")
    both = parse(sympy.gamma(name + 1) * name, ["gamma"])
    assert both.value({"gamma": 3}) == 18
    assert parse(to_text(both), ["gamma"]) == both
    assert parse("gamma(gamma + 1)", ["gamma"]).value({"gamma": 3}) == 12
    assert parse("2gamma + xerf(x)", ["gamma", "x"]).value({"gamma": 3, "x": 9}) == 15
    assert parse("2gamma + min").symbols() == ["gamma", "min"]
    with pytest.raises(InputError, match="gamma is an unknown here, not a function"):
        parse("gamma*x - gamma(3)", ["gamma", "x"])


@pytest.mark.parametrize(
    "text", ["zeta(x) = 2", "sinc(x)", "erfi(x)", "floor(x)", "Heaviside(x)", "frob(x, 2)"]
)
def test_an_unknown_function_draws_no_misleading_advice(text):
    with pytest.raises(InputError, match=r"is not supported\. The functions are abs,"):
        parse(text, ["x", "c"])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("besselj(x)", r"besselj\(order, x\)"),
        ("besselj(x, 2)", "the order must be"),
        ("besselk(1000, x)", "-100 to 100"),
        ("sin(x, 2)", "one argument"),
        ("max(x)", r"max\(a, b"),
        ("log(x, 1)", "divides by zero"),
        ("log(1,5x)", "comma is unclear"),
        ("erf x", r"written erf\("),
    ],
)
def test_bad_calls(text, message):
    with pytest.raises(InputError, match=message):
        parse(text, ["x"])


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("max(0,5)x", 15),
        ("log(8,2)x", 9),
        ("log(x-1,2)", 1),
        ("min(x,2,1) + 0,5", 1.5),
        ("log(0,5x)", np.log(1.5)),
    ],
)
def test_commas_in_calls(text, value):
    assert parse(text, ["x"]).value({"x": 3}) == pytest.approx(value)
