"""Text to the numbers, unknowns, functions and signs of an expression, each with its column."""

import math
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple, NoReturn

from qnewton.errors import InputError, LimitError, suggestion
from qnewton.problems.calls import CALLS, NEED_BRACKETS, SEVERAL_ARGUMENTS, UNSUPPORTED, why_unsupported
from qnewton.problems.limits import MAX_NAME
from qnewton.problems.names import loose, normal, splits, unknowns_named

CONSTANTS = {"pi": math.pi, "e": math.e}
IMAGINARY_UNIT = "sympy.I"
"""A spelling that no unknown can hide, since a name after a module's is never an unknown's."""

_JOINABLE = {"pi", *(name for name in CALLS if name.isalpha() and name not in NEED_BRACKETS)}
_RADICALS = {"\N{SQUARE ROOT}": "sqrt", "\N{CUBE ROOT}": "cbrt"}
_LOOKALIKES = {
    "-": "\u2212\u2010\u2011\u2012\u2013\u2014",
    "*": "\xb7\xd7\u22c5\u2219\u2217\u2022\u2a2f",
    "/": "\xf7\u2215\u2044",
    "^": "\u02c6",
    "|": "\u2223",
    " ": "\u200b\u2060\u2061\u2062\ufeff",
}
_SIGNS = {char: sign for sign, chars in _LOOKALIKES.items() for char in chars}
_RAISED, _FRACTION = "\x01", "\x02"
_NAME = r"[^\W\d]\w*"
_DECIMAL_COMMA = re.compile(r"(?P<comma>[0-9]+,[0-9]+(?:[eE][-+]?[0-9]+)?)")
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?P<exponent>[eE][-+]?[0-9]+)?)"
    rf"|(?:(?:np|numpy|math|sympy|(?:scipy\.)?special)\.)?(?P<name>{_NAME})"
    rf"|(?P<raised>{_RAISED}+)|(?P<fraction>{_FRACTION})|(?P<sign>\*\*|==|\.[*/^]|\S)"
)
_SAME_SIGN = {"**": "^", "==": "=", ".*": "*", "./": "/", ".^": "^"}
_OPENS, _RAISES = re.compile(r"\s*\("), re.compile(rf"\s*(?:\^|\*\*|{_RAISED})")


class Token(NamedTuple):
    """`kind` is number, constant, imaginary, unknown, function, radical, sign or end.

    A name of [let] is an unknown here. `text` is the token's plain spelling.
    """

    kind: str
    text: str
    start: int
    end: int


class Vocabulary(NamedTuple):
    """The names that a text may use, and whether 2j, and also a lone i, j or I, are imaginary numbers."""

    unknowns: tuple[str, ...]
    defined: tuple[str, ...] = ()
    imaginary: bool = False
    lone_unit: bool = False


def is_name(text: object) -> bool:
    if not isinstance(text, str):
        return False
    return all(len(form) <= MAX_NAME and re.fullmatch(_NAME, _folded(form)) for form in (text, normal(text)))


def fail(text: str, position: int, reason: str, error: type[InputError] = InputError) -> NoReturn:
    before, after = (
        "".join(char if char.isprintable() else " " for char in part)
        for part in (text[max(0, position - 40) : position], text[position : position + 40])
    )
    width = sum(1 + (unicodedata.east_asian_width(c) in "WF") for c in before if not unicodedata.combining(c))
    stop = "" if reason.endswith(("?", ".")) else "."
    raise error(
        f"cannot read the expression at column {position + 1}: {reason}{stop}\n"
        f"  {before}{after}\n  {' ' * width}^"
    )


def tokenise(text: str, vocabulary: Vocabulary) -> Iterator[Token]:
    return _Scanner(text, vocabulary).tokens()


def bare_names(text: str) -> Iterator[str]:
    """The likely unknowns of a text: each name that is no function or constant, and is not only called."""
    folded = _folded(text)
    found = (match for match in _TOKEN.finditer(folded) if match["name"] and match[0] != IMAGINARY_UNIT)
    bare = (text[slice(*match.span("name"))] for match in found if not _OPENS.match(folded, match.end()))
    for name in dict.fromkeys(map(normal, bare)):
        plain = loose(name).lower()
        if is_name(name) and name != "e" and plain != "pi" and (plain not in CALLS or plain in NEED_BRACKETS):
            yield name


