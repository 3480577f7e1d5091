"""Options that several commands share. Those of settings derive from the settings' declarations."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from qnewton.backends.options import OPTIONS
from qnewton.cli.arguments import let_values
from qnewton.cli.help import GroupedOption
from qnewton.kinds import KINDS, SettingSummary, setting_summaries
from qnewton.problems.settings import Affects, Group, Setting

_Command = TypeVar("_Command", bound=Callable[..., Any])
_Decorator = Callable[[Any], Any]

LEADING_MINUS = {"ignore_unknown_options": True}  # so that a typed expression may start with one


def grouped(group: Group, *flags: str, **keywords: Any) -> _Decorator:
    return click.option(*flags, cls=GroupedOption, group=group, **keywords)


def _all(*options: _Decorator) -> Callable[[_Command], _Command]:
    def decorate(command: _Command) -> _Command:
        for option in reversed(options):
            option(command)
        return command

    return decorate


def _checked_plot(ctx: click.Context, _: click.Parameter, path: str | None) -> str | None:
    if path is not None and not ctx.resilient_parsing:
        from qnewton.plots.saving import check_plot

        check_plot(path)
    return path


def plot_option(what: str = "the result") -> _Decorator:
    help = f"Also draw {what}: .png, .svg or .pdf."
    return click.option("--plot", metavar="FILE", callback=_checked_plot, help=help)


json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
timeout_option = grouped(
    Group.DEVICES,
    "--timeout",
    type=float,
    metavar="SECONDS",
    help="Stop waiting for a real device; its jobs go on.",
)
record_options = _all(
    click.option("--dry-run", is_flag=True, help="Check the first round and print the cost; run nothing."),
    grouped(
        Group.DEVICES, "--record", metavar="FILE", help="Job record [default on ibm_*: in qnewton-jobs/]."
    ),
)
_let_option = click.option(
    "--let",
    multiple=True,
    metavar="NAME=EXPR",
    callback=lambda _context, _parameter, entries: let_values(entries),
    help="Name a constant or an expression, once for each.",
)
typed_problem_options = _all(
    click.argument("problem", metavar="PROBLEM|EQ...", nargs=-1),
    grouped(
        Group.TYPED,
        "--start",
        multiple=True,
        metavar="NAME=VALUE",
        help="Where an unknown starts. With this, the arguments are equations, as for solve.",
    ),
    grouped(
        Group.TYPED,
        "--domain",
        multiple=True,
        metavar="NAME=LOW:HIGH",
        help="Where an unknown lies. Without --start, the argument is a function, as for roots.",
    ),
    grouped(
        Group.TYPED, "--file", metavar="FILE", help="Read the equations from a PHC or one-per-line file."
    ),
)


def content_options(*keys: str) -> Callable[[_Command], _Command]:
    """An option for each of these keys that can hold one value, or for all such keys of any kind."""
    contents = {each.name: each for kind in KINDS.values() for each in kind.contents}
    chosen = (contents[key] for key in keys or contents)
    return _all(
        *(grouped(each.group, f"--{each.name}", metavar=each.metavar, help=each.help) for each in chosen)
    )


def setting_options(
    kind: str | None = None, up_to: Affects = Affects.COUNTS
) -> Callable[[_Command], _Command]:
    """An option for each setting of this kind of problem, or for each scalar key of any kind.

    Settings that first matter after `up_to` are accepted, but left out of the help.
    """
    options = [_setting_option(each, each.setting.affects > up_to) for each in setting_summaries(kind)]
    return _all(_let_option, *([] if kind else [content_options()]), *options)


def backend_options(*keys: str) -> Callable[[_Command], _Command]:
    """These of the backend's options, or all of them."""
    return _all(*(_backend_option(OPTIONS[key]) for key in keys or OPTIONS))


def run_options(command: _Command) -> _Command:
    where = "aer, model, fake_*, ibm_* or least-busy [default: aer]."
    backend = click.option("--backend", default="aer", metavar="NAME", help=where)
    return _all(backend, json_option, plot_option(), record_options, timeout_option, backend_options())(
        command
    )


def _setting_option(summary: SettingSummary, hidden: bool) -> _Decorator:
    setting, flag = summary.setting, summary.setting.name.replace("_", "-")
    flags = f"--{flag}/--no-{flag}" if setting.rule.type is bool else f"--{flag}"  # a file may turn it on
    # No click.Choice, since the problem checks its own kind's choices and suggests the nearest.
    value = {"metavar": "|".join(summary.choices)} if summary.choices else _value(setting)
    return grouped(setting.group, flags, help=_help(setting, summary.default), hidden=hidden, **value)


def _backend_option(setting: Setting) -> _Decorator:
    value = _value(setting)
    if choices := setting.rule.choices:
        value = {"type": click.Choice(choices, case_sensitive=False), "metavar": "|".join(choices)}
    flag = f"--{setting.name.replace('_', '-')}"
    return grouped(setting.group, flag, help=_help(setting, setting.shown_default), **value)


def _help(setting: Setting, default: str) -> str:
    return f"{setting.help} [default: {default}]." if default else f"{setting.help}."


def _value(setting: Setting) -> dict[str, Any]:
    if setting.rule.type is bool:
        return {"is_flag": True, "default": None}
    parser, metavar = {int: (_whole, "N"), float: (float, "X"), str: (str, "NAME")}[setting.rule.type]
    return {"type": parser, "metavar": metavar}


def _whole(text: str) -> int | float:
    """Also reads 1e6. The setting's own check refuses fractions."""
    try:
        return int(text) if text.isdecimal() else float(text)
    except ValueError:
        raise click.BadParameter(f"{text!r} is no whole number. Write it as in 1000000 or 1e6.") from None
