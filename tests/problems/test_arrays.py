# ruff: noqa: RUF001
import io
import json
from dataclasses import replace

import numpy as np
import pytest
import scipy.io
import scipy.sparse
from hypothesis import given, settings
from hypothesis import strategies as st
from support import SHARED_DATA, random_array

from qnewton import InputError
from qnewton.problems.arrays import as_array
from qnewton.problems.inlining import inlined
from qnewton.runs.loading import load

MATRIX = [[1.5, -2], [3000, 0.25]]
COORDINATE = "%%MatrixMarket matrix coordinate real general\n"


def linear(matrix, **keys):
    """Through JSON and back, as a manifest takes it."""
    source = load({"kind": "linear", "matrix": matrix, **keys}, {}).source
    problem = load(json.loads(json.dumps(source, allow_nan=False)), {})
    return replace(problem, matrix=as_array("matrix", problem.source["matrix"]))


def saved(path, content):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def npy(array):
    np.save(buffer := io.BytesIO(), array)
    return buffer.getvalue()


@given(st.integers(0, 999), st.integers(1, 20), st.integers(1, 20), st.booleans(), st.sampled_from([0.1, 1]))
def test_every_form_gives_the_same_matrix(tmp_path_factory, seed, rows, columns, is_complex, density):
    matrix = random_array(seed, rows, columns, complex_entries=is_complex, density=density)
    folder, sparse = tmp_path_factory.getbasetemp(), scipy.sparse.coo_array(matrix)
    np.save(folder / "m.npy", np.asfortranarray(matrix))
    np.savetxt(folder / "m.csv", matrix, delimiter=",")
    np.savetxt(folder / "m.txt", matrix)
    scipy.io.mmwrite(folder / "m.mtx", matrix if density == 1 else sparse)
    files = [folder / f"m.{suffix}" for suffix in ("npy", "csv", "txt", "mtx")]
    for form in (matrix, matrix.tolist(), list(matrix), sparse, scipy.sparse.csr_matrix(matrix), *files):
        problem = linear(form)
        assert problem.matrix.dtype == matrix.dtype
        assert np.array_equal(problem.matrix, matrix)
    assert problem.default_rhs
    assert problem.rhs.tolist() == [1] * rows


@pytest.mark.parametrize("layout", [np.asarray, scipy.sparse.coo_array])
@pytest.mark.parametrize("symmetry", ["symmetric", "skew-symmetric", "hermitian"])
def test_one_triangle_stands_for_both(tmp_path, layout, symmetry):
    half = random_array(1, 4, 4, complex_entries=True)
    matrix = half + {"symmetric": half.T, "skew-symmetric": -half.T, "hermitian": half.conj().T}[symmetry]
    scipy.io.mmwrite(tmp_path / "m.mtx", layout(matrix), symmetry=symmetry)
    assert np.array_equal(linear(tmp_path / "m.mtx").matrix, matrix)


@pytest.mark.skipif(not SHARED_DATA.exists(), reason="the SuiteSparse files are not at hand")
def test_published_matrices_match_scipy():
    paths = sorted((SHARED_DATA / "mtx").glob("*.mtx"))
    assert paths
    for path in paths:
        assert np.array_equal(linear(path).matrix, scipy.sparse.coo_array(scipy.io.mmread(path)).toarray())


def test_plain_forms():
    problem = linear(
        {"shape": [2, 3], "entries": [[0, 2, "1 - 2i"], [1, 0, 4], [1, 0, 1]]}, rhs=[["1/4"], [1j]]
    )
    assert problem.matrix.tolist() == [[0, 0, 1 - 2j], [5, 0, 0]]
    assert (problem.rhs.tolist(), problem.default_rhs) == ([0.25, 1j], False)
    assert len(json.dumps(linear(scipy.sparse.eye(500)).source)) < 10_000


def test_paths_start_at_the_problem_file_but_overrides_at_the_working_directory(tmp_path, monkeypatch):
    (tmp_path / "in" / "data").mkdir(parents=True)
    saved(tmp_path / "in" / "data" / "m.csv", "1")
    saved(tmp_path / "m.csv", "2")
    saved(tmp_path / "in" / "p.toml", "kind = 'linear'\nMatrix = 'data\\m.csv'")
    monkeypatch.chdir(tmp_path)
    assert load("in/p.toml", {}).source["matrix"] == [[1]]
    assert load("in/p.toml", {"matrix": "m.csv"}).source["matrix"] == [[2]]


@pytest.mark.parametrize(
    "text",
    [
        "Stiffness of 2 springs, 2024\n\na,b\n1.5,-2\n,,\n3000,0.25\n\n",
        "2 x 2 matrix\n 1.5 , −2 ,\n# note\n3.0D3, 1/4,",
        "sep=;\na;b\n1,5;-2\n3000;0,25\n",
        "Title, with a comma\n1,50;-2,00\n3.000,00;0,25\n",
        "1,5;-2\n3\u202f000;2,5E-01\n",
        '"1,5","-2"\n"3000","0,25"\n',
        '1.5,-2\n"3,000.00",.25\n',
        "1,5\t-2\n3000\t0,25\n",
        "  1,5  -2\n 3000  0,25\n",
        ",0,1\n0,1.5,-2\n1,3000,0.25\n",
        '"","V1","V2"\n"r1",1.5,-2\n"r2",3000,0.25\n',
        ",,\n,1.5,-2\n,3000,0.25\n",
    ],
)
def test_tables_as_spreadsheets_save_them(tmp_path, text):
    assert linear(saved(tmp_path / "m.csv", text)).matrix.tolist() == MATRIX


