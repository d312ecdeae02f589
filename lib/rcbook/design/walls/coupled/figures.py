"""The figures of coupled walls."""

import math
from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.walls.coupled import MOST_BEAM_CUT
from rcbook.codes.nzs3101_1982.walls.curtailment import envelope_chart
from rcbook.codes.nzs3101_1982.walls.flexure import PHI_FLEXURE
from rcbook.core.bars import read_bars
from rcbook.core.units import KN, KNM
from rcbook.design.walls.coupled.calculation import CoupledSheet
from rcbook.design.walls.coupled.inputs import beam_section, cage_depth
from rcbook.figures.drawing import (
    BAR,
    BEYOND,
    CONCRETE,
    HINGE,
    HOOP,
    Drawing,
    Pen,
    Point,
    arc,
    spread,
)
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit, has
from rcbook.figures.style import BLUE, INK, ORANGE, RED, axis, chart, curve, points
from rcbook.members.wall.drawing import CONFINED, draw_bars, draw_concrete, draw_end_zone


@exhibit("beams")
def beam(sheet: CoupledSheet) -> Figure:
    """The beam whose steps are shown, to scale, in mm, with its forces at overstrength."""
    walls, shown = sheet.inputs, sheet.detail.beams.shown
    x, y = walls.l_n / 2, walls.h_b / 2
    reach = x + shown.l_a * math.cos(shown.alpha)
    left, right = (min(reach + 200, x + l_w) for l_w in (walls.l_w1, walls.l_w2))
    high = max(reach * math.tan(shown.alpha), y) + 250
    drawing = Drawing(max(2 * reach, 3 * high))
    upper = [(-left, high), (-x, high), (-x, y), (x, y), (x, high), (right, high)]
    drawing.polygon(CONCRETE, *upper, *((a, -b) for a, b in reversed(upper)))
    (_cages if walls.beams == "diagonal" else _layers)(drawing, sheet)

    gap = 2 * drawing.tick
    drawing.dimension((-x, -high - gap), (x, -high - gap), f"l_n {walls.l_n:g}", "bottom center")
    drawing.dimension((right + gap, -y), (right + gap, y), f"h_b {walls.h_b:g}", "middle right")
    where = f"each diagonal, at {math.degrees(shown.alpha):.1f}°" if shown.alpha else "each face"
    drawing.label((-gap, high + gap / 2), f"{shown.group.bars} in {where}", "top left")
    drawing.label((x + gap, -high - gap), f"{shown.l_a:.0f} mm into\neach wall", "bottom right")
    drawing.label(
        (gap, high + gap / 2), f"ties {walls.tie_legs} at {walls.s_hinge:g}", "top right", ORANGE
    )
    for side in -1, 1:
        at = side * (x + 0.55 * (reach - x) * bool(shown.alpha) + gap)
        drawing.arrow((at, -side * 0.6 * y), (at, side * 0.6 * y))
    drawing.label((0, -y - gap / 2), f"Q_o {shown.Q_o / KN:.0f} kN", "bottom center", RED)
    return drawing.figure(380, left=70, right=70)


