"""Detection in several variables, and on the user's own points."""

import numpy as np
import pytest
from numpy.polynomial.chebyshev import cheb2poly
from support import read_stage, scramble_counts

import qnewton
from qnewton.backends import aer
from qnewton.kinds import make_problem
from qnewton.problems.parser import parse
from qnewton.runs.dispatch import first_round

SQUARE = {"x": (-1, 1), "y": (-1, 1)}
CUBE = SQUARE | {"z": (-1, 1)}
ROWS = [[0.5, -1], [2, 0.25], [-1.5, 3], [0.1, 0.2], [1, 1]]


def detect(function, backend="aer", **keys):
    result = qnewton.run({"kind": "roots", "function": function, "seed": 1} | keys, backend=backend)
    assert result.classical_evaluations <= 8
    values = [parse(function).value(witness["point"]) for witness in result.witnesses]
    assert values == [witness["value"] for witness in result.witnesses]
    assert result.verdict != "root" or min(values) < 0 < max(values)
    return result


def assert_right(result, values):
    least, most = values.min(), values.max()
    assert result.verdict == ("root" if least < 0 < most else "no_root")
    assert result.min["low"] <= least and result.max["high"] >= most
    reach = 0.01 * np.ptp(values)  # the true extremes lie between the sampled values
    assert result.min["high"] >= least - reach and result.max["low"] <= most + reach


def dense_values(function, domain):
    axes = np.ix_(*(np.linspace(*bounds, 241 if len(domain) == 2 else 81) for bounds in domain.values()))
    return parse(function).value(dict(zip(domain, axes)))


def random_polynomial(rng, names, degree):
    """Random in the Chebyshev basis, so that its extremes lie inside the box too."""

    def factor(name, order):
        return (
            "(" + " + ".join(f"{c}*{name}^{k}" for k, c in enumerate(cheb2poly(np.eye(order + 1)[-1]))) + ")"
        )

    orders = [k for k in np.ndindex(*[degree + 1] * len(names)) if sum(k) <= degree]
    return " + ".join("*".join([str(rng.normal()), *map(factor, names, k)]) for k in orders)


@pytest.mark.parametrize("grid", ["chebyshev", "uniform"])
@pytest.mark.parametrize(("domain", "degree", "count"), [(SQUARE, 4, 4), (CUBE, 3, 2)])
def test_random_polynomials_with_an_extreme_near_the_margin(domain, degree, count, grid):
    for seed in range(count):
        rng = np.random.default_rng(seed)
        function = random_polynomial(rng, domain, degree)
        values = dense_values(function, domain)
        shift = rng.choice([values.min(), values.max()]) + (-1) ** seed * 0.03 * np.ptp(values)
        result = detect(f"{function} - ({shift})", domain=domain, grid=grid, seed=seed, backend="model")
        assert_right(result, values - shift)


@pytest.mark.parametrize(
    "function", ["sin(3*x)*cos(y) + 1.1", "exp(x*y) - 0.5", "log(y)*x - 2.5", "x - 3", "-2", "x/y - 1"]
)
def test_other_functions_on_an_uneven_box(function):
    domain = {"y": (0.5, 3), "x": (-1, 2)}
    assert_right(detect(function, domain=domain), dense_values(function, domain))


def test_zooming_decides_what_the_first_grid_cannot():
    valley = "(x - y)^2 + (y - z)^2 + 0.17"
    assert_right(result := detect(valley, domain=CUBE, backend="model"), dense_values(valley, CUBE))
    assert result.circuits > 1


@pytest.mark.parametrize("grid", ["chebyshev", "uniform"])
def test_roots_between_grid_points_are_found_by_closer_looks(grid):
    assert (
        detect("x^2 + y^2 - 0.001", domain=SQUARE, grid=grid, grid_qubits=3, backend="model").verdict
        == "root"
    )


def test_pooled_bins_keep_the_intervals_true():
    function = "(x + y - 0.3)^2 + 1.5"
    assert_right(detect(function, domain=SQUARE, grid_qubits=6, margin=0.1), dense_values(function, SQUARE))


@pytest.mark.parametrize("grid", ["chebyshev", "uniform"])
def test_the_stages_put_the_first_variable_lowest(tmp_path, grid):
    domain = {"y": [1, 2], "x": [-3, 1]}
    problem = {"kind": "roots", "function": "x*y^2 - x + 1", "domain": domain, "grid_qubits": 2, "grid": grid}
    unit = np.cos(np.pi * (np.arange(4) + 0.5) / 4) if grid == "chebyshev" else np.linspace(-1, 1, 4)
    y, x = np.tile(1.5 + unit / 2, 4), np.repeat(-1 + 2 * unit, 4)
    for stage, expected in (("grid", y), ("function", x * y**2 - x + 1)):
        qnewton.compile_problem(problem, tmp_path / "s.qpy", stage=stage, format="qpy")
        for j in (1, 6, 12):
            assert read_stage(tmp_path / "s.qpy", j) == pytest.approx(
                expected * (np.arange(16) == j), abs=1e-9
            )


@pytest.mark.parametrize(("function", "points"), [("x^2 - x", [0.3, -2, 1.5]), ("x*y - y", ROWS[:3])])
def test_the_stages_on_points(tmp_path, function, points):
    columns = dict(zip("xy", np.reshape(points, (3, -1)).T))
    for stage, expected in (("grid", columns["x"]), ("function", parse(function).value(columns))):
        problem = {"kind": "roots", "function": function, "points": points}
        qnewton.compile_problem(problem, tmp_path / "s.qpy", stage=stage, format="qpy")
        block = np.column_stack([read_stage(tmp_path / "s.qpy", j) for j in range(3)])
        assert np.allclose(block, np.diag(expected), rtol=0, atol=1e-9)


