import numpy as np
import pytest
from formulas import ONE_ARGUMENT

from qnewton.problems.algebra import derivative, numerator
from qnewton.problems.parser import parse


@pytest.mark.parametrize(
    "text",
    [f"{name}({1.3 if name == 'acosh' else 0.1} + x^2*y)" for name in ONE_ARGUMENT]
    + ["x^y", "y^x", "2^x", "x^x", "x/(y - x^3)", "-3*x*x*y/7", "x^-2", "y"],
)
def test_derivatives_match_differences(text):
    function, step = parse(text), 1e-6
    after, before = (function.value({"x": 0.6 + shift, "y": 0.7}) for shift in (step, -step))
    slope = derivative(function, "x").value({"x": 0.6, "y": 0.7})
    assert slope == pytest.approx((after - before) / (2 * step), rel=1e-7, abs=1e-9)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("y = 10/x", "x*y - 10"),
        ("1/x + 2/x - y", "3 - x*y"),
        ("x^-2 - 1/(y + 1)", "y + 1 - x^2"),
        ("(1/x)/(1/y) - 2", "y - 2*x"),
        ("sin(x)/y", "sin(x)"),
        ("tan(x) = x", "sin(x) - x*cos(x)"),
    ],
)
def test_numerators(text, expected):
    point = {"x": np.array([0.0, 0.3, -2]), "y": np.array([1.5, 0, -1])}
    assert numerator(parse(text)).value(point) == pytest.approx(parse(expected).value(point))
