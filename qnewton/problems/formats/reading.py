"""An array from a file of any format, chosen by the file's suffix."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from reprlib import repr as brief
from typing import Any, TypeVar

from qnewton.errors import InputError, suggestion
from qnewton.problems.formats.archives import read_gzip, read_tar, too_large_unpacked
from qnewton.problems.formats.delimited import Table, parse_table, table_of
from qnewton.problems.formats.headings import Layout
from qnewton.problems.formats.matlab import read_mat
from qnewton.problems.formats.matrix_market import parse_matrix_market
from qnewton.problems.formats.numpy_files import parse_npy, read_npz
from qnewton.problems.formats.spreadsheet import read_xlsx
from qnewton.problems.formats.text import as_text, read_bytes
from qnewton.problems.limits import MAX_ARCHIVE_BYTES, MAX_ARRAY_BYTES, MAX_FILE_BYTES

_TABLES = (".csv", ".tsv", ".txt", ".dat")
_MATRIX_MARKET = (".mtx", ".mm")
_DETAILS = ("header", "index", "name")
_USUAL_NAMES = {"matrix": ("matrix", "a"), "rhs": ("rhs", "b"), "points": ("points",)}

_Member = TypeVar("_Member")


@dataclass(frozen=True)
class ArrayFile:
    """A file as a problem names it. `name` picks a variable, sheet or member where it holds several."""

    path: Path
    header: bool | None = None
    index: bool | None = None
    name: str | None = None

    @classmethod
    def named_by(cls, key: str, value: object) -> "ArrayFile | None":
        """From a path, or a table such as {file = "a.csv", header = true}. None if the value is neither."""
        if isinstance(value, str | os.PathLike):
            return cls(Path(value))
        if not isinstance(value, Mapping) or not isinstance(
            file := _lowered(value).get("file"), str | os.PathLike
        ):
            return None
        details = _lowered(value)
        del details["file"]
        for detail, given in details.items():
            if detail not in _DETAILS:
                hint = suggestion(detail, _DETAILS)
                raise InputError(
                    f"beside file, {key} takes header, index and name, but not {detail!r}.{hint}"
                )
            if not isinstance(given, str if detail == "name" else bool | None):
                expected = "text" if detail == "name" else "true or false"
                raise InputError(f"the {detail} of {key} must be {expected}, not {brief(given)}.")
        return cls(Path(file), **details)

    def read(self, key: str, layout: Layout) -> Table:
        """`key` is "matrix", "rhs" or "points". The values are a NumPy array or a SciPy sparse one."""
        path, layout = self.path, replace(layout, header=self.header, index=self.index)
        is_gzip = path.suffix.lower() == ".gz"
        suffix = (Path(path.stem) if is_gzip else path).suffix.lower()
        if suffix not in (*_TABLES, ".xlsx") and (self.header or self.index):
            raise InputError(f"header and index describe a table, but {path} is none. Leave them out.")
        if suffix in (*_TABLES, *_MATRIX_MARKET, ".npy"):
            if self.name is not None:
                raise InputError(f"{path} holds one array, so it takes no name. Leave that out.")
            limit = MAX_FILE_BYTES if suffix != ".npy" else MAX_ARCHIVE_BYTES if is_gzip else MAX_ARRAY_BYTES
            data = (read_gzip if is_gzip else read_bytes)(path, limit)
            if suffix == ".npy":
                return Table(parse_npy(path, data))
            text = as_text(path, data)
            return (
                parse_table(path, text, layout)
                if suffix in _TABLES
                else Table(parse_matrix_market(path, text))
            )
        match suffix, is_gzip:
            case (".tar", True) | (".tgz", False):
                return Table(self._from_tar(key))
            case ".npz" | ".mat", False:
                arrays = read_npz(path) if suffix == ".npz" else read_mat(path)
                fitting = [name for name, array in arrays.items() if _has_shape_for(key, array.shape)]
                return Table(self._chosen(key, arrays, fitting))
            case ".xlsx", False:
                rows = self._chosen(key, read_xlsx(path), [])
                return table_of(path, rows, rows, layout)
        raise InputError(
            f"cannot tell the format of {path}. Give a list, or a .csv, .xlsx, .mtx, .mtx.gz, .tar.gz, .npy, "
            ".npz or .mat file."
        )

    def _from_tar(self, key: str) -> Any:
        """SuiteSparse packs NAME.mtx with extras such as its right-hand side, NAME_b.mtx."""
        members = read_tar(self.path, ".mtx")
        main = [
            name
            for name in members
            if all(other == name or other.startswith(f"{name}_") for other in members)
        ]
        fitting = [name + {"rhs": "_b", "points": "_coord"}.get(key, "") for name in main]
        data = self._chosen(key, members, [name for name in fitting if name in members])
        if len(data) > MAX_FILE_BYTES:
            raise too_large_unpacked(self.path, MAX_FILE_BYTES)
        return parse_matrix_market(self.path, as_text(self.path, data))

    def _chosen(self, key: str, members: Mapping[str, _Member], fitting: list[str]) -> _Member:
        """The named member, or else the only one, the one with the usual name, or the only `fitting`."""
        if not members:
            raise InputError(f"{self.path} holds no vector or matrix of numbers.")
        if self.name is None:
            usual = [name for name in members if name.rpartition(".")[2].lower() in _USUAL_NAMES[key]]
            choices, fault = [list(members), usual, fitting], f"does not show which is the {key}"
        else:
            choices, fault = [[self.name.removesuffix(".mtx")]], f"has none called {self.name!r}"
        for names in choices:
            if len(names) == 1 and names[0] in members:
                return members[names[0]]
        listed = ", ".join([*members][:12]) + ", ..." * (len(members) > 12)
        raise InputError(
            f'{self.path} holds {listed}, and {fault}. Pick one, as in {key} = {{file = "{self.path.name}", '
            f'name = "{next(iter(members))}"}}.'
        )


def is_array_file(path: Path) -> bool:
    return path.suffix.lower() in (".csv", ".mtx", ".npy", ".npz", ".mat", ".xlsx", ".gz", ".tgz")


def _lowered(table: Mapping[Any, Any]) -> dict[str, Any]:
    return {str(key).lower(): value for key, value in table.items()}


def _has_shape_for(key: str, shape: tuple[int, ...]) -> bool:
    long_sides = sum(side > 1 for side in shape)
    return long_sides == {"matrix": 2, "rhs": 1}.get(key, max(long_sides, 1))
