"""Keeping tokens out of errors, warnings and logs, even where a server echoes them back."""

import logging
import re
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from email.utils import parsedate_to_datetime
from typing import Any
from urllib.parse import quote_plus

from qnewton.errors import BackendError, QNewtonError

_HIDDEN = "[hidden]"
_ACCESS_TOKEN = re.compile(r"eyJ[\w-]+\.[\w-]+\.[\w-]*|(?<=Bearer )\S+|(?<=apikey[ =])\S+")

_log = logging.getLogger("qnewton")


class ServiceError(BackendError):
    """`status` is the HTTP status behind the failure, and `retry_after` the seconds that it asks to wait."""

    status: int | None = None
    retry_after: float | None = None


class Secrets:
    def __init__(self) -> None:
        self._tokens: set[str] = set()
        self._warned: set[str] = set()

    def add(self, token: object) -> None:
        if token:
            self._tokens |= {str(token), quote_plus(str(token)), repr(token).strip("'")}

    def hide(self, text: str) -> str:
        for token in sorted(self._tokens, key=len, reverse=True):
            text = text.replace(token, _HIDDEN)
        return _ACCESS_TOKEN.sub(_HIDDEN, text)

    @contextmanager
    def guard(self, doing: str, source: str = "IBM Quantum") -> Iterator[None]:
        """Every call to the client goes inside this. Whatever it raises becomes a `ServiceError`."""
        make_record = logging.getLogRecordFactory()

        def make_clean_record(*arguments: Any, **keywords: Any) -> logging.LogRecord:
            record = make_record(*arguments, **keywords)
            record.msg, record.args, record.exc_info = self.hide(record.getMessage()), None, None
            return record

        logging.setLogRecordFactory(make_clean_record)
        try:
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always", UserWarning)  # such as a quota that has run out
                yield
        except QNewtonError:
            raise
        except Exception as error:  # the client raises its own errors, Qiskit's, those of requests and more
            raise self._failure(doing, error) from None
        finally:
            logging.setLogRecordFactory(make_record)
            for warning in caught:
                text = self.hide(str(warning.message))
                if issubclass(warning.category, UserWarning) and text not in self._warned:
                    self._warned.add(text)
                    _log.warning("%s: %s", source, text)

    def _failure(self, doing: str, error: BaseException) -> ServiceError:
        # The client blames the token for any failure to log in, so the cause is worth showing.
        cause = error.__cause__ or error.__context__
        text = str(getattr(error, "message", None) or error)
        if cause is not None and str(cause).strip("'") not in text:
            text += f" ({cause})"
        failure = ServiceError(f"could not {doing}: {self.hide(text)[:600].rstrip('. ')}.")
        if (response := _response_behind(error)) is not None:
            failure.status = response.status_code
            failure.retry_after = _seconds(response.headers.get("Retry-After"))
        return failure


def _response_behind(error: BaseException | None) -> Any:
    """The client wraps the HTTP error in two of its own."""
    while error is not None:
        if hasattr(response := getattr(error, "response", None), "headers"):
            return response
        error = error.__cause__ or error.__context__
    return None


def _seconds(retry_after: str | None) -> float | None:
    """The header holds a number of seconds, or a date."""
    if retry_after is None:
        return None
    if re.fullmatch(r"\d{1,9}(\.\d*)?", retry_after.strip()):
        return float(retry_after)
    with suppress(ValueError):
        return max(parsedate_to_datetime(retry_after).timestamp() - time.time(), 0.0)
    return None
