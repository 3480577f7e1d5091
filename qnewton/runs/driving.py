"""Playing an algorithm against whatever measures its circuits."""

from collections.abc import Callable, Generator
from typing import TypeVar

from qnewton.algorithms.experiment import Outcome, Round
from qnewton.errors import InputError

_Answer = TypeVar("_Answer")


def drive(
    rounds: Generator[Round, list[Outcome], _Answer], measure: Callable[[Round], list[Outcome]]
) -> tuple[_Answer, list[int]]:
    """Play an algorithm to its end. Also returns the shots of each circuit."""
    shots: list[int] = []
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
