"""What a problem's circuits, and its whole run, would cost."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from qnewton.algorithms.experiment import Experiment
from qnewton.backends.devices.check import figures
from qnewton.backends.names import BackendLike
from qnewton.backends.options import Options
from qnewton.errors import InputError, LimitError
from qnewton.gates import aiming_at
from qnewton.gates.breakdown import by_builder, by_label
from qnewton.gates.clifford_t import check_rotation_model, t_count
from qnewton.gates.resources import resources
from qnewton.records import Plain, PlainRecord
from qnewton.runs import forecast as forecasting
from qnewton.runs.advice import device_warnings
from qnewton.runs.building import Circuits, build_circuits
from qnewton.runs.loading import ProblemLike

_MAX_MODELLED_QUBITS = 10  # a success probability takes the NumPy meaning, which grows with the system


@dataclass(frozen=True)
class _Routing(PlainRecord):
    """A circuit on a device. One that is too large to route has no figures, and a stage has no time."""

    backend: str
    two_qubit_gates: int | None
    expected_fidelity: float | None
    qpu_seconds: float | None


def estimate(
    problem: ProblemLike,
    *,
    stage: str | None = None,
    synthesis_eps: float = 1e-3,
    rotation_model: str = "ross-selinger",
    optimize: str = "cx",
    forecast: bool = True,
    backend: BackendLike = "aer",
    pass_manager: Any = None,
    account: str | None = None,
    **settings: Any,
) -> dict[str, Any]:
    """Count the qubits and gates of a problem's circuits, and forecast the price of its whole run.

    Nothing is run. Gates are counted from the circuits' hierarchy, so any size can be costed. They are
    unrolled only to route them for a device.

    Args:
        problem: The path of a problem file, or a mapping with the same keys.
        stage: Cost this part of the problem, such as "matrix" or "jacobian". It has no forecast.
        synthesis_eps: The error allowed, in each circuit, in turning its rotations into T gates.
        rotation_model: How they are turned: "ross-selinger", or with the help of measurements
            "repeat-until-success" or "mixed-fallback".
        optimize: "cx" or "t": the gates to save where a construction offers a choice.
        forecast: False skips the forecast, which takes up to about ten seconds.
        backend: As for `run`. A device adds `two_qubit_gates`, `expected_fidelity` and `qpu_seconds`.
        pass_manager: Routes the circuits for a backend object, in place of qnewton's routing.
        account: The saved IBM Quantum account that has the device.
        **settings: Keys that override the problem's, as in `steps=4`.

    Returns:
        At the top level, the `qubits`, `cx`, `rotations`, `depth`, `t_count`, `success_probability` and
        `shots` of the circuit that `compile_problem` writes to a file, with its CX by builder (`breakdown`)
        and by label (`parts`). `circuits` has the same for every circuit of that round. `forecast` has the
        whole run's `total_shots`, `total_cx`, `total_rounds` and, on a device, `qpu_seconds`, and its
        `method` and `basis` say how they were found.

    Examples:
        >>> import qnewton
        >>> costs = qnewton.estimate({"kind": "linear", "matrix": [[4, 1], [-1, 3]], "rhs": [6, 5]})
        >>> costs["cx"] == sum(row["cx"] for row in costs["breakdown"])
        True
        >>> costs["forecast"]["method"], costs["forecast"]["total_rounds"] > 1
        ('rehearsal', True)
    """
    if not 0 < synthesis_eps < 1:
        raise InputError(f"synthesis_eps must lie between 0 and 1, not {synthesis_eps}.")
    check_rotation_model(rotation_model)
    built = build_circuits(problem, stage, settings, backend, pass_manager, account, optimize)
    built.backend.calibration(max(each.stage.routine.qubits for each in built.experiments))
    circuits = [_costs(each, built, synthesis_eps, rotation_model) for each in built.experiments]
    foreseen = None
    if forecast and stage is None:
        with aiming_at(optimize):
            foreseen = forecasting.forecast(built.problem, built.backend, Options())
    return {
        "kind": built.problem.kind,
        **circuits[0],
        "synthesis_eps": synthesis_eps,
        "rotation_model": rotation_model,
        "optimize": optimize,
        "circuits": circuits,
        "forecast": foreseen and foreseen.to_plain(),
    }


def _costs(experiment: Experiment, built: Circuits, synthesis_eps: float, rotation_model: str) -> Plain:
    routine = experiment.stage.routine
    routing, warnings = _routing(experiment, built)
    return {
        "name": experiment.name,
        **resources(routine),
        "t_count": t_count(routine, synthesis_eps, rotation_model),
        "success_probability": _success_probability(experiment),
        "shots": experiment.shots or None,
        "breakdown": by_builder(routine),
        "parts": by_label(routine),
        "warnings": [*experiment.stage.warnings, *warnings],
        **(routing.to_plain() if routing else {}),
    }


def _routing(experiment: Experiment, built: Circuits) -> tuple[_Routing | None, list[str]]:
    try:
        routed = built.backend.route(experiment.stage.routine, experiment.measured)
    except LimitError as error:
        return _Routing(built.backend.name, None, None, None), [str(error)]
    if routed is None:
        return None, []
    found = figures(routed, experiment.shots)
    seconds = found.qpu_seconds if experiment.shots else None
    routing = _Routing(built.backend.name, found.two_qubit_gates, found.expected_fidelity, seconds)
    return routing, device_warnings(experiment.name, routed, built.problem)


def _success_probability(experiment: Experiment) -> float | None:
    """The chance that all the measured flags read zero, or for a stage all its flags.

    For an operator, it is the mean over the basis states.
    """
    stage = experiment.stage
    if experiment.shots and experiment.measured <= stage.system + 1:
        return 1.0
    if stage.system > _MAX_MODELLED_QUBITS:
        return None
    if experiment.shots:
        return min(float(experiment.model().sum()), 1.0)
    return float(np.sum(np.abs(stage.block()) ** 2)) / stage.shape[1]
