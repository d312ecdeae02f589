"""What the charts of axial load against moment share."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982.columns.flexure import Flexure
from rcbook.core.notation import prose_html
from rcbook.core.units import KN, KNM
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import INK, RED, SOFT, axis, chart, curve, points

Trace = dict[str, Any]


def up_to(flexure: Flexure, P_limit: float) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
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
    ideal = curve("Ideal", flexure.ideal[1] / KNM, flexure.ideal[0] / KN)
    ideal["line"] = {"color": SOFT, "dash": "dash", "width": 1.5}
    return chart(
        [usable, ideal, *marks],
        axis("Moment, kN·m", rangemode="tozero", hoverformat=".0f"),
        axis("Axial compression, kN", hoverformat=".0f"),
        height=430,
    )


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
