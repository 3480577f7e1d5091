"""What a kind of problem brings. Only its keys and its algorithm are required."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Generic, NamedTuple, TypeVar, cast

from qnewton.problems.settings import COMMON, Group, Setting
from qnewton.records import Plain
from qnewton.tables import Table

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from qnewton.algorithms.experiment import Algorithm, Outcome, Stage
    from qnewton.problems.expression import Expression
    from qnewton.problems.kinds.base import Problem

_Problem = TypeVar("_Problem", bound="Problem")


class Content(NamedTuple):
    """A key that is no setting but can hold one value, so that an option can replace it."""

    name: str
    metavar: str
    help: str
    group: Group


class Kind(ABC, Generic[_Problem]):
    """Subclass this under `@register`, and the commands and functions take the new kind."""

    name: ClassVar[str]
    settings: ClassVar[tuple[Setting, ...]] = COMMON
    contents: ClassVar[tuple[Content, ...]] = ()
    stages: ClassVar[Mapping[str, str]] = {}  # each stage's name, and what it holds
    plots_counts: ClassVar[bool] = False  # whether results must keep the first round's counts for `picture`

    @abstractmethod
    def problem_type(self) -> type[_Problem]:
        """The class that reads and checks the keys. It has a field for each setting."""

    def problem(self, keys: Mapping[str, Any]) -> _Problem:
        """The checked problem. Override this to take objects, such as circuits, that are no plain data."""
        from qnewton.problems.kinds.making import checked_problem

        return cast(_Problem, checked_problem(self.problem_type(), self.settings, keys))

    @abstractmethod
    def algorithm(self, problem: _Problem) -> Algorithm:
        """The generator that asks for circuits and turns their counts into the answer."""

    def stage(self, problem: _Problem, name: str) -> Stage:
        """One of `stages`: a circuit without measurements."""
        raise NotImplementedError(f"the kind {self.name} lists the stage {name}, but does not build it.")

    def needs_later_rounds(self, problem: _Problem) -> bool:
        """Whether the first round's counts can give no answer, nor an iterate on the way to one."""
        return False

    def understood(self, problem: _Problem, text: Callable[[Expression], str]) -> Plain:
        """How each key of expressions or arrays was read, in its own shape: {"equations": ["x^2 - 2"]}."""
        return {}

    def tables(self, keys: Plain) -> Iterator[Table]:
        """Pop and lay out some of a result's keys. Those that are left are printed plainly."""
        return iter(())

    def picture(
        self, figure: Figure, problem: _Problem, result: Mapping[str, Any], first_round: Sequence[Outcome]
    ) -> None:
        """Draw a result. The plain picture shows its numbers and its history."""
        from qnewton.plots.plain import draw_plain

        draw_plain(figure, result)

    def takes(self, setting: str) -> bool:
        return any(each.name == setting for each in self.settings)
