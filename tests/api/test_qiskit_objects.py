"""Qiskit in and Qiskit out: the user's own backends and samplers, and circuits with no files."""

import pickle

import numpy as np
import pytest
from qiskit import QuantumCircuit
from qiskit.primitives import BackendSamplerV2, BitArray, StatevectorEstimator, StatevectorSampler
from qiskit.providers.basic_provider import BasicSimulator
from qiskit.providers.fake_provider import GenericBackendV2
from qiskit.quantum_info import Operator, SparsePauliOp, Statevector
from qiskit.transpiler import generate_preset_pass_manager
from qiskit_aer import AerSimulator
from qiskit_aer.noise import NoiseModel, ReadoutError, amplitude_damping_error, depolarizing_error
from qiskit_aer.primitives import SamplerV2
from support import DESIGN_SYSTEM, block

import qnewton
from qnewton import encodings as enc
from qnewton.backends.provided.runner import Runner

HYBRID = {**DESIGN_SYSTEM, "mode": "hybrid"}
ROOT = {"x": 0.273228, "y": 0.239996}
QUESTION = {"kind": "roots", "function": "x^2 - 0.3", "domain": {"x": [-1, 1]}, "grid_qubits": 3}
LINE = [[qubit, qubit + 1] for qubit in range(4)]


def noise(strength=0.003):
    model = NoiseModel()
    model.add_all_qubit_quantum_error(depolarizing_error(strength, 2), ["cx"])
    model.add_all_qubit_readout_error(ReadoutError([[0.99, 0.01], [0.02, 0.98]]))
    return model


def device():
    return GenericBackendV2(5, coupling_map=[*LINE, *(pair[::-1] for pair in LINE)], seed=3)


class Wrapped:
    """A sampler of which nothing is known. It notes what it is asked to run."""

    def __init__(self, inner, change=lambda circuit: circuit):
        self.inner, self.change, self.ran = inner, change, []

    def run(self, pubs, *, shots):
        self.ran += [(circuit.count_ops().get("cx", 0), shots) for circuit in pubs]
        return self.inner.run([self.change(circuit) for circuit in pubs], shots=shots)


BACKENDS = {
    "aer": AerSimulator,
    "aer with noise": lambda: AerSimulator(noise_model=noise()),
    "statevector": StatevectorSampler,
    "basic": BasicSimulator,
    "aer sampler with noise": lambda: SamplerV2(options={"backend_options": {"noise_model": noise()}}),
    "device": device,
    "device sampler": lambda: BackendSamplerV2(backend=device()),
}


@pytest.mark.parametrize("name", BACKENDS)
def test_a_hybrid_solve_converges(name):
    result = qnewton.run(HYBRID, backend=BACKENDS[name](), tol=1e-4, seed=1, shots=1000)
    assert result.converged and result.solution == pytest.approx(ROOT, abs=3e-4)
    assert ("qpu_seconds" in result) == ("device" in name) and "sampling" not in result
    assert (result.get("expected_fidelity", 1) < 1) == ("device" in name or "noise" in name)


def test_the_price_is_that_of_what_the_sampler_ran():
    sampler = Wrapped(StatevectorSampler(seed=np.random.default_rng(1)))
    result = qnewton.run(HYBRID, backend=sampler, tol=1e-3, shots=500)
    assert result.converged and result.expected_fidelity == 1
    assert (result.circuits, result.total_shots) == (len(sampler.ran), sum(shots for _, shots in sampler.ran))
    assert result.total_cx == sum(cx * shots for cx, shots in sampler.ran)


def test_a_sampler_that_ignores_the_gates_gives_no_answer():
    def random_bits(circuit):
        blank = circuit.copy_empty_like()
        blank.h(range(circuit.num_clbits))
        blank.measure(range(circuit.num_clbits), range(circuit.num_clbits))
        return blank

    sampler = Wrapped(StatevectorSampler(seed=np.random.default_rng(1)), random_bits)
    result = qnewton.run(HYBRID, backend=sampler, shots=500, max_iterations=8, seed=1)
    assert not result.answered and result.expected_fidelity < 0.05


