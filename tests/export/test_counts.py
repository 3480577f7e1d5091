import json
from types import SimpleNamespace

import numpy as np
import pytest
from qiskit.result import Counts

from qnewton import InputError
from qnewton.export.counts import match_counts
from qnewton.problems.files import read_json

LOW, HIGH = (
    SimpleNamespace(name=n, file=f"{n}.qasm", measured_qubits=[0, 1, 2], notes={}) for n in ("low", "high")
)
COUNTS = Counts({"0x1": 2, "0x6": 1}, creg_sizes=[["a", 1], ["b", 2]], memory_slots=3)


def tallies(tmp_path, circuits, text):
    (tmp_path / "counts").write_text(text)
    outcomes = match_counts(circuits, read_json(tmp_path / "counts"))
    return [dict(zip(outcome.results.tolist(), outcome.tallies.tolist())) for outcome in outcomes]


@pytest.mark.parametrize(
    "text",
    [
        json.dumps(COUNTS),
        str(COUNTS),
        f"Counts({COUNTS})",
        str([COUNTS]),
        str(COUNTS.hex_outcomes()),
        str(COUNTS.int_outcomes()),
        str({np.str_("001"): np.int64(2), "110": 1.0, "000": 0}),
        str(["001", "110", "001"]),
        str({"LOW.qasm": COUNTS}),
    ],
)
def test_counts_as_qiskit_prints_them(tmp_path, text):
    assert tallies(tmp_path, [LOW], text) == [{1: 2, 6: 1}]


@pytest.mark.parametrize("text", ["{'001': 2}\n{'010': 3}\n", "{'high': {'010': 3}, 'low': ['001', '001']}"])
def test_several_circuits(tmp_path, text):
    assert tallies(tmp_path, [LOW, HIGH], text) == [{1: 2}, {2: 3}]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{'001 001': 1}", "add no measurements"),
        ("{'0x8': 1}", "measures 3 bits"),
        ("{-1: 1}", "measures 3 bits"),
        ('{"5": 1}', "measures 3 bits"),
        ('{"001": 1, "001": 2}', "twice"),
        ("{'001': 1, '0x1': 2}", "twice"),
        ("{'low': {'001': 1}, 'low.qasm': {'001': 1}}", "twice"),
        ('{"001": 0.25}', "whole number"),
        ('{"001": NaN}', "whole number"),
        ('{"001": 1' + "0" * 400 + "}", "whole number"),
        (str(dict.fromkeys(range(8), 2**61)), "too many"),
        ("{'lo': {'001': 1}}", "Did you mean 'low'"),
        ("[{'001': 1}, {'001': 1}]", "each circuit"),
    ],
    ids=lambda text: text[:20],
)
def test_counts_that_do_not_fit(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        tallies(tmp_path, [LOW], text)
