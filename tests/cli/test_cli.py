import json
import subprocess
import sys

import pytest
from commands import qnewton
from support import ROOT, SHARED_DATA

COHERENT = str(ROOT / "circuits" / "newton_coherent.toml")
COMMON_KEYS = {"kind", "backend", "shots", "seed", "resources", "classical"}


def test_run_prints_json_with_the_documented_keys():
    ran = qnewton("run", COHERENT, "--json", "--seed", 3, "--shots", "1e7")
    result = json.loads(ran.stdout)
    assert ran.exit_code == 0
    assert result.keys() >= COMMON_KEYS | {"solution", "residual", "converged", "history"}
    assert result["solution"] == pytest.approx({"x": 0.273318, "y": 0.239987}, abs=5e-3)
    assert (result["seed"], result["shots"]) == (3, 10**7)
    assert result["resources"].keys() == {"qubits", "cx", "rotations", "depth"}


@pytest.mark.parametrize(
    "name", ["mickey", "noon3", "rediff3", "lorentz", "chandra4", "eco5", "katsura5", "boon"]
)
def test_phc_systems(name):
    if not (SHARED_DATA / "phc").is_dir():
        pytest.skip("the PHCpack demo systems are not beside this checkout")
    [case] = [
        each for each in json.loads((SHARED_DATA / "phc/starts.json").read_text()) if each["name"] == name
    ]
    starts = [f"--start={unknown}={value}" for unknown, value in zip(case["variables"], case["start"])]
    result = json.loads(
        qnewton("solve", "--file", SHARED_DATA / "phc" / name, *starts, "--seed=1", "--json").stdout
    )
    assert result["residual"] <= 1e-10
    assert list(result["solution"].values()) == pytest.approx(case["root"], abs=1e-8)


