"""The commands that run problems and wait for the answers."""

import json
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NoReturn

import click

import qnewton
from qnewton.cli.arguments import checked, expressions, typed_roots, typed_system
from qnewton.cli.help import GroupedCommand
from qnewton.cli.options import LEADING_MINUS, content_options, run_options, setting_options
from qnewton.cli.output import complain, echo, exit_code, finish, show, warn
from qnewton.cli.progress import progress
from qnewton.errors import InputError, QNewtonError, inert
from qnewton.kinds import report_of


@click.command(cls=GroupedCommand)
@click.argument("problems", metavar="PROBLEM...", nargs=-1, required=True)
@run_options
@click.option(
    "--jobs", type=click.IntRange(min=1), default=1, metavar="N", help="Processes to run on [default: 1]."
)
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
@setting_options()
def run(problems: tuple[str, ...], jobs: int, scheduler: str | None, **options: Any) -> None:
    """Compile and run problem files, and print the answers.

    Settings override the keys of the files.

    \b
    Example: qnewton run circuits/newton_coherent.toml --seed 1
    """
    if len(problems) == 1:
        _run_one(problems[0], scheduler=scheduler, **options)
    if options.pop("plot") is not None:
        raise InputError("--plot draws one problem. Run each on its own, with a file of its own.")
    _run_several(problems, jobs, scheduler, **options)


@click.command(cls=GroupedCommand, context_settings=LEADING_MINUS)
@click.argument("function", metavar="EXPR", nargs=-1, required=True)
@click.option(
    "--domain", multiple=True, metavar="NAME=LOW:HIGH", help="Where to search, once for each unknown."
)
@run_options
@content_options("points")
@setting_options("roots")
def roots(function: tuple[str, ...], domain: tuple[str, ...], **options: Any) -> None:
    """Tell whether a function has a root, or isolate its roots.

    \b
    Example: qnewton roots "x*(x - 0.5)*(x + 0.7)" --domain x=-1:1
    """
    problem = typed_roots(expressions(function), domain)
    if not domain and options["points"] is None:
        raise InputError("say where to search, with --domain x=-1:1 or --points FILE.")
    _run_one(problem, **options)


@click.command(cls=GroupedCommand, context_settings=LEADING_MINUS)
@click.argument("equations", metavar="EQ...", nargs=-1)
@click.option("--file", type=Path, metavar="FILE", help="Read the equations from a PHC or one-per-line file.")
@click.option("--start", multiple=True, required=True, metavar="NAME=VALUE", help="Where an unknown starts.")
@click.option("--domain", multiple=True, metavar="NAME=LOW:HIGH", help="Where an unknown lies.")
@run_options
@setting_options("system")
def solve(
    equations: tuple[str, ...],
    file: Path | None,
    start: tuple[str, ...],
    domain: tuple[str, ...],
    **options: Any,
) -> None:
    """Solve a system of equations by Newton's method.

    \b
    Example: qnewton solve "y + x^2 = 1" "y = exp(x) - 1" --start x=0.5 --start y=0.5
    """
    _run_one(typed_system(expressions(equations), file, start, domain, options["let"]), **options)


def _run_one(
    problem: str | Mapping[str, Any],
    as_json: bool,
    plot: str | None,
    scheduler: str | None = None,
    **options: Any,
) -> NoReturn:
    from qnewton.runs.screening import refuse_wide_grid

    if plot is not None and options["dry_run"]:
        raise InputError("a dry run measures nothing to plot. Leave out --plot or --dry-run.")
    loaded, rest = checked(problem, options)
    refuse_wide_grid(loaded.problem, rest["backend"], rest["aer_method"])
    with progress("Starting"):
        [result] = (
            qnewton.run_many([loaded], scheduler=scheduler, **rest)
            if scheduler
            else [qnewton.run(loaded, **rest)]
        )
    if isinstance(result, QNewtonError):
        raise result
    finish(result, as_json, plot)


def _run_several(
    problems: Sequence[str], jobs: int, scheduler: str | None, as_json: bool, **options: Any
) -> None:
    from qnewton.api.run_many import attempts

    pending, since = attempts(problems, jobs, scheduler, options), time.monotonic()
    results: list[dict[str, Any]] = []
    codes = []
    for done, problem in enumerate(problems):
        with progress(problem, done, len(problems), since):
            result = next(pending)
        if isinstance(result, QNewtonError):
            codes.append(complain(result, f"{problem}: "))
            results.append({"problem": problem, "error": str(result)})
            continue
        codes.append(exit_code(result))
        warn(result.get("warnings", ()), f"{problem}: ")
        results.append({"problem": problem, **result})
        if not as_json:
            echo(f"== {inert(problem)}")
            show(report_of(result))
            echo("")
    next(pending, None)  # lets the workers go
    if as_json:
        click.echo(json.dumps(results, indent=2))
    raise SystemExit(max(codes))


COMMANDS = [run, roots, solve]
