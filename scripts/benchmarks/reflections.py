"""One library's kernel reflection on a small system, run gate by gate. Prints a line of JSON.

Each library is given the exact condition number and the solution's exact length, and loads the matrix in its
own way. The matrix is symmetric, as Qrisp's loader needs.
"""

import json
import sys
import warnings
from types import SimpleNamespace

import numpy as np

from benchmarks.routes import Built
from benchmarks.worker import check, lower

CONDITION, EPS = 4, 1e-2


def system(qubits: int) -> SimpleNamespace:
    random, size = np.random.default_rng(0), 1 << qubits
    turn = np.linalg.qr(random.normal(size=(size, size)))[0]
    matrix, rhs = turn * np.linspace(1 / CONDITION, 1, size) @ turn.T, random.normal(size=size)
    matrix, rhs = (matrix + matrix.T) / 2, rhs / np.linalg.norm(rhs)
    x = np.linalg.solve(matrix, rhs)
    length = float(np.linalg.norm(x))
    return SimpleNamespace(qubits=qubits, matrix=matrix, rhs=rhs, length=length, vector=x / length)


def _qnewton(given: SimpleNamespace, route: str) -> tuple[Built, int]:
    from qnewton import encodings as enc
    from qnewton.gates.breakdown import by_label

    matrix, rhs = (
        getattr(enc, route.removesuffix("_inverse"))(given.matrix).labelled("A"),
        enc.state(given.rhs),
    )
    if route.endswith("_inverse"):
        solved = enc.pseudo_inverse(matrix, 1 / CONDITION, EPS) @ rhs
    else:
        solved = enc.solution(matrix, rhs, 1 / CONDITION, given.length, EPS)
    [queries] = (row["calls"] for row in by_label(solved.routine) if row["label"] == "A")
    return Built(solved.circuit, solved.system_qubits), int(queries)


def _nwqlib(given: SimpleNamespace, route: str) -> tuple[Built, int]:
    import nwqlib
    from nwqlib.algorithms.qls import QLS

    method = QLS(solver=route, epsilon_inv=EPS, encoded_solution_norm_estimate=given.length)
    output = nwqlib.StateVector(global_phase="modulo_global_phase")
    plan = nwqlib.plan(nwqlib.LinearSystem(A=given.matrix, b=given.rhs), method=method, output=output)
    source, readout = nwqlib.prepare(plan).circuits[0], plan.reconstruction
    circuit = source.copy_empty_like()
    circuit.data = [item for item in source.data if "save_" not in item.name]
    for qubit in (qubit for qubit, value in (*readout.success, *readout.conditions) if value):
        circuit.x(qubit)  # so that success is all zeros
    return Built(circuit, readout.coordinates), readout.degree


def _qrisp(given: SimpleNamespace, route: str) -> tuple[Built, int]:
    import qrisp
    from qrisp.algorithms.gqsp.dalzell_inversion import _kernel_reflection_cheb
    from qrisp.block_encodings import BlockEncoding

    from benchmarks.routes.qrisp_routes import export

    matrix = BlockEncoding.from_array(given.matrix)
    guess, kappa = float(matrix.alpha * given.length), float(matrix.alpha * CONDITION)
    solved = getattr(qrisp.gqsp, route)(
        matrix, lambda each: qrisp.prepare(each, given.rhs), guess, EPS, kappa
    )
    register = qrisp.QuantumFloat(given.qubits)
    _flags = solved.apply(register)  # freed qubits would be compiled away
    return export(register), len(_kernel_reflection_cheb(1 / (kappa * (1 + 1 / guess)), EPS)) - 1


def main(library: str, route: str, qubits: str) -> None:
    warnings.simplefilter("ignore")
    given = system(int(qubits))
    built, queries = {"qnewton": _qnewton, "nwqlib": _nwqlib, "qrisp": _qrisp}[library](given, route)
    flat = lower(built.circuit)
    row = {"queries": queries, "cx": flat.count_ops().get("cx", 0), "qubits": flat.num_qubits}
    print("\n" + json.dumps(row | check(given, built)))


if __name__ == "__main__":
    main(*sys.argv[1:])
