"""The beams of a masonry frame, which hinge, and its columns, which must not."""

from dataclasses import replace
from typing import NamedTuple

from rcbook.codes.masonry import provisions
from rcbook.codes.masonry.provisions import restated
from rcbook.codes.masonry.section import record_depth
from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.beams import provisions as beams
from rcbook.codes.nzs3101_1982.beams.shear import capacity_shear, shear_stress
from rcbook.codes.nzs3101_1982.columns.capacity import omega_one_way
from rcbook.codes.recording import record_strength
from rcbook.core.bars import read_bars
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.masonry.frame import equations
from rcbook.design.masonry.frame.equations import FRAMES
from rcbook.design.masonry.frame.inputs import MasonryFrame
from rcbook.mechanics import NotFound, Strength
from rcbook.members.beam.span import clear_span
from rcbook.members.joint.statics import interior_column_shear


class Hinges(NamedTuple):
    lambda_o: float
    M_o: float
    l_n: float


def check_beam(work: Working[MasonryFrame]) -> Hinges | None:
    """None if the beam's strength could not be found."""
    frame, beam = work.inputs, work.inputs.beam
    work.part("beam", "Beam flexure")
    work.value("A_s", f"Beam bars, {frame.beam_bars}", beam.A_st, "mm²", GEOMETRY)
    found = beam.strength(0)
    if isinstance(found, NotFound):
        work.rule("Beam flexure", found.message, False, STATICS)
        return None
    M_i = record_strength(work, "M_i", "Ideal strength, hogging or sagging", found)
    phi_f = work.step(provisions.flexure_factor, 0, frame.f_m, beam.A_g)
    dependable = restated(beams.dependable_moment, "§3.1").named("M_dep", phi="phi_f")
    M_dep = work.step(dependable, phi_f, M_i)
    work.check("Beam flexure", "M_beam ≤ M_dep", frame.M_beam * 1e6, M_dep, "kN·m", FRAMES)
    l_n = work.step(clear_span, frame.span, frame.h_c)
    w_max = work.step(equations.greatest_gravity_load, M_i, l_n)
    work.check("Hinges at the faces", "w ≤ w_max", frame.w, w_max, "kN/m", STATICS)

    work.part("ductility", "Beam ductility")
    c, limit = record_depth(work, "c", "Neutral axis depth", found), equations.deepest_compression
    c_max = work.step(limit, frame.h_b, frame.mu, l_n)
    work.check("Neutral axis", "c ≤ c_max", c, c_max, "mm", limit.source)
    provisions.check_tested_ductility(work, frame.mu)

    work.part("beam_shear", "Beam shear")
    grades.warn_if_stronger_than_stated(work, read_bars(frame.beam_bars), "f_y", frame.f_y)
    lambda_o = grades.overstrength_factor(work, frame.f_y, frame.lambda_o)
    M_o = work.step(restated(beams.overstrength_moment, "§3.5"), lambda_o, M_i)
    shear = restated(capacity_shear, "§3.5").named("V_b", M_o_sag="M_o", M_o_hog="M_o", l_AB="l_n")
    _check_shear(work, "Beam", work.step(shear, M_o, M_o, l_n, frame.w))
    return Hinges(lambda_o, M_o, l_n)


def check_column(work: Working[MasonryFrame], hinges: Hinges) -> tuple[float, float]:
    """The column's shear and its moment at the joint, before magnification."""
    frame, M_o = work.inputs, hinges.M_o
    work.part("column", "Column actions")
    work.assume("Before magnification, the columns above and below have no moment at mid-height.")
    sway = interior_column_shear.named("V_col", M_1="M_o", M_2="M_o", l_1="L", l_2="L")
    V_col = work.step(sway, M_o, frame.span, M_o, frame.span, frame.h_c, frame.storey_height)
    M_T = work.step(equations.column_moment, V_col, frame.storey_height, frame.h_b)
    if frame.T_1 < equations.SHORT_PERIOD:
        meaning = "Dynamic magnification, for periods below 0.7 s"
        omega = work.value("omega", meaning, equations.MAGNIFICATION, "", FRAMES)
    else:
        omega = work.step(omega_one_way.named("omega"), frame.T_1)
    M_col = work.step(equations.magnified, omega, M_T)

    loads = frame.P_e, frame.P_e if frame.P_max is None else frame.P_max
    found = [frame.column.strength(P * KN) for P in dict.fromkeys(loads)]
    carried = [each for each in found if isinstance(each, Strength)]
    condition = "The column carries its axial load and can still bend"
    if work.rule("Column axial load", condition, carried == found, STATICS):
        weakest = min(carried, key=lambda each: each.M)
        meaning = f"Ideal strength of the column under {weakest.P / KN:g} kN"
        M_i = record_strength(work, "M_i_col", meaning, weakest)
        work.check("Column flexure", "M_col ≤ M_i_col", M_col, M_i, "kN·m", FRAMES)
    shear = equations.magnified.named("V_c", "Design shear of the column", M_T="V_col")
    _check_shear(work, "Column", work.step(replace(shear, unit="kN"), omega, V_col))
    return V_col, M_T


def _check_shear(work: Working[MasonryFrame], member: str, V: float) -> None:
    frame, mark = work.inputs, member[0].lower()
    is_beam = member == "Beam"
    depth, legs, s = (
        (frame.h_b, read_bars(frame.stirrup_legs), frame.s_b)
        if is_beam
        else (frame.h_c, read_bars(frame.hoop_legs), frame.s_h)
    )
    if not is_beam:
        work.assume("As in the beams, the bars carry all of the column's shear.")
    d_name, V_name = f"d_{member.lower()}", f"V_{mark}"
    d = work.step(provisions.effective_depth.named(d_name, l_w=f"h_{mark}"), depth)
    steel = provisions.shear_steel.named(f"A_v{mark}", V_D=V_name, d=d_name)
    A_v = work.step(steel, V, s, 1.0, frame.f_yh, d)
    work.check(f"{member} shear steel", f"A_v{mark} ≤ {legs}", A_v, legs.area, "mm²", FRAMES)
    condition = "s ≤ d/2, so that bars cross every crack"
    work.check(f"{member} shear spacing", condition, s, d / 2, "mm", ASSUMPTION)
    stress = shear_stress.named(f"v_i{mark}", V_u=V_name, d=d_name)
    v_i = work.step(replace(stress, source=STATICS), V, frame.b_w, d)
    name = "v_max_hinge" if is_beam else "v_max"
    v_max = provisions.stress_limit(work, name, frame.f_m, frame.v_max, is_beam)
    work.check(f"{member} shear stress", f"v_i{mark} ≤ {name}", v_i, v_max, "MPa", ASSUMPTION)
