"""Counts that were measured elsewhere, in any of Qiskit's forms, as the outcomes of circuits."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from numbers import Integral
from reprlib import repr as brief
from typing import Any

import numpy as np
from qiskit.primitives import BitArray, DataBin, PrimitiveResult, PubResult
from qiskit.result import Result

from qnewton.algorithms.experiment import Outcome
from qnewton.errors import InputError, suggestion
from qnewton.export.manifest import CircuitDescription
from qnewton.records import Plain

# Results and tallies are 64-bit integers. Bits above these are flags, and matter only as all zero or not.
_LARGEST = 2**62


def match_counts(circuits: Sequence[CircuitDescription], counts: object) -> list[Outcome]:
    """`counts` maps each circuit's name or file to its counts, or lists them in order, as a result does.

    For a single circuit, its bare counts will do.
    """
    names = [circuit.name for circuit in circuits]
    counts = _unwrapped(counts)
    if isinstance(counts, Mapping) and any(_is_counts(_only(each)) for each in counts.values()):
        counts = _in_order(circuits, counts)
    elif _is_counts(counts):
        counts = [counts]
    if not isinstance(counts, list | tuple) or len(counts) != len(circuits):
        raise InputError(
            f"give counts for each circuit ({', '.join(names)}): a sampler's result, or a mapping as in "
            f'{{"{names[0]}": {{"010": 17}}}}.'
        )
    return [
        outcome_of(circuit.name, circuit.notes or {}, len(circuit.measured_qubits or ()), _only(each))
        for circuit, each in zip(circuits, counts)
    ]


def outcome_of(name: str, notes: Plain, width: int, counts: Any) -> Outcome:
    """From a table of results, a list of shots or a sampler's data, for a circuit of `width` bits."""
    seen: dict[int, int] = {}
    for key, tally in _table(name, counts).items():
        result = _result(key, width)
        if result is None:
            raise InputError(
                f"{name} measures {width} bits, so {brief(key)} is not one of its results. Run the circuit "
                "that this manifest describes, and add no measurements to it."
            )
        if result in seen:
            raise InputError(f"the counts of {name} give the result {key} twice. Keep one, or add them up.")
        if not _is_tally(tally):
            raise InputError(
                f"the count of {key} in {name} must be a whole number of shots, not {brief(tally)}."
            )
        seen[result] = int(tally)
    if not 0 < sum(seen.values()) < _LARGEST:
        raise InputError(f"the counts of {name} hold {'too many' if any(seen.values()) else 'no'} shots.")
    pairs = sorted((min(result, _LARGEST), tally) for result, tally in seen.items() if tally)
    results, tallies = np.array(pairs, dtype=np.int64).T
    return Outcome(notes, results, tallies)


def _unwrapped(counts: object) -> object:
    """A whole job's result as the list of its circuits' counts."""
    if isinstance(counts, Result):
        return [counts.get_counts(position) for position in range(len(counts.results))]
    return list(counts) if isinstance(counts, PrimitiveResult) else counts


def _only(counts: object) -> object:
    """The counts in the result of a job that ran one circuit."""
    listed = _unwrapped(counts)
    return listed[0] if listed is not counts and isinstance(listed, list) and len(listed) == 1 else counts


def _is_counts(value: object) -> bool:
    is_shot_list = (
        isinstance(value, list | tuple) and bool(value) and all(isinstance(each, str) for each in value)
    )
    return is_shot_list or isinstance(value, Mapping | BitArray | DataBin | PubResult)


def _table(name: str, counts: Any) -> Mapping[Any, Any]:
    if not _is_counts(counts):
        raise InputError(f'the counts of {name} must map bit strings to numbers, as in {{"010": 17}}.')
    if isinstance(counts, PubResult):
        counts = counts.data
    if isinstance(counts, DataBin):
        registers = list(counts.values())
        if len(registers) != 1 or not isinstance(registers[0], BitArray):
            raise InputError(
                f"the result of {name} must hold one register of bits, not {', '.join(counts) or 'none'}. "
                "Run the circuit with a sampler, and add no measurements to it."
            )
        [counts] = registers
    if isinstance(counts, BitArray):
        return counts.get_counts()
    return counts if isinstance(counts, Mapping) else Counter(counts)


def _in_order(circuits: Sequence[CircuitDescription], counts: Mapping[Any, Any]) -> list[Any]:
    names = [circuit.name for circuit in circuits]
    places = {key.lower(): place for place, each in enumerate(circuits) for key in (each.file, each.name)}
    found: dict[int, Any] = {}
    for name, each in counts.items():
        place = places.get(str(name).strip().lower())
        if place is None:
            raise InputError(
                f"the counts name a circuit {brief(name)}, but the manifest has {', '.join(names)}."
                f"{suggestion(name, names)}"
            )
        if place in found:
            raise InputError(f"the counts give the circuit {names[place]} twice. Keep one, or add them up.")
        found[place] = each
    return [found[place] for place in sorted(found)]


def _is_tally(value: Any) -> bool:
    is_whole = isinstance(value, Integral) or (isinstance(value, float) and value.is_integer())
    return is_whole and not isinstance(value, bool) and 0 <= int(value) < _LARGEST


def _result(key: object, width: int) -> int | None:
    """From all the bits, with any spaces between registers, or from 0x1f, 0b101 or an integer."""
    if isinstance(key, Integral) and not isinstance(key, bool):
        key = hex(int(key))
    text = re.sub("[ _]", "", key.lower()) if isinstance(key, str) else ""
    if re.fullmatch("0x[0-9a-f]+|0b[01]+", text):
        return None if int(text, 0) >> width else int(text, 0)
    return int(text, 2) if re.fullmatch(f"[01]{{{width}}}", text) else None
