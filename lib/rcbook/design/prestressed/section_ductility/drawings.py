"""The section to scale with its forces, and the mechanisms of a sagging hinge."""

from dataclasses import replace

from rcbook.codes.nzs3101_1982.beams.prestressed import DEEPEST_BLOCK, transformed
from rcbook.codes.nzs3101_1982.stress_block import CRUSHING_STRAIN
from rcbook.core.units import KN, KNM
from rcbook.design.prestressed.section_ductility.calculation import SectionSheet
from rcbook.design.prestressed.section_ductility.flexure import Sense
from rcbook.figures import mechanism
from rcbook.figures.drawing import CONCRETE, DIMENSION, HINGE, Drawing, Pen, spread
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit, has
from rcbook.figures.style import BLUE, INK, PURPLE, RED, SOFT, axis, chart, curve, points
from rcbook.members.beam import mechanisms
from rcbook.members.beam.drawing import add_section

DUCT = Pen(PURPLE, 1.2, "#fff")
TENDON = Pen(PURPLE, 0.4, PURPLE)
BLOCK = Pen(BLUE, 1.2, "rgba(23,86,140,0.22)")
LIMIT = Pen(RED, 1.2, dash="dashdot")
_STRAND, _OPENING = Pen(PURPLE, 2.5), Pen(INK, 1.0, INK)
_BAR_FORCE, _TENDON_FORCE = Pen(INK, 1.8, INK), Pen(PURPLE, 1.8, PURPLE)
_JOINT, _TENDON, _BARS = Pen(RED, 3.5), Pen(PURPLE, 1.5, dash="dash"), Pen(INK, 1.3)
_COLUMN, _BEAM, _ARM, _STOREY, _PITCH = 25, 30, 230, 170, 510
"""Half the column's and the beam's depth, the reach of the beams and columns, and the spacing."""
_TITLES = {
    "1": "Whole columns, and\nbeams between them",
    "2": "Beams through, and\ncolumns between them",
    "3": "Cruciforms, joined\naway from the hinges",
}


@exhibit(OVERVIEW, key="section")
def forces_in_section(sheet: SectionSheet) -> Figure:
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


@exhibit(when=has("M_i_sag"))
def strains(sheet: SectionSheet) -> Figure:
    """Strains at the sagging strength. A bonded tendon adds the stretch of the concrete beside it
    to the stretch that it already had."""
    section, c = sheet.detail.section, sheet.detail.senses[0].lower.c

    def stretch(depth: float) -> float:
        return 100 * CRUSHING_STRAIN * (depth - c) / c

    depths = [duct.depth for duct in section.tendons]
    before = 100 * section.f_p / section.strand.E_p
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


@exhibit(key="stresses", when=has("M_cr_sag"))
def cracking(sheet: SectionSheet) -> Figure:
    """Stresses over the depth in MPa, with compression blue and tension red."""
    section, M_cr = sheet.detail.section, sheet["M_cr_sag"]
    h, whole = section.h, transformed(replace(section, bonded=True).engine, sheet["E_c"])
    panels = {
        "Prestress": (0, 1),
        f"A moment of {M_cr:.0f} kN·m": (M_cr * KNM, 0),
        "Together they crack\nthe soffit": (M_cr * KNM, 1),
    }
    greatest = max(abs(whole.stress(y, *each)) for each in panels.values() for y in (-h / 2, h / 2))
    drawing, scale = Drawing(3.4 * h), 0.4 * h / greatest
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
            pen = _STRAND if bonded else _STRAND._replace(dash="dash")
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


@exhibit("joints")
def systems(sheet: SectionSheet) -> Figure:
    """The three systems, sketched from the paper’s words and not to scale. Red lines are joints,
    shaded zones are hinges, purple dashes are tendons and black lines are bars."""
    drawing, chosen = Drawing(3 * _PITCH), sheet.inputs.system
    for index, (number, title) in enumerate(_TITLES.items()):
        x, ours = index * _PITCH, chosen[0] == number
        _connection(drawing, x, number, moved=ours and sheet.inputs.moved)
        name = f"System {chosen}: yours" if ours else f"System {number}"
        drawing.label((x, _STOREY + 12), name, "top center", BLUE if ours else INK)
        drawing.label((x, -_STOREY - 12), title, "bottom center", SOFT)
    return drawing.figure(300, left=8, right=8, bottom=40)


def _connection(drawing: Drawing, x: float, number: str, *, moved: bool) -> None:
    corner = [(_COLUMN, _STOREY), (_COLUMN, _BEAM), (_ARM, _BEAM)]
    half = corner + [(dx, -y) for dx, y in reversed(corner)]
    drawing.polygon(CONCRETE, *((x + dx, y) for dx, y in half), *((x - dx, -y) for dx, y in half))
    start = _COLUMN + 60 * moved
    for side in -1, 1:
        drawing.rectangle(HINGE, x + side * start, -_BEAM, x + side * (start + 60), _BEAM)
    for side in -1, 1:
        drawing.line(_TENDON, (x - _ARM, side * 11), (x + _ARM, side * 11))
    for side in -1, 1:
        if number == "1":
            for y in -23, 23:
                drawing.line(_BARS, (x + side * (_COLUMN + 10), y), (x + side * _ARM, y))
        else:
            drawing.line(_BARS, (x - 185, side * 23), (x + 185, side * 23))
        drawing.line(_BARS, (x + side * 16, -_STOREY), (x + side * 16, _STOREY))
        if moved:
            drawing.line(_BARS, (x - start, side * 17), (x + start, side * 17))
    for side in -1, 1:
        at = x + side * (_COLUMN if number == "1" else 195)
        drawing.line(_JOINT, (at, -_BEAM), (at, _BEAM))
        if number != "1":
            y = side * (_BEAM if number == "2" else 135)
            drawing.line(_JOINT, (x - _COLUMN, y), (x + _COLUMN, y))


EXHIBITS = (mechanisms.sway,)
