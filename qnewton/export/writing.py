"""Turning circuits into file contents, and writing files so that none is ever left half written."""

import contextlib
import io
import os
from collections.abc import Mapping
from pathlib import Path

from qiskit import ClassicalRegister, qpy

from qnewton.errors import InputError
from qnewton.export.qasm import to_qasm
from qnewton.gates.circuit import to_circuit
from qnewton.gates.routine import Routine

SUFFIXES = {"qasm3": ".qasm", "qasm2": ".qasm", "qpy": ".qpy"}


def render(routine: Routine, measured: int, file_format: str) -> bytes:
    if file_format != "qpy":
        return to_qasm(routine, measured, version=int(file_format[-1])).encode()
    circuit = to_circuit(routine)  # QPY repeats a definition at every call, so flat is no larger
    if measured:
        circuit.add_register(ClassicalRegister(measured, "c"))
        circuit.measure(range(measured), range(measured))
    buffer = io.BytesIO()
    qpy.dump(circuit, buffer)
    return buffer.getvalue()


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write every file beside its place first, and move them in only once all are whole."""
    drafts = {path: path.with_name(f".{path.name}.{os.getpid()}.tmp") for path in contents}
    try:
        for path, draft in drafts.items():
            if path.exists() and not path.is_file():
                raise InputError(f"cannot write {path}: it is not a regular file. Choose another name.")
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(contents[path])
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}. Choose another place.") from error
    finally:
        for draft in drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink()
