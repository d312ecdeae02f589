"""The core is detailed as the beam of any ductile frame."""

from typing import Any

from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.core.sources import GEOMETRY
from rcbook.core.working import Working
from rcbook.members.beam.section import BeamSection
from rcbook.members.u_beam.inputs import UBeam


def record_core(work: Working[Any], core: BeamSection) -> None:
    work.value("b_core", "Core width that is relied on", core.b_w, "mm", GEOMETRY)
    work.value("h_core", "Core depth, with the topping", core.h_b, "mm", GEOMETRY)
    work.value("d_hog", "Its effective depth to the top steel", core.d_hog, "mm", GEOMETRY)
    work.value("d_sag", "Its effective depth to the bottom steel", core.d_sag, "mm", GEOMETRY)


def ductile_core(work: Working[Any], core: BeamSection, closest: float) -> None:
    """`closest` is the least spacing of stirrups anywhere."""
    beam: UBeam = work.inputs
    work.part("detailing", "Ductile detailing of the core")
    work.note("In this part b_w stands for b_core, and s_hinge for `stirrup_spacing`.")
    hinge_checks.steel_limits(work, core)
    hinge_checks.ties(work, core, beam.legs, beam.stirrup_spacing, beam.f_yh)
    hinge_checks.sets_fit(work, beam.legs, beam.clear_gap, closest)