@lru_cache(maxsize=1024)
def _fold(char: str) -> str:
    tag = unicodedata.decomposition(char).partition(" ")[0]
    if char in _SIGNS or char in (_RAISED, _FRACTION):
        return _SIGNS.get(char, "\0")
    if tag == "<super>" or (tag == "<fraction>" and normal(char)[-1].isdigit()):
        return _RAISED if tag == "<super>" else _FRACTION
    if tag in ("<wide>", "<font>", "<small>") and len(normal(char)) == 1:
        return normal(char)
    return "_" if unicodedata.category(char)[0] == "M" else char  # an accent is part of its name


def _folded(text: str) -> str:
    """Each character as the ASCII sign, or the class, that it stands for. Columns do not move."""
    return "".join(map(_fold, text))


class _Scanner:
    def __init__(self, text: str, vocabulary: Vocabulary) -> None:
        self.text, self.folded = text, _folded(text).rstrip().removesuffix(";").rstrip()
        self.vocabulary, self.unknowns = vocabulary, unknowns_named(vocabulary.unknowns + vocabulary.defined)
        self.meanings: dict[str, str | None] = {}
        self.last = Token("sign", "", 0, 0)
        self.callers = [""]  # for each open bracket, the function whose arguments it holds

    def tokens(self) -> Iterator[Token]:
        for token in self.scan(self.folded, 0):
            if token.text in ("(", "[", "{"):
                self.callers.append(self.last.text if self.last.kind == "function" else "")
            elif token.text in (")", "]", "}") and len(self.callers) > 1:
                self.callers.pop()
            self.last = token
            yield token
        yield Token("end", "", len(self.text), len(self.text))

    def matches(self, folded: str) -> Iterator[re.Match[str]]:
        """Between the brackets of max or the like, a comma parts arguments. No logarithm is of 0, though."""
        position = 0
        while match := _TOKEN.search(folded, position):
            comma, caller = _DECIMAL_COMMA.match(folded, match.start()), self.callers[-1]
            if comma and (caller not in SEVERAL_ARGUMENTS or (caller == "log" and comma[0].startswith("0,"))):
                match = comma
            position = match.end()
            yield match

    def scan(self, folded: str, offset: int) -> Iterator[Token]:
        for match in self.matches(folded):
            found, start, end = match[0], match.start() + offset, match.end() + offset
            match match.lastgroup:
                case "name":
                    yield from self.word(match.start("name") + offset, start, end)
                case "number":
                    yield self.number(found, match["exponent"], start, end)
                case "comma":
                    yield self.comma_number(found, start, end)
                case "fraction":
                    yield Token("number", repr(unicodedata.numeric(self.text[start])), start, end)
                case "raised":
                    if _RAISES.match(self.folded, end):
                        fail(self.text, end, "a power follows a raised power. Add brackets")
                    yield from (Token("sign", sign, start, start) for sign in "^(")
                    yield from self.scan(_folded("".join(normal(c)[0] for c in self.text[start:end])), start)
                    yield Token("sign", ")", end - 1, end)
                case _ if found in _RADICALS:
                    yield Token("radical", _RADICALS[found], start, end)
                case _:
                    yield Token("sign", _SAME_SIGN.get(found, found), start, end)

    def number(self, text: str, exponent: str | None, start: int, end: int) -> Token:
        # With an unknown e, 2e+1 could be 2*e + 1. But 2e+01 is a number, as nobody writes 1 as 01.
        if exponent and not re.match(".[-+]0[0-9]", exponent):
            digits, name = text.removesuffix(exponent), re.split("[-+]", exponent)[0]
            # A constant e or E is common, and so is 1.6e-19 beside it. Only a form like 2e-1 is in doubt.
            is_plainly_number = not re.fullmatch("(?!1[eE])[0-9]+[eE][-+]?[0-9]", text)
            if (found := self.unknowns.find(name)) and not (
                found in self.vocabulary.defined and is_plainly_number
            ):
                padded = f"{digits}e{'-' if '-' in exponent else '+'}0{exponent.lstrip('eE+-')}"
                reason = f"{name} is a name here, so {text} is unclear. Write {digits}*{exponent} or {padded}"
                fail(self.text, start, reason)
        if float(text) == 0 and float(text.removesuffix(exponent or "")) != 0:
            fail(self.text, start, "this constant is too small for a double. Rescale the equation")
        return Token("number", text, start, end)

    def comma_number(self, text: str, start: int, end: int) -> Token:
        """A decimal comma, which is clear only after a lone 0 or in the last number of the text.

        Elsewhere it could group thousands, or part two equations.
        """
        pointed = text.replace(",", ".")
        ends_text = end == len(self.folded) and not re.fullmatch("[0-9]{1,3},[0-9]{3}", text)
        if not (text.startswith("0,") or ends_text):
            reason = f"this comma is unclear. Write {pointed} for a decimal, and thousands with no comma"
            fail(self.text, start + text.index(","), reason)
        exponent = re.search("[eE].*", text)
        return self.number(pointed, exponent[0] if exponent else None, start, end)

    def word(self, first_letter: int, start: int, end: int) -> Iterator[Token]:
        word, is_called = self.text[first_letter:end], bool(_OPENS.match(self.folded, end))
        if len(word) > MAX_NAME:
            fail(self.text, start, f"a name is over the limit of {MAX_NAME} letters. Shorten it", LimitError)
        if self.text[start:end] == IMAGINARY_UNIT:
            yield self.imaginary_unit(start, end)
        elif start < first_letter and is_called and word.lower() in CALLS:  # as in math.gamma(x)
            yield Token("function", CALLS[word.lower()], start, end)
        elif token := self.name(word, start, end, is_called):
            yield token
        else:
            for piece in self.pieces(word, start, end, is_called):
                stop = first_letter + len(piece)
                if token := self.name(piece, first_letter, stop, is_called and stop == end):
                    yield token
                first_letter = stop

    def pieces(self, word: str, start: int, end: int, is_called: bool) -> list[str]:
        """The names that stand side by side in a word such as xy or xsin."""
        ways = splits(word, self.unknowns, _JOINABLE)
        if not ways and word.endswith("e") and _RAISES.match(self.folded, end):
            ways = [[*way, "e"] for way in splits(word[:-1], self.unknowns, _JOINABLE)]
        if not ways and is_called:
            calls = (name for name in NEED_BRACKETS if word.endswith(name))
            ways = [
                [*way, name] for name in calls for way in splits(word[: -len(name)], self.unknowns, _JOINABLE)
            ]
        if len(ways) != 1 or (is_called and len(word) > 2 and word.lower() in UNSUPPORTED):
            fail(self.text, start, self.why_unknown(word, ways, is_called))
        return ways[0]

    def name(self, word: str, start: int, end: int, is_called: bool) -> Token | None:
        if word not in self.meanings:
            self.meanings[word] = self.unknowns.find(word)
        always_calls = is_called and normal(word) in CALLS and normal(word) not in NEED_BRACKETS
        if (unknown := self.meanings[word]) and not always_calls:
            return Token("unknown", unknown, start, end)
        plain = loose(word)
        if plain.lower() in CALLS and (is_called or plain.lower() not in NEED_BRACKETS):
            return Token("function", CALLS[plain.lower()], start, end)
        is_suffix = word in ("i", "j", "J") and self.last.kind == "number" and self.last.end == start
        if is_suffix or (word in ("i", "j", "I") and self.vocabulary.lone_unit):
            return self.imaginary_unit(start, end)
        return Token("constant", plain.lower(), start, end) if plain == "e" or plain.lower() == "pi" else None

    def imaginary_unit(self, start: int, end: int) -> Token:
        if not self.vocabulary.imaginary:
            fail(
                self.text, start, "this is imaginary, and only a system in hybrid mode takes complex numbers"
            )
        return Token("imaginary", "i", start, end)

    def why_unknown(self, word: str, ways: list[list[str]], is_called: bool) -> str:
        names = self.unknowns.names
        if len(ways) > 1:
            return f"{word} could be {' or '.join(' '.join(way) for way in ways)}. Write it with * or spaces"
        if is_called:
            defines = re.match(rf"\s*{re.escape(word)}\([\w, ]*\)\s*=.*[^\W\de]", self.text)
            if defines and len(word) < 3 and word.lower() not in UNSUPPORTED:
                return f"{word} is no known function. Give only what follows the '='"
            return why_unsupported(word, names)
        if (glued := re.fullmatch(r"(\D+)([0-9]+)", word)) and self.unknowns.find(glued[1]):
            hint = f" Did you mean {glued[1]}^{glued[2]} or {glued[2]}*{glued[1]}?"
        elif word in ("i", "j", "I") and self.vocabulary.imaginary:
            hint = " The imaginary unit is written 1j."
        elif word.lower() in NEED_BRACKETS:
            hint = f" The function is written {word}(...)."
        else:
            hint = suggestion(word, [*names, *(_JOINABLE if len(word) > 2 else ["e"] * (word == "E"))])
        listed = ", ".join(names[:12]) + ", ..." * (len(names) > 12)
        return (
            f"{word!r} has no start or domain.{hint} If it is a constant, give its value in [let], or as "
            f"--let {word}=VALUE.{f' The names so far are {listed}.' if names else ''}"
        )
