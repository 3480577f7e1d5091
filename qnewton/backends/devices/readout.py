"""Correcting counts for readout error, from each qubit's calibrated chances of being misread."""

import numpy as np

from qnewton.algorithms.experiment import Outcome
from qnewton.export.manifest import DeviceFigures

_MAX_CORRECTED_BITS = 20
_DRIFT = 0.5  # the share of the readout error that is assumed to outlive correction, as calibrations age
_MIN_CONTRAST = 0.2  # undoing a worse readout than this would only magnify the shot noise


def fidelity_after_readout(fidelity: float, misreads: np.ndarray) -> float:
    left = np.where(_correctable(misreads), _DRIFT, 1) * misreads.max(axis=1)
    return fidelity * float(np.prod(1 - left))


def read_out(raw: Outcome, device: DeviceFigures | None) -> Outcome:
    """Raw counts as an algorithm gets them: with the circuit's fidelity, and corrected for readout error."""
    if device is None:
        return raw
    return corrected(raw._replace(fidelity=device.gate_fidelity), np.array(device.misreads))


def corrected(raw: Outcome, misreads: np.ndarray) -> Outcome:
    """Row k of `misreads` holds the chances that bit k reads 1 for 0, and 0 for 1.

    The tallies keep their sum and stay positive. The fidelity falls by what readout error may be left.
    """
    fidelity, bits = fidelity_after_readout(raw.fidelity, misreads), np.flatnonzero(_correctable(misreads))
    if not len(bits):
        return raw._replace(fidelity=fidelity)
    tallies = np.bincount(raw.results, raw.tallies, 1 << len(misreads))
    for bit in bits:
        up, down = misreads[bit]
        undo = np.linalg.inv([[1 - up, down], [up, 1 - down]])
        tallies = (undo @ tallies.reshape(-1, 2, 1 << bit)).ravel()
    shots = float(raw.tallies.sum())
    overshoot = -tallies[tallies < 0].sum() / shots  # the part of the correction that cannot be kept
    tallies = _nearest_positive(tallies, shots)
    results = np.flatnonzero(tallies)
    return Outcome(raw.notes, results, tallies[results], fidelity * max(1 - float(overshoot), 0.0))


def _correctable(misreads: np.ndarray) -> np.ndarray:
    return (1 - misreads.sum(axis=1) >= _MIN_CONTRAST) & (len(misreads) <= _MAX_CORRECTED_BITS)


def _nearest_positive(tallies: np.ndarray, total: float) -> np.ndarray:
    """The Euclidean projection on the tallies that are not negative and have this total."""
    falling = np.sort(tallies)[::-1]
    cuts = (np.cumsum(falling) - total) / np.arange(1, len(falling) + 1)
    return np.maximum(tallies - max(cuts[falling > cuts][-1], 0), 0)
