"""A masonry frame: its beams, which hinge, and its columns and joint, which must not."""

import math
from dataclasses import replace
from typing import TypeAlias

from rcbook.codes.lateral_load import sway_shear
from rcbook.codes.masonry import detailing, frames, provisions
from rcbook.codes.masonry.frames import FRAMES
from rcbook.codes.masonry.provisions import CODE, restated
from rcbook.codes.masonry.section import record_depth
from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.beams import provisions as beams
from rcbook.codes.nzs3101_1982.beams.shear import capacity_shear, shear_stress
from rcbook.codes.nzs3101_1982.columns.capacity import omega_one_way
from rcbook.codes.nzs3101_1982.columns.limits import buckling_load
from rcbook.codes.nzs3101_1982.grades import grade_of
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.codes.recording import record_strength
from rcbook.core.bars import read_bars
from rcbook.core.equation import Equation
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.masonry.frame.inputs import MasonryFrame
from rcbook.mechanics import NotFound, Strength
from rcbook.members.beam.span import clear_span
from rcbook.members.joint.statics import interior_column_shear, vertical_joint_shear
from rcbook.references import PRIESTLEY_MASONRY_1986 as PRIESTLEY


def check_beam(work: Working[MasonryFrame]) -> bool:
    """False if the beam's strength could not be found."""
    frame, beam = work.inputs, work.inputs.beam
    work.part("beam", "Beam flexure")
    work.value("A_s", f"Beam bars, {frame.beam_bars}", beam.A_st, "mm²", GEOMETRY)
    found = beam.strength(0)
    if isinstance(found, NotFound):
        work.rule("Beam flexure", found.message, False, STATICS)
        return False
    M_i = record_strength(work, "M_i", "Ideal strength, hogging or sagging", found)
    work.table(beam.wall.bar_forces(0, 0, "The forces in M_i"))
    phi_f = work.step(provisions.flexure_factor, 0, frame.f_m, beam.A_g)
    M_dep = work.step(provisions.DEPENDABLE, phi_f, M_i)
    work.check("Beam flexure", "M_beam ≤ M_dep", frame.M_beam * 1e6, M_dep, "kN·m", FRAMES)
    l_n = work.step(clear_span, frame.span, frame.h_c)
    w_max = work.step(frames.greatest_gravity_load, M_i, l_n)
    work.check(
        "Hinges at the faces",
        "w ≤ w_max",
        frame.w,
        w_max,
        "kN/m",
        STATICS,
        label="Beam hinges at the column faces",
    )

    work.part("ductility", "Beam ductility")
    c, limit = record_depth(work, "c", "Neutral axis depth", found), frames.deepest_compression
    c_max = work.step(limit, frame.h_b, frame.mu, l_n)
    work.check(
        "Neutral axis",
        "c ≤ c_max",
        c,
        c_max,
        "mm",
        limit.source,
        label="Neutral axis depth in the beams",
    )
    provisions.check_tested_ductility(work, frame.mu)

    work.part("beam_shear", "Beam shear")
    grades.warn_if_stronger_than_stated(work, read_bars(frame.beam_bars), "f_y", frame.f_y)
    lambda_o = grades.overstrength_factor(work, frame.f_y, frame.lambda_o)
    M_o = work.step(restated(beams.overstrength_moment, "§3.5"), lambda_o, M_i)
    shear = restated(capacity_shear, "§3.5").named("V_b", M_o_sag="M_o", M_o_hog="M_o", l_AB="l_n")
    _check_shear(work, "Beam", work.step(shear, M_o, M_o, l_n, frame.w))
    return True


