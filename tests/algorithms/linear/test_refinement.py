import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from linear_checks import linear, solution, with_condition
from scipy.io import mmread
from scipy.sparse import coo_array
from support import SHARED_DATA, final_state, load_circuit, random_array, read_stage, scramble_counts

import qnewton

FORMS = {
    "tall": random_array(1, 5, 3),
    "wide": random_array(2, 2, 5),
    "complex": random_array(3, 3, 3, complex_entries=True),
    "complex tall": random_array(4, 3, 2, complex_entries=True),
    "complex wide": random_array(5, 2, 3, complex_entries=True),
    "rank 1": np.outer([1, 2, 3], [1, 11]),
    "uneven rows": random_array(6, 4, 2) * [[1], [30], [1], [20]],  # scaling them would move the fit
    "uneven columns": random_array(7, 2, 4) * [1, 30, 1, 20],  # and these, the shortest solution
}


@settings(max_examples=6)
@given(st.integers(1, 6), st.integers(0, 999), st.sampled_from([1e-30, 1, 1e30]), st.booleans())
def test_square_systems(size, seed, unit, is_complex):
    matrix = random_array(seed, size, size) + 2 * np.eye(size)
    rhs = unit * random_array(seed + 1, size, complex_entries=is_complex)
    result = qnewton.run(linear(matrix, rhs), seed=seed)
    assert result.converged
    assert np.linalg.norm(matrix @ solution(result) - rhs) <= 1.001e-10 * np.linalg.norm(rhs)


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_pseudo_inverse(form, tmp_path):
    matrix = FORMS[form]
    rhs = random_array(9, len(matrix))
    problem, expected = linear(matrix, rhs), np.linalg.pinv(matrix) @ rhs
    size = np.linalg.norm(expected)
    result = qnewton.run(problem, seed=1)
    assert result.converged
    assert json.loads(json.dumps(dict(result), allow_nan=False))["solution"] == result.solution
    assert np.linalg.norm(solution(result) - expected) < 1e-8 * size
    assert (np.abs(solution(result) - expected) <= result.error_estimate).all()
    assert ("least-squares" in result.message) == (result.residual > 1e-10) == ("normal_residual" in result)

    qnewton.compile_problem(problem, tmp_path / "a.qasm", stage="matrix")
    assert np.allclose(read_stage(tmp_path / "a.qasm", column=1), matrix[:, 1])
    manifest = qnewton.compile_problem(problem, tmp_path / "x.qpy", stage="solution", format="qpy")
    assert np.linalg.norm(read_stage(tmp_path / "x.qpy") - expected) <= min(
        manifest["error_bound"], 2e-3 * size
    )

    manifest = qnewton.compile_problem(problem, tmp_path / "run.qpy", format="qpy")
    circuit = load_circuit(tmp_path / "run.qpy", "qpy").remove_final_measurements(inplace=False)
    width = len(manifest["measured_qubits"])
    chances = np.abs(final_state(circuit)[: 1 << width]) ** 2
    counts = {f"{bits:0{width}b}": round(1e14 * chance) for bits, chance in enumerate(chances)}
    assert np.linalg.norm(solution(qnewton.decode(tmp_path / "run.qpy", counts)) - expected) < 4e-3 * size


def test_a_fit_records_the_residual_that_converges():
    history = qnewton.run(linear([[1, -1], [1, 0], [1, 1], [1, 2]], [1, 0, 3, 1]), seed=1).history
    assert history[-1]["normal_residual"] < 1e-10 < 0.1 < history[-1]["residual"]


def test_a_consistent_tall_system_is_not_called_a_fit():
    result = qnewton.run(linear(FORMS["tall"], FORMS["tall"] @ [1, -2, 3]), seed=1)
    assert result.residual <= 1e-10
    assert "least-squares" not in result.message


@pytest.mark.parametrize(
    ("rhs", "converged", "words"), [([1, 2], True, "shortest"), ([1, 1], False, "No solution")]
)
def test_a_singular_square_matrix(rhs, converged, words):
    result = qnewton.run(linear([[1, 2], [2, 4]], rhs), seed=1)
    assert result.converged == converged
    assert words in result.message
    assert "rank 1" in result.message
    assert result.solution == pytest.approx(np.linalg.pinv([[1, 2], [2, 4]]) @ rhs, rel=1e-9)


