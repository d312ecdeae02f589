"""The infilled frame, part by part, and its columns: their mechanism, shear and confinement."""

from typing import TypeAlias

import numpy as np

from rcbook.codes.masonry import frames
from rcbook.codes.masonry.frames import INFILLS, overturning_load
from rcbook.codes.masonry.provisions import restated
from rcbook.codes.nzs3101_1982.columns import confinement, limits
from rcbook.codes.nzs3101_1982.columns.capacity import hinging_shear
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure
from rcbook.codes.nzs3101_1982.columns.hoop_amounts import Amounts
from rcbook.codes.nzs3101_1982.columns.provisions import PHI_HINGING
from rcbook.codes.nzs3101_1982.columns.shear import check_shear
from rcbook.codes.nzs3101_1982.grades import overstrength_factor
from rcbook.codes.recording import warn_of_given
from rcbook.core.equation import Equation
from rcbook.core.maths import Real
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.masonry.infilled_frame import failure
from rcbook.design.masonry.infilled_frame.inputs import InfilledFrame, is_full

METHOD = Method(
    "Masonry-infilled frame",
    "Priestley 1986, with columns to NZS 3101:1982",
    not_checked=(
        "Face loads on the infill, and its falling out once cracked.",
        "Openings in panels, open storeys, and the torsion of infill placed unevenly in plan.",
        "The beams as ties, the joints, the foundations and the laps of column bars in tension.",
        "The shear that a strut puts on the ends of a column, and hoop legs across the frame.",
        "With partial infill: the period, and the strength of the beams and of the infill.",
    ),
)


InfillSheet: TypeAlias = Sheet[InfilledFrame, str]
"""Its detail is the mode of failure that starts first, if the infill is full."""


def calculate(frame: InfilledFrame) -> InfillSheet:
    """Check the lowest storey of a frame with full or partial infill."""
    work, flexure = Working(METHOD, frame), Flexure(frame)
    gravity = [load * KN for load in frame.gravity]
    if not is_full(frame):
        work.part("short_column", "Short columns")
        lambda_o = overstrength_factor(work, frame.f_y, frame.lambda_o, "column")
        failure.record_height(work)
        Delta_P = check_column_shear(work, flexure, lambda_o)
        work.part("sway", "Lateral strength with partial infill")
        V, V_sway = failure.record_base_shear(work), storey_strength(work, flexure)
        condition = f"V_base ≤ {PHI_HINGING:g} V_sway"
        work.check("Lateral strength", condition, V, PHI_HINGING * V_sway, "kN", STATICS)
        if frame.mu > 1:
            failure.check_ductility(work, failure.storey_ductility(work))
        P_max = max(gravity[0] + Delta_P, *gravity)
        check_columns(work, P_max, "as they hinge", hinges=frame.mu > 1)
        work.warn(
            "columns-only",
            "The verdict covers only the columns. The beams and joints are taken to be strong "
            "enough to make them hinge, and are not checked.",
        )
        return work.sheet("")

    unit_loads = failure.analyse_truss(work)
    if unit_loads is None:
        return work.sheet("")
    failure.record_height(work)
    first_mode = failure.failure_modes(work, unit_loads)
    work.part("knee", "Knee-braced frame")
    storey_strength(work, flexure)
    lambda_o = overstrength_factor(work, frame.f_y, frame.lambda_o, "column")
    Delta_P = check_column_shear(work, flexure, lambda_o)
    toe, hinges = failure.check_strength(work, first_mode)

    V = work["V_base"]
    loads = [P + k * V for P, k in zip(gravity, unit_loads, strict=True)]
    loads.append(gravity[0] + float(overturning_load(V, work["h_e"], frame.bays, frame.span)))
    if frame.mu > 1:
        loads += [toe, (gravity[0] + Delta_P) * hinges]
    cause = "at overstrength" if frame.mu > 1 else "under V_base"
    check_columns(work, max(*loads, *gravity), cause, hinges)
    return work.sheet(first_mode)


_HALVINGS = 40


