"""The figures and tables of the elastic joint."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from rcbook.codes import nznsee_1977 as nznsee
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import remembered
from rcbook.core.notation import GREEK
from rcbook.core.units import KN
from rcbook.design.joints.elastic import TOPIC, specimens
from rcbook.design.joints.elastic.calculation import ElasticSheet
from rcbook.design.joints.elastic.steel import RULES, bond_stress
from rcbook.figures.drawing import STRUT
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit, same_for_every_sheet
from rcbook.figures.style import axis, curve, points
from rcbook.mechanics import ElasticState
from rcbook.members.joint import bond_sketches, drawing, mechanisms
from rcbook.members.joint.drawing import Elevation

_LOADS = (0, 0.04, 0.08, 0.12, 0.16, 0.2, 0.24, 0.28, 0.33, 0.4, 0.5, 0.6)


@exhibit(OVERVIEW)
def elevation(sheet: ElasticSheet) -> Figure:
    """Elevation to scale, in mm and kN. The strut joins the calculated compression zones, whose
    stresses are the shaded triangles."""
    # The right beam hogs and the left one sags.
    cage, forces = sheet.detail.cage, sheet.detail.forces
    overhang = 0.55 * max(cage.h_b, cage.h_c)
    view = Elevation(cage, 1.4 * overhang, overhang)
    x, y, d, c, state = view.x, view.y, sheet["d"], forces.c, forces.column
    hogging, sagging = forces.strong, forces.weak
    if cage.top.area < cage.bottom.area:
        hogging, sagging = sagging, hogging
    upper = (-x, y - sagging.k * d), (-x, y), (c - x, y)
    view.drawing.polygon(STRUT, *upper, (x, hogging.k * d - y), (x, -y), (x - c, -y))
    view.steel()
    peak = float(state.concrete_stress[0]) if isinstance(state, ElasticState) else 0.0
    scale = 0.6 * overhang / max(peak, forces.strong.sigma_c)
    for side, beam in (1, hogging), (-1, sagging):
        blocks = [[(x, y), (x + scale * beam.sigma_c, y), (x, y - beam.k * d)]]
        if isinstance(state, ElasticState) and c > 0:
            # A column that is compressed throughout has a trapezium of stress.
            far = peak * (1 - c / state.c)
            blocks.append([(x, y), (x, y + scale * peak), (x - c, y + scale * far), (x - c, y)])
        for block in blocks:
            view.drawing.polygon(mechanisms.DIAGRAM, *((side * a, -side * b) for a, b in block))
    pulls = [f"T {beam.T / KN:.0f}" for beam in (hogging, sagging)]
    pushes = [f"C_c {beam.C_c / KN:.0f}\nC_s {beam.C_s / KN:.0f}" for beam in (hogging, sagging)]
    view.beam_forces(pulls[0], pulls[1], (pushes[0], pushes[1]))
    view.column_forces(sheet.inputs.P_e, sheet["V_col"])
    slope = f" at {sheet['beta']:.0f}°" if "beta" in sheet.results else ""
    return view.figure(f"strut {sheet['V_ch']:.0f} kN{slope}\ntruss {sheet['V_sh']:.0f} kN")


@exhibit()
def hinges(sheet: ElasticSheet) -> Figure:
    """This joint with its hinges in two places. The cracks are schematic."""
    cage = sheet.detail.cage

    def at_face(view: Elevation) -> None:
        view.beam_bars()
        mechanisms.beam_cracks(view, 0, through=True)
        mechanisms.diagonal_cracks(view, 5)
        mechanisms.diagonal_cracks(view, 5, -1)

    def moved(view: Elevation) -> None:
        view.strut(sheet["V_ch"] / sheet["V_jh"])
        view.beam_bars()
        mechanisms.beam_cracks(view, 0, through=False)
        mechanisms.beam_cracks(view, cage.h_b, through=True)

    panels = {
        "Hinges at the face:\nthe cracks stay open": at_face,
        "Hinges moved away:\nthe cracks at the face close": moved,
    }
    return mechanisms.side_by_side(cage, panels, 1.3 * cage.h_b)


def _outer_bar(sheet: ElasticSheet, clamped: float = 0) -> Figure:
    d_b = sheet.detail.cage.beam_bar
    return bond_sketches.bar_through(sheet["l_d"], d_b, sheet["f_t"], sheet["f_p"], clamped)


@exhibit()
def bar_through(sheet: ElasticSheet) -> Figure:
    """An outer beam bar over its bonded length, in mm, and its stress if the bond is uniform."""
    return _outer_bar(sheet)


@exhibit()
def clamp(sheet: ElasticSheet) -> Figure:
    """An outer beam bar, in mm. Bond within the shaded length can feed the strut."""
    return _outer_bar(sheet, sheet.detail.forces.c)


@exhibit()
def hoops_at_crack(sheet: ElasticSheet) -> Figure:
    """The core parted along its diagonal crack. The hoops hold the halves together. Their force
    includes φ."""
    stress = sheet.inputs.phi * sheet.inputs.f_yh / KN
    forces = (stress * sheet[area] for area in ("A_jh_req", "A_jh_prov"))
    return mechanisms.hoops_at_crack(sheet.detail.cage, next(forces), next(forces), "shear")


@exhibit("rules", key="axial_study")
def axial_load(sheet: ElasticSheet) -> Figure:
    """This joint under other axial loads. The band spans Birss's bounds on `bond_share`, 2/3 and 1.
    The model levels off once the column is compressed as far as its outer bars."""
    joint, cage = sheet.inputs, sheet.detail.cage
    A_g = joint.b_c * joint.h_c
    squash = joint.f_c * A_g
    here = joint.P_e * KN / squash
    ratios = np.union1d(_LOADS, [here, *([here / 2] if here < 0 else [])])
    bounds = (joint.bond_share, 2 / 3, 1)
    members = specimens.with_steel_ratio(cage, sheet["r_s"])
    found = [specimens.strut_shares(joint, members, ratio * squash, bounds) for ratio in ratios]
    model, low, high = (_curve("Elastic model", ratios, each) for each in zip(*found, strict=True))
    band = {
        "type": "scatter",
        "mode": "none",
        "x": low["x"] + high["x"][::-1],
        "y": low["y"] + high["y"][::-1],
        "fill": "toself",
        "fillcolor": "rgba(23,86,140,0.12)",
        "showlegend": False,
        "hoverinfo": "skip",
    }
    k_t = np.minimum(nznsee.tension_factor(ratios * squash, A_g, joint.f_c), 1)
    rules = [
        curve(name, ratios, k_t * rule(sheet["r_s"], 100, ratios * squash, A_g, joint.f_c), series)
        for series, (name, rule) in enumerate(RULES.items(), 1)
    ]
    loads = axis("Axial load ratio P_e / (f_c A_g)", hoverformat=".2f")
    return mechanisms.share_chart(sheet, [band, model, *rules], loads, here)


@exhibit(key="steel_study")
def steel_ratio(sheet: ElasticSheet) -> Figure:
    """This joint with its greater beam bars kept and its lesser bars varied."""
    ratios = np.union1d([0.5, 0.75, 1], [sheet["r_s"]])
    curves = _study(sheet, {r: specimens.with_steel_ratio(sheet.detail.cage, r) for r in ratios})
    x = axis("Lesser over greater beam steel r_s", hoverformat=".2f")
    return mechanisms.share_chart(sheet, curves, x, sheet["r_s"])


@exhibit(key="aspect_study")
def aspect_ratio(sheet: ElasticSheet) -> Figure:
    """This joint with other column depths and the same bars. The points are the joints of Birss's
    Tables 6.1 and 6.2, recomputed in the frame of his test units with no axial load and a
    `bond_share` of 2/3."""
    aspects = np.union1d([0.5, 0.7, 0.95, 1.25, 1.6, 2], [sheet.detail.aspect])
    curves = _study(sheet, {aspect: specimens.with_aspect(sheet, aspect) for aspect in aspects})
    studied, shares = np.transpose(specimens.case_studies())
    curves.append(points("Birss’s joints", studied, 100 * shares, 2))
    x = axis("Aspect ratio of the core h_cj / h_bj", hoverformat=".2f")
    return mechanisms.share_chart(sheet, curves, x, sheet.detail.aspect)


def _study(sheet: ElasticSheet, varied: dict[float, specimens.Members]) -> list[dict[str, Any]]:
    """A curve under this joint's axial load, and one under none."""
    joint, curves = sheet.inputs, []
    loads = [(f"P_e {joint.P_e:g} kN", joint.P_e * KN)] * bool(joint.P_e) + [("No axial load", 0.0)]
    for series, (name, P_e) in enumerate(loads):
        found = (specimens.strut_shares(joint, m, P_e, [joint.bond_share]) for m in varied.values())
        curves.append(_curve(name, varied, [share for (share,) in found], series))
    return curves


