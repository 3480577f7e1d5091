"""The lock that lets only one process at a time drive a record."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from qnewton.errors import InputError


class BusyError(InputError):
    """Another process holds the record."""


@contextmanager
def locked(record: Path, patience: float = 2.0) -> Iterator[None]:
    """The operating system holds it, so it works between threads, and a killed process gives it up."""
    path = record.resolve()
    lock_file, is_new_directory = path.with_name(f".{path.name}.lock"), not path.parent.exists()
    lock = FileLock(lock_file, timeout=patience)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except Timeout:
        raise BusyError(
            f"another process is driving {record}. Wait for it or stop it; status works meanwhile."
        ) from None
    except (OSError, NotImplementedError) as error:
        raise InputError(
            f"cannot write beside {record} ({error}). Choose a place on a local disk."
        ) from error
    try:
        yield
    finally:
        lock.release()
        if not path.exists():  # a run that was refused leaves nothing behind
            with suppress(OSError):
                lock_file.unlink(missing_ok=True)
                if is_new_directory:
                    path.parent.rmdir()
