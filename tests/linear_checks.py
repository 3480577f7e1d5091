"""Linear systems for tests, and a quick stand-in for a noisy device."""

import numpy as np
from support import random_array

from qnewton.algorithms.experiment import Outcome


def linear(matrix, rhs):
    return {"kind": "linear", "matrix": matrix, "rhs": rhs}


def solution(result):
    entries = np.array(result.solution)
    return entries @ [1, 1j] if entries.ndim == 2 else entries


def with_condition(seed, rows, columns, condition, complex_entries=False):
    """A random matrix whose singular values fall evenly, in their logarithm, from 1."""
    left, values, right = np.linalg.svd(
        random_array(seed, rows, columns, complex_entries=complex_entries), False
    )
    return left * np.geomspace(1, 1 / condition, len(values)) @ right


def depolarising(traits, seed, scrambled=False):
    """Measures rounds by their NumPy meaning, with a random result for each shot that an error touches."""
    rng = np.random.default_rng(seed)

    def measure(build):
        [experiment] = build()
        fidelity, size = traits.fidelity(experiment.stage.routine.cx), 1 << experiment.measured
        modelled = experiment.model()
        chances = np.pad(modelled, (0, size - len(modelled)))
        chances[-1] += max(1 - chances.sum(), 0)
        chances = fidelity * chances / chances.sum() + (1 - fidelity) / size
        tallies = rng.multinomial(experiment.shots, rng.permutation(chances) if scrambled else chances)
        measure.experiments.append(experiment)
        return [Outcome(experiment.notes, np.arange(size), tallies, 0.8 * fidelity if traits.noisy else 1)]

    measure.experiments = []
    return measure
