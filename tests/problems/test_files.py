# ruff: noqa: RUF001
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import SHARED_DATA

from qnewton import InputError
from qnewton.problems.files import read_equations, read_json, read_problem
from qnewton.problems.parser import parse
from qnewton.runs.loading import load

KEYS = {"kind": "system", "equations": ["x² - 2·y", "y - 0.5"], "start": {"x": 0.5, "y": -1.0}}
TOML = '# Größe\nkind = "system"\nequations = ["x² - 2·y", "y - 0.5"]\n\n[start]\nx = 0.5\ny = -1.0\n'
SAVED = [
    *((code, "\n") for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")),
    ("utf-8", "\r\n"),
    ("utf-8", "\r"),
]


def loaded(path, text, encoding="utf-8"):
    path.write_bytes(text.encode(encoding))
    return load(path, {})


@pytest.mark.parametrize(("encoding", "newline"), SAVED)
def test_encodings_and_line_ends(tmp_path, encoding, newline):
    def save(name, text):
        (tmp_path / name).write_bytes(text.replace("\n", newline).encode(encoding))
        return tmp_path / name

    assert read_problem(save("p.toml", TOML)) == KEYS
    assert read_problem(save("p.JSON", json.dumps(KEYS, indent=1, ensure_ascii=False))) == KEYS
    assert read_equations(save("phc", "\n2\nx² - 2·y;\ny\n - 0.5;\nTITLE : Größe;\n")) == KEYS["equations"]
    save("m.CSV", "Größe\n1;2,5\n\n3;4\n")
    save("b.Mtx", "%%MatrixMarket matrix array real general\n% Größe\n2 1\n5\n6\n")
    problem = load(save("l.toml", 'kind = "linear"\nmatrix = "m.CSV"\nrhs = "b.Mtx"\n'), {})
    assert (problem.matrix.tolist(), problem.rhs.tolist()) == ([[1, 2.5], [3, 4]], [5, 6])


@pytest.mark.parametrize(
    "text",
    [
        TOML.replace('"system"', "“System”").replace("kind", "Kind").replace("[start]", "[START]"),
        TOML.replace("x = 0.5", "x\xa0= .5").replace("-1.0", "−1."),
        json.dumps(KEYS),
        repr(KEYS),
    ],
)
def test_slips_of_the_hand(tmp_path, text):
    assert loaded(tmp_path / "p.toml", text).source == KEYS


def test_bare_greek_keys_and_other_letter_case(tmp_path):
    text = 'kind = "ROOTS"\nfunction = "Θ - 1" # True\nGrid = "Uniform"\ngrid-qubits = 3\nIsolate = False\n'
    problem = loaded(tmp_path / "p.toml", text + "domain = {Θ = [0, 2]}")
    assert problem.source == {
        "kind": "roots",
        "function": "Θ - 1",
        "grid": "uniform",
        "grid_qubits": 3,
        "isolate": False,
        "domain": {"Θ": [0, 2]},
    }
    assert load(tmp_path / "p.toml", {"grid": "chebyshev", "grid_qubits": None}).grid == "chebyshev"


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("p.json", '{"kind": "roots", "kind": "system"}', "p.json: 'kind' is given twice"),
        ("p.json", "{'start': {'x': 1, 'x': 2}}", "'x' is given twice"),
        ("p.json", '{"kind": "roots"', "not valid JSON"),
        ("p.json", "{'kind': open('x')}", "not valid JSON"),
        ("p.json", '{"shots": 1' + "0" * 5000 + "}", "not valid JSON"),
        ("p.toml", TOML + "z = 0x" + "f" * 9000, "over the limit"),
        ("p.toml", 'KIND = "roots"\n' + TOML, "'kind' is given twice"),
        ("p.toml", TOML.replace("x = 0.5", "x = 0,5"), "line 6.*decimals with a point"),
        ("p.toml", TOML.replace("x = 0.5", "x = pi/2"), "in quotes"),
        ("p.toml", TOML.replace("x = 0.5", "x = 2020-01-01"), "finite real number"),
        ("p.toml", TOML.replace("system", "sistem"), "Did you mean 'system'"),
        ("p.toml", TOML.replace('kind = "system"', ""), "Did you mean 'system'"),
        ("p.toml", TOML.replace("equations", "equation"), "Did you mean 'equations'"),
        ("p.toml", 'mode = "coherant"\n' + TOML, "Did you mean 'coherent'"),
        ("p.toml", 'kind = "roots"\n[domain]\nx = [0, 1]\nfunction = "x"', r"move function above \[domain\]"),
        ("p.toml", "PK\x03\x04", "spreadsheet"),
        ("m.mtx", "", 'kind = "linear"'),
    ],
    ids=lambda value: value[-20:],
)
def test_bad_problem_files(tmp_path, name, text, message):
    with pytest.raises(InputError, match=message):
        loaded(tmp_path / name, text)