@pytest.mark.parametrize("kind", ["depolarising", "damping"])
def test_noise_that_the_backend_does_not_state_widens_the_interval(kind):
    model, damping = NoiseModel(), amplitude_damping_error(0.03)
    error = depolarizing_error(0.05, 2) if kind == "depolarising" else damping.tensor(damping)
    model.add_all_qubit_quantum_error(error, ["cx"])
    vector = enc.state([0.5, 0.1, -0.7, 0.5])
    found = qnewton.estimate_overlap(
        vector, vector, shots=4000, backend=AerSimulator(noise_model=model), seed=1
    )
    assert found.value < 0.95 and found.low < 1 <= found.high + 1e-9


@pytest.mark.parametrize(
    "make",
    [lambda: StatevectorSampler(seed=7), lambda: SamplerV2(seed=7), lambda: AerSimulator(seed_simulator=7)],
)
def test_a_seeded_simulator_repeats_runs_but_not_the_shots_within_one(make):
    coins = QuantumCircuit(4)
    coins.h(range(4))
    coins.measure_all()

    def draws(runner):
        found = [*runner.counts([coins, coins], [200, 200]), *runner.counts([coins], [200])]
        return [
            str(sorted((each if isinstance(each, dict) else each.data.meas.get_counts()).items()))
            for each in found
        ]

    given = make()
    first = draws(Runner(given, 1))
    assert len(set(first)) == 3 and first == draws(Runner(given, 2))


def test_a_pass_manager_replaces_the_routing():
    backend = device()
    passes = generate_preset_pass_manager(1, backend, initial_layout=[4, 3])
    problem = {"kind": "system", "equations": ["x^2 = 2"], "start": {"x": 1}, "shots": 1000}
    assert qnewton.run(problem, backend=backend, pass_manager=passes, tol=1e-3, seed=1).converged
    built = qnewton.build(problem, backend=backend, pass_manager=passes)
    assert sorted(built.manifest["measured_qubits"]) == [3, 4]
    result = built.decode(backend.run(built.circuits, shots=4000, seed_simulator=1).result())
    assert result.solution["x"] == pytest.approx(1.5, abs=0.1)
    with pytest.raises(qnewton.InputError, match="Make pass_manager for this backend"):
        qnewton.run(
            problem, backend=backend, pass_manager=generate_preset_pass_manager(0, basis_gates=["u", "cz"])
        )


@pytest.mark.parametrize(
    ("options", "text"),
    [
        ({"backend": AerSimulator}, "not the class AerSimulator"),
        ({"backend": StatevectorEstimator()}, "V2 sampler, not a StatevectorEstimator"),
        ({"backend": None}, "not a NoneType"),
        ({"backend": StatevectorSampler(), "pass_manager": 2}, "must be a Qiskit pass manager"),
        ({"pass_manager": generate_preset_pass_manager(0)}, "not the name 'aer'"),
        ({"backend": StatevectorSampler(), "shots": 10**9}, "raise max_job_shots"),
        ({"backend": StatevectorSampler(), "grid_qubits": 30}, "too large to simulate"),
        ({"backend": StatevectorSampler(), "grid_qubits": 22, "max_seconds": 1}, "over max_seconds = 1"),
        ({"backend": AerSimulator(noise_model=noise()), "grid_qubits": 16}, "over max_seconds = 600"),
        ({"backend": GenericBackendV2(2)}, "has 2"),
    ],
)
def test_refusals(options, text):
    with pytest.raises(qnewton.InputError, match=text):
        qnewton.run(QUESTION, **options)


@pytest.mark.parametrize("strength", [0.003, 0.03])
def test_unstated_noise_hides_no_root(strength):
    backend = AerSimulator(noise_model=noise(strength), method="density_matrix")
    for function in ("x^2 - 0.03", "0.03 - x^2"):
        result = qnewton.roots(function, {"x": (-1, 1)}, backend=backend, seed=2)
        assert result.verdict == "root" or (result.verdict == "inconclusive" and strength > 0.01)
    assert "expected fidelity" in str(result)


