"""A problem's circuits as Qiskit objects, with no files."""

import logging
from functools import cached_property
from typing import Any

import numpy as np
from qiskit import QuantumCircuit
from scipy.sparse import diags_array

from qnewton import encodings
from qnewton.algorithms.experiment import Stage
from qnewton.backends.names import BackendLike
from qnewton.encodings import BlockEncoding
from qnewton.errors import InputError
from qnewton.gates.pickling import Picklable
from qnewton.runs.building import Circuits, build_circuits
from qnewton.runs.decoding import decode_round
from qnewton.runs.loading import ProblemLike
from qnewton.runs.result import Result

_MANY_SHOTS = 10**7  # a sampler keeps every shot, and Qiskit's own takes gigabytes for this many

_log = logging.getLogger("qnewton")


class Build(Picklable):
    """What `build` returns: the circuits that `compile_problem` would write, and the means to read them.

    It can be pickled, to decode counts in a later process, unless it holds a backend that cannot.

    Examples:
        >>> import qnewton
        >>> built = qnewton.build({"kind": "linear", "matrix": [[4, 1], [-1, 3]]}, stage="matrix")
        >>> built.encoding.matrix.real.round(6).tolist()
        [[4.0, 1.0], [-1.0, 3.0]]
        >>> built.circuits[0].num_qubits == built.manifest["qubits"]
        True
    """

    _caches = ("circuits", "encoding")

    def __init__(self, _circuits: Circuits) -> None:
        self._circuits = _circuits
        self._manifest = _circuits.manifest("qasm3", lambda name: f"{name}.qasm")

    @cached_property
    def circuits(self) -> list[QuantumCircuit]:
        """The circuits, unrolled on first use, and measured into register c unless they are a stage."""
        return self._circuits.in_memory()

    @property
    def shots(self) -> list[int]:
        """The recommended shots of each circuit. A stage has 0."""
        return [each.shots for each in self._circuits.experiments]

    @property
    def pubs(self) -> list[tuple[QuantumCircuit, None, int]]:
        """Each circuit with its shots, as a sampler's `run` takes them."""
        self._refuse_stage()
        if (total := sum(self.shots)) > _MANY_SHOTS:
            _log.warning(
                f"these circuits ask for {total:,} shots, and a sampler keeps each one in memory. For fewer, "
                "give build shots=, or a looser eps or margin."
            )
        return [(circuit, None, shots) for circuit, shots in zip(self.circuits, self.shots)]

    @property
    def manifest(self) -> dict[str, Any]:
        """The manifest that `compile_problem` would write to a directory."""
        return self._manifest.to_plain()

    @cached_property
    def encoding(self) -> BlockEncoding | None:
        """A stage as an encoding, in the problem's own units. None for measured circuits.

        Where the manifest gives the stage an offset, or a scale for each entry, the encoding applies those
        with further gates, so it is then larger than the stage's circuit.
        """
        return _encoding_of(self._circuits.experiments[0].stage) if self._circuits.is_stage else None

    def decode(self, counts: Any) -> Result:
        """The answer from counts of `circuits`. A problem that iterates gets its first iterate.

        Args:
            counts: A sampler's or a backend's result, or the counts of each circuit, in a list or by name.
                Each may be a `BitArray`, a mapping of bit strings to numbers, or a list of bit strings.
        """
        self._refuse_stage()
        return decode_round(self._circuits.problem, self._manifest, counts)

    def _refuse_stage(self) -> None:
        if self._circuits.is_stage:
            raise InputError("a stage has no measurements to run or decode. Build without stage.")

    def __repr__(self) -> str:
        described = self._manifest.circuits or [self._manifest.main]
        parts = ", ".join(f"{each.name} ({each.resources['cx']:,} CX)" for each in described)
        return f"<Build of a {self._circuits.problem.kind} problem: {parts}>"


def build(
    problem: ProblemLike,
    stage: str | None = None,
    *,
    backend: BackendLike = "aer",
    pass_manager: Any = None,
    account: str | None = None,
    optimize: str = "cx",
    **settings: Any,
) -> Build:
    """Build a problem's circuits in memory, to run wherever you like.

    They are one round, sized to stand alone: it decides a root question, or gives a solve its first iterate.
    That can take millions of shots. Give `shots` to take fewer, with wider intervals.

    Args:
        problem: The path of a problem file, or a mapping with the same keys.
        stage: Build this part of the problem, such as "matrix" or "jacobian", with no measurements.
        backend: As for `run`. The circuits are sized and transpiled for it, and nothing is run on it.
        pass_manager: Transpiles the circuits for a backend or sampler object.
        account: The saved IBM Quantum account that has the device.
        optimize: "cx" or "t": the gates to save where a construction offers a choice.
        **settings: Keys that override the problem's, as in `eps=0.01`.

    Returns:
        The circuits with their `shots`, their `manifest` and `decode`, or for a stage its `encoding`.

    Examples:
        >>> import qnewton
        >>> from qiskit.primitives import StatevectorSampler
        >>> problem = {"kind": "roots", "function": "x^2 - 0.25", "domain": {"x": (-1, 1)}}
        >>> built = qnewton.build(problem, grid_qubits=3, shots=4000)
        >>> built.decode(StatevectorSampler(seed=1).run(built.pubs).result()).verdict
        'root'
    """
    return Build(build_circuits(problem, stage, settings, backend, pass_manager, account, optimize))


def _encoding_of(stage: Stage) -> BlockEncoding:
    scales = np.ravel(stage.scale)
    is_uniform = scales[0] >= 0 and (scales == scales[0]).all()
    alpha = float(scales[0]) if is_uniform else 1.0
    encoding = BlockEncoding(
        routine=stage.routine,
        shape=stage.shape,
        alpha=alpha,
        error=stage.error_bound / (1.0 if is_uniform else float(np.abs(scales).max())),
        meaning=lambda: alpha * stage.block(),
    )
    if not is_uniform:
        encoding = encodings.from_entries(diags_array(np.broadcast_to(scales, stage.shape[0]))) @ encoding
    if np.any(stage.offset):
        encoding = encoding + encodings.state(np.broadcast_to(np.ravel(stage.offset), stage.shape[0]))
    return encoding
