"""The figures and tables of the seismic joint."""

import math
from dataclasses import replace

import numpy as np

from rcbook.codes.nzs3101_1982.joints.bond import check_hooks
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import remembered
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.joints.seismic import TOPIC
from rcbook.design.joints.seismic.calculation import JointSheet, strut_fraction
from rcbook.design.joints.seismic.specimens import (
    HOOP_SHARES,
    STAGES,
    TABLE_3,
    TABLE_3_STRESS_RATIO,
)
from rcbook.figures.drawing import HINGE
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import SOFT, axis, chart, curve, points, texts
from rcbook.members.joint import bond_sketches, drawing, mechanisms
from rcbook.members.joint.checks import JointChecks
from rcbook.members.joint.drawing import Elevation


@exhibit(OVERVIEW)
def elevation(sheet: JointSheet) -> Figure:
    """Elevation to scale, in mm. The strut and the hinges are schematic; ties outside the joint are
    not drawn."""
    cage, results, offset = sheet.detail.cage, sheet.results, sheet.inputs.hinge_offset
    beam = max(0.75 * cage.h_b, offset + 0.3 * cage.h_b)
    view = Elevation(cage, beam, max(0.55 * cage.h_b, 0.3 * (beam + cage.h_c / 2) + 0.1 * cage.h_b))
    view.hinges(offset)
    view.strut(sheet["V_ch"] / sheet["V_jh"])
    view.steel()
    pulls = (f"{T}\n{results[T]:.0f} kN" if T in results else T for T in ("T_top", "T_bottom"))
    view.beam_forces(next(pulls), next(pulls))
    view.column_forces(sheet.inputs.P_e, results.get("V_col"))
    return view.figure(f"V_jh {sheet['V_jh']:.0f} kN\nstrut {sheet['V_ch']:.0f} kN")


@exhibit()
def cracks(sheet: JointSheet) -> Figure:
    """The cracks are schematic, and grow in number with the shear. Those in the beams mark the
    hinges, where reversals leave them open through the whole depth."""
    use, offset = sheet["v_jh"] / sheet["v_jh_max"], sheet.inputs.hinge_offset
    count = 1 + 2 * min(round(3 * use), 3)

    def first(view: Elevation) -> None:
        mechanisms.diagonal_cracks(view, count)
        mechanisms.beam_cracks(view, offset, through=False)

    def later(view: Elevation) -> None:
        if use > 1:
            view.drawing.circle(HINGE, (0, 0), 1.2 * min(view.x, view.y))
        mechanisms.diagonal_cracks(view, count)
        mechanisms.diagonal_cracks(view, count, -1)
        mechanisms.beam_cracks(view, offset, through=True)

    outcome = "the core crushes" if use > 1 else f"shear at {use:.0%} of its limit"
    panels = {"First sway:\ncracks along the strut": first, f"After reversals:\n{outcome}": later}
    return mechanisms.side_by_side(sheet.detail.cage, panels, offset + 0.3 * sheet.inputs.h_b)


@exhibit()
def hoops_at_crack(sheet: JointSheet) -> Figure:
    """The core parted along its diagonal crack. The hoops hold the halves together."""
    return mechanisms.hoops_at_crack(sheet.detail.cage, sheet["V_sh"], sheet["V_sh_prov"])


@exhibit()
def bar_through(sheet: JointSheet) -> Figure:
    """The largest beam bar in an interior joint, in mm, at its worst: yielding at both faces. Below
    it is its stress, if the bond is uniform."""
    joint = sheet.inputs
    return bond_sketches.bar_through(joint.h_c, sheet.detail.cage.beam_bar, joint.f_y, joint.f_y)


@exhibit()
def hook(sheet: JointSheet) -> Figure:
    """The beam bars ending in this column, in mm. The strut bears on the inside of the bend."""
    # An interior joint is drawn as if its beam bars ended in it.
    joint, cage = sheet.inputs, replace(sheet.detail.cage, interior=False)
    work, at_face = Working.draft(joint), not joint.is_protected
    check_hooks(JointChecks(work, cage), joint.f_c, joint.f_y, at_face, joint.anchorage_confined)
    return bond_sketches.hook(cage, work["l_lost"], work["l_dh_prov"], work["l_dh"])


