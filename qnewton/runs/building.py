"""Circuits that are built but not run: what `build`, `compile_problem`, `estimate` and `draw` share."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from qiskit import QuantumCircuit

from qnewton.algorithms.experiment import Experiment
from qnewton.backends.base import Backend
from qnewton.backends.choice import open_backend
from qnewton.backends.devices.check import figures
from qnewton.backends.devices.placement import Routed
from qnewton.backends.names import BackendLike
from qnewton.backends.options import Options
from qnewton.export import native
from qnewton.export.formats import keeps_phase, render
from qnewton.export.manifest import CircuitDescription, Manifest
from qnewton.gates import aiming_at
from qnewton.kinds import kind_of
from qnewton.problems.kinds.base import Problem
from qnewton.runs import dispatch
from qnewton.runs.advice import device_warnings
from qnewton.runs.loading import ProblemLike, load

_UNDECODABLE = (
    "the answer needs more rounds than this first one, so decode cannot give it. Use run or submit."
)


@dataclass(frozen=True)
class Circuits:
    """One stage, as an experiment with no shots, or the circuits of a round that must decide alone.

    Attributes:
        left_out: How many more circuits that round has.
    """

    problem: Problem
    backend: Backend
    experiments: list[Experiment]
    left_out: int = 0

    @property
    def is_stage(self) -> bool:
        return not self.experiments[0].shots

    def main_only(self) -> "Circuits":
        return replace(self, experiments=self.experiments[:1], left_out=len(self.experiments) - 1)

    @cached_property
    def routes(self) -> list[Routed | None]:
        self.backend.calibration(max(each.stage.routine.qubits for each in self.experiments))
        return [self.backend.route(each.stage.routine, each.measured) for each in self.experiments]

    def in_memory(self) -> list[QuantumCircuit]:
        """With the global phases of the QASM 3 files, so that their manifest describes these too."""
        circuits = [
            self.backend.circuit(each.stage.routine, each.measured) if routed is None else routed.circuit()
            for each, routed in zip(self.experiments, self.routes)
        ]
        for experiment, circuit in zip(self.experiments, circuits):
            circuit.name = experiment.name
            if not keeps_phase("qasm3", experiment.measured):
                circuit.global_phase = 0.0
        return circuits

    def files(self, file_format: str) -> list[bytes]:
        return [
            render(each.stage.routine, each.measured, file_format)
            if routed is None
            else native.render_native(routed.circuit(), file_format)
            for each, routed in zip(self.experiments, self.routes)
        ]

    def manifest(self, file_format: str, file_name: Callable[[str], str]) -> Manifest:
        described = [
            self._describe(each, routed, file_name(each.name), file_format)
            for each, routed in zip(self.experiments, self.routes)
        ]
        if not self.is_stage and kind_of(self.problem).needs_later_rounds(self.problem):
            described[0].warnings.append(_UNDECODABLE)
        measured = [] if self.is_stage else described
        source, traits = self.problem.source, self.problem.backend
        return Manifest(file_format, described[0], source, measured, self.left_out, traits)

    def _describe(
        self, experiment: Experiment, routed: Routed | None, file: str, file_format: str
    ) -> CircuitDescription:
        if routed is None:
            is_kept = keeps_phase(file_format, experiment.measured)
            return CircuitDescription.of(
                experiment, file, 0.0 if is_kept else experiment.stage.routine.total_phase
            )
        logical = CircuitDescription.of(
            experiment, file, native.phase_left_out(routed.circuit(), file_format)
        )
        # Routing moves qubits, so the system is read on other qubits than those it starts on.
        starts, ends = routed.on_device(routed.starts), routed.on_device(routed.ends)
        return replace(
            logical,
            backend=routed.device.name,
            qubits=routed.device.target.num_qubits,
            input_qubits=[starts[qubit] for qubit in logical.system_qubits],
            system_qubits=[ends[qubit] for qubit in logical.system_qubits],
            postselect_qubits=[ends[qubit] for qubit in logical.postselect_qubits],
            measured_qubits=logical.measured_qubits and [ends[qubit] for qubit in logical.measured_qubits],
            resources={**logical.resources, "two_qubit_gates": routed.two_qubit_gates},
            device=figures(routed, experiment.shots),
            warnings=[*logical.warnings, *device_warnings(experiment.name, routed, self.problem)],
        )


def build_circuits(
    problem: ProblemLike,
    stage: str | None,
    settings: Mapping[str, Any],
    backend: BackendLike = "aer",
    pass_manager: Any = None,
    account: str | None = None,
    optimize: str = "cx",
) -> Circuits:
    loaded = load(problem, settings)
    opened = open_backend(backend, 0, Options(account=account), pass_manager)
    loaded = replace(loaded, backend=replace(opened.traits, single_round=True))
    with aiming_at(optimize):
        if stage is None:
            return Circuits(loaded, opened, dispatch.first_round(loaded))
        built = dispatch.stage(loaded, stage)
    return Circuits(loaded, opened, [Experiment(stage, built, 0, 0, {}, built.block)])
