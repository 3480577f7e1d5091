"""Telling a table's numbers from its titles, header and index, as pandas, R and spreadsheets write them.

A first row 0, 1, ... or a first column 0, 1, ... may be labels or numbers. It is dropped only on further
evidence. Otherwise it is kept as numbers, and the doubt is reported.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import dropwhile
from typing import NamedTuple

from qnewton.problems.formats.numerals import is_numeral
from qnewton.problems.names import Unknowns

WORD = re.compile(r"[^\W\d_]{3}")

_NO_NUMBER = r"(?:nan|inf|infinity|#?n/?a|null|none|pi|#.*[!?])$"
_DATA_LIKE = re.compile(rf"[-+\u2212(]*(?:[.,]?[0-9]|{_NO_NUMBER})", re.I)
_LABEL = re.compile(rf"(?!{_NO_NUMBER})[^\W\d]|[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}", re.I)
_UNNAMED = re.compile(r"|Unnamed: [0-9.]+")
_INDEX_NAMES = ("index", "idx", "id", "row", "rows", "level_0")
_UNIT = re.compile(r"\s*(?:[(\[][^()\[\]]*[)\]]|(?:[/,]| in ).+)$")
_DECIMAL = re.compile(r"[.,eE]")
_WHOLE_DECIMAL = re.compile(r"-?[0-9]+[.,]0")


class Row(NamedTuple):
    line: int
    cells: list[str]


@dataclass(frozen=True)
class Layout:
    """What is known before a table is read.

    Attributes:
        header: Whether its first row names the columns, if the user has said.
        index: Whether its first column labels the rows, if the user has said.
        width: How many columns of numbers are expected, if that is known.
        wanted: Names to look for in a header. If all are there, only their columns are read.
    """

    header: bool | None = None
    index: bool | None = None
    width: int | None = None
    wanted: Sequence[str] = ()


class Doubt(NamedTuple):
    """`part` is "header" or "index", `cells` is what it holds, and `is_dropped` says how it was read.

    One that `is_faint` is reported only if the matrix and the right-hand side do not match.
    """

    part: str
    cells: list[str]
    is_dropped: bool = False
    is_faint: bool = False


class Body(NamedTuple):
    """The rows of numbers, and the header above them, which may be empty."""

    names: list[str]
    rows: list[Row]
    doubts: tuple[Doubt, ...] = ()


def matched_names(headings: Sequence[str], wanted: Sequence[str]) -> list[str | None] | None:
    """The unknown that each heading means, if each is meant just once. X and "x (m)" both mean x."""
    exact, by_case = Unknowns(wanted), {name.casefold(): name for name in wanted}
    found: list[str | None] = [None] * len(headings)
    for spellings in (headings, [_UNIT.sub("", cell[:200]) for cell in headings]):
        for find in (exact.find, lambda cell: by_case.get(cell.casefold())):
            missing = set(wanted) - set(found)
            found = [
                name or (new if (new := find(cell)) in missing else None)
                for name, cell in zip(found, spellings)
            ]
    return found if wanted and sorted(filter(None, found)) == sorted(wanted) else None


def is_default_header(names: Sequence[str]) -> bool:
    """Whether they only number the columns, as pandas' 0, 1, ... and R's V1, V2, ... do."""
    return _first_count([name.removeprefix("V") for name in names]) is not None


def named_columns(tops: Iterable[Row], rows: list[Row], wanted: Sequence[str]) -> Body | None:
    """The wanted columns, if one of the `tops` is a header that names them all."""
    for top in tops:
        if not (found := matched_names(top.cells, wanted)):
            continue
        if any(
            len(row.cells) > len(found) or (row.line < top.line and not _is_heading(row.cells))
            for row in rows
        ):
            return None
        below = (row for row in rows if row.line > top.line)
        body = (Row(row.line, [cell for cell, name in zip(row.cells, found) if name]) for row in below)
        return Body(list(filter(None, found)), list(dropwhile(lambda row: _is_heading(row.cells), body)))
    return None


def all_columns(rows: list[Row], layout: Layout) -> Body:
    first = next((index for index, row in enumerate(rows) if not _is_heading(row.cells)), None)
    if first is None:
        return Body([], [])
    while first and _is_labelled_numbers(rows[first - 1].cells, rows[first].cells):
        first -= 1  # a label of several words looked like a title
    margin = min(next((index for index, cell in enumerate(row.cells) if cell), 0) for row in rows[first:])
    names = rows[first - 1].cells[margin:] if first else []
    body = [Row(row.line, row.cells[margin:]) for row in rows[first:]]

    if layout.header is not False and _is_short_numbered_header(body):
        body[0] = Row(body[0].line, ["", *body[0].cells])

    has_header = len(names) in (len(body[0].cells), max(len(body[0].cells) - 1, 2))
    has_corner = layout.header is not False and len(body) > 1 and _has_corner(body)
    # Numbers that do not count up, above a column that does, may be a row whose first cell went missing.
    top = body[0].cells[1:]
    is_guess = (
        has_corner
        and layout.header is None
        and _first_count(top) is None
        and not _are_labels(_first_column(body[1:]))
    )
    if has_corner or (layout.header and not has_header):
        names, body, has_header = body[0].cells, body[1:], True
    if has_corner and not _UNNAMED.fullmatch(names[0]):
        names = ["", *names[1:]]  # it names the index
    if not body:
        return Body([], [])
    names, body, doubts = _without_index(names, body, layout)
    doubts += (Doubt("header", top, is_dropped=True),) * is_guess
    if layout.header is None and not (has_header and names and _names_columns(names)):
        names, body, doubts = _without_numbered_header(Body(names, body, doubts))
    return Body([] if layout.header is False else names, body, doubts)


def _names_columns(names: list[str]) -> bool:
    """A single heading of several words is more likely a title."""
    return len(names) > 1 or " " not in names[0]


def _is_heading(cells: list[str]) -> bool:
    """A mistyped or missing number must not pass for a title, or its row would be lost."""
    if cells and len(WORD.findall(" ".join(cells))) > 1 and not _DATA_LIKE.match(cells[0]):
        return " " in cells[0] or len(cells) == 1 or not all(map(is_numeral, cells[1:]))
    return not any(_DATA_LIKE.match(cell) and not (" " in cell and WORD.search(cell)) for cell in cells)


def _is_labelled_numbers(cells: list[str], below: list[str]) -> bool:
    is_alike = len(cells) == len(below) > 1 and bool(_LABEL.match(below[0]))
    return is_alike and all(map(is_numeral, cells[1:]))


def _is_short_numbered_header(body: list[Row]) -> bool:
    """R, and pandas when it prints a table, leave out the cell above the index."""
    (_, top), *rest = body
    labels = _first_column(rest)
    is_short = bool(rest) and all(len(row.cells) == len(top) + 1 for row in rest)
    may_be_decimals = (
        is_short and len(top) == 1 and all(row.cells[-1].isdecimal() for row in rest)
    )  # 0, then 0,5
    return (
        is_short
        and not may_be_decimals
        and _first_count(top) is not None
        and (_are_row_numbers(labels) or _are_labels(labels))
    )


def _has_corner(body: list[Row]) -> bool:
    """Whether the first row is a header of numbers, given away by the cell above the index."""
    (corner, *top), labels = body[0].cells or [""], _first_column(body[1:])
    is_counted = _first_count(labels) is not None
    if _UNNAMED.fullmatch(corner):
        is_numbered = _first_count(top) == 0 or (_first_count(top) == 1 and len(top) > 1)
        return all(labels) and (is_numbered or (is_counted and len(labels) > 1) or _are_labels(labels))
    if _are_labels([corner]):
        is_index_name = corner.lower() in _INDEX_NAMES
        return (is_counted and len(labels) > 1) or (
            _first_count(top) is not None and (is_counted or is_index_name)
        )
    return False


def _without_index(names: list[str], body: list[Row], layout: Layout) -> Body:
    width, labels = len(body[0].cells), _first_column(body)
    heading = names[0] if len(names) == width else None
    rest = Body(names[1:] if heading is not None else names, [Row(row.line, row.cells[1:]) for row in body])
    if layout.index is False or width < 2:
        return Body(names, body)
    if heading is not None and _UNNAMED.fullmatch(heading):
        # pandas writes several such columns for a MultiIndex, or for a table that it has read back.
        if len(names) < 3 or not all(names[2:]) or not _UNNAMED.fullmatch(names[1]):
            return rest
        if names[1] or layout.index:
            return _without_index(rest.names, rest.rows, layout)
        return rest._replace(doubts=(Doubt("index", _first_column(rest.rows)),))
    if layout.index:
        return rest
    if _are_labels(labels) and (len(body) > 1 or heading is not None):
        return rest
    match _index_evidence(names, body, layout.width):
        case "clear":
            return rest
        case "doubtful":
            return Body(names, body, (Doubt("index", labels),))
    return Body(names, body)


def _index_evidence(names: list[str], body: list[Row], expected_width: int | None) -> str:
    """Whether a first column of numbers is an index: "clear", "doubtful" or "none"."""
    width, labels = len(body[0].cells), _first_column(body)
    others = [Row(row.line, row.cells[1:]) for row in body]
    heading = names[0] if len(names) == width else ""
    is_index_name, has_short_header = heading.lower() in _INDEX_NAMES, len(names) == width - 1
    if expected_width == width or not (_are_row_numbers(labels) or is_index_name):
        return "none"
    is_square, becomes_square = len(body) == width, expected_width is None and len(body) == width - 1
    is_set_apart = _are_pandas_floats(others) or (has_short_header and width > 2)
    start = _first_count(labels) if len(body) > 1 else None

    if start is not None:
        may_be_decimals = width == 2 and not names and all(row.cells[-1].isdecimal() for row in body)  # 0,5
        is_one_too_many = expected_width == width - 1 and not may_be_decimals
        if is_index_name or is_one_too_many or (becomes_square and is_set_apart and not heading):
            return "clear"
    # Many a small or square matrix has 1, 2, 3 or other whole numbers down its first column.
    signs = [start == 0, is_index_name, has_short_header and (width > 2 or not is_square)]
    if start == 1:
        signs += [becomes_square, not is_square and bool(heading)]
        signs += [len(body) > 2 and (not is_square or is_set_apart or bool(heading))]
    elif len(body) > 1:  # as after sorting or filtering
        has_decimals = any(_DECIMAL.search(cell) for row in others for cell in row.cells)
        signs += [
            is_set_apart and (not is_square or width > 2),
            becomes_square and (has_decimals or width > 3),
        ]
    return "doubtful" if any(signs) else "none"


def _without_numbered_header(table: Body) -> Body:
    (_, top), *rest = table.rows
    start, becomes_square = _first_count(top), len(rest) == len(top) > 1
    if start is None or not rest:
        return table
    is_told_apart = len(top) > 1 and len(table.rows) != len(top) and _are_pandas_floats(rest)
    if start == 0 and is_told_apart:
        return Body(top, rest, table.doubts)
    are_decimal = [bool(_DECIMAL.search(cell)) for row in rest for cell in row.cells]
    if start == 0 and becomes_square and (len(top) > 2 or all(are_decimal)):
        return Body(top, rest, (*table.doubts, Doubt("header", top, is_dropped=True)))
    if start == 1:  # many a matrix starts with 1, 2, 3
        is_doubtful = is_told_apart or (len(top) > 2 and becomes_square)
    else:  # pandas writes a column's numbers all with a point or all without
        is_doubtful = len(top) > 1 or len(set(are_decimal)) == 1
    return table._replace(doubts=(*table.doubts, Doubt("header", top, is_faint=not is_doubtful)))


def _first_column(rows: list[Row]) -> list[str]:
    return [row.cells[0] if row.cells else "" for row in rows]


def _first_count(cells: Sequence[str]) -> int | None:
    """0 or 1, if the cells count up from there as plain whole numbers."""
    if not cells or cells[0] not in ("0", "1"):
        return None
    start = int(cells[0])
    return start if all(cell == str(number) for number, cell in enumerate(cells, start)) else None


def _are_row_numbers(cells: list[str]) -> bool:
    return len(set(cells)) == len(cells) and all(map(str.isdecimal, cells))


def _are_labels(cells: list[str]) -> bool:
    return len(set(cells)) == len(cells) and all(_LABEL.match(cell) for cell in cells)


def _are_pandas_floats(rows: list[Row]) -> bool:
    """Whether even whole numbers have a point, so that a cell without one was not written as a number."""
    cells = [cell for row in rows for cell in row.cells]
    return all(map(_DECIMAL.search, cells)) and any(map(_WHOLE_DECIMAL.fullmatch, cells))
