"""Results as Markdown, printed or put in their places in the manual."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple


class Table(NamedTuple):
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[object]]

    def __str__(self) -> str:
        return f"## {self.title}\n\n{self._markdown()}"

    def replace_in(self, page: Path) -> None:
        """Put these rows in place of the table that follows the comment with this title."""
        mark = f"<!-- {self.title} -->\n"
        text, count = re.subn(
            re.escape(mark) + r"(\|.*\n)*", lambda _: mark + self._markdown(), page.read_text("utf-8")
        )
        if count != 1:
            raise SystemExit(f"{page.name} must have the line {mark.strip()} once.")
        page.write_text(text, "utf-8")

    def _markdown(self) -> str:
        cells = [[f"{cell:,}" if isinstance(cell, int) else str(cell) for cell in row] for row in self.rows]
        header, *lines = (f"| {' | '.join(row)} |" for row in (self.columns, *cells))
        return "\n".join([header, "|---" * len(self.columns) + "|", *lines, ""])
