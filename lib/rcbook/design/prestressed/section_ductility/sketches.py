"""The mechanisms of a prestressed hinge, for its lesson. Each is for the sagging sense."""

from dataclasses import replace

from rcbook.codes.nzs3101_1982.beams.prestressed import transformed
from rcbook.codes.nzs3101_1982.stress_block import CRUSHING_STRAIN
from rcbook.core.units import KNM
from rcbook.design.prestressed.section_ductility.calculation import SectionSheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import CONCRETE, Drawing, Pen, spread
from rcbook.figures.exhibit import Exhibit, Figure, exhibit
from rcbook.figures.style import BLUE, INK, PURPLE, SOFT, axis, chart, curve, points
from rcbook.members.beam import mechanisms

_TENDON, _OPENING = Pen(PURPLE, 2.5), Pen(INK, 1.0, INK)


@exhibit()
def strains(sheet: SectionSheet) -> Figure | None:
    """Strains at the sagging strength. A bonded tendon adds the stretch of the concrete beside it
    to the stretch that it already had."""
    if not sheet.detail.senses:
        return None
    section, c = sheet.detail.section, sheet.detail.senses[0].lower.c

    def stretch(depth: float) -> float:
        return 100 * CRUSHING_STRAIN * (depth - c) / c

    depths, before = (
        [duct.depth for duct in section.tendons],
        100 * section.f_p / section.strand.E_p,
    )
    after = [before + section.bonded * stretch(depth) for depth in depths]
    traces = [
        curve("Concrete and bars", [stretch(0), stretch(section.h)], [0, section.h]),
        points("Tendons, prestressed", [before] * len(depths), depths, 1),
        points("Tendons, at the strength", after, depths, 3),
    ]
    for trace in traces[1:]:
        trace["marker"]["size"] = 12
    depth = axis("Depth below the top, mm", range=[section.h, 0])
    return chart(traces, axis("Stretch, %"), depth, 340)


@exhibit(key="stresses")
def cracking(sheet: SectionSheet) -> Figure | None:
    """Stresses over the depth in MPa, with compression blue and tension red."""
    if not sheet.detail.senses:
        return None
    section, M_cr = sheet.detail.section, sheet["M_cr_sag"]
    h, whole = section.h, transformed(replace(section, bonded=True).engine, sheet["E_c"])
    panels = {
        "Prestress": (0, 1),
        f"A moment of {M_cr:.0f} kN·m": (M_cr * KNM, 0),
        "Together they crack\nthe soffit": (M_cr * KNM, 1),
    }
    scale = (
        0.4
        * h
        / max(abs(whole.stress(y, *each)) for each in panels.values() for y in (-h / 2, h / 2))
    )
    drawing = Drawing(3.4 * h)
    for index, (title, acting) in enumerate(panels.items()):
        x = 1.2 * h * index
        ends = ((whole.stress(y, *acting), y) for y in (-h / 2, h / 2))
        mechanism.stress_diagram(drawing, x, scale, *ends)
        drawing.label((x, -0.58 * h), title, "bottom center")
    for x, sign in (0.65 * h, "+"), (1.8 * h, "="):
        drawing.label((x, 0), sign)
    drawing.label((-0.3 * h, -0.8 * h), "")
    return drawing.figure(290, left=30, right=40)


@exhibit()
def bond(sheet: SectionSheet) -> Figure:
    """A sagging hinge beside a column. The cracks are schematic."""
    section = sheet.detail.section
    h, tick = section.h, section.h / 18
    drawing = Drawing(5 * h)
    for x, bonded in (0, True), (2.6 * h, False):
        drawing.rectangle(CONCRETE, x - 0.5 * h, -1.25 * h, x, 0.25 * h)
        drawing.rectangle(CONCRETE, x, -h, x + 1.6 * h, 0)
        places = spread(0, h, 5) if bonded else [0]
        for at in places:
            wide = 1.3 * tick / len(places)
            drawing.polygon(
                _OPENING, (x + at - wide, -h), (x + at + wide, -h), (x + at, -0.15 * h - at / 3)
            )
        for duct in section.tendons:
            pen = _TENDON if bonded else _TENDON._replace(dash="dash")
            drawing.line(pen, (x - 0.5 * h, -duct.depth), (x + 1.6 * h, -duct.depth))
        ours = bonded == section.bonded
        text = (
            "Grouted: the cracks share\nthe rotation"
            if bonded
            else "Unbonded: one crack\ntakes it all"
        )
        at_foot = x + 0.6 * h, -1.3 * h
        drawing.label(at_foot, text + " (yours)" * ours, "bottom center", BLUE if ours else SOFT)
    drawing.label((0, -1.6 * h), "")
    return drawing.figure(270, left=16, right=16)


def sway(sheet: SectionSheet) -> Figure | None:
    if "M_o_hog" not in sheet.results:
        return None
    beam, moments = sheet.inputs, (sheet["M_o_hog"] * KNM, sheet["M_o_sag"] * KNM)
    places = beam.inset, beam.inset + sheet.results.get("l_AB_o", beam.l_AB)
    return mechanisms.sway(sheet["l_n"], beam.h_b, places, beam.w, *moments)


EXHIBITS = (Exhibit("sway", sway, mechanisms.SWAY_CAPTION),)
