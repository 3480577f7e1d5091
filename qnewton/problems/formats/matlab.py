"""The numeric and sparse variables of a MATLAB .mat file, including the fields of a struct.

Files of versions 5 to 7 are read here, since SciPy's compiled reader unpacks without limit and can crash the
process on a damaged file. The layout is that of MathWorks' "MAT-File Format".
"""

import io
import struct
import warnings
import zlib
from collections.abc import Iterator
from math import prod
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse

from qnewton.errors import InputError
from qnewton.problems.formats.archives import damaged, too_large_unpacked
from qnewton.problems.formats.text import read_bytes
from qnewton.problems.limits import MAX_ARCHIVE_BYTES, MAX_MEMBERS, check_entries, check_sides

_HEADER_BYTES = 128
_DTYPES = {1: "i1", 2: "u1", 3: "i2", 4: "u2", 5: "i4", 6: "u4", 7: "f4", 9: "f8", 12: "i8", 13: "u8"}
_MATRIX, _COMPRESSED = 14, 15  # types of element
_STRUCT, _SPARSE, _NUMERIC = 2, 5, range(6, 16)  # classes of array
_IS_COMPLEX, _IS_LOGICAL = 0x800, 0x200
_DAMAGE = (ValueError, TypeError, LookupError, ArithmeticError, struct.error, zlib.error)

_Element = tuple[int, memoryview]


def read_mat(path: Path) -> dict[str, Any]:
    """The variables by name. A field of a struct is named as in MATLAB: SuiteSparse's matrix is Problem.A."""
    data = read_bytes(path, MAX_ARCHIVE_BYTES)
    is_hdf5 = data[_HEADER_BYTES - 4 : _HEADER_BYTES] in (b"\0\2IM", b"\2\0MI")
    if is_hdf5 or data.startswith((b"MATLAB 7.3", b"\x89HDF", b"# Created by Octave")):
        raise InputError(f"{path} is in HDF5 or Octave's text format. Write it with save -v7.")
    try:
        if 0 in data[:4]:
            return _version_4(path, data)
        return _Reader(path, {b"IM": "<", b"MI": ">"}[data[_HEADER_BYTES - 2 : _HEADER_BYTES]]).variables(
            data
        )
    except InputError:
        raise
    except _DAMAGE as error:
        raise damaged(path, ".mat file") from error


def _version_4(path: Path, data: bytes) -> dict[str, Any]:
    """These are never compressed, and SciPy reads them in Python."""
    from scipy.io import matlab

    try:
        with warnings.catch_warnings(action="ignore"):
            variables = matlab.loadmat(io.BytesIO(data), spmatrix=False)
    except (matlab.MatReadError, OSError, MemoryError) as error:
        raise damaged(path, ".mat file") from error
    return {name: array for name, array in variables.items() if array.dtype.kind in "biufc"}


class _Reader:
    def __init__(self, path: Path, byte_order: str) -> None:
        self.path, self.byte_order = path, byte_order
        self.room = MAX_ARCHIVE_BYTES  # for all that is unpacked

    def variables(self, data: bytes) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for kind, body in self.elements(memoryview(data)[_HEADER_BYTES:]):
            if kind == _COMPRESSED:
                [(kind, body)] = self.elements(self.inflated(body))
            if kind != _MATRIX:
                raise ValueError("no variable")
            found.update(self.arrays(body))
        return found

    def elements(self, data: memoryview) -> list[_Element]:
        """Each has a tag with its type and size. One of up to four bytes shares eight with its tag."""
        elements: list[_Element] = []
        place = 0
        while place < len(data):
            kind, size = struct.unpack_from(f"{self.byte_order}II", data, place)
            start, end = place + 8, place + 8 + size + (0 if kind == _COMPRESSED else -size % 8)
            if kind >> 16:
                kind, size, start, end = kind & 0xFFFF, kind >> 16, place + 4, place + 8
            if start + size > min(end, len(data)) or len(elements) > MAX_MEMBERS:
                raise ValueError("cut short")
            elements.append((kind, data[start : start + size]))
            place = end
        return elements

    def spend(self, size: int) -> None:
        self.room -= size
        if self.room < 0:
            raise too_large_unpacked(self.path, MAX_ARCHIVE_BYTES)

    def inflated(self, packed: memoryview) -> memoryview:
        stream = zlib.decompressobj()
        data = stream.decompress(packed, self.room + 1)
        self.spend(len(data))
        if not stream.eof:
            raise ValueError("cut short")
        return memoryview(data)

    def arrays(self, body: memoryview, field: str = "") -> Iterator[tuple[str, Any]]:
        """The array that this element holds, or for a single struct that is no field itself, its fields."""
        flags = struct.unpack_from(f"{self.byte_order}I", body, 8)[0] if len(body) else 0
        if (kind := flags & 0xFF) not in (_STRUCT, _SPARSE, *_NUMERIC) or (kind == _STRUCT and field):
            return
        _, sides, (_, own_name), *contents = self.elements(body)
        shape, name = self.numbers(sides).tolist(), field or bytes(own_name).decode("latin-1")
        if not name or min(shape) < 1 or len(shape) != 2:
            return
        if kind == _SPARSE:
            yield name, self.sparse(shape, flags, contents)
        elif kind != _STRUCT:
            yield name, self.values(flags, contents, prod(shape)).reshape(shape, order="F")
        elif shape == [1, 1]:
            [width], (_, names), fields = self.numbers(contents[0]).tolist(), contents[1], contents[2:]
            for index, (_, value) in enumerate(fields):
                label = bytes(names[index * width : (index + 1) * width]).partition(b"\0")[0]
                yield from self.arrays(value, f"{name}.{label.decode('latin-1')}")

    def sparse(self, shape: list[int], flags: int, contents: list[_Element]) -> Any:
        check_sides(str(self.path), shape)
        rows, starts = map(self.numbers, contents[:2])
        if len(starts) != shape[1] + 1 or starts[0] != 0 or (np.diff(starts.astype(int)) < 0).any():
            raise ValueError("bad column starts")
        check_entries(str(self.path), count := int(starts[-1]))
        self.spend(32 * count)
        columns = np.repeat(np.arange(shape[1]), np.diff(starts))
        values = np.ones(count) if flags & _IS_LOGICAL else self.values(flags, contents[2:], count)
        return sparse.coo_array(
            (values.astype(complex if flags & _IS_COMPLEX else float), (rows[:count], columns)), shape
        )

    def values(self, flags: int, contents: list[_Element], count: int) -> np.ndarray:
        """MATLAB stores whole numbers in the narrowest type that holds them."""
        real = self.numbers(contents[0])[:count]
        if not flags & _IS_COMPLEX:
            return real
        self.spend(16 * len(real))
        with np.errstate(invalid="ignore"):
            return real + 1j * self.numbers(contents[1])[:count].reshape(real.shape).astype(float)

    def numbers(self, element: _Element) -> np.ndarray:
        return np.frombuffer(element[1], self.byte_order + _DTYPES[element[0]])
