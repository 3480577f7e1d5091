# ruff: noqa: RUF001
import math
import subprocess
import sys

import pytest
import sympy
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from qnewton import InputError, LimitError
from qnewton.kinds import kind_of, make_problem
from qnewton.problems import limits
from qnewton.problems.functions import FUNCTIONS
from qnewton.problems.parser import parse
from qnewton.problems.printer import printer_for, to_text

x, y = 0.7, 1.9
sin, cos, exp, sqrt, pi, e = math.sin, math.cos, math.exp, math.sqrt, math.pi, math.e

CLEAR = {
    "2x": 2 * x,
    "2 x y": 2 * x * y,
    "2x^2": 2 * x**2,
    "-x^2": -(x**2),
    "-2x**2": -2 * x**2,
    "(x-1)(x+1)": x * x - 1,
    "x(x+1)": x * (x + 1),
    "2[x + {y - 1}]": 2 * (x + y - 1),
    "xy^2": x * y**2,
    "3x^2y^3": 3 * x**2 * y**3,
    "x²y³": x**2 * y**3,
    "x⁻¹ + x¹⁰": 1 / x + x**10,
    "e⁻ˣ": exp(-x),
    "xe^x": x * exp(x),
    "e^x(x+1)": exp(x) * (x + 1),
    "e^{-2x}": exp(-2 * x),
    "e^x sin x": exp(x) * sin(x),
    "x − 2·y – 3⋅x × y ÷ 4": x - 2 * y - 3 * x * y / 4,
    "（ｘ＋２）＊𝑦": (x + 2) * y,
    "x\xa0+\u200by;": x + y,
    "x == y + 1": x - y - 1,
    "1.5E-03x": 0.0015 * x,
    "1.5e−3 + 1.5×10⁻³x": 0.0015 + 0.0015 * x,
    "2e3x": 2000 * x,
    "2e - 3x": 2 * e - 3 * x,
    "2e-x": 2 * e - x,
    "2/3*x": 2 * x / 3,
    "1/2 x": x / 2,
    "½x": x / 2,
    "2x/3": 2 * x / 3,
    "x^1/2": x / 2,
    "0,5x = 1,25": 0.5 * x - 1.25,
    "x.^2 .* y": x**2 * y,
    "sin x + 1": sin(x) + 1,
    "sin 2πx": sin(2 * pi * x),
    "2 sin x cos y": 2 * sin(x) * cos(y),
    "sin x * y": sin(x) * y,
    "sinx + xcos(y)": sin(x) + x * cos(y),
    "sin²x + cos^2(y) + sin(x)^3": sin(x) ** 2 + cos(y) ** 2 + sin(x) ** 3,
    "Sin(PI x) + np.exp(y)": sin(pi * x) + exp(y),
    "sec x + cot(y)": 1 / cos(x) + cos(y) / sin(y),
    "log₂(x) + log_10(y) + ln|x - y|": math.log2(x) + math.log10(y) + math.log(y - x),
    "2√x/3 + √(x+1)y + ∛y + √2 x": 2 * sqrt(x) / 3 + sqrt(x + 1) * y + y ** (1 / 3) + sqrt(2) * x,
    "2|x - y| + |x||y|": 2 * (y - x) + x * y,
    "||x - 3| - 4|": 1.7,
    "|x|y + |y|": x * y + y,
}


def understood(problem):
    return kind_of(problem).understood(problem, printer_for(problem))


@pytest.mark.parametrize("text", CLEAR)
def test_clear_forms(text):
    parsed = parse(text, ["x", "y"])
    assert parsed.value({"x": x, "y": y}) == pytest.approx(CLEAR[text], rel=1e-13)
    assert parse(to_text(parsed), ["x", "y"]) == parsed


