"""How many times one circuit may repeat a vector's preparation, on the backend that will run it."""

from qnewton.gates.routine import Routine
from qnewton.problems.traits import BackendTraits

# Amplifying by 3 saves at most 9 times the shots, which a few percent of lost fidelity does not undo. More
# loss does, since it widens every interval by the share of shots that an error touched.
_SHARE_OF_GATE_BUDGET = 0.1
# Without noise the limit is a simulator's time: a few seconds for this many CX on a small register.
_SIMULATED_CX = 1_000_000
_SMALL_REGISTER = 12  # qubits, beyond which each further one doubles the time per gate
_REFLECTION_CX_PER_QUBIT = 6  # in the one reflection that follows each query


def affordable_queries(routine: Routine, backend: BackendTraits, circuits: int = 1) -> int:
    """The most queries to `routine` that one amplified circuit should make. At least 1.

    Args:
        routine: What each query runs.
        backend: With noise, its gate budget sets the limit. Without, the time to simulate does.
        circuits: How many such circuits share a simulator's time.
    """
    if backend.noisy:
        budget = min(_SHARE_OF_GATE_BUDGET * backend.gate_budget, _SIMULATED_CX)
    else:
        budget = _SIMULATED_CX / circuits * 0.5 ** max(routine.qubits - _SMALL_REGISTER, 0)
    return max(int(budget / (routine.cx + _REFLECTION_CX_PER_QUBIT * routine.width + 1)), 1)
