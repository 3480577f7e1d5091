"""The keys that every result has, around an algorithm's answer."""

from dataclasses import dataclass, replace

from qnewton.algorithms.experiment import Answer
from qnewton.backends.base import Backend
from qnewton.backends.record import Record
from qnewton.gates.resources import resources
from qnewton.gates.routine import Routine
from qnewton.kinds import kind_of
from qnewton.problems.kinds.base import Problem
from qnewton.problems.printer import printer_for
from qnewton.records import PlainRecord
from qnewton.runs.bill import Bill
from qnewton.runs.result import Result

_MODEL_NOTE = "ran no gates: the model backend drew the shots from the encodings' NumPy meaning"
_DEVICE_NOTE = "routed the circuits, and corrected their counts for readout error, from calibration data"


@dataclass(frozen=True)
class RunSummary(PlainRecord):
    """The result keys that describe the run and not the answer. `Result` says what each means."""

    backend: str
    circuits: int
    shots: int
    total_shots: int
    total_cx: int
    total_rounds: int
    seed: int | None
    resources: dict[str, int]
    sampling: str | None = None
    expected_fidelity: float | None = None
    qpu_seconds: float | None = None

    @classmethod
    def of(cls, bill: Bill, backend: str, seed: int | None, is_noisy: bool) -> "RunSummary":
        largest = resources(Routine("nothing", 0)) if bill.largest is None else bill.largest.resources()
        summary = cls(
            backend,
            bill.circuits,
            bill.most_shots,
            bill.total_shots,
            bill.total_cx,
            bill.rounds,
            seed,
            largest,
        )
        if not is_noisy:
            return summary
        if bill.circuits and not bill.devices:  # the backend states no error rates
            return replace(summary, expected_fidelity=bill.fidelity if bill.first else None)
        routed = max((each.two_qubit_gates for each in bill.devices), default=0)
        return replace(
            summary,
            resources={**largest, "two_qubit_gates": routed},
            expected_fidelity=min((each.expected_fidelity for each in bill.devices), default=1.0),
            qpu_seconds=sum(each.qpu_seconds for each in bill.devices),
        )


def make_result(
    problem: Problem, answer: Answer, bill: Bill, backend: Backend | None, seed: int | None
) -> Result:
    """With no `backend`, the counts were measured elsewhere."""
    summary = RunSummary.of(bill, "external" if backend is None else backend.name, seed, problem.noisy)
    message, classical = answer.message, list(answer.classical)
    if summary.backend == "model":
        message, classical = f"{message} No gates were run.", [_MODEL_NOTE, *classical]
    if bill.first:
        classical += [_DEVICE_NOTE] * bool(bill.devices) + ([] if backend is None else backend.classical)
    if backend is not None and "dry_run" not in answer.values:
        summary = replace(summary, sampling=backend.sampling)
    keys = {
        "kind": problem.kind,
        "answered": answer.found,
        "message": message,
        "understood": kind_of(problem).understood(problem, printer_for(problem)),
        **answer.values,
        **summary.to_plain(),
        "classical": classical,
        "warnings": [*problem.warnings, *answer.warnings],
    }
    return Result(keys, problem.source, bill.first)


def stored_result(record: Record) -> Result:
    """That of a finished record. One of format 1 lacks the totals, which follow from its rounds."""
    bill, keys = Bill(), dict(record.result or {})
    for entry in record.rounds:
        bill.add(entry)
    for key, value in {"total_cx": bill.total_cx, "total_rounds": bill.rounds, "warnings": []}.items():
        keys.setdefault(key, value)
    return Result({**keys, "record": str(record.path)}, record.problem, bill.first)
