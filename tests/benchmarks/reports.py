"""The time of a report in a batch beside a plain papermill run, and what a long batch holds on to.

Usage: PYTHONPATH=tests python -m benchmarks.reports [speed [JOINTS] | long [JOINTS]]
"""

import os
import platform
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

from rcbook.catalogue import notebook_path

JOINT = "joints/seismic"
RCBOOK = (sys.executable, "-c", "from rcbook.cli import main; main()")


def joints(count):
    """No two are alike, and some fail."""
    return [{"h_c": 520 + n % 40 * 5, "P_e": 300 + n, "hoop_sets": 6 + n % 4} for n in range(count)]


def report_command(folder, cases, jobs):
    rows = [("case", *cases[0])] + [(f"J{n}", *case.values()) for n, case in enumerate(cases)]
    (schedule := folder / "joints.csv").write_text("\n".join(",".join(map(str, r)) for r in rows))
    return [*RCBOOK, "report", JOINT, schedule, "-o", folder / f"out{jobs}", "--jobs", str(jobs)]


def timed(commands, statuses=(0,)):
    """Seconds by the clock, and of processor time, which other work disturbs less."""
    start = os.times()
    for command in commands:
        run = subprocess.run(command, capture_output=True, text=True, check=False)
        assert run.returncode in statuses, run.stdout + run.stderr
    spent = [after - before for before, after in zip(start, os.times(), strict=True)]
    return spent[4], spent[2] + spent[3]


def speed(folder, count=40):
    cases = joints(count)
    papermill = [sys.executable, "-m", "papermill", notebook_path(JOINT), folder / "a.ipynb"]
    plain = timed(
        papermill + [str(word) for pair in case.items() for word in ("-p", *pair)] for case in cases
    )
    times = {"One plain papermill run each": plain}
    for label, jobs in ("`--jobs 1`", 1), ("`--jobs 2`", 2), ("Again, with nothing changed", 1):
        times[label] = timed([report_command(folder, cases, jobs)], (0, 1))
    print(f"| {count} joints | Clock, s a report | Times as fast | Processor, s | Times as fast |")
    print("|---|---|---|---|---|")
    for label, ours in times.items():
        cells = (f"{a / count:.2f} | {b / a:.1f}" for a, b in zip(ours, plain, strict=True))
        print(f"| {label} | {' | '.join(cells)} |")


def held(processes):
    memory = sum(process.memory_info().rss for process in processes)
    return f"{memory / 1e6:.0f} | {sum(process.num_fds() for process in processes)}"


def long(folder, count=1000):
    command, start = report_command(folder, joints(count), 2), time.perf_counter()
    print("| Reports | Command, MB | Its open files | Two kernels, MB | Their open files |")
    print("|---|---|---|---|---|")
    # The kernels have ended by the time that the last line is read.
    marks, peak = {count * share // 100 for share in (5, 25, 50, 75, 99)}, 0
    with psutil.Popen(command, stdout=subprocess.PIPE, text=True) as batch:
        for done in range(1, count + 1):
            assert batch.stdout.readline().startswith(("PASS", "FAIL"))
            if done in marks:
                print(f"| {done} | {held([batch])} | {held(batch.children())} |", flush=True)
        while batch.poll() is None:
            with suppress(psutil.NoSuchProcess):
                peak = max(peak, batch.memory_info().rss)
            time.sleep(0.02)
    size = sum(path.stat().st_size for path in folder.rglob("*"))
    print(f"{time.perf_counter() - start:.0f} s in all, and {size / 1e6:.0f} MB on disk.")
    print(f"The command peaked at {peak / 1e6:.0f} MB while it wrote the summary.")


def main(which="", *count):
    load = psutil.getloadavg()[0]
    print(f"{platform.machine()}, {psutil.cpu_count()} cores, load average {load:.1f}")
    for benchmark in (speed, long):
        if which in ("", benchmark.__name__):
            with TemporaryDirectory() as folder:
                benchmark(Path(folder), *map(int, count))


if __name__ == "__main__":
    main(*sys.argv[1:])
