"""The kinds of problem. Each has one file here, which joins its keys, algorithm, stages, table and picture.

These files load neither NumPy nor Qiskit, so that the command can build its help from them and refuse bad
input at once. That is why their methods import what they need. Internal.
"""

from importlib import import_module
from pkgutil import iter_modules

from qnewton.kinds._kind import Content, Kind
from qnewton.kinds._registry import KINDS, kind_of, make_problem, register, report_of
from qnewton.kinds._summary import SettingSummary, setting_summaries

__all__ = [
    "KINDS",
    "Content",
    "Kind",
    "SettingSummary",
    "kind_of",
    "make_problem",
    "register",
    "report_of",
    "setting_summaries",
]

for _module in iter_modules(__path__):
    import_module(f"{__name__}.{_module.name}")
