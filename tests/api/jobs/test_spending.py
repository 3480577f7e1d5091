"""A run's QPU time is capped, and the service's limits and modes are kept to."""

import json
import math
import signal
import time
from email.utils import formatdate
from pathlib import Path

import pytest
from ibm_mock.client import command
from ibm_mock.device import read_program
from qiskit.transpiler import generate_preset_pass_manager
from qiskit_ibm_runtime import QiskitRuntimeService, Sampler
from qiskit_ibm_runtime.fake_provider import FakePerth

import qnewton
from qnewton import encodings as enc
from qnewton.backends.ibm.splitting import levelled

RECORD = Path("job.json")
ON_PERTH = {"backend": "ibm_perth", "record": RECORD}
ONE_ROUND = {**ON_PERTH, "max_iterations": 1}


def modes(ibm):
    return [session["mode"] for session in ibm.sessions.values()]


def all_closed(ibm):
    return ibm.sessions and not any(session["accepting_jobs"] for session in ibm.sessions.values())


@pytest.fixture
def naps(monkeypatch):
    """A clock that moves on at once when it is slept on."""
    slept, monotonic = [], time.monotonic
    monkeypatch.setattr(time, "sleep", slept.append)
    monkeypatch.setattr(time, "monotonic", lambda: monotonic() + sum(slept))
    return slept


def test_a_run_stops_at_its_cap_and_goes_on_under_a_higher_one(ibm):
    """A round takes just over half a second."""
    ran = command("run", "square.json", "--backend=ibm_perth", "--record", RECORD, "--max-total-seconds", 0.8)
    assert ran.exit_code == 2 and f"qnewton result {RECORD} --max-total-seconds" in ran.stderr
    assert len(ibm.jobs) == 1 and qnewton.status(RECORD)["state"] == "unsent"
    assert command("result", RECORD).exit_code == 2 and len(ibm.jobs) == 1
    result = json.loads(command("result", RECORD, "--max-total-seconds", 60, "--json").stdout)
    assert result["converged"] and len(ibm.jobs) == result["circuits"] > 1


def test_the_cap_counts_what_ibm_charges_and_limits_each_job(ibm):
    ibm.job_seconds = 9
    with pytest.raises(qnewton.LimitError, match=r"has used 18\.0 s"):
        qnewton.run("square.json", tol=1e-14, max_total_seconds=25, **ON_PERTH)
    assert [job["cost"] for job in ibm.jobs.values()] == [21, 16]


def test_the_jobs_of_a_round_share_what_is_left_of_the_cap(ibm):
    qnewton.submit("square.json", shots=40_000, max_job_shots=10_000, max_total_seconds=20, **ON_PERTH)
    limits = [job["cost"] for job in ibm.jobs.values()]
    assert len(limits) == 4 and sum(limits) <= 20 and min(limits) > 10_000 * 250e-6


def test_circuits_with_nearly_equal_shots_share_a_job(ibm):
    assert levelled([9000, 12_000, 50_000, 11_000, 9000], 250e-6) == [12_000, 12_000, 50_000, 12_000, 12_000]
    assert levelled([12_000, *[9000] * 3], 250e-6) == [12_000, *[9000] * 3]
    points = {"kind": "roots", "function": "x^2 - 0.3", "points": [-0.6, -0.35, -0.1, 0.2, 0.6, 0.75, 0.9]}
    asked = qnewton.run(points, backend="fake_boston", dry_run=True)
    result = qnewton.run(points, backend="ibm_boston")
    assert result.verdict == "root" and len(ibm.jobs) == 1 < result.circuits
    assert asked.total_shots < result.total_shots == result.circuits * asked.shots


def test_the_instances_usage_is_checked_before_sending(ibm):
    ibm.usage_limit, ibm.job_seconds = 10, 9
    with pytest.raises(qnewton.BackendError, match="has 1 s of its usage limit left"):
        qnewton.run("square.json", **ON_PERTH)
    assert ibm.posts == [200]
    ibm.usage_limit = 600
    assert qnewton.result(RECORD).converged


def test_status_409_is_final(ibm):
    ibm.on_post = [lambda _: (409, {"errors": [{"message": "Usage exceeded"}]})] * 3
    with pytest.raises(qnewton.BackendError, match=r"usage limit is exceeded\. To go on"):
        qnewton.run("square.json", **ON_PERTH)
    assert ibm.posts == [409]


