"""A result as tables: what was understood, the answer, how it was reached, and what the run cost."""

from collections.abc import Callable, Iterator, Mapping
from textwrap import shorten
from typing import Any

from qnewton.display.values import ROUGH_KEYS, cost, counted, key_rows, outlook, price, text
from qnewton.records import Plain
from qnewton.tables import Report, Row, Table, abridged

_SHOWN_ELSEWHERE = {
    *("kind", "answered", "message", "understood", "converged", "classical_evaluations", "dry_run"),
    *("backend", "circuits", "shots", "total_shots", "seed", "resources", "classical", "warnings"),
    *("total_cx", "total_rounds", "sampling", "function_samples", "forecast"),
    *("expected_fidelity", "qpu_seconds", "record"),
}
_LONGEST_EXPRESSION = 300


def answer_keys(result: Mapping[str, Any]) -> Plain:
    """The keys that belong to the result's kind, without those that describe the run."""
    return {key: value for key, value in result.items() if key not in _SHOWN_ELSEWHERE}


def result_report(result: Mapping[str, Any], layout: Callable[[Plain], Iterator[Table]] | None) -> Report:
    """`layout` takes out the keys that it lays out itself. The rest go by their shape, so none is lost."""
    keys, is_dry = answer_keys(result), result.get("dry_run")
    own = list(layout(keys)) if layout and not is_dry else []
    history = _history(keys.pop("history", []))
    rest = [row for key, value in keys.items() for row in key_rows(key, value)]
    if own and not own[-1].header:
        rest = [*own.pop().rows, *rest]
    tables = [
        Table(list(_understood(result))),
        *own,
        Table(rest),
        history,
        Table(list(_run(result)), quiet=True),
    ]
    style = "bold" if is_dry else "bold green" if result["answered"] else "bold yellow"
    return Report(result["message"], tables, style)


def _understood(result: Mapping[str, Any]) -> Iterator[Row]:
    def short(expression: str) -> str:
        return shorten(expression, _LONGEST_EXPRESSION, placeholder=" ...")

    for key, value in result.get("understood", {}).items():
        if isinstance(value, dict):
            yield from abridged(
                [*value.items()], lambda _, pair: ("derivative", f"{pair[0]}' = {short(pair[1])}")
            )
        elif isinstance(value, list):
            label = "path {}" if key == "paths" else "equation"
            labelled = [(label.format(index), each) for index, each in enumerate(value)]
            yield from abridged(labelled, lambda _, pair: (pair[0], f"{short(pair[1])} = 0"))
        else:
            yield key, short(value)


def _history(history: list[Plain]) -> Table:
    """A single row would only repeat the answer."""
    if len(history) < 2:
        return Table([])
    is_damped = any(row.get("step_fraction", 1) != 1 for row in history)
    hidden = ("point",) if is_damped else ("point", "step_fraction")
    columns = [key for key in dict.fromkeys(key for row in history for key in row) if key not in hidden]

    def row(_: int, each: Plain) -> Row:
        return [text(each.get(key, ""), 3 if key in ROUGH_KEYS else 5) for key in columns]

    return Table(abridged(history, row), columns)


def _run(result: Mapping[str, Any]) -> Iterator[Row]:
    count = result["circuits"]
    where = "measured elsewhere" if result["backend"] == "external" else f"on {result['backend']}"
    seed = "" if result["seed"] is None else f", seed {result['seed']}"
    yield (
        "would run" if result.get("dry_run") else "run",
        f"{counted(count, 'circuit')} {where}, {counted(result['total_shots'], 'shot')}{seed}",
    )
    if count and "total_cx" in result and not result.get("dry_run"):
        yield "price", price(result)
    if result.get("forecast"):
        yield "forecast", price(result["forecast"], with_shots=True)
        yield "", f"from {result['forecast']['basis']}"
    if result.get("sampling") == "probabilities":
        yield "sampling", "some shots were drawn from Aer's final probabilities"
    if count:
        yield "largest" if count > 1 else "circuit", cost(result["resources"])
    if count and "qpu_seconds" in result:
        yield "device", outlook(result)
    elif "expected_fidelity" in result:
        yield "backend", outlook({**result, "qpu_seconds": None})
    if "record" in result:
        yield "record", result["record"]
    for number, task in enumerate(result["classical"]):
        yield "" if number else "classical", task
    if result.get("function_samples"):
        yield "", f"computed {counted(result['function_samples'], 'value')} of f to fit it"
