"""The figures of coupled walls."""

from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.walls.coupled import MOST_BEAM_CUT
from rcbook.codes.nzs3101_1982.walls.curtailment import envelope_chart, yielding_height
from rcbook.codes.nzs3101_1982.walls.flexure import PHI_FLEXURE
from rcbook.core.units import KN, KNM
from rcbook.design.walls.coupled.calculation import CoupledSheet
from rcbook.figures.exhibit import Figure, exhibit
from rcbook.figures.style import axis, chart, curve, points
from rcbook.members.wall.shape import SENSES

_RIGHT: dict[str, Any] = {"xaxis": "x2"}


@exhibit("redistribution")
def actions(sheet: CoupledSheet) -> Figure:
    """Left: the beams' elastic shears, in the worse sense, against their strengths. Right: the
    walls' elastic moments swaying to the right, and the base moments after redistribution."""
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


@exhibit("coupling")
def overturning(sheet: CoupledSheet) -> Figure:
    """The overturning moment of the code load to the right, and its three elastic shares."""
    # Paulay's Eq. 3, at every height.
    elastic, n = sheet.detail.elastic, sheet.inputs.storeys
    way, levels = elastic.sways[0], np.repeat(np.arange(n + 1), 2)[1:-1]
    couple = np.repeat(np.cumsum(way.beam_shears[::-1])[::-1], 2) * elastic.arm
    shares = {"Couple T l_g": couple, "Wall 1": way.moments[0], "Wall 2": way.moments[1]}
    traces = [curve(name, M / KNM, levels, at) for at, (name, M) in enumerate(shares.items(), 1)]
    total = curve("Overturning", np.sum([*shares.values()], axis=0) / KNM, levels)
    return chart(
        [total, *traces],
        axis("Moment, kN·m", hoverformat=".0f"),
        axis("Floor", range=[0, n], dtick=1 if n <= 12 else 5),
    )


@exhibit("flexure")
def interaction(sheet: CoupledSheet) -> Figure:
    """The lower part of each wall's dependable diagram, with its actions under the least and the
    greatest gravity load. Positive moment compresses the outer end."""
    traces = []
    for series, pier in enumerate(sheet.detail.elastic.sways[0].piers):
        (P, M), (P_back, M_back) = (pier.wall.interaction(sense) for sense in SENSES)
        loop = (
            PHI_FLEXURE * np.r_[M, -M_back[::-1]] / KNM,
            PHI_FLEXURE * np.r_[P, P_back[::-1]] / KN,
        )
        actions = [
            (role.M / KNM * (-1 if role.lifted else 1), role.axial(gravity, role.sway.T) / KN)
            for role in sheet.detail.roles
            for gravity in pier.gravity
            if role.pier is pier
        ]
        traces.append(curve(f"Wall {pier.number}", *loop, series))
        moments, forces = zip(*actions, strict=True)
        traces.append(points(f"Actions on wall {pier.number}", moments, forces, series))
    loads = [P for trace in traces[1::2] for P in trace["y"]]
    reach = [1.1 * min(*loads, *traces[0]["y"], *traces[2]["y"]), 1.5 * max(*loads, 1)]
    return chart(
        traces,
        axis("Moment, kN·m", hoverformat=".0f"),
        axis("Axial compression, kN", range=reach, hoverformat=".0f"),
    )


@exhibit("hinge")
def envelope(sheet: CoupledSheet) -> Figure | None:
    """The wall that is short of its envelope to the greatest height. Its strength changes at each
    floor with the axial load."""
    # Of the wall, the sense and the axial load that are short to the greatest height.
    cases = [
        (hinge.role.pier.wall, int(hinge.role.lifted), P)
        for hinge in sheet.detail.ends
        for P in (hinge.P_greatest, hinge.P_least)
    ]
    if not cases:
        return None
    wall, sense, P = max(cases, key=lambda case: yielding_height(case[0], case[1], [case[2]]))
    return envelope_chart(wall, sense, P, sheet["h_y"])
