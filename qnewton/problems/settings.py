"""The scalar keys of a problem, each declared once.

A declaration gives the setting's check, default, command-line option, help and row in the manual. Each kind
of problem lists the settings that it takes, and may declare more in its own file.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum, IntEnum
from numbers import Integral, Real
from typing import Any, NamedTuple, Self

from qnewton.errors import InputError, suggestion

MAX_SHOTS = 10**16
MAX_TIME_STEPS = 100_000
MAX_UNKNOWNS = 512  # of a chain, or of one window of time steps


class Group(Enum):
    """The headings under which help and the manual list options, in their order."""

    GENERAL = "Options"
    TYPED = "A problem typed in place of a file"
    ANY_PROBLEM = "Settings of any problem"
    DETECTION = "Root detection"
    SOLVERS = "Solvers"
    APPLICATIONS = "Applications"
    DEVICES = "Devices"
    SIMULATOR = "Simulator"


class Affects(IntEnum):
    """The first thing in a run that a setting changes. A command that stops before it hides the option."""

    FIRST_CIRCUIT = 1
    FIRST_ANSWER = 2  # the first round's shots, or how its counts are read
    LATER_ROUNDS = 3
    COUNTS = 4


class Rule(NamedTuple):
    """The values that a setting allows. `expects` completes the sentence "It must be ..."."""

    type: type
    expects: str
    allows: Callable[[Any], bool]
    choices: tuple[str, ...] = ()


FLAG = Rule(bool, "true or false", lambda _: True)
POSITIVE = Rule(float, "a positive number", lambda x: 0 < x < math.inf)


def one_of(*choices: str) -> Rule:
    return Rule(str, " or ".join(choices), choices.__contains__, choices)


def whole(low: int, high: int) -> Rule:
    return Rule(int, f"a whole number from {low} to {high:,}", lambda n: low <= n <= high)


def share(low: float) -> Rule:
    return Rule(float, f"at least {low:g} and under 1", lambda x: low <= x < 1)


@dataclass(frozen=True)
class Setting:
    """`default_text` describes a default that is not one fixed value."""

    name: str
    rule: Rule
    help: str
    default: Any = None
    default_text: str = ""
    group: Group = Group.ANY_PROBLEM
    affects: Affects = Affects.FIRST_CIRCUIT

    def check(self, value: object, subject: str = "") -> Any:
        """The value as this setting's type, if it is allowed. An error calls the setting `subject`."""
        rule, given = self.rule, value
        if rule.type is int and isinstance(value, float) and value.is_integer():
            value = given = int(value)
        is_choice = bool(rule.choices) and isinstance(value, str)
        if is_choice:
            spellings = {choice.lower(): choice for choice in rule.choices}
            value = spellings.get(str(value).strip().lower(), value)
        accepted = {int: Integral, float: Real, str: str, bool: bool}[rule.type]
        is_typed = isinstance(value, accepted) and isinstance(value, bool) == (rule.type is bool)
        if not is_typed or not rule.allows(value):
            hint = suggestion(value, rule.choices) if is_choice else ""
            raise InputError(f"{subject or self.name} must be {rule.expects}, not {given!r}.{hint}")
        return rule.type(value)

    def defaulting_to(self, default: Any, text: str = "") -> Self:
        """The same setting, for a kind that has its own default."""
        return replace(self, default=default, default_text=text)

    @property
    def shown_default(self) -> str:
        """Empty for a flag, and for a setting that must be given."""
        if self.default_text or self.default is None or self.rule is FLAG:
            return self.default_text
        return f"{self.default:g}" if isinstance(self.default, int | float) else self.default


SHOTS = Setting(
    "shots",
    whole(1, MAX_SHOTS),
    "Shots per circuit",
    default_text="as many as the accuracy needs",
    affects=Affects.FIRST_ANSWER,
)
SEED = Setting(
    "seed", whole(0, 2**64), "Seed for the shots", default_text="random, and reported", affects=Affects.COUNTS
)
EPS = Setting("eps", share(1e-14), "Accuracy of approximations", default_text="as the answer needs")
PHASE_SOLVER = Setting("phase_solver", one_of("nlft", "pyqsp"), "Source of QSVT phases", "nlft")
STATE_PREP = Setting("state_prep", one_of("auto", "zhang"), "zhang prepares states in low depth", "auto")
DIAGONAL = Setting("diagonal", one_of("auto", "rattew"), "Construction of diagonal matrices", "auto")
CONSTRUCTION = Setting("construction", one_of("auto", "paper"), "paper takes the paper's own route", "auto")
COMMON = (SHOTS, SEED, EPS, PHASE_SOLVER, STATE_PREP, DIAGONAL, CONSTRUCTION)

