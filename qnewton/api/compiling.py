"""Writing a problem's circuits, and their manifest, to files."""

import json
import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from qnewton.algorithms.experiment import Stage
from qnewton.api import dispatch
from qnewton.api.advice import device_warnings
from qnewton.api.loading import PathLike, ProblemLike, as_path, file_of, load
from qnewton.backends.choice import backend_traits, device_calibration
from qnewton.backends.devices.check import figures
from qnewton.backends.devices.placement import Routed
from qnewton.backends.devices.routing import route
from qnewton.backends.options import Options
from qnewton.errors import InputError
from qnewton.export.formats import SUFFIXES, render
from qnewton.export.manifest import (
    DIRECTORY_MANIFEST,
    check_manifest_place,
    describe_experiment,
    describe_stage,
    make_manifest,
)
from qnewton.export.native import render_native
from qnewton.export.writing import check_writable, write_files
from qnewton.kinds import kind_of
from qnewton.problems.kinds.base import Problem

_UNDECODABLE = (
    "the answer needs more rounds than this first one, so decode cannot give it. Use run or submit."
)
_INPUT_SUFFIXES = (".toml", ".json", ".csv", ".mtx", ".npy")


def compile_problem(
    problem: ProblemLike,
    output: PathLike,
    *,
    stage: str | None = None,
    format: str | None = None,
    backend: str = "aer",
    account: str | None = None,
    **settings: Any,
) -> dict[str, Any]:
    """Write circuits as qasm3, qasm2 or qpy, and return the manifest that is written beside them.

    A file gets the run's main measured circuit. A directory (one that exists, or a name ending in a slash)
    gets every circuit of the first round. With `stage`, either gets that stage, with no measurements.
    If `backend` is a device, the circuits are routed for it, and the manifest names its physical qubits.
    The default format is qasm3, or qpy for a name that ends in .qpy.
    """
    target = as_path("output", output)
    format = format or ("qpy" if target.suffix.lower() == SUFFIXES["qpy"] else "qasm3")
    if format not in SUFFIXES:
        raise InputError(f"format must be one of {', '.join(SUFFIXES)}, not {format!r}.")
    loaded = replace(
        load(problem, settings),
        backend=replace(backend_traits(backend, Options(account=account)), single_round=True),
    )
    is_directory = target.is_dir() or os.fspath(output).endswith(("/", os.sep))
    manifest_path = target / DIRECTORY_MANIFEST if is_directory else Path(f"{target}.json")
    check_manifest_place(manifest_path)
    if not is_directory:
        _check_circuit_place(target, file_of(problem))

    def place(name: str) -> Path:
        return target / f"{name}{SUFFIXES[format]}" if is_directory else target

    parts: list[tuple[Stage, int, dict[str, Any]]]
    if stage is None:
        experiments = dispatch.first_round(loaded)
        left_out = 0 if is_directory else len(experiments) - 1
        parts = [
            (each.stage, each.measured, describe_experiment(each, place(each.name).name, format))
            for each in experiments[: len(experiments) - left_out]
        ]
    else:
        built, left_out = dispatch.stage(loaded, stage), 0
        parts = [(built, 0, {"name": stage, "file": place(stage).name, **describe_stage(built, format)})]

    files, entries = {}, [entry for _, _, entry in parts]
    if stage is None and kind_of(loaded).needs_later_rounds(loaded):
        entries[0]["warnings"].append(_UNDECODABLE)
    qubits = max(entry["qubits"] for entry in entries)
    device = device_calibration(backend, qubits, Options(account=account)) if loaded.noisy else None
    for built, measured, entry in parts:
        if device is None:
            files[place(entry["name"])] = render(built.routine, measured, format)
        else:
            routed = route(built.routine, measured, device)
            files[place(entry["name"])], entry["global_phase"] = render_native(routed.circuit(), format)
            _follow_layout(entry, routed, loaded)
    manifest = make_manifest(loaded.source, format, entries[0], entries if stage is None else [], left_out)

    files[manifest_path] = (json.dumps(manifest, indent=1) + "\n").encode()
    write_files(files)
    return manifest


def _check_circuit_place(path: Path, problem_file: Path | None) -> None:
    check_writable(path)
    if problem_file and problem_file.resolve() == path.resolve():
        raise InputError(f"the output would overwrite the problem file {problem_file}. Choose another name.")
    if path.exists() and path.suffix.lower() in _INPUT_SUFFIXES:
        raise InputError(f"the output would overwrite {path}, which is no circuit. Choose another name.")


def _follow_layout(entry: dict[str, Any], routed: Routed, problem: Problem) -> None:
    """Routing moves qubits, so the system is read on other qubits than those it starts on."""
    starts, ends = routed.on_device(routed.starts), routed.on_device(routed.ends)
    entry["backend"], entry["qubits"] = routed.device.name, routed.device.target.num_qubits
    entry["input_qubits"] = [starts[qubit] for qubit in entry["system_qubits"]]
    for key in entry.keys() & {"system_qubits", "postselect_qubits", "measured_qubits"}:
        entry[key] = [ends[qubit] for qubit in entry[key]]
    entry["resources"]["two_qubit_gates"] = routed.two_qubit_gates
    entry["device"] = figures(routed, entry.get("shots", 0))
    entry["warnings"] += device_warnings(entry["name"], routed, problem)
