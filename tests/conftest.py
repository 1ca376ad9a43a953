import pytest
from hypothesis import HealthCheck, settings

from tests.support.calls import BUILT_IN, Api
from tests.support.proxy import nginx
from tests.support.server import running

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def api() -> Api:
    return BUILT_IN


@pytest.fixture(scope="session")
def server():
    with running() as started:
        yield started


@pytest.fixture(scope="session")
def client(server):
    with server.client() as connected:
        yield connected


@pytest.fixture(scope="session")
def proxy(server, tmp_path_factory):
    with nginx(tmp_path_factory.mktemp("nginx"), [server.port] * 2) as started:
        yield started
