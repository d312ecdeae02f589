"""An irregular hybrid building beside OpenSeesPy, and the speed of its design and of a suite.

From tests/, with the `peers` extra: OPENBLAS_NUM_THREADS=1 python -m benchmarks.building [--record]

`--record` rewrites the peer's figures for the tests, and times nothing. Times are processor times.
Ours include the design and the scaling of the records; the peer's are its steps alone.
"""

import json
import sys
import tracemalloc
from importlib.metadata import version

import numpy as np

from benchmarks import building_peer, history_peer
from benchmarks.history import report, seconds
from mechanics.hinged_models import our_figures
from rcbook.design.hybrid_frames import capacity_design, load_sharing, time_history
from rcbook.mechanics.dynamics.records.reading import NAMED
from support.buildings import PASTED, PEER_FIGURES, SHAKEN, elastic_figures, history_case


def beside_peer(recorded):
    ours, theirs = (
        elastic_figures(load_sharing.TOPIC.run(PASTED).detail.sway),
        building_peer.solve(),
    )
    case = history_case(time_history.TOPIC.run(SHAKEN).detail.worst)
    ours["history"], theirs["history"] = our_figures(case)[0], history_peer.solve(case)[0]
    for name, figures in theirs.items():
        short = np.vectorize(lambda x: float(f"{x:.5g}"))
        recorded[name] = {key: short(value).tolist() for key, value in figures.items()}
        for key, value in figures.items():
            # Actions that are almost nothing are measured against a thousandth of the greatest.
            scale = np.maximum(np.abs(value), np.max(value) / 1000)
            gap = (np.abs(np.subtract(ours[name][key], value)) / scale).max()
            limit = 0.02 if name == "history" else 0.01
            yield report(
                f"{name}, {key}: {gap:.0e} from the peer (within {limit:.0%})", gap <= limit
            )


def design():
    sizes = [(950 - 100 * (n // 5), 700 - 100 * (n // 5)) for n in range(20)]
    rows = (f"{n}:3600::5:1.5:500:900:{c}:{c + 150}:{t}" for n, (c, t) in enumerate(sizes, 1))
    tall = PASTED | {"storey_table": " ".join(rows), "wall_table": "10000 10000 8000 8000"}
    assert capacity_design.TOPIC.run(tall).detail.members.joints
    # Another concrete each time, so that no section is remembered from the run before.
    strengths = iter(range(36, 41))
    taken = seconds(lambda: capacity_design.TOPIC.run(tall | {"f_c": next(strengths)}))
    yield report(f"20 irregular storeys analysed and designed: {taken:.2f} s (under 1)", taken < 1)


def suite(count):
    """The first 10 s of each record, so that all are about as long."""
    names = (f"record_{number}".removesuffix("_1") for number in range(1, count + 1))
    return PASTED | dict(zip(names, NAMED, strict=False)) | {"duration": 10}


def growth():
    times, peaks = [], []
    for count in 1, 4, 7:
        times.append(seconds(time_history.TOPIC.run, suite(count), repeats=3))
        tracemalloc.start()
        time_history.TOPIC.run(suite(count))
        peaks.append(tracemalloc.get_traced_memory()[1] / 1e6)
        tracemalloc.stop()
    for name, values in ("s", times), ("MB", peaks):
        text = ", ".join(f"{value:.1f}" for value in values)
        linear = values[2] <= 1.15 * values[1] * 7 / 4
        yield report(f"1, 4 and 7 records: {text} {name} (no faster than in proportion)", linear)
    runs = time_history.TOPIC.run(suite(7)).detail.each
    # The peer at its quickest: damping by mass alone lets it use a sparse solver, which is faster.
    theirs = sum(history_peer.solve(history_case(run), False, "UmfPack")[1] for run in runs)
    text = f"7 records: {times[2]:.1f} s against {theirs:.0f} s (at most a tenth)"
    yield report(text, 10 * times[2] <= theirs)


if __name__ == "__main__":
    figures = {"credit": f"Calculated by OpenSeesPy {version('openseespy')}, in N, mm and s"}
    results = [*beside_peer(figures)]
    if "--record" in sys.argv:
        lines = ",\n".join(f"{json.dumps(key)}: {json.dumps(row)}" for key, row in figures.items())
        PEER_FIGURES.write_text(f"{{\n{lines}\n}}\n")
    else:
        results += [*design(), *growth()]
    sys.exit(not all(results))
