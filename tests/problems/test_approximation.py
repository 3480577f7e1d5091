"""Polynomial fits, whose error bound must hold at every point."""

import math

import numpy as np
import pytest
from formulas import formulas, parsed_or_skipped
from hypothesis import given, settings
from hypothesis import strategies as st

from qnewton import InputError, LimitError
from qnewton.polynomials.multivariate import at_points, from_nodes
from qnewton.problems.approximation import approximate_on, try_fit
from qnewton.problems.domains import middle_and_half, to_domain
from qnewton.problems.fitting.derivative_bounds import DerivativeBounds
from qnewton.problems.fitting.interpolation import interpolation_error, sample, taylor_bounds
from qnewton.problems.parser import parse

BOX = {"x": (-1, 2), "y": (0.5, 3)}


def largest_error_and_value(function, domain, fit, count=3000):
    """Over random points, which crowd towards the faces and include them."""
    angles = np.random.default_rng(0).uniform(-0.05, np.pi + 0.05, (count, len(domain)))
    units = np.cos(np.clip(angles, 0, np.pi))
    values = function.value({name: to_domain(u, domain[name]) for name, u in zip(domain, units.T)})
    return np.nanmax(np.abs(at_points(fit.series, units) - values)), np.nanmax(np.abs(values))


@pytest.mark.parametrize(
    ("text", "bounds"),
    [
        ("x^3 - x", (-2, 5)),
        ("(x - 1000000.5)^2", (1e6, 1e6 + 1)),
        ("1e-30*exp(x)", (-3, 10)),
        ("sqrt(1 - x^2)", (-1, 1)),
        ("abs(x - 0.2)", (-1, 1)),
        ("log(x)", (1e-90, 1e-89)),
        ("x^x", (1e-12, 2)),
        ("1/(1 + exp(-20*x)) + exp(-exp(x + 800))", (-1, 1)),
        ("1/(x^2 - 2*x + 1.01)", (0, 2)),
        ("cosh(x) - sinh(x)", (0, 14)),
        ("besselj(0, x) + erf(x)*gamma(x)/1e5 + lambertw(x)", (0.5, 9)),
        ("sin(300*x)", (0, 1)),
    ],
)
def test_fits_reach_their_accuracy(text, bounds):
    fit = approximate_on(parse(text), {"x": bounds}, None, 1e-3)
    error, height = largest_error_and_value(parse(text), {"x": bounds}, fit)
    assert error <= fit.error <= 2e-3 * height
    assert fit.samples >= len(fit.series)


@pytest.mark.parametrize("text", ["exp(x)", "1/(1 + 25*x^2)", "tanh(5*x)*sqrt(x + 1.1)"])
def test_smooth_functions_are_fitted_to_near_rounding(text):
    fit = approximate_on(parse(text), {"x": (-1, 1)}, 1e-13, 1e-3)
    error, height = largest_error_and_value(parse(text), {"x": (-1, 1)}, fit)
    assert error <= fit.error <= 3e-13 * height
    assert len(fit.series) < 200


@pytest.mark.parametrize(
    "text", ["x^3*y - y^2 + 1", "x", "sin(x*y) + x^2*log(y)", "abs(x) + y", "x/y", "hypot(x, y - 1)"]
)
def test_fits_in_two_unknowns(text):
    fit = approximate_on(parse(text), BOX, None, 1e-3)
    error, height = largest_error_and_value(parse(text), BOX, fit)
    assert error <= fit.error <= 0.01 * height


def test_terms_that_cancel_are_sampled_in_high_precision():
    fit = approximate_on(parse("1/(1 + exp(-x)) - 1"), {"x": (50, 51)}, None, 1e-3)
    assert at_points(fit.series, np.array([[0.0]]))[0] == pytest.approx(-math.exp(-50.5), rel=2e-3, abs=0)
    assert fit.error < 2e-3 * math.exp(-50)


@settings(max_examples=60)
@given(formulas("x", "y"), st.floats(-2, 2), st.sampled_from([0.01, 0.5, 3]), st.sampled_from([2, 12]))
def test_the_error_bound_holds_for_any_function(text, low, width, degree):
    function = parsed_or_skipped(text)
    domain = dict.fromkeys(function.symbols() or "x", (low, low + width))
    fit = try_fit(function, domain, 1e-4, degree)
    assert max(fit.series.shape) <= degree + 1
    if fit.error < math.inf:
        assert largest_error_and_value(function, domain, fit, 500)[0] <= fit.error