@exhibit("horizontal")
def shares(sheet: JointSheet) -> Figure:
    """This joint under other axial loads. The strut carries the share below a curve, and the truss
    the share above it."""
    joint = sheet.inputs
    squash = joint.f_c * sheet["A_g"]
    here = joint.P_e * KN / squash
    low, high = min(-0.25, here), max(0.7, here)
    # The curves bend at these loads, and rise steeply from the last.
    bends = np.r_[-0.2, 0, here, 0.1 / joint.C_j + np.array([0, 0.001, 0.004, 0.01, 0.02])]
    ratios = np.union1d(np.linspace(low, high, 39), bends[bends <= high])
    curves = []
    for series, name in enumerate(("Hinges at the face", "Hinges relocated")):
        found = (strut_fraction(sheet, float(ratio) * squash, bool(series)) for ratio in ratios)
        curves.append(curve(name, ratios, (100 * share for share in found), series))
    names = "   Truss: hoops and bars", "Concrete strut   "
    sides = ["middle right", "middle left"]
    regions = texts((low, high), (92, 8), names, textposition=sides, textfont={"color": SOFT})
    loads = axis("Axial load ratio P_e / (f_c A_g)", range=[low, high], hoverformat=".2f")
    return mechanisms.share_chart(sheet, [*curves, regions], loads, here)


@remembered
def _units() -> list[JointSheet]:
    return [TOPIC.run(preset.values) for preset in TOPIC.presets]


@exhibit()
def table_3(_: JointSheet) -> Table:
    rows: list[list[Cell]] = []
    for name, printed in TABLE_3.items():
        pairs = zip(printed, (round(unit[name]) for unit in _units()), strict=True)
        rows.append([f"{name}, kN", *(value for pair in pairs for value in pair)])
    stresses = (round(unit["v_jh"] / math.sqrt(unit.inputs.f_c), 2) for unit in _units())
    ratios = zip(TABLE_3_STRESS_RATIO, stresses, strict=True)
    rows.append(["v_jh / √f_c", *(value for pair in ratios for value in pair)])
    return Table(
        "Park and Milburn’s Table 3 beside this calculation",
        ["", *(label for n in range(1, 5) for label in (f"Unit {n}, paper", "here"))],
        rows,
        "V_jh of Units 2 to 4 is an input. The column shear of Unit 1 and the steel provided are "
        "worked back from this table, so those rows are no independent check. The paper’s 0.64 "
        "for Unit 3 does not follow from its own 545 kN.",
    )


@exhibit()
def unit_verdicts(_: JointSheet) -> Table:
    return Table(
        "The checks that the test units fail",
        ["Unit", "Check", "Utilisation"],
        [
            [str(number), check.title, check.utilisation]
            for number, unit in enumerate(_units(), 1)
            for check in unit.checks
            if not check.passed
        ],
    )


@exhibit()
def hoop_shares(_: JointSheet) -> Figure:
    """The share of V_jh that the hoops carried in each load run (Park and Milburn 1983, Table 4).
    The thin lines are the shares that this calculation gives them."""
    traces = []
    for series, (unit, measured) in enumerate(zip(_units(), HOOP_SHARES, strict=True)):
        runs = range(1, len(measured) + 1)
        name = f"Unit {series + 1}: {unit.inputs.kind}, {unit.inputs.hinge}"
        traces.append({**points(name, runs, measured, series), "mode": "lines+markers"})
        code = curve(name, (0.5, 20.5), [100 * unit["V_sh"] / unit["V_jh"]] * 2, series, width=1)
        traces.append({**code, "showlegend": False})
    stages = axis(
        "Load runs, by displacement ductility",
        range=[0.5, 20.5],
        tickvals=[(first + last) / 2 for _, first, last in STAGES],
        ticktext=[name for name, _, _ in STAGES],
        showgrid=False,
        ticks="",
        minor={
            "tickvals": [last + 0.5 for *_, last in STAGES],
            "showgrid": True,
            "gridcolor": "#cbd3da",
        },
    )
    return chart(
        traces, stages, axis("Hoops’ share V_sh / V_jh", range=[0, 105], ticksuffix="%"), 380
    )


EXHIBITS = (drawing.hoop_plan, *mechanisms.PATHS, mechanisms.forces, mechanisms.room)
