"""Moment against curvature for the core alone, confined by its stirrups."""

import math
from dataclasses import replace

from rcbook.codes.ductility import SPALLING_STRAIN
from rcbook.mechanics import (
    Confinement,
    Mander,
    MomentCurvature,
    NotFound,
    Region,
    Section,
    Shape,
    Steel,
    moment_curvature,
)
from rcbook.members.u_beam.inputs import UBeam
from rcbook.members.u_beam.section import USection, symmetric

HARDENING_STRAIN = 0.01


def _cage(beam: UBeam, section: USection) -> tuple[float, float]:
    """Width and depth, to the centre line of the stirrups."""
    inset = 2 * beam.beam_cover - beam.legs.largest
    return section.core.b_w - inset, section.core.h_b - inset


def confinement(beam: UBeam, section: USection) -> Confinement:
    core, legs, (b_c, d_c) = section.core, beam.legs, _cage(beam, section)
    gaps = 2 * [core.h_b - 2 * core.cover]
    for stack, face in zip(core.stacks, core.faces(legs), strict=True):
        gaps += [max(gap - stack.layers[0].diameter, 0) for gap in face.gaps]
    return Confinement.rectangular(
        b_c=b_c,
        d_c=d_c,
        A_sx=2 * legs.each[-1].area,
        A_sy=legs.area,
        d_h=legs.largest,
        s=beam.stirrup_spacing,
        f_yh=beam.f_yh,
        A_st=core.top.area + core.bottom.area,
        clear_gaps=gaps,
    )


def core_curves(
    beam: UBeam, section: USection, k_su: float, eps_su: float
) -> list[MomentCurvature | NotFound]:
    """Sagging, then hogging."""
    core, f_c, foot = section.core, section.weaker_f_c, section.shell.t_flange
    cage = Shape.rectangle(*_cage(beam, section), centre=(0, foot + core.h_b / 2))
    web, wing = core.b_w / 2, section.b_f / 2
    under = section.underside
    outline = symmetric((web, foot), (web, under), (wing, under), (wing, section.h_b))
    steel = Steel(core.f_y, f_su=k_su * core.f_y, eps_sh=HARDENING_STRAIN, eps_su=eps_su)
    model = Section(
        [
            Region(outline.without(cage), Mander.unconfined(f_c, eps_spall=SPALLING_STRAIN)),
            Region(cage, Mander.confined(f_c, confinement(beam, section), eps_su=eps_su)),
        ],
        [replace(bar, steel=steel) for bar in section.bars + section.slab],
    )
    return [moment_curvature(model, 0, angle=angle, points=60) for angle in (0, math.pi)]
