"""Running a problem on a backend, or decoding counts that were measured elsewhere."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from qnewton.algorithms.experiment import Answer, Outcome, Round
from qnewton.api.advice import advised
from qnewton.api.dispatch import algorithm, first_round, one_round_only
from qnewton.api.driving import drive
from qnewton.api.jobs import rounds
from qnewton.api.jobs.commands import deadline_after, result_of
from qnewton.api.jobs.starting import new_record, start
from qnewton.api.loading import PathLike, ProblemLike, as_path
from qnewton.api.reporting import Cost, make_result
from qnewton.api.result import Result
from qnewton.api.task import Task, largest_of, make_task
from qnewton.backends.choice import open_backend
from qnewton.backends.devices.check import figures
from qnewton.backends.devices.readout import corrected
from qnewton.backends.ibm.service import Service
from qnewton.backends.names import is_real
from qnewton.errors import InputError
from qnewton.export.counts import match_counts
from qnewton.export.manifest import read_manifest
from qnewton.gates.resources import resources
from qnewton.kinds import make_problem
from qnewton.problems.files import read_json
from qnewton.problems.kinds.base import IterativeProblem
from qnewton.problems.traits import BackendTraits

_ONE_ROUND = "Only the first round can be decoded, whatever the settings: for more, use run or submit."


def run(
    problem: ProblemLike,
    *,
    backend: str = "aer",
    dry_run: bool = False,
    record: PathLike | None = None,
    timeout: float | None = None,
    **settings: Any,
) -> Result:
    """Compile a problem file, or a mapping with the same keys, run it, and return the answer.

    `settings` override its scalar keys, as in `shots=10_000`, or are the backend's options, as in
    `max_seconds=60`. No convergence and no verdict are results, not errors.

    A run on a real device keeps a job record, at `record` or in qnewton-jobs/, from which `result` can go on
    after `timeout` seconds or any failure. `dry_run` returns the cost of the first round, and runs nothing.
    """
    task, deadline = make_task(problem, backend, settings), deadline_after(timeout)
    if dry_run:
        return _dry_run(task)
    if record is None and not is_real(backend):
        return task.run_here()
    return result_of(start(task, record, deadline))


def roots(function: str, domain: Mapping[str, Sequence[float]] | None = None, **options: Any) -> Result:
    """Whether `function` has a root in `domain`, such as {"x": (-1, 1)}, or among `points`.

    Takes the options of `run`.
    """
    return run({"kind": "roots", "function": function, "domain": domain}, **options)


def solve(equations: str | Sequence[str], start: Mapping[str, float], **options: Any) -> Result:
    """Solve `equations` by Newton's method from `start`, such as {"x": 0.5}. Takes the options of `run`."""
    return run({"kind": "system", "equations": equations, "start": start}, **options)


def decode(compiled: PathLike, counts: PathLike | Mapping[str, Any] | Sequence[Mapping[str, int]]) -> Result:
    """The answer from counts of the circuits that `compile_problem` wrote to `compiled`.

    `counts` is a JSON file or the same data. A problem that iterates gets its first iterate. Counts of
    circuits that were compiled for a device are corrected for its readout error.
    """
    manifest = read_manifest(as_path("compiled, the place that compile_problem wrote to,", compiled))
    measured = read_json(Path(counts)) if isinstance(counts, str | os.PathLike) else counts
    try:
        circuits, noisy = manifest["circuits"], "backend" in manifest
        problem = replace(
            one_round_only(make_problem(manifest["problem"])), backend=BackendTraits(noisy, single_round=True)
        )
        outcomes = match_counts(circuits, measured)
        devices = [circuit["device"] for circuit in circuits] if noisy else None
        for position, device in enumerate(devices or ()):
            raw = outcomes[position]._replace(fidelity=device["gate_fidelity"])
            outcomes[position] = corrected(raw, np.array(device["misreads"]))
        answer, shots = drive(algorithm(problem), _once(outcomes))
        if not answer.found and isinstance(problem, IterativeProblem):
            answer = replace(answer, message=f"{answer.message} {_ONE_ROUND}")
        largest = max((circuit["resources"] for circuit in circuits), key=lambda cost: cost["cx"])
        return make_result(
            problem,
            answer,
            "external",
            None,
            Cost(shots, [[each["resources"]["cx"] for each in circuits]], largest, devices),
            outcomes,
        )
    except InputError:
        raise
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise InputError(
            f"the manifest of {compiled} is damaged ({error!r}). Compile the problem again."
        ) from error


def _once(outcomes: list[Outcome]) -> Callable[[Round], list[Outcome]]:
    """Answers the first round with these outcomes, and refuses any other."""
    pending = [outcomes]

    def measure(_: Round) -> list[Outcome]:
        if not pending:
            raise InputError("this problem needs more rounds than the one compiled. Use run or submit.")
        return pending.pop()

    return measure


def _dry_run(task: Task) -> Result:
    experiments, backend, devices = first_round(task.problem), task.backend, None
    message = "Dry run: nothing was run. These are the figures of the first round"
    with advised(task.problem):
        if is_real(backend):
            unsaved = new_record(task, Path())
            stored = rounds.prepare(experiments, unsaved, Service(task.options))
            backend, devices = unsaved.backend, [circuit.device or {} for circuit in stored.circuits]
            message += f", which needs {len(stored.jobs)} job{'s' * (len(stored.jobs) > 1)}"
        else:
            plans = open_backend(backend, task.seed, **vars(task.options)).check(experiments)
            if task.problem.noisy:
                devices = [figures(routed, each.shots) for each, routed in zip(experiments, plans)]
    largest = resources(largest_of(each.stage.routine for each in experiments))
    cost = Cost(
        [each.shots for each in experiments],
        [[each.stage.routine.cx for each in experiments]],
        largest,
        devices,
    )
    return make_result(task.problem, Answer(False, f"{message}.", {"dry_run": True}, []), backend, None, cost)
