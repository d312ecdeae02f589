"""The strength all round a column: a contour at one axial load, and the surface at all."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.columns.diagram import broken_curve, load_points
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure
from rcbook.core.notation import prose_html
from rcbook.core.units import KN, KNM
from rcbook.design.columns.interaction.calculation import InteractionSheet
from rcbook.figures.exhibit import Figure, exhibit
from rcbook.figures.style import SOFT, UNLISTED, axis, chart, curve, rounded, texts
from rcbook.mechanics import NotFound, biaxial_contour, biaxial_surface
from rcbook.mechanics._numbers import Array
from rcbook.members.column.section import is_circular

_AROUND, _LEVELS = 32, 15
_TURN, _TILT = math.radians(28), 0.13
_RIGHT = {"xaxis": "x2", "yaxis": "y2", **UNLISTED}


@exhibit("biaxial")
def contour_and_surface(sheet: InteractionSheet) -> Figure | None:
    """Dependable strength. Left: at the axial load of the worst case; the dotted lines join the
    strengths about each axis. Right: at every axial load up to the limit."""
    flexure, trial, phi = sheet.detail.flexure, sheet.detail.governing, sheet.inputs.phi
    rings = _rings(flexure, sheet["P_limit"] * KN)
    if rings is None:
        return None
    P, M_x, M_y = rings[0] * phi / KN, rings[1] * phi / KNM, rings[2] * phi / KNM
    reach = float(np.hypot(M_x, M_y).max())

    def seen(x: Array, y: Array, z: Array | float) -> tuple[Array, Array]:
        depth = (x * math.sin(_TURN) - y * math.cos(_TURN)) / reach
        return x * math.cos(_TURN) + y * math.sin(_TURN), z - depth * _TILT * np.ptp(P)

    u, v = seen(M_x, M_y, P[:, None])
    lines = [*zip(u, v, strict=True), *zip(u.T[:-1:2], v.T[:-1:2], strict=True)]
    traces = [broken_curve("", lines, "#b4c4d3", 0.8) | _RIGHT, *_axes(seen, reach, P)]
    load = trial.load
    if not isinstance(trial.found, NotFound) and (around := _contour(flexure, load.P / phi)):
        x, y = (each * phi / KNM for each in around)
        strong_x, strong_y = x.max(), y.max()
        corners = [strong_x, 0, -strong_x, 0, strong_x], [0, strong_y, 0, -strong_y, 0]
        fill = {"fill": "toself", "fillcolor": "rgba(23,86,140,0.08)"}
        traces += [
            {**curve(f"Strength at P = {load.P / KN:.0f} kN", x, y), **fill},
            {**curve("Straight-line rule", *corners), "line": {"color": SOFT, "dash": "dot"}},
            {**curve("", *seen(x, y, load.P / KN)), **fill, **_RIGHT},
        ]
    here = (load.M_x / KNM, load.M_y / KNM, "", trial.worst.passed)
    every = []
    for each in sheet.detail.trials:
        u, v = seen(np.array(each.load.M_x / KNM), np.array(each.load.M_y / KNM), each.load.P / KN)
        every.append((float(u), float(v), str(each.number), each.worst.passed))
    traces += [load_points(f"Load {trial.number}", [here]), {**load_points("", every), **_RIGHT}]
    return chart(
        traces,
        axis("M_x, kN·m", domain=[0, 0.5], hoverformat=".0f"),
        axis("M_y, kN·m", scaleanchor="x", hoverformat=".0f"),
        height=430,
        xaxis2={"domain": [0.55, 1], "visible": False, "fixedrange": True},
        yaxis2={"anchor": "x2", "visible": False, "fixedrange": True},
    )


def _rings(flexure: Flexure, P_limit: float) -> tuple[Array, Array, Array] | None:
    """P, and a closed row of M_x and M_y for each, from pure tension to the limit."""
    if is_circular(flexure.column):
        loads, moments = flexure.ideal
        P = np.linspace(loads[0], P_limit, _LEVELS - 3, dtype=np.float64)
        return P, *_circles(np.interp(P, loads, moments)[:, None])
    surface = biaxial_surface(flexure.section, flexure.block, levels=_LEVELS, points=_AROUND)
    top = biaxial_contour(flexure.section, P_limit, flexure.block, points=_AROUND)
    if isinstance(surface, NotFound) or isinstance(top, NotFound):
        return None
    below = P_limit - 0.03 * np.ptp(surface.P) > surface.P
    return (
        np.append(surface.P[below], P_limit),
        np.vstack([surface.M_x[below], top.M_x]),
        np.vstack([surface.M_y[below], top.M_y]),
    )


def _contour(flexure: Flexure, P: float) -> tuple[Array, Array] | None:
    if is_circular(flexure.column):
        return _circles(np.interp([P], *flexure.ideal), 96)
    found = biaxial_contour(flexure.section, P, flexure.block, points=96)
    return None if isinstance(found, NotFound) else (found.M_x, found.M_y)


def _circles(radii: Array, sides: int = _AROUND) -> tuple[Array, Array]:
    turns = np.linspace(0, math.tau, sides + 1)
    return radii * np.cos(turns), radii * np.sin(turns)


def _axes(
    seen: Callable[[Array, Array, Array], tuple[Array, Array]], reach: float, P: Array
) -> list[dict[str, Any]]:
    x, y, z = np.diag([1.25 * reach, 2.2 * reach, P[-1] + 0.2 * np.ptp(P)])
    u, v = seen(x, y, z)
    words = map(prose_html, (" M_x", " M_y", "P"))
    sides = ["middle right", "middle right", "top center"]
    names = texts(rounded(u), rounded(v), words, textposition=sides, cliponaxis=False)
    lines = [((0, a), (0, b)) for a, b in zip(u, v, strict=True)]
    return [broken_curve("", lines, SOFT, 1.2) | _RIGHT, names | _RIGHT]
