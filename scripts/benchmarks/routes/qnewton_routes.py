"""qnewton, through its public builders."""

from qiskit.quantum_info import SparsePauliOp

from benchmarks.routes import Built
from qnewton import BlockEncoding
from qnewton import encodings as enc


def _built(encoding: BlockEncoding) -> Built:
    return Built(encoding.circuit, encoding.system_qubits, encoding.alpha)


def _solver(load):
    return lambda w: _built(enc.pseudo_inverse(load(w.matrix), 1 / w.condition, w.eps) @ enc.state(w.rhs))


ROUTES = {
    "State": {"state": lambda w: _built(enc.state(w.vector))},
    "Gaussian": {"function_state": lambda w: _built(enc.function_state(w.function, w.qubits, w.domain))},
    "Ising": {"pauli": lambda w: _built(enc.pauli(SparsePauliOp.from_sparse_list(w.terms, w.qubits)))},
    "Cubic": {"uniform_grid": lambda w: _built(enc.uniform_grid(w.qubits, w.series))},
    "ChebyshevCubic": {"chebyshev_grid": lambda w: _built(enc.chebyshev_grid(w.qubits, w.series))},
    "Solve": {"dense": _solver(enc.dense), "dilation": _solver(enc.dilation)},
    "Laplacian": {"circulant": lambda w: _built(enc.circulant({-1: -1, 0: 2, 1: -1}, 1 << w.qubits))},
}
