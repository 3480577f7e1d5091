"""A setting as all the kinds that take it declare it, for help and for the manual."""

from collections import defaultdict
from typing import NamedTuple

from qnewton.kinds._registry import KINDS
from qnewton.problems.settings import Setting


class SettingSummary(NamedTuple):
    """Kinds may differ in a setting's default and choices. They share the rest of `setting`."""

    setting: Setting
    kinds: tuple[str, ...]
    choices: tuple[str, ...]
    default: str


def setting_summaries(only: str | None = None) -> list[SettingSummary]:
    """Of every kind, or of `only` that one."""
    declared: dict[str, dict[str, Setting]] = defaultdict(dict)
    for kind in [KINDS[only]] if only else KINDS.values():
        for setting in kind.settings:
            declared[setting.name][kind.name] = setting
    return [_summary(by_kind) for by_kind in declared.values()]


def _summary(by_kind: dict[str, Setting]) -> SettingSummary:
    kinds_by_default: dict[str, list[str]] = defaultdict(list)
    for kind, setting in by_kind.items():
        kinds_by_default[setting.shown_default].append(kind)
    usual, *others = sorted(kinds_by_default, key=lambda text: -len(kinds_by_default[text]))
    default = "; ".join([usual, *(f"{', '.join(kinds_by_default[text])}: {text}" for text in others)])
    choices = dict.fromkeys(choice for setting in by_kind.values() for choice in setting.rule.choices)
    return SettingSummary(next(iter(by_kind.values())), tuple(by_kind), tuple(choices), default)
