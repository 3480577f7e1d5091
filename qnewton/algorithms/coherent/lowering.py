"""From typed equations to a form.

Products of linear brackets stay as they are written, so equations of one of the paper's families get that
family's construction. Other polynomial terms are multiplied out, and the rest become curves.
"""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from qnewton.algorithms.coherent.curves import ARGUMENT, Curve, FitLog
from qnewton.algorithms.coherent.forms import MAX_DEGREE, Batch, Factor, Form, Part
from qnewton.algorithms.coherent.terms import (
    Powers,
    is_polynomial,
    multiplied,
    sole_argument,
    summands,
)
from qnewton.algorithms.coherent.unary import with_unary_functions
from qnewton.errors import InputError, LimitError
from qnewton.problems.algebra import number, substituted
from qnewton.problems.domains import Bounds
from qnewton.problems.expression import Expression
from qnewton.problems.monomials import Terms, expand

_CURVE_DEGREE = 7  # from here on, a polynomial in one unknown is cheaper and better scaled as a curve
_SPAN_CELLS = 4096  # into which the box is cut to bound an argument
_ANYWHERE = (-math.inf, math.inf)


class _Shape(NamedTuple):
    """What the factors in one place of a batch have in common. Terms whose shapes all agree share a batch.

    Attributes:
        power: The exponent, if the factor is a power of its argument.
        function: The curve g, if it is g(argument).
        shift: A polynomial argument's constant term, which has been moved into `function`.
        linear: Whether the argument is a linear bracket, as in the paper's families.
    """

    power: int
    function: Expression | None = None
    shift: float | None = None
    linear: bool = False


_Term = list[tuple[_Shape, Expression]]
_Columns = dict[tuple[Expression, ...], np.ndarray]  # each term's bases, and its weight in every equation


