"""The experiment that a plan calls for, and the correction that its counts give."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from qnewton.algorithms.experiment import Experiment, Outcome
from qnewton.algorithms.linear.planning import Plan
from qnewton.algorithms.linear.routes import Reflection
from qnewton.algorithms.readout import VectorNotes, read_amplitudes, vector_experiment
from qnewton.records import PlainRecord

_SIGNIFICANT = 4  # standard errors, from which an entry is certainly more than noise


@dataclass(frozen=True)
class StepNotes(PlainRecord):
    """What a step's counts need besides their `VectorNotes`. The first release stored none of it.

    Attributes:
        polynomial_error: The relative error of the polynomial.
        origin: The point that the measured vector is to be added to, unless that is the vector's offset.
        origin_imaginary: Its imaginary part, if it has one.
        unknowns: For a kernel reflection, how many entries are the correction. They must be divided by the
            last entry.
        row_factors: For multipliers, how the matrix's rows were scaled.
    """

    polynomial_error: float = 0.0
    origin: np.ndarray | None = None
    origin_imaginary: np.ndarray | None = None
    unknowns: int = 0
    row_factors: np.ndarray | None = None


class Reading(NamedTuple):
    """One round's vector without its origin, and the standard error of each entry."""

    vector: np.ndarray
    noise: np.ndarray
    origin: np.ndarray | None
    polynomial_error: float
    row_factors: np.ndarray | None

    def significant(self) -> np.ndarray:
        """The vector, without the entries that are both mere noise and small beside the largest.

        That noise could swamp a small unknown, which instead waits until the large entries have converged.
        """
        significance = np.abs(self.vector) / np.maximum(self.noise, np.finfo(float).tiny)
        return np.where(significance < min(_SIGNIFICANT, significance.max() / 10), 0, self.vector)


def step_experiment(plan: Plan, units: float | np.ndarray, origin: np.ndarray | None) -> Experiment:
    """The plan's circuit, whose vector is `units` times the correction and is to be added to `origin`."""
    route, correction = plan.route, plan.route.correction
    reflects = isinstance(route, Reflection)
    is_offset = origin is not None and not reflects and not correction.shortest
    stage = route.stage(plan.fit, units, origin if origin is not None and is_offset else 0.0)
    scale = route.scale if reflects else float(np.max(stage.scale / units))
    experiment = vector_experiment(
        "multipliers" if correction.shortest else "step",
        stage,
        1,
        imaginary=correction.is_complex,
        bound=min(route.length / scale, 1),
        queries=plan.queries,
        last_weight=route.last_weight,
    )
    notes = StepNotes(
        plan.fit.error,
        None if origin is None or is_offset else origin.real,
        origin.imag if origin is not None and np.iscomplexobj(origin) else None,
        correction.size if reflects else 0,
        correction.system.scaling.rows if correction.shortest else None,
    )
    shots = plan.shots(scale, experiment.stage.routine.cx)
    return replace(experiment, shots=shots, notes=experiment.notes | notes.to_plain())


def read_step(outcome: Outcome) -> Reading:
    """Read a round by its own notes, whichever release wrote them."""
    layout, notes = VectorNotes.from_plain(outcome.notes), StepNotes.from_plain(outcome.notes)
    amplitudes, spreads = read_amplitudes(outcome)
    vector, noise, origin = layout.scale * amplitudes, layout.scale * spreads, notes.origin
    if notes.unknowns:
        divisor_noise = noise[-1]
        divisor = max((vector + layout.offset)[-1].real, 2 * divisor_noise)  # never divide by mere noise
        vector, noise = vector[: notes.unknowns] / divisor, noise[: notes.unknowns] / divisor
        noise = np.hypot(noise, np.abs(vector) * divisor_noise / divisor)
    elif origin is None and isinstance(layout.offset, np.ndarray):
        origin = layout.offset
    if origin is not None and notes.origin_imaginary is not None:
        origin = origin + 1j * notes.origin_imaginary
    return Reading(vector, noise, origin, notes.polynomial_error, notes.row_factors)
