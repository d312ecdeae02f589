"""How the walls and their beams work together."""

import math

import numpy as np

from rcbook.core.units import KN, KNM
from rcbook.design.walls.coupled.calculation import CoupledSheet
from rcbook.figures.drawing import CONCRETE, HINGE, Drawing, Pen, spread
from rcbook.figures.exhibit import Figure, exhibit, has
from rcbook.figures.mechanism import crack, moment
from rcbook.figures.style import BLUE, GREEN, INK, RED
from rcbook.members.wall import mechanisms as sketch
from rcbook.members.wall.mechanisms import RESISTANCE, Bent, ground, rubble

EXHIBITS = (sketch.web_crushing,)
_TIE, _STRUT, _BARS = Pen(RED, 3.0), Pen(GREEN, 3.0), Pen(INK, 1.4)


@exhibit()
def sway(sheet: CoupledSheet) -> Figure:
    """The mechanism, much enlarged, with the axial forces that the code load puts in the walls. The
    lifted wall is the more cracked."""
    # Each wall turns on its own base, so every beam's ends are shifted past each other.
    walls, near = sheet.inputs, sheet.inputs.l_w1
    far, top = near + walls.l_n, walls.h_w
    right, drawing = far + walls.l_w2, Drawing(max(top, 1.5 * (far + walls.l_w2)))
    tick, turn = drawing.tick, min(0.6 * walls.l_n / sheet["l_g"], 0.1)
    h_p = min(max(near, walls.l_w2), top / 2)
    first, second = Bent(near / 2, h_p, turn), Bent(far + walls.l_w2 / 2, h_p, turn)
    ground(drawing, 0, right)
    for pen, height in (CONCRETE, top), (HINGE, h_p):
        drawing.polygon(pen, *first.block(0, near, height))
        drawing.polygon(pen, *second.block(far, right, height))
    for level in walls.storey_height * np.arange(1, walls.storeys + 1):
        ends = (first, near, 0), (second, far, 0), (second, far, 1), (first, near, 1)
        corners = (bent.at(x, level - low * walls.h_b) for bent, x, low in ends)
        drawing.polygon(HINGE._replace(fill="#ffc44d", dash="solid"), *corners)
    for z in spread(0.15 * h_p, min(2 * h_p, 0.8 * top), 6):
        crack(drawing, first.at(0, z), first.at(0.75 * near, 0.8 * z))
    for z in spread(0.15 * h_p, 0.8 * h_p, 3):
        crack(drawing, second.at(far, z), second.at(far + 0.45 * walls.l_w2, 0.7 * z))
    x, z = first.at(0, 0.7 * top)
    drawing.arrow((x - 14 * tick, z), (x - tick, z))
    drawing.label((x - 2 * tick, z + 2 * tick), f"V_code {sheet['V_code']:.0f} kN", "top left", RED)
    x, z = second.at(right, 0.6 * top)
    drawing.label((x + 2 * tick, z), "Every beam\nis sheared, and yields", "middle right")
    T = sheet.detail.elastic.sways[0].T / KN
    drawing.arrow((near / 2, -3 * tick), (near / 2, -12 * tick), RESISTANCE)
    drawing.arrow((far + walls.l_w2 / 2, -12 * tick), (far + walls.l_w2 / 2, -3 * tick), RESISTANCE)
    drawing.label((near / 2 - tick, -9 * tick), f"Tension {T:.0f} kN ", "middle left", BLUE)
    text = f" Compression {T:.0f} kN"
    drawing.label((far + walls.l_w2 / 2 + tick, -9 * tick), text, "middle right", BLUE)
    return drawing.figure(460, left=120, right=150)


