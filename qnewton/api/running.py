"""Running a problem on a backend, or decoding counts that were measured elsewhere."""

import secrets
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from qnewton.algorithms.dispatch import algorithm, one_round_only
from qnewton.algorithms.experiment import Answer, Outcome, Round
from qnewton.api.loading import PathLike, ProblemLike, load
from qnewton.api.result import Result
from qnewton.backends.aer import Aer
from qnewton.errors import InputError
from qnewton.export.counts import match_counts
from qnewton.export.manifest import read_manifest
from qnewton.gates.resources import resources
from qnewton.gates.routine import Routine
from qnewton.problems.files import read_json
from qnewton.problems.kinds import Problem, make_problem


def run(problem: ProblemLike, *, backend: str = "aer", max_seconds: float = 600.0, **settings: Any) -> Result:
    """Compile a problem file, or a mapping with the same keys, run it, and return the answer.

    `settings` override its scalar keys, as in `shots=10_000` or `seed=1`. A circuit that would take longer
    than `max_seconds` to simulate is refused. No convergence and no verdict are results, not errors.
    """
    loaded = load(problem, settings)
    if backend != Aer.name:
        raise InputError(
            f"unknown backend {backend!r}. Use aer, or compile the problem and decode its counts."
        )
    if not max_seconds > 0:
        raise InputError(f"max_seconds must be positive, not {max_seconds}.")
    seed = secrets.randbits(32) if loaded.seed is None else loaded.seed
    device, largest = Aer(seed, max_seconds), Routine("nothing", 0)

    def measure(build: Round) -> list[Outcome]:
        nonlocal largest
        experiments = build()
        outcomes = device.run(experiments)
        largest = max(largest, *(each.stage.routine for each in experiments), key=lambda r: (r.cx, r.gates))
        return outcomes

    answer, shots = _drive(loaded, measure)
    return _result(loaded, answer, backend, shots, seed, resources(largest))


def roots(function: str, domain: Mapping[str, Sequence[float]], **options: Any) -> Result:
    """Whether `function` has a root in `domain`, such as {"x": (-1, 1)}. Takes the options of `run`."""
    return run({"kind": "roots", "function": function, "domain": domain}, **options)


def solve(equations: str | Sequence[str], start: Mapping[str, float], **options: Any) -> Result:
    """Solve `equations` by Newton's method from `start`, such as {"x": 0.5}. Takes the options of `run`."""
    return run({"kind": "system", "equations": equations, "start": start}, **options)


def decode(compiled: PathLike, counts: PathLike | Mapping[str, Any] | Sequence[Mapping[str, int]]) -> Result:
    """The answer from counts of the circuits that `compile_problem` wrote to `compiled`.

    `counts` is a JSON file or the same data. A problem that iterates gets its first iterate.
    """
    manifest = read_manifest(Path(compiled))
    measured = counts if isinstance(counts, Mapping | list | tuple) else read_json(Path(counts))  # type: ignore[arg-type]
    try:
        problem, circuits = one_round_only(make_problem(manifest["problem"])), manifest["circuits"]
        outcomes = match_counts(circuits, measured)
        answer, shots = _drive(problem, lambda _: outcomes)
        largest = max((circuit["resources"] for circuit in circuits), key=lambda cost: cost["cx"])
    except InputError:
        raise
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise InputError(
            f"the manifest of {compiled} is damaged ({error!r}). Compile the problem again."
        ) from error
    return _result(problem, answer, "external", shots, None, largest)


def _drive(problem: Problem, measure: Callable[[Round], list[Outcome]]) -> tuple[Answer, list[int]]:
    """Play an algorithm to its end. Also returns the shots of each circuit."""
    rounds, shots = algorithm(problem), list[int]()
    try:
        build = next(rounds)
        while True:
            try:
                outcomes = measure(build)
            except InputError as error:  # the algorithm may recover, or end with what it has
                build = rounds.throw(error)
            else:
                shots += [outcome.shots for outcome in outcomes]
                build = rounds.send(outcomes)
    except StopIteration as finished:
        return finished.value, shots


def _result(
    problem: Problem, answer: Answer, backend: str, shots: list[int], seed: int | None, cost: dict[str, int]
) -> Result:
    return Result(
        {
            "kind": problem.kind,
            "answered": answer.found,
            "message": answer.message,
            **answer.values,
            "backend": backend,
            "circuits": len(shots),
            "shots": max(shots, default=0),
            "total_shots": sum(shots),
            "seed": seed,
            "resources": cost,
            "classical": answer.classical,
        }
    )
