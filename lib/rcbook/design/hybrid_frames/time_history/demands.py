"""What the records asked of the building, beside what the design allowed for."""

from collections.abc import Callable
from functools import partial
from typing import TypeAlias

import numpy as np

from rcbook.codes.nzs3101_1982.hybrid.response import decimals, upward, whole
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import ASSUMPTION, Source
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.hybrid_frames.time_history.inputs import ShakenBuilding
from rcbook.design.hybrid_frames.time_history.model import Runs
from rcbook.mechanics._numbers import Array
from rcbook.members.ground_motion import ANALYSIS
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER

Work: TypeAlias = Working[ShakenBuilding]
_LABELS = {
    "Intended hinges": "Rotation of the intended hinges",
    "Yielding elsewhere": "Rotation where no hinge was intended",
    "Drift": "Peak storey drift",
}


def record(work: Work, found: Runs) -> None:
    for part in _hinges, _drifts, _wall, _wall_shear_time, _columns, _beams:
        part(work, found)


def time_above(times: Array, values: Array, level: float) -> float:
    """How long a history, straight between its points, is beyond ±level."""
    total = 0.0
    for excess in values - level, -values - level:
        high, low = np.maximum(excess[1:], excess[:-1]), np.minimum(excess[1:], excess[:-1])
        share = np.divide(high, high - low, out=(high > 0).astype(float), where=high > low)
        total += float(np.diff(times) @ share.clip(0, 1))
    return total


def _check(
    work: Work, found: Runs, name: str, condition: str, *pair: float, unit: str, source: Source
) -> None:
    """A run that stopped has not seen its greatest demands, so none of them may pass."""
    if not found.stopped:
        demand, capacity = pair
        work.check(name, condition, demand, capacity, unit, source, label=_LABELS.get(name, ""))


def _hinges(work: Work, found: Runs) -> None:
    inputs, model, planned = work.inputs, found.built.model, found.built.intended
    work.part("hinges", "Where hinges formed")
    first = found.peaks(lambda run: run.history.first_yield).min(axis=0).reshape(-1, 2)
    greatest = found.peaks(lambda run: run.rotations).max(axis=0)
    rows = []
    for name, members, intended in (
        ("Beams", model.beams, True),
        ("Walls, in the hinge region", model.walls, True),
        ("Columns, at the base and roof", model.columns, True),
        ("Walls, higher up", model.walls, False),
        ("Columns, between", model.columns, False),
    ):
        chosen = planned[members] == intended
        times = first[members][chosen]
        formed = int(np.isfinite(times).sum())
        peak = f"{greatest[members][chosen].max():.4f}" if formed else None
        when = f"{times.min():.2f}" if formed else None
        rows.append((name, "yes" if intended else "no", f"{formed} of {times.size}", when, peak))
    headings = ("Place", "Intended", "Ends that yielded", "First at (s)", "Peak rotation (rad)")
    work.table(Table("Hinges in one frame and one wall of each kind", headings, rows))
    work.assume(
        "The paper sets no limit on plastic rotation. `rotation_limit` stands for well-detailed "
        "hinges, and `stray_rotation` for the slight yielding that other regions can bear."
    )
    meaning = "Plastic rotation of a wall, summed over its hinge region"
    in_wall = found.demand(lambda run: run.wall_rotations).max()
    work.value("theta_p_wall", meaning, in_wall, "rad", ANALYSIS)
    turned = found.demand(lambda run: run.rotations)
    for name, symbol, rotation, limit in (
        ("Intended hinges", "theta_p", max(turned[planned].max(), in_wall), "rotation_limit"),
        ("Yielding elsewhere", "theta_p_stray", turned[~planned].max(initial=0), "stray_rotation"),
    ):
        meaning = f"Greatest plastic rotation: {name.lower()}"
        pair = work.value(symbol, meaning, rotation, "rad", ANALYSIS), getattr(inputs, limit)
        _check(work, found, name, f"{symbol} ≤ `{limit}`", *pair, unit="rad", source=ASSUMPTION)


