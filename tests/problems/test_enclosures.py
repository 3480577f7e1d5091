"""Enclosures, certain signs, proofs of continuity, and the splitting of a domain at its breaks."""

import math
from itertools import pairwise

import numpy as np
import pytest
from flint import arb, ctx
from formulas import formulas, parsed_or_skipped
from hypothesis import given, settings
from hypothesis import strategies as st

from qnewton.problems.breaks import split_domain
from qnewton.problems.continuity import find_discontinuity
from qnewton.problems.enclosure import enclose, nowhere_defined
from qnewton.problems.parser import parse
from qnewton.problems.signs import ball_at, sign_at


@settings(max_examples=200)
@given(formulas("x", "y"), st.floats(-4, 4), st.floats(-4, 4), st.sampled_from([0, 1e-9, 0.01, 1, 8, 1e30]))
def test_enclosures_hold_the_exact_values(text, x, y, width):
    function, box = parsed_or_skipped(text), {"x": (x, x + width), "y": (y - width, y)}
    low, high = map(float, enclose(function, box))
    assert low <= high
    with ctx.workprec(200):
        for a, b in np.random.default_rng(0).choice([0, 1, 0.5, 0.31, 0.77], (8, 2)):
            value = ball_at(function, {"x": arb(x + a * width), "y": arb(y - b * width)})
            assert not (value < low or value > high)


@pytest.mark.parametrize(
    ("text", "bounds", "expected"),
    [
        ("1/x", (0, 1), (1, math.inf)),
        ("1/x", (-1, 1), (-math.inf, math.inf)),
        ("sin(x)^2/sin(x)^3", (3, 3.5), (-math.inf, math.inf)),
        ("x*exp(-1/x^2)", (0, 1e-3), (0, 0)),
        ("1 - 2*exp(-x^2)", (-1e25, 2e25), (-1, 1)),
        ("x^2 - x", (1, 2), (0, 2)),
        ("x*x", (-1, 1), (0, 1)),
    ],
)
def test_enclosures_are_tight(text, bounds, expected):
    assert tuple(map(float, enclose(parse(text), {"x": bounds}))) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "x", "sign"),
    [
        ("1/(1 + exp(-x)) - 1", 40, -1),
        ("1/(1 + exp(-x)) - 1", 2000, -1),
        ("exp(-x^2)", 1e25, 1),
        ("cosh(x) - sinh(x)", 300, 1),
        ("x^3 - x", 1, 0),
        ("x - 0.3", 0.3, 0),
        ("sqrt(x) + x^0.3 + cbrt(x) + hypot(x, x) + sin(x) + besselj(1, x)", 0, 0),
        ("sin(pi*x)", 1, None),
        ("x^2 - 0.6*x + 0.09", 0.3, None),
        ("2 + sin(1/x)", 0, None),
        ("x*log(x)", 0, None),
        ("1 + sqrt(x)", -1, None),
    ],
)
def test_signs(text, x, sign):
    assert sign_at(parse(text), {"x": x}) == sign


def test_a_typed_coordinate_has_no_sign_within_its_rounding():
    assert sign_at(parse("sin(x)"), {"x": math.pi}) == 1
    assert sign_at(parse("sin(x)"), {"x": math.pi}, rounded=True) is None


@pytest.mark.parametrize(
    ("text", "bounds"),
    [
        ("sqrt(1 - x^2)", (-1, 1)),
        ("sqrt(0.09 - x^2) + acos(x/0.3)", (-0.3, 0.3)),
        ("sqrt(sin(x))", (0, math.pi)),
        ("sqrt(x^2 - 2*x + 1)", (0, 3)),
        ("sqrt(x^2 - x^4)", (-1, 1)),
        ("sqrt(x*x + y*y) + abs(x - y) + cbrt(x)", (-1, 1)),
        ("1/(x^2 - 2*x*y + y^2 + 0.01)", (-1, 1)),
        ("1/(1 + exp(-x))", (-1e4, 1e4)),
        ("gamma(x) + atan2(y, x) + x^y", (1e-3, 30)),
        ("lambertw(x)", (-1 / math.e, 1)),
    ],
)
def test_continuous_functions_are_proved_so(text, bounds):
    assert find_discontinuity(parse(text), {"x": bounds, "y": bounds}) is None


