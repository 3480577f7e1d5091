"""The examples in the manual run, and its reference tables are complete."""

import os
import re
import shlex
import shutil
import tomllib
from pathlib import Path

import pytest
from commands import qnewton as command
from manual import notebooks, reference
from support import ROOT

import qnewton

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(python|sh|toml)\n(.*?)^```\n(?:\n```text\n(.*?)^```)?", re.DOTALL | re.MULTILINE)
NEEDS_A_SERVICE = re.compile("least-busy|ibm_|--scheduler")
MOST_TIME_STEPS = 100  # of a problem that is run to its end


def page(name):
    return (ROOT / "docs" / "reference" / name).read_text(encoding="utf-8")


def wording(text):
    """Each line without its figures, which move as circuits improve."""
    return [" ".join(re.sub(r"-?\d[\d.,]*(e[-+]\d+)?", "#", line).split()) for line in text.splitlines()]


def run_python(code, _):
    exec(code, {})


def run_sh(script, shown):
    """`shown` is the output that directly follows the block, in which "..." stands for lines left out."""
    printed = ""
    for line in script.replace("\\\n", " ").splitlines():
        program, *arguments = shlex.split(line, comments=True) or [""]
        if program in ("qnewton", "scripts/qnewton"):
            ran = command(*arguments)
            assert ran.exit_code == 0, f"{line}\n{ran.output}"
            printed += ran.stdout
    assert set(wording(shown)) - {"..."} <= set(wording(printed))


def run_toml(text, _):
    """A first line such as "# mine.toml" names a file that later blocks use."""
    keys, named = tomllib.loads(text), re.match(r"# (\w+\.toml)\n", text)
    (path := Path(named[1] if named else "problem.toml")).write_text(text, encoding="utf-8")
    if keys.get("time", 0) > MOST_TIME_STEPS * keys.get("time_step", float("inf")):
        assert qnewton.run(path, dry_run=True).circuits
    else:
        assert qnewton.run(path, seed=1).answered


@pytest.mark.parametrize(
    "path", [path for path in PAGES if BLOCK.search(path.read_text("utf-8"))], ids=lambda path: path.name
)
def test_the_examples_run_in_order(path, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "circuits", tmp_path / "circuits")
    monkeypatch.chdir(tmp_path)
    for language, code, shown in BLOCK.findall(path.read_text("utf-8")):
        if not NEEDS_A_SERVICE.search(code):
            {"python": run_python, "sh": run_sh, "toml": run_toml}[language](code, shown)


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    text = re.sub("```.*?```|`.*?`", "", path.read_text("utf-8"), flags=re.DOTALL)
    for file, anchor in re.findall(r"\]\((?!\w+://)([^)#\s]*)#?([^)\s]*)\)", text):
        target = Path(os.path.normpath(path.parent / file)) if file else path
        assert target.exists(), file
        if anchor:
            headings = re.findall("^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


@pytest.mark.parametrize("path", notebooks.NOTEBOOKS, ids=lambda path: path.name)
def test_the_notebooks_run(path):
    cells = [cell for cell in notebooks.executed(path).cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in cells] == list(range(1, len(cells) + 1))


def test_the_generated_pages_are_up_to_date():
    for name, text in reference.pages().items():
        assert page(name) == text, "run scripts/refresh"
    for problem in (ROOT / "circuits").glob("*.toml"):
        assert f"pictures/{problem.stem}.png" in (ROOT / "docs/tutorials/gallery.md").read_text("utf-8")


def test_the_readme_repeats_only_figures_of_the_benchmarks():
    def figures(text):
        return set(re.findall(r"(?<=\| )\d[\d.,e+-]*(?= \|)", text))

    repeated = figures((ROOT / "README.md").read_text("utf-8"))
    assert repeated and repeated <= figures((ROOT / "docs" / "benchmarks.md").read_text("utf-8"))
