"""The notebooks in which a ductile column opens."""

from collections.abc import Iterator

from rcbook.core.topic import HandOver
from rcbook.design.columns.moment_curvature.calculation import CurvatureSheet
from rcbook.members.column import onward
from rcbook.members.column.section import HoopedColumn


def hand_overs(sheet: CurvatureSheet) -> Iterator[HandOver]:
    column = sheet.inputs
    shared = {name: getattr(column, name) for name in HoopedColumn.fields()}
    yield HandOver("columns/confinement", {**shared, "column": "hinges"})
    yield from onward.from_hinge(column)
