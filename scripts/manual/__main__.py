"""Regenerates the named parts of the manual, or all of them."""

import click

from manual import diagrams, gallery, notebooks, reference

PARTS = {"reference": reference, "diagrams": diagrams, "gallery": gallery, "notebooks": notebooks}


@click.command(help=__doc__)
@click.argument("parts", nargs=-1, type=click.Choice(list(PARTS)))
def main(parts: tuple[str, ...]) -> None:
    for part in parts or PARTS:
        PARTS[part].write()


main()
