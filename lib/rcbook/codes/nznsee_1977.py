"""The NZNSEE's joint recommendations of 1977, and PW 81/10/1, as Birss (1978) sets them out."""

from dataclasses import replace

from rcbook.codes.nzs3101_1982.columns import provisions as columns
from rcbook.codes.nzs3101_1982.columns.confinement import restraining_leg
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.codes.nzs3101_1982.joints.shear import check_beam_width
from rcbook.core.equation import Equation, equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.core.sources import ASSUMPTION
from rcbook.members.joint.checks import JointChecks
from rcbook.references import BIRSS_1978

HORIZONTAL, VERTICAL = BIRSS_1978("§2.3.1"), BIRSS_1978("§2.3.2")
CONFINEMENT, PUBLIC_BUILDINGS = BIRSS_1978("§2.3.3"), BIRSS_1978("§2.4")

GREATEST_AXIAL_RATIO = 0.6
SMALLEST_HOOP = 8.0
LEG_SPACING = 200.0
# PW 81/10/1 lists no Grade 380 beam bars. They are given the ratio of such column bars.
BAR_THROUGH_JOINT = nzs.DepthRatios(25, 35)

# NZS 3101:1982 took these over unchanged.
shear_stress = replace(nzs.shear_stress, source=BIRSS_1978("Eq. 2.14"))
shear_stress_limit = replace(nzs.shear_stress_limit, source=HORIZONTAL)
tension_factor = replace(nzs.tension_factor, source=HORIZONTAL)
under_tension = replace(
    nzs.reduced_strut.named("V_ch", "Shear on the strut under axial tension", k="k_t"),
    source=HORIZONTAL,
)
horizontal_truss_share = replace(nzs.horizontal_truss_share, source=BIRSS_1978("Eq. 2.15"))
horizontal_steel = replace(nzs.horizontal_steel, source=BIRSS_1978("Eq. 2.18"))
vertical_truss_share = replace(nzs.vertical_truss_share, source=BIRSS_1978("Eq. 2.19"))
vertical_steel = replace(nzs.vertical_steel, source=BIRSS_1978("Eq. 2.21"))
confining_hoops = replace(columns.confining_hoops, source=BIRSS_1978("Eqs. 2.22, 2.23"))
horizontal_strut_share = replace(nzs.horizontal_strut_share, source=HORIZONTAL)


@equation("V_ch_axial", "kN", BIRSS_1978("Eq. 2.16"))
def strut_from_axial_load(f_c: Real, P_e: Real, A_g: Real, b_j: Real, h_c: Real) -> Real:
    """Shear that axial compression lets the strut carry."""
    return 0.25 * (1 + f_c / 25) * sqrt(maximum(P_e / A_g - f_c / 10, 0)) * b_j * h_c


@equation("V_ch_elastic", "kN", BIRSS_1978("Eq. 2.17"))
def elastic_strut(r_s: Real, V_jh: Real, P_e: Real, A_g: Real, f_c: Real) -> Real:
    """Shear that the strut carries between members that stay elastic."""
    return minimum(r_s / 2 * (1 + maximum(P_e, 0) / (0.6 * A_g * f_c)), 1) * V_jh


vertical_strut = replace(
    elastic_strut.named("V_cv", "Vertical shear on the strut", r_s="r_sc", V_jh="V_jv"),
    source=BIRSS_1978("Eq. 2.20"),
)


@equation("r_s", "", BIRSS_1978("Eqs. 2.17, 2.20"))
def steel_ratio(A_1: Real, A_2: Real) -> Real:
    """The lesser steel over the greater."""
    return minimum(A_1, A_2) / maximum(A_1, A_2)


@equation("k_P", "", BIRSS_1978("Eqs. 2.22, 2.23"))
def axial_load_factor(P_max: Real, f_c: Real, A_g: Real) -> Real:
    """Effect of axial compression on the confinement needed."""
    return 0.33 + 1.67 * maximum(P_max, 0) / (f_c * A_g)


@equation("s_h_max", "mm", CONFINEMENT)
def confining_spacing_limit(b_min: Real, d_b: Real) -> Real:
    """Greatest spacing of the sets that confine a column."""
    return minimum(b_min / 5, 150, 6 * d_b)


def check_size(checks: JointChecks, V_jh: float, f_c: float) -> float:
    """Gives the effective width. The limit on a wide beam is borrowed from NZS 3101:1982."""
    work, b_c, b_w, h_c = checks.work, checks.cage.b_c, checks.cage.b_w, checks.cage.h_c
    b_j = work.step(replace(nzs.width(b_c, b_w), source=HORIZONTAL), b_c, b_w, h_c)
    v_jh, limit = work.step(shear_stress, V_jh, b_j, h_c), work.step(shear_stress_limit, f_c)
    checks.check("Joint shear stress", "v_jh ≤ v_jh_max", v_jh, limit, "MPa", HORIZONTAL)
    check_beam_width(checks, ASSUMPTION)
    return b_j


def check_confinement(
    checks: JointChecks, P_max: float, f_c: float, f_yh: float, halved: bool = False
) -> None:
    work, cage = checks.work, checks.cage
    k_P = work.step(axial_load_factor, P_max, f_c, cage.A_g)
    half = replace(nzs.confined_by_beams, source=BIRSS_1978("§6.5")) if halved else None
    checks.confine(
        confining_hoops, lambda _, core: (cage.A_g, cage.A_c, cage.s_h, core, f_c, f_yh, k_P), half
    )
    condition, most = f"P_max ≤ {GREATEST_AXIAL_RATIO:g} f_c A_g", GREATEST_AXIAL_RATIO * f_c
    checks.check(
        *("Range of the confinement rule", condition, max(P_max, 0), most * cage.A_g, "kN"),
        CONFINEMENT,
        label="Axial load within the range of the confinement rule",
    )


def check_hoops(checks: JointChecks, f_yv: float, f_yh: float) -> None:
    """Their spacing, their fit, and how they hold the column bars."""
    cage = checks.cage
    sizes = min(cage.b_c, cage.h_c), cage.column.all.smallest
    checks.spacing(checks.work.step(confining_spacing_limit, *sizes), CONFINEMENT)
    checks.leg_spacing(LEG_SPACING, CONFINEMENT)
    checks.hoop_size(SMALLEST_HOOP, CONFINEMENT)
    tie = replace(restraining_leg.named("A_te", f_y="f_yv"), source=CONFINEMENT)
    checks.tie_strength(tie, f_yv, f_yh)


def elastic_share(
    checks: JointChecks, rule: Equation[...], r_s: float, V: float, P_e: float
) -> float:
    """Write a rule of the form of Eq. 2.17, with its reduction under axial tension."""
    work, A_g, f_c = checks.work, checks.cage.A_g, checks.work.inputs.f_c
    if P_e >= 0:
        return work.step(rule, r_s, V, P_e, A_g, f_c)
    whole = work.step(rule.named(f"{rule.name}_0"), r_s, V, P_e, A_g, f_c)
    k_t = work.step(tension_factor.named(f"k_t_{rule.name.partition('_')[2]}"), P_e, A_g, f_c)
    return work.step(under_tension.named(rule.name, V=f"{rule.name}_0"), k_t, whole)
