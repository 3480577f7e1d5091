"""A routed circuit's timing and expected fidelity, and the physical qubits on which that is highest."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

import numpy as np
import rustworkx
from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister

from qnewton.backends.devices.calibration import Calibration

_MAX_PLACEMENTS = 5000
_MAX_SEARCH_STEPS = 200_000


@dataclass(frozen=True)
class Routed:
    """Native gates on only the qubits in use, with no measurements. Wire i is the device's `physical[i]`.

    Qubit k of the routine starts on wire `starts[k]` and ends on `ends[k]`. The lowest `measured` are read.
    `gates` is what the device runs. `sent` is the circuit to hand over, if that is not simply those gates:
    a user's own pass manager made it, or the provider's client will twirl it.
    """

    device: Calibration
    gates: QuantumCircuit
    physical: tuple[int, ...]
    starts: tuple[int, ...]
    ends: tuple[int, ...]
    measured: int
    sent: QuantumCircuit | None = None
    is_twirled: bool = False

    @cached_property
    def steps(self) -> list[tuple[str, tuple[int, ...]]]:
        index = {qubit: wire for wire, qubit in enumerate(self.gates.qubits)}
        return [(item.name, tuple(index[qubit] for qubit in item.qubits)) for item in self.gates.data]

    def on_device(self, wires: tuple[int, ...]) -> tuple[int, ...]:
        return tuple(self.physical[wire] for wire in wires)

    @property
    def read_wires(self) -> tuple[int, ...]:
        return self.ends[: self.measured]

    @property
    def misreads(self) -> np.ndarray:
        stated = self.device.misreads[list(self.on_device(self.read_wires))]
        # Twirling flips each bit at random before it is read, which evens its two errors out.
        return (stated + stated[:, ::-1]) / 2 if self.is_twirled else stated

    @property
    def two_qubit_gates(self) -> int:
        return sum(len(wires) == 2 and name != "barrier" for name, wires in self.steps)

    @cached_property
    def schedule(self) -> tuple[list[list[float]], float]:
        """The waits of each gate's qubits after it, and the whole time. Gates run as late as they can."""
        busy, waits = [0.0] * len(self.physical), []
        for name, wires in reversed(self.steps):
            end = max(busy[wire] for wire in wires)
            waits.append([end - busy[wire] for wire in wires])
            for wire in wires:
                busy[wire] = end + self.device.seconds.get((name, self.on_device(wires)), 0.0)
        return waits[::-1], max(busy)

    @property
    def shot_seconds(self) -> float:
        reads = [self.device.seconds["measure", (qubit,)] for qubit in self.on_device(self.read_wires)]
        return self.schedule[1] + max(reads, default=0.0) + self.device.pause

    @cached_property
    def fidelity(self) -> float:
        """The chance that no gate fails and no waiting qubit decays. Readout is left out."""
        return math.exp(-self._losses(np.array([self.physical]))[0])

    @property
    def raw_fidelity(self) -> float:
        """With readout, before it is corrected."""
        return self.fidelity * float(np.prod(1 - self.misreads.max(axis=1)))

    def circuit(self) -> QuantumCircuit:
        """On all of the device's qubits, with the results in register c."""
        if self.sent is not None:
            return self.sent
        whole = QuantumCircuit(QuantumRegister(self.device.target.num_qubits, "q"), name=self.gates.name)
        whole.compose(self.gates, self.physical, inplace=True)
        if self.measured:
            whole.add_register(ClassicalRegister(self.measured, "c"))
            whole.barrier(self.physical)  # so that all are read at once, at the end
            whole.measure(self.on_device(self.read_wires), range(self.measured))
        return whole

    def best_placed(self) -> Routed:
        """The same gates, moved to the best of the places where their couplers fit."""
        shape = rustworkx.PyDiGraph(multigraph=False)
        shape.add_nodes_from(self.physical)
        shape.add_edges_from_no_data([(wires[0], wires[1]) for _, wires in self.steps if wires[1:]])
        fits = rustworkx.vf2_mapping(
            self.device.couplers, shape, subgraph=True, induced=False, call_limit=_MAX_SEARCH_STEPS
        )
        places = np.array(
            [self.physical, *(sorted(fit, key=fit.__getitem__) for fit in islice(fits, _MAX_PLACEMENTS))]
        )
        misreads = self.device.misreads.max(axis=1)[places[:, list(self.read_wires)]]
        losses = self._losses(places) - np.log(np.maximum(1 - misreads, 1e-9)).sum(axis=1)
        return replace(self, physical=tuple(places[np.argmin(losses)].tolist()))

    def _losses(self, places: np.ndarray) -> np.ndarray:
        """The loss with the wires on each row's qubits. It is infinite if they lack one of the gates."""
        idle = np.zeros(len(self.physical))
        for (_, wires), waits in zip(self.steps, self.schedule[0]):
            for wire, wait in zip(wires, waits):
                idle[wire] += wait
        losses = self.device.idle_loss[places] @ idle
        for (name, wires), count in Counter(step for step in self.steps if step[0] != "barrier").items():
            rows = map(tuple, places[:, list(wires)].tolist())
            losses += count * np.array([self.device.losses.get((name, row), np.inf) for row in rows])
        return losses
