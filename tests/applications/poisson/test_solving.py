"""Runs of Poisson problems, against sparse solves of the same discrete equations."""

import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from poisson_checks import (
    LINE,
    PLANE,
    assert_within_its_bound,
    at_listed_points,
    classical,
    coordinates,
    poisson,
)
from support import ROOT, scramble_counts

import qnewton
from qnewton.algorithms.experiment import Outcome
from qnewton.applications.poisson import quadrature
from qnewton.errors import InputError, LimitError
from qnewton.kinds import make_problem
from qnewton.runs.dispatch import algorithm

WAVES, SHEET = "sin(pi*x) + cos(2*pi*x)/2", "sin(pi*x)*(1 + y) + cos(2*pi*y/3)"


def modelled(problem, seed=1, **keys):
    return qnewton.run(problem, seed=seed, backend="model", **keys)


@pytest.mark.parametrize(
    "problem",
    [
        poisson(WAVES, 4, LINE, order=6, boundary="periodic"),
        poisson(WAVES, 4, LINE),
        poisson(SHEET, 2, PLANE, boundary="periodic"),
        poisson(SHEET, 2, PLANE, order=4),
    ],
)
def test_a_small_grid_reaches_tol(problem):
    result = qnewton.run(problem, seed=1)
    assert_within_its_bound(problem, result, accuracy=1e-8)
    assert result.residual <= 1e-10 and len(result.points) == len(coordinates(problem)["x"])


def test_the_gallery_is_cheap():
    result = qnewton.run(ROOT / "circuits" / "poisson.toml", seed=1)
    assert result.answered and result.total_shots < 50_000 and result.total_cx < 1e7


def test_a_large_grid_and_its_integrals():
    problem = poisson("exp(x)", 12, LINE, integrals={"area": 1, "step": "sign(x - 0.3)*x"})
    result, x = qnewton.run(problem, seed=1), coordinates(problem)["x"]
    true = assert_within_its_bound(problem, result)
    assert len(result.points) == 128 and result.modes < 128 and result.sampling == "aer"
    for name, weight in {"area": 1, "step": np.sign(x - 0.3) * x}.items():
        low, high = result.integrals[name]["low"], result.integrals[name]["high"]
        assert low < 2 * np.mean(weight * true) < high < low + 0.01


@pytest.mark.parametrize(
    "problem",
    [
        poisson("sign(x - 0.3)", 14),
        poisson("x + 1e3*exp(-1e7*(x - 0.3123)^2)", 13, tol=0.03),
        poisson("sin(pi*x) + 1e4*sin(64*pi*x)", 12),
        poisson("abs(x - 0.5) - 0.5 + sin(pi*x)", 11, LINE, boundary="periodic", order=4),
        poisson("exp(x)*(y - 1)", 6, PLANE, tol=0.03),
        poisson(SHEET, 7, PLANE, boundary="periodic", tol=0.01),
        poisson("exp(x)", 9, tol=1e-5),
    ],
    ids=lambda problem: problem["source"],
)
def test_the_bound_covers_the_dropped_modes(problem):
    assert_within_its_bound(problem, modelled(problem), accuracy=problem.get("tol", 1e-3))


@settings(max_examples=6)
@given(st.integers(-25, 25), st.integers(-30, 30), st.sampled_from([3, 9]), st.booleans())
def test_units_change_nothing(length, size, qubits, is_nonlinear):
    def in_units(length, size):
        source = f"-{size / length**2}*exp(x/{length}" + f" + u/{size}" * is_nonlinear + ")"
        return poisson(source, qubits, {"x": [0, length]})

    result = modelled(in_units(10.0**length, 10.0**size))
    true = classical(in_units(1, 1), "-exp(x + u)" if is_nonlinear else None) * 10.0**size
    true = at_listed_points(in_units(10.0**length, 1), result, true)
    assert result.answered
    assert (
        np.abs(result.solution - true).max()
        <= result.error_estimate[0] + 1e-12 * true.max()
        < 2e-3 * true.max()
    )


