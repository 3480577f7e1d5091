"""Which builders a routine is made of, and what each of them costs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from qnewton.gates.routine import Routine


@dataclass(frozen=True, eq=False)
class Part:
    """One call of a builder's routine. `parts` counts the calls of the builders directly inside it."""

    builder: str
    routine: Routine
    parts: dict[Part, int]

    @property
    def label(self) -> str | None:
        return (self.routine.source or self.routine).label

    @property
    def own_cx(self) -> int:
        return self.routine.cx - sum(calls * part.routine.cx for part, calls in self.parts.items())


def breakdown(routine: Routine) -> Part:
    """The routine as a graph of builders. Adjoints count as the builder itself."""
    inside: dict[Routine, Counter[Part]] = {}  # the builders that one call reaches first
    for each in routine.hierarchy():
        if each.inverse_of in inside:
            inside[each] = inside[each.inverse_of]
            continue
        parts: Counter[Part] = Counter()
        for callee, calls in Counter(each.callees()).items():
            parts.update({part: calls * count for part, count in inside[callee].items()})
        source = each.source
        # A routine with three controls or more calls its own form with two, which is no separate part.
        is_new = source is not None and all(part.routine.source is not source for part in parts)
        inside[each] = Counter({Part(str(source.builder), each, parts): 1}) if source and is_new else parts
    top = inside[routine]
    return (
        next(iter(top)) if [part.routine for part in top] == [routine] else Part(routine.name, routine, top)
    )


def by_builder(routine: Routine) -> list[dict[str, int | str]]:
    """Each builder's calls and the CX that it adds to its parts', dearest first. The CX sum to the total."""
    calls: Counter[str] = Counter()
    cx: Counter[str] = Counter()
    for part, uses in _uses(breakdown(routine)).items():
        calls[part.builder] += uses
        cx[part.builder] += uses * part.own_cx
    return [{"builder": name, "calls": calls[name], "cx": count} for name, count in cx.most_common()]


def by_label(routine: Routine) -> list[dict[str, int | str]]:
    """For each label, dearest first: its `calls`, all the `cx` under it, and its `own_cx`.

    `own_cx` leaves out what lies under a further label. Where a label occurs inside itself, as one Newton
    step's Jacobian does inside the next one's, `cx` counts each gate once.
    """
    top = breakdown(routine)
    uses = _uses(top)
    under: dict[Part, Counter[str | None]] = {}  # the CX of one call that lie under each label
    unlabelled: dict[Part, int] = {}  # and those that lie under no label inside it
    calls: Counter[str] = Counter()
    own: Counter[str] = Counter()
    for part in reversed(uses):
        under[part], unlabelled[part] = Counter(), part.own_cx
        for inner, count in part.parts.items():
            under[part].update({label: count * cx for label, cx in under[inner].items()})
            unlabelled[part] += 0 if inner.label else count * unlabelled[inner]
        if part.label:
            under[part][part.label] = part.routine.cx
            calls[part.label] += uses[part]
            own[part.label] += uses[part] * unlabelled[part]
    labels = sorted(calls, key=lambda label: -under[top][label])
    return [
        {"label": each, "calls": calls[each], "cx": under[top][each], "own_cx": own[each]} for each in labels
    ]


def _uses(top: Part) -> dict[Part, int]:
    """How often each part runs in the unrolled circuit, every part ahead of those inside it."""
    uses = dict.fromkeys(reversed(list(_parts_first(top, set()))), 0) | {top: 1}
    for part in uses:
        for inner, count in part.parts.items():
            uses[inner] += uses[part] * count
    return uses


def _parts_first(part: Part, seen: set[Part]) -> Iterator[Part]:
    seen.add(part)
    for inner in part.parts:
        if inner not in seen:
            yield from _parts_first(inner, seen)
    yield part
