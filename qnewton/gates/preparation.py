"""State preparation by a tree of multiplexed rotations."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from qnewton.errors import InputError
from qnewton.gates.control import controlled
from qnewton.gates.multiplexer import multiplexer, skipped_controls, walsh_rotations
from qnewton.gates.routine import Routine, call, gate


def uniform(width: int) -> Routine:
    """|0> to the uniform superposition."""
    return Routine("uniform", width, [gate("h", qubit) for qubit in range(width)])


def prepare(amplitudes: np.ndarray, *, on_flags: bool = False) -> Routine:
    """A routine that takes |0> to the normalised amplitudes, by a tree of multiplexed rotations.

    A real vector on n qubits takes 2^n - n - 1 CX. Called as a frame before and after a selection, with the
    square roots of the weights, it makes a linear combination.

    Args:
        amplitudes: 2^n of them. Or a table of 2^k such rows: row j is then prepared where the k lowest
            qubits hold j.
        on_flags: A promise that the prepared qubits are flags, which makes the controlled form cheaper.

    >>> prepare(np.array([1.0, 2.0, 0.0, -1.0]))
    <Routine prepare: 2 qubits, 1 CX>
    """
    table = np.atleast_2d(amplitudes)
    if table.ndim != 2 or table.size.bit_count() != 1:
        raise InputError(
            f"prepare needs sizes that are powers of two, not {np.shape(amplitudes)}. Pad with zeros."
        )
    levels, phase = _levels(table)
    split = partial(multiplexer, "ry", fresh=True) if on_flags else _split
    ops = [call(split(angles) if axis == "ry" else multiplexer(axis, angles)) for axis, angles in levels]
    return Routine("prepare", table.size.bit_length() - 1, ops, phase)


def diagonal_phases(phases: np.ndarray) -> Routine:
    """|j> to exp(i phases[j]) |j>, in at most 2^n - 2 CX on n qubits."""
    table = prepare(np.exp(1j * phases)[:, np.newaxis])
    return Routine("phases", table.width, table.ops, table.phase)


def tree_rotations(table: np.ndarray) -> list[int]:
    """The rotations in each multiplexer of `prepare(table)`, found without making its gates."""
    return [len(walsh_rotations(angles)) for _, angles in _levels(np.atleast_2d(table))[0]]


def tree_cx(rotations: Sequence[int]) -> tuple[int, int]:
    """About the CX of a tree with these multiplexers, and of its controlled form."""
    multiplexed = [count for count in rotations if count > 1]
    # Under control the rotations double, and the CZ that a y multiplexer left out comes back as a Toffoli.
    return sum(multiplexed) - len(multiplexed), 2 * sum(rotations) + 6 * len(multiplexed)


def least_cx(table: np.ndarray) -> int:
    """A close lower bound on the CX of `prepare(table)`, found without making its gates."""
    return tree_cx(tree_rotations(table))[0]


def _levels(table: np.ndarray) -> tuple[list[tuple[str, np.ndarray]], float]:
    """The axis and angles of each multiplexer, and the global phase."""
    selectors, targets = (size.bit_length() - 1 for size in table.shape)
    is_complex = bool(np.any(table.imag)) or not targets  # with no target, even a sign is a phase
    # Entry j + 2^selectors k: each pass folds the top qubit away, and notes how to unfold it.
    sizes = (np.abs(table) if is_complex else table.real).T.ravel()
    phases = np.angle(table).T.ravel() if is_complex else np.zeros(table.size)
    levels = []
    for qubit in reversed(range(selectors + targets)):
        (low, high), (low_phase, high_phase) = sizes.reshape(2, -1), phases.reshape(2, -1)
        levels.append(("rz", high_phase - low_phase))
        if qubit >= selectors:
            levels.append(("ry", 2 * np.arctan2(high + 0.0, low + 0.0)))  # adding 0.0 turns -0.0 into 0.0
        sizes, phases = np.hypot(low, high), (low_phase + high_phase) / 2
    return levels[::-1], phases[0]


def _split(angles: np.ndarray) -> Routine:
    """A fresh y multiplexer whose controlled form is the identity on every state when it is off."""
    fresh = multiplexer("ry", angles, fresh=True)
    target = fresh.width - 1

    def under_control() -> Routine:
        flips = [gate("cx", control, target) for control in skipped_controls(angles)]
        basis = [gate("h", target, frame=True)] if flips else []
        ops = [*basis, *flips, *basis, call(multiplexer("ry", angles))]
        return controlled(Routine(fresh.name, fresh.width, ops))

    return Routine(fresh.name, fresh.width, fresh.ops, under_control=under_control)
