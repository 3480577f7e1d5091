"""qnewton beside the other libraries, each in an environment of its own."""

import json
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.tables import Table

PINS = {
    "qrisp": ["qrisp==0.9.10", "qiskit==2.5.2"],
    "pennylane": ["pennylane==0.45.1", "qiskit==2.6.3"],
    "nwqlib": ["nwqlib==1.0.3.post2", "qiskit==2.6.3"],
    "qclib": ["qclib==0.1.15", "qiskit==2.6.3"],
    "unitaria": ["unitaria==0.3.0", "qiskit==2.6.3"],
}
_STATES = [
    "qnewton state",
    "qclib LowRankInitialize",
    "qiskit StatePreparation",
    "qrisp prepare",
    "pennylane Mottonen",
    "nwqlib direct",
    "unitaria ConstantVector",
]
_LAPLACIANS = [
    "qnewton circulant",
    "qrisp from_lcu",
    "nwqlib banded",
    "pennylane PrepSelPrep",
    "unitaria Increment",
]
# Each title's kind of workload, its qubits, and the routes that are run on it.
_LOADING = {
    "Real state on 10 qubits": ("State", 10, _STATES),
    "Complex state on 10 qubits": ("ComplexState", 10, _STATES),
    "8 non-zeros on 16 qubits": ("SparseState", 16, ["qnewton state", "qclib MergeInitialize"]),
    "Gaussian on 16 qubits": ("Gaussian", 16, ["qnewton function_state"]),
    "Ising chain of 10 qubits": (
        "Ising",
        10,
        ["qnewton pauli", "qrisp from_operator", "pennylane PrepSelPrep"],
    ),
    "Cubic on 2^16 uniform points": ("Cubic", 16, ["qnewton uniform_grid", "qrisp poly", "pennylane GQSP"]),
    "The cubic on 2^16 Chebyshev points": ("ChebyshevCubic", 16, ["qnewton chebyshev_grid"]),
    "Laplacian on 2^10 points": ("Laplacian", 10, _LAPLACIANS),
}
# Each other library's solver, and qnewton's loader that is set against it.
_SOLVERS = [("nwqlib QLS", "qnewton dense"), ("unitaria Pseudoinverse", "qnewton dilation")]


def compare(environments: Path, python: str | None, repeats: int) -> Iterator[Table]:
    python = python or find_python()
    interpreters = {library: install(library, environments / library, python) for library in PINS}

    def measure(name: str, kind: str, *arguments: object) -> dict[str, float] | None:
        library, route = name.split()
        worker = [interpreters.get(library, sys.executable), "-m", "benchmarks.worker"]
        runs = [figures_of([*worker, library, kind, route, *map(str, arguments)]) for _ in range(repeats)]
        return min(filter(None, runs), key=lambda run: run["seconds"], default=None)

    rows = [
        _row("" if number else title, name, measure(name, kind, qubits), "alpha")
        for title, (kind, qubits, names) in _LOADING.items()
        for number, name in enumerate(names)
    ]
    yield Table("Loading", ["Workload", "Route", "CX", "Qubits", "alpha", "Error", "Seconds"], rows)

    rows = []
    for qubits in (2, 3):
        for other, own in _SOLVERS:
            theirs = measure(other, "Solve", qubits)
            rows.append(_row(f"{2**qubits} x {2**qubits}", other, theirs, "success"))
            if theirs:
                rows.append(_row("", own, measure(own, "Solve", qubits, theirs["error"]), "success"))
    yield Table(
        "Solves at equal error", ["System", "Route", "CX", "Qubits", "Success", "Error", "Seconds"], rows
    )


def _row(title: str, name: str, run: dict[str, float] | None, figure: str) -> list[str]:
    head = [title, "{} `{}`".format(*name.split())]
    if run is None:
        return [*head, "failed", "", "", "", ""]
    shown = f"{run[figure]:.3g}" if figure in run else ""
    return [
        *head,
        f"{run['cx']:,}",
        str(run["qubits"]),
        shown,
        f"{run['error']:.1e}",
        f"{run['seconds']:.2f}",
    ]


def find_python() -> str:
    """NWQLib and unitaria need Python 3.12, and Qrisp stops at 3.13."""
    from_pyenv = sorted(Path.home().glob(".pyenv/versions/3.1[23]*/bin/python"))
    probe = "import sys; sys.exit(sys.version_info[:2] not in [(3, 12), (3, 13)])"
    for python in filter(
        None, [sys.executable, *map(shutil.which, ["python3.12", "python3.13"]), *from_pyenv]
    ):
        if subprocess.run([python, "-c", probe], capture_output=True).returncode == 0:
            return str(python)
    raise SystemExit("The other libraries need Python 3.12 or 3.13. Install one, or name it with --python.")


def install(library: str, home: Path, python: str) -> str:
    interpreter, stamp, wanted = home / "bin" / "python", home / "installed", " ".join(PINS[library])
    if not stamp.exists() or stamp.read_text() != wanted:
        print(f"Installing {wanted}...", file=sys.stderr)
        subprocess.run([python, "-m", "venv", "--clear", home], check=True)
        pip = [interpreter, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        if subprocess.run([*pip, *PINS[library], "qiskit-aer==0.18.4"], stdout=sys.stderr).returncode == 0:
            stamp.write_text(wanted)
    return str(interpreter)


def figures_of(command: list[str]) -> dict[str, float] | None:
    """The figures that a route prints. One that fails says so, and does not stop the others."""
    try:
        done = subprocess.run(command, capture_output=True, text=True, timeout=300, check=True)
    except subprocess.SubprocessError as error:
        print(f"{' '.join(command[3:])}: {str(error.stderr)[-500:]}", file=sys.stderr)
        return None
    return json.loads(done.stdout.splitlines()[-1])
