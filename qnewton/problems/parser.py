"""Text to expression trees, by recursive descent. The text is never run as code.

equation = sum ["=" sum]
sum      = term {("+" | "-") term}
term     = signed {("*" | "/") signed}
signed   = {"+" | "-"} atom [("^" | "**") signed]
atom     = number | name | function "(" sum ")" | "(" sum ")"
"""

import math
import re
from collections.abc import Collection
from typing import NamedTuple, NoReturn

from qnewton.errors import InputError
from qnewton.problems.expression import Expression
from qnewton.problems.functions import ALIASES, FUNCTIONS

MAX_NESTING = 60
_CONSTANTS = {"pi": math.pi, "e": math.e}
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<name>[^\W\d]\w*)|(?P<sign>\*\*|==|\S)"
)


class _Token(NamedTuple):
    kind: str
    text: str
    position: int


def parse(text: str, unknowns: Collection[str] | None = None) -> Expression:
    """The expression, or left minus right for an equation.

    If `unknowns` are given, no other name may appear, and they take precedence over `pi` and `e`.
    """
    if not isinstance(text, str):
        raise InputError(f'an equation must be text, such as "x^2 - 2", not {text!r}.')
    return _Parser(text, unknowns).equation()


class _Parser:
    def __init__(self, text: str, unknowns: Collection[str] | None) -> None:
        self.text = text
        self.unknowns = unknowns
        found = [_Token(str(match.lastgroup), match[0], match.start()) for match in _TOKEN.finditer(text)]
        self.tokens = [_Token("end", "", len(text)), *reversed(found)]
        self.depth = 0

    def equation(self) -> Expression:
        result = self.sum()
        if equals := self.take("=", "=="):
            result = self.build(equals, "+", result, self.negate(equals, self.sum()))
        self.close("")
        return result

    def sum(self) -> Expression:
        start, terms = self.tokens[-1], [self.term()]
        while sign := self.take("+", "-"):
            terms.append(self.term() if sign.text == "+" else self.negate(sign, self.term()))
        return self.build(start, "+", *terms) if len(terms) > 1 else terms[0]

    def term(self) -> Expression:
        start, factors, divisors = self.tokens[-1], [self.signed()], list[Expression]()
        while sign := self.take("*", "/"):
            (factors if sign.text == "*" else divisors).append(self.signed())
        above, *below = (
            self.build(start, "*", *group) if len(group) > 1 else group[0]
            for group in (factors, divisors)
            if group
        )
        return self.build(start, "/", above, *below) if below else above

    def signed(self) -> Expression:
        start, negative = self.tokens[-1], False
        self.depth += 1
        if self.depth > MAX_NESTING:
            self.fail(start, f"brackets and powers nest more than {MAX_NESTING} deep. Write it flatter")
        while sign := self.take("+", "-"):
            negative ^= sign.text == "-"
        result = self.atom()
        if caret := self.take("^", "**"):
            result = self.build(caret, "^", result, self.signed())
        self.depth -= 1
        return self.negate(start, result) if negative else result

    def atom(self) -> Expression:
        token = self.tokens.pop()
        if token.kind == "number":
            return self.constant(token, float(token.text))
        if token.text == "(":
            return self.bracketed()
        if token.kind != "name":
            found = repr(token.text) if token.text else "the end"
            self.fail(token, f"expected a number, a name or '(', but found {found}")
        name, function = token.text, ALIASES.get(token.text, token.text)
        if function in FUNCTIONS and self.take("("):
            return self.build(token, function, self.bracketed())
        if name in (self.unknowns or ()):
            return Expression("symbol", name=name)
        if name in _CONSTANTS:
            return self.constant(token, _CONSTANTS[name])
        if function in FUNCTIONS:
            self.fail(token, f"{name} is a function. Write {name}(...)")
        if self.tokens[-1].text == "(":
            self.fail(token, f"unknown function {name!r}. The functions are {', '.join(FUNCTIONS)}")
        if self.unknowns is not None:
            self.fail(
                token, f"{name!r} has no start or domain. Give it one, or use {', '.join(self.unknowns)}"
            )
        return Expression("symbol", name=name)

    def bracketed(self) -> Expression:
        inner = self.sum()
        self.close(")")
        return inner

    def close(self, closer: str) -> None:
        token = self.tokens[-1]
        if self.take(closer):
            return
        if token.kind in ("number", "name") or token.text == "(":
            self.fail(token, f"an operator is missing before {token.text!r}. Write products with *")
        self.fail(token, f"unexpected {token.text!r}" if token.text else "a ')' is missing")

    def take(self, *texts: str) -> _Token | None:
        return self.tokens.pop() if self.tokens[-1].text in texts else None

    def negate(self, token: _Token, operand: Expression) -> Expression:
        return self.build(token, "*", Expression("number", number=-1.0), operand)

    def build(self, token: _Token, op: str, *args: Expression) -> Expression:
        """The node, folded into a number if it holds no unknown."""
        node = Expression(op, args)
        if op == "/" and args[1] == Expression("number"):
            self.fail(token, "this divides by zero")
        if op == "^" and args[1] == Expression("number"):
            return self.constant(token, 1.0)
        return (
            self.constant(token, float(node.value({}))) if all(arg.op == "number" for arg in args) else node
        )

    def constant(self, token: _Token, number: float) -> Expression:
        if not math.isfinite(number):
            self.fail(token, "this constant is undefined, or too large for a double")
        return Expression("number", number=number)

    def fail(self, token: _Token, reason: str) -> NoReturn:
        start = max(0, token.position - 40)
        excerpt = "".join(
            char if char.isprintable() else " " for char in self.text[start : token.position + 40]
        )
        caret = " " * (token.position - start) + "^"
        raise InputError(
            f"cannot read the expression at column {token.position + 1}: {reason}.\n  {excerpt}\n  {caret}"
        )
