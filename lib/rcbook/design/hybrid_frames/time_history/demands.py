"""What the record asked of the building, beside what the design allowed for."""

from typing import TypeAlias

import numpy as np

from rcbook.core.entries import Table
from rcbook.core.sources import ASSUMPTION, Source
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.hybrid_frames.time_history.inputs import ShakenBuilding
from rcbook.design.hybrid_frames.time_history.model import Run
from rcbook.members.building.frame import Array
from rcbook.members.ground_motion import ANALYSIS
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER

Work: TypeAlias = Working[ShakenBuilding]


def record(work: Work, found: Run) -> None:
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
    work: Work, found: Run, name: str, condition: str, *pair: float, unit: str, source: Source
) -> None:
    """A run that stopped has not seen its greatest demands, so none of them may pass."""
    if not found.history.stop:
        demand, capacity = pair
        work.check(name, condition, demand, capacity, unit, source)


def _hinges(work: Work, found: Run) -> None:
    inputs, model = work.inputs, found.built.model
    work.part("hinges", "Where hinges formed")
    first, turned = found.history.first_yield.reshape(-1, 2), found.rotations
    rows = []
    for name, members, intended in (
        ("Beams", model.beams, True),
        ("Wall, in its hinge region", model.wall, True),
        ("Columns, at the base and roof", model.columns, True),
        ("Wall, higher up", model.wall, False),
        ("Columns, between", model.columns, False),
    ):
        chosen = found.intended[members] == intended
        times = first[members][chosen]
        formed = int(np.isfinite(times).sum())
        peak = f"{turned[members][chosen].max():.4f}" if formed else None
        when = f"{times.min():.2f}" if formed else None
        rows.append((name, "yes" if intended else "no", f"{formed} of {times.size}", when, peak))
    headings = ("Place", "Intended", "Ends that yielded", "First at (s)", "Peak rotation (rad)")
    work.table(Table("Hinges of one frame and one wall", headings, rows))
    work.assume(
        "The paper sets no limit on plastic rotation. `rotation_limit` stands for well-detailed "
        "hinges, and `stray_rotation` for the slight yielding that other regions can bear."
    )
    meaning = "Plastic rotation of the wall, summed over its hinge region"
    in_wall = work.value("theta_p_wall", meaning, found.wall_rotation, "rad", ANALYSIS)
    planned, stray = turned[found.intended].max(), turned[~found.intended].max(initial=0)
    for name, symbol, greatest, limit in (
        ("Intended hinges", "theta_p", max(planned, in_wall), "rotation_limit"),
        ("Yielding elsewhere", "theta_p_stray", stray, "stray_rotation"),
    ):
        meaning = f"Greatest plastic rotation: {name.lower()}"
        theta = work.value(symbol, meaning, greatest, "rad", ANALYSIS)
        most = getattr(inputs, limit)
        _check(
            work, found, name, f"{symbol} ≤ `{limit}`", theta, most, unit="rad", source=ASSUMPTION
        )


def _drifts(work: Work, found: Run) -> None:
    history = found.history
    work.part("drifts", "Sway and drift")
    roof = np.abs(history.sways[:, -1]).max()
    work.value("Delta_roof", "Peak displacement of the roof", roof, "mm", ANALYSIS)
    meaning = f"Peak drift, in storey {history.drifts.argmax() + 1}"
    theta = work.value("theta_max", meaning, history.drifts.max(), "%", ANALYSIS)
    limit, source = work.inputs.drift_limit / 100, PAPER("§4.4")
    _check(work, found, "Drift", "theta_max ≤ `drift_limit`", theta, limit, unit="%", source=source)


