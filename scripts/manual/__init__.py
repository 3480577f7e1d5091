"""The parts of the manual that are generated: reference pages, pictures and the notebooks' output."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DOCS = ROOT / "docs"
