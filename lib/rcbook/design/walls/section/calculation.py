"""A wall section, part by part."""

import math
from dataclasses import dataclass, field
from typing import TypeAlias

import numpy as np

from rcbook.codes.nzs3101_1982.stress_block import record_stress_block
from rcbook.codes.nzs3101_1982.walls import flexure, strength
from rcbook.codes.nzs3101_1982.walls.confinement import UNCONFINED_STRAIN, record_critical_depth
from rcbook.codes.nzs3101_1982.walls.flexure import PHI_FLEXURE, Wall
from rcbook.codes.nzs3101_1982.walls.strength import record_overstrength
from rcbook.codes.nzs3101_1982.walls.sway import Sway, in_sense, result_name, title
from rcbook.core.fields import read_rows
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.walls.section.inputs import WallSection
from rcbook.mechanics import Mander, MomentCurvature, NotFound, moment_curvature
from rcbook.members.combinations import Combinations, ratios_of
from rcbook.members.wall.bars import listed_bars
from rcbook.members.wall.shape import SENSES
from rcbook.references import PAULAY_1986

METHOD = Method(
    "Structural wall section",
    "NZS 3101:1982, after Paulay 1986",
    not_checked=(
        "Confinement, ties, buckling, shear and sliding: see the cantilever wall.",
        "Laps and anchorage. For listed bars, their spacing and their local ratios.",
        "Bending out of the plane of the web, and load in both directions at once.",
    ),
)
_LUMPS = 30
_STRONGEST_CURVE = 95
_ENDINGS = {
    "concrete_strain": f"the concrete reaches {UNCONFINED_STRAIN:g}",
    "steel_strain": "a bar fractures",
    "moment_drop": "the moment has fallen by a fifth",
    "axial_collapse": "the axial load is lost",
    "curvature_limit": "the analysis stops",
}


@dataclass(frozen=True)
class Detail:
    wall: Wall
    curves: dict[int, MomentCurvature] = field(default_factory=dict)


SectionSheet: TypeAlias = Sheet[WallSection, Detail]


def calculate(section: WallSection) -> SectionSheet:
    """The strength and ductility of a wall section in both senses."""
    work, wall = Working(METHOD, section), build(section)
    work.part("section", "Section")
    strength.record_section(work, wall)
    strength.check_proportions(work, wall.shape)
    if section.has_regular_bars:
        strength.check_vertical_steel(work, section.layout, section.f_y)
    else:
        A_st, shape = wall.steel_area(), wall.shape
        ratios = A_st / (shape.web_width * shape.l_w), A_st / shape.area
        strength.check_steel_ratios(work, *ratios, max(bar.f_y for bar in wall.bars))
    if section.bar_layers and wall.flange_width(in_tension=True) < wall.shape.b_f:
        work.warn(
            "listed-bars-in-flange",
            "Only part of the flange is effective, but every listed bar counts. List only the "
            "bars within b_eff_t.",
        )

    work.part("strength", "Strength and overstrength")
    record_stress_block(work, section.f_c)
    lambda_o = record_overstrength(work, section, wall)
    found = strength.record_strengths(work, wall, section.P * KN, lambda_o)
    if found is None:
        return work.sheet(Detail(wall))
    moments = [section.M_code, section.M_code_reversed or section.M_code]
    for sense, M_code in enumerate(moments):
        if M_code and not section.other_loads:
            strength.check_flexure_under(work, wall, [found], sense, M_code * KNM, "M_code")
    alike = math.isclose(*(each.M for each in found.ideal), rel_tol=1e-6)
    strength.record_bar_forces(work, wall, found.P, SENSES[: 1 if alike else 2])
    loads, heaviest, name = Combinations.of(section), found, ""
    lightest = wall.strengths(float(loads.forces[0].min())) if section.other_loads else found.ideal
    if not isinstance(lightest, NotFound) and any(each.fractured for each in lightest):
        work.warn(
            "bars-fracture",
            "The compression zone is so shallow that bars pass `epsilon_su` before the concrete "
            "crushes. The strength counts them all the same: see the moment–curvature curve.",
        )

    if section.other_loads:
        moments = [M / KNM for M in check_combinations(work, wall, loads)]

    work.part("critical_depth", "Neutral axis against its critical depth")
    if section.other_loads:
        name = loads.names[at := int(loads.forces[0].argmax())]
        work.assume(
            f"The neutral axis is found under the greatest compression, that of {name}, and the "
            "overstrength factor from the greatest moment of any load."
        )
        if at:
            P, told = float(loads.forces[0, at]), " under the greatest compression"
            if not (second := strength.record_strengths(work, wall, P, lambda_o, "_max", told)):
                return work.sheet(Detail(wall))
            heaviest = second
    for sense, M_code in enumerate(moments):
        _critical_depth(work, wall, heaviest, sense, M_code, name)

    work.part("curvature", "Moment and curvature")
    if section.f_c > _STRONGEST_CURVE:
        work.note(f"Mander's curve does not describe concrete beyond {_STRONGEST_CURVE} MPa.")
        return work.sheet(Detail(wall))
    work.assume(
        f"The concrete is unconfined, follows Mander's curve and fails at {UNCONFINED_STRAIN:g}. "
        "The bars do not harden, and fracture at `epsilon_su`."
    )
    concrete, lump = Mander.unconfined(wall.f_c, eps_cu=UNCONFINED_STRAIN), section.l_w / _LUMPS
    traced = {
        sense: moment_curvature(wall.section(sense, concrete, lump), found.P, points=60)
        for sense in set(map(wall.like, SENSES))
    }
    curves = {s: curve for s in SENSES if (curve := _record_curve(work, traced[wall.like(s)], s))}
    return work.sheet(Detail(wall, curves))


