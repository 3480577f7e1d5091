"""OpenQASM 2 and 3, with one gate definition per shared routine.

Qiskit's exporters drop global phases and round small angles, and its QASM 2 exporter takes as long as
unrolling would, so the text is written here.
"""

import re
from collections.abc import Iterator, Sequence

from qnewton.gates.routine import Routine


def to_qasm(routine: Routine, measured: int, version: int) -> str:
    """The routine on register q, with its lowest `measured` qubits measured into register c.

    QASM 2 cannot state a global phase: the true circuit is exp(i `routine.total_phase`) times the text's.
    """
    *callees, _ = routine.hierarchy()
    # The prefix and number keep names distinct from each other and from the standard gates.
    names = {
        part: f"qn{number}_{_identifier(part.name)}" for number, part in enumerate(callees) if part.qubits
    }
    lines = (
        ["OPENQASM 3.0;", 'include "stdgates.inc";']
        if version == 3
        else ["OPENQASM 2.0;", 'include "qelib1.inc";']
    )
    for part, name in names.items():
        arguments = [f"a{qubit}" for qubit in range(part.qubits)]
        body = (f"  {line}" for line in _statements(part, arguments, names, version))
        lines += [f"gate {name} {', '.join(arguments)} {{", *body, "}"]

    size = max(routine.qubits, 1)
    lines.append(f"qubit[{size}] q;" if version == 3 else f"qreg q[{size}];")
    if measured:
        lines.append(f"bit[{measured}] c;" if version == 3 else f"creg c[{measured}];")
    lines += _statements(routine, [f"q[{qubit}]" for qubit in range(size)], names, version)
    for qubit in range(measured):
        lines.append(
            f"c[{qubit}] = measure q[{qubit}];" if version == 3 else f"measure q[{qubit}] -> c[{qubit}];"
        )
    return "\n".join(lines) + "\n"


def _statements(
    routine: Routine, qubits: Sequence[str], names: dict[Routine, str], version: int
) -> Iterator[str]:
    phase = routine.phase
    for op in routine.ops:
        targets = ", ".join(qubits[wire] for wire in routine.wires(op))
        if isinstance(op.action, str):
            yield f"{op.action}{'' if op.angle is None else f'({_real(op.angle)})'} {targets};"
        elif targets:
            yield f"{names[op.action]} {targets};"
        else:  # a routine on no qubits is a bare phase
            phase += op.action.total_phase
    if phase and version == 3:
        yield f"gphase({_real(phase)});"


def _identifier(name: str) -> str:
    return re.sub("[^A-Za-z0-9]", "_", name)


def _real(number: float) -> str:
    """The shortest text that reads back exactly, with the decimal point that QASM 2 insists on."""
    text = repr(number)
    return text if "." in text else text.replace("e", ".0e")
