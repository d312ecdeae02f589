"""The overstrength of a wall's vertical bars."""

from typing import Any

from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.walls.flexure import Wall
from rcbook.core.working import Working
from rcbook.members.wall.inputs import WallInputs


def record_overstrength(work: Working[Any], inputs: WallInputs, wall: Wall) -> float:
    """One factor for every bar. Of mixed steels, the one with the greater factor sets it."""
    if inputs.has_regular_bars:
        layout = inputs.layout
        bars = layout.end_bars[0] + layout.end_bars[1] + layout.web_bars
        grades.warn_if_stronger_than_stated(work, bars, "f_y", inputs.f_y)
    f_y = max((bar.f_y for bar in wall.bars), key=lambda f_y: grades.grade_of(f_y) or 1e3 + f_y)
    return grades.overstrength_factor(work, f_y, inputs.lambda_o, "vertical")
