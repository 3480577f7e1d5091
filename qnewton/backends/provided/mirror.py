"""Measuring the fidelity of a backend that states no error rates, with a mirror circuit.

The mirror of U is U, then its inverse, then X on every other measured qubit. Without errors it gives one
known result, so the share of shots that give it estimates the fidelity. That is cautious, since the mirror
has twice the gates of U. The X gates keep errors that push qubits towards zero from passing for success.
"""

import math

from qiskit import ClassicalRegister, QuantumCircuit

from qnewton.algorithms.experiment import Outcome
from qnewton.gates.circuit import to_circuit
from qnewton.gates.routine import Routine, call

MIRROR_SHOTS = 400  # enough to know the share of failures to about 0.02
_STANDARD_ERRORS = 2  # by which the estimate is lowered
_MAX_FLIPPED = 60  # results are capped to 62 bits


def mirror_routine(routine: Routine) -> Routine:
    """For counting its gates."""
    return Routine("mirror", routine.width, [call(routine), call(routine.inverse)])


def mirror_circuit(routine: Routine, measured: int) -> QuantumCircuit:
    circuit = to_circuit(routine)
    circuit.barrier()  # or the transpiler would cancel the two halves
    circuit.compose(to_circuit(routine.inverse), inplace=True)
    circuit.x(_flipped(measured))
    circuit.add_register(ClassicalRegister(measured, "c"))
    circuit.measure(range(measured), range(measured))
    return circuit


def mirror_fidelity(outcome: Outcome, measured: int) -> float:
    expected = sum(1 << qubit for qubit in _flipped(measured))
    share = float(outcome.tallies[outcome.results == expected].sum()) / outcome.shots
    by_chance = 0.5**measured  # the share of wholly scrambled shots that give the expected result
    doubt = _STANDARD_ERRORS * math.sqrt(share * (1 - share) / outcome.shots)
    return max((share - doubt - by_chance) / (1 - by_chance), 1 / outcome.shots)


def _flipped(measured: int) -> range:
    return range(0, min(measured, _MAX_FLIPPED), 2)
