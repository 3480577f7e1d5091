"""Points from which no step leads downhill: minima of the residual, saddles, peaks and plateaus."""

import numpy as np

from qnewton.algorithms.evaluation import ROUNDING
from qnewton.algorithms.hybrid.linear_model import LinearModel
from qnewton.encodings.arrays import length

_NUDGE = 0.01  # of each unknown's size
_NOTICEABLE = 1e-9  # a change in the residual, as a share of it, that is no rounding error
_DIFFERENCE = 1e-5  # of each unknown's size, for second derivatives
_NEAR_MINIMUM = 1e-9  # the share of the squared residual that may be left to gain


def nudged(model: LinearModel, sizes: np.ndarray) -> np.ndarray | None:
    """The lower of two points just beside a level one, or None if F is undefined or the same at both.

    Nothing gives the size of an unknown that is zero and has no slope. Its nudge is therefore scaled, up or
    down, until the residual changes a little.
    """
    direction = _NUDGE * np.cos(1 + 2.4 * np.arange(len(sizes)))  # it shares no symmetry with the equations
    if np.iscomplexobj(model.at.x):
        direction = direction * np.exp(1j * np.arange(1, len(sizes) + 1))
    assert model.at.slopes is not None
    unsized = (model.at.x == 0) & ~model.at.slopes.any(axis=0)
    scale, factor, found = 1.0, 0.0, None
    while 1e-100 < scale < 1e100:
        shift = direction * sizes * np.where(unsized, scale, 1)
        with np.errstate(all="ignore"):
            points = [x for x in (model.moved(shift), model.moved(-shift)) if (x != model.at.x).any()]
            merits = np.array([model.merit_of(model.at.equations.values(x)) for x in points]) / model.merit
        change = np.abs(merits - 1).max(initial=0)
        if change and merits.min() < np.inf:
            found = points[np.argmin(merits)]
        wanted = 10.0 if change < _NOTICEABLE else 0.1 if change > 0.5 else 0.0
        if not unsized.any() or not wanted or factor * wanted == 1:
            break
        scale, factor = scale * wanted, wanted
    return found


@np.errstate(all="ignore")
def distance_to_minimum(model: LinearModel, sizes: np.ndarray) -> np.ndarray | None:
    """About how far each unknown is from a local minimum of |F|, or None if this is none.

    It is judged by the second derivatives in the unknowns that are free.
    """
    equations, x, free = model.at.equations, model.at.x, model.free
    assert equations.jacobian is not None
    jacobian, residual = equations.jacobian, length(model.at.values)
    if not free.any():
        return np.zeros(len(x))
    beside = nudged(model, sizes)
    if beside is not None and model.merit_of(equations.values(beside)) < (1 - _NOTICEABLE) * model.merit:
        return None
    # One direction for each real number that can change. The function is |F|^2 / 2, as a share of its value.
    directions = np.diag(sizes)[free]
    if np.iscomplexobj(x):
        directions = np.vstack([directions, 1j * directions])

    def gradient(point: np.ndarray) -> np.ndarray:
        slopes = jacobian(point) @ directions.T / residual
        return (slopes.conj().T @ (equations.values(point) / residual)).real

    shifts = _DIFFERENCE * directions
    hessian = np.array([gradient(x + shift) - gradient(x - shift) for shift in shifts]) / (2 * _DIFFERENCE)
    slopes, diagonal = gradient(x), np.diag(hessian)
    if not np.isfinite(hessian).all() or not (diagonal > 0).all():
        return None
    units = 1 / np.sqrt(diagonal)
    balanced = units[:, np.newaxis] * hessian * units
    curvatures = np.linalg.eigvalsh(balanced + balanced.T) / 2
    least, slope = max(curvatures[0], _DIFFERENCE), length(units * slopes)
    if curvatures[0] < -_DIFFERENCE * curvatures[-1] or slope**2 > _NEAR_MINIMUM * least:
        return None
    return (slope + ROUNDING) / least * units @ np.abs(directions)
