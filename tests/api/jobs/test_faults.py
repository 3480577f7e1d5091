"""Whatever goes wrong, no job is lost and none is paid for twice."""

import errno
import json
import os
import shutil
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from unittest.mock import Mock

import pytest
from ibm_mock.client import command, new_process
from ibm_mock.server import TOKEN

import qnewton
from qnewton.runs.lock import locked

RECORD = Path("job.json")
ON_PERTH = ("--backend", "ibm_perth", "--record", RECORD)
ONE_JOB = ("square.json", "--tol", 0.6, *ON_PERTH)  # one step is enough for this tol


def accept_then(ibm, status, copies=1):
    def handle(body):
        replies = [ibm.accept(body) for _ in range(copies)]
        return replies[-1] if status == 200 else (status, {})

    return handle


def edit(change):
    keys = json.loads(RECORD.read_text())
    change(keys)
    RECORD.write_text(json.dumps(keys))


def two_rounds_in(ibm):
    """A solve with one round done and the next in the queue."""
    command("submit", "square.json", *ON_PERTH)
    ibm.new_state = "Queued"
    assert command("result", RECORD, "--timeout", 0).exit_code == 4
    assert ibm.states() == ["Completed", "Queued"]
    ibm.new_state = "Completed"


@pytest.mark.parametrize("status", [500, 503, None], ids=["500", "503", "dropped"])
def test_an_error_after_the_job_was_accepted_leaves_one_job(ibm, status):
    ibm.new_state, ibm.on_post = "Queued", [accept_then(ibm, status)]
    assert command("submit", *ONE_JOB).exit_code == 0
    assert ibm.states() == ["Queued"]
    assert qnewton.status(RECORD)["jobs"][0]["id"] == "job1"


def test_an_error_before_the_job_was_accepted_is_tried_again(ibm):
    ibm.on_post = [lambda _: (502, {})] * 4
    ran = command("run", *ONE_JOB)
    assert ran.exit_code == 4 and f"qnewton result {RECORD}" in ran.stderr
    assert qnewton.status(RECORD)["state"] == "unsent"
    assert qnewton.result(RECORD).converged
    assert ibm.states() == ["Completed"]


@pytest.mark.parametrize("cause", ["a gateway", "a lagging list", "the client"])
def test_duplicates_are_cancelled(ibm, cause, monkeypatch):
    ibm.new_state = "Queued"
    ibm.on_post = [accept_then(ibm, 200, copies=2) if cause == "a gateway" else accept_then(ibm, 500)]
    ibm.lagging_lists = int(cause == "a lagging list")
    if cause == "the client":  # as if a later client's retries could not be switched off
        monkeypatch.setattr("qnewton.backends.ibm.service.Service._connection", lambda _: None)
    ran = command("submit", *ONE_JOB)
    assert "a duplicate of job2" in ran.stderr
    assert ibm.states() == ["Cancelled", "Queued"]


def test_a_kill_between_submitting_and_recording_the_id(ibm):
    def accept_and_kill(body):
        ibm.accept(body)
        process.kill()
        return None, None

    ibm.on_post = [accept_and_kill]
    process = new_process("submit", *ONE_JOB)
    process.communicate(timeout=300)
    [job] = json.loads(RECORD.read_text())["rounds"][0]["jobs"]
    assert process.returncode == -signal.SIGKILL and job["id"] is None
    assert qnewton.result(RECORD).converged
    assert ibm.states() == ["Completed"]


def test_an_interrupted_run_goes_on_when_the_command_is_repeated(ibm):
    def accept_and_interrupt(body):
        reply = ibm.accept(body)
        process.send_signal(signal.SIGINT)
        return reply

    arguments = ("run", "square.json", "--backend", "ibm_perth", "--json")
    ibm.on_post = [ibm.accept, accept_and_interrupt]
    process = new_process(*arguments)
    assert "To go on: qnewton result" in process.communicate(timeout=300)[1]
    assert len(ibm.jobs) == 2
    result = json.loads(command(*arguments).stdout)
    assert result["solution"]["x"] == pytest.approx(2**0.5, abs=1e-4)
    assert len(ibm.jobs) == result["circuits"]
    assert qnewton.submit("square.json", backend="ibm_perth")["record"] != result["record"]


@pytest.mark.parametrize(
    ("state", "text"),
    [
        ({"status": "Failed", "reason": f"fridge warm for {TOKEN}"}, "failed: fridge warm for [hidden]"),
        ({"status": "Cancelled", "reason": "too long", "reason_code": 1305}, "ran longer than maximum"),
        ({"status": "Cancelled"}, "was cancelled."),
        ({"status": "Cancelled", "reason": "maintenance"}, "was cancelled: maintenance."),
    ],
)
def test_a_job_that_ended_badly_is_sent_again_only_on_request(ibm, state, text):
    ibm.new_state = "Queued"
    command("submit", *ONE_JOB, "--max-job-shots", 1000)
    ibm.jobs["job2"]["state"], ibm.new_state = state, "Completed"
    ibm.move_queued("Completed")
    ran = command("result", RECORD)
    assert ran.exit_code == 4 and text in ran.stderr and "--retry" in ran.stderr
    assert "--retry" in command("status", RECORD).stdout
    assert len(ibm.jobs) == 2
    assert qnewton.result(RECORD, retry=True).total_shots == 2000
    assert len(ibm.jobs) == 3


