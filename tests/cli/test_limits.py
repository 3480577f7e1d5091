"""Oversized and hostile input, through the command: a refusal that names the limit, and little memory."""

import io
import json
import tracemalloc

import pytest
from click.testing import CliRunner
from numpy.lib import format as npy
from support import DESIGN_SYSTEM

from qnewton.cli.main import main
from qnewton.problems import limits


def roots(function, domain="x=-1:1", *more):
    return ["roots", function, "--domain", domain, *more], {}


def problem(name, text):
    return ["run", name], {name: text}


def matrix(name, content):
    return ["run", "p.toml"], {"p.toml": f'kind = "linear"\nmatrix = "{name}"', name: content}


def system(equations, unknowns=("x",)):
    keys = {"kind": "system", "equations": equations, "start": dict.fromkeys(unknowns, 1)}
    return problem("p.json", json.dumps(keys))


def npy_header(shape):
    npy.write_array_header_1_0(
        buffer := io.BytesIO(), {"descr": "<f8", "fortran_order": False, "shape": shape}
    )
    return buffer.getvalue()


def nested(depth, inner=""):
    return "[" * depth + inner + "]" * depth


BANNER = "%%MatrixMarket matrix {} real general\n"
CASES = {
    "tower": (roots("x^9^9^9"), "limit is 1.8e308. Rescale"),
    "exponent": (roots("sin(x^9^9)"), "limit of 10,000. Take logarithms"),
    "degree": (roots("(x^999)^999"), "limit of 10,000. Take logarithms"),
    "brackets": (roots("(" * 5000 + "x" + ")" * 5000), "limit of 64. Write it flatter"),
    "calls": (roots("sin(" * 5000 + "x" + ")" * 5000), "limit of 64"),
    "powers": (roots("x^" * 5000 + "x"), "limit of 64"),
    "bars": (roots("|" * 5000 + "x" + "|" * 5000), "limit of 64"),
    "sum": (roots("x+" * 20_000 + "x"), "limit of 10,000 terms"),
    "minus signs": (system(["-" * 300_000 + "x"]), "limit of 200,000 characters"),
    "divisions": (roots("x" + "/2" * 5000), "limit of 200 factors"),
    "name": (roots("x" * 5000), "limit of 64 letters"),
    "NaN bound": (roots("x", "x=nan:1"), "finite"),
    "NaN bound in TOML": (problem("p.toml", 'kind="roots"\nfunction="x"\ndomain={x=[nan,1]}'), "finite"),
    "grid qubits": (roots("x", "x=-1:1", "--grid-qubits", "50"), "qubits"),
    "grid qubits to isolate": (roots("x", "x=-1:1", "--grid-qubits", "50", "--isolate"), "limit of 26"),
    "a dry run": (
        roots("x", "x=-1:1", "--grid-qubits", "25", "--dry-run", "--max-seconds=1"),
        "too large to simulate",
    ),
    "equations": (system(["x"] * 5000), "limit of 1,024 equations"),
    "unknowns": (system(["x0"], [f"x{i}" for i in range(5000)]), "limit of 1,024 equations or unknowns"),
    "all equations": (system(["x+" * 9000 + "x"] * 100), "limit of 1,000,000 characters"),
    "TOML lists": (problem("p.toml", f"kind = {nested(5000)}"), "limit of 16"),
    "TOML tables": (problem("p.toml", "a = " + "{a = " * 5000), "limit of 16"),
    "TOML dotted keys": (problem("p.toml", '"a".' * 100_000 + "a = 1"), "limit of 16"),
    "JSON lists": (problem("p.json", nested(50_000)), "limit of 16"),
    "JSON lists that parse": (system(json.loads(nested(100))), "limit of 16"),
    "TOML size": (problem("p.toml", "#" * (limits.MAX_TYPED_BYTES + 1)), "limit of 1 MiB"),
    "mtx shape": (matrix("m.mtx", BANNER.format("coordinate") + "9999999 9999999 1\n1 1 1"), "1,048,576"),
    "mtx entries": (matrix("m.mtx", BANNER.format("coordinate") + "9 9 99999999999\n"), "limit of 2,097,152"),
    "mtx array": (matrix("m.mtx", BANNER.format("array") + "4000 4000\n1"), "limit of 2,097,152"),
    "npy shape": (matrix("m.npy", npy_header((10**6, 10**6))), "4,096 x 4,096"),
    "npy cut short": (matrix("m.npy", npy_header((4000, 4000))), "does not hold"),
    "csv cells": (matrix("m.csv", ("0," * 1499 + "0\n") * 1500), "limit of 2,097,152"),
    "csv rows": (matrix("m.csv", "1\n" * 1_100_000), "1,048,576 on one side"),
    "unrolled gates": (
        (
            [
                "compile",
                "p.json",
                "--stage",
                "iterate",
                "--steps",
                "2",
                "--construction=paper",
                "-o",
                "o.qpy",
            ],
            {"p.json": json.dumps(DESIGN_SYSTEM)},
        ),
        "limit of 20,000,000",
    ),
    "sparse shape": (
        problem("p.toml", 'kind = "linear"\nmatrix = {shape = [9999999, 9999999], entries = []}'),
        "1,048,576 on one side",
    ),
}


@pytest.fixture
def command(tmp_path, monkeypatch):
    def invoke(arguments, files):
        for name, content in files.items():
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return CliRunner().invoke(main, arguments, catch_exceptions=False, color=True)

    monkeypatch.chdir(tmp_path)
    invoke(*roots("x +"))  # so that imports are not counted as memory
    return invoke


@pytest.mark.parametrize("name", CASES)
def test_refusals_name_the_limit_before_any_large_allocation(command, name):
    case, message = CASES[name]
    tracemalloc.start()
    try:
        result, peak = command(*case), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in " ".join(result.stderr.split())
    assert peak < 64 * 2**20


ESCAPE = "\x1b]0;title\x07\x9b2J\u202e"


@pytest.mark.parametrize(
    "case",
    [
        roots(f"x + {ESCAPE}"),
        roots("x", f"{ESCAPE}=0:1"),
        (["run", f"{ESCAPE}.toml"], {}),
        problem("p.json", json.dumps({"kind": "roots", ESCAPE: 1})),
        problem("p.toml", f"kind = {ESCAPE}"),
        system(["x"], ['x"; gate evil a { } //']),
        matrix("m.csv", f"1,2\n3,{ESCAPE}"),
    ],
)
def test_input_stays_inert_in_the_terminal(command, case):
    result = command(*case)
    assert result.exit_code == 2
    assert result.output.replace("\n", "").isprintable()


def test_names_never_reach_qasm(command, tmp_path):
    for name, output in (("x", "plain.qasm"), ("qreg", "keyword.qasm"), ("\u03bb", "greek.qasm")):
        keys = {"kind": "roots", "function": f"{name}^2 - 0.5", "domain": {name: [0, 1]}}
        assert command(["compile", "p.json", "-o", output], {"p.json": json.dumps(keys)}).exit_code == 0
    assert len({path.read_bytes() for path in tmp_path.glob("*.qasm")}) == 1
