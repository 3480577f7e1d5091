"""Reading problem files, equation files and JSON."""

import re
from collections.abc import Collection
from itertools import islice
from pathlib import Path
from typing import Any

from qnewton.errors import InputError
from qnewton.problems.formats.reading import is_array_file
from qnewton.problems.formats.structured import parse_json, parse_toml
from qnewton.problems.formats.text import (
    as_text,
    check_readable,
    check_size,
    marked_encoding,
    read_start,
    read_text,
)
from qnewton.problems.limits import MAX_FILE_BYTES, MAX_RECORD_BYTES, MAX_TYPED_BYTES
from qnewton.problems.tokens import IMAGINARY_UNIT

_PHC_HEADER = re.compile(r"\s*+(?:[^\n;=]*+\n\s*+)??([0-9]{1,9})(?:[^\S\n]++[0-9]++)?[^\S\n]*+\n")
_NUMBER_OR_NAME = re.compile(r"(?P<number>[0-9.]+(?:[eE][-+]?[0-9]+)?)?(?P<name>[^\W\d]\w*)?")


def read_json(path: Path) -> Any:
    return parse_json(path, read_text(path, MAX_RECORD_BYTES))


def read_problem(path: Path) -> dict[str, Any]:
    """The keys of a JSON file if it is named so or starts with a brace, and otherwise of a TOML file."""
    if is_array_file(path):
        raise InputError(
            f'{path} is an array. Name it in a problem file: kind = "linear", matrix = "{path}".'
        )
    is_json = path.suffix.lower() == ".json"
    text = read_text(path, MAX_FILE_BYTES if is_json else MAX_TYPED_BYTES)
    keys = parse_json(path, text) if is_json or text.lstrip().startswith("{") else parse_toml(path, text)
    if not isinstance(keys, dict):
        raise InputError(f'{path} must hold one object of keys, such as {{"kind": "roots", ...}}.')
    return keys


def read_equations(path: Path, names: Collection[str] = ()) -> list[str]:
    """The equations of a PHC file (their count, then each ended by ";"), or one per line.

    In a PHC file, i and I are the imaginary unit unless they are among the problem's `names`.
    """
    data = _without_appendix(read_start(path, MAX_TYPED_BYTES))
    check_size(path, len(data), MAX_TYPED_BYTES)
    text = re.sub("#.*", "", as_text(path, data))
    if header := _PHC_HEADER.match(text):
        equations = [
            _with_imaginary_unit(each, names) for each in _counted(path, int(header[1]), text[header.end() :])
        ]
    else:
        equations = _listed(path, text)
    if not equations:
        raise InputError(f"{path} holds no equations. Write one on each line.")
    return [check_readable(path, " ".join(equation.split())) for equation in equations]


def _without_appendix(data: bytes) -> bytes:
    """A PHC file up to its last counted equation. What follows need not be text, and may be cut anywhere."""
    encoding = marked_encoding(data) or "utf-8"
    errors = "surrogateescape" if encoding == "utf-8" else "replace"
    text = data.decode(encoding, errors)
    blanked = re.sub("#.*|\ufeff", lambda match: " " * len(match[0]), text.replace("\r", "\n"))
    if (header := _PHC_HEADER.match(blanked)) and (count := int(header[1])):
        for last in islice(re.compile(";").finditer(blanked, header.end()), count - 1, count):
            return text[: last.end()].encode(encoding, errors)
    return data


def _counted(path: Path, count: int, text: str) -> list[str]:
    *equations, _ = text.split(";", count)
    if len(equations) < count:
        raise InputError(f"{path} announces {count} equations, but only {len(equations)} end in ';'.")
    return equations


def _with_imaginary_unit(equation: str, names: Collection[str]) -> str:
    unit = IMAGINARY_UNIT if "j" in names else "1j"

    def spelt(match: re.Match[str]) -> str:
        if match["name"] not in ("i", "I") or match["name"] in names:
            return match[0]
        return f"{match['number']}*{unit}" if match["number"] else unit

    return _NUMBER_OR_NAME.sub(spelt, equation)


def _listed(path: Path, text: str) -> list[str]:
    """A line that ends in an operator goes on in the next."""
    joined = re.sub(r"([-+*/^=(\u2212])[^\S\n]*+\n\s*+", r"\1 ", text)
    if ";" in text and (split := re.search(r"[^;\s][^\S\n]*+\n\s*+([-+\u2212].*)", joined)):
        raise InputError(
            f"{path}: {split[1][:40]!r} may start an equation or go on with the last. End that one with ';', "
            "or put the number of equations on the first line."
        )
    return [part for part in re.split("[;\n]", joined) if part.strip()]
