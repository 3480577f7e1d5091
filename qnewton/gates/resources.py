"""The cost of a routine, found from its hierarchy without unrolling it."""

from collections.abc import Sequence

import numpy as np

from qnewton.gates.routine import Routine

_NARROW = 100  # up to this many qubits, a table of longest paths pays off from a part's second use


def resources(routine: Routine) -> dict[str, int]:
    """Qubits, CX gates, rotations and depth of the unrolled circuit."""
    return {
        "qubits": routine.qubits,
        "cx": routine.cx,
        "rotations": routine.rotations,
        "depth": _depth(routine),
    }


def _depth(routine: Routine) -> int:
    # paths[part][i, j] is the longest chain of gates from input qubit j to output qubit i. A part that is
    # seldom used has no such table, and is walked at each use.
    paths: dict[Routine, np.ndarray] = {}

    def extend(part: Routine, chains: list[np.ndarray], qubits: Sequence[int]) -> None:
        for op in part.ops:
            callee = op.action
            if callee == "cx":
                control, target = qubits[op.qubits[0]], qubits[op.qubits[1]]
                chains[control] = chains[target] = np.maximum(chains[control], chains[target]) + 1
            elif isinstance(callee, str):
                chains[qubits[op.qubits[0]]] = chains[qubits[op.qubits[0]]] + 1
            elif callee not in paths:
                extend(callee, chains, [qubits[wire] for wire in part.wires(op)])
            elif wires := [qubits[wire] for wire in part.wires(op)]:
                through = paths[callee][:, :, np.newaxis] + np.array([chains[wire] for wire in wires])
                for wire, chain in zip(wires, through.max(axis=1)):
                    chains[wire] = chain

    for part, uses in routine.uses().items():
        if uses > (1 if part.qubits <= _NARROW else part.qubits):
            chains = list(np.where(np.eye(part.qubits, dtype=bool), 0.0, -np.inf))
            extend(part, chains, range(part.qubits))
            paths[part] = np.array(chains)
    levels = list(np.zeros((routine.qubits, 1)))
    extend(routine, levels, range(routine.qubits))
    return int(np.max(levels, initial=0))