def drift_limit(found: Runs) -> float:
    at_site = found.built.members.sway.at_site
    return at_site.drift_limit if at_site else found.built.inputs.drift_limit / 100


def _drifts(work: Work, found: Runs) -> None:
    work.part("drifts", "Sway and drift")
    roof = found.demand(lambda run: np.abs(run.history.sways[:, -1]).max())
    work.value("Delta_roof", "Peak displacement of the roof", float(roof), "mm", ANALYSIS)
    drifts, site = found.demand(lambda run: run.drifts), work.inputs.loading
    meaning = f"Peak drift, in storey {drifts.argmax() + 1}"
    pair = work.value("theta_max", meaning, drifts.max(), "%", ANALYSIS), drift_limit(found)
    condition = "theta_max ≤ " + ("the loading code's limit" if site else "`drift_limit`")
    source = site.reference() if site else PAPER("§4.4")
    _check(work, found, "Drift", condition, *pair, unit="%", source=source)
    columns = _spread(found, "Drift", 100 * found.peaks(lambda run: run.drifts), decimals)
    work.table(upward("Peak drift of each storey, %", "Storey", columns))


def _spread(
    found: Runs, name: str, peaks: Array, cells: Callable[[Array], list[Cell]]
) -> dict[str, list[Cell]]:
    if len(found.each) == 1:
        return {name: cells(peaks[0])}
    return {f"{name}: mean": cells(peaks.mean(axis=0)), f"{name}: worst": cells(peaks.max(axis=0))}


def _wall(work: Work, found: Runs) -> None:
    walls, V_env = found.built.members.walls, found.built.V_env
    moments = found.demand(lambda run: run.wall_moments)
    shears = found.demand(lambda run: run.wall_shears)
    work.part("wall", "The walls against their envelopes")
    work.assume("The envelopes are those of the capacity design, with its assumptions.")
    for at, wall in enumerate(walls):
        name = f"wall W{at + 1}" if len(walls) > 1 else "a wall"
        usage = shears[at] / V_env[at]
        storey = int(usage.argmax())
        worst_storey = f"storey {storey + 1}, the worst storey"
        for symbol, meaning, value, unit, source in (
            ("M_wall_max", "Peak moment at the base", moments[at, 0], "kN·m", ANALYSIS),
            ("V_wall_max", "Peak shear at the base", shears[at, 0], "kN", ANALYSIS),
            ("V_wall", "Design shear at the base", V_env[at, 0], "kN", PAPER("Eq. 11")),
            ("k_V_base", "Peak over design shear at the base", usage[0], "", ANALYSIS),
            ("V_worst", f"Peak shear in {worst_storey}", shears[at, storey], "kN", ANALYSIS),
            ("k_V_worst", f"Peak over design shear in {worst_storey}", usage.max(), "", ANALYSIS),
        ):
            work.value(
                symbol + f"_W{at + 1}" * bool(at), f"{meaning} of {name}", value, unit, source
            )
        columns = {
            **_spread(
                found,
                "M",
                found.peaks(lambda run: run.wall_moments)[:, at, :-1],
                partial(whole, unit=KNM),
            ),
            "M_env": whole(wall.M_env[:-1], KNM),
            **_spread(
                found, "V", found.peaks(lambda run: run.wall_shears)[:, at], partial(whole, unit=KN)
            ),
            "V_env": whole(wall.V_env, KN),
            "V/V_env": decimals(usage),
        }
        note = (
            "Moments are at the foot of the storey. Their envelope is a least strength, so a "
            "moment beyond it is judged by the yielding that it causes."
        )
        work.table(upward(f"Peaks in {name}, kN·m and kN", "Storey", columns, note))
    worst = np.unravel_index((shears / V_env).argmax(), V_env.shape)
    condition = f"V ≤ V_env, worst in storey {worst[1] + 1} of wall W{worst[0] + 1}"
    pair = float(shears[worst]), float(V_env[worst])
    _check(work, found, "Wall shear", condition, *pair, unit="kN", source=PAPER("Step 18"))
    if found.by_mean and (most := found.worst.shear_usage.max()) > 1 >= pair[0] / pair[1]:
        work.warn(
            "shear-in-one-record",
            f"The mean wall shear passes, but under {found.worst.record.name} it reaches "
            f"{most:.2f} times its design value.",
        )


