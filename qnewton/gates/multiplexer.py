"""Multiplexed rotations: one angle for each value of the control qubits."""

import numpy as np

from qnewton.errors import InputError
from qnewton.gates.routine import Op, Routine, gate, set_bits

NEGLIGIBLE_ANGLE = 1e-15  # a smaller one is rounding error, and gets no gate


def multiplexer(axis: str, angles: np.ndarray, *, fresh: bool = False) -> Routine:
    """A rotation of the top qubit by `angles[j]`, where the qubits under it hold j.

    It takes at most one CX for each angle, and twice that under control.

    Args:
        axis: "ry" or "rz".
        angles: 2^n of them, for a routine on n + 1 qubits.
        fresh: For "ry", a promise that the target is a flag which is still zero. That saves a CX, by leaving
            out CZ gates ahead of the rotations.

    >>> multiplexer("ry", np.array([0.1, 0.5, -0.2, 0.9]))
    <Routine multiplexed_ry: 3 qubits, 4 CX>
    """
    if axis not in ("ry", "rz") or (fresh and axis != "ry"):
        raise InputError(f'the axis must be "ry", or "rz" if the target is not fresh, not {axis!r}.')
    if np.ndim(angles) != 1 or len(angles).bit_count() != 1 or not np.isfinite(angles).all():
        raise InputError("a multiplexer needs a list of finite angles, a power of two in number.")
    rotations = walsh_rotations(angles)
    return ladder(axis, len(angles).bit_length() - 1, rotations, next(iter(rotations), 0) if fresh else 0)


def skipped_controls(angles: np.ndarray) -> list[int]:
    """The controls of the CZ gates that a fresh multiplexer leaves out."""
    return set_bits(next(iter(walsh_rotations(angles)), 0))


def walsh(values: np.ndarray) -> np.ndarray:
    """The unnormalised Walsh-Hadamard transform."""
    values = values.copy()
    for bit in range(len(values).bit_length() - 1):
        pairs = values.reshape(-1, 2, 1 << bit)
        low, high = pairs[:, 0], pairs[:, 1]
        pairs[:, 0], pairs[:, 1] = low + high, low - high
    return values


def walsh_rotations(angles: np.ndarray) -> dict[int, float]:
    """The angle to apply under each parity of the controls, in reversed Gray order, without the zeros."""
    weights = walsh(np.asarray(angles, dtype=float)) / len(angles)
    steps = np.arange(len(angles))[::-1]
    masks = steps ^ (steps >> 1)
    masks = masks[np.abs(weights[masks]) > NEGLIGIBLE_ANGLE]
    return dict(zip(masks.tolist(), weights[masks].tolist()))


def gray_ranks(masks: np.ndarray) -> np.ndarray:
    """The place of each mask in the Gray code, where neighbours differ in one bit."""
    for distance in (1, 2, 4, 8, 16, 32):
        masks = masks ^ masks >> distance
    return masks


def ladder(
    axis: str, target: int, rotations: dict[int, float], skipped: int = 0, controls: int = 0
) -> Routine:
    """Rotate qubit `target` by the sum of `rotations[mask]`, each negated where its mask has odd parity.

    A mask is a set of the qubits under the target. CX gates move from each mask's parity to the next's, so
    the order of `rotations` sets the cost. The walk starts as if the gates for the mask `skipped` had run.
    """
    flips = [gate("cx", bit, target) for bit in range(target)]
    ops: list[Op] = []
    parity = skipped
    for mask, angle in [*rotations.items(), (0, 0.0)]:
        change = parity ^ mask
        while change:
            ops.append(flips[(change & -change).bit_length() - 1])
            change &= change - 1
        if angle:
            ops.append(Op(axis, (target,), -angle if skipped else angle))
        parity = mask
    if skipped:  # Hadamards turn each CX into a CZ, and reverse the rotations
        ops = [gate("h", target), *ops, gate("h", target)]

    def under_control() -> Routine:
        """Half of each angle turns as before, and minus half with the control in its mask too."""
        halves = {}
        for step, (mask, angle) in enumerate(rotations.items()):
            # Alternating the order in each pair keeps the masks a Gray code that ends without the control.
            for control in (0, 1) if (len(rotations) - step) % 2 == 0 else (1, 0):
                halves[mask << 1 | control] = -angle / 2 if control else angle / 2
        return ladder(axis, target + 1, halves, skipped << 1, controls + 1)

    return Routine(f"multiplexed_{axis}", target + 1, ops, under_control=under_control, controls=controls)
