"""The ranges of the elementary functions over intervals."""

from collections.abc import Callable

import numpy as np

from qnewton.problems.intervals import (
    EPSILON,
    EVERYTHING,
    LIBRARY_ERROR,
    Interval,
    Unary,
    between,
    select,
)

Range = Callable[[Interval], Interval]


def monotonic(
    value: Unary,
    domain: Interval = EVERYTHING,
    image: Interval = EVERYTHING,
    relative: float = LIBRARY_ERROR,
    absolute: float = 0.0,
) -> Range:
    """For a function that maps `domain` into `image`, and is computed to within these errors."""

    def enclose(argument: Interval) -> Interval:
        low, high = argument if domain is EVERYTHING else argument.clipped(*domain)
        values = between((value(low), value(high)), relative, absolute)
        return values if image is EVERYTHING else values.clipped(*image)

    return enclose


def wave(value: Unary, crest: float) -> Range:
    """For sine or cosine, which is 1 at `crest`."""

    def enclose(argument: Interval) -> Interval:
        least, most = between((value(argument.low), value(argument.high))).clipped(-1, 1)
        return Interval(
            np.where(_may_reach(argument, crest + np.pi, 2 * np.pi), -1.0, least),
            np.where(_may_reach(argument, crest, 2 * np.pi), 1.0, most),
        )

    return enclose


sine, cosine = wave(np.sin, np.pi / 2), wave(np.cos, 0.0)


def tangent(argument: Interval) -> Interval:
    ends = between((np.tan(argument.low), np.tan(argument.high)))
    return select(cosine(argument).holds_zero(), EVERYTHING, ends)


def hyperbolic_cosine(argument: Interval) -> Interval:
    return between(map(np.cosh, argument.magnitude())).clipped(1)


def hypotenuse(first: Interval, second: Interval) -> Interval:
    return between(map(np.hypot, first.magnitude(), second.magnitude()))


def angle(y: Interval, x: Interval) -> Interval:
    """The range of atan2. Unless the box reaches its cut from below, the extremes lie at corners."""
    corners = np.array(np.broadcast_arrays(*(np.arctan2(a + 0.0, b + 0.0) for a in y for b in x)))
    on_cut = (y.low < 0) & (y.high >= 0) & (x.low <= 0)
    return between((np.where(on_cut, -np.pi, corners.min(0)), np.where(on_cut, np.pi, corners.max(0))))


def _may_reach(argument: Interval, point: float, period: float) -> np.ndarray:
    """Whether the interval may hold `point` plus a whole number of periods."""
    first, last = ((end - point) / period for end in argument)
    rounding = 4 * EPSILON * (1 + np.maximum(np.abs(first), np.abs(last)))
    return ~(np.floor(last + rounding) < np.ceil(first - rounding))
