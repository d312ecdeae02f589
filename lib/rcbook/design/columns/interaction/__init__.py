"""A column section under axial load and bending, to NZS 3101:1982."""

from collections.abc import Iterator

from rcbook.core.candidates import Candidates
from rcbook.core.fields import read_rows
from rcbook.core.topic import FromAnalysis, HandOver, Preset, Relief, Topic
from rcbook.design.columns.interaction.calculation import METHOD, InteractionSheet, calculate
from rcbook.design.columns.interaction.inputs import LoadedColumn
from rcbook.members import stock
from rcbook.members.column import onward
from rcbook.members.fields import OTHER_CODE

__all__ = ["LoadedColumn", "calculate"]

_BIRSS = {"b": 457, "h": 457, "d_b": 24, "bar_inset": 47, "f_c": 28, "f_y": 427, "phi": 1}
_PARK = {"M_x": 1600, "phi": 1}

PRESETS = (
    Preset(
        "Four loads, two of them biaxial",
        {"other_loads": "5600:450 -500:-280 1500:520:400", "M_x": 600, "M_y": -250},
        "The worked example's section, with tension, heavy compression and skew bending.",
    ),
    Preset(
        "Birss, Units B1 and B2",
        {**_BIRSS, "P": 311, "M_x": 391.9, "other_loads": "2890:391.9"},
        "His column under each unit's axial load, with its bars evenly spaced.",
    ),
    Preset(
        "Park's square column",
        {**_PARK, "b": 700, "h": 700, "d_b": 32.25, "bar_inset": 70, "P": 4410},
        "2% of steel under 0.3 f_c A_g. Its size is worked back from the text; M_x is ours.",
    ),
    Preset(
        "Park's circular column",
        {**_PARK, "shape": "circular", "diameter": 800, "d_b": 32.66, "bar_inset": 80, "P": 4524},
        "2% of steel under 0.3 f_c A_g. Its size is worked back from the text; M_x is ours.",
    ),
)

_ACI_HOOP = 13
_COVER = "The cover keeps the bars in their places, inside the worked example's hoops."


def _hand_overs(sheet: InteractionSheet) -> Iterator[HandOver]:
    column = sheet.inputs
    rows = read_rows(column.other_loads or "")
    axial = [column.P, *(row[0] for row in rows)]
    yield from onward.to_hinge(column, min(axial), max(axial), _COVER)
    yield HandOver("columns/capacity_design", onward.bare(column))
    yield from onward.to_joint(column, min(axial), max(axial))

    loads = {name: getattr(column, name) for name in ("P", "M_x", "M_y", "other_loads")}
    note = f"{_COVER} {OTHER_CODE}" + " The further loads have no shears yet." * bool(rows)
    yield HandOver("columns/aci318", onward.hooped(column, _ACI_HOOP) | loads, note=note)


def _candidates(given: LoadedColumn) -> Candidates:
    return Candidates(
        (stock.column_bars(given, lambda _: given.bar_inset - given.d_b / 2),),
        lambda column: column.A_st * 1000,
        "The mass is of the bars in a metre of column. Check the hoops for them in "
        "columns/confinement.",
        barred=("bars-far-apart",),
    )


TOPIC = Topic(
    METHOD,
    "Will the section carry its axial loads and moments, and how much steel does it need?",
    LoadedColumn,
    calculate,
    PRESETS,
    from_analysis=FromAnalysis(
        "column",
        {"P": "P", "M_x": "M3", "M_y": "M2"},
        "The depth h lies along the program's local axis 2, so M3 is M_x and bends the depth.",
        unsigned=("M3", "M2"),
    ),
    reliefs=(
        Relief("P", "Bending, load 1", "Below the balanced load, compression adds strength."),
    ),
    candidates=_candidates,
    opens_in=(_hand_overs,),
)
