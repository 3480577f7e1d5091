import math
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from qnewton import InputError, LimitError
from qnewton.problems.monomials import expand
from qnewton.problems.parser import parse
from qnewton.problems.printer import to_text


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-x^2", -9),
        ("2^-x", 0.125),
        ("2**x**2", 512),
        ("12/x/2*5", 10),
        ("1 - x - 2 + --x", -1),
        ("x^2 = 2*x + 1", 2),
        ("1.5E-03*x + .5 + 2.", 2.5045),
        ("ln(e^x) + arctan(1)*4 - pi", 3),
        ("x^0", 1),
    ],
)
def test_precedence_and_notation(text, value):
    assert parse(text).value({"x": 3.0}) == pytest.approx(value)


def test_unknowns_take_precedence_over_constants():
    assert parse("e + lambda", ["e", "lambda"]).value({"e": 1, "lambda": 2}) == 3


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x +* 2", "column 4"),
        ("(x + 1", r"'\)' is missing"),
        ("x + 1)", "unexpected"),
        ("", "found the end"),
        ("x = 1 = 2", "unexpected '='"),
        ("sin + x", "is a function"),
        ("sine(x)", "not supported"),
        ("x + y", "'y' has no start or domain"),
        ("x/0", "divides by zero"),
        ("x^9^9^9", "too large"),
        ("x + log(-1)", "undefined"),
        ("(" * 5000 + "x" + ")" * 5000, "nest"),
        ("__import__('os').getcwd()", "not supported"),
        ("x.real", "unexpected"),
    ],
    ids=lambda text: text[:20],
)
def test_errors(text, message):
    with pytest.raises(InputError, match=message):
        parse(text, ["x"])


@given(st.lists(st.sampled_from([*"xy+-*/^()=.1e0 ", "sin", "**", "\x1b"]), max_size=12))
def test_any_text_parses_or_is_refused(pieces):
    try:
        expression = parse("".join(pieces), ["x", "y"])
    except InputError as error:
        assert "column" in str(error)
        assert "\x1b" not in str(error)
    else:
        assert expression.value({"x": 0.3, "y": 0.7}).shape == ()


def test_gradient():
    x, y = -1.5, 2.0
    _, gradient = parse("x^3*y/(1 + y) + y^x").linearise({"x": x, "y": y})
    assert gradient == pytest.approx([3 * x * x * y / 3 + y**x * math.log(y), x**3 / 9 + x * y ** (x - 1)])


def test_term_size_ignores_cancellation():
    assert parse("(x - 3)*(x + 1)/(x - 1) - sin(x)").term_size({"x": 3}) == pytest.approx(12 + math.sin(3))


def test_complex_numbers():
    function = parse("z^2 - (1 + 2j)*z/1j + sqrt(z)", ["z"], imaginary=True)
    assert function.value({"z": -4}) == pytest.approx(16 + 4 * (1 + 2j) / 1j + 2j)
    assert parse(to_text(function), ["z"], imaginary=True) == function
    assert parse("2i + I", ["i"], lone_unit=True).value({"i": 3}) == 6 + 1j
    with pytest.raises(InputError, match="written 1j"):
        parse("z - I", ["z"], imaginary=True)


def test_an_expression_can_be_pickled():
    function = parse("x*sin(x)")
    assert {function: 1}[pickle.loads(pickle.dumps(function))]


def test_expansion():
    terms = expand(parse("(x - y)*(x + y)/2 + (x + 1)^2"), {"x": {(0,): 1}, "y": {(1,): 2}})
    assert terms == {(0, 0): 1.5, (1, 1): -2, (0,): 2, (): 1}
    with pytest.raises(LimitError, match="terms"):
        expand(parse("(a + b + c + d + f + 1)^30"), {name: {(i,): 1} for i, name in enumerate("abcdf")})