def test_nothing_of_the_size_of_the_grid_is_held(monkeypatch):
    honest, nodes = quadrature.Quadrature.sample, []
    spy = lambda *arguments, **others: nodes.append((values := honest(*arguments, **others)).size) or values  # noqa: E731
    monkeypatch.setattr(quadrature.Quadrature, "sample", spy)
    result = modelled(poisson("-exp(u)", 40))
    assert max(result.solution) == pytest.approx(0.140539, rel=1e-3) and max(nodes) < 500


@pytest.mark.parametrize("qubits", [3, 9])
def test_a_source_whose_terms_cancel_converges_at_its_rounding_error(qubits):
    result = modelled(poisson("1e12*(exp(1e-12*x) - 1)", qubits))
    assert_within_its_bound(poisson("x", qubits), result, accuracy=0.05)


def test_a_source_that_is_too_rough_gets_no_answer():
    result = modelled(poisson("sin(2*pi*8192*x + 1)", 16))
    assert not result.answered and "too rough" in result.message


@pytest.mark.parametrize("order", [2, 4, 6])
def test_the_error_falls_at_the_stated_order(order):
    def error(qubits):
        result = modelled(poisson("cos(pi*x)", qubits, LINE, order=order))
        return max(abs(u + np.cos(np.pi * p["x"]) / np.pi**2) for p, u in zip(result.points, result.solution))

    assert np.log2(error(3) / error(4)) == pytest.approx(order, abs=0.3)


def test_a_periodic_source_needs_zero_mean():
    with pytest.raises(InputError, match=r"zero mean, but its mean is 0\.5 "):
        modelled(poisson("x", 3, LINE, boundary="periodic"))
    result = modelled(poisson("x - 0.5", 3, LINE, boundary="periodic"))
    assert result.answered and "mean on the grid, -0.125, was subtracted" in result.message
    assert modelled(poisson("abs(x - 0.3) - 0.29", 2, boundary="periodic")).answered


def test_bratu():
    result = qnewton.run(ROOT / "circuits" / "bratu.toml", seed=1)
    assert_within_its_bound(poisson("-exp(u)", 10), result, "-exp(u)")
    assert max(result.solution) == pytest.approx(0.140539, rel=1e-3)


@pytest.mark.parametrize(
    ("problem", "slope", "backend"),
    [
        (poisson("-3.4*exp(u)", 8), "-3.4*exp(u)", "aer"),
        (poisson("-exp(u)", 8, guess="16*x*(1 - x)"), "-exp(u)", "model"),
        (poisson("-3.5138*exp(u)", 10), "-3.5138*exp(u)", "model"),
        (poisson("60*(u^3 - u)", 8, guess="sin(pi*x)"), "60*(3*u^2 - 1)", "aer"),
        (poisson("100*sinh(u) - 300*exp(-100*(x - 0.3)^2)", 10), "100*cosh(u)", "model"),
        (poisson("sinh(u) - 3*sin(pi*x) - 1", 9, LINE, boundary="periodic"), "cosh(u)", "model"),
        (poisson("1 - (20 + 30*x)*u", 8), "-(20 + 30*x)", "model"),
        (poisson("-exp(u)", 2, PLANE), "-exp(u)", "aer"),
    ],
    ids=lambda each: each["source"] if isinstance(each, dict) else "",
)
def test_nonlinear_sources(problem, slope, backend):
    assert_within_its_bound(problem, qnewton.run(problem, seed=1, backend=backend), slope)


def test_a_singular_start_is_damped():
    problem = poisson("u^3 - cos(2*pi*x) - 1", 3, boundary="periodic")
    assert_within_its_bound(problem | {"guess": 1}, modelled(problem), "3*u^2", accuracy=1e-8)


def test_where_newton_breaks_down_the_steps_go_downhill():
    problem = poisson("45*(u^3 - u) - 3.4*sqrt(abs(x - 0.47)/0.0011)", 3)
    assert_within_its_bound(problem | {"guess": 1.5}, modelled(problem), "45*(3*u^2 - 1)", accuracy=1e-8)


def test_the_solution_zero_is_reached_exactly():
    result = modelled(poisson("u^3 - u", 9, guess="sin(pi*x)"))
    assert result.answered and not any(result.solution) and "Another guess" in result.message


@pytest.mark.parametrize(("strength", "qubits"), [(3.5139, 10), (3.6, 3), (4, 20), (50, 8), (-4, 8)])
def test_past_the_fold_there_is_no_solution(strength, qubits):
    result = modelled(poisson(f"-({strength})*exp({np.sign(strength)}*u)", qubits))
    assert not result.answered and result.message.startswith("No solution")


