"""The keys that every result has, around an algorithm's answer."""

from collections.abc import Sequence
from itertools import chain
from typing import Any, NamedTuple

from qnewton.algorithms.experiment import Answer, Outcome
from qnewton.api.result import Result
from qnewton.backends.devices.check import combined
from qnewton.gates.resources import resources
from qnewton.gates.routine import Routine
from qnewton.kinds import kind_of
from qnewton.problems.kinds.base import Problem
from qnewton.problems.printer import printer_for

_MODEL_NOTE = "ran no gates: the model backend drew the shots from the encodings' NumPy meaning"
_DEVICE_NOTE = "routed the circuits, and corrected their counts for readout error, from calibration data"


class Cost(NamedTuple):
    """Each circuit's shots and CX (by round), the largest one's resources, and a device's figures."""

    shots: Sequence[int]
    cx: Sequence[Sequence[int]]
    largest: dict[str, int] | None
    figures: Sequence[dict[str, Any]] | None = None


def make_result(
    problem: Problem,
    answer: Answer,
    backend: str,
    seed: int | None,
    cost: Cost,
    first: Sequence[Outcome] = (),
) -> Result:
    """`first` holds the first round's outcomes, from which a plot draws its samples."""
    message, classical = answer.message, answer.classical
    largest, device = dict(cost.largest or resources(Routine("nothing", 0))), {}
    if cost.figures is not None:
        device = combined(cost.figures)
        largest["two_qubit_gates"] = device.pop("two_qubit_gates")
    if backend == "model":
        message, classical = f"{message} No gates were run.", [_MODEL_NOTE, *classical]
    elif cost.figures and "dry_run" not in answer.values:
        classical = [*classical, _DEVICE_NOTE]
    return Result(
        {
            "kind": problem.kind,
            "answered": answer.found,
            "message": message,
            "understood": kind_of(problem).understood(problem, printer_for(problem)),
            **answer.values,
            "backend": backend,
            "circuits": len(cost.shots),
            "shots": max(cost.shots, default=0),
            "total_shots": sum(cost.shots),
            "total_cx": sum(shots * cx for shots, cx in zip(cost.shots, chain(*cost.cx))),
            "total_rounds": len(cost.cx),
            "seed": seed,
            "resources": largest,
            **device,
            "classical": classical,
            "warnings": [*problem.warnings, *answer.warnings],
        },
        problem.source,
        first,
    )
