"""A backend from what the user gave: its name, or a Qiskit backend or sampler."""

import logging
from typing import Any

from qnewton.backends.aer import check_aer_device
from qnewton.backends.base import Backend
from qnewton.backends.fake import Fake
from qnewton.backends.ibm.device import IBMDevice
from qnewton.backends.ibm.service import Service
from qnewton.backends.names import BackendLike, is_device, is_ibm_object, is_real
from qnewton.backends.options import Options
from qnewton.backends.provided.backend import Provided
from qnewton.backends.simulator import Simulator
from qnewton.errors import InputError

_log = logging.getLogger("qnewton")


def open_backend(
    backend: BackendLike,
    seed: int = 0,
    options: Options | None = None,
    pass_manager: Any = None,
    *,
    instance: str | None = None,
    may_queue: bool = True,
) -> Backend:
    """Nothing is contacted until the backend is used.

    Args:
        instance: The IBM Cloud instance that holds a record's jobs.
        may_queue: False if the caller keeps no job record.
    """
    options = options or Options()
    if pass_manager is not None and not callable(getattr(pass_manager, "run", None)):
        raise InputError(f"pass_manager must be a Qiskit pass manager, not a {type(pass_manager).__name__}.")
    if pass_manager is not None and isinstance(backend, str):
        raise InputError(f"pass_manager needs a backend or sampler object, not the name {backend!r}.")
    if isinstance(backend, str) and is_real(backend):
        if not may_queue:
            raise InputError(
                f"{backend} needs a job record, which only run and submit keep. Use a fake device, or give "
                "the device's own Qiskit backend or sampler."
            )
        return IBMDevice(backend, Service(options, instance), options)
    if not isinstance(backend, str) and is_ibm_object(backend) and may_queue:
        return IBMDevice(backend.name, Service(options, instance, backend), options, pass_manager)
    if options.twirling or options.dynamical_decoupling:
        _log.warning("twirling and dynamical decoupling act only on IBM's real devices, so they are ignored.")
    if not isinstance(backend, str):
        return Provided(backend, seed, options, pass_manager)
    check_aer_device(options)
    return Fake(backend, seed, options) if is_device(backend) else Simulator(backend, seed, options)
