"""qnewton's own speed: phase finding, compilation and whole commands."""

import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
from nlft_qsp import Polynomial, YQSPPhaseFactors

import qnewton
from benchmarks.growth import GALLERY
from benchmarks.tables import Table
from qnewton.polynomials.chebyshev import peak
from qnewton.polynomials.inverse import inverse_polynomial
from qnewton.polynomials.nlft import symmetric_phases
from qnewton.polynomials.phases import _laurent


def measure(repeats: int) -> Iterator[Table]:
    with tempfile.TemporaryDirectory() as scratch:
        yield _phases(repeats)
        yield _compilation(Path(scratch), repeats)
        yield _commands(Path(scratch), repeats)


def _best(task: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        start = time.process_time()
        task()
        times.append(time.process_time() - start)
    return min(times)


def _phases(repeats: int) -> Table:
    def row(gap: float) -> list[object]:
        series = inverse_polynomial(gap, 1e-3)[0]
        b = _laurent(0.9 * series / peak(series))
        own = _best(lambda: symmetric_phases(b), repeats)
        other = _best(lambda: YQSPPhaseFactors.solve(Polynomial(list(b)), convention="nlft"), repeats)
        return [len(series) - 1, f"{own:.4f}", f"{other:.3f}"]

    return Table(
        "Phase factors", ["Degree", "qnewton, s", "nlft-qsp, s"], [row(g) for g in (0.1, 0.01, 0.001)]
    )


def _compilation(scratch: Path, repeats: int) -> Table:
    rows = []
    for size in (32, 64, 128, 256, 512):
        problem = {"kind": "linear", "matrix": np.random.default_rng(0).normal(size=(size, size))}
        task = partial(qnewton.compile_problem, problem, scratch / "matrix.qasm", stage="matrix")
        seconds = _best(task, repeats)
        tracemalloc.start()
        cx = task()["resources"]["cx"]
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        each = [f"{1e6 * seconds / size**2:.1f}", f"{most / 1e6:.1f}", most // size**2]
        rows.append([f"{size} x {size}", cx, f"{seconds:.3f}", *each])
    columns = ["Matrix", "CX", "Seconds", "Microseconds an entry", "Peak MB", "Bytes an entry"]
    return Table("Compiling a dense matrix", columns, rows)


def _commands(scratch: Path, repeats: int) -> Table:
    coherent, cubic = GALLERY / "newton_coherent.toml", GALLERY / "roots_cubic.toml"
    commands = {
        'python -c "import qiskit"': ["-c", "import qiskit"],
        "qnewton --help": ["-m", "qnewton", "--help"],
    }
    for verb, problem, option, values, *more in [
        ("estimate", coherent, "--steps", (1, 5), "--no-forecast"),
        ("compile", coherent, "--steps", (1, 5), "-o", "x.qasm"),
        ("estimate", cubic, "--grid-qubits", (10, 40), "--no-forecast"),
    ]:
        for value in values:
            shown = " ".join(["qnewton", verb, problem.name, option, str(value), *more])
            commands[shown] = ["-m", "qnewton", verb, str(problem), option, str(value), *more]
    for problem in (cubic, coherent, GALLERY / "newton_hybrid.toml"):
        commands[f"qnewton run {problem.name}"] = ["-m", "qnewton", "run", str(problem), "--seed", "1"]
    rows = []
    for shown, arguments in commands.items():
        seconds, megabytes = min(_run([sys.executable, *arguments], scratch) for _ in range(repeats))
        rows.append([f"`{shown}`", f"{seconds:.2f}", megabytes])
    return Table("Whole commands", ["Command", "Seconds", "Peak MB"], rows)


def _run(command: list[str], directory: Path) -> tuple[float, int]:
    """Wall-clock seconds and peak memory. A small go-between starts it, or it would inherit our own peak."""
    go_between = (
        "import resource, subprocess, sys, time; start = time.perf_counter(); "
        "subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL); "
        "print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    report = subprocess.check_output([sys.executable, "-c", go_between, *command], cwd=directory, text=True)
    seconds, most = report.split()
    return float(seconds), int(most) // (10**6 if sys.platform == "darwin" else 10**3)
