"""The one path from a problem to a backend and back, which every function in `api` takes. Internal."""

__all__: list[str] = []
