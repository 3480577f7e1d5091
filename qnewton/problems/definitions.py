"""The names of a problem's [let] table, which every expression of that problem may use.

The table is set once, while the problem is made, and the parser finds it here. So no kind of problem has to
pass it on, and each name stands for one shared sub-expression.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from qnewton.errors import InputError, LimitError
from qnewton.problems.expression import Expression
from qnewton.problems.limits import MAX_TOTAL_LENGTH
from qnewton.problems.names import normal
from qnewton.problems.tokens import Vocabulary, tokenise


class Definition(NamedTuple):
    """An expression, and the characters, terms and nested operations that it has when written out."""

    expression: Expression
    length: int
    terms: int
    height: int


Scope = Mapping[str, Definition | InputError]
"""Each name's meaning. One that needs an unknown which is not at hand is an error only where it is used."""


class Definitions:
    """The texts of a [let] table, read once for each set of unknowns."""

    def __init__(self, texts: Mapping[str, str]) -> None:
        self.texts = texts
        self._scopes: dict[Vocabulary, Scope] = {}
        self._length = 0

    def scope(self, vocabulary: Vocabulary, read: Callable[[str, Vocabulary, Scope], Definition]) -> Scope:
        if not self.texts:
            return {}
        if vocabulary not in self._scopes:
            if clashes := {*map(normal, vocabulary.unknowns)} & {*map(normal, self.texts)}:
                raise InputError(f"{min(clashes)} is both an unknown and a name in let. Keep one of the two.")
            scope: dict[str, Definition | InputError] = {}
            for name in self._in_order(vocabulary):
                try:
                    scope[name] = read(self.texts[name], vocabulary, scope)
                except InputError as error:
                    is_passed_on = error in scope.values()
                    scope[name] = error if is_passed_on else type(error)(f"let {name}: {error.args[0]}")
            self._scopes[vocabulary] = scope
        return self._scopes[vocabulary]

    def count(self, length: int) -> None:
        """Notes that names have added this many characters to one of the problem's expressions."""
        self._length += length
        if self._length > MAX_TOTAL_LENGTH:
            raise LimitError(
                f"with the names of let written out, the expressions are over the limit of "
                f"{MAX_TOTAL_LENGTH:,} characters in all. Make some of those names unknowns, with equations."
            )

    def check_all_readable(self) -> None:
        """Raises for a definition that made sense nowhere, even if nothing uses it."""
        scopes = [self._scopes[key] for key in sorted(self._scopes, key=lambda key: -len(key.unknowns))]
        for name in self.texts:
            errors = [meaning for scope in scopes if isinstance(meaning := scope[name], InputError)]
            if errors and len(errors) == len(scopes):
                raise errors[0]

    def _in_order(self, vocabulary: Vocabulary) -> list[str]:
        """Each name after those that it uses."""
        uses: dict[str, list[str]] = {}
        for name, text in self.texts.items():
            uses[name] = []
            try:
                for token in tokenise(text, vocabulary):
                    uses[name] += [token.text] * (token.kind == "unknown" and token.text in self.texts)
            except InputError:
                pass  # reading it will raise this again
        try:
            return list(TopologicalSorter(uses).static_order())
        except CycleError as error:
            cycle = error.args[1][::-1]
            shown = " uses ".join(cycle if len(cycle) < 8 else [*cycle[:3], "...", *cycle[-2:]])
            raise InputError(
                f"the names in let go round in a circle: {shown}. Make one an unknown, with an equation."
            ) from None


_CURRENT: ContextVar[Definitions | None] = ContextVar("definitions", default=None)


def current_definitions() -> Definitions:
    return _CURRENT.get() or Definitions({})


@contextmanager
def defining(texts: Mapping[str, str]) -> Iterator[Definitions]:
    """Within this block, every expression that is parsed may use these names."""
    token = _CURRENT.set(definitions := Definitions(texts))
    try:
        yield definitions
    finally:
        _CURRENT.reset(token)
