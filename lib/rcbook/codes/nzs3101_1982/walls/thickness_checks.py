"""Checks that a wall's compressed end is too thick to buckle."""

from typing import Any

from rcbook.codes.nzs3101_1982.walls import stability
from rcbook.codes.nzs3101_1982.walls.load_factor import LoadFactor
from rcbook.codes.nzs3101_1982.walls.stability import STABILITY
from rcbook.codes.nzs3101_1982.walls.sway import Sway, in_sense, title
from rcbook.core.working import Working
from rcbook.members.wall.shape import WallShape


def check_stability(
    work: Working[Any], shape: WallShape, sway: Sway, factor: LoadFactor, l_n: float, storeys: int
) -> None:
    sense, name = sway.sense, title("Stability", sway.sense)
    if storeys < stability.FEWEST_STOREYS:
        work.rule(name, "Exempt: fewer than three storeys", True, STABILITY)
        return
    parts = stability.compressed_parts(shape, sense, sway.c, l_n)
    bound = min((p for p in parts if not p.exemption), key=lambda p: p.thickness, default=None)
    if stability.has_least_thickness(sway.phi_ow, factor):
        rule: Any = stability.LEAST_THICKNESS[factor.form]
        b_min = work.step(in_sense(rule, sense), l_n, sway.phi_ow, factor.value)
    elif bound:
        work.rule(name, "The wall is strong enough for Eq. 13 to apply", False, STABILITY)
        return
    for part in parts:
        if part.exemption:
            work.note(f"At end {sense + 1} the {part.part} is exempt: {part.exemption}.")
    if bound:
        work.check(name, f"b_min ≤ b of the {bound.part}", b_min, bound.thickness, "mm", STABILITY)
    else:
        work.rule(name, "Exempt: the compression zone is braced", True, STABILITY)
