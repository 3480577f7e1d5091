"""Problems as they are typed on the command line, checked before Qiskit is loaded."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from qnewton.backends.names import is_device
from qnewton.backends.options import split_options
from qnewton.errors import InputError, suggestion

if TYPE_CHECKING:
    from qnewton.runs.loading import Loaded, ProblemLike

_ASSIGNMENT = re.compile(r"([^\W\d][\d_]*)=-?[\d.]+")
_NUMBER = re.compile(r"-?[0-9]{1,99}(?:\.[0-9]{0,99})?(?:[eE][-+]?[0-9]{1,2})?")


def checked(problem: ProblemLike, options: Mapping[str, Any]) -> tuple[Loaded, dict[str, Any]]:
    """The problem with its settings, and the options that are left. Bad input is refused here, quickly."""
    from qnewton.runs.loading import preload
    from qnewton.runs.screening import refuse_poles

    loaded, rest = preload(problem, options)
    split_options(rest)
    is_device(rest.get("backend", "aer"))
    refuse_poles(loaded.problem)
    return loaded, rest


def file_or_typed(arguments: Sequence[str], options: dict[str, Any]) -> ProblemLike:
    """The problem file that the one argument names, or else the problem that the arguments spell out.

    It takes --start, --domain and --file out of `options`.
    """
    start, domain, file = (options.pop(key) for key in ("start", "domain", "file"))
    names_a_file = len(typed := expressions(arguments)) == 1 and typed[0].lower().endswith((".toml", ".json"))
    if names_a_file and (start or domain or file):
        raise InputError(f"--start, --domain and --file go with typed equations. Put them in {typed[0]}.")
    if start or file:
        return typed_system(typed, file, start, domain, options["let"])
    if typed and not names_a_file and (domain or (options["points"] and not Path(typed[0]).exists())):
        return typed_roots(typed, domain)
    if len(typed) != 1 or (re.search(r"[=^]", typed[0]) and not Path(typed[0]).exists()):
        raise InputError(
            "give one problem file, or equations with --start x=0.5, or a function with --domain x=-1:1"
            + (f"; got {', '.join(map(repr, typed))}." if typed else ".")
        )
    return typed[0]


def typed_system(
    equations: Sequence[str],
    file: str | Path | None,
    start: Sequence[str],
    domain: Sequence[str],
    let: Mapping[str, Any] | None,
) -> dict[str, Any]:
    from qnewton.problems.files import read_equations

    if bool(equations) == bool(file):
        raise InputError("give the equations either as arguments or with --file.")
    if not start:
        raise InputError("give each unknown a start, as in --start x=0.5.")
    values = start_values(start, equations)
    return {
        "kind": "system",
        "equations": read_equations(Path(file), [*values, *(let or ())]) if file else equations,
        "start": values,
        "domain": domain_bounds(domain),
    }


def typed_roots(function: Sequence[str], domain: Sequence[str]) -> dict[str, Any]:
    if len(function) > 1:
        raise InputError(
            "a root question takes one expression. Put it in quotes, and repeat --domain for each unknown."
        )
    return {"kind": "roots", "function": function[0], "domain": domain_bounds(domain)}


def expressions(arguments: Sequence[str]) -> list[str]:
    """Arguments that may start with a minus, but not with a misspelt option."""
    context = click.get_current_context()
    for argument in arguments:
        if re.match("--[a-z]", argument):
            name = argument.partition("=")[0]
            flags = [flag for each in context.command.params for flag in each.opts if flag.startswith("--")]
            raise click.UsageError(f"No such option {name!r}.{suggestion(name, flags)}", context)
    return list(arguments)


def start_values(entries: Sequence[str], equations: Sequence[str]) -> dict[str, float | str]:
    """In `--start x=1 y=2`, the second is taken for an equation, so that slip is named."""
    from qnewton.problems.names import Unknowns

    start = {name: value for name, (value,) in _assignments("--start", entries, "x=0.5").items()}
    for stray in filter(None, map(_ASSIGNMENT.fullmatch, equations)):
        if not Unknowns(start).find(stray[1]):
            raise InputError(f"{stray[1]} has no start. Give each its own option, as in --start {stray[0]}.")
    return start


def domain_bounds(entries: Sequence[str]) -> dict[str, list[float | str]] | None:
    return _assignments("--domain", entries, "x=-1:1") or None


def let_values(entries: Sequence[str]) -> dict[str, float | str] | None:
    return {name: value for name, (value,) in _assignments("--let", entries, "g=9.81").items()} or None


def _assignments(option: str, entries: Sequence[str], example: str) -> dict[str, list[float | str]]:
    table: dict[str, list[float | str]] = {}
    for entry in entries:
        name, equals, text = (part.strip() for part in entry.partition("="))
        if not equals or text.count(":") != example.count(":") or "=" in text:
            raise InputError(f"write {option} as in {example}, once for each name; got {entry!r}.")
        if name in table:
            raise InputError(f"{option} gives {name} twice. Keep one.")
        # Anything but a plain number stays text, since it may be complex or use the names of --let.
        table[name] = [float(part) if _NUMBER.fullmatch(part) else part for part in text.split(":")]
    return table
