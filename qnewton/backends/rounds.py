"""A round as backends report it and job records store it: its circuits, their outcomes and their jobs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any

import numpy as np

from qnewton.algorithms.experiment import Experiment, Outcome
from qnewton.export.manifest import DeviceFigures
from qnewton.gates.resources import resources
from qnewton.gates.routine import Routine
from qnewton.records import Plain, PlainRecord

LIVE = ("queued", "running")
ENDED_BADLY = ("failed", "cancelled")
STATES = (*ENDED_BADLY, "unsent", "running", "queued", "done")  # a round's is the first that any job has


@dataclass
class CircuitEntry:
    """One circuit of a round.

    Attributes:
        gates: The routine or, once it has been stored, its resources.
        device: The figures of its routed form.
        qpy: The routed circuit, compressed. It is kept only while a job may still need it.
        outcome: The counts, corrected for readout error where the backend states it.
    """

    name: str
    shots: int
    notes: Plain
    gates: Routine | Mapping[str, int]
    device: DeviceFigures | None = None
    qpy: str | None = None
    outcome: Outcome | None = None

    @classmethod
    def of(
        cls, experiment: Experiment, device: DeviceFigures | None = None, outcome: Outcome | None = None
    ) -> CircuitEntry:
        routine = experiment.stage.routine
        return cls(experiment.name, experiment.shots, experiment.notes, routine, device, None, outcome)

    @property
    def cx(self) -> int:
        return self.gates.cx if isinstance(self.gates, Routine) else self.gates["cx"]

    def resources(self) -> dict[str, int]:
        """The depth takes time to find, so it is found on demand, and once."""
        if isinstance(self.gates, Routine):
            self.gates = resources(self.gates)
        return dict(self.gates)

    def to_plain(self) -> Plain:
        outcome = self.outcome and {
            "results": self.outcome.results.tolist(),
            "tallies": self.outcome.tallies.tolist(),
            "fidelity": self.outcome.fidelity,
        }
        return {
            "name": self.name,
            "shots": self.shots,
            "notes": self.notes,
            "resources": self.resources(),
            "device": self.device and self.device.to_plain(),
            "qpy": self.qpy,
            "outcome": outcome,
        }

    @classmethod
    def from_plain(cls, data: Mapping[str, Any]) -> CircuitEntry:
        notes, device, outcome = data["notes"], data["device"], data["outcome"]
        if outcome is not None:
            results, tallies = np.array(outcome["results"]), np.array(outcome["tallies"])
            outcome = Outcome(notes, results, tallies, outcome["fidelity"])
        figures = device and DeviceFigures.from_plain(device)
        return cls(data["name"], data["shots"], notes, data["resources"], figures, data["qpy"], outcome)


@dataclass
class Job:
    """Part of a round, as it is sent to IBM Quantum.

    Attributes:
        tag: Its name at IBM. It is on disk before the job is sent, so the job can always be found again.
        circuits: Positions in the round. Each gets `shots` shots.
        state: One of `STATES`.
        counts: The raw counts of each circuit, once it is done.
        seconds: Its estimated QPU time.
        charged: The QPU time that IBM reports, once the job has ended.
        lost: The QPU time of earlier attempts, which failed or were cancelled.
        session: The id of the session or batch that it was sent in.
    """

    tag: str
    circuits: list[int]
    shots: int
    state: str = "unsent"
    id: str | None = None
    reason: str | None = None
    counts: list[dict[str, int]] | None = None
    seconds: float = 0.0
    charged: float | None = None
    lost: float = 0.0
    session: str | None = None

    def __post_init__(self) -> None:
        if self.state not in STATES:
            raise ValueError(f"unknown state {self.state!r}")


@dataclass(frozen=True)
class Refusal(PlainRecord):
    """Why a round did not run. `type` is "refused", or the class of the error that building it raised."""

    type: str
    message: str


@dataclass
class RoundEntry:
    """One wait for counts.

    Attributes:
        error: Set, in place of circuits, if the round could not be built or was refused.
        inherited: Whether another release asked for it, so that today's algorithm would ask otherwise.
        extras: Circuits that the backend ran for its own purposes. They count towards the price.
    """

    circuits: list[CircuitEntry] = field(default_factory=list)
    jobs: list[Job] = field(default_factory=list)
    error: Refusal | None = None
    inherited: bool = False
    extras: list[CircuitEntry] = field(default_factory=list)

    @classmethod
    def of(cls, experiments: Sequence[Experiment], outcomes: Sequence[Outcome] = ()) -> RoundEntry:
        pairs = zip_longest(experiments, outcomes)
        return cls([CircuitEntry.of(experiment, outcome=outcome) for experiment, outcome in pairs])

    @property
    def is_open(self) -> bool:
        return any(circuit.outcome is None for circuit in self.circuits)

    def outcomes(self) -> list[Outcome]:
        assert not self.is_open
        return [each.outcome._replace(inherited=self.inherited) for each in self.circuits if each.outcome]

    def to_plain(self) -> Plain:
        return {
            "circuits": [circuit.to_plain() for circuit in self.circuits],
            "jobs": [vars(job) for job in self.jobs],
            "error": self.error and self.error.to_plain(),
            "inherited": self.inherited,
            "extras": [circuit.to_plain() for circuit in self.extras],
        }

    @classmethod
    def from_plain(cls, data: Mapping[str, Any]) -> RoundEntry:
        return cls(
            [CircuitEntry.from_plain(circuit) for circuit in data["circuits"]],
            [Job(**job) for job in data["jobs"]],
            data["error"] and Refusal.from_plain(data["error"]),
            data["inherited"],
            [CircuitEntry.from_plain(circuit) for circuit in data["extras"]],
        )