def test_the_rate_limit_is_waited_out(ibm, naps):
    ibm.rate_limit = (5, 60)
    result = qnewton.run("square.json", max_job_shots=300, **ONE_ROUND)
    assert ibm.posts == [200] * 5 + [429] + [200] * 2
    assert result.total_shots == 2000 and 20 < max(naps) <= 60


@pytest.mark.parametrize(
    ("status", "header", "wait"), [(429, None, 12), (429, "date", 100), (503, "40", 40), (429, "soon", 12)]
)
def test_retry_after_in_each_form(ibm, naps, status, header, wait):
    header = formatdate(time.time() + 100, usegmt=True) if header == "date" else header
    ibm.on_post = [lambda _: (status, {}, {"Retry-After": header} if header else {})] * 4
    qnewton.submit("square.json", **ON_PERTH)
    assert ibm.posts == [status] * 4 + [200]
    assert len(naps) == 4 and 0.6 * wait < naps[0] <= wait


def test_the_rate_limit_is_not_waited_out_past_the_timeout_or_for_ever(ibm, naps):
    ibm.on_post = [lambda _: (429, {}, {"Retry-After": "400"})] * 9
    with pytest.raises(qnewton.BackendError, match="wait of 400 s"):
        qnewton.run("square.json", timeout=100, **ON_PERTH)
    assert not naps
    with pytest.raises(qnewton.BackendError, match="To go on"):
        qnewton.result(RECORD)
    assert naps == [400, 400]


def test_rounds_share_one_session_where_the_plan_has_them(ibm):
    ibm.plan = "premium"
    result = qnewton.run("square.json", max_total_seconds=90, **ON_PERTH)
    assert [job["session_id"] for job in ibm.jobs.values()] == ["session1"] * result.total_rounds
    assert modes(ibm) == ["dedicated"] and ibm.sessions["session1"]["max_ttl"] == 90 and all_closed(ibm)


@pytest.mark.parametrize(
    ("plan", "options", "expected"),
    [
        ("open", {}, []),
        ("open", {"max_job_shots": 1000}, ["batch"]),
        ("restricted", {"max_job_shots": 1000}, ["batch"]),  # which shows only when a session is asked for
        ("premium", {"execution": "job", "max_job_shots": 1000}, []),
        ("premium", {"execution": "batch"}, ["batch"]),
    ],
)
def test_execution(ibm, plan, options, expected):
    ibm.plan = plan
    qnewton.run("square.json", **ONE_ROUND, **options)
    assert modes(ibm) == expected and (all_closed(ibm) or not expected)
    assert {job.get("session_id") for job in ibm.jobs.values()} == {"session1" if expected else None}


def test_submit_holds_no_session_that_nobody_waits_in(ibm):
    ibm.plan = "premium"
    qnewton.submit("square.json", **ON_PERTH)
    assert not ibm.sessions


def test_a_session_that_was_asked_for_and_refused_sends_nothing(ibm):
    with pytest.raises(qnewton.BackendError, match="use execution = auto"):
        qnewton.run("square.json", execution="session", **ONE_ROUND)
    assert not ibm.jobs and qnewton.result(RECORD, execution="auto").total_rounds == 1


@pytest.mark.parametrize("mishap", ["a timeout", "a failed job", "a refusal", "an interrupt", "SIGTERM"])
def test_a_session_is_closed_whatever_happens(ibm, mishap, monkeypatch):
    def interrupt(_):
        if mishap == "SIGTERM":
            signal.getsignal(signal.SIGTERM)(signal.SIGTERM, None)
        raise KeyboardInterrupt

    ibm.plan, ibm.new_state = "premium", "Failed" if mishap == "a failed job" else "Queued"
    ibm.on_post = [lambda _: (403, {})] * (mishap == "a refusal")
    monkeypatch.setattr(time, "sleep", interrupt)
    with pytest.raises(
        {"an interrupt": KeyboardInterrupt, "SIGTERM": SystemExit}.get(mishap, qnewton.BackendError)
    ):
        qnewton.run("square.json", timeout=0 if mishap == "a timeout" else None, **ON_PERTH)
    assert all_closed(ibm)


