"""What an algorithm may know of the backend that will run its circuits. It never learns the name."""

import math
from dataclasses import dataclass

from qnewton.records import PlainRecord


@dataclass(frozen=True)
class BackendTraits(PlainRecord):
    """The defaults describe a noiseless simulator.

    Attributes:
        noisy: Whether gates fail, so that shallow circuits are worth more than exact ones.
        gate_budget: The CX gates, counted before routing, at which a circuit's expected fidelity falls to
            about a half. Infinite without noise.
        round_shots: What the wait for one round is worth in shots. A round with far fewer shots than this
            costs about as much as one with this many.
        single_round: Whether the first round is the only one, as when its circuits are handed to the user.
    """

    noisy: bool = False
    gate_budget: float = math.inf
    round_shots: float = 0.0
    single_round: bool = False

    def fidelity(self, cx: float) -> float:
        """About the share of shots that no error touches, in a circuit with this many CX before routing."""
        return 0.5 ** (cx / self.gate_budget)
