"""Checks on the arguments that several builders share."""

from numbers import Integral

from qnewton.encodings.block import BlockEncoding
from qnewton.errors import InputError, LimitError

_FINEST_EPS = 1e-14
_MAX_DENSE_BITS = 26  # 1 GB of complex numbers


def whole_number(value: object, what: str, least: int | None = None) -> int:
    if (
        not isinstance(value, Integral)
        or isinstance(value, bool)
        or (least is not None and int(value) < least)
    ):
        floor = "" if least is None else f" of at least {least}"
        raise InputError(f"{what} must be a whole number{floor}, not {value!r}.")
    return int(value)


def check_accuracy(eps: float) -> None:
    if not _FINEST_EPS <= eps < 1:
        raise InputError(f"eps must be at least {_FINEST_EPS:g} and under 1, not {eps}.")


def check_encodings(user: str, *arguments: object) -> None:
    for each in arguments:
        if not isinstance(each, BlockEncoding):
            raise InputError(
                f"{user} needs a block encoding, not a {type(each).__name__}. "
                "Load a matrix with dense(values), or a vector with state(values)."
            )


def check_vector(vector: object, user: str) -> None:
    if not isinstance(vector, BlockEncoding):
        raise InputError(f"{user} needs an encoded vector, not a {type(vector).__name__}. Use state(values).")
    if vector.shape[1] != 1:
        raise InputError(f"{user} needs a vector, not shape {vector.shape}. For a list, use state(list).")


def check_square(matrix: object, user: str) -> None:
    if not isinstance(matrix, BlockEncoding):
        raise InputError(f"{user} needs an encoded matrix, not a {type(matrix).__name__}. Use dense(values).")
    if matrix.shape[0] != matrix.shape[1]:
        raise InputError(f"{user} needs a square matrix, not shape {matrix.shape}.")


def check_dense_size(shape: tuple[int, int]) -> None:
    """For a meaning that is about to be worked out, of an encoding that needed no such array itself."""
    if shape[0] * shape[1] > 1 << _MAX_DENSE_BITS:
        raise LimitError(
            f"a {shape[0]:,} x {shape[1]:,} array would have over 2^{_MAX_DENSE_BITS} entries. "
            "Its circuit and resources need no array; to check it against NumPy, take a smaller instance."
        )


def check_choice(value: object, what: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise InputError(f"{what} must be one of {', '.join(choices)}, not {value!r}.")