@pytest.mark.parametrize("verb", [qnewton.status, qnewton.cancel, qnewton.result])
def test_a_session_that_a_kill_left_open_is_closed_by_the_next_command(ibm, verb, monkeypatch):
    ibm.plan = "premium"
    with monkeypatch.context() as killed:
        killed.setattr("qnewton.backends.ibm.device.IBMDevice.close", lambda *_: None)
        qnewton.submit("square.json", execution="session", **ON_PERTH)
    assert not all_closed(ibm)
    verb(RECORD)
    assert modes(ibm) == ["dedicated"] and all_closed(ibm)


def test_a_session_that_ibm_has_forgotten_does_not_block_the_run(ibm, monkeypatch):
    ibm.plan = "premium"
    with monkeypatch.context() as killed:
        killed.setattr("qnewton.backends.ibm.device.IBMDevice.close", lambda *_: None)
        qnewton.submit("square.json", execution="session", **ON_PERTH)
    ibm.sessions.clear()
    assert qnewton.result(RECORD, execution="job").converged
    assert [session["is_closed"] for session in json.loads(RECORD.read_text())["sessions"]] == [True]


def test_a_session_is_charged_by_the_clock_and_one_that_ibm_closed_is_replaced(ibm):
    def accept_and_close(body):
        reply = ibm.accept(body)
        ibm.sessions["session1"]["accepting_jobs"] = False
        return reply

    ibm.plan, ibm.session_seconds, ibm.on_post = "premium", 30, [accept_and_close]
    with pytest.raises(qnewton.LimitError, match=r"has used 60\.0 s"):
        qnewton.run("square.json", tol=1e-14, max_total_seconds=60, **ON_PERTH)
    assert [session["max_ttl"] for session in ibm.sessions.values()] == [60, 30] and all_closed(ibm)


def test_the_fidelity_counts_the_gates_that_twirling_adds(ibm):
    problem = {"kind": "linear", "matrix": [[4, 1], [-1, 3]], "rhs": [6, 5], "shots": 640}
    plain = qnewton.run(problem, backend="ibm_perth", dry_run=True)
    qnewton.submit(problem, twirling=True, **ON_PERTH)
    claimed = json.loads(RECORD.read_text())["rounds"][0]["circuits"][0]["device"]
    posted, target, by_gates = read_program(ibm.jobs["job1"])[0].items[0].circuit, FakePerth().target, 1.0
    for item in posted.data:
        if item.name not in ("barrier", "measure"):
            qubits = tuple(posted.find_bit(qubit).index for qubit in item.qubits)
            by_gates *= 1 - target[item.name][qubits].error * (1 + 0.5 ** len(qubits))
    assert by_gates**2 < claimed["gate_fidelity"] <= by_gates  # waiting qubits make up the difference
    assert claimed["two_qubit_gates"] == posted.count_ops()["cx"]
    assert math.log(claimed["expected_fidelity"]) < 1.05 * math.log(plain.expected_fidelity)


def test_a_dry_run_forecasts_the_time_and_warns_of_the_cap(ibm):
    dry = qnewton.run("square.json", backend="ibm_perth", dry_run=True, max_total_seconds=0.8)
    assert "would stop at max_total_seconds = 0.8" in dry.warnings[0] and not ibm.jobs
    assert 0.5 < dry.forecast["qpu_seconds"] / qnewton.run("square.json", **ON_PERTH).qpu_seconds < 2


def test_a_devices_own_object_keeps_a_record_and_its_sampler_the_cap(ibm):
    device = QiskitRuntimeService().backend("ibm_perth")
    passes = generate_preset_pass_manager(1, device, initial_layout=[5, 6])
    result = qnewton.run("square.json", backend=device, pass_manager=passes, record=RECORD)
    assert result.converged and qnewton.status(RECORD)["finished"]
    stored = json.loads(RECORD.read_text())["rounds"][0]["circuits"][0]
    assert sorted(stored["device"]["measured_qubits"]) == [5, 6]
    paid = len(ibm.jobs)
    stopped = qnewton.run("square.json", backend=Sampler(device), max_total_seconds=0.8)
    assert not stopped.answered and len(ibm.jobs) == paid + 1
    found = qnewton.estimate_overlap(enc.state([1, 0]), enc.state([0.6, 0.8]), 0.1, backend=device)
    assert found.low < 0.6 < found.high
