"""A column as the inputs of other notebooks, which may describe it in another way. Loads in kN."""

from collections.abc import Iterator

from rcbook.core.fields import Value
from rcbook.core.topic import HandOver
from rcbook.members.column.bars import equal_bars
from rcbook.members.column.hoops import LAYOUTS, OneWayHoops, RectangularHoops
from rcbook.members.column.section import (
    AnySection,
    HoopedColumn,
    HoopedSection,
    TiedColumn,
)
from rcbook.members.fields import OTHER_CODE

_HIGH_YIELD = 380


def bare(column: AnySection) -> dict[str, Value]:
    """With the bars placed by `bar_inset`."""
    return column.without_hoops().values()


def hooped(column: AnySection, d_h: float = 12) -> dict[str, Value]:
    """With the bars placed by `cover`. `d_h` is the other notebook's, for a column without one."""
    if isinstance(column, HoopedSection):
        return {name: getattr(column, name) for name in HoopedSection.fields()}
    values = bare(column)
    del values["bar_inset"]
    if isinstance(column, TiedColumn):
        d_h = column.d_h
        values |= {"d_h": d_h, "s_h": column.s_h, "f_yh": column.f_yh, "spiral": False}
        if isinstance(hoops := column.hoops, OneWayHoops):
            values["layout"] = _layout(hoops)
    return values | {"cover": round(column.bar_inset - column.d_b / 2 - d_h, 3)}


def _layout(hoops: OneWayHoops) -> str:
    """The one with the most legs along the shear, but no more than the column has."""
    sizes = {k: getattr(hoops, k) for k in ("b", "h", "bars_b", "bars_h", "d_b", "d_h", "cover")}
    every = (RectangularHoops(layout=layout, **sizes) for layout in LAYOUTS)
    legs = {each.layout: each.faces["b"].legs for each in every if each.is_possible}
    # Sloping legs are typed to two decimals. Of equals, the plainest is listed last.
    within = [layout for layout in legs if legs[layout] <= hoops.n_legs + 0.005]
    return max(within, key=lambda layout: legs[layout] if legs[layout] > 2 else layout == "single")


def at_a_joint(column: AnySection) -> dict[str, Value]:
    """Of a rectangular column whose beams run along h."""
    mark = "HD" if column.f_y >= _HIGH_YIELD else "D"
    cover = {"cover": hooped(column)["cover"], "clear_gap": column.clear_gap}
    return cover | {
        "b_c": column.b,
        "h_c": column.h,
        "face_bars": str(equal_bars(column.bars_b, column.d_b, mark)),
        "side_bars": str(equal_bars(column.bars_h - 2, column.d_b, mark)),
        "f_c": column.f_c,
        "f_yv": column.f_y,
    }


JOINT_LOADS = (
    "The axial loads are this column's. A joint needs the least load of the column above it, and "
    "the greatest of the column below."
)


def to_hinge(
    column: AnySection, least: float, greatest: float, note: str, member: str = "", /, **end: Value
) -> Iterator[HandOver]:
    values = {**hooped(column), "P_e": greatest, "P_min": least, **end}
    yield HandOver("columns/confinement", values, member, note)
    ductility = {name: value for name, value in values.items() if name != "column"}
    yield HandOver("columns/moment_curvature", ductility, member, note)


def to_joint(
    column: AnySection,
    least: float,
    greatest: float,
    note: str = "",
    /,
    **frame: Value,
) -> Iterator[HandOver]:
    """The joint's notebook takes no circular column."""
    if column.shape == "rectangular":
        values = {**at_a_joint(column), "P_e": least, "P_max": greatest, **frame}
        yield HandOver("joints/seismic", values, note=f"{note} {JOINT_LOADS}".strip())


def to_interaction(
    column: AnySection,
    P: float,
    M: float,
    other_loads: str | None,
    member: str = "",
    note: str = "",
) -> HandOver:
    """With the actions of capacity design, which need no strength reduction."""
    loads = {"P": P, "M_x": M, "M_y": 0, "other_loads": other_loads}
    values = {**bare(column), **loads, "phi": 1, "region": "hinge"}
    return HandOver("columns/interaction", values, member, note)


def from_hinge(column: HoopedColumn, other: HandOver, /, **joint: Value) -> Iterator[HandOver]:
    """`other` is the other notebook of the hinge, with any inputs that it does not share."""
    shared = {name: getattr(column, name) for name in HoopedColumn.fields()}
    yield other._replace(values={**shared, **other.values})
    yield HandOver("columns/interaction", {**bare(column), "P": column.P_e})
    yield from to_joint(column, column.least_load, column.P_e, **joint)
    note = f"Only the greatest axial load is carried. {OTHER_CODE}"
    yield HandOver("columns/aci318", {**hooped(column), "P": column.P_e}, note=note)
