"""Every kind by name, and the way from a problem's keys to its kind."""

from __future__ import annotations

from collections.abc import Mapping
from reprlib import repr as brief
from typing import TYPE_CHECKING, Any, TypeVar

from qnewton.display.results import result_report
from qnewton.errors import InputError, suggestion
from qnewton.kinds._kind import Kind
from qnewton.tables import Report

if TYPE_CHECKING:
    from qnewton.problems.kinds.base import Problem

KINDS: dict[str, Kind[Any]] = {}

_KindClass = TypeVar("_KindClass", bound=type[Kind[Any]])


def register(kind: _KindClass) -> _KindClass:
    KINDS[kind.name] = kind()
    return kind


def kind_of(problem: Problem) -> Kind[Any]:
    return KINDS[problem.kind]


def make_problem(keys: Mapping[str, Any]) -> Problem:
    """The checked problem that these keys describe."""
    from qnewton.problems.kinds.making import standard_keys

    given = standard_keys(keys)
    kind = _named_kind(given)
    _check_keys(kind, given)
    return kind.problem(given)


def report_of(result: Mapping[str, Any]) -> Report:
    """A result as tables. One of a kind that is not registered here is laid out plainly."""
    kind = KINDS.get(result["kind"])
    return result_report(result, kind.tables if kind else None)


def _named_kind(given: Mapping[str, Any]) -> Kind[Any]:
    name = given.get("kind")
    if isinstance(name, str) and name.strip().lower() in KINDS:
        return KINDS[name.strip().lower()]
    if name is None:
        fitting = [kind.name for kind in KINDS.values() if given.keys() >= {*kind.problem_type().required}]
        found = f"it has none.{suggestion(fitting[0], fitting) if fitting else ''}"
    else:
        found = f"it has {brief(name)}.{suggestion(name, KINDS) if isinstance(name, str) else ''}"
    raise InputError(f"a problem needs kind = one of {', '.join(KINDS)}; {found}")


def _check_keys(kind: Kind[Any], given: Mapping[str, Any]) -> None:
    from qnewton.problems.kinds.base import WARNINGS_KEY

    problem_type = kind.problem_type()
    known = [*dict.fromkeys([*problem_type.keys(), *(setting.name for setting in kind.settings)])]
    for key in given:
        if key not in (*known, WARNINGS_KEY):
            owners = [other.name for other in KINDS.values() if other.takes(key)]
            hint = f" That belongs to {', '.join(owners)} problems." if owners else suggestion(key, known)
            raise InputError(f"a {kind.name} problem has no key {key!r}.{hint} It takes {', '.join(known)}.")
    if missing := [key for key in problem_type.required if key not in given]:
        tables = [key for key, value in given.items() if isinstance(value, Mapping) and missing[0] in value]
        hint = f" In TOML, move {missing[0]} above [{tables[0]}]." if tables else ""
        raise InputError(f"a {kind.name} problem needs {' and '.join(missing)}.{hint}")
