"""Moved to qnewton.runs.loading."""

from qnewton.runs.loading import *  # noqa: F403