GRID = Setting(
    "grid", one_of("chebyshev", "uniform"), "Grid of sample points", "chebyshev", group=Group.DETECTION
)
GRID_QUBITS = Setting(
    "grid_qubits",
    whole(1, 52),  # a double tells no more points apart
    "log2 of the points per variable",
    default_text="from the margin",
    group=Group.DETECTION,
)
MARGIN = Setting(
    "margin", share(1e-7), "Share of max |f| by which no_root must clear zero", 0.01, group=Group.DETECTION
)
CONFIDENCE = Setting(
    "confidence",
    share(0.5),
    "Confidence of the verdict and intervals",
    0.99,
    group=Group.DETECTION,
    affects=Affects.FIRST_ANSWER,
)
ISOLATE = Setting(
    "isolate", FLAG, "Bracket and polish every root that has a sign change", False, group=Group.DETECTION
)
DETECTING = (*COMMON, GRID_QUBITS, MARGIN, CONFIDENCE)

TOL = Setting(
    "tol",
    POSITIVE,
    "Residual to reach",
    default_text="1e-10, or 10 eps in coherent mode",
    group=Group.SOLVERS,
    affects=Affects.FIRST_ANSWER,
)
MAX_ITERATIONS = Setting(
    "max_iterations",
    whole(1, 10_000),
    "Most hybrid iterations",
    50,
    group=Group.SOLVERS,
    affects=Affects.LATER_ROUNDS,
)
ITERATING = (*COMMON, TOL, MAX_ITERATIONS)

ENCODING = Setting(
    "encoding",
    one_of("auto", "dense", "sparse", "dilation"),
    "How matrices are loaded",
    "auto",
    group=Group.SOLVERS,
)
SIGMA_MIN = Setting(
    "sigma_min",
    POSITIVE,
    "Lower bound on the least singular value",
    default_text="estimated",
    group=Group.SOLVERS,
)
METHOD = Setting(
    "method",
    one_of("newton", "lm"),
    "lm is Levenberg-Marquardt",
    default_text="newton if square",
    group=Group.SOLVERS,
)
DAMPING = Setting(
    "damping",
    POSITIVE,
    "Levenberg-Marquardt's first lambda; selects lm",
    default_text="from the problem",
    group=Group.SOLVERS,
)
MODE = Setting(
    "mode", one_of("hybrid", "coherent"), "Where F and J are evaluated", "hybrid", group=Group.SOLVERS
)
STEPS = Setting("steps", whole(1, 12), "Coherent Newton steps nested in one circuit", 1, group=Group.SOLVERS)
ROUNDS = Setting(
    "rounds",
    whole(1, 1000),
    "Coherent circuits, each from the last one's result",
    1,
    group=Group.SOLVERS,
    affects=Affects.LATER_ROUNDS,
)

CHAIN_BOUNDARY = Setting(
    "boundary", one_of("walls", "ring"), "The ends of the chain or grid", "walls", group=Group.APPLICATIONS
)
ORDER = Setting(
    "order",
    Rule(int, "2, 4, 6 or 8", (2, 4, 6, 8).__contains__),
    "Order of the finite differences: 2, 4, 6 or 8",
    4,
    group=Group.APPLICATIONS,
)
TIME = Setting(
    "time",
    Rule(float, "from 1e-30 to 1e30", lambda t: 1e-30 <= t <= 1e30),
    "How long to follow the motion",
    group=Group.APPLICATIONS,
)
WINDOW = Setting(
    "window",
    whole(1, MAX_UNKNOWNS),
    "Time steps solved at once",
    default_text="from size and stiffness",
    group=Group.APPLICATIONS,
)
