from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import fsolve
from support import DESIGN_SYSTEM, scramble_counts

import qnewton
from qnewton.algorithms.hybrid.newton import solve_hybrid
from qnewton.backends.model import Model
from qnewton.kinds import make_problem
from qnewton.problems.traits import BackendTraits
from qnewton.runs.driving import drive

FOUR_UNKNOWNS = (
    ["a*b + c = 5", "b^2 - a*d = 0", "c + d^2 - a = 18", "a + b + c + d = 10"],
    {"a": 1.2, "b": 1.8, "c": 3.3, "d": 3.8},
)
FIGURE_2A = ["y + x^2 - 1", "y - exp(x) + 1"]
FIGURE_2B = ["z - x^2 - y^2 + 1", "z - sin(x) - cos(y)", "z - 0.5*x - 0.5*y"]


@pytest.mark.parametrize(
    ("equations", "start", "root"),
    [
        (FIGURE_2A, [0.5, 0.5], [0.53727445, 0.71133617]),
        (FIGURE_2A, [-2, 0], [-1.31597378, -0.73178698]),
        (FIGURE_2B, [1, 1, 1], [0.65446685, 1.23051342, 0.94249014]),
        (FIGURE_2B, [-0.5, 1, 0], [-0.64832661, 0.81392313, 0.08279826]),
        (["x^2 = 2"], [1], [2**0.5]),
        (["x^3 = 8"], [0], [2]),  # no slope at the start
        (["atan(x)"], [3], [0]),  # full steps diverge, damped ones do not
        (["1e6/x = 1", "y = 1"], [1, 0], [1e6, 1]),  # a long way to go, with y already there
        (["log(x)"], [10], [1]),  # the full step leaves the function's domain
        (["1e-14*(x^2 - 2)", "y = x"], [1, 1], [2**0.5, 2**0.5]),  # tiny from the start
    ],
)
def test_converges(equations, start, root):
    result = qnewton.solve(equations, dict(zip("xyz", start)), seed=1)
    assert result.converged
    assert result.residual <= 1e-10
    assert list(result.solution.values()) == pytest.approx(root, rel=1e-9, abs=1e-8)
    assert sum(row["shots"] for row in result.history) == result.total_shots > 0


def badly_scaled(size, condition, seed):
    """A quadratic system with this condition number at its root, before rows and unknowns are scaled."""
    rng = np.random.default_rng(seed)
    left, right = (np.linalg.qr(rng.normal(size=(size, size)))[0] for _ in range(2))
    linear = left * np.geomspace(1, 1 / condition, size) @ right
    rows, units = 10 ** rng.uniform(-3, 2, size), 10 ** rng.uniform(-3, 3, size)
    shifts = [f"(x{j}/{unit} - 1)" for j, unit in enumerate(units)]
    equations = [
        f"{rows[i]}*({' + '.join(f'{a}*{s}' for a, s in zip(linear[i], shifts))}"
        f" + {1 / condition}*{shifts[i]}*{shifts[i - 1]})"
        for i in range(size)
    ]
    return equations, {f"x{j}": unit * rng.uniform(0.8, 1.2) for j, unit in enumerate(units)}, units


@pytest.mark.parametrize(("size", "condition"), [(3, 1000), (8, 10)])
def test_badly_scaled_systems(size, condition):
    equations, start, root = badly_scaled(size, condition, seed=size)
    result = qnewton.solve(equations, start, seed=1)
    assert result.converged
    assert list(result.solution.values()) == pytest.approx(root, rel=1e-6)


@pytest.mark.parametrize("coupling", [0, 0.3])
@pytest.mark.parametrize("big", [1e4, 1e12])
def test_large_unknowns_do_not_swamp_small_ones(big, coupling):
    equations = [f"(x/{big})^2 - 1", f"(1e3*y)^2 - 1 + {coupling}*(x/{big} - 1)", "exp(z) - 1"]
    result = qnewton.solve(equations, {"x": 1.3 * big, "y": 1.2e-3, "z": 0.5}, seed=1)
    assert result.converged
    assert result.solution == pytest.approx({"x": big, "y": 1e-3, "z": 0}, rel=1e-9, abs=1e-10)


def test_a_multiple_root_is_no_runaway():
    assert qnewton.solve("(x - 1)^6", {"x": 2}, seed=1).converged


