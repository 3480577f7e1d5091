"""Splitting a round into jobs that keep to the service's limits."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from qnewton.backends.devices.calibration import LOAD_SECONDS
from qnewton.backends.options import Options
from qnewton.errors import LimitError

MAX_JOBS = 1000
_TWIRLING_EXTRA = 63  # the most that twirling adds to a circuit's shots, by rounding them up


def levelled(shots: Sequence[int], shot_seconds: float) -> list[int]:
    """The shots, raised to another circuit's wherever that takes less time than loading a further job.

    A job's circuits must all have the same shots, so each different number needs a job of its own.
    """
    raised: dict[int, int] = {}
    level = max(shots)
    for wanted, circuits in sorted(Counter(shots).items(), reverse=True):
        if circuits * (level - wanted) * shot_seconds > LOAD_SECONDS:
            level = wanted
        raised[wanted] = level
    return [raised[wanted] for wanted in shots]


def split(shots: Sequence[int], seconds: Sequence[float], options: Options) -> list[tuple[list[int], int]]:
    """Each job's circuits, and the shots that they share. `seconds` is each circuit's time for a shot."""
    extra = _TWIRLING_EXTRA * options.twirling

    def room(circuits: Sequence[int]) -> int:
        """The most shots that these circuits can have in one job."""
        by_time = options.max_job_seconds / sum(seconds[circuit] for circuit in circuits)
        return int(min(options.max_job_shots // len(circuits), by_time)) - extra

    pieces: dict[int, list[int]] = defaultdict(list)
    for circuit, wanted in enumerate(shots):
        most = room([circuit])
        if most < 1 or wanted > MAX_JOBS * most:
            raise LimitError(
                f"{wanted:,} shots do not fit in {MAX_JOBS:,} jobs. Use fewer shots, or raise max_job_shots "
                "and max_job_seconds."
            )
        whole, rest = divmod(wanted, most)
        for size in [most] * whole + [rest] * bool(rest):
            pieces[size].append(circuit)

    jobs: list[tuple[list[int], int]] = []
    for size, circuits in pieces.items():
        jobs.append(([], size))
        for circuit in circuits:
            together = jobs[-1][0]
            if len(together) == options.max_job_circuits or room([*together, circuit]) < size:
                jobs.append(([], size))
            jobs[-1][0].append(circuit)
    return jobs