def test_a_repeated_command_pays_for_no_job_again(ibm):
    """Neither the order of its options nor one failed job makes it a new run."""
    arguments = ("submit", "square.json", "--backend", "ibm_perth", "--max-job-shots", 1000)
    ibm.new_state = "Queued"
    command(*arguments, "--tol", 0.6, "--seed", 1, "--eps", 0.1)
    ibm.jobs["job2"]["state"] = {"status": "Failed"}
    ibm.move_queued("Completed")
    for _ in range(2):  # the record learns of the failure the first time
        ran = command(*arguments, "--eps", 0.1, "--seed", 1, "--tol", 0.6)
        assert ran.exit_code == 4 and "--retry" in ran.stderr
    assert ibm.states() == ["Completed", "Failed"]


def test_a_time_out_leaves_the_job_to_be_collected(ibm):
    ibm.new_state = "Queued"
    ran = command("run", *ONE_JOB, "--timeout", 0.05)
    assert ran.exit_code == 4 and "timed out" in ran.stderr
    ibm.move_queued("Completed")
    assert command("result", RECORD).exit_code == 0
    assert len(ibm.jobs) == 1


def test_waiting_outlasts_failed_polls(ibm, monkeypatch):
    def sleep(_):
        if "Queued" in ibm.states():
            ibm.failing_lists = 3
            ibm.move_queued("Completed")

    ibm.new_state = "Queued"
    monkeypatch.setattr(time, "sleep", sleep)
    ran = command("run", *ONE_JOB)
    assert ran.exit_code == 0 and ran.stderr.count("Trying again") == 3


def test_cancel(ibm):
    two_rounds_in(ibm)
    assert json.loads(command("cancel", RECORD, "--json").stdout)["state"] == "cancelled"
    assert command("result", RECORD).exit_code == 4
    assert ibm.states() == ["Completed", "Cancelled"]
    assert qnewton.result(RECORD, retry=True).circuits + 1 == len(ibm.jobs)


def test_cancel_stops_a_process_that_is_waiting(ibm):
    posted = threading.Event()
    ibm.new_state, ibm.on_post = "Queued", [lambda body: (ibm.accept(body), posted.set())[0]]
    process = new_process("run", *ONE_JOB)
    assert posted.wait(300)
    assert qnewton.status(RECORD)["state"] == "queued"
    assert qnewton.cancel(RECORD)["state"] == "cancelled"
    assert "was cancelled" in process.communicate(timeout=300)[1]


def test_only_one_driver_at_a_time(ibm):
    two_rounds_in(ibm)
    with locked(RECORD), ThreadPoolExecutor() as pool, pytest.raises(qnewton.InputError, match="is driving"):
        pool.submit(qnewton.result, RECORD).result()


def test_an_old_copy_of_the_record_finds_the_jobs_that_it_forgot(ibm):
    command("submit", "square.json", *ON_PERTH)
    shutil.copy(RECORD, "copy.json")
    solution, paid = qnewton.result(RECORD).solution, len(ibm.jobs)
    assert qnewton.result("copy.json").solution == solution
    assert len(ibm.jobs) == paid


def test_rounds_that_are_no_longer_asked_for_are_inherited(ibm, monkeypatch):
    """As when a later release, or another machine's rounding, changes them."""
    from qnewton.runs import player

    honest, seen = player.drive, []

    def spy(rounds, measure):
        return honest(rounds, lambda build: seen.append(measure(build)) or seen[-1])

    two_rounds_in(ibm)
    ibm.move_queued("Completed")
    edit(lambda keys: keys["rounds"][1]["circuits"][0]["notes"].update(from_another_release=1))
    monkeypatch.setattr(player, "drive", spy)
    result = qnewton.result(RECORD)
    assert result.solution["x"] == pytest.approx(2**0.5, abs=1e-4)
    assert [outcomes[0].inherited for outcomes in seen] == [False, True] + [False] * (len(seen) - 2)
    assert len(ibm.jobs) == result.circuits


def test_a_record_is_tied_to_its_problem(ibm):
    command("submit", *ONE_JOB)
    assert "another run" in command("submit", "line.json", *ON_PERTH).stderr
    edit(lambda keys: keys["problem"].update(equations=["x^2 = 3"]))
    assert "was edited" in command("result", RECORD).stderr
    assert len(ibm.jobs) == 1


def test_nothing_is_sent_if_the_record_cannot_be_written(ibm, monkeypatch):
    monkeypatch.setattr(os, "fsync", Mock(side_effect=OSError(errno.ENOSPC, "No space left")))
    ran = command("submit", *ONE_JOB)
    assert ran.exit_code == 4 and "cannot write the job record" in ran.stderr
    assert not ibm.jobs


def test_a_refusal_that_the_algorithm_got_round_is_replayed(ibm, monkeypatch):
    from qnewton.runs import player

    honest = player.algorithm

    def cautious(problem):
        rounds = honest(problem)
        build = next(rounds)
        try:
            yield lambda: [replace(each, shots=10**9) for each in build()]
        except qnewton.LimitError:
            return (yield from honest(problem))

    monkeypatch.setattr(player, "algorithm", cautious)
    command("submit", *ONE_JOB)
    assert json.loads(RECORD.read_text())["rounds"][0]["error"]["type"] == "refused"
    assert qnewton.result(RECORD, max_seconds=1e9).total_shots == 2000
    assert len(ibm.jobs) == 1
