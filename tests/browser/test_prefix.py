import pytest
from playwright.sync_api import expect

from tests.support.proxy import nginx


@pytest.fixture(scope="module", params=["", "proxy_set_header X-Forwarded-Prefix /shaftfit;"], ids=["named", "unnamed"])
def prefixed(request, server, tmp_path_factory):
    """The visit fails on any request outside this address."""
    with nginx(tmp_path_factory.mktemp("nginx"), [server.port] * 2, without=request.param) as proxy:
        yield proxy.url + "/shaftfit"


def test_the_page(visit, prefixed):
    expect(visit(url=prefixed).codes.first).to_contain_text("SFR-")


@pytest.mark.parametrize("address", ["docs", "docs/"])
def test_the_api_docs(visit, prefixed, address):
    page = visit(address, url=prefixed).page
    page.get_by_text("Select the couplings that suit an application").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("SFR-040SA1-12B-19K")
