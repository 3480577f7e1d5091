"""NumPy's .npy and .npz files, and SciPy's sparse .npz, by their own readers. Nothing is ever unpickled.

Those readers allocate what a header states and trust a sparse matrix's indices, so both are checked first.
"""

import io
import warnings
from math import prod
from pathlib import Path
from tokenize import TokenError
from typing import Any

import numpy as np
from numpy.lib import format as npy
from scipy import sparse

from qnewton.errors import InputError
from qnewton.problems.formats.archives import damaged, read_zip
from qnewton.problems.formats.text import read_bytes
from qnewton.problems.limits import MAX_ARCHIVE_BYTES, check_entries, check_shape, check_sides

_BAD_HEADER = (ValueError, TypeError, LookupError, SyntaxError, TokenError, RecursionError, MemoryError)
_NEVER_UNPICKLED = "Save a numeric array; pickled objects are never loaded."


def parse_npy(path: Path, data: bytes) -> np.ndarray:
    array = _load(path, data)
    if array.dtype.kind not in "biufc" or not 0 < array.ndim < 3 or not array.size:
        raise InputError(
            f"{path} holds {array.dtype} data of shape {array.shape}, not a vector or matrix of numbers. "
            f"{_NEVER_UNPICKLED}"
        )
    check_shape(str(path), array.shape)
    return array


def read_npz(path: Path) -> dict[str, Any]:
    """The arrays by name: those of `numpy.savez`, or the one matrix of `scipy.sparse.save_npz`."""
    data = read_bytes(path, MAX_ARCHIVE_BYTES)
    members = read_zip(path, data, MAX_ARCHIVE_BYTES, ".npz file")
    arrays = {name.removesuffix(".npy"): _load(path / name, members.pop(name)) for name in [*members]}
    if arrays.keys() >= {"format", "shape", "data"}:
        check_entries(str(path), arrays["data"].size)
        return {"matrix": _load_sparse(path, data, arrays)}
    return {name: array for name, array in arrays.items() if array.dtype.kind in "biufc" and array.ndim}


def _load(path: Path, data: bytes) -> np.ndarray:
    stream = io.BytesIO(data)
    with warnings.catch_warnings(action="ignore"):
        try:
            is_first_version = npy.read_magic(stream) == (1, 0)
            shape, _, dtype = (npy.read_array_header_1_0 if is_first_version else npy.read_array_header_2_0)(
                stream
            )
            is_whole = len(data) - stream.tell() == prod(shape) * dtype.itemsize and dtype.itemsize > 0
            if is_whole and not dtype.hasobject:
                return np.load(io.BytesIO(data), allow_pickle=False)
        except (*_BAD_HEADER, OverflowError) as error:
            raise InputError(f"{path} is no .npy file. Write it with numpy.save.") from error
    if dtype.hasobject:
        raise InputError(f"{path} holds Python objects. {_NEVER_UNPICKLED}")
    check_shape(str(path), shape)
    raise InputError(f"{path} does not hold the one array of shape {shape} that it states. Save it again.")


def _load_sparse(path: Path, data: bytes, arrays: dict[str, np.ndarray]) -> Any:
    try:
        check_sides(str(path), arrays["shape"].tolist())
        matrix = sparse.load_npz(io.BytesIO(data))
        if matrix.format in ("csr", "csc", "bsr"):
            matrix.check_format(full_check=True)
            if (np.diff(matrix.indptr) < 0).any():  # which SciPy lets pass if the last entry is zero
                raise ValueError("indptr falls")
        return matrix.tocoo()
    except InputError:
        raise
    except (
        ValueError,
        TypeError,
        LookupError,
        AttributeError,
        ArithmeticError,
        NotImplementedError,
    ) as error:
        raise damaged(path, "sparse matrix of SciPy's") from error
