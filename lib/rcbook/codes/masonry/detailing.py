"""The bars that grouted masonry can hold, and the lengths that they need to bond."""

from typing import Any

from rcbook.codes.nzs3101_1982.grades import grade_of
from rcbook.core.bars import Bar
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum
from rcbook.core.sources import ASSUMPTION
from rcbook.core.working import Working
from rcbook.references import PRIESTLEY_MASONRY_1986 as PRIESTLEY

STEEL_RULES, ANCHORAGE = PRIESTLEY("§4.2"), PRIESTLEY("§4.3")
LEAST_STEEL = 0.002
"""The two directions together. Neither may have less than a third of it."""
DEVELOPMENT = {275: 40, 380: 54}
"""In bar diameters, by grade."""
_THINNEST_SHELL = 25


@equation("d_b_max", "mm", STEEL_RULES)
def largest_bar(b_cav: Real) -> Real:
    """Largest bar for the grout space."""
    return b_cav / 4


@equation("A_cav_max", "mm²", STEEL_RULES)
def most_steel(b_cav: Real, l_cav: Real, f_y: Real) -> Real:
    """Most steel in one grout space."""
    return 8 / f_y * b_cav * l_cav


@equation("A_lap_max", "mm²", STEEL_RULES)
def most_steel_at_lap(b_cav: Real, l_cav: Real, f_y: Real) -> Real:
    """Most steel in one grout space at a lap."""
    return 13 / f_y * b_cav * l_cav


@equation("l_d", "mm", ANCHORAGE)
def bond_length(n_d: Real, d_b: Real) -> Real:
    """Basic development length."""
    return n_d * d_b


@equation("n_d", "", ASSUMPTION)
def scaled_diameters(n_275: Real, f_y: Real) -> Real:
    """Bar diameters of bond: those for Grade 275, raised in step with the yield strength."""
    return n_275 * maximum(f_y / 275, 1)


@equation("l_lap", "mm", ANCHORAGE)
def hinge_lap(l_d: Real) -> Real:
    """Lap within a plastic hinge region."""
    return 1.5 * l_d


def development_length(work: Working[Any], d_b: float, f_y: float) -> float:
    if grade := grade_of(f_y):
        n_d = work.value("n_d", f"Diameters for Grade {grade}", DEVELOPMENT[grade], "", ANCHORAGE)
    else:
        n_d = work.step(scaled_diameters, DEVELOPMENT[275], f_y)
    return work.step(bond_length, n_d, d_b)


def check_grout_space(
    work: Working[Any],
    b_w: float,
    cavity: tuple[float, float],
    bars: dict[str, tuple[Bar, int, float]],
) -> None:
    """`bars` gives each kind's largest bar, how many share a grout space, and their yield."""
    work.assume(
        "The greatest steel ratio is taken on the grout space, not on the gross section. Bond "
        "beams are taken to have the same space as flues."
    )
    if (shell := (b_w - cavity[0]) / 2) < _THINNEST_SHELL:
        work.warn(
            "thin-face-shells",
            f"`cavity_width` leaves face shells {shell:g} mm thick, where blocks have about "
            f"{_THINNEST_SHELL} mm or more. A narrower grout space holds less steel.",
        )
    d_b = max(bar.diameter for bar, _, _ in bars.values())
    d_b_max, label = work.step(largest_bar, cavity[0]), "Bar size for the grout space"
    work.check("Bar size", "d_b ≤ d_b_max", d_b, d_b_max, "mm", STEEL_RULES, label=label)
    kind, (bar, count, f_y) = max(bars.items(), key=lambda k: k[1][0].area * k[1][1] * k[1][2])
    work.note(f"The {kind} fill their grout space most.")
    for name, condition, number, rule, where in (
        ("Steel in the grout", "A_s ≤ A_cav_max", count, most_steel, ""),
        ("Steel at a lap", "2 A_s ≤ A_lap_max", 2 * count, most_steel_at_lap, " at a lap"),
    ):
        limit, label = work.step(rule, *cavity, f_y), f"Steel in one grout space{where}"
        work.check(name, condition, number * bar.area, limit, "mm²", STEEL_RULES, label=label)


def check_steel_in_thickness(work: Working[Any], rho: float, t: float, f_y: float) -> None:
    """For masonry of which only the steel ratio is known: it is taken as all grout inside."""
    work.assume(f"The infill is fully grouted, between face shells {_THINNEST_SHELL} mm thick.")
    most = float(most_steel(max(t - 2 * _THINNEST_SHELL, 0), 1, f_y)) / t
    condition, label = "`rho_infill` ≤ 8/f_y of the grout", "Room in the infill for its steel"
    work.check("Infill steel fits", condition, rho, most, "%", STEEL_RULES, label=label)


def check_spacing(work: Working[Any], widest: float, s_max: float) -> None:
    """A rule, not a ratio: blockwork usually puts its bars at exactly the limit."""
    condition = f"The widest spacing, {widest:.0f} mm, ≤ s_max, {s_max:g} mm"
    work.rule("Bar spacing", condition, widest <= s_max + 1e-6, STEEL_RULES)


def check_least_steel(work: Working[Any], rho_v: float, rho_h: float, member: str = "") -> None:
    """`member` names a beam or a column, whose two ratios are those along it and across it."""
    name = f"{member}: least steel" if member else "Least steel"
    subject, third = "Least steel" + f" in the {member.lower()}" * bool(member), LEAST_STEEL / 3
    for ending, condition, least, ratio, way in (
        ("", "0.2% ≤ the two ratios added", LEAST_STEEL, rho_v + rho_h, "both ways together"),
        (" one way", "a third of 0.2% ≤ each ratio", third, min(rho_v, rho_h), "each way"),
    ):
        label = f"{subject}, {way}"
        work.check(name + ending, condition, least, ratio, "%", STEEL_RULES, label=label)
