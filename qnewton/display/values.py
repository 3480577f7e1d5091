"""One value of a result as text."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from qnewton.tables import Row, abridged

ROUGH_KEYS = (
    "residual",
    "normal_residual",
    "measurement_error",
    "damping",
    "step_fraction",
    "error_estimate",
)

_MOST_ENTRIES = 8
_DIGITS_OF_A_DOUBLE = 17
_UNCHECKED_DIGITS = 6  # of a value that has no error estimate


def text(value: Any, digits: int = 8) -> str:
    if isinstance(value, dict) and value.keys() == {"value", "low", "high"}:
        digits = telling_digits(value["low"], value["high"])
        return "{} in [{}, {}]".format(*(text(value[key], digits) for key in ("value", "low", "high")))
    if isinstance(value, dict):
        return _listed([f"{name} = {text(entry, digits)}" for name, entry in value.items()])
    if isinstance(value, list):
        return f"[{_listed([text(entry, digits) for entry in value])}]"
    if isinstance(value, float | complex):
        return f"{value:z.{digits}g}"
    return "none" if value is None else f"{value:,}" if type(value) is int else str(value)


def key_rows(key: str, value: Any) -> list[Row]:
    """A result's key as labelled rows, one for each entry of a list."""
    digits = 3 if key in ROUGH_KEYS else 8
    if isinstance(value, list):
        return abridged(value, lambda index, entry: (f"{key}[{index}]", text(entry, digits)))
    return [(key, text(value, digits))]


def unknown_rows(names: Sequence[str], values: Sequence[Any], errors: Sequence[Any] | None) -> list[Row]:
    """Each unknown's name, and its value with its error estimate."""

    def row(index: int, name: str) -> Row:
        return name, supported(values[index], errors[index] if errors else None)

    return abridged(names, row)


def supported(value: float | list[float], error: float | list[float] | None) -> str:
    """The value in the fewest digits that its error allows, and an error that covers that rounding too.

    A pair is a complex value.
    """
    size = max(error) if isinstance(error, list) and None not in error else error
    if not isinstance(size, int | float) or not 0 <= size < math.inf:
        return text(complex(*value) if isinstance(value, list) else value, _UNCHECKED_DIGITS)
    parts = value if isinstance(value, list) else [value]
    rounded = [_shortest_within(part, size) for part in parts]
    size += max(abs(short - part) for short, part in zip(rounded, parts))
    real, *imaginary = (repr(float(each)).removesuffix(".0") for each in rounded)
    shown = real + "".join(f"{'' if each.startswith('-') else '+'}{each}j" for each in imaginary)
    return f"{shown} ± {size:.1g}" if size else shown


def _shortest_within(value: float, error: float) -> float:
    roundings = (0.0, *(float(f"{value:.{digits}g}") for digits in range(1, _DIGITS_OF_A_DOUBLE)))
    return next((each for each in roundings if abs(each - value) <= error), value)


def interval(ends: Sequence[float]) -> str:
    return text(list(ends), telling_digits(*ends))


def telling_digits(low: float | None, high: float | None) -> int:
    """Enough significant digits to show the width of an interval."""
    if low is None or high is None or not 0 < high - low < math.inf:
        return 8
    return min(max(math.ceil(math.log10(max(-low, high) / (high - low))) + 2, 4), _DIGITS_OF_A_DOUBLE)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def cost(resources: Mapping[str, int]) -> str:
    parts = "{cx:,} CX, {rotations:,} rotations, depth {depth:,}"
    is_routed = resources.get("two_qubit_gates") is not None
    routed = "; {two_qubit_gates:,} two-qubit gates after routing" * is_routed
    return f"{counted(resources['qubits'], 'qubit')}, {(parts + routed).format(**resources)}"


def price(totals: Mapping[str, Any], with_shots: bool = False) -> str:
    """What a whole run costs: CX times shots, and how often it waits for counts."""
    shots = f"{counted(round(totals['total_shots']), 'shot')}, " * with_shots
    seconds = totals.get("qpu_seconds") if with_shots else None
    time = "" if seconds is None else f", about {seconds:,.0f} s of QPU time"
    return f"{shots}{totals['total_cx']:.2g} CX x shots in {counted(totals['total_rounds'], 'round')}{time}"


def outlook(figures: Mapping[str, Any]) -> str:
    """A device's figures. A stage has no shots, and so no time."""
    seconds = figures["qpu_seconds"]
    time = "" if seconds is None else f", about {seconds:,.1f} s of QPU time"
    return f"expected fidelity {figures['expected_fidelity']:.2g}{time}"


def _listed(entries: list[str]) -> str:
    more = len(entries) - _MOST_ENTRIES
    return ", ".join(entries) if more < 2 else f"{', '.join(entries[:_MOST_ENTRIES])} and {more:,} more"
