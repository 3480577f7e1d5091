"""The pages of commands, settings and Python names, from the declarations that also make their help."""

import inspect
from collections.abc import Iterable, Sequence

import click

import qnewton
from manual import DOCS
from qnewton.backends.options import OPTIONS
from qnewton.cli.main import main
from qnewton.kinds import KINDS, setting_summaries
from qnewton.problems.settings import Group

_NOTICE = "<!-- Generated from the code by scripts/refresh. -->"
_API_SECTIONS = {
    "Running a problem": ("run", "solve", "roots", "run_many", "Result"),
    "Circuits and their cost": ("build", "Build", "compile_problem", "decode", "estimate"),
    "Jobs on a device": ("submit", "status", "result", "cancel"),
    "Estimators": (*(name for name in qnewton.__all__ if name.startswith("estimate_")), "Estimation"),
    "Newton steps on encodings": ("PolynomialSystem",),
    "Errors": ("QNewtonError", "InputError", "LimitError", "BackendError", "VerificationError"),
}
_API_INTRODUCTION = """\
The public interface is what `qnewton`, `qnewton.encodings` and `qnewton.gates` list in `__all__`, with those
attributes of their objects that do not start with an underscore. Every other module is internal. The package
is typed, and `qnewton.__version__` is its release.

Having no answer is a result, with `answered` false, and not an error. Warnings, and news of devices and jobs,
go to the `qnewton` logger.

The site fills this page from the docstrings. In Python, `help(qnewton.solve)` shows the same."""


def write() -> None:
    for name, text in pages().items():
        (DOCS / "reference" / name).write_text(text, encoding="utf-8")


def pages() -> dict[str, str]:
    return {"api.md": _page(_api()), "commands.md": _page(_commands()), "settings.md": _page(_settings())}


def _page(blocks: Iterable[str]) -> str:
    return "\n\n".join([_NOTICE, *blocks]) + "\n"


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |" for line in lines)


def _api() -> Iterable[str]:
    listed = {"BlockEncoding", "encodings"}.union(*_API_SECTIONS.values())
    if missing := set(qnewton.__all__) - listed:
        raise SystemExit(f"Give {', '.join(missing)} a section of the API reference.")
    yield from ("# Python API", _API_INTRODUCTION)
    for title, names in _API_SECTIONS.items():
        yield f"## {title}"
        yield _rest(
            f".. autoclass:: qnewton.{name}\n   :members:"
            if inspect.isclass(getattr(qnewton, name))
            else f".. autofunction:: qnewton.{name}"
            for name in names
        )
    for module in ("qnewton.encodings", "qnewton.gates"):
        yield f"## {module}"
        yield _rest([f".. automodule:: {module}\n   :members:"])


def _rest(directives: Iterable[str]) -> str:
    return "\n".join(["```{eval-rst}", *directives, "```"])


def _commands() -> Iterable[str]:
    yield "# Commands"
    yield (
        "Each command's own options are listed here. [Settings and backend options](settings.md) are shared, "
        "and `qnewton COMMAND --help` shows those that affect a command. [Results](results.md) describes "
        "the output and the exit codes."
    )
    shared = {*OPTIONS, *(each.setting.name for each in setting_summaries())}
    shared |= {content.name for kind in KINDS.values() for content in kind.contents}
    for name, command in main.commands.items():
        context = click.Context(command, info_name=name)
        about, _, example = inspect.cleandoc(command.help or "").partition("\b\nExample: ")
        usage = " ".join(["qnewton", name, *command.collect_usage_pieces(context)])
        yield from (f"## {name}", f"`{usage}`", about.strip(), f"For example: `{example}`")
        own = [each for each in command.params if isinstance(each, click.Option) and each.name not in shared]
        records = filter(None, (option.get_help_record(context) for option in own))
        yield _table(("Option", "Meaning"), ((f"`{flags}`", help) for flags, help in records))


def _settings() -> Iterable[str]:
    yield "# Settings"
    yield (
        "A setting is a key of a [problem file](problems.md), a keyword in Python, and an option with `-` "
        "for `_`. The keyword or option overrides the file. A flag has a `--no-` form that turns it off."
    )
    for group in Group:
        if summaries := [each for each in setting_summaries() if each.setting.group is group]:
            yield f"## {group.value}"
            yield _table(
                ("Key", "Meaning", "Values", "Default", "Kinds"),
                (
                    (
                        f"`{setting.name}`",
                        setting.help,
                        ", ".join(f"`{choice}`" for choice in choices) or setting.rule.expects,
                        default,
                        "all" if len(kinds) == len(KINDS) else ", ".join(kinds),
                    )
                    for setting, kinds, choices, default in summaries
                ),
            )
    yield "## Other keys that an option can replace"
    yield "A path in one of these starts at the working directory."
    contents = (content for kind in KINDS.values() for content in kind.contents)
    yield _table(("Option", "Meaning"), ((f"`--{each.name} {each.metavar}`", each.help) for each in contents))
    yield "## Backend options"
    yield "These belong to a run, not to its problem: they are keywords and options, but no keys of a file."
    yield _table(
        ("Keyword", "Meaning", "Values", "Default"),
        ((f"`{name}`", each.help, each.rule.expects, each.shown_default) for name, each in OPTIONS.items()),
    )
    yield "## Stages"
    yield "A stage is a part of a computation, without measurements. `--stage NAME` selects one."
    stages = ((kind.name, *stage) for kind in KINDS.values() for stage in kind.stages.items())
    yield _table(
        ("Kind", "Stage", "Holds"), ((f"`{kind}`", f"`{name}`", holds) for kind, name, holds in stages)
    )
