"""Put load on a loopback server with wrk."""

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path

CONNECTIONS = 16


@dataclass
class Run:
    requests: int
    per_second: float
    p99_ms: float


def write_requests(path, requests):
    """Each request is a path and a body; no body makes it a GET."""
    lines = (f"GET\t{route}\t" if body is None else f"POST\t{route}\t{json.dumps(body)}" for route, body in requests)
    path.write_text("\n".join(lines))
    return path


def wrk(server, requests_file, seconds):
    script = Path(__file__).with_name("cycle.lua")
    command = [
        "wrk",
        "-t1",
        f"-c{CONNECTIONS}",
        f"-d{seconds}s",
        "--timeout=20s",
        "-s",
        script,
        server.url,
        "--",
        requests_file,
    ]
    output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    # The server is still working on what wrk left in flight, and that would slow the next run.
    server.wait_until_up()
    requests, microseconds, p99, errors = map(int, output.split("RESULT")[1].split())
    if errors:
        raise RuntimeError(f"{errors} requests failed:\n{output}")
    return Run(requests, requests / microseconds * 1e6, p99 / 1000)


def memory_mb(server, figure="VmRSS"):
    status = Path(f"/proc/{server.process.pid}/status").read_text()
    return int(status.split(f"{figure}:")[1].split()[0]) * 1024 / 1e6
