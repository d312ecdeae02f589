"""Opens the base of either wall as a section, in each of its two roles."""

from collections.abc import Iterator

from rcbook.core.topic import HandOver
from rcbook.core.units import KN, KNM
from rcbook.design.walls.coupled.calculation import CoupledSheet
from rcbook.members.wall.inputs import as_section

_NOTE = (
    "The axial load includes the beams' shears under the code load, and the moment is that after "
    "redistribution. End 1 is the compressed end, so only that sense occurs under this axial load."
)


def hand_overs(sheet: CoupledSheet) -> Iterator[HandOver]:
    walls = sheet.inputs
    shared = {name: getattr(walls, name) for name in ("f_c", "f_y", "lambda_o", "clear_gap")}
    shared |= {"h_w": walls.storeys * walls.storey_height}
    shared |= {"load_code": "S", "S": round(sheet.detail.elastic.R_v, 3)}
    for role in sheet.detail.roles:
        values = as_section(role.pier.layout, turned=role.lifted) | shared
        values["M_code"] = max(round(abs(role.M) / KNM, 1), 1)
        for extreme, gravity in zip(("least", "greatest"), role.pier.gravity, strict=True):
            P = round(role.axial(gravity, role.sway.T) / KN, 1)
            member = f"{role.name}, {extreme} gravity load"
            yield HandOver("walls/section", {**values, "P": P}, member, _NOTE)
