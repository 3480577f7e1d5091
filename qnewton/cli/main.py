"""The commands. Each hands its arguments to the library, which loads only when a command runs."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NoReturn

import click

import qnewton
from qnewton.cli.options import (
    domain_bounds,
    expressions,
    json_option,
    run_options,
    setting_options,
    start_values,
)
from qnewton.cli.report import manifest_text, result_text
from qnewton.errors import BackendError, InputError, QNewtonError

_BAD_INPUT, _NO_ANSWER, _BACKEND_FAILURE = 2, 3, 4
_LEADING_MINUS = {"ignore_unknown_options": True}


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except QNewtonError as error:
            ctx.exit(_complain(error))


@click.group(cls=_Commands, context_settings={"max_content_width": 110})
@click.version_option(package_name="qnewton")
def main() -> None:
    """Compile equations to quantum circuits that detect and find their roots.

    Exit codes: 0 an answer, 2 bad input or a refused size, 3 no answer, 4 a backend failure.
    """


@main.command()
@click.argument("problems", metavar="PROBLEM...", nargs=-1, required=True)
@run_options
@setting_options()
def run(problems: tuple[str, ...], as_json: bool, **options: Any) -> None:
    """Compile and run problem files, and print the answers.

    \b
    Example: qnewton run circuits/newton_coherent.toml --seed 1
    """
    if len(problems) == 1:
        _finish(qnewton.run(problems[0], **options), as_json)
    results: list[dict[str, Any]] = []
    codes = []
    for problem in problems:
        try:
            result = qnewton.run(problem, **options)
        except QNewtonError as error:  # one failure does not lose the other results
            codes.append(_complain(error, f"{problem}: "))
            results.append({"problem": problem, "error": str(error)})
        else:
            codes.append(_exit_code(result))
            results.append({"problem": problem, **result})
            if not as_json:
                click.echo(f"== {problem}\n{result_text(result)}\n")
    if as_json:
        click.echo(json.dumps(results, indent=2))
    raise SystemExit(max(codes))


@main.command(context_settings=_LEADING_MINUS)
@click.argument("function", metavar="EXPR", nargs=-1, required=True)
@click.option(
    "--domain", multiple=True, required=True, metavar="NAME=LOW:HIGH", help="The interval to search."
)
@run_options
@setting_options("roots")
def roots(function: tuple[str, ...], domain: tuple[str, ...], as_json: bool, **options: Any) -> None:
    """Tell whether a function has a root in an interval.

    \b
    Example: qnewton roots "x*(x - 0.5)*(x + 0.7)" --domain x=-1:1
    """
    first, *more = expressions(function)
    if more:
        raise InputError("roots takes one expression. Put it in quotes.")
    _finish(qnewton.roots(first, domain_bounds(domain) or {}, **options), as_json)


@main.command(context_settings=_LEADING_MINUS)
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
    as_json: bool,
    **options: Any,
) -> None:
    """Solve a system of equations by Newton's method.

    \b
    Example: qnewton solve "y + x^2 = 1" "y = exp(x) - 1" --start x=0.5 --start y=0.5
    """
    from qnewton.problems.files import read_equations

    typed = expressions(equations)
    if bool(typed) == bool(file):
        raise InputError("give the equations either as arguments or with --file.")
    texts = read_equations(file) if file else typed
    _finish(qnewton.solve(texts, start_values(start), domain=domain_bounds(domain), **options), as_json)


@main.command("compile")
@click.argument("problem")
@click.option(
    "-o", "--output", required=True, metavar="FILE|DIR/", help="A file, or a directory for all circuits."
)
@click.option("--stage", metavar="NAME", help="Write one stage, with no measurements.")
@click.option(
    "--format", type=click.Choice(["qasm3", "qasm2", "qpy"]), default="qasm3", help="[default: qasm3]"
)
@json_option
@setting_options()
def compile_command(problem: str, output: str, as_json: bool, **options: Any) -> None:
    """Write a problem's circuits, with a manifest that says how to read them.

    \b
    Example: qnewton compile circuits/newton_coherent.toml --stage iterate -o iterate.qasm
    """
    manifest = qnewton.compile_problem(problem, output, **options)
    for warning in manifest["warnings"]:
        click.echo(f"Warning: {warning}", err=True)
    click.echo(json.dumps(manifest, indent=2) if as_json else manifest_text(manifest))


@main.command()
@click.argument("compiled", metavar="DIR")
@click.argument("counts", metavar="COUNTS.json")
@json_option
def decode(compiled: str, counts: str, as_json: bool) -> None:
    """Turn counts that were measured anywhere into the answer.

    \b
    Example: qnewton decode compiled/ counts.json
    """
    _finish(qnewton.decode(compiled, counts), as_json)


def _finish(result: Mapping[str, Any], as_json: bool) -> NoReturn:
    click.echo(json.dumps(dict(result), indent=2) if as_json else result_text(result))
    if as_json and not result["answered"]:
        click.echo(result["message"], err=True)
    raise SystemExit(_exit_code(result))


def _exit_code(result: Mapping[str, Any]) -> int:
    return 0 if result["answered"] else _NO_ANSWER


def _complain(error: QNewtonError, prefix: str = "") -> int:
    click.echo(f"Error: {prefix}{error}", err=True)
    return _BACKEND_FAILURE if isinstance(error, BackendError) else _BAD_INPUT
