"""Where circuits run. Internal."""

__all__: list[str] = []
