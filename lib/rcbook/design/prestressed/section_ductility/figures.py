"""The figures of the prestressed hinge section."""

from collections.abc import Callable
from typing import Any

from rcbook.core.equation import remembered
from rcbook.core.units import KNM
from rcbook.design.prestressed.section_ductility import studies
from rcbook.design.prestressed.section_ductility.calculation import SectionSheet
from rcbook.design.prestressed.section_ductility.inputs import PrestressedBeam
from rcbook.design.prestressed.section_ductility.model import Response
from rcbook.figures.curvature import PER_METRE, curvature_axis, moment_axis
from rcbook.figures.drawing import CONCRETE, HINGE, Drawing, Pen
from rcbook.figures.exhibit import Exhibit, Figure, exhibit
from rcbook.figures.style import BLUE, INK, MARKERS, PURPLE, RED, SOFT, chart, curve, points
from rcbook.mechanics import Strength

_JOINT, _TENDON, _BARS = Pen(RED, 3.5), Pen(PURPLE, 1.5, dash="dash"), Pen(INK, 1.3)
_COLUMN, _BEAM, _ARM, _STOREY, _PITCH = 25, 30, 230, 170, 510
"""Half the column's and the beam's depth, the reach of the beams and columns, and the spacing."""
_TITLES = {
    "1": "Whole columns, and\nbeams between them",
    "2": "Beams through, and\ncolumns between them",
    "3": "Cruciforms, joined\naway from the hinges",
}


@exhibit("joints")
def systems(sheet: SectionSheet) -> Figure:
    """The three systems, sketched from the paper’s words and not to scale. Red lines are joints,
    shaded zones are hinges, purple dashes are tendons and black lines are bars."""
    drawing, chosen = Drawing(3 * _PITCH), sheet.inputs.system
    for index, (number, title) in enumerate(_TITLES.items()):
        x, ours = index * _PITCH, chosen[0] == number
        _connection(drawing, x, number, moved=ours and sheet.inputs.moved)
        name = f"System {chosen}: yours" if ours else f"System {number}"
        drawing.label((x, _STOREY + 12), name, "top center", BLUE if ours else INK)
        drawing.label((x, -_STOREY - 12), title, "bottom center", SOFT)
    return drawing.figure(300, left=8, right=8, bottom=40)


def _connection(drawing: Drawing, x: float, number: str, *, moved: bool) -> None:
    corner = [(_COLUMN, _STOREY), (_COLUMN, _BEAM), (_ARM, _BEAM)]
    half = corner + [(dx, -y) for dx, y in reversed(corner)]
    drawing.polygon(CONCRETE, *((x + dx, y) for dx, y in half), *((x - dx, -y) for dx, y in half))
    start = _COLUMN + 60 * moved
    for side in -1, 1:
        drawing.rectangle(HINGE, x + side * start, -_BEAM, x + side * (start + 60), _BEAM)
    for side in -1, 1:
        drawing.line(_TENDON, (x - _ARM, side * 11), (x + _ARM, side * 11))
    for side in -1, 1:
        if number == "1":
            for y in -23, 23:
                drawing.line(_BARS, (x + side * (_COLUMN + 10), y), (x + side * _ARM, y))
        else:
            drawing.line(_BARS, (x - 185, side * 23), (x + 185, side * 23))
        drawing.line(_BARS, (x + side * 16, -_STOREY), (x + side * 16, _STOREY))
        if moved:
            drawing.line(_BARS, (x - start, side * 17), (x + start, side * 17))
    for side in -1, 1:
        at = x + side * (_COLUMN if number == "1" else 195)
        drawing.line(_JOINT, (at, -_BEAM), (at, _BEAM))
        if number != "1":
            y = side * (_BEAM if number == "2" else 135)
            drawing.line(_JOINT, (x - _COLUMN, y), (x + _COLUMN, y))


def _ended(name: str, response: Response, series: int) -> dict[str, Any]:
    trace = curve(name, response.phi * PER_METRE, response.M / KNM, series)
    marker = {"symbol": MARKERS[series], "size": [0] * (len(response.M) - 1) + [9], "opacity": 1}
    return {**trace, "mode": "lines+markers", "marker": marker}


@exhibit("ductility", key="curve")
def own_curves(sheet: SectionSheet) -> Figure | None:
    """The curve starts from the straight section, in which an eccentric tendon already resists a
    moment."""
    found = [(s.word, r) for s in sheet.detail.senses if isinstance(r := s.most.response, Response)]
    if not found:
        return None
    if len(found) == 2 and abs(found[0][1].M.sum() / found[1][1].M.sum() - 1) < 1e-4:
        found = [("sagging and hogging", found[0][1])]
    traces = [_ended(word.capitalize(), r, series) for series, (word, r) in enumerate(found)]
    word, least = min(found, key=lambda each: each[1].ductility)
    phi = (0, least.phi_y * PER_METRE, least.phi[-1] * PER_METRE)
    M_i, which = least.M_i / KNM, f", {word}" if len(found) == 2 else ""
    ideal = curve(f"Idealised{which}", phi, (max(least.M[0], 0) / KNM, M_i, M_i))
    needed = points("Curvature needed", [sheet["mu_phi_req"] * phi[1]], [M_i])
    traces += [
        {**ideal, "line": {"color": SOFT, "width": 1.2, "dash": "dot"}},
        {**needed, "marker": {"color": INK, "symbol": "triangle-up-open", "size": 12}},
    ]
    return chart(traces, curvature_axis(), moment_axis(), height=340)


def _study(beam: PrestressedBeam, study: str) -> Figure | None:
    traces = []
    for series, (name, variant) in enumerate(studies.variants(beam, study).items()):
        if isinstance(variant.response, Response) and isinstance(variant.ideal, Strength):
            share = variant.block_depth(variant.ideal) / variant.h
            label = f"{name}, a/h {share:.2f}" if study in ("area", "bars") else name
            traces.append(_ended(label, variant.response, series))
    return chart(traces, curvature_axis(), moment_axis(), height=340) if traces else None


@exhibit(key="study")
def own_study(sheet: SectionSheet) -> Figure | None:
    """Your section in sagging, with one thing varied. A marker shows where each curve ends."""
    return _study(sheet.inputs, sheet.inputs.study)


def fixed(study: str) -> Callable[[SectionSheet], Figure | None]:
    """The study on its example, which no input changes."""
    made = remembered(lambda: _study(studies.example(study), study))
    return lambda _: made()


_FIXED = "A fixed example, 400 by 750 mm with 50 MPa concrete."

EXHIBITS = (
    Exhibit("by_area", fixed("area"), f"{_FIXED} One tendon, near the bottom."),
    Exhibit("by_count", fixed("count"), f"{_FIXED} The tendons total 0.00696 b h."),
    Exhibit("by_bars", fixed("bars"), f"{_FIXED} One tendon of 0.007 b h, near the bottom."),
    Exhibit("by_stirrups", fixed("stirrups"), f"{_FIXED} The same tendon, and no bars."),
)
