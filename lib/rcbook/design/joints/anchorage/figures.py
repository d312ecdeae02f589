"""The figures and tables of beam bar anchorage."""

from typing import Any

import numpy as np

from rcbook.codes.bar_bond import CRITERIA
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import remembered
from rcbook.core.units import KN
from rcbook.design.joints.anchorage.calculation import AnchorageSheet
from rcbook.design.joints.anchorage.database import (
    REQUIRED_DRIFT,
    Specimen,
    failure_drift,
    specimens,
)
from rcbook.figures import style
from rcbook.figures.drawing import BAR, BEYOND, OTHER_BAR, Drawing, Pen, spread
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit, same_for_every_sheet
from rcbook.figures.style import BLUE, GREEN, INK, ORANGE, RED, SOFT, axis, chart, curve, points
from rcbook.members.joint.bond_sketches import bar_through
from rcbook.members.joint.drawing import Outline
from rcbook.members.joint.mechanisms import BOND

_FITS = Pen(GREEN, 0.6, "#b9d8c4")
_TOO_LONG = Pen(RED, 0.6, "#efc0bd")


@exhibit(OVERVIEW, gives_answers=True)
def elevation(sheet: AnchorageSheet) -> Figure:
    """Elevation to scale, in mm, with the forces on one bar by Brooke and Ingham. Below it, to the
    same scale, is the column depth that each criterion asks for that bar."""
    joint, other_d_b = sheet.inputs, sheet.detail.other_d_b
    size = max(joint.h_b, joint.h_c)
    outline = Outline.of(joint.h_c, joint.h_b, True, 0.45 * size, 0.22 * size)
    drawing = outline.draw()
    x, y, left, right, top = outline
    tick = drawing.tick
    up = -1 if joint.other_top_cast and not joint.top_cast else 1
    cover = min(40, joint.h_b / 8)
    level, opposite = up * (y - cover - joint.d_b / 2), -up * (y - cover - other_d_b / 2)
    drawing.bar(BAR, joint.d_b, (left, level), (right, level))
    drawing.bar(OTHER_BAR, other_d_b, (left, opposite), (right, opposite))

    drawing.arrow((right + tick, level), (right + 10 * tick, level))
    drawing.arrow((left - 10 * tick, level), (left - tick, level))
    for at, name in (right + 4 * tick, "T_bar"), (left - 4 * tick, "C_bar"):
        side = "top center" if up > 0 else "bottom center"
        drawing.label((at, up * (y + tick)), f"{name} {sheet[name]:.0f} kN", side, RED)
    inside, inward = level - up * (joint.d_b / 2 + 2 * tick), "bottom" if up > 0 else "top"
    for at in spread(-0.72 * x, 0.72 * x, 4):
        drawing.arrow((at + 0.17 * x, inside), (at - 0.17 * x, inside), BOND)
    bond = f"bond {sheet['u_b_req']:.1f} MPa"
    drawing.label((0, inside - up * 1.5 * tick), bond, f"{inward} center", GREEN)
    middle = (x + right) / 2
    drawing.label((middle, inside), f"d_b {joint.d_b:g}", f"{inward} center")
    outward = "top center" if up > 0 else "bottom center"
    drawing.label((middle, opposite + up * 2 * tick), f"d_b {other_d_b:g}", outward, BLUE)
    drawing.dimension((-x, top + 3 * tick), (x, top + 3 * tick), f"h_c {joint.h_c:g}", "top center")
    beside = right + 12 * tick
    drawing.dimension((beside, -y), (beside, y), f"h_b\n {joint.h_b:g}", "middle right")
    _depths(drawing, sheet, outline)
    return drawing.figure(450, left=60, right=44)