@pytest.mark.parametrize("guess", [0.5, "4*x*(1 - x)", "9*x*(1 - x)", "sin(2*pi*x)"])
def test_short_of_the_fold_no_guess_leads_to_that_claim(guess):
    assert not modelled(poisson("-3.5*exp(u)", 8, guess=guess), max_iterations=6).message.startswith(
        "No solution"
    )


@pytest.mark.parametrize(
    "problem",
    [
        poisson("exp(u)", 8, boundary="periodic", tol=0.1),
        poisson("1 + tanh(u)", 2, boundary="periodic"),
        poisson("-1.5/(1 - u)^2", 8),
    ],
    ids=lambda problem: problem["source"],
)
def test_an_asymptote_or_an_unproved_fold_is_not_converged(problem):
    assert modelled(problem).message.startswith("Not converged")


@pytest.mark.parametrize(
    "problem", [poisson(WAVES, 2, LINE), poisson("exp(x)", 8), poisson("-exp(u)", 8), poisson("-3*exp(u)", 2)]
)
def test_scrambled_counts_give_no_answer(problem, monkeypatch):
    scramble_counts(monkeypatch)
    assert qnewton.run(problem, seed=1).message.startswith("Not converged: the corrections stall")


@pytest.mark.parametrize("problem", [poisson("exp(x)", 9), poisson(WAVES, 3, LINE, tol=0.01)])
def test_one_compiled_circuit_gives_the_answer(problem):
    from qiskit.quantum_info import Statevector

    built = qnewton.build(problem)
    [circuit], [shots] = built.circuits, built.shots
    chances = Statevector(circuit.remove_final_measurements(inplace=False)).probabilities(
        range(circuit.num_clbits)
    )
    tallies = np.random.default_rng(1).multinomial(shots, chances / chances.sum())
    counts = {hex(result): int(tallies[result]) for result in np.flatnonzero(tallies)}
    assert_within_its_bound(problem, built.decode(counts), accuracy=problem.get("tol", 1e-3))


def test_a_record_of_the_first_release_leads_to_its_own_iterate():
    """That release scaled its second circuit by the residual that its first round left."""
    record = json.loads((ROOT / "tests/fixtures/format1/unfinished/poisson.json").read_text())
    first, second = (entry["circuits"][0] for entry in record["rounds"])
    stored = first["outcome"]
    outcome = Outcome(
        first["notes"], np.array(stored["results"]), np.array(stored["tallies"]), stored["fidelity"], True
    )
    rounds = algorithm(make_problem(record["problem"] | {"max_iterations": 1}))
    next(rounds)
    with pytest.raises(StopIteration) as ended:
        rounds.send([outcome])
    [before], [after] = first["notes"]["scale"], second["notes"]["scale"]
    assert ended.value.value.values["residual"] == pytest.approx(after / before)


@pytest.mark.parametrize(
    ("problem", "message"),
    [
        (poisson("1/x", 3, LINE, boundary="periodic"), "undefined or too large at x = 0"),
        (poisson("1/x", 30, LINE, boundary="periodic"), "undefined or too large at x = 0"),
        (poisson("log(u)", 3), "give a guess at which it is defined"),
        (poisson("u", 3, guess="u"), "guess may depend on x, but not on u"),
        (poisson("1", 3, integrals={"energy": "u^2"}), "not on u"),
        (poisson("1", 3, integrals=["x"]), "integrals must"),
        (poisson("1", 3, integrals={"a": "sqrt(x - 0.5)"}), "integral a is undefined"),
    ],
)
def test_bad_input_is_refused(problem, message):
    with pytest.raises(InputError, match=message):
        modelled(problem)


def test_a_grid_too_large_to_simulate_is_refused():
    with pytest.raises(LimitError, match="too large to simulate"):
        qnewton.run(poisson("exp(x)", 40))


def test_a_variable_may_still_be_called_u():
    result = modelled({"kind": "poisson", "source": "6*u", "domain": {"u": [0, 1]}, "grid_qubits": 2})
    assert result.solution == pytest.approx(classical(poisson("6*x", 2)))
