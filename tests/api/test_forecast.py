import json
import tracemalloc

import pytest
from commands import qnewton as command
from support import DESIGN_SYSTEM, ROOT

import qnewton
from qnewton.backends.aer import Aer

TOTALS = ("total_shots", "total_cx", "total_rounds")
LINEAR = ROOT / "circuits" / "linear.toml"


@pytest.mark.parametrize("name", ["linear", "newton_hybrid", "newton_exponential", "roots_points", "springs"])
def test_a_forecast_is_near_the_run(name):
    """`scripts/benchmark price` compares the whole gallery."""
    path = ROOT / "circuits" / f"{name}.toml"
    forecast, result = qnewton.estimate(path)["forecast"], qnewton.run(path, seed=1)
    assert forecast["method"] == "rehearsal"
    assert all(1 / 5 < forecast[key] / result[key] < 5 for key in TOTALS)
    assert result.sampling == ("aer" if result.shots <= 100_000 else "probabilities")


def test_a_forecast_runs_no_gates_and_shows_no_answer(monkeypatch):
    monkeypatch.delattr(Aer, "run")
    costs = json.loads(command("estimate", LINEAR, "--json").stdout)
    dry = json.loads(command("run", LINEAR, "--dry-run", "--json").stdout)
    assert costs["forecast"].keys() == dry["forecast"].keys() == {*TOTALS, "method", "basis"}
    assert "solution" not in dry and not dry["answered"]
    assert dry["total_rounds"] == 1 < dry["forecast"]["total_rounds"]
    assert "a rehearsal of the whole run" in command("estimate", LINEAR).stdout
    assert json.loads(command("estimate", LINEAR, "--json", "--no-forecast").stdout)["forecast"] is None


def test_a_forecast_says_if_its_price_buys_no_answer():
    assert "no answer" in qnewton.estimate(LINEAR, max_iterations=2)["forecast"]["basis"]
    assert "no answer" not in qnewton.estimate(LINEAR)["forecast"]["basis"]


def test_a_forecast_for_a_device_has_its_time():
    problem = {**DESIGN_SYSTEM, "mode": "hybrid", "tol": 1e-4}
    forecast = qnewton.estimate(problem, backend="fake_perth")["forecast"]
    assert (
        1 / 3 < forecast["qpu_seconds"] / qnewton.run(problem, backend="fake_perth", seed=1).qpu_seconds < 3
    )


def test_a_problem_too_large_to_rehearse_is_extrapolated_in_little_memory():
    problem = {"kind": "roots", "function": "x^3 - 0.2", "domain": {"x": [-1, 2]}, "grid_qubits": 40}
    tracemalloc.start()
    forecast = qnewton.estimate(problem)["forecast"]
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert forecast["method"] == "extrapolation" and "too large" in forecast["basis"]
    assert forecast["total_cx"] > forecast["total_shots"] > 0 and peak < 1e8


@pytest.mark.parametrize(
    ("name", "settings"),
    [("newton_coherent", {"steps": 5}), ("poisson", {"grid_qubits": 40, "source": "exp(x)"})],
)
def test_a_problem_that_cannot_be_run_still_has_a_forecast(name, settings):
    forecast = qnewton.estimate(ROOT / "circuits" / f"{name}.toml", **settings)["forecast"]
    assert forecast["total_cx"] > 1000 * forecast["total_shots"] > 0


def test_a_rehearsal_that_runs_out_of_time_says_so(monkeypatch):
    whole = qnewton.estimate(LINEAR)["forecast"]
    monkeypatch.setattr("qnewton.runs.forecast.MAX_REHEARSAL_SECONDS", 0)
    cut = qnewton.estimate(LINEAR)["forecast"]
    assert cut["method"] == "extrapolation" and "may cost more" in cut["basis"]
    assert 1 / 5 < cut["total_shots"] / whole["total_shots"] < 5