def _depths(drawing: Drawing, sheet: AnchorageSheet, outline: Outline) -> None:
    joint, x = sheet.inputs, outline.x
    depths = {key: share * joint.h_c for key, share in sheet.detail.utilisations.items()}
    # A long bar shrinks the drawing, and the rows must stay a line of text apart.
    pitch = max(6.2 * drawing.tick, (max(depths.values()) - x - outline.left) / 17)
    level = -outline.top
    for key, depth in depths.items():
        level -= pitch
        pen = _FITS if depth <= joint.h_c else _TOO_LONG
        drawing.rectangle(pen, -x, level - 0.3 * pitch, depth - x, level + 0.3 * pitch)
        colour = INK if key == joint.criterion else SOFT
        drawing.label((-x, level), f"{CRITERIA[key].name}  ", "middle left", colour)
        drawing.label((max(depth - x, x), level), f"  {depth:.0f}", "middle right", colour)
    drawing.line(BEYOND._replace(colour=INK), (x, -outline.top), (x, level - pitch / 2))


@exhibit(key="bar_through")
def bond(sheet: AnchorageSheet) -> Figure:
    """The bar in the column, in mm, and its stress if the bond is uniform."""
    pull, push = (sheet[name] * KN / sheet["A_b"] for name in ("T_bar", "C_bar"))
    return bar_through(sheet.inputs.h_c, sheet.inputs.d_b, pull, push)


@exhibit()
def bond_stresses(sheet: AnchorageSheet) -> Figure:
    """The bond that each criterion needs of this bar, and allows. ACI 318 names no stress."""
    keys = [key for key in CRITERIA if f"u_b_{key}" in sheet.results]
    allowed = [sheet[f"u_b_{key}"] * sheet[f"alpha_p_{key}"] for key in keys]
    needed = [u * sheet.detail.utilisations[key] for u, key in zip(allowed, keys, strict=True)]
    names = [CRITERIA[key].name for key in keys]
    bars = [
        {
            "type": "bar",
            "name": name,
            "x": names,
            "y": style.rounded(u),
            "marker": {"color": colour},
        }
        for name, u, colour in (("Needed", needed, ORANGE), ("Allowed", allowed, BLUE))
    ]
    return chart(bars, axis(""), axis("Mean bond stress, MPa", hoverformat=".1f"), 300)


@exhibit("depth")
def curves(sheet: AnchorageSheet) -> Figure:
    """This bar in other concretes. A joint above a curve meets that criterion."""
    joint = sheet.inputs
    f_c = np.geomspace(min(20, joint.f_c), max(100, joint.f_c), 30)
    bar = sheet.detail.bar._replace(f_c=f_c)
    lines = [
        curve(each.name, f_c, np.broadcast_to(each.depth_ratio(bar), f_c.shape), series)
        for series, each in enumerate(CRITERIA.values())
    ]
    return chart(
        [*lines, style.this_design("This joint", joint.f_c, joint.h_c / joint.d_b)],
        axis("Concrete strength f_c, MPa", range=[f_c[0], f_c[-1]], hoverformat=".0f"),
        axis("Least h_c / d_b", rangemode="tozero", hoverformat=".1f"),
    )


# The panels share one axis, which redraws faster than five. Each spans f_y of 150 to 1050 MPa.
_FIRST, _PANEL = 150, 900
_MARKERS: dict[str, tuple[str, dict[str, Any]]] = {
    "shear": ("Failed in shear", {"symbol": "cross-thin-open", "color": "#9aa6b1", "size": 5}),
    "satisfactory": ("Satisfactory", {"symbol": "circle-open", "color": BLUE, "size": 6}),
    "marginal": ("Marginal", {"symbol": "diamond", "color": ORANGE, "size": 7}),
    "premature": ("Early bond failure", {"symbol": "triangle-up", "color": RED, "size": 7}),
}
_FAULTY = {"symbol": "square-open", "color": INK, "size": 11}


def _across_panels(f_y: float) -> list[float]:
    return [f_y + panel * _PANEL for panel in range(len(CRITERIA))]


def _trace(name: str, marker: dict[str, Any], chosen: list[Specimen]) -> dict[str, Any]:
    x = [at for each in chosen for at in _across_panels(each.f_y)]
    y = [round(each.utilisation(key), 3) for each in chosen for key in CRITERIA]
    labels = [f"{each.programme}, {each.unit}{each.fault and ': '}{each.fault}" for each in chosen]
    text = [label for label in labels for _ in CRITERIA]
    return {**points(name, x, y), "marker": marker, "text": text, "hoverinfo": "text+y"}


