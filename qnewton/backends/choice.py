"""A backend from its name."""

import logging
from collections.abc import Sequence
from typing import Any, Protocol

from qnewton.algorithms.experiment import Experiment, Outcome
from qnewton.backends.aer import Aer, check_aer_device
from qnewton.backends.devices.calibration import Calibration
from qnewton.backends.fake import Fake, fake_calibration
from qnewton.backends.ibm.service import Service
from qnewton.backends.model import Model
from qnewton.backends.names import is_device, is_real
from qnewton.backends.options import Options
from qnewton.errors import InputError
from qnewton.problems.traits import BackendTraits

_log = logging.getLogger("qnewton")


class Backend(Protocol):
    def check(self, experiments: Sequence[Experiment]) -> Sequence[Any]:
        """Refuse a round if any of its circuits cannot run. Returns the backend's plan for each."""

    def run(self, experiments: Sequence[Experiment]) -> list[Outcome]: ...


def open_backend(name: str, seed: int, max_seconds: float = 600.0, **options: Any) -> Backend:
    """A backend that runs here and now. A real device is reached only through a job record."""
    chosen = Options(max_seconds, **options)
    if is_real(name):
        raise InputError(f"{name} needs a job record, which only run and submit keep. Use a fake device.")
    check_aer_device(chosen)
    if chosen.twirling or chosen.dynamical_decoupling:
        _log.warning("twirling and dynamical decoupling act only on real devices, so %s ignores them.", name)
    if is_device(name):
        return Fake(name, seed, chosen)
    return Aer(seed, chosen) if name == "aer" else Model(seed)


def device_calibration(name: str, qubits: int, options: Options) -> Calibration:
    """`qubits` is the least that the least busy device must have."""
    return Service(options).calibration(name, qubits) if is_real(name) else fake_calibration(name)


def backend_traits(name: str, options: Options) -> BackendTraits:
    return device_calibration(name, 1, options).traits if is_device(name) else BackendTraits()
