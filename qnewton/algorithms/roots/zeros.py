"""What the form of an expression proves about its zeros, for the slivers that no polynomial can fit."""

import math
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from qnewton.algorithms.roots.cells import Box, widened
from qnewton.algorithms.roots.limits_at_zero import with_bounded_logarithms
from qnewton.problems.algebra import (
    constant_exponent,
    derivative,
    number,
    numerator,
    plus,
    substituted,
    times,
    whole_powers,
)
from qnewton.problems.continuity import has_finite_constants
from qnewton.problems.domains import Bounds
from qnewton.problems.enclosure import enclose, nowhere_defined
from qnewton.problems.expression import Expression, apply
from qnewton.problems.signs import sign_at

_NEVER_ZERO = ("exp", "cosh", "erfc", "gamma", "besselk")
_ZERO_WITH_ARGUMENT = ("abs", "sqrt", "cbrt", "sign", "atan", "tanh", "sinh", "asinh", "asin", "atanh", "erf")
_MOST_GROWTH = 6  # clearing n denominators makes an expression about n times as long
_HIGHEST_ORDER = 9  # of a zero
_MOST_NODES = 5000  # of a derivative, which may grow exponentially with its order
_BESIDE_POLE, _FARTHEST_POLE = 1e-12, 100  # of gamma, whose values then stay within doubles
_NEW_UNKNOWN = "break "  # no name that a user can write has a space
_MOST_CAUSES = 3  # that are tried as the cause of a break
_MOST_BREAKS = 2  # that meet in one box and are told apart


class Zero(NamedTuple):
    """A point where f and its derivatives below this order are exactly zero."""

    x: float
    order: int


@lru_cache(maxsize=256)
def simplest_form(function: Expression, clear_denominators: bool) -> Expression:
    """A function with the same zeros wherever this one is defined, and fewer poles or a smaller range.

    It leaves out the factors that cannot vanish, or vanish only where the function is undefined.
    """
    factors = _vanishing_factors(function)
    if clear_denominators and len((cleared := numerator(times(*factors))).steps) <= _MOST_GROWTH * len(
        function.steps
    ):
        factors = _vanishing_factors(cleared)
    is_same = Counter(factors) == Counter(each for each in _operands(function) if each.symbols())
    return function if is_same else times(*factors)


def collected(function: Expression) -> Expression:
    """The same where it is defined, without what cancels exactly, as x - x and u / u do once abs is resolved.

    Interval arithmetic cannot see such a cancellation, and would bound the function far too loosely.
    """

    def rule(node: Expression, args: list[Expression]) -> Expression:
        node = apply(node.op, *args) if any(new is not old for new, old in zip(args, node.args)) else node
        if node.op in ("*", "/") and 0 in (powers := whole_powers(node)).values():
            return times(*(base**power for base, power in powers.items()))
        terms = list(_signed_terms(node, 1)) if node.op == "+" else []
        totals = {term: sum(sign for other, sign in terms if other == term) for term, _ in terms}
        return plus(*(total * term for term, total in totals.items())) if 0 in totals.values() else node

    return function.fold(rule)


def has_no_zero(function: Expression, box: Box, breaks: int = _MOST_BREAKS) -> bool:
    """Whether interval arithmetic proves that f vanishes nowhere in the box where it is defined."""
    if _excludes_zero(function, box) or nowhere_defined(function, box):
        return True
    if all(_excludes_zero(each, box) for each in _vanishing_factors(function)):
        return True
    if all(_excludes_zero(each, box) for each in _vanishing_factors(simplest_form(function, True))):
        return True
    if len(box) == 1 and _vanishes_only_where_undefined(function, box):
        return True
    ways = islice(_branchings(function, box), _MOST_CAUSES if breaks else 0)
    return any(all(has_no_zero(*branch, breaks - 1) for branch in branches) for branches in ways)


def only_zero(function: Expression, name: str, bounds: Bounds, x: float | None = None) -> Zero | None:
    """The zero at x, by default the interval's roundest number, if it is proved to be the only one there.

    If f and its first k - 1 derivatives vanish at x, any other zero would give the k-th derivative one, by
    Rolle's theorem. So it is enough that the k-th derivative has none.
    """
    x, box = roundest(bounds) if x is None else x, {name: bounds}
    for order in range(1, _HIGHEST_ORDER + 1):
        if (
            len(function.steps) > _MOST_NODES
            or sign_at(function, {name: x}) != 0
            or not is_plainly_continuous(function, box)
        ):
            return None
        function = derivative(function, name)
        if _excludes_zero(function, box):
            return Zero(x, order)
    return None


def is_monotonic(function: Expression, name: str, bounds: Bounds) -> bool:
    """Whether interval arithmetic proves it, of a function that is continuous there."""
    return _excludes_zero(derivative(function, name), {name: bounds})


def vanishes_at_break(function: Expression, name: str, sliver: Bounds) -> bool:
    """Whether f is zero at a kink or the edge of a gap that is no double, as for sqrt(2 - x^2)."""
    ends, box = widened(sliver, 8), {name: sliver}
    for cause in dict.fromkeys(_causes(function)):
        signs = {sign_at(cause, {name: end}) for end in ends}
        if (
            signs == {-1, 1}
            and not _denominators(function) & set(map(_core, whole_powers(cause)))
            and is_plainly_continuous(cause, {name: ends})
        ):
            there = substituted(function, {cause: number(0)})
            if is_plainly_continuous(there, box) and all(sign_at(there, {name: end}) == 0 for end in ends):
                return True
    return False


def is_plainly_continuous(function: Expression, box: Box) -> bool:
    """Whether one pass of interval arithmetic proves it, as it does on a small box."""
    return bool(function.surely_continuous(box))


