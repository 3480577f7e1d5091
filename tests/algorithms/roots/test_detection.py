from dataclasses import replace

import numpy as np
import pytest
from numpy.polynomial import Chebyshev, Polynomial
from qiskit_aer.primitives import SamplerV2
from support import scramble_counts

import qnewton
from qnewton.algorithms.experiment import Outcome
from qnewton.algorithms.roots.questions import detect_root
from qnewton.backends.model import Model
from qnewton.kinds import make_problem
from qnewton.problems.parser import parse
from qnewton.problems.traits import BackendTraits
from qnewton.runs.driving import drive

CUBIC = "x*(x - 0.5)*(x + 0.7)"
NARROW_DIP = "1 - 1.5*exp(-20000*(x - 0.3137)^2)"


def detect(function, low=-1, high=1, **options):
    result = qnewton.roots(function, {"x": (low, high)}, **{"seed": 1} | options)
    assert result.classical_evaluations <= 8
    values = [parse(function).value(witness["point"]) for witness in result.witnesses]
    assert values == [witness["value"] for witness in result.witnesses]
    assert result.verdict != "root" or min(values) < 0 < max(values)
    return result


def assert_intervals_hold(result, least, most):
    assert result.min["low"] <= least <= result.min["high"]
    assert result.max["low"] <= most <= result.max["high"]


@pytest.mark.parametrize("grid", ["chebyshev", "uniform"])
@pytest.mark.parametrize(
    ("function", "low", "high", "verdict"),
    [
        ("x*(x - 0.5)*(x + 0.7)", -1, 1, "root"),
        ("2*x^6 - 3*x^4 + 9/8*x^2 - 1/16", -1, 1, "root"),
        ("x^2 + 0.5", -1, 1, "no_root"),
        ("-exp(x)", -1, 2, "no_root"),
        ("(x - 0.3)^2", -1, 1, "inconclusive"),
        ("x^2 - 0.6*x + 0.09", -1, 1, "inconclusive"),
        ("(x - 0.3)^2 - 0.035", -1, 1, "root"),
        ("(x - 0.3)^2 + 0.035", -1, 1, "no_root"),
        ("3", -1, 1, "no_root"),
        ("x - x", -1, 1, "inconclusive"),
        ("1e6 + x", -1, 1, "no_root"),
        ("1e6*(x^2 - 0.25)", -1, 1, "root"),
        ("x - 1000000.25", 1e6, 1e6 + 1, "root"),
        ("1e-20*(log(x) - 1)", 1, 5, "root"),
    ],
)
def test_verdicts_and_extremes(function, low, high, verdict, grid):
    result = detect(function, low, high, grid=grid)
    values = parse(function).value({"x": np.linspace(low, high, 100_001)})
    assert result.verdict == verdict
    assert result.answered == (verdict != "inconclusive")
    assert_intervals_hold(result, values.min(), values.max())


@pytest.mark.parametrize("grid", ["chebyshev", "uniform"])
@pytest.mark.parametrize("function", [CUBIC, "x^2 + 0.5", "-exp(x)"])
def test_more_shots_pin_the_extremes(function, grid):
    result = detect(function, grid=grid, shots=30_000_000)
    values = parse(function).value({"x": np.linspace(-1, 1, 100_001)})
    assert_intervals_hold(result, values.min(), values.max())
    size = np.abs(values).max() or 1
    assert result.min["high"] - result.min["low"] <= 0.05 * size
    assert result.max["value"] == pytest.approx(values.max(), abs=0.02 * size)


@pytest.mark.parametrize(
    ("function", "low", "high"),
    [
        ("x^8 - 8*x^7 + 28*x^6 - 56*x^5 + 70*x^4 - 56*x^3 + 28*x^2 - 8*x + 1", 0.99, 1.01),
        ("x^2 - 2e6*x + 1e12", 1e6 - 1e-3, 1e6 + 1e-3),
        ("(x + 1e20) - 1e20 + 0.5", -1, 1),
        ("sin(x)^2 + cos(x)^2 - 1", -1, 1),
    ],
)
def test_rounding_error_shows_no_root(function, low, high):
    """In doubles each seems to change sign, or not to. Only the third really does."""
    assert detect(function, low, high).verdict in {"inconclusive", "root" if "1e20" in function else None}


