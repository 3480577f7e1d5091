"""How the cost grows with the grid, the unknowns and the accuracy. These figures are exact."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

import qnewton
from benchmarks.tables import Table

GALLERY = Path(__file__).resolve().parents[2] / "circuits"
DESIGN_SYSTEM = GALLERY / "newton_coherent.toml"


def measure() -> Iterator[Table]:
    cubic = GALLERY / "roots_cubic.toml"
    rows = []
    for qubits in (4, 8, 16, 24, 32, 40):
        stages = [
            qnewton.estimate(cubic, stage="function", grid=grid, grid_qubits=qubits)
            for grid in ("chebyshev", "uniform")
        ]
        rows.append([f"2^{qubits}", *(stage["cx"] for stage in stages)])
    yield Table("Grid size", ["Points", "CX, Chebyshev grid", "CX, uniform grid"], rows)

    cost = ["Qubits", "CX", "T gates", "Success probability"]
    yield Table("Unknowns", ["Unknowns", *cost], [[n, *_cost(_quadratic(n))] for n in (2, 4, 8, 16, 32)])
    accuracies = [[f"{eps:.0e}", *_cost(DESIGN_SYSTEM, steps=1, eps=eps)] for eps in (1e-2, 1e-4, 1e-6, 1e-8)]
    yield Table("Accuracy", ["eps", *cost], accuracies)


def _cost(problem: object, **settings: object) -> list[object]:
    found = qnewton.estimate(problem, stage="iterate", **settings)
    cx = found["cx"] if found["cx"] < 10**7 else f"{found['cx']:.1e}"
    return [found["qubits"], cx, f"{found['t_count']:.1e}", f"{found['success_probability']:.2g}"]


def _quadratic(size: int) -> dict[str, object]:
    """A dense system of the paper's first family, whose Jacobian stays near the identity at every size."""
    random = np.random.default_rng(0)
    linear, square = 0.2 * random.normal(size=(2, size, size)) / np.sqrt(size)
    equations = [
        " + ".join(f"{a + (i == j)}*x{j} + {b}*x{j}^2" for j, (a, b) in enumerate(zip(linear[i], square[i])))
        + " = 0.3"
        for i in range(size)
    ]
    start = {f"x{j}": 0.25 for j in range(size)}
    return {"kind": "system", "equations": equations, "start": start, "mode": "coherent"}
