"""A routed circuit's shots under its device's noise, simulated on only the qubits in use."""

import math
from functools import lru_cache

import numpy as np
from qiskit import ClassicalRegister, QuantumCircuit
from qiskit.circuit import CircuitInstruction, Instruction
from qiskit.quantum_info import Kraus
from qiskit.transpiler import QubitProperties, Target
from qiskit_aer.noise.device import basic_device_gate_errors

from qnewton.backends.aer import simulate
from qnewton.backends.devices.calibration import Calibration
from qnewton.backends.devices.placement import Routed
from qnewton.backends.limits import MAX_QUBITS
from qnewton.backends.options import Options

# Seconds for a gate and its noise, as measured on one core.
_PER_GATE = 5e-6
_PER_AMPLITUDE = 2e-8


def noisy_seconds(gates: int, qubits: int) -> float:
    """To take a state vector through these noisy gates. A density matrix counts as twice the qubits."""
    return gates * (_PER_GATE + _PER_AMPLITUDE * 2.0**qubits)


def simulation_seconds(routed: Routed, shots: int, options: Options) -> float:
    return min(_seconds(routed, shots, options))


def noisy_counts(
    routed: Routed, shots: int, random: np.random.Generator, options: Options
) -> tuple[np.ndarray, np.ndarray]:
    """The results that came up and their tallies, with gate errors, idle decay and misread bits."""
    circuit = _with_noise(routed)
    by_density, by_shot = _seconds(routed, shots, options)
    if by_density <= by_shot:
        circuit.save_probabilities(list(routed.read_wires))
        chances = simulate(circuit, "density_matrix", options)["probabilities"].clip(0)
        results, tallies = np.arange(len(chances)), random.multinomial(shots, chances / chances.sum())
    else:
        circuit.add_register(ClassicalRegister(routed.measured))
        circuit.measure(routed.read_wires, range(routed.measured))
        seed = int(random.integers(2**62))
        counts = simulate(circuit, options.aer_method or "statevector", options, shots, seed)["counts"]
        results, tallies = np.array(sorted((int(bits, 16), tally) for bits, tally in counts.items())).T
    for bit, misreads in enumerate(routed.misreads):
        flipped = random.binomial(tallies, misreads[results >> bit & 1])
        results, slots = np.unique(np.append(results, results ^ 1 << bit), return_inverse=True)
        moved, tallies = np.append(tallies - flipped, flipped), np.zeros(len(results), np.int64)
        np.add.at(tallies, slots, moved)
    return results[tallies > 0], tallies[tallies > 0]


def _seconds(routed: Routed, shots: int, options: Options) -> tuple[float, float]:
    """With one density matrix, and with a state vector for each shot. Infinite if it is ruled out."""
    qubits, gates = len(routed.physical), len(routed.steps)
    if qubits > MAX_QUBITS:
        return math.inf, math.inf
    by_density, by_shot = noisy_seconds(gates, 2 * qubits), shots * noisy_seconds(gates, qubits)
    if options.aer_method == "density_matrix":
        by_shot = math.inf
    if options.aer_method not in (None, "density_matrix") or qubits > MAX_QUBITS // 2:
        by_density = math.inf
    return by_density, by_shot


def _with_noise(routed: Routed) -> QuantumCircuit:
    noisy, device = routed.gates.copy_empty_like(), routed.device
    for item, (name, wires), waits in zip(routed.gates.data, routed.steps, routed.schedule[0]):
        noisy._append(item)
        if error := _gate_error(device, name, routed.on_device(wires)):
            noisy._append(CircuitInstruction(error, item.qubits))
        for qubit, physical, wait in zip(item.qubits, routed.on_device(wires), waits):
            if wait > 1e-12:
                noisy._append(CircuitInstruction(_decay(device, physical, round(wait, 12)), [qubit]))
    return noisy


@lru_cache(maxsize=4096)
def _gate_error(device: Calibration, name: str, qubits: tuple[int, ...]) -> Instruction | None:
    """Aer's own model of the gate's error: relaxation, and depolarising up to the calibrated error."""
    own = [QubitProperties(device.t1[qubit], device.t2[qubit]) for qubit in qubits]
    alone = Target(num_qubits=len(qubits), qubit_properties=own)
    properties = {tuple(range(len(qubits))): device.target[name][qubits]}
    alone.add_instruction(device.target.operation_from_name(name), properties)
    errors = basic_device_gate_errors(target=alone)
    return Kraus(errors[0][2].to_quantumchannel()).to_instruction() if errors else None


@lru_cache(maxsize=4096)
def _decay(device: Calibration, qubit: int, seconds: float) -> Instruction:
    stays, coherence = math.exp(-seconds / device.t1[qubit]), math.exp(-seconds / device.t2[qubit])
    operators = [
        [[1, 0], [0, coherence]],
        [[0, math.sqrt(1 - stays)], [0, 0]],
        [[0, 0], [0, math.sqrt(max(stays - coherence**2, 0))]],
    ]
    return Instruction("kraus", 1, 0, list(np.array(operators, complex)))