@pytest.mark.parametrize("seed", range(4))
def test_a_dip_well_inside_the_margin_can_still_be_witnessed(seed):
    assert detect("(x - 0.3)^2 - 0.001", seed=seed).verdict == "root"


def test_inconclusive_says_where():
    assert detect("(x - 0.3)^2").witnesses[0]["point"]["x"] == pytest.approx(0.3, abs=0.06)


@pytest.mark.parametrize("batch", range(8))
def test_random_polynomials(batch):
    """200 in all. Two in three are shifted to put an extreme within four margins of zero."""
    for seed in range(25 * batch, 25 * batch + 25):
        rng = np.random.default_rng(seed)
        polynomial = Chebyshev(rng.normal(size=rng.integers(2, 10))).convert(kind=Polynomial)
        x = np.cos(np.linspace(0, np.pi, 20_001))
        if seed % 3:
            values = polynomial(x)
            polynomial -= rng.choice([values.min(), values.max()]) + rng.uniform(-0.04, 0.04) * np.ptp(values)
        least, most = polynomial(x).min(), polynomial(x).max()
        function = " + ".join(f"{c}*x^{k}" for k, c in enumerate(polynomial.coef))
        result = detect(function, seed=seed, backend="model" if seed % 10 else "aer")
        allowed = {"root" if least < 0 < most else "no_root"}
        if min(abs(least), abs(most)) < 0.02 * max(-least, most):
            allowed.add("inconclusive")
        assert result.verdict in allowed, seed
        assert_intervals_hold(result, least + 1e-12, most - 1e-12)


def test_shots_do_not_grow_with_the_grid():
    coarse, fine = (detect("x^2 + 0.5", grid_qubits=qubits, backend="model") for qubits in (9, 19))
    assert coarse.verdict == fine.verdict == "no_root"
    assert fine.total_shots == coarse.total_shots


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("function", "verdict", "shots"),
    [(CUBIC, "root", 20_000), ("x^2 + 0.5", "no_root", 20_000), ("x^2 + 0.03", "no_root", 100_000)],
)
def test_the_price_of_a_verdict(function, verdict, shots, seed):
    result = detect(function, seed=seed)
    assert result.verdict == verdict and result.total_shots <= shots
    assert result.function_samples > 0


@pytest.mark.parametrize("seed", range(5))
def test_the_witnesses_are_neighbouring_sites(seed):
    low, high = sorted(witness["point"]["x"] for witness in detect(CUBIC, seed=seed).witnesses)
    assert high - low < 0.1


@pytest.mark.parametrize("grid", ["chebyshev", "uniform"])
def test_roots_between_grid_points_are_found_by_closer_looks(grid):
    assert detect("x^2 - 0.01", grid=grid, grid_qubits=2).verdict == "root"


def test_a_spike_too_narrow_for_any_one_fit_is_found():
    assert detect("1 - 2*exp(-1e12*(x - 0.3)^2)").verdict == "root"


def test_a_budget_that_runs_out_claims_nothing(monkeypatch):
    monkeypatch.setattr("qnewton.algorithms.roots.detection._MOST_LOOKS", 1)
    assert detect("x^2 + 0.03").verdict == "inconclusive"
    monkeypatch.setattr("qnewton.algorithms.roots.fitting._MOST_FAILURES", {1: 1})
    assert detect("1 - 2*exp(-1e12*(x - 0.3)^2)").verdict == "inconclusive"


@pytest.mark.parametrize("shots", [1, 30, 2000])
def test_few_shots_give_wide_but_true_intervals(shots):
    result = detect("x^2 - 0.002", shots=shots)
    assert result.verdict != "no_root"
    assert_intervals_hold(result, -0.002, 0.998)


@pytest.mark.parametrize("function", [NARROW_DIP, CUBIC, "x", "1/x - 2"])
def test_scrambled_counts_find_no_root(monkeypatch, function):
    assert detect(function).verdict == "root"
    scramble_counts(monkeypatch)
    assert {detect(function, seed=seed).verdict for seed in range(4)} == {"inconclusive"}


