"""A user's own `BackendV2` or V2 sampler as a backend.

There are three cases. A target that states error rates is routed, checked and corrected for readout like a
fake device. A simulator that is known to be noiseless is trusted. Any other object may be noisy to an unknown
degree, so each round measures that with a mirror circuit.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from qiskit import QuantumCircuit
from qiskit.exceptions import QiskitError
from qiskit.transpiler import generate_preset_pass_manager

from qnewton.algorithms.experiment import Experiment
from qnewton.backends.base import Backend
from qnewton.backends.devices.calibration import Calibration, states_errors
from qnewton.backends.devices.check import check_round_seconds, checked_routes, routed_round
from qnewton.backends.devices.placement import Routed
from qnewton.backends.devices.readout import read_out
from qnewton.backends.devices.routing import check_size, route
from qnewton.backends.names import is_ibm_object
from qnewton.backends.options import Options
from qnewton.backends.provided.mirror import MIRROR_SHOTS, mirror_circuit, mirror_fidelity, mirror_routine
from qnewton.backends.provided.runner import Runner
from qnewton.backends.rounds import CircuitEntry, RoundEntry
from qnewton.errors import BackendError, InputError, LimitError
from qnewton.export.counts import outcome_of
from qnewton.export.formats import measured_circuit
from qnewton.gates.routine import Routine
from qnewton.problems.traits import UNKNOWN_DEVICE, UNROLLED_CX, BackendTraits

_MIRROR_NOTE = "estimated the backend's fidelity from a mirror circuit in each round"


class Provided(Backend):
    def __init__(self, given: object, seed: int, options: Options, pass_manager: Any = None) -> None:
        self._runner = Runner(given, seed)
        self.name = self._runner.name
        self._options, self._pass_manager = options, pass_manager
        backend, is_noisy = self._runner.backend, not self._runner.is_noiseless
        self._target = None if backend is None else backend.target
        self._device = Calibration(backend) if is_noisy and states_errors(self._target) else None
        self._needs_mirror = is_noisy and self._device is None
        self._seconds = 0.0  # of QPU time so far

    @property
    def traits(self) -> BackendTraits:
        if self._device is not None:
            return self._device.traits
        return UNKNOWN_DEVICE if self._needs_mirror else BackendTraits(max_cx=UNROLLED_CX)

    @property
    def classical(self) -> list[str]:
        return [_MIRROR_NOTE] if self._needs_mirror else []

    def calibration(self, qubits: int = 1) -> Calibration | None:
        return self._device

    def route(self, routine: Routine, measured: int) -> Routed | None:
        return None if self._device is None else route(routine, measured, self._device, self._pass_manager)

    def circuit(self, routine: Routine, measured: int) -> QuantumCircuit:
        check_size(routine, self.name, self._target)
        return self._transpiled(measured_circuit(routine, measured))

    def check(self, experiments: Sequence[Experiment]) -> RoundEntry:
        return self._prepared(experiments)[0]

    def start(self, experiments: Sequence[Experiment]) -> RoundEntry:
        entry, circuits = self._prepared(experiments)
        self._check_total_seconds(entry)
        entries = [*entry.circuits, *entry.extras]
        counts = self._runner.counts(circuits, [each.shots for each in entries])
        for each, circuit, found in zip(entries, circuits, counts):
            try:
                raw = outcome_of(each.name, each.notes, circuit.num_clbits, found)
            except InputError as error:
                raise BackendError(f"{self.name} returned counts that do not fit: {error}") from error
            each.outcome = read_out(raw, each.device)
        for mirror in entry.extras:
            assert mirror.outcome is not None
            fidelity = mirror_fidelity(mirror.outcome, circuits[-1].num_clbits)
            for each in entry.circuits:
                each.outcome = each.outcome and each.outcome._replace(fidelity=fidelity)
        return entry

    def _prepared(self, experiments: Sequence[Experiment]) -> tuple[RoundEntry, list[QuantumCircuit]]:
        """The round, and a circuit for each of its entries and then for each of its extras."""
        options = self._options
        if (shots := max(each.shots for each in experiments)) > options.max_job_shots:
            raise LimitError(
                f"a circuit needs {shots:,} shots on {self.name}, over max_job_shots = "
                f"{options.max_job_shots:,}. Use fewer shots or a looser eps, or raise max_job_shots."
            )
        if self._device is not None:
            routes = checked_routes(experiments, self._device, options.force, self._pass_manager)
            entry = routed_round(experiments, routes)
            check_round_seconds(entry, self.name, options.max_seconds)
            return entry, [routed.circuit() for routed in routes]
        for each in experiments:
            check_size(each.stage.routine, self.name, self._target)
            self._runner.check_simulable(each.stage.routine, each.shots, options.max_seconds)
        entry = RoundEntry.of(experiments)
        circuits = [self.circuit(each.stage.routine, each.measured) for each in experiments]
        if self._needs_mirror:
            routine = max((each.stage.routine for each in experiments), key=lambda routine: routine.gates)
            measured = min(max(each.measured for each in experiments), routine.qubits)
            entry.extras.append(CircuitEntry("mirror", MIRROR_SHOTS, {}, mirror_routine(routine)))
            circuits.append(self._transpiled(mirror_circuit(routine, measured)))
        return entry, circuits

    def _check_total_seconds(self, entry: RoundEntry) -> None:
        """A sampler may stand for a real device, whose time is paid for."""
        if is_ibm_object(self._runner.backend):
            total = self._seconds + sum(each.device.qpu_seconds for each in entry.circuits if each.device)
            if total > (cap := self._options.max_total_seconds):
                raise LimitError(
                    f"the run would pass max_total_seconds = {cap:g} on {self.name}. Raise it, or give the "
                    "device in place of its sampler, so that a job record lets the run go on later."
                )
            self._seconds = total

    @cached_property
    def _passes(self) -> Any:
        """Level 1 is the highest that keeps every small rotation."""
        if self._pass_manager is not None or self._target is None:
            return self._pass_manager
        return generate_preset_pass_manager(1, target=self._target, seed_transpiler=0)

    def _transpiled(self, circuit: QuantumCircuit) -> QuantumCircuit:
        try:
            return circuit if self._passes is None else self._passes.run(circuit)
        except QiskitError as error:
            raise BackendError(
                f"the circuit cannot be transpiled for {self.name}: {error.message}"
            ) from error
