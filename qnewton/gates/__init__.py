"""What a builder is written with: routines of elementary gates, and the patterns that recur in them.

The names in `__all__` are public. The modules' other names may change between releases.
"""

from qnewton.gates.aim import aiming_at
from qnewton.gates.arithmetic import shift
from qnewton.gates.control import call_when, controlled
from qnewton.gates.logic import require_zero
from qnewton.gates.multiplexer import multiplexer
from qnewton.gates.preparation import prepare
from qnewton.gates.routine import Op, Routine, call, gate, undo

__all__ = [
    "Op",
    "Routine",
    "aiming_at",
    "call",
    "call_when",
    "controlled",
    "gate",
    "multiplexer",
    "prepare",
    "require_zero",
    "shift",
    "undo",
]
