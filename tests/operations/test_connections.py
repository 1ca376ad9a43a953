"""Offers of an upgrade, refusals in mid-request, and long heads."""

import json
import re
from http.client import HTTPResponse

import pytest

from tests.support.wire import connect, is_dropped, post_head, read_answer

VALIDATE = "/v1/order-codes/validate"
BODY = b'{"code": "SFR-030SA1-10B-14K"}'
H2C = ("Connection: Upgrade, HTTP2-Settings", "Upgrade: h2c", "HTTP2-Settings: AAEAAEAAAAIAAAAB")
WEBSOCKET = ("Connection: upgrade", "Upgrade: websocket")
SIZED = post_head(VALIDATE, len(BODY), *H2C) + BODY
CHUNKED = post_head(VALIDATE, 0, *H2C).replace(b"Content-Length: 0", b"Transfer-Encoding: chunked") + (
    b"%x\r\n%s\r\n0\r\n\r\n" % (len(BODY), BODY)
)


def upload_head(length, *headers):
    return post_head("/v1/bom-audits", length, *headers).replace(b"application/json", b"text/csv")


def status_and_connection(connection):
    answer = HTTPResponse(connection)
    answer.begin()
    answer.read()
    return answer.status, answer.getheader("Connection")


@pytest.mark.parametrize("sent", [SIZED, CHUNKED, post_head(VALIDATE, len(BODY), *WEBSOCKET) + BODY])
@pytest.mark.parametrize("piece", [1, 40, 1000])
def test_an_offer_of_an_upgrade_is_answered_like_any_request(server, client, sent, piece):
    with connect(server) as connection:
        for _ in range(3):
            for at in range(0, len(sent), piece):
                connection.sendall(sent[at : at + piece])
            assert read_answer(connection) == (200, client.post(VALIDATE, content=BODY).content)


def test_so_are_several_sent_at_once(server):
    last = b"GET /healthz HTTP/1.1\r\nHost: test\r\nConnection: upgrade, close\r\nUpgrade: h2c\r\n\r\n"
    with connect(server, SIZED + CHUNKED + last) as connection:
        assert re.findall(rb'"status":"(\w+)"', connection.makefile("rb").read()) == [b"valid", b"valid", b"ok"]


def test_so_is_an_upload_that_waits_to_continue(server):
    content = b"Part,Qty\n" + b"SFR-030SA1-10B-14K,1\n" * 5000
    with connect(server, upload_head(len(content), *H2C, "Expect: 100-continue")) as connection:
        assert connection.recv(100).startswith(b"HTTP/1.1 100")
        connection.sendall(content)
        assert json.loads(read_answer(connection)[1])["summary"]["valid"] == 5000
        connection.sendall(SIZED)
        assert status_and_connection(connection) == (200, None)


def test_a_tunnel_is_refused(server):
    with connect(server, b"CONNECT / HTTP/1.1\r\nHost: test\r\n\r\n") as connection:
        assert read_answer(connection)[0] == 400


@pytest.mark.parametrize("headers", [(), ("Connection: close",), H2C])
def test_a_client_that_sends_all_before_it_reads_gets_its_413(server, headers):
    with connect(server, upload_head(11 * 2**20, *headers) + b"x" * 11 * 2**20) as connection:
        assert status_and_connection(connection) == (413, "close")
        assert is_dropped(connection)


def test_draining_has_a_bound(server):
    with connect(server, upload_head(10**10)) as connection, pytest.raises(ConnectionError):
        for _ in range(200):
            connection.sendall(b"x" * 2**20)


@pytest.mark.parametrize(("path", "length", "status"), [(VALIDATE, 10**7, 413), ("/no", 9, 404), ("/v1/bolts", 9, 405)])
def test_a_refusal_before_continue_says_that_it_closes(server, path, length, status):
    with connect(server, post_head(path, length, "Expect: 100-continue")) as connection:
        assert status_and_connection(connection) == (status, "close")


def test_a_refusal_of_a_whole_request_keeps_the_connection(server):
    with connect(server, post_head(VALIDATE, 2) + b"{}") as connection:
        assert status_and_connection(connection) == (422, None)


@pytest.mark.parametrize(("size", "status"), [(60_000, 200), (70_000, 400), (3_000_000, 400)])
@pytest.mark.parametrize("lines", [1, 100])
def test_the_limit_on_a_head(server, size, status, lines):
    padding = [f"X-Padding: {'x' * (size // lines)}"] * lines
    with connect(server, post_head(VALIDATE, len(BODY), *padding) + BODY) as connection:
        answered, body = read_answer(connection)
        assert (answered, b"64 KB" in body) == (status, status == 400)