def test_a_sampler_that_fails_is_a_backend_error():
    with pytest.raises(qnewton.BackendError, match="could not run circuits on Wrapped: division by zero"):
        qnewton.run(QUESTION, backend=Wrapped(StatevectorSampler(), lambda _: 1 / 0))


def test_build_run_and_decode_in_every_form(tmp_path):
    built = qnewton.build(QUESTION, shots=2000)
    ran = StatevectorSampler(seed=1).run(built.pubs).result()
    result, bits, name = built.decode(ran), ran[0].data.c, built.manifest["name"]
    assert (result.verdict, result.total_shots, result.total_rounds) == ("root", 2000, 1)
    assert result.total_cx == 2000 * built.circuits[0].count_ops()["cx"]
    assert built.manifest == qnewton.compile_problem(QUESTION, tmp_path, shots=2000)
    for counts in (
        ran[0],
        ran[0].data,
        bits,
        [bits],
        {name: bits},
        {name: ran},
        bits.get_counts(),
        list(ran),
    ):
        assert built.decode(counts) == qnewton.decode(tmp_path, counts) == result
    with pytest.raises(qnewton.InputError, match="is not one of its results"):
        built.decode(BitArray.from_samples(["01"]))
    with pytest.raises(qnewton.InputError, match="one register of bits, not c, meas"):
        built.decode(
            StatevectorSampler().run([built.circuits[0].measure_all(inplace=False)], shots=9).result()
        )


@pytest.mark.parametrize("backend", ["aer", "fake_perth", device()], ids=["aer", "fake", "object"])
def test_a_build_can_be_pickled_and_decode_later(backend):
    built = qnewton.build(QUESTION, backend=backend, shots=2000)
    counts = SamplerV2(seed=1).run(built.pubs).result()
    later = pickle.loads(pickle.dumps(built))
    assert later.decode(counts) == built.decode(counts) and later.circuits == built.circuits


def test_a_build_warns_of_more_shots_than_a_sampler_can_hold(caplog):
    assert qnewton.build(QUESTION, shots=10**4).pubs and not caplog.text
    assert qnewton.build(QUESTION, shots=10**9).pubs and "1,000,000,000 shots" in caplog.text


@pytest.mark.parametrize(
    ("problem", "stage", "expected"),
    [
        ({"kind": "linear", "matrix": [[4, 100], [-1, 300]]}, "matrix", [[4, 100], [-1, 300]]),
        ({"kind": "linear", "matrix": [[4, 100], [-1, 300]], "rhs": [2, -7]}, "solution", [[1], [-0.02]]),
        (DESIGN_SYSTEM, "iterate", [[0.277], [0.255]]),
    ],
)
def test_a_stage_has_its_encoding_in_the_problems_units(problem, stage, expected):
    built = qnewton.build(problem, stage)
    assert np.linalg.norm(block(built.encoding) - expected, 2) <= built.encoding.error + 1e-9 < 0.02
    assert built.shots == [0] and not built.circuits[0].num_clbits
    with pytest.raises(qnewton.InputError, match="Build without stage"):
        built.decode({})


def test_estimators_take_qiskit_objects_and_can_be_pickled():
    state = QuantumCircuit(2, global_phase=0.4)
    state.ry(0.8, 0), state.cx(0, 1), state.rx(0.5, 1)
    turn = QuantumCircuit(2)
    turn.rz(0.9, 0), turn.h(1)
    for operator in (SparsePauliOp(["ZI", "XY", "IZ"], [1, 0.7, -0.4]), turn, Operator(turn)):
        true = Statevector(state).expectation_value(Operator(operator)).real
        found = qnewton.estimate_expectation(operator, state, 0.06, backend=AerSimulator(), seed=1)
        assert found.low < true < found.high and found.converged
    found = qnewton.estimate_overlap(state, Statevector([1, 0, 0, 0]), 0.03, imaginary=True, seed=1)
    assert found.low < -Statevector(state).data[0].imag < found.high
    again = pickle.loads(pickle.dumps(found))
    assert again == found and again.circuits == found.circuits
    assert found.total_cx == sum(
        each.count_ops()["cx"] * shots for each, shots in zip(found.circuits, found.shots)
    )
