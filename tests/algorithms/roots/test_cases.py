"""Root questions that people bring, or that have been answered wrongly, with their right answers."""

import json

import numpy as np
import pytest
from benchmarks.roots import aps_cases
from click.testing import CliRunner
from scipy.special import jn_zeros

import qnewton
from qnewton.cli.main import main
from qnewton.problems.parser import parse

SPIKE = "cosh(x)-sinh(x)+0.5-2*exp(-1e10*(x-0.13)^2)"
WELL = "32*x^6-48*x^4+18*x^2+y^2+0.3-0.5*exp(-1e5*((x-0.03)^2+(y-0.07)^2))"
COLEBROOK = "1/sqrt(f) + 2*log10(2.51/(331428*sqrt(f)) + 0.0002/(3.71*0.26))"


def through_the_command(tmp_path, **problem):
    (tmp_path / "problem.json").write_text(json.dumps(problem))
    ran = CliRunner().invoke(main, ["run", str(tmp_path / "problem.json"), "--seed", "1", "--json"])
    assert ran.exit_code == 0, ran.output
    return json.loads(ran.stdout)


@pytest.mark.parametrize(
    ("function", "domain", "verdict"),
    [
        (WELL, {"x": [-1, 1], "y": [-1, 1]}, "root"),
        (SPIKE, {"x": [0, 14]}, "root"),
        ("1-2*exp(-x^2)", {"x": [-1e25, 2e25]}, "root"),
        ("abs(x^2-2)/(x^2-2)", {"x": [1, 2]}, "no_root"),
        ("sin(x)^2/sin(x)^3", {"x": [1, 4]}, "no_root"),
    ],
)
def test_verdicts(tmp_path, function, domain, verdict):
    assert through_the_command(tmp_path, kind="roots", function=function, domain=domain)["verdict"] == verdict


@pytest.mark.parametrize(
    ("function", "domain", "roots"),
    [
        (SPIKE, {"x": [0, 14]}, [0.12999389720663487, 0.13000610285708317]),
        ("1/(1+exp(-x))-1", {"x": [30, 40]}, []),
        ("x^3-x", {"x": [-1e10, 1e10]}, [-1, 0, 1]),
        ("besselj(0, x)", {"x": [0, 12]}, list(jn_zeros(0, 4))),
        ("min(p, 1 - p)", {"p": [0, 1]}, [0, 1]),
        (
            "tan(x) = 2x/(x^2-1)",
            {"x": [0, 10]},
            [0, 1.3065423741888063, 3.6731944063042516, 6.584620042564173, 9.63168463569187],
        ),
        (COLEBROOK, {"f": [0, 1]}, [0.019480547004386648]),
    ],
)
def test_isolation(tmp_path, function, domain, roots):
    result = through_the_command(tmp_path, kind="roots", function=function, domain=domain, isolate=True)
    assert [x for root in result["roots"] for x in root["point"].values()] == pytest.approx(roots, rel=1e-10)
    assert result["inconclusive"] == []


@pytest.mark.parametrize(
    ("paths", "domain", "verdict"),
    [
        (["y = 1/x", "x = 0"], {"x": [-10, 10], "y": [-10, 10]}, "clear"),
        ([f"y = {SPIKE}", "y = 0"], {"x": [0, 14], "y": [-1, 2]}, "collision"),
    ],
)
def test_collisions(tmp_path, paths, domain, verdict):
    [pair] = through_the_command(tmp_path, kind="collision", paths=paths, domain=domain)["pairs"]
    assert pair["verdict"] == verdict


@pytest.mark.parametrize("case", aps_cases(), ids=lambda case: case["ID"])
def test_the_families_of_alefeld_potra_and_shi(case):
    low, high = case["bracket"]
    for x in [*np.linspace(low, high, 8), case["root"] + 3e-5]:
        expected = case["f"](x, *case["args"])
        assert parse(case["formula"]).value({"x": x}) == pytest.approx(expected, rel=1e-8, abs=1e-300)
    result = qnewton.roots(case["formula"], {"x": (low, high)}, isolate=True, seed=1, backend="model")
    assert [root["point"]["x"] for root in result.roots] == pytest.approx([case["root"]], rel=1e-12)
    assert result.inconclusive == []
