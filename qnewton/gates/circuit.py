"""Routines to and from Qiskit circuits."""

from functools import partial

from qiskit import QuantumCircuit, transpile
from qiskit.exceptions import QiskitError

from qnewton.errors import InputError, LimitError
from qnewton.gates.exact_control import exactly_controlled
from qnewton.gates.routine import Op, Routine, call

MAX_FLAT_GATES = 20_000_000  # about 2 GB in Qiskit
_BASIS = ["x", "h", "ry", "rz", "cx"]


def to_circuit(routine: Routine) -> QuantumCircuit:
    """The routine unrolled into x, h, ry, rz and cx gates, global phase included."""
    if routine.gates > MAX_FLAT_GATES:
        raise LimitError(
            f"unrolled, this circuit has {routine.gates:,} gates, over the limit of {MAX_FLAT_GATES:,}. "
            "Export it as QASM, which keeps the hierarchy."
        )
    circuits: dict[Routine, QuantumCircuit] = {}
    for part in routine.hierarchy():
        circuit = circuits[part] = QuantumCircuit(part.qubits, name=part.name)
        for op in part.ops:
            if isinstance(op.action, Routine):
                circuit.compose(circuits[op.action], part.wires(op), inplace=True, copy=False)
            else:
                append_gate(circuit, op)
    circuit.global_phase = routine.total_phase
    return circuit


def append_gate(circuit: QuantumCircuit, op: Op) -> None:
    getattr(circuit, str(op.action))(*([] if op.angle is None else [op.angle]), *op.qubits)


def from_circuit(circuit: QuantumCircuit, work_qubits: int = 0, *, from_zero: bool = False) -> Routine:
    """A unitary Qiskit circuit as a routine. Its top `work_qubits` must start and end at zero.

    `from_zero` says that it only prepares a state, so that the resets which open `initialize` do nothing.
    """
    if circuit.parameters:
        raise InputError("the circuit has unbound parameters. Call assign_parameters on it first.")
    advice = "Wrap unitary gates only: no measurement or control flow, and no reset once a qubit is in use."
    try:
        # Higher levels drop small rotations, and idle qubits of a block need not be zero.
        lowered = transpile(circuit, basis_gates=_BASIS, optimization_level=1, qubits_initially_zero=False)
    except QiskitError as error:
        raise InputError(f"the circuit cannot be lowered to gates ({error.message}). {advice}") from error
    ops = []
    touched: set[int] = set()
    for item in lowered.data:
        qubits = tuple(lowered.find_bit(qubit).index for qubit in item.qubits)
        if item.name == "reset" and from_zero and touched.isdisjoint(qubits):
            continue
        if item.name in _BASIS:
            touched.update(qubits)
            ops.append(Op(item.name, qubits, float(item.params[0]) if item.params else None))
        elif item.name not in ("barrier", "delay"):
            raise InputError(f"the circuit holds a {item.name} instruction. {advice}")
    # The body takes the work qubits as arguments. A control may add work qubits of its own, and those are
    # then placed above them.
    body = Routine("wrapped_body", circuit.num_qubits, ops, float(lowered.global_phase))
    body.under_control = partial(exactly_controlled, body)  # it has no frames, so find the gates that cancel
    return Routine("wrapped", circuit.num_qubits - work_qubits, [call(body)])
