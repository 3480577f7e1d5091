"""Nested Newton steps: their gates, their error on Aer, and the price of reading them.

Alone, from scripts/: python -m benchmarks.coherent
"""

import time
from collections.abc import Iterator

import numpy as np

import qnewton
from benchmarks.growth import DESIGN_SYSTEM
from benchmarks.tables import Table

_SIMULATED_STEPS = 3
_EXACT_SHOTS = 10**14  # so many that only the gates' own error is left


def measure() -> Iterator[Table]:
    rows, before = [], None
    for steps in range(1, 6):
        stage = qnewton.build(DESIGN_SYSTEM, stage="iterate", steps=steps).manifest
        cx = stage["resources"]["cx"]
        row = [
            steps,
            stage["qubits"],
            cx,
            f"{cx / before:.1f}" if before else "",
            f"{np.max(stage['scale']):.2f}",
        ]
        error = (
            f"{_error(_run(steps=steps, shots=_EXACT_SHOTS), steps):.1e}" if steps <= _SIMULATED_STEPS else ""
        )
        rows.append([*row, f"{stage['error_bound']:.1e}", error])
        before = cx
    yield Table(
        "Nested steps", ["Steps", "Qubits", "CX", "Growth", "alpha", "Error bound", "Error on Aer"], rows
    )

    rows = []
    for steps, eps in ((2, 1e-2), (2, 1e-3), (2, 1e-4), (3, 1e-3)):
        began = time.process_time()
        result = _run(steps=steps, eps=eps)
        seconds = time.process_time() - began
        cost = [result.total_rounds, result.total_shots, f"{result.total_cx:.1e}"]
        rows.append([steps, f"{eps:.0e}", *cost, f"{_error(result, steps):.1e}", f"{seconds:.1f}"])
    yield Table(
        "Reading the iterate", ["Steps", "eps", "Rounds", "Shots", "total_cx", "Error", "CPU s"], rows
    )


def _run(**settings: float) -> qnewton.Result:
    return qnewton.run(DESIGN_SYSTEM, seed=1, **settings)


def _error(result: qnewton.Result, steps: int) -> float:
    """The measured iterate's distance from NumPy's."""
    x, y = 0.1, 0.4
    for _ in range(steps):
        values = [x + 0.2 * y + y**2 / 2 - 0.35, -0.1 * x + y + x**2 / 2 - 0.25]
        x, y = (x, y) - np.linalg.solve([[1, 0.2 + y], [x - 0.1, 1]], values)
    return float(np.linalg.norm(np.subtract([*result.history[0]["point"].values()], [x, y])))


if __name__ == "__main__":
    for table in measure():
        print(table)
