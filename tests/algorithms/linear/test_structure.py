"""Sparse matrices, Pauli sums, and the user's own gates."""

import numpy as np
import pytest
from linear_checks import linear, solution
from qiskit import QuantumCircuit
from qiskit.quantum_info import SparsePauliOp, Statevector
from scipy import sparse
from scipy.io import mmwrite
from support import final_state, random_array, scramble_counts

import qnewton
from qnewton import encodings as enc
from qnewton.algorithms.linear import matrices
from qnewton.algorithms.linear.conditioning import conditioned

MATRIX = random_array(1, 4, 4) + 3 * np.eye(4)


def tridiagonal(size, below=-1.0, diagonal=4.0, above=-0.5):
    return sparse.diags_array([below, diagonal, above], offsets=[-1, 0, 1], shape=(size, size)).tocsr()


def entangled():
    circuit = QuantumCircuit(2)
    circuit.ry(0.7, 0)
    circuit.cx(0, 1)
    circuit.rx(1.1, 1)
    return circuit


@pytest.fixture
def never_dense(monkeypatch):
    def refuse(self, *_, **__):
        pytest.fail(f"a {self.shape} matrix was made dense")

    for form in (sparse.csr_array, sparse.coo_array, sparse.csc_array, sparse.csr_matrix):
        monkeypatch.setattr(form, "toarray", refuse)


@pytest.mark.parametrize("factored_side", [0, 2048])
@pytest.mark.parametrize("shape", [(150, 150), (200, 130), (130, 200)])
@pytest.mark.parametrize("is_complex", [False, True])
def test_the_sparse_estimate_of_sigma_min_is_just_under_it(factored_side, shape, is_complex, monkeypatch):
    monkeypatch.setattr(matrices, "_MAX_FACTORED_SIDE", factored_side)
    matrix = random_array(1, *shape, density=0.02, complex_entries=is_complex) + 4 * np.eye(*shape)
    least = np.linalg.svdvals(matrix)[-1]
    assert 0.95 * least < matrices.least_singular_value(sparse.csr_array(matrix)) <= least
    matrix[7], matrix[:, 7] = 0, 0
    assert matrices.least_singular_value(sparse.csr_array(matrix)) == 0


def test_an_empty_column_is_seen_without_iterating(monkeypatch):
    monkeypatch.setattr(matrices, "_by_lanczos", None)
    nearly_empty = sparse.csr_array(([1.0, 2.0], ([0, 5], [3, 1])), shape=(10**6, 10**6))
    assert matrices.least_singular_value(nearly_empty) == 0


def test_a_large_dense_matrix_needs_its_sigma_min():
    with pytest.raises(qnewton.LimitError, match="Give sigma_min"):
        conditioned(np.ones((1025, 1025)), None)


def test_a_sparse_file_stays_sparse_down_to_the_gates(tmp_path, never_dense):
    matrix = tridiagonal(1 << 13)
    mmwrite(tmp_path / "a.mtx", matrix)
    built = qnewton.build({"kind": "linear", "matrix": tmp_path / "a.mtx"}, stage="solution")
    assert built.encoding.resources["cx"] < 5000


def test_a_banded_system_is_solved():
    matrix, rhs = tridiagonal(200), random_array(1, 200)
    result = qnewton.run(linear(matrix, rhs), tol=1e-3, seed=1)
    assert np.linalg.norm(matrix @ solution(result) - rhs) < 1e-3 * np.linalg.norm(rhs)


def test_a_pauli_sum_is_solved_from_its_terms():
    operator = SparsePauliOp(["III", "XYI", "IZX", "ZII"], [3, 0.7, -0.5j, 0.4])
    rhs = random_array(1, 8)
    result = qnewton.run(linear(operator, rhs), tol=1e-6, seed=1)
    assert solution(result) == pytest.approx(np.linalg.solve(operator.to_matrix(), rhs), abs=1e-5)
    assert qnewton.build(linear(operator, rhs), stage="matrix").encoding.alpha == pytest.approx(4.6)


def test_a_wide_pauli_sum_is_never_made_dense(never_dense):
    terms = [("", [], 20), *(("X", [qubit], 1) for qubit in range(14))]
    problem = {"kind": "linear", "matrix": SparsePauliOp.from_sparse_list(terms, 14)}
    assert qnewton.build(problem, stage="solution").encoding.resources["cx"] < 30_000


def test_a_circuit_as_rhs():
    result = qnewton.run(linear(MATRIX, entangled()), seed=1)
    assert solution(result) == pytest.approx(np.linalg.solve(MATRIX, Statevector(entangled()).data), abs=1e-9)
    assert any("entries of rhs" in task for task in result.classical)


def test_encodings_as_matrix_and_rhs():
    matrix, rhs = enc.dense(MATRIX) + enc.identity(4), enc.dense(MATRIX) @ enc.state([1, 2, 3, 4])
    expected = np.linalg.solve(MATRIX + np.eye(4), MATRIX @ [1, 2, 3, 4])
    assert qnewton.run(linear(matrix, rhs), seed=1).solution == pytest.approx(expected, abs=1e-8)
    stage = qnewton.build(linear(matrix, rhs), stage="solution", eps=0.01).encoding
    assert stage.alpha * final_state(stage.circuit)[:4] == pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize("key", ["matrix", "rhs"])
def test_the_user_s_own_gates_are_what_runs(key):
    """Gates that contradict their stated meaning must show in the first step."""
    flip = QuantumCircuit(1)
    flip.x(0)
    stated = {"matrix": np.eye(2), "rhs": [1, 0]}
    lying = enc.BlockEncoding.from_circuit(
        flip, np.shape(stated[key]) + (1,) * (key == "rhs"), matrix=stated[key]
    )
    built = qnewton.build({"kind": "linear", **stated, key: lying})
    chances = np.abs(final_state(built.circuits[0].remove_final_measurements(inplace=False))) ** 2
    width = built.circuits[0].num_clbits
    counts = {f"{bits:0{width}b}": round(1e12 * chance) for bits, chance in enumerate(chances[: 1 << width])}
    assert built.decode(counts).history[0]["point"] == pytest.approx([0, 1], abs=1e-3)


@pytest.mark.parametrize(
    "matrix", [SparsePauliOp(["II", "XZ"], [2, 1]), enc.dense(MATRIX)], ids=["pauli", "own"]
)
def test_scrambled_counts_fail(matrix, monkeypatch):
    scramble_counts(monkeypatch)
    assert not qnewton.run(linear(matrix, entangled()), seed=1).converged


@pytest.mark.parametrize(
    ("matrix", "rhs", "words"),
    [
        (entangled(), None, "from_circuit"),
        (MATRIX, enc.identity(4), "encoded vector"),
        (np.eye(3), entangled(), "needs 3 entries"),
        (enc.identity(1 << 30), None, "encodings.solution"),
    ],
)
def test_gates_that_the_method_cannot_use(matrix, rhs, words):
    with pytest.raises(qnewton.InputError, match=words):
        qnewton.run(linear(matrix, rhs))