def test_fractions_and_superscripts_of_a_code_page(tmp_path):
    text = 'kind = "system"\nequations = "½x³ + ¼x¹ = ¾"\nstart = {x = 2}'
    assert loaded(tmp_path / "p", text, "cp1252").equations[0].value({"x": 2}) == 3.75


@pytest.mark.parametrize(("name", "code_page"), [("α", "cp1253"), ("ж", "cp1251"), ("é", "cp1252")])
def test_letters_of_a_code_page_are_not_guessed(tmp_path, name, code_page):
    for start in (name, f'"{name}"'):
        with pytest.raises(InputError, match="Save it as UTF-8"):
            loaded(
                tmp_path / "p", f'kind = "system"\nequations = "{name}"\nstart = {{{start} = 1}}', code_page
            )


@pytest.mark.parametrize(
    "text",
    ["My system\n\n 2\nx + y; x - 1;\n", "# note\n2\nx + y; # one\nx - 1;", "x +\n y\nx - 1", "x + y; x - 1"],
)
def test_equation_files(tmp_path, text):
    (tmp_path / "system").write_text(text)
    assert read_equations(tmp_path / "system") == ["x + y", "x - 1"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("3\nx + y;\nx - 1;\n", "only 2"),
        ("x + y\n - 1;\nx - y;\n", "go on with the last"),
        ("# nothing\n", "no equations"),
    ],
)
def test_bad_equation_files(tmp_path, text, message):
    (tmp_path / "system").write_text(text)
    with pytest.raises(InputError, match=message):
        read_equations(tmp_path / "system")


@pytest.mark.parametrize(
    "appendix",
    [b"x\n - y;\n", b"\0\xff\xfe;", b"THE SOLUTIONS :\n" + "é x : 1.0E+00;\n".encode() * 400_000],
    ids=["polynomial", "bytes", "megabytes"],
)
def test_anything_may_follow_the_equations_of_a_phc_file(tmp_path, appendix):
    (tmp_path / "system").write_bytes("2\nx² + y; # first;\nx - 1;".encode() + appendix)
    assert read_equations(tmp_path / "system") == ["x² + y", "x - 1"]


@pytest.mark.parametrize(("names", "value"), [("xy", 2 + 1j), ("xi", 8 - 1j), ("xj", 2 + 1j)])
def test_the_imaginary_unit_of_a_phc_file(tmp_path, names, value):
    (tmp_path / "system").write_text("1\n(1.0E+00 + i)*x - I + 0*2.5i + sin(0*x);")
    [text] = read_equations(tmp_path / "system", [*names])
    assert parse(text, [*names], imaginary=True).value(dict(zip(names, (2, 3)))) == value


@pytest.mark.skipif(not SHARED_DATA.exists(), reason="the PHC database files are not at hand")
def test_phc_database_files_vanish_at_their_known_roots():
    systems = read_json(SHARED_DATA / "phc" / "starts.json")
    assert len(systems) == 8
    for system in systems:
        equations = read_equations(SHARED_DATA / "phc" / system["name"])
        start = dict(zip(system["variables"], system["start"]))
        problem = load({"kind": "system", "equations": equations, "start": start}, {})
        assert len(equations) == len(start)
        assert abs(problem.values(system["root"])).max() < 1e-10 < abs(problem.values(system["start"])).max()


@settings(max_examples=150)
@given(st.sampled_from([TOML, json.dumps(KEYS), repr(KEYS), "2\nx;\ny;\n", ""]), st.data())
def test_damaged_files_load_or_are_refused(tmp_path_factory, text, data):
    path, clean = tmp_path_factory.getbasetemp() / "damaged", text.encode()
    place, cut = data.draw(st.integers(0, len(clean))), data.draw(st.integers(0, 9))
    damage = data.draw(st.binary(max_size=8) | st.text("[]{}\"'=,.\n\\#;-1x“”", max_size=5).map(str.encode))
    path.write_bytes(clean[:place] + damage + clean[place + cut :])
    for read in (read_json, read_equations, lambda path: json.dumps(load(path, {}).source, allow_nan=False)):
        try:
            read(path)
        except InputError as error:
            assert str(error).replace("\n", "").isprintable()
