"""Writes a column's areas, and the code's limits on its steel and axial load, on a sheet."""

from typing import Any, NamedTuple

from rcbook.codes.nzs3101_1982.columns import provisions as nzs
from rcbook.codes.nzs3101_1982.grades import grade_of
from rcbook.codes.nzs3101_1982.stress_block import CRUSHING_STRAIN, block_intensity
from rcbook.core.equation import equation
from rcbook.core.maths import Real, pi
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.working import Working
from rcbook.mechanics import Steel
from rcbook.members.column.section import THIN_COVER, ColumnSection, is_circular
from rcbook.members.concrete import concrete_modulus


@equation("A_g", "mm²", GEOMETRY)
def circle_area(D: Real) -> Real:
    """Gross area of the column."""
    return pi * D**2 / 4


@equation("A_st", "mm²", GEOMETRY)
def steel_area(n: Real, d_b: Real) -> Real:
    """Area of all the column bars."""
    return n * pi * d_b**2 / 4


@equation("rho_t", "%", GEOMETRY)
def steel_ratio(A_st: Real, A_g: Real) -> Real:
    """Steel ratio."""
    return A_st / A_g


@equation("P_cr", "kN", ASSUMPTION)
def buckling_load(E_c: Real, I_g: Real, l_n: Real) -> Real:
    """Load that buckles the column between pinned ends, at 0.4 of its gross stiffness."""
    return pi**2 * 0.4 * E_c * I_g / l_n**2


def most_steel(f_y: float) -> float:
    grade = grade_of(f_y)
    return nzs.MOST_STEEL[grade] if grade else float(nzs.most_steel_by_force(f_y))


def check_steel_limits(work: Working[Any], rho_t: float, f_y: float) -> float:
    """Check the least and the most steel, and return the most."""
    source, label = nzs.STEEL_LIMITS, "Least area of column bars"
    least = work.value("rho_t_min", "Least steel ratio", nzs.LEAST_STEEL, "%", source)
    work.check("Least steel", "rho_t_min ≤ rho_t", least, rho_t, "%", source, label=label)
    if grade := grade_of(f_y):
        meaning = f"Greatest steel ratio for Grade {grade}"
        most = work.value("rho_t_max", meaning, most_steel(f_y), "%", source)
    else:
        most = work.step(nzs.most_steel_by_force, f_y)
    label = "Greatest area of column bars"
    work.check("Most steel", "rho_t ≤ rho_t_max", rho_t, most, "%", source, label=label)
    return most


def check_section(work: Working[Any], column: ColumnSection) -> bool:
    """Record the areas and check the steel. Returns whether its amount is allowed."""
    if is_circular(column):
        A_g = work.step(circle_area, column.diameter)
    else:
        A_g = work.step(nzs.gross_area.named("A_g", b_c="b", h_c="h"), column.b, column.h)
    work.step(steel_ratio, work.step(steel_area, column.n_bars, column.d_b), A_g)
    if round(column.least_cover, 6) < THIN_COVER:
        work.warn(
            "thin-cover",
            f"The steel has {column.least_cover:.3g} mm of cover, which suits only a laboratory "
            "specimen.",
        )
    rho_t = column.A_st / column.A_g
    most = check_steel_limits(work, rho_t, column.f_y)
    return nzs.LEAST_STEEL <= rho_t <= most


def axial_strengths(work: Working[Any], column: ColumnSection) -> tuple[float, float]:
    """Record P_o, and return P_t and P_limit, without any strength reduction."""
    terms = _squash_terms(column, column.A_st)
    squash = nzs.squash_load.named("P_o", f_y="f_y" if terms[-1] == column.f_y else "f_s")
    P_limit = work.step(nzs.axial_load_limit, column.f_c, column.A_g, work.step(squash, *terms))
    return work.step(nzs.tension_strength, column.A_st, column.f_y), P_limit


class Axial(NamedTuple):
    """A compression in N, its symbol on the sheet, and any name that its combination has."""

    symbol: str
    P: float
    load: str = ""


def check_axial_loads(
    work: Working[Any],
    column: ColumnSection,
    least: Axial,
    most: Axial,
    phi: float | None = None,
    title: str = "Axial",
) -> bool:
    """Record the strengths under axial load alone. Returns whether both loads are within them."""
    P_t, P_limit = ((phi or 1) * each for each in axial_strengths(work, column))
    times, source = "φ " if phi else "", nzs.axial_load_limit.source
    if phi:
        work.assume("φ reduces the limit on compression too, and does not rise as the load falls.")
    name, condition = f"{title} compression", f"{most.symbol} ≤ {times}P_limit"
    kept = work.check(name, condition, max(most.P, 0), P_limit, "kN", source, load=most.load)
    if least.P < 0:
        name, condition = f"{title} tension", f"−{least.symbol} ≤ {times}P_t"
        kept &= work.check(name, condition, -least.P, P_t, "kN", STATICS, load=least.load)
    return kept


def check_buckling(work: Working[Any], column: ColumnSection, P: float, length: float) -> float:
    """About the weaker axis, over a clear height of `length`. Returns P over the buckling load."""
    I_g = column.A_g * min(column.width, column.depth) ** 2 / (16 if is_circular(column) else 12)
    P_cr = work.step(buckling_load, concrete_modulus(column.f_c), I_g, length)
    work.check("Column buckling", "Greatest compression ≤ P_cr", max(P, 0), P_cr, "kN")
    return P / P_cr


def check_proportions(work: Working[Any], h: float, shear_span: float, hinges: bool) -> None:
    """A column shorter than this splits or slides, and plane sections do not describe it."""
    if hinges:
        condition = "Depth ≤ distance from the end to the point of zero moment"
        label = "Column long enough to form a hinge"
        work.check("Slender enough to hinge", condition, h, shear_span, "mm", label=label)
    if h > shear_span:
        work.warn(
            "very-short-column",
            "The column is less than twice as long as it is deep. So short a column may fail by "
            "diagonal splitting or sliding, whatever its hoops.",
        )


def axial_range(column: ColumnSection, A_st: float) -> tuple[float, float]:
    """P_t and P_limit for another total of steel."""
    P_limit = nzs.axial_load_limit(
        column.f_c, column.A_g, nzs.squash_load(*_squash_terms(column, A_st))
    )
    return float(nzs.tension_strength(A_st, column.f_y)), float(P_limit)


def _squash_terms(column: ColumnSection, A_st: float) -> tuple[float, float, float, float, float]:
    # The concrete crushes before the strongest bars yield.
    f_s = min(column.f_y, CRUSHING_STRAIN * Steel(column.f_y).E_s)
    return float(block_intensity(column.f_c)), column.f_c, column.A_g, A_st, f_s
