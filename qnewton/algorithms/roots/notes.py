"""What travels with the counts of a detection circuit, so that they can be read without the circuit."""

from dataclasses import dataclass, field, replace

from qnewton.problems.approximation import try_fit
from qnewton.problems.domains import Domain
from qnewton.problems.expression import Expression
from qnewton.records import PlainRecord


@dataclass(frozen=True)
class DetectionNotes(PlainRecord):
    """Format 1 stored only the fields up to `first`.

    Attributes:
        grid_qubits: The index qubits of each axis.
        degree: The fit's total degree.
        alpha: What a mean sign of 1 stands for, in the units of f.
        peak: An upper bound on the fit's size.
        error: How far the circuit's diagonal may be from f.
        slack: Entry k is how far f can fall below the least mean at a cell's corners, as a share of alpha,
            when the sites are pooled into 2^k bins on each axis.
        curvatures: A bound on the fit's second derivative along each axis.
        first: In format 1, the row of the first of the user's points in this circuit.
        box: The part of the domain on which the function was fitted.
        rows: The rows of the user's points in this circuit.
        look: A digest of the function and the box, by which a search knows the counts as its own.
        degrees: The fit's degree along each axis.
        mean_square: The mean of (fit / alpha)^2 over a Chebyshev grid, or zero where that is unknown.
        shots: How many the circuit was sized for, or zero where that is unknown.
    """

    grid_qubits: int
    degree: int
    alpha: float
    peak: float
    error: float
    slack: tuple[float, ...]
    curvatures: tuple[float, ...] = ()
    first: int = 0
    box: dict[str, tuple[float, float]] = field(default_factory=dict)
    rows: tuple[int, ...] = ()
    look: str = ""
    degrees: tuple[int, ...] = ()
    mean_square: float = 0.0
    shots: int = 0


def with_proved_error(notes: DetectionNotes, function: Expression, domain: Domain) -> DetectionNotes:
    """Format 1 measured a fit's error on samples, which may have missed a spike.

    A proved fit of about the same degree shows how much can hide between such samples.
    """
    if notes.look:
        return notes
    fit = try_fit(function, domain, max(notes.error / (notes.peak or 1), 1e-12) / 8, 2 * notes.degree + 16)
    return replace(notes, error=notes.error + 2 * fit.error)
