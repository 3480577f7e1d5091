"""The figures in the pages on the paper and the encodings stay true."""

import re
import runpy

from support import ROOT, random_array

from qnewton import encodings as enc

PAGE = (ROOT / "docs" / "explanation" / "paper.md").read_text()
RUN = re.compile(r"\| (\d+) \| ([\d,]+) \| - \|")


def test_the_figures_are_current():
    measured = runpy.run_path(str(ROOT / "scripts" / "lemma_costs.py"))["measured"]
    blank = re.sub(r"(?m)` \|[^`]*?\|$", "` | | | |", PAGE)
    assert blank != PAGE
    fresh = measured(blank)
    assert RUN.sub("", fresh) == RUN.sub("", PAGE), "run scripts/refresh"
    # A run's later circuits follow its counts, and a seed's draws differ with the machine's rounding.
    for (qubits, cx), (stated_qubits, stated_cx) in zip(RUN.findall(fresh), RUN.findall(PAGE), strict=True):
        assert qubits == stated_qubits
        assert 0.5 < int(cx.replace(",", "")) / int(stated_cx.replace(",", "")) < 2, "run scripts/refresh"


def test_every_numbered_result_has_a_row():
    for kind, count in {"Lemma": 13, "Theorem": 3, "Algorithm": 2}.items():
        for number in range(1, count + 1):
            assert re.search(rf"(?m)^\|[^|]*{kind} {number}\b", PAGE)


def test_the_depth_of_zhang_preparation():
    slope, offset = map(int, re.search(r"is (\d+) n \+ (\d+)", PAGE).groups())
    for qubits in (2, 5, 7):
        assert (
            enc.state(random_array(0, 2**qubits), method="zhang").circuit.depth() == slope * qubits + offset
        )
