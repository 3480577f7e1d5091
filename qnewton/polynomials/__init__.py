"""Chebyshev series and their phase factors: NumPy only, no gates. Internal."""

__all__: list[str] = []
