"""Reading amplitudes, with their signs and length, by interference with the uniform superposition.

One more qubit, just above the system, chooses between a reference state and the signal, and is measured in
the X basis. For index j, P(0) - P(1) is then the reference's amplitude times the signal's real part.

A short signal is first amplified. m queries turn its length from sin t to sin mt and keep its direction, so
m times the gates save about m^2 times the shots.
"""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from qnewton.algorithms.estimation.intervals import binomial
from qnewton.algorithms.experiment import Experiment, Outcome, Stage
from qnewton.encodings import BlockEncoding, amplify_amplitude
from qnewton.encodings.arrays import bits, length, padded
from qnewton.gates.control import call_when
from qnewton.gates.preparation import uniform
from qnewton.gates.routine import Op, Routine, call, gate
from qnewton.problems.kinds.base import Problem
from qnewton.problems.settings import MAX_SHOTS

_MOST_AMPLIFIED_CX = 100_000  # halved for each qubit over 10, so that simulating stays quick
_LEAST_SAVING = 1.25  # in gates times shots, which leaves room for a pilot's
_PILOT_HITS = 1000  # bounds the length to within about 8%
_PILOT_RISK = 1e-6


def whole_shots(wanted: float) -> int:
    """A planned number of shots, rounded up to two digits and kept within the limit."""
    wanted = min(max(wanted, 1000), MAX_SHOTS)
    unit = 10 ** (int(math.log10(wanted)) - 1)
    return math.ceil(wanted / unit) * unit


def vector_experiment(
    name: str, vector: Stage, shots: int, *, imaginary: bool = False, bound: float = 1.0
) -> Experiment:
    """Measure a vector: its real part, and with `imaginary` that part too, on one more qubit.

    Each amplitude comes back with a spread of about 0.7 / sqrt(shots). `bound` is an upper bound on their
    length. If it is low enough, amplification gives the same spread from fewer shots, and those are planned.
    """
    notes: dict[str, Any] = {
        "size": vector.shape[0],
        "scale": np.asarray(vector.scale).tolist(),
        "offset": np.asarray(vector.offset).tolist(),
    }
    queries, saving = _amplification(vector, shots, bound)
    if queries > 1:
        vector, shots, notes["queries"] = (
            _amplified(vector, queries, bound),
            whole_shots(shots / saving),
            queries,
        )
    if imaginary:
        vector, notes["imaginary"] = _both_parts(vector), True
    system = vector.system
    stage = _interfere(vector, call_when(uniform(system), range(system), {system: 0}))

    def model() -> np.ndarray:
        signal, level = padded(vector.block()[:, 0]), 1 / math.sqrt(1 << system)
        return np.abs(np.concatenate([level + signal, level - signal])) ** 2 / 4

    return Experiment(name, stage, stage.routine.width, shots, notes, model)


def read_vector(outcome: Outcome) -> tuple[np.ndarray, np.ndarray]:
    """The vector, and the standard error of each entry."""
    amplitudes, spreads = read_amplitudes(outcome)
    scale = np.asarray(outcome.notes["scale"])
    return np.asarray(outcome.notes["offset"]) + scale * amplitudes, scale * spreads


def read_amplitudes(outcome: Outcome) -> tuple[np.ndarray, np.ndarray]:
    """The vector's amplitudes as they were before any amplification, and their standard errors."""
    notes = outcome.notes
    parts, slots = 1 + notes.get("imaginary", False), 1 << bits(notes["size"])
    kept = outcome.results < 2 * parts * slots  # the flags are all zero
    tallies = np.bincount(outcome.results[kept], outcome.tallies[kept], 2 * parts * slots)
    plus, minus = tallies.reshape(2, parts, slots)[:, :, : notes["size"]]
    per_shot = parts * math.sqrt(slots) / outcome.shots
    amplitudes = per_shot * np.array([1, 1j] if parts == 2 else [1]) @ (plus - minus)
    spreads = per_shot * np.sqrt((plus + minus).sum(axis=0) + 1)
    if (queries := notes.get("queries", 1)) == 1:
        return amplitudes, spreads
    seen = length(amplitudes)
    shrink = math.sin(math.asin(min(seen, 1)) / queries) / seen if seen else 1 / queries
    return shrink * amplitudes, shrink * spreads


def may_amplify(problem: Problem) -> bool:
    """Noise punishes depth, and shots that the user has fixed cannot be saved."""
    return not problem.noisy and not problem.shots


def length_bound(problem: Problem, vector: BlockEncoding) -> float:
    """The `bound` for `vector_experiment` that the builders can prove, or 1 where it is not to amplify."""
    return (
        min((vector.norm_bound + vector.error) / vector.alpha, 1)
        if may_amplify(problem) and vector.alpha
        else 1
    )


