"""Reading a stored round of format 1, which measured a correction at every point of the grid."""

import numpy as np

from qnewton.algorithms.experiment import Outcome
from qnewton.algorithms.readout import read_vector
from qnewton.applications.poisson.iterate import Iterate
from qnewton.encodings.arrays import length

# That release's own rules. Each later round of a record corrects the iterate that they led to.
_SIGNIFICANT = 4  # standard errors
_SMALL_ENTRY = 0.1  # beside the most significant one
_LEAST_FIDELITY = 0.01


def after_stored_round(here: Iterate, outcome: Outcome) -> tuple[Iterate, float]:
    """The iterate that the first release went on from, and the factor by which it lengthened the step."""
    if "pilot" in outcome.notes:  # it measured only a length, to plan the next round
        return here, 0.0
    while not here.equation.modes.is_complete:
        here = here.widened()
    vector, noise = read_vector(outcome)
    significance = np.abs(vector) / np.maximum(noise, np.finfo(float).tiny)
    vector = np.where(significance < min(_SIGNIFICANT, _SMALL_ENTRY * significance.max()), 0, vector)

    modes = here.equation.modes
    step = modes.analyse(vector.reshape(here.u.shape)) * (modes.eigenvalues > 0)
    change, stretch = -modes.eigenvalues * step, 1.0
    if size := length(change):
        fit = (change / size) @ (here.residual.coefficients / size)
        stretch = float(np.clip(fit, 1, 1 / np.clip(outcome.fidelity, _LEAST_FIDELITY, 1)))
    there = Iterate(here.equation, here.coefficients + stretch * step)
    return (there if there.residual.norm < here.residual.norm else here), stretch
