"""The mock's HTTP side: login, devices and jobs, with faults that a test can switch on."""

import base64
import json
import math
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

from ibm_mock.device import DEVICES, execute, snapshot

TOKEN = "made-up-key-5f1c9e"
INSTANCE = "crn:v1:bluemix:public:quantum-computing:us-east:a/mock:mock::"
QUEUES = {"ibm_boston": 9, "ibm_perth": 4, "ibm_manila": 1}


def _access_token():
    now = int(time.time())
    parts = [json.dumps({"alg": "RS256"}), json.dumps({"iat": now, "exp": now + 3600}), "unsigned"]
    return ".".join(base64.urlsafe_b64encode(part.encode()).decode().rstrip("=") for part in parts)


class MockIBM(ThreadingHTTPServer):
    """A new job is in `new_state`. Each of `on_post` handles one POST of a job, in place of `accept`.

    `plan` is the instance's: only "open" has no sessions. `usage_limit` is its allowance in QPU seconds, past
    which a job gets status 409. Each job is charged `job_seconds`, if that is set. At most `rate_limit` =
    (jobs, seconds) are taken, and any more get status 429 with Retry-After.
    """

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.access_token = _access_token()
        self.jobs, self.on_post, self.new_state = {}, [], "Completed"
        self.failing_lists = self.lagging_lists = 0
        self.plan, self.sessions, self.session_seconds = "open", {}, 0
        self.usage_limit = self.job_seconds = self.rate_limit = None
        self.posts, self._accepted_at = [], []  # the status of each POST of a job, and when jobs were taken
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def environment(self):
        """Every address that the client uses. It takes a URL with "experimental" in it as it stands."""
        return {
            "IAM_URL": self.url,
            "GLOBAL_SEARCH_URL": self.url,
            "GLOBAL_CATALOG_URL": f"{self.url}/catalog",
            "QISKIT_IBM_URL": f"{self.url}/experimental",
            "QISKIT_IBM_TOKEN": TOKEN,
            "QISKIT_IBM_INSTANCE": INSTANCE,
            "USAGE_DATA_OPT_OUT": "True",
            "no_proxy": "*",
        }

    def states(self):
        return [job["state"]["status"] for job in self.jobs.values()]

    def consumed(self):
        return (self.job_seconds or 0) * self.states().count("Completed")

    def move_queued(self, status, **reason):
        for job in self.jobs.values():
            if job["state"]["status"] == "Queued":
                job["state"] = {"status": status, **reason}

    def accept(self, body):
        if self.usage_limit is not None and self.consumed() >= self.usage_limit:
            return 409, {"errors": [{"message": "Usage exceeds the instance's limit"}]}
        if "session_id" in body and not self.sessions[body["session_id"]]["accepting_jobs"]:
            return 400, {"errors": [{"code": 1217, "message": "Session has been closed"}]}
        if self.rate_limit:
            most, seconds = self.rate_limit
            recent = [then for then in self._accepted_at if then > time.monotonic() - seconds]
            if len(recent) >= most:
                return 429, {}, {"Retry-After": str(math.ceil(recent[0] + seconds - time.monotonic()))}
        self._accepted_at.append(time.monotonic())
        name = f"job{len(self.jobs) + 1}"
        state = {"status": self.new_state}
        self.jobs[name] = {**body, "id": name, "program": {"id": body["program_id"]}, "state": state}
        return 200, {"id": name, "backend": body["backend"]}

    def answer(self, method, path, query, body, authorization):
        match method, path:
            case "POST", ["identity", "token"]:
                if (key := parse_qs(body)["apikey"][0]) != TOKEN:  # echoed, as a careless server might
                    return 400, {"errorMessage": f"Provided API key {key} could not be found."}
                return 200, {"access_token": self.access_token, "refresh_token": "-", "expires_in": 3600}
            case _ if authorization != f"Bearer {self.access_token}":
                return 401, {"error": f"{authorization} is not authorised"}
            case "POST", ["v3", "resources", "search"]:
                found = {"crn": INSTANCE, "name": "mock", "tags": [], "service_plan_unique_id": "plan"}
                return 200, {"items": [{**found, "doc": {"extensions": {"mock": 1}}}]}
            case "GET", ["catalog", _]:
                return 200, {
                    "overview_ui": {"en": {"display_name": self.plan}},
                    "metadata": {"pricing": {"type": "free"}},
                }
            case _, ["experimental", *rest]:
                return self._runtime(method, rest, query, body)
        return 404, {}

    def _runtime(self, method, path, query, body):
        match method, path:
            case "GET", ["backends"]:
                return 200, {"devices": [_listed(name) for name in DEVICES]}
            case "GET", ["backends", _, "status"]:
                return 200, {"state": True, "status": "active"}
            case "GET", ["backends", name, part]:
                return 200, snapshot(name, part)
            case "GET", ["instances", "usage"]:
                limit = {} if self.usage_limit is None else {"usage_limit_seconds": self.usage_limit}
                return 200, {**limit, "usage_consumed_seconds": self.consumed()}
            case _, ["sessions", *rest]:
                return self._session(method, rest, body)
            case "POST", ["jobs"]:
                reply = (self.on_post.pop(0) if self.on_post else self.accept)(json.loads(body))
                self.posts.append(reply[0])
                return reply
            case "GET", ["jobs"] if self.failing_lists:
                self.failing_lists -= 1
                return 408, {}
            case "GET", ["jobs"]:
                found = [_brief(job) for job in self.jobs.values() if set(query["tags"]) <= set(job["tags"])]
                if self.lagging_lists and found:
                    self.lagging_lists, found = self.lagging_lists - 1, []
                return 200, {"jobs": found, "count": len(found)}
            case _, ["jobs", name, *rest] if name in self.jobs:
                return self._job(self.jobs[name], rest)
        return 404, {}

    def _session(self, method, path, body):
        if method == "POST":
            asked, name = json.loads(body), f"session{len(self.sessions) + 1}"
            if asked["mode"] == "dedicated" and self.plan in ("open", "restricted"):
                return 400, {"errors": [{"code": 1352, "message": "This plan cannot run a session"}]}
            self.sessions[name] = {
                **asked,
                "id": name,
                "backend_name": asked["backend"],
                "accepting_jobs": True,
            }
            return 200, self.sessions[name]
        if (session := self.sessions.get(path[0])) is None:
            return 404, {}
        if method == "PATCH":
            session.update(json.loads(body))
        jobs = sum(job.get("session_id") == session["id"] for job in self.jobs.values())
        state = "active" if session["accepting_jobs"] else "closed"
        return 200, {**session, "state": state, "elapsed_time": self.session_seconds * jobs}

    def _job(self, job, path):
        status = job["state"]["status"]
        if path == ["cancel"]:
            if status not in ("Queued", "Running"):
                return 409, {}
            job["state"] = {"status": "Cancelled"}
        if path == ["metrics"]:
            charge = {"status": "complete", "qpu_charge_time_seconds": self.job_seconds}
            return 200, {"usage": charge if self.job_seconds else {"status": "pending"}}
        if path == ["results"]:
            return 200, execute(job, seed=7919 * int(job["id"][3:])) if status == "Completed" else ""
        return 200, _brief(job)


def _listed(name):
    qubits = snapshot(name, "configuration")["n_qubits"]
    return {"name": name, "status": {"name": "online"}, "qubits": qubits, "queue_length": QUEUES[name]}


def _brief(job):
    return {key: value for key, value in job.items() if key != "params"}


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url, body = urlsplit(self.path), self.rfile.read(int(self.headers.get("Content-Length", 0)))
        status, reply, *headers = self.server.answer(
            self.command,
            url.path.strip("/").split("/"),
            parse_qs(url.query),
            body.decode(errors="replace"),
            self.headers.get("Authorization"),
        )
        if status is None:  # the connection drops
            return
        data = (reply if isinstance(reply, str) else json.dumps(reply)).encode()
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(data)))
        for name, value in dict(*headers).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(data)

    do_POST = do_PATCH = do_GET

    def log_message(self, *arguments):
        pass
