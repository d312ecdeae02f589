"""The notebooks in which a loaded column opens."""

from collections.abc import Iterator
from typing import Any

from rcbook.core.fields import read_rows
from rcbook.core.sheet import Sheet
from rcbook.core.topic import HandOver
from rcbook.design.columns.interaction.inputs import LoadedColumn
from rcbook.members.column import carried, onward
from rcbook.members.fields import OTHER_CODE

_ACI_HOOP = 13
_COVER = "The cover keeps the bars in their places, inside the worked example's hoops."


def hand_overs(sheet: Sheet[LoadedColumn, Any]) -> Iterator[HandOver]:
    column = sheet.inputs
    rows = read_rows(column.other_loads or "")
    axial = [column.P, *(row[0] for row in rows)]
    hinge = {**carried.hooped(column), "P_e": max(axial), "P_min": min(axial)}
    yield from onward.to_hinge(hinge, note=_COVER)
    yield HandOver("columns/capacity_design", carried.bare(column))
    yield from onward.to_joint(column, min(axial), max(axial))

    loads = {name: getattr(column, name) for name in ("P", "M_x", "M_y", "other_loads")}
    note = f"{_COVER} {OTHER_CODE}" + " The further loads have no shears yet." * bool(rows)
    yield HandOver("columns/aci318", carried.hooped(column, _ACI_HOOP) | loads, note=note)
