"""The errors that qnewton raises on purpose. Each message names the cause and the fix."""

__all__ = ["BackendError", "InputError", "LimitError", "QNewtonError", "VerificationError"]


class QNewtonError(Exception):
    """Base class of every error below."""


class InputError(QNewtonError, ValueError):
    """A problem, file or argument is malformed or makes no sense."""


class LimitError(InputError):
    """The request is well formed, but too large to build, write or simulate."""


class BackendError(QNewtonError):
    """A backend failed to run a circuit."""


class VerificationError(QNewtonError):
    """Gates or phase factors disagree with the mathematics that they stand for."""
