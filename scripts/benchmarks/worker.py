"""Times one route on one workload in a fresh process, checks its circuit, and prints a line of JSON."""

import json
import sys
import time
import warnings
from collections.abc import Callable
from importlib import import_module
from typing import Any

import numpy as np
from qiskit import QuantumCircuit, transpile
from qiskit_aer import AerSimulator

from benchmarks.routes import Built
from benchmarks.workloads import KINDS

_CHECKED_QUBITS = 5  # operators are checked on a smaller instance, since some routes are too wide to simulate
_EPS_STEP = 1.25  # adds about one pair of queries at a condition number of 10


def lower(circuit: QuantumCircuit) -> QuantumCircuit:
    """The common yardstick. Idle qubits of a block need not be zero, so none may be borrowed."""
    return transpile(
        circuit, basis_gates=["cx", "u"], optimization_level=1, seed_transpiler=1, qubits_initially_zero=False
    )


def check(workload: Any, built: Built) -> dict[str, float]:
    """The `error` up to a global phase, and the chance of `success`.

    The error is the distance of a unit vector, or the worst entry of an operator's image.
    """
    is_vector = hasattr(workload, "vector")
    circuit, probe = QuantumCircuit(built.circuit.num_qubits), np.ones(1)
    for qubit, turn in zip([] if is_vector else built.system, np.random.default_rng(1).uniform(0, 6, 64)):
        circuit.u(np.pi / 2, turn, 0, qubit)
        probe = np.kron([1, np.exp(1j * turn)], probe)
    circuit.compose(lower(built.circuit), inplace=True)
    circuit.save_statevector()
    state = np.asarray(AerSimulator(fusion_enable=False).run(circuit).result().get_statevector())
    places = np.zeros(1, dtype=int)
    for qubit in built.system:
        places = np.concatenate([places, places + (1 << qubit)])
    found = state[places]
    success = float(np.linalg.norm(found) ** 2)
    if is_vector:
        found, wanted = found / np.linalg.norm(found), workload.vector
    else:
        found, wanted = found * built.alpha * np.sqrt(len(probe)), workload.apply(probe)
    difference = found * np.sign(np.vdot(found, wanted)) - wanted
    return {"error": float(np.linalg.norm(difference, 2 if is_vector else np.inf)), "success": success}


def loosen(workload: Any, build: Callable[[Any], Built], error: float) -> None:
    """Set the workload's eps to the loosest up to which the route stays within `error` on it."""
    workload.eps = error / 2
    while check(workload, build(workload))["error"] <= error:
        workload.eps *= _EPS_STEP
    workload.eps /= _EPS_STEP


def main(library: str, kind: str, route: str, qubits: str, error: str | None = None) -> None:
    warnings.simplefilter("ignore")
    routes = import_module(f"benchmarks.routes.{library}_routes").ROUTES
    build = routes.get(kind, routes.get("State"))[route]  # any vector can go by a route for states
    workload = KINDS[kind](int(qubits))
    if error is not None:
        loosen(workload, build, float(error))
    warm_up = QuantumCircuit(2)
    warm_up.cz(0, 1)
    lower(warm_up)

    start = time.process_time()
    built = build(workload)
    flat = lower(built.circuit)
    seconds = time.process_time() - start
    row = {"cx": flat.count_ops().get("cx", 0), "qubits": flat.num_qubits, "seconds": seconds}
    if not hasattr(workload, "vector"):
        row["alpha"] = float(built.alpha)
        workload = KINDS[kind](_CHECKED_QUBITS)
        built = build(workload)
    print("\n" + json.dumps(row | check(workload, built)))


if __name__ == "__main__":
    main(*sys.argv[1:])
