"""Compressed files and archives, unpacked in memory and only up to a limit."""

import gzip
import io
import tarfile
import zipfile
import zlib
from pathlib import Path, PurePosixPath

from qnewton.errors import InputError, LimitError
from qnewton.problems.formats.text import read_bytes
from qnewton.problems.limits import MAX_ARCHIVE_BYTES, MAX_MEMBERS

_DAMAGE = (OSError, EOFError, ValueError, RuntimeError, OverflowError, zlib.error, zipfile.BadZipFile)


def too_large_unpacked(path: Path, limit: int) -> LimitError:
    return LimitError(
        f"unpacked, {path} is over the limit of {limit >> 20} MiB for such a file. Save only the array that "
        "you need, in a sparse form if most of it is zero."
    )


def damaged(path: Path, what: str) -> InputError:
    return InputError(f"{path} is damaged, or is no {what}. Save or download it again.")


def read_gzip(path: Path, limit: int) -> bytes:
    packed = read_bytes(path, limit)
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(packed)) as file:
            data = file.read(limit + 1)
    except _DAMAGE as error:
        raise damaged(path, "gzip file") from error
    if len(data) > limit:
        raise too_large_unpacked(path, limit)
    return data


def read_tar(path: Path, suffix: str) -> dict[str, bytes]:
    """The plain files with this suffix in a .tar.gz archive, by their stems."""
    data, files = read_gzip(path, MAX_ARCHIVE_BYTES), {}
    try:
        with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
            for count, member in enumerate(archive, 1):
                _check_members(path, count)
                name = PurePosixPath(member.name)
                # A sparse member states a size that the archive does not hold. macOS adds files named ._*.
                if (
                    not member.isreg()
                    or member.issparse()
                    or name.suffix.lower() != suffix
                    or name.name[0] == "."
                ):
                    continue
                if name.stem in files:
                    raise InputError(
                        f"{path} holds two files called {name.name}. Unpack the one that you need."
                    )
                files[name.stem] = data[member.offset_data : member.offset_data + member.size]
    except InputError:
        raise
    except (*_DAMAGE, tarfile.TarError) as error:
        raise damaged(path, "tar archive") from error
    return files


def read_zip(path: Path, data: bytes, limit: int, what: str) -> dict[str, bytes]:
    """Every file of a zip archive. Python unpacks a deflated member only up to the size that it states."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            _check_members(path, len(members))
            if sum(member.file_size for member in members) > limit:
                raise too_large_unpacked(path, limit)
            if any(
                member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members
            ):
                raise damaged(path, what)
            return {member.filename: archive.open(member).read(member.file_size + 1) for member in members}
    except InputError:
        raise
    except _DAMAGE as error:
        raise damaged(path, what) from error


def _check_members(path: Path, count: int) -> None:
    if count > MAX_MEMBERS:
        raise LimitError(
            f"{path} holds over the limit of {MAX_MEMBERS:,} files. Keep only those that you need."
        )
