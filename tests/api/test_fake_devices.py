"""Running and compiling for fake devices, as a user would."""

import json
import sys

import numpy as np
import pytest
from ibm_mock.client import command
from qiskit import QuantumCircuit
from qiskit.quantum_info import Operator
from qiskit_aer import AerSimulator
from qiskit_ibm_runtime.fake_provider import FakeBoston
from support import DESIGN_SYSTEM, ROOT, load_circuit

import qnewton
from qnewton.backends.names import fake_devices, is_device
from qnewton.export.native import phase_left_out, render_native

COHERENT = ROOT / "circuits" / "newton_coherent.toml"
HYBRID = {**DESIGN_SYSTEM, "mode": "hybrid"}
MATRIX = [[2, -1, 0.5], [0.3, 1, 0], [1, 0, -3]]


@pytest.mark.parametrize(("steps", "spared"), [(2, "fake.noisy_counts"), (4, "devices.routing.to_circuit")])
def test_coherent_steps_are_refused_before_anything_runs(steps, spared, monkeypatch):
    monkeypatch.delattr(f"qnewton.backends.{spared}")
    ran = command("run", COHERENT, "--backend", "fake_boston", "--steps", steps)
    assert (ran.exit_code, ran.stdout) == (2, "")
    for text in (
        "hopeless on fake_boston",
        "two-qubit gates",
        "expected fidelity",
        "--mode hybrid",
        "--force",
    ):
        assert text in ran.stderr


def test_force_overrides_the_check():
    arguments = ("run", COHERENT, "--backend=fake_perth", "--steps=1", "--dry-run", "--json")
    assert command(*arguments).exit_code == 2
    assert json.loads(command(*arguments, "--force").stdout)["expected_fidelity"] < 0.01


def test_submit_on_a_fake_device_runs_at_once(tmp_path):
    options = {"backend": "fake_boston", "seed": 1, "tol": 1e-3}
    sent = qnewton.submit(HYBRID, record=tmp_path / "job.json", **options)
    assert sent == qnewton.status(sent) == qnewton.cancel(sent)
    assert (sent["state"], sent["finished"]) == ("done", True)
    result = qnewton.result(sent)
    assert result == {**qnewton.run(HYBRID, **options), "record": sent["record"]}
    assert result.solution == pytest.approx({"x": 0.273318, "y": 0.239987}, abs=2e-3)
    assert result.resources["two_qubit_gates"] > 0 and 0 < result.expected_fidelity < 1


@pytest.mark.parametrize("file_format", ["qasm2", "qpy"])
def test_a_routed_circuit_suits_the_device_and_its_counts_decode(file_format, tmp_path):
    manifest = qnewton.compile_problem(HYBRID, tmp_path, backend="fake_boston", format=file_format)
    target, counts = FakeBoston().target, {}
    for entry in manifest["circuits"]:
        circuit = load_circuit(tmp_path / entry["file"], file_format)
        steps = [(item, [circuit.find_bit(qubit).index for qubit in item.qubits]) for item in circuit.data]
        steps = [(item, qubits) for item, qubits in steps if item.name != "barrier"]
        assert all(target.instruction_supported(item.name, tuple(qubits)) for item, qubits in steps)
        assert [qubits[0] for item, qubits in steps if item.name == "measure"] == entry["measured_qubits"]
        assert circuit.count_ops()["cz"] == entry["resources"]["two_qubit_gates"]
        ran = AerSimulator().run(circuit, shots=20_000, seed_simulator=1)
        counts[entry["name"]] = ran.result().get_counts()
    result = qnewton.decode(tmp_path, counts)
    assert result.solution == pytest.approx({"x": 0.277, "y": 0.255}, abs=0.03)
    assert result.expected_fidelity < 1


@pytest.mark.parametrize("file_format", ["qasm2", "qpy"])
def test_a_routed_stage_follows_its_layout(file_format, tmp_path):
    problem, path = {"kind": "linear", "matrix": MATRIX, "rhs": [1, 1, 1]}, tmp_path / "matrix"
    manifest = qnewton.compile_problem(
        problem, path, stage="matrix", backend="fake_perth", format=file_format
    )
    whole = Operator(load_circuit(path, file_format)).data * np.exp(1j * manifest["global_phase"])
    rows, columns = (
        [sum((index >> bit & 1) << qubit for bit, qubit in enumerate(manifest[key])) for index in range(3)]
        for key in ("system_qubits", "input_qubits")
    )
    assert manifest["scale"] * whole[np.ix_(rows, columns)] == pytest.approx(np.array(MATRIX), abs=1e-9)


@pytest.mark.parametrize("file_format", ["qasm2", "qasm3"])
def test_native_gates_are_written_exactly(file_format, tmp_path):
    circuit = QuantumCircuit(3, global_phase=0.3)
    circuit.sx(0), circuit.rz(1e-11, 1), circuit.ecr(2, 0), circuit.cz(1, 2), circuit.rzz(-0.4, 0, 1)
    text, phase = render_native(circuit, file_format), phase_left_out(circuit, file_format)
    (tmp_path / "native").write_bytes(text)
    loaded = Operator(load_circuit(tmp_path / "native", file_format)).data * np.exp(1j * phase)
    assert loaded == pytest.approx(Operator(circuit).data, abs=1e-13)


@pytest.mark.parametrize(
    ("typed", "meant"), [("fake_bostn", "fake_boston"), ("Aer", "aer"), ("least_busy", "least-busy")]
)
def test_the_nearest_name_is_suggested(typed, meant):
    with pytest.raises(qnewton.InputError, match=f"Did you mean '{meant}'"):
        qnewton.run(HYBRID, backend=typed)


@pytest.mark.parametrize(
    ("module", "option", "extra"),
    [
        ("qiskit_ibm_runtime.fake_provider", "--backend=fake_boston", "ibm"),
        ("distributed", "--scheduler=x", "dask"),
    ],
)
def test_a_missing_extra_is_named(module, option, extra, monkeypatch):
    monkeypatch.setitem(sys.modules, module, None)
    ran = command("run", COHERENT, option)
    assert ran.exit_code == 2 and f'pip install ".[{extra}]"' in ran.stderr


@pytest.mark.parametrize("backend", ["aer", "fake_boston"])
@pytest.mark.parametrize("method", ["density_matrix", "matrix_product_state"])
def test_aers_options_are_passed_through(backend, method, monkeypatch):
    seen, honest = [], AerSimulator.run

    def spy(self, *arguments, **options):
        seen.append((self.options.method, self.options.max_parallel_threads))
        return honest(self, *arguments, **options)

    monkeypatch.setattr(AerSimulator, "run", spy)
    options = {"aer_method": method, "aer_threads": 2, "shots": 500, "seed": 1, "max_iterations": 1}
    assert qnewton.solve("x^2 = 2", {"x": 1}, backend=backend, **options).solution["x"] == pytest.approx(
        1.5, abs=0.15
    )
    assert seen[-1] == (method, 2)


def test_a_gpu_that_aer_lacks_is_refused():
    if "GPU" in AerSimulator().available_devices():
        pytest.skip("this build of Aer has a GPU")
    with pytest.raises(qnewton.InputError, match="qiskit-aer-gpu"):
        qnewton.run(HYBRID, aer_device="GPU")


def test_the_quick_check_of_names_accepts_every_fake_device():
    assert [name for name in fake_devices() if not is_device(name)] == []
