"""The hierarchical routine, and the gate patterns that encodings are made of. Internal."""

__all__: list[str] = []
