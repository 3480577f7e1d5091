"""The price of the gallery's answers, beside what release a56c64f paid and what `estimate` forecasts.

Alone, from scripts/: python -m benchmarks.price [--backend model] [--no-forecast] [NAME...]
"""

import math
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

import click

import qnewton
from benchmarks.tables import Table

GALLERY = Path(__file__).resolve().parents[2] / "circuits"
# Total shots, and CX times shots, at commit a56c64f with seed 1.
RELEASED = {
    "collision_robots": (1.1e10, 1.7e12),
    "dynamics": (1.3e9, 1.3e11),
    "least_squares": (1.1e8, 3.6e10),
    "levenberg_marquardt": (1.4e8, 4.1e10),
    "linear": (2.2e7, 8.0e9),
    "lyapunov": (3.5e11, 2.2e14),
    "newton_coherent": (5.3e7, 6.8e11),
    "newton_exponential": (1.2e8, 3.3e11),
    "newton_hybrid": (1.6e7, 1.1e9),
    "newton_paper": (8.3e7, 2.5e10),
    "poisson": (1.7e10, 1.7e14),
    "roots_cubic": (3.0e7, 3.3e9),
    "roots_points": (3.6e7, 1.2e10),
    "roots_two_variables": (1.7e9, 2.5e11),
    "springs": (1.8e9, 2.9e12),
}
_COLUMNS = ("Problem", "Answered", "Shots", "Rounds", "total_cx", "Shots at a56c64f", "total_cx at a56c64f")


def measure(
    names: Sequence[str] = (), backend: str = "aer", seed: int = 1, forecast: bool = True
) -> Iterator[Table]:
    rows, gains = [], []
    for name in names or sorted(path.stem for path in GALLERY.glob("*.toml")):
        path, began = GALLERY / f"{name}.toml", time.process_time()
        result = qnewton.run(path, backend=backend, seed=seed)
        seconds = time.process_time() - began
        row = [name, "yes" if result.answered else "NO", f"{result.total_shots:.2g}", result.total_rounds]
        row.append(f"{result.total_cx:.2g}")
        if name in RELEASED:
            gains.append(RELEASED[name][1] / max(result.total_cx, 1))
            row += [*(f"{each:.2g}" for each in RELEASED[name]), round(gains[-1])]
        else:
            row += ["", "", ""]
        foreseen = qnewton.estimate(path, backend=backend).get("forecast") if forecast else None
        rows.append([*row, f"{foreseen['total_shots']:.2g}" if foreseen else "", f"{seconds:.1f}"])
    title = f"The price of the gallery's answers on {backend}, with seed {seed}"
    if gains:
        mean = math.exp(sum(map(math.log, gains)) / len(gains))
        title += f": total_cx is {mean:,.0f} times lower than at a56c64f, in geometric mean"
    yield Table(title, (*_COLUMNS, "Times lower", "Forecast shots", "CPU s"), rows)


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
