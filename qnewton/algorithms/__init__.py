"""From a problem to circuits, and from counts to an answer. Internal."""

__all__: list[str] = []
