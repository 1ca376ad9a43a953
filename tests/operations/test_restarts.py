import json
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import httpx
import pytest

from service.api.routes.operations import OPERATIONS
from tests.support import workload
from tests.support.proxy import nginx
from tests.support.server import running
from tests.support.tools import program
from tests.support.wire import connect, eventually, post_head, read_answer

BODY = b'{"code": "SFR-030SA1-10B-14K"}'


@pytest.mark.parametrize("workers", ["1", "2"])
def test_sigterm_finishes_a_request_in_flight(workers):
    head = post_head("/v1/order-codes/validate", len(BODY), "Expect: 100-continue")
    with running("--workers", workers) as server, connect(server, head) as connection:
        assert connection.recv(100).startswith(b"HTTP/1.1 100")
        server.process.terminate()
        eventually(lambda: "Waiting for connections to close" in server.log.read_text())
        connection.sendall(BODY)
        status, body = read_answer(connection)
        assert (status, json.loads(body)["status"]) == (200, "valid")
        assert server.process.wait(30) == 0


def test_a_draining_server_takes_new_requests():
    with running("--drain-seconds", "3") as server, server.client() as client:
        logged = server.log.read_text().count("\n")
        server.process.terminate()
        eventually(lambda: server.log.read_text().count("\n") > logged)
        assert client.post("/v1/order-codes/validate", content=BODY).status_code == 200
        assert server.process.wait(30) == 0


def test_replicas_give_the_same_bytes(api):
    """They differ in hash seed, in time zone and in what they were asked before."""
    codes = workload.order_codes(api.catalog, 300, seed=4, faulty_share=0.5)
    calls = [("POST", "/v1/selections", {"json": each}) for each in workload.distinct(workload.application, 100, 4)]
    calls += [("POST", "/v1/order-codes/validate", {"json": {"code": code}}) for code in codes]
    calls += [("GET", path, {}) for path in ("/openapi.json", "/openapi-3.0.json")]
    for each in OPERATIONS:
        sent = {"json": each.example} if each.method == "POST" else {} if "{" in each.path else {"params": each.example}
        calls.append((each.method, each.path.format(**each.example), sent))
    for kind in ("json", "csv", "xlsx"):
        calls.append(("POST", f"/v1/bom-audits?format={kind}", {"content": workload.parts_list(codes, 100)}))

    def answers(order, **environment):
        with running(environment=environment) as server, server.client() as client:
            sent = (client.request(method, path, **more) for method, path, more in calls[::order])
            return [answer.raise_for_status().content for answer in sent][::order]

    assert answers(1, PYTHONHASHSEED="1", TZ="UTC") == answers(-1, PYTHONHASHSEED="2", TZ="Asia/Tokyo")


def test_restarting_each_replica_under_load_loses_no_request(api, tmp_path):
    program("nginx")
    requests = [(each, api.select(each)) for each in workload.distinct(workload.application, 20, seed=6)]
    outcomes, stop = [], threading.Event()

    def load(proxy):
        with proxy.client() as client:
            while not stop.is_set():
                request, expected = requests[len(outcomes) % len(requests)]
                try:
                    answer = client.post("/v1/selections", json=request)
                    outcomes.append(answer.json() == expected if answer.status_code == 200 else answer.status_code)
                except httpx.HTTPError as error:
                    outcomes.append(error)

    def await_share_of_load(replica):
        eventually(lambda: replica.log.read_text().count('"route":"/v1/selections"') >= 30)

    with ExitStack() as stack:
        replicas = [stack.enter_context(running()) for _ in range(2)]
        proxy = stack.enter_context(nginx(tmp_path, [replica.port for replica in replicas]))
        pool = stack.enter_context(ThreadPoolExecutor(8))
        stack.callback(stop.set)
        callers = [pool.submit(load, proxy) for _ in range(8)]
        for replica in replicas:
            await_share_of_load(replica)
            replica.process.terminate()
            assert replica.process.wait(30) == 0
            await_share_of_load(stack.enter_context(running(port=replica.port)))
        stop.set()
        for caller in callers:
            caller.result()
    assert [outcome for outcome in outcomes if outcome is not True] == []
    assert "Connection refused" in proxy.log.read_text(), "nginx never met a replica that was down"
