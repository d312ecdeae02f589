"""What the charts of axial load against moment share."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.columns.flexure import Flexure, Load
from rcbook.core.notation import prose_html
from rcbook.core.sheet import Sheet
from rcbook.core.units import KN, KNM
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import INK, RED, SOFT, axis, chart, curve, points, rounded
from rcbook.mechanics._numbers import Array

Trace = dict[str, Any]


def up_to(flexure: Flexure, P_limit: float) -> tuple[Array, Array]:
    """P and M from pure tension to the limit on compression."""
    P, M = flexure.ideal
    below = P_limit > P
    return np.append(P[below], P_limit), np.append(M[below], np.interp(P_limit, P, M))


def strength_chart(flexure: Flexure, P_limit: float, phi: float, *marks: Trace) -> Figure:
    """The diagram times φ, cut off at the limit on compression, in kN and kN·m."""
    P, M = up_to(flexure, P_limit)
    usable = curve(
        f"Dependable, φ = {phi:g}", np.append(M, 0) * phi / KNM, np.append(P, P_limit) * phi / KN
    )
    usable |= {"fill": "toself", "fillcolor": "rgba(23,86,140,0.08)"}
    ideal = curve("Ideal", flexure.ideal[1] / KNM, flexure.ideal[0] / KN, 1, color=SOFT, width=1.5)
    return chart(
        [usable, ideal, *marks],
        axis("Moment, kN·m", rangemode="tozero", hoverformat=".0f"),
        axis("Axial compression, kN", hoverformat=".0f"),
        height=430,
    )


def end_chart(
    sheet: Sheet[Any, Any], flexure: Flexure, moment: str, phi: float, *marks: Trace
) -> Figure:
    """With the sheet's result `moment`, under its P_min and its P_max."""
    M, P_limit, names = sheet[moment], sheet["P_limit"], ("P_min", "P_max")
    ratios = flexure.ratios([Load(sheet[P] * KN, M * KNM) for P in names], phi)
    loads = [
        (M, sheet[P], P, ratio <= 1 and sheet[P] <= phi * P_limit)
        for P, ratio in zip(names, ratios, strict=True)
    ]
    return strength_chart(flexure, P_limit * KN, phi, *marks, load_points(moment, loads))


def load_points(name: str, loads: Sequence[tuple[float, float, str, bool]]) -> Trace:
    """Each load is x, y, a label and whether it passes. One that fails is a red cross."""
    x, y, labels, passed = zip(*loads, strict=True)
    colours = [INK if each else RED for each in passed]
    return {
        **points(name, x, y),
        "mode": "markers+text",
        "marker": {
            "color": colours,
            "symbol": ["circle" if each else "x" for each in passed],
            "size": 10,
        },
        "text": [prose_html(f"{label} ") for label in labels],
        "textposition": ["middle left" if at else "top right" for at in x],
        "textfont": {"color": colours},
        "cliponaxis": False,
    }


def broken_curve(
    name: str, lines: Iterable[tuple[Iterable[float], Iterable[float]]], colour: str, width: float
) -> Trace:
    """Many lines, each as its x and its y, in one trace."""
    x, y = (
        [v for line in each for v in (*rounded(line), None)] for each in zip(*lines, strict=True)
    )
    return {**curve(name, [], []), "x": x, "y": y, "line": {"color": colour, "width": width}}