@settings(max_examples=25)
@given(st.integers(0, 2**32), st.integers(1, 3))
def test_no_narrow_well_escapes_the_bound(seed, count):
    rng = np.random.default_rng(seed)
    centre = dict(zip("xyz", rng.uniform(-1, 1, count).tolist()))
    distance = "+".join(f"({name} - {x!r})^2" for name, x in centre.items())
    shape = rng.choice(["exp(-{})", "1/(1 + {})", "max(0, 1 - {})", "1/cosh(sqrt({}))"])
    well = shape.format(f"{10 ** rng.uniform(2, 24)!r}*({distance})")
    function = parse(f"cosh(3x) - sinh(3x) + {' + '.join(centre)} - {10 ** rng.uniform(-3, 1)!r}*{well}")
    fit = try_fit(function, dict.fromkeys(centre, (-1, 1)), 1e-4, 12)
    assert (
        abs(at_points(fit.series, np.array([[*centre.values()]]))[0] - function.value(centre))
        <= fit.error
        < 40
    )


@pytest.mark.parametrize("text", ["exp(x)", "x^9", "sin(20*x)", "1/(1.5 - x)", "abs(x - 0.3)", "abs(x)^3"])
@pytest.mark.parametrize("count", [3, 8, 9, 40, 200])
def test_the_interpolation_bound_alone(text, count):
    function, domain, x = parse(text), {"x": (-1, 1)}, np.linspace(-1, 1, 4001)
    samples = sample(function, domain, [count])
    error = np.abs(at_points(from_nodes(samples.values), x[:, None]) - function.value({"x": x})).max()
    bound = interpolation_error(taylor_bounds(function, domain, ["x"], 9, 64)["x"], count) + samples.noise
    assert error <= bound < math.inf
    if (text, count) == ("x^9", 9):  # where the remainder formula is exact
        assert bound == pytest.approx(error, rel=1e-4)


@pytest.mark.parametrize("text", ["sqrt(-x)", "cbrt(x)", "(-x)^0.5", "hypot(x, x)", "sqrt(-sin(x))"])
def test_an_infinite_slope_at_either_zero_has_no_finite_bound(text):
    for zero in (0.0, -0.0):
        bounds = DerivativeBounds(parse(text), {"x": (np.array([-1.0]), np.array([zero]))})
        assert bounds.along("x", 1.0, 2)[2] == math.inf


def test_the_worst_cell_is_at_the_spike():
    fit = try_fit(parse("sin(x) + exp(-1e10*((x - 0.31)^2 + (y - 1.17)^2))"), BOX, 1e-3, 16)
    assert 0.9 < fit.error < 1.5
    assert [middle_and_half(bounds)[0] for bounds in fit.worst.values()] == pytest.approx(
        [0.31, 1.17], abs=0.01
    )


def test_derivative_bounds_are_exact_for_a_series_of_positive_terms():
    bounds = DerivativeBounds(
        parse("exp(2*x)/(1 - x) + (1 - x)^-0.5 + (1 + x + x^2)^3"), {"x": (np.zeros(1), np.zeros(1))}
    )
    exact = [
        sum(2**j / math.factorial(j) for j in range(k + 1)) + math.comb(2 * k, k) / 4**k for k in range(9)
    ]
    exact = np.add(exact, [1, 3, 6, 7, 6, 3, 1, 0, 0])
    found = np.concatenate(bounds.along("x", 1.0, 8))
    assert (found >= exact).all()
    assert found == pytest.approx(exact, rel=1e-5)


@pytest.mark.parametrize(
    "text",
    [
        "1/(x - 0.3)",
        "1/x^2",
        "tan(2*x)",
        "log(x)",
        "log(abs(x - 0.3))",
        "sqrt(x)",
        "abs(x - 0.3)/(x - 0.3)",
        "1/(x^2 - 0.6*x + 0.09)",
        "exp(1000*x)",
        "atan(1/(x - 0.3))",
        "x^x",
        "1/(x^2 + y^2 - 1.37)",
        "sqrt(x + y)",
        "tan(x*y)",
        "atan(y/x)",
    ],
)
def test_undefined_functions_are_refused(text):
    with pytest.raises(InputError, match=r"undefined or too large near x = .*, y = "):
        approximate_on(parse(text), BOX, None, 1e-3)
    assert try_fit(parse(text), BOX, 1e-3).error == math.inf


def test_an_oversized_fit_is_refused():
    with pytest.raises(LimitError, match="coefficients"):
        approximate_on(parse("(x + y)^1000"), BOX, None, 1e-3)
