"""Many problems at once, on local processes or a Dask cluster. Each runs just as it would alone."""

import os
import threading
from asyncio import CancelledError
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from queue import SimpleQueue
from typing import Any
from uuid import uuid4

from qnewton.backends.extras import import_extra
from qnewton.backends.names import is_device, is_real
from qnewton.backends.options import split_options
from qnewton.errors import BackendError, InputError, QNewtonError
from qnewton.runs.loading import ProblemLike, preload
from qnewton.runs.result import Result
from qnewton.runs.workers import Worker, attempt

Attempt = Result | QNewtonError

_CONNECT_SECONDS = 10
_this_thread = threading.local()


def run_many(
    problems: Iterable[ProblemLike], *, jobs: int = 1, scheduler: str | None = None, **options: Any
) -> list[Attempt]:
    """Run each problem with the options of `run`, on `jobs` processes or the Dask cluster at `scheduler`.

    Each problem runs just as it would alone, so with `seed` the results do not depend on the workers.

    Args:
        problems: Paths of problem files, or mappings with the same keys.
        jobs: How many local processes to use.
        scheduler: The address of a Dask scheduler, as tcp://HOST:PORT.
        **options: Those of `run`, for every problem. For other processes, a backend object is pickled.

    Returns:
        A list in the problems' order. One that failed has its error in the place of its result.

    Examples:
        >>> import qnewton
        >>> problems = [{"kind": "system", "equations": [f"x^2 = {n}"], "start": {"x": 1}} for n in (4, 9)]
        >>> [round(result.solution["x"], 6) for result in qnewton.run_many(problems, seed=1)]
        [2.0, 3.0]
    """
    return list(attempts(problems, jobs, scheduler, options))


def attempts(
    problems: Iterable[ProblemLike], jobs: int, scheduler: str | None, options: dict[str, Any]
) -> Iterator[Attempt]:
    if isinstance(problems, str | os.PathLike | Mapping):
        raise InputError("run_many takes a list of problems. For one, use run.")
    if isinstance(jobs, bool) or not isinstance(jobs, int) or jobs < 1:
        raise InputError(f"jobs must be a positive whole number, not {jobs!r}.")
    listed = list(problems)
    split_options(options)  # a bad option is reported once, not for each problem
    if isinstance(backend := options.get("backend", "aer"), str):
        is_device(backend)
    if options.get("record") is not None and len(listed) > 1:
        raise InputError("a record holds one problem. Leave it out, and each gets its own in qnewton-jobs/.")
    if scheduler is not None:
        if jobs > 1:
            raise InputError("give either jobs or a scheduler, whose cluster has its own workers.")
        if is_real(options.get("backend")) or options.get("record") is not None:
            raise InputError("job records must stay on this machine, so use jobs in place of a scheduler.")
        return _on_cluster(listed, scheduler, options)
    if jobs == 1 or not listed:
        return (attempt(problem, options) for problem in listed)
    return _on_processes(listed, min(jobs, len(listed)), options)


def _on_processes(problems: Sequence[ProblemLike], jobs: int, options: dict[str, Any]) -> Iterator[Attempt]:
    threads = options.get("aer_threads") or max((os.cpu_count() or 1) // jobs, 1)
    workers, idle = [Worker() for _ in range(jobs)], SimpleQueue[Worker]()
    for worker in workers:
        idle.put(worker)

    def work(number: int, problem: ProblemLike) -> Attempt:
        worker = idle.get()
        try:
            return worker.attempt(problem, {**options, "aer_threads": threads}, _label(number, problem))
        finally:
            idle.put(worker)

    pool = ThreadPoolExecutor(jobs)
    try:
        yield from pool.map(work, range(len(problems)), problems)
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
        for worker in workers:
            worker.stop()


def _on_cluster(problems: Sequence[ProblemLike], address: str, options: dict[str, Any]) -> Iterator[Attempt]:
    distributed = import_extra("distributed", "dask", "a scheduler")
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except ValueError as error:
        raise InputError(f"{address!r} is no scheduler's address ({error}). Give tcp://HOST:PORT.") from error
    except (OSError, RuntimeError) as error:
        raise BackendError(f"cannot reach a Dask scheduler at {address}: {error}.") from error

    def send(number: int, problem: ProblemLike) -> Any:
        try:  # read here, since the workers need not see these files
            loaded, own = preload(problem, options)
        except QNewtonError as error:
            return error
        errand = _Errand(loaded.problem.source, own, _label(number, problem))
        return client.submit(errand, key=f"qnewton-{uuid4()}")

    with client:
        for sent in [send(*each) for each in enumerate(problems)]:
            try:
                yield sent if isinstance(sent, QNewtonError) else sent.result()
            except (Exception, CancelledError) as error:
                yield BackendError(f"the cluster failed to run it: {error!r}.")


@dataclass(frozen=True, repr=False)
class _Errand:
    """Runs in a process of its own: Dask would blame a worker's crash on all the tasks that it held."""

    source: dict[str, Any]
    options: dict[str, Any]
    label: str

    def __call__(self) -> Attempt:
        worker = vars(_this_thread).setdefault("worker", Worker())
        return worker.attempt(self.source, self.options, self.label)


def _label(number: int, problem: ProblemLike) -> str:
    return str(problem) if isinstance(problem, str | os.PathLike) else f"problem {number + 1}"
