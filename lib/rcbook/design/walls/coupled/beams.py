"""The coupling beams: their strengths, their ties and their anchorage."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.codes.nzs3101_1982.columns.confinement import WIDEST_GAP
from rcbook.codes.nzs3101_1982.walls import coupled
from rcbook.codes.nzs3101_1982.walls.confinement import tie_spacing_limit
from rcbook.codes.recording import record_strength, warn_of_given
from rcbook.core.bars import BarSet, read_bars
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import ASSUMPTION, GEOMETRY, GIVEN, Source
from rcbook.core.units import KN, shown
from rcbook.core.working import Working
from rcbook.design.walls.coupled.inputs import CoupledWalls, Group, beam_section, cage_depth, groups
from rcbook.design.walls.coupled.worst import try_each


class Beam(NamedTuple):
    group: Group
    alpha: float
    Q_dep: float
    Q_o: float
    l_a: float


@dataclass(frozen=True)
class Beams:
    kinds: tuple[Beam, ...]
    shown: Beam

    def by_floor(self, name: str) -> NDArray[np.float64]:
        counts = [beam.group.last - beam.group.first + 1 for beam in self.kinds]
        return np.repeat([float(getattr(beam, name)) for beam in self.kinds], counts)


def design_beams(work: Working[CoupledWalls]) -> Beams:
    """Every group is checked, and the one that is nearest to failing is written out."""
    walls = work.inputs
    work.part("beams", "Coupling beams")
    lambda_o = grades.overstrength_factor(work, walls.f_y, walls.lambda_o)
    cases = {f"{group.bars} from floor {group.first}": group for group in groups(walls)}
    worst, tried = try_each(work, "Beams", cases, lambda pen, group: _beam(pen, group, lambda_o))
    rows: list[list[Cell]] = []
    for beam, checks in tried.values():
        named = [check for check in checks if not check.passed] or checks[:1]
        sizes = shown(beam.alpha, "°"), beam.Q_dep / KN, beam.Q_o / KN, round(beam.l_a)
        verdict = "; ".join(f"{check.name} {check.utilisation}" for check in named)
        rows.append([beam.group.floors, str(beam.group.bars), *sizes, verdict])
    columns = ["Floors", "Bars", "Slope, °", "Q_dep, kN", "Q_o, kN", "l_a, mm", "Worst checks"]
    work.table(Table("Each group of beams", columns, rows))
    return Beams(tuple(beam for beam, _ in tried.values()), worst)


def _beam(work: Working[CoupledWalls], group: Group, lambda_o: float) -> Beam:
    walls, bars = work.inputs, group.bars
    diagonal = walls.beams == "diagonal"
    Q_dep = (_diagonal if diagonal else _conventional)(work, bars, lambda_o)
    alpha = work["alpha"] if diagonal else 0.0
    if walls.l_d is None:
        work.assume("Paulay gives no development length. Give `l_d` from your code.")
        l_d = work.step(coupled.straight_development, bars.largest, walls.f_y, walls.f_c)
    else:
        l_d = work.value("l_d", "Development length of a single bar", walls.l_d, "mm", GIVEN)
        own = float(coupled.straight_development(bars.largest, walls.f_y, walls.f_c))
        if l_d < own:
            warn_of_given(work, "l_d", l_d, own, "mm", f"Check it for {bars} against your code.")
    l_a = work.step(coupled.anchorage_length, l_d)
    room = (min(walls.l_w1, walls.l_w2) - walls.cover) / math.cos(alpha)
    condition = "l_a ≤ room in the shorter wall"
    work.check("Beam anchorage", condition, l_a, room, "mm", coupled.BEAMS)
    return Beam(group, alpha, Q_dep, work["Q_o"], l_a)


def _diagonal(work: Working[CoupledWalls], bars: BarSet, lambda_o: float) -> float:
    """Returns the dependable strength."""
    walls, legs = work.inputs, read_bars(work.inputs.tie_legs)
    work.value("h_cage", "Depth of a cage", cage_depth(walls, bars), "mm", GEOMETRY)
    work.value("h_core", "Depth within the cover", walls.h_b - 2 * walls.cover, "mm", GEOMETRY)
    work.steps(coupled.cage_slope)
    Q_i = work.step(coupled.diagonal_strength, bars.area, walls.f_y, work["alpha"])
    work.assume(
        f"The dependable strength Q_dep is {coupled.PHI_DIAGONAL:g} Q_i, as for shear. Every "
        "bar of a cage has a tie leg of its own in each direction."
    )
    work.step(coupled.beam_overstrength, lambda_o, Q_i)

    s_max = work.step(tie_spacing_limit.named("s_hinge_max"), bars.smallest)
    condition = f"s_hinge ≤ s_hinge_max and {coupled.WIDEST_CAGE_TIES:g} mm"
    _ties(work, bars.each[0].area, min(s_max, coupled.WIDEST_CAGE_TIES), condition, coupled.BEAMS)
    width = work.step(
        coupled.crossing_width, bars.largest, walls.clear_gap, legs.largest, walls.cover
    )
    work.check("Room for the cages", "b_cages ≤ b_b", width, walls.b_b, "mm", ASSUMPTION)
    return coupled.PHI_DIAGONAL * Q_i


def _conventional(work: Working[CoupledWalls], bars: BarSet, lambda_o: float) -> float:
    """Returns the dependable strength."""
    walls, legs = work.inputs, read_bars(work.inputs.tie_legs)
    section = beam_section(walls, bars)
    M_i = record_strength(work, "M_i", "Ideal strength of each end", section.hogging)
    Q_i = work.step(coupled.conventional_strength, M_i, walls.l_n)
    work.note(f"The dependable strength Q_dep is {nzs.PHI_FLEXURE:g} Q_i.")
    Q_o = work.step(coupled.beam_overstrength, lambda_o, Q_i)

    stress = shear.shear_stress.named(
        "v_beam", "Shear stress at overstrength", V_u="Q_o", b_w="b_b"
    )
    v = work.step(stress, Q_o, walls.b_b, section.d)
    limit = work.step(coupled.conventional_limit, walls.l_n, walls.h_b, walls.f_c)
    source = coupled.conventional_limit.source
    work.check("Beam without diagonal bars", "v_beam ≤ v_conv", v, limit, "MPa", source)
    limit = work.step(shear.sliding_limit, -1, walls.f_c)
    work.check("Beam sliding", "v_beam ≤ v_slide", v, limit, "MPa", shear.sliding_limit.source)
    stirrups = shear.hinge_stirrups.named("A_v_beam", V_u="Q_o", s="s_hinge")
    A_v = work.step(stirrups, Q_o, walls.s_hinge, section.d, walls.f_yh)
    held = section.legs(legs)
    held.warn_of_surplus(work, "tie_legs")
    condition = f"A_v_beam ≤ area of {held.counted}"
    work.check("Beam stirrups", condition, A_v, held.area, "mm²", stirrups.source)
    spacing = nzs.reversing_tie_spacing.named("s_hinge_max")
    s_max = work.step(spacing, section.d, bars.smallest)
    reliant = section.reliant_steel(legs)[0]
    _ties(work, reliant, s_max, "s_hinge ≤ s_hinge_max", spacing.source)
    face = section.faces(legs)[0]
    if gaps := [gap for gap in face.gaps if gap > 1.5 * face.pitch]:
        condition = f"Legs beside an untied bar ≤ {WIDEST_GAP:g} mm apart"
        work.check("Beam leg spacing", condition, max(gaps), WIDEST_GAP, "mm", ASSUMPTION)
    hinge_checks.steel_limits(work, section)
    hinge_checks.stability(work, walls.b_b, walls.h_b, walls.l_n, flanged=False)
    return nzs.PHI_FLEXURE * Q_i


def _ties(
    work: Working[CoupledWalls], reliant: float, s_max: float, condition: str, source: Source
) -> None:
    walls, leg = work.inputs, read_bars(work.inputs.tie_legs).each[-1]
    work.check("Beam tie spacing", condition, walls.s_hinge, s_max, "mm", source)
    tie = nzs.tie_leg.named("A_te_beam", s="s_hinge")
    A_te = work.step(tie, reliant, walls.f_y, walls.f_yh, walls.s_hinge)
    work.check("Beam tie size", f"A_te_beam ≤ area of {leg}", A_te, leg.area, "mm²", source)
