"""Cantilever walls in plan on a rigid floor, after Paulay (1986)."""

from collections.abc import Iterator
from typing import Any

from rcbook.core.fields import Value
from rcbook.core.sheet import Sheet
from rcbook.core.topic import HandOver, Preset, Topic
from rcbook.design.walls.layout.calculation import METHOD, calculate
from rcbook.design.walls.layout.inputs import WallLayout

__all__ = ["WallLayout", "calculate"]

_ENDS = "0:9000:90:6500:300 30000:9000:90:6500:300"
_OURS = "The arrangement follows Paulay's words. The sizes are assumed."


_NOTE = "V_code is after torsion and redistribution, and before the squatness factor."


def hand_overs(sheet: Sheet[WallLayout, Any]) -> Iterator[HandOver]:
    """Opens any wall of the plan as a cantilever, under its share of the load."""
    plan = sheet.inputs
    shared = {name: getattr(plan, name) for name in ("storeys", "storey_height", "f_c")}
    for number, wall in enumerate(plan.placed, 1):
        if V := sheet.results.get(f"V_code_{number}"):
            values: dict[str, Value] = {"l_w": wall.l_w, "b_w": wall.b_w, "M_code": None}
            values["V_code"] = max(round(V, 1), 1)
            yield HandOver("walls/cantilever", values | shared, f"Wall {number}", _NOTE)


TOPIC = Topic(
    METHOD,
    "How much of the earthquake does each wall take, and can the walls stop the floor twisting?",
    WallLayout,
    calculate,
    (
        Preset(
            "Walls that meet in one line",
            {"walls": "15000:9000:90:9000:400 6000:9000:0:6500:300 24000:9000:0:6500:300"},
            f"Torsionally unstable, though there is no eccentricity (§2.1). {_OURS}",
        ),
        Preset(
            "End walls and one spine wall",
            {"walls": f"{_ENDS} 15000:9000:0:9000:400"},
            f"Stable only until an end wall yields (Fig. 2a). {_OURS}",
        ),
        Preset(
            "Walls on all four sides",
            {"walls": f"{_ENDS} 15000:0:0:6500:300 15000:18000:0:6500:300"},
            f"Those that stay elastic hold the twist (§2.1). {_OURS}",
        ),
    ),
    opens_in=(hand_overs,),
)
