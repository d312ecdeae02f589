"""The spiral or hoops of a column's hinge region, to NZS 3101:1982 and beside other codes."""

import math
from collections.abc import Iterator

from rcbook.codes.nzs3101_1982.columns.shear import HINGE_RELIEFS
from rcbook.core.candidates import Candidates
from rcbook.core.topic import HandOver, Preset, Topic
from rcbook.design.columns.confinement.calculation import METHOD, ConfinementSheet, calculate
from rcbook.design.columns.confinement.inputs import ConfinedColumn
from rcbook.members import stock
from rcbook.members.column import onward

__all__ = ["ConfinedColumn", "calculate"]


# Park's columns of §4.4.4(f) and (g). Their figures were not available, so what the text leaves
# out is worked back from its spacings.
_F = {"f_c": 30, "f_yh": 300}
_G = {"f_c": 30, "f_yh": 380, "d_b": 32, "d_h": 16}
_SQUARE = {"b": 700, "h": 700}
_F_NOTE = (
    "At 0.36 f_c A_g. f_yh and the cover are worked back from the paper’s spacings, with f_c "
    "taken as 30 MPa. The bars and the shear span are assumed."
)
_G_NOTE = (
    "At P_e = 0.4 φ f_c A_g. The size and the cover are worked back from the paper’s strengths "
    "and spacings, and the bars from its 2% of steel."
)


def _load(ratio: float, area: float) -> int:
    return math.floor(ratio * 30 * area / 1000)


# The spacings are rounded down: to the nearest millimetre, as printed, they are just too wide.
SPIRAL_1500 = Preset(
    "Park (f): 1.5 m circular",
    {
        **_F,
        **{"shape": "circular", "diameter": 1500, "bar_count": 24, "d_b": 40, "d_h": 20},
        **{"s_h": 73, "shear_span": 6000, "P_e": _load(0.36, math.pi * 750**2)},
    },
    f"{_F_NOTE} Its 74 mm is 73.7, and is rounded down here.",
)
OCTAGON_700 = Preset(
    "Park (f): 700 mm square",
    {
        **_F,
        **_SQUARE,
        **{"layout": "octagon", "cover": 25, "d_b": 32, "d_h": 16},
        **{"s_h": 88, "P_e": _load(0.36, 700**2)},
    },
    _F_NOTE,
)
EQUAL_STRENGTH = (
    Preset(
        "Park (g): spiral",
        {
            **_G,
            **{"shape": "circular", "diameter": 800},
            **{"s_h": 117, **dict.fromkeys(("P_e", "P_min"), _load(0.36, math.pi * 400**2))},
        },
        f"{_G_NOTE} Its 118 mm is 117.9, and is rounded down here.",
    ),
    Preset(
        "Park (g): three hoops",
        {**_G, **_SQUARE, "s_h": 136, "P_e": _load(0.36, 700**2)},
        f"{_G_NOTE} Its 137 mm is 136.9, and is rounded down here.",
    ),
    Preset(
        "Park (g): hoop and octagon",
        {**_G, **_SQUARE, "layout": "octagon", "s_h": 116, "P_e": _load(0.36, 700**2)},
        f"{_G_NOTE} Its 117 mm is 116.9, and is rounded down here.",
    ),
)
PRESETS = (SPIRAL_1500, OCTAGON_700, *EQUAL_STRENGTH)

PRINTED_SPACINGS = (74, 88, 118, 137, 117)
"""In the order of the presets."""


def _candidates(given: ConfinedColumn) -> Candidates:
    needs = ("Confinement*", "Hoop spacing", "Tie strength", "Shear strength")
    return Candidates(
        (stock.column_hoops(given, needs),),
        lambda column: column.hoops.length * column.hoops.A_h * 1000 / column.s_h,
        "The mass is of the hoops in a metre of column, without hooks. The main bars are left "
        "alone.",
        barred=("corner-too-wide",),
    )


def _hand_overs(sheet: ConfinementSheet) -> Iterator[HandOver]:
    other = HandOver("columns/moment_curvature", {})
    return onward.from_hinge(sheet.inputs, other, column=sheet.inputs.column)


TOPIC = Topic(
    METHOD,
    "How much spiral or hoop steel does the end of a column need, and how is it best laid out?",
    ConfinedColumn,
    calculate,
    PRESETS,
    reliefs=HINGE_RELIEFS,
    candidates=_candidates,
    opens_in=(_hand_overs,),
)
