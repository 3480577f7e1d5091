"""Programs written against release a56c64f still work.

interface.json was written by that release. It holds its public names with their arguments, its commands'
flags, its gallery with the keys of each result, and the programs in its manual. Never write it again.
"""

import inspect
import json
from functools import reduce
from pathlib import Path

import pytest
from support import ROOT

import qnewton
from qnewton.cli.main import main

RELEASED = json.loads((ROOT / "tests" / "fixtures" / "format1" / "interface.json").read_text())


@pytest.fixture(autouse=True)
def released_gallery(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("circuits").mkdir()
    for name, example in RELEASED["gallery"].items():
        Path(f"circuits/{name}.toml").write_text(example["file"])


def lost_keys(old, new, place=""):
    """`old` is the shape of some JSON data: its keys, with one entry of each list."""
    if isinstance(old, list) and old and isinstance(new, list) and new:
        return lost_keys(old[0], new[0], f"{place}[0]")
    if not isinstance(old, dict):
        return []
    return [
        lost
        for key, inner in old.items()
        for lost in (
            lost_keys(inner, new[key], f"{place}.{key}") if key in (new or {}) else [f"{place}.{key}"]
        )
    ]


@pytest.mark.parametrize("name", RELEASED["names"])
def test_public_names_take_their_arguments(name):
    found = reduce(getattr, name.split(".")[1:], qnewton)
    if old := RELEASED["names"][name]:
        now = inspect.signature(found).parameters
        positional = [key for key, each in now.items() if each.kind == each.POSITIONAL_OR_KEYWORD]
        for place, (key, kind) in enumerate(old):
            assert key.startswith("_") or key in now
            assert key.startswith("_") or kind == "KEYWORD_ONLY" or positional[place] == key


def test_commands_take_their_flags():
    for name, flags in RELEASED["flags"].items():
        now = {flag for each in main.commands[name].params for flag in each.opts + each.secondary_opts}
        assert now >= set(flags), name


@pytest.mark.parametrize("name", RELEASED["gallery"])
def test_problem_files_give_results_with_their_keys(name):
    result = qnewton.run(f"circuits/{name}.toml", backend="model", seed=1)
    assert result.answered
    assert lost_keys(RELEASED["gallery"][name]["result"], json.loads(json.dumps(dict(result)))) == []


def test_estimates_manifests_and_dry_runs_have_their_keys():
    problem, device = "circuits/linear.toml", {"backend": "fake_boston"}
    assert lost_keys(RELEASED["estimate"], qnewton.estimate(problem, **device)) == []
    assert lost_keys(RELEASED["manifest"], qnewton.compile_problem(problem, "out/", **device)) == []
    assert lost_keys(RELEASED["dry_run"], dict(qnewton.run(problem, dry_run=True, **device))) == []


@pytest.mark.parametrize("page", dict.fromkeys(name.rpartition("-")[0] for name in RELEASED["programs"]))
def test_the_manuals_programs_run(page):
    """Many assert their own results. Those of one page share their variables."""
    variables = {}
    if page == "tutorial":  # its shell commands came first
        Path("mine.toml").write_text(RELEASED["gallery"]["newton_hybrid"]["file"])
        qnewton.compile_problem("mine.toml", "compiled/", mode="coherent", tol=0.05)
    for name, program in RELEASED["programs"].items():
        if name.startswith(f"{page}-"):
            exec(compile(program, name, "exec"), variables)
