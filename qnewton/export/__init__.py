"""QASM, QPY and manifests. Internal."""

__all__: list[str] = []
