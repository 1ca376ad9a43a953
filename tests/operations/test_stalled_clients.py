import json
import select
import time

import pytest

from tests.support.server import running
from tests.support.wire import connect, is_dropped, post_head, read_answer

VALIDATE = "/v1/order-codes/validate"
BODY = b'{"code": "SFR-030SA1-10B-14K"}'


@pytest.fixture(scope="module")
def impatient():
    with running("--request-timeout", "0.5") as started:
        yield started


@pytest.mark.parametrize("sent", [b"", b"POST /v1/selections HTTP/1.1\r\nHost: te"], ids=["silent", "half a head"])
def test_a_client_that_never_ends_its_head_is_dropped(impatient, sent):
    with connect(impatient, sent) as connection:
        assert is_dropped(connection)


def test_so_is_one_that_stalls_in_its_second_request(impatient):
    with connect(impatient, post_head(VALIDATE, len(BODY)) + BODY) as connection:
        assert read_answer(connection)[0] == 200
        connection.sendall(b"POST /v1/sel")
        assert is_dropped(connection)


@pytest.mark.parametrize("path", [VALIDATE, "/v1/bom-audits"])
def test_a_stalled_body_gets_408(impatient, path):
    head = post_head(path, 100)
    with connect(impatient, (head if path == VALIDATE else head.replace(b"application/json", b"text/csv")) + b"{") as c:
        status, body = read_answer(c)
        assert (status, json.loads(body)["type"]) == (408, "urn:shaftfit:problem:request-timeout")
        assert is_dropped(c)


def test_a_body_that_drips_gets_408_too(impatient):
    with connect(impatient, post_head(VALIDATE, 1000)) as connection:
        while not select.select([connection], [], [], 0.2)[0]:
            connection.sendall(b" ")
        assert read_answer(connection)[0] == 408


def test_an_idle_connection_outlives_the_timeout(impatient):
    with connect(impatient) as connection:
        for pause in (0.8, 0):
            connection.sendall(post_head(VALIDATE, len(BODY)) + BODY)
            assert read_answer(connection)[0] == 200
            time.sleep(pause)


def test_stalled_clients_block_no_one():
    with running("--request-timeout", "600") as server, server.client() as client:
        stalled = [connect(server, post_head(VALIDATE, 100) + b"{") for _ in range(200)]
        assert client.post(VALIDATE, content=BODY).json()["status"] == "valid"
        for connection in stalled:
            connection.close()


def test_a_large_body_is_refused_before_it_is_sent(server):
    with connect(server, post_head(VALIDATE, 10**9)) as connection:
        assert read_answer(connection)[0] == 413
