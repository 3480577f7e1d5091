"""Writing a problem's circuits, and their manifest, to files."""

import json
import os
from pathlib import Path
from typing import Any

from qnewton.backends.names import BackendLike
from qnewton.errors import InputError
from qnewton.export.formats import SUFFIXES
from qnewton.export.manifest import DIRECTORY_MANIFEST, check_manifest_place
from qnewton.export.writing import check_writable, write_files
from qnewton.runs.building import build_circuits
from qnewton.runs.loading import Loaded, PathLike, ProblemLike, as_path, file_of, load

_INPUT_SUFFIXES = (".toml", ".json", ".csv", ".mtx", ".npy", ".npz", ".mat", ".xlsx", ".gz")


def compile_problem(
    problem: ProblemLike,
    output: PathLike,
    *,
    stage: str | None = None,
    format: str | None = None,
    backend: BackendLike = "aer",
    pass_manager: Any = None,
    account: str | None = None,
    optimize: str = "cx",
    **settings: Any,
) -> dict[str, Any]:
    """Write the circuits of `build` to files, with a manifest that says how to read them.

    QASM keeps one gate definition for each shared part, so it stays small where the circuit is huge.

    Args:
        problem: The path of a problem file, or a mapping with the same keys.
        output: A file, which gets the main circuit, or a directory, which gets all of the round's. A
            directory is one that exists, or a name that ends in a slash.
        stage: Write this part of the problem, such as "matrix" or "jacobian", with no measurements.
        format: "qasm3", "qasm2" or "qpy". By default qasm3, or qpy for a name that ends in .qpy.
        backend: If it is a device, the circuits are routed for it, and the manifest names its qubits.
        pass_manager: Routes the circuits for a backend object, in place of qnewton's routing.
        account: The saved IBM Quantum account that has the device.
        optimize: "cx" or "t": the gates to save where a construction offers a choice.
        **settings: Keys that override the problem's, as in `eps=0.01`.

    Returns:
        The manifest, which is written to OUTPUT.json, or to manifest.json in a directory.

    Examples:
        >>> import os, qnewton, tempfile
        >>> problem = {"kind": "linear", "matrix": [[4, 1], [-1, 3]], "rhs": [6, 5]}
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     manifest = qnewton.compile_problem(problem, f"{folder}/x.qasm", stage="solution")
        ...     sorted(os.listdir(folder)), manifest["shape"]
        (['x.qasm', 'x.qasm.json'], [2, 1])
    """
    target = as_path("output", output)
    format = format or ("qpy" if target.suffix.lower() == SUFFIXES["qpy"] else "qasm3")
    if format not in SUFFIXES:
        raise InputError(f"format must be one of {', '.join(SUFFIXES)}, not {format!r}.")
    loaded = Loaded(load(problem, settings), file_of(problem))
    is_directory = target.is_dir() or os.fspath(output).endswith(("/", os.sep))
    manifest_path = target / DIRECTORY_MANIFEST if is_directory else Path(f"{target}.json")
    check_manifest_place(manifest_path)
    if not is_directory:
        _check_circuit_place(target, loaded.file)

    def place(name: str) -> Path:
        return target / f"{name}{SUFFIXES[format]}" if is_directory else target

    circuits = build_circuits(loaded, stage, {}, backend, pass_manager, account, optimize)
    if not is_directory:
        circuits = circuits.main_only()
    manifest = circuits.manifest(format, lambda name: place(name).name).to_plain()
    files = dict(zip((place(each.name) for each in circuits.experiments), circuits.files(format)))
    write_files({**files, manifest_path: (json.dumps(manifest, indent=1) + "\n").encode()})
    return manifest


def _check_circuit_place(path: Path, problem_file: Path | None) -> None:
    check_writable(path)
    if problem_file and problem_file.resolve() == path.resolve():
        raise InputError(f"the output would overwrite the problem file {problem_file}. Choose another name.")
    if path.exists() and path.suffix.lower() in _INPUT_SUFFIXES:
        raise InputError(f"the output would overwrite {path}, which is no circuit. Choose another name.")