def pilot_experiment(vector: Stage, shots: int, expected: float) -> Experiment | None:
    """A few shots that bound the amplitudes' length, if amplifying would pay at the `expected` length."""
    if _amplification(vector, shots, 1.1 * expected)[0] == 1 or shots * expected**2 < 50 * _PILOT_HITS:
        return None
    return Experiment(
        "pilot",
        vector,
        vector.routine.width,
        whole_shots(_PILOT_HITS / expected**2),
        {"pilot": 1 << vector.system},
        lambda: np.abs(padded(vector.block()[:, 0])) ** 2,
    )


def read_pilot(outcome: Outcome) -> float:
    """Clopper and Pearson's upper bound on the length, from how often the flags were all zero."""
    hits = outcome.tallies[outcome.results < outcome.notes["pilot"]].sum()
    return math.sqrt(binomial(hits, outcome.shots, 2 * _PILOT_RISK).high)  # only one end is at risk


def _amplification(vector: Stage, shots: int, bound: float) -> tuple[int, float]:
    """The queries that give the least gates times shots, and how many times fewer shots they need.

    Both are for a length at the bound, where the saving is least. It is never turned past its peak.
    """
    routine, size = vector.routine, vector.shape[0]
    angle = math.asin(min(max(bound, 1e-12), 1))
    reflections = 12 * routine.width  # the most CX that each query brings with it
    affordable = (
        _MOST_AMPLIFIED_CX / 2 ** min(max(routine.qubits - 10, 0), 100) / (routine.cx + reflections + 1)
    )
    queries = np.arange(1, max(min(1.3 / angle, affordable, math.sqrt(shots / 1000)), 2), 2)
    sines = np.sin(queries * angle)
    across, along = sines / math.sin(angle), queries * np.cos(queries * angle) / math.cos(angle)
    variances = (1 + sines**2) * ((size - 1) / across**2 + 1 / along**2)
    savings = variances[0] / variances
    gains = savings / (queries + (queries - 1) * reflections / (routine.cx + 1))
    best = int(np.argmax(gains))
    return (int(queries[best]), float(savings[best])) if gains[best] >= _LEAST_SAVING else (1, 1.0)


def _amplified(vector: Stage, queries: int, bound: float) -> Stage:
    """The scale is exact at length 0 only, so the error bound gains the rest. Reading undoes all of it."""
    plain = BlockEncoding(vector.routine, vector.shape, 1.0, 0.0, vector.block)
    amplified = amplify_amplitude(plain, queries // 2)
    bend = bound - math.sin(queries * math.asin(bound)) / queries
    return replace(
        vector,
        routine=amplified.routine,
        scale=vector.scale / queries,
        error_bound=vector.error_bound + float(np.max(vector.scale)) * bend,
        block=lambda: amplified.matrix,
    )


def _both_parts(vector: Stage) -> Stage:
    """v followed by -i v, whose real parts are v's real and imaginary parts. Each is padded."""
    system, width = vector.system, vector.routine.width + 1
    ops = [
        gate("h", system),
        gate("rz", system, angle=-math.pi / 2),
        call(vector.routine, [*range(system), *range(system + 1, width)]),
    ]

    def doubled(entries: float | np.ndarray, factor: complex) -> np.ndarray:
        whole = padded(np.broadcast_to(entries, vector.shape[0]))
        return np.concatenate([whole, factor * whole])

    return replace(
        vector,
        routine=Routine("both_parts", width, ops, -math.pi / 4),
        shape=(2 << system, 1),
        scale=math.sqrt(2) * doubled(vector.scale, 1),
        offset=doubled(vector.offset, 0),
        error_bound=math.sqrt(2) * vector.error_bound,
        block=lambda: doubled(vector.block()[:, 0], -1j)[:, np.newaxis] / math.sqrt(2),
    )


def diagonal_stage(operator: Stage) -> Stage:
    """The Hadamard test of a diagonal operator on the uniform superposition.

    Measured on the system and the next qubit, it gives a random index j and a sign whose mean is entry j
    of the block. The flags need not be measured.
    """
    size = operator.shape[0]
    root = math.sqrt(size)
    entries = replace(
        operator,
        shape=(size, 1),
        scale=operator.scale * root,
        error_bound=operator.error_bound * root,
        block=lambda: np.diag(operator.block())[:, np.newaxis] / root,
    )
    return _interfere(entries, [call(uniform(operator.system))])


def _interfere(signal: Stage, reference: list[Op]) -> Stage:
    system, width = signal.system, signal.routine.width + 1
    split = gate("h", system)
    others = [*range(system), *range(system + 1, width)]
    ops = [split, *reference, *call_when(signal.routine, others, {system: 1}), split]
    # Where the new qubit reads zero, each amplitude is the mean of the reference's and the signal's.
    root = math.sqrt(1 << system)
    return replace(
        signal,
        routine=Routine("readout", width, ops),
        scale=2 * signal.scale,
        offset=signal.offset - signal.scale / root,
        block=lambda: (signal.block() + 1 / root) / 2,
    )
