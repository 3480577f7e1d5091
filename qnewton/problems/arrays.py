"""Vectors and matrices, to and from the plain data that problem files and manifests hold.

A complex entry is text, such as "1-2j". A sparse array is {"shape": [2, 2], "entries": [[0, 1, 5.0]]}, where
each entry is its indices, from 0, and then its value. A Pauli sum is {"pauli": [["XZ", 0.5], ["II", 2]]}.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from numbers import Complex, Integral
from reprlib import repr as brief
from typing import Any, TypeAlias

import numpy as np
from scipy import sparse

from qnewton.errors import InputError
from qnewton.problems.formats.numerals import LARGEST, to_number
from qnewton.problems.limits import check_entries, check_shape, check_sides
from qnewton.problems.parser import parse
from qnewton.problems.pauli import PauliSum

_ALWAYS_DENSE = 256  # an array of up to so many cells is stored as lists, which are easier to read
_CELLS_PER_ENTRY = 4  # and so is one with a non-zero in every so many cells

Matrix: TypeAlias = np.ndarray | sparse.csr_array | PauliSum


def as_matrix(what: str, value: Any) -> Matrix:
    """A new array of finite numbers, complex only if some entry is. A sparse one or a Pauli sum stays so."""
    if hasattr(value, "paulis") and hasattr(value, "to_list"):  # a SparsePauliOp, without importing Qiskit
        value = {"pauli": value.to_list()}
    if isinstance(value, Mapping):
        table = {str(key).lower(): item for key, item in value.items()}
        if len(value) == 1 and "pauli" in table:
            return _from_paulis(what, table["pauli"])
        value = _from_entries(what, table if len(table) == len(value) else {})
    return _sparse(what, value) if sparse.issparse(value) else _dense(what, value)


def as_array(what: str, value: Any) -> np.ndarray:
    """`as_matrix`, made dense."""
    matrix = as_matrix(what, value)
    if isinstance(matrix, np.ndarray):
        return matrix
    check_shape(what, matrix.shape)
    return (matrix.to_sparse() if isinstance(matrix, PauliSum) else matrix).toarray()


def plain_array(array: Matrix, *, sparse: bool = True) -> Any:
    """JSON data from which `as_matrix` gives the same numbers, bit for bit but for the sign of zero."""
    if isinstance(array, PauliSum):
        return {"pauli": list(map(list, zip(array.labels, _plain_numbers(array.coefficients))))}
    count = int(np.count_nonzero(array)) if isinstance(array, np.ndarray) else array.nnz
    if sparse and np.prod(array.shape) > max(_ALWAYS_DENSE, _CELLS_PER_ENTRY * count):
        places = array.nonzero()
        values = array[places] if isinstance(array, np.ndarray) else array.data
        entries = zip(*(axis.tolist() for axis in places), _plain_numbers(values))
        return {"shape": list(array.shape), "entries": [list(entry) for entry in entries]}
    rows = array if isinstance(array, np.ndarray) else array.toarray()
    return _plain_numbers(rows) if rows.ndim == 1 else [_plain_numbers(row) for row in rows]


def _plain_numbers(vector: np.ndarray) -> list[Any]:
    if not np.iscomplexobj(vector):
        return vector.tolist()
    return [repr(number).strip("()") if number.imag else number.real for number in vector.tolist()]


def _dense(what: str, value: Any) -> np.ndarray:
    if isinstance(value, list | tuple | range):
        array = _from_lists(what, value)
    elif hasattr(value, "__array__"):
        is_operator = hasattr(value, "to_matrix") and getattr(value, "num_qubits", None)  # of Qiskit's
        check_shape(what, [2**value.num_qubits] * 2 if is_operator else getattr(value, "shape", ()))
        array = np.asarray(value)
        if np.ma.is_masked(value):
            raise InputError(f"{what} has masked entries. Fill them in.")
        if array.dtype.kind not in "biufc" and array.ndim:
            array = _from_lists(what, array.tolist())
    else:
        array = np.array(None)
    if array.ndim not in (1, 2) or not array.size:
        raise _no_array(what, value)
    check_entries(what, int(np.count_nonzero(array)))
    array = _as_doubles(array)
    if (faults := _too_large(array)).any():
        place = np.argwhere(faults)[0].tolist()
        raise InputError(f"{what}{place} must be a finite number, not {array[tuple(place)]}.")
    return array


def _sparse(what: str, value: Any) -> Matrix:
    """A vector comes back dense. In a matrix, entries at one place add up, and zeros are dropped."""
    check_sides(what, value.shape)
    if value.ndim > 2 or 0 in value.shape or value.dtype.kind not in "biufc":
        raise _no_array(what, value)
    if value.ndim == 1:
        return _dense(what, value.toarray())
    check_entries(what, value.nnz)
    listed = value.tocoo()
    matrix = sparse.csr_array((_as_doubles(listed.data), (listed.row, listed.col)), listed.shape)
    matrix.eliminate_zeros()
    if (faults := _too_large(matrix.data)).any():
        place = [int(axis[faults][0]) for axis in matrix.nonzero()]
        raise InputError(f"{what}{place} must be a finite number, not {matrix.data[faults][0]}.")
    return matrix


@np.errstate(all="ignore")
def _as_doubles(array: np.ndarray) -> np.ndarray:
    is_complex = np.iscomplexobj(array) and array.imag.any()
    return np.array(array if is_complex else array.real, complex if is_complex else float, order="C")


@np.errstate(all="ignore")
def _too_large(array: np.ndarray) -> np.ndarray:
    return ~(np.abs(array) < LARGEST)


def _no_array(what: str, value: object) -> InputError:
    return InputError(f"{what} must be a list of numbers or of rows, or a file's name, not {brief(value)}.")


def _is_row(value: object) -> bool:
    return isinstance(value, list | tuple | range) or (isinstance(value, np.ndarray) and value.ndim > 0)


def _from_lists(what: str, items: Sequence[Any]) -> np.ndarray:
    if not items or not _is_row(items[0]):
        check_shape(what, [len(items)])
        return _numbers(what, items)
    check_shape(what, [len(items), width := len(items[0])])
    for index, row in enumerate(items):
        if not _is_row(row) or len(row) != width:
            raise InputError(
                f"each row of {what} needs {width} entries, but row {index + 1} is {brief(row)}."
            )
    return np.array([_numbers(what, row) for row in items])


def _numbers(what: str, items: Sequence[Any]) -> np.ndarray:
    if set(map(type, items)) <= {float, int}:
        with suppress(OverflowError):
            return np.array(items, float)
    return np.array([_number(what, item) for item in items])


def _number(what: str, item: Any) -> float | complex:
    number: Any = to_number(item) if isinstance(item, str) else item
    if number is None and isinstance(item, str) and "=" not in item:  # such as "2*k", with k in [let]
        with suppress(InputError):
            number = complex(parse(item, (), imaginary=True).value({}))
    try:
        if isinstance(number, bool) or not (isinstance(number, Complex) or hasattr(number, "__complex__")):
            raise TypeError
        value = complex(number)
    except (TypeError, OverflowError):
        raise InputError(
            f'an entry of {what} must be a finite number, such as 1.5 or "1-2j", not {brief(item)}.'
        ) from None
    return value if value.imag else value.real


def _from_paulis(what: str, terms: Any) -> PauliSum:
    if not _is_row(terms) or not len(terms) or not all(_is_row(term) and len(term) == 2 for term in terms):
        raise InputError(f'as a Pauli sum, {what} takes pauli = [["XZ", 0.5], ["II", 2], ...].')
    labels, coefficients = map(list, zip(*terms))
    return PauliSum.checked(what, labels, _dense(what, _numbers(what, coefficients)))


def _from_entries(what: str, table: Mapping[str, Any]) -> sparse.coo_array:
    shape, entries = table.get("shape", ()), table.get("entries", ())
    is_table = table.keys() == {"shape", "entries"} and _is_row(shape) and _is_row(entries)
    if not is_table or len(shape) not in (1, 2) or not all(_is_index(side) and side for side in shape):
        raise InputError(
            f"as a table, {what} takes shape = [rows, columns] and entries = [[row, column, value], ...], or "
            'else file = "a.csv", or pauli = [["XZ", 0.5], ...].'
        )
    check_sides(what, shape)
    check_entries(what, len(entries))
    for entry in entries:
        fits = _is_row(entry) and len(entry) == len(shape) + 1
        if not fits or not all(_is_index(index) and index < side for index, side in zip(entry, shape)):
            raise InputError(
                f"{brief(entry)} is no entry of {what}, whose shape is {list(shape)}. Give its indices, "
                "counted from 0, and then its value."
            )
    values = _numbers(what, [entry[-1] for entry in entries])
    places = tuple(np.array([entry[axis] for entry in entries], int) for axis in range(len(shape)))
    return sparse.coo_array((values, places), tuple(map(int, shape)))


def _is_index(value: Any) -> bool:
    return (type(value) is int or (isinstance(value, Integral) and not isinstance(value, bool))) and int(
        value
    ) >= 0
