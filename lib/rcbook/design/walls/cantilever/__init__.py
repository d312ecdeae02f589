"""Capacity design of a ductile cantilever wall, after Paulay (1986)."""

from collections.abc import Iterator

from rcbook.codes.nzs3101_1982.walls.strength import reliefs
from rcbook.codes.nzs3101_1982.walls.sway import DuctileWall
from rcbook.core.topic import HandOver, Topic
from rcbook.design.walls.cantilever.calculation import METHOD, CantileverSheet, calculate
from rcbook.design.walls.cantilever.inputs import CantileverWall
from rcbook.members.fields import OTHER_CODE

__all__ = ["CantileverWall", "calculate"]


def hand_overs(sheet: CantileverSheet) -> Iterator[HandOver]:
    """Opens the base as a section, and the whole wall under ACI 318-19."""
    wall = sheet.inputs
    values = {name: getattr(wall, name) for name in DuctileWall.fields()}
    values |= {"h_w": wall.h_w, "d_hoop": wall.hoop_diameter, "bar_layers": None}
    values |= {"M_code": round(sheet["M_E"], 1), "M_code_reversed": None}
    note = "M_code is the design moment at the base, which includes the squatness factor."
    for member, P in ("least", wall.P_e), ("greatest", wall.P_max):
        if P is not None:
            member = f"The base, under its {member} axial load"
            yield HandOver("walls/section", {**values, "P": P}, member, note)
    note = f"{OTHER_CODE} The bars at the base are taken to run the whole height."
    yield HandOver("walls/aci318", wall.in_use() | {"roughened": wall.mu >= 1}, note=note)


TOPIC = Topic(
    METHOD,
    "Will the wall hinge at its base, and there only, without crushing, buckling or shearing?",
    CantileverWall,
    calculate,
    reliefs=reliefs("end_bars far_end_bars web_bars s_v", "P_e"),
    opens_in=(hand_overs,),
)
