"""Independent iterations that share their rounds, so that a device's queue is waited for once for all."""

from collections.abc import Generator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

from qnewton.algorithms.experiment import Experiment, Outcome, Round
from qnewton.errors import InputError, LimitError

_Result = TypeVar("_Result")


def side_by_side(
    algorithms: Sequence[Generator[Round, list[Outcome], _Result]],
) -> Generator[Round, list[Outcome], list[_Result | None]]:
    """Each algorithm's result, in order. One that cannot go on without a refused round gives None.

    Each circuit's notes name its lane, so that stored counts find their way back with nothing rebuilt.
    """
    results: list[_Result | None] = [None] * len(algorithms)
    replies = {lane: partial(next, algorithm) for lane, algorithm in enumerate(algorithms)}
    while True:
        asking = {}
        for lane, reply in replies.items():
            try:
                asking[lane] = reply()
            except StopIteration as finished:
                results[lane] = finished.value
            except InputError:
                continue
        if not asking:
            return results
        refusal: InputError = LimitError("this step's circuit is too large.")
        try:
            while (outcomes := (yield partial(_joined, asking)))[0].inherited:
                pass  # another release's round cannot be matched to these lanes
        except InputError as error:
            outcomes, refusal = [], error
        replies = {}
        for lane in asking:
            own = [outcome for outcome in outcomes if outcome.notes["lane"] == lane]
            algorithm = algorithms[lane]
            replies[lane] = partial(algorithm.send, own) if own else partial(algorithm.throw, refusal)


def _joined(rounds: Mapping[int, Round]) -> list[Experiment]:
    """A lane whose circuits cannot be built is left out, unless they all are."""
    experiments, refusals = [], []
    for lane, build in rounds.items():
        try:
            experiments += [
                replace(each, name=f"{each.name}_{lane + 1}", notes=each.notes | {"lane": lane})
                for each in build()
            ]
        except InputError as error:
            refusals.append(error)
    if not experiments:
        raise refusals[0]
    return experiments
