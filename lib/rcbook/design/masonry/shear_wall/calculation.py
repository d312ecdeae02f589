"""The masonry shear wall, part by part."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.codes.masonry.provisions import CODE
from rcbook.codes.masonry.section import MasonrySection
from rcbook.core.sheet import Method, Sheet
from rcbook.core.working import Working
from rcbook.design.masonry.shear_wall import ductility, flexure, rules, shear
from rcbook.design.masonry.shear_wall.inputs import ShearWall, is_cantilever

METHOD = Method(
    "Masonry shear wall",
    CODE,
    not_checked=(
        "Face loads, slip on the base as the hinge cycles, drift, P–Δ and the foundation.",
        "The wall above its base: where bars may stop, and laps there.",
        "Flanges, partial grouting and bars bunched at the ends.",
        "The anchorage of horizontal bars, and that the bars fall in the flues of a real bond.",
        "The spandrels of a pierced wall. Give a pier the axial loads that overturning leaves it.",
        "That primary and secondary walls have nearly the same centre of rigidity, and that the "
        "period counts both.",
    ),
)


@dataclass(frozen=True)
class Detail:
    section: MasonrySection


WallSheet: TypeAlias = Sheet[ShearWall, Detail]


def calculate(wall: ShearWall) -> WallSheet:
    """Check a wall at its base, or a pier of the lowest storey."""
    work = Working(METHOD, wall)
    h_e, M_E = flexure.moment_demand(work)
    section = flexure.hinge_section(work)
    if strength := flexure.check_strength(work, section, M_E):
        if wall.plates:
            flexure.check_plates(work, section, strength, h_e)
        shear.check_shear(work, strength, h_e)
        ductility.check_ductility(work, section, strength.heaviest, h_e)
        rules.check_slenderness(work, strength.heaviest.c)
    rules.check_steel(work, section)
    if is_cantilever(wall):
        rules.check_secondary(work)
    return work.sheet(Detail(section))
