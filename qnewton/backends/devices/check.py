"""The check before a round runs on a device: what it will cost, and whether any signal can survive."""

import logging
import math
from collections.abc import Callable, Sequence
from typing import Any

from qnewton.algorithms.experiment import Experiment
from qnewton.backends.devices.calibration import Calibration
from qnewton.backends.devices.placement import Routed
from qnewton.backends.devices.readout import fidelity_after_readout
from qnewton.backends.devices.routing import route
from qnewton.backends.rounds import CircuitEntry, RoundEntry
from qnewton.errors import LimitError
from qnewton.export.manifest import DeviceFigures

MIN_FIDELITY = 0.01  # below this, a signal needs over 10,000 times the shots
_CANCELLED = 0.5  # the most of a routine's CX gates that the transpiler is expected to cancel

_log = logging.getLogger("qnewton")


class HopelessError(LimitError):
    """Noise would drown the circuit. The message gives the reason; the caller knows what would help."""


def checked_routes(
    experiments: Sequence[Experiment],
    device: Calibration,
    force: bool,
    pass_manager: Any = None,
    as_posted: Callable[[Routed], Routed] | None = None,
) -> list[Routed]:
    """Route a round and log its cost, or refuse it. The plainly hopeless are never unrolled.

    `as_posted` adds the gates that the provider's client will add, so that the check counts them.
    """
    for experiment in experiments:
        cx = experiment.stage.routine.cx
        best_case = math.exp(-device.best_pair_loss * (1 - _CANCELLED) * min(cx, 10**18))
        if best_case < MIN_FIDELITY and not force:
            size = f"{cx:,} two-qubit gates unrouted"
            raise HopelessError(_reason(experiment.name, device, size, best_case))
    routes = []
    for experiment in experiments:
        routed = route(experiment.stage.routine, experiment.measured, device, pass_manager)
        routes.append(as_posted(routed) if as_posted else routed)
        if not force and (reason := why_hopeless(experiment.name, routes[-1])):
            raise HopelessError(reason)
    each = [figures(routed, experiment.shots) for experiment, routed in zip(experiments, routes)]
    several = len(routes) > 1
    _log.info(
        f"Check on {device.name}: {len(routes)} circuit{'s' * several}, "
        f"{'up to ' * several}{max(one.two_qubit_gates for one in each):,} two-qubit gates, "
        f"expected fidelity {min(one.expected_fidelity for one in each):.2g}{' or more' * several}, "
        f"{sum(experiment.shots for experiment in experiments):,} shots, "
        f"about {sum(one.qpu_seconds for one in each):,.1f} s of QPU time."
    )
    return routes


def routed_round(experiments: Sequence[Experiment], routes: Sequence[Routed]) -> RoundEntry:
    pairs = zip(experiments, routes, strict=True)
    return RoundEntry([CircuitEntry.of(each, figures(routed, each.shots)) for each, routed in pairs])


def check_round_seconds(entry: RoundEntry, name: str, max_seconds: float) -> None:
    if (total := sum(each.device.qpu_seconds for each in entry.circuits if each.device)) > max_seconds:
        raise LimitError(
            f"the round would use about {total:,.0f} s of QPU time on {name}, over max_seconds = "
            f"{max_seconds:g}. Use fewer shots, or raise max_seconds."
        )


def figures(routed: Routed, shots: int) -> DeviceFigures:
    return DeviceFigures(
        two_qubit_gates=routed.two_qubit_gates,
        expected_fidelity=fidelity_after_readout(routed.fidelity, routed.misreads),
        qpu_seconds=shots * routed.shot_seconds,
        gate_fidelity=routed.fidelity,
        misreads=routed.misreads.tolist(),
        measured_qubits=list(routed.on_device(routed.read_wires)),
    )


def why_hopeless(name: str, routed: Routed) -> str | None:
    fidelity = fidelity_after_readout(routed.fidelity, routed.misreads)
    size = f"{routed.two_qubit_gates:,} two-qubit gates"
    return _reason(name, routed.device, size, fidelity) if fidelity < MIN_FIDELITY else None


def _reason(name: str, device: Calibration, size: str, fidelity: float) -> str:
    chance = f"at most {fidelity:.2g}" if fidelity > 1e-9 else "under 1e-9"
    return (
        f"the circuit {name} is hopeless on {device.name}: with {size}, its expected fidelity is {chance}, "
        f"and a signal needs {MIN_FIDELITY:g}."
    )
