import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from numpy.polynomial.chebyshev import chebval
from support import assert_encodes, block, random_array

from qnewton import InputError, LimitError
from qnewton import encodings as enc
from qnewton.encodings.dense import dense_within

sizes, seeds = st.integers(1, 5), st.integers(0, 9999)
densities = st.sampled_from([1.0, 0.5, 0.15])


@given(st.integers(1, 19), seeds, st.booleans(), densities)
def test_state(size, seed, is_complex, density):
    vector = random_array(seed, size, complex_entries=is_complex, density=density)
    encoding = enc.state(vector)
    assert encoding.alpha == pytest.approx(np.linalg.norm(vector))
    assert_encodes(encoding, vector)


def test_real_state_cost():
    assert enc.state(random_array(0, 1024), method="tree").resources["cx"] == 1013


@pytest.mark.parametrize("size", [1e-200, 1e200])
def test_extreme_scales(size):
    matrix = random_array(0, 3, 2)
    assert np.allclose(block(enc.state(size * matrix[:, 0]))[:, 0] / size, matrix[:, 0])
    assert np.allclose(block(enc.dense(size * matrix)) / size, matrix)


@given(st.integers(1, 9), st.integers(1, 9), seeds, st.booleans(), densities, st.sampled_from([0.01, 1e9]))
def test_dense(rows, columns, seed, is_complex, density, overhead):
    matrix = random_array(seed, rows, columns, complex_entries=is_complex, density=density)
    assert_encodes(dense_within(matrix, overhead), matrix)


def test_dense_trades_gates_for_alpha():
    matrix = random_array(0, 8, 8)
    cheap, tight = enc.dense(matrix), dense_within(matrix, 1e9)
    assert cheap.alpha == pytest.approx(np.linalg.norm(matrix))
    assert tight.alpha == pytest.approx(np.linalg.norm(abs(matrix), 2))
    assert cheap.resources["cx"] < tight.resources["cx"]
    assert enc.dense([[0, 2], [2, 0]]).resources["cx"] == 0


@given(sizes, sizes, sizes, seeds, densities)
def test_product(rows, inner, columns, seed, density):
    left = random_array(seed, rows, inner, complex_entries=True, density=density)
    right = random_array(seed + 1, inner, columns, density=density)
    assert_encodes(enc.dense(left) @ enc.dense(right), left @ right)


@given(st.integers(1, 6), sizes, sizes, seeds)
@example(5, 4, 4, 0)
def test_narrow_factors_inside_a_wide_product(outer, first, second, seed):
    shapes = [(outer, first), (first, second), (second, outer)]
    arrays = [random_array(seed + number, *shape) for number, shape in enumerate(shapes)]
    a, b, c = map(enc.dense, arrays)
    for whole in ((a @ b) @ c, a @ (b @ c)):
        assert np.allclose(whole.matrix, arrays[0] @ arrays[1] @ arrays[2])
        enc.verify(whole.controlled())


def test_outer_product_and_flag_reuse():
    u, v, matrix = random_array(0, 3), random_array(1, 4, complex_entries=True), random_array(2, 4, 4)
    assert_encodes(enc.state(u) @ enc.state(v).adjoint(), np.outer(u, v.conj()))
    factor = enc.dense(matrix)
    power = enc.product(*[factor] * 16)
    assert power.num_qubits <= factor.num_qubits + 5
    assert_encodes(power, np.linalg.matrix_power(matrix, 16))


@given(st.integers(1, 9), sizes, sizes, seeds)
def test_lcu(count, rows, columns, seed):
    matrices = random_array(seed, count, rows, columns)
    weights = random_array(seed, count, complex_entries=seed % 2, density=0.9)
    assert_encodes(enc.lcu([enc.dense(m) for m in matrices], weights), np.tensordot(weights, matrices, 1))


def test_operators():
    a, b, v = random_array(0, 3, 3), 5 * random_array(1, 3, 3), random_array(2, 3)
    left, right = enc.dense(a), enc.dense(b)
    result = (np.float64(2) * left - right.adjoint() / 4 + enc.identity(3) * 1j) @ -enc.state(v)
    assert_encodes(result, -(2 * a - b.T / 4 + 1j * np.eye(3)) @ v)
    with pytest.raises(TypeError):
        left * right


def test_scaling_lemma():
    matrix = random_array(0, 3, 2)
    scaled = enc.scale(enc.dense(matrix), -2j, alpha=50)
    assert scaled.alpha == 50
    assert_encodes(scaled, -2j * matrix)


