"""The options of a run that concern the backend, not the problem. One table checks them and makes flags."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

from qnewton.problems.settings import FLAG, Group, Rule, Setting, one_of

_AER_METHODS = ("statevector", "density_matrix", "matrix_product_state", "tensor_network")
_COUNT = Rule(int, "a positive whole number", lambda n: n > 0)
_SECONDS = Rule(float, "positive", lambda x: x > 0)
_NAME = Rule(str, "a name", bool)


def _option(default: Any, rule: Rule, help: str, default_text: str = "", group: Group = Group.DEVICES) -> Any:
    """The setting takes its name from the field."""
    return field(default=default, metadata={"setting": Setting("", rule, help, default, default_text, group)})


@dataclass(frozen=True)
class Options:
    max_seconds: float = _option(
        600.0,
        _SECONDS,
        "Refuse a circuit slower to simulate, or a round of more QPU time",
        group=Group.GENERAL,
    )
    max_total_seconds: float = _option(600.0, _SECONDS, "Most QPU time for a whole run on a real device")
    execution: str = _option(
        "auto",
        one_of("auto", "job", "batch", "session"),
        "How jobs queue on a real device: auto takes a session if the plan has them, or else batches",
    )
    force: bool = _option(False, FLAG, "Run a circuit that the check finds hopeless on the device")
    account: str | None = _option(None, _NAME, "Saved IBM Quantum account", "the default one")
    dynamical_decoupling: str | None = _option(
        None, one_of("XX", "XpXm", "XY4"), "Pulses for a real device's waiting qubits", "none"
    )
    twirling: bool = _option(False, FLAG, "Twirl a real device's gates and measurements")
    max_job_shots: int = _option(10**7, _COUNT, "Most shots in a job, over all its circuits")
    max_job_circuits: int = _option(300, _COUNT, "Most circuits in a job")
    max_job_seconds: float = _option(10_800.0, _SECONDS, "Most estimated QPU time in a job")
    aer_method: str | None = _option(
        None, one_of(*_AER_METHODS), "Aer's method", "to suit the backend", Group.SIMULATOR
    )
    aer_device: str = _option("CPU", one_of("CPU", "GPU"), "Aer's device", group=Group.SIMULATOR)
    aer_threads: int | None = _option(
        None, _COUNT, "Aer's threads", "all cores, shared among --jobs", Group.SIMULATOR
    )

    def __post_init__(self) -> None:
        for key, setting in OPTIONS.items():
            if (value := getattr(self, key)) is not None:
                object.__setattr__(self, key, setting.check(value))


OPTIONS: dict[str, Setting] = {
    each.name: replace(each.metadata["setting"], name=each.name) for each in fields(Options)
}


def split_options(keywords: Mapping[str, Any]) -> tuple[Options, dict[str, Any]]:
    """The options among these keywords, and the rest, which are the problem's."""
    chosen = {key: value for key, value in keywords.items() if key in OPTIONS and value is not None}
    return Options(**chosen), {key: value for key, value in keywords.items() if key not in OPTIONS}
