"""The capacity design of a cantilever wall, part by part."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from rcbook.codes.lateral_load import LateralLoad
from rcbook.codes.nzs3101_1982.stress_block import record_stress_block
from rcbook.codes.nzs3101_1982.walls import confinement, flexure, shear, stability, strength
from rcbook.codes.nzs3101_1982.walls.flexure import Wall
from rcbook.codes.nzs3101_1982.walls.strength import Strengths, record_overstrength
from rcbook.codes.nzs3101_1982.walls.sway import Sway, in_sense
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import GEOMETRY
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.walls.cantilever import comparison, demand
from rcbook.design.walls.cantilever.inputs import CantileverWall
from rcbook.members.concrete import concrete_modulus
from rcbook.members.wall.hoops import HoopedEnd
from rcbook.members.wall.shape import SENSES

METHOD = Method(
    "Cantilever structural wall",
    "NZS 3101:1982, after Paulay 1986",
    not_checked=(
        "The foundation, which must carry M_o and V_wall without rocking, and the floors that "
        "bring the load to the wall.",
        "Drift, P-delta, openings, and any change of section up the height.",
        "Bending out of plane, load in both directions at once, and shear between web and flange.",
        "Laps, anchorage, hooks, and a code's limits on bar size.",
        "Ties above the height that may yield.",
        "Diagonal bars against the sliding of a squat wall.",
    ),
)
_TALLEST = 12
_USUAL_DEPTH = 0.3
"""The c/l_w that Paulay says is seldom exceeded."""

Work: TypeAlias = Working[CantileverWall]


@dataclass(frozen=True)
class Detail:
    """Without strength under the axial load, there are no cases and no ends."""

    wall: Wall
    pattern: LateralLoad
    cases: Sequence[Strengths] = ()
    ends: Sequence[HoopedEnd] = ()


CantileverSheet: TypeAlias = Sheet[CantileverWall, Detail]


def calculate(inputs: CantileverWall) -> CantileverSheet:
    """Check a cantilever wall. A symmetric wall's detailing is shown for one sense only."""
    work, layout = Working(METHOD, inputs), inputs.layout
    wall = Wall(layout.shape, layout.place(inputs.f_y), inputs.f_c, inputs.h_w)
    symmetric = layout.end_bars[0] == layout.end_bars[1] and (
        wall.shape.enlarged(0) == wall.shape.enlarged(1)
    )
    senses = SENSES[:1] if symmetric else SENSES

    work.part("load", "Design load")
    pattern = demand.code_load(work)
    work.part("stiffness", "Section and cracked stiffness")
    strength.record_section(work, wall)
    strength.check_proportions(work, wall.shape)
    _stiffness(work, wall)

    work.part("flexure", "Flexure at the base")
    cases = _strengths(work, wall)
    if not cases:
        return work.sheet(Detail(wall, pattern))
    sways = [_sway(work, wall, cases, sense) for sense in senses]
    strength.record_bar_forces(work, wall, cases[0].P, senses)

    work.part("ductility", "Curvature demand")
    _curvature_demand(work, min(sway.phi_ow for sway in sways))
    work.part("stability", "Stability")
    _stability(work, wall, sways)

    work.part("confinement", "Confinement")
    h_p = work.step(confinement.hinge_height, inputs.l_w, inputs.h_w)
    ends = [_confine(work, wall, sway) for sway in sways]
    work.part("ties", "Ties against buckling")
    _ties(work, ends)

    work.part("curtailment", "Curtailment")
    h_y = demand.curtail(work, wall, cases, senses, h_p)
    _shear(work, wall, pattern, cases, h_y)

    work.part("aci", "Beside ACI 318-19")
    comparison.compare(work, wall, cases, ends)
    return work.sheet(Detail(wall, pattern, cases, ends))


def _stiffness(work: Work, wall: Wall) -> None:
    shape = wall.shape
    least = min(shape.second_moment(wall.widths(sense)) for sense in SENSES)
    meaning = "Second moment of the gross section" + ", with effective flanges" * shape.has_flange
    I_g = work.value("I_g", meaning, least, "m⁴", GEOMETRY)
    strength.record_stiffness(work, I_g, wall.h_w, shape.web_width, shape.l_w)


def _strengths(work: Work, wall: Wall) -> list[Strengths]:
    inputs = work.inputs
    record_stress_block(work, inputs.f_c)
    lambda_o = record_overstrength(work, inputs, wall)
    found = [strength.record_strengths(work, wall, inputs.P_e * KN, lambda_o)]
    if inputs.P_max is not None and inputs.P_max > inputs.P_e:
        P_max = inputs.P_max * KN
        found.append(strength.record_strengths(work, wall, P_max, lambda_o, "_Pmax", " at P_max"))
        work.assume(
            "Detailing takes the deeper neutral axis and the lesser overstrength of the two axial "
            "loads. Shear takes the greater overstrength."
        )
    elif inputs.P_max is None:
        work.assume(
            "The axial load never exceeds `P_e`. If it can, give `P_max`: more compression deepens "
            "the neutral axis and raises the design shear."
        )
    return [each for each in found if each] if all(found) else []


