"""Writes a wall's section, strength and overstrength on a sheet."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.stress_block import CRUSHING_STRAIN
from rcbook.codes.nzs3101_1982.walls import flexure
from rcbook.codes.nzs3101_1982.walls.flexure import Wall
from rcbook.codes.nzs3101_1982.walls.shear import LEAST_WEB_STEEL, WIDEST_MESH
from rcbook.codes.nzs3101_1982.walls.sway import DuctileWall, in_sense, result_name, title
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.topic import Relief
from rcbook.core.working import Working
from rcbook.mechanics import NotFound, Steel, Strength
from rcbook.members.wall.bars import RegularLayout
from rcbook.members.wall.shape import SENSES, WallShape
from rcbook.references import PAULAY_1986

ANALYSIS = PAULAY_1986("§3.2")
_CARRIED = "The wall carries its axial load, and can still bend both ways"
_SHORTEST = 3


class Strengths(NamedTuple):
    """In each sense, under one axial load."""

    P: float
    ideal: tuple[Strength, Strength]
    over: tuple[Strength, Strength]


@equation("c_b", "mm", STATICS)
def balanced_depth(d: Real, epsilon_c: Real, epsilon_y: Real) -> Real:
    """Neutral axis depth at which the farthest bar just yields."""
    return d * epsilon_c / (epsilon_c + epsilon_y)


def record_section(work: Working[Any], wall: Wall) -> None:
    shape = wall.shape
    work.value("A_g", "Gross area", shape.area, "mm²", GEOMETRY)
    work.value("x_g", "Gross centroid, from end 1", shape.centroid, "mm", GEOMETRY)
    work.value("A_st", "All vertical bars", wall.steel_area(), "mm²", GEOMETRY)
    work.value("rho", "Ratio of the vertical bars", wall.steel_area() / shape.area, "%", GEOMETRY)
    if not shape.has_flange:
        return
    for rule in flexure.flange_rules(shape):
        work.step(rule, wall.h_w, shape.b_w, shape.b_f / shape.webs)
    if shape.webs > 1:
        work.note("Each leg has the bars given, and half of the flange.")
    if shape.one_sided:
        work.assume("A flange on one side of a web has half the overhang that Eq. 1 gives to two.")
    if shape.kind in ("L", "channel"):
        work.assume(
            "The floors hold the neutral axis square to the web. A wall that is free to bend "
            "sideways or to twist is weaker."
        )


def record_stiffness(work: Working[Any], I_g: float, h_w: float, b_w: float, l_w: float) -> float:
    """The cracked second moment of area, which for a squat wall allows for shear."""
    I_e = work.step(flexure.cantilever_inertia, I_g)
    if h_w / l_w >= flexure.SLENDER:
        return I_e
    F = work.step(flexure.shear_factor, I_e, h_w, b_w, l_w)
    return work.step(flexure.squat_inertia, I_e, F)


def record_strengths(
    work: Working[Any], wall: Wall, P: float, lambda_o: float, tag: str = "", load: str = ""
) -> Strengths | None:
    """Ideal strength and overstrength in both senses. `tag` and `load` name a second load."""
    ideal, over = wall.strengths(P), wall.strengths(P, lambda_o)
    name, label = "Axial load" + ", second case" * bool(tag), f"Axial strength{load}"
    work.rule(name, _CARRIED, bool(ideal and over), STATICS, label=label)
    if isinstance(ideal, NotFound) or isinstance(over, NotFound):
        work.note(next(each.message for each in (ideal, over) if isinstance(each, NotFound)))
        return None
    for sense in SENSES:
        end = f"end {sense + 1} compressed{load}"
        for symbol, meaning, value, unit, state in (
            ("c", "Neutral axis depth", ideal[sense].c, "mm", ideal[sense]),
            ("M_i", "Ideal strength", ideal[sense].M, "kN·m", ideal[sense]),
            ("M_o", "Overstrength", over[sense].M, "kN·m", over[sense]),
        ):
            work.solved(
                result_name(symbol + tag, sense),
                f"{meaning}, {end}",
                value,
                unit,
                ANALYSIS,
                method="Strain compatibility",
                residual=(state.residual, "kN"),
            )
    return Strengths(P, ideal, over)


def check_flexure_under(
    work: Working[Any], wall: Wall, cases: Sequence[Strengths], sense: int, M_E: float, symbol: str
) -> None:
    """The weakest case counts. The bars that net tension uses up are reduced by φ too."""
    M_i, least = min(case.ideal[sense].M for case in cases), min(case.P for case in cases)
    if least >= 0:
        check_flexure(work, sense, M_E, M_i, symbol)
        return
    pulled = wall.strengths(least / flexure.PHI_FLEXURE)
    left = 0.0 if isinstance(pulled, NotFound) else min(pulled[sense].M, M_i)
    meaning = f"Ideal strength with the net tension divided by {flexure.PHI_FLEXURE:g}"
    work.value(result_name("M_i_tension", sense), title(meaning, sense), left, "kN·m", STATICS)
    check_flexure(work, sense, M_E, left, symbol, "M_i_tension")


def check_flexure(
    work: Working[Any], sense: int, M_E: float, M_i: float, symbol: str, strength: str = "M_i"
) -> None:
    work.check(
        title("Flexural strength", sense),
        f"{symbol} ≤ {flexure.PHI_FLEXURE:g} {strength}",
        M_E,
        flexure.PHI_FLEXURE * M_i,
        "kN·m",
        PAULAY_1986("§5.2.2"),
        label=f"Flexural strength, end {sense + 1} compressed",
    )


def check_yielding(work: Working[Any], wall: Wall, sense: int, c: float, load: str = "") -> None:
    """A hinge needs bars that yield before the concrete crushes."""
    d, f_y = max((wall.shape.l_w - b.depth if sense else b.depth, b.f_y) for b in wall.bars)
    c_b = work.step(in_sense(balanced_depth, sense), d, CRUSHING_STRAIN, Steel(f_y).eps_y)
    name = title("Bars yield before crushing", sense)
    label = f"Bars yield before end {sense + 1} crushes"
    work.check(name, "c ≤ c_b", c, c_b, "mm", STATICS, label=label, load=load)


def record_overstrength(work: Working[Any], inputs: DuctileWall, wall: Wall) -> float:
    """One factor for every bar. Of mixed steels, the one with the greater factor sets it."""
    if inputs.has_regular_bars:
        layout = inputs.layout
        bars = layout.end_bars[0] + layout.end_bars[1] + layout.web_bars
        grades.warn_if_stronger_than_stated(work, bars, "f_y", inputs.f_y)
    steels = dict.fromkeys(bar.f_y for bar in wall.bars)
    f_y = max(steels, key=lambda f_y: grades.grade_of(f_y) or 1e3 + f_y)
    return grades.overstrength_factor(work, f_y, inputs.lambda_o, "vertical")


def record_bar_forces(work: Working[Any], wall: Wall, P: float, senses: Sequence[int]) -> None:
    for sense in senses:
        work.table(wall.bar_forces(sense, P, f"The forces in M_i, with end {sense + 1} compressed"))


def check_proportions(work: Working[Any], shape: WallShape) -> None:
    condition = f"l_w ≥ {_SHORTEST} b_w: anything shorter is a column, which these rules omit"
    kept = shape.l_w >= _SHORTEST * shape.b_w
    work.rule("Proportions", condition, kept, ASSUMPTION, label="Proportions of a wall")


def check_vertical_steel(work: Working[Any], layout: RegularLayout, f_y: float) -> None:
    """The least in the web, its spacing, and the most anywhere."""
    web = layout.web_bars.area / (layout.shape.b_w * layout.web_pitch)
    check_steel_ratios(work, web, max(web, *(layout.group(end).ratio for end in SENSES)), f_y)
    condition = f"The widest spacing, {layout.web_pitch:.0f} mm, ≤ {WIDEST_MESH:g} mm"
    label = "Spacing of the web's vertical bars"
    work.rule("Vertical bar spacing", condition, layout.web_pitch <= WIDEST_MESH, label=label)


def check_steel_ratios(work: Working[Any], least: float, most: float, f_y: float) -> None:
    work.assume(
        f"Paulay asks for limits on a wall's steel but gives none. The web has at least "
        f"{LEAST_WEB_STEEL:.2%} each way, at no more than {WIDEST_MESH:g} mm, and no part has more "
        "than 16/f_y. These figures are recalled from codes, and were not confirmed."
    )
    condition = f"{LEAST_WEB_STEEL:.2%} ≤ ratio provided"
    work.check("Least vertical web steel", condition, LEAST_WEB_STEEL, least, "%")
    work.check("Greatest vertical steel", "Greatest local ratio ≤ 16/f_y", most, 16 / f_y, "%")


def reliefs(steel: str, loads: str) -> tuple[Relief, ...]:
    """Of a wall that hinges. `steel` names its vertical bars, and `loads` its axial loads."""
    weaker = "A weaker hinge lets less shear into the wall, which is the idea of capacity design."
    shallower = "Less tension steel makes the neutral axis shallower, so less needs hoops."
    clamps = "Compression closes the cracks and clamps the construction joints."
    shears = "Web steel *", "Web crushing*", "Sliding", "Squat wall*"
    return (
        *(Relief(steel, name, weaker) for name in shears),
        *(Relief(steel, name, shallower) for name in ("Confinement *", "Tie size*")),
        Relief(loads, "Flexur*", "Below the balanced load, compression adds strength."),
        Relief(loads, "Web steel *", clamps),
        Relief(loads, "Sliding", clamps),
    )
