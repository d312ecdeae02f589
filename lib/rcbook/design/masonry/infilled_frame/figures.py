"""The figures of the infilled frame."""

import numpy as np

from rcbook.codes.nzs3101_1982.columns.capacity import hinging_shear
from rcbook.core.units import KN, KNM
from rcbook.design.masonry.infilled_frame import drawings
from rcbook.design.masonry.infilled_frame.calculation import InfillSheet
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.style import BLUE, axis, chart, curve, rounded, this_design

_MODES = {"V_t": "Tension", "V_slide": "Sliding", "V_crush": "Crushing", "V_knee": "Knee-braced"}


def mode_strengths(sheet: InfillSheet) -> Figure | None:
    modes = sheet.detail.modes
    if modes is None:
        return None
    shears, places = [sheet[name] for name in _MODES], list(range(len(_MODES)))
    first = [label.lower() == modes.first for label in _MODES.values()]
    bars = {
        "type": "bar",
        "x": places,
        "y": rounded(shears),
        "text": [f"{V:.0f}" + ", first" * mark for V, mark in zip(shears, first, strict=True)],
        "textposition": "outside",
        "marker": {"color": [BLUE if mark else "#b9c9d8" for mark in first]},
        "width": 0.5,
        "showlegend": False,
    }
    V, ends = sheet["V_base"], (-0.5, len(places) - 0.5)
    return chart(
        [bars, curve(f"V_base, {V:.0f} kN", ends, (V, V), 1)],
        axis("", tickvals=places, ticktext=list(_MODES.values()), range=ends, zeroline=False),
        axis("Base shear, kN", range=[0, 1.15 * max(V, *shears)]),
        height=320,
        showlegend=True,
    )


def windows(sheet: InfillSheet) -> Figure | None:
    if "M_o" not in sheet.results:
        return None
    h_m, V_i = sheet.inputs.h_m, sheet["V_i"]
    free = np.geomspace(min(h_m / 6, sheet["l_h"]), h_m, 25)
    shears = np.asarray(hinging_shear(sheet["M_o"] * KNM, free)) / KN
    return chart(
        [
            curve("Shear between the hinges", free, shears),
            curve("Shear strength V_i", (0, h_m), (V_i, V_i), 1),
            this_design("This column", sheet["l_h"], sheet["V_u"]),
        ],
        axis("Free height of the column, mm", range=[0, h_m]),
        axis("Column shear, kN", rangemode="tozero", hoverformat=".0f"),
        height=320,
    )


_PANEL = (
    "A panel of the lowest storey, to scale, with its columns’ bars and the hinges that the "
    "infill forces on them as the frame sways to the right."
)

EXHIBITS = (
    Exhibit(
        "elevation",
        drawings.elevation,
        "The frame to scale, in mm. Full panels show their equivalent struts.",
        after=OVERVIEW,
    ),
    Exhibit(
        "mode_strengths",
        mode_strengths,
        "The ideal base shear of each mode, against the design shear. The knee-braced frame is "
        "what remains once the panels have failed.",
        after="strength",
    ),
    Exhibit("panel", drawings.panel, _PANEL, after="knee"),
    Exhibit("partial_panel", drawings.panel, _PANEL, after="short_column"),
    Exhibit(
        "windows",
        windows,
        "The shear in a column that can bend only over a free height, with its hinges at M_o.",
    ),
)
