"""The ductile beam, part by part."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.core.sheet import Method, Sheet
from rcbook.core.working import Working
from rcbook.design.beams.ductile import flexure
from rcbook.design.beams.ductile.inputs import DuctileBeam, Sections
from rcbook.design.beams.ductile.stirrups import Stirrups

METHOD = Method(
    "Ductile beam",
    "NZS 3101:1982",
    not_checked=(
        "Deflection, cracking, torsion and axial load. Shear under gravity load alone is checked "
        "only between the hinge regions.",
        "Point loads, haunches, cantilevers, ends with different bars, and bottom bars that are "
        "added or stopped in the span.",
        "Bar size and anchorage at the columns: see the seismic joint.",
        "Development lengths, the hooks of stirrups, and splices, which may lie neither in a "
        "joint nor within 2 d of a hinge.",
        "The effective widths of flange and slab, and the anchorage of slab and diagonal bars.",
        "Any closer spacing that the code's gravity rules ask of stirrups under high shear.",
    ),
)


@dataclass(frozen=True)
class Detail:
    sections: Sections
    envelope: flexure.Envelope
    hinges: flexure.Hinges


BeamSheet: TypeAlias = Sheet[DuctileBeam, Detail]


def calculate(beam: DuctileBeam) -> BeamSheet:
    work, sections = Working(METHOD, beam), beam.sections()
    l_n = flexure.proportions(work)
    envelope = flexure.design_moments(work, l_n)
    flexure.strength(work, sections, envelope)
    flexure.steel_limits(work, sections)
    hinges = flexure.overstrength(work, sections, envelope, l_n)
    flexure.curtailment(work, sections, envelope, hinges)
    stirrups = Stirrups(work, sections, hinges)
    stirrups.sliding(stirrups.capacity_shear(), l_n)
    stirrups.ties()
    if hinges.span_region:
        stirrups.span_hinge(hinges.span_region[0])
    if hinges.end_region < l_n / 2:
        stirrups.elsewhere()
    if beam.inset:
        flexure.relocated_hinge(work, sections.face, envelope, hinges)
    return work.sheet(Detail(sections, envelope, hinges))
