"""The figures and tables of column confinement."""

from functools import cache

import numpy as np

from rcbook.core.entries import Table
from rcbook.core.units import KN
from rcbook.design.columns.confinement import TOPIC
from rcbook.design.columns.confinement.calculation import ConfinementSheet, shares_at
from rcbook.design.columns.confinement.drawings import gallery, hinge_region
from rcbook.design.columns.confinement.examples import PRINTED_SPACINGS
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.style import INK, axis, chart, curve, this_design


@cache
def _examples() -> list[ConfinementSheet]:
    return [TOPIC.run(preset.values) for preset in TOPIC.presets]


def spacings(_: ConfinementSheet) -> Table:
    rows = zip(TOPIC.presets, PRINTED_SPACINGS, _examples(), strict=True)
    return Table(
        "Park’s spacings beside this calculation",
        ["Column", "Paper, mm", "Here, mm"],
        [[preset.name, printed, round(sheet["s_h_req"], 1)] for preset, printed, sheet in rows],
        "The covers are worked back from these spacings. One cover, 40 mm, gives all three of "
        "(g); the two of (f) are no independent check.",
    )


def volumes(_: ConfinementSheet) -> Table:
    spiral, three, octagon = (sheet["l_set"] / sheet["s_h_req"] for sheet in _examples()[2:])
    return Table(
        "Park’s volumes of steel beside this calculation",
        ["", "Paper", "Here"],
        [
            ["Three hoops over the spiral", 2.2, round(three / spiral, 2)],
            ["Hoop and octagon over the spiral", 2.0, round(octagon / spiral, 2)],
            ["Saving of the octagon, %", 11, round(100 * (1 - octagon / three), 1)],
        ],
    )


def against_load(sheet: ConfinementSheet) -> Figure:
    squash, provided = sheet.inputs.f_c * sheet["A_g"], sheet["rho_h"]
    here = sheet.inputs.P_e * KN / squash
    low, high = min(0, here), max(0.7, here)
    # ACI 318-19 steps up just beyond 0.3.
    ratios = np.union1d(np.linspace(0, 0.7, 29), [here, 0.3, 0.3001])
    found = [shares_at(sheet, float(ratio) * squash) for ratio in ratios]
    traces = [
        curve(code, ratios, [provided * (shares[code] or 0) for shares in found], series)
        for series, code in enumerate(found[0])
        if found[0][code] is not None
    ]
    level = curve("", (low, high), (provided, provided))
    level |= {"line": {"color": INK, "width": 1}, "showlegend": False, "hoverinfo": "skip"}
    return chart(
        [*traces, level, this_design("Provided", here, provided)],
        axis("Axial load ratio P_e / (f_c A_g)", range=[low, high], hoverformat=".2f"),
        axis("Hoop volume rho_h", rangemode="tozero", ticksuffix="%", hoverformat=".2f"),
    )


EXHIBITS = (
    Exhibit(
        "hinge_region",
        hinge_region,
        "Section and elevation to scale, in mm. The hooks of inner hoops, and the hoops beyond "
        "the hinge region, are not drawn.",
        after=OVERVIEW,
    ),
    Exhibit(
        "gallery",
        gallery,
        "The layouts to one scale, each with its spacing in mm and its volume rho_h.",
        after="layouts",
    ),
    Exhibit(
        "against_load",
        against_load,
        "The steel that each code asks of this layout, at this spacing, under other axial loads.",
        after="codes",
    ),
    Exhibit("park_spacings", spacings),
    Exhibit("park_volumes", volumes),
)
