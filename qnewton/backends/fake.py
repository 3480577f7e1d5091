"""Fake devices: IBM's snapshots of real calibrations, simulated here with their noise."""

import math
from collections.abc import Sequence
from functools import cache

import numpy as np

from qnewton.algorithms.experiment import Experiment, Outcome
from qnewton.backends.base import Backend
from qnewton.backends.devices.calibration import Calibration
from qnewton.backends.devices.check import checked_routes, routed_round
from qnewton.backends.devices.noise import noisy_counts, simulation_seconds
from qnewton.backends.devices.placement import Routed
from qnewton.backends.devices.readout import read_out
from qnewton.backends.names import fake_devices
from qnewton.backends.options import Options
from qnewton.backends.progress import advancing
from qnewton.backends.rounds import RoundEntry
from qnewton.errors import LimitError
from qnewton.problems.traits import BackendTraits


@cache
def fake_calibration(name: str) -> Calibration:
    return Calibration(fake_devices()[name]())


class Fake(Backend):
    def __init__(self, name: str, seed: int, options: Options) -> None:
        self.name = name
        self._seeds = np.random.SeedSequence(seed)
        self._options = options

    @property
    def traits(self) -> BackendTraits:
        return self.calibration().traits

    def calibration(self, qubits: int = 1) -> Calibration:
        return fake_calibration(self.name)

    def check(self, experiments: Sequence[Experiment]) -> RoundEntry:
        return routed_round(experiments, self._routes(experiments))

    def start(self, experiments: Sequence[Experiment]) -> RoundEntry:
        routes = self._routes(experiments)
        entry = routed_round(experiments, routes)
        for circuit, routed, seed in advancing(zip(entry.circuits, routes, self._seeds.spawn(len(routes)))):
            counts = noisy_counts(routed, circuit.shots, np.random.default_rng(seed), self._options)
            circuit.outcome = read_out(Outcome(circuit.notes, *counts), circuit.device)
        return entry

    def _routes(self, experiments: Sequence[Experiment]) -> list[Routed]:
        routes = checked_routes(experiments, self.calibration(), self._options.force)
        for experiment, routed in zip(experiments, routes):
            seconds = simulation_seconds(routed, experiment.shots, self._options)
            if seconds > self._options.max_seconds or seconds == math.inf:
                raise LimitError(
                    f"the circuit is too large to simulate with noise: {routed.two_qubit_gates:,} two-qubit "
                    f"gates on {len(routed.physical)} qubits would take about {seconds:.2g} s, over "
                    f"max_seconds = {self._options.max_seconds:g}. Use fewer shots or a smaller problem."
                )
        return routes
