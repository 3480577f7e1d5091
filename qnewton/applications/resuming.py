"""Going on from the stored rounds of a run that crosses one window of time steps after another.

The stored run may have cut time into other windows. So each inherited round interrupts the window at hand,
and is read by its own notes. Its step counts only if it lowers the residual of the window that it fits.
"""

from collections.abc import Generator
from typing import NamedTuple, TypeVar

import numpy as np

from qnewton.algorithms.experiment import Outcome, Round
from qnewton.algorithms.linear.reading import read_step
from qnewton.applications.stepping import Window, panel_steps
from qnewton.errors import InputError
from qnewton.problems.kinds.base import Problem

_Result = TypeVar("_Result")


class Inherited(NamedTuple):
    """The stored round that came in place of the one that was asked for."""

    outcome: Outcome


def unless_inherited(
    problem: Problem, rounds: Generator[Round, list[Outcome], _Result]
) -> Generator[Round, list[Outcome], _Result | Inherited]:
    """Play `rounds` to their result, or abandon them at the first inherited outcome."""
    try:
        build = next(rounds)
        while True:
            try:
                outcomes = yield build
            except InputError as error:
                build = rounds.throw(error)
                continue
            if outcomes[0].inherited and not problem.backend.single_round:
                return Inherited(outcomes[0])
            build = rounds.send(outcomes)
    except StopIteration as finished:
        return finished.value


def stored_panels(outcome: Outcome, size: int, order: int) -> int:
    """How many panels a stored step spans, at `size` unknowns a time step. It is 0 for any other round."""
    if "size" not in outcome.notes:
        return 0
    panels, spare = divmod(len(read_step(outcome).vector), size * panel_steps(order))
    return 0 if spare else panels


@np.errstate(all="ignore")
def stored_moves(
    outcome: Outcome, window: Window, units: np.ndarray, begun: np.ndarray | None
) -> np.ndarray | None:
    """The window's moves after a stored step, or `begun` if that step is no improvement."""
    reading = read_step(outcome)
    moves = begun if begun is not None and begun.shape == window.shape else np.zeros(window.shape)
    steps = [each.reshape(window.shape) for each in (reading.significant(), reading.vector)]
    if reading.origin is None:  # format 1 stored such steps in the user's units, with the last time first
        candidates = [moves + step[::-1] for step in steps]
    else:
        candidates = [units * (reading.origin.reshape(window.shape) + step) for step in steps]

    def residual(each: np.ndarray) -> float:
        return float(np.nan_to_num(np.linalg.norm(window.values(each) / units), nan=np.inf))

    best = min(candidates, key=residual)
    return best if residual(best) < residual(moves) else begun
