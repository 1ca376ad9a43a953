"""What a probe asks."""

from schemas.common import Health, Readiness
from service.api.http.operation import Resource
from service.services import Services

resource = Resource("Operations")


@resource.get("/healthz", "Tell whether the process is alive", {})
def get_health(services: Services, query: None) -> Health:
    return Health("ok")


@resource.get("/readyz", "Tell which catalog is served", {})
def get_readiness(services: Services, query: None) -> Readiness:
    return Readiness("ready", services.catalog.version)
