"""The figures and tables of the ductile beam."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams.provisions import PHI_FLEXURE
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.entries import Cell, Table
from rcbook.core.errors import CalculationError
from rcbook.core.units import KN, KNM
from rcbook.design.beams.ductile.calculation import BeamSheet
from rcbook.figures.drawing import HINGE
from rcbook.figures.exhibit import Exhibit, Figure, exhibit, same_for_every_sheet
from rcbook.figures.style import axis, chart, curve, points, this_design
from rcbook.mechanics import (
    Bar,
    Concrete,
    NotFound,
    Region,
    Section,
    Shape,
    Steel,
    cracked_elastic,
    strength,
)
from rcbook.members.beam.span import Moments, both_ways

SPALLING_STRAIN = 0.004
_B, _D, _INSET = 300.0, 500.0, 50.0
_MOMENT = axis("Moment, kN·m (sagging down)", autorange="reversed")


def ductility_at_limit(f_c: float, f_y: float, compression_share: float) -> float:
    """For a rectangle with the most steel allowed. Its size does not matter; E_c is 4700 √f_c."""
    steel, y = Steel(f_y), (_D - _INSET) / 2
    A_s = float(nzs.greatest_steel_ratio(f_c, compression_share, 1, f_y)) * _B * _D
    section = Section(
        [Region(Shape.rectangle(_B, _D + _INSET), Concrete(f_c))],
        [Bar(0, -y, A_s, steel), Bar(0, y, compression_share * A_s, steel)],
    )
    ultimate = strength(section, 0, replace(stress_block(f_c), eps_cu=SPALLING_STRAIN))
    elastic = cracked_elastic(section, 0, 1e6, 4700 * math.sqrt(f_c))
    if isinstance(ultimate, NotFound) or isinstance(elastic, NotFound):
        raise CalculationError("the section has no state of equilibrium")
    return SPALLING_STRAIN / ultimate.c / (steel.eps_y / (_D - elastic.c))


@exhibit("limits")
def steel_limits(sheet: BeamSheet) -> Figure:
    """Each face must lie in the shaded zone when it is in tension."""
    beam, hinge = sheet.inputs, sheet.detail.sections.hinge
    top, bottom = hinge.bottom.area / hinge.A_top, hinge.top.area / hinge.bottom.area
    shares = np.union1d(np.linspace(0.5, 1, 11), [max(1.5, top, bottom) + 0.1])
    most = [100 * float(nzs.greatest_steel_ratio(beam.f_c, each, 1, beam.f_y)) for each in shares]
    least = sheet["rho_min"]
    x, y = [shares[-1], 0.5, *shares], [least, least, *most]
    allowed = {**curve("Allowed", x, y), "fill": "toself", "fillcolor": "rgba(23,86,140,0.08)"}
    sagging = points("Bottom steel", [bottom], [sheet["rho_bottom"]], 1)
    return chart(
        [
            allowed,
            this_design("Top steel", top, sheet["rho_top"]),
            {**sagging, "marker": {**sagging["marker"], "size": 11}},
        ],
        axis("Compression over tension steel, A_s_prime / A_s", range=[0, shares[-1]]),
        axis("Tension steel ratio ρ", rangemode="tozero", ticksuffix="%", hoverformat=".2f"),
        height=300,
    )


@same_for_every_sheet
def ductility() -> Table:
    rows: list[list[Cell]] = [
        [
            f_c,
            share,
            round(100 * float(nzs.greatest_steel_ratio(f_c, share, 1, 275)), 2),
            *(round(ductility_at_limit(f_c, f_y, share), 1) for f_y in (275, 380)),
        ]
        for f_c in (20, 30, 40)
        for share in (0.5, 1)
    ]
    return Table(
        "Curvature ductility of a rectangular section with the most steel allowed",
        ["f_c, MPa", "A_s_prime / A_s", "ρ for Grade 275, %", "Grade 275", "Grade 380"],
        rows,
        "The curvature at a concrete strain of 0.004, by the stress block, over that of the "
        "cracked elastic section at first yield. The compression bars lie at 0.1 d.",
    )


@exhibit("overstrength")
def envelope(sheet: BeamSheet) -> Figure:
    """Moment envelopes for both senses of sway, with the hinge regions shaded. The design envelope
    must lie within the dependable strength."""
    detail, xs = sheet.detail, np.linspace(0, sheet["l_n"], 41)

    def outline(name: str, cases: Sequence[Moments], series: int) -> dict[str, Any]:
        moments = np.array([[case.at(x) for x in xs] for case in cases]) / KNM
        return _pair(name, xs / 1e3, moments.max(axis=0), moments.min(axis=0), series)

    traces = [
        outline("Design", detail.envelope.design, 0),
        _strength(sheet),
        outline("Elastic", detail.envelope.elastic, 2),
        outline("At overstrength", both_ways(detail.hinges.diagrams), 3),
    ]
    return _along_span(sheet, traces, _MOMENT)


@exhibit()
def lifted(sheet: BeamSheet) -> Figure:
    """The sway that gives the greatest hogging moment. Redistribution moves the whole diagram and
    keeps its shape."""
    cases, xs = sheet.detail.envelope, np.linspace(0, sheet["l_n"], 41)
    both = max(zip(cases.design, cases.elastic, strict=True), key=lambda pair: pair[1].hogging())
    names = f"Cut by {sheet.inputs.redistribution:g}%", "Elastic"
    traces = [
        curve(name, xs / 1e3, [case.at(x) / KNM for x in xs], series)
        for name, case, series in zip(names, both, (0, 2), strict=True)
    ]
    return _along_span(sheet, traces, _MOMENT)


@exhibit("shear")
def shears(sheet: BeamSheet) -> Figure:
    """Shear for both senses of sway. In the shaded hinge regions the concrete carries none."""
    l_n, diagrams = sheet["l_n"], sheet.detail.hinges.diagrams
    xs = np.linspace(0, l_n, 41)
    sway = np.array([[each.shear(x) for x in xs] for each in diagrams]) / KN
    both = np.vstack([sway, -sway[:, ::-1]])
    demand = _pair("At overstrength", xs / 1e3, both.max(axis=0), both.min(axis=0), 0)
    beam, hinges = sheet.inputs, sheet.detail.hinges
    per_spacing = sheet.detail.sections.hinge.legs(beam.legs).area * beam.f_yh * sheet["d"] / KN
    in_span = sheet.detail.sections.middle.legs(beam.legs).area * beam.f_yh * sheet["d"] / KN
    concrete = sheet.results.get("v_b", 0) * beam.b_w * sheet["d"] / KN
    first, last = hinges.span_region or (l_n / 2, l_n / 2)
    elsewhere, at_span_hinge = concrete + in_span / beam.s_mid, beam.s_span or beam.s_hinge
    x, V = _steps(
        l_n,
        [0, hinges.end_region, first, last, l_n / 2],
        [per_spacing / beam.s_hinge, elsewhere, in_span / at_span_hinge, elsewhere],
    )
    strength = _pair("Strength", x, V, [-each for each in V], 1)
    return _along_span(sheet, [demand, strength], axis("Shear, kN"), 320)


def _strength(sheet: BeamSheet) -> dict[str, Any]:
    l_n, sections = sheet["l_n"], sheet.detail.sections
    x_cut = sheet.results.get("x_cut", l_n / 2)
    edges = [0, sheet.inputs.inset, x_cut, l_n / 2]
    hogging = [sections.face.hogging.M, sections.hinge.hogging.M, sections.middle.hogging.M]
    sagging = [sections.face.sagging.M, *2 * [sections.middle.sagging.M]]
    x, below = _steps(l_n, edges, [PHI_FLEXURE * M / KNM for M in sagging])
    _, above = _steps(l_n, edges, [-PHI_FLEXURE * M / KNM for M in hogging])
    return _pair("Dependable strength", x, below, above, 1)


def _steps(
    l_n: float, edges: Sequence[float], values: Sequence[float]
) -> tuple[list[float], list[float]]:
    """A stepped line over half the span and its mirror image, with x in metres."""
    stretches = zip(pairwise(edges), values, strict=True)
    half = [(x, value) for ends, value in stretches if ends[1] > ends[0] for x in ends]
    whole = half + [(l_n - x, value) for x, value in reversed(half)]
    return [x / 1e3 for x, _ in whole], [value for _, value in whole]


def _pair(name: str, x: Any, first: Any, second: Any, series: int) -> dict[str, Any]:
    """Two lines in one trace."""
    one, other = curve(name, x, first, series), curve(name, x, second, series)
    return {**one, **{key: [*one[key], None, *other[key]] for key in "xy"}}


def _along_span(
    sheet: BeamSheet, traces: list[dict[str, Any]], y: dict[str, Any], height: int = 380
) -> Figure:
    l_n, hinges = sheet["l_n"], sheet.detail.hinges
    regions = [(0.0, hinges.end_region), *filter(None, [hinges.span_region])]
    shaded = {"type": "rect", "yref": "paper", "y0": 0, "y1": 1, "layer": "below"}
    look = {"fillcolor": HINGE.fill, "line": {"width": 0}}
    shapes = [
        {**shaded, **look, "x0": start / 1e3, "x1": end / 1e3}
        for near, far in regions
        for start, end in ((near, far), (l_n - far, l_n - near))
    ]
    x = axis("From the left column face, m", range=[0, l_n / 1e3], hoverformat=".2f")
    return chart(traces, x, {**y, "hoverformat": ".0f"}, height, shapes=shapes)


EXHIBITS = (Exhibit("ductility", ductility),)
