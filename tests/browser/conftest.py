from contextlib import contextmanager, suppress

import pytest
from playwright.sync_api import Error, expect

from support.servers import PATIENCE_S, serving

SCREEN = {"width": 1440, "height": 900}
LOCAL = ("http://127.0.0.", "http://class.test:", "blob:", "data:", "file:")
expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def server():
    with serving() as server:
        yield server


@pytest.fixture(scope="session")
def kept_tab(browser):
    with browser.new_context(viewport=SCREEN) as context:
        yield context.new_page()


@pytest.fixture
def page(kept_tab):
    """A tab without cookies or stored work. A new one takes seconds to compile Voila's scripts."""
    with watched(kept_tab):
        yield kept_tab
    kept_tab.context.clear_cookies()
    kept_tab.set_viewport_size(SCREEN)


@pytest.fixture
def fresh_page(browser):
    """A first visit, or a page that a test alters for good."""
    with browser.new_context(viewport=SCREEN) as context, watched(page := context.new_page()):
        yield page


@contextmanager
def watched(page):
    """A script error, or a request that leaves the machine, fails the test."""
    context, faults = page.context, []
    context.set_default_timeout(PATIENCE_S * 1000)
    watchers = {
        "request": lambda it: it.url.startswith(LOCAL) or faults.append(it.url),
        "weberror": lambda it: faults.append(it.error),
    }
    for event, watcher in watchers.items():
        context.on(event, watcher)
    yield
    for tab in context.pages:
        with suppress(Error):  # A blank page has no storage.
            tab.evaluate("localStorage.clear(), sessionStorage.clear()")
        tab.goto("about:blank")
        if tab is not page:
            tab.close()
    for event, watcher in watchers.items():
        context.remove_listener(event, watcher)
    assert faults == []
