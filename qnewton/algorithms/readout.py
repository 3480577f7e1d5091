"""Reading amplitudes, with their signs and length, by interference with the uniform superposition.

One more qubit, just above the system, chooses between a reference state and the signal, and is measured in
the X basis. For index j, P(0) - P(1) is then the reference's amplitude times the signal's real part.

A short signal is first amplified. m queries turn its length from sin t to sin mt and keep its direction, so
m times the gates save about m^2 times the shots.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from qnewton.algorithms.experiment import Experiment, Outcome, Stage
from qnewton.encodings import BlockEncoding, amplify_amplitude
from qnewton.encodings.arrays import bits, length, padded
from qnewton.gates.control import call_when
from qnewton.gates.preparation import uniform
from qnewton.gates.routine import Op, Routine, call, gate
from qnewton.problems.kinds.base import Problem
from qnewton.problems.settings import MAX_SHOTS
from qnewton.records import PlainRecord

MOST_AMPLIFIED_CX = 10_000_000  # amplification stops here, so that a circuit can still be unrolled
REFLECTION_CX_PER_QUBIT = 6  # what each query of amplitude amplification adds for its reflection

_LEAST_SHOTS = 1000
_LEAST_SAVING = 1.25  # in gates times shots: a smaller one is not worth three times the depth
_LARGEST_TURN = 1.3  # mt for a length at its bound. The peak is at pi / 2, where the length cannot be read.


@dataclass(frozen=True)
class VectorNotes(PlainRecord):
    """How to read a vector from counts: entry j is `offset` plus `scale` times amplitude j.

    Attributes:
        queries: How many queries of amplitude amplification the reading must undo.
        imaginary: Whether the qubit above the index chooses between the real and the imaginary part.
        last_weight: If not 0, the share of the reference state that lies on the last entry.
    """

    size: int
    scale: float | np.ndarray
    offset: float | np.ndarray
    queries: int = 1
    imaginary: bool = False
    last_weight: float = 0.0


def whole_shots(wanted: float, least: float = _LEAST_SHOTS) -> int:
    """A planned number of shots, rounded up to two digits and kept between `least` and the limit."""
    wanted = min(max(wanted, least, 1), MAX_SHOTS)
    unit = 10 ** max(int(math.log10(wanted)) - 1, 0)
    return math.ceil(wanted / unit) * unit


def vector_experiment(
    name: str,
    vector: Stage,
    shots: int,
    *,
    imaginary: bool = False,
    bound: float = 1.0,
    queries: int | None = None,
    last_weight: float = 0.0,
) -> Experiment:
    """The experiment that measures a vector, for `read_vector` to read.

    Args:
        name: The experiment's name.
        vector: The stage to measure.
        shots: Without amplification, each amplitude comes back with a spread of about 0.7 / sqrt(shots).
        imaginary: Whether to measure the imaginary part too, which takes one more qubit.
        bound: An upper bound on the length of the amplitudes. If it is low enough, amplification gives the
            same spread from fewer shots, and those are planned.
        queries: The odd number of queries to amplify with, if the caller has planned them and the shots.
        last_weight: For a vector of 2^k + 1 entries, the share of the reference state to put on the last.
            A uniform reference would spend half of itself on the padding.
    """
    if queries is None:
        queries, saving = _cheapest_amplification(vector, shots, bound)
        shots = whole_shots(shots / saving) if queries > 1 else shots
    notes = VectorNotes(
        vector.shape[0], vector.scale, np.real(vector.offset), queries, imaginary, last_weight
    )
    if queries > 1:
        vector = _amplified(vector, queries, bound)
    levels, reference = _reference(notes)
    if imaginary:
        vector = _both_parts(vector)
    stage = _interfere(vector, call_when(reference, range(vector.system), {vector.system: 0}), levels)

    def model() -> np.ndarray:
        signal = padded(vector.block()[:, 0])
        return np.abs(np.concatenate([levels + signal, levels - signal])) ** 2 / 4

    return Experiment(name, stage, stage.routine.width, shots, notes.to_plain(), model)


def read_vector(outcome: Outcome) -> tuple[np.ndarray, np.ndarray]:
    """The vector, and the standard error of each entry."""
    notes, (amplitudes, spreads) = VectorNotes.from_plain(outcome.notes), read_amplitudes(outcome)
    return notes.offset + notes.scale * amplitudes, notes.scale * spreads


def read_amplitudes(outcome: Outcome) -> tuple[np.ndarray, np.ndarray]:
    """The vector's amplitudes as they were before any amplification, and their standard errors."""
    notes = VectorNotes.from_plain(outcome.notes)
    parts, slots = 1 + notes.imaginary, 1 << bits(notes.size)
    kept = outcome.results < 2 * parts * slots  # the flags are all zero
    tallies = np.bincount(outcome.results[kept], outcome.tallies[kept], 2 * parts * slots)
    plus, minus = tallies.reshape(2, parts, slots)[:, :, : notes.size]
    per_shot = parts / outcome.shots / _levels(notes)[: notes.size]
    amplitudes = per_shot * (np.array([1, 1j] if notes.imaginary else [1]) @ (plus - minus))
    spreads = per_shot * np.sqrt(np.maximum((plus + minus).sum(axis=0), 0) + 1)
    if notes.queries == 1:
        return amplitudes, spreads
    seen = length(amplitudes)
    shrink = math.sin(math.asin(min(seen, 1)) / notes.queries) / seen if seen else 1 / notes.queries
    return shrink * amplitudes, shrink * spreads


