"""How many times one circuit may repeat a vector's preparation, on the backend that will run it."""

from qnewton.algorithms.readout import REFLECTION_CX_PER_QUBIT
from qnewton.gates.routine import Routine
from qnewton.problems.traits import BackendTraits

MAX_QUERIES = 20_000  # about a second to simulate on a small register
# Every shot that a gate error touches widens an interval, so amplifying may cost only a few percent of them.
_SHARE_OF_GATE_BUDGET = 0.1
# What takes some seconds to simulate: the size of the state times the queries, and times their CX gates.
_SIMULATED_QUERIES, _SIMULATED_CX = 4e7, 2e13


def affordable_queries(routine: Routine, backend: BackendTraits, circuits: int = 1) -> int:
    """The most queries to `routine` that one amplified circuit should make. At least 1.

    Args:
        routine: What each query runs.
        backend: Its noise may set the limit, or its size limit, or else the time to simulate does.
        circuits: How many such circuits share a simulator's time.
    """
    cx = routine.cx + REFLECTION_CX_PER_QUBIT * routine.width + 1
    by_gates = min(_SHARE_OF_GATE_BUDGET * backend.gate_budget, backend.max_cx) / cx
    by_time = min(MAX_QUERIES, min(_SIMULATED_QUERIES, _SIMULATED_CX / cx) * 0.5**routine.width) / circuits
    return max(int(min(by_gates, by_time)), 1)
