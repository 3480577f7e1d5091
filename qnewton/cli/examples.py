"""The command that lists and copies the example problems."""

import re
import shlex
from pathlib import Path

import click

from qnewton.cli.output import show
from qnewton.tables import Report, Table


@click.command()
@click.argument("names", metavar="[NAME]...", nargs=-1)
@click.option("-o", "--output", type=Path, metavar="DIR", help="Copy to here; with no NAME, copy them all.")
@click.option("--force", is_flag=True, help="Replace files that differ from the examples.")
def examples(names: tuple[str, ...], output: Path | None, force: bool) -> None:
    """List the example problems, or copy some.

    \b
    Example: qnewton examples roots_cubic
    """
    from qnewton.api import examples as gallery

    if not names and output is None:
        listed = gallery.examples()
        width = max(map(len, listed))
        rows = [
            (f"{name:<{width}}  {each.kind}", re.split("(?<=[.]) ", each.about)[0])
            for name, each in listed.items()
        ]
        show(
            Report(
                "To copy an example here: qnewton examples NAME. To copy all: qnewton examples -o DIR",
                [Table(rows)],
            )
        )
        return
    copied = gallery.copy_examples(names, output or Path(), force)
    files = Table([("" if number else "copied", str(path)) for number, path in enumerate(copied)])
    show(
        Report(
            f"To run {'it' if len(names) == 1 else 'one'}: qnewton run {shlex.quote(str(copied[0]))}", [files]
        )
    )


COMMANDS = [examples]
