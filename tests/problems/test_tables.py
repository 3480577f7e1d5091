"""Headers and indexes, as pandas, R and spreadsheets write them."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qnewton import InputError
from qnewton.problems.arrays import as_array
from qnewton.problems.inlining import inlined
from qnewton.runs.loading import load

TABLES = Path(__file__).parents[1] / "fixtures" / "tables"
MATRIX = [[4.5, 1, 0], [-1, 3, 1], [2, 0, 5]]
POINTS = [[0.5, 1.25], [-1.5, 2], [3, 4]]


@pytest.fixture
def saved(tmp_path):
    def save(text, name="a.csv"):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return save


def read(matrix, **keys):
    arrays, warnings = inlined({"matrix": matrix, **keys})
    return as_array("matrix", arrays["matrix"]).tolist(), warnings


def roots(points, function="x - y", **keys):
    return load({"kind": "roots", "function": function, "points": points, **keys}, {})


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("named_index", MATRIX),
        ("unnamed_index", MATRIX),
        ("index_without_header", MATRIX),
        ("numbered_rows_and_columns", MATRIX),
        ("tall_with_header", [[1, -1], [1, 0], [1, 1], [1, 2]]),
    ],
)
def test_clear_tables(name, expected):
    assert read(TABLES / f"{name}.csv") == (expected, [])


@pytest.mark.parametrize("name", ["default_header", "labelled", "units", "upper_case"])
@pytest.mark.parametrize("domain", [None, {"x": [-5, 5], "y": [-5, 5]}])
def test_headers_of_points(name, domain):
    problem = roots(TABLES / f"points_{name}.csv", domain=domain)
    assert (problem.points.tolist(), list(problem.domain), problem.warnings) == (POINTS, ["x", "y"], ())


def test_a_doubtful_header_is_kept_until_it_is_settled():
    path = TABLES / "square_with_header.csv"
    matrix, [warning] = read(path)
    assert matrix == [[0, 1], [2, 1], [1, 3]]
    assert "may be a header" in warning and "header = true" in warning
    assert read({"file": path, "header": True}) == ([[2, 1], [1, 3]], [])
    assert read({"file": path, "header": False}) == (matrix, [])
    shorter, [warning] = read(path, rhs=[1, 2])
    assert shorter == [[2, 1], [1, 3]] and "read as a header" in warning

    series = TABLES / "points_series.csv"
    assert "header = true" in roots(series, "x").warnings[0]
    assert roots({"file": series, "header": True}, "x").points.ravel().tolist() == [0.6, 0.7, 1]


def test_a_warning_outlives_the_file_and_reaches_errors(saved):
    saved("0,5\n1,7\n2,4\n")
    problem = load(saved('kind = "linear"\nmatrix = "a.csv"', "p.toml"), {})
    assert "index = true" in problem.warnings[0]
    assert load(json.loads(json.dumps(problem.source)), {"seed": 1}).warnings == problem.warnings
    with pytest.raises(InputError, match=r"(?s)needs 3 entries.*may be an index"):
        load(saved('kind = "linear"\nmatrix = "a.csv"\nrhs = [1, 2]', "p.toml"), {})
    settled = load(saved('kind = "linear"\nmatrix = {file = "a.csv", index = true}', "p.toml"), {})
    assert (settled.source["matrix"], settled.warnings) == ([[5], [7], [4]], ())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1,2,3\n4,5,6\n7,8,10\n", [[1, 2, 3], [4, 5, 6], [7, 8, 10]]),
        ("1,2\n2,5\n", [[1, 2], [2, 5]]),
        ("1,2\n3,4\n5,6\n", [[1, 2], [3, 4], [5, 6]]),
        ("city,a,b\nNew York,1,2\nBoston,3,4\n", [[1, 2], [3, 4]]),
        ("New York,7,2\nSan Jose,5,5\nBoston,3,4\n", [[7, 2], [5, 5], [3, 4]]),
        (",2020,2021\nnorth,1,2\nsouth,3,4\n", [[1, 2], [3, 4]]),
        ("node,0,1\n0,1,2\n1,3,4\n", [[1, 2], [3, 4]]),
        (",Unnamed: 0,a,b\n0,7,1,2\n1,9,3,4\n", [[1, 2], [3, 4]]),
        ('"V1" "V2"\n"1" 1 2\n"2" 3 4\n', [[1, 2], [3, 4]]),
    ],
)
def test_tables_that_leave_no_doubt(saved, text, expected):
    assert read(saved(text)) == (expected, [])


@settings(max_examples=150)
@given(
    st.integers(0, 999),
    st.integers(2, 5),
    st.integers(1, 5),
    st.sampled_from([int, float, "mixed"]),
    st.sampled_from([False, True, "named"]),
    st.sampled_from([False, True, "named"]),
    st.sampled_from(",;\t"),
)
def test_whatever_pandas_writes_is_read_rightly_or_draws_a_warning(
    tmp_path_factory, seed, rows, columns, dtype, header, index, separator
):
    values = np.random.default_rng(seed).integers(-3, 4, (rows, columns)) / (1 if dtype is int else 2)
    frame = pd.DataFrame(values, columns=[*"abcde"][:columns] if header == "named" else None)
    frame = frame.astype(int) if dtype is int else frame
    frame.index.name = "node" if index == "named" else None
    path = tmp_path_factory.getbasetemp() / "frame.csv"
    frame.to_csv(
        path,
        sep=separator,
        header=bool(header),
        index=bool(index),
        float_format="%g" * (dtype == "mixed") or None,
    )
    stated = {"file": path, "header": bool(header), "index": bool(index)}
    assert read(stated) == (values.tolist(), [])
    matrix, warnings = read(path)
    assert matrix == values.tolist() or warnings


@pytest.mark.parametrize(
    "text", ["1,2\n1.0,3.0\n1.0,4.5\n2.0,1.5\n", "1,4,1\n2,1,3\n", "No,a\n1,4\n2,1\n3,5\n"]
)
def test_counting_from_one_may_draw_a_warning_but_changes_nothing(saved, text):
    matrix, [_] = read(saved(text))
    assert matrix[0][0] == 1


@pytest.mark.parametrize("separator", [",", " "])
@pytest.mark.parametrize("columns", [None, [*"abc"], [1, 2, 3]])
@pytest.mark.parametrize("rows", [[0, 1, 2], [1, 2, 3], [5, 0, 2], [4, 9]])
@pytest.mark.parametrize("header", [{"index_label": False}, {"header": False}])
def test_an_index_with_no_heading_is_never_numbers_in_silence(tmp_path, separator, columns, rows, header):
    values = MATRIX[: len(rows)]
    pd.DataFrame(values, rows, columns, float).to_csv(tmp_path / "a.csv", sep=separator, **header)
    matrix, warnings = read(tmp_path / "a.csv")
    assert matrix == values or "index = true" in warnings[0]


def test_a_mismatch_names_a_possible_header(saved):
    with pytest.raises(InputError, match=r"(?s)needs 3 entries.*header = true"):
        load({"kind": "linear", "matrix": saved("1,2\n4,1\n1,3\n"), "rhs": [1, 1]}, {})


def test_guesses_are_reported(saved):
    assert "read as a header" in read(saved(",7,2.5\n1,2,1\n2,3,2.5\n"))[1][0]
    two_levels = saved(",,a,b\nx,5,1,2\nx,7,3,4\n")
    assert "index = true" in read(two_levels)[1][0]
    assert read({"file": two_levels, "index": True}) == ([[1, 2], [3, 4]], [])


def test_decimal_commas_are_no_index(saved):
    with pytest.raises(InputError, match="commas are decimal"):
        load({"kind": "linear", "matrix": np.eye(2), "rhs": saved("0,5\n1,25\n")}, {})


def test_a_series_as_the_right_hand_side(tmp_path):
    pd.Series([2.0, 3.5]).to_csv(tmp_path / "both.csv")
    pd.Series([2.0, 3.5]).to_csv(tmp_path / "index.csv", header=False)
    pd.Series([2.0, 3.5]).to_csv(tmp_path / "header.csv", index=False)
    for name in ("both", "index", "header"):
        assert inlined({"matrix": np.eye(2), "rhs": tmp_path / f"{name}.csv"}).arrays["rhs"] == [[2], [3.5]]


def test_a_data_frame_as_points():
    x, y = zip(*POINTS)
    for frame in (
        pd.DataFrame({"note": [*"abc"], "Y [m]": y, "x": x}, index=[7, 8, 9]),
        pd.DataFrame(POINTS),
    ):
        assert roots(frame, domain={"x": [-5, 5], "y": [-5, 5]}).points.tolist() == POINTS
        problem = roots(frame)
        assert problem.points[:, list(problem.domain).index("y")].tolist() == [*y]
    assert roots(pd.Series(x, name="t"), "x").points.ravel().tolist() == [*x]
    with pytest.raises(InputError, match="finite"):
        roots(pd.DataFrame({"x": [1, None], "y": [1, 2]}))


@pytest.mark.parametrize(
    ("details", "message"),
    [
        ({"heder": True}, "Did you mean 'header'"),
        ({"header": 0}, "true or false"),
        ({"name": "A"}, "no name"),
    ],
)
def test_bad_details(details, message):
    with pytest.raises(InputError, match=message):
        read({"file": TABLES / "named_index.csv", **details})
