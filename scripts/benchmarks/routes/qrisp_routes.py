"""Qrisp, through its own compiler and Qiskit exporter. Its `inv` takes minutes on the solves."""

import math
from functools import partial

import numpy as np
import qrisp
from qrisp.block_encodings import BlockEncoding
from qrisp.operators import X, Z

from benchmarks.routes import Built


def export(register, alpha: float = 1.0) -> Built:
    compiled = register.qs.compile()
    places = {qubit.identifier: place for place, qubit in enumerate(compiled.qubits)}
    circuit = compiled.to_qiskit()
    circuit.data = [item for item in circuit.data if item.name != "barrier"]
    return Built(circuit, [places[qubit.identifier] for qubit in register], alpha)


def _operator(encoding, qubits: int) -> Built:
    register = qrisp.QuantumFloat(qubits)
    qrisp.barrier(register)  # else the compiler takes the input to be zero
    _flags = encoding.apply(register)  # freed qubits would be compiled away
    return export(register, float(encoding.alpha))


def _state(workload) -> Built:
    register = qrisp.QuantumFloat(workload.qubits)
    qrisp.prepare(register, workload.vector)
    return export(register)


def _cubic(workload) -> Built:
    grid = sum(float(weight) * Z(qubit) for qubit, weight in enumerate(workload.z_weights))
    return _operator(BlockEncoding.from_operator(grid).poly(workload.polynomial.coef), workload.qubits)


def _ising(workload) -> Built:
    terms = [
        weight * math.prod({"X": X, "Z": Z}[axis](qubit) for axis, qubit in zip(axes, qubits))
        for axes, qubits, weight in workload.terms
    ]
    return _operator(BlockEncoding.from_operator(sum(terms)), workload.qubits)


def _laplacian(workload) -> Built:
    def minus_shift(step: int, register) -> None:
        qrisp.gphase(np.pi, register[0])
        qrisp.gidney_adder(step % (1 << workload.qubits), register)

    terms = [lambda _: None, partial(minus_shift, 1), partial(minus_shift, -1)]
    return _operator(BlockEncoding.from_lcu(np.array([2.0, 1.0, 1.0]), terms), workload.qubits)


ROUTES = {
    "State": {"prepare": _state},
    "Ising": {"from_operator": _ising},
    "Cubic": {"poly": _cubic},
    "Laplacian": {"from_lcu": _laplacian},
}
