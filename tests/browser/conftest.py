import pytest

from support.servers import PATIENCE_S, chromium, serving


@pytest.fixture(scope="session")
def browser(needs_chromium):
    # A browser trusts 127.0.0.1 with more than it does the address at which a class joins.
    with chromium("--host-resolver-rules=MAP class.test 127.0.0.2") as browser:
        yield browser


@pytest.fixture(scope="session")
def server():
    with serving() as server:
        yield server


@pytest.fixture
def page(browser):
    """A page in a fresh profile. A script error, or a request that leaves the machine, fails."""
    context = browser.new_context(viewport={"width": 1440, "height": 900})
    context.set_default_timeout(PATIENCE_S * 1000)
    faults = []
    local = ("http://127.0.0.", "http://class.test:", "blob:", "data:", "file:")
    context.on("request", lambda it: it.url.startswith(local) or faults.append(it.url))
    context.on("weberror", lambda it: faults.append(it.error))
    yield context.new_page()
    for page in context.pages:
        page.goto("about:blank")
    context.close()
    assert faults == []
