"""The hoops and intermediate bars that carry what the strut does not."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from rcbook.codes import nznsee_1977 as nznsee
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.bars import read_bars
from rcbook.core.equation import equation
from rcbook.core.errors import InputError, Problem
from rcbook.core.maths import Real, arctan, tan
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.core.working import Working
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.design.joints.elastic.members import Column
from rcbook.design.joints.elastic.model import COLUMN_STRESSES, Forces
from rcbook.design.joints.seismic.confinement import closest_spacing, set_spacing
from rcbook.design.joints.seismic.truss import hoops_provided
from rcbook.mechanics import ElasticState
from rcbook.references import BIRSS_1978

_ANGLE = BIRSS_1978("§A.3.2")
TRUSS_SHEAR = replace(nzs.horizontal_truss_share, source=BIRSS_1978("Eq. 3.3"))


@equation("A_jh", "mm²", BIRSS_1978("Eq. 3.4, §6.2"))
def steel_needed(V_sh: Real, phi: Real, f_yh: Real) -> Real:
    """Hoop legs needed between the top and bottom beam bars."""
    return V_sh / (phi * f_yh)


@equation("n_needed", "", BIRSS_1978("§A.3.4"))
def sets_needed(A_jh: Real, A_set: Real) -> Real:
    """Hoop sets needed."""
    return A_jh / A_set


@equation("V_b", "kN", BIRSS_1978("§A.1.5"))
def beam_shear(M_beam: Real, l_b: Real, h_c: Real) -> Real:
    """Beam shear, the lesser if the two differ."""
    return 2 * M_beam / (l_b - h_c)


@equation("V_jv", "kN", _ANGLE)
def vertical_shear(C_col: Real, T_col: Real, V_b: Real) -> Real:
    """Vertical shear across the joint."""
    return C_col + T_col - V_b


@equation("beta", "°", _ANGLE)
def strut_angle(V_jv: Real, V_jh: Real) -> Real:
    """Slope of the strut."""
    return arctan(V_jv / V_jh)


@equation("V_sv", "kN", BIRSS_1978("§A.3.3"))
def vertical_part(V_sh: Real, beta: Real) -> Real:
    """Vertical shear on the truss."""
    return V_sh * tan(beta)


def hoops(work: Working[ElasticJoint], V_sh: float) -> None:
    joint, legs = work.inputs, read_bars(work.inputs.hoop_legs)
    work.part("hoops", "Hoops")
    A_jh = work.step(steel_needed, V_sh, joint.phi, joint.f_yh)
    work.step(sets_needed.named("n_needed", f"Sets of {legs} needed"), A_jh, legs.area)
    provided = work.step(hoops_provided, joint.hoop_sets, legs.area)
    source = steel_needed.source
    work.check("Horizontal joint steel", "A_jh ≤ A_jh_prov", A_jh, provided, "mm²", source)
    s_h = work.step(set_spacing, joint.clear_depth, joint.hoop_sets)
    s_h_max = work.step(nznsee.hoop_spacing_limit, joint.d_b)
    work.check("Hoop spacing", "s_h ≤ s_h_max", s_h, s_h_max, "mm", nznsee.CONFINEMENT)
    meaning = "Thickness of one set: the hoop, and any inner legs each way"
    t_set = work.value(
        "t_set", meaning, legs.largest * (3 if legs.count > 2 else 1), "mm", ASSUMPTION
    )
    s_h_min = work.step(closest_spacing, t_set, joint.clear_gap)
    work.check("Hoop sets fit", "s_h_min ≤ s_h", s_h_min, s_h, "mm", GEOMETRY)
    if legs.count > joint.bars_b:
        work.warn(
            "legs-outnumber-bars",
            "There are more legs in a set than `bars_b`. Each must be anchored at both ends.",
        )


def intermediate_bars(
    work: Working[ElasticJoint], column: Column, forces: Forces, state: ElasticState, V_sh: float
) -> None:
    joint, weak = work.inputs, forces.beams.weak
    work.part("vertical", "Strut angle and vertical shear")
    bars = state.bar_stress * np.array(column.areas)
    pushed, pulled = state.concrete_force + bars[bars > 0].sum(), -bars[bars < 0].sum()
    meaning = "Compression in the column's concrete and bars"
    C_col = work.value("C_col", meaning, pushed, "kN", COLUMN_STRESSES)
    T_col = work.value("T_col", "Tension in the column's bars", abs(pulled), "kN", COLUMN_STRESSES)
    shear = beam_shear.named("V_b", M_beam=f"M_beam{weak.suffix}", l_b="l")
    V_jv = work.step(vertical_shear, C_col, T_col, work.step(shear, weak.M, joint.span, joint.h_c))
    if V_jv <= 0:
        raise InputError(
            Problem("span", "is so short that the beam shear exceeds the column's forces")
        )
    beta = work.step(strut_angle, V_jv, forces.V_jh)
    on_strut = vertical_part.named("V_cv", "Vertical shear on the strut", V_sh="V_ch")
    work.step(on_strut, forces.V_ch, beta)
    V_sv = work.step(vertical_part, V_sh, beta)
    work.note("The intermediate bars take all of V_sv, with no help from the axial compression.")
    needed = steel_needed.named("A_jv", "Intermediate column bars needed", V_sh="V_sv", f_yh="f_yv")
    A_jv = work.step(needed, V_sv, joint.phi, joint.f_yv)
    meaning = f"Intermediate bars provided, {joint.bars_h - 2} in each side face"
    provided = work.value("A_jv_prov", meaning, sum(column.areas[1:-1]), "mm²", GEOMETRY)
    work.check("Vertical joint steel", "A_jv ≤ A_jv_prov", A_jv, provided, "mm²", needed.source)
    widest = max(far - near for near, far in pairwise(column.depths))
    s_v = work.value("s_v", "Widest spacing of the bars in a side face", widest, "mm", GEOMETRY)
    limit = nzs.VERTICAL_BAR_SPACING
    work.check("Vertical bar spacing", f"s_v ≤ {limit:g} mm", s_v, limit, "mm", nznsee.VERTICAL)
    work.rule("Intermediate bar", "A side face has one or more", joint.bars_h > 2, nznsee.VERTICAL)