def _curve(
    name: str, x: Iterable[float], shares: Sequence[float | None], series: int = 0
) -> dict[str, Any]:
    known = {at: 100 * share for at, share in zip(x, shares, strict=True) if share is not None}
    return curve(name, known, known.values(), series)


@remembered
def _units() -> tuple[ElasticSheet, ...]:
    return tuple(TOPIC.run(preset.values) for preset in TOPIC.presets)


@exhibit()
def appendix_a(_: ElasticSheet) -> Table:
    B1, B2 = _units()
    return Table(
        "Birss’s Appendix A beside this calculation",
        ["", "B1, report", "here", "B2, report", "here"],
        [
            [f"{GREEK.get(name, name)}, {unit}", first, round(B1[name]), second, round(B2[name])]
            for name, (unit, first, second) in specimens.APPENDIX_A.items()
        ],
        "Birss found c by trial, so the values that follow from it differ a little.",
    )


@exhibit()
@same_for_every_sheet
def measured_shares() -> Table:
    rows: list[list[Cell]] = []
    for reading in specimens.HOOP_READINGS:
        sheet, measured = specimens.tested(reading)
        methods = (sheet[name] / sheet["V_jh"] for name in ("V_ch", "V_ch_Birss", "V_ch_NZNSEE"))
        shares = (round(100 * share) for share in (measured, *methods))
        rows.append([f"B{reading.unit + 1}", reading.P_e, round(100 * reading.strain), *shares])
    return Table(
        "The strut’s share of V_jh in the elastic cycles, %",
        ["Unit", "P_e, kN", "Hoop strain, % of yield", "Test", "Model", "Eq. 6.2", "NZNSEE"],
        rows,
        "The test values are worked out here from the measured strains, as Birss’s chapter 7 "
        "describes. Only the outer legs were gauged.",
    )


@exhibit()
def bond_stresses(_: ElasticSheet) -> Table:
    elastic = _units()[0]["u"] * specimens.TEST_LOAD / specimens.DESIGN_LOAD
    yielded = (round(float(bond_stress(20, *each)), 1) for each in specimens.BOND_READINGS)
    return Table(
        "Mean bond stress on the outer beam bars, MPa",
        ["", "B1", "B2"],
        [
            ["Calculated here, at the load of the elastic cycles", *[f"{elastic:.1f}"] * 2],
            ["Measured in those cycles", *specimens.ELASTIC_BOND],
            ["From the stresses measured at a ductility of 4", *yielded],
        ],
        "The report prints 5.0 for the last value, but its own numbers give 5.2.",
    )


EXHIBITS = (drawing.hoop_plan, *mechanisms.PATHS)