@pytest.mark.parametrize("function", [CUBIC, "x^2 + 0.5", "x + 1.3"])
@pytest.mark.parametrize(
    "damage",
    [
        lambda chances: np.ones_like(chances),
        lambda chances: chances[::-1],
        lambda chances: chances[:, np.random.default_rng(0).permutation(chances.shape[1])],
    ],
    ids=["coin tosses", "signs swapped", "sites shuffled"],
)
def test_counts_that_fall_evenly_but_are_wrong_decide_nothing(function, damage):
    def measure(build):
        outcomes = []
        for each in build():
            chances = damage(each.model().reshape(2, -1)).ravel()
            tallies = np.random.default_rng(1).multinomial(each.shots, chances / chances.sum())
            outcomes.append(Outcome(each.notes, np.arange(len(chances)), tallies.astype(float)))
        return outcomes

    problem = make_problem({"kind": "roots", "function": function, "domain": {"x": [-1, 1]}})
    assert not drive(detect_root(problem), measure)[0].found


def test_closer_looks_follow_only_if_the_first_leaves_the_verdict_open():
    assert detect("x^2 + 0.5").circuits == detect("x^2 - 0.5").circuits == 1
    assert detect("x^2 + 0.03").total_rounds > 1


@pytest.mark.parametrize(
    ("function", "verdict"),
    [(CUBIC, "root"), ("x^2 + 0.021", "no_root"), ("x^2 - 0.02", "root"), ("tan(2*x) - 3*x", "root")],
)
def test_a_compiled_round_decides_alone(function, verdict):
    problem = make_problem({"kind": "roots", "function": function, "domain": {"x": [-1, 1]}})
    rounds = []

    def measure(build):
        rounds.append(build())
        return Model(1).run(rounds[-1])

    answer = drive(detect_root(replace(problem, backend=BackendTraits(single_round=True))), measure)[0]
    assert (answer.values["verdict"], len(rounds)) == (verdict, 1)


@pytest.mark.parametrize(
    ("function", "verdict"), [(CUBIC, "root"), ("x^2 + 0.5", "no_root"), ("x^2 - 1e-5", "inconclusive")]
)
def test_far_fewer_shots_than_a_compiled_round_asks_for(function, verdict):
    built = qnewton.build({"kind": "roots", "function": function, "domain": {"x": [-1, 1]}})
    result = built.decode(SamplerV2(seed=1).run(built.circuits, shots=4000).result())
    assert result.verdict == verdict
    assert (f"sized for {built.shots[0]:,} shots got 4,000" in result.message) == (verdict == "inconclusive")


def test_decoding_keeps_the_first_look_when_no_second_can_run(tmp_path):
    qnewton.compile_problem(
        {"kind": "roots", "function": "x^2", "domain": {"x": [-1, 1]}}, tmp_path, grid_qubits=1
    )
    result = qnewton.decode(tmp_path, {"00": 75, "01": 75, "10": 25, "11": 25})
    assert result.verdict == "inconclusive"
    assert result.min["low"] <= 0


@pytest.mark.parametrize(
    ("function", "verdict"),
    [
        ("x*(x - 0.5)*(x + 0.7)", "root"),
        ("x^2 + 0.03", "no_root"),
        ("-2 - x", "no_root"),
        ("x^2 - 0.02", "root"),
    ],
)
def test_the_papers_route(function, verdict):
    result = detect(function, construction="paper")
    values = parse(function).value({"x": np.linspace(-1, 1, 10_001)})
    assert result.verdict == verdict
    assert_intervals_hold(result, values.min(), values.max())


def test_the_papers_route_runs_the_power_method_and_rules_out_no_hidden_root(tmp_path):
    problem = {"kind": "roots", "function": "x^2 - 0.01", "domain": {"x": [-1, 1]}, "construction": "paper"}
    assert qnewton.compile_problem(problem, tmp_path)["name"].startswith("min_")
    assert qnewton.run(problem, grid_qubits=2, seed=1).verdict == "inconclusive"


@pytest.mark.parametrize("construction", ["auto", "paper"])
def test_scrambled_counts_rule_nothing_out(monkeypatch, construction):
    scramble_counts(monkeypatch)
    assert detect("x^2 + 0.5", construction=construction, margin=0.1).verdict == "inconclusive"
