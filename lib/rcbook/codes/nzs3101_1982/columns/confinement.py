"""Confinement and bar restraint in a column's hinge regions, to NZS 3101:1982.

Eqs. 17 and 18, and the axial load factor k_P, are in `provisions`, because joints share them.
"""

from typing import Any

from rcbook.codes.nzs3101_1982.columns import limits
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import GEOMETRY, Source
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.members.column.hoops import Hoops, RectangularHoops
from rcbook.members.column.section import ColumnWithHoops, HoopedColumn
from rcbook.references import PARK_1986

WIDEST_GAP = 200.0
"""Between the centres of bars, and of tied bars or legs, across the section."""
HEAVY_LOAD = 0.3
"""The P_e/(φ f_c A_g) above which the hinge region is half as long again."""
BAR_SPACING, DETAILING = PARK_1986("§4.4.3"), PARK_1986("§4.4.4(a)")


@equation("rho_s", "%", PARK_1986("Eq. 14"))
def spiral_ratio(A_sp: Real, d_s: Real, s_h: Real) -> Real:
    """Volume of the spiral over that of the core."""
    return 4 * A_sp / (d_s * s_h)


@equation("rho_s_req", "%", PARK_1986("Eqs. 15, 16"))
def confining_spiral(A_g: Real, A_c: Real, f_c: Real, f_yh: Real, k_P: Real) -> Real:
    """Spiral or circular hoops needed to confine the core."""
    return maximum(0.45 * (A_g / A_c - 1), 0.12) * (f_c / f_yh) * k_P


@equation("A_sh_half", "mm²", PARK_1986("§4.4.4(c)"))
def protected_hoops(A_sh: Real) -> Real:
    """Legs needed where capacity design protects the column."""
    return 0.5 * A_sh


@equation("rho_s_half", "%", PARK_1986("§4.4.4(c)"))
def protected_spiral(rho_s_req: Real) -> Real:
    """Spiral needed where capacity design protects the column."""
    return 0.5 * rho_s_req


@equation("s_h_max", "mm", DETAILING)
def spacing_limit(b_min: Real, d_b: Real) -> Real:
    """Greatest spacing of hoop sets or turns in a hinge region."""
    return minimum(b_min / 5, 6 * d_b, 200)


@equation("A_te", "mm²", DETAILING)
def restraining_leg(Sigma_A_b: Real, f_y: Real, f_yh: Real) -> Real:
    """Leg that yields at a sixteenth of the yield force of the bars that rely on it."""
    return Sigma_A_b * f_y / (16 * f_yh)


@equation("n_P", "", PARK_1986("§4.4.2"))
def load_level(P_e: Real, phi: Real, f_c: Real, A_g: Real) -> Real:
    """Axial load level."""
    return P_e / (phi * f_c * A_g)


@equation("l_o", "mm", PARK_1986("§4.4.2"))
def hinge_region(k_o: Real, h_max: Real, l_M: Real) -> Real:
    """Length to be confined at the end of the column."""
    return k_o * maximum(h_max, l_M)


def hinge_region_factor(n_P: float) -> float:
    return 1.5 if n_P > HEAVY_LOAD else 1.0


@equation("l_hook", "mm", PARK_1986("§4.4.4(b)"))
def hook_extension(d_h: Real) -> Real:
    """Least extension into the core beyond a 135° hook."""
    return 8 * d_h


@equation("s_clear", "mm", GEOMETRY)
def clear_spacing(s_h: Real, t_set: Real) -> Real:
    """Clear gap between sets or turns."""
    return s_h - t_set


def check_axial_load(work: Working[Any], column: HoopedColumn) -> None:
    work.part("axial_load", "Limits on the bars and the axial load")
    section = column.without_hoops()
    limits.check_section(work, section)
    least = limits.Axial("P_e" if column.P_min is None else "P_min", column.least_load * KN)
    limits.check_axial_loads(work, section, least, limits.Axial("P_e", column.P_e * KN))
    limits.check_buckling(work, section, column.P_e * KN, 2 * column.shear_span)


