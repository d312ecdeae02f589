"""A column section under axial load and bending, part by part."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.codes.nzs3101_1982.columns import limits
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure, Load
from rcbook.codes.nzs3101_1982.columns.steel_needed import record_steel_needed
from rcbook.codes.nzs3101_1982.stress_block import record_stress_block
from rcbook.codes.recording import record_strength
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.columns.interaction import loads
from rcbook.design.columns.interaction.inputs import LoadedColumn
from rcbook.mechanics import NotFound, interaction_diagram
from rcbook.members.column.section import is_circular

METHOD = Method(
    "Column interaction diagram",
    "NZS 3101:1982",
    not_checked=(
        "Slenderness and P–Δ: include them in the moments.",
        "That the column is confined well enough for its φ, and the 200 mm limit on the spacing "
        "of bars in hinge regions: see columns/confinement.",
        "Shear, and that the column is stronger than its beams: see columns/capacity_design.",
        "Splices, anchorage, cover for durability or fire, and unequal or bundled bars.",
    ),
)


@dataclass(frozen=True)
class Detail:
    flexure: Flexure
    trials: list[loads.Trial]
    governing: loads.Trial


InteractionSheet: TypeAlias = Sheet[LoadedColumn, Detail]


def calculate(column: LoadedColumn) -> InteractionSheet:
    """Check a section for each of its loads, and find the least steel that would do."""
    work, flexure = Working(METHOD, column), Flexure(column)
    work.part("section", "The section and its steel")
    steel_allowed = limits.check_section(work, column)

    work.part("axial", "Axial load alone")
    record_stress_block(work, column.f_c)
    P_t, P_limit = limits.axial_strengths(work, column)
    loads.check_axial_loads(work, P_t, P_limit)
    _ideal_strength(work, flexure)

    trials = loads.try_loads(column, flexure, P_t, P_limit)
    worst_first = sorted(trials, key=lambda trial: -trial.worst.ratio)
    governing = worst_first[0]
    loads.check_bending(work, trials)
    loads.biaxial(work, flexure, governing)

    work.part("steel", "Steel needed")
    passes = steel_allowed and governing.worst.passed
    record_steel_needed(work, column, [trial.load for trial in worst_first], column.phi, passes)
    return work.sheet(Detail(flexure, trials, governing))


def _ideal_strength(work: Working[LoadedColumn], flexure: Flexure) -> None:
    column = work.inputs
    work.part("strength", "Ideal strength about x")
    if is_circular(column):
        work.assume(
            "A round cage may be placed at any turn. The strength is the least of three: with a "
            "bar at the top, with a gap there, and halfway between."
        )
    found = flexure.strength(Load(column.P * KN))
    if isinstance(found, NotFound):
        work.note(found.message)
    else:
        record_strength(work, "M_i", "Ideal strength under P itself, with no φ", found)
        if found.M:
            work.value("c", "Depth of its neutral axis", found.c, "mm", STATICS)
    diagram = interaction_diagram(flexure.section, flexure.block, points=4).forward
    if (at := diagram.balanced) is not None:
        meaning = "Balanced load: the far bars yield as the concrete crushes"
        work.value("P_b", meaning, diagram.P[at], "kN", STATICS)
        work.value("M_b", "Ideal strength under that load", diagram.M[at], "kN·m", STATICS)
