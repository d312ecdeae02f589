"""The mechanisms of the ductile beam, for its lesson."""

import math
from dataclasses import replace

from rcbook.core.units import KN
from rcbook.design.beams.ductile.calculation import BeamSheet
from rcbook.figures.drawing import BEYOND, CONCRETE, HINGE, OTHER_BAR, Drawing, spread
from rcbook.figures.exhibit import Exhibit, Figure, exhibit
from rcbook.figures.style import BLUE, SOFT, WARN
from rcbook.mechanics import Section
from rcbook.members.beam import mechanisms
from rcbook.members.beam.drawing import add_bars


@exhibit()
def sideways(sheet: BeamSheet) -> Figure:
    """A softened beam buckles sideways. The movement is exaggerated."""
    beam, l_n = sheet.inputs, sheet["l_n"]
    drawing = Drawing(1.4 * l_n)
    b, tick, bow = beam.b_w, drawing.tick, 0.06 * l_n
    bowed = ((x, -bow * math.sin(math.pi * x / l_n) ** 2) for x in spread(0, l_n, 25))
    drawing.bar(CONCRETE, b, *bowed)
    for x in -beam.h_c, l_n:
        drawing.rectangle(CONCRETE, x, -beam.b_c / 2, x + beam.h_c, beam.b_c / 2)
    drawing.rectangle(BEYOND, 0, -b / 2, l_n, b / 2)
    above, widths = beam.b_c / 2 + 2 * tick, sheet["l_n_max"] / b
    text = f"In plan: {l_n / b:.0f} widths long, where {widths:.0f} are allowed"
    drawing.dimension((0, above), (l_n, above), text, "top center")
    scale, top = 20 * tick / beam.h_b, -bow - b - 5 * tick
    for x, flanged in (0.2 * l_n, False), (0.8 * l_n, True):
        h, w, lean = scale * beam.h_b, scale * b, 0.1 if flanged else 0.3
        drawing.bar(CONCRETE, w, (x, top), (x + lean * h, top - h))
        drawing.rectangle(BEYOND, x - w / 2, top - h, x + w / 2, top)
        if flanged:
            slab = CONCRETE._replace(fill="#dfe3e7")
            drawing.rectangle(slab, x - 0.7 * h, top - 0.22 * h, x + 0.7 * h, top + 0.03 * h)
        ours = flanged == (beam.shape != "rectangular")
        text = "A slab holds one edge" if flanged else "A bare web rolls over"
        at = x, top - h - 3 * tick
        drawing.label(at, text + " (yours)" * ours, "bottom center", BLUE if ours else SOFT)
    return drawing.figure(340, left=16, right=16)


@exhibit()
def couples(sheet: BeamSheet) -> Figure:
    """The ideal strength is the moment of these forces. The compression zone is dark blue. The
    flange is cut short, and the slab’s bars are drawn as one."""
    hinge, middle = sheet.detail.sections.hinge, sheet.detail.sections.middle
    panels = []
    for title, section, found in (
        ("Hogging", hinge, hinge.hogging),
        ("Sagging", middle, middle.sagging),
    ):
        # The model has every bar on the centre line, with the slab's first.
        places = [0.0] * bool(section.A_slab) + [bar.x for bar in section.placed]
        bars = [replace(bar, x=x) for bar, x in zip(section.model.bars, places, strict=True)]
        panels.append(mechanisms.Bent(title, Section(section.model.regions, bars), found))
    return mechanisms.couples(panels, sheet.inputs.b_w)


def sway(sheet: BeamSheet) -> Figure:
    beam, hinges = sheet.inputs, sheet.detail.hinges
    places, moments = (beam.inset, beam.inset + hinges.l_AB), (hinges.M_o_hog, hinges.M_o_sag)
    return mechanisms.sway(sheet["l_n"], beam.h_b, places, beam.w, *moments)


def hinge_crack(sheet: BeamSheet) -> Figure:
    beam, section = sheet.inputs, sheet.detail.sections.hinge
    legs, V = section.legs(beam.legs).counted, sheet.results.get("V_face", sheet["V_u"])
    V_s = legs.area * beam.f_yh * sheet["d"] / beam.s_hinge
    return mechanisms.shear_crack(section, legs, beam.s_hinge, V * KN, V_s)


def span_crack(sheet: BeamSheet) -> Figure | None:
    if "V_mid" not in sheet.results:
        return None
    beam, section, d = sheet.inputs, sheet.detail.sections.middle, sheet["d"]
    legs = section.legs(beam.legs).counted
    shares = legs.area * beam.f_yh * d / beam.s_mid, sheet["v_b"] * beam.b_w * d
    return mechanisms.shear_crack(section, legs, beam.s_mid, sheet["V_mid"] * KN, *shares)


@exhibit()
def slide(sheet: BeamSheet) -> Figure:
    """A crack through the whole depth, without and with diagonal bars."""
    beam = sheet.inputs
    v, most = sheet["v_hinge"], sheet["v_slide"]
    text = f"Diagonal bars are needed above {most:.2f} MPa.\nThis hinge has {v:.2f} MPa"
    section = sheet.detail.sections.hinge
    return mechanisms.sliding(section, beam.legs, beam.s_hinge, beam.diagonal_angle, text)


def buckling(sheet: BeamSheet) -> Figure | None:
    beam = sheet.inputs
    return mechanisms.buckling_bars(sheet.detail.sections.hinge, beam.legs, beam.s_hinge)


@exhibit()
def moved(sheet: BeamSheet) -> Figure:
    """A hinge at the face, beside a relocated one. Yielding is shaded."""
    beam, section = sheet.inputs, sheet.detail.sections.hinge
    h, a = beam.h_b, beam.hinge_distance
    length = a + 1.2 * h
    drawing = Drawing(2 * (length + beam.h_c))
    for x, inset in (0, 0), (length + beam.h_c + 0.4 * h, a):
        back = x - beam.h_c
        drawing.rectangle(CONCRETE, back, -1.4 * h, x, 0.4 * h)
        drawing.rectangle(CONCRETE, x, -h, x + length, 0)
        drawing.rectangle(HINGE, x + inset - h / 3, -h, x + inset + 2 * h / 3, 0)
        add_bars(drawing, section, 0, back, x + length)
        if inset:
            for y in -0.2 * h, -0.8 * h:
                drawing.bar(OTHER_BAR, section.top.largest, (back, y), (x + inset, y))
            drawing.dimension((x, 0.1 * h), (x + a, 0.1 * h), f"{a:g} mm", "top center")
        text = "Added bars keep the joint elastic" if inset else "Yield spreads into the joint"
        if inset and beam.inset:
            M_o, M_y = sheet["M_o_face_hog"], sheet["M_y_face_hog"]
            text = f"The face gets {M_o:.0f} kN·m,\nand yields at {M_y:.0f} kN·m"
        at = (back + x + length) / 2, -1.45 * h
        drawing.label(at, text, "bottom center", BLUE if inset else WARN)
    drawing.label((0, -1.7 * h), "")
    return drawing.figure(280, left=16, right=16)


EXHIBITS = (
    Exhibit("sway", sway, mechanisms.SWAY_CAPTION),
    Exhibit("hinge_crack", hinge_crack, mechanisms.CRACK_CAPTION),
    Exhibit("span_crack", span_crack, mechanisms.CRACK_CAPTION),
    Exhibit("buckling", buckling, mechanisms.BUCKLING_CAPTION),
)
