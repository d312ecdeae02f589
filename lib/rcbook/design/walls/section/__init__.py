"""Strength and ductility of a structural wall's section, after Paulay (1986)."""

from collections.abc import Iterator
from typing import Any

from rcbook.codes.nzs3101_1982.walls.candidates import vertical_area, vertical_bars
from rcbook.core.candidates import Candidates
from rcbook.core.errors import InputError, Problem
from rcbook.core.sheet import Sheet
from rcbook.core.topic import AT_ITS_LIMIT, FromAnalysis, HandOver, Preset, Relief, Topic
from rcbook.design.walls.section.calculation import METHOD, calculate
from rcbook.design.walls.section.inputs import WallSection
from rcbook.members.fields import OTHER_CODE

__all__ = ["WallSection", "calculate"]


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


def hand_overs(sheet: Sheet[WallSection, Any]) -> Iterator[HandOver]:
    """Opens a wall's section under ACI 318-19, which takes no listed bars."""
    wall = sheet.inputs
    if wall.has_regular_bars:
        values = wall.in_use() | {"P_e": wall.P}
        del values["P"], values["other_loads"]
        if wall.M_code is not None:
            values["M_code"] = max(wall.M_code, wall.M_code_reversed or 0)
        note = f"Only the first load is carried, with its greater moment. {OTHER_CODE}"
        yield HandOver("walls/aci318", values, note=note)


TOPIC = Topic(
    METHOD,
    "How strong is the wall in each sense, and can it bend far enough without confinement?",
    WallSection,
    calculate,
    (
        Preset(
            "Three further load combinations",
            {"other_loads": "1.4D + 1.7L=6500:0; D + 1.3L + E=5200:23000; 0.9D + E=3000:23000"},
            "The worked example's wall. The least compression governs its strength, and fails.",
        ),
    ),
    reliefs=(
        Relief("P", "Flexural strength*", "Below the balanced load, compression adds strength."),
        Relief(
            "M_code_reversed", AT_ITS_LIMIT, "It is a load, which in a coupled wall may be small."
        ),
    ),
    from_analysis=FromAnalysis(
        "pier",
        {"P": "P", "M_code": "M3"},
        "M3 bends the wall in the plane of its web. The table does not say which end is end 1, so "
        "each moment is applied both ways.",
        unsigned=("M3",),
        clears={"M_code_reversed": None},
    ),
    candidates=candidates,
    opens_in=(hand_overs,),
)
