import pytest
from hypothesis import HealthCheck, settings

from tests.support.calls import BUILT_IN, Api
from tests.support.proxy import nginx
from tests.support.server import running
from tests.support.tables import import_real_tables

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


@pytest.fixture(scope="session")
def imported_directory(tmp_path_factory):
    return import_real_tables(tmp_path_factory.mktemp("imported"))


@pytest.fixture(scope="session")
def imported(imported_directory) -> Api:
    return Api(imported_directory)


@pytest.fixture(scope="session")
def own_server(imported_directory):
    with running(f"--catalog={imported_directory}") as started:
        yield started
