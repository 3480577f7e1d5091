"""The command behind scripts/benchmark."""

from pathlib import Path

import click

from benchmarks import coherent, growth, linear, peers, poisson, price, roots, simulation, speed

_PARTS = ("price", "coherent", "linear", "roots", "peers", "speed", "simulation", "growth", "poisson")


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(_PARTS))
@click.option("--repeats", default=3, show_default=True, help="Runs of each timing. The quickest counts.")
@click.option(
    "--environments",
    type=click.Path(path_type=Path),
    default=growth.GALLERY.parent / ".peers",
    help="Absolute path for the other libraries' environments [default: .peers in the checkout].",
)
@click.option("--python", help="A Python 3.12 or 3.13 for those environments [default: the first found].")
def main(parts: tuple[str, ...], repeats: int, environments: Path, python: str | None) -> None:
    """Print benchmark tables as Markdown. The first run of `peers` installs four other libraries."""
    tables = {
        "roots": roots.measure(),
        "linear": linear.measure(environments, python),
        "price": price.measure(),
        "coherent": coherent.measure(),
        "peers": peers.compare(environments, python, repeats),
        "speed": speed.measure(repeats),
        "simulation": simulation.measure(),
        "growth": growth.measure(),
        "poisson": poisson.measure(),
    }
    for part in parts or _PARTS:
        for table in tables[part]:
            click.echo(table)


main(prog_name="scripts/benchmark")
