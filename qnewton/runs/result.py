"""The result of a run."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from qnewton.errors import InputError
from qnewton.kinds import KINDS, kind_of, make_problem, report_of
from qnewton.plots.saving import check_plot, save

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from qnewton.algorithms.experiment import Outcome


class Result(Mapping[str, Any]):
    """A read-only mapping of the result keys, which also read as attributes: `result.solution`.

    `dict(result)` is plain data, and is what `--json` prints. `print(result)` gives the command's tables, and
    a notebook shows them too. Each kind of problem adds its own keys, such as `solution` or `verdict`.

    Attributes:
        kind: The kind of problem.
        answered: False if the run did not converge, or reached no verdict.
        message: The answer in a sentence, or the reason that there is none.
        backend: What ran the circuits, or "external" for counts that were decoded.
        circuits: How many circuits ran.
        shots: The most shots that one of them had.
        total_shots: The shots of them all.
        total_cx: The price of the answer: CX gates times shots, over all the circuits.
        total_rounds: How often the run waited for counts.
        seed: The seed, with which the run can be repeated.
        resources: The qubits, CX gates, rotations and depth of the largest circuit.
        classical: The work that was done classically.
        warnings: Doubts about the input or the answer.

    Examples:
        >>> import qnewton
        >>> result = qnewton.solve("x^2 = 2", {"x": 1}, seed=1)
        >>> result.answered, round(result["solution"]["x"], 6), result.total_rounds > 1
        (True, 1.414214, True)
    """

    kind: str
    answered: bool
    message: str
    backend: str
    circuits: int
    shots: int
    total_shots: int
    total_cx: int
    total_rounds: int
    seed: int | None
    resources: dict[str, int]
    classical: list[str]
    warnings: list[str]

    def __init__(
        self,
        keys: Mapping[str, Any],
        _source: Mapping[str, Any] | None = None,
        _first: Sequence[Outcome] = (),
    ) -> None:
        self._keys, self._source = dict(keys), _source
        kind = KINDS.get(keys.get("kind", ""))
        self._first = _first if kind and kind.plots_counts else ()

    def plot(self, path: str | os.PathLike[str] | None = None) -> Figure:
        """A Matplotlib figure of the result, also written to `path` (.png, .svg or .pdf) if that is given."""
        check_plot(path)
        if self._source is None or self.get("dry_run"):
            raise InputError("only the result of a run can be plotted, and a dry run measures nothing.")
        from qnewton.plots.figures import figure_of

        problem = make_problem(self._source)
        figure = figure_of(lambda blank: kind_of(problem).picture(blank, problem, self, self._first), self)
        if path is not None:
            save(figure, path)
        return figure

    def __getitem__(self, key: str) -> Any:
        return self._keys[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)

    def __getattr__(self, key: str) -> Any:
        keys = vars(self).get("_keys", {})  # absent while unpickling
        if key not in keys:
            raise AttributeError(f"the result has no {key!r}. It has {', '.join(keys)}.")
        return keys[key]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._keys]

    def __repr__(self) -> str:
        return report_of(self).text()

    def _repr_html_(self) -> str:
        return report_of(self).html()
