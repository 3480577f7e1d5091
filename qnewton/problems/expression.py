"""An expression as a graph of operations, and its value, gradient, rounding error and range."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any, NamedTuple, TypeVar

import numpy as np

from qnewton.problems.functions import FUNCTIONS, OPERATORS
from qnewton.problems.intervals import EPSILON, EVERYTHING, Interval, as_typed, exactly, select

Point = Mapping[str, np.ndarray | complex]
Box = Mapping[str, tuple[Any, Any]]
"""The two ends of each unknown's interval: floats, or arrays with an entry for each cell."""

_Value = TypeVar("_Value")
_RULES = OPERATORS | FUNCTIONS


class Guard(NamedTuple):
    """Where one operation is not smooth.

    At a "kink", "jump" or "pole", `expression` is zero. An "edge" bounds the operation's domain: it is
    defined only where `expression` is zero or more.
    """

    kind: str
    expression: Expression

    def holds(self, values: Interval) -> np.ndarray:
        """Whether these values of the guard's expression rule the singularity out."""
        return np.asarray(values.low >= 0) if self.kind == "edge" else ~values.holds_zero()


@dataclass(frozen=True)
class Expression:
    """One operation and its arguments. A sub-expression that occurs several times is evaluated once.

    `op` is "number", "symbol" or "i" (the imaginary unit), which have no args; "+" or "*" (any count), "/" or
    "^" (two); or a function's name. Undefined values come out as NaN or infinity, never as an exception.
    """

    op: str
    args: tuple[Expression, ...] = ()
    number: float = 0.0
    name: str = ""

    def __post_init__(self) -> None:
        self.__dict__["_hash"] = hash((self.op, self.args, self.number, self.name))

    def __hash__(self) -> int:
        return self.__dict__["_hash"]

    def __reduce__(self) -> tuple[type, tuple[Any, ...]]:
        """Leaves the hash out, since another process hashes text differently."""
        return Expression, (self.op, self.args, self.number, self.name)

    @cached_property
    def steps(self) -> list[tuple[Expression, tuple[int, ...]]]:
        """Each distinct sub-expression after its arguments, with their places in this list."""
        places: dict[Expression, int] = {}
        steps, stack = [], [(self, False)]
        while stack:
            node, is_ready = stack.pop()
            if is_ready:
                steps.append((node, tuple(places[arg] for arg in node.args)))
                places[node] = len(places)
            elif node not in places:
                stack += [(node, True), *((arg, False) for arg in reversed(node.args))]
        return steps

    def fold(self, rule: Callable[[Expression, list[_Value]], _Value]) -> _Value:
        """The result of `rule` for the whole, where it is given each operation and its arguments' results."""
        results: list[Any] = []
        for (node, places), spent in zip(self.steps, self._spent):
            results.append(rule(node, [results[place] for place in places]))
            for place in spent:
                results[place] = None  # results may be large arrays
        return results[-1]

    @cached_property
    def _spent(self) -> list[list[int]]:
        """For each step, the earlier results that it is the last to use."""
        last_use = {place: step for step, (_, places) in enumerate(self.steps) for place in places}
        spent: list[list[int]] = [[] for _ in self.steps]
        for place, step in last_use.items():
            spent[step].append(place)
        return spent

    def symbols(self) -> list[str]:
        """The unknowns, in order of first appearance."""
        return [node.name for node, _ in self.steps if node.op == "symbol"]

    @cached_property
    def is_complex(self) -> bool:
        """Whether it holds the imaginary unit."""
        return any(node.op == "i" for node, _ in self.steps)

    def degree(self, name: str | None = None) -> float:
        """The degree as written, in one unknown or in total, or infinity if this is no polynomial in it."""

        def rule(node: Expression, degrees: list[float]) -> float:
            if not any(degrees):
                return float(node.op == "symbol" and name in (None, node.name))
            match node.op:
                case "+":
                    return max(degrees)
                case "*":
                    return sum(degrees)
                case "/" if not degrees[1]:
                    return degrees[0]
                case "^" if node.args[1].number > 0 and node.args[1].number.is_integer():
                    return degrees[0] * node.args[1].number
            return math.inf

        return self.fold(rule)

    @np.errstate(all="ignore")
    def value(self, point: Point) -> np.ndarray:
        """The value at a point, or at many if the coordinates are arrays. They may be complex."""
        return self.fold(lambda node, values: self._evaluate(node, values, point))

    @np.errstate(all="ignore")
    def linearise(self, point: Point) -> tuple[np.ndarray, np.ndarray]:
        """The value, and the gradient in the order of `point`, by reverse-mode differentiation."""
        values: list[np.ndarray] = []
        for node, places in self.steps:
            values.append(self._evaluate(node, [values[place] for place in places], point))
        adjoints: list[Any] = [0.0] * (len(values) - 1) + [1.0]
        gradient = np.zeros((len(point), *np.shape(values[-1])), values[-1].dtype)
        for step, (node, places) in reversed(list(enumerate(self.steps))):
            if node.op == "symbol":
                gradient[list(point).index(node.name)] = adjoints[step]
            arguments = [values[place] for place in places]
            for index, place in enumerate(places):
                if node.args[index].op != "number":
                    adjoints[place] = adjoints[place] + adjoints[step] * node._slope(_call, arguments, index)
        return values[-1], gradient

    @np.errstate(all="ignore")
    def with_rounding(self, point: Point) -> tuple[np.ndarray, np.ndarray]:
        """The value, and a first-order bound on its rounding error. Terms that cancel make that large."""

        def rule(node: Expression, results: list[tuple[Any, Any]]) -> tuple[Any, Any]:
            values = [value for value, _ in results]
            result = self._evaluate(node, values, point)
            if not results:
                return result, EPSILON * abs(node.number)
            own: Any = EPSILON * len(values) * (sum(map(abs, values)) if node.op == "+" else abs(result))
            passed_on = [
                abs(node._slope(_call, values, index)) * inherited
                for index, (_, inherited) in enumerate(results)
            ]
            if isinstance(error := sum(passed_on, own), float) and math.isfinite(error):
                return result, error  # the usual case at a single point, where np.where would be slow
            # An undefined slope is harmless against a constant, as is log(x) in x^2 at x < 0.
            return result, sum((np.where(np.isfinite(each), each, 0) for each in passed_on), own)

        result, error = self.fold(rule)
        return result, np.asarray(error)

    @np.errstate(all="ignore")
    def term_size(self, point: Point) -> np.ndarray:
        """What the absolute value would be if no terms cancelled, with brackets multiplied out."""

        def rule(node: Expression, results: list[tuple[Any, Any]]) -> tuple[Any, Any]:
            values, sizes = ([result[part] for result in results] for part in (0, 1))
            value = self._evaluate(node, values, point)
            if node.op in ("+", "*", "abs") or (node.op == "^" and node.args[1].number > 0):
                return value, _call(node.op, *sizes)
            return value, sizes[0] / np.abs(values[1]) if node.op == "/" else np.abs(value)

        return np.asarray(self.fold(rule)[1])

    def _evaluate(self, node: Expression, values: Sequence[np.ndarray], point: Point) -> np.ndarray:
        if node.args:
            return _RULES[node.op].value(*values)
        if node.op != "symbol":
            return np.asarray(1j if node.op == "i" else node.number + 0.0)
        coordinate = np.asarray(point[node.name])
        return coordinate.astype(
            complex if self.is_complex or coordinate.dtype.kind == "c" else float, copy=False
        )

    def _slope(self, call: Callable[..., Any], arguments: Sequence[Any], index: int) -> Any:
        """This operation's derivative in one argument: a number or an expression, as they are."""
        if self.op == "+":
            return 1.0
        if self.op == "*":
            return reduce(lambda a, b: a * b, [*arguments[:index], *arguments[index + 1 :]])
        formula = _RULES[self.op].slopes[index]
        return formula(call, *arguments) if formula else 0.0

    def partial(self, index: int) -> Expression:
        """The derivative of this one operation in its argument `index`, as the chain rule needs it."""
        known = self.__dict__.setdefault("_partials", {})
        if index not in known:
            known[index] = _as_expression(self._slope(apply, self.args, index))
        return known[index]

    @cached_property
    def own_guards(self) -> list[Guard]:
        """The guards of the outermost operation alone."""
        return [Guard(*pair) for pair in _RULES[self.op].guards(apply, *self.args)] if self.args else []

    @cached_property
    def guards(self) -> list[Guard]:
        """The guards of every operation, inner ones first. Where all hold, the expression is smooth."""
        return list(dict.fromkeys(guard for node, _ in self.steps for guard in node.own_guards))

    @np.errstate(all="ignore")
    def natural_range(self, box: Box) -> Interval:
        """Bounds on the values that it takes in the box, by plain interval arithmetic."""
        return self.fold(lambda node, ranges: node.own_range(ranges, box))

    def own_range(self, ranges: Sequence[Interval], box: Box) -> Interval:
        """The range of the outermost operation, given those of its arguments."""
        if self.op == "symbol":
            return Interval(*(np.asarray(end, float) for end in box[self.name]))
        if not self.args:
            return as_typed(self.number) if self.op == "number" else EVERYTHING
        if self.op == "*" and len(counts := Counter(self.args)) < len(ranges):  # x*x is never negative
            once = dict(zip(self.args, ranges))
            ranges = [_RULES["^"].enclose(once[arg], exactly(count)) for arg, count in counts.items()]
        return _RULES[self.op].enclose(*ranges)

    def surely_continuous(self, box: Box) -> np.ndarray:
        """For each cell, whether plain interval arithmetic rules out a pole, a jump and a gap."""
        serious = (guard for guard in self.guards if guard.kind != "kink")
        verdicts = (guard.holds(guard.expression.natural_range(box)) for guard in serious)
        return reduce(np.logical_and, verdicts, np.asarray(True))

    def span(self, box: Box) -> Interval:
        """`natural_range`, but unbounded on any cell that may hold a pole, a jump or a gap."""
        shape = np.broadcast_shapes(*(np.shape(end) for ends in box.values() for end in ends))
        return select(
            np.broadcast_to(self.surely_continuous(box), shape), self.natural_range(box), EVERYTHING
        )

    def __add__(self, other: Expression | float) -> Expression:
        return plus(self, _as_expression(other))

    def __sub__(self, other: Expression | float) -> Expression:
        return plus(self, -_as_expression(other))

    def __mul__(self, other: Expression | float) -> Expression:
        return times(self, _as_expression(other))

    def __truediv__(self, other: Expression | float) -> Expression:
        return self if _as_expression(other) == ONE else apply("/", self, other)

    def __pow__(self, other: Expression | float) -> Expression:
        exponent = _as_expression(other)
        return ONE if exponent == ZERO else self if exponent == ONE else apply("^", self, exponent)

    def __neg__(self) -> Expression:
        return times(number(-1), self)

    def __radd__(self, other: float) -> Expression:
        return number(other) + self

    def __rsub__(self, other: float) -> Expression:
        return number(other) - self

    def __rmul__(self, other: float) -> Expression:
        return number(other) * self

    def __rtruediv__(self, other: float) -> Expression:
        return number(other) / self


def number(value: float) -> Expression:
    return Expression("number", number=float(value))


ZERO, ONE = number(0), number(1)


def apply(op: str, *args: Expression | float) -> Expression:
    """The operation on these arguments, worked out at once if they are all real numbers."""
    node = Expression(op, tuple(map(_as_expression, args)))
    return number(float(node.value({}))) if all(arg.op == "number" for arg in node.args) else node


def plus(*terms: Expression) -> Expression:
    return _joined("+", terms, ZERO)


def times(*factors: Expression) -> Expression:
    return ZERO if ZERO in factors else _joined("*", factors, ONE)


def _joined(op: str, args: tuple[Expression, ...], neutral: Expression) -> Expression:
    kept = tuple(arg for arg in args if arg != neutral) or (neutral,)
    return apply(op, *kept) if len(kept) > 1 else kept[0]


def _as_expression(value: Expression | float) -> Expression:
    return value if isinstance(value, Expression) else number(value)


def _call(op: str, *values: Any) -> np.ndarray:
    return _RULES[op].value(*values)
