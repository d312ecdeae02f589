"""NZS 3101:1982 gives its factors for two steels only, Grades 275 and 380."""

import math
from typing import Any

from rcbook.core.bars import BarSet
from rcbook.core.sources import ASSUMPTION, GIVEN
from rcbook.core.working import Working
from rcbook.references import PARK_1986

_OVERSTRENGTH = {275: 1.25, 380: 1.4}


def grade_of(f_y: float) -> int | None:
    """275, 380 or neither. The 1% admits 40 and 55 ksi, which Park equates with them."""
    return next((grade for grade in _OVERSTRENGTH if math.isclose(f_y, grade, rel_tol=0.01)), None)


def usual_overstrength(f_y: float) -> float:
    """The code's factor for the grade, or for other steel the greater of its two."""
    return _OVERSTRENGTH[grade_of(f_y) or max(_OVERSTRENGTH)]


def overstrength_factor(
    work: Working[Any], f_y: float, given: float | None, bars: str = "beam"
) -> float:
    """Record λ_o: as given, by grade, or for other steel the greater of the code's two."""
    grade = grade_of(f_y)
    if given is not None:
        factor, source = given, GIVEN
        if given < (usual := _OVERSTRENGTH[grade or min(_OVERSTRENGTH)]):
            work.warn(
                "overstrength-below-code",
                f"`lambda_o` is {given:g}, below the code's {usual:g} "
                f"for Grade {grade or min(_OVERSTRENGTH)}.",
            )
    elif grade:
        factor, source = _OVERSTRENGTH[grade], PARK_1986("§4.2.1")
    else:
        factor, source = max(_OVERSTRENGTH.values()), ASSUMPTION
        work.warn(
            "overstrength-assumed",
            f"The code gives no overstrength factor for steel of {f_y:g} MPa. {factor:g} is "
            "assumed: give `lambda_o` for your steel.",
        )
    return work.value("lambda_o", f"Overstrength factor of the {bars} bars", factor, "", source)


def warn_if_stronger_than_stated(work: Working[Any], bars: BarSet, name: str, f_y: float) -> None:
    """Capacity design is unsafe when hinging bars are stronger than the calculation thinks."""
    if (mark := bars.high_yield_mark) and f_y < 0.99 * max(_OVERSTRENGTH):
        work.warn(
            "bar-mark-and-grade",
            f"Bars marked {mark} are high-yield steel, but `{name}` is {f_y:g} MPa. "
            f"The calculation uses `{name}`, not the mark.",
        )
