"""The figures of the U-beam's plastic hinge."""

import numpy as np

from rcbook.codes.nzs3101_1982.beams.u_beams import strengths
from rcbook.core.units import KNM
from rcbook.design.precast_u_beams.plastic_hinge import TOPIC
from rcbook.design.precast_u_beams.plastic_hinge.calculation import HingeSheet
from rcbook.figures.exhibit import Exhibit, Figure, exhibit, same_for_every_sheet
from rcbook.figures.style import axis, chart, curve, points, this_design
from rcbook.members.beam import mechanisms
from rcbook.members.u_beam.drawing import BUCKLING, bent
from rcbook.members.u_beam.units import verdicts


@exhibit()
def sections(sheet: HingeSheet) -> Figure | None:
    """The sagging strength at the face and further along. The compression zone is dark blue."""
    section = sheet.detail.section
    face, inside = section.least_core(), section.stressed
    panels = {"At the column face": face, "With the strands developed": inside}
    return bent(section, [(title, each, strengths(each)[0]) for title, each in panels.items()])


def sway(sheet: HingeSheet) -> Figure:
    beam, moments = sheet.inputs, (sheet["M_o_hog"] * KNM, sheet["M_o_sag"] * KNM)
    return mechanisms.sway(beam.l_n, beam.h_b, (0, beam.l_n), 0, *moments)


@exhibit("spread")
def cracking(sheet: HingeSheet) -> Figure:
    """A bonded shell cracks where the core's moment exceeds its cracking moment. That must reach at
    least as far as the second crack."""
    spread = sheet.detail.spread
    traces = [
        curve("From the hardened core", spread.x, spread.applied / KNM, 0),
        curve("Cracks the shell", spread.x, spread.cracking / KNM, 1),
        this_design("Second crack", sheet["x_2"], sheet["M_cr"]),
    ]
    x = axis("From the column face, mm", range=[0, min(2 * sheet["h_core"], spread.x[-1])])
    return chart(traces, x, axis("Sagging moment, kN·m", rangemode="tozero"), 320)


@exhibit("hogging")
def curves(sheet: HingeSheet) -> Figure | None:
    """The core alone, with the curvature asked of each hinge. A point beyond the end of its curve
    fails."""
    traces = []
    for series, (key, hinge) in enumerate(sheet.detail.hinges.items()):
        phi, M, asked = 1e3 * hinge.curve.curvature, hinge.curve.M / KNM, sheet[f"phi_m_{key}"]
        traces.append(curve(f"{key.capitalize()}ging", phi, M, series))
        point = points(f"Asked, {key}ging", [asked], [float(np.interp(asked, phi, M))], series)
        traces.append({**point, "marker": {**point["marker"], "size": 12}})
    x, y = (axis(title, rangemode="tozero") for title in ("Curvature, 1/m", "Moment, kN·m"))
    return chart(traces, x, y, 340) if traces else None


@exhibit("compare")
def strains(sheet: HingeSheet) -> Figure | None:
    """Strain in the bottom bars. Where a bonded shell cannot crack, its line is that of one
    crack."""
    if not (hinge := sheet.detail.hinges.get("sag")):
        return None
    mus = np.linspace(1, max(8, sheet.inputs.mu), 15)
    traces = [
        curve(way, mus, [100 * hinge.strain(mu, l_p) for mu in mus], series)
        for series, (way, l_p) in enumerate(sheet.detail.lengths.items())
    ]
    traces += [
        curve("Limit", mus[[0, -1]], 2 * [sheet["epsilon_max"]], 5),
        this_design("This end", sheet.inputs.mu, sheet["epsilon_sag"]),
    ]
    x, y = axis("Displacement ductility"), axis("Bar strain, %", rangemode="tozero")
    return chart(traces, x, y, 340)


EXHIBITS = (
    Exhibit("units", same_for_every_sheet(lambda: verdicts(TOPIC))),
    Exhibit("sway", sway, mechanisms.SWAY_CAPTION),
    BUCKLING,
)
