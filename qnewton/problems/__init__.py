"""Expressions, problem types and file readers: no gates. Internal."""

__all__: list[str] = []
