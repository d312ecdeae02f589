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
from support.servers import serving

ROOT = Path(__file__).parent.parent


def test_check_loads_nothing_heavy():
    code = (
        "import sys, rcbook.cli; from rcbook import catalogue;"
        "[catalogue.load_topic(name) for name in catalogue.names()];"
        "print({'pint', 'pandas', 'scipy', 'plotly', 'IPython'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"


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


@pytest.mark.parametrize("source", [built_wheel, git_url])
def test_installs_serves_and_reports_outside_the_checkout(source, tmp_path):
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

    command = home / "bin/rcbook"
    subprocess.run([command, "report", "joints/seismic", "-o", "out"], check=True, **options)
    assert "Joint shear stress" in (tmp_path / "out/seismic.html").read_text("utf-8")
    with serving(command, **options) as server:
        page = build_opener(ProxyHandler({})).open(server.address("joints/seismic")).read()
    assert b"rc-brand" in page
    assert b"application/vnd.jupyter.widget-view+json" in page
