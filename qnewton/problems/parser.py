"""Tokens to expression trees, by recursive descent. The text is never run as code.

equation = sum ["=" sum]
sum      = term {("+" | "-") term}
term     = signed {("*" | "/") signed | power}
signed   = {"+" | "-"} power
power    = atom ["^" signed]
atom     = number | name | "(" sum ")" | "|" sum "|" | function ["^" atom] (argument | "(" sum {"," sum} ")")

Where people disagree on what a form means, as with 1/2x, it is refused and both spellings are offered.
"""

import math
import re
from collections.abc import Collection
from functools import partial
from reprlib import repr as brief
from typing import NoReturn

from qnewton.errors import InputError, LimitError
from qnewton.problems.calls import CALLS, called, why_miscalled
from qnewton.problems.definitions import Definition, Scope, current_definitions
from qnewton.problems.expression import Expression
from qnewton.problems.limits import (
    MAX_DEGREE,
    MAX_FACTORS,
    MAX_HEIGHT,
    MAX_LENGTH,
    MAX_NESTING,
    MAX_TERMS,
)
from qnewton.problems.names import unknowns_named
from qnewton.problems.symbolic import SympyText, from_sympy
from qnewton.problems.tokens import CONSTANTS, Token, Vocabulary, bare_names, fail, tokenise

_BRACKETS = {"(": ")", "[": "]", "{": "}"}
_ZERO, _ONE, _MINUS_ONE = (Expression("number", number=number) for number in (0.0, 1.0, -1.0))
_LIKE_A_CALL = re.compile(r"\(\s*[\w.]+\s*[,)]")
_DECIMAL_COMMA = re.compile(r"\s*\(-?[0-9]+,[0-9]")
_SPLIT_UP = "Give parts of it unknowns and equations of their own"
_HINTS = {
    "=": "An equation has one '='; list equations separately",
    ",": "List equations separately, and write decimals with a point",
    ";": "List equations separately",
    "\\": "LaTeX is not read; write sin(x), sqrt(x) and a/b",
    "!": "There are no factorials or inequalities",
    "\N{DEGREE SIGN}": "Angles are in radians; multiply by pi/180",
    **dict.fromkeys("<>\u2264\u2265\u2260", "Give an equation; bounds belong in the domain"),
}


def parse(
    text: object, unknowns: Collection[str] | None = None, *, imaginary: bool = False, lone_unit: bool = False
) -> Expression:
    """The expression, or left minus right for an equation. It may use the names of the problem's [let].

    Args:
        text: Text, or a SymPy object.
        unknowns: If given, no other name may appear, and they take precedence over `pi` and `e`.
        imaginary: Whether numbers such as 2j are allowed.
        lone_unit: Whether a lone i, j or I that is no unknown is the imaginary unit. Otherwise it is refused,
            since it is as likely to be a current that was never given a value.
    """
    text = from_sympy(text)
    if not isinstance(text, str):
        raise InputError(f'an equation must be text, such as "x^2 - 2", not {brief(text)}.')
    if len(text) > MAX_LENGTH:
        raise LimitError(f"an expression is over the limit of {MAX_LENGTH:,} characters. {_SPLIT_UP}.")
    definitions = current_definitions()
    defined = tuple(definitions.texts)
    if unknowns is None:
        texts = (text, *definitions.texts.values())
        found = (name for each in texts for name in getattr(each, "symbols", None) or bare_names(each))
        unknowns = [name for name in dict.fromkeys(found) if not unknowns_named(defined).find(name)]
    vocabulary = Vocabulary(tuple(unknowns), defined, imaginary or lone_unit, lone_unit)
    parser = _Parser(text, vocabulary, definitions.scope(vocabulary, _definition))
    result = parser.equation()
    definitions.count(parser.length - len(text))
    return result


def _definition(text: str, vocabulary: Vocabulary, scope: Scope) -> Definition:
    parser = _Parser(text, vocabulary, scope)
    result = parser.sum()
    if parser.next.text == "=":
        parser.fail(parser.next, "a name stands for an expression, not for an equation")
    parser.close("")
    if result.op == "number":
        return Definition(result, 0, 0, 0)
    return Definition(result, parser.length, parser.terms, parser.heights.get(result, 0))