def _sway(work: Work, wall: Wall, cases: Sequence[Strengths], sense: int) -> Sway:
    strength.check_flexure_under(work, wall, cases, sense, work["M_E"], "M_E")
    c = max(case.ideal[sense].c for case in cases)
    strength.check_yielding(work, wall, sense, c)
    M_o = min(case.over[sense].M for case in cases)
    phi_ow = work.step(in_sense(flexure.wall_overstrength_factor, sense), M_o, work["M_E"])
    if c > _USUAL_DEPTH * wall.shape.l_w:
        work.warn(
            "deep-neutral-axis" + "-reversed" * sense,
            f"At end {sense + 1} c is {c / wall.shape.l_w:.2f} l_w. The rules for confinement "
            f"were written for walls in which it seldom exceeds {_USUAL_DEPTH:g} l_w.",
        )
    return Sway(sense, c, phi_ow)


def _curvature_demand(work: Work, phi_ow: float) -> None:
    wall = work.inputs
    work.assume(
        "Displacement ductility is 4 for an overstrength factor of 1.4 at S = 1, and falls in "
        "proportion as the wall gets stronger. The load acts at the top, on a hinge of 0.5 to "
        "1.0 l_w. No check uses these values."
    )
    mu_Delta = work.step(confinement.expected_ductility, phi_ow, wall.load_factor.level)
    for name, length, share in ("mu_phi_long", "l_w", 1.0), ("mu_phi_short", "0.5 l_w", 0.5):
        rule = confinement.curvature_demand.named(name, f"Curvature ductility, hinge of {length}")
        work.step(rule, mu_Delta, min(share * wall.l_w, wall.h_w), wall.h_w)
    if wall.h_w > _TALLEST * wall.l_w and wall.critical_depth == "simple":
        work.warn(
            "very-tall-wall",
            f"The wall is {wall.h_w / wall.l_w:.0f} times as high as it is long, and Eq. 14 was "
            "derived for about 8. Its hinge must bend further: choose Eq. 15 for `critical_depth`.",
        )


def _stability(work: Work, wall: Wall, sways: Sequence[Sway]) -> None:
    inputs, shape = work.inputs, wall.shape
    P, E_c = max(inputs.P_e, inputs.P_max or -math.inf) * KN, float(concrete_modulus(inputs.f_c))
    heights = stability.clear_heights(work, inputs.l_n, inputs.storey_height, inputs.storeys, P)
    for sway in sways:
        stability.check_stability(
            work, shape, sway, inputs.load_factor, heights[0][1], inputs.storeys
        )
    work.part("buckling", "Buckling under axial load")
    stability.check_buckling(work, shape, E_c, heights)
    stability.check_sway_buckling(work, E_c, work["I_g"], wall.h_w, P)


def _confine(work: Work, wall: Wall, sway: Sway) -> HoopedEnd:
    inputs = work.inputs
    refined = inputs.critical_depth == "refined"
    l_c = confinement.record_critical_depth(work, wall, sway, inputs.load_factor, refined)
    return confinement.confine(work, wall, inputs.layout, inputs.hoops, sway, l_c)


def _ties(work: Work, ends: Sequence[HoopedEnd]) -> None:
    layout, f_y = ends[0].layout, work.inputs.f_y
    work.step(confinement.untied_steel_limit, f_y)
    rule = confinement.local_steel_ratio.named("rho_l_web", "Local ratio of the web bars")
    work.step(rule, layout.web_bars.area, layout.shape.b_w, layout.web_pitch)
    for end in ends:
        confinement.check_ties(work, end, f_y)


def _shear(
    work: Work, wall: Wall, pattern: LateralLoad, cases: Sequence[Strengths], h_y: float
) -> None:
    inputs, layout = work.inputs, work.inputs.layout
    work.part("shear", "Design shear and web crushing")
    factors = [[case.over[sense].M / work["M_E"] for case in cases] for sense in SENSES]
    shears = demand.design_shears(work, factors)
    shear.check_crushing(work, wall, inputs.load_factor, shears)

    work.part("web", "Web steel")
    storeys, height = demand.storey_loads(inputs, pattern, work["V_wall"]), inputs.storey_height
    lower, upper = (
        shear.web_bars(work, layout, names[0], bars, s, inputs.f_yh)
        for names, bars, s in inputs.horizontal_bars
    )
    shear.check_hinge_steel(work, wall, storeys[: math.ceil(h_y / height - 1e-9)], lower)
    above = [
        (storey, lower if storey.number * height <= (inputs.h_hinge or 0) else upper)
        for storey in storeys
        if storey.number * height > h_y
    ]
    if above:
        shear.check_upper_steel(work, wall, above)
    shear.check_least_steel(work, inputs.b_w, lower, *(steel for _, steel in above))
    strength.check_vertical_steel(work, layout, inputs.f_y)

    work.part("sliding", "Sliding")
    shear.check_sliding(work, wall, storeys, inputs.mu, inputs.f_y)
