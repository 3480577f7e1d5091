"""The price of the gallery's answers, beside what the first release paid and what `estimate` forecasts.

Alone, from scripts/: python -m benchmarks.price [--backend model] [--no-forecast] [NAME...]
"""

import statistics
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

import click

import qnewton
from benchmarks.tables import Table

GALLERY = Path(__file__).resolve().parents[2] / "circuits"
# CX times shots in the first release, commit a56c64f, with seed 1.
RELEASED = {
    "collision_robots": 1.7e12,
    "dynamics": 1.3e11,
    "least_squares": 3.6e10,
    "levenberg_marquardt": 4.1e10,
    "linear": 8.0e9,
    "lyapunov": 2.2e14,
    "newton_coherent": 6.8e11,
    "newton_exponential": 3.3e11,
    "newton_hybrid": 1.1e9,
    "newton_paper": 2.5e10,
    "poisson": 1.7e14,
    "roots_cubic": 3.3e9,
    "roots_points": 1.2e10,
    "roots_two_variables": 2.5e11,
    "springs": 2.9e12,
}
_COLUMNS = ("Problem", "Shots", "Forecast shots", "Rounds", "total_cx", "Times lower", "CPU s")


def measure(
    names: Sequence[str] = (), backend: str = "aer", seed: int = 1, forecast: bool = True
) -> Iterator[Table]:
    rows, gains = [], []
    for name in names or sorted(path.stem for path in GALLERY.glob("*.toml")):
        path, began = GALLERY / f"{name}.toml", time.process_time()
        result = qnewton.run(path, backend=backend, seed=seed)
        seconds = time.process_time() - began
        foreseen = qnewton.estimate(path, backend=backend)["forecast"] if forecast else None
        if name in RELEASED:
            gains.append(RELEASED[name] / result.total_cx)
        rows.append(
            [
                name if result.answered else f"{name}: no answer",
                result.total_shots,
                round(foreseen["total_shots"]) if foreseen else "",
                result.total_rounds,
                f"{result.total_cx:.1e}",
                round(gains[-1]) if name in RELEASED else "",
                f"{seconds:.1f}",
            ]
        )
    if gains:
        rows.append(["Geometric mean", "", "", "", "", round(statistics.geometric_mean(gains)), ""])
    yield Table(f"The price of the gallery's answers on {backend}", _COLUMNS, rows)


@click.command()
@click.argument("names", nargs=-1)
@click.option("--backend", default="aer", show_default=True)
@click.option("--seed", default=1, show_default=True)
@click.option("--forecast/--no-forecast", default=True, show_default=True)
def main(names: tuple[str, ...], backend: str, seed: int, forecast: bool) -> None:
    """Print the price of these gallery problems, or of all."""
    for table in measure(names, backend, seed, forecast):
        click.echo(table)


if __name__ == "__main__":
    main()
