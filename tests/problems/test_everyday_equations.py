"""Ordinary jobs from public questions and bug reports, through the command line."""

import json

import numpy as np
import pytest
from commands import qnewton
from support import SHARED_DATA

_FILE = SHARED_DATA.parent / "cases" / "equations.json"
CASES = json.loads(_FILE.read_text()) if _FILE.exists() else []
CASES = [case for case in CASES if case["problem"]["kind"] == "system"]  # the rest are in roots/test_cases.py


@pytest.mark.skipif(not CASES, reason="the cases are not at hand")
@pytest.mark.parametrize("case", CASES, ids=[case["name"] for case in CASES])
def test_each_is_right_to_six_digits(case, tmp_path):
    (path := tmp_path / "problem.json").write_text(json.dumps(case["problem"]))
    ran = qnewton("run", path, "--seed", 1, "--json")
    assert ran.exit_code == 0, ran.output
    result, right = json.loads(ran.stdout), case["right"]
    found, expected = (
        np.ravel([each["solution"][name] for name in right["solution"]]) for each in (result, right)
    )
    assert found == pytest.approx(expected, rel=1e-6, abs=1e-12 + 1e-6 * (0 in expected))
