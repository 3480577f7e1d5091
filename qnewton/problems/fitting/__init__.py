"""The steps of a polynomial fit with a proved error, which `problems.approximation` joins. Internal."""

__all__: list[str] = []
