"""The masonry shear wall, part by part."""

import math
from typing import TypeAlias

from rcbook.codes.masonry import detailing
from rcbook.codes.masonry.detailing import ANCHORAGE
from rcbook.codes.masonry.provisions import CODE, masonry_modulus, restated
from rcbook.codes.masonry.section import MasonrySection
from rcbook.codes.masonry.walls import MOST_SLENDER, SECONDARY, SLENDERNESS
from rcbook.codes.nzs3101_1982.walls import stability
from rcbook.codes.nzs3101_1982.walls.flexure import cantilever_inertia, shear_factor, squat_inertia
from rcbook.codes.nzs3101_1982.walls.stability import FEWEST_STOREYS, self_supported_depth
from rcbook.core.bars import read_bars
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import GEOMETRY
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.masonry.shear_wall import ductility, strength
from rcbook.design.masonry.shear_wall.ductility import VERTICAL_RATIO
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


WallSheet: TypeAlias = Sheet[ShearWall, MasonrySection]


def calculate(wall: ShearWall) -> WallSheet:
    """Check a wall at its base, or a pier of the lowest storey."""
    work = Working(METHOD, wall)
    strength.record_moment(work)
    section = strength.hinge_section(work)
    if flexure := strength.check_strength(work, section):
        if wall.plates:
            strength.check_plates(work, section, flexure.heaviest)
        strength.check_shear(work, flexure)
        ductility.check_ductility(work, section, flexure.heaviest)
        check_slenderness(work, section, flexure.heaviest.c)
    check_steel(work, section)
    if is_cantilever(wall):
        check_secondary(work)
    return work.sheet(section)


def check_slenderness(work: Working[ShearWall], section: MasonrySection, c: float) -> None:
    wall = work.inputs
    work.part("slenderness", "Slenderness")
    ratio = (wall.l_n or wall.storey_height) / wall.b_w
    work.value("lambda_w", "Clear storey height over thickness", ratio, "", GEOMETRY)
    P, E_m = wall.loads[1] * KN, work.step(masonry_modulus, wall.f_m)
    heights = stability.clear_heights(work, wall.l_n, wall.storey_height, wall.storeys, P)
    stability.check_buckling(work, section.wall.shape, E_m, heights)
    if is_cantilever(wall):
        stability.check_sway_buckling(work, E_m, wall.b_w * wall.l_w**3 / 12, wall.height, P)
    if wall.storeys < FEWEST_STOREYS or wall.mu == 1:
        work.note("The limit on lambda_w is for a wall of three storeys or more that hinges.")
        return
    work.assume("A short compression zone is exempt only if it is within both 4 b_w and 0.3 l_w.")
    rule = restated(self_supported_depth, "§4.1").named("c_stable", b="b_w")
    c_stable = work.step(rule, wall.b_w, wall.l_w)
    condition, demand, limit, unit = (
        (f"c < c_stable, so lambda_w may exceed {MOST_SLENDER}", c, c_stable, "mm")
        if c < c_stable and ratio > MOST_SLENDER
        else (f"lambda_w ≤ {MOST_SLENDER}", ratio, MOST_SLENDER, "")
    )
    label = "Slenderness of the hinge"
    work.check("Slenderness", condition, demand, limit, unit, SLENDERNESS, label=label)


def check_steel(work: Working[ShearWall], section: MasonrySection) -> None:
    wall = work.inputs
    work.part("steel", "Limits on the steel")
    vertical, horizontal = read_bars(wall.vertical_bars), read_bars(wall.shear_bars)
    rho_v = work.step(VERTICAL_RATIO, section.A_st, section.A_g)
    rho_h = horizontal.area / (wall.b_w * wall.s_w)
    work.value("rho_h", "Horizontal steel ratio", rho_h, "%", GEOMETRY)
    detailing.check_least_steel(work, rho_v, rho_h)
    s_v = work.value("s_v", "Spacing of the vertical bars", section.spacing, "mm", GEOMETRY)
    detailing.check_spacing(work, max(s_v, wall.s_w), wall.s_max)
    sharing = horizontal.count * math.ceil(wall.cavity_length / wall.s_w)
    detailing.check_grout_space(
        work,
        wall.b_w,
        (wall.cavity_width, wall.cavity_length),
        {
            "vertical bars": (vertical.each[0], section.sharing(wall.cavity_length), wall.f_y),
            "horizontal bars": (horizontal.each[0], sharing, wall.f_yh),
        },
    )

    work.part("laps", "Laps")
    needed = detailing.development_length(work, vertical.largest, wall.f_y)
    if wall.mu > 1:
        needed = work.step(detailing.hinge_lap, needed)
    if wall.lap is None:
        work.note("The vertical bars are not lapped at the base.")
        return
    condition = f"{'l_lap' if wall.mu > 1 else 'l_d'} ≤ `lap`"
    work.check("Lap length", condition, needed, wall.lap, "mm", ANCHORAGE)
    if wall.mu > 1:
        work.warn(
            "lap-in-hinge",
            "The bars are lapped in the hinge. In tests of unconfined walls the longer lap "
            "delayed bond failure but did not prevent it.",
        )


def check_secondary(work: Working[ShearWall]) -> None:
    wall = work.inputs
    work.part("secondary", "Secondary walls")
    if wall.l_secondary is None:
        work.note("No secondary wall is given.")
        return
    work.assume(
        "This is the stiffest primary wall. Both are cantilevers of the same height and masonry, "
        "with the flexural and shear stiffness of cracked concrete walls."
    )
    for mark, which, l_w, b_w in (
        ("1", "this wall", wall.l_w, wall.b_w),
        ("2", "the secondary wall", wall.l_secondary, wall.b_secondary or wall.b_w),
    ):
        cracked = cantilever_inertia.named(f"I_e{mark}", f"Cracked second moment of {which}")
        I_e = work.step(cracked, b_w * l_w**3 / 12)
        F = work.step(shear_factor.named(f"F_{mark}"), I_e, wall.height, b_w, l_w)
        work.step(squat_inertia.named(f"I_w{mark}"), I_e, F)
    I_1, I_2, label = work["I_w1"], work["I_w2"], "Stiffness of the secondary wall"
    work.check("Secondary wall", "I_w2 ≤ I_w1/4", I_2, I_1 / 4, "m⁴", SECONDARY, label=label)