@pytest.mark.parametrize("name", ["cage3", "b1_ss", "array_hermitian", "matrix_array_real_general"])
def test_matrix_market_files(name):
    path = SHARED_DATA / "mtx" / f"{name}.mtx"
    if not path.exists():
        pytest.skip("the shared data is absent")
    matrix = coo_array(mmread(path)).toarray()
    result = qnewton.run({"kind": "linear", "matrix": str(path)}, seed=1)
    assert result.converged
    assert "all ones were used" in result.message
    assert solution(result) == pytest.approx(
        np.linalg.pinv(matrix, rtol=1e-12) @ np.ones(len(matrix)), rel=1e-7
    )


@pytest.mark.parametrize("form", ["tall", "wide", "complex"])
def test_scrambled_counts_fail(form, monkeypatch):
    scramble_counts(monkeypatch)
    assert not qnewton.run(linear(FORMS[form], np.ones(len(FORMS[form]))), seed=1).converged


def test_a_given_sigma_min_replaces_the_estimate(monkeypatch):
    monkeypatch.delattr(np.linalg, "svdvals")
    result = qnewton.run(linear([[2, 1], [0, 3]], [0, 6]), sigma_min=1.5, seed=1)
    assert result.solution == pytest.approx([-1, 2])
    assert not any("sigma_min" in task for task in result.classical)


def test_hopeless_conditioning_is_refused():
    with pytest.raises(qnewton.LimitError, match=r"condition number.* 4e\+09 .* degree"):
        qnewton.run(linear([[1, 1], [1, 1 + 1e-9]], [1, 2]))


def test_the_papers_route_is_refused(tmp_path):
    problem = linear([[2]], [1]) | {"construction": "paper"}
    for stage in (None, "matrix", "solution"):
        with pytest.raises(qnewton.InputError, match="mode = coherent"):
            qnewton.compile_problem(problem, tmp_path / "x.qasm", stage=stage)


def test_a_solution_past_double_precision_is_refused():
    with pytest.raises(qnewton.LimitError, match="too large for double precision"):
        qnewton.run(linear([[1e-300, 0], [1e-300, 1e-300]], [1e100, 0]))


def test_the_price_of_a_system_of_condition_100():
    matrix, rhs = with_condition(1, 8, 8, 100), random_array(2, 8)
    result = qnewton.run(linear(matrix, rhs), seed=1)
    assert np.linalg.norm(matrix @ solution(result) - rhs) <= 1e-10 * np.linalg.norm(rhs)
    assert result.total_cx < 1e9


@pytest.mark.parametrize(("shape", "is_complex"), [((5, 3), False), ((2, 4), True)])
def test_an_ill_conditioned_rectangle_is_solved_as_a_square(shape, is_complex, monkeypatch):
    matrix, rhs = with_condition(1, *shape, 60, is_complex), random_array(2, shape[0])
    result = qnewton.run(linear(matrix, rhs), seed=1)
    assert (np.abs(solution(result) - np.linalg.pinv(matrix) @ rhs) <= result.error_estimate).all()
    assert result.converged
    assert any("square matrix" in task for task in result.classical)
    assert result.total_shots < 20_000
    scramble_counts(monkeypatch)
    assert not qnewton.run(linear(matrix, rhs), seed=1).converged


@pytest.mark.parametrize("matrix", [[[3]], [[0, 1e-9], [-7, 0]]])
def test_a_diagonal_matrix_leaves_the_circuit_only_signs(matrix):
    result = qnewton.run(linear(matrix, [1] * len(matrix)), seed=1)
    assert result.converged
    assert any("only the signs" in task for task in result.classical)


def test_other_matrices_leave_it_more():
    assert not any(
        "signs" in task for task in qnewton.run(linear([[2, 1], [0, 3]], [1, 1]), seed=1).classical
    )


def test_more_unknowns_than_equations_is_said():
    assert "more unknowns than equations" in qnewton.run(linear([[1, 2]], [5]), seed=1).message


def test_few_iterations_are_made_finer():
    assert qnewton.run(linear(FORMS["complex"], [1, 2, 3]), max_iterations=5, seed=1).converged


@pytest.mark.parametrize(
    ("settings", "named", "unnamed"),
    [({"max_iterations": 1}, "more iterations", "shots"), ({"shots": 1}, "more shots", "sigma_min")],
)
def test_advice_names_only_what_could_help(settings, named, unnamed):
    result = qnewton.run(linear(with_condition(1, 4, 4, 5), [1, 2, 3, 4]), seed=1, **settings)
    assert not result.converged
    assert named in result.message
    assert unnamed not in result.message