@pytest.mark.parametrize(
    ("arguments", "code", "text"),
    [
        (["roots", "-x^2 - 1", "--domain", "x=-pi:pi"], 0, "no_root"),
        (["roots", "x^2", "--domain", "x=-1:1"], 3, "inconclusive"),
        (["solve", "-x^2 + 4", "--start", "x=-1"], 0, "Converged"),
        (["solve", "x^2 = 1", "--start", "x=0"], 0, "Converged"),
        (["solve", "x^2 = -1", "--start", "x=0"], 3, "Not converged"),
        (["solve", "x^2 = 1", "--start", "x=0", "--mode", "coherent"], 3, "singular"),
        (["solve", "x*exp(-x^2) = 1", "--start", "x=2"], 3, "Not converged"),
        (["run", COHERENT, "--steps", "1"], 3, "more steps"),
    ],
)
def test_answers_and_non_answers(arguments, code, text):
    ran = qnewton(*arguments, "--seed", 1)
    assert ran.exit_code == code
    assert text in ran.stdout


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        (["roots", "log(x)", "--domain", "x=-2:-1"], "undefined"),
        (["roots", "x +* 1", "--domain", "x=-1:1"], "column 4"),
        (["roots", "x", "--domain", "x=1"], "x=-1:1"),
        (["roots", "x", "--domain", "x=0:nan"], "finite"),
        (["roots", "x", "+", "1", "--domain", "x=0:1"], "quotes"),
        (["roots", "x", "--domain", "x=0:1", "--shotz", "5"], "No such option"),
        (["roots", "x", "--domain", "x=0:1", "--grid-qubits", "40"], "too large to simulate"),
        (["solve", "sqrt(x) = 2", "--start", "x=-1"], "undefined"),
        (["solve", "--start", "x=1"], "--file"),
        (["solve", "x", "--start", "x=1", "--start", "x=2"], "twice"),
        (["run", COHERENT, "--steps", "3", "--max-seconds", "1e-3"], "too large to simulate"),
        (["run", COHERENT, "--backend", "abacus"], "unknown backend"),
        (["run", "absent.toml"], "cannot read"),
        (["compile", COHERENT, "-o", "out/x.qasm", "--stage", "grid"], "residual, jacobian, iterate"),
        (["compile", COHERENT, "-o", "out/x.qpy", "--steps", "2", "--construction", "paper"], "QASM"),
        (["roots", "x"], "--domain x=-1:1 or --points"),
        (["run", COHERENT, "--mode", "coherant"], "Did you mean 'coherent'"),
        (["run", COHERENT, "--shots", "many"], "no whole number"),
        (["run", COHERENT, "--matrix", "a.csv"], "no key 'matrix'"),
        (["run", COHERENT, COHERENT, "--plot", "a.png"], "one problem"),
        (["run", COHERENT, "--dry-run", "--plot", "a.png"], "dry run"),
        (["draw", COHERENT, "--gates", "qvst"], "Did you mean 'qsvt'"),
        (["examples", "springs", "root_cubic"], "Did you mean 'roots_cubic'"),
        (["decode", ".", "counts.json"], "cannot read"),
    ],
)
def test_bad_input(arguments, text, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ran = qnewton(*arguments)
    assert (ran.exit_code, ran.stdout) == (2, "")
    assert text in ran.stderr
    assert not list(tmp_path.iterdir())


def test_estimate_prints_what_its_json_holds():
    costs = json.loads(qnewton("estimate", COHERENT, "--json").stdout)
    assert f"{costs['qubits']} qubits, {costs['cx']:,} CX" in qnewton("estimate", COHERENT).stdout


def test_a_backend_failure(monkeypatch):
    def fail(*arguments, **options):
        raise MemoryError("no room")

    monkeypatch.setattr("qiskit_aer.AerSimulator.run", fail)
    ran = qnewton("run", COHERENT)
    assert (ran.exit_code, ran.stderr) == (4, "Error: Aer failed: no room\n")


def test_one_failure_keeps_the_other_results():
    ran = qnewton("run", "absent.toml", ROOT / "circuits/linear.toml", "--json")
    failed, solved = json.loads(ran.stdout)
    assert ran.exit_code == 2
    assert "cannot read" in failed["error"]
    assert solved["solution"] == pytest.approx([1, -2, 3])


def test_the_command_starts_without_numpy_or_qiskit():
    code = "import sys, qnewton.cli.main; print(sorted({'numpy', 'qiskit'} & sys.modules.keys()))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[]\n"


def test_bad_input_is_refused_before_qiskit_is_loaded(tmp_path):
    cases = [
        ["roots", "x +", "--domain=x=0:1"],
        ["roots", "1/x", "--domain=x=-1:2", "--construction=paper"],
        ["roots", "x", "--domain=x=0:1", "--grid-qubits=50"],
        ["solve", "x = y", "--start=x=1", "--plot=a.png"],
        ["run", COHERENT, "--backend=abacus"],
        ["run", COHERENT, "--backend=fake_bostn"],
        ["run", COHERENT, "--plot=a.doc"],
        ["run", COHERENT, "--max-seconds=-1"],
        ["compile", "absent.toml", "-o", "a.qasm"],
        ["estimate", COHERENT, "--steps=99"],
        ["draw", COHERENT, "--grid=uniform"],
        ["submit", "absent.toml", "--backend=aer"],
    ]
    code = (
        "import sys; from qnewton.cli.main import main\n"
        f"print({{main(each, standalone_mode=False) for each in {cases}}}, 'qiskit' in sys.modules)"
    )
    ran = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, cwd=tmp_path)
    assert ran.stdout == "{2} False\n"


def test_options_override_the_contents_of_a_file(tmp_path, monkeypatch):
    def run(name, *options):
        ran = qnewton("run", ROOT / "circuits" / f"{name}.toml", "--seed=1", "--json", *options)
        return json.loads(ran.stdout)

    monkeypatch.chdir(tmp_path)
    for name, text in {"a.csv": "2,1\n0,4\n", "b.csv": "4\n8\n", "x.csv": "0.1\n0.2\n0.4\n"}.items():
        (tmp_path / name).write_text(text)
    assert run("linear", "--matrix=a.csv", "--rhs=b.csv")["solution"] == pytest.approx([1, 2])
    assert run("roots_cubic", "--function=2 + x²")["verdict"] == "no_root"
    assert run("roots_cubic", "--points=x.csv")["verdict"] == "no_root"
    assert qnewton("roots", "x - 0.3", "--points=x.csv").stdout.startswith("f changes sign between x = 0.1 ")
    poisson = run("poisson", "--source=-2", "--grid-qubits=1")
    assert poisson["understood"] == {"source": "-2"} and poisson["solution"] == pytest.approx([0.25, 0.25])
    moved = run("dynamics", "--masses=1e9", "--velocity=3", "--time=0.5", "--time-steps=2", "--order=2")
    assert moved["trajectory"][-1] == pytest.approx([2, 1.5], abs=1e-6)
    (tmp_path / "p.toml").write_text('kind = "roots"\nfunction = "x"\nisolate = true\ndomain.x = [-1, 2]')
    found = [json.loads(qnewton("run", "p.toml", "--json", *more).stdout) for more in ([], ["--no-isolate"])]
    assert ["roots" in each for each in found] == [True, False]
