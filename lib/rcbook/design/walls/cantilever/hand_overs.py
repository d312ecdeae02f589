"""The notebooks in which a cantilever wall opens."""

from collections.abc import Iterator

from rcbook.codes.nzs3101_1982.walls.inputs import DuctileWall
from rcbook.core.topic import HandOver
from rcbook.core.units import KNM
from rcbook.design.walls.cantilever.calculation import CantileverSheet
from rcbook.members.fields import OTHER_CODE


def hand_overs(sheet: CantileverSheet) -> Iterator[HandOver]:
    wall = sheet.inputs
    values = {name: getattr(wall, name) for name in DuctileWall.fields()}
    values |= {"h_w": wall.h_w, "d_hoop": wall.hoop_diameter, "bar_layers": None}
    values |= {"M_code": round(sheet.detail.demand.M_E / KNM, 1), "M_code_reversed": None}
    note = "M_code is the design moment at the base, which includes the squatness factor."
    for member, P in ("least", wall.P_e), ("greatest", wall.P_max):
        if P is not None:
            member = f"The base, under its {member} axial load"
            yield HandOver("walls/section", {**values, "P": P}, member, note)
    note = f"{OTHER_CODE} The bars at the base are taken to run the whole height."
    yield HandOver("walls/aci318", wall.in_use() | {"roughened": wall.mu >= 1}, note=note)
