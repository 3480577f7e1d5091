"""Moved to qnewton.runs.driving."""

from qnewton.runs.driving import *  # noqa: F403