def check_column(work: Working[MasonryFrame]) -> None:
    frame, M_o = work.inputs, work["M_o"]
    work.part("column", "Column flexure and shear")
    work.assume("Before magnification, the columns above and below have no moment at mid-height.")
    sway = interior_column_shear.named("V_col", M_1="M_o", M_2="M_o", l_1="L", l_2="L")
    V_col = work.step(sway, M_o, frame.span, M_o, frame.span, frame.h_c, frame.storey_height)
    M_T = work.step(frames.column_moment, V_col, frame.storey_height, frame.h_b)
    if frame.T_1 < frames.SHORT_PERIOD:
        meaning = "Dynamic magnification, for periods below 0.7 s"
        omega = work.value("omega", meaning, frames.MAGNIFICATION, "", FRAMES)
    else:
        omega = work.step(omega_one_way.named("omega"), frame.T_1)
    M_col = work.step(frames.magnified, omega, M_T)

    provisions.doubt_tension(work, frame.P_e, frame.P_max)
    loads = frame.P_e, frame.P_e if frame.P_max is None else frame.P_max
    found = [frame.column.strength(P * KN) for P in dict.fromkeys(loads)]
    carried = [each for each in found if isinstance(each, Strength)]
    E_m = work.step(provisions.masonry_modulus, frame.f_m)
    I_g, clear = frame.h_c * frame.b_w**3 / 12, frame.storey_height - frame.h_b
    P_cr = work.step(buckling_load.named("P_cr", E_c="E_m"), E_m, I_g, clear)
    work.check("Column buckling", "Greatest compression ≤ P_cr", max(loads[1], 0) * KN, P_cr, "kN")
    condition = "The column carries its axial load over phi_f, and can still bend"
    stands = all(frame.column.dependable(P * KN) for P in loads)
    if work.rule("Column axial load", condition, stands, STATICS):
        weakest = min(carried, key=lambda each: each.M)
        meaning = f"Ideal strength of the column under {weakest.P / KN:g} kN"
        M_i = record_strength(work, "M_i_col", meaning, weakest)
        work.check("Column flexure", "M_col ≤ M_i_col", M_col, M_i, "kN·m", FRAMES)
    shear = frames.magnified.named("V_c", "Design shear of the column", M_T="V_col")
    _check_shear(work, "Column", work.step(replace(shear, unit="kN"), omega, V_col))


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


def check_size(work: Working[MasonryFrame]) -> None:
    frame = work.inputs
    work.part("bond", "Joint size")
    width = restated(detailing.bond_length, "Eq. 22").named(
        "h_c_min", "Width in which the beam bars pass from tension to compression", n_d="n_c"
    )
    label = "Column width for beam bar bond"
    _check_bond(work, "Joint width", label, width, frames.JOINT_WIDTH, frame.beam_bars)
    work.assume(
        "The paper has no rule for the bond of column bars. The 50 diameters for Grade 275 come "
        "from a reader's note in its margin, and were not confirmed."
    )
    depth = detailing.bond_length.named("h_b_min", "Depth that the column bars need", n_d="n_b")
    depth, label = replace(depth, source=ASSUMPTION), "Beam depth for the bond of column bars"
    _check_bond(work, "Joint depth", label, depth, frames.JOINT_DEPTH, frame.column_bars)


def _check_bond(
    work: Working[MasonryFrame], name: str, label: str, rule: Equation[...], n_d: float, bars: str
) -> None:
    """`rule` gives the least size of a member, from the diameters `n_d` of Grade 275 bars."""
    f_y, size = work.inputs.f_y, rule.name.removesuffix("_min")
    if grade_of(f_y) != 275:
        n_d = work.step(detailing.scaled_diameters.named(rule.symbols["n_d"]), n_d, f_y)
    least = work.step(rule, n_d, read_bars(bars).largest)
    work.check(name, f"{rule.name} ≤ {size}", least, work[size], "mm", rule.source, label=label)


