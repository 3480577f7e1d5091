"""A circuit as the tree of its builders, with their costs."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from qnewton.display.builders import purpose
from qnewton.display.values import cost, text
from qnewton.errors import InputError, suggestion
from qnewton.gates.breakdown import Part, breakdown
from qnewton.gates.resources import resources
from qnewton.gates.routine import Routine
from qnewton.tables import Report, Row, Table

_LEAST_BRANCHES = 8
_HEADER = ("part", "calls", "qubits", "CX each", "share", "label (builder)")


class Line(NamedTuple):
    """`lead` draws the branches, two letters to a level. A line with no `part` counts those left out."""

    lead: str
    text: str
    part: Part | None = None
    calls: int = 0
    share: float = 0.0

    @property
    def depth(self) -> int:
        return len(self.lead) // 2


class BuilderTree:
    """Parts are shared, so the tree is really a graph. Each part has one number, and is opened only once."""

    def __init__(self, name: str, routine: Routine) -> None:
        self._name, self._top = name, breakdown(routine)
        self._alike: dict[object, Part] = {}
        self._branches: dict[Part, list[tuple[Part, int]]] = {}  # each with its calls, the dearest first
        self._uses = dict.fromkeys(self._walk(self._top), 0) | {self._top: 1}
        self._numbers = {part: number for number, part in enumerate(self._branches, 1)}
        for part in reversed(self._uses):
            for inner, calls in self._branches[part]:
                self._uses[inner] += self._uses[part] * calls

    @property
    def headline(self) -> str:
        return f"{self._name}: {cost(resources(self._top.routine))}"

    def lines(self, limit: int) -> list[Line]:
        """The tree from the top down. The dearest parts are opened first, while it stays within `limit`."""
        most = max(_LEAST_BRANCHES, limit // 5)
        opened, drawn = self._opened(limit, most), set[Part]()

        def walk(part: Part, calls: int, lead: str, indent: str) -> Iterator[Line]:
            branches = self._branches[part]
            opens = part in opened and part not in drawn
            note = "" if opens or not branches else " (above)" if part in drawn else " (+)"
            share = calls * part.routine.cx / max(self._top.routine.cx, 1)
            yield Line(lead, f"{title(part)}{note}", part, calls, share)
            if opens:
                drawn.add(part)
                for position, (inner, count) in enumerate(branches[:most], 1):
                    fork, below = ("└ ", "  ") if position == len(branches) else ("├ ", "│ ")
                    yield from walk(inner, calls * count, indent + fork, indent + below)
                if len(branches) > most:
                    yield Line(f"{indent}└ ", f"{len(branches) - most:,} more (+)")

        return list(walk(self._top, 1, "", ""))

    def report(self, limit: int) -> Report:
        """The lines as a table, with what each builder does."""

        def row(line: Line) -> Row:
            if (part := line.part) is None:
                return *[""] * 5, line.lead + line.text
            figures = map(text, (line.calls, part.routine.qubits, part.routine.cx))
            return str(self._numbers[part]), *figures, f"{line.share:.1%}", line.lead + line.text

        lines = self.lines(limit)
        builders = dict.fromkeys(line.part.builder for line in lines if line.part)
        legend = [(builder, purpose(builder)) for builder in builders if purpose(builder)]
        hints = [("--gates PART", "draws a part's gates")]
        if any(line.text.endswith("(+)") for line in lines):
            hints.append(("--lines N", "opens more of the parts marked (+)"))
        table = Table([*map(row, lines)], _HEADER)
        return Report(self.headline, [table, Table(legend, quiet=True), Table(hints, quiet=True)])

    def find(self, choice: str) -> tuple[str, Routine]:
        """The title and routine of the part with this number, or of the first with this label or builder."""
        for part, number in self._numbers.items():
            if choice in (str(number), part.label, part.builder, _builder(part), title(part)):
                return f"Part {number}, {title(part)}", part.routine
        hint = suggestion(
            choice, filter(None, (name for part in self._numbers for name in (part.label, part.builder)))
        )
        raise InputError(
            f"there is no part {choice!r}.{hint} Give a label, a builder's name, or a number from 1 to "
            f"{len(self._numbers)}."
        )

    def _walk(self, part: Part) -> Iterator[Part]:
        """Finds the branches from the top down, and yields each part after all those inside it."""
        merged: Counter[Part] = Counter()
        for inner, calls in part.parts.items():
            merged[self._alike.setdefault(_likeness(inner), inner)] += calls
        self._branches[part] = sorted(merged.items(), key=lambda pair: -pair[1] * pair[0].routine.cx)
        for inner, _ in self._branches[part]:
            if inner not in self._branches:
                yield from self._walk(inner)
        yield part

    def _opened(self, lines: int, most: int) -> set[Part]:
        opened, waiting, left = set[Part](), {self._top}, lines - 1
        while waiting:
            part = max(waiting, key=lambda each: (self._uses[each] * each.routine.cx, -self._numbers[each]))
            waiting.remove(part)
            if (needed := min(len(self._branches[part]), most + 1)) <= left:
                opened.add(part)
                left -= needed
                waiting |= {inner for inner, _ in self._branches[part][:most]} - opened
        return opened


def _likeness(part: Part) -> object:
    """Equal for an encoding and its adjoint, under as many controls."""
    routine = part.routine
    return routine.source, routine.controls, routine.qubits, routine.cx


def title(part: Part) -> str:
    """Such as "Jacobian (controlled lcu)", or the builder alone if the part has no label."""
    return f"{part.label} ({_builder(part)})" if part.label else _builder(part)


def _builder(part: Part) -> str:
    return f"controlled {part.builder}" if part.routine.controls else part.builder
