"""The checks of a prestressed hinge section, part by part."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.core.sheet import Method, Sheet
from rcbook.core.working import Working
from rcbook.design.prestressed.section_ductility import detailing, flexure
from rcbook.design.prestressed.section_ductility.inputs import PrestressedBeam
from rcbook.design.prestressed.section_ductility.model import HingeSection

METHOD = Method(
    "Ductility of a prestressed section",
    "NZS 3101:1982, as Park (1986) describes it",
    not_checked=(
        "The design moments. Their earthquake part must be 25% above that for a reinforced frame "
        "(see the prestressed frame), and they must include secondary moments of prestress.",
        "Stresses at transfer and in service, losses of prestress, and anchorage zones.",
        "Shortening of the beam by prestress, creep, shrinkage and temperature.",
        "Load reversals, which can end a hinge before this curve does.",
        "Stirrups outside the hinge regions.",
        "Moment and shear at a joint within the span, and slip along any mortar joint.",
        "The strength that keeps a moved hinge away from the column face.",
        "Flanges and slab bars, which deepen the hogging block and add to the shear.",
        "Columns, their couplers and the beam-column joint.",
    ),
)


@dataclass(frozen=True)
class Detail:
    section: HingeSection
    senses: tuple[flexure.Sense, ...]


SectionSheet: TypeAlias = Sheet[PrestressedBeam, Detail]


def calculate(beam: PrestressedBeam) -> SectionSheet:
    """Check the section's strength and ductility, and the details that the ductility relies on."""
    work, section = Working(METHOD, beam), beam.section()
    if senses := flexure.senses(work, section):
        flexure.strengths(work, senses)
        flexure.cracking(work, senses)
        flexure.block_depths(work, senses)
        flexure.ductility(work, senses)
    detailing.stirrups(work, section, senses)
    if senses:
        detailing.tendon_rules(work, senses)
    detailing.joints(work, senses)
    return work.sheet(Detail(section, tuple(senses)))