def variance_per_shot(
    size: int, amplitude: float, queries: np.ndarray | int = 1, imaginary: bool = False
) -> np.ndarray:
    """Shots times the expected squared error of all the amplitudes, if their length is `amplitude`."""
    angle = math.asin(min(max(amplitude, 1e-150), 0.999))
    sines = np.sin(queries * angle)
    # Amplification magnifies an error across the vector and an error along it by different factors.
    across, along = sines / math.sin(angle), queries * np.cos(queries * angle) / math.cos(angle)
    per_entry = 4**imaginary * (1 + (1 << bits(size)) / size * sines**2) / 2
    return per_entry * ((size - 1) / across**2 + 1 / along**2)


def odd_queries(most: float) -> np.ndarray:
    """Odd numbers from 1 up to `most`, about 10% apart."""
    most = max(most, 1)
    return np.unique((np.geomspace(1, most, 2 + int(10 * math.log(most))) - 1) // 2 * 2 + 1)


def may_amplify(problem: Problem) -> bool:
    """Noise punishes depth, and shots that the user has fixed cannot be saved."""
    return not problem.noisy and not problem.shots


def length_bound(problem: Problem, vector: BlockEncoding) -> float:
    """The `bound` for `vector_experiment` that the builders can prove, or 1 where it is not to amplify."""
    if not may_amplify(problem) or not vector.alpha:
        return 1
    return min((vector.norm_bound + vector.error) / vector.alpha, 1)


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
    return _interfere(entries, [call(uniform(operator.system))], 1 / math.sqrt(1 << operator.system))


def _cheapest_amplification(vector: Stage, shots: int, bound: float) -> tuple[int, float]:
    """The queries that give the least gates times shots, and how many times fewer shots they need.

    Both are for a length at the bound, where the saving is least.
    """
    cx, reflection = vector.routine.cx + 1, REFLECTION_CX_PER_QUBIT * vector.routine.width
    turns = _LARGEST_TURN / math.asin(min(max(bound, 1e-12), 1))
    queries = odd_queries(min(turns, MOST_AMPLIFIED_CX / (cx + reflection), math.sqrt(shots / _LEAST_SHOTS)))
    variances = variance_per_shot(vector.shape[0], bound, queries)
    prices = variances * (queries * cx + (queries - 1) * reflection)
    best = int(np.argmin(prices)) if prices.min() * _LEAST_SAVING <= prices[0] else 0
    return int(queries[best]), float(variances[0] / variances[best])


def _amplified(vector: Stage, queries: int, bound: float) -> Stage:
    """The stage's scale is exact at length 0 only, so its error bound grows. Reading undoes all of that."""
    plain = BlockEncoding(vector.routine, vector.shape, 1.0, 0.0, vector.block)
    amplified = amplify_amplitude(plain, queries // 2)
    nonlinearity = bound - math.sin(queries * math.asin(bound)) / queries
    return replace(
        vector,
        routine=amplified.routine,
        scale=vector.scale / queries,
        error_bound=vector.error_bound + float(np.max(vector.scale)) * nonlinearity,
        block=lambda: amplified.matrix,
    )


def _levels(notes: VectorNotes) -> np.ndarray:
    """The reference state's amplitudes on the index."""
    slots = 1 << bits(notes.size)
    if not notes.last_weight:
        return np.full(slots, 1 / math.sqrt(slots))
    others = notes.size - 1
    return padded(np.sqrt(np.append(np.full(others, (1 - notes.last_weight) / others), notes.last_weight)))


def _reference(notes: VectorNotes) -> tuple[np.ndarray, Routine]:
    """The reference state's amplitudes and gates, with the qubit that chooses the real or imaginary part."""
    index, parts = bits(notes.size), 1 + notes.imaginary
    levels = np.tile(_levels(notes), parts) / math.sqrt(parts)
    if not notes.last_weight:
        return levels, uniform(index + notes.imaginary)
    top = index - 1
    ops = [
        gate("ry", top, angle=2 * math.asin(math.sqrt(notes.last_weight))),
        *call_when(uniform(top), range(top), {top: 0}),
        *[gate("h", index)] * notes.imaginary,
    ]
    return levels, Routine("reference", index + notes.imaginary, ops)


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
        offset=doubled(vector.offset, -1j).real,
        error_bound=math.sqrt(2) * vector.error_bound,
        block=lambda: doubled(vector.block()[:, 0], -1j)[:, np.newaxis] / math.sqrt(2),
    )


def _interfere(signal: Stage, reference: list[Op], levels: float | np.ndarray) -> Stage:
    """The signal beside a reference state whose amplitudes are `levels`."""
    system, width = signal.system, signal.routine.width + 1
    split = gate("h", system)
    others = [*range(system), *range(system + 1, width)]
    ops = [split, *reference, *call_when(signal.routine, others, {system: 1}), split]
    # Where the new qubit reads zero, each amplitude is the mean of the reference's and the signal's.
    used = levels[: signal.shape[0]] if isinstance(levels, np.ndarray) else levels
    return replace(
        signal,
        routine=Routine("readout", width, ops),
        scale=2 * signal.scale,
        offset=signal.offset - signal.scale * used,
        block=lambda: (signal.block() + np.reshape(used, (-1, 1))) / 2,
    )
