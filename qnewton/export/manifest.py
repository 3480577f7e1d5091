"""Manifests: what a written circuit means, and all that is needed to read its counts.

The records' fields are the stored keys. Format 2 differs from format 1 in the `notes` of its circuits, which
each algorithm reads in both forms, and in adding `traits`.
"""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Self

import numpy as np

from qnewton.algorithms.experiment import Experiment
from qnewton.errors import InputError
from qnewton.export.writing import check_writable
from qnewton.gates.resources import resources
from qnewton.problems.files import read_json
from qnewton.problems.traits import BackendTraits
from qnewton.records import Plain, PlainRecord

FORMAT_VERSION = 2
DIRECTORY_MANIFEST = "manifest.json"


@dataclass(frozen=True)
class DeviceFigures(PlainRecord):
    """What the check reports of a routed circuit, and what correcting its counts needs.

    Attributes:
        gate_fidelity: The expected fidelity without readout error.
        misreads: For each measured bit, the chances of reading 1 for 0 and 0 for 1.
    """

    two_qubit_gates: int
    expected_fidelity: float
    qpu_seconds: float
    gate_fidelity: float
    misreads: list[list[float]]
    measured_qubits: list[int] | None = None


@dataclass(frozen=True)
class CircuitDescription(PlainRecord):
    """One circuit file. Only a measured one has the first three optional keys, and a routed one the rest."""

    name: str
    file: str
    qubits: int
    system_qubits: list[int]
    postselect_qubits: list[int]
    shape: list[int]
    scale: float | list[float]
    offset: float | list[float]
    error_bound: float
    global_phase: float
    resources: dict[str, int]
    warnings: list[str]
    shots: int | None = None
    measured_qubits: list[int] | None = None
    notes: Plain | None = None
    backend: str | None = None
    input_qubits: list[int] | None = None
    device: DeviceFigures | None = None

    @classmethod
    def of(cls, experiment: Experiment, file: str, global_phase: float) -> CircuitDescription:
        """`global_phase` is that which the file leaves out."""
        stage, qubits = experiment.stage, max(experiment.stage.routine.qubits, 1)
        described = cls(
            name=experiment.name,
            file=file,
            qubits=qubits,
            system_qubits=list(range(stage.system)),
            postselect_qubits=list(range(stage.system, qubits)),
            shape=list(stage.shape),
            scale=_compact(stage.scale),
            offset=_compact(stage.offset),
            error_bound=stage.error_bound,
            global_phase=global_phase,
            resources=resources(stage.routine),
            warnings=list(stage.warnings),
        )
        if not experiment.shots:
            return described
        measured = list(range(experiment.measured))
        return replace(described, shots=experiment.shots, measured_qubits=measured, notes=experiment.notes)


@dataclass(frozen=True)
class Manifest:
    """Stored with the keys of `main` at the top level.

    Attributes:
        main: The stage, or the first measured circuit.
        circuits: The measured circuits. A stage has none.
        circuits_left_out: How many more the round has. An answer without them would cover too little.
        traits: What the algorithm was told of the backend.
    """

    format: str
    main: CircuitDescription
    problem: Plain
    circuits: list[CircuitDescription]
    circuits_left_out: int
    traits: BackendTraits

    def to_plain(self) -> Plain:
        top = replace(self.main, notes=None).to_plain()
        if self.circuits_left_out:
            top["warnings"].append(f"{self.main.file} {_partial(self.circuits_left_out)}")
        return {
            "format_version": FORMAT_VERSION,
            "format": self.format,
            **top,
            "problem": self.problem,
            "circuits": [circuit.to_plain() for circuit in self.circuits],
            "circuits_left_out": self.circuits_left_out,
            "traits": self.traits.to_plain(),
        }

    @classmethod
    def from_plain(cls, data: Mapping[str, Any]) -> Self:
        circuits = [CircuitDescription.from_plain(each) for each in data["circuits"]]
        traits = BackendTraits.from_plain(
            data.get("traits", {"noisy": "backend" in data, "single_round": True})
        )
        main, left_out = CircuitDescription.from_plain(data), data.get("circuits_left_out", 0)
        return cls(data["format"], main, data["problem"], circuits, left_out, traits)


def read_manifest(path: Path) -> Manifest:
    """The manifest of a whole round at `path`, in that directory, or beside that circuit file."""
    if path.is_dir():
        path /= DIRECTORY_MANIFEST
    elif (beside := Path(f"{path}.json")).is_file():
        path = beside
    data = read_json(path)
    if not _is_manifest(data):
        raise InputError(f"{path} is no qnewton manifest. Give the directory that compile wrote.")
    check_version(path, data["format_version"], FORMAT_VERSION)
    if not data["circuits"]:
        raise InputError(f"{path} describes a stage, which has no measurements. Compile without --stage.")
    if left_out := data.get("circuits_left_out"):
        raise InputError(f"{path} {_partial(left_out)}")
    try:
        return Manifest.from_plain(data)
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise damaged_manifest(path, error) from error


def damaged_manifest(place: object, error: Exception) -> InputError:
    return InputError(f"the manifest of {place} is damaged ({error!r}). Compile the problem again.")


def check_version(path: Path, version: object, latest: int) -> None:
    if version not in range(1, latest + 1):
        raise InputError(
            f"{path} has format_version {version!r}, but this release reads up to {latest}. Upgrade qnewton."
        )


def check_manifest_place(path: Path) -> None:
    """The user does not type this name, so it may be that of a job record, a problem or counts."""
    check_writable(path)
    with suppress(InputError):
        if not path.exists() or _is_manifest(read_json(path)):
            return
    raise InputError(f"the manifest would overwrite {path}, which is no manifest. Choose another name.")


def _partial(left_out: object) -> str:
    return (
        f"has only the first circuit of its round, and decoding needs {left_out} more. Compile to a "
        "directory, with -o DIR/."
    )


def _is_manifest(data: object) -> bool:
    return isinstance(data, dict) and {"format_version", "problem", "circuits"} <= data.keys()


def _compact(values: float | np.ndarray) -> float | list[float]:
    """One number if all the entries are equal."""
    entries = np.ravel(values).astype(float)
    return float(entries[0]) if (entries == entries[0]).all() else entries.tolist()
