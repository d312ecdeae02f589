import pytest
from playwright.sync_api import expect

from support.servers import PATIENCE_S, serving

SCREEN = {"width": 1440, "height": 900}
expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def server():
    with serving() as server:
        yield server


@pytest.fixture
def page(browser):
    """A page in a fresh profile."""
    with browser.new_context(viewport=SCREEN) as context:
        yield from watched(context)


@pytest.fixture(scope="module")
def kept_profile(browser):
    with browser.new_context(viewport=SCREEN) as context:
        yield context


@pytest.fixture
def warm_page(kept_profile):
    """A page in a profile that has Voila's scripts already, as a user's has after one visit."""
    yield from watched(kept_profile)


def watched(context):
    """A script error, or a request that leaves the machine, fails the test."""
    context.set_default_timeout(PATIENCE_S * 1000)
    faults = []
    local = ("http://127.0.0.", "http://class.test:", "blob:", "data:", "file:")
    context.on("request", lambda it: it.url.startswith(local) or faults.append(it.url))
    context.on("weberror", lambda it: faults.append(it.error))
    yield context.new_page()
    for page in context.pages:
        page.goto("about:blank")
        page.close()
    assert faults == []