def _cages(drawing: Drawing, sheet: CoupledSheet) -> None:
    walls, shown = sheet.inputs, sheet.detail.beams.shown
    bars, d_tie = shown.group.bars, read_bars(walls.tie_legs).largest
    clear, half = walls.l_n / 2 / math.cos(shown.alpha), cage_depth(walls, bars) / 2
    outer = half - d_tie - bars.largest / 2

    def place(angle: float, along: float, across: float) -> Point:
        cos, sin = math.cos(angle), math.sin(angle)
        return along * cos - across * sin, along * sin + across * cos

    for angle in shown.alpha, -shown.alpha:
        for across in spread(-outer, outer, bars.count // 2):
            ends = (place(angle, way * (clear + shown.l_a), across) for way in (-1, 1))
            drawing.bar(BAR, bars.largest, *ends)
        for along in _steps(clear, walls.s_hinge):
            drawing.bar(HOOP, d_tie, place(angle, along, -half), place(angle, along, half))


def _layers(drawing: Drawing, sheet: CoupledSheet) -> None:
    walls, shown = sheet.inputs, sheet.detail.beams.shown
    reach, inside = walls.l_n / 2 + shown.l_a, walls.h_b / 2 - walls.cover
    for layer in beam_section(walls, shown.group.bars).top_stack.layers:
        for side in -1, 1:
            level = side * (walls.h_b / 2 - layer.depth)
            drawing.bar(BAR, layer.diameter, (-reach, level), (reach, level))
    for along in _steps(walls.l_n / 2, walls.s_hinge):
        drawing.bar(HOOP, read_bars(walls.tie_legs).largest, (along, -inside), (along, inside))


def _steps(half: float, spacing: float) -> list[float]:
    gaps = int(2 * half // spacing)
    return spread(-gaps * spacing / 2, gaps * spacing / 2, gaps + 1)


@exhibit("ends")
def section(sheet: CoupledSheet) -> Figure:
    """The two walls at the base, to scale, in mm. Hoops confine any shaded length."""
    walls, detail = sheet.inputs, sheet.detail
    far = walls.l_w1 + walls.l_n
    drawing = Drawing(far + walls.l_w2)
    gap, half = 2 * drawing.tick, max(walls.b_w1, walls.b_w2) / 2
    ends = (walls.outer_bars_1, walls.inner_bars_1), (walls.inner_bars_2, walls.outer_bars_2)
    for pier, start, labels in zip(detail.elastic.sways[0].piers, (0, far), ends, strict=True):
        shape, mirrored = pier.shape, pier.number == 2
        draw_concrete(drawing, shape, (start, 0))
        for hinge, end in detail.ends.items():
            if hinge.role.pier is pier and end.l_c:
                side = hinge.role.lifted != mirrored
                draw_end_zone(drawing, CONFINED, shape, side, end.length, walls.cover, (start, 0))
        bars = (b._replace(depth=shape.l_w - b.depth) if mirrored else b for b in pier.wall.bars)
        draw_bars(drawing, bars, (start, 0))
        text = f"Wall {pier.number}: {shape.l_w:g} × {shape.b_w:g}"
        below = -half - gap
        drawing.dimension((start, below), (start + shape.l_w, below), text, "bottom center")
        drawing.label((start, half + gap / 3), labels[0], "top right")
        drawing.label((start + shape.l_w, half + gap / 3), labels[1], "top left")
    drawing.rectangle(BEYOND, walls.l_w1, -walls.b_b / 2, far, walls.b_b / 2)
    text = f"webs: {walls.web_bars} at {walls.s_v:g} vertical, "
    text += f"{walls.shear_bars} at {walls.s_w:g} horizontal"
    drawing.label(((far + walls.l_w2) / 2, half + 2.5 * gap), text, "top center")
    return drawing.figure(190, left=16, right=16)


_STEEL, _GROUND = Pen(INK, 1.0), Pen(INK, 2.0)
_LOAD, _REACTION, _MOMENT = Pen(RED, 1.2, RED), Pen(BLUE, 1.8, BLUE), Pen(BLUE, 1.8)


@exhibit(OVERVIEW)
def elevation(sheet: CoupledSheet) -> Figure:
    """Elevation to scale, in mm, shaded where the walls may yield. The base actions are those of
    the code load to the right, after redistribution, without gravity."""
    walls, detail = sheet.inputs, sheet.detail
    load, near = detail.elastic.load, walls.l_w1
    far, top = near + walls.l_n, float(load.levels[-1])
    right = far + walls.l_w2
    size = max(top, 1.3 * right)
    drawing = Drawing(size)
    drawing.rectangle(CONCRETE, 0, 0, near, top)
    drawing.rectangle(CONCRETE, far, 0, right, top)
    for left, end in ((0, near), (far, right)) if detail.ends else ():
        drawing.rectangle(HINGE, left, 0, end, sheet["h_y"])
    rises = detail.beams.by_floor("alpha")
    for level, alpha, force in zip(load.levels, rises, load.forces, strict=True):
        drawing.rectangle(CONCRETE, near, level - walls.h_b, far, level)
        middle = level - walls.h_b / 2
        half = math.tan(alpha) * walls.l_n / 2 if alpha else 0.35 * walls.h_b
        for way in -half, half:
            drawing.line(_STEEL, (near, middle + way), (far, middle + (-way if alpha else way)))
        length = 0.2 * size * force / load.forces.max()
        if length > 2 * drawing.tick:
            drawing.arrow((-length, level), (0, level), _LOAD)
        else:
            drawing.line(_LOAD, (-length, level), (0, level))
    gap = 3 * drawing.tick
    drawing.line(_GROUND, (-gap, 0), (right + gap, 0))
    drawing.label((-0.2 * size, top), f"{load.forces[-1] / KN:.0f} kN ", "middle left", RED)
    drawing.arrow((-1.3 * gap, 0), (-0.2 * size, 0), _REACTION)
    drawing.label((-0.2 * size, 0), f"V_code \n{sheet['V_code']:.0f} kN ", "middle left", BLUE)
    sizes = f"{walls.l_w1:g} + {walls.l_n:g} + {walls.l_w2:g}, A = {sheet['A_R']:.2f}"
    drawing.label((right / 2, top + gap / 2), sizes, "top center")
    for beam in detail.beams.kinds:
        first, last = beam.group.first, beam.group.last
        low, high = (first - 1) * walls.storey_height, last * walls.storey_height
        text = f"floor{'s' * (last > first)} {beam.group.floors}: {beam.group.bars}"
        drawing.dimension((right + gap, low), (right + gap, high), text, "middle right")

    for role, x in zip(detail.roles[:2], (near / 2, (far + right) / 2), strict=True):
        ends = (x, -0.4 * gap), (x, -3 * gap)
        drawing.arrow(*(ends if role.lifted else ends[::-1]), _REACTION)
        turn = arc((x, 0), min(2 * gap, 0.35 * role.pier.shape.l_w), 20, 160, 10)
        drawing.line(_MOMENT, *turn)
        drawing.arrow(turn[-2], turn[-1], _REACTION)
        text = f" Wall {role.pier.number} \n {role.sway.T / KN:.0f} kN \n {role.M / KNM:.0f} kN·m "
        side, shift = ("left", -gap / 3) if role.lifted else ("right", gap / 3)
        drawing.label((x + shift, -2.6 * gap), text, f"middle {side}", BLUE)
    return drawing.figure(520, left=70, right=130)


_RIGHT: dict[str, Any] = {"xaxis": "x2"}


@exhibit("redistribution")
def actions(sheet: CoupledSheet) -> Figure:
    """Left: the beams' elastic shears, in the worse sense, against their strengths. Right: the
    walls' elastic moments swaying to the right, and the base moments after redistribution."""
    detail, n = sheet.detail, sheet.inputs.storeys
    floors, Q = np.arange(1, n + 1), detail.elastic.beam_shears / KN
    stepped = np.repeat(floors, 2) + np.tile([-0.5, 0.5], n)
    kept = 1 - MOST_BEAM_CUT
    traces = [
        points("Elastic shear", Q, floors, 0) | {"mode": "lines+markers"},
        curve(f"{kept:.0%} of elastic", kept * Q, floors, 4, width=1.2, dash="dot"),
        curve("Dependable", np.repeat(detail.beams.by_floor("Q_dep"), 2) / KN, stepped, 1),
    ]
    for series, role in enumerate(detail.roles[:2], 2):
        name, M = f"Wall {role.pier.number}", role.sway.moments[int(not role.lifted)] / KNM
        dash = "solid" if role.lifted else "dash"
        line = curve(name, M, stepped - 0.5, series, width=1.6, dash=dash)
        design = points("Redistributed", [role.M / KNM], [0], series)
        design["marker"]["size"] = 11
        traces += [line | _RIGHT, design | _RIGHT | {"showlegend": False, "cliponaxis": False}]
    return chart(
        traces,
        axis("Beam shear, kN", domain=[0, 0.46], rangemode="tozero", hoverformat=".0f"),
        axis("Floor", range=[0, n + 0.5], dtick=1 if n <= 12 else 5),
        height=420,
        xaxis2=axis("Wall moment, kN·m", domain=[0.54, 1], anchor="y", hoverformat=".0f"),
    )


@exhibit("coupling")
def overturning(sheet: CoupledSheet) -> Figure:
    """The overturning moment of the code load to the right, and its three elastic shares."""
    # Paulay's Eq. 3, at every height.
    elastic, n = sheet.detail.elastic, sheet.inputs.storeys
    way, levels = elastic.sways[0], np.repeat(np.arange(n + 1), 2)[1:-1]
    couple = np.repeat(np.cumsum(way.beam_shears[::-1])[::-1], 2) * sheet["l_g"]
    shares = {"Couple T l_g": couple, "Wall 1": way.moments[0], "Wall 2": way.moments[1]}
    traces = [curve(name, M / KNM, levels, at) for at, (name, M) in enumerate(shares.items(), 1)]
    total = curve("Overturning", np.sum([*shares.values()], axis=0) / KNM, levels)
    return chart(
        [total, *traces],
        axis("Moment, kN·m", hoverformat=".0f"),
        axis("Floor", range=[0, n], dtick=1 if n <= 12 else 5),
    )


@exhibit("flexure")
def interaction(sheet: CoupledSheet) -> Figure:
    """The lower part of each wall's dependable diagram, with its actions under the least and the
    greatest gravity load. Positive moment compresses the outer end."""
    traces = []
    for series, pier in enumerate(sheet.detail.elastic.sways[0].piers):
        P, M = (PHI_FLEXURE * each for each in pier.wall.loop())
        actions = [
            (role.M / KNM * (-1 if role.lifted else 1), role.axial(gravity, role.sway.T) / KN)
            for role in sheet.detail.roles
            for gravity in pier.gravity
            if role.pier is pier
        ]
        traces.append(curve(f"Wall {pier.number}", M / KNM, P / KN, series))
        moments, forces = zip(*actions, strict=True)
        traces.append(points(f"Actions on wall {pier.number}", moments, forces, series))
    loads = [P for trace in traces[1::2] for P in trace["y"]]
    reach = [1.1 * min(*loads, *traces[0]["y"], *traces[2]["y"]), 1.5 * max(*loads, 1)]
    return chart(
        traces,
        axis("Moment, kN·m", hoverformat=".0f"),
        axis("Axial compression, kN", range=reach, hoverformat=".0f"),
    )


@exhibit("hinge", when=has("h_y"))
def envelope(sheet: CoupledSheet) -> Figure:
    """The wall that is short of its envelope to the greatest height. Its strength changes at each
    floor with the axial load."""
    cases = (
        (hinge.role.pier.wall, int(hinge.role.lifted), P)
        for hinge in sheet.detail.ends
        for P in (hinge.P_greatest, hinge.P_least)
    )
    return envelope_chart(cases, sheet["h_y"])
