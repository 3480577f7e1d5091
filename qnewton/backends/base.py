"""What every backend does with a round of circuits."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from qiskit import QuantumCircuit

from qnewton.algorithms.experiment import Experiment, Outcome
from qnewton.backends.devices.calibration import Calibration
from qnewton.backends.devices.placement import Routed
from qnewton.backends.devices.routing import route
from qnewton.backends.record import Record
from qnewton.backends.rounds import RoundEntry
from qnewton.export.formats import measured_circuit
from qnewton.gates.routine import Routine
from qnewton.problems.traits import BackendTraits


class Backend(ABC):
    """A simulator, a device or a user's own object.

    A round is first started and then finished. Most backends measure it as they start it. One with a queue
    only prepares it, so that the job record holds the round before anything is paid for.

    Attributes:
        name: What results call the backend.
        has_queue: Whether its rounds stay open after `start`, and so need a job record.
    """

    name: str
    has_queue = False

    @property
    @abstractmethod
    def traits(self) -> BackendTraits:
        """What algorithms may know of it."""

    @abstractmethod
    def check(self, experiments: Sequence[Experiment]) -> RoundEntry:
        """The round as it would run, with its costs and no outcomes. Raises `LimitError` if it cannot run."""

    @abstractmethod
    def start(self, experiments: Sequence[Experiment]) -> RoundEntry:
        """Check the round and, unless the backend has a queue, measure it."""

    def run(self, experiments: Sequence[Experiment]) -> list[Outcome]:
        """The outcomes, from a backend with no queue."""
        return self.start(experiments).outcomes()

    def finish(self, record: Record, deadline: float | None) -> None:
        """Send the record's open round, and wait for its counts until `deadline`. With none, only send it."""
        raise NotImplementedError(f"{self.name} leaves no round open.")

    def is_unsent(self, record: Record) -> bool:
        """Whether no part of the record's open round has reached the backend."""
        return True

    def close(self, record: Record) -> None:  # noqa: B027
        """Let go of whatever the run holds at the provider."""

    def calibration(self, qubits: int = 1) -> Calibration | None:
        """Its error rates, if it states them. `qubits` is the least that the least busy device must have."""
        return None

    def route(self, routine: Routine, measured: int) -> Routed | None:
        """The routine on the device's own qubits and gates, if the backend has a calibration."""
        device = self.calibration(routine.qubits)
        return None if device is None else route(routine, measured, device)

    def circuit(self, routine: Routine, measured: int) -> QuantumCircuit:
        """The routine as a circuit that the backend takes, where it has no calibration to route by."""
        return measured_circuit(routine, measured)

    @property
    def sampling(self) -> str | None:
        """On Aer, who drew the shots."""
        return None

    @property
    def classical(self) -> list[str]:
        """The classical work that it has done for the run, beyond routing and correcting readout."""
        return []
