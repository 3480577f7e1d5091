"""What a problem's circuits would cost, from their hierarchy alone."""

from dataclasses import replace
from typing import Any

import numpy as np

from qnewton.algorithms.experiment import Experiment, Stage
from qnewton.api import dispatch
from qnewton.api.advice import device_warnings
from qnewton.api.loading import ProblemLike, load
from qnewton.backends.choice import backend_traits, device_calibration
from qnewton.backends.devices.calibration import Calibration
from qnewton.backends.devices.check import combined, figures
from qnewton.backends.devices.routing import route
from qnewton.backends.options import Options
from qnewton.errors import InputError, LimitError
from qnewton.gates.breakdown import by_builder
from qnewton.gates.clifford_t import t_count
from qnewton.gates.resources import resources
from qnewton.problems.kinds.base import Problem

_MAX_MODELLED_QUBITS = 10  # a success probability takes the NumPy meaning, which grows with the system


def estimate(
    problem: ProblemLike,
    *,
    stage: str | None = None,
    synthesis_eps: float = 1e-3,
    backend: str = "aer",
    account: str | None = None,
    **settings: Any,
) -> dict[str, Any]:
    """The resources of one stage, or of the circuits of a run's first round. Nothing is run.

    The top level describes the circuit that `compile_problem` writes to a file, and `circuits` all those of
    the round. `t_count` is for rotations synthesised to a total error of `synthesis_eps` per circuit.
    Circuits are unrolled only if `backend` is a device, to route them for it.
    """
    if not 0 < synthesis_eps < 1:
        raise InputError(f"synthesis_eps must lie between 0 and 1, not {synthesis_eps}.")
    loaded = replace(
        load(problem, settings),
        backend=replace(backend_traits(backend, Options(account=account)), single_round=True),
    )
    if stage is None:
        experiments = dispatch.first_round(loaded)
        parts = [(each.stage, each.measured) for each in experiments]
        circuits = [
            _describe(each.name, each.stage, synthesis_eps, _share_kept(each), each.shots)
            for each in experiments
        ]
    else:
        built = dispatch.stage(loaded, stage)
        parts, circuits = [(built, 0)], [_describe(stage, built, synthesis_eps, _success(built), None)]
    if loaded.noisy:
        qubits = max(circuit["qubits"] for circuit in circuits)
        device = device_calibration(backend, qubits, Options(account=account))
        for circuit, (built, measured) in zip(circuits, parts):
            _add_routing(circuit, built, measured, device, loaded)
    return {"kind": loaded.kind, **circuits[0], "synthesis_eps": synthesis_eps, "circuits": circuits}


def _describe(
    name: str, stage: Stage, eps: float, success: float | None, shots: int | None
) -> dict[str, Any]:
    return {
        "name": name,
        **resources(stage.routine),
        "t_count": t_count(stage.routine, eps),
        "success_probability": success,
        "shots": shots,
        "breakdown": by_builder(stage.routine),
        "warnings": list(stage.warnings),
    }


def _add_routing(
    circuit: dict[str, Any], stage: Stage, measured: int, device: Calibration, problem: Problem
) -> None:
    """A circuit too large to route keeps its other figures."""
    circuit |= {"backend": device.name, **dict.fromkeys(combined([]))}
    try:
        routed = route(stage.routine, measured, device)
    except LimitError as error:
        circuit["warnings"].append(str(error))
        return
    circuit |= combined([figures(routed, circuit["shots"] or 0)])
    if circuit["shots"] is None:
        circuit["qpu_seconds"] = None
    circuit["warnings"] += device_warnings(circuit["name"], routed, problem)


def _success(stage: Stage) -> float | None:
    """The chance that all flags read zero. For an operator, it is the mean over the basis states."""
    if stage.system > _MAX_MODELLED_QUBITS:
        return None
    return float(np.sum(np.abs(stage.block()) ** 2)) / stage.shape[1]


def _share_kept(experiment: Experiment) -> float | None:
    """The chance that all the measured flags read zero."""
    if experiment.measured <= experiment.stage.system + 1:
        return 1.0
    if experiment.stage.system > _MAX_MODELLED_QUBITS:
        return None
    return min(float(experiment.model().sum()), 1.0)
