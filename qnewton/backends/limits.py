"""The size of circuit that can be simulated. It needs no Qiskit, so a refusal can be quick."""

from qnewton.errors import LimitError

MAX_QUBITS = 26  # held at once: 1 GB a copy of the state
MAX_AER_SHOTS = 100_000  # of a circuit that Aer samples itself. It takes about 3 microseconds a shot.


def too_large(reason: str) -> LimitError:
    return LimitError(
        f"the circuit is too large to simulate: {reason}. Use fewer steps or grid_qubits, a looser eps or "
        "hybrid mode; compile can still write it as QASM."
    )