def test_few_shots_still_reach_double_precision():
    assert qnewton.solve(FIGURE_2A, {"x": 0.5, "y": 0.5}, shots=4000, seed=1).residual <= 1e-10


def test_scrambled_counts_fail(monkeypatch):
    assert qnewton.solve(*FOUR_UNKNOWNS, seed=1).solution == pytest.approx({"a": 1, "b": 2, "c": 3, "d": 4})
    scramble_counts(monkeypatch)
    result = qnewton.solve(*FOUR_UNKNOWNS, seed=1)
    assert not result.converged
    assert result.residual > 1e-3


def test_the_seed_fixes_the_result():
    first = qnewton.solve(*FOUR_UNKNOWNS)
    assert first == qnewton.solve(*FOUR_UNKNOWNS, seed=first.seed)
    assert first.history != qnewton.solve(*FOUR_UNKNOWNS, seed=first.seed + 1).history


@pytest.mark.parametrize(
    ("equations", "start", "message"),
    [
        (["x + y = 1", "2*x + 2*y = 3"], [0, 0], "singular"),
        (["x^2 + 1"], [0.7], "diverge or stall"),
        (["x*exp(-x)"], [2], "flatten out"),
        (["1/x"], [1], "flatten out"),
        (["exp(-x^2)"], [1], "flatten out"),
        (["tanh(x) = 1"], [1], "flatten out"),
    ],
)
def test_failures_are_results(equations, start, message):
    result = qnewton.solve(equations, dict(zip("xy", start)), seed=1)
    assert not result.converged
    assert message in result.message


def test_iterates_stay_in_the_domain():
    result = qnewton.solve("sin(x)", {"x": 1.6}, domain={"x": (1, 4)}, seed=1)
    assert result.solution["x"] == pytest.approx(np.pi)
    assert all(1 <= row["point"]["x"] <= 4 for row in result.history)


@pytest.mark.parametrize("gap", [0, 1e-5])
def test_a_singular_root_or_a_close_pair_takes_no_huge_degree(gap):
    result = qnewton.solve(["x + y = 2", f"x*y = 1 - {gap}"], {"x": 2, "y": 0.5}, seed=2)
    assert result.converged and result.total_shots < 200_000
    assert result.solution["x"] == pytest.approx(1 + gap**0.5, abs=3e-7)
    assert abs(result.solution["x"] - 1 - gap**0.5) <= 3 * result.error_estimate["x"] + 1e-10


def test_a_near_miss_in_two_unknowns_is_no_root():
    result = qnewton.solve(["x + y = 2", "x*y = 1 + 1e-11"], {"x": 2, "y": 0.5}, max_iterations=18, seed=2)
    assert result.residual < 1e-9 and not result.converged


def test_whole_steps_leave_a_local_minimum_of_the_residual():
    result = qnewton.solve("x^3 - 3*x + 3", {"x": 2}, seed=1)
    assert result.solution["x"] == pytest.approx(-2.1038034027355357)


def test_the_point_returned_is_the_best_one_seen():
    result = qnewton.solve("x^2 + 1", {"x": 0.7}, max_iterations=30, seed=1)
    assert result.residual == min(row["residual"] for row in result.history) < result.history[-1]["residual"]
    assert result.residual == pytest.approx(result.solution["x"] ** 2 + 1)


def test_a_given_tol_ends_the_run_early():
    loose, tight = (qnewton.solve(FIGURE_2A, {"x": 0.5, "y": 0.5}, tol=tol, seed=1) for tol in (1e-4, 1e-13))
    assert loose.converged and tight.converged and tight.residual <= 1e-13 < loose.residual <= 1e-4
    assert abs(loose.solution["x"] - tight.solution["x"]) <= loose.error_estimate["x"] < 1e-3


def test_steps_are_coarse():
    assert qnewton.solve(*FOUR_UNKNOWNS, seed=1).total_shots < 20_000


@pytest.mark.parametrize(
    ("equations", "start", "only_signs"),
    [(["x^2 = 2"], [1], True), (["x^2 = 2", "y^3 = 5"], [1, 1], True), (FIGURE_2A, [0.5, 0.5], False)],
)
def test_it_says_when_the_circuit_gives_only_signs(equations, start, only_signs):
    result = qnewton.solve(equations, dict(zip("xy", start)), seed=1)
    assert any("only the signs" in task for task in result.classical) == only_signs


