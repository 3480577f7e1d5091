"""The command behind scripts/benchmark."""

from pathlib import Path

import click

from benchmarks import coherent, growth, linear, peers, poisson, price, roots, simulation, speed, systems

_ROOT = Path(__file__).resolve().parents[2]
_PARTS = (
    *("price", "roots", "systems", "linear", "poisson", "coherent"),
    *("growth", "peers", "reflections", "simulation", "speed"),
)


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(_PARTS))
@click.option("--write", is_flag=True, help="Also put the tables into docs/benchmarks.md.")
@click.option("--repeats", default=3, show_default=True, help="Runs of each timing. The quickest counts.")
@click.option(
    "--environments",
    type=click.Path(path_type=Path),
    default=_ROOT / ".peers",
    help="Absolute path for the other libraries' environments [default: .peers in the checkout].",
)
@click.option("--python", help="A Python 3.12 or 3.13 for those environments [default: the first found].")
def main(parts: tuple[str, ...], write: bool, repeats: int, environments: Path, python: str | None) -> None:
    """Print benchmark tables as Markdown. `peers` and `reflections` first install the other libraries."""
    tables = {
        "price": price.measure(),
        "roots": roots.measure(),
        "systems": systems.measure(),
        "linear": linear.measure(),
        "poisson": poisson.measure(),
        "coherent": coherent.measure(),
        "growth": growth.measure(),
        "peers": peers.compare(environments, python, repeats),
        "reflections": linear.reflections(environments, python),
        "simulation": simulation.measure(),
        "speed": speed.measure(repeats),
    }
    for part in parts or _PARTS:
        for table in tables[part]:
            click.echo(table)
            if write:
                table.replace_in(_ROOT / "docs" / "benchmarks.md")


main(prog_name="scripts/benchmark")
