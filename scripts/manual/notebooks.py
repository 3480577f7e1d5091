"""Runs the tutorials' notebooks, and stores their output in them."""

from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
from nbclient import NotebookClient

from manual import DOCS

NOTEBOOKS = sorted((DOCS / "tutorials").glob("*.ipynb"))


def write() -> None:
    for path in NOTEBOOKS:
        nbformat.write(executed(path), path)


def executed(path: Path) -> nbformat.NotebookNode:
    """The notebook with fresh output. It runs in an empty directory, and a failing cell raises."""
    notebook = nbformat.read(path, as_version=4)
    with TemporaryDirectory() as directory:
        NotebookClient(notebook, record_timing=False, resources={"metadata": {"path": directory}}).execute()
    return notebook
