"""Noiseless simulation of the emitted gates, with shots that Aer draws.

Aer takes a short circuit over gate by gate. A long one would spend its time in that handing over, so its
gates are multiplied out by `simulation`, and Aer measures the state that they leave.
"""

from collections.abc import Sequence
from functools import cache
from itertools import islice
from typing import Any

import numpy as np
from qiskit import QuantumCircuit
from qiskit_aer import AerError, AerSimulator

from qnewton.algorithms.experiment import Experiment, Outcome
from qnewton.backends.limits import MAX_AER_SHOTS, MAX_QUBITS, too_large
from qnewton.backends.options import Options
from qnewton.backends.progress import advancing
from qnewton.backends.sampling import draw
from qnewton.backends.simulation.instructions import Instructions
from qnewton.backends.simulation.plan import Plan
from qnewton.backends.simulation.state import WorkQubitError
from qnewton.errors import BackendError, InputError
from qnewton.gates.routine import Routine

_PER_INSTRUCTION = 25e-6  # seconds for Aer to take one over, as measured on one core
_PER_AMPLITUDE = 5e-9  # seconds for it to update one
_SHORT_SECONDS = 0.01  # up to here, Aer is about as quick gate by gate as a plan is to make and follow
_SEGMENT = 20_000  # instructions that are handed over at once, which bounds the memory in use


class Aer:
    """The `aer` backend.

    Attributes:
        sampling: "aer" while Aer has drawn every shot, and "probabilities" once a circuit has had so many
            that they were drawn from its final probabilities.
    """

    def __init__(self, seed: int, options: Options) -> None:
        self.sampling = "aer"
        self._seeds = np.random.SeedSequence(seed)
        self._options = options

    def check(self, experiments: Sequence[Experiment]) -> list[Plan | Instructions]:
        return [_plan(each.stage.routine, each.measured, self._options) for each in experiments]

    def run(self, experiments: Sequence[Experiment]) -> list[Outcome]:
        plans = self.check(experiments)[::-1]  # each is dropped once it has run, with all its tables
        return [self._run(experiment, plans.pop()) for experiment in advancing(experiments)]

    def _run(self, experiment: Experiment, plan: Plan | Instructions) -> Outcome:
        # Aer's streams for neighbouring seeds overlap, so each circuit's seed is hashed.
        [seed], measured, options = self._seeds.spawn(1), experiment.measured, self._options
        final = _evolved(plan, experiment.stage.routine, measured, options)
        if experiment.shots > MAX_AER_SHOTS:
            self.sampling = "probabilities"
            return draw(np.random.default_rng(seed), experiment, _probabilities(final, measured, options))
        circuit = final if isinstance(final, QuantumCircuit) else _starting_from(final, measured)
        circuit.measure(range(measured), range(measured))
        number = int(seed.generate_state(1, np.uint64)[0] >> 2)
        data = simulate(circuit, options.aer_method or "statevector", options, experiment.shots, number)
        counts = data.get("counts", {"0x0": experiment.shots})  # there are none if nothing is measured
        results = np.array([int(key, 16) for key in counts])
        order = results.argsort()
        return Outcome(experiment.notes, results[order], np.array(list(counts.values()))[order])


def probabilities(routine: Routine, measured: int, options: Options | None = None) -> np.ndarray:
    """The chance of each result on the routine's lowest `measured` qubits."""
    options = options or Options()
    final = _evolved(_plan(routine, measured, options), routine, measured, options)
    return _probabilities(final, measured, options)


def check_aer_device(options: Options) -> None:
    """Aer checks too, but only once a circuit has been built."""
    if options.aer_device != "CPU" and options.aer_device not in AerSimulator().available_devices():
        raise InputError("this build of Aer has no GPU. Install qiskit-aer-gpu, or leave aer_device out.")
    if options.aer_method == "tensor_network" and options.aer_device == "CPU":
        raise InputError("Aer's tensor_network method runs only with aer_device = GPU.")


