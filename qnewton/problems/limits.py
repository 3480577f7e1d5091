"""The largest input that is read. Each limit is checked before the work or memory that it bounds."""

from collections.abc import Sequence
from math import prod

from qnewton.errors import LimitError

# Of one expression. The parser and the printer recurse, so nesting and height must stay far below 1,000.
MAX_LENGTH = 200_000
MAX_TERMS = 10_000
MAX_FACTORS = 200
MAX_NESTING = 64
MAX_HEIGHT = 200
MAX_DEGREE = 10_000
MAX_NAME = 64
MAX_ORDER = 100  # of a Bessel function; SciPy's values are tested up to here
MAX_POLYGAMMA_ORDER = 20

# Of one problem.
MAX_EQUATIONS = 1024
MAX_TOTAL_LENGTH = 10**6
MAX_DATA_NESTING = 16

# Of files and arrays.
MAX_TYPED_BYTES = 2**20
MAX_FILE_BYTES = 2**25
MAX_RECORD_BYTES = 2**28
MAX_SIDE = 2**20
MAX_CELLS = 4096**2
MAX_ENTRIES = 2**21
MAX_ARRAY_BYTES = 16 * MAX_CELLS + 2**16  # the largest complex array, and its header
MAX_ARCHIVE_BYTES = 2**27  # unpacked; reading holds a few copies, and must stay well within 1 GB
MAX_MEMBERS = 10_000


def check_sides(what: str, shape: Sequence[int]) -> None:
    """For a sparse array."""
    if max(shape, default=0) > MAX_SIDE:
        raise LimitError(
            f"{what} is {' x '.join(f'{side:,}' for side in shape)} in size, over the limit of {MAX_SIDE:,} "
            "on one side. Take a smaller block, or build a structured matrix with qnewton.encodings."
        )


def check_shape(what: str, shape: Sequence[int]) -> None:
    """For a dense array."""
    if max(shape, default=0) > MAX_SIDE or prod(shape) > MAX_CELLS:
        raise LimitError(
            f"{what} is {' x '.join(f'{side:,}' for side in shape)} in size, over the limit of {MAX_CELLS:,} "
            f"entries (4,096 x 4,096), or {MAX_SIDE:,} on one side. Take a smaller block, give it in a "
            "sparse form, or build a structured matrix with qnewton.encodings."
        )


def check_entries(what: str, count: int) -> None:
    if count > MAX_ENTRIES:
        raise LimitError(
            f"{what} lists {count:,} numbers, over the limit of {MAX_ENTRIES:,}. Take fewer, or if most are "
            "zero use a sparse form, such as a coordinate .mtx file."
        )
