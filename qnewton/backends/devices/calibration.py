"""A device's calibration data, as losses: minus the log of the chance that nothing goes wrong."""

import math
from typing import Any

import numpy as np
import rustworkx

from qnewton.problems.traits import UNROLLED_CX, BackendTraits

_RESET_SECONDS = 250e-6  # the pause between shots, where the device does not state its own
_DEAD = 50.0  # the loss of a gate that never works
# Routing, one-qubit gates and waiting qubits make a CX cost this many median couplers' loss. Measured on
# linear solves of 100 to 1,000 CX, on Heron devices.
_LOSS_PER_CX = 3.3
_GATES_PER_CX = 2.4  # likewise for its time, in two-qubit gates
LOAD_SECONDS = 2.0  # about what IBM charges for loading a job, besides its shots
_ROUND_SECONDS = 5.0  # the QPU time that a round is worth: its loading, and its wait in the queue


def states_errors(target: Any) -> bool:
    """Whether a Qiskit target names its couplers and gives their error rates."""
    names = () if target is None else target.operation_names
    pairs = [known for name in names for wires, known in target[name].items() if len(wires or ()) == 2]
    return "measure" in names and any(getattr(known, "error", None) for known in pairs)


class Calibration:
    """From any `BackendV2` whose target `states_errors`. IBM's also give a pause and finer readout errors."""

    def __init__(self, backend: Any) -> None:
        self.name: str = backend.name
        self.target = target = backend.target
        configuration = backend.configuration() if hasattr(backend, "configuration") else None
        properties = backend.properties() if hasattr(backend, "properties") else None
        self.pause: float = getattr(configuration, "default_rep_delay", None) or _RESET_SECONDS
        qubits = range(target.num_qubits)

        #: Row q holds the chances that qubit q reads 1 for 0, and 0 for 1.
        self.misreads = np.array([self._misreads(properties, qubit) for qubit in qubits])
        stated = target.qubit_properties or [None] * len(qubits)
        times = np.array([[getattr(each, key, None) or np.nan for key in ("t1", "t2")] for each in stated])
        # A qubit with no stated time is taken to be as bad as the worst.
        worst = np.where(np.isnan(times), np.inf, times).min(axis=0)
        self.t1, t2 = np.where(np.isnan(times), worst, times).T
        self.t2 = np.minimum(t2, 2 * self.t1)
        #: Per second: decay from 1, which is the worst state, plus phase flips.
        self.idle_loss = 0.75 / self.t1 + 0.5 / self.t2

        self.seconds: dict[tuple[str, tuple[int, ...]], float] = {}
        self.losses: dict[tuple[str, tuple[int, ...]], float] = {}
        for name in target.operation_names:
            for place, known in target[name].items():
                # A gate with no stated place works anywhere. Of those, only one-qubit gates matter here.
                for wires in [(qubit,) for qubit in qubits] if place is None else [place]:
                    seconds = self.seconds[name, wires] = getattr(known, "duration", None) or 0.0
                    self.losses[name, wires] = self._loss(wires, getattr(known, "error", None) or 0, seconds)
        pairs = [(wires, loss) for (_, wires), loss in self.losses.items() if len(wires) == 2]
        self.best_pair_loss = min((loss for _, loss in pairs), default=0.0)
        self.couplers = rustworkx.PyDiGraph(multigraph=False)
        self.couplers.add_nodes_from(qubits)
        self.couplers.add_edges_from_no_data([(wires[0], wires[1]) for wires, loss in pairs if loss < _DEAD])
        working = [loss for _, loss in pairs if loss < _DEAD]
        cx_loss = _LOSS_PER_CX * float(np.median(working)) if working else 0.0
        durations = [seconds for (_, wires), seconds in self.seconds.items() if len(wires) == 2]
        reads = [self.seconds["measure", (qubit,)] for qubit in qubits]
        #: Before routing, a shot takes about `empty_shot_seconds`, and `cx_seconds` more for each CX.
        self.empty_shot_seconds = self.pause + float(np.median(reads))
        self.cx_seconds = _GATES_PER_CX * float(np.median(durations or [0]))
        budget = math.log(2) / cx_loss if cx_loss else math.inf
        self.traits = BackendTraits(
            noisy=True, gate_budget=budget, round_shots=_ROUND_SECONDS / self.pause, max_cx=UNROLLED_CX
        )

    def _misreads(self, properties: Any, qubit: int) -> list[float]:
        stated = properties.qubit_property(qubit) if hasattr(properties, "qubit_property") else {}
        mean = getattr(self.target["measure"].get((qubit,)), "error", None) or 0.0
        return [stated.get(key, [mean])[0] for key in ("prob_meas1_prep0", "prob_meas0_prep1")]

    def _loss(self, wires: tuple[int, ...], error: float, seconds: float) -> float:
        """A reported error is an average infidelity, which understates the chance of a fault."""
        chance = error * (1 + 0.5 ** len(wires))
        if chance >= 1:
            return _DEAD
        relaxation = sum(0.25 / self.t1[qubit] + 0.5 / self.t2[qubit] for qubit in wires) * seconds
        return max(-math.log1p(-chance), float(relaxation))
