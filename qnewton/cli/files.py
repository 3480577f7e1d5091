"""The commands that cost and draw circuits, write them to files, and read their counts back."""

from typing import Any

import click

import qnewton
from qnewton.cli.arguments import checked, file_or_typed
from qnewton.cli.help import GroupedCommand
from qnewton.cli.options import (
    LEADING_MINUS,
    backend_options,
    json_option,
    plot_option,
    setting_options,
    typed_problem_options,
)
from qnewton.cli.output import echo, finish, show, show_data, terminal_width, warn
from qnewton.cli.progress import progress
from qnewton.display.circuits import estimate_report, manifest_report
from qnewton.problems.settings import Affects

_device_option = click.option("--backend", default="aer", metavar="NAME", help="Route for this device.")
_optimize_option = click.option(
    "--optimize",
    type=click.Choice(["cx", "t"], case_sensitive=False),
    default="cx",
    help="The gates to save where a construction has a choice [default: cx].",
)


@click.command("compile", cls=GroupedCommand, context_settings=LEADING_MINUS)
@typed_problem_options
@click.option(
    "-o", "--output", required=True, metavar="FILE|DIR/", help="A file, or a directory for all circuits."
)
@click.option("--stage", metavar="NAME", help="Write one stage, with no measurements.")
@click.option(
    "--format",
    type=click.Choice(["qasm3", "qasm2", "qpy"], case_sensitive=False),
    help="[default: qasm3, or qpy for a .qpy file]",
)
@_optimize_option
@_device_option
@backend_options("account")
@json_option
@setting_options(up_to=Affects.FIRST_ANSWER)
def compile_command(
    problem: tuple[str, ...],
    output: str,
    stage: str | None,
    format: str | None,
    as_json: bool,
    **options: Any,
) -> None:
    """Write circuits, with a manifest that says how to read them.

    \b
    Example: qnewton compile circuits/newton_coherent.toml --stage iterate -o iterate.qasm
    """
    choices = {"optimize": options.pop("optimize")}
    loaded, rest = checked(file_or_typed(problem, options), options)
    with progress("Compiling"):
        manifest = qnewton.compile_problem(loaded, output, stage=stage, format=format, **choices, **rest)
    warn(loaded.problem.warnings)
    warn(warning for each in [manifest, *manifest["circuits"][1:]] for warning in each["warnings"])
    show_data(manifest, manifest_report, as_json)


@click.command()
@click.argument("compiled", metavar="DIR")
@click.argument("counts", metavar="COUNTS.json")
@json_option
@plot_option()
def decode(compiled: str, counts: str, as_json: bool, plot: str | None) -> None:
    """Turn counts that were measured anywhere into the answer.

    \b
    Example: qnewton decode compiled/ counts.json
    """
    finish(qnewton.decode(compiled, counts), as_json, plot)


@click.command(cls=GroupedCommand, context_settings=LEADING_MINUS)
@typed_problem_options
@click.option("--stage", metavar="NAME", help="Cost one stage, with no measurements.")
@click.option(
    "--synthesis-eps", default=1e-3, metavar="X", help="Error allowed in a circuit's T gates [default: 1e-3]."
)
@click.option(
    "--rotation-model",
    default="ross-selinger",
    metavar="NAME",
    help="How rotations become T gates: ross-selinger, or with measurements repeat-until-success or "
    "mixed-fallback [default: ross-selinger].",
)
@click.option("--forecast/--no-forecast", default=True, help="Also forecast the whole run [default: yes].")
@_optimize_option
@_device_option
@backend_options("account")
@json_option
@setting_options(up_to=Affects.LATER_ROUNDS)
def estimate(
    problem: tuple[str, ...], stage: str | None, synthesis_eps: float, as_json: bool, **options: Any
) -> None:
    """Count qubits and gates, and forecast a run's price, without running anything.

    \b
    Example: qnewton estimate circuits/newton_coherent.toml --steps 4
    """
    choices = {key: options.pop(key) for key in ("optimize", "rotation_model", "forecast")}
    loaded, rest = checked(file_or_typed(problem, options), options)
    with progress("Building circuits"):
        costs = qnewton.estimate(loaded, stage=stage, synthesis_eps=synthesis_eps, **choices, **rest)
    warn(loaded.problem.warnings)
    warn(warning for each in costs["circuits"] for warning in each["warnings"])
    show_data(costs, estimate_report, as_json)


@click.command(cls=GroupedCommand, context_settings=LEADING_MINUS)
@typed_problem_options
@click.option("--stage", metavar="NAME", help="Draw one stage, with no measurements.")
@click.option("--gates", metavar="PART", help="Draw one part as gates: its number, label or builder.")
@click.option(
    "--lines",
    type=click.IntRange(min=1),
    default=40,
    metavar="N",
    help="Most lines in the tree [default: 40].",
)
@plot_option("the tree, with its costs")
@setting_options(up_to=Affects.FIRST_CIRCUIT)
def draw(
    problem: tuple[str, ...],
    stage: str | None,
    gates: str | None,
    lines: int,
    plot: str | None,
    **options: Any,
) -> None:
    """Show a circuit as the tree of its parts, with their costs.

    \b
    Example: qnewton draw circuits/newton_coherent.toml --stage iterate
    """
    loaded, _ = checked(file_or_typed(problem, options), options)
    with progress("Building circuits"):
        from qnewton.api.draw import builder_tree
        from qnewton.display.diagram import diagram

        tree = builder_tree(loaded, stage)
    warn(loaded.problem.warnings)
    if gates is None:
        show(tree.report(lines))
    else:
        report, drawing = diagram(*tree.find(gates), terminal_width())
        show(report)
        echo(f"\n{drawing}")
    if plot is not None:
        from qnewton.plots.saving import save
        from qnewton.plots.tree import tree_figure

        save(tree_figure(tree.headline, tree.lines(lines)), plot)


COMMANDS = [compile_command, decode, estimate, draw]
