"""What is still missing from a step, and what can be said of it without solving anything.

A step s minimises |A s - b|^2 + damping |s|^2, with A and b scaled. Its error is measured in the energy norm,
|e|^2 = |A e|^2 + damping |e|^2, whose square is how far that minimum is missed. Without damping, and with
independent rows, the error's energy is simply the length of the residual.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from qnewton.algorithms.linear.matrices import probe
from qnewton.algorithms.linear.system import LinearSystem
from qnewton.algorithms.toolkit import labelled, load_vector
from qnewton.encodings import BlockEncoding
from qnewton.encodings.arrays import bits, length
from qnewton.encodings.damped_inverse import damped_norm

_LEAST_FIDELITY = 0.01  # a circuit under this is refused as hopeless


@dataclass(frozen=True)
class Correction:
    """The exact step minus `step`, the part of it that has been measured so far.

    With `shortest`, rounds measure the multipliers y, and the correction is A* y. Shot noise then adds
    nothing in A's null space.
    """

    system: LinearSystem
    rhs: np.ndarray
    damping: float
    step: np.ndarray
    shortest: bool = False
    rhs_encoding: BlockEncoding | None = None

    def load(self, vector: np.ndarray) -> BlockEncoding:
        """The residual or the gradient as an encoding. The user's own gates load the first residual."""
        loaded = self._given(vector) or load_vector(self.system.problem, vector)
        return labelled(loaded, self.system.rhs_label)

    def loading(self, vector: np.ndarray) -> tuple[float, int]:
        """The alpha of `load(vector)` and about its CX, as a dense or a sparse state, without building it."""
        if given := self._given(vector):
            return given.alpha, given.routine.cx
        qubits = bits(len(vector))
        cx = min(1 << qubits, 3 * qubits * int(np.count_nonzero(vector)))
        return length(vector), cx

    def _given(self, vector: np.ndarray) -> BlockEncoding | None:
        return self.rhs_encoding if vector is self.residual and not self.step.any() else None

    @cached_property
    def residual(self) -> np.ndarray:
        return self.rhs - self.system.times(self.step)

    @cached_property
    def gradient(self) -> np.ndarray:
        """The residual of the normal equations."""
        return self.system.adjoint_times(self.residual) - self.damping * self.step

    @property
    def is_checkable(self) -> bool:
        """Whether the exact step leaves no residual, so that the residual is the error."""
        return self.system.independent_rows and not self.damping

    @property
    def size(self) -> int:
        """The number of entries that a round measures."""
        return len(self.rhs) if self.shortest else len(self.step)

    @property
    def is_complex(self) -> bool:
        return self.system.is_complex or np.iscomplexobj(self.rhs)

    def as_step(self, measured: np.ndarray) -> np.ndarray:
        return self.system.adjoint_times(measured) if self.shortest else measured

    def energy(self, step: np.ndarray) -> float:
        return math.hypot(length(self.system.times(step)), math.sqrt(self.damping) * length(step))

    @cached_property
    def noise_energy(self) -> float:
        """The energy of a measured error of length 1 that points in a random direction."""
        if self.shortest:
            return self.energy(self.as_step(probe(self.size)))
        return math.hypot(self.system.rms_singular_value, math.sqrt(self.damping))

    @cached_property
    def least_energy(self) -> float:
        """A lower bound on the correction's energy, which is exact if `is_checkable`.

        It is what the best move along the gradient, or along the step so far, would remove.
        """
        if self.is_checkable:
            return length(self.residual)
        directions = [each / length(each) for each in (self.gradient, self.step) if each.any()]
        gains = [
            abs(np.vdot(each, self.gradient)) / size for each in directions if (size := self.energy(each))
        ]
        return max(gains, default=0.0)

    @cached_property
    def length_bounds(self) -> tuple[float, float]:
        """A lower and an upper bound on the length of the vector that the next round would ideally read."""
        system, residual, gradient = self.system, length(self.residual), length(self.gradient)
        floor = system.floor(self.damping)
        low, high = self.least_energy * (self.least_energy / (gradient or math.inf)), gradient / floor / floor
        if not (self.damping and self.step.any()):
            high = min(high, residual * damped_norm(self.damping, system.sigma_min))
        if self.shortest:
            low, high = low * (low / (residual or math.inf)), high / floor
        return min(low, high), high

    def fitted_move(
        self,
        measured: np.ndarray,
        fidelity: float,
        last_move: np.ndarray | None = None,
        most_momentum: float = 0.0,
    ) -> tuple[float, np.ndarray]:
        """The factor for a step that gate errors have shortened, and the move with its momentum term.

        The two factors are fitted to the equations, but within bounds. The first makes up no more than the
        fidelity says was lost, so noiseless counts stand as they are, and no search can replace the circuit.
        """
        directions = np.array([measured, np.zeros_like(measured) if last_move is None else last_move])
        images = np.array(
            [np.append(self.system.times(each), self.damping**0.5 * each) for each in directions]
        )
        gram, overlaps = (images.conj() @ images.T).real, (directions.conj() @ self.gradient).real
        if not gram[0, 0]:
            return 1.0, measured
        momentum = float(np.clip(np.linalg.lstsq(gram, overlaps)[0][1], 0, most_momentum))
        fitted = (overlaps[0] - momentum * gram[0, 1]) / gram[0, 0]
        stretch = float(np.clip(fitted, 1, (1 + most_momentum) / np.clip(fidelity, _LEAST_FIDELITY, 1)))
        return stretch, stretch * measured + momentum * directions[1]
