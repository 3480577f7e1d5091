"""The commands that run on a device without waiting."""

from typing import Any

import click

import qnewton
from qnewton.cli.arguments import checked
from qnewton.cli.help import GroupedCommand
from qnewton.cli.options import (
    backend_options,
    json_option,
    plot_option,
    record_options,
    setting_options,
    timeout_option,
)
from qnewton.cli.output import finish, show_data, warn
from qnewton.cli.progress import progress
from qnewton.display.jobs import status_report


@click.command(cls=GroupedCommand)
@click.argument("problem")
@click.option("--backend", required=True, metavar="NAME", help="ibm_*, least-busy, or fake_* to rehearse.")
@json_option
@record_options
@backend_options()
@setting_options()
def submit(problem: str, as_json: bool, dry_run: bool, **options: Any) -> None:
    """Send a problem to IBM Quantum, and write a job record.

    \b
    Example: qnewton submit circuits/roots_cubic.toml --backend least-busy --record cubic.json
    """
    loaded, rest = checked(problem, options)
    if dry_run:
        finish(qnewton.run(loaded, dry_run=True, **rest), as_json)
    warn(loaded.problem.warnings)
    with progress("Building and sending circuits"):
        sent = qnewton.submit(loaded, **rest)
    show_data(sent, status_report, as_json)


@click.command()
@click.argument("record")
@json_option
def status(record: str, as_json: bool) -> None:
    """Tell where a submitted run stands.

    \b
    Example: qnewton status cubic.json
    """
    show_data(qnewton.status(record), status_report, as_json)


@click.command()
@click.argument("record")
@json_option
@plot_option()
@timeout_option
@click.option("--retry", is_flag=True, help="Send failed and cancelled jobs again.")
@backend_options("max_seconds", "max_total_seconds", "execution", "force")
def result(record: str, as_json: bool, plot: str | None, **options: Any) -> None:
    """Wait for a submitted run, and print its answer.

    A solve that iterates sends its further rounds from here.

    \b
    Example: qnewton result cubic.json --timeout 600
    """
    with progress("Reading the record"):
        answer = qnewton.result(record, **options)
    finish(answer, as_json, plot)


@click.command()
@click.argument("record")
@json_option
def cancel(record: str, as_json: bool) -> None:
    """Cancel the jobs of a submitted run.

    \b
    Example: qnewton cancel cubic.json
    """
    show_data(qnewton.cancel(record), status_report, as_json)


COMMANDS = [submit, status, result, cancel]
