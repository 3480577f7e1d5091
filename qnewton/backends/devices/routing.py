"""Routing a routine for a device: the best of several tries, with no small rotation lost."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
from qiskit import QuantumCircuit
from qiskit.circuit import Barrier, CircuitInstruction
from qiskit.exceptions import QiskitError
from qiskit.transpiler import StagedPassManager, Target, generate_preset_pass_manager

from qnewton.backends.aer import simulate
from qnewton.backends.devices.calibration import Calibration
from qnewton.backends.devices.placement import Routed
from qnewton.backends.options import Options
from qnewton.errors import BackendError, InputError, LimitError, VerificationError
from qnewton.export.formats import measured_circuit
from qnewton.gates.circuit import to_circuit
from qnewton.gates.routine import Routine

MAX_ROUTED_GATES = 1_000_000
_MAX_TRIES = 6
_GATES_OVER_ALL_TRIES = 12_000  # so that routing takes about a second
_MAX_COMPARED_QUBITS = 14
_MAX_COMPARED_GATES = 50_000
_TOLERANCE = 1e-10


def route(routine: Routine, measured: int, device: Calibration, pass_manager: Any = None) -> Routed:
    """The seeds are fixed, so the same routine and calibration always give the same circuit.

    Qiskit's level 2 saves gates but may round small rotations away, so its circuit is taken only where it
    can be shown to give the same chances. Level 1 is exact. A user's own `pass_manager` replaces both.
    """
    check_size(routine, device.name, device.target)
    if pass_manager is not None:
        return _by_own_passes(routine, measured, device, pass_manager)
    logical = to_circuit(routine) if routine.qubits else QuantumCircuit(1)
    tries = range(min(max(_GATES_OVER_ALL_TRIES // (routine.gates + 1), 1), _MAX_TRIES))

    def best(level: int) -> Routed:
        routes = sorted((_try(logical, measured, device, level, seed) for seed in tries), key=_size)
        chosen = max((each.best_placed() for each in routes[:2]), key=lambda each: each.raw_fidelity)
        check_instructions(chosen.circuit(), device)
        return chosen

    if measured and routine.qubits <= _MAX_COMPARED_QUBITS and routine.gates <= _MAX_COMPARED_GATES:
        routed = best(level=2)
        if len(routed.physical) <= _MAX_COMPARED_QUBITS and _same_chances(logical, routed):
            return routed
    return best(level=1)


def check_size(routine: Routine, name: str, target: Target | None) -> None:
    """Refuse a routine that the backend cannot hold, or that is too long to unroll."""
    if target is not None and routine.qubits > (target.num_qubits or routine.qubits):
        raise LimitError(
            f"the circuit needs {routine.qubits} qubits, but {name} has {target.num_qubits}. "
            "Choose a larger device or a smaller problem."
        )
    if routine.gates > MAX_ROUTED_GATES:
        raise LimitError(
            f"the circuit has {routine.gates:,} gates, and at most {MAX_ROUTED_GATES:,} can be unrolled for "
            f"{name}. Use a looser eps or a smaller problem."
        )


def on_used_qubits(
    whole: QuantumCircuit, device: Calibration, starts: Sequence[int], ends: Sequence[int], measured: int
) -> Routed:
    """From a circuit on all of the device's qubits. `starts` and `ends` name physical qubits."""
    items = [item for item in whole.data if item.name not in ("measure", "delay")]
    touched = {qubit for item in items if item.name != "barrier" for qubit in item.qubits}
    physical = sorted({*starts, *ends, *(whole.find_bit(qubit).index for qubit in touched)})
    gates = QuantumCircuit(len(physical), name=whole.name, global_phase=whole.global_phase)
    wires = {whole.qubits[qubit]: wire for qubit, wire in zip(physical, gates.qubits)}
    for item in items:
        qubits = [wires[qubit] for qubit in item.qubits if qubit in wires]
        if item.name != "barrier":
            gates._append(item.replace(qubits=qubits))
        elif qubits:
            gates._append(CircuitInstruction(Barrier(len(qubits)), qubits))
    first, last = (tuple(map(physical.index, layout)) for layout in (starts, ends))
    return Routed(device, gates, tuple(physical), first, last, measured)


def check_instructions(circuit: QuantumCircuit, device: Calibration) -> None:
    """The Sampler checks nothing itself, and a device rejects a job only after its wait in the queue."""
    index = {qubit: number for number, qubit in enumerate(circuit.qubits)}
    for name, qubits in {(item.name, tuple(index[qubit] for qubit in item.qubits)) for item in circuit.data}:
        if name != "barrier" and not device.target.instruction_supported(name, qubits):
            raise VerificationError(f"routing left a {name} on qubits {qubits}, which {device.name} lacks.")


def _size(routed: Routed) -> tuple[int, int]:
    return routed.two_qubit_gates, len(routed.steps)


@lru_cache(maxsize=4 * _MAX_TRIES)
def _passes(device: Calibration, level: int, seed: int) -> StagedPassManager:
    return generate_preset_pass_manager(
        level, target=device.target, seed_transpiler=seed, qubits_initially_zero=False
    )


def _try(logical: QuantumCircuit, measured: int, device: Calibration, level: int, seed: int) -> Routed:
    whole, starts, ends = _transpiled(logical, _passes(device, level, seed), device)
    return on_used_qubits(whole, device, starts, ends, measured)


def _by_own_passes(routine: Routine, measured: int, device: Calibration, pass_manager: Any) -> Routed:
    whole, starts, ends = _transpiled(measured_circuit(routine, measured), pass_manager, device)
    try:
        check_instructions(whole, device)
    except VerificationError as error:
        raise InputError(f"{error} Make pass_manager for this backend, or leave it out.") from None
    for item in whole.data:
        if item.name == "measure":  # a pass may have moved it in front of a last swap
            ends[whole.find_bit(item.clbits[0]).index] = whole.find_bit(item.qubits[0]).index
    return replace(on_used_qubits(whole, device, starts, ends, measured), sent=whole)


def _transpiled(
    logical: QuantumCircuit, passes: Any, device: Calibration
) -> tuple[QuantumCircuit, list[int], list[int]]:
    """The circuit on the device, and the physical qubits on which the logical ones start and end."""
    try:
        whole = passes.run(logical)
    except QiskitError as error:
        raise BackendError(f"the circuit cannot be routed for {device.name}: {error.message}") from error
    if whole.layout is None:
        return whole, list(range(logical.num_qubits)), list(range(logical.num_qubits))
    return whole, whole.layout.initial_index_layout(filter_ancillas=True), whole.layout.final_index_layout()


def _same_chances(logical: QuantumCircuit, routed: Routed) -> bool:
    def chances(circuit: QuantumCircuit, wires: tuple[int, ...]) -> np.ndarray:
        saved = circuit.copy()
        saved.save_probabilities(list(wires))
        return simulate(saved, "statevector", Options(aer_threads=1))["probabilities"]

    wanted = chances(logical, tuple(range(routed.measured)))
    return bool(np.abs(chances(routed.gates, routed.read_wires) - wanted).max() < _TOLERANCE)
