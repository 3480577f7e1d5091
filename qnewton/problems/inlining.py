"""Replacing the arrays of a problem, and the files that hold them, by plain data that stands alone."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from qnewton.errors import InputError
from qnewton.problems.arrays import as_array, as_matrix, plain_array
from qnewton.problems.formats.delimited import Table
from qnewton.problems.formats.headings import Doubt, Layout, is_default_header, matched_names
from qnewton.problems.formats.reading import ArrayFile
from qnewton.problems.formats.text import check_readable
from qnewton.problems.parser import parse
from qnewton.problems.tokens import is_name

ARRAY_KEYS = ("matrix", "rhs")


class Inlined(NamedTuple):
    """The array keys alone, as plain data, and what was in doubt when their files were read."""

    arrays: dict[str, Any]
    warnings: list[str]


def anchored(keys: Mapping[str, Any], directory: Path) -> dict[str, Any]:
    """The keys of a problem file in `directory`, with the paths in them made to start there."""

    def moved(value: Any) -> Any:
        return directory / value.replace("\\", "/") if isinstance(value, str) else value

    result = dict(keys)
    for key in keys.keys() & {*ARRAY_KEYS, "points"}:
        if isinstance(value := keys[key], Mapping):
            result[key] = {
                name: moved(item) if name.lower() == "file" else item for name, item in value.items()
            }
        else:
            result[key] = moved(value)
    return result


def inlined(keys: Mapping[str, Any]) -> Inlined:
    """Paths start at the working directory."""
    named = {key: ArrayFile.named_by(key, keys[key]) for key in (*ARRAY_KEYS, "points") if key in keys}
    files = {key: file for key, file in named.items() if file}
    tables = _linear_system(keys, files)
    plain = {key: plain_array(table.values) for key, table in tables.items()}
    if file := files.get("points"):
        tables["points"] = _read_points(file, keys)
        plain["points"] = _plain_points(file.path, tables["points"], keys)
    elif hasattr(points := keys.get("points"), "to_numpy"):
        plain["points"] = _plain_points(Path("points"), _frame_table(points, keys), keys)
    doubts = ((key, doubt) for key, table in tables.items() for doubt in table.doubts if not doubt.is_faint)
    return Inlined(plain, [_warning(key, files[key].path, doubt) for key, doubt in doubts])


def _linear_system(keys: Mapping[str, Any], files: Mapping[str, ArrayFile]) -> dict[str, Table]:
    tables = {}
    for key in (key for key in ARRAY_KEYS if key in keys):
        table = (
            files[key].read(key, Layout(width=1 if key == "rhs" else None))
            if key in files
            else Table(keys[key])
        )
        tables[key] = table._replace(values=as_matrix(key, table.values))
    if len(tables) == 2:
        lengths = {"matrix": tables["matrix"].values.shape[0], "rhs": max(tables["rhs"].values.shape)}
        if abs(lengths["matrix"] - lengths["rhs"]) == 1:
            longer = max(lengths, key=lengths.__getitem__)
            tables[longer] = _with_a_row_too_many(tables[longer])
    return tables


def _with_a_row_too_many(table: Table) -> Table:
    """A first row that may well be a header is one. A faint doubt only goes into the error that follows."""
    for doubt in table.doubts:
        if doubt.part == "header" and not doubt.is_dropped:
            others = tuple(each for each in table.doubts if each is not doubt)
            values = table.values if doubt.is_faint else table.values[1:]
            return Table(
                values, doubts=(*others, Doubt("header", doubt.cells, is_dropped=not doubt.is_faint))
            )
    return table


def _warning(key: str, path: Path, doubt: Doubt) -> str:
    cells = ", ".join(doubt.cells[:4]) + ", ..." * (len(doubt.cells) > 4)
    line, part = ("row", "a header") if doubt.part == "header" else ("column", "an index")
    reading = part if doubt.is_dropped else "numbers"
    other = "numbers" if doubt.is_dropped else part
    setting = f'{key} = {{file = "{path.name}", {doubt.part} = {str(not doubt.is_dropped).lower()}}}'
    return (
        f"the first {line} of {path} ({cells}) was read as {reading}, but may be {other}. If so, write "
        f"{setting}; if not, {doubt.part} = {str(doubt.is_dropped).lower()} settles it."
    )


def _domain_names(keys: Mapping[str, Any]) -> list[str]:
    return list(map(str, domain)) if isinstance(domain := keys.get("domain"), Mapping) else []


def _suit_function(names: Sequence[str], keys: Mapping[str, Any]) -> bool:
    """With no domain, a header's names are the unknowns if the function can be read in them."""
    with suppress(InputError):
        return bool(names) and all(map(is_name, names)) and bool(parse(keys.get("function"), names))
    return False


def _read_points(file: ArrayFile, keys: Mapping[str, Any]) -> Table:
    if not (wanted := _domain_names(keys)):
        with suppress(InputError):
            if _suit_function((table := file.read("points", Layout())).names, keys):
                return table._replace(doubts=())
        wanted = parse(keys.get("function")).symbols()
    return file.read("points", Layout(width=len(wanted) or 1, wanted=wanted))


def _frame_table(frame: Any, keys: Mapping[str, Any]) -> Table:
    """A DataFrame or a Series. Its index is never a coordinate."""
    values, headings = np.asarray(frame.to_numpy()), list(map(str, getattr(frame, "columns", ())))
    found = matched_names(headings, _domain_names(keys) or parse(keys.get("function")).symbols())
    if found:
        return Table(values[:, [name is not None for name in found]], list(filter(None, found)))
    return Table(values, headings)


def _plain_points(path: Path, table: Table, keys: Mapping[str, Any]) -> Any:
    """A list of rows, or a table from name to list if the columns have names."""
    values, names, unknowns = as_array(str(path), table.values), table.names, _domain_names(keys)
    rows = values.reshape(len(values), -1)
    width = rows.shape[1]
    if unknowns and width != len(unknowns) and not len(unknowns) == len(rows) == 1:
        hint = " If its commas are decimal, end each line with ';'." if width == 2 * len(unknowns) else ""
        raise InputError(
            f"{path} has {width} column(s), but needs one for each of {', '.join(unknowns)}.{hint}"
        )
    is_numbered = is_default_header(names) and not _suit_function(names, keys)
    if not names or is_numbered or (width == 1 and not is_name(names[0])):
        return plain_array(rows, sparse=False)
    if len(set(names)) < len(names):
        raise InputError(f"{path} heads two columns alike: {', '.join(names)}. Name each unknown once.")
    return dict(zip((check_readable(path, name) for name in names), plain_array(rows.T, sparse=False)))