def test_it_says_when_there_are_more_unknowns_than_equations():
    assert "1 more unknown than equations" in qnewton.solve("x*y = 2", {"x": 1, "y": 1}, seed=1).message


@pytest.mark.parametrize(
    ("equations", "start", "root"),
    [
        (["z^2 + 1"], ["10+10j"], [1j]),
        (["z^2 + 1"], ["0j"], None),
        (["z^2 = 3 + 4j"], [1], [2 + 1j]),
        (["exp(z) = -2", "1e-20*(w*z - 1)"], ["1+3j", "-0.3j"], [np.log(-2 + 0j), 1 / np.log(-2 + 0j)]),
        (["z + w = 2", "z*w = 2", "z^2 = 2j"], ["1+2j", 1], [1 + 1j, 1 - 1j]),
    ],
)
def test_complex_roots(equations, start, root):
    result = qnewton.solve(equations, dict(zip("zw", start)), seed=1)
    found = [complex(*pair) for pair in result.solution.values()]
    assert result.converged and found == pytest.approx(root or [1j * np.sign(found[0].imag)], rel=1e-8)


def test_the_suggested_complex_start_finds_the_root():
    message = qnewton.solve("x^2 - 2*x + 5", {"x": 3}, seed=1).message
    found = qnewton.solve("x^2 - 2*x + 5", {"x": message.split('"')[-2]}, seed=1)
    assert found.solution["x"] == pytest.approx([1, 2])
    assert "complex" not in qnewton.solve("abs(x) + 1", {"x": 3}, seed=1).message


@pytest.mark.parametrize("keys", [{"mode": "coherent"}, {"domain": {"z": (0, 1)}}])
def test_a_complex_problem_refuses_what_needs_real_unknowns(keys):
    with pytest.raises(qnewton.InputError, match="needs real unknowns"):
        qnewton.solve("z^2 + 1", {"z": "1j"}, **keys)


@pytest.mark.parametrize(
    ("equations", "start"),
    [
        (FIGURE_2A, [0.5, 0.5]),
        (["x^2 + 1", "x*y = 1"], ["1+2j", 1]),
        (["x + y = 2", "x*y = 1"], [1.002, 0.999]),
    ],
)
def test_a_length_and_momentum_cannot_rescue_scrambled_counts(monkeypatch, equations, start):
    scramble_counts(monkeypatch)
    for seed in range(3):
        assert not qnewton.solve(equations, dict(zip("xy", start)), seed=seed).converged


def test_the_papers_route_needs_coherent_mode():
    with pytest.raises(qnewton.InputError, match="mode = coherent"):
        qnewton.solve("x^2 = 2", {"x": 1}, construction="paper")


def test_a_noisy_device_gets_shallow_circuits_and_converges():
    pytest.importorskip("qiskit_ibm_runtime")
    result = qnewton.run(DESIGN_SYSTEM, mode="hybrid", backend="fake_boston", seed=1)
    assert result.converged
    assert len(result.history) <= 12
    assert result.solution == pytest.approx(
        dict(zip("xy", fsolve(design_values, [0.1, 0.4], xtol=1e-12))), abs=1e-9
    )
    assert result.resources["two_qubit_gates"] < 100
    assert 10_000 <= result.shots <= 100_000
    assert result.circuits == len(result.history)  # no pilots
    assert max(row["step_fraction"] for row in result.history) > 1


def design_values(point):
    x, y = point
    return [x + 0.2 * y + 0.5 * y**2 - 0.35, -0.1 * x + y + 0.5 * x**2 - 0.25]


@pytest.mark.parametrize("method", ["newton", "lm"])
def test_making_up_for_noise_cannot_rescue_scrambled_counts(method):
    problem = replace(
        make_problem(DESIGN_SYSTEM | {"mode": "hybrid", "method": method}), backend=BackendTraits(noisy=True)
    )
    for seed in range(4):
        device, rng = Model(seed), np.random.default_rng(seed)

        def measure(build, device=device, rng=rng):
            [outcome] = device.run(build())
            return [outcome._replace(tallies=rng.permutation(outcome.tallies), fidelity=0.5)]

        answer, _ = drive(solve_hybrid(problem), measure)
        assert answer.values["residual"] > 1e-5
