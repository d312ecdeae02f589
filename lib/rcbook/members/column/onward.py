"""The hand-overs that column topics share. Loads are in kN."""

from collections.abc import Iterator

from rcbook.core.fields import Value
from rcbook.core.topic import HandOver
from rcbook.members.column import carried
from rcbook.members.column.section import ColumnSection, HoopedColumn, HoopedSection
from rcbook.members.fields import OTHER_CODE

JOINT_LOADS = (
    "The axial loads are this column's. A joint needs the least load of the column above it, and "
    "the greatest of the column below."
)


def to_hinge(values: dict[str, Value], member: str = "", note: str = "") -> Iterator[HandOver]:
    """`values` describe a hooped column."""
    yield HandOver("columns/confinement", values, member, note)
    ductility = {name: value for name, value in values.items() if name != "column"}
    yield HandOver("columns/moment_curvature", ductility, member, note)


def to_joint(
    column: ColumnSection | HoopedSection,
    least: float,
    greatest: float,
    note: str = "",
    /,
    **frame: Value,
) -> Iterator[HandOver]:
    """The joint's notebook takes no circular column."""
    if column.shape == "rectangular":
        values = {**carried.at_a_joint(column), "P_e": least, "P_max": greatest, **frame}
        yield HandOver("joints/seismic", values, note=f"{note} {JOINT_LOADS}".strip())


def from_hinge(column: HoopedColumn, /, **joint: Value) -> Iterator[HandOver]:
    """All but the other notebook of the hinge, which shares its inputs."""
    least = column.P_e if column.P_min is None else column.P_min
    yield HandOver("columns/interaction", {**carried.bare(column), "P": column.P_e})
    yield from to_joint(column, least, column.P_e, **joint)
    note = f"Only the greatest axial load is carried. {OTHER_CODE}"
    yield HandOver("columns/aci318", {**carried.hooped(column), "P": column.P_e}, note=note)
