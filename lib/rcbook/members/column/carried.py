"""A column's section as the inputs of notebooks that describe it in another way."""

from rcbook.core.fields import Value
from rcbook.members.column.bars import equal_bars
from rcbook.members.column.hoops import LAYOUTS, OneWayHoops, RectangularHoops
from rcbook.members.column.section import ColumnSection, HoopedSection, TiedColumn

_HIGH_YIELD = 380


def bare(column: ColumnSection | HoopedSection) -> dict[str, Value]:
    """With the bars placed by `bar_inset`."""
    section = column.without_hoops() if isinstance(column, HoopedSection) else column
    return {name: getattr(section, name) for name in ColumnSection.fields()}


def hooped(column: ColumnSection | HoopedSection, d_h: float = 12) -> dict[str, Value]:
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


def at_a_joint(column: ColumnSection | HoopedSection) -> dict[str, Value]:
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
