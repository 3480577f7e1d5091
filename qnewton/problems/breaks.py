"""Splitting an interval at the poles, jumps, kinks and gaps of a function of one unknown."""

from bisect import insort
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

import numpy as np

from qnewton.problems.algebra import substituted
from qnewton.problems.continuity import cut_points, inspect_guard
from qnewton.problems.domains import Bounds
from qnewton.problems.enclosure import enclose
from qnewton.problems.expression import ZERO, Expression, Guard, apply, number
from qnewton.problems.intervals import Interval, is_exact

_SLIVERS = ("kink", "edge", "jump", "pole")  # from the mildest to the gravest
_MAX_OPEN_CELLS = 2048
_MAX_PIECES = 2000
_CUTS_PER_PASS = 4  # 16 cells cost NumPy hardly more time than 2
_WIDEST_SLIVER = 1e-4  # as a share of its place and of the domain; rounding blurs a triple zero over 1e-5


class Piece(NamedTuple):
    """A closed interval on which f is continuous, and f there, with abs, min, max and sign resolved."""

    bounds: Bounds
    function: Expression


class Break(NamedTuple):
    """A part of the domain that is no piece, and the `values` that f may take on it where it is defined.

    `kind` is "gap" where f is undefined throughout, and "unresolved" where the search ran out. Any other
    break is a sliver, as narrow as rounding allows, round a "kink", a "jump", the "edge" of a gap, or a
    "pole": a single point where f may be undefined, be it removable or not.
    """

    low: float
    high: float
    kind: str
    values: Interval

    @property
    def point(self) -> float:
        """The number in the break that has the fewest digits."""
        if self.low <= 0 <= self.high:
            return 0.0
        rounded = (float(f"{self.low / 2 + self.high / 2:.{digits}e}") for digits in range(17))
        return next(x for x in rounded if self.low <= x <= self.high)


class Partition(NamedTuple):
    """Pieces and breaks, each in rising order. Together they cover the domain, and share only their ends."""

    pieces: list[Piece]
    breaks: list[Break]


class _Run(NamedTuple):
    """`state` is a kind of break, or the sign of a guard's expression: "positive" or "negative"."""

    low: float
    high: float
    state: str


def split_domain(function: Expression, name: str, bounds: Bounds) -> Partition:
    """Splits at the zeros of each guard in turn, inner ones first."""
    pieces: list[Piece] = []
    runs: list[_Run] = []
    pending = [(Piece(bounds, function), frozenset[Guard]())]
    while pending:
        piece, settled = pending.pop()  # the widest, so that a budget that runs out leaves little
        guard = next((each for each in piece.function.guards if each not in settled), None)
        if guard is None:
            pieces.append(piece)
        elif len(pieces) + len(runs) > 2 * _MAX_PIECES:
            runs.append(_Run(*piece.bounds, "unresolved"))
        else:
            for low, high, state in _runs(guard, name, piece.bounds):
                if state in _SLIVERS and high - low > _WIDEST_SLIVER * min(
                    bounds[1] - bounds[0], max(-low, high, 1)
                ):
                    state = "unresolved"
                if state in ("positive", "negative"):
                    resolved = _resolved(piece.function, guard, state == "positive")
                    insort(pending, (Piece((low, high), resolved), settled | {guard}), key=_width)
                elif state == "unresolved" and guard.kind == "kink":  # f is continuous all the same
                    insort(pending, (Piece((low, high), piece.function), settled | {guard}), key=_width)
                else:
                    runs.append(_Run(low, high, state))

    breaks = _as_breaks(function, name, list(_merged(sorted(runs)))) if runs else []
    return Partition(sorted(pieces, key=lambda piece: piece.bounds), breaks)


def _width(task: tuple[Piece, object]) -> float:
    low, high = task[0].bounds
    return high - low


def _as_breaks(function: Expression, name: str, runs: list[_Run]) -> list[Break]:
    """One guard cut a sliver out, but outer ones may fail on it too: the kink in 1/abs(x) is a pole."""
    low, high, states = map(np.array, zip(*runs))
    kinds = states.astype(object)
    for rank, kind in enumerate(_SLIVERS):
        for guard in (each for each in function.guards if each.kind == kind):
            is_milder = np.isin(kinds, _SLIVERS[:rank])
            if is_milder.any():
                kinds[is_milder & ~inspect_guard(guard, {name: (low, high)}).holds] = kind
    values = map(Interval, *(end.tolist() for end in enclose(function, {name: (low, high)})))
    return list(map(Break, low.tolist(), high.tolist(), map(str, kinds), values))