@exhibit()
def beam_in_action(sheet: CoupledSheet) -> Figure:
    """A beam of this size, with the two kinds of reinforcement. The movement is enlarged."""
    walls, shown = sheet.inputs, sheet.detail.beams.shown
    l_n, half = walls.l_n, walls.h_b / 2
    stub, drop = 0.3 * max(walls.h_b, l_n / 3), min(0.08 * l_n, 0.4 * half)
    step = 1.25 * l_n + 2.6 * stub
    drawing, inner = Drawing(max(2 * step, 6 * half)), 0.75 * half
    tick = drawing.tick
    for left, title in (
        (0, "Conventional: it slides at the wall"),
        (step, "Diagonal: a tie and a strut"),
    ):
        right, rise = left + l_n, drop if left else 0
        drawing.rectangle(CONCRETE, left - stub, -1.6 * half, left, 1.6 * half)
        drawing.rectangle(CONCRETE, right, drop - 1.6 * half, right + stub, drop + 1.6 * half)
        drawing.polygon(
            CONCRETE, (left, -half), (right, rise - half), (right, rise + half), (left, half)
        )
        drawing.label((left + l_n / 2, drop + 1.6 * half + tick), title, "top center")
        drawing.arrow((left - stub - 2 * tick, half), (left - stub - 2 * tick, -half), RESISTANCE)
        drawing.arrow((right + stub + 2 * tick, -half), (right + stub + 2 * tick, half), RESISTANCE)
    for y in inner, -inner:
        kinked = (-stub, y), (l_n - tick, y), (l_n + tick, y + drop), (l_n + stub, y + drop)
        drawing.line(_BARS, *kinked)
    rubble(drawing, (l_n, drop / 2), 4 * tick, 2.2 * half)
    crack(drawing, (l_n, -half), (l_n, half + drop))
    drawing.line(_STRUT, (step, inner), (step + l_n, drop - inner))
    drawing.line(_TIE, (step, -inner), (step + l_n, drop + inner))
    below = -1.6 * half - tick
    drawing.label((l_n / 2, below), "No stirrup crosses the crack", "bottom center", RED)
    text = f"Shear Q_o {shown.Q_o / KN:.0f} kN"
    if shown.alpha:
        text += f", from {shown.Q_o / KN / 2 / math.sin(shown.alpha):.0f} kN in each diagonal"
    drawing.label((step + l_n / 2, below), text, "bottom center", BLUE)
    drawing.label((step + l_n / 2, drop + half), "Tension", "top right", RED)
    drawing.label((step + l_n / 2, -half), "Compression", "bottom center", GREEN)
    return drawing.figure(280, left=20, right=30)


@exhibit("foundation", key="bases", when=has("M_f"))
def foundation(sheet: CoupledSheet) -> Figure:
    """What the walls deliver at overstrength, in the sense that lifts a wall most."""
    walls = sheet.inputs
    way = min(sheet.detail.ends, key=lambda hinge: hinge.P_o).role.sway
    far = walls.l_w1 + walls.l_n
    drawing = Drawing(far + walls.l_w2)
    tick, sign = drawing.tick, 1 if way.tag == "R" else -1
    drawing.rectangle(sketch.GROUND, -4 * tick, -9 * tick, far + walls.l_w2 + 4 * tick, 0)
    drawing.label(((far + walls.l_w2) / 2, -4.5 * tick), f"Foundation, swaying {way.name}")
    for hinge in (each for each in sheet.detail.ends if each.role.sway is way):
        pier = hinge.role.pier
        left = far * (pier.number - 1)
        x, V = left + pier.shape.l_w / 2, sheet[f"V_wall_{hinge.role.tag}"]
        drawing.rectangle(CONCRETE, left, 0, left + pier.shape.l_w, 6 * tick)
        ends = (x, 22 * tick), (x, 10 * tick)
        drawing.arrow(*(ends if hinge.P_o > 0 else ends[::-1]))
        drawing.arrow((x - 6 * sign * tick, 8 * tick), (x + 6 * sign * tick, 8 * tick))
        moment(drawing, (x, 9 * tick), 9 * tick, 90 + 70 * sign, 90 - 70 * sign)
        load = f"{'Compression' if hinge.P_o > 0 else 'Uplift'} {abs(hinge.P_o) / KN:.0f} kN"
        text = f"{load}\nM_o {hinge.M_o / KNM:.0f} kN·m\nV_wall {V:.0f} kN"
        drawing.label((x, 23 * tick), text, "top center", RED)
        drawing.label((x, 3 * tick), f"Wall {pier.number}")
    return drawing.figure(320, left=30, right=30, top=64)
