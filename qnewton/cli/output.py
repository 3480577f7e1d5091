"""Printing results and errors, and the exit code of each."""

from __future__ import annotations

import json
import shutil
import sys
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, NoReturn

import click

from qnewton.errors import BackendError, QNewtonError, inert
from qnewton.kinds import report_of
from qnewton.tables import Report

if TYPE_CHECKING:
    from qnewton.runs.result import Result

_BAD_INPUT, _NO_ANSWER, _BACKEND_FAILURE = 2, 3, 4


def terminal_width() -> int | None:
    """None if the output is piped."""
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else None


def show(report: Report) -> None:
    echo(report.text(terminal_width()))


def echo(text: str) -> None:
    """A pipe gets UTF-8 whatever the locale, and a terminal an escape for any character that it lacks."""
    encoding = sys.stdout.encoding if sys.stdout.isatty() else "utf-8"
    data = text.encode(encoding, "backslashreplace")
    click.echo(data.decode(encoding) if sys.stdout.isatty() else data)


def show_data(data: Mapping[str, Any], report: Callable[[Mapping[str, Any]], Report], as_json: bool) -> None:
    if as_json:
        click.echo(json.dumps(dict(data), indent=2))
    else:
        show(report(data))


def finish(result: Result, as_json: bool, plot: str | None = None) -> NoReturn:
    """The result is printed before it is plotted, so that a failure there loses nothing."""
    warn(result.get("warnings", ()))
    show_data(result, report_of, as_json)
    if as_json and not result["answered"]:
        click.echo(inert(result["message"]), err=True)
    if plot is not None:
        result.plot(plot)
    raise SystemExit(exit_code(result))


def exit_code(result: Mapping[str, Any]) -> int:
    return 0 if result["answered"] or result.get("dry_run") else _NO_ANSWER


def warn(warnings: Iterable[str], prefix: str = "") -> None:
    for warning in dict.fromkeys(warnings):
        click.echo(f"Warning: {inert(prefix + warning)}", err=True)


def complain(error: QNewtonError, prefix: str = "") -> int:
    click.echo(f"Error: {inert(prefix)}{error}", err=True)
    return _BACKEND_FAILURE if isinstance(error, BackendError) else _BAD_INPUT
