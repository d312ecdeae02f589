"""Opens a wall's section under ACI 318-19, which takes no listed bars."""

from collections.abc import Iterator
from typing import Any

from rcbook.core.sheet import Sheet
from rcbook.core.topic import HandOver
from rcbook.design.walls.section.inputs import WallSection
from rcbook.members.fields import OTHER_CODE


def hand_overs(sheet: Sheet[WallSection, Any]) -> Iterator[HandOver]:
    wall = sheet.inputs
    if wall.has_regular_bars:
        values = wall.in_use() | {"P_e": wall.P}
        del values["P"], values["other_loads"]
        if wall.M_code is not None:
            values["M_code"] = max(wall.M_code, wall.M_code_reversed or 0)
        note = f"Only the first load is carried, with its greater moment. {OTHER_CODE}"
        yield HandOver("walls/aci318", values, note=note)
