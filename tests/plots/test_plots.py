import json
import re
import sys

import numpy as np
import pytest
from commands import qnewton as command
from solved import PROBLEMS, solved
from support import ROOT, scramble_counts

import qnewton
from qnewton.api.draw import builder_tree
from qnewton.plots.samples import measured
from qnewton.plots.tree import tree_figure
from qnewton.runs.loading import load

CUBIC = ROOT / "circuits" / "roots_cubic.toml"


def line(figure, label):
    [found] = [each for axes in figure.axes for each in axes.lines if each.get_label() == label]
    return found.get_xydata()


def samples_of(figure):
    return figure.axes[0].containers[0].lines[0].get_xydata().astype(float).T


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", PROBLEMS)
def test_every_result_has_a_picture(name, tmp_path):
    figure = solved(name).plot(tmp_path / "picture.svg")
    assert solved(name).message.split()[0] in figure.get_suptitle()
    assert "</svg>" in (tmp_path / "picture.svg").read_text()


@pytest.mark.parametrize("name", ["roots", "uniform", "plane", "space", "points", "points in a plane"])
def test_the_samples_are_f_at_their_points(name):
    problem = load(PROBLEMS[name], {})
    circuits = measured(problem, solved(name)._first)
    points, values, errors = (np.concatenate([each[part] for each in circuits]) for part in (1, 2, 3))
    exact = problem.function.value(dict(zip(problem.domain, points.T)))
    assert np.all(np.abs(values - exact) < 5 * errors + 0.02 * np.ptp(exact))
    assert errors.max() < 0.15 * np.ptp(exact)
    assert problem.points is None or np.array_equal(points, problem.points)


def test_the_samples_come_from_the_counts(monkeypatch):
    scramble_counts(monkeypatch)
    x, y = samples_of(qnewton.run(PROBLEMS["roots"], seed=1).plot())
    assert np.abs(y - (x**3 - 2 * x + 0.5)).mean() > 0.3


def test_pictures_hold_the_results_own_numbers():
    newton, field, collision = map(solved, ("newton", "field", "collision"))
    iterates = [[0.5, 0.5], *([*row["point"].values()] for row in newton.history)]
    assert line(newton.plot(), "measured iterates").tolist() == iterates
    assert line(collision.plot(), "collision") == pytest.approx(np.array([[0, 0.5]]))
    assert line(solved("dynamics").plot(), "total")[:, 1] == pytest.approx(1, abs=0.01)
    mesh = field.plot().axes[0].collections[0]
    corners = mesh.get_coordinates()
    middles = (corners[:-1, :-1] + corners[1:, 1:]).reshape(-1, 2) / 2
    assert middles.tolist() == [[*point.values()] for point in field.points]
    assert mesh.get_array().ravel().tolist() == field.solution


def test_a_stored_run_and_decoded_counts_have_their_samples(tmp_path):
    status = qnewton.submit(CUBIC, backend="aer", record=tmp_path / "job.json", seed=1, shots=20_000)
    stored = samples_of(qnewton.result(status).plot())
    assert np.array_equal(stored, samples_of(qnewton.run(CUBIC, seed=1, shots=20_000).plot()))
    qnewton.compile_problem(CUBIC, f"{tmp_path}/out/", grid_qubits=1)
    (tmp_path / "counts.json").write_text(json.dumps({"00": 600, "10": 400, "01": 100, "11": 900}))
    ran = command("decode", tmp_path / "out", tmp_path / "counts.json", "--plot", tmp_path / "a.PDF")
    assert "elsewhere" in ran.stdout and (tmp_path / "a.PDF").read_bytes().startswith(b"%PDF")
    _, y = samples_of(qnewton.decode(tmp_path / "out", tmp_path / "counts.json").plot())
    assert y[1] / y[0] == pytest.approx(-4)


def test_the_command_plots_a_run_with_no_answer(tmp_path):
    ran = command("roots", "x^2", "--domain=x=-1:1", "--json", "--plot", tmp_path / "new" / "a.png")
    assert ran.exit_code == 3 and len(ran.stdout) < 2000
    assert (tmp_path / "new" / "a.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("path", "text"), [("a.jpeg", ".png, .svg or .pdf"), ("file/a.png", "directory"), ("dir.png", "regular")]
)
def test_a_bad_place_is_refused_before_the_run(path, text, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    (tmp_path / "dir.png").mkdir()
    monkeypatch.setattr("qnewton.runs.player.Player.play", None)
    ran = command("run", CUBIC, "--plot", tmp_path / path)
    assert ran.exit_code == 2 and text in ran.stderr


def test_without_matplotlib_the_message_names_the_extra(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    ran = command("run", CUBIC, "--plot", tmp_path / "a.png")
    assert (ran.exit_code, ran.stdout) == (2, "") and 'pip install ".[plot]"' in ran.stderr


def test_a_full_disk_loses_neither_the_result_nor_the_old_picture(tmp_path, monkeypatch):
    def fail(_):
        raise OSError(28, "No space left on device")

    (old := tmp_path / "a.svg").write_text("old")
    monkeypatch.setattr("os.fsync", fail)
    ran = command("run", CUBIC, "--plot", old)
    assert ran.exit_code == 2 and "changes sign" in ran.stdout and "No space" in ran.stderr
    assert list(tmp_path.iterdir()) == [old] and old.read_text() == "old"


def test_draw_plots_the_tree_that_it_prints(tmp_path):
    linear = ROOT / "circuits" / "linear.toml"
    ran = command("draw", linear, "--plot", tmp_path / "tree.png")
    assert ran.exit_code == 0 and (tmp_path / "tree.png").read_bytes().startswith(b"\x89PNG")
    tree = builder_tree(linear, None)
    bars = tree_figure(tree.headline, tree.lines(40)).axes[1].patches
    assert [f"{bar.get_width():.1f}%" for bar in bars] == re.findall(r"[\d.]+%", ran.stdout)
