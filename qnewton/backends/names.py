"""The names of backends. Only that of a fake device needs Qiskit to check."""

import sys
from collections.abc import Iterable
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias, Union

from qnewton.backends.extras import import_extra
from qnewton.errors import InputError, suggestion

if TYPE_CHECKING:
    from qiskit.primitives import BaseSamplerV2
    from qiskit.providers import BackendV2

BackendLike: TypeAlias = Union[str, "BackendV2", "BaseSamplerV2"]

LEAST_BUSY = "least-busy"
_NOISELESS = ("aer", "model")


def is_real(name: object) -> bool:
    return isinstance(name, str) and (name == LEAST_BUSY or name.startswith("ibm_"))


def is_ibm_object(backend: object) -> bool:
    """Whether it is a real device's `IBMBackend`. Whoever has one has imported its package."""
    runtime = sys.modules.get("qiskit_ibm_runtime")
    return runtime is not None and isinstance(backend, runtime.IBMBackend)


def is_device(name: str) -> bool:
    """Whether the backend is a real or a fake device. A name that is no backend's is an error."""
    if name in _NOISELESS or is_real(name):
        return is_real(name)
    fakes = _snapshots()
    is_misspelt = fakes and name not in fakes and suggestion(name, fakes)
    if str(name).startswith("fake_") and not is_misspelt and name in fake_devices():
        return True
    advice = f"Use aer, model, a fake device such as fake_boston, a real one (ibm_*) or {LEAST_BUSY}."
    raise unknown_backend(str(name), [*_NOISELESS, LEAST_BUSY, *fakes], advice)


def fake_devices() -> dict[str, Any]:
    provider = import_extra("qiskit_ibm_runtime.fake_provider", "ibm", "a fake device")
    return {each.backend_name: each for each in vars(provider).values() if hasattr(each, "backend_name")}


def _snapshots() -> list[str]:
    """The fake devices, from the folders of their data. Importing them would take seconds."""
    package = find_spec("qiskit_ibm_runtime")
    folders = (
        Path(package.origin).parent.glob("fake_provider/backends/[a-z]*/")
        if package and package.origin
        else ()
    )
    return [f"fake_{folder.name}" for folder in folders]


def unknown_backend(name: str, known: Iterable[str], advice: str) -> InputError:
    return InputError(f"unknown backend {name!r}.{suggestion(name, known)} {advice}")
