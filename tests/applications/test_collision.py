import numpy as np
import pytest
from numpy.polynomial import Polynomial
from support import scramble_counts

import qnewton
from qnewton.problems.parser import parse

ROBOTS = ["(x - 5)^2 + (y - 5)^2 = 9", "y = 0.1*(x - 5)^3 - 0.5*(x - 5) + 5", "y = 0.2*(x - 5)^2 + 3"]
CIRCLE = "x^2 + y^2 = 1"
PLANE = {"x": (-3, 4), "y": (-3, 3)}


def collide(paths, domain=PLANE, **options):
    result = qnewton.run({"kind": "collision", "paths": paths, "domain": domain}, seed=1, **options)
    for pair in result.pairs:
        if pair["verdict"] == "collision":
            assert all(abs(parse(paths[each]).value(pair["point"])) < 1e-9 for each in pair["paths"])
            assert all(low <= pair["point"][name] <= high for name, (low, high) in domain.items())
    return result


def verdicts(result):
    return [pair["verdict"] for pair in result.pairs]


@pytest.mark.parametrize(("hyperbola", "left", "right"), [("y = 10/x", 0, 10), ("x*y = 10", 3, 7.9)])
def test_the_papers_robots(hyperbola, left, right):
    x = Polynomial([0, 1])
    cubic, parabola = 0.1 * (x - 5) ** 3 - 0.5 * (x - 5) + 5, 0.2 * (x - 5) ** 2 + 3
    rest = (x - 5) ** 2 - 9
    eliminated = [rest + (cubic - 5) ** 2, rest + (parabola - 5) ** 2, rest * x**2 + (10 - 5 * x) ** 2]
    eliminated += [cubic - parabola, x * cubic - 10, x * parabola - 10]
    meet = [any(abs(r.imag) < 1e-9 and left <= r.real <= right for r in p.roots()) for p in eliminated]
    result = collide([*ROBOTS, hyperbola], {"x": (left, right), "y": (0, 10)})
    assert [pair["paths"] for pair in result.pairs] == [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]]
    assert verdicts(result) == np.where(meet, "collision", "clear").tolist()
    assert result.answered


@pytest.mark.parametrize(
    ("other", "verdict"),
    [
        ("(x - 2.5)^2 + y^2 = 1", "clear"),
        ("(x - 2.000001)^2 + y^2 = 1", "clear"),
        ("x^2 + y^2 = 1.001", "clear"),
        ("y = sin(3*x) + 2.1", "clear"),
        ("1/x = 0", "clear"),
        ("(x - 1.999)^2 + y^2 = 1", "collision"),
        ("(x - 1.2)^2 + (y - 1.6)^2 = 1", "collision"),
        ("2 - 2*y^2 = 2*x^2", "collision"),
    ],
)
def test_near_misses_tangents_and_overlaps(other, verdict):
    [pair] = collide([CIRCLE, other], backend="model").pairs
    assert pair["verdict"] == verdict
    assert (pair["point"] is None) == (verdict == "clear")


@pytest.mark.parametrize(
    ("paths", "point"),
    [
        (["y = sqrt(x)", "y = 1 - x"], (0.381966011250, 0.618033988750)),
        (["y = 1/x^0.5", "y = x/8"], (4, 0.5)),
        (["y = sqrt(2 - (x - 4)^2)", "y = 0"], (4 - 2**0.5, 0)),
        (["y = sqrt(x)", "y = -x - 0.01"], None),
        (["y = sqrt(1 - x^2)", "y = -sqrt(1 - (x - 1)^2)"], None),
    ],
)
def test_a_square_root_keeps_to_its_own_branch(paths, point):
    domain = {"x": (-3, 4.5), "y": (-3, 3)}
    [pair] = qnewton.run(
        {"kind": "collision", "paths": paths, "domain": domain}, seed=1, backend="model"
    ).pairs
    assert pair["verdict"] == ("collision" if point else "clear")
    assert not point or tuple(pair["point"].values()) == pytest.approx(point, abs=1e-9)


def test_all_pairs_share_their_rounds():
    result = collide([*ROBOTS, "y = 10/x"], {"x": (0, 10), "y": (0, 10)}, backend="model")
    assert {pair["contact"] for pair in result.pairs} == {"crossing"}
    assert result.total_shots <= 2e6 and result.total_rounds < result.circuits / 2


@pytest.mark.parametrize(
    ("paths", "domain"),
    [
        (["y = 1/(1 + exp(-x))", "y = 1"], {"x": (30, 60), "y": (0, 2)}),
        (["y = 0", "y = 1"], {"x": (-1e13, 1e13), "y": (-1e13, 1e13)}),
        (["y = x^2 + 1e-20", "y = 0"], {"x": (-1e-8, 2e-8), "y": (-1e-16, 1e-16)}),
        (["y = abs(x - 0.3)/(x - 0.3)", "y = 0.2"], PLANE),
        (["y = tan(x)", "x = pi/2"], PLANE),
        (["y = x", "y = -x"], {"x": (1e-13, 1), "y": (-1, 1)}),
    ],
)
def test_paths_that_only_seem_to_meet(paths, domain, monkeypatch):
    monkeypatch.setattr("qnewton.applications.collision._MOST_DEPTH", 8)
    assert verdicts(collide(paths, domain, backend="model")) != ["collision"]


@pytest.mark.parametrize(
    ("paths", "verdict"),
    [
        ([CIRCLE, "y = log(x)"], "collision"),
        (["y = x", "y = log(x)"], "clear"),
        (["y = abs(x)", "y = 0"], "collision"),
        (["y = tan(x)", "y = 2"], "collision"),
    ],
)
def test_paths_with_gaps_kinks_and_poles(paths, verdict):
    assert verdicts(collide(paths, backend="model")) == [verdict]


def test_one_and_three_unknowns():
    assert verdicts(collide(["x^2 = 0.25", "x = 0.5", "x = 0.4"], {"x": (-1, 1)})) == [
        "collision",
        "clear",
        "clear",
    ]
    cube = dict.fromkeys("xyz", (-1, 1))
    assert verdicts(collide(["x^2 + y^2 + z^2 = 1", "x + y + z = 1"], cube)) == ["collision"]


def test_a_point_where_a_path_is_undefined_is_no_collision(monkeypatch):
    monkeypatch.setattr("qnewton.applications.collision._MOST_DEPTH", 4)
    result = collide(["x*(y - 1)/x = 0", "x^2 + y^2 = 0"], {"x": (-1, 1), "y": (-1, 0.5)}, backend="model")
    assert verdicts(result) != ["collision"]


def test_nothing_is_clear_without_good_counts(monkeypatch):
    disjoint = [CIRCLE, "(x - 2.5)^2 + y^2 = 1"]
    assert verdicts(collide(disjoint, shots=5)) == ["inconclusive"]
    scramble_counts(monkeypatch)
    result = collide([*disjoint, "y = 0.3*x"])
    assert set(verdicts(result)) == {"inconclusive"} and not result.answered


@pytest.mark.parametrize(
    ("paths", "message"),
    [
        ([CIRCLE], "at least two"),
        (CIRCLE, "non-empty list"),
        ([CIRCLE, "1 = 2"], "no unknown"),
        ([CIRCLE, "z = 1"], "'z'"),
    ],
)
def test_bad_paths(paths, message):
    with pytest.raises(qnewton.InputError, match=message):
        collide(paths)