@pytest.mark.parametrize(
    ("text", "column", "fix"),
    [
        ("1/2x", 4, "a/(b*c) or (a/b)*c"),
        ("1/xy", 4, "a/(b*c)"),
        ("x/2(y+1)", 4, "a/(b*c)"),
        ("1/x y", 5, "a/(b*c)"),
        ("e^2x", 4, "a^(b*c) or a^b*c"),
        ("e^-xy", 5, "a^(b*c)"),
        ("x²^3", 3, "Add brackets"),
        ("x2 + 1", 1, "x^2 or 2*x"),
        ("(x+1)2", 6, "Write * or ^"),
        ("1 000x", 3, "operator is missing"),
        ("1½x", 2, "operator is missing"),
        ("x(1) + y", 2, "index"),
        ("x - 1\ny - 2", 7, "line break"),
        ("x = 1,000", 6, "1.000 for a decimal"),
        ("x-1,2y-3", 4, "comma is unclear"),
        ("exp(x, 2)", 1, "one argument"),
        ("sin x/2", 6, "Write sin(...)"),
        ("sin x^2", 6, "Write sin(...)"),
        ("sin x y", 7, "Write sin(...)"),
        ("sin^-1(x)", 4, "name the inverse"),
        ("sin⁻¹x", 4, "name the inverse"),
        ("√2x", 3, "Write sqrt(...)"),
        ("|2|x+1|-1|", 7, "abs(...)"),
        ("|x + 1", 7, "'|' is missing"),
        ("(x + 1]", 7, "unexpected ']'"),
        ("1 + sqr(x)", 5, "Did you mean 'sqrt'?"),
        ("sine(x)", 1, "Did you mean 'sin'?"),
        ("X + y", 1, "Did you mean 'x'?"),
        ("x + 2i", 6, "imaginary"),
        ("f(x) = x^2", 1, "what follows"),
        ("x ≤ 1", 3, "domain"),
        (r"\sin x", 1, "LaTeX"),
        ("x + 1e-999", 5, "too small"),
        ("x² + ²", 6, "expected a number"),
    ],
)
def test_unclear_forms_are_refused_at_their_column(text, column, fix):
    with pytest.raises(InputError) as caught:
        parse(text, ["x", "y"])
    message, _, caret = str(caught.value).split("\n")
    assert f"column {column}:" in message
    assert fix in message
    assert caret.index("^") == column + 1


@pytest.mark.parametrize(
    ("text", "unknowns", "echo"),
    [
        ("2lambda + gamma(S + 1)", ["lambda", "gamma", "S"], "2*lambda + gamma*(S + 1)"),
        ("αβ² + alpha", ["α", "β"], "α*β^2 + α"),
        ("2λ + Δ", ["lambda", "Delta"], "2*lambda + Delta"),
        ("\xb5 + ϕ", ["\u03bc", "φ"], "\u03bc + φ"),
        ("x₁x₂ + x_1", ["x1", "x2"], "x1*x2 + x1"),
        ("x1 + x_1", ["x₁", "x_1"], "x₁ + x_1"),
        ("e\u0301 + 1", ["\xe9"], "\xe9 + 1"),
        ("xy + x y", ["x", "y", "xy"], "xy + x*y"),
        ("2e + exp(1) + 1e-020", ["e"], "2*e + 2.718281828459045 + 1e-020"),
        ("π + 4atan(1)", ["pi"], "pi + 3.141592653589793"),
        ("sin + sin(sin)", ["sin"], "sin + sin(sin)"),
        ("x^2 + y = 1/3", None, "x^2 + y - 1/3"),
        ("x(x + 1) = 0", None, "x*(x + 1)"),
        ("2πx = -(x+1)/y/2", ["x", "y"], "2*pi*x - -(x + 1)/(y*2)"),
    ],
)
def test_names_and_their_echo(text, unknowns, echo):
    parsed = parse(text, unknowns)
    assert to_text(parsed) == echo
    assert parse(to_text(parsed), unknowns) == parsed


@pytest.mark.parametrize(
    ("text", "unknowns", "fix"),
    [
        ("2e+1", ["e"], r"2\*e\+1 or 2e\+01"),
        ("3e1", ["e1"], r"3\*e1 or 3e\+01"),
        ("abc", ["a", "ab", "bc", "c"], "could be"),
        ("sinhx", ["h", "x"], "could be"),
        ("thetta", ["theta"], "Did you mean 'theta'"),
    ],
)
def test_names_that_make_a_form_unclear(text, unknowns, fix):
    with pytest.raises(InputError, match=fix):
        parse(text, unknowns)


def test_tables_share_their_spelling_of_names():
    keys = {"kind": "system", "equations": ["μ x₁ = 1", "2x1 = μ"], "start": {"\xb5": 1, "x₁": "π/4"}}
    problem = make_problem(keys | {"domain": {"\u03bc": [0, 2], "x1": [0, "2pi"]}})
    assert problem.start == {"\xb5": 1, "x₁": pi / 4}
    assert problem.domain == {"\xb5": (0, 2), "x₁": (0, 2 * pi)}
    assert understood(problem) == {"equations": ["\xb5*x₁ - 1", "2*x₁ - \xb5"]}
    with pytest.raises(InputError, match="twice"):
        make_problem(keys | {"start": {"x1": 1, "x₁": 2}})


