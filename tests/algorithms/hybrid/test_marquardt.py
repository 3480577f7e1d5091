import numpy as np
import pytest
from scipy.optimize import least_squares
from support import final_state, load_circuit, scramble_counts

import qnewton

THREE_EQUATIONS = ["x + y = 3", "x*y = 2", "x^2 + y^2 = 5"]
DECAY = [2, 1.2, 0.8, 0.4, 0.3]


def solve(equations, start, **options):
    return qnewton.solve(equations, dict(zip("xyz", start)), **{"method": "lm", "seed": 1, **options})


@pytest.mark.parametrize(
    ("equations", "start", "left_over"),
    [
        (THREE_EQUATIONS, [0.5, 3], lambda x, y: [x - 1, y - 2]),
        (["x^2 + y^2 = 4", "x*y = 1"], [1, 1], lambda x, y: [x * x + y * y - 4, x * y - 1]),  # J has rank 1
        (["x^2 + y^2 = 1", "x^2 = y^2"], [0, 0], lambda x, y: [x * x - 0.5, y * y - 0.5]),  # J is zero
        (["x^3 = -1"], [0], lambda x: [x + 1]),
        (
            ["x^2 + y^2 + z^2 = 1", "x + y = z"],
            [1, 2, 0.3],
            lambda x, y, z: [x * x + y * y + z * z - 1, x + y - z],
        ),
        (["x*y = 1", "2*x*y = 2"], [3, 1], lambda x, y: [x * y - 1]),  # J is singular everywhere
        (["10*(y - x^2)", "1 - x"], [-1.2, 1], lambda x, y: [x - 1, y - 1]),
        (["1e6/x = 1", "y = 1"], [1, 0], lambda x, y: [x / 1e6 - 1, y - 1]),
        (["1e-14*(x^2 - 2)", "y = x"], [1, 1], lambda x, y: [x * x - 2, y - x]),
    ],
)
def test_converges(equations, start, left_over):
    result = solve(equations, start)
    assert result.converged
    assert result.residual <= 1e-10
    assert np.abs(left_over(*result.solution.values())).max() < 1e-9


@pytest.mark.parametrize(
    ("equations", "values", "start"),
    [
        (["x = 1", "y = 2", "x*y = 3"], lambda v: [v[0] - 1, v[1] - 2, v[0] * v[1] - 3], [0, 0]),
        (["x = 1", "1000*x = 2000"], lambda v: [v[0] - 1, 1000 * v[0] - 2000], [0]),  # weights must not stay
        (["x^2 + 1"], lambda v: v**2 + 1, [0.7]),
        (
            [f"x*exp({time}*y) = {value}" for time, value in enumerate(DECAY)],
            lambda v: v[0] * np.exp(v[1] * np.arange(5)) - DECAY,
            [1, 0],
        ),
    ],
)
def test_an_inconsistent_system_ends_at_its_least_squares_point(equations, values, start):
    result = solve(equations, start)
    best = least_squares(values, start, xtol=1e-15, ftol=1e-15, gtol=1e-15)
    assert not result.converged
    assert "least-squares point" in result.message
    assert list(result.solution.values()) == pytest.approx(best.x, abs=1e-6)
    assert result.residual == pytest.approx(np.linalg.norm(best.fun), rel=1e-10)
    assert min(row["normal_residual"] for row in result.history) < 1e-6


def test_a_saddle_is_not_called_a_least_squares_point():
    result = solve(["x*y = 1", "3*(x - y)"], [0, 0])  # uphill along both axes, but not along x = y
    assert result.converged
    assert abs(result.solution["x"]) == pytest.approx(1)


def test_the_domain_holds_the_least_squares_point():
    result = solve(["x = 3", "y = x^2"], [0, 0], domain={"x": (-1, 1)})
    assert "within the domain" in result.message
    assert result.solution == pytest.approx({"x": 1, "y": 1})


def test_the_compiled_step_is_the_textbook_one(tmp_path):
    problem = {"kind": "system", "equations": THREE_EQUATIONS, "start": {"x": 0.5, "y": 3}, "damping": 4}
    manifest = qnewton.compile_problem(problem, tmp_path / "step.qasm")
    slopes, values = np.array([[1, 1], [3, 0.5], [1, 6]]), np.array([0.5, -0.5, 4.25])
    expected = [0.5, 3] - np.linalg.solve(slopes.T @ slopes + 4 * np.eye(2), slopes.T @ values)
    circuit = load_circuit(tmp_path / "step.qasm", "qasm3").remove_final_measurements(inplace=False)
    chances = np.abs(final_state(circuit)) ** 2
    width = len(manifest["measured_qubits"])
    counts = {f"{bits:0{width}b}": round(1e12 * chance) for bits, chance in enumerate(chances[: 1 << width])}
    result = qnewton.decode(tmp_path / "step.qasm", counts)
    assert list(result.solution.values()) == pytest.approx(expected, abs=1e-3)
    assert result.history[0]["damping"] == 4


def test_damping_adapts():
    dampings = [row["damping"] for row in solve(THREE_EQUATIONS, [0.5, 3], damping=100).history]
    assert dampings[0] == 100
    assert dampings[-1] < 1e-2


def test_scrambled_counts_fail(monkeypatch):
    scramble_counts(monkeypatch)
    result = solve(THREE_EQUATIONS, [0.5, 3])
    assert result.residual > 1e-4
    assert "least-squares" not in result.message
