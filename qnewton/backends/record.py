"""The job record: one JSON file with a run's problem, rounds, counts and result. It never holds a token.

The fields here and in `rounds` are the stored format. A change to them needs a new `FORMAT_VERSION`, and a
migration like `_from_format_1`.
"""

from __future__ import annotations

import hashlib
import json
import secrets
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path

from qnewton.backends.options import Options
from qnewton.backends.rounds import STATES, Job, RoundEntry
from qnewton.errors import BackendError, InputError
from qnewton.export.manifest import check_version
from qnewton.export.writing import write_files
from qnewton.problems.files import read_json
from qnewton.problems.traits import BackendTraits
from qnewton.records import Plain

FORMAT_VERSION = 2


@dataclass
class Session:
    """A session or batch at IBM Quantum. `seconds` is the time that IBM has charged for it."""

    id: str
    mode: str
    is_closed: bool = False
    seconds: float = 0.0


@dataclass
class Record:
    """Every run has one. With no `path` it is never written, and keeps no rounds.

    Attributes:
        problem: The problem's keys, with its files read in.
        traits: What the algorithm was told of the backend. A new calibration must not change its rounds.
        instance: The IBM Cloud instance that holds the jobs.
        id: The random part of the jobs' tags.
    """

    path: Path | None
    problem: Plain
    problem_digest: str
    backend: str
    seed: int
    options: Options
    traits: BackendTraits | None = None
    instance: str | None = None
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    created: str = field(default_factory=lambda: datetime.now(UTC).isoformat(timespec="seconds"))
    cancelled: bool = False
    rounds: list[RoundEntry] = field(default_factory=list)
    sessions: list[Session] = field(default_factory=list)
    result: Plain | None = None

    @property
    def jobs(self) -> list[Job]:
        return [job for entry in self.rounds for job in entry.jobs]

    @property
    def open_jobs(self) -> list[Job]:
        """Those of the last round, until all its counts are in."""
        return [job for entry in self.rounds[-1:] if entry.is_open for job in entry.jobs]

    @property
    def state(self) -> str:
        if self.result is None and self.cancelled:
            return "cancelled"
        return min((job.state for job in self.open_jobs), key=STATES.index, default="done")

    def add(self, entry: RoundEntry) -> None:
        """Tags follow from the content, so an old copy of a record finds the jobs that it forgot."""
        for number, job in enumerate(entry.jobs):
            circuits = [entry.circuits[position].qpy for position in job.circuits]
            job.tag = self.tag(len(self.rounds), number, job.shots, circuits)
        if self.path is not None:
            self.rounds.append(entry)

    def tag(self, *content: object) -> str:
        return f"qnewton-{self.id}-{digest(*content)}"

    @classmethod
    def read(cls, path: Path) -> Record:
        keys = read_json(path)
        if not isinstance(keys, dict) or not {"format_version", "rounds"} <= keys.keys():
            raise InputError(f"{path} is no qnewton job record. Give the file that submit or run named.")
        check_version(path, version := keys.pop("format_version"), FORMAT_VERSION)
        try:
            if version == 1:
                keys = _from_format_1(keys)
            typed = {
                "options": Options(**keys["options"]),
                "traits": None if keys["traits"] is None else BackendTraits.from_plain(keys["traits"]),
                "rounds": [RoundEntry.from_plain(each) for each in keys["rounds"]],
                "sessions": [Session(**each) for each in keys["sessions"]],
            }
            return cls(path, **{**keys, **typed})
        except (AttributeError, ArithmeticError, LookupError, TypeError, ValueError) as error:
            raise damaged(path, error) from error

    def save(self) -> None:
        """Replace the file whole, and make sure that it would survive a power cut."""
        if self.path is None:
            return
        keys = {
            "format_version": FORMAT_VERSION,
            **{key: value for key, value in vars(self).items() if key != "path"},
            "options": vars(self.options),
            "traits": self.traits and self.traits.to_plain(),
            "rounds": [entry.to_plain() for entry in self.rounds],
            "sessions": [vars(session) for session in self.sessions],
        }
        try:
            write_files({self.path: f"{json.dumps(keys)}\n".encode()})
        except InputError as error:  # an algorithm would take that for a refusal of its round
            reason = getattr(error.__cause__, "strerror", None) or error
            raise BackendError(f"cannot write the job record {self.path}: {reason}.") from error


def _from_format_1(keys: Plain) -> Plain:
    """Its rounds were planned by other algorithms, and its jobs have no times of their own."""
    for entry in keys["rounds"]:
        entry |= {"inherited": True, "extras": []}
        for job in entry["jobs"]:
            circuits = [entry["circuits"][position] for position in job["circuits"]]
            job["seconds"] = job["shots"] * sum(
                each["device"]["qpu_seconds"] / each["shots"] for each in circuits
            )
    return {**keys, "traits": None, "sessions": []}


def digest(*data: object) -> str:
    """Keys are not sorted, since their order is that of the unknowns."""
    return hashlib.sha256(json.dumps(data).encode()).hexdigest()[:16]


def damaged(path: Path | None, error: Exception) -> InputError:
    return InputError(f"the job record {path} is damaged ({error!r}). Restore it from a copy.")
