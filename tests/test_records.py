"""Records survive JSON, and old data opens in a record that has gained fields."""

import json
from dataclasses import dataclass

import numpy as np

from qnewton.records import PlainRecord


@dataclass(frozen=True)
class Cell(PlainRecord):
    ends: tuple[float, float]


@dataclass(frozen=True)
class Notes(PlainRecord):
    scale: float | np.ndarray
    cells: tuple[Cell, ...] = ()
    named: dict[str, Cell] | None = None
    queries: int = 1


def test_a_record_survives_json():
    notes = Notes(np.array([1.5, -2.0]), (Cell((0.0, 1.0)),), {"x": Cell((2.0, 3.0))}, np.int64(3))
    back = Notes.from_plain(json.loads(json.dumps(notes.to_plain())))
    assert isinstance(back.scale, np.ndarray) and back.scale.tolist() == [1.5, -2.0]
    assert (back.cells, back.named, back.queries) == (notes.cells, notes.named, 3)


def test_defaults_are_not_stored_and_need_not_be():
    assert Notes(2.0).to_plain() == {"scale": 2.0}
    assert Notes.from_plain({"scale": 2.0, "of_another_record": 1}) == Notes(2.0)
