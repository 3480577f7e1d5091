"""The answer from counts that were measured elsewhere. No circuit is built."""

from dataclasses import replace

from qnewton.algorithms.experiment import Outcome, Round
from qnewton.backends.devices.readout import read_out
from qnewton.backends.rounds import CircuitEntry, RoundEntry
from qnewton.errors import InputError
from qnewton.export.counts import match_counts
from qnewton.export.manifest import Manifest
from qnewton.problems.kinds.base import IterativeProblem, Problem
from qnewton.runs.bill import Bill
from qnewton.runs.dispatch import algorithm, one_round_only
from qnewton.runs.driving import drive
from qnewton.runs.reporting import make_result
from qnewton.runs.result import Result

_ONE_ROUND = "Only the first round can be decoded, whatever the settings: for more, use run or submit."


def decode_round(problem: Problem, manifest: Manifest, counts: object) -> Result:
    problem, entry = replace(one_round_only(problem), backend=manifest.traits), RoundEntry()
    for circuit, raw in zip(manifest.circuits, match_counts(manifest.circuits, counts)):
        # Where a noisy backend states no error rates, the budget that the circuits were built for is assumed.
        raw = raw._replace(fidelity=manifest.traits.fidelity(circuit.resources["cx"]))
        outcome = read_out(raw, circuit.device)
        entry.circuits.append(
            CircuitEntry(circuit.name, raw.shots, raw.notes, circuit.resources, circuit.device, None, outcome)
        )
    bill = Bill()

    def measure(_: Round) -> list[Outcome]:
        if bill.rounds:
            raise InputError("this problem needs more rounds than the one compiled. Use run or submit.")
        bill.add(entry)
        return entry.outcomes()

    answer, _ = drive(algorithm(problem), measure)
    if not answer.found and isinstance(problem, IterativeProblem):
        answer = replace(answer, message=f"{answer.message} {_ONE_ROUND}")
    return make_result(problem, answer, bill, None, None)
