import json
from pathlib import Path

import pytest
from ibm_mock.client import confine
from ibm_mock.server import TOKEN, MockIBM

PROBLEMS = {
    "line.json": {"kind": "roots", "function": "x - 0.3", "domain": {"x": [-1, 1]}, "grid_qubits": 2},
    "square.json": {"kind": "system", "equations": ["x^2 = 2"], "start": {"x": 1}, "tol": 1e-4},
}


@pytest.fixture
def ibm(monkeypatch, tmp_path):
    """The mock, with two problems in the working directory. No file written there may hold a token."""
    server = MockIBM()
    confine(monkeypatch, tmp_path, server.environment())
    monkeypatch.setattr("qnewton.backends.ibm.jobs._PAUSES", (0, 0, 0))
    monkeypatch.setattr("qnewton.backends.ibm.device.FIRST_POLL_SECONDS", 0.01)
    for name, problem in PROBLEMS.items():
        Path(name).write_text(json.dumps({**problem, "shots": 2000}))
    yield server
    server.shutdown()
    server.server_close()
    for file in filter(Path.is_file, (tmp_path / "work").rglob("*")):
        assert TOKEN not in file.read_text() and server.access_token not in file.read_text()
