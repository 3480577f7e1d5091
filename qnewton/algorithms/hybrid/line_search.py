"""All that is done classically to a measured step: one momentum term, and a length."""

from typing import NamedTuple

import numpy as np

from qnewton.algorithms.hybrid.linear_model import LinearModel
from qnewton.encodings.arrays import length

_MOST_CORRECTION = 2  # of a measured step's length. More would let mere noise pass for a step.
_MOST_HALVINGS = 30
_SUFFICIENT_DECREASE = 1e-3  # Armijo's share of the decrease that the linear model predicts
_LONGEST_RELATIVE_STEP = 4  # if the whole step fails, the next trial moves no unknown by more of its sizes
# Newton's step covers 1 / m of the way to a root of multiplicity m. These go nine tenths of the way, so that
# they do not jump over the nearer of two close roots. The last two are for the tail of an exponential.
_EXTENSIONS = (1.8, 2.7, 3.6, 5.4, 9.0, 16.0)
_MULTIPLE_ROOT_RATIOS = (0.15, 0.55)  # a whole step leaves 1/4 to 1/e of the residual at a multiple root
_LEAST_SHARE_KEPT = 0.03  # of an unknown, by an extension: it must not change sign


class Move(NamedTuple):
    """Where a search ended. `fraction` is the multiple of the step that was taken, and 0 if none would do."""

    x: np.ndarray
    values: np.ndarray
    merit: float
    fraction: float


def fitted(
    model: LinearModel, step: np.ndarray, damping: float, previous: np.ndarray | None = None
) -> tuple[np.ndarray, float]:
    """The multiple of `step`, plus one of the `previous` step, that is best for the damped linear model.

    Also returns the first multiple.
    """

    def image(vector: np.ndarray) -> np.ndarray:
        return np.append(model.change(vector), damping**0.5 * vector / model.units) / model.merit

    wanted = np.append(-model.weights * model.unmet, np.zeros(len(step))) / model.merit
    direction, own = step, image(step)
    if not (size := length(own)):
        return step, 1.0
    momentum = np.zeros_like(step)
    if previous is not None and (other_size := length(other := image(previous))):
        # As in conjugate gradients, the step is first made conjugate to the previous one.
        other, previous = other / other_size, previous / other_size
        overlap = np.vdot(other, own).real
        if (rest := length(own - overlap * other)) > 1e-9 * size:
            direction, own, size = step - overlap * previous, own - overlap * other, rest
            momentum = np.vdot(other, wanted).real * previous
    multiple = float(np.vdot(own / size, wanted).real / size)
    if previous is None:
        multiple = float(np.clip(multiple, 1 / _MOST_CORRECTION, _MOST_CORRECTION))
    return (multiple * direction + momentum, multiple) if multiple > 0 else (step, 1.0)


def search(model: LinearModel, step: np.ndarray, sizes: np.ndarray, ceiling: float, extend: bool) -> Move:
    """The longest of the step, its half, its quarter... whose merit is enough below `ceiling`.

    With `extend`, a step that behaves as it would near a multiple root is lengthened.
    """
    fraction = 1.0
    for _ in range(_MOST_HALVINGS):
        move = _trial(model, step, fraction)
        promised = max(model.merit - model.predicted_merit(move.x - model.at.x), 0)
        if move.merit < ceiling - _SUFFICIENT_DECREASE * promised + model.merit_rounding:
            if np.array_equal(move.x, model.at.x):
                break
            return _extended(model, step, move) if extend and fraction == 1 else move
        fraction = min(fraction / 2, _LONGEST_RELATIVE_STEP / np.abs(step / sizes).max())
    return Move(model.at.x, model.at.values, model.merit, 0.0)


def _trial(model: LinearModel, step: np.ndarray, fraction: float) -> Move:
    with np.errstate(all="ignore"):
        x = model.moved(fraction * step)
        values = model.at.equations.values(x)
    return Move(x, values, model.merit_of(values) if np.abs(x).max() < 1e150 else np.inf, float(fraction))


def _extended(model: LinearModel, step: np.ndarray, move: Move) -> Move:
    low, high = _MULTIPLE_ROOT_RATIOS
    if not low * model.merit < move.merit < high * model.merit:
        return move
    x, before = model.at.x, model.weights * model.unmet / model.merit
    keeps_sign = (move.x * x.conj()).real > _LEAST_SHARE_KEPT * np.abs(x) ** 2
    for fraction in _EXTENSIONS:
        further = _trial(model, step, fraction)
        crosses_zero = keeps_sign & ((further.x * x.conj()).real <= _LEAST_SHARE_KEPT * np.abs(x) ** 2)
        if not further.merit < move.merit or crosses_zero.any():
            break
        if np.vdot(before, model.weights * further.values).real <= 0:  # it has passed a root
            break
        move = further
    return move
