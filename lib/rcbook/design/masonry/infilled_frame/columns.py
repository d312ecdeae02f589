"""The columns: the knee-braced mechanism, and the shear where infill shortens them."""

import numpy as np

from rcbook.codes.masonry import infills
from rcbook.codes.masonry.infills import INFILLS
from rcbook.codes.masonry.provisions import restated
from rcbook.codes.nzs3101_1982.columns import provisions as nzs
from rcbook.codes.nzs3101_1982.columns.capacity import hinging_shear
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure
from rcbook.codes.nzs3101_1982.columns.shear import check_shear
from rcbook.codes.nzs3101_1982.stress_block import block_intensity
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.masonry.infilled_frame.inputs import InfilledFrame, is_full

_HALVINGS = 40


def knee_braced(work: Working[InfilledFrame], flexure: Flexure, h_e: float) -> float:
    """The base shear at which the columns, under the overturning that it causes, all hinge."""
    frame, (P, M) = work.inputs, flexure.ideal
    work.part("knee", "Knee-braced frame")
    work.assume("The outer columns take the whole overturning moment as axial load.")
    gravity = KN * np.array(frame.gravity)
    shares = np.zeros_like(gravity)
    shares[-1] = infills.overturning_load(1, h_e, frame.bays, frame.span)
    shares[0] = -shares[-1]

    def moments(V: float) -> float:
        return float(np.interp(gravity + V * shares, P, M, left=0, right=0).sum())

    # Past this shear an outer column yields in tension or squashes, whatever the others carry.
    axial = max(min(gravity[0] - P[0], P[-1] - gravity[0]), 0) / shares[-1]
    low, high = 0.0, axial
    for _ in range(_HALVINGS):
        V = (low + high) / 2
        carried = infills.knee_braced_shear(frame.storey_height, moments(V))
        low, high = (V, high) if carried > V else (low, V)
    work.step(
        infills.overturning_load.named("Delta_P_knee", V="V_knee"),
        *(low, h_e, frame.bays, frame.span),
    )
    if high == axial:
        meaning = "Base shear at which an outer column fails axially, before the mechanism forms"
        return work.value("V_knee", meaning, axial, "kN", STATICS)
    left = float(infills.knee_braced_shear(frame.storey_height, moments(low))) - low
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
    return work.step(infills.knee_braced_shear, frame.storey_height, total)


def check_column_shear(
    work: Working[InfilledFrame], flexure: Flexure, lambda_o: float, h_e: float
) -> float:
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
    V_bound = work.step(infills.greatest_storey_shear, frame.bays, M_o_peak, l_h)
    overturning = infills.overturning_load.named("Delta_P", V="V_bound")
    Delta_P = work.step(overturning, V_bound, h_e, frame.bays, frame.span)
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
    if l_h < 2 * frame.depth:
        work.warn(
            "very-short-column",
            "The hinges are less than two column depths apart. So short a column may fail by "
            "diagonal splitting or sliding, whatever its hoops.",
        )
    return Delta_P


def check_compression(work: Working[InfilledFrame], P_max: float, cause: str) -> None:
    frame = work.inputs
    work.value("P_max", f"Greatest column compression, {cause}", P_max, "kN", STATICS)
    alpha_1 = float(block_intensity(frame.f_c))
    P_o = work.step(nzs.squash_load, alpha_1, frame.f_c, frame.A_g, frame.A_st, frame.f_y)
    limit = work.step(nzs.axial_load_limit, frame.f_c, frame.A_g, P_o)
    work.check("Column compression", "P_max ≤ P_limit", P_max, limit, "kN", ASSUMPTION)