@remembered
def _test_traces() -> tuple[dict[str, Any], ...]:
    return (
        *(
            _trace(name, marker, [each for each in specimens() if each.outcome == outcome])
            for outcome, (name, marker) in _MARKERS.items()
        ),
        _trace("Faulty row", _FAULTY, [each for each in specimens() if each.fault]),
    )


@exhibit()
def tests(sheet: AnchorageSheet) -> Figure:
    """The 93 tests of Brooke and Ingham’s Table 2 as printed, with alpha_o = 1.25 and no bar
    top-cast. A criterion accepts the joints below the line. The table’s column depths cannot be
    trusted, so this shows the scatter and validates nothing."""
    shares = [round(share, 3) for share in sheet.detail.utilisations.values()]
    own = {
        **style.this_design("This bar", 0, 0),
        "x": _across_panels(sheet.inputs.f_y),
        "y": shares,
    }
    end = _FIRST + _PANEL * len(CRITERIA)
    top = 1.04 * max(*shares, *(max(trace["y"]) for trace in _test_traces()))
    edges = [_FIRST + panel * _PANEL for panel in range(1, len(CRITERIA))]
    frame: dict[str, Any] = {
        "type": "scatter",
        "mode": "lines",
        "x": [_FIRST, end, *(at for edge in edges for at in (None, edge, edge))],
        "y": [1, 1, *[None, 0, top] * len(edges)],
        "line": {"color": SOFT, "width": 1},
    }
    middles, names = _across_panels(_FIRST + _PANEL / 2), [each.name for each in CRITERIA.values()]
    above = {"textposition": "top center", "cliponaxis": False}
    titles = style.texts(middles, [top] * len(names), names, **above)
    marks = (300, 600, 900)
    return chart(
        [frame | style.UNLISTED, titles, *_test_traces(), {**own, "hoverinfo": "name+y"}],
        axis(
            "Yield strength of the beam bars f_y, MPa",
            range=[_FIRST, end],
            tickvals=[at for mark in marks for at in _across_panels(mark)],
            ticktext=[str(mark) for mark in marks for _ in CRITERIA],
            showgrid=False,
        ),
        axis("Demand / capacity", range=[0, top]),
        height=480,
        margin={"l": 68, "r": 24, "t": 70, "b": 52, "autoexpand": False},
        legend={"orientation": "h", "x": 0, "y": 1.07, "yanchor": "bottom"},
    )


@exhibit()
@same_for_every_sheet
def tally() -> Table:
    def accepted(key: str, outcome: str) -> str:
        shares = [each.utilisation(key) for each in specimens() if each.outcome == outcome]
        return f"{sum(share <= 1 for share in shares)} of {len(shares)}"

    outcomes = ("premature", "marginal", "satisfactory")
    return Table(
        "The tests that each criterion accepts, from the table as printed",
        ["Criterion", *(_MARKERS[outcome][0] for outcome in outcomes)],
        [[each.name, *(accepted(key, o) for o in outcomes)] for key, each in CRITERIA.items()],
        "A good criterion accepts no early failure and every satisfactory joint. These counts "
        "are ours, share the faults of the table, and are not the authors’ result.",
    )


@exhibit()
def drifts(_: AnchorageSheet) -> Table:
    counts = (1, 2, 3, 4, 6)
    rows: list[list[Cell]] = [
        [f"±{peak:g}%", *(f"{failure_drift(peak, -peak, q):.2f}%" for q in counts)]
        for peak in (2, 3, 3.5, 4)
    ]
    return Table(
        "Failure drift by Eq. 4, after q half cycles at the last peak",
        ["Peak drift", *(f"q = {q}" for q in counts)],
        rows,
        f"A joint must reach {REQUIRED_DRIFT:g}%.",
    )