def test_zeros_drop_out():
    matrix = random_array(0, 2, 2)
    nothing = enc.diagonal(enc.state([0, 0])) @ enc.dense(matrix)
    assert_encodes(nothing + nothing, np.zeros((2, 2)))
    assert (enc.dense(matrix) + nothing).resources == enc.dense(matrix).resources


@given(st.tuples(*[st.integers(1, 3)] * 2), st.tuples(sizes, sizes), seeds)
def test_tensor(high_shape, low_shape, seed):
    high, low = random_array(seed, *high_shape), random_array(seed + 1, *low_shape, complex_entries=True)
    assert_encodes(enc.tensor(enc.dense(high), enc.dense(low)), np.kron(high, low))


@given(st.integers(1, 9), seeds)
def test_diagonal(size, seed):
    matrix, vector = random_array(seed, size, 2), random_array(seed, 2, complex_entries=True)
    assert_encodes(enc.diagonal(enc.dense(matrix) @ enc.state(vector)), np.diag(matrix @ vector))


@given(sizes, sizes, sizes, seeds, densities)
def test_contract(count, rows, columns, seed, density):
    matrices, vector = random_array(seed, count, rows, columns, density=density), random_array(seed, count)
    assert_encodes(enc.contract(matrices, enc.state(vector)), np.einsum("k,kij->ij", vector, matrices))


@given(st.integers(1, 5), st.integers(0, 6), seeds)
def test_grids(qubits, degree, seed):
    series, size = random_array(seed, degree + 1), 1 << qubits
    on_nodes = enc.chebyshev_grid(qubits, series)
    assert on_nodes.resources["cx"] == 4 * qubits * degree
    assert_encodes(on_nodes, np.diag(chebval(np.cos(np.pi * (np.arange(size) + 0.5) / size), series)))
    qubits, size = min(qubits, 3), min(size, 8)
    assert_encodes(enc.uniform_grid(qubits, series), np.diag(chebval(np.linspace(-1, 1, size), series)))


@pytest.mark.parametrize("qubits", range(1, 7))
def test_uniform_grid_points(qubits):
    assert enc.verify(enc.uniform_grid(qubits)) < 1e-13


@pytest.mark.parametrize(
    ("build", "message"),
    [
        (lambda: enc.state([1, np.nan]), "finite"),
        (lambda: enc.state([]), "non-empty"),
        (lambda: enc.dense([[1, 2], [3]]), "regular array"),
        (lambda: enc.identity(2) @ enc.identity(3), "inner sizes"),
        (lambda: enc.identity(2) + enc.identity(3), "one shape"),
        (lambda: enc.lcu([enc.identity(2)], [1, 2]), "weights"),
        (lambda: enc.diagonal(enc.identity(2)), "needs a vector"),
        (lambda: enc.scale(enc.identity(2), alpha=0.5), "only raise alpha"),
        (lambda: enc.qsvt(enc.dense([[1, 2]]), [1, 1]), "square"),
        (lambda: enc.qsvt(enc.identity(2), [1j, 1]), "real"),
        (lambda: enc.pseudo_inverse(enc.identity(2), 2), "cannot exceed"),
        (lambda: enc.pseudo_inverse(enc.identity(2), 0), "must exceed"),
        (lambda: enc.chebyshev_grid(0), "1 to 52"),
    ],
)
def test_bad_input(build, message):
    with pytest.raises(InputError, match=message):
        build()


def test_dense_refuses_too_many_angles_but_takes_a_large_diagonal():
    with pytest.raises(LimitError, match="sparse"):
        enc.dense(np.ones((1025, 600)))
    assert enc.dense(np.diag(np.linspace(1, 2, 1025))).alpha == pytest.approx(2)


@pytest.mark.parametrize(
    "build",
    [
        *(enc.scale, enc.product, enc.tensor, enc.verify, enc.diagonal),
        lambda array: enc.lcu([array]),
        lambda array: enc.qsvt(array, [0, 1]),
        lambda array: enc.amplify(array, 2),
        lambda array: enc.contract([array], array),
        lambda array: enc.damped_inverse(array, 1),
        lambda array: enc.pseudo_inverse(array, 1),
    ],
)
def test_an_array_in_place_of_an_encoding_is_told_how_to_load(build):
    with pytest.raises(InputError, match=r"not a ndarray.*state\(values\)"):
        build(np.eye(2))
