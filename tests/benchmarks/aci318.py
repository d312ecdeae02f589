"""Time of `rcbook check columns/aci318`, for 500 and 5,000 columns of 40 biaxial loads each.

Usage: make benchmark OF=aci318
The exit status is 1 if a target is missed.
"""

import os
import platform
import random
import sys
from tempfile import TemporaryDirectory

from benchmarks.schedules import measure, write_rows

COLUMNS, COMBINATIONS, TIMES, MOST_S = 500, 40, 10, 20


def columns(count):
    """No two are alike, and every fifth is circular."""
    draw = random.Random(0)
    sizes = "shape", "b", "h", "bars_h", "diameter", "d_b", "f_c"
    yield ["case", *sizes, "P", "M_x", "M_y", "V_h", "V_b", "other_loads"]
    ranges = (200, 4500), (-600, 600), (-400, 400), (-300, 300), (-200, 200)
    for n in range(count):
        b, h = draw.randrange(500, 700, 5), draw.randrange(600, 800, 5)
        shape = ["rectangular", b, h, 5, None] if n % 5 else ["circular", None, None, None, h]
        loads = [[round(draw.uniform(*ends), 1) for ends in ranges] for _ in range(COMBINATIONS)]
        others = "; ".join(f"U{k}={':'.join(map(str, load))}" for k, load in enumerate(loads[1:]))
        yield [
            f"C{n}",
            *shape,
            draw.choice([22, 25, 28]),
            draw.randrange(28, 50),
            *loads[0],
            others,
        ]


def main():
    print(f"{platform.platform()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}")
    print("| Columns | Clock, s | Processor, s | Peak, MB |\n" + "|---" * 4 + "|")
    clocks = []
    with TemporaryDirectory() as folder:
        for count in COLUMNS, TIMES * COLUMNS:
            schedule = write_rows(folder, "columns.csv", columns(count))
            clock, processor, peak = measure(["columns/aci318", schedule], "csv", 1)
            print(f"| {count:,} | {clock:.1f} | {processor:.1f} | {peak:.0f} |", flush=True)
            clocks.append(clock)
    missed = clocks[0] > MOST_S or clocks[1] > TIMES * clocks[0]
    print("A target is missed." if missed else "Every target is met.")
    return missed


if __name__ == "__main__":
    sys.exit(main())
