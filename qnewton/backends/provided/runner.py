"""One way to get counts from a Qiskit backend or a V2 sampler, and what can be learnt about either."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from numbers import Integral
from typing import Any

import numpy as np
from qiskit import QuantumCircuit
from qiskit.primitives import BaseSamplerV1, StatevectorSampler
from qiskit.providers import BackendV2
from qiskit.providers.basic_provider import BasicSimulator
from qiskit_aer import AerSimulator

from qnewton.backends.aer import aer_seconds
from qnewton.backends.devices.noise import noisy_seconds
from qnewton.backends.extras import import_extra
from qnewton.backends.ibm.secrecy import Secrets
from qnewton.backends.limits import MAX_QUBITS, too_large
from qnewton.backends.names import is_ibm_object
from qnewton.errors import BackendError, InputError
from qnewton.gates.routine import Routine

_DENSE_METHODS = ("automatic", "statevector", "density_matrix")


class Runner:
    """Wraps the user's object.

    Attributes:
        backend: The object itself, or the backend behind a sampler, or None if the sampler shows none.
    """

    def __init__(self, given: Any, seed: int) -> None:
        is_backend = isinstance(given, BackendV2)
        if isinstance(given, type | BaseSamplerV1) or not (is_backend or _is_sampler(given)):
            what = f"the class {given.__name__}" if isinstance(given, type) else f"a {type(given).__name__}"
            raise InputError(f"backend must be a name, a Qiskit BackendV2 or a V2 sampler, not {what}.")
        self.backend: BackendV2 | None = given if is_backend else _backend_behind(given)
        self.name: str = type(given).__name__ if self.backend is None else self.backend.name
        if is_ibm_object(given):  # it has no run method of its own
            given = import_extra("qiskit_ibm_runtime", "ibm", "IBM Quantum").Sampler(given)
        self._given = given
        self._seed_slot = _seed_slot(given, self.backend)
        own_seed = self._seed_slot and getattr(*self._seed_slot)
        self._seeds = np.random.SeedSequence(int(own_seed) if isinstance(own_seed, Integral) else seed)

    @property
    def is_noiseless(self) -> bool:
        """True only where that is certain."""
        if isinstance(self._given, StatevectorSampler) or isinstance(self.backend, BasicSimulator):
            return True
        if not isinstance(self.backend, AerSimulator):
            return False
        options = getattr(self._given, "options", None)
        models = [
            self.backend.options.noise_model,
            (getattr(options, "run_options", None) or {}).get("noise_model"),
            getattr(getattr(options, "simulator", None), "noise_model", None),
        ]
        return all(not model or model.is_ideal() for model in models)

    def check_simulable(self, routine: Routine, shots: int, max_seconds: float) -> None:
        """A simulator that holds every amplitude would take on any circuit, and could not be interrupted."""
        if not self._holds_amplitudes:
            return
        gates, qubits = routine.gates, routine.qubits
        if isinstance(self._given, StatevectorSampler) and qubits > MAX_QUBITS:  # it checks no memory itself
            raise too_large(f"it has {qubits} qubits, over the limit of {MAX_QUBITS}")
        if self.is_noiseless:
            seconds = aer_seconds(gates, qubits)
        else:
            seconds = min(shots * noisy_seconds(gates, qubits), noisy_seconds(gates, 2 * qubits))
        if seconds > max_seconds:
            raise too_large(
                f"{shots:,} shots of {routine.cx:,} CX on {qubits} qubits would take {self.name} about "
                f"{seconds:.2g} s, over max_seconds = {max_seconds:g}"
            )

    @property
    def _holds_amplitudes(self) -> bool:
        """Whether it is known to simulate with a state vector or a density matrix, on the CPU."""
        if isinstance(self.backend, AerSimulator):
            options = self.backend.options
            return options.device == "CPU" and options.method in (None, *_DENSE_METHODS)
        return isinstance(self._given, StatevectorSampler) or isinstance(self.backend, BasicSimulator)

    def counts(self, circuits: Sequence[QuantumCircuit], shots: Sequence[int]) -> list[object]:
        """Each circuit's counts, in a form that `export.counts` reads. All jobs go out before any wait."""
        with Secrets().guard(f"run circuits on {self.name}", source=self.name):
            jobs = [
                (positions, self._submit([circuits[each] for each in positions], shots[positions[0]]))
                for positions in self._groups(shots)
            ]
            found = {
                position: counts
                for positions, job in jobs
                for position, counts in zip(positions, self._read(job.result()), strict=True)
            }
        return [found[position] for position in range(len(circuits))]

    def _groups(self, shots: Sequence[int]) -> Iterator[list[int]]:
        """A job's circuits share their shots. A simulator gets one at a time, since it may seed all alike."""
        by_shots = defaultdict(list)
        for position, number in enumerate(shots):
            by_shots[number].append(position)
        most = 1 if self._seed_slot else getattr(self.backend, "max_circuits", None) or len(shots)
        for positions in by_shots.values():
            yield from (positions[first : first + most] for first in range(0, len(positions), most))

    def _submit(self, circuits: list[QuantumCircuit], shots: int) -> Any:
        with self._fresh_seed():
            job = self._given.run(circuits, shots=shots)
            if self._seed_slot:  # its thread may read the seed only later
                job.result()
        return job

    def _read(self, result: Any) -> list[object]:
        if not isinstance(self._given, BackendV2):
            return list(result)
        if not result.success:
            raise BackendError(f"{self.name} failed: {result.status}")
        return [result.get_counts(position) for position in range(len(result.results))]

    @contextmanager
    def _fresh_seed(self) -> Iterator[None]:
        """A simulator with a fixed seed repeats its draws in every job, but intervals need fresh ones."""
        if self._seed_slot is None:
            yield
            return
        own = getattr(*self._seed_slot)
        setattr(*self._seed_slot, int(self._seeds.spawn(1)[0].generate_state(1)[0] >> 1))
        try:
            yield
        finally:
            setattr(*self._seed_slot, own)


def _is_sampler(given: object) -> bool:
    return callable(getattr(given, "run", None)) and "estimator" not in type(given).__name__.lower()


def _backend_behind(sampler: object) -> BackendV2 | None:
    """Qiskit's samplers have it as a property, IBM's as a method, and Aer's only under a private name."""
    found = getattr(sampler, "backend", None) or getattr(sampler, "_backend", None)
    found = found() if callable(found) else found
    return found if isinstance(found, BackendV2) else None


def _seed_slot(given: object, backend: BackendV2 | None) -> tuple[object, str] | None:
    """The object and attribute that hold a simulator's seed. A random generator needs no help."""
    if is_ibm_object(backend):
        return None
    options = getattr(given, "options", None)
    slots = [
        (given, "_seed"),
        (options, "seed_simulator"),
        (getattr(options, "simulator", None), "seed_simulator"),
    ]
    for holder, name in slots:
        if hasattr(holder, name):
            return None if isinstance(getattr(holder, name), np.random.Generator) else (holder, name)
    return None
