"""Poisson's equation, L u = g(x, u), by the Fourier inverse. Internal.

u is held as the coefficients of a few modes of the Laplacian L. Each round loads the residual as a function
on the grid, applies the inverse in the Fourier basis, and reads the correction's modes from the counts.
"""

__all__: list[str] = []
