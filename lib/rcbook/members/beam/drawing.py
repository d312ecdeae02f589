"""A beam's cross-section, with its bars and one stirrup set."""

import math

from rcbook.codes.nzs3101_1982.beams.checks import tied_face
from rcbook.core.bars import BarSet
from rcbook.figures.drawing import BAR, CONCRETE, HOOP, Drawing, Point, arc, spread
from rcbook.members.beam.section import BeamSection


def add_section(
    drawing: Drawing,
    section: BeamSection,
    legs: BarSet,
    top: Point,
    scale: float = 1.0,
    wings: tuple[float, float] = (0, 0),
) -> None:
    """`top` is the middle of the web's top. `wings` are the lengths of flange drawn each side."""

    def placed(*points: Point) -> list[Point]:
        return [(top[0] + scale * x, top[1] - scale * depth) for x, depth in points]

    web, h_b, h_f, (left, right) = section.b_w / 2, section.h_b, section.h_f, wings
    right_side = [(web + right, 0), (web + right, h_f), (web, h_f), (web, h_b)]
    left_side = [(-web, h_b), (-web, h_f), (-web - left, h_f), (-web - left, 0)]
    drawing.polygon(CONCRETE, *placed(*right_side, *left_side))

    d_h, outer = legs.largest, section.top_stack.layers[0]
    edge, wrap = section.cover + outer.diameter / 2, (outer.diameter + d_h) / 2
    x = web - edge
    corners = ((x, h_b - edge), (-x, h_b - edge), (-x, edge), (x, edge))
    hoop = [p for turn, at in enumerate(corners) for p in arc(at, wrap, 90 * turn, 90 * turn + 90)]
    drawing.bar(HOOP, scale * d_h, *placed(*hoop, hoop[0]))
    ends = []
    for stack in section.top_stack, section.bottom_stack:
        face = tied_face(stack, legs.count, section)
        inner = [(index - (len(face.holds) - 1) / 2) * face.pitch for index in face.tied[1:-1]]
        ends.append(inner if len(inner) == legs.count - 2 else spread(-x, x, legs.count)[1:-1])
    for above, below in zip(*ends, strict=True):
        # The leg passes each bar on the side that keeps it most nearly upright.
        toward = math.copysign(wrap, below - above)
        top_x, bottom_x = above + toward, below + (-toward if abs(below - above) > wrap else toward)
        drawing.bar(HOOP, scale * d_h, *placed((top_x, edge - wrap), (bottom_x, h_b - edge + wrap)))

    for start, way, stack in (0, 1, section.top_stack), (h_b, -1, section.bottom_stack):
        for layer in stack.layers:
            reach = web - section.cover - layer.diameter / 2
            places = sorted(spread(-reach, reach, len(layer.bars)), key=lambda at: -abs(at))
            for at, bar in zip(places, layer.bars, strict=True):
                (centre,) = placed((at, start + way * layer.depth))
                drawing.circle(BAR, centre, scale * bar.diameter)


def stations(start: float, end: float, spacing: float) -> list[float]:
    """Where stirrups stand along a stretch, the first half a space in."""
    count = int((end - start) / spacing + 0.5)
    return [start + (index + 0.5) * spacing for index in range(count)]
