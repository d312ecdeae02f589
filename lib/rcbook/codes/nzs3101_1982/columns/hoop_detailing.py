"""What NZS 3101:1982 asks of a column's hinge region, apart from the amount of its hoops."""

from typing import Any

from rcbook.codes.nzs3101_1982.columns import confinement as nzs
from rcbook.codes.nzs3101_1982.columns import limits
from rcbook.codes.nzs3101_1982.columns import provisions as columns
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.members.column.hooped import HoopedColumn
from rcbook.members.column.hoops import Hoops, RectangularHoops
from rcbook.references import PARK_1986


@equation("s_clear", "mm", GEOMETRY)
def clear_spacing(s_h: Real, t_set: Real) -> Real:
    """Clear gap between sets or turns."""
    return s_h - t_set


def axial_load(work: Working[Any], column: HoopedColumn) -> None:
    work.part("axial_load", "Axial load")
    section = column.without_hoops()
    limits.record_areas(work, section)
    P_t, limit = limits.axial_strengths(work, section)
    P_e, source = column.P_e * KN, columns.axial_load_limit.source
    work.check("Axial compression", "P_e ≤ P_limit", max(P_e, 0), limit, "kN", source)
    if P_e < 0:
        work.check("Axial tension", "−P_e ≤ P_t", -P_e, P_t, "kN", STATICS)


def restraint(work: Working[Any], column: HoopedColumn, hoops: Hoops, s_h: float) -> None:
    work.part("restraint", "Spacing and bar restraint")
    widest = f"{nzs.WIDEST_GAP:g} mm"
    s_h_max = work.step(nzs.spacing_limit, min(hoops.sides), hoops.d_b)
    work.check("Hoop spacing", "s_h ≤ s_h_max", s_h, s_h_max, "mm", nzs.DETAILING)
    t_set = work.value("t_set", "Thickness of one set or turn", hoops.thickness, "mm", GEOMETRY)
    work.step(clear_spacing, s_h, t_set)
    closest = t_set + column.clear_gap
    work.check("Hoop sets fit", "t_set + `clear_gap` ≤ s_h", closest, s_h, "mm", GEOMETRY)
    s_b = work.value("s_b", "Widest spacing of the bars", hoops.pitch, "mm", GEOMETRY)
    work.check("Bar spacing", f"s_b ≤ {widest}", s_b, nzs.WIDEST_GAP, "mm", PARK_1986("§4.4.3"))
    if isinstance(hoops, RectangularHoops):
        h_x = work.value("h_x", "Widest spacing of tied bars", hoops.tied_gap, "mm", GEOMETRY)
        work.check("Tied bar spacing", f"h_x ≤ {widest}", h_x, nzs.WIDEST_GAP, "mm", nzs.DETAILING)
        _leg_strength(work, column, hoops)
    work.step(nzs.hook_extension, hoops.d_h)


def _leg_strength(work: Working[Any], column: HoopedColumn, hoops: RectangularHoops) -> None:
    work.assume(
        "The spacing of legs is measured between the bars that they hold. An untied bar relies "
        "equally on the tied bars either side. A sloping leg counts by its component square to "
        "the face."
    )
    burdens = (burden for face in hoops.faces.values() for burden in face.burdens)
    bars, legs = max(burdens, key=lambda burden: burden[0] / burden[1])
    meaning = f"Bars that rely on the worst tie ({bars:g})"
    Sigma_A_b = work.value("Sigma_A_b", meaning, bars * hoops.A_b, "mm²", GEOMETRY)
    A_te = work.step(nzs.restraining_leg, Sigma_A_b, column.f_y, column.f_yh)
    A_tie = work.value("A_tie", "Area of that tie", legs * hoops.A_h, "mm²", GEOMETRY)
    work.check("Tie strength", "A_te ≤ A_tie", A_te, A_tie, "mm²", nzs.DETAILING)
    if hoops.layout == "octagon" and not all(face.holds[1] for face in hoops.faces.values()):
        work.warn(
            "corner-too-wide",
            "Some corners of the inner hoop are wider than 135°, so their bars count as untied. "
            "Space the bars alike in both faces, or choose another layout.",
        )
