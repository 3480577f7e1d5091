"""Narrow wells, poles and jumps hidden in random functions of one to three unknowns fool no verdict."""

import numpy as np
import pytest

import qnewton

SIZES = [(1, seed) for seed in range(8)] + [(2, seed) for seed in range(3)] + [(3, 0)]


@pytest.fixture(autouse=True)
def small_budgets(monkeypatch):
    """In several unknowns the limits are soon reached. That is quick, and must never turn into a claim."""
    monkeypatch.setattr("qnewton.algorithms.roots.fitting._MOST_FAILURES", {1: 600, 2: 30, 3: 5})
    monkeypatch.setattr("qnewton.algorithms.roots.detection._MOST_LOOKS", 40)
    monkeypatch.setattr("qnewton.applications.collision._MOST_DEPTH", 8)


class Scene:
    """A random box in odd units, a function between 1 and 3 on it, and a random spot inside."""

    def __init__(self, unknowns, seed):
        self.rng = rng = np.random.default_rng([unknowns, seed])
        self.seed, self.domain, self.offsets = seed, {}, []
        for name in "xyz"[:unknowns]:
            side = 10 ** rng.uniform(-3, 3)
            low = side * rng.uniform(-2, 2)
            self.domain[name] = [low, low + side]
            self.offsets.append(f"(({name} - ({low + side * rng.uniform(0.05, 0.95)}))/{side})")
        shapes = ["sin(3*{})", "{}^2", "tanh({})", "cos({})"]
        terms = (f"({rng.uniform(-1, 1) / unknowns})*{rng.choice(shapes).format(u)}" for u in self.offsets)
        self.positive = f"(2 + {' + '.join(terms)})"
        self.surface = "(" + " + ".join(f"{rng.uniform(0.3, 1)}*{u}" for u in self.offsets) + ")"

    def well(self):
        """It is 4 deep, so f has roots round it."""
        width = 10 ** self.rng.uniform(-7, -2)
        square = f"({' + '.join(f'{u}^2' for u in self.offsets)})/{width**2}"
        return f"{self.positive} - 4*" + self.rng.choice([f"exp(-{square})", f"1/(1 + {square})"])

    def break_without_root(self):
        """f changes sign across it, and nowhere else."""
        u = self.surface
        return self.rng.choice(
            [
                f"{self.positive}/{u}",
                f"{self.positive}*sin({u})^2/sin({u})^3",
                f"{self.positive} + 5*abs({u})/{u}",
                f"{self.positive}*atan(1/{u})",
            ]
        )

    def faint_pole(self):
        """f has a root right beside it."""
        return f"{self.positive} + {10 ** self.rng.uniform(-25, -3)}/{self.surface}"

    def run(self, **keys):
        return qnewton.run({"domain": self.domain} | keys, seed=self.seed, backend="model")

    def verdict(self, function):
        return self.run(kind="roots", function=f"{10 ** self.rng.uniform(-20, 20)}*({function})").verdict


@pytest.mark.parametrize(("unknowns", "seed"), SIZES)
def test_a_narrow_well_is_never_missed(unknowns, seed):
    scene = Scene(unknowns, seed)
    assert scene.verdict(scene.well()) in {"root", "root" if unknowns == 1 else "inconclusive"}


@pytest.mark.parametrize(("unknowns", "seed"), SIZES)
def test_a_pole_or_a_jump_is_no_root(unknowns, seed):
    scene = Scene(unknowns, seed)
    assert scene.verdict(scene.break_without_root()) in {
        "no_root",
        "no_root" if unknowns == 1 else "inconclusive",
    }


@pytest.mark.parametrize(("unknowns", "seed"), SIZES)
def test_the_root_beside_a_faint_pole_is_never_ruled_out(unknowns, seed):
    scene = Scene(unknowns, seed)
    assert scene.verdict(scene.faint_pole()) != "no_root"


@pytest.mark.parametrize("seed", range(4))
def test_isolation_finds_both_walls_of_a_well_and_nothing_at_a_break(seed):
    scene = Scene(1, seed)
    for function, count in ((scene.well(), 2), (scene.break_without_root(), 0)):
        result = scene.run(kind="roots", function=function, isolate=True)
        assert (len(result.roots), result.inconclusive) == (count, [])


@pytest.mark.parametrize("seed", range(4))
def test_paths_meet_in_a_well_and_not_at_a_break(seed):
    scene = Scene(1, seed)
    scene.domain["y"] = [-4, 5]
    for function, wrong in ((scene.well(), "clear"), (scene.break_without_root(), "collision")):
        [pair] = scene.run(kind="collision", paths=[f"y = {function}", "y = 0"]).pairs
        assert pair["verdict"] != wrong
