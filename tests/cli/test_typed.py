"""compile, estimate and draw take typed problems, and each command's help lists what affects it."""

import json

import pytest
from commands import qnewton
from support import ROOT

LINEAR = ROOT / "circuits" / "linear.toml"
TYPED = {
    'kind = "system"\nequations = ["-x^2 + y", "x + y = 1"]\nstart = {x = 1, y = 2}': (
        ["-x^2 + y", "x + y = 1", "--start", "x=1", "--start", "y=2"]
    ),
    'kind = "roots"\nfunction = "x^3 - x/2"\ndomain.x = [-1, 2]': ["x^3 - x/2", "--domain", "x=-1:2"],
    'kind = "roots"\nfunction = "x - 1"\npoints = "x.csv"': ["x - 1", "--points", "x.csv"],
}


@pytest.mark.parametrize("text", TYPED)
def test_a_typed_problem_gives_the_circuit_of_its_file(text, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "x.csv").write_text("0.5\n2\n")
    (tmp_path / "p.toml").write_text(text)
    for name, problem in (("file", ["p.toml"]), ("typed", TYPED[text])):
        assert qnewton("compile", *problem, "-o", f"{name}.qasm").exit_code == 0
    assert (tmp_path / "typed.qasm").read_text() == (tmp_path / "file.qasm").read_text()
    assert qnewton("draw", *TYPED[text]).stdout == qnewton("draw", "p.toml").stdout
    costs = json.loads(qnewton("estimate", *TYPED[text], "--json").stdout)
    assert costs["cx"] == json.loads((tmp_path / "file.qasm.json").read_text())["resources"]["cx"]


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        (["x^2 = 2"], "--start x=0.5"),
        ([], "one problem file"),
        ([LINEAR, "--start", "x=1"], "go with typed equations"),
        ([LINEAR, "--stag", "matrix"], "Did you mean '--stage'"),
        (["x", "y", "--domain", "x=0:1"], "one expression"),
    ],
)
def test_slips_are_named(arguments, text):
    ran = qnewton("estimate", *arguments)
    assert ran.exit_code == 2 and text in ran.stderr


@pytest.mark.parametrize(
    ("command", "listed", "left_out"),
    [
        ("draw", ["--steps", "Stages:", "iterate"], ["--seed", "--shots", "--tol", "--max-iterations"]),
        ("compile", ["--shots", "Stages:"], ["--seed", "--max-iterations"]),
        ("solve", ["--seed", "--tol", "Solvers:"], ["--margin", "--boundary", "Stages:"]),
    ],
)
def test_help_lists_only_what_affects_the_command(command, listed, left_out):
    words = qnewton(command, "--help").stdout.split()
    assert set(listed) <= set(words) and not set(left_out) & set(words)


def test_an_option_left_out_of_the_help_is_still_accepted():
    assert qnewton("draw", LINEAR, "--seed=1", "--max-iterations=3").exit_code == 0
