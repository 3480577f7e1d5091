"""What would make a problem's circuits shallow enough for a device."""

from collections.abc import Iterator
from contextlib import contextmanager

from qnewton.backends.devices.check import HopelessError, why_hopeless
from qnewton.backends.devices.placement import Routed
from qnewton.problems.kinds.base import Problem

_SHALLOWER = {
    "grid_qubits": "fewer --grid-qubits",
    "time_steps": "fewer --time-steps",
    "margin": "a wider --margin",
    "eps": "a looser --eps",
}
_PLAINER = ("construction", "state_prep", "diagonal")


@contextmanager
def advised(problem: Problem) -> Iterator[None]:
    try:
        yield
    except HopelessError as error:
        raise HopelessError(f"{error} {_advice(problem)} --force runs it anyway.") from None


def device_warnings(name: str, routed: Routed, problem: Problem) -> list[str]:
    return [f"{reason} {_advice(problem)}"] if (reason := why_hopeless(name, routed)) else []


def _advice(problem: Problem) -> str:
    remedies = []
    if getattr(problem, "mode", None) == "coherent":
        remedies.append("--mode hybrid")
        if getattr(problem, "steps", 1) > 1:
            remedies.append("--steps 1 with more --rounds")
    remedies += [f"--{key.replace('_', '-')} auto" for key in _PLAINER if getattr(problem, key) != "auto"]
    remedies += [text for key, text in _SHALLOWER.items() if key in problem.setting_names]
    return f"Try {', '.join(remedies)}{' or ' * bool(remedies)}a smaller problem."
