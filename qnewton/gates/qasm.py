"""OpenQASM 2 and 3, with one gate definition per shared routine.

Qiskit's exporters drop global phases and round small angles, and its QASM 2 exporter takes as long as
unrolling would, so the text is written here.
"""

import re
from collections.abc import Iterator, Sequence

from qnewton.gates.routine import Routine


def to_qasm(routine: Routine, measured: int, version: int) -> str:
    """The routine on register q, with its lowest `measured` qubits measured into register c.

    QASM 2 cannot state a global phase. A measured circuit leaves it out too, since it changes no counts and
    stops some readers. The true circuit is then exp(i `routine.total_phase`) times the text's.
    """
    *callees, _ = routine.hierarchy()
    # The prefix and number keep names distinct from each other and from the standard gates.
    names = {
        part: f"qn{number}_{_identifier(part.name)}" for number, part in enumerate(callees) if part.qubits
    }
    lines, with_phase = header(version), states_phase(version, measured)
    for part, name in names.items():
        arguments = [f"a{qubit}" for qubit in range(part.qubits)]
        body = (f"  {line}" for line in _statements(part, arguments, names, with_phase))
        lines += [f"gate {name} {', '.join(arguments)} {{", *body, "}"]

    size = max(routine.qubits, 1)
    lines += registers(size, measured, version)
    lines += _statements(routine, [f"q[{qubit}]" for qubit in range(size)], names, with_phase)
    lines += [measurement(qubit, qubit, version) for qubit in range(measured)]
    return "\n".join(lines) + "\n"


def states_phase(version: int, measured: int) -> bool:
    return version == 3 and not measured


def header(version: int) -> list[str]:
    return [f"OPENQASM {version}.0;", f'include "{"stdgates" if version == 3 else "qelib1"}.inc";']


def registers(qubits: int, bits: int, version: int) -> list[str]:
    """Declares q, and c if there are bits."""
    lines = (
        [f"qubit[{qubits}] q;", f"bit[{bits}] c;"]
        if version == 3
        else [f"qreg q[{qubits}];", f"creg c[{bits}];"]
    )
    return lines if bits else lines[:1]


def measurement(qubit: int, bit: int, version: int) -> str:
    return f"c[{bit}] = measure q[{qubit}];" if version == 3 else f"measure q[{qubit}] -> c[{bit}];"


def _statements(
    routine: Routine, qubits: Sequence[str], names: dict[Routine, str], with_phase: bool
) -> Iterator[str]:
    phase = routine.phase
    for op in routine.ops:
        targets = ", ".join(qubits[wire] for wire in routine.wires(op))
        if isinstance(op.action, str):
            yield f"{op.action}{'' if op.angle is None else f'({real(op.angle)})'} {targets};"
        elif targets:
            yield f"{names[op.action]} {targets};"
        else:  # a routine on no qubits is a bare phase
            phase += op.action.total_phase
    if phase and with_phase:
        yield f"gphase({real(phase)});"


def _identifier(name: str) -> str:
    return re.sub("[^A-Za-z0-9]", "_", name)


def real(number: float) -> str:
    """The shortest text that reads back exactly, with the decimal point that QASM 2 insists on."""
    text = repr(number)
    return text if "." in text else text.replace("e", ".0e")
