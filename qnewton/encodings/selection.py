"""What the matrix loaders share: comparing routes, weights on index flags, and entries as rotations."""

from collections.abc import Iterable, Sequence

import numpy as np

from qnewton.encodings.arrays import bits, padded
from qnewton.encodings.block import BlockEncoding
from qnewton.gates.aim import price
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.preparation import prepare
from qnewton.gates.routine import Op, Routine, call

Route = tuple[Routine, float]  # a circuit and its alpha
OVERHEAD = 10  # the CX that a caller typically spends around each query


def cheapest(routes: Iterable[Route]) -> Route:
    """The route with the least gates times alpha, since the queries of an inverse grow as alpha.

    The gates are those aimed at. Of routes that are equal up to rounding, the one with fewest qubits wins.
    """
    return min(
        routes, key=lambda route: (float(f"{(price(route[0]) + OVERHEAD) * route[1]:.9e}"), route[0].qubits)
    )


def cheapest_encoding(encodings: Iterable[BlockEncoding]) -> BlockEncoding:
    """As `cheapest`, among encodings of one matrix."""
    by_routine = {each.routine: each for each in encodings}
    return by_routine[cheapest((routine, each.alpha) for routine, each in by_routine.items())[0]]


def cx_times_alpha(encoding: BlockEncoding) -> float:
    """What another route has to beat, to be worth building."""
    return (encoding.routine.cx + OVERHEAD) * encoding.alpha


def weighted(weights: np.ndarray, index: Sequence[int], select: list[Op]) -> list[Op]:
    """Ops for the sum of weights[i] times what `select` does where the index flags hold i."""
    roots = padded(np.sqrt(np.abs(weights) / np.abs(weights).max()))
    load, unload = (prepare(each, on_flags=True) for each in (roots * padded(np.sign(weights)), roots))
    return [call(load, index), *select, call(unload.inverse, index)]


def load_values(values: np.ndarray, wires: Sequence[int]) -> list[Op]:
    """Ops that leave amplitude values[i, j] on the last wire, a flag, where the others hold j and then i.

    The rows may be of any number: i never takes a higher value.
    """
    if np.abs(values.imag).max() <= 1e-15:
        sizes, phases = values.real, np.zeros(values.shape)
    else:
        sizes, phases = np.abs(values), np.angle(values)
    return [
        call(multiplexer("rz", _fill_rows(-2 * phases)), wires),
        call(multiplexer("ry", _fill_rows(2 * np.arccos(np.clip(sizes, -1, 1))), fresh=True), wires),
    ]


def _fill_rows(angles: np.ndarray) -> np.ndarray:
    """The table, flattened, with spare rows up to a power of two that add no rotation to its multiplexer."""
    if len(angles).bit_count() == 1:
        return angles.ravel()
    # With the upper half written as the lower one plus a difference, only that difference needs filling.
    half = 1 << bits(len(angles)) - 1
    difference = _fill_rows(angles[half:] - angles[: len(angles) - half])
    lower = angles[:half].ravel()
    return np.concatenate([lower, lower + np.resize(difference, len(lower))])


def fill_slots(amounts: Sequence[int]) -> list[int]:
    """The amounts up to a power of two in number. Spare slots count on, which keeps a run's adder simple."""
    spare = (1 << (len(amounts) - 1).bit_length()) - len(amounts)
    return [*amounts, *range(amounts[-1] + 1, amounts[-1] + 1 + spare)]