@dataclass(frozen=True)
class Lowering:
    """Lowers equations in x to forms in u, where x = centre + columns * u. `box` bounds x."""

    unknowns: Sequence[str]
    centre: np.ndarray
    columns: np.ndarray
    box: Mapping[str, Bounds]
    curves: bool = True  # without them, only polynomials are lowered
    fits: FitLog = field(default_factory=FitLog)

    def system(self, equations: Sequence[Expression], rows: np.ndarray) -> Form:
        """rows * F."""
        unary = [with_unary_functions(equation, self.box) for equation in equations]
        scaled = [Expression("*", (number(row), equation)) for row, equation in zip(rows, unary)]
        return self._form(scaled, range(1, len(equations) + 1))

    def _form(self, expressions: Sequence[Expression], labels: Sequence[int]) -> Form:
        """`labels` holds the number of the equation that each expression comes from."""
        count = len(expressions)
        batched: dict[tuple[_Shape, ...], _Columns] = defaultdict(
            lambda: defaultdict(lambda: np.zeros(count))
        )
        plain: list[tuple[int, float, Powers]] = []

        def gather(term: _Term, row: int, weight: float) -> None:
            shapes, bases = zip(*term)
            batched[shapes][bases][row] += weight

        for row, expression in enumerate(expressions):
            for weight, powers in summands(expression):
                if term := self._kept_whole(powers, labels[row]):
                    gather(term, row, weight)
                else:
                    plain.append((row, weight, powers))

        expanded: list[list[Expression]] = [[number(0)] for _ in expressions]
        for row, weight, powers in plain:
            # An equation of a family may have brackets with only one unknown in them.
            if (term := _linear_brackets(powers)) and tuple(shape for shape, _ in term) in batched:
                gather(term, row, weight)
            else:
                expanded[row].append(Expression("*", (number(weight), multiplied(powers))))
        parts = self._parts([Expression("+", tuple(terms)) for terms in expanded])
        batches = [batch for pair in batched.items() for batch in self._batches(*pair, labels)]
        return Form((count, len(self.unknowns)), parts, batches)

    def _kept_whole(self, powers: Powers, label: int) -> _Term | None:
        """The factors of a term that is not to be multiplied out."""
        whole = multiplied(powers)
        degree = whole.degree()
        if self.curves and len(whole.symbols()) == 1 and degree >= _CURVE_DEGREE:
            return [self._curve_shape(whole)]
        if degree == math.inf and not self.curves:
            raise InputError(
                f"equation {label} is no polynomial, and the paper's route takes only polynomials. "
                "Use construction auto."
            )
        if max([degree if degree < math.inf else 0, *powers.values()]) > MAX_DEGREE:
            raise LimitError(
                f"equation {label} has a term of degree over {MAX_DEGREE}, the limit for coherent circuits. "
                "Use hybrid mode."
            )
        if degree < math.inf:
            brackets = any(len(base.symbols()) > 1 for base in powers)
            # One contraction is cheaper than the product rule for two different brackets.
            return _linear_brackets(powers) if brackets and degree > min(len(powers), 2) else None

        polynomial = {base: power for base, power in powers.items() if is_polynomial(base)}
        term = [(_Shape(1), multiplied(polynomial))] if polynomial else []
        functions: dict[Expression, Powers] = defaultdict(dict)
        for base, power in powers.items():
            if base in polynomial:
                continue
            if argument := sole_argument(base):
                functions[argument][base] = power
            else:
                term.append((_Shape(power), base))
        return term + [self._curve_shape(multiplied(each)) for each in functions.values()]

    def _curve_shape(self, expression: Expression) -> tuple[_Shape, Expression]:
        """The expression as g(t) and its argument t, less any constant, which costs nothing inside g."""
        argument = sole_argument(expression)
        assert argument is not None
        shift = self._expand(argument).get((), 0.0) if argument.degree() <= MAX_DEGREE else None
        symbol = Expression("symbol", name=ARGUMENT)
        shifted = Expression("+", (symbol, number(shift))) if shift else symbol
        return _Shape(1, substituted(expression, {argument: shifted}), shift), argument

    def _batches(self, shapes: tuple[_Shape, ...], columns: _Columns, labels: Sequence[int]) -> list[Batch]:
        columns = {bases: column for bases, column in columns.items() if column.any()}
        if not columns:
            return []
        mix = np.column_stack(list(columns.values()))
        inner_labels = [labels[np.flatnonzero(column)[0]] for column in mix.T]
        places = [list(bases) for bases in zip(*columns)]
        if shapes[0].linear:  # weights move into the first bracket, so a family needs no mixing
            tops, power = mix[np.abs(mix).argmax(axis=0), range(len(columns))], shapes[0].power
            tops = tops if power % 2 else np.abs(tops)
            roots = np.sign(tops) * np.abs(tops) ** (1 / power)
            mix = mix / tops
            places[0] = [Expression("*", (number(root), base)) for root, base in zip(roots, places[0])]
        factors = tuple(self._factor(shape, bases, inner_labels) for shape, bases in zip(shapes, places))
        if len(columns) > 1 and not all(_is_defined(factor.curve) for factor in factors if factor.curve):
            # The arguments may lie on both sides of a pole.
            return [each for pair in columns.items() for each in self._batches(shapes, dict([pair]), labels)]
        return [Batch(mix, factors)]

    def _factor(self, shape: _Shape, bases: list[Expression], labels: list[int]) -> Factor:
        if shape.function is None:
            return Factor(self._form(bases, labels), shape.power)
        if shape.shift is None:
            inner = self._form(bases, labels)
        else:
            inner = Form((len(bases), len(self.unknowns)), self._parts(bases))
            inner = replace(inner, parts={degree: part for degree, part in inner.parts.items() if degree})
        span = _ANYWHERE
        if not is_polynomial(shape.function):
            ends = np.array([self._span(*pair) for pair in zip(bases, labels)]) - (shape.shift or 0)
            span = float(ends.min()), float(ends.max())
        return Factor(inner, curve=Curve(shape.function, span, labels[0], self.fits))

    def _span(self, argument: Expression, label: int) -> Bounds:
        """The argument's range on the box. Interval arithmetic is tighter on many small cells."""
        names = argument.symbols()
        if missing := [name for name in names if name not in self.box]:
            raise InputError(
                f"equation {label} is no polynomial in {missing[0]}, so it is approximated on a domain. "
                f"Give one, as in domain={{{missing[0]!r}: (-1, 1)}}."
            )
        cuts = int(_SPAN_CELLS ** (1 / len(names)))
        cells = (
            np.indices([cuts] * len(names)).reshape(len(names), -1)
            if cuts > 1
            else [np.zeros(1, int)] * len(names)
        )
        edges = [np.linspace(*self.box[name], cuts + 1) for name in names]
        low, high = argument.span(
            {name: (at[cell], at[cell + 1]) for name, at, cell in zip(names, edges, cells)}
        )
        return float(low.min()), float(high.max())

    def _parts(self, polynomials: Sequence[Expression]) -> dict[int, Part]:
        parts: dict[int, Part] = {}
        for row, polynomial in enumerate(polynomials):
            for monomial, coefficient in self._expand(polynomial).items():
                if not abs(coefficient) < 1e300:
                    raise InputError("multiplied out, a coefficient is too large. Rescale the equations.")
                part = parts.setdefault(len(monomial), {})
                part.setdefault(monomial, np.zeros(len(polynomials)))[row] = coefficient
        return parts

    def _expand(self, polynomial: Expression) -> Terms:
        substitutes: dict[str, Terms] = {
            name: {(index,): column} | ({(): centre} if centre else {})
            for index, (name, centre, column) in enumerate(zip(self.unknowns, self.centre, self.columns))
        }
        return expand(polynomial, substitutes)


def _linear_brackets(powers: Powers) -> _Term | None:
    """The factors by rising power, if all are linear."""
    if any(base.degree() != 1 for base in powers):
        return None
    return [(_Shape(powers[base], linear=True), base) for base in sorted(powers, key=powers.__getitem__)]


def _is_defined(curve: Curve) -> bool:
    low, high = np.array([curve.span]).T
    return is_polynomial(curve.function) or bool(
        np.isfinite(curve.function.span({ARGUMENT: (low, high)})).all()
    )
