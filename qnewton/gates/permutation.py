"""Permutations of qubits and of basis states."""

from collections.abc import Sequence

import numpy as np

from qnewton.gates.control import call_when
from qnewton.gates.routine import Op, Routine, gate, set_bits, undo

_FLIP = Routine("flip", 1, [gate("x", 0)])


def gather(sources: Sequence[int]) -> list[Op]:
    """Swaps that bring qubit `sources[i]` to position i."""
    ops: list[Op] = []
    positions = list(sources)
    for target in range(len(positions)):
        source = positions[target]
        if source != target:
            outer = gate("cx", source, target, frame=True)
            ops += [outer, gate("cx", target, source), outer]
            positions = [source if position == target else position for position in positions]
    return ops


def spread(destinations: np.ndarray, width: int) -> Routine:
    """A permutation that takes basis state i to `destinations[i]`, for each i listed.

    It settles one state at a time, with controls that spare the smaller states already settled.
    """
    images = np.array(destinations)
    ops: list[Op] = []
    for state in range(len(images)):
        image = int(images[state])
        for bit in [*set_bits(state & ~image), *set_bits(image & ~state)]:
            controls = int(images[state]) if state >> bit & 1 else state
            ops += call_when(_FLIP, [bit], dict.fromkeys(set_bits(controls), 1))
            images[images & controls == controls] ^= 1 << bit
    return Routine("spread", width, undo(ops))