def simulate(
    circuit: QuantumCircuit, method: str, options: Options, shots: int = 1, seed: int = 0
) -> dict[str, Any]:
    """What the circuit saves or measures, by label."""
    try:
        simulator = _simulator(method, options.aer_device, options.aer_threads or 0)
        result = simulator.run(circuit, shots=shots, seed_simulator=seed).result()
    except (AerError, MemoryError, RuntimeError) as error:
        raise BackendError(f"Aer failed: {error}") from error
    if not result.success:
        raise BackendError(f"Aer failed: {result.status}")
    return result.data()


@cache
def _simulator(method: str, device: str, threads: int) -> AerSimulator:
    return AerSimulator(
        method=method,
        device=device,
        max_parallel_threads=threads,
        fusion_enable=False,  # Aer's own fusion can give a wrong state from 15 qubits on
        enable_truncation=False,
    )


def _plan(routine: Routine, measured: int, options: Options) -> Plan | Instructions:
    """Who applies the gates. Aer does if the circuit is short, or if the user chose its method or device."""
    if options.aer_method or options.aer_device != "CPU" or measured > routine.width:
        return _for_aer(routine, measured, options)
    _check_qubits(f"has {routine.qubits}, and must hold {routine.width}", routine.width)
    if routine.qubits <= MAX_QUBITS and aer_seconds(routine.gates, routine.qubits) < _SHORT_SECONDS:
        return Instructions(routine)
    plan = Plan(routine)
    _check_qubits(f"has {routine.qubits}, and must hold {plan.qubits}", plan.qubits)
    _check_seconds(routine, plan.seconds, options)
    return plan


def _for_aer(routine: Routine, measured: int, options: Options) -> Instructions:
    if options.aer_method in (None, "statevector"):
        _check_qubits(f"has {routine.qubits}", held := routine.qubits)
    elif options.aer_method == "density_matrix":  # a vector on twice the qubits
        _check_qubits(f"has {routine.qubits}", routine.qubits, MAX_QUBITS // 2)
        held = 2 * routine.qubits
    else:  # a tensor method's time depends on entanglement, so only the least is known
        _check_qubits(f"measures {measured}", measured)
        held = 0
    instructions = Instructions(routine)
    _check_seconds(routine, aer_seconds(instructions.count, held), options)
    return instructions


def aer_seconds(instructions: int, qubits: int) -> float:
    return instructions * (_PER_INSTRUCTION + _PER_AMPLITUDE * 2.0**qubits)


def _check_qubits(size: str, qubits: int, limit: int = MAX_QUBITS) -> None:
    if qubits > limit:
        raise too_large(f"it {size} qubits, over the limit of {limit}")


def _check_seconds(routine: Routine, seconds: float, options: Options) -> None:
    if seconds > options.max_seconds:
        raise too_large(
            f"{routine.cx:,} CX on {routine.qubits} qubits would take about {seconds:.2g} s, over "
            f"max_seconds = {options.max_seconds:g}"
        )


def _evolved(
    plan: Plan | Instructions, routine: Routine, measured: int, options: Options
) -> np.ndarray | QuantumCircuit:
    """The final state, or a circuit that leaves Aer in it."""
    if isinstance(plan, Plan):
        try:
            return plan.final_state()
        except WorkQubitError:
            plan = _for_aer(routine, measured, options)
    circuit, instructions, left = QuantumCircuit(routine.qubits, measured), iter(plan), plan.count
    while options.aer_method in (None, "statevector") and left > _SEGMENT:
        for instruction in islice(instructions, _SEGMENT):
            circuit._append(instruction)
        circuit.save_statevector()
        state = np.asarray(simulate(circuit, "statevector", options)["statevector"])
        circuit, left = _starting_from(state, measured), left - _SEGMENT
    for instruction in instructions:
        circuit._append(instruction)
    return circuit


def _starting_from(state: np.ndarray, measured: int) -> QuantumCircuit:
    circuit = QuantumCircuit(len(state).bit_length() - 1, measured)
    circuit.set_statevector(state / np.linalg.norm(state))
    return circuit


def _probabilities(final: np.ndarray | QuantumCircuit, measured: int, options: Options) -> np.ndarray:
    if isinstance(final, np.ndarray):
        return (final.real**2 + final.imag**2).reshape(-1, 1 << measured).sum(axis=0)
    final.save_probabilities(range(measured))
    return simulate(final, options.aer_method or "statevector", options)["probabilities"].clip(0)
