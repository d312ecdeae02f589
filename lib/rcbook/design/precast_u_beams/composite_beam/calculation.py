"""The composite beam, stage by stage."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import u_beams as detailing
from rcbook.codes.nzs3101_1982.beams.u_beams import shear_span, spread_of_yield
from rcbook.core.sheet import Method, Sheet
from rcbook.design.precast_u_beams.composite_beam import flexure, hinges, stages
from rcbook.design.precast_u_beams.composite_beam.inputs import CompositeBeam
from rcbook.design.precast_u_beams.composite_beam.interface import interface
from rcbook.members.beam.span import Moments
from rcbook.members.u_beam.section import USection

METHOD = Method(
    "Composite precast U-beam",
    "NZS 3101:1982, as applied by Park (1986c)",
    not_checked=(
        "Lifting and transport, bursting at the strands' ends, cover, fire and durability.",
        "The webs under the pressure of wet concrete, the floor units' seating on them, and "
        "torsion from a floor on one side.",
        "The props themselves, and the column's cover beyond its bearing stress.",
        "Deflection, cracking in service, and unequal shrinkage of shell and core.",
        "Point loads, axial load, unequal ends, curtailed bars and diagonal bars.",
        "Curvature and bar strain in the hinges: see the plastic hinge.",
        "The joint, the columns, and the size and anchorage of bars there: see the seismic joint.",
        "The topping's effective width, and any joint between it and the core.",
    ),
)


@dataclass(frozen=True)
class Detail:
    section: USection
    envelope: flexure.Envelope
    design: list[Moments]
    at_overstrength: list[Moments]
    building: stages.Stage


CompositeSheet: TypeAlias = Sheet[CompositeBeam, Detail]


def calculate(beam: CompositeBeam) -> CompositeSheet:
    work, section, l_n = flexure.Work(METHOD, beam), beam.section(), beam.l_n
    work.part("loads", "Sizes and loads")
    detailing.record_core(work, section.core)
    flexure.gravity_loads(work, section)
    stages.transfer(work, section.shell)
    building = stages.construction(work, section.shell)

    envelope = flexure.bounds(work, section)
    work.part("moments", "Design moments")
    design = flexure.design_moments(work)
    flexure.check_moments(work, envelope, design)
    stages.in_service(work, section, building.section)
    diagrams = hinges.overstrength(work, section, envelope)
    in_span = hinges.yields_in_span(work, section, envelope, diagrams)
    hinges.at_the_ends(work, section.core)
    if envelope.x_end < l_n / 2:
        hinges.between(work, section, diagrams, in_span)
    interface(work, section)

    detailing.ductile_core(work, section.core, min(beam.stirrup_spacing, beam.s_mid), beam.b_c)
    hinge_checks.width(work, "Core width", section.core.b_w, beam.b_c, beam.h_c)
    work.part("spread", "Spread of the sagging hinge")
    L = work.step(shear_span, envelope.sag_core, envelope.hog_upper, l_n)
    spread_of_yield(work, section, envelope.sag_core, L)
    hinges.joint_forces(work, section.core)
    return work.sheet(Detail(section, envelope, design, diagrams, building))