def roundest(bounds: Bounds) -> float:
    """The number with the fewest decimal digits in the interval."""
    low, high = bounds
    if low <= 0 <= high:
        return 0.0
    roundings = (float(f"{low / 2 + high / 2:.{digits}e}") for digits in range(17))
    return next((each for each in roundings if low <= each <= high), low)


def _excludes_zero(function: Expression, box: Box) -> bool:
    """Plain interval arithmetic is tried first, since it is ten times as quick."""
    return any(bound(function, box).magnitude().low > 0 for bound in (Expression.natural_range, enclose))


def _vanishes_only_where_undefined(function: Expression, box: Box) -> bool:
    """As sin(x) / x does, or rather its numerator. The point may lie just outside the box."""
    [(name, bounds)] = box.items()
    (low, high), spare = widened(bounds, 64), (bounds[1] - bounds[0]) / 1000
    reach = low - spare, high + spare
    x = roundest(reach)
    is_harmless = not bounds[0] <= x <= bounds[1] or not math.isfinite(function.value({name: x}))
    return is_harmless and only_zero(simplest_form(function, True), name, reach, x) is not None


def _branchings(function: Expression, box: Box) -> Iterator[list[tuple[Expression, Box]]]:
    """Ways to cover f by its branches: on each side of a break in the box, and on the break itself.

    The sub-expression that crosses zero there becomes a new unknown, whose sign each branch knows.
    """
    name = f"{_NEW_UNKNOWN}{len(box)}"
    unknown = Expression("symbol", name=name)
    for cause in dict.fromkeys(_causes(function)):
        low, high = map(float, enclose(cause, box))
        if low <= 0 <= high and low < high and not cause.name.startswith(_NEW_UNKNOWN):
            free, on_it = (substituted(function, {cause: each}) for each in (unknown, number(0)))
            branches = [(on_it, box)] if has_finite_constants(on_it) else []
            for sign, reach in ((-1, -low), (1, high)):
                if reach > 0:
                    side, ranges = with_bounded_logarithms(_on_side(free, unknown, sign), unknown, reach)
                    branches += [(side, box | ranges | {name: (0.0, reach)})] * has_finite_constants(side)
            yield branches
    # At a pole 1 / gamma passes through zero, and so close to it is monotonic.
    for node in (each for each in _nodes(function) if each.op == "gamma"):
        low, high = map(float, enclose(node.args[0], box))
        if high - low < _BESIDE_POLE and abs(low) < _FARTHEST_POLE and not is_plainly_continuous(node, box):
            reach = 2 / min(abs(math.gamma(round(low) + side * 2 * _BESIDE_POLE)) for side in (-1, 1))
            free = substituted(function, {node: 1 / unknown})
            yield [(free, box | {name: side}) for side in ((-reach, 0.0), (0.0, reach))]


def _on_side(function: Expression, unknown: Expression, sign: int) -> Expression:
    """The function where the unknown has this sign. In the result, the unknown stands for its size."""
    known = {unknown: sign * unknown, apply("sign", unknown): number(sign), apply("abs", unknown): unknown}
    for node in _nodes(function):
        if node.op == "atan2" and node.args[0] == unknown:
            known[node] = sign * apply("atan2", unknown, substituted(node.args[1], known))
    return collected(substituted(function, known))


def _signed_terms(node: Expression, sign: int) -> Iterator[tuple[Expression, int]]:
    if node.op == "+":
        for arg in node.args:
            yield from _signed_terms(arg, sign)
    elif node.op == "*" and len(node.args) == 2 and node.args[0] == number(-1):
        yield from _signed_terms(node.args[1], -sign)
    else:
        yield (number(-node.number), -sign) if node.op == "number" and node.number < 0 else (node, sign)


def _causes(function: Expression) -> Iterator[Expression]:
    """The sub-expressions at whose zeros f may break, each followed by its factors."""
    for node in (each for each in _nodes(function) if each.op != "gamma"):
        for cause in node.args[:1] if node.op == "atan2" else [guard.expression for guard in node.own_guards]:
            yield from (each for each in (cause, *whole_powers(cause)) if each.symbols())


def _vanishing_factors(function: Expression) -> list[Expression]:
    """Wherever f is defined, it is zero just if one of these is. An even power keeps its double zero."""
    powers = whole_powers(function)
    below = {_core(base) for base, power in powers.items() if power < 0} | _denominators(function)
    factors = []
    for base, power in powers.items():
        core = _core(base)
        if power <= 0 or core in below or core.op in _NEVER_ZERO or (core.op == "number" and core.number):
            continue
        if power % 2 == 0 and core is base:
            factors.append(base**2)
        else:
            factors += _vanishing_factors(core) if core.op in ("*", "/", "^") and core is not base else [core]
    return factors


def _denominators(function: Expression) -> set[Expression]:
    """The factors at whose zeros f is undefined."""
    found = []
    for node in _nodes(function):
        if node.op in ("/", "log", "log2", "log10"):
            found += [base for base, power in whole_powers(node.args[-1]).items() if power > 0]
        elif node.op == "^" and constant_exponent(node) < 0:
            found += [base for base, power in whole_powers(node.args[0]).items() if power > 0]
    return set(map(_core, found))


def _core(node: Expression) -> Expression:
    while node.op in _ZERO_WITH_ARGUMENT or (node.op == "^" and constant_exponent(node) > 0):
        node = node.args[0]
    return node


def _operands(node: Expression) -> tuple[Expression, ...]:
    return node.args if node.op == "*" else (node,)


def _nodes(function: Expression) -> Iterator[Expression]:
    return (node for node, _ in function.steps)
