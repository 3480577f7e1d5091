"""The one place where a file becomes bytes, and bytes become text."""

import codecs
import os
from contextlib import suppress
from pathlib import Path

from qnewton.errors import InputError, LimitError, suggestion
from qnewton.problems.limits import MAX_FILE_BYTES

UNREADABLE = "\N{REPLACEMENT CHARACTER}"
"""Stands for a letter of an unknown code page. It is harmless in a comment or a title."""

_MOST_NEIGHBOURS = 2000  # files compared with a name that is missing
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_BINARY = {
    b"PK\x03\x04": "a zip archive or a spreadsheet. Unpack it, or if it is an array, name it .xlsx or .npz",
    b"\xd0\xcf\x11\xe0": "an old spreadsheet. Save it as .xlsx or CSV",
    b"\x1f\x8b": "compressed. Unpack it, or for an array add the suffix .gz",
    b"\x93NUMPY": "a NumPy array. Give it the suffix .npy",
}
# A file does not say which Windows code page it is in. These signs are the same in the common ones, while
# the letters differ, so any other byte past ASCII is left unreadable.
_SIGNS = b"\x91\x92\x93\x94\x96\xa0\xb2\xb3\xb5\xb7\xb9\xbc\xbd\xbe\xd7\xf7"
_CODE_PAGE = "".join(
    bytes([byte]).decode("cp1252") if byte < 128 or byte in _SIGNS else UNREADABLE for byte in range(256)
)


def read_start(path: Path, limit: int) -> bytes:
    """The whole file, or if it is over the limit, just enough of it to show that."""
    data = bytearray()
    try:
        with path.open("rb") as file:
            while len(data) <= limit and (chunk := file.read(2**20)):
                data += chunk
    except FileNotFoundError as error:
        raise InputError(f"cannot read {path}: there is no such file.{_nearest_file(path)}") from error
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read {path}: {getattr(error, 'strerror', error)}.") from error
    return bytes(data)


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    if os.path.isfile(path):  # a pipe states no size
        check_size(path, os.path.getsize(path), limit)
    data = read_start(path, limit)
    check_size(path, len(data), limit)
    return data


def check_size(path: Path, size: int, limit: int) -> None:
    if size > limit:
        raise LimitError(
            f"{path} is over the limit of {limit >> 20} MiB for such a file. Check the name, and keep large "
            "arrays in .npy or coordinate .mtx files."
        )


def read_text(path: Path, limit: int = MAX_FILE_BYTES) -> str:
    return as_text(path, read_bytes(path, limit))


def as_text(path: Path, data: bytes) -> str:
    """The text in UTF-8, UTF-16, UTF-32 or a Windows code page, with every line ended by a line feed."""
    for magic, what in _BINARY.items():
        if data.startswith(magic):
            raise InputError(f"{path} is {what}.")
    encoding = marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise InputError(
                f"{path} starts as {encoding.upper()}, but byte {error.start} is not. Save it as UTF-8."
            ) from error
        text = codecs.charmap_decode(data, "strict", _CODE_PAGE)[0]
    if "\0" in text:
        raise InputError(f"{path} holds NUL bytes, so it is not text. Save it as UTF-8 text.")
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def check_readable(path: Path, text: str) -> str:
    """`text` is a part of the file that matters, so it may hold no letter of an unknown code page."""
    if (place := text.find(UNREADABLE)) >= 0:
        raise InputError(
            f"{path} is not UTF-8, and the letters in {text[max(place - 20, 0) : place + 20]!r} depend on "
            "its code page. Save it as UTF-8."
        )
    return text


def _nearest_file(path: Path) -> str:
    with suppress(OSError):
        return suggestion(path.name, os.listdir(path.parent)[:_MOST_NEIGHBOURS])
    return ""


def marked_encoding(data: bytes) -> str | None:
    """From the byte-order mark, or from the zero bytes that ASCII has in UTF-16."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[:200:2].count(0), data[1:200:2].count(0)
    if max(even, odd) > len(data[:200]) / 4 > 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None
