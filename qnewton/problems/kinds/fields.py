"""Checks that turn the values of a problem file into numbers, lists and tables."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from reprlib import repr as brief
from typing import Any, TypeVar

import numpy as np

from qnewton.errors import InputError, LimitError
from qnewton.problems.domains import Bounds
from qnewton.problems.expression import Expression
from qnewton.problems.formats.numerals import LARGEST
from qnewton.problems.formats.structured import without_repeats
from qnewton.problems.functions import FUNCTIONS
from qnewton.problems.limits import MAX_DATA_NESTING, MAX_NAME, check_entries
from qnewton.problems.names import normal
from qnewton.problems.parser import parse
from qnewton.problems.symbolic import from_sympy
from qnewton.problems.tokens import is_name

_Value = TypeVar("_Value")


def as_plain(value: Any, depth: int = 0) -> Any:
    """Nested mappings and tuples, and NumPy and SymPy values, as the data of JSON."""
    if type(value) in (float, str):
        return value
    if depth > MAX_DATA_NESTING:
        raise LimitError(f"lists and tables nest past the limit of {MAX_DATA_NESTING}. Write them flatter.")
    if isinstance(value, np.ndarray | range):
        check_entries("an array", value.size if isinstance(value, np.ndarray) else len(value))
    value = value.tolist() if isinstance(value, np.ndarray | np.generic) else from_sympy(value)
    if isinstance(value, Mapping):
        pairs = ((_as_key(key), item) for key, item in value.items() if item is not None)
        return without_repeats((key, as_plain(item, depth + 1)) for key, item in pairs)
    if isinstance(value, list | tuple | range):
        return [as_plain(item, depth + 1) for item in value]
    if isinstance(value, int) and value.bit_length() > 1024:
        raise LimitError("a whole number is over the limit of 1.8e308. Rescale the problem.")
    if isinstance(value, complex):
        return repr(value).strip("()")
    return float(value) if isinstance(value, Fraction | Decimal | np.floating) else value


def _as_key(key: object) -> str:
    return str(from_sympy(key))


def as_table(
    source: Mapping[str, Any], key: str, read: Callable[[str, Any], _Value], example: str
) -> dict[str, _Value]:
    table = source[key]
    if not isinstance(table, dict) or not table:
        raise InputError(f"{key} must give each name a value, as in {example}; it is {brief(table)}.")
    for name in table:
        if not is_name(name):
            raise InputError(
                f"{key} must give each name a value, but {brief(name)} is no name. Use up to "
                f"{MAX_NAME} letters, digits and _, starting with a letter."
            )
    without_repeats((normal(name), None) for name in table)
    return {name: read(f"the {key} of {name}", value) for name, value in table.items()}


def as_items(what: str, value: object) -> list[Any]:
    if not isinstance(value, list | tuple) or not value:
        raise InputError(f"{what} must be a non-empty list, not {brief(value)}.")
    return list(value)


def as_number(what: str, value: object) -> float:
    """A number, or text that works out to one, such as "pi/2"."""
    number: Any = value
    if isinstance(value, str):
        with suppress(InputError):
            number = parse(value, ()).number if "=" not in value else value
    if isinstance(number, bool) or not isinstance(number, Real) or not abs(number) < LARGEST:  # type: ignore[operator]
        raise InputError(f"{what} must be a finite real number, not {brief(value)}.")
    return float(number)


def as_complex(what: str, value: object) -> float | complex:
    """`as_number`, but text with an imaginary unit, such as "1+2j" or "exp(i*pi/3)", is complex."""
    if isinstance(value, str) and "=" not in value:
        with suppress(InputError):
            constant = parse(value, (), lone_unit=True)
            if constant.is_complex and abs(number := complex(constant.value({}))) < LARGEST:
                return number
    try:
        return as_number(what, value)
    except InputError:
        raise InputError(
            f'{what} must be a finite real number, or complex as "1+2j", not {brief(value)}.'
        ) from None


def check_analytic(expressions: Iterable[Expression]) -> None:
    """Refuses a function that has no complex derivative, as Newton's method among complex numbers needs."""
    for expression in expressions:
        for node, _ in expression.steps:
            if node.op in FUNCTIONS and not FUNCTIONS[node.op].analytic:
                raise InputError(
                    f"{node.op} is for real arguments only, but this problem is complex. Give the real and "
                    "imaginary parts unknowns of their own, and a real start."
                )


def as_numbers(what: str, value: object) -> list[float]:
    return [as_number(f"an entry of {what}", item) for item in as_items(what, value)]


def as_bounds(what: str, value: object) -> Bounds:
    ends = as_numbers(what, value)
    if len(ends) != 2 or not ends[0] / 2 < ends[1] / 2:
        raise InputError(f"{what} must be two numbers, the lower first, not {brief(value)}.")
    return ends[0], ends[1]
