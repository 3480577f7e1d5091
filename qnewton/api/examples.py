"""The example problems, which are circuits/ in a clone and part of the package once it is installed."""

import tomllib
from collections.abc import Sequence
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from qnewton.errors import InputError, suggestion
from qnewton.export.writing import write_files
from qnewton.problems.inlining import anchored

_PACKAGE = Path(__file__).resolve().parents[1]


class Example(NamedTuple):
    """`files` is the problem file, and then the data files that it names. `about` is its opening comment."""

    kind: str
    about: str
    files: list[Path]


def examples() -> dict[str, Example]:
    return {path.stem: _example(path) for path in sorted(_gallery().glob("*.toml"))}


def copy_examples(names: Sequence[str], directory: Path, force: bool) -> list[Path]:
    """Copy these examples, or all of them. If a different file is in the way of one, none is copied."""
    known = examples()
    chosen = [Path(name).name.removesuffix(".toml") for name in names] or list(known)
    for name in chosen:
        if name not in known:
            raise InputError(
                f"there is no example {name!r}.{suggestion(name, known)} qnewton examples lists them."
            )
    files = {
        directory / file.relative_to(_gallery()): file.read_bytes()
        for name in chosen
        for file in known[name].files
    }
    new = {path: data for path, data in files.items() if not _holds(path, data)}
    if not force and (taken := [str(path) for path in new if path.exists()]):
        raise InputError(
            f"nothing was copied, since that would replace {', '.join(taken)}. Choose another directory with "
            "-o, or add --force."
        )
    write_files(new)
    return list(files)


def _gallery() -> Path:
    installed = _PACKAGE / "gallery"
    return installed if installed.is_dir() else _PACKAGE.parent / "circuits"


def _example(path: Path) -> Example:
    text = path.read_text(encoding="utf-8")
    comment = takewhile(lambda line: line.startswith("#"), text.splitlines())
    keys = anchored(tomllib.loads(text), path.parent)
    data = [value for value in keys.values() if isinstance(value, Path)]
    return Example(keys["kind"], " ".join(line.lstrip("# ") for line in comment), [path, *data])


def _holds(path: Path, data: bytes) -> bool:
    try:
        return path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}. Choose another directory.") from error
