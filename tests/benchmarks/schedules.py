"""Time and memory of `rcbook check joints/seismic` on long schedules, and the time to refuse one.

Usage: PYTHONPATH=tests python -m benchmarks.schedules
The exit status is 1 if a target is missed.
"""

import csv
import os
import platform
import random
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile

from openpyxl import Workbook

from rcbook.schedules.grid import MOST_ROWS

RCBOOK = Path(sys.executable).with_name("rcbook")
ROWS, MOST_S, MOST_MB = 10_000, 10, 300
# Four times the rows may take a quarter more than four times as long.
MOST_GROWTH = 5

HEADER = [
    *("case", "Level", "kind", "b_c [mm]", "h_c [mm]", "b_w [mm]", "h_b [mm]", "span [m]"),
    *("P_e [kN]", "top_bars", "bottom_bars", "hoop_sets", "hoop_legs", "f_c [MPa]"),
]


def joints(count):
    """No two alike, so that no cache can answer for the calculation."""
    draw = random.Random(0)
    yield HEADER
    for number in range(count):
        yield [
            *(f"J{number:05}", number % 40, draw.choice(["interior", "exterior"])),
            *(draw.randrange(600, 900, 10), draw.randrange(600, 900, 10), 400),
            *(draw.randrange(650, 850, 10), round(draw.uniform(6, 9), 2)),
            *(round(draw.uniform(0, 3000), 1), f"{draw.randint(3, 5)}-D20", "3-D20"),
            *(draw.randint(4, 6), draw.choice(["4-R12", "4-R16"]), round(draw.uniform(25, 45), 1)),
        ]


def write(folder, kind, count):
    return write_rows(folder, f"{count}.{kind}", joints(count))


def write_rows(folder, name, rows):
    path = Path(folder, name)
    if path.suffix == ".csv":
        with path.open("w", newline="") as file:
            csv.writer(file).writerows(rows)
        return path
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(path)
    return path


def measure(words, form, status):
    """The seconds on the clock and of the processor, and the peak MB, of the whole command."""
    with TemporaryFile() as output:
        start = time.perf_counter()
        command = [RCBOOK, "check", *words, "--format", form]
        process = subprocess.Popen(command, stdout=output, stderr=output)
        _, ending, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(ending)
    assert process.returncode == status, f"{command} ended with {process.returncode}"
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return seconds, usage.ru_utime + usage.ru_stime, peak


def main():
    print(f"{platform.platform()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}")
    print("| File | Format | Rows | Clock, s | Processor, s | Peak, MB |\n" + "|---" * 6 + "|")
    missed = []

    def run(path, form, status=1):
        clock, processor, peak = measure(["joints/seismic", path], form, status)
        cells = (path.suffix, form, f"{int(path.stem):,}", f"{clock:.1f}", f"{processor:.1f}")
        print(f"| {' | '.join(cells)} | {peak:.0f} |", flush=True)
        return clock, processor, peak

    with TemporaryDirectory() as folder:
        for kind in "csv", "xlsx":
            path, times = write(folder, kind, ROWS), {}
            for form in "table", "csv", "json":
                clock, times[form], peak = run(path, form)
                if clock > MOST_S or peak > MOST_MB:
                    missed.append(f"{ROWS:,} rows of {kind} as {form}")
            if run(write(folder, kind, 4 * ROWS), "csv")[1] > MOST_GROWTH * times["csv"]:
                missed.append(f"linear growth of {kind}")
            run(write(folder, kind, MOST_ROWS + 100), "table", status=2)
    print(f"Missed: {'; '.join(missed)}" if missed else "Every target is met.")
    return bool(missed)


if __name__ == "__main__":
    sys.exit(main())