def test_echo_of_a_function():
    assert understood(make_problem({"kind": "roots", "function": "2x²=e", "domain": {"x": [0, 2]}})) == {
        "function": "2*x^2 - e"
    }


formulas = st.recursive(
    st.sampled_from(["x", "y", "e", "x", "1", "2", "pi", "0.3", "(1/3)", "1e-020", "1e+022"]),
    lambda inner: st.one_of(
        st.builds("{}{}{}".format, inner, st.sampled_from([" + ", " - ", "*", "/", "**"]), inner),
        st.builds("({})".format, inner),
        st.builds("-{}".format, inner),
        st.builds("{}({})".format, st.sampled_from(["sin", "exp", "atan"]), inner),
    ),
    max_leaves=8,
)


@settings(max_examples=200)
@given(formulas, st.sampled_from([["x", "y"], ["x", "y", "e"]]))
def test_printing_round_trips_and_precedence_is_pythons(text, unknowns):
    try:
        parsed = parse(text, unknowns)
    except InputError:
        assume(False)
    assert parse(to_text(parsed, unknowns), unknowns) == parsed
    point = {"x": x, "y": y, "e": e}
    try:
        expected = eval(text, {**vars(math), **point}) if text.count("**") < 3 else None
    except (ArithmeticError, TypeError, ValueError):
        return
    if isinstance(expected, float) and abs(expected) < 1e9 and "1e" not in text:
        assert parsed.value(point) == pytest.approx(expected, rel=1e-6, abs=1e-6)


PIECES = [*"xye+-*/^()[]|=.,;10 ²⁻ˣ₁√½π\n\x01\x1b", *FUNCTIONS, "sec", "**", "1e5"]


@settings(max_examples=250)
@given(st.text(max_size=12) | st.lists(st.sampled_from(PIECES), max_size=9).map("".join), st.booleans())
@example("x⁽", True)
@example("₀", False)
@example("x™", False)
def test_any_text_round_trips_or_is_refused(text, is_declared):
    unknowns = ["x", "y"] if is_declared else None
    try:
        parsed = parse(text, unknowns)
    except InputError as error:
        assert "column" in str(error)
        assert str(error).replace("\n", "").isprintable()
    else:
        assert parse(to_text(parsed), unknowns or parsed.symbols()) == parsed


def test_input_at_the_limits_can_be_used():
    horner = "(" * limits.MAX_NESTING + "x" + "*x - 1)" * limits.MAX_NESTING
    tall = "1 - x/sin(" * 49 + "x" + ")" * 49
    for text in (horner, tall, "-" * 50_000 + "x", "+".join("x" * limits.MAX_TERMS), "x^10000"):
        parsed = parse(text)
        assert parse(to_text(parsed)) == parsed
        assert parsed.linearise({"x": 0.5})[0] == parsed.with_rounding({"x": 0.5})[0]
    with pytest.raises(LimitError, match="operations nest"):
        parse("1 - x/sin(" * 60 + "x" + ")" * 60)


def test_sympy_input():
    a, e_, long = sympy.symbols("α e lambda")
    equations = [
        sympy.Eq(a**2 / 3 + sympy.E * e_, sympy.pi),
        sympy.Abs(long) ** -2 - 1.2345678901234567e-20 * a,
    ]
    start = {a: sympy.Rational(1, 2), e_: sympy.sqrt(2), long: 3}
    for given_as in (equations, sympy.Matrix([equations[0].lhs - equations[0].rhs, equations[1]])):
        problem = make_problem({"kind": "system", "equations": given_as, "start": start})
        assert problem.start == {"α": 0.5, "e": sqrt(2), "lambda": 3}
        values = [each.value({"α": 1e20, "e": 1e40, "lambda": 2}) for each in problem.equations]
        assert values == pytest.approx([1e40 / 3 + e * 1e40, 0.25 - 1.2345678901234567], rel=1e-15)
    assert parse(sympy.Poly(a**2 - 2)) == parse("α^2 - 2")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x + e", "'e' has no start"),
        ("xx", "'xx' has no start"),
        ("Eq(x, x)", "True"),
        ("x(2*x)", "undefined"),
    ],
)
def test_sympy_input_is_never_reinterpreted(text, message):
    expression = sympy.Function("x")(sympy.Symbol("x")) if text[1] == "(" else sympy.sympify(text)
    with pytest.raises(InputError, match=message):
        parse(expression, ["x"])


def test_sympy_and_numpy_load_only_when_needed():
    code = (
        "import sys, qnewton.errors; assert 'numpy' not in sys.modules;"
        "import qnewton.problems.parser as p; p.parse('2x'); assert 'sympy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
