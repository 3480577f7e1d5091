"""Moved to qnewton.runs.dispatch."""

from qnewton.runs.dispatch import *  # noqa: F403
