"""The price of linear solves, and kernel reflection beside Qrisp's and NWQLib's."""

import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np
from qiskit.quantum_info import SparsePauliOp
from scipy import sparse

import qnewton
from benchmarks import peers
from benchmarks.reflections import CONDITION, EPS
from benchmarks.tables import Table
from qnewton.backends import fake

_REFLECTIONS = [
    ("qnewton", "dilation", "`solution`, by `dilation`"),
    ("qnewton", "dense", "`solution`, by `dense`"),
    ("nwqlib", "shortcut_native_svp", "`QLS`, `shortcut_native_svp`"),
    ("qrisp", "dalzell_inversion", "`dalzell_inversion`"),
    ("qnewton", "dilation_inverse", "`pseudo_inverse`, by `dilation`: no reflection"),
]


def random_system(seed: int, rows: int, columns: int, condition: float) -> dict[str, Any]:
    """Singular values that fall evenly in their logarithm, between random bases, and a random rhs."""
    random = np.random.default_rng(seed)
    left, values, right = np.linalg.svd(random.normal(size=(rows, columns)), full_matrices=False)
    matrix = left * np.geomspace(1, 1 / condition, len(values)) @ right
    return {"kind": "linear", "matrix": matrix, "rhs": random.normal(size=rows)}


def solves(seed: int = 1) -> Iterator[Table]:
    qubits, rhs = 10, np.random.default_rng(seed).normal(size=1024)
    fields, couplings = (
        [("X", [i], 1) for i in range(qubits)],
        [("ZZ", [i, i + 1], 0.1) for i in range(qubits - 1)],
    )
    structured = {
        "Tridiagonal Toeplitz (-1, 4, -1), 1,024 unknowns": sparse.diags_array(
            [-1.0, 4.0, -1.0], offsets=[-1, 0, 1], shape=(1024, 1024)
        ),
        "15 I + sum X + 0.1 sum ZZ, 10 qubits": SparsePauliOp.from_sparse_list(
            [("", [], 15), *fields, *couplings], qubits
        ),
    }
    problems = {
        f"Random {rows} x {columns}, condition {condition:,}": random_system(seed, rows, columns, condition)
        for rows, columns, condition in [(8, 8, 10), (8, 8, 100), (8, 8, 1000), (12, 4, 100)]
    } | {name: {"kind": "linear", "matrix": matrix, "rhs": rhs} for name, matrix in structured.items()}
    rows = []
    for name, problem in problems.items():
        began = time.process_time()
        result = qnewton.run(problem, seed=seed)
        seconds = time.process_time() - began
        price = [result.total_rounds, result.total_shots, result.resources["cx"], f"{result.total_cx:.1e}"]
        rows.append([name, _reached(result), *price, f"{seconds:.1f}"])
    columns = ("System", "Residual", "Rounds", "Shots", "Most CX", "total_cx", "CPU s")
    yield Table("Linear solves to 1e-10", columns, rows)


def device(seeds: tuple[int, ...] = (1, 2, 3)) -> Iterator[Table]:
    honest, random = fake.noisy_counts, np.random.default_rng(0)

    def scrambled(*arguments: Any) -> tuple[np.ndarray, np.ndarray]:
        results, tallies = honest(*arguments)
        return results, random.permutation(tallies)

    rows = []
    for seed, counts in [*((seed, honest) for seed in seeds), (seeds[0], scrambled)]:
        with mock.patch.object(fake, "noisy_counts", counts):
            result = qnewton.run(random_system(seed, 8, 8, 5), backend="fake_boston", tol=1e-3, seed=seed)
        name = f"{seed}, scrambled counts" if counts is scrambled else str(seed)
        gates = result.resources["two_qubit_gates"]
        rows.append(
            [
                name,
                _reached(result),
                result.total_rounds,
                result.total_shots,
                gates,
                round(result.qpu_seconds),
            ]
        )
    columns = ("Seed", "Residual", "Rounds", "Shots", "Two-qubit gates", "QPU s")
    yield Table("A dense 8 x 8 system on fake_boston, with simulated noise", columns, rows)


def reflections(environments: Path, python: str | None = None) -> Iterator[Table]:
    rows = []
    for library, route, name in _REFLECTIONS:
        interpreter = sys.executable
        if library in peers.PINS:
            interpreter = peers.install(library, environments / library, python or peers.find_python())
        run = peers.figures_of([interpreter, "-m", "benchmarks.reflections", library, route, "2"])
        if run is None:
            rows.append([f"{library} {name}", "failed", *[""] * 5])
            continue
        per_solution = [round(run[key] / run["success"]) for key in ("queries", "cx")]
        figures = [
            run["queries"],
            f"{run['success']:.2f}",
            *per_solution,
            run["qubits"],
            f"{run['error']:.1e}",
        ]
        rows.append([f"{library} {name}", *figures])
    columns = ("Route", "Queries", "Success", "Queries per solution", "CX per solution", "Qubits", "Error")
    yield Table(f"Kernel reflection at condition {CONDITION} and eps = {EPS}", columns, rows)


def measure() -> Iterator[Table]:
    yield from solves()
    yield from device()


def _reached(result: qnewton.Result) -> str:
    residual = result.get("normal_residual", result.residual)
    return f"{residual:.1e}" + ("" if result.converged else ", not converged")