@pytest.mark.parametrize(
    ("text", "bounds", "near"),
    [
        ("sin(x)^2/sin(x)^3", (1, 4), math.pi),
        ("abs(x^2 - 2)/(x^2 - 2)", (1, 2), 2**0.5),
        ("0*x + atan(1/(x - 0.3))", (0, 1), 0.3),
        ("sqrt((x - 0.3)^2 - 1e-14)", (-1, 1), 0.3),
        ("sqrt(abs(x) - 1)", (-1, 1e20), 0),
        ("sqrt(x^2 - 1e-200)", (-1, 2), 0),
        ("1/((x - 0.3)^2 + (y - 0.7)^2)", (-1, 1), 0.3),
        ("gamma(x)", (-2.5, -1.5), -2),
        ("sign(x - 1e-7)", (-1e9, 1e9), 0),
    ],
)
def test_discontinuities_are_found(text, bounds, near):
    point = find_discontinuity(parse(text), {"x": bounds, "y": bounds})
    assert point["x"] == pytest.approx(near, abs=1 if "abs(x) - 1" in text else 1e-6)


def test_gaps():
    box = {"x": (np.array([-2.0, -1, 1]), np.array([-1.0, 1, 2]))}
    assert nowhere_defined(parse("x + log(x)"), box).tolist() == [True, False, False]


@pytest.mark.parametrize(
    ("text", "bounds", "expected"),
    [
        ("tan(x) - 2x/(x^2 - 1)", (0, 5), [("pole", 1), ("pole", math.pi / 2), ("pole", 3 * math.pi / 2)]),
        ("min(x, 1 - x)", (0, 1), [("kink", 0.5)]),
        ("sin(x)/x", (-1e300, 1e300), [("pole", 0)]),
        ("1/sqrt(x) + log(2/sqrt(x) + 1)", (0, 1), [("pole", 0)]),
        ("sqrt(1 - x^2)", (-1, 2), [("edge", 1), ("gap", 2)]),
        ("log(x)", (-1, 1), [("gap", 0), ("pole", 0)]),
        ("abs(abs(x) - 1) + sign(x - 0.3)", (-2, 2), [("kink", -1), ("kink", 0), ("jump", 0.3), ("kink", 1)]),
        ("1/(x^2 - 0.6x + 0.09)", (0, 1), [("pole", 0.3)]),
        ("x/max(x, 0)", (-1, 1), [("gap", 0), ("pole", 0)]),
        ("gamma(x)", (-1.5, 9), [("pole", -1), ("pole", 0)]),
        ("atan2(sin(x), cos(x))", (1, 4), [("jump", math.pi)]),
        ("max(x, abs(x))", (1, 2), []),
        ("1/abs(x) + sign(abs(x - 1))", (-1, 2), [("pole", 0), ("jump", 1)]),
        ("x^3", (0, 1), []),
    ],
)
def test_breaks(text, bounds, expected):
    found = split_domain(parse(text), "x", bounds).breaks
    assert [each.kind for each in found] == [kind for kind, _ in expected]
    assert [each.high for each in found] == pytest.approx([place for _, place in expected], abs=1e-7)


def check_partition(function, bounds):
    pieces, breaks = split_domain(function, "x", bounds)
    parts = sorted([*(piece.bounds for piece in pieces), *(each[:2] for each in breaks)])
    assert (parts[0][0], parts[-1][1]) == bounds
    assert all(left[1] == right[0] for left, right in pairwise(parts))
    for piece in pieces[:: 1 + len(pieces) // 10]:
        point = {"x": np.linspace(*piece.bounds, 9)[1:-1]}
        whole, resolved = function.value(point), piece.function.value(point)
        assert np.allclose(whole, resolved, rtol=1e-9, equal_nan=True)
    for gap in (each for each in breaks if each.kind == "gap"):
        assert not ball_at(function, {"x": arb(gap.low / 2 + gap.high / 2)}).is_finite()
    return pieces, breaks


@settings(max_examples=60)
@given(formulas("x"))
def test_pieces_and_breaks_cover_the_domain(text):
    check_partition(parsed_or_skipped(text), (-1.3, 2.9))


def test_endless_poles_are_left_unresolved():
    pieces, breaks = check_partition(parse("tan(1/x)"), (0.0, 1.0))
    assert any(each.kind == "unresolved" for each in breaks)
    assert not any(
        low < 1 / ((k + 0.5) * math.pi) < high for (low, high), _ in pieces for k in range(0, 999, 7)
    )
    assert pieces[-1].bounds == pytest.approx((2 / math.pi, 1))
