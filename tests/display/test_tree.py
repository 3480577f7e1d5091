import re

import pytest
from commands import qnewton
from support import ROOT

from qnewton import encodings as enc
from qnewton.display.diagram import diagram
from qnewton.display.tree import BuilderTree

COHERENT = ROOT / "circuits" / "newton_coherent.toml"


def test_calls_and_costs_are_those_of_the_parts():
    matrix, vector = enc.dense([[1, 2], [3, -4]]), enc.state([1, 2])
    whole = enc.qsvt(matrix, [0, 0, 0, 0, 0, 0.5]) @ vector
    rows = BuilderTree("x", whole.routine).report(40).tables[0].rows
    figures = {row[-1].split()[-1]: (int(row[1]), int(row[3])) for row in rows}
    assert len(rows) == len(figures)  # an adjoint is no new part
    assert figures["product"] == (1, whole.circuit.count_ops()["cx"])
    assert figures["dense"] == (5, matrix.circuit.count_ops()["cx"])


@pytest.mark.parametrize("lines", [40, 7])
def test_five_nested_steps_stay_short(lines):
    ran = qnewton("draw", COHERENT, "--stage=iterate", "--steps=5", f"--lines={lines}")
    assert lines - 3 <= len(re.findall(r"^\d+ ", ran.stdout, re.MULTILINE)) <= lines
    assert "(+)" in ran.stdout and max(map(len, ran.stdout.splitlines())) < 125


def test_a_small_part_is_drawn_with_every_gate():
    encoding = enc.dense([[1, 2, 0], [3, -4, 1]]) @ enc.state([1, 2, 3])
    counts, (_, drawing) = encoding.circuit.count_ops(), diagram("x", encoding.routine, None)
    assert drawing.count("■") == counts["cx"] and drawing.count("Ry(") == counts["ry"]


def test_a_large_part_is_drawn_with_boxes():
    ran = qnewton("draw", COHERENT, "--steps=3", "--gates=1")
    assert ran.stdout.startswith("Part 1, ") and "boxes" in ran.stdout
    assert len(ran.stdout.splitlines()) < 2000


@pytest.mark.parametrize("command", [("draw",), ("estimate", "--no-forecast")])
def test_parts_are_shown_by_their_labels(command):
    shown = qnewton(*command, COHERENT, "--steps=2").stdout
    assert all(label in shown for label in ("step 2", "Jacobian", "inverse", "F(x)"))