def check_shear(work: Working[MasonryFrame]) -> None:
    frame, column = work.inputs, work.inputs.column
    work.part("joint", "Joint shear")
    work.assume(
        "The lever arms of Eq. 23 were defined in a figure. They are taken between the outer "
        "bars, and the shear is checked against the force in the beam bars."
    )
    h_b, h_c = (
        work.value(name, f"Between the outer {bars} bars", h - 2 * frame.bar_inset, "mm", GEOMETRY)
        for name, bars, h in (("h_b_prime", "beam", frame.h_b), ("h_c_prime", "column", frame.h_c))
    )
    beam_shear = sway_shear.named("V_E", "Beam shear from the hinges alone", M_E="M_o")
    V_E = work.step(beam_shear, work["M_o"], work["l_n"])
    work.step(frames.joint_shear, work["M_T"], work["M_T"], V_E, h_c, h_b)
    work.steps(frames.governing_joint_shear)
    V_jh = work["V_jh"]

    hoops = restated(nzs.horizontal_steel, "Eq. 24").named(
        "A_jh", "Horizontal legs needed", V_sh="V_jh"
    )
    A_jh, legs = work.step(hoops, V_jh, frame.f_yh), read_bars(frame.joint_legs)
    condition, provided = f"A_jh ≤ {frame.hoop_sets} sets of {legs}", frame.hoop_sets * legs.area
    work.check("Horizontal joint steel", condition, A_jh, provided, "mm²", hoops.source)
    work.assume("Column bars between the outer two carry all of the vertical joint shear.")
    V_jv = work.step(vertical_joint_shear, V_jh, frame.h_b, frame.h_c)
    bars = nzs.vertical_steel.named("A_jv", V_sv="V_jv", f_yv="f_y")
    A_jv, inner = work.step(bars, V_jv, frame.f_y), column.count - 2
    provided, condition = column.A_st * inner / column.count, f"A_jv ≤ the {inner} inner bars"
    work.check("Vertical joint steel", condition, A_jv, provided, "mm²", PRIESTLEY("after Eq. 24"))

    v_jh = work.step(nzs.shear_stress.named("v_jh", b_j="b_w"), V_jh, frame.b_w, frame.h_c)
    v_max = frame.v_max or float(provisions.elastic_stress_limit(frame.f_m))
    work.check("Joint shear stress", "v_jh ≤ v_max", v_jh, v_max, "MPa", ASSUMPTION)


METHOD = Method(
    "Masonry frame",
    CODE,
    not_checked=(
        "Exterior and roof joints, unequal bays, and the hinges at the column bases.",
        "The analysis that gives M_beam and the axial loads, drift and P–Δ.",
        "Slab bars that yield with the beam: they raise every capacity action.",
        "Face loads, the lateral stability of beams, and gravity load alone.",
        "Laps, the hooks of shear bars, and that the bars fall in the flues of a real bond.",
    ),
)

FrameSheet: TypeAlias = Sheet[MasonryFrame, None]


def calculate(frame: MasonryFrame) -> FrameSheet:
    """Check the beams, the columns and the joint where they meet."""
    work = Working(METHOD, frame)
    if check_beam(work):
        check_column(work)
        check_size(work)
        check_shear(work)
    _check_steel(work)
    return work.sheet(None)


def _check_steel(work: Working[MasonryFrame]) -> None:
    frame = work.inputs
    work.part("steel", "Limits on the steel")
    work.assume("The rules for walls are applied to the frame.")
    s_j = (frame.h_b - 2 * frame.bar_inset) / max(frame.hoop_sets, 1)
    work.value("s_j", "Spacing of the joint's sets", s_j, "mm", GEOMETRY)
    spacings = frame.beam.spacing, frame.column.spacing, frame.s_b, frame.s_h, s_j
    detailing.check_spacing(work, max(spacings), frame.s_max)

    space, bars = frame.cavity_length, {}
    for member, section, main, legs, s in (
        ("Beam", frame.beam, frame.beam_bars, frame.stirrup_legs, frame.s_b),
        ("Column", frame.column, frame.column_bars, frame.hoop_legs, frame.s_h),
    ):
        across = read_bars(legs).area / (frame.b_w * s)
        detailing.check_least_steel(work, section.A_st / section.A_g, across, member)
        bars[f"{member.lower()} bars"] = read_bars(main).each[0], section.sharing(space), frame.f_y
    for kind, text, s in (
        ("stirrups", frame.stirrup_legs, frame.s_b),
        ("column hoops", frame.hoop_legs, frame.s_h),
        ("joint hoops", frame.joint_legs, s_j),
    ):
        one_set = read_bars(text)
        bars[kind] = one_set.each[0], one_set.count * math.ceil(space / s), frame.f_yh
    detailing.check_grout_space(work, frame.b_w, (frame.cavity_width, space), bars)
