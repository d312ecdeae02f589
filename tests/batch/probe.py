"""A copy of rcbook that a test may edit, with a small topic that tells when it is calculated."""

import csv
import os
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import nbformat
import psutil

from support.servers import PATIENCE_S, wait_until

ROOT = Path(__file__).parents[2]
NOTEBOOK = "joints/probe"

TOPIC = """
import os
import time
from pathlib import Path
from typing import Annotated

from rcbook.core.fields import File, Flag, Number
from rcbook.core.inputs import Inputs
from rcbook.core.sheet import Method
from rcbook.core.sources import GIVEN
from rcbook.core.topic import Topic
from rcbook.core.working import Working

METHOD, HOME = Method("Probe", "No code", ()), Path(os.environ["PROBE"])


class Probe(Inputs):
    load: Annotated[float, Number("All", "Load", limits=(0, 100))] = 1.0
    limit: Annotated[str, File("All", "Capacity", built_in={"ten": "Ten"})] = "ten"
    hold: Annotated[bool, Flag("All", "Wait until the gate is open")] = False


def calculate(inputs):
    with (HOME / "log").open("a") as log:
        log.write(f"{inputs.load:g} {os.getpid()} {inputs.limit}\\n")
    while inputs.hold and not (HOME / "gate").exists():
        time.sleep(0.05)
    capacity = 10 if inputs.limit == "ten" else float(Path(inputs.limit).read_text())
    work = Working(METHOD, inputs)
    work.part("all", "All")
    work.check("Load", "load", inputs.load, capacity, "", GIVEN)
    work.attach("loads.csv", "The load", f"{inputs.load:g}")
    return work.sheet(None)


TOPIC = Topic(METHOD, "Does it hold?", Probe, calculate)
"""


class Calculation(NamedTuple):
    load: int
    kernel: int
    file: str


class Probe:
    def __init__(self, home):
        self.home, self.out, self.copy = home, home / "out", home / "copy"
        for folder in ("lib", "dashboards"):
            shutil.copytree(ROOT / folder, self.copy / folder)
        self.topic = self.copy / "lib/rcbook/design/joints/probe/__init__.py"
        self.topic.parent.mkdir()
        self.topic.write_text(TOPIC)
        self.notebook = self.copy / f"notebooks/{NOTEBOOK}.ipynb"
        self.notebook.parent.mkdir(parents=True)
        new = nbformat.v4.new_code_cell
        cells = [
            new('load = 1\nlimit = "ten"\nhold = False', metadata={"tags": ["parameters"]}),
            new(f"from rcbook.ui import Workbook\nWorkbook({NOTEBOOK!r}, globals()).form()"),
        ]
        language = {"language_info": {"name": "python"}}
        nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=language), self.notebook)
        self.environment = {**os.environ, "PYTHONPATH": str(self.copy / "lib"), "PROBE": str(home)}
        self.environment.pop("PYTHONDONTWRITEBYTECODE", None)

    def schedule(self, *rows):
        (self.home / "in.csv").write_text("\n".join(["case,load,hold,limit", *rows]))

    @contextmanager
    def started(self, *options):
        (self.home / "log").write_text("")
        command = [sys.executable, "-c", "from rcbook.cli import main; main()", "report", NOTEBOOK]
        with subprocess.Popen(
            [*command, "in.csv", "-o", "out", "--jobs", "1", *options],
            cwd=self.home,
            env=self.environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            # A shell has a job in the background ignore Ctrl+C, and its children inherit that.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as process:
            self.process = process
            try:
                yield process
            finally:
                process.kill()

    def finish(self, process):
        self.said = process.communicate(timeout=PATIENCE_S)[0]
        assert "Traceback" not in self.said, self.said
        return process.returncode

    def report(self, *options):
        """Run the command to its end, and give the loads that it calculated."""
        with self.started(*options) as process:
            self.status = self.finish(process)
        return [each.load for each in self.calculations()]

    def calculations(self):
        lines = (line.split(" ", 2) for line in (self.home / "log").read_text().splitlines())
        return [Calculation(int(load), int(kernel), file) for load, kernel, file in lines]

    def kernel_at(self, *loads):
        """Wait until a case with one of these loads is being calculated."""

        def kernels():
            assert self.process.poll() is None, self.process.stdout.read()
            return [each.kernel for each in self.calculations() if each.load in loads]

        return psutil.Process(wait_until(kernels)[0])

    def open_gate(self):
        (self.home / "gate").touch()

    def summary(self, column="status"):
        with (self.out / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
            return [row[column] for row in csv.DictReader(file)]

    def pages(self):
        return sorted(path.stem for path in self.out.glob("*.html"))


def has_ended(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True