def check_restraint(work: Working[Any], column: HoopedColumn, hoops: Hoops, s_h: float) -> None:
    work.part("restraint", "Spacing and bar restraint")
    check_hoop_spacing(work, hoops, s_h)
    check_ties(work, column, hoops, s_h)


def check_hoop_spacing(work: Working[Any], hoops: Hoops, s_h: float) -> None:
    s_h_max = work.step(spacing_limit, min(hoops.sides), hoops.d_b)
    work.check(
        "Hoop spacing",
        "s_h ≤ s_h_max",
        s_h,
        s_h_max,
        "mm",
        DETAILING,
        label="Hoop spacing in the end region",
    )


def check_bar_spacing(work: Working[Any], pitch: float) -> None:
    work.value("s_b", "Widest spacing of the column bars", pitch, "mm", GEOMETRY)
    _check_gap(work, "Bar spacing", "s_b", BAR_SPACING, "Spacing of the column bars")


def _check_gap(work: Working[Any], name: str, symbol: str, source: Source, label: str) -> None:
    condition = f"{symbol} ≤ {WIDEST_GAP:g} mm"
    work.check(name, condition, work[symbol], WIDEST_GAP, "mm", source, label=label)


def check_sets_fit(
    work: Working[Any], hoops: Hoops, gap: float, s_h: float, name: str = "Hoop sets fit"
) -> None:
    condition = "Thickness of a set + the least gap ≤ the closest spacing"
    label, closest = "Room for concrete between the column’s hoop sets", hoops.thickness + gap
    work.check(name, condition, closest, s_h, "mm", GEOMETRY, label=label)


def check_ties(work: Working[Any], column: ColumnWithHoops, hoops: Hoops, s_h: float) -> None:
    """That the sets fit, and that they hold the bars closely and strongly enough."""
    t_set = work.value("t_set", "Thickness of one set or turn", hoops.thickness, "mm", GEOMETRY)
    work.step(clear_spacing, s_h, t_set)
    check_sets_fit(work, hoops, column.clear_gap, s_h)
    check_bar_spacing(work, hoops.pitch)
    if isinstance(hoops, RectangularHoops):
        work.value("h_x", "Widest spacing of tied bars", hoops.tied_gap, "mm", GEOMETRY)
        _check_gap(work, "Tied bar spacing", "h_x", DETAILING, "Spacing of the bars that legs hold")
        _leg_strength(work, column, hoops)
    work.step(hook_extension, hoops.d_h)


def _leg_strength(work: Working[Any], column: ColumnWithHoops, hoops: RectangularHoops) -> None:
    work.assume(
        "The spacing of legs is measured between the bars that they hold. An untied bar relies "
        "equally on the tied bars either side. A sloping leg counts by its component square to "
        "the face."
    )
    burdens = (burden for face in hoops.faces.values() for burden in face.burdens)
    bars, legs = max(burdens, key=lambda burden: burden[0] / burden[1])
    meaning = f"Bars that rely on the worst tie ({bars:g})"
    Sigma_A_b = work.value("Sigma_A_b", meaning, bars * hoops.A_b, "mm²", GEOMETRY)
    A_te = work.step(restraining_leg, Sigma_A_b, column.f_y, column.f_yh)
    A_tie = work.value(
        "A_tie", "Area of the legs of the worst tie", legs * hoops.A_h, "mm²", GEOMETRY
    )
    work.check(
        "Tie strength",
        "A_te ≤ A_tie",
        A_te,
        A_tie,
        "mm²",
        DETAILING,
        label="Strength of a tie against bar buckling",
    )
    if hoops.layout == "octagon" and not all(face.holds[1] for face in hoops.faces.values()):
        work.warn(
            "corner-too-wide",
            "Some corners of the inner hoop are wider than 135°, so their bars count as untied. "
            "Space the bars alike in both faces, or choose another layout.",
        )