def build(section: WallSection) -> Wall:
    shape = section.wall_shape
    bars = (
        listed_bars(shape, read_rows(section.bar_layers), section.f_y)
        if section.bar_layers
        else section.layout.place(section.f_y)
    )
    return Wall(shape, bars, section.f_c, section.h_w, section.epsilon_su)


def check_combinations(work: Working[WallSection], wall: Wall, loads: Combinations) -> list[float]:
    """Each further moment is taken both ways. Net tension is divided by φ, as for a single load.

    Gives the greatest moment in each sense.
    """
    work.part("loads", "Strength under each load combination")
    P, M = loads.forces[0], np.abs(loads.forces[[1, 1]])
    if work.inputs.M_code_reversed:
        M[1, 0] = work["M_code_reversed"]
    found = {each: _strengths(wall, each) for each in set(P.tolist())}
    strengths = PHI_FLEXURE * np.array([found[each] for each in P.tolist()]).T
    ratios = np.where(strengths > 0, ratios_of(M, strengths), np.inf)
    work.table(
        loads.table(
            ratios.max(axis=0).tolist(),
            **{f"φ M_i, end {s + 1}": ("kN·m", strengths[s].tolist()) for s in SENSES},
        )
    )
    for sense in SENSES:
        worst, name = int(ratios[sense].argmax()), title("Flexural strength", sense)
        label, load = f"Flexural strength, end {sense + 1} compressed", loads.names[worst]
        if strength := float(strengths[sense, worst]):
            told, source = f"M_code ≤ {PHI_FLEXURE:g} M_i", PAULAY_1986("§5.2.2")
            work.check(
                name, told, M[sense, worst], strength, "kN·m", source, label=label, load=load
            )
        else:
            told = "The wall carries the axial load, and can still bend both ways"
            work.rule(name, told, False, STATICS, label=label, load=load)
    return [float(each.max()) for each in M]


def _strengths(wall: Wall, P: float) -> list[float]:
    found = [wall.strengths(each) for each in {P, min(P, P / PHI_FLEXURE)}]
    return [min(0.0 if isinstance(f, NotFound) else f[s].M for f in found) for s in SENSES]


def _critical_depth(
    work: Working[WallSection],
    wall: Wall,
    found: strength.Strengths,
    sense: int,
    M_code: float | None,
    load: str,
) -> None:
    section, c, M_o = work.inputs, found.ideal[sense].c, found.over[sense].M
    if M_code:
        rule = flexure.wall_overstrength_factor.named("phi_ow", M_E="M_code")
        phi_ow = work.step(in_sense(rule, sense), M_o, M_code * KNM)
    else:
        meaning = title("Overstrength factor, were the wall just strong enough", sense)
        least = M_o / (flexure.PHI_FLEXURE * found.ideal[sense].M)
        phi_ow = work.value(result_name("phi_ow", sense), meaning, least, "", ASSUMPTION)
    strength.check_yielding(work, wall, sense, c, load)
    refined = section.critical_depth == "refined"
    sway = Sway(sense, c, phi_ow)
    l_c = record_critical_depth(work, wall, sway, section.load_factor, refined)
    if l_c:
        work.warn(
            result_name("confinement-needed", sense).replace("_", "-"),
            f"c exceeds c_c, so {l_c:.0f} mm at end {sense + 1} must be confined if the wall "
            "hinges here. This sheet does not check the hoops.",
        )


def _record_curve(
    work: Working[WallSection], curve: MomentCurvature | NotFound, sense: int
) -> MomentCurvature | None:
    if isinstance(curve, NotFound):
        work.rule(title("Moment–curvature", sense), "The section can bend", False, STATICS)
        work.note(curve.message)
        return None
    points = [("phi_u", f"Curvature when {_ENDINGS[curve.ultimate_cause]}", curve.ultimate)]
    if not isinstance(curve.first_yield, NotFound):
        points.insert(0, ("phi_y", "Curvature when the first bar yields", curve.first_yield))
    for name, meaning, point in points:
        work.solved(
            result_name(name, sense),
            title(meaning, sense),
            point.curvature,
            "1/m",
            STATICS,
            method="Fibre analysis",
            residual=(point.residual, "kN"),
        )
    if isinstance(curve.ductility, NotFound):
        work.note(f"With end {sense + 1} compressed, no bar yields.")
    else:
        meaning = title("Curvature ductility without confinement, phi_u/phi_y", sense)
        work.value(result_name("mu_phi", sense), meaning, curve.ductility, "", STATICS)
    return curve
