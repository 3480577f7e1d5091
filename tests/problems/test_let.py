import json
import math
import time

import pytest
import sympy
from click.testing import CliRunner
from formulas import formulas, parsed_or_skipped
from hypothesis import given, settings
from hypothesis import strategies as st

from qnewton import InputError, LimitError
from qnewton.cli.main import main
from qnewton.problems.arrays import as_array
from qnewton.runs.loading import load


def system(equation, let, **start):
    return load({"kind": "system", "equations": equation, "start": start or {"x": 1}, "let": let}, {})


@given(formulas("x"), formulas("x", "u"), formulas("x", "u", "v"), st.booleans())
def test_names_mean_what_they_would_written_out(u, v, equation, is_reversed):
    def written_out(text):
        return text.replace("v", f"({v})").replace("u", f"({u})")

    parsed_or_skipped(written_out("u + v"))
    expected = parsed_or_skipped(written_out(f"x + {equation}"))
    let = {"v": v, "u": u} if is_reversed else {"u": u, "v": v}
    assert system(f"x + {equation}", let).equations == (expected,)


def test_a_shared_expression_is_evaluated_once():
    let = {"a0": "x"} | {f"a{n + 1}": f"sin(a{n})*cos(a{n})" for n in range(12)}
    assert len(system("a12", let).equations[0].steps) == 1 + 3 * 12


def test_names_serve_every_kind_and_every_number():
    let = {"k": 2, "L": "k*pi", "g": "sin(x/k)"}
    roots = load({"kind": "roots", "function": "g", "domain": {"x": ["-L", "L"]}, "let": let}, {})
    assert roots.domain == {"x": (-2 * math.pi, 2 * math.pi)}
    assert list(load({"kind": "roots", "function": "g", "points": [1, 2], "let": let}, {}).domain) == ["x"]
    linear = load({"kind": "linear", "matrix": [["2k", "k*1j"], [0, 1]]}, {"let": {"k": 3}})
    assert as_array("matrix", linear.source["matrix"]).tolist() == [[6, 3j], [0, 1]]
    chain = {"kind": "dynamics", "stiffness": ["k"], "position": [1], "time": "3k", "time_steps": "k^3"}
    dynamics = load(chain | {"let": {"k": 2}}, {})
    assert (dynamics.stiffness.tolist(), dynamics.time, dynamics.time_steps) == ([2], 6, 8)


def test_settings_join_the_table_and_stored_problems_keep_it():
    keys = {"kind": "system", "equations": "x = a*b", "start": {"x": 0}, "let": {"a": 2, "b": "a + 1"}}
    source = json.loads(json.dumps(load(keys, {"let": {"a": 5}}).source))
    assert load(source, {}).equations[0].value({"x": 0}) == -30


def test_a_constant_e_leaves_exponents_alone():
    problem = system("x = 1e-3*e + 2.5E+1*E", {"e": "1.6e-19", "E": 2})
    assert problem.equations[0].value({"x": 50}) == pytest.approx(-1.6e-22, abs=1e-14)
    with pytest.raises(InputError, match="unclear"):
        system("x = 2e-1", {"e": 0.3})


def test_a_setting_below_the_table_draws_a_warning():
    [warning] = system("x = eps", {"eps": 0.1, "tol": 1e-3}).warnings
    assert warning.startswith("tol is a name in let")


def test_sympy_names():
    x, a, b = sympy.symbols("x a b")
    assert system(a * x - b, {a: sympy.Rational(1, 2), b: a * x**2}).equations[0].value({"x": 3}) == -3


@pytest.mark.parametrize(
    ("equation", "let", "message"),
    [
        ("x - Re", {}, r"domain. If it is a constant, give its value in \[let\], or as --let Re=VALUE"),
        ("x", {"x": 1}, "both an unknown and a name"),
        ("x", {"unused": "2*q"}, "let unused: .*'q' has no start"),
        ("x + b", {"a": "1 +", "b": "2a"}, "^let a: "),
        ("x + a", {"a": "x = 2"}, "not for an equation"),
        ("f(x) = 1", {"f": "x^2"}, "f is no function"),
        ("x", {"f(x)": "x^2"}, "not functions"),
        ("x", {"a": [1]}, "finite real number"),
        ("x", [1], "let must give"),
    ],
)
def test_bad_tables(equation, let, message):
    with pytest.raises(InputError, match=message):
        system(equation, let)


@settings(max_examples=8)
@given(st.integers(1, 1000), st.booleans())
def test_cycles_are_refused(length, is_used):
    let = {f"a{n}": f"x + max(a{(n + 1) % length}, 2)" for n in range(length)}
    with pytest.raises(InputError, match=r"circle: a\d+ uses a\d+"):
        system("a0" if is_used else "x", let)


@settings(max_examples=8)
@given(
    st.integers(30, 1000), st.sampled_from(["A + A", "A*A", "max(A, A)", "sin(A)/A", "A^A"]), st.booleans()
)
def test_blow_up_is_refused_at_once(length, doubling, is_used):
    let = {"a0": "x"} | {f"a{n + 1}": doubling.replace("A", f"a{n}") for n in range(length)}
    start = time.process_time()
    with pytest.raises(LimitError):
        system(f"a{length}" if is_used else "x", let)
    assert time.process_time() - start < 2


def test_all_the_equations_count_towards_one_limit():
    let = {"a0": "x"} | {f"a{n + 1}": f"sin(a{n})*cos(a{n})" for n in range(12)}
    with pytest.raises(LimitError, match="in all"):
        system(["a12"] * 100, let)


def test_the_option():
    words = [
        "solve",
        "x^2 = c",
        "--let",
        "c=b^2",
        "--let",
        "b=3",
        "--start",
        "x=b/2",
        "--backend",
        "model",
        "--json",
    ]
    assert json.loads(CliRunner().invoke(main, words).stdout)["solution"]["x"] == pytest.approx(3)
