"""The noiseless backends, `aer` and `model`."""

from collections.abc import Sequence

from qnewton.algorithms.experiment import Experiment
from qnewton.backends.aer import Aer
from qnewton.backends.base import Backend
from qnewton.backends.model import Model
from qnewton.backends.options import Options
from qnewton.backends.rounds import RoundEntry
from qnewton.problems.traits import UNROLLED_CX, BackendTraits


class Simulator(Backend):
    def __init__(self, name: str, seed: int, options: Options) -> None:
        self.name = name
        self._engine = Aer(seed, options) if name == "aer" else Model(seed)
        self._unrolls = name == "aer" and (options.aer_method is not None or options.aer_device != "CPU")

    @property
    def traits(self) -> BackendTraits:
        return BackendTraits(max_cx=UNROLLED_CX) if self._unrolls else BackendTraits()

    def check(self, experiments: Sequence[Experiment]) -> RoundEntry:
        self._engine.check(experiments)
        return RoundEntry.of(experiments)

    def start(self, experiments: Sequence[Experiment]) -> RoundEntry:
        return RoundEntry.of(experiments, self._engine.run(experiments))

    @property
    def sampling(self) -> str | None:
        return self._engine.sampling if isinstance(self._engine, Aer) else None
