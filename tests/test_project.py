"""The shape of the project: its dependencies and its packaging."""

import os
import subprocess
import sys
import sysconfig
import tomllib
import venv
import zipfile
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest
import yaml

from rcbook import catalogue
from support.notebooks import OWN_CHECK, OWN_FIGURE, OWN_INPUT, extended_copy
from support.servers import enter, serving, settle, status

ROOT = Path(__file__).parent.parent


def test_check_loads_nothing_heavy():
    code = (
        "import sys, rcbook.cli; from rcbook import catalogue;"
        "heavy = lambda: print({'pint', 'pandas', 'scipy', 'plotly', 'IPython'} & {*sys.modules});"
        "[catalogue._in_the_library(name) for name in catalogue.names()]; heavy();"
        "[catalogue.load_topic(name) for name in catalogue.names()]; heavy()"
    )
    # A topic that is written in its notebook imports plotly for its own figures.
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n{'plotly'}\n"


def test_environment_is_in_step_with_pyproject():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    *conda, pip = yaml.safe_load((ROOT / "environment.yml").read_text("utf-8"))["dependencies"]
    listed = {line.replace("brotli-python", "brotli") for line in conda + pip["pip"]}
    assert listed == {
        f"python{project['requires-python']}",
        *project["dependencies"],
        "pip",
        "-e .",
    }


def built_wheel(folder):
    command = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", folder, ROOT]
    subprocess.run(command, check=True, capture_output=True)
    (wheel,) = folder.glob("*.whl")
    names = zipfile.ZipFile(wheel).namelist()
    assert {f"rcbook/notebooks/{name}.ipynb" for name in catalogue.names()} <= set(names)
    assert not [name for name in names if "checkpoint" in name or "__pycache__" in name]
    return wheel


def git_url(_):
    if not (ROOT / ".git").exists():
        pytest.skip("this is not a git checkout")
    return f"git+{ROOT.as_uri()}"


def installed(source, tmp_path):
    """The command, and the options with which to run it."""
    # The new environment borrows this one's dependencies, but cannot see the checkout.
    home = tmp_path / "venv"
    venv.create(home)
    (packages,) = home.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    environment = {**os.environ, "JUPYTER_PATH": str(Path(sys.prefix, "share", "jupyter"))}
    environment.pop("PYTHONPATH", None)
    options = {"cwd": tmp_path, "env": environment}
    install = ["install", "--no-deps", "--no-build-isolation", "--ignore-installed"]
    subprocess.run([home / "bin/python", "-m", "pip", *install, source(tmp_path)], check=True)

    return home / "bin/rcbook", options


def test_installs_from_git_and_serves_and_reports_outside_the_checkout(tmp_path):
    command, options = installed(git_url, tmp_path)
    subprocess.run([command, "report", "joints/seismic", "-o", "out"], check=True, **options)
    assert "Shear stress in the joint" in (tmp_path / "out/seismic.html").read_text("utf-8")
    with serving(command, **options) as server:
        page = build_opener(ProxyHandler({})).open(server.address("joints/seismic")).read()
    assert b"rc-brand" in page
    assert b"application/vnd.jupyter.widget-view+json" in page


def test_a_wheel_serves_and_reports_ours_and_a_users_own_notebooks(browser, tmp_path):
    command, options = installed(built_wheel, tmp_path)
    mine = tmp_path / "mine"
    extended_copy(mine / "joint.ipynb", OWN_INPUT, OWN_CHECK, OWN_FIGURE)
    extended_copy(mine / "broken.ipynb", OWN_CHECK.replace("def office", "df office"))
    subprocess.run([command, "new", mine / "beam.ipynb"], check=True, **options)
    topics = [
        ("joint", "v_office", 2, "Office stress limit"),
        ("beam", "s", 300, "Stirrup strength"),
    ]
    for name, key, value, check in topics:
        (tmp_path / "in.csv").write_text(f"case,{key}\nA,{value}\n")
        words = ["report", mine / f"{name}.ipynb", "in.csv", "-o", name]
        assert subprocess.run([command, *words], check=False, **options).returncode == 1
        assert check in (tmp_path / name / "A.html").read_text("utf-8")
    with serving(command, mine, **options) as server, browser.new_page() as page:
        for name, key, value, check in [*topics, ("", "P_e", 0, "Hoops for horizontal shear")]:
            page.goto(server.home)
            page.locator(
                f"a[href$='{f'yours/{name}' if name else 'joints/seismic'}.ipynb']"
            ).click()
            settle(page)
            assert status(page) == "pass"
            enter(page, key, str(value))
            assert status(page) == "fail"
            assert check in page.locator(".rc-top").inner_text()
        page.goto(server.address("yours/broken"))
        page.get_by_text("this notebook has a mistake").wait_for()
        page.locator(".rc-top [data-status=error]").wait_for()
