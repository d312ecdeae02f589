"""Coupled walls, part by part. Each wall's shear and detailing follow a cantilever's rules."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

import numpy as np

from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.walls import confinement, coupled, shear, stability, strength
from rcbook.codes.nzs3101_1982.walls.curtailment import record_yielding, yielding_height
from rcbook.codes.nzs3101_1982.walls.sway import LoadFactor, Sway
from rcbook.core.bars import BarSet, read_bars
from rcbook.core.entries import Cell, Table
from rcbook.core.sheet import Method, Sheet
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.walls.coupled.beams import Beams, design_beams
from rcbook.design.walls.coupled.elastic import Elastic, analyse_walls
from rcbook.design.walls.coupled.inputs import CoupledWalls, piers
from rcbook.design.walls.coupled.strength import (
    Hinge,
    Role,
    flexure,
    foundation,
    mechanism,
    redistribute,
)
from rcbook.design.walls.coupled.worst import try_each, verdict
from rcbook.members.wall.hoops import HoopedEnd

_MILD_STEEL = 300

Work: TypeAlias = Working[CoupledWalls]

METHOD = Method(
    "Coupled walls",
    "NZS 3101:1982",
    not_checked=(
        "Curtailment: the base's bars are taken to run to the roof.",
        "Laps, hooks, and a code's limits on bar size in the walls.",
        "The foundation itself, which is taken to be rigid. Its demand is given.",
        "Drift and P–Δ effects.",
        "Gravity load on the beams, the strength that a slab adds to them, and the nominal mesh "
        "round diagonal cages.",
        "The bend in the diagonal bars of the roof beam, which would rise out of the wall.",
        "Flanged walls, more than two walls, and torsion of the building.",
    ),
)


@dataclass(frozen=True, eq=False)
class Detail:
    elastic: Elastic
    beams: Beams
    roles: list[Role]
    ends: dict[Hinge, HoopedEnd]
    """Empty if a wall cannot carry its axial load at overstrength."""


CoupledSheet: TypeAlias = Sheet[CoupledWalls, Detail]


def calculate(walls: CoupledWalls) -> CoupledSheet:
    """Analyse and check two coupled walls, in both senses of sway."""
    work = Working(METHOD, walls)
    bars = walls.outer_bars_1, walls.inner_bars_1, walls.outer_bars_2, walls.inner_bars_2
    yielding = sum(map(read_bars, (walls.beam_bars, walls.web_bars, *bars)), BarSet(()))
    grades.warn_if_stronger_than_stated(work, yielding, "f_y", walls.f_y)
    transverse = walls.tie_legs, walls.shear_bars, walls.hoop_legs, walls.cross_tie
    if walls.f_yh > _MILD_STEEL and any(read_bars(each).has_mark("R") for each in transverse):
        work.warn(
            "plain-bars-and-grade",
            f"Bars marked R are usually mild steel, but `f_yh` is {walls.f_yh:g} MPa. "
            "The calculation uses `f_yh`, not the mark.",
        )

    elastic = analyse_walls(work, piers(walls))
    beams = design_beams(work)
    roles = redistribute(work, elastic, beams)
    flexure(work, roles)
    bases = mechanism(work, beams, roles)
    ends = {}
    if bases:
        h_y = _yielding(work, bases)
        factor, storeys = LoadFactor("S", work["R_v"]), _design_shears(work, elastic, bases)
        _check_webs(work, factor, storeys, h_y)
        ends = _check_ends(work, factor, bases)
        foundation(work, bases, [storeys[base][0].V for base in bases])
    return work.sheet(Detail(elastic, beams, roles, ends))


def _design_shears(
    work: Work, elastic: Elastic, hinges: list[Hinge]
) -> dict[Hinge, list[shear.Storey]]:
    work.part("shear", "Design shears")
    work.step(shear.magnification(work.inputs.storeys), work.inputs.storeys)
    work.assume(
        "An elastic response is R = 5.5/R_v times the design load. Up the height each wall's shear "
        "follows the storey shear, but is never less than its shear in the elastic analysis."
    )
    R = LoadFactor("S", work["R_v"]).in_form("R").value
    work.step(shear.elastic_shear.named("V_elastic", V_E="V_code"), R, work["V_code"])
    storeys = {}
    for hinge in hinges:
        role, tag = hinge.role, hinge.role.sway.tag
        if role.lifted:
            total = shear.design_shear.named(
                f"V_o_{tag}",
                f"Both walls, swaying {role.sway.name}",
                phi_ow=f"phi_ow_{tag}",
                V_E="V_code",
            )
            work.steps(total)
        share = coupled.wall_shear.named(
            f"V_wall_{role.tag}",
            role.name,
            M_own=f"M_o_{role.tag}",
            M_other=f"M_o_{3 - role.pier.number}{tag}",
            V_o=f"V_o_{tag}",
        )
        work.steps(share)
        V, least = work[share.name], np.abs(role.sway.shears[int(not role.lifted)])
        if least[0] > V:
            work.note(f"Its elastic shear, {least[0] / KN:.0f} kN, is greater and so governs.")
        shears = np.maximum(V * elastic.load.shears / elastic.load.shears[0], least)
        pairs = zip(shears.tolist(), hinge.P_least.tolist(), strict=True)
        storeys[hinge] = [shear.Storey(number, *pair) for number, pair in enumerate(pairs, 1)]
    return storeys


def _yielding(work: Work, hinges: list[Hinge]) -> float:
    """The height over which either wall may yield."""
    work.part("hinge", "Height of the hinges")
    walls = work.inputs
    work.assume(
        "Each wall has a cantilever's moment envelope, drawn from its own strength at the base "
        "under the least and the greatest axial load. Both walls are detailed to one height."
    )
    h_w, l_w = walls.h_w, max(walls.l_w1, walls.l_w2)
    rule = confinement.hinge_height.named("h_p", "Hinge region of the longer wall")
    h_p = work.step(rule, l_w, h_w)
    found = max(
        yielding_height(h.role.pier.wall, h.role.lifted, (h.P_least, h.P_greatest)) for h in hinges
    )
    return record_yielding(work, h_p, found, walls.h_hinge, "the hoops at the walls' ends")


def _check_webs(
    work: Work, factor: LoadFactor, storeys: Mapping[Hinge, list[shear.Storey]], h_y: float
) -> None:
    work.part("web", "The webs")
    walls = work.inputs
    work.assume(
        "The reduced load raises the ductility demand, so S is R_v in Eqs. 13, 14 and 27. The "
        "concrete and the friction rely on 0.9 D with the least favourable force from the beams. "
        "Net tension goes first to the end bars, and only the rest weakens the web against sliding."
    )
    layout = next(iter(storeys)).role.pier.layout
    steel = shear.web_bars(work, layout, "shear_bars", walls.shear_bars, walls.s_w, walls.f_yh)
    region = h_y / walls.storey_height

    def crushing(pen: Work, hinge: Hinge) -> None:
        V = max(each.V for each in storeys[hinge])
        shear.check_crushing(pen, hinge.role.pier.wall, factor, [(V, hinge.phi_ow)])

    def in_hinge(pen: Work, hinge: Hinge) -> None:
        low = [each for each in storeys[hinge] if each.number - 1 < region]
        shear.check_hinge_steel(pen, hinge.role.pier.wall, low, steel)

    def above(pen: Work, hinge: Hinge) -> None:
        if high := [(each, steel) for each in storeys[hinge] if each.number > region]:
            shear.check_upper_steel(pen, hinge.role.pier.wall, high)

    def least(pen: Work, hinge: Hinge) -> None:
        pier = hinge.role.pier
        shear.check_least_steel(pen, pier.shape.b_w, steel)
        strength.check_vertical_steel(pen, pier.layout, walls.f_y)
        strength.check_proportions(pen, pier.shape)

    def sliding(pen: Work, hinge: Hinge) -> None:
        wall = hinge.role.pier.wall
        held = wall.steel_area("end") * walls.f_y
        joints = [each._replace(P=max(each.P, min(each.P + held, 0))) for each in storeys[hinge]]
        shear.check_sliding(pen, wall, joints, walls.mu, walls.f_y)

    checks = {
        "Crushing": crushing,
        "Steel in the hinge": in_hinge,
        "Steel above the hinge": above,
        "Limits on the steel": least,
        "Sliding": sliding,
    }
    loads = {
        "V_wall at the base, kN": [each[0].V / KN for each in storeys.values()],
        "Least compression there, kN": [each[0].P / KN for each in storeys.values()],
    }
    _try_all(work, list(storeys), loads, checks)


def _check_ends(work: Work, factor: LoadFactor, hinges: list[Hinge]) -> dict[Hinge, HoopedEnd]:
    work.part("ends", "Stability, confinement and ties")
    walls = work.inputs
    work.assume(
        "The neutral axis is that of the ideal strength under D + 1.3 L and the most that the "
        "beams can add. The clear height is the whole storey. Every row of bars within the hoops "
        "has a leg across the wall."
    )
    work.note("End 1 is the compressed one: the inner end in tension, the outer in compression.")
    work.step(confinement.untied_steel_limit, walls.f_y)
    ends = {}

    def confine(pen: Work, hinge: Hinge) -> None:
        pier, sway = hinge.role.pier, Sway(0, hinge.c, hinge.phi_ow)
        l_c = confinement.record_critical_depth(pen, pier.wall, sway, factor, False)
        outer, inner = pier.layout.end_bars
        layout = replace(pier.layout, end_bars=(inner, outer)) if hinge.role.lifted else pier.layout
        ends[hinge] = confinement.confine(pen, pier.wall, layout, walls.hoops, sway, l_c)

    def stable(pen: Work, hinge: Hinge) -> None:
        shape, sway = hinge.role.pier.shape, Sway(0, hinge.c, hinge.phi_ow)
        stability.check_stability(pen, shape, sway, factor, walls.storey_height, walls.storeys)

    def buckles(pen: Work, hinge: Hinge) -> None:
        storey = hinge.P_greatest.max(), walls.storey_height
        stability.check_buckling(pen, hinge.role.pier.shape, work["E_c"], [storey])

    def yields(pen: Work, hinge: Hinge) -> None:
        strength.check_yielding(pen, hinge.role.pier.wall, 0, hinge.c)

    def tied(pen: Work, hinge: Hinge) -> None:
        confinement.check_ties(pen, ends[hinge], walls.f_y)

    checks = {
        "Yielding": yields,
        "Confinement": confine,
        "Stability": stable,
        "Buckling": buckles,
        "Ties": tied,
    }
    depths = [
        float(confinement.depth_by_s(h.phi_ow, factor.value, h.role.pier.shape.l_w)) for h in hinges
    ]
    _try_all(work, hinges, {"c, mm": [hinge.c for hinge in hinges], "c_c, mm": depths}, checks)
    return ends


def _try_all(
    work: Work,
    hinges: Sequence[Hinge],
    facts: Mapping[str, Sequence[float]],
    checks: Mapping[str, Callable[[Work, Hinge], None]],
) -> None:
    # As text, so that the numbers line up with the verdicts below them.
    rows: list[list[Cell]] = [
        [name, *(str(round(value)).replace("-", "−") for value in values)]
        for name, values in facts.items()
    ]
    cases = {hinge.role.name.lower(): hinge for hinge in hinges}
    for subject, run in checks.items():
        _, tried = try_each(work, subject, cases, run)
        rows.append([subject, *(verdict(found) for _, found in tried.values())])
    columns = ["", *(hinge.role.name for hinge in hinges)]
    work.table(Table("All four cases, with the utilisation of each check", columns, rows))
