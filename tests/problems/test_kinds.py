import json

import numpy as np
import pytest
from support import DESIGN_SYSTEM

from qnewton import InputError
from qnewton.kinds import make_problem
from qnewton.problems.files import read_equations, read_problem

ROOTS = {"kind": "roots", "function": "x", "domain": {"x": [0, 1]}}
LINEAR = {"kind": "linear", "matrix": [[1, 2], [3, 4]], "rhs": [1, 1]}


@pytest.mark.parametrize(
    ("problem", "change", "message"),
    [
        (ROOTS, {"kind": "rots"}, "kind = one of"),
        (ROOTS, {"steps": 2}, "no key 'steps'"),
        (ROOTS, {"domain": None}, "needs domain"),
        (ROOTS, {"domain": {"x": [1, 0]}}, "lower first"),
        (ROOTS, {"domain": {"x": [0, float("nan")]}}, "finite"),
        (ROOTS, {"function": 3}, "must be text"),
        (ROOTS, {"margin": 0}, "margin must be"),
        (ROOTS, {"grid_qubits": 2.5}, "whole number"),
        (ROOTS, {"shots": True}, "whole number"),
        (DESIGN_SYSTEM, {"equations": ["x + y"], "method": "newton"}, "as many equations"),
        (DESIGN_SYSTEM, {"equations": ["x", "x - 1"]}, "'y' is in no equation"),
        (DESIGN_SYSTEM, {"start": [1, 2]}, "start must give"),
        (DESIGN_SYSTEM, {"domain": {"x": [1, 2]}}, "start inside its domain"),
        (DESIGN_SYSTEM, {"mode": "fast"}, "hybrid or coherent"),
        (LINEAR, {"rhs": [1]}, "needs 2 entries"),
        (LINEAR, {"matrix": [[1, "two"], [3, 4]]}, "finite number"),
    ],
)
def test_bad_keys(problem, change, message):
    with pytest.raises(InputError, match=message):
        make_problem(problem | change)


def test_source_is_plain_data():
    problem = make_problem(LINEAR | {"matrix": np.eye(2), "rhs": (np.int64(1), 2), "shots": 1e6})
    again = make_problem(json.loads(json.dumps(problem.source)))
    assert (again.shots, again.rhs.tolist()) == (10**6, [1, 2])


def test_problem_files(tmp_path):
    (tmp_path / "p.json").write_text(json.dumps(ROOTS))
    (tmp_path / "p.toml").write_text('kind = "roots"\nfunction = "x"\n[domain]\nx = [0, 1]\n')
    (tmp_path / "bad.toml").write_text("kind = roots")
    assert read_problem(tmp_path / "p.json") == read_problem(tmp_path / "p.toml") == ROOTS
    with pytest.raises(InputError, match=r"not valid TOML.*line 1"):
        read_problem(tmp_path / "bad.toml")
    with pytest.raises(InputError, match="cannot read"):
        read_problem(tmp_path / "absent.toml")


@pytest.mark.parametrize(
    "text", [" 2 2\nx +\n y; x - 1;\nTITLE : a; b\n", "# two lines\nx + y\n\nx - 1;  # last\n"]
)
def test_equation_files(tmp_path, text):
    (tmp_path / "system").write_text(text)
    assert read_equations(tmp_path / "system") == ["x + y", "x - 1"]