def _wall_shear_time(work: Work, found: Runs) -> None:
    run, at = found.worst, found.worst_wall
    times, shears, V_env = run.history.times, run.shear_histories[at], found.built.V_env[at]
    spent = [time_above(times, *storey) for storey in zip(shears, V_env, strict=True)]
    V, design = shears[0], V_env[0]
    work.part("shear_time", "How long a wall's shear is high")
    work.note(f"For wall W{at + 1}, under {run.record.name}.")
    meaning = "Total time for which the base shear exceeds V_wall"
    work.value("t_over", meaning, spent[0], "s", ANALYSIS)
    beyond = np.sign(V) * (np.abs(V) > design)
    count = int(np.count_nonzero(beyond * np.diff(beyond, prepend=0)))
    work.value("n_over", "Number of times that the base shear exceeds V_wall", count, "", ANALYSIS)
    near = time_above(times, V, 0.9 * np.abs(V).max())
    work.value("t_90", "Total time above 90% of the peak base shear", near, "s", ANALYSIS)
    meaning = "Longest total time beyond the envelope, in any storey"
    if work.value("t_over_any", meaning, max(spent), "s", ANALYSIS):
        work.note(
            "Paulay and Goodsir accept peaks that last a few hundredths of a second, though no "
            "test supported that. Here any excess fails the check of wall shear."
        )


def _columns(work: Work, found: Runs) -> None:
    frames, omega = found.built.members.demands, found.demand(lambda run: run.omega)
    work.part("columns", "The columns against ω")
    floor = int((omega.max(axis=1) / frames[0].omega[1:-1]).argmax())
    meaning = f"Peak column moment over phi_o M_code, at floor {floor + 1}"
    reached = work.value("omega_dyn", meaning, omega[floor].max(), "", ANALYSIS)
    meaning, allowed = "Magnification that the design allowed there", frames[0].omega[floor + 1]
    work.value("omega", meaning, allowed, "", PAPER("Step 11"))
    work.note(
        "Each is the greater for the columns above and below the floor, at the beams' axis. The "
        "peak includes the gravity moment."
    )
    if reached > allowed:
        work.warn(
            "omega-exceeded",
            f"A column's moment reaches {reached:.2f} times phi_o M_code, beyond the {allowed:.2f} "
            "designed for. Whether it yields depends on its spare strength.",
        )
    shears = found.demand(lambda run: run.column_shears)
    design = np.array([needs.V_col for needs in frames[: len(shears)]])
    at = np.unravel_index((shears / design).argmax(), shears.shape)
    condition = f"V ≤ V_col, worst in storey {at[1] + 1}"
    pair = float(shears[at]), float(design[at])
    _check(work, found, "Column shear", condition, *pair, unit="kN", source=PAPER("Eq. 2"))
    usage = found.demand(lambda run: run.axial_usage).max()
    condition = "Peak over the limit in compression or tension ≤ 1"
    _check(work, found, "Column axial load", condition, usage, 1, unit="", source=PAPER("Step 10"))


def _beams(work: Work, found: Runs) -> None:
    work.part("beams", "The beams against their design shear")
    design = np.array([beam.V_u for beam in found.built.members.beams])
    shears = found.demand(lambda run: run.beam_shears)
    at = int((shears / design).argmax())
    meaning = f"Peak shear at a beam's face, at floor {at + 1}"
    V = work.value("V_beam_max", meaning, shears[at], "kN", ANALYSIS)
    V_u = work.value("V_beam", "Design shear of that beam", design[at], "kN", PAPER("Step 6"))
    condition = "V_beam_max ≤ V_beam"
    _check(work, found, "Beam shear", condition, V, V_u, unit="kN", source=PAPER("Step 6"))
