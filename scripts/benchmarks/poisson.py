"""Poisson's and Bratu's problems: how their circuits grow, and whole runs against known solutions.

Alone, from scripts/: python -m benchmarks.poisson [growth] [runs] [memory]
"""

import math
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence

import click
import numpy as np
from scipy.optimize import brentq

import qnewton
from benchmarks.tables import Table

LINE, SQUARE = {"x": [0, 1]}, {"x": [0, 1], "y": [0, 1]}
POISSON = {"kind": "poisson", "source": "exp(x)", "domain": LINE}
PLANE = POISSON | {"domain": SQUARE}
BRATU = {"kind": "poisson", "source": "-exp(u)", "guess": "x*(1 - x)/2", "domain": LINE}
_SERIES_TERMS = 2000


def _line(x: np.ndarray) -> np.ndarray:
    return np.exp(x) - 1 - (math.e - 1) * x


def _plane(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """The solution on the line, less the harmonic function that takes its values at y = 0 and y = 1."""
    u = _line(x)
    for m in range(1, _SERIES_TERMS):
        k = math.pi * m
        coefficient = -2 * (1 - math.e * (-1) ** m) / (k * (1 + k * k))
        u -= coefficient * np.sin(k * x) * (np.exp(-k * y) + np.exp(k * (y - 1))) / (1 + math.exp(-k))
    return u


def _bratu(x: np.ndarray) -> np.ndarray:
    theta = brentq(lambda t: t - math.sqrt(2) * math.cosh(t / 4), 0, 4)
    return -2 * np.log(np.cosh((x - 0.5) * theta / 2) / math.cosh(theta / 4))


def _growth() -> Table:
    def cell(problem: dict[str, object], stage: str, qubits: int) -> str:
        resources = qnewton.build(problem, stage, grid_qubits=qubits).manifest["resources"]
        return f"{resources['cx']:,} ({resources['qubits']})"

    stages = [(POISSON, "matrix"), (POISSON, "solution"), (PLANE, "solution"), (BRATU, "solution")]
    rows = [[f"2^{n}", *(cell(*each, n) for each in stages)] for n in (5, 10, 20, 30, 40)]
    columns = [
        "Points an axis",
        "Laplacian",
        "Solution, exp(x)",
        "The same on a square",
        "Bratu's Newton step",
    ]
    return Table("CX (and qubits) of Poisson's stages, at eps = 1e-3", columns, rows)


def _runs(seed: int = 1) -> Table:
    rows = []
    for name, problem, qubits, exact in [
        ("u'' = exp(x)", POISSON, 10, _line),
        ("u'' = exp(x)", POISSON, 14, _line),
        ("u'' = exp(x)", POISSON, 18, _line),
        ("Laplacian u = exp(x)", PLANE, 6, _plane),
        ("u'' = -exp(u)", BRATU | {"guess": 0}, 10, _bratu),
    ]:
        began = time.process_time()
        result = qnewton.run(problem, grid_qubits=qubits, seed=seed)
        seconds = time.process_time() - began
        true = exact(*np.array([list(point.values()) for point in result.points]).T)
        height = np.abs(true).max()
        errors = [np.abs(result.solution - true).max(), result.error_estimate[0]]
        points = " x ".join([f"2^{qubits}"] * len(problem["domain"]))
        price = [result.total_rounds, f"{result.total_shots:.2g}", f"{result.total_cx:.2g}"]
        largest = f"{np.abs(result.solution).max():.6f}"
        rows.append([name, points, largest, *(f"{e / height:.1e}" for e in errors), *price, f"{seconds:.1f}"])
    columns = ["Equation", "Points", "Peak", "Error", "Bound", "Rounds", "Shots", "total_cx", "CPU s"]
    return Table("Poisson runs, with errors as a share of the peak", columns, rows)


def _memory() -> Table:
    """In a process of its own, whose peak it reads from Linux."""
    script = (
        f"import qnewton, time; qnewton.estimate({BRATU!r}, stage='solution', grid_qubits=20); "
        "print(time.process_time(), open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    )
    seconds, kilobytes = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    row = ["Bratu's Newton step on 2^20 points", f"{float(seconds):.1f}", int(kilobytes) // 1000]
    return Table("Estimating a stage, imports included", ["Stage", "CPU s", "Peak MB"], [row])


_PARTS = {"growth": _growth, "runs": _runs, "memory": _memory}


def measure(parts: Sequence[str] = ()) -> Iterator[Table]:
    return (_PARTS[part]() for part in parts or _PARTS)


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(list(_PARTS)))
def main(parts: tuple[str, ...]) -> None:
    """Print these tables, or all."""
    for table in measure(parts):
        click.echo(table)


if __name__ == "__main__":
    main()