def test_points_files(tmp_path):
    def points(text, unknowns):
        keys = {"points": saved(tmp_path / "p.csv", text), "domain": dict.fromkeys(unknowns)}
        return inlined(keys).arrays["points"]

    assert points("0.5\n1\n", "x") == points("My points\n0,5;\n1;\n", "x") == [[0.5], [1]]
    for text in (
        "Samples\nY;X\n1,5;2\n3;4\n",
        "# y x\n1.5 2\n3 4\n",
        "label,y,x,note\n,m,m\nthe first point,1.5,2,ok\nb,3,4\n",
    ):
        assert points(text, "xy") == {"y": [1.5, 3], "x": [2, 4]}
    assert points("# two points\n1.5 2\n3 4\n", "xy") == [[1.5, 2], [3, 4]]
    keys = {"kind": "roots", "function": "x - y", "points": saved(tmp_path / "q.csv", "# y,x\n1,2\n3,4\n")}
    assert load(keys, {}).source["points"] == {"y": [1, 3], "x": [2, 4]}
    with pytest.raises(InputError, match="alike"):
        points("x,x\n1,2\n", "xy")
    with pytest.raises(InputError, match="commas are decimal"):
        points("x\n0,5\n0,75\n", "x")


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("m.csv", "1,2\n3\n", "line 2 and line 1 have different"),
        ("m.csv", "1,,2\n3,4,5\n", "line 1, cell 2: a cell is empty"),
        ("m.csv", "1.o,2\n3,4\n", "'1.o' is not a finite number"),
        ("m.csv", "nan,nan\n3,4\n", "'nan' is not a finite"),
        ("m.csv", "#N/A,2\n3,4\n", "'#N/A' is not a finite"),
        ("m.csv", "1,2\n3,4\nTotal,6\n", "'Total' is not"),
        ("m.csv", "1.234;2\n3;4\n", "decimals or thousands"),
        ("m.csv", '"1,234",2\n3,4\n', "decimals or thousands"),
        ("m.csv", "1,5;2.5\n3;4\n", "decimals or thousands"),
        ("m.csv", "a,b\n", "no rows"),
        ("m.csv", "a,b,c\n1,2,\n3,4,\n", "no numbers under 'c'"),
        ("m.mtx", "2 2 1\n1 1 1\n", "lacks a first line"),
        ("m.mtx", COORDINATE.replace("general", "symetric"), "Did you mean 'symmetric'"),
        ("m.mtx", COORDINATE + "2 2 2\n1 1 1\n", "cut short"),
        ("m.mtx", COORDINATE + "2 2 1\n1 1 1\n2 2 1\n", "line 4: this is past"),
        ("m.mtx", COORDINATE + "2 2 1\n1 1 1 5\n", "line 3: each entry"),
        ("m.mtx", COORDINATE + "2 2 1\n0 1 1\n", "count from 1"),
        ("m.mtx", COORDINATE + "2 2 1\n1 1 1,500\n", "decimals or thousands"),
        ("m.mtx", COORDINATE.replace("general", "symmetric") + "2 2 2\n1 2 1\n2 1 1\n", "both triangles"),
        ("m.mtx", COORDINATE.replace("general", "skew-symmetric") + "2 2 1\n1 1 1\n", "diagonal"),
        ("m.npy", npy(np.array([[{}]], dtype=object)), "never loaded"),
        ("m.npy", npy(np.eye(2))[:-1], "does not hold"),
        ("m.npy", npy(np.array([[1, np.nan]])), r"matrix\[0, 1\] must be a finite"),
        ("m.npy", "1,2", "no .npy file"),
        ("m.ods", "", "cannot tell the format"),
    ],
    ids=lambda value: value[-20:] if isinstance(value, str) else "",
)
def test_bad_array_files(tmp_path, name, content, message):
    with pytest.raises(InputError, match=message):
        linear(saved(tmp_path / name, content))


@pytest.mark.parametrize(
    ("matrix", "message"),
    [
        ([1, 2], "list of rows"),
        ([[1, 2], [3]], "row 2"),
        ([[1, True]], "finite number"),
        ([[[1]]], "finite number"),
        ([[]], "list of numbers"),
        (3, "list of numbers"),
        ({"shape": [2, 2]}, "takes shape"),
        ({"shape": [2, 2], "entries": [[2, 0, 1]]}, "counted from 0"),
        (scipy.sparse.coo_array((10**7, 10**7)), "over the limit"),
    ],
)
def test_bad_matrices(matrix, message):
    with pytest.raises(InputError, match=message):
        linear(matrix)


SAMPLES = [
    ("m.csv", b'a;b\n1,5;"2"\n3;4\n'),
    ("m.csv", b"1,2\n3,4j\n"),
    ("m.mtx", b"%%MatrixMarket matrix coordinate complex hermitian\n2 2 2\n1 1 1 0\n2 1 3 4\n"),
    ("m.mtx", b"%%MatrixMarket matrix array real skew-symmetric\n2 2\n1\n"),
    ("m.npy", npy(np.eye(2))),
]


@settings(max_examples=200)
@given(st.sampled_from(SAMPLES), st.data())
def test_damaged_arrays_load_or_are_refused(tmp_path_factory, sample, data):
    name, clean = sample
    place, cut = data.draw(st.integers(0, len(clean))), data.draw(st.integers(0, 6))
    damage = data.draw(st.binary(max_size=6) | st.text('019,;.-ej "\n\t%(/', max_size=6).map(str.encode))
    path = saved(tmp_path_factory.getbasetemp() / name, clean[:place] + damage + clean[place + cut :])
    try:
        assert np.isfinite(linear(path).matrix).all()
    except InputError as error:
        assert str(error).replace("\n", "").isprintable()
