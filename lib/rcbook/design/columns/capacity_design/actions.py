"""From the beams' overstrength to the column's moment, axial loads and shear."""

from rcbook.codes.nzs3101_1982.beams.provisions import PHI_FLEXURE, overstrength_moment
from rcbook.codes.nzs3101_1982.columns import capacity
from rcbook.codes.nzs3101_1982.columns.confinement import HEAVY_LOAD
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure
from rcbook.codes.nzs3101_1982.grades import overstrength_factor, usual_overstrength
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.columns.capacity_design.inputs import FrameColumn
from rcbook.references import PARK_1986, PAULAY_GOODSIR_1986

_REDISTRIBUTION = 0.3
_PERIOD_A_STOREY = 0.05
"""In seconds: half of the usual rule of thumb for a frame. It only sets off a warning."""


@equation("V_oe_both", "kN", PARK_1986("§4.4.1"))
def both_directions(V_oe_sum: Real, V_oe_across: Real) -> Real:
    """Beams yield in both directions at once."""
    return V_oe_sum + V_oe_across


def design_actions(work: Working[FrameColumn], flexure: Flexure) -> None:
    _overstrength(work)
    _magnification(work)
    _axial_loads(work)
    work.part("design_shear", "Design shear")
    work.steps(capacity.SHEAR[work.inputs.frame])
    V_u = max(work["V_col"], _hinging_shear(work, flexure))
    work.value("V_u", "Shear to be carried", V_u, "kN", PARK_1986("§4.4.5"))
    _moment(work)


def _overstrength(work: Working[FrameColumn]) -> None:
    column = work.inputs
    work.part("overstrength", "Overstrength of the beams")
    lambda_o = overstrength_factor(work, column.f_y_beams, column.lambda_o)
    beams = overstrength_moment.named("M_o_beams", "The beams at overstrength", M_i="M_i_beams")
    M_o = work.step(beams, lambda_o, column.M_i_beams * KNM)
    least, dependable = (1 - _REDISTRIBUTION) * column.M_code_beams, PHI_FLEXURE * column.M_i_beams
    condition = "0.7 M_code_beams ≤ 0.9 M_i_beams"
    if round(dependable / column.M_code_beams, 3) < 1:
        source = PARK_1986("§4.3.2")
        work.check(
            "Beam strength",
            condition,
            least * KNM,
            dependable * KNM,
            "kN·m",
            source,
            label="Beam strength after redistribution",
        )
        work.warn(
            "beams-below-code",
            f"The beams' dependable strength, {dependable:.0f} kN·m, is less than "
            "`M_code_beams`. That is allowed only where up to 30% of the moment is redistributed "
            "to other beams. The column is designed as if they had all of it.",
        )
    if column.level == 0:
        work.note("These are the beams of the first floor. At the base they set only the shear.")
    work.step(capacity.beam_overstrength, M_o, column.M_code_beams * KNM, lambda_o)


def _magnification(work: Working[FrameColumn]) -> None:
    column = work.inputs
    work.part("magnification", "Dynamic magnification")
    full = work.step(capacity.OMEGA[column.frame], column.T_1)
    if column.frame == "two_way":
        work.note("Eq. 13 is used as printed. Later texts have 1.1 in place of its 1.0.")
    likely = _PERIOD_A_STOREY * column.storeys
    if (more := float(capacity.OMEGA[column.frame](likely))) > full:
        work.warn(
            "period-short-for-height",
            f"`T_1` is {column.T_1:g} s, which is very short for a frame of {column.storeys} "
            f"storeys. At {likely:.2g} s the full ω would be {more:.2f}, not {full:.2f}.",
        )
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
    work.value("omega", f"Magnification at {place}", omega, "", source)


def _axial_loads(work: Working[FrameColumn]) -> None:
    column = work.inputs
    work.part("axial_loads", "Design axial loads")
    work.assume(
        "Park allows a reduction for many floors, but gives no figure. R_v and the two load "
        "combinations are those for frames with walls."
    )
    work.step(capacity.axial_reduction, column.storeys - column.storey + 1)
    load = capacity.earthquake_load
    if column.frame == "two_way":
        across = column.V_oe_sum if column.V_oe_across is None else column.V_oe_across
        work.step(both_directions, column.V_oe_sum * KN, across * KN)
        load = load.named("P_eq", V_oe_sum="V_oe_both")
    work.steps(load, capacity.greatest_load, capacity.least_load)


def _hinging_shear(work: Working[FrameColumn], flexure: Flexure) -> float:
    column, P_min, P_max = work.inputs, work["P_min"], work["P_max"]
    if column.storey > 1:
        return 0.0
    work.assume(
        "The base hinges, so the column's own strength can set its shear. Both ends are taken "
        "at overstrength, under the worst axial load between P_min and P_max."
    )
    factor, usual = column.lambda_o_column, usual_overstrength(column.f_y)
    if factor < usual:
        work.warn(
            "overstrength-below-code",
            f"`lambda_o_column` is {factor:g}, below the {usual:g} that is taken for bars of "
            f"{column.f_y:g} MPa. That lowers the shear.",
        )
    elif factor == usual and P_max > HEAVY_LOAD * column.f_c * column.A_g:
        work.warn(
            "confined-hinge-stronger",
            f"Above {HEAVY_LOAD:g} f_c A_g, confinement makes the base hinge stronger than is "
            "found here, which raises its shear. Check the shear in columns/moment_curvature.",
        )
    strongest = flexure.greatest(factor, P_min, P_max)
    meaning = f"Greatest strength, with the bars at {column.lambda_o_column:g} f_y"
    M_o = work.value("M_o_col", meaning, strongest, "kN·m", STATICS)
    l_n = work.value("l_n", "Storey height less beam depth", column.clear_height, "mm", GEOMETRY)
    return work.step(capacity.hinging_shear, M_o, l_n)


def _moment(work: Working[FrameColumn]) -> None:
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
    _challenge_gradient(work, M_code)
    if column.level == 0:
        meaning, source = "In place of phi_o at the base", PAULAY_GOODSIR_1986("Step 7")
        work.value("phi_o_base", meaning, capacity.BASE_OVERSTRENGTH, "", source)
        work.steps(capacity.moment_multiplier.named("k_M", phi_o="phi_o_base"))
        work.steps(capacity.magnified_moment.named("M_col", "Design moment at the base"))
    else:
        work.steps(capacity.moment_multiplier)
        work.step(capacity.magnified_moment, work["k_M"], M_code)
        work.steps(capacity.face_moment)


def _challenge_gradient(work: Working[FrameColumn], M_code: float) -> None:
    column = work.inputs
    if M_code <= column.V_code * KN * column.h_b:
        work.warn(
            "moment-small-for-shear",
            "`M_code` and `V_code` put the point of zero moment within a beam's depth of this "
            "end. The other end of the column will govern: check it, and check these inputs.",
        )
    elif M_code > column.V_code * KN * column.storey_height:
        work.warn(
            "shear-small-for-moment",
            f"`V_code` is {column.V_code:g} kN, but `M_code` needs "
            f"{M_code / KN / column.storey_height:.0f} kN to fall to zero within the storey. The "
            "method is for columns that bend in double curvature: check these inputs.",
        )
