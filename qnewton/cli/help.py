"""Help that lists a command's many options under headings, and names the stages."""

from typing import Any

import click

from qnewton.kinds import KINDS
from qnewton.problems.settings import Group


class GroupedOption(click.Option):
    def __init__(self, *arguments: Any, group: Group, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        self.group = group


class GroupedCommand(click.Command):
    def option_sections(self, ctx: click.Context) -> dict[str, list[tuple[str, str]]]:
        """The flags and help of each option that affects this command, by heading."""
        sections: dict[Group, list[tuple[str, str]]] = {group: [] for group in Group}
        for option in self.get_params(ctx):
            if isinstance(option, click.Option) and (record := option.get_help_record(ctx)):
                sections[getattr(option, "group", Group.GENERAL)].append(record)
        return {group.value: records for group, records in sections.items() if records}

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        sections = list(self.option_sections(ctx).items())
        if any(option.name == "stage" for option in self.params):
            sections.insert(1, ("Stages", _stages()))
        for heading, records in sections:
            with formatter.section(heading):
                formatter.write_dl(records)


def _stages() -> list[tuple[str, str]]:
    return [
        (stage, f"Of a {kind.name} problem: {holds}.")
        for kind in KINDS.values()
        for stage, holds in kind.stages.items()
    ]
