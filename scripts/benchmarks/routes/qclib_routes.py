"""qclib, a library of state preparations."""

from qclib.state_preparation import LowRankInitialize, MergeInitialize
from qiskit import QuantumCircuit

from benchmarks.routes import Built


def _low_rank(workload) -> Built:
    circuit = QuantumCircuit(workload.qubits)
    LowRankInitialize.initialize(circuit, workload.vector)
    return Built(circuit, range(workload.qubits))


def _merge(workload) -> Built:
    """Its bit strings start with qubit 0."""
    places = workload.vector.nonzero()[0]
    entries = {f"{place:0{workload.qubits}b}"[::-1]: workload.vector[place] for place in places}
    circuit = QuantumCircuit(workload.qubits)
    MergeInitialize.initialize(circuit, entries)
    return Built(circuit, range(workload.qubits))


ROUTES = {"State": {"LowRankInitialize": _low_rank, "MergeInitialize": _merge}}
