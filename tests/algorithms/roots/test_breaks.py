"""Root questions across poles, kinks, jumps and gaps."""

import json
import math

import pytest

import qnewton


def ask(function, low, high, **options):
    result = qnewton.roots(function, {"x": (low, high)}, **{"seed": 1, "backend": "model"} | options)
    json.dumps(dict(result), allow_nan=False)
    return result


CASES = [
    ("tan(x) = x", 1, 8, [4.493409457909064, 7.725251836937707], ["pole"] * 3),
    ("1/x", -1, 1, [], ["pole"]),
    ("1/(x - 0.3) + 1/(x + 0.4)", -1, 1, [-0.05], ["pole"] * 2),
    ("1 + 1e-9/(x - 0.3)", -1, 1, [0.3 - 1e-9], ["pole"]),
    ("sin(x)/x", -4, 4, [-math.pi, math.pi], ["undefined"]),
    ("(1 - cos(x))/x^2", -2, 3, [], ["undefined"]),
    ("(x^2 - 1)/(x - 1)", -3, 3, [-1], ["undefined"]),
    ("x*log(x)", 0, 2, [1], ["undefined"]),
    ("log(x) + 3", -1, 1, [math.exp(-3)], ["gap"]),
    ("sqrt(x^2 - 1) - 1", -2, 2, [-(2**0.5), 2**0.5], ["gap"]),
    ("abs(x - 0.3) - 0.2", -1, 1, [0.1, 0.5], []),
    ("sign(x - 0.3) + x/10", -1, 1, [], ["jump"]),
    ("atan(1/(x - 0.3)) + x/10", -1, 1, [], ["undefined"]),
    ("sign(x) - 2*x + 0.5", -1, 1, [-0.25, 0.75], ["jump"]),
    ("cot(x)", 1, 4, [math.pi / 2], ["pole"]),
    ("x/(2*tan(x)^3)", 1, 2, [math.pi / 2], []),
    ("x*log2(x) + (1 - x)*log2(1 - x) + 1.5", 0, 1, [], ["undefined"] * 2),
    ("x*log(x/2) + x^2*log(abs(x)) + 2", -1, 1, [], ["gap"]),
    ("(1 + 1/x)^x - 2", 0, 9, [1], ["undefined"]),
    ("x^x - 4", 0, 3, [2], ["undefined"]),
    ("atan2(sin(x), cos(x))", 1, 7, [2 * math.pi], ["jump"]),
    ("gamma(x) - 1", -0.5, 3, [1, 2], ["pole"]),
]


@pytest.mark.parametrize(("function", "low", "high", "roots", "kinds"), CASES)
def test_isolation_and_detection(function, low, high, roots, kinds):
    result = ask(function, low, high, isolate=True)
    assert [root["point"]["x"] for root in result.roots] == pytest.approx(roots, rel=1e-12)
    assert result.inconclusive == []
    listed = [each["kind"] for each in result.excluded]
    assert [kind for kind in listed if kind in kinds] == kinds and bool(listed) == bool(kinds)

    detected = ask(function, low, high)
    assert detected.verdict == ("root" if roots else "no_root") and detected.classical_evaluations <= 8
    if roots:
        left, right = sorted(witness["point"]["x"] for witness in detected.witnesses)
        assert any(left < root < right for root in roots)
        assert not any(left < each["part"][0] < right for each in detected.excluded)


@pytest.mark.parametrize(
    ("function", "roots"),
    [
        ("abs(x)", [0]),
        ("abs(x^2 - 2)", [-(2**0.5), 2**0.5]),
        ("sqrt(2 - x^2)", [-(2**0.5), 2**0.5]),
        ("sqrt(x) + x", [0]),
        ("sign(x)", [0]),
        ("max(x, 3*x)", [0]),
    ],
)
def test_a_root_at_the_break_itself(function, roots):
    result = ask(function, -2, 3, isolate=True)
    assert [root["point"]["x"] for root in result.roots] == pytest.approx(roots, rel=1e-13)
    assert result.inconclusive == []
    assert ask(function, -2, 3).verdict != "no_root"


@pytest.mark.parametrize("isolate", [False, True])
@pytest.mark.parametrize(
    "function",
    ["1 + 1e-30/(x - 0.3)", "max(x, 0)", "1 - 1e-200/sqrt(x)", "1 + log(x)/1000", "x*log(x) + 1e-305"],
)
def test_roots_that_no_double_can_bracket_are_not_ruled_out(function, isolate):
    assert ask(function, -1, 1, isolate=isolate).verdict != "no_root"


def test_a_function_that_is_defined_nowhere_is_refused():
    with pytest.raises(qnewton.InputError, match="undefined"):
        ask("log(x)", -2, -1)


def test_a_break_that_stays_in_doubt_is_not_chased():
    result = ask("x*gamma(x) - 2", 0, 3, isolate=True)
    [(low, high)] = result.inconclusive
    assert [root["point"]["x"] for root in result.roots] == pytest.approx([2]) and low == 0 < high < 1e-9
    assert "f breaks there" in result.message and result.total_shots < 1e5


def test_roots_a_few_doubles_apart_are_told_apart_or_doubted():
    result = ask("sin(x)", 1e15, 1e15 + 10, isolate=True)
    assert (len(result.roots), result.inconclusive) == (3, [])
    [(low, high)] = ask("sin(x) + (x - 1e15)/10", 0, 2e15, isolate=True).inconclusive
    assert low < 1e15 - 10 and high > 1e15 + 10
