"""What a run has cost, added up round by round."""

from dataclasses import dataclass, field

from qnewton.algorithms.experiment import Outcome
from qnewton.backends.rounds import CircuitEntry, RoundEntry
from qnewton.export.manifest import DeviceFigures


@dataclass
class Bill:
    """Shots are those that came back, or for a round that has not run those that it asks for.

    Attributes:
        total_cx: The price of the answer: CX gates, before routing, times shots.
        largest: The circuit with the most CX gates.
        devices: The figures of each routed circuit.
        fidelity: The lowest that any outcome came with.
        first: The first round's outcomes, from which a plot draws its samples.
    """

    rounds: int = 0
    circuits: int = 0
    most_shots: int = 0
    total_shots: int = 0
    total_cx: int = 0
    largest: CircuitEntry | None = None
    devices: list[DeviceFigures] = field(default_factory=list)
    fidelity: float = 1.0
    first: list[Outcome] = field(default_factory=list)

    def add(self, entry: RoundEntry) -> None:
        if not entry.circuits:
            return
        self.rounds += 1
        for circuit in (*entry.circuits, *entry.extras):
            shots = circuit.shots if circuit.outcome is None else circuit.outcome.shots
            self.circuits += 1
            self.most_shots = max(self.most_shots, shots)
            self.total_shots += shots
            self.total_cx += shots * circuit.cx
        for circuit in entry.circuits:
            if self.largest is None or circuit.cx > self.largest.cx:
                self.largest = circuit
            if circuit.device is not None:
                self.devices.append(circuit.device)
            if circuit.outcome is not None:
                self.fidelity = min(self.fidelity, circuit.outcome.fidelity)
        if self.rounds == 1 and not entry.is_open:
            self.first = entry.outcomes()