def _runs(guard: Guard, name: str, bounds: Bounds) -> list[_Run]:
    """The interval, divided by what the guard's expression does there."""
    whole = guard.expression.natural_range({name: bounds})
    if guard.holds(whole):
        return [_Run(*bounds, "negative" if whole.high < 0 else "positive")]
    low, high = np.array([bounds], float).T
    cells: list[_Run] = []
    is_first_pass = True
    while len(low):
        found = inspect_guard(guard, {name: (low, high)})
        is_negative, is_zero = found.values.high < 0, (found.values.low == 0) & (found.values.high == 0)
        cuts = cut_points(low, high, by_exponent=False)
        states = np.select(
            [
                found.holds,
                is_negative | (is_zero & (guard.kind == "pole")),
                found.is_exhausted | (cuts <= low) | (cuts >= high),
            ],
            [np.where(is_negative, "negative", "positive"), "gap", guard.kind],
            "",
        )
        is_open = states == ""
        if np.count_nonzero(is_open) > _MAX_OPEN_CELLS:  # as round 0 in tan(1/x)
            is_open[np.flatnonzero(is_open)[_by_loneliness(low[is_open])[_MAX_OPEN_CELLS // 8 :]]] = False
            states = np.where(states == "", "unresolved", states)
        cells += map(_Run, *(each[~is_open].tolist() for each in (low, high, states)))
        low, high = _subdivided(low[is_open], high[is_open], by_exponent=not is_first_pass)
        is_first_pass = False
    groups = (list(group) for _, group in groupby(sorted(cells), key=lambda cell: cell.state))
    return [_Run(group[0].low, group[-1].high, group[0].state) for group in groups]


def _by_loneliness(places: np.ndarray) -> np.ndarray:
    """The indices of these places, starting with those that have most room round them."""
    order = np.argsort(places)
    padded = np.pad(places[order] / 2, 2, mode="edge")
    return order[np.argsort(padded[:-4] - padded[4:])]


def _subdivided(low: np.ndarray, high: np.ndarray, by_exponent: bool) -> tuple[np.ndarray, np.ndarray]:
    for _ in range(_CUTS_PER_PASS):
        cuts = cut_points(low, high, by_exponent)
        inside = (low < cuts) & (cuts < high)
        low, high = np.append(low, cuts[inside]), np.append(np.where(inside, cuts, high), high[inside])
    return low, high


def _resolved(function: Expression, guard: Guard, is_positive: bool) -> Expression:
    """The function where this guard's expression has a known sign."""
    replacements = {}
    for node, _ in function.steps:
        if guard in node.own_guards:
            if node.op == "abs":
                replacements[node] = node.args[0] if is_positive else -node.args[0]
            elif node.op == "sign":
                replacements[node] = number(1 if is_positive else -1)
            elif node.op in ("min", "max"):
                replacements[node] = node.args[is_positive == (node.op == "min")]
    return substituted(function, replacements, _carefully_applied) if replacements else function


def _carefully_applied(op: str, *args: Expression) -> Expression:
    """Works out an operation on exact numbers, unless that could hide an overflow, an underflow or a pole."""
    if all(arg.op == "number" and is_exact(arg.number) for arg in args):
        result = apply(op, *args)
        if 0 < abs(result.number) < np.inf or (
            result == ZERO and (op == "+" or (op == "*" and ZERO in args))
        ):
            return result
    return Expression(op, args)


def _merged(runs: list[_Run]) -> Iterator[_Run]:
    """Joins neighbours of one kind, and neighbouring slivers under the gravest of their kinds."""
    last = None
    for run in runs:
        if last and last.high == run.low and last.state == run.state:
            last = last._replace(high=run.high)
        elif last and last.high == run.low and last.state in _SLIVERS and run.state in _SLIVERS:
            last = _Run(last.low, run.high, max(last.state, run.state, key=_SLIVERS.index))
        else:
            yield from [last] if last else []
            last = run
    yield from [last] if last else []
