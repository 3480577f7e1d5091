"""Running a problem on a backend: `run`, and `solve` and `roots` for problems typed in place."""

from collections.abc import Mapping, Sequence
from typing import Any

from qnewton.algorithms.experiment import Answer
from qnewton.backends.base import Backend
from qnewton.backends.devices.calibration import LOAD_SECONDS
from qnewton.backends.names import BackendLike
from qnewton.runs.forecast import forecast
from qnewton.runs.loading import PathLike, ProblemLike
from qnewton.runs.player import Player
from qnewton.runs.recording import deadline_after, play_recorded
from qnewton.runs.reporting import make_result, stored_result
from qnewton.runs.result import Result
from qnewton.runs.task import Task, make_task


def run(
    problem: ProblemLike,
    *,
    backend: BackendLike = "aer",
    pass_manager: Any = None,
    dry_run: bool = False,
    record: PathLike | None = None,
    timeout: float | None = None,
    **settings: Any,
) -> Result:
    """Compile a problem to circuits, run them round after round, and return the answer.

    No convergence and no verdict are results, not errors: check `answered`. Warnings, and news of devices
    and jobs, go to the `qnewton` logger.

    Args:
        problem: The path of a problem file, or a mapping with the same keys.
        backend: "aer", "model", a fake device such as "fake_boston", a real one (`ibm_*` or "least-busy"),
            or any Qiskit `BackendV2` or V2 sampler.
        pass_manager: Transpiles the circuits for a backend or sampler object, in place of qnewton's routing.
        dry_run: Run nothing. The result has the checked costs of the first round, and a `forecast`.
        record: Where to keep a job record. A run on a real device always keeps one, by default in
            qnewton-jobs/, from which `result` can go on after any failure.
        timeout: The seconds after which to stop waiting for a real device. Its jobs go on.
        **settings: Keys that override the problem's, as in `shots=10_000`, and the backend's options, as in
            `max_total_seconds=60`. They are the command's options, with `_` for `-`.

    Returns:
        The answer and its price.

    Raises:
        InputError: The problem is malformed. Its subclass `LimitError` means too large or too costly.
        BackendError: The backend failed, or the wait timed out.

    Examples:
        >>> import qnewton
        >>> result = qnewton.run({"kind": "linear", "matrix": [[4, 1], [-1, 3]], "rhs": [6, 5]}, seed=1)
        >>> result.answered, [round(x, 6) for x in result.solution]
        (True, [1.0, 2.0])
    """
    task, deadline = make_task(problem, backend, pass_manager, settings), deadline_after(timeout)
    opened = task.open()
    if dry_run:
        return _dry_run(task, opened)
    if record is not None or opened.has_queue:
        return stored_result(play_recorded(task, opened, record, deadline))
    result = Player(task.problem, opened, task.new_record(opened, None)).play()
    assert result is not None  # only a queue makes a run pause
    return result


def roots(function: str, domain: Mapping[str, Sequence[float]] | None = None, **options: Any) -> Result:
    """Tell whether a function has a root, or with `isolate=True` find each one.

    Args:
        function: An expression, an equation or a SymPy expression.
        domain: The bounds of each unknown, as in {"x": (-1, 1)}. Leave it out if you give `points`.
        **options: Those of `run`, with the settings of a roots problem.

    Returns:
        A result whose `verdict` is "root", "no_root" or "inconclusive", with its `witnesses`.

    Examples:
        >>> import qnewton
        >>> qnewton.roots("x^2 + 0.5", {"x": (-1, 1)}, seed=1).verdict
        'no_root'
        >>> [root] = qnewton.roots("cos(x) = x", {"x": (0, 2)}, isolate=True, seed=1).roots
        >>> round(root["point"]["x"], 6)
        0.739085
    """
    return run({"kind": "roots", "function": function, "domain": domain}, **options)


def solve(equations: str | Sequence[str], start: Mapping[str, float], **options: Any) -> Result:
    """Solve a system of equations by Newton's method, with each step measured from a circuit.

    Args:
        equations: One equation or several, as text or from SymPy. One with no "=" is set equal to zero.
        start: Where each unknown starts, as in {"x": 0.5}. Its keys name the unknowns.
        **options: Those of `run`, with the settings of a system problem, such as `tol` or `mode`.

    Returns:
        A result with `converged`, `solution` and `error_estimate`, and the `history` of its steps.

    Examples:
        >>> import qnewton
        >>> result = qnewton.solve(["y + x^2 = 1", "y = exp(x) - 1"], {"x": 0.5, "y": 0.5}, seed=1)
        >>> result.converged, round(result.solution["x"], 6)
        (True, 0.537274)
    """
    return run({"kind": "system", "equations": equations, "start": start}, **options)


def _dry_run(task: Task, backend: Backend) -> Result:
    player = Player(task.problem, backend, task.new_record(backend, None))
    jobs = len(player.check_first_round().jobs)
    message = "Dry run: nothing was run. These are the figures of the first round"
    message += f", which needs {jobs} job{'s' * (jobs > 1)}." if jobs else "."
    foreseen, cap = forecast(task.problem, backend, task.options), task.options.max_total_seconds
    seconds = (foreseen.qpu_seconds or 0) + LOAD_SECONDS * foreseen.total_rounds if foreseen else 0
    warnings = []
    if backend.has_queue and seconds > cap:
        warnings.append(
            f"the whole run may need {seconds:,.0f} s of QPU time with its jobs' loading, and would stop at "
            f"max_total_seconds = {cap:g}."
        )
    values = {"dry_run": True, "forecast": foreseen and foreseen.to_plain()}
    return make_result(
        player.problem, Answer(False, message, values, [], tuple(warnings)), player.bill, backend, None
    )
