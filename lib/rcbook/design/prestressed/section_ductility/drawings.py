"""The section to scale, beside its stress block and the forces in its steel."""

from rcbook.codes.nzs3101_1982.beams.prestressed import DEEPEST_BLOCK
from rcbook.core.units import KN
from rcbook.design.prestressed.section_ductility.calculation import SectionSheet
from rcbook.design.prestressed.section_ductility.flexure import Sense
from rcbook.figures.drawing import DIMENSION, Drawing, Pen
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import BLUE, INK, PURPLE, RED
from rcbook.members.beam.drawing import add_section

DUCT = Pen(PURPLE, 1.2, "#fff")
TENDON = Pen(PURPLE, 0.4, PURPLE)
BLOCK = Pen(BLUE, 1.2, "rgba(23,86,140,0.22)")
LIMIT = Pen(RED, 1.2, dash="dashdot")
_BAR_FORCE, _TENDON_FORCE = Pen(INK, 1.8, INK), Pen(PURPLE, 1.8, PURPLE)


@exhibit(OVERVIEW)
def section(sheet: SectionSheet) -> Figure:
    """The section to scale, in mm, with its forces in kN at the ideal strength. The sense shown is
    that with the deeper block. Each duct is drawn at twice its tendon’s area."""
    beam, hinge = sheet.inputs, sheet.detail.section
    b, h, size = hinge.b, hinge.h, max(hinge.b, hinge.h)
    drawing = Drawing(1.5 * size)
    add_section(drawing, beam.cage, beam.legs, (0, 0))
    for duct in hinge.tendons:
        drawing.circle(DUCT, (0, -duct.depth), duct.diameter, 24)
        drawing.circle(TENDON, (0, -duct.depth), duct.diameter / 2**0.5, 24)
    gap = 0.06 * size
    drawing.dimension((-b / 2, gap), (b / 2, gap), f"{b:g}", "top center")
    drawing.dimension((-b / 2 - gap, 0), (-b / 2 - gap, -h), f"{h:g}", "middle left")
    state = "bonded" if hinge.bonded else "unbonded"
    text = f"A_ps {beam.A_ps:g} mm², {state}\n{beam.legs} at {beam.s_hinge:g}"
    drawing.label((0, -h - gap), text, "bottom center")
    if senses := sheet.detail.senses:
        _forces(drawing, max(senses, key=lambda sense: round(sense.a, 3)), size)
    return drawing.figure(420, left=44, right=84)


def _forces(drawing: Drawing, sense: Sense, size: float) -> None:
    hinge, ideal, sagging = sense.most, sense.upper, sense.key == "sag"

    def level(depth: float) -> float:
        return -depth if sagging else depth - hinge.h

    left, inward = hinge.b / 2 + 0.08 * size, "bottom" if sagging else "top"
    right, limit = left + 0.34 * size, DEEPEST_BLOCK * hinge.h
    drawing.line(DIMENSION, (left, 0), (left, -hinge.h))
    drawing.rectangle(BLOCK, left, level(0), right, level(sense.a))
    drawing.line(LIMIT, (left, level(limit)), (right, level(limit)))
    middle, below = (left + right) / 2, max(sense.a, limit) + drawing.tick
    drawing.label((middle, level(sense.a / 2)), f"{ideal.concrete_force / KN:.0f}", colour=BLUE)
    drawing.label((middle, level(below)), f"a = {sense.a:.0f}", f"{inward} center", BLUE)
    text = f"0.2 h_b = {limit:.0f}"
    drawing.label((middle, level(below + 0.07 * size)), text, f"{inward} center", RED)
    drawing.label((right, 0.06 * size), sense.word.capitalize(), "top center")

    stresses = ideal.bar_stress.tolist() + [-hinge.f_p] * len(hinge.tendons)
    rods = list(zip(hinge.bars + hinge.tendons, stresses, strict=False))
    bars, ducts = rods[: len(hinge.bars)], rods[len(hinge.bars) :]
    faces = [[each for each in bars if (each[0].depth < hinge.h / 2) == up] for up in (True, False)]
    groups = [("Bars", face) for face in faces if face] + [("Tendon", [duct]) for duct in ducts]
    start, end = right + 0.06 * size, right + 0.2 * size
    drawing.line(DIMENSION, (start, 0), (start, -hinge.h))
    for name, group in groups:
        force = sum(rod.area * stress for rod, stress in group)
        y = level(sum(rod.depth for rod, _ in group) / len(group))
        pen = _BAR_FORCE if name == "Bars" else _TENDON_FORCE
        tail, head = (end, start) if force > 0 else (start, end)
        drawing.arrow((tail, y), (head, y), pen)
        # Bars lie close to the outer tendons, so their labels step outwards.
        side = "middle" if name == "Tendon" else "top" if y > -hinge.h / 2 else "bottom"
        drawing.label((end, y), f" {name} {abs(force) / KN:.0f}", f"{side} right", pen.colour)
