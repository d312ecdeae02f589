"""Time and memory of `rcbook check --loads`, for 500 columns and 100,000 rows of forces.

Usage: PYTHONPATH=tests python -m benchmarks.loads
The exit status is 1 if a target is missed.
"""

import os
import platform
import random
import sys
from tempfile import TemporaryDirectory

from benchmarks.schedules import measure, write_rows

COLUMNS, COMBINATIONS, ENVELOPES, STATIONS = 500, 45, 5, (0, 1, 2, 3)
MOST_S, MOST_MB = 120, 500


def sizes():
    draw = random.Random(0)
    yield ["case", "Story", "b", "h", "bars_b", "bars_h", "d_b"]
    for n in range(COLUMNS):
        sides = draw.randrange(500, 700, 10), draw.randrange(600, 800, 10)
        yield [f"C{n % 50}", f"L{n // 50}", *sides, 4, 5, draw.choice([20, 24, 28])]


def forces():
    """200 rows a column, all biaxial and no two alike. A tenth of them are envelopes."""
    draw = random.Random(1)
    names = ["Story", "Column", "Unique Name", "Output Case", "Case Type", "Step Type", "Station"]
    yield ["TABLE:  Element Forces - Columns", *[None] * 14]
    yield [*names, "P", "V2", "V3", "T", "M2", "M3", "Element", "Elem Station"]
    yield [*[None] * 6, "m", *["tonf"] * 3, *["tonf-m"] * 3, None, "m"]
    steps = [(f"U{n}", None, x) for n in range(COMBINATIONS) for x in STATIONS]
    steps += [
        (f"E{n}", step, x) for n in range(ENVELOPES) for step in ("Max", "Min") for x in (0, 3)
    ]
    for n in range(COLUMNS):
        for name, step, x in steps:
            ranges = (-450, -20), *[(-30, 30)] * 2, (-1, 1), (-30, 30), (-60, 60)
            values = (round(draw.uniform(*ends), 4) for ends in ranges)
            yield [f"L{n // 50}", f"C{n % 50}", n, name, "Combination", step, x, *values, n, x]


def main():
    print(f"{platform.platform()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}")
    print("| Notebook | File | Clock, s | Processor, s | Peak, MB |\n" + "|---" * 5 + "|")
    missed = False
    with TemporaryDirectory() as folder:
        schedule = write_rows(folder, "sizes.csv", sizes())
        for notebook, kind in (
            *(("columns/interaction", kind) for kind in ("csv", "xlsx")),
            ("columns/aci318", "csv"),
        ):
            table = write_rows(folder, f"forces.{kind}", forces())
            clock, processor, peak = measure([notebook, schedule, "--loads", table], "csv", 1)
            print(
                f"| {notebook} | .{kind} | {clock:.0f} | {processor:.0f} | {peak:.0f} |", flush=True
            )
            missed |= clock > MOST_S or peak > MOST_MB
    print("A target is missed." if missed else "Every target is met.")
    return missed


if __name__ == "__main__":
    sys.exit(main())
