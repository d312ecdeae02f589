"""The figures of coupled walls."""

from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.walls.coupled import MOST_BEAM_CUT
from rcbook.core.units import KN, KNM
from rcbook.design.walls.coupled.calculation import CoupledSheet
from rcbook.design.walls.coupled.drawings import beam, elevation, section
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.style import axis, chart, curve, points

_RIGHT: dict[str, Any] = {"xaxis": "x2"}


def actions(sheet: CoupledSheet) -> Figure:
    detail, n = sheet.detail, sheet.inputs.storeys
    floors, Q = np.arange(1, n + 1), detail.elastic.beam_shears / KN
    stepped = np.repeat(floors, 2) + np.tile([-0.5, 0.5], n)
    least = curve(f"{1 - MOST_BEAM_CUT:.0%} of elastic", (1 - MOST_BEAM_CUT) * Q, floors, 4)
    traces = [
        {**points("Elastic shear", Q, floors, 0), "mode": "lines+markers"},
        {**least, "line": {**least["line"], "width": 1.2, "dash": "dot"}},
        curve("Dependable", np.repeat(detail.beams.by_floor("Q_dep"), 2) / KN, stepped, 1),
    ]
    for series, (role, moments) in enumerate(
        zip(detail.roles[:2], detail.elastic.sways[0].moments, strict=True), 2
    ):
        line = curve(f"Wall {role.pier.number}", moments / KNM, stepped - 0.5, series)
        design = points("Redistributed", [role.M / KNM], [0], series)
        marker = {**design["marker"], "size": 11}
        pen = {**line["line"], "width": 1.6, "dash": "solid" if role.lifted else "dash"}
        traces.append({**line, **_RIGHT, "line": pen})
        traces.append(
            {**design, **_RIGHT, "marker": marker, "showlegend": False, "cliponaxis": False}
        )
    return chart(
        traces,
        axis("Beam shear, kN", domain=[0, 0.46], rangemode="tozero", hoverformat=".0f"),
        axis("Floor", range=[0, n + 0.5], dtick=1 if n <= 12 else 5),
        height=420,
        xaxis2=axis("Wall moment, kN·m", domain=[0.54, 1], anchor="y", hoverformat=".0f"),
    )


EXHIBITS = (
    Exhibit(
        "elevation",
        elevation,
        "Elevation to scale, in mm, swaying to the right. The base actions are those of the code "
        "load after redistribution, without gravity.",
        after=OVERVIEW,
    ),
    Exhibit(
        "beam",
        beam,
        "The beam whose steps are shown, to scale, in mm, with its forces at overstrength.",
        after="beams",
    ),
    Exhibit(
        "actions",
        actions,
        "Left: the beams' elastic shears, in the worse sense, against their strengths. Right: the "
        "walls' elastic moments swaying to the right, and the base moments after redistribution.",
        after="redistribution",
    ),
    Exhibit(
        "section",
        section,
        "The two walls at the base, to scale, in mm. Hoops confine any shaded length.",
        after="ends",
    ),
)
