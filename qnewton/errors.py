"""The errors that qnewton raises on purpose. Each message names the cause and the fix."""

import difflib
from collections.abc import Iterable

__all__ = ["BackendError", "InputError", "LimitError", "QNewtonError", "VerificationError"]

_LONGEST_LINE = 1200


class QNewtonError(Exception):
    """The base class of qnewton's errors. Its text is safe to print, whatever input it quotes.

    >>> import qnewton
    >>> try:
    ...     qnewton.run({"kind": "cubic"})
    ... except qnewton.QNewtonError as error:
    ...     print(type(error).__name__)
    InputError
    """

    def __str__(self) -> str:
        first, *more = (inert(_shortened(line)) for line in super().__str__().split("\n"))
        # Later lines are indented, so that quoted input cannot pass for other output.
        return "\n  ".join([first, *(line.removeprefix("  ") for line in more)])


class InputError(QNewtonError, ValueError):
    """A problem, file or argument is malformed or makes no sense. It is also a `ValueError`.

    >>> import qnewton
    >>> qnewton.solve("x^2 = 2", {"x": 1}, tol=-1)
    Traceback (most recent call last):
    qnewton.errors.InputError: tol must be a positive number, not -1.
    """


class LimitError(InputError):
    """The request is well formed, but too large to build, write or simulate. It is an `InputError`.

    >>> import qnewton
    >>> qnewton.solve("x^9^9 = 2", {"x": 1})
    Traceback (most recent call last):
    qnewton.errors.LimitError: ...limit of 10,000...
    """


class BackendError(QNewtonError):
    """A backend failed to run a circuit, or the wait for a job timed out.

    The problem is not at fault, so a handler for bad input does not catch it:

    >>> issubclass(BackendError, InputError)
    False
    """


class VerificationError(QNewtonError):
    """Gates or phase factors disagree with the mathematics that they stand for.

    >>> from qiskit import QuantumCircuit
    >>> from qnewton import encodings as enc
    >>> no_flip = enc.BlockEncoding.from_circuit(QuantumCircuit(1), (2, 2), matrix=[[0, 1], [1, 0]])
    >>> enc.verify(no_flip)
    Traceback (most recent call last):
    qnewton.errors.VerificationError: ...
    """


def inert(text: object) -> str:
    """One line that a terminal only shows: control and invisible characters are spelt as escapes."""
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in str(text))


def suggestion(word: object, choices: Iterable[str]) -> str:
    """The sentence " Did you mean 'x'?" with the nearest choice, or "" if none is near."""
    folded = {choice.casefold(): choice for choice in choices}
    near = difflib.get_close_matches(str(word)[:100].casefold(), folded, n=1)
    return f" Did you mean {folded[near[0]]!r}?" if near else ""


def _shortened(line: str) -> str:
    half = _LONGEST_LINE // 2
    return line if len(line) <= _LONGEST_LINE else f"{line[:half]} ... {line[-half:]}"