def _wall(work: Work, found: Run) -> None:
    built, moments, shears = found.built, found.wall_moments, found.wall_shears
    work.part("wall", "One wall against its envelopes")
    work.assume("The envelopes are those of hybrid_frames/capacity_design, with its assumptions.")
    work.value("M_wall_max", "Peak moment at the base", moments[0], "kN·m", ANALYSIS)
    work.value("V_wall_max", "Peak shear at the base", shears[0], "kN", ANALYSIS)
    V_env = built.wall_shear_envelope
    work.value("V_wall", "Design shear at the base", V_env[0], "kN", PAPER("Eq. 11"))
    forces = moments[:-1] / KNM, built.wall_moment_envelope[:-1] / KNM, shears / KN, V_env / KN
    rows = [
        (str(storey), f"{100 * drift:.2f}", *(f"{each:.0f}" for each in row))
        for storey, (drift, *row) in enumerate(zip(found.history.drifts, *forces, strict=True), 1)
    ]
    headings = ("Storey", "Drift (%)", "M (kN·m)", "M_env (kN·m)", "V (kN)", "V_env (kN)")
    note = (
        "Moments are at the foot of the storey. Their envelope is a least strength, so a moment "
        "beyond it is judged by the yielding that it causes."
    )
    work.table(Table("Peaks in each storey", headings, rows[::-1], note))
    worst = int((shears / V_env).argmax())
    condition, pair = f"V ≤ V_env, worst in storey {worst + 1}", (shears[worst], V_env[worst])
    _check(work, found, "Wall shear", condition, *pair, unit="kN", source=PAPER("Step 18"))


def _wall_shear_time(work: Work, found: Run) -> None:
    times, shears, V_env = (
        found.history.times,
        found.shear_histories,
        found.built.wall_shear_envelope,
    )
    spent = [time_above(times, *storey) for storey in zip(shears, V_env, strict=True)]
    V, design = shears[0], V_env[0]
    work.part("shear_time", "How long the wall's shear is high")
    meaning = "Total time for which the base shear exceeds V_wall"
    work.value("t_over", meaning, spent[0], "s", ANALYSIS)
    beyond = np.sign(V) * (np.abs(V) > design)
    count = int(np.count_nonzero(beyond * np.diff(beyond, prepend=0)))
    work.value("n_over", "Times that it does so", count, "", ANALYSIS)
    near = time_above(times, V, 0.9 * np.abs(V).max())
    work.value("t_90", "Total time above 90% of its own peak", near, "s", ANALYSIS)
    meaning = "Longest total time beyond the envelope, in any storey"
    if work.value("t_over_any", meaning, max(spent), "s", ANALYSIS):
        work.note(
            "Paulay and Goodsir accept peaks that last a few hundredths of a second, though no "
            "test supported that. Here any excess fails the check of wall shear."
        )


def _columns(work: Work, found: Run) -> None:
    built, omega = found.built, found.omega
    work.part("columns", "The columns against ω")
    floor = int((omega.max(axis=1) / built.omega[1:-1]).argmax())
    meaning = f"Peak column moment over phi_o M_code, at floor {floor + 1}"
    reached = work.value("omega_dyn", meaning, omega[floor].max(), "", ANALYSIS)
    allowed = built.omega[floor + 1]
    work.value("omega", "What the design allowed there", allowed, "", PAPER("Step 11"))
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
    assert built.members.demands is not None
    design, shears = built.members.demands.V_ends.max(axis=(0, 3)), found.column_shears
    at = np.unravel_index((shears / design).argmax(), shears.shape)
    condition = f"V ≤ V_col, worst in storey {at[0] + 1}"
    pair = float(shears[at]), float(design[at])
    _check(work, found, "Column shear", condition, *pair, unit="kN", source=PAPER("Eq. 2"))
    condition, usage = "Peak over the limit in compression or tension ≤ 1", found.axial_usage()
    _check(work, found, "Column axial load", condition, usage, 1, unit="", source=PAPER("Step 10"))


def _beams(work: Work, found: Run) -> None:
    work.part("beams", "The beams against their design shear")
    design = np.array([beam.diagrams[0].shear(0) for beam in found.built.members.beam_at_floors])
    at = int((found.beam_shears / design).argmax())
    meaning = f"Peak shear at a beam's face, at floor {at + 1}"
    V = work.value("V_beam_max", meaning, found.beam_shears[at], "kN", ANALYSIS)
    V_u = work.value("V_beam", "Its design shear", design[at], "kN", PAPER("Step 6"))
    condition = "V_beam_max ≤ V_beam"
    _check(work, found, "Beam shear", condition, V, V_u, unit="kN", source=PAPER("Step 6"))
