"""The sheets of an .xlsx workbook, as rows of cells in text. This needs openpyxl, from the xlsx extra."""

import io
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qnewton.errors import InputError
from qnewton.problems.formats.archives import damaged, read_zip
from qnewton.problems.formats.headings import Row
from qnewton.problems.formats.text import read_bytes
from qnewton.problems.limits import MAX_FILE_BYTES, check_entries, check_sides

_WHAT = ".xlsx workbook"


def read_xlsx(path: Path) -> dict[str, list[Row]]:
    """The sheets that are not empty, by name. A formula gives the value that was saved with it."""
    try:
        from openpyxl import load_workbook
    except ImportError as error:
        raise InputError(
            f"reading {path} needs openpyxl: pip install 'qnewton[xlsx]', or save it as CSV."
        ) from error
    data = read_bytes(path)
    parts = read_zip(path, data, MAX_FILE_BYTES, _WHAT).values()
    if any(b"<!ENTITY" in part.replace(b"\0", b"") for part in parts):  # entities unpack without limit
        raise damaged(path, _WHAT)
    try:
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                load_workbook(io.BytesIO(data), read_only=True, data_only=x) for x in (True, False)
            )
            sheets = {
                sheet.title: list(_rows(path, sheet, formulas[sheet.title])) for sheet in values.worksheets
            }
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise
        raise damaged(path, _WHAT) from error
    return {name: rows for name, rows in sheets.items() if rows}


def _rows(path: Path, values: Any, formulas: Any) -> Iterator[Row]:
    values.reset_dimensions()  # the stated ones may be wrong
    formulas.reset_dimensions()
    count = 0
    for line, (row, as_typed) in enumerate(zip(values.values, formulas.values), 1):
        check_sides(str(path), [line])
        check_entries(f"{path}, up to row {line},", count := count + len(row))
        if any(value is None and typed is not None for value, typed in zip(row, as_typed)):
            raise InputError(
                f"{path}: row {line} of {values.title} has a formula with no saved value. Open it in a "
                "spreadsheet program and save it again."
            )
        cells = ["" if value is None else str(value).strip() for value in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(line, cells)
