"""Shear in the end region of a column to NZS 3101:1982, with φ = 1."""

from typing import Any

from rcbook.codes.nzs3101_1982.beams.shear import basic_shear_stress, greatest_shear_stress
from rcbook.codes.nzs3101_1982.columns.confinement import check_hoop_spacing
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure
from rcbook.codes.nzs3101_1982.columns.limits import check_proportions
from rcbook.codes.nzs3101_1982.grades import usual_overstrength
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, pi, sqrt
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.topic import Relief
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.members.column.hoops import CircularHoops, OneWayHoops
from rcbook.members.column.section import ColumnWithHoops, HoopedColumn
from rcbook.references import PARK_1986

SHEAR = PARK_1986("§4.4.5")

HINGE_RELIEFS = (
    Relief("P_e P_min", "Shear strength", "Compression lets the concrete carry shear."),
    Relief("d_b bars_b bars_h bar_count", "*[Ss]hear *", "A weaker hinge brings less shear."),
    Relief("d_b bars_b bars_h", "Tie strength", "A tie has less bar to hold in place."),
    Relief("bars_b bars_h", "Confinement*", "The bars set the slope of an octagon’s legs."),
)
"""The ways in which more load or less steel truly helps the end of a column."""


@equation("v_c", "MPa", PARK_1986("Eq. 25"))
def hinge_shear_stress(v_b: Real, P_e: Real, f_c: Real, A_g: Real) -> Real:
    """Shear stress that the concrete carries in a hinge region."""
    return 4 * v_b * sqrt(maximum(P_e / (f_c * A_g) - 0.1, 0))


@equation("A_cv", "mm²", GEOMETRY)
def web_area(b: Real, d: Real) -> Real:
    """Area that resists shear."""
    return b * d


@equation("A_cv", "mm²", ASSUMPTION)
def round_core_area(d_s: Real) -> Real:
    """Area that resists shear: the core."""
    return pi * d_s**2 / 4


@equation("v_i", "MPa", STATICS)
def shear_stress(V_u: Real, A_cv: Real) -> Real:
    """Nominal shear stress."""
    return V_u / A_cv


@equation("V_s", "kN", SHEAR)
def leg_shear(n_legs: Real, d_h: Real, f_yh: Real, d: Real, s_h: Real) -> Real:
    """Shear that the legs carry across a crack at 45°."""
    return n_legs * (pi * d_h**2 / 4) * f_yh * d / s_h


@equation("V_s", "kN", STATICS)
def spiral_shear(d_h: Real, f_yh: Real, d_s: Real, s_h: Real) -> Real:
    """Shear that a spiral or circular hoops carry across a crack at 45°."""
    return (pi / 2) * (pi * d_h**2 / 4) * f_yh * d_s / s_h


@equation("V_i", "kN", SHEAR)
def shear_strength(v_c: Real, A_cv: Real, V_s: Real) -> Real:
    """Ideal shear strength."""
    return v_c * A_cv + V_s


@equation("V_s_req", "kN", SHEAR)
def shear_for_hoops(V_u: Real, v_c: Real, A_cv: Real) -> Real:
    """Shear left for the hoops."""
    return maximum(V_u - v_c * A_cv, 0)


@equation("V_u", "kN", STATICS)
def end_hinge_shear(M_o: Real, L: Real) -> Real:
    """Shear that the hinge brings at its greatest strength."""
    return M_o / L


def check_shear(work: Working[Any], column: ColumnWithHoops, V_u: float, P_min: float) -> None:
    """Check the stress, the strength and the spacing of the hoops, for forces in N."""
    if isinstance(hoops := column.hoops, OneWayHoops):
        hoops.legs.warn_of_surplus(work, "n_legs")
    _check_strength(work, column, V_u, P_min, "rho_w")
    check_hoop_spacing(work, hoops, column.s_h)


def check_hinge_shear(work: Working[Any], column: HoopedColumn, M_curve: float = 0.0) -> None:
    """For the shear of the column's own hinge. `M_curve` is the peak of a traced curve, if any."""
    check_proportions(work, column.depth, column.shear_span, hinges=True)
    factor = usual_overstrength(column.f_y)
    P_min, P_max = column.least_load * KN, column.P_e * KN
    M_block = Flexure(column.without_hoops()).greatest(factor, P_min, P_max)
    meaning = f"Greatest strength of the hinge, with the bars at {factor:g} f_y"
    meaning += ", or M_max if that is greater" if M_curve else ""
    M_o = work.value("M_o", meaning, max(M_block, M_curve), "kN·m", STATICS)
    V_u = work.step(end_hinge_shear, M_o, column.shear_span)
    V_s, passed = _check_strength(work, column, V_u, P_min, "rho_face")
    if passed and V_u > V_s and column.P_min is None:
        work.warn(
            "least-load-assumed",
            f"The hoops carry {V_s / KN:.0f} of the {V_u / KN:.0f} kN of shear, and the rest "
            "relies on compression. The least compression is taken as P_e: give it as `P_min`.",
        )


def _check_strength(
    work: Working[Any], column: ColumnWithHoops, V_u: float, P_min: float, ratio: str
) -> tuple[float, bool]:
    """Returns the hoops' share, and whether the column is strong enough.

    `ratio` names the ratio of tension steel on the sheet.
    """
    hoops = column.hoops
    if isinstance(hoops, CircularHoops):
        meaning = "Diameter of the hoops, to their centre line"
        d_s = work.value("d_s", meaning, hoops.diameter - 2 * hoops.core_inset, "mm", GEOMETRY)
        A_cv = work.step(round_core_area, d_s)
        V_s = work.step(spiral_shear, column.d_h, column.f_yh, d_s, column.s_h)
        bars, meaning = hoops.bar_count / 4, "Tension steel: a quarter of the bars"
    else:
        d = work.value("d", "Depth to the outer bars", hoops.h - hoops.bar_inset, "mm", GEOMETRY)
        A_cv = work.step(web_area, hoops.b, d)
        V_s = work.step(leg_shear, hoops.faces["b"].legs, column.d_h, column.f_yh, d, column.s_h)
        bars, meaning = hoops.bars_b, "Tension steel: the bars of one face"
    rho_w = work.value(ratio, meaning, bars * hoops.A_b / A_cv, "%", ASSUMPTION)
    work.assume("v_b and v_max are recalled from NZS 3101, and were not confirmed for 1982.")
    v_b = work.step(basic_shear_stress.named("v_b", rho_w=ratio), rho_w, column.f_c)
    concrete = hinge_shear_stress.named("v_c", P_e="P_min")
    v_c = work.step(concrete, v_b, P_min, column.f_c, hoops.A_g)
    work.step(shear_for_hoops, V_u, v_c, A_cv)
    V_i = work.step(shear_strength, v_c, A_cv, V_s)
    passed = work.check(
        "Shear strength", "V_u ≤ V_i", V_u, V_i, "kN", SHEAR, label="Column shear strength"
    )
    v_i, v_max = work.step(shear_stress, V_u, A_cv), work.step(greatest_shear_stress, column.f_c)
    work.check("Shear stress", "v_i ≤ v_max", v_i, v_max, "MPa", label="Column shear stress")
    return V_s, passed
