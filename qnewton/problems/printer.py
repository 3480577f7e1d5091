"""Expressions as canonical text, which shows what was understood and parses back to the same tree."""

import re
from collections.abc import Callable, Collection
from fractions import Fraction
from functools import partial

from qnewton.problems.calls import NEED_BRACKETS
from qnewton.problems.expression import Expression
from qnewton.problems.kinds.base import Problem
from qnewton.problems.names import loose
from qnewton.problems.tokens import CONSTANTS, IMAGINARY_UNIT

_SUM, _QUOTIENT, _PRODUCT, _SIGNED, _POWER, _ATOM = range(6)
_HIDEABLE = {*CONSTANTS, *NEED_BRACKETS, "j"}


def to_text(expression: Expression, unknowns: Collection[str] = ()) -> str:
    """`unknowns` may name more than the expression holds, since one called e or pi hides that constant."""
    spellings = {*map(loose, expression.symbols()), *map(loose, unknowns)}
    return _Printer(spellings & _HIDEABLE).text(expression, _SUM)


def printer_for(problem: Problem) -> Callable[[Expression], str]:
    """`to_text` for this problem's expressions, where an unknown called e or pi hides that constant."""
    tables = (value for key, value in problem.source.items() if isinstance(value, dict) and key != "let")
    return partial(to_text, unknowns=[name for table in tables for name in table if loose(name) in _HIDEABLE])


def _negated(node: Expression) -> Expression | None:
    """The u of a node that is -u, or None for any other node."""
    if node.op == "number" and node.number < 0:
        return Expression("number", number=-node.number)
    return node.args[1] if node.op == "*" and len(node.args) == 2 and node.args[0].number == -1 else None


class _Printer:
    def __init__(self, hidden: Collection[str]) -> None:
        self.constants = {value: name for name, value in CONSTANTS.items() if name not in hidden}
        self.hidden, self.pads_exponents = hidden, "e" in hidden

    def text(self, node: Expression, least: int) -> str:
        """In brackets, if it binds more loosely than `least`."""
        text, level = self.bare(node)
        return text if level >= least else f"({text})"

    def bare(self, node: Expression) -> tuple[str, int]:
        if operand := _negated(node):
            return f"-{self.text(operand, _POWER)}", _SIGNED
        if node.op == "i":
            return IMAGINARY_UNIT if "j" in self.hidden else "1j", _ATOM
        if not node.args:
            return (node.name, _ATOM) if node.op == "symbol" else self.number(abs(node.number))
        first, *rest = node.args
        match node.op:
            case "+":
                return self.text(first, _QUOTIENT) + "".join(map(self.later_term, rest)), _SUM
            case "*":
                return "*".join([self.text(first, _SIGNED), *(self.text(a, _POWER) for a in rest)]), _PRODUCT
            case "/":
                return f"{self.text(first, _PRODUCT)}/{self.text(rest[0], _POWER)}", _QUOTIENT
            case "^":
                return f"{self.text(first, _ATOM)}^{self.text(rest[0], _ATOM)}", _POWER
        arguments = ", ".join(self.text(arg, _SUM) for arg in node.args)
        return f"{'sympy.' * (node.op in self.hidden)}{node.op}({arguments})", _ATOM

    def later_term(self, node: Expression) -> str:
        operand = _negated(node)
        return f" {'-' if operand else '+'} {self.text(operand or node, _QUOTIENT)}"

    def number(self, value: float) -> tuple[str, int]:
        text = self.constants.get(value) or repr(value).removesuffix(".0")
        if (
            len(text) > 15
            and value < 1000
            and float(ratio := Fraction(value).limit_denominator(1000)) == value
        ):
            return str(ratio), _QUOTIENT
        return re.sub("(e[-+])(?=[1-9])", r"\g<1>0", text) if self.pads_exponents else text, _ATOM
