"""Independent estimators that share their rounds, so that a device's queue is waited for once for all."""

from collections.abc import Callable, Generator, Sequence
from functools import partial

from qnewton.algorithms.estimation.intervals import Estimate, Estimator
from qnewton.algorithms.experiment import Experiment, Outcome, Round
from qnewton.errors import LimitError


def together(
    estimators: Sequence[Estimator], inherit: Callable[[list[Outcome]], list[Estimate] | None]
) -> Generator[Round, list[Outcome], list[Estimate]]:
    """The estimates, in order. Each estimator must ask for one circuit a round.

    A round that is too large for the backend is refused to all of them, and each ends with what it has.

    Args:
        estimators: Generators that have not been started.
        inherit: Reads all the estimates from an inherited round, or gives None if it holds something else.
    """
    asking = {place: next(estimator) for place, estimator in enumerate(estimators)}
    estimates: dict[int, Estimate] = {}
    while asking:
        try:
            outcomes = yield partial(_joined, list(asking.values()))
        except LimitError as refusal:
            replies = [partial(estimators[place].throw, refusal) for place in asking]
        else:
            if outcomes[0].inherited:
                if (inherited := inherit(outcomes)) is not None:
                    return inherited
                continue
            pairs = zip(asking, outcomes, strict=True)
            replies = [partial(estimators[place].send, [outcome]) for place, outcome in pairs]
        for place, reply in zip(list(asking), replies):
            try:
                asking[place] = reply()
            except StopIteration as finished:
                estimates[place] = finished.value
                del asking[place]
    return [estimates[place] for place in range(len(estimators))]


def _joined(rounds: Sequence[Round]) -> list[Experiment]:
    return [experiment for build in rounds for experiment in build()]
