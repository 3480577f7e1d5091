"""Matching counts that were measured elsewhere to the circuits of a manifest."""

import re
from collections.abc import Mapping, Sequence
from numbers import Integral
from typing import Any

import numpy as np

from qnewton.algorithms.experiment import Outcome
from qnewton.errors import InputError


def match_counts(circuits: Sequence[Mapping[str, Any]], counts: object) -> list[Outcome]:
    """`counts` maps each circuit's name or file to its counts, or lists them in order.

    For a single circuit, its bare counts will do.
    """
    names = ", ".join(circuit["name"] for circuit in circuits)
    if isinstance(counts, Mapping) and not any(isinstance(each, Mapping) for each in counts.values()):
        counts = [counts]
    if isinstance(counts, Mapping):
        if strangers := counts.keys() - {circuit[key] for circuit in circuits for key in ("name", "file")}:
            raise InputError(f"the counts name a circuit {strangers.pop()!r}, but the manifest has {names}.")
        counts = [
            counts[key] for circuit in circuits for key in {circuit["name"], circuit["file"]} & counts.keys()
        ]
    if not isinstance(counts, list | tuple) or len(counts) != len(circuits):
        raise InputError(
            f'give counts for each circuit ({names}), as in {{"{circuits[0]["name"]}": {{"010": 17}}}}.'
        )
    return [_outcome(circuit, each) for circuit, each in zip(circuits, counts)]


def _outcome(circuit: Mapping[str, Any], counts: object) -> Outcome:
    name, width = circuit["name"], len(circuit["measured_qubits"])
    if not isinstance(counts, Mapping):
        raise InputError(f'the counts of {name} must map bit strings to numbers, as in {{"010": 17}}.')
    for bits, tally in counts.items():
        if not isinstance(bits, str) or not re.fullmatch(f"[01]{{{width}}}", bits):
            raise InputError(f"{name} measures {width} bits, so {bits!r} is not one of its results.")
        if isinstance(tally, bool) or not isinstance(tally, Integral) or not 0 <= int(tally) < 2**62:
            raise InputError(f"the count of {bits} in {name} must be a whole number of shots, not {tally!r}.")
    # Only whether the highest flags are all zero matters, so results are capped to fit 64 bits.
    seen = sorted((min(int(bits, 2), 2**62), int(tally)) for bits, tally in counts.items() if tally)
    if not seen:
        raise InputError(f"the counts of {name} hold no shots.")
    results, tallies = np.array(seen, dtype=np.int64).T
    return Outcome(circuit["notes"], results, tallies)
