"""The functions that the top-level package offers, joining the layers below. Internal."""

__all__: list[str] = []
