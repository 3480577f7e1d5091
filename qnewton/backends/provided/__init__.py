"""Backends and samplers that the user provides as Qiskit objects. Internal."""

__all__: list[str] = []
