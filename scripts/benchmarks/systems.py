"""Standard systems of nonlinear equations beside SciPy, and the largest systems that are solved.

Alone, from scripts/: python -m benchmarks.systems [--part standard|far|large] [--seed N] [NAME...]

The standard and power systems are read from ../shared/cases, and are left out where that is absent.
"""

import json
import statistics
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import click
import numpy as np
from scipy import optimize

import qnewton
from benchmarks.tables import Table
from qnewton.kinds import make_problem

CASES = Path(__file__).resolve().parents[3] / "shared" / "cases"
_PARTS = ("standard", "far", "large")
_SOLVED = 1e-8  # the residual at which SciPy's answer counts, whatever its own flag says
_COLUMNS = ("System", "Unknowns", "Converged", "Iterations", "Rounds", "Shots", "total_cx", "CPU seconds")

Problem = dict[str, Any]


def _cases(file: str) -> dict[str, Problem]:
    path = CASES / file
    return {case["name"]: case["problem"] for case in json.loads(path.read_text())} if path.exists() else {}


def broyden_tridiagonal(size: int) -> Problem:
    equations = [
        f"(3 - 2*x{i})*x{i} + 1" + f" - x{i - 1}" * (i > 0) + f" - 2*x{i + 1}" * (i < size - 1)
        for i in range(size)
    ]
    return {"kind": "system", "equations": equations, "start": {f"x{i}": -1 for i in range(size)}}


def _run(name: str, problem: Problem, seed: int) -> tuple[list[Any], qnewton.Result]:
    began = time.process_time()
    result = qnewton.run(problem, seed=seed)
    seconds = time.process_time() - began
    counts = [len(result.history), result.total_rounds, result.total_shots, f"{result.total_cx:.1e}"]
    return [
        name,
        len(problem["start"]),
        "yes" if result.converged else "no",
        *counts,
        f"{seconds:.0f}",
    ], result


def _scipy(problem: Problem, method: str) -> str:
    system: Any = make_problem(problem)
    with np.errstate(all="ignore"):
        found = optimize.root(
            system.values, [*system.start.values()], jac=system.jacobian, method=method, tol=1e-13
        )
    return "yes" if np.linalg.norm(found.fun) <= _SOLVED else "no"


def _standard(title: str, factor: int, names: Sequence[str], seed: int) -> Iterator[Table]:
    rows, shots = [], []
    for name, problem in _cases("standard.json").items():
        if not names or name in names:
            moved = problem | {"start": {key: factor * value for key, value in problem["start"].items()}}
            row, result = _run(name, moved, seed)
            rows.append([*row, _scipy(moved, "hybr"), _scipy(moved, "lm")])
            shots += [result.total_shots] * result.converged
            click.echo(rows[-1], err=True)
    if shots:
        ours, hybr, lm = (sum(row[column] == "yes" for row in rows) for column in (2, -2, -1))
        total = [
            "Solved, and median shots",
            "",
            ours,
            "",
            "",
            round(statistics.median(shots)),
            "",
            "",
            hybr,
            lm,
        ]
        yield Table(title, (*_COLUMNS, "SciPy hybr", "SciPy lm"), [*rows, total])


def measure(parts: Sequence[str] = _PARTS, names: Sequence[str] = (), seed: int = 1) -> Iterator[Table]:
    if "standard" in parts:
        yield from _standard("Standard systems", 1, names, seed)
    if "far" in parts:
        yield from _standard("Standard systems from ten times the start", 10, names, seed)
    if "large" in parts:
        large = _cases("power.json") | {"broyden_tridiagonal256": broyden_tridiagonal(256)}
        rows = [_run(name, problem, seed)[0] for name, problem in large.items() if not names or name in names]
        yield Table("Large systems", _COLUMNS, rows)


@click.command()
@click.argument("names", nargs=-1)
@click.option("--part", "parts", multiple=True, type=click.Choice(_PARTS))
@click.option("--seed", default=1)
def main(names: tuple[str, ...], parts: tuple[str, ...], seed: int) -> None:
    for table in measure(parts or _PARTS, names, seed):
        click.echo(table)


if __name__ == "__main__":
    main()
