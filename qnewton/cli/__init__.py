"""The qnewton command. Internal."""

__all__: list[str] = []
