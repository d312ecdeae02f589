"""Opens any wall of the plan as a cantilever, under its share of the load."""

from collections.abc import Iterator
from typing import Any

from rcbook.core.fields import Value
from rcbook.core.sheet import Sheet
from rcbook.core.topic import HandOver
from rcbook.design.walls.layout.inputs import WallLayout

_NOTE = "V_code is after torsion and redistribution, and before the squatness factor."


def hand_overs(sheet: Sheet[WallLayout, Any]) -> Iterator[HandOver]:
    plan = sheet.inputs
    shared = {name: getattr(plan, name) for name in ("storeys", "storey_height", "f_c")}
    for number, wall in enumerate(plan.placed, 1):
        if V := sheet.results.get(f"V_code_{number}"):
            values: dict[str, Value] = {"l_w": wall.l_w, "b_w": wall.b_w, "M_code": None}
            values["V_code"] = max(round(V, 1), 1)
            yield HandOver("walls/cantilever", values | shared, f"Wall {number}", _NOTE)
