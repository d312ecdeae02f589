"""The vertical bars that may be suggested for a wall."""

from rcbook.codes.nzs3101_1982.walls.candidates import vertical_area, vertical_bars
from rcbook.core.candidates import Candidates
from rcbook.core.errors import InputError, Problem
from rcbook.design.walls.section.inputs import WallSection


def candidates(given: WallSection) -> Candidates:
    if not given.has_regular_bars:
        raise InputError(Problem("bar_layers", "must be blank for bars to be suggested"))
    same_moments = given.M_code_reversed in (None, given.M_code)
    if given.M_code is None:
        raise InputError(Problem("M_code", "is needed for bars to be suggested"))
    return Candidates(
        vertical_bars(given, same_moments),
        lambda wall: 1000 * vertical_area(wall),
        "The mass is of the vertical bars in a metre of height. This sheet does not check hoops, "
        "shear or sliding: see walls/cantilever.",
        barred=("bars-fracture",),
    )
