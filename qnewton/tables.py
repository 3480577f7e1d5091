"""Text laid out in tables, for a terminal, a pipe or a notebook. No cell is ever read as markup."""

from __future__ import annotations

import io
from collections.abc import Callable, Sequence
from html import escape
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from qnewton.errors import inert

if TYPE_CHECKING:
    from rich import table as rich_table

_UNLIMITED = 1 << 20
_TABLE_STYLE = "margin-bottom: 1em; font-size: 0.85em"
_CELL_STYLE = "text-align: left; vertical-align: top; padding: 0 1.5em 0 0"
_FIRST_ROWS, _LAST_ROWS = 16, 4

_Item = TypeVar("_Item")
Row = Sequence[str]


class Table(NamedTuple):
    """With no `header`, each row is a label and its value. A `quiet` table is shown dimmed."""

    rows: Sequence[Row]
    header: Row | None = None
    quiet: bool = False


class Report(NamedTuple):
    """`style` is rich's style for the headline."""

    headline: str
    tables: Sequence[Table]
    style: str = "bold"

    def text(self, terminal_width: int | None = None) -> str:
        """Plain and never wrapped, or styled for a terminal, where only sentences wrap."""
        from rich.console import Console
        from rich.text import Text

        console = Console(
            file=(buffer := io.StringIO()),
            width=_UNLIMITED,
            height=1,
            color_system="standard" if terminal_width else None,
            force_terminal=bool(terminal_width),
            force_jupyter=False,
            legacy_windows=False,
        )
        shown = [table for table in self.tables if table.rows]
        headline = Text(inert(self.headline), self.style)
        console.print(headline, width=_fitted(terminal_width, 0, headline.plain))
        for table in shown:
            labels = max(Text(inert(row[0])).cell_len for row in table.rows) + 2
            values = inert(" ".join(row[-1] for row in table.rows))
            console.print()
            console.print(
                _grid(table), width=None if table.header else _fitted(terminal_width, labels, values)
            )
        return "\n".join(line.rstrip() for line in buffer.getvalue().splitlines())

    def html(self) -> str:
        def line(row: Row, tag: str) -> str:
            cells = (f'<{tag} style="{_CELL_STYLE}">{escape(inert(cell))}</{tag}>' for cell in row)
            return f"<tr>{''.join(cells)}</tr>"

        parts = [f"<p><strong>{escape(inert(self.headline))}</strong></p>"]
        for rows, header, _ in (table for table in self.tables if table.rows):
            top = f"<thead>{line(header, 'th')}</thead>" if header else ""
            body = "".join(line(row, "td") for row in rows)
            parts.append(f'<table style="{_TABLE_STYLE}">{top}<tbody>{body}</tbody></table>')
        return "\n".join(parts)


def abridged(items: Sequence[_Item], row: Callable[[int, _Item], Row]) -> list[Row]:
    """A row for each item and its index, or for the first and last of many, with a count of the rest."""
    skipped = len(items) - _FIRST_ROWS - _LAST_ROWS
    if skipped < 5:
        return [row(index, item) for index, item in enumerate(items)]
    first, last = range(_FIRST_ROWS), range(len(items) - _LAST_ROWS, len(items))
    gap = ("...", f"{skipped:,} more")
    return [
        *(row(index, items[index]) for index in first),
        gap,
        *(row(index, items[index]) for index in last),
    ]


def _fitted(terminal_width: int | None, indent: int, text: str) -> int | None:
    """The terminal's width, unless that would break a word."""
    from rich.cells import cell_len

    return terminal_width and max(terminal_width, indent + max(map(cell_len, text.split(" "))))


def _grid(table: Table) -> rich_table.Table:
    from rich import table as rich_table
    from rich.text import Text

    grid = rich_table.Table(box=None, padding=(0, 1), pad_edge=False, show_header=bool(table.header))
    for number, title in enumerate(table.header or ("", "")):
        is_label = number == 0 and not table.header
        style = "dim" if table.quiet else "cyan" if is_label else ""
        grid.add_column(
            Text(inert(title)), style=style, header_style="cyan", no_wrap=is_label, overflow="fold"
        )
    for row in table.rows:
        grid.add_row(*(Text(inert(cell)) for cell in row))
    return grid
