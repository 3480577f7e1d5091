"""Symmetric phase factors for a real polynomial of definite parity.

With z = exp(i t) and W = diag(z, 1/z), phases phi_0..phi_d stand for p when the top right entry of

    exp(i phi_0 Y) W exp(i phi_1 Y) W ... W exp(i phi_d Y)

is p(cos t). Equivalently, p is the imaginary part of the top left entry in the usual Wx convention.
"""

import contextlib
import io
from collections.abc import Iterator
from contextvars import ContextVar
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from qnewton.errors import InputError, LimitError, VerificationError
from qnewton.polynomials import chebyshev
from qnewton.polynomials.nlft import symmetric_phases

_TOLERANCE = 1e-9
_PYQSP_MAX_DEGREE = 1000

_chosen_solver = ContextVar("phase_solver", default="nlft")


class Phases(NamedTuple):
    """`scale` times the polynomial of `angles` is within `error` of the series, on all of [-1, 1]."""

    angles: np.ndarray
    scale: float
    error: float


@contextlib.contextmanager
def using_phase_solver(solver: str | None) -> Iterator[None]:
    """Within the block, builders that name no solver use this one. None keeps the present choice."""
    token = _chosen_solver.set(solver or _chosen_solver.get())
    try:
        yield
    finally:
        _chosen_solver.reset(token)


def find_phases(series: np.ndarray, solver: str | None = None) -> Phases:
    """Phases for a non-zero series whose terms all have its degree's parity, checked against it."""
    solver = _chosen_solver.get() if solver is None else solver
    if solver not in _SOLVERS:
        raise InputError(f"phase_solver must be one of {', '.join(_SOLVERS)}, not {solver!r}.")
    chebyshev.check_degree(len(series) - 1, "Use a polynomial of lower degree.")
    return _find_phases(np.asarray(series, dtype=float).tobytes(), solver)


@lru_cache(maxsize=64)
def _find_phases(packed_series: bytes, solver: str) -> Phases:
    series = np.frombuffer(packed_series)
    degree = len(series) - 1
    # The solver's time grows as degree / (1 - peak), so long sequences keep further from 1.
    scale = chebyshev.peak(series) / (0.99 if degree <= 200 else 0.9)
    target = series / scale
    angles = np.arcsin(target) if degree == 0 else _SOLVERS[solver](target)
    error = float(np.abs(_realised(angles) - _laurent(target)).sum())
    if not error <= _TOLERANCE:
        raise VerificationError(
            f"the {solver} phases miss their polynomial of degree {degree} by {error:.2g}. "
            "Try the other phase_solver."
        )
    angles.setflags(write=False)
    return Phases(angles, scale, scale * error)


def _laurent(series: np.ndarray) -> np.ndarray:
    """The coefficients of z^-d, z^(2-d), ..., z^d in p((z + 1/z) / 2)."""
    degree = len(series) - 1
    powers = np.abs(np.arange(-degree, degree + 1, 2))
    return series[powers] / np.where(powers == 0, 1, 2)


def _realised(angles: np.ndarray) -> np.ndarray:
    """The Laurent coefficients that the phases produce, multiplied out pairwise by FFT."""
    count = len(angles)
    cos, sin = np.cos(angles), np.sin(angles)
    # factors[k, row, column, power of z^2]; the identity pads the list to a power of two.
    factors = np.zeros((1 << (count - 1).bit_length(), 2, 2, 2))
    factors[count:, :, :, 0] = np.eye(2)
    factors[0, :, :, 0] = [[cos[0], sin[0]], [-sin[0], cos[0]]]
    factors[1:count, 0, :, 1] = np.column_stack([cos, sin])[1:]
    factors[1:count, 1, :, 0] = np.column_stack([-sin, cos])[1:]
    while len(factors) > 1:
        length = 2 * factors.shape[-1]
        spectra = np.fft.rfft(factors, length)
        factors = np.fft.irfft(np.einsum("nikf,nkjf->nijf", spectra[::2], spectra[1::2]), length)
    return factors[0, 0, 1, :count]


def _solve_nlft(series: np.ndarray) -> np.ndarray:
    return symmetric_phases(_laurent(series))


def _solve_pyqsp(series: np.ndarray) -> np.ndarray:
    from pyqsp.sym_qsp_opt import newton_solver

    degree = len(series) - 1
    if degree > _PYQSP_MAX_DEGREE:
        raise LimitError(
            f"pyqsp is limited to degree {_PYQSP_MAX_DEGREE:,}, and this needs {degree:,}. "
            "Use phase_solver nlft."
        )
    with contextlib.redirect_stdout(io.StringIO()):  # it prints every iteration
        protocol = newton_solver(series[degree % 2 :: 2], degree % 2, maxiter=30)[-1]
    return np.array(protocol.full_phases, dtype=float)


_SOLVERS = {"nlft": _solve_nlft, "pyqsp": _solve_pyqsp}
