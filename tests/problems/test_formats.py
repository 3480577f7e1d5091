"""Compressed, archived and binary array files, and matrices that must not be made dense."""

import gzip
import io
import json
import struct
import tarfile
import tracemalloc
import zipfile
import zlib

import numpy as np
import openpyxl
import pytest
import scipy.io
from hypothesis import given, settings
from hypothesis import strategies as st
from qiskit.quantum_info import Pauli, SparsePauliOp
from scipy import sparse
from support import random_array

from qnewton import InputError, LimitError
from qnewton.problems.arrays import as_array, as_matrix
from qnewton.problems.inlining import inlined

A, B = random_array(3, 5, 4, complex_entries=False, density=0.6), np.arange(5.0) + 0.5


def read(value, key="matrix"):
    return as_array(key, inlined({key: value}).arrays[key])


def written(write, *args, **keywords):
    write(buffer := io.BytesIO(), *args, **keywords)
    return buffer.getvalue()


def tar(members):
    with tarfile.open(fileobj=(buffer := io.BytesIO()), mode="w:gz") as archive:
        for name, data in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return buffer.getvalue()


def zipped(members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def xlsx(**sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return written(book.save)


def forms(matrix):
    listed = sparse.coo_array(matrix)
    mtx, rhs = written(scipy.io.mmwrite, listed), written(scipy.io.mmwrite, B[:, None])
    yield "a.mtx.gz", gzip.compress(mtx)
    yield "a.csv.gz", gzip.compress(written(np.savetxt, matrix, delimiter=","))
    yield "a.tar.gz", tar({"a/a_b.mtx": rhs, "a/._a.mtx": b"", "a/a.mtx": mtx, "a/README.txt": b""})
    yield "dense.npz", written(np.savez_compressed, K=matrix, f=B, title="a beam")
    for layout in ("csr", "csc", "coo", "dia", "bsr"):
        yield f"{layout}.npz", written(sparse.save_npz, listed.asformat(layout))
    yield "dense.mat", written(scipy.io.savemat, {"K": matrix, "f": B, "n": 3, "title": "a beam"})
    problem = {"Problem": {"name": "a", "A": listed, "b": B[:, None], "aux": {"C": np.eye(2)}}}
    yield "suite.mat", written(scipy.io.savemat, problem, do_compression=True)
    yield "old.mat", written(scipy.io.savemat, {"A": listed, "b": B}, format="4")
    if not np.iscomplexobj(matrix):
        yield (
            "a.xlsx",
            xlsx(A=[["A beam"], [], [None, *"pqrs"], *([i, *row] for i, row in enumerate(matrix))]),
        )


FORMS = dict(forms(A))


@pytest.mark.parametrize("matrix", [A, A * (1 - 2j)], ids=["real", "complex"])
def test_every_form_gives_the_same_arrays(tmp_path, matrix):
    for name, data in forms(matrix):
        (tmp_path / name).write_bytes(data)
        assert np.allclose(read(tmp_path / name), matrix, rtol=1e-15 * name.endswith("xlsx"), atol=0), name
    for name in ("a.tar.gz", "dense.npz", "dense.mat", "suite.mat", "old.mat"):
        assert read(tmp_path / name, "rhs").ravel().tolist() == B.tolist()


def test_unsigned_and_narrow_integers(tmp_path):
    matrix = np.array([[200, 0], [3, 4]], np.uint64)
    scipy.io.mmwrite(tmp_path / "a.mtx", matrix, field="unsigned-integer")
    scipy.io.savemat(tmp_path / "a.mat", {"A": matrix.astype(np.uint8), "L": sparse.csc_array(matrix > 0)})
    assert read(tmp_path / "a.mtx").tolist() == read(tmp_path / "a.mat").tolist() == matrix.tolist()
    assert read({"file": tmp_path / "a.mat", "name": "L"}).tolist() == [[1, 0], [1, 1]]


def test_one_of_several_arrays_is_never_guessed(tmp_path):
    np.savez(tmp_path / "a.npz", K=A, M=2 * A)
    (tmp_path / "a.xlsx").write_bytes(xlsx(K=[[3]], M=[[4]]))
    for path in (tmp_path / "a.npz", tmp_path / "a.xlsx"):
        with pytest.raises(InputError, match=r'holds K, M, and does not show.*name = "K"'):
            read(path)
        with pytest.raises(InputError, match="none called 'C'"):
            read({"file": path, "name": "C"})
    assert read({"file": tmp_path / "a.xlsx", "name": "M"}).tolist() == [[4]]


def npy_header(shape):
    return written(
        np.lib.format.write_array_header_1_0, {"descr": "<f8", "fortran_order": False, "shape": shape}
    )


def bad_csr(indices, indptr):
    keys = {"data": [1.0, 2.0], "indices": indices, "indptr": indptr}
    return written(np.savez, format=b"csr", shape=[2, 2], **keys)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.mtx.gz", b"1,2", "no gzip file"),
        ("a.mtx.gz", FORMS["a.mtx.gz"][:-9], "damaged"),
        ("a.tar.gz", FORMS["a.mtx.gz"], "no tar archive"),
        ("a.tar.gz", tar({"a.txt": b"1"}), "no vector or matrix"),
        ("a.npz", written(np.savez, A=np.array([{}])), "never loaded"),
        ("a.npz", zipped({"A.npy": npy_header((10**6, 10**6))}), "over the limit"),
        ("a.npz", bad_csr([0, 10**9], [0, 1, 2]), "damaged"),
        ("a.npz", bad_csr([0, 1], [0, 10**9, 0]), "damaged"),
        ("a.mat", b"MATLAB 7.3 MAT-file", "save -v7"),
        ("a.mat", FORMS["suite.mat"][:-20], "damaged"),
        ("a.mat", struct.pack("<5i", 0, 10**5, 10**5, 0, 2) + b"A\0", "damaged"),
        ("a.xlsx", zipped({"a.xml": b"<!ENTITY"}), "damaged"),
        ("a.xlsx", xlsx(A=[[1, "=A1+1"], [3, "=A2+1"]]), "no saved value"),
        ("a.xlsx", xlsx(A=[[1, 2], [3, True]]), "line 2, cell 2"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_files(tmp_path, name, content, message):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=message):
        read(tmp_path / name)


def test_limits_apply_to_the_unpacked_size(tmp_path):
    packed = zlib.compress(zeros := bytes(140 << 20), 1)
    bombs = {
        "a.mtx.gz": gzip.compress(zeros[: 1 << 20]) * 4000,
        "a.tar.gz": gzip.compress(zeros[: 1 << 20]) * 4000,
        "a.npz": (archive := zipped({"A.npy": zeros})),
        "a.xlsx": archive,
        "a.mat": FORMS["suite.mat"][:128] + struct.pack("<II", 15, len(packed)) + packed,
    }
    tracemalloc.start()
    for name, data in bombs.items():
        (tmp_path / name).write_bytes(data)
        with pytest.raises(LimitError, match="unpacked"):
            read(tmp_path / name)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 400 << 20
    assert sorted(path.name for path in tmp_path.iterdir()) == sorted(bombs)


@settings(max_examples=200)
@given(st.sampled_from(sorted(FORMS)), st.integers(0, 2**32))
def test_damaged_files_load_or_are_refused(tmp_path_factory, name, seed):
    rng, data = np.random.default_rng(seed), FORMS[name]

    def damage(data):
        data = bytearray(data)
        for place in rng.integers(len(data), size=rng.integers(1, 4)):
            data[place] = rng.choice([0, 1, 127, 255, rng.integers(256)])
        return bytes(data)

    if data.startswith(b"PK") and seed % 4:  # beneath the archive's checksums
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            victim = rng.choice(archive.namelist())
            data = zipped(
                {
                    each: (damage if each == victim else bytes)(archive.read(each))
                    for each in archive.namelist()
                }
            )
    else:
        data = (
            gzip.compress(damage(gzip.decompress(data)))
            if name.endswith(".gz") and seed % 4
            else damage(data)
        )
    (path := tmp_path_factory.getbasetemp() / name).write_bytes(data)
    try:
        assert np.isfinite(read(path)).all()
    except InputError as error:
        assert str(error).replace("\n", "").isprintable()


def test_a_sparse_matrix_stays_sparse(tmp_path):
    matrix = sparse.diags_array([-1.0, 2.5j], offsets=[-1, 0], shape=(5000, 5000))
    scipy.io.mmwrite(tmp_path / "a.mtx", matrix)
    sparse.save_npz(tmp_path / "a.npz", matrix)
    scipy.io.savemat(tmp_path / "a.mat", {"A": matrix})
    for form in (matrix, *tmp_path.iterdir()):
        stored = json.loads(json.dumps(inlined({"matrix": form}).arrays["matrix"]))
        assert (as_matrix("matrix", stored) != matrix).nnz == 0
    with pytest.raises(LimitError, match="sparse form"):
        as_array("matrix", matrix)


def test_a_pauli_sum_stays_one():
    small = SparsePauliOp(["XY", "ZI", "XY"], [0.5, 1 - 2j, 1])
    assert np.array_equal(read(small), small.to_matrix())
    large = SparsePauliOp(["I" * 16, "XZ" * 8], [2, 0.5j])
    stored = json.loads(json.dumps(inlined({"matrix": large}).arrays["matrix"]))
    assert as_matrix("matrix", stored).to_operator() == large
    for operator in (large, Pauli("X" * 16)):
        with pytest.raises(LimitError):
            as_array("matrix", operator)
    with pytest.raises(InputError, match="equally long"):
        as_matrix("matrix", {"pauli": [["XX", 1], ["Z", 1]]})
