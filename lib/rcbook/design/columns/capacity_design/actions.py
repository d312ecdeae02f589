"""From the beams' overstrength to the column's moment, axial loads and shear."""

from dataclasses import dataclass

import numpy as np

from rcbook.codes.nzs3101_1982.beams.provisions import PHI_FLEXURE, overstrength_moment
from rcbook.codes.nzs3101_1982.columns import capacity
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure
from rcbook.codes.nzs3101_1982.grades import overstrength_factor
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.columns.capacity_design.inputs import FrameColumn
from rcbook.references import PARK_1986, PAULAY_GOODSIR_1986


@equation("V_oe_both", "kN", PARK_1986("§4.4.1"))
def both_directions(V_oe_sum: Real, V_oe_across: Real) -> Real:
    """Beams yield in both directions at once."""
    return V_oe_sum + V_oe_across


@dataclass(frozen=True)
class Actions:
    k_M: float
    M_col: float
    P_min: float
    P_max: float
    V_u: float


def design_actions(work: Working[FrameColumn], flexure: Flexure) -> Actions:
    phi_o = _overstrength(work)
    omega = _magnification(work)
    P_min, P_max = _axial_loads(work)
    work.part("design_shear", "Design shear")
    V_col = work.step(capacity.SHEAR[work.inputs.frame], phi_o, work.inputs.V_code * KN)
    V_u = max(V_col, _hinging_shear(work, flexure, P_min, P_max))
    work.value("V_u", "Shear to be carried", V_u, "kN", PARK_1986("§4.4.5"))
    return Actions(*_moment(work, phi_o, omega, V_col), P_min, P_max, V_u)


def _overstrength(work: Working[FrameColumn]) -> float:
    column = work.inputs
    work.part("overstrength", "Overstrength of the beams")
    lambda_o = overstrength_factor(work, column.f_y_beams, column.lambda_o)
    beams = overstrength_moment.named("M_o_beams", "The beams at overstrength", M_i="M_i_beams")
    M_o = work.step(beams, lambda_o, column.M_i_beams * KNM)
    if round(PHI_FLEXURE * column.M_i_beams / column.M_code_beams, 3) < 1:
        work.warn(
            "beams-below-code",
            f"The beams' dependable strength, {PHI_FLEXURE * column.M_i_beams:.0f} kN·m, is less "
            "than `M_code_beams`. The column is designed as if they had all of it.",
        )
    if column.level == 0:
        work.note("These are the beams of the first floor. At the base they set only the shear.")
    return work.step(capacity.beam_overstrength, M_o, column.M_code_beams * KNM, lambda_o)


def _magnification(work: Working[FrameColumn]) -> float:
    column = work.inputs
    work.part("magnification", "Dynamic magnification")
    full = work.step(capacity.OMEGA[column.frame], column.T_1)
    if column.frame == "two_way":
        work.note("Eq. 13 is used as printed. Later texts have 1.1 in place of its 1.0.")
    omega = capacity.omega_at(column.level, column.storeys, column.frame, full)
    source = capacity.OMEGA[column.frame].source
    if omega != full:
        source = ASSUMPTION
        work.assume(
            f"ω is {capacity.END_OMEGA[column.frame]:g} at the base and the roof, and "
            f"{capacity.LEAST_OMEGA[column.frame]:g} at the floors next to them. It is full from "
            "0.3 of the height, in equal storeys. This is recalled from the code's commentary, "
            "and was not confirmed."
        )
    place = {0: "the base", column.storeys: "the roof"}.get(column.level, f"floor {column.level}")
    return work.value("omega", f"Magnification at {place}", omega, "", source)


def _axial_loads(work: Working[FrameColumn]) -> tuple[float, float]:
    column = work.inputs
    work.part("axial_loads", "Design axial loads")
    work.assume(
        "Park allows a reduction for many floors, but gives no figure. R_v and the two load "
        "combinations are those for frames with walls."
    )
    R_v = work.step(capacity.axial_reduction, column.storeys - column.storey + 1)
    V_oe, load = column.V_oe_sum * KN, capacity.earthquake_load
    if column.frame == "two_way":
        across = V_oe if column.V_oe_across is None else column.V_oe_across * KN
        V_oe = work.step(both_directions, V_oe, across)
        load = load.named("P_eq", V_oe_sum="V_oe_both")
    P_eq = work.step(load, R_v, V_oe)
    P_max = work.step(capacity.greatest_load, column.P_D * KN, column.P_LR * KN, P_eq)
    return work.step(capacity.least_load, column.P_D * KN, P_eq), P_max


def _hinging_shear(
    work: Working[FrameColumn], flexure: Flexure, P_min: float, P_max: float
) -> float:
    column = work.inputs
    if column.storey > 1:
        return 0.0
    work.assume(
        "The base hinges, so the column's own strength can set its shear. Both ends are taken "
        "at overstrength, under the worst axial load between P_min and P_max."
    )
    P, M = flexure.curve(column.lambda_o_column, strongest=True, points=200)
    loads = np.clip(np.append(P, (P_min, P_max)), P_min, P_max)
    meaning = f"Greatest strength, with the bars at {column.lambda_o_column:g} f_y"
    M_o = work.value("M_o_col", meaning, np.interp(loads, P, M).max(), "kN·m", STATICS)
    l_n = work.value("l_n", "Storey height less beam depth", column.clear_height, "mm", GEOMETRY)
    return work.step(capacity.hinging_shear, M_o, l_n)


def _moment(
    work: Working[FrameColumn], phi_o: float, omega: float, V_col: float
) -> tuple[float, float]:
    """The multiplier on M_code, and the design moment."""
    column, M_code = work.inputs, work.inputs.M_code * KNM
    work.part("moment", "Design moment")
    if column.storeys <= 2 or column.storey == column.storeys:
        work.warn(
            "hinging-permitted",
            "The code lets columns hinge in a top storey, and in frames of one or two storeys. "
            "This sheet still makes the column stronger than its beams.",
        )
    if column.level == column.storeys and column.M_code < 0.99 * column.M_code_beams:
        work.warn(
            "roof-moments-unbalanced",
            "At the roof one column resists all the beams' moment, but `M_code` is less than "
            "`M_code_beams`. The greater is used.",
        )
        M_code = column.M_code_beams * KNM
    if column.level == 0:
        meaning, source = "In place of phi_o at the base", PAULAY_GOODSIR_1986("Step 7")
        base = work.value("phi_o_base", meaning, capacity.BASE_OVERSTRENGTH, "", source)
        k_M = work.step(capacity.moment_multiplier.named("k_M", phi_o="phi_o_base"), base, omega)
        at_base = capacity.magnified_moment.named("M_col", "Design moment at the base")
        return k_M, work.step(at_base, k_M, M_code)
    k_M = work.step(capacity.moment_multiplier, phi_o, omega)
    M_axis = work.step(capacity.magnified_moment, k_M, M_code)
    if M_code < column.V_code * KN * column.h_b:
        work.warn(
            "moment-small-for-shear",
            "`M_code` and `V_code` put the point of zero moment within a beam's depth of this "
            "joint. The other end of the column will govern: check it, and check these inputs.",
        )
    return k_M, work.step(capacity.face_moment, M_axis, column.h_b, V_col)
