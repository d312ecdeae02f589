"""How this wall sways, hinges and might fail."""

import numpy as np

from rcbook.codes.nzs3101_1982.walls.shear import worst_joint
from rcbook.core.units import KN, KNM
from rcbook.design.walls.cantilever.calculation import CantileverSheet
from rcbook.design.walls.cantilever.demand import storey_loads
from rcbook.figures.drawing import BEYOND, CONCRETE, HINGE, Drawing, spread
from rcbook.figures.exhibit import Figure, exhibit, has
from rcbook.figures.mechanism import crack
from rcbook.figures.style import BLUE, RED
from rcbook.members.wall import mechanisms as sketch
from rcbook.members.wall.mechanisms import Bent, ground

EXHIBITS = (sketch.gravity_buckling, sketch.web_crushing)


@exhibit(when=has("h_p"))
def sway(sheet: CantileverSheet) -> Figure:
    """Three ways in which this wall could give way. Movements are enlarged."""
    # The hinge that is wanted, beside two ways of yielding that are not.
    l_w, h_w, h_p = sheet.inputs.l_w, sheet.inputs.h_w, sheet["h_p"]
    drawing, step = Drawing(max(h_w, 3 * l_w)), 1.3 * l_w + 0.3 * h_w
    tick, middle, low = drawing.tick, 0.45 * h_w, min(l_w, 0.6 * h_w)
    turn = 0.1 * min(h_w / l_w / 2, 1)
    for place, title in enumerate(("Hinge at the base", "Hinge higher up", "Shear failure")):
        left, colour = place * step, RED if place else BLUE
        ground(drawing, left, left + l_w)
        drawing.label((left + l_w / 2, -4 * tick), title, "bottom center", colour)
        verdict = "Prevented" if place else "Wanted"
        drawing.label((left + l_w / 2, h_w + 4 * tick), verdict, "top center", colour)
    bent = Bent(l_w, h_p, turn)
    drawing.polygon(CONCRETE, *bent.block(0, l_w, h_w))
    drawing.rectangle(CONCRETE, step, 0, step + l_w, middle)
    upper = Bent(step + l_w, min(h_p, h_w - middle), 1.5 * turn)
    drawing.polygon(
        CONCRETE, *((x, z + middle) for x, z in upper.block(step, step + l_w, h_w - middle))
    )
    x, slip = 2 * step, 0.12 * low + tick
    drawing.polygon(CONCRETE, (x, 0), (x + l_w, 0), (x, low))
    drawing.polygon(
        CONCRETE, (x + slip, low), (x + slip + l_w, 0), (x + slip + l_w, h_w), (x + slip, h_w)
    )
    drawing.polygon(HINGE, *bent.block(0, l_w, h_p))
    drawing.polygon(HINGE, *((x, z + middle) for x, z in upper.block(step, step + l_w, upper.h_p)))
    crack(drawing, (x + slip / 2, low), (x + l_w + slip / 2, 0))
    return drawing.figure(380, left=60, right=60)


@exhibit()
def cracked(sheet: CantileverSheet) -> Figure:
    """The same load on the gross and on the cracked wall. Movements are enlarged."""
    l_w, h_w = sheet.inputs.l_w, sheet.inputs.h_w
    drawing = Drawing(max(h_w, 2 * l_w))
    softer = sheet["I_g"] / sheet.results.get("I_w", sheet["I_e"])
    tick, step = drawing.tick, 1.3 * l_w + 0.4 * h_w
    for left, sway, title in (
        (0, 1, "Uncracked"),
        (step, softer, f"Cracked: {softer:.2f} times the sway"),
    ):
        shape = [
            (0.14 * sway / softer * z**2 * (3 - z) / 2 * h_w, z * h_w) for z in spread(0, 1, 13)
        ]
        ground(drawing, left, left + l_w)
        drawing.polygon(
            CONCRETE,
            *((left + u, z) for u, z in shape),
            *((left + l_w + u, z) for u, z in shape[::-1]),
        )
        drawing.rectangle(BEYOND, left, 0, left + l_w, h_w)
        drawing.arrow((left - 10 * tick, 0.7 * h_w), (left - tick, 0.7 * h_w))
        drawing.label((left + l_w / 2, -4 * tick), title, "bottom center")
    for u, z in shape[1:7]:
        crack(drawing, (step + u, z), (step + u + 0.7 * l_w * (1 - z / h_w), 0.85 * z))
    return drawing.figure(340)


