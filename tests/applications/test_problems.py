"""What the application kinds share: their checks, and compiling and decoding a first round."""

import json
from dataclasses import fields

import numpy as np
import pytest
from support import final_state, load_circuit

import qnewton
from qnewton.errors import InputError
from qnewton.kinds import KINDS

SPRINGS = {"kind": "springs", "stiffness": [1, 0, 1], "loads": [0.3, 0.1]}
DYNAMICS = {"kind": "dynamics", "stiffness": [1, 0, 1], "position": [0.3], "time": 1, "time_steps": 2}
LYAPUNOV = {"kind": "lyapunov", "derivatives": {"x": "x"}, "start": {"x": 1}, "time": 1, "time_step": 0.25}
POISSON = {"kind": "poisson", "source": 1, "domain": {"x": [0, 1]}, "grid_qubits": 1}


def decoded(problem, directory):
    """The result from the exact frequencies of the written circuits."""
    counts = []
    for circuit in qnewton.compile_problem(problem, directory, format="qasm2")["circuits"]:
        gates = load_circuit(directory / circuit["file"], "qasm2").remove_final_measurements(inplace=False)
        width = len(circuit["measured_qubits"])
        chances = (np.abs(final_state(gates)) ** 2).reshape(-1, 2**width).sum(axis=0)
        counts.append({f"{i:0{width}b}": round(1e10 * chance) for i, chance in enumerate(chances)})
    result = qnewton.decode(directory, counts)
    json.dumps(dict(result), allow_nan=False)
    return result


@pytest.mark.parametrize(
    ("problem", "key", "first_iterate"),
    [
        (SPRINGS, "displacements", [7 / 30, 5 / 30]),
        (SPRINGS | {"mode": "coherent"}, "displacements", [7 / 30, 5 / 30]),
        (DYNAMICS | {"stiffness": [0.5]}, "trajectory", 0.3 * np.cos([[0], [0.5], [1]])),
        (POISSON, "solution", [-1 / 8, -1 / 8]),
    ],
)
def test_a_decoded_round_gives_the_first_iterate(tmp_path, problem, key, first_iterate):
    assert np.array(decoded(problem, tmp_path)[key]) == pytest.approx(np.array(first_iterate), abs=1e-3)


@pytest.mark.parametrize(
    ("problem", "key", "zeros"),
    [
        (SPRINGS | {"loads": [0, 0]}, "energy", {"value": 0, "low": 0, "high": 0}),
        (SPRINGS | {"loads": [0, 0], "mode": "coherent"}, "displacements", [0, 0]),
        (DYNAMICS | {"position": [0]}, "trajectory", [[0]] * 3),
        (POISSON | {"source": "0"}, "solution", [0, 0]),
    ],
)
def test_a_trivial_problem_still_compiles_and_decodes(tmp_path, problem, key, zeros):
    for result in (decoded(problem, tmp_path), qnewton.run(problem)):
        assert result.answered and result[key] == zeros


def test_one_round_gives_no_exponent_if_the_path_needs_solving(tmp_path):
    result = decoded(LYAPUNOV, tmp_path)
    assert not result.answered and result.exponent is None and "Stopped at t = 0" in result.message


def test_one_round_gives_the_exponent_of_a_fixed_point(tmp_path):
    result = decoded(LYAPUNOV | {"start": {"x": 0}}, tmp_path)
    assert result.answered and result.exponent["value"] == pytest.approx(1, abs=0.01)
    assert result.exponent["low"] <= 1 <= result.exponent["high"]


@pytest.mark.parametrize(
    ("problem", "words"),
    [
        (SPRINGS | {"boundary": "periodic"}, "springs problem must be walls or ring"),
        (SPRINGS | {"stiffness": [0, 0]}, "no springs"),
        (SPRINGS | {"stiffness": [1] * 12}, "not one per spring"),
        (SPRINGS | {"loads": [0], "boundary": "ring"}, "at least 2 masses"),
        (SPRINGS | {"loads": [1] * 600}, "limit of 512"),
        (SPRINGS | {"loads": [1e99]}, "Change the units"),
        (SPRINGS | {"order": 2}, "no key 'order'"),
        (DYNAMICS | {"masses": [1, 2]}, "one entry for each mass"),
        (DYNAMICS | {"masses": 0}, "must be positive"),
        (DYNAMICS | {"time": 1e299}, "1e-30 to 1e30"),
        (DYNAMICS | {"position": [1e30], "stiffness": [1] * 9}, "over 1e100"),
        (DYNAMICS | {"order": 3}, "2, 4, 6 or 8"),
        (DYNAMICS | {"time": None}, "needs time"),
        (DYNAMICS | {"position": [0.1] * 300}, "600 unknowns"),
        (LYAPUNOV | {"start": {"y": 1}}, "both start and derivatives"),
        (LYAPUNOV | {"derivatives": {"x": "x = 1"}}, "right-hand side alone"),
        (LYAPUNOV | {"derivatives": {"x": "log(x - 1)"}}, "undefined"),
        (LYAPUNOV | {"time_step": 2}, "longer than time"),
        (LYAPUNOV | {"time_step": 1e-9}, "limit of 100,000"),
        (POISSON | {"boundary": "ring"}, "dirichlet or periodic"),
        (POISSON | {"domain": {name: [0, 1] for name in "xyz"}}, "one or two variables"),
        (POISSON | {"source": "y"}, "no start or domain"),
    ],
)
def test_bad_input_names_its_cause(problem, words):
    with pytest.raises(InputError, match=words):
        qnewton.run(problem)


def test_a_kind_without_stages_says_so(tmp_path):
    with pytest.raises(InputError, match="It has none"):
        qnewton.compile_problem(SPRINGS, tmp_path / "x.qasm", stage="matrix")


def test_compiling_a_run_that_fails_at_once_gives_its_reason(tmp_path):
    with pytest.raises(InputError, match=r"before its first circuit.*singular"):
        qnewton.compile_problem(LYAPUNOV, tmp_path, time=2, time_step=2, order=2)


def test_every_setting_is_a_field_of_its_kinds():
    for kind in KINDS.values():
        assert {each.name for each in kind.settings} <= {field.name for field in fields(kind.problem_type())}
