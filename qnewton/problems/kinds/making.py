"""From the keys of a problem file to a checked problem."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from qnewton.errors import InputError, LimitError
from qnewton.problems.definitions import defining
from qnewton.problems.formats.structured import without_repeats
from qnewton.problems.inlining import ARRAY_KEYS, inlined
from qnewton.problems.kinds.base import WARNINGS_KEY, Problem
from qnewton.problems.kinds.fields import as_items, as_number, as_plain, as_table
from qnewton.problems.limits import MAX_EQUATIONS, MAX_TOTAL_LENGTH
from qnewton.problems.names import Unknowns
from qnewton.problems.parser import parse
from qnewton.problems.settings import Setting


def checked_problem(
    problem_type: type[Problem], settings: Sequence[Setting], given: Mapping[str, Any]
) -> Problem:
    """`given` holds standard keys, all of which this kind takes."""
    names = as_plain(given.get("let", {}))
    with defining(_let_texts(names)) as definitions:
        problem = _problem(problem_type, settings, given)
        if names:
            parse("0", (), imaginary=True)  # reads the table even if this problem has no expression
            definitions.check_all_readable()
    return problem


def _problem(problem_type: type[Problem], settings: Sequence[Setting], given: Mapping[str, Any]) -> Problem:
    arrays, doubts = inlined(given)
    source = {key: arrays[key] if key in arrays else as_plain(value) for key, value in given.items()}
    source["kind"] = problem_type.kind
    earlier = as_items(WARNINGS_KEY, source[WARNINGS_KEY]) if WARNINGS_KEY in source else []
    if warnings := tuple(dict.fromkeys([*map(str, earlier), *doubts])):
        source[WARNINGS_KEY] = list(warnings)
    try:
        return _read(problem_type, settings, source, warnings)
    except InputError as error:
        if not warnings:
            raise
        # A header or an index that was read as numbers may be the cause.
        raise type(error)("\n".join([error.args[0], *(f"Note that {each}" for each in warnings)])) from None


def _read(
    problem_type: type[Problem],
    settings: Sequence[Setting],
    source: dict[str, Any],
    warnings: tuple[str, ...],
) -> Problem:
    contents = (*problem_type.required, *problem_type.optional)
    typed = [key for key in contents if key in source and key not in ARRAY_KEYS]
    for key in typed:
        _check_size(key, source[key])
    _spell_names_alike(source, typed)
    source |= {each.name: _checked(each, source) for each in settings if each.name in source}
    chosen = {each.name: source.get(each.name, each.default) for each in settings}
    fields = problem_type.read(source)
    fields["warnings"] = (*warnings, *_misplaced_settings(source, chosen), *fields.get("warnings", ()))
    return problem_type(source=source, setting_names=tuple(chosen), **fields, **chosen)


def overridden(keys: Mapping[str, Any], settings: Mapping[str, Any]) -> dict[str, Any]:
    """Each setting replaces the key of its name, except that the names of `let` join the problem's own."""
    merged = {**keys, **standard_keys(settings)}
    if isinstance(own := keys.get("let"), Mapping) and isinstance(merged["let"], Mapping):
        spelling = Unknowns(own := as_plain(own))
        merged["let"] = own | {
            spelling.find(name) or name: each for name, each in as_plain(merged["let"]).items()
        }
    return merged


def standard_keys(keys: Mapping[str, Any]) -> dict[str, Any]:
    """Grid-Qubits is grid_qubits, and a key set to None is absent. Names inside tables are left alone."""
    given = ((key, value) for key, value in keys.items() if value is not None)
    return without_repeats((re.sub("[- ]", "_", str(key).strip().lower()), value) for key, value in given)


def _let_texts(table: object) -> dict[str, str]:
    if table == {}:
        return {}
    _check_size("let", table)
    if isinstance(table, dict) and (calls := [name for name in table if "(" in name]):
        name = calls[0].partition("(")[0]
        raise InputError(
            f"let names expressions, not functions such as {calls[0]}. Define and use {name} alone."
        )

    def as_text(what: str, value: object) -> str:
        return value if isinstance(value, str) else repr(as_number(f"{what}, unless it is text,", value))

    return as_table({"let": table}, "let", as_text, "g = 9.81")


def _misplaced_settings(source: dict[str, Any], settings: Iterable[str]) -> Iterator[str]:
    """In TOML, a setting that is written below [let] becomes one of its names, and would have no effect."""
    for name in (name for name in settings if name in source.get("let", ())):
        if name not in repr(list((source | {"let": list(source["let"].values())}).values())):
            yield f"{name} is a name in let that nothing uses. If it is the setting, move it above [let]."


def _check_size(key: str, value: object) -> None:
    """Bounds the equations and unknowns of any kind, before one is parsed."""
    items = list(value.values()) if isinstance(value, dict) else value if isinstance(value, list) else []
    texts = [item for item in items if isinstance(item, str)]
    if len(items if isinstance(value, dict) else texts) > MAX_EQUATIONS:
        raise LimitError(
            f"{key} has {len(items):,} entries, over the limit of {MAX_EQUATIONS:,} equations or unknowns. "
            'Solve it in parts, or as kind = "linear" if it is linear.'
        )
    if sum(map(len, texts)) > MAX_TOTAL_LENGTH:
        raise LimitError(
            f"{key} is over the limit of {MAX_TOTAL_LENGTH:,} characters in all. Factor the expressions, or "
            "solve it in parts."
        )


def _spell_names_alike(source: dict[str, Any], keys: list[str]) -> None:
    """Every table takes the first one's spelling of each unknown."""
    tables = [key for key in keys if isinstance(source[key], dict)]
    for key in tables[1:]:
        first = Unknowns(source[tables[0]])
        source[key] = without_repeats((first.find(name) or name, item) for name, item in source[key].items())


def _checked(setting: Setting, source: Mapping[str, Any]) -> Any:
    """Choices can differ from kind to kind, so an error about one names the kind."""
    subject = f"the {setting.name} of a {source['kind']} problem" if setting.rule.choices else ""
    value = source[setting.name]
    if isinstance(value, str) and setting.rule.type in (int, float) and "let" in source:  # as in time = "3*T"
        value = as_number(setting.name, value)
    return setting.check(value, subject)
