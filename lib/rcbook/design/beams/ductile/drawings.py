"""Half the span in elevation, and the mechanisms for the lesson. x runs from the column face."""

import math
from dataclasses import replace

from rcbook.core.bars import read_bars
from rcbook.design.beams.ductile.calculation import BeamSheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import BAR, BEYOND, CONCRETE, HINGE, OTHER_BAR, Drawing, spread
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure, exhibit
from rcbook.figures.style import BLUE, ORANGE, RED, SOFT, WARN
from rcbook.mechanics import Section
from rcbook.members.beam import mechanisms
from rcbook.members.beam.drawing import add_bars, add_section, add_stirrups


@exhibit(OVERVIEW)
def elevation(sheet: BeamSheet) -> Figure:
    """Half the span, and the section at a larger scale, in mm. The flange is cut short, slab and
    diagonal bars are placed schematically, and anchorages are not drawn."""
    view = _Elevation(sheet)
    view.concrete()
    view.stirrups()
    view.bars()
    view.forces()
    view.section()
    return view.drawing.figure(470, left=16, right=16)


class _Elevation:
    def __init__(self, sheet: BeamSheet) -> None:
        self.sheet, self.beam = sheet, sheet.inputs
        self.sections, self.hinges = sheet.detail.sections, sheet.detail.hinges
        self.half, self.h = sheet["l_n"] / 2, self.beam.h_b
        self.width = self.half + self.beam.h_c
        self.drawing = Drawing(max(self.width, 3.5 * self.h))
        self.tick = self.drawing.tick
        self.legs = self.beam.legs

    def concrete(self) -> None:
        drawing, beam, h, stub = self.drawing, self.beam, self.h, 7 * self.tick
        column = [(0, -h), (0, -h - stub), (-beam.h_c, -h - stub), (-beam.h_c, stub), (0, stub)]
        drawing.polygon(CONCRETE, *column, (0, 0), (self.half, 0), (self.half, -h))
        drawing.rectangle(HINGE, 0, -h, self.hinges.end_region, 0)
        if region := self.hinges.span_region:
            drawing.rectangle(HINGE, region[0], -h, region[1], 0)
        drawing.line(BEYOND, (self.half, stub), (self.half, -h - 2 * self.tick))
        drawing.label((self.half, stub), "midspan", "top left", SOFT)
        if beam.shape != "rectangular":
            drawing.line(BEYOND, (0, -beam.h_f), (self.half, -beam.h_f))

    def stirrups(self) -> None:
        beam, end = self.beam, self.hinges.end_region
        first, last = self.hinges.span_region or (self.half, self.half)
        stretches = [
            (0, end, beam.s_hinge),
            (end, first, beam.s_mid),
            (first, last, beam.s_span or beam.s_hinge),
            (last, self.half, beam.s_mid),
        ]
        add_stirrups(self.drawing, self.sections.hinge, self.legs, 0, stretches)
        under = -self.h - 2.5 * self.tick
        for start, stop, spacing in stretches:
            if stop > start:
                text = f"{stop - start:.0f}" if stop - start > 8 * self.tick else ""
                self.drawing.dimension((start, under), (stop, under), text, "bottom center")
            if stop - start > 10 * self.tick:
                at = ((start + stop) / 2, under - 5 * self.tick)
                self.drawing.label(at, f"at {spacing:g}", "bottom center", ORANGE)

    def bars(self) -> None:
        beam, sections, back = self.beam, self.sections, -self.beam.h_c
        x_cut = self.sheet.results.get("x_cut")
        runs = [
            (BAR, sections.hinge, x_cut or self.half, self.half),
            (BAR, sections.middle, self.half, 0),
        ]
        if beam.inset:
            runs.append((OTHER_BAR, sections.face, beam.inset, beam.inset))
            self.drawing.line(BEYOND, (beam.inset, 0), (beam.inset, -self.h))
        for pen, section, top_end, bottom_end in runs:
            for stack, face, way, end in (
                (section.top_stack, 0, -1, top_end),
                (section.bottom_stack, -self.h, 1, bottom_end),
            ):
                for layer in stack.layers if end else ():
                    level = face + way * layer.depth
                    self.drawing.bar(pen, layer.diameter, (back, level), (end, level))
        if x_cut:
            self.drawing.line(BEYOND, (x_cut, 0), (x_cut, -self.h / 3))
        if sections.strongest.A_web:
            rise = sections.hinge.z / 2
            run = rise / math.tan(math.radians(beam.diagonal_angle))
            x, y, d_b = beam.inset or run, -self.h / 2, read_bars(beam.diagonal_bars).largest
            for way in 1, -1:
                ends = (x - run, y + way * rise), (x + run, y - way * rise)
                self.drawing.bar(OTHER_BAR, d_b, *ends)

    def forces(self) -> None:
        drawing, sheet, tick = self.drawing, self.sheet, self.tick
        if self.beam.w:
            mechanism.line_load(drawing, 0, self.half, 0)
            drawing.label(
                (0.65 * self.half, 5 * tick), f"w {self.beam.w:g} kN/m", "top center", RED
            )
        x, y, radius = self.beam.inset, -self.h / 2, 0.27 * self.h
        mechanism.moment(drawing, (x, y), radius, 80, 280)
        drawing.arrow((x + 2 * tick, y - radius), (x + 2 * tick, y + radius))
        text = f"M_o {sheet['M_o_hog']:.0f} kN·m, V_u {sheet['V_u']:.0f} kN"
        drawing.label((-self.beam.h_c, 8 * tick), text, "top right", RED)
        drawing.label(
            (-self.beam.h_c, -self.h - 8 * tick), "hinge regions\nshaded", "bottom right", WARN
        )

    def section(self) -> None:
        drawing, beam, tick, hinge = self.drawing, self.beam, self.tick, self.sections.hinge
        shown = min(hinge.overhang / (2 if beam.shape == "T" else 1), 0.75 * beam.h_b)
        wings = (shown if beam.shape == "T" else 0, shown)
        scale = min(36 * tick / beam.h_b, 80 * tick / (beam.b_w + sum(wings)))
        x, y = self.width / 2 - beam.h_c, -self.h - 23 * tick
        add_section(drawing, hinge, self.legs, (x, y), scale, wings, read_bars(beam.slab_bars))
        web, low = scale * beam.b_w / 2, y - scale * beam.h_b
        tops = f"{hinge.top}" + (f" ({beam.through_bars} run through)" if beam.through_bars else "")
        if hinge.A_slab:
            tops += f" and {beam.slab_bars} in the slab"
        drawing.label((x, y + tick), tops, "top center")
        middle = (y - scale * hinge.h_f + low) / 2
        drawing.label((x + web + tick, middle), f"{self.legs} legs", "middle right", ORANGE)
        drawing.label((x + web + tick, low + 3 * tick), f"{hinge.bottom}", "middle right")
        sizes = f"{beam.b_w:g} × {beam.h_b:g}\nat the hinge"
        drawing.label((x - web - tick, middle), sizes, "middle left", SOFT)
        added = []
        if beam.inset:
            added.append(f"added at the face: {beam.extra_top_bars} over {beam.extra_bottom_bars}")
        if self.sections.strongest.A_web:
            added.append(f"diagonals: {beam.diagonal_bars} each way")
        drawing.label((x, low - tick), "\n".join(added), "bottom center", BLUE)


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


def hinge_crack(sheet: BeamSheet) -> Figure:
    shear = "V_face" if sheet.inputs.inset else "V_u"
    return mechanisms.shear_crack(sheet, sheet.detail.sections.hinge, sheet.inputs.s_hinge, shear)


def span_crack(sheet: BeamSheet) -> Figure | None:
    if "V_mid" not in sheet.results:
        return None
    beam, V_c = sheet.inputs, sheet["v_b"] * sheet.inputs.b_w * sheet["d"]
    return mechanisms.shear_crack(sheet, sheet.detail.sections.middle, beam.s_mid, "V_mid", V_c)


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
    mechanisms.sway,
    Exhibit("hinge_crack", hinge_crack, mechanisms.CRACK_CAPTION),
    Exhibit("span_crack", span_crack, mechanisms.CRACK_CAPTION),
    Exhibit("buckling", buckling, mechanisms.BUCKLING_CAPTION),
)
