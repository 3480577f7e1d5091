from dataclasses import replace

import numpy as np
import pytest

import qnewton
from qnewton.algorithms.experiment import Outcome
from qnewton.algorithms.roots.questions import detect_root
from qnewton.kinds import make_problem
from qnewton.problems.parser import parse
from qnewton.problems.traits import BackendTraits
from qnewton.runs.driving import drive

DOMAIN = {"x": (-1, 1)}


def under_errors(function, fidelity, damage, seed=0):
    """Detection where the shots that an error touched fall as `damage` says, given the ideal chances."""
    rng = np.random.default_rng(seed)
    problem = replace(
        make_problem({"kind": "roots", "function": function, "domain": DOMAIN}),
        backend=BackendTraits(noisy=True),
    )

    def measure(build):
        return [damaged(experiment) for experiment in build()]

    def damaged(experiment):
        ideal = experiment.model()
        wrong = damage(ideal)
        tallies = rng.multinomial(experiment.shots, fidelity * ideal + (1 - fidelity) * wrong / wrong.sum())
        assert experiment.shots <= 50_000
        return Outcome(experiment.notes, np.arange(len(ideal)), tallies.astype(float), fidelity)

    return drive(detect_root(problem), measure)[0].values


def hide_the_dip(ideal):
    """Every damaged shot reads as positive, at the point where f is least."""
    return np.eye(len(ideal))[np.argmin(ideal[: len(ideal) // 2])]


def all_positive(ideal):
    return 1.0 * (np.arange(len(ideal)) < len(ideal) // 2)


@pytest.mark.parametrize("damage", [hide_the_dip, all_positive, np.ones_like, np.flip])
@pytest.mark.parametrize("fidelity", [0.97, 0.8, 0.4, 0.01])
def test_no_kind_of_error_rules_a_root_out(fidelity, damage):
    for function in ("x^2 - 0.001", "x^3 + 0.99", "(x - 0.2)^2 - 0.05", "0.9 - x"):
        result = under_errors(function, fidelity, damage)
        values = parse(function).value({"x": np.linspace(-1, 1, 2001)})
        assert result["verdict"] != "no_root"
        assert result["min"]["low"] <= values.min() <= result["min"]["high"]
        assert result["max"]["low"] <= values.max() <= result["max"]["high"]


def test_lost_fidelity_costs_no_root_but_not_root():
    assert under_errors("x^2 + 0.5", 0.9, np.ones_like)["verdict"] == "no_root"
    assert under_errors("x^2 + 0.5", 0.5, np.ones_like)["verdict"] == "inconclusive"
    assert under_errors("x^2 - 0.5", 0.2, np.ones_like)["verdict"] == "root"


@pytest.mark.parametrize(
    ("function", "verdict"),
    [("x*(x - 0.5)*(x + 0.7)", "root"), ("x^3 + 3", "no_root"), ("x^2 - 0.01", "root")],
)
def test_on_a_fake_device(function, verdict):
    pytest.importorskip("qiskit_ibm_runtime")
    result = qnewton.roots(function, DOMAIN, backend="fake_boston", grid_qubits=3, seed=1)
    assert result.verdict == verdict and result.total_rounds <= 4
    assert result.resources["two_qubit_gates"] <= 300
