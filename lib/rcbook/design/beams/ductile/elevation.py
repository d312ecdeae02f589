"""Half the span in elevation, above the section at its hinge. x runs from the column face."""

import math

from rcbook.core.bars import read_bars
from rcbook.design.beams.ductile.calculation import BeamSheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import (
    BAR,
    BEYOND,
    CONCRETE,
    HINGE,
    OTHER_BAR,
    Drawing,
)
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import BLUE, ORANGE, RED, SOFT, WARN
from rcbook.members.beam.drawing import add_section, add_stirrups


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
        x_cut = self.sheet.detail.x_cut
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
