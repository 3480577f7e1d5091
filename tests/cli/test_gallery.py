from pathlib import Path

import pytest
from commands import qnewton
from support import ROOT

GALLERY = sorted((ROOT / "circuits").glob("*.toml"))


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_every_example_is_listed_with_its_kind_and_a_sentence():
    rows = [line.split() for line in qnewton("examples").stdout.splitlines()[2:]]
    assert [row[0] for row in rows] == [path.stem for path in GALLERY]
    assert all(len(row) > 4 for row in rows) and not list(Path().iterdir())


def test_all_are_copied_to_a_directory():
    assert qnewton("examples", "-o", "mine").exit_code == 0
    assert all(Path("mine", path.name).read_bytes() == path.read_bytes() for path in GALLERY)


def test_an_edited_copy_is_kept_unless_forced():
    assert [qnewton("examples", "linear.toml").exit_code for _ in range(2)] == [0, 0]
    Path("linear.toml").write_text("mine")
    ran = qnewton("examples", "springs", "linear")
    assert ran.exit_code == 2 and "linear.toml" in ran.stderr and "--force" in ran.stderr
    assert Path("linear.toml").read_text() == "mine" and not Path("springs.toml").exists()
    assert qnewton("examples", "linear", "--force").exit_code == 0
    assert qnewton("run", "linear.toml").exit_code == 0


def test_an_installed_example_brings_its_data(tmp_path, monkeypatch):
    (data := tmp_path / "package" / "gallery" / "data").mkdir(parents=True)
    (data / "a.csv").write_text("4,0\n0,2\n")
    (data.parent / "two.toml").write_text('# Two.\nkind = "linear"\nmatrix = "data/a.csv"')
    monkeypatch.setattr("qnewton.api.examples._PACKAGE", tmp_path / "package")
    assert "data/a.csv" in qnewton("examples", "two").stdout
    assert "0.25" in qnewton("run", "two.toml").stdout