class _Parser:
    def __init__(self, text: str, vocabulary: Vocabulary, scope: Scope) -> None:
        if isinstance(text, SympyText):
            text.check_symbols(vocabulary.unknowns + vocabulary.defined)
        self.text, self.tokens, self.scope = text, tokenise(text, vocabulary), scope
        self.length = len(text)  # with the names of [let] written out
        self.last, self.next = Token("sign", "", 0, 0), next(self.tokens)
        self.closers: list[str] = []
        self.nesting = self.terms = 0
        self.heights: dict[Expression, int] = {}
        self.bar_may_have_opened = False

    def equation(self) -> Expression:
        start, result = self.next, self.sum()
        if (equals := self.take("=")) and (right := self.sum()) != _ZERO:
            result = self.add(equals, [result, self.negate(equals, right)])
        self.close("")
        if MAX_DEGREE < result.degree() < math.inf:
            self.refuse_degree(start)
        return result

    def sum(self) -> Expression:
        start, terms = self.next, [self.term()]
        while sign := self.take("+", "-"):
            self.count_terms(sign, 1)
            terms.append(self.term() if sign.text == "+" else self.negate(sign, self.term()))
        return self.add(start, terms) if len(terms) > 1 else terms[0]

    def count_terms(self, token: Token, count: int) -> None:
        self.terms += count
        if self.terms >= MAX_TERMS:
            self.fail(token, f"it is over the limit of {MAX_TERMS:,} terms. {_SPLIT_UP}", LimitError)

    def term(self) -> Expression:
        start, factors, divisors = self.next, [self.signed()], list[Expression]()
        divisor = None
        while (sign := self.take("*", "/")) or self.at_factor():
            if len(factors) + len(divisors) >= MAX_FACTORS:
                reason = f"a product is over the limit of {MAX_FACTORS} factors. Use powers, or brackets"
                self.fail(self.next, reason, LimitError)
            if not sign:
                self.check_side_by_side(divisor)
            divisor = self.next if sign and sign.text == "/" else None
            (divisors if divisor else factors).append(self.signed())
        above, *below = (self.multiply(start, group) for group in (factors, divisors) if group)
        return self.build(start, "/", above, *below) if below else above

    def at_factor(self) -> bool:
        if self.next.text == "|":
            return self.closers[-1:] != ["|"]
        return self.next.kind not in ("sign", "end") or self.next.text in _BRACKETS

    def check_side_by_side(self, divisor: Token | None) -> None:
        """Refuses two factors with no * between them, where that could well mean something else."""
        token, gap = self.next, self.text[self.last.end : self.next.start]
        if token.kind == "number":
            self.fail(token, f"an operator is missing before {token.text}. Write * or ^")
        if "\n" in gap:
            self.fail(token, "an operator is missing at the line break. List equations separately")
        if divisor and not (gap and divisor == self.last and divisor.kind == "number"):
            self.fail(token, "a/bc is unclear. Write a/(b*c) or (a/b)*c")
        if token.text == "|" and self.bar_may_have_opened:
            self.fail(token, "these bars pair up in two ways. Write abs(...)")
        self.bar_may_have_opened |= self.last.text == "|" != token.text

    def signed(self) -> Expression:
        start, negative = self.next, False
        self.nesting += 1
        if self.nesting > MAX_NESTING + 1:
            reason = f"brackets and powers nest past the limit of {MAX_NESTING}. Write it flatter"
            self.fail(start, reason, LimitError)
        while sign := self.take("+", "-"):
            negative ^= sign.text == "-"
        result = self.atom()
        if caret := self.take("^"):
            exponent = self.signed()
            # x^2y always means (x^2) y, but people write e^2x and x^yz for either grouping.
            is_unclear = result.op == "number" if self.last.kind == "number" else self.next.kind != "sign"
            if is_unclear and self.last.kind != "sign" and self.touches() and self.at_factor():
                self.fail(self.next, "a^bc is unclear. Write a^(b*c) or a^b*c")
            result = self.build(caret, "^", result, exponent)
        self.nesting -= 1
        return self.negate(start, result) if negative else result

    def atom(self) -> Expression:
        token = self.next
        if token.kind in ("sign", "end") and token.text not in (*_BRACKETS, "|"):
            found = repr(self.text[token.start : token.end] or token.text) if token.text else "the end"
            self.fail(token, f"expected a number, a name or '(', but found {found}{_hint(token)}")
        name_before = self.last.text if self.last.kind == "unknown" else ""
        self.advance()
        match token.kind:
            case "number" if token.text == "1" and self.next.kind == "imaginary" and self.touches():
                return self.atom()  # 1j is the unit itself, so x/1j can mean only one thing
            case "imaginary":
                return Expression("i")
            case "unknown" if token.text in self.scope:
                return self.defined(token)
            case "number" | "constant":
                return self.constant(token, CONSTANTS.get(token.text) or float(token.text))
            case "unknown":
                return Expression("symbol", name=token.text)
            case "function" | "radical":
                return self.call(token)
        self.closers.append(_BRACKETS.get(token.text, "|"))
        first, inner = self.next, self.sum()
        if name_before and first == self.last and first.text.isdigit():
            if name_before in CALLS:
                self.fail(token, f"{name_before} is an unknown here, not a function. Rename it, or write *")
            self.fail(token, f"this looks like an index. Name unknowns as in x{first.text}, or write *")
        self.close(self.closers.pop())
        return self.build(token, "abs", inner) if token.text == "|" else inner

    def defined(self, token: Token) -> Expression:
        """A name of [let], which counts towards the limits as if it were written out."""
        meaning = self.scope[token.text]
        if isinstance(meaning, InputError):
            raise meaning
        if meaning.expression.op != "number" and _LIKE_A_CALL.match(self.text, token.end):
            self.fail(token, f"{token.text} is no function. Write {token.text} alone, or {token.text}*(...)")
        self.length += meaning.length
        if self.length > MAX_LENGTH:
            self.fail(
                token,
                f"written out, it is over the limit of {MAX_LENGTH:,} characters. {_SPLIT_UP}",
                LimitError,
            )
        self.count_terms(token, meaning.terms)
        self.heights[meaning.expression] = meaning.height
        return meaning.expression

    def call(self, function: Token) -> Expression:
        power = None
        if caret := self.take("^"):
            power = self.atom() if self.next.kind == "number" or self.next.text in _BRACKETS else _ZERO
            if power.number < 1 or not power.number.is_integer():
                self.fail(caret, f"this power is unclear. Write {function.text}(x)^n, or name the inverse")
        if self.next.text in _BRACKETS:
            arguments = self.arguments()
        else:
            arguments = [self.atom() if self.next.text == "|" else self.bare_argument(function)]
        if fault := why_miscalled(function.text, arguments):
            self.fail(function, fault)
        if len(arguments) > 1 and function.text == "log" and arguments[1].op != "number":
            self.check_base(function)
        result = called(function.text, arguments, partial(self.build, function))
        return self.build(function, "^", result, power) if power else result

    def check_base(self, function: Token) -> None:
        """log(1,5x) more likely has a decimal comma than a base of 5x."""
        if _DECIMAL_COMMA.match(self.text, function.end):
            self.fail(
                function, "this comma is unclear. Write a decimal with a point, or put a space before a base"
            )

    def arguments(self) -> list[Expression]:
        self.closers.append(_BRACKETS[self.advance().text])
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        self.close(self.closers.pop())
        return arguments

    def bare_argument(self, function: Token) -> Expression:
        """The 2x of sin 2x: a number and names with no space between them. A radical covers just one."""
        name, factors = function.text, list[Expression]()
        if self.next.kind not in ("number", "constant", "imaginary", "unknown"):
            self.fail(function, f"{name} is a function. Write {name}(...)")
        factors.append(self.atom())
        if function.kind == "radical":
            runs_on = self.touches() and self.at_factor() and self.next.kind != "radical"
        else:
            while (
                self.touches()
                and self.next.kind in ("constant", "imaginary", "unknown")
                and len(factors) < MAX_FACTORS
            ):
                factors.append(self.atom())
            runs_on = self.next.text == "/" or (self.at_factor() and self.next.kind != "function")
        if runs_on or self.next.text == "^":
            self.fail(self.next, f"it is unclear where the argument of {name} ends. Write {name}(...)")
        return self.multiply(function, factors)

    def close(self, closer: str) -> None:
        token = self.next
        if token.text != closer:
            found = self.text[token.start : token.end]
            self.fail(token, f"unexpected {found!r}{_hint(token)}" if found else f"a {closer!r} is missing")
        self.advance()

    def advance(self) -> Token:
        self.last, self.next = self.next, next(self.tokens, self.next)
        return self.last

    def take(self, *signs: str) -> Token | None:
        return self.advance() if self.next.text in signs else None

    def touches(self) -> bool:
        return self.last.end == self.next.start

    def add(self, token: Token, terms: list[Expression]) -> Expression:
        first, *rest = terms
        return self.build(token, "+", *(first.args if first.op == "+" else [first]), *rest)

    def multiply(self, token: Token, factors: list[Expression]) -> Expression:
        return self.build(token, "*", *factors) if len(factors) > 1 else factors[0]

    def negate(self, token: Token, operand: Expression) -> Expression:
        return self.build(token, "*", _MINUS_ONE, operand)

    def build(self, token: Token, op: str, *args: Expression) -> Expression:
        """The node, folded into a number if it holds no unknown."""
        node = Expression(op, args)
        if op == "/" and args[1] == _ZERO:
            self.fail(token, "this divides by zero")
        if op == "^" and args[1] == _ZERO:
            return _ONE
        if all(arg.op == "number" for arg in args):
            return self.constant(token, float(node.value({})))
        if op == "^" and abs(args[1].number) > MAX_DEGREE:
            self.refuse_degree(token)
        height = 1 + max(self.heights.get(arg, 0) for arg in args)
        if height > MAX_HEIGHT:
            self.fail(token, f"operations nest past the limit of {MAX_HEIGHT}. Write it flatter", LimitError)
        self.heights[node] = height
        return node

    def constant(self, token: Token, number: float) -> Expression:
        if math.isnan(number):
            self.fail(token, "this constant is undefined among the real numbers")
        if math.isinf(number):
            reason = "this constant is undefined or too large: the limit is 1.8e308. Rescale the equation"
            self.fail(token, reason, LimitError)
        return Expression("number", number=number)

    def refuse_degree(self, token: Token) -> NoReturn:
        reason = f"the degree is over the limit of {MAX_DEGREE:,}. Take logarithms, or write exp(n*log(x))"
        self.fail(token, reason, LimitError)

    def fail(self, token: Token, reason: str, error: type[InputError] = InputError) -> NoReturn:
        fail(self.text, token.start, reason, error)


def _hint(token: Token) -> str:
    return f". {_HINTS[token.text]}" if token.text in _HINTS else ""