def storey_strength(work: Working[InfilledFrame], flexure: Flexure) -> float:
    """The base shear at which the columns, under the overturning that it causes, all hinge."""
    frame, (P, M), h_e = work.inputs, flexure.ideal, work["h_e"]
    rule: Equation[[Real, Real]] = frames.knee_braced_shear
    name, height = "V_knee", frame.storey_height
    if not is_full(frame):
        work.assume("The partial infill may break, so the strength counts on no help from it.")
        name, rule, height = "V_sway", frames.bare_storey_shear, frame.h_m
    work.assume("The outer columns take the whole overturning moment as axial load.")
    gravity = KN * np.array(frame.gravity)
    shares = np.zeros_like(gravity)
    shares[-1] = overturning_load(1, h_e, frame.bays, frame.span)
    shares[0] = -shares[-1]

    def moments(V: float) -> float:
        return float(np.interp(gravity + V * shares, P, M, left=0, right=0).sum())

    # Past this shear an outer column yields in tension or squashes, whatever the others carry.
    axial = max(min(gravity[0] - P[0], P[-1] - gravity[0]), 0) / shares[-1]
    low, high = 0.0, axial
    for _ in range(_HALVINGS):
        V = (low + high) / 2
        carried = rule(height, moments(V))
        low, high = (V, high) if carried > V else (low, V)
    work.step(overturning_load.named("Delta_P_knee", V=name), low, h_e, frame.bays, frame.span)
    if high == axial:
        meaning = "Base shear at which an outer column fails axially, before the mechanism forms"
        return work.value(name, meaning, axial, "kN", STATICS)
    left = float(rule(height, moments(low))) - low
    meaning = f"Ideal strengths of the {frame.bays + 1} columns under their axial loads"
    total = work.solved(
        "Sigma_M_u",
        meaning,
        moments(low),
        "kN·m",
        STATICS,
        method="Bisection",
        residual=(left, "kN"),
    )
    return work.step(rule, height, total)


def check_column_shear(work: Working[InfilledFrame], flexure: Flexure, lambda_o: float) -> float:
    """Check the shear between two hinges. Returns the most axial load that their sway can add."""
    frame, (P, M) = work.inputs, flexure.curve(strongest=True)
    if is_full(frame):
        l_h = work.value(
            "l_h", "Between hinges: half the clear height", frame.h_m / 2, "mm", INFILLS
        )
    else:
        l_h = work.value("l_h", "Between hinges: the window's height", frame.h_o, "mm", GEOMETRY)
    work.assume(
        "The hinges take the greatest strength within the range of axial load that overturning "
        "could cause. The hoops run the full height of the column."
    )
    meaning = "Overstrength at the peak of the interaction curve"
    M_o_peak = work.value("M_o_peak", meaning, lambda_o * M.max(), "kN·m", STATICS)
    V_bound = work.step(frames.greatest_storey_shear, frame.bays, M_o_peak, l_h)
    overturning = overturning_load.named("Delta_P", V="V_bound")
    Delta_P = work.step(overturning, V_bound, work["h_e"], frame.bays, frame.span)
    gravity = [load * KN for load in frame.gravity]
    least, most = min(gravity[0] - Delta_P, *gravity), max(gravity[0] + Delta_P, *gravity)
    M_i = np.interp(np.clip(P[M.argmax()], least, most), P, M)
    M_o = work.value("M_o", "Greatest overstrength in that range", lambda_o * M_i, "kN·m", STATICS)

    if not is_full(frame):
        bare = restated(hinging_shear, "Eq. 3").named(
            "V_D", "Shear that the bare frame would be designed for", M_o_col="M_o", l_n="h_m"
        )
        work.step(bare, M_o, frame.h_m)
    short = restated(hinging_shear, "§3.4" if is_full(frame) else "Eq. 4").named(
        "V_u", "Shear with both hinges at overstrength", M_o_col="M_o", l_n="l_h"
    )
    check_shear(work, frame, work.step(short, M_o, l_h), least)
    return Delta_P


def check_columns(work: Working[InfilledFrame], P_max: float, cause: str, hinges: bool) -> None:
    """The rules of the column chapter, with its confinement if the columns are to hinge."""
    frame = work.inputs
    work.part("columns", "The columns' bars, axial load and confinement")
    limits.check_section(work, frame)
    work.value("P_max", f"Greatest column compression, {cause}", P_max, "kN", STATICS)
    limit = limits.axial_strengths(work, frame)[1]
    work.check("Column compression", "P_max ≤ P_limit", P_max, limit, "kN", ASSUMPTION)
    limits.check_buckling(work, frame, P_max, frame.h_m)
    if frame.P_inner is not None and frame.bays > 1 and frame.P_inner < frame.P_outer:
        effect = "An inner column usually carries more floor than an outer one."
        warn_of_given(work, "P_inner", frame.P_inner * KN, 2 * frame.P_outer * KN, "kN", effect)
    limits.check_proportions(work, frame.depth, work["l_h"] / 2, hinges)
    if hinges:
        Amounts(work, frame, frame.hoops).nzs_1982_one_way(P_max)
        confinement.check_ties(work, frame, frame.hoops, frame.s_h)
