"""Matrix Market files. SciPy's reader takes 1,5 for 1 and trusts the stated size, so they are read here."""

import re
from pathlib import Path

import numpy as np
from scipy import sparse

from qnewton.errors import InputError, suggestion
from qnewton.problems.formats.numerals import to_numbers
from qnewton.problems.limits import check_entries, check_shape, check_sides

_LAYOUTS = {"coordinate": 2, "array": 0}
_FIELDS = {"real": 1, "double": 1, "integer": 1, "unsigned-integer": 1, "complex": 2, "pattern": 0}
_MIRRORS = {"general": None, "symmetric": np.positive, "skew-symmetric": np.negative, "hermitian": np.conj}
_BANNER = re.compile(r"^[ \t]*%%?[ \t]*MatrixMarket\b(.*)", re.I | re.M)
_CONTENT = re.compile(r"^[^\S\n]*([^\s%#].*)", re.M)


def parse_matrix_market(path: Path, text: str) -> np.ndarray | sparse.coo_array:
    """A file in coordinate layout stays sparse."""
    banner = _BANNER.search(text, 0, 10_000)
    if not banner:
        raise InputError(f"{path} lacks a first line like '%%MatrixMarket matrix coordinate real general'.")
    layout, field, symmetry = _qualifiers(path, banner[1].lower().split())
    size = _CONTENT.search(text, banner.end())
    sizes = size[1].partition("%")[0].split() if size else []
    is_sparse, mirror = layout == "coordinate", _MIRRORS[symmetry]
    if not size or len(sizes) != 2 + is_sparse or not all(re.fullmatch("[0-9]{1,30}", n) for n in sizes):
        wanted = "rows, columns and entries" if is_sparse else "rows and columns"
        raise InputError(f"{path} must give its numbers of {wanted} after its comments.")
    height, width, *stated = map(int, sizes)
    (check_sides if is_sparse else check_shape)(str(path), (height, width))
    if mirror and height != width:
        raise InputError(f"{path} is {symmetry}, so it must be square, but it is {height} x {width}.")
    gap = int(symmetry == "skew-symmetric")
    count = stated[0] if is_sparse else height * (height + 1 - 2 * gap) // 2 if mirror else height * width
    check_entries(str(path), count)

    table = _entries(path, text, size.end(), count, _LAYOUTS[layout] + _FIELDS[field])
    parts = table[:, _LAYOUTS[layout] :]
    values = parts[:, 0] + 1j * parts[:, 1] if field == "complex" else parts.prod(axis=1)
    if is_sparse:
        rows, columns = _positions(path, table[:, :2], (height, width), symmetry)
    elif mirror:
        columns, rows = np.triu_indices(height, gap)
    else:
        return values.reshape(width, height).T
    if mirror:
        off = rows != columns
        if (mirror(values[~off]) != values[~off]).any():
            raise InputError(f"{path} has a diagonal that no {symmetry} matrix has. Call it general.")
        values = np.append(values, mirror(values[off]))
        rows, columns = np.append(rows, columns[off]), np.append(columns, rows[off])
    if not height or not width:
        raise InputError(f"{path} is {height} x {width}, so it holds no numbers.")
    matrix = sparse.coo_array((values, (rows, columns)), (height, width))
    return matrix if is_sparse else matrix.toarray()


def _qualifiers(path: Path, words: list[str]) -> list[str]:
    if len(words) != 4 or words[0] != "matrix" or words[1:3] == ["array", "pattern"]:
        raise InputError(f"{path} must start like '%%MatrixMarket matrix coordinate real general'.")
    for word, known in zip(words[1:], (list(_LAYOUTS), list(_FIELDS), list(_MIRRORS))):
        if word not in known:
            raise InputError(
                f"{path} says {word!r} where {' or '.join(known)} belongs.{suggestion(word, known)}"
            )
    return words[1:]


def _entries(path: Path, text: str, start: int, count: int, width: int) -> np.ndarray:
    """The `count` lines of `width` numbers that follow `start`."""

    def place(index: int) -> str:
        line = text.count("\n", 0, starts[index // width]) + 1
        return f"{path}, line {line}"

    starts: list[int] = []
    cells: list[str] = []
    for match in _CONTENT.finditer(text, start):
        starts.append(match.start())
        found = match[1].partition("%")[0].split(None, width)
        if len(starts) > count:
            raise InputError(f"{place(len(cells))}: this is past the {count:,} entries that the file states.")
        if len(found) != width:
            raise InputError(f"{place(len(cells))}: each entry of this kind of matrix is {width} number(s).")
        cells += found
    if len(starts) < count:
        raise InputError(f"{path} states {count:,} entries but has {len(starts):,}. It may be cut short.")
    numbers = to_numbers(cells, ".", place)
    if np.iscomplexobj(numbers):
        raise InputError(f"{path} must write a complex entry as two real numbers, and say 'complex'.")
    return numbers.reshape(count, width)


def _positions(path: Path, pairs: np.ndarray, shape: tuple[int, int], symmetry: str) -> np.ndarray:
    outside = ((pairs < 1) | (pairs > shape) | (pairs % 1 != 0)).any(axis=1)
    if outside.any():
        row, column = pairs[outside][0]
        raise InputError(
            f"{path} has an entry at ({row:g}, {column:g}), outside its {shape[0]} x {shape[1]} matrix. "
            "Rows and columns count from 1."
        )
    rows, columns = positions = pairs.T.astype(int) - 1
    if (
        symmetry != "general"
        and np.isin((rows * shape[0] + columns)[rows < columns], columns * shape[0] + rows).any()
    ):
        raise InputError(f"{path} is {symmetry}, yet lists both triangles. Keep one, or call it general.")
    return positions
