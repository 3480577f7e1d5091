"""What users can do, one file to a verb. The top-level package exports these. Internal."""

__all__: list[str] = []
