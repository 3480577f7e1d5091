"""The cost of a routine, found from its hierarchy without unrolling it."""

import numpy as np

from qnewton.gates.routine import Routine


def resources(routine: Routine) -> dict[str, int]:
    """Qubits, CX gates, rotations and depth of the unrolled circuit."""
    return {
        "qubits": routine.qubits,
        "cx": routine.cx,
        "rotations": routine.rotations,
        "depth": _depth(routine),
    }


def _depth(routine: Routine) -> int:
    # paths[part][i, j] is the longest chain of gates from input qubit j to output qubit i.
    paths: dict[Routine, np.ndarray] = {}
    for part in routine.hierarchy():
        longest = paths[part] = np.where(np.eye(part.qubits, dtype=bool), 0.0, -np.inf)
        for op in part.ops:
            wires = list(part.wires(op))
            if isinstance(op.action, Routine):
                chains = paths[op.action][:, :, np.newaxis] + longest[wires]
                longest[wires] = chains.max(axis=1, initial=-np.inf)
            elif len(wires) == 1:
                longest[wires[0]] += 1
            else:
                longest[wires[0]] = longest[wires[1]] = np.maximum(longest[wires[0]], longest[wires[1]]) + 1
    return int(paths[routine].max(initial=0))
