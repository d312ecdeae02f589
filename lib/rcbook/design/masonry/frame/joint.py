"""The size and the steel of an interior masonry joint."""

from dataclasses import replace

from rcbook.codes.lateral_load import sway_shear
from rcbook.codes.masonry import detailing, provisions
from rcbook.codes.masonry.provisions import restated
from rcbook.codes.nzs3101_1982.grades import grade_of
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.bars import read_bars
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.core.working import Working
from rcbook.design.masonry.frame import equations
from rcbook.design.masonry.frame.inputs import MasonryFrame
from rcbook.design.masonry.frame.members import Hinges
from rcbook.members.joint.statics import vertical_joint_shear
from rcbook.references import PRIESTLEY_MASONRY_1986 as PRIESTLEY


def check_size(work: Working[MasonryFrame]) -> None:
    frame = work.inputs
    work.part("bond", "Joint size")
    n_c = _diameters(work, "n_c", equations.JOINT_WIDTH)
    width = restated(detailing.bond_length, "Eq. 22").named(
        "h_c_min", "Width in which the beam bars pass from tension to compression", n_d="n_c"
    )
    h_c_min = work.step(width, n_c, read_bars(frame.beam_bars).largest)
    work.check("Joint width", "h_c_min ≤ h_c", h_c_min, frame.h_c, "mm", width.source)
    work.assume(
        "The paper has no rule for the bond of column bars. The 50 diameters for Grade 275 come "
        "from a reader's note in its margin, and were not confirmed."
    )
    n_b = _diameters(work, "n_b", equations.JOINT_DEPTH)
    depth = detailing.bond_length.named("h_b_min", "Depth that the column bars need", n_d="n_b")
    d_b = read_bars(frame.column_bars).largest
    h_b_min = work.step(replace(depth, source=ASSUMPTION), n_b, d_b)
    work.check("Joint depth", "h_b_min ≤ h_b", h_b_min, frame.h_b, "mm", ASSUMPTION)


def _diameters(work: Working[MasonryFrame], name: str, n_275: float) -> float:
    f_y = work.inputs.f_y
    if grade_of(f_y) == 275:
        return n_275
    return work.step(detailing.scaled_diameters.named(name), n_275, f_y)


def check_shear(work: Working[MasonryFrame], hinges: Hinges, V_col: float, M_T: float) -> None:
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
    V_E = work.step(beam_shear, hinges.M_o, hinges.l_n)
    by_moments = work.step(equations.joint_shear, M_T, M_T, V_E, h_c, h_b)
    rule = equations.governing_joint_shear
    V_jh = work.step(rule, by_moments, hinges.lambda_o, frame.f_y, frame.beam.A_st, V_col)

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
