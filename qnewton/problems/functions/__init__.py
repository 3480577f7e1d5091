"""The functions that an expression may call, and their ranges over intervals. Internal."""

from qnewton.problems.functions.table import ALIASES, FUNCTIONS, OPERATORS, RECIPROCALS, Function

__all__ = ["ALIASES", "FUNCTIONS", "OPERATORS", "RECIPROCALS", "Function"]
