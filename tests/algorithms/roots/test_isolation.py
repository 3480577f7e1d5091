import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import scramble_counts

import qnewton
from qnewton.problems.parser import parse

CUBIC = "x*(x - 0.5)*(x + 0.7)"


def isolate(function, low=-1, high=1, **options):
    result = qnewton.roots(function, {"x": (low, high)}, **{"isolate": True, "seed": 1} | options)
    json.dumps(dict(result), allow_nan=False)
    for root in result.roots:
        (left, right), f = root["bracket"], parse(function)
        assert low <= left <= root["point"]["x"] <= right <= high
        assert left == right or f.value({"x": left}) * f.value({"x": right}) < 0
        assert root["value"] == f.value(root["point"])
    return result


def found(result):
    return [root["point"]["x"] for root in result.roots]


@pytest.mark.parametrize(
    ("function", "low", "high", "roots"),
    [
        (CUBIC, -1, 1, [-0.7, 0, 0.5]),
        ("2*x^6 - 3*x^4 + 9/8*x^2 - 1/16", -1, 1, np.cos(np.pi * np.arange(5.5, 0, -1) / 6)),
        ("(x - 0.3)*(x - 0.300001)", -1, 1, [0.3, 0.300001]),
        ("(x - 0.3)*(x - 0.3001)*(x - 0.3002)", -1, 1, [0.3, 0.3001, 0.3002]),
        ("x^2 - 1", -1, 1, [-1, 1]),
        ("sin(x)", 0, 20 * np.pi, np.pi * np.arange(21)),
        ("exp(x) - 2", 0, 40, [np.log(2)]),
        ("x^3", -1, 2, [0]),
        ("x - 1000000.25", 1e6, 1e6 + 1, [1000000.25]),
        ("x^2 + 1e-6", -1, 1, []),
        ("x^3 - 3*x^2 + 3*x - 1", 0, 3, [1]),
        ("sin(pi*x)", -2, 2, [-2, -1, 0, 1, 2]),
        ("x*exp(-x)", -1, 900, [0]),
    ],
)
def test_every_root_is_found_once(function, low, high, roots):
    result = isolate(function, low, high, backend="aer" if function == CUBIC else "model")
    assert found(result) == pytest.approx(list(roots), rel=1e-14, abs=1e-12)
    assert result.inconclusive == [] and result.answered
    assert result.verdict == ("root" if len(roots) else "no_root")


@pytest.mark.parametrize("options", [{"grid": "uniform"}, {"grid_qubits": 2}, {"shots": 2000}])
def test_other_settings(options):
    result = isolate(CUBIC, **options)
    assert found(result) == pytest.approx([-0.7, 0, 0.5], abs=1e-12)
    assert result.inconclusive == []


@settings(max_examples=6)
@given(st.sets(st.integers(-100, 100), min_size=1, max_size=5))
def test_any_simple_roots(hundredths):
    roots = sorted(each / 100 for each in hundredths)
    result = isolate("*".join(f"(x - ({root}))" for root in roots), backend="model")
    assert found(result) == pytest.approx(roots, abs=1e-12)


@pytest.mark.parametrize(
    ("function", "roots"), [("(x - 0.3)^2*(x + 0.5)", [-0.5]), ("x^2 - 0.6*x + 0.09", [])]
)
def test_a_double_root_stays_inconclusive(function, roots):
    result = isolate(function, backend="model")
    [(low, high)] = result.inconclusive
    assert low < 0.3 < high < low + 1e-6
    assert found(result) == pytest.approx(roots)
    assert result.answered == bool(roots)


def test_a_sign_change_that_rounding_blurs_may_hide_more_roots():
    result = isolate("x^3 - 0.9*x^2 + 0.27*x - 0.027", backend="model")
    [(low, high)], [root] = result.inconclusive, result.roots
    assert low < 0.3 < high < low + 1e-3
    assert abs(root["point"]["x"] - 0.3) <= root["error_estimate"]


def test_roots_are_polished_in_shared_rounds():
    one, many = (isolate("sin(x)", 1, high, backend="model") for high in (4, 26))
    assert len(many.roots) == 8 and many.total_rounds <= 2 * one.total_rounds + 2


def test_what_cannot_be_decided_ends_at_once():
    for result in (isolate("x - x"), isolate(CUBIC, shots=3)):
        assert (result.roots, result.inconclusive, result.circuits) == ([], [[-1, 1]], 1)


def test_scrambled_counts_find_nothing(monkeypatch):
    scramble_counts(monkeypatch)
    result = isolate(CUBIC)
    assert not result.answered and result.roots == []
    assert "contradict" in result.message
