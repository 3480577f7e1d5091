"""qnewton: from equations to gate-level Qiskit circuits that detect and find their roots.

The public interface is `__all__` here, in `qnewton.encodings` and in `qnewton.gates`. Names load on first
use, so that the command starts without waiting for Qiskit.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from qnewton.errors import BackendError, InputError, LimitError, QNewtonError, VerificationError

if TYPE_CHECKING:
    from qnewton import encodings
    from qnewton.algorithms.coherent.polynomial_system import PolynomialSystem
    from qnewton.api.build import Build, build
    from qnewton.api.compile import compile_problem
    from qnewton.api.decode import decode
    from qnewton.api.estimate import estimate
    from qnewton.api.estimators import (
        Estimation,
        estimate_condition_number,
        estimate_expectation,
        estimate_largest_eigenvalue,
        estimate_length,
        estimate_overlap,
    )
    from qnewton.api.jobs import cancel, result, status, submit
    from qnewton.api.run import roots, run, solve
    from qnewton.api.run_many import run_many
    from qnewton.encodings import BlockEncoding
    from qnewton.runs.result import Result

__all__ = [
    "BackendError",
    "BlockEncoding",
    "Build",
    "Estimation",
    "InputError",
    "LimitError",
    "PolynomialSystem",
    "QNewtonError",
    "Result",
    "VerificationError",
    "build",
    "cancel",
    "compile_problem",
    "decode",
    "encodings",
    "estimate",
    "estimate_condition_number",
    "estimate_expectation",
    "estimate_largest_eigenvalue",
    "estimate_length",
    "estimate_overlap",
    "result",
    "roots",
    "run",
    "run_many",
    "solve",
    "status",
    "submit",
]

_HOMES = {
    "BlockEncoding": "encodings",
    "PolynomialSystem": "algorithms.coherent.polynomial_system",
    "Result": "runs.result",
    "compile_problem": "api.compile",
    "decode": "api.decode",
    **dict.fromkeys(["Build", "build"], "api.build"),
    **dict.fromkeys(["roots", "run", "solve"], "api.run"),
    **dict.fromkeys(["cancel", "result", "status", "submit"], "api.jobs"),
    "estimate": "api.estimate",
    **dict.fromkeys(
        ["Estimation", *(name for name in __all__ if name.startswith("estimate_"))], "api.estimators"
    ),
    "run_many": "api.run_many",
}


def __getattr__(name: str) -> Any:
    if name == "encodings":
        return import_module("qnewton.encodings")
    if name == "__version__":
        return import_module("importlib.metadata").version("qnewton")
    if name not in _HOMES:
        raise AttributeError(f"module 'qnewton' has no attribute {name!r}")
    return getattr(import_module(f"qnewton.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