@exhibit("flexure", when=has("h_p"))
def hinge(sheet: CantileverSheet) -> Figure:
    """The hinge, in the sense with the deeper neutral axis. Its rotation is enlarged."""
    wall, case = sheet.inputs, sheet.detail.cases[-1]
    ideal, over = max(zip(case.ideal, case.over, strict=True), key=lambda pair: pair[0].c)
    text = f"M_i {ideal.M / KNM:.0f} kN·m, rising to M_o {over.M / KNM:.0f} kN·m"
    return sketch.hinge(wall.l_w, wall.h_w, sheet["h_p"], ideal.c, text)


@exhibit(when=has("h_p"))
def edge_buckling(sheet: CantileverSheet) -> Figure:
    """The edge of the wall seen end on, in two swings. The bow is a sketch."""
    wall = sheet.inputs
    checks = [each for each in sheet.checks if each.name.startswith("Stability")]
    worst = max(checks, key=lambda each: (each.ratio, not each.is_rule))
    if not worst.is_rule:
        b, rule = worst.capacity, f"It needs\nb_min {worst.demand:.0f} mm"
    elif worst.passed:
        b, rule = wall.b_w, "This end is exempt\nfrom b_min"
    else:
        b, rule = wall.b_w, "This wall is too weak\nfor the rule"
    return sketch.edge_buckling(b, wall.l_n or wall.storey_height, rule)


@exhibit(when=has("h_p"))
def higher_modes(sheet: CantileverSheet) -> Figure:
    """Floor forces that bring the hinge to its overstrength. The second set is a sketch of what
    omega_v stands for, before any cap at the elastic shear."""
    # Two sets of floor forces with one base moment.
    wall, pattern, omega_v = sheet.inputs, sheet.detail.pattern, sheet["omega_v"]
    z, first = pattern.levels, pattern.forces
    forces = [first]
    if wall.storeys > 1:
        # A second mode, which adds shear at the base and no moment there.
        second = np.sin(np.pi * z / wall.h_w)
        second -= first * (second @ z) / (first @ z)
        forces.append(first + (omega_v - 1) * second / second.sum())
    drawing, l_w = Drawing(max(wall.h_w, 3 * wall.l_w)), wall.l_w
    tick, V = drawing.tick, sheet["phi_ow_max"] * sheet["V_E"]
    scale, every = 16 * tick / np.abs(forces).max(), -(-wall.storeys // 14)
    for place, (F, title) in enumerate(
        zip(forces, ("First mode", "With higher modes"), strict=False)
    ):
        left, h_e = place * (l_w + 62 * tick), float(F @ z / F.sum())
        ground(drawing, left, left + l_w)
        drawing.rectangle(CONCRETE, left, 0, left + l_w, wall.h_w)
        drawing.rectangle(HINGE, left, 0, left + l_w, sheet["h_p"])
        for level, force in list(zip(z, F, strict=True))[::-every]:
            ends = (left - max(scale * abs(force), 2 * tick), level), (left, level)
            drawing.arrow(*(ends if force > 0 else ends[::-1]))
        beside = left + l_w + 4 * tick
        drawing.dimension(
            (beside, 0), (beside, h_e), f"Resultant\n at {h_e / 1e3:.1f} m", "middle right"
        )
        drawing.label((left + l_w / 2, wall.h_w + 2 * tick), title, "top center")
        text = f"The same M_o\nShear {V * F.sum():.0f} kN"
        drawing.label((left + l_w / 2, -4 * tick), text, "bottom center", BLUE)
    return drawing.figure(400, left=20, right=80, bottom=46)


@exhibit(when=has("h_p"))
def diagonal_tension(sheet: CantileverSheet) -> Figure:
    """A crack at 45° in the hinge, and the horizontal bars that hold it shut."""
    wall = sheet.inputs
    share = min(sheet["v_c"] / sheet["v_i"], 1)
    bars = f"{wall.shear_bars} at {wall.s_w:g} mm\nThe concrete takes\n{share:.0%} of the shear"
    return sketch.diagonal_tension(
        wall.l_w, wall.h_w, wall.s_w, f"V_wall {sheet['V_wall']:.0f} kN", bars
    )


@exhibit("sliding", key="slip", when=has("h_p"))
def sliding(sheet: CantileverSheet) -> Figure:
    """The construction joint that needs most steel. To slide, its rough faces must ride apart, and
    stretch the bars."""
    wall, pattern = sheet.inputs, sheet.detail.pattern
    joint = worst_joint(storey_loads(wall, pattern, sheet["V_wall"] * KN), wall.mu)
    (check,) = (each for each in sheet.checks if each.name == "Sliding")
    return sketch.sliding(
        wall.l_w,
        wall.layout.web_rows,
        f"Shear {joint.V / KN:.0f} kN",
        f"Axial load {joint.P / KN:.0f} kN",
        f"Foot of storey {joint.number}: {check.demand:.0f} mm² of web bars needed, "
        f"{check.capacity:.0f} mm² provided",
    )
