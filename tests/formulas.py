"""Random expressions as text, for property tests."""

from hypothesis import assume
from hypothesis import strategies as st

from qnewton import InputError
from qnewton.problems.calls import SEVERAL_ARGUMENTS
from qnewton.problems.functions import FUNCTIONS
from qnewton.problems.parser import parse

ONE_ARGUMENT = [name for name in FUNCTIONS if name not in SEVERAL_ARGUMENTS or name == "log"]
_CALLS = [*(f"{name}({{}})" for name in ONE_ARGUMENT), "besselj(1, {})", "bessely(0, {})", "besselk(0.5, {})"]
_POWERS = [f"({{}})^{exponent}" for exponent in (2, 3, -1, -2, 0.5, -0.3)]
_PAIRS = [
    *(f"({{}}){sign}({{}})" for sign in "+-*/^+-*"),
    *(f"{name}({{}}, {{}})" for name in ("min", "max", "hypot", "atan2", "log")),
]


def formulas(*names):
    return st.recursive(
        st.sampled_from([*names, *names, "2", "0.3"]),
        lambda inner: st.one_of(
            st.builds(str.format, st.sampled_from(_PAIRS), inner, inner),
            st.builds(str.format, st.sampled_from(_CALLS + _POWERS * 2), inner),
        ),
        max_leaves=5,
    )


def parsed_or_skipped(text):
    try:
        return parse(text)
    except InputError:
        assume(False)