@pytest.mark.parametrize("keys", [{"domain": SQUARE, "grid_qubits": 2}, {"points": ROWS}])
def test_the_model_gives_the_chances_that_the_gates_give(keys):
    for each in first_round(make_problem({"kind": "roots", "function": "x^2*y - y + 0.2*x"} | keys)):
        routine = each.stage.routine
        assert np.allclose(each.model(), aer.probabilities(routine, each.measured))


def test_a_huge_grid_is_built_without_an_array_of_its_size():
    problem = {"kind": "roots", "function": "x^3*y - z", "domain": CUBE, "grid_qubits": 40}
    [experiment] = first_round(make_problem(problem))
    assert experiment.stage.routine.cx < 1000 and experiment.measured == 121


@pytest.mark.parametrize("count", [1, 2, 3, 5, 16, 17, 70])
def test_padding_neither_yields_a_witness_nor_hides_one(count):
    """f is negative at zero and at the middle of the points, where padding might lie."""
    points = (np.linspace(1, 2, count) * (-1) ** np.arange(count)).tolist()
    clear = detect("x^2 - 0.5", points=points)
    assert_right(clear, np.square(points) - 0.5)
    assert "those points only" in clear.message
    found = detect("x^2 - 0.5", points=[*points, 0.6])
    assert (found.verdict, found.witnesses[0]["point"]) == ("root", {"x": 0.6})
    assert found.classical_evaluations == 2


@pytest.mark.parametrize(
    "keys",
    [
        {"points": ROWS},
        {"points": {"y": [row[1] for row in ROWS], "x": [row[0] for row in ROWS]}},
        {"points": [row[::-1] for row in ROWS], "domain": {"y": [-5, 5], "x": [-5, 5]}},
        {"points": ROWS, "state_prep": "zhang"},
        {"points": ROWS, "diagonal": "rattew"},
    ],
)
def test_ways_to_give_and_load_points(keys):
    result = detect("y - x^2", **keys)
    assert result.witnesses[0]["point"] == {"x": 2, "y": 0.25}
    assert_right(result, np.array([y - x * x for x, y in ROWS]))


def test_points_from_a_file_and_by_the_papers_route(tmp_path):
    (tmp_path / "p.csv").write_text("t\n1\n2.5\n4\n")
    assert detect("log(t) - 1", points=str(tmp_path / "p.csv")).verdict == "root"
    assert detect("t - 5", points=str(tmp_path / "p.csv"), construction="paper").verdict == "no_root"


def test_a_point_on_the_edge_of_its_domain_or_on_a_root():
    assert detect("sqrt(x) + 1", points=[0], domain={"x": [0, 1]}).verdict == "no_root"
    assert detect("x + 3", points=[5e-324]).verdict == "no_root"
    assert detect("x - 1", points=[1, 2, 3]).verdict == "inconclusive"


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"points": []}, "non-empty"),
        ({"points": [1, 2]}, "a number for x, y"),
        ({"points": [[1, 2], [3]]}, "point 2"),
        ({"points": [[1, "a"]]}, "finite real"),
        ({"points": {"x": [1], "y": [1, 2]}}, "one length"),
        ({"points": {"x": [1]}}, "'y'"),
        ({"points": {"x": [1], "z": [1]}, "domain": SQUARE}, "the domain has x, y"),
        ({"points": [[0.5, 2]], "domain": SQUARE}, "y = 2, outside"),
        ({"points": [[1, 1], [1, -1]]}, "undefined"),
        ({"points": ROWS, "grid_qubits": 3}, "not on points"),
        ({"domain": SQUARE, "isolate": True}, "one unknown"),
    ],
)
def test_bad_input(keys, message):
    with pytest.raises(qnewton.InputError, match=message):
        detect("x/y", **keys)


def test_scrambled_counts_lose_the_one_negative_point(monkeypatch):
    points = [*np.linspace(1, 2, 37), 0.1, *np.linspace(2, 3, 26)]
    assert detect("x - 0.5", points=points).verdict == "root"
    scramble_counts(monkeypatch)
    assert detect("x - 0.5", points=points).verdict == "inconclusive"
    assert detect("x*y + 2", domain=SQUARE, grid_qubits=4).verdict == "inconclusive"


def test_closer_looks_stop_sooner_once_no_root_is_out_of_reach(monkeypatch):
    monkeypatch.setattr("qnewton.algorithms.roots.detection._MOST_HUNTS", 0)
    result = detect("(x - y)^2", domain=SQUARE, backend="model")
    assert result.verdict == "inconclusive" and result.circuits < 100


def test_later_rounds_measure_only_the_points_that_are_open():
    result = detect("x", points=[0.04, *np.linspace(0.5, 1, 15)])
    assert result.verdict == "no_root" and result.total_rounds > 1
    assert result.circuits <= 8 + 2 * (result.total_rounds - 1)


@pytest.mark.parametrize(
    ("function", "verdict"),
    [
        ("x/y - 1", "root"),
        ("1/(x - y)", "no_root"),
        ("(x^2 + 1)/(x^2 + y^2 - 0.5)", "no_root"),
        ("sqrt(x) + y - 1.5", "root"),
        ("log(x + 0.3) + y - 3", "no_root"),
        ("sign(x - 0.3) + y/4", "inconclusive or root"),
    ],
)
def test_poles_gaps_and_jumps_in_a_plane(function, verdict):
    result = detect(function, domain=SQUARE, backend="model")
    assert result.verdict in verdict.split(" or ") and result.excluded
