"""Tables of numbers in CSV and its relatives."""

import csv
import re
from collections.abc import Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from qnewton.errors import InputError
from qnewton.problems.formats.headings import WORD, Doubt, Layout, Row, all_columns, named_columns
from qnewton.problems.formats.numerals import to_numbers
from qnewton.problems.limits import MAX_ENTRIES, MAX_SIDE, check_entries, check_shape

_TOP = 50
_FILLED = re.compile(r"[^\s,;|\"]")
_COMMENT = re.compile(r"\s*(?:%|#(?!N/A|[A-Z/0]+[!?]))")
_QUOTED = re.compile(r'"[^"]*"')


class Table(NamedTuple):
    """`names` is the header, or empty. `doubts` concern a first row or column that could be read two ways."""

    values: Any
    names: Sequence[str] = ()
    doubts: tuple[Doubt, ...] = ()


def parse_table(path: Path, text: str, layout: Layout) -> Table:
    """Skips blank rows, comments and titles."""
    check_entries(str(path), max(map(text.count, ",;\t")))
    if text.count("\n") > MAX_SIDE + _TOP:
        check_shape(str(path), [text.count("\n")])
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if _FILLED.search(line)]
    content = [(number, line) for number, line in lines if not _COMMENT.match(line)]
    delimiter = _delimiter([line for _, line in content])
    rows, count = [], 0
    for number, line in content:
        rows.append(Row(number, _split(path, number, line, delimiter)))
        if (count := count + len(rows[-1].cells)) > MAX_ENTRIES:
            check_entries(f"{path}, up to line {number},", count)
    # numpy.savetxt writes its header as a comment, so comments may name the columns too.
    tops = (Row(number, _split(path, number, line.lstrip("#% "), delimiter)) for number, line in lines)
    return table_of(path, rows, tops, layout, delimiter)


def table_of(
    path: Path, rows: list[Row], tops: Iterable[Row], layout: Layout, delimiter: str | None = "\t"
) -> Table:
    """The numbers in these rows of cells. The header is among the first of `tops`."""
    is_named = layout.wanted and layout.header is not False
    found = named_columns(islice(tops, _TOP), rows, layout.wanted) if is_named else None
    names, body, doubts = found or all_columns(rows, layout)
    if not body or not body[0].cells:
        raise InputError(f"{path} holds no rows of numbers.")
    if odd := next((row for row in body if len(row.cells) != len(body[0].cells)), None):
        hint = " With decimal commas, separate or end the cells with ';'." if delimiter == "," else ""
        raise InputError(
            f"{path}: line {odd.line} and line {body[0].line} have different numbers of cells. Fill every "
            f"cell, and start any other line with #.{hint}"
        )
    width = len(body[0].cells)
    if delimiter is not None and len(names) > width and all(map(str.isidentifier, names)):
        raise InputError(f"{path} has no numbers under {names[-1]!r}. Fill that column, or remove its name.")
    values = to_numbers(
        [cell for row in body for cell in row.cells],
        "," if delimiter == ";" else ".",
        lambda index: f"{path}, line {body[index // width].line}, cell {index % width + 1}",
    )
    return Table(values.reshape(-1, width), names if len(names) == width else [], doubts)


def _delimiter(lines: list[str]) -> str | None:
    """The character between cells, or None for spaces. The last rows decide, as they hold no title."""
    if lines and (stated := re.fullmatch(r'"?sep=(.)"?\s*', lines[0], re.I)):
        return stated[1]
    numeric = [line for line in lines[-50:] if not WORD.search(line)] or lines[-1:]
    sample = "\n".join(_QUOTED.sub("0", line).strip(" \t") for line in numeric)
    for delimiter in ";\t|":
        if delimiter in sample and not re.search(f",[ ]*[{delimiter}]", sample):
            return delimiter
    return None if re.search(r"[0-9.j)] +\(?[-+\u2212]?[0-9.]", sample) and ", " not in sample else ","


def _split(path: Path, number: int, line: str, delimiter: str | None) -> list[str]:
    try:
        if delimiter is None:
            cells = [cell.strip('"') for cell in line.split()]
        elif '"' in line and delimiter != '"':
            cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=delimiter != " "))
        else:
            cells = line.split(delimiter)
    except (csv.Error, ValueError) as error:
        raise InputError(f"{path}, line {number}: {error}.") from error
    cells = list(map(str.strip, cells))
    while cells and not cells[-1]:
        cells.pop()
    return cells
