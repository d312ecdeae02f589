import gc
import json
import os
import shutil

import pytest
from click.testing import CliRunner

from rcbook.batch.pdf import find_chromium
from rcbook.cli import main
from rcbook.cli.common import load_nbformat_quickly
from rcbook.core.errors import Refusal
from support.servers import chromium

load_nbformat_quickly()


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Tests that share a topic's sheets, or a file's fixtures, go to the same worker."""
    for item in items:
        topic = getattr(item, "callspec", None) and item.callspec.params.get("name")
        is_of_a_topic = topic and item.path.parent.name == "topics"
        item.add_marker(pytest.mark.xdist_group(topic if is_of_a_topic else item.path.stem))
    # The long files start first, so that neither worker is left with one at the end.
    items.sort(key=lambda item: item.path.parent.name not in ("browser", "batch", "tests"))


def pytest_collection_finish():
    # The tests keep thousands of sheets, which the collector would search again and again.
    gc.freeze()
    gc.set_threshold(50_000, 20, 20)


@pytest.fixture(scope="session")
def needs_chromium():
    try:
        find_chromium()
    except Refusal as refusal:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(str(refusal))


@pytest.fixture(scope="session")
def browser(needs_chromium):
    # A browser trusts 127.0.0.1 with more than it does the address at which a class joins.
    rule = "--host-resolver-rules=MAP class.test 127.0.0.2"
    # The same engine without windows and toolbars, which cost a second for each new page.
    with chromium(rule, program=shutil.which("chromium-headless-shell")) as browser:
        yield browser


@pytest.fixture
def rcbook():
    """Runs the command in this process."""
    return lambda *words: CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)


@pytest.fixture
def check_json(rcbook):
    return lambda *words: json.loads(rcbook("check", *words, "--format", "json").stdout)
