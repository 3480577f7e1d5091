"""What an algorithm may know of the backend that will run its circuits. It never learns the name."""

import math
from dataclasses import dataclass

from qnewton.records import PlainRecord

UNROLLED_CX = 20_000.0  # about what can be transpiled and simulated gate by gate in a few seconds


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
        max_cx: The CX gates past which a circuit is slow to hand over, for an algorithm that can choose.
    """

    noisy: bool = False
    gate_budget: float = math.inf
    round_shots: float = 0.0
    single_round: bool = False
    max_cx: float = math.inf

    def fidelity(self, cx: float) -> float:
        """About the share of shots that no error touches, in a circuit with this many CX before routing."""
        return 0.5 ** (cx / self.gate_budget)


# For a backend that may be noisy but states no error rates: about the budget of one of IBM's Heron devices.
UNKNOWN_DEVICE = BackendTraits(noisy=True, gate_budget=130.0, max_cx=UNROLLED_CX)
