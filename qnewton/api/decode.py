"""Turning counts that were measured elsewhere into the answer."""

import os
from pathlib import Path
from typing import Any

from qnewton.errors import InputError
from qnewton.export.manifest import damaged_manifest, read_manifest
from qnewton.kinds import make_problem
from qnewton.problems.files import read_json
from qnewton.runs.decoding import decode_round
from qnewton.runs.loading import PathLike, as_path
from qnewton.runs.result import Result


def decode(compiled: PathLike, counts: Any) -> Result:
    """Read the answer from counts of the circuits that `compile_problem` wrote.

    A problem that iterates gets its first iterate. Counts of circuits that were compiled for a device are
    corrected for its readout error, so give raw ones. With no files, use `build` and its `decode`.

    Args:
        compiled: The directory, the manifest or the single circuit file.
        counts: A sampler's result, or the counts of each circuit: in a list, by name in a mapping, or in a
            JSON file. Each may be a `BitArray`, a mapping of bit strings to numbers, or a list of shots.

    Returns:
        A result like that of `run`, with `backend` "external".

    Examples:
        >>> import qnewton, qiskit.qasm2, tempfile
        >>> from qiskit.primitives import StatevectorSampler
        >>> problem = {"kind": "system", "equations": ["2*x = 3"], "start": {"x": 1}}
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     manifest = qnewton.compile_problem(problem, folder, format="qasm2")
        ...     circuits = [qiskit.qasm2.load(f"{folder}/{each['file']}") for each in manifest["circuits"]]
        ...     result = qnewton.decode(folder, StatevectorSampler(seed=1).run(circuits, shots=9000).result())
        >>> round(result.solution["x"], 1)
        1.5
    """
    manifest = read_manifest(as_path("compiled, the place that compile_problem wrote to,", compiled))
    measured = read_json(Path(counts)) if isinstance(counts, str | os.PathLike) else counts
    try:
        return decode_round(make_problem(manifest.problem), manifest, measured)
    except InputError:
        raise
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise damaged_manifest(compiled, error) from error
