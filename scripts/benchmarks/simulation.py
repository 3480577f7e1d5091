"""How long the `aer` backend takes to find a circuit's final state, beside Aer on the unrolled gates.

Alone, from scripts/: python -m benchmarks.simulation
"""

import time
from collections.abc import Iterator

import click
import numpy as np
from qiskit_aer import AerSimulator

import qnewton
from benchmarks.price import GALLERY
from benchmarks.tables import Table
from qnewton import encodings as enc
from qnewton.backends.simulation.plan import Plan
from qnewton.gates.circuit import to_circuit
from qnewton.gates.routine import Routine

_MOST_FLAT_WORK = 4e9  # gates times amplitudes, or some tens of seconds


def _circuits() -> dict[str, Routine]:
    random = np.random.default_rng(0)

    def solve(matrix: enc.BlockEncoding, sigma_min: float) -> enc.BlockEncoding:
        return enc.pseudo_inverse(matrix, sigma_min) @ enc.state(random.normal(size=matrix.shape[0]))

    def nested(steps: int) -> enc.BlockEncoding:
        return qnewton.build(GALLERY / "newton_coherent.toml", "iterate", steps=steps).encoding

    dense, bands = enc.dense(random.normal(size=(8, 8))), {-1: -1, 0: 4, 1: -1}
    encodings = {
        "Dense solve in 8 unknowns, of degree 2,001": solve(dense, dense.alpha * np.log(2e3) / 2001),
        "Tridiagonal solve in 64 unknowns": solve(enc.toeplitz(bands, 64), 2),
        "Tridiagonal solve in 1,024 unknowns": solve(enc.toeplitz(bands, 1024), 2),
        "2 nested Newton steps": nested(2),
        "3 nested Newton steps": nested(3),
    }
    return {name: each.routine for name, each in encodings.items()}


def _row(name: str, routine: Routine) -> list[object]:
    began = time.process_time()
    plan = Plan(routine)
    state = plan.final_state() * np.exp(1j * routine.total_phase)
    row = [name, routine.cx, routine.qubits, routine.width, f"{time.process_time() - began:.3f}"]
    if routine.gates * 2.0**routine.qubits > _MOST_FLAT_WORK:
        return [*row, "not run", ""]
    flat = to_circuit(routine)
    flat.save_statevector()
    began = time.process_time()
    result = AerSimulator(fusion_enable=False, enable_truncation=False).run(flat, shots=1).result()
    seconds = time.process_time() - began
    distance = np.linalg.norm(np.asarray(result.get_statevector())[: len(state)] - state)
    return [*row, f"{seconds:.2f}", f"{distance:.0e}"]


def measure() -> Iterator[Table]:
    columns = ["Circuit", "CX", "Qubits", "Without work qubits", "Planned, s", "Gate by gate, s", "Distance"]
    yield Table("Simulation, in CPU seconds", columns, [_row(*each) for each in _circuits().items()])


if __name__ == "__main__":
    for table in measure():
        click.echo(table)
