"""Points that the equations do not pin down, because some direction leaves them all as they are.

Such a point may lie on a curve of true solutions. Or it may lie far out along an asymptote, where rounding
error hides what keeps the equations from holding: the 1 of x = y, x^2 - y^2 = 1, or the exponential of
exp(x) = y, y = 0. The residual is the same in both cases, so the way from the start has to tell them apart.
"""

import numpy as np

from qnewton.algorithms.evaluation import NEGLIGIBLE_SINGULAR_VALUE, TINY, Evaluation, finite
from qnewton.encodings.arrays import length

FARTHEST_PROBE = 0.3  # as a share of each unknown

_LOOSE = 1e-12  # a singular value under this share of the largest leaves the point few digits or none
_MOST_TRAVEL = 1e3  # how many times farther than the start suggested a loose point may lie
_SURE_RISE = 100  # behind the point, so that the longer way there cannot alone make it rise
_IDLE_RISE = 1e4  # of a residual, over an unknown's whole size: the unknown has under four digits
_NEAR_ORIGIN = 0.01  # as a share of an unknown: a probe that is not at zero, where F is often undefined


@np.errstate(all="ignore")
def disagree(at: Evaluation) -> bool:
    """Whether more than rounding error is left of a sum of the equations that no unknown can change."""
    if at.jacobian is None or not at.excess.any() or len(at.values) > len(at.x):
        return False
    factors, matrix = at.unit_rows
    left, values, _ = np.linalg.svd(matrix, full_matrices=False)
    sums = left[:, values <= NEGLIGIBLE_SINGULAR_VALUE * values[0]].conj().T
    return bool(len(sums)) and length(sums @ (factors * at.values)) > length(factors * at.rounding)


@np.errstate(all="ignore")
def has_run_off(start: Evaluation, at: Evaluation) -> bool:
    """Whether the equations hold at this point only because it is far out along an asymptote."""
    if at.jacobian is None or at.equations.linear or len(at.x) == 1:
        return False
    sizes = np.maximum(np.abs(at.x), np.abs(at.x - start.x))
    is_loose = at.singular_values[-1] <= _LOOSE * at.singular_values[0]
    if is_loose and (np.abs(at.x) > _MOST_TRAVEL * _suggested_sizes(start)).any():
        return True

    ways = [_unfelt(at, at.x - start.x)] if is_loose or len(at.values) < len(at.x) else []
    for direction in _idle_directions(at, sizes):
        for way in (at.x - start.x, at.x * (1 - _NEAR_ORIGIN)):
            ways.append(sizes * direction * np.vdot(direction, finite(way / sizes)))
    return any(_levels_off(at, way) for way in ways)


def _suggested_sizes(start: Evaluation) -> np.ndarray:
    """How large each unknown might have to be, by the slopes at the start. Infinite if it had none."""
    assert start.slopes is not None
    reach = finite(start.terms[:, np.newaxis] / start.slopes).max(axis=0)
    return np.where(reach > 0, np.maximum(np.abs(start.x), reach), np.inf)


def _idle_directions(at: Evaluation, sizes: np.ndarray) -> list[np.ndarray]:
    """The directions, in units of `sizes`, along which the slopes barely raise any residual."""
    assert at.jacobian is not None
    rises = finite(at.jacobian * sizes / np.maximum(at.rise_threshold, TINY)[:, np.newaxis])
    axes = np.eye(len(sizes))[(np.abs(rises) <= _IDLE_RISE).all(axis=0)]
    _, values, right = np.linalg.svd(rises, full_matrices=False)
    return [*axes, *right[values <= _IDLE_RISE].conj()]


def _unfelt(at: Evaluation, way: np.ndarray) -> np.ndarray:
    """The part of a way that changes no equation here, to first order."""
    units = np.where(np.isfinite(at.natural_units), at.natural_units, 1)
    _, values, right = np.linalg.svd(at.unit_rows[1], full_matrices=False)
    felt = right[values > _LOOSE * values[0]]
    return way - units * (felt.conj().T @ (felt @ (way / units)))


def _levels_off(at: Evaluation, way: np.ndarray) -> bool:
    """Whether a residual rises back along the way that led here, while none rises further on."""
    behind, ahead = (Evaluation(at.equations, at.x + share * way) for share in (-1, FARTHEST_PROBE))
    has_risen = behind.excess > _SURE_RISE * at.rise_threshold
    return bool(has_risen.any() and (ahead.excess <= at.rise_threshold).all())
