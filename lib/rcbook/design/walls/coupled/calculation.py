"""Coupled walls, part by part."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.walls.sway import LoadFactor
from rcbook.core.bars import BarSet, read_bars
from rcbook.core.sheet import Method, Sheet
from rcbook.core.working import Working
from rcbook.design.walls.coupled import hinges, strength
from rcbook.design.walls.coupled.beams import Beams, design_beams
from rcbook.design.walls.coupled.elastic import Elastic, analyse_walls
from rcbook.design.walls.coupled.inputs import CoupledWalls, piers
from rcbook.members.wall.hoops import HoopedEnd

_MILD_STEEL = 300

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
    roles: list[strength.Role]
    ends: dict[strength.Hinge, HoopedEnd]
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
    roles = strength.redistribute(work, elastic, beams)
    strength.flexure(work, roles)
    bases = strength.mechanism(work, beams, roles)
    ends = {}
    if bases:
        h_y = hinges.yielding(work, bases)
        factor, storeys = LoadFactor("S", work["R_v"]), hinges.design_shears(work, elastic, bases)
        hinges.check_webs(work, factor, storeys, h_y)
        ends = hinges.check_ends(work, factor, bases)
        strength.foundation(work, bases, [storeys[base][0].V for base in bases])
    return work.sheet(Detail(elastic, beams, roles, ends))
