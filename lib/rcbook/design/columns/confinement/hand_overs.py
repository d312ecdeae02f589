"""The notebooks in which a confined column opens."""

from collections.abc import Iterator
from typing import Any

from rcbook.core.sheet import Sheet
from rcbook.core.topic import HandOver
from rcbook.design.columns.confinement.inputs import ConfinedColumn
from rcbook.members.column import onward
from rcbook.members.column.section import HoopedColumn


def hand_overs(sheet: Sheet[ConfinedColumn, Any]) -> Iterator[HandOver]:
    column = sheet.inputs
    shared = {name: getattr(column, name) for name in HoopedColumn.fields()}
    yield HandOver("columns/moment_curvature", shared)
    yield from onward.from_hinge(column, column=column.column)
