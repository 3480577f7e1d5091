import json
import pickle
import re

import pytest
from solved import PROBLEMS, solved

import qnewton
from qnewton.display.values import supported, text
from qnewton.kinds import report_of

STYLES = re.compile("\x1b\\[[0-9;]*m")


def lines_of(result):
    return [" ".join(line.split()) for line in repr(result).splitlines()]


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_narrow_terminal_shows_the_same_words_as_a_pipe(name):
    report = report_of(result := solved(name))
    piped, styled = report.text(), report.text(terminal_width=12)
    assert piped.splitlines()[0] == result.message
    assert piped.replace("\n", "").isprintable() and " \n" not in piped
    assert STYLES.search(styled)
    assert STYLES.sub("", styled).split() == piped.split()
    assert json.loads(json.dumps(dict(result))) == dict(result)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("roots", ["function x^3 - 2*x + 0.5", "verdict root"]),
        ("isolate", ["root f bracket", "x = 0.5 ", "inconclusive ["]),
        ("points", ["points 35 x 1 (x)", "witness f(x = 0"]),
        ("newton", ["equation y - (exp(x) - 1) = 0", "x 0.53727444", "iteration residual"]),
        ("diverging", ["iteration residual step_fraction shots"]),
        ("complex", ["matrix 2 x 2, complex", "x[0] 0.5-1j"]),
        ("springs", ["mass displacement", "0 2 ± ", "1 1 ± ", "energy "]),
        ("dynamics", ["time x[0] x[1] elastic energy", "0 1 0 "]),
        ("long chain", ["time x[0] x[1] x[2] x[3] ... elastic energy"]),
        ("lyapunov", ["derivative u' = -u", "derivative v' = -2*v", "exponent -"]),
        ("field", ["source x + 3*y", "x y solution", "-0.5 0.5 "]),
        ("collision", ["path 0 y - 1.9 = 0", "1 and 2 collision x = ", "0 and 1 clear"]),
    ],
)
def test_each_kind_has_its_own_layout(name, expected):
    lines = lines_of(solved(name))
    assert [start for start in expected if not any(line.startswith(start) for line in lines)] == []


def test_long_results_keep_both_ends_and_count_the_rest():
    keys = {
        "solution": [index + 0.5 for index in range(1000)],
        "error_estimate": [0.0] * 1000,
        "history": [],
        "understood": {"equations": ["x + " * 999]},
    }
    lines = lines_of(qnewton.Result({**solved("complex"), **keys}))
    assert {"x[0] 0.5", "... 980 more", "x[999] 999.5"} <= set(lines)
    assert len(lines) < 50 and max(map(len, lines)) < 400


def test_keys_with_no_layout_are_still_shown():
    keys = {"kind": "new", "energy": {"value": 1.5, "low": None, "high": 2.0}, "rows": [{"point": None}]}
    lines = lines_of(qnewton.Result({**solved("springs"), **keys}))
    assert {"energy 1.5 in [none, 2]", "rows[0] point = none"} <= set(lines)


def test_an_interval_has_the_digits_to_show_its_width():
    assert (
        text({"value": 1e6, "low": 1e6 - 0.002, "high": 1e6 + 0.003})
        == "1000000 in [999999.998, 1000000.003]"
    )


def test_text_is_never_markup():
    hostile = "[bold red]<script>:smile:[/nothing]\x1b[2J"
    result = qnewton.Result({**solved("newton"), "message": hostile, "record": hostile})
    for width in (None, 200):
        assert report_of(result).text(width).count(hostile.replace("\x1b", "\\x1b")) == 2
    html = result._repr_html_()
    assert html.count("&lt;script&gt;") == 2 and "<script>" not in html
    assert ">0.53727444" in html


def test_a_result_survives_pickling_with_its_picture():
    result = pickle.loads(pickle.dumps(solved("roots")))
    assert result == solved("roots") and "verdict" in dir(result)
    assert result.plot().axes[0].containers


@pytest.mark.parametrize(
    ("value", "error", "shown"),
    [
        (0.273139082153, 3e-4, "0.273 ± 0.0004"),
        (-141421.35623730952, 2e-2, "-141421.36 ± 0.02"),
        (1.00000312e-13, 4e-18, "1e-13 ± 4e-18"),
        (1.99999999998, 4e-11, "2 ± 6e-11"),
        (2**0.5, 3e-16, "1.414213562373095 ± 5e-16"),
        (6.02214e23, 1e19, "6.0221e+23 ± 1e+19"),
        (3e-7, 1e-5, "0 ± 1e-05"),
        ([0.51234, -1.00021], 0.002, "0.512-1j ± 0.002"),
        (0.273139082153, None, "0.273139"),
    ],
)
def test_a_value_has_only_the_digits_that_its_error_supports(value, error, shown):
    assert supported(value, error) == shown
