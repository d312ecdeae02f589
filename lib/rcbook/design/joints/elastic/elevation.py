"""The joint in elevation, with its compression zones and the strut between them."""

from rcbook.core.bars import read_bars
from rcbook.design.joints.elastic.beams import Bending
from rcbook.design.joints.elastic.calculation import ElasticSheet
from rcbook.figures.drawing import BAR, BEYOND, CONCRETE, HOOP, OTHER_BAR, STRUT, Drawing, Pen
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import BLUE, GREEN, ORANGE, RED
from rcbook.mechanics import ElasticState

_STRESS = Pen(RED, 1.0, "rgba(179,38,30,0.16)")


def elevation(sheet: ElasticSheet) -> Figure:
    """The right beam hogs and the left one sags. The origin is the centre of the joint."""
    joint, forces = sheet.inputs, sheet.detail.forces
    x, y = joint.h_c / 2, joint.h_b / 2
    overhang = 0.55 * max(joint.h_b, joint.h_c)
    end, top = x + 1.15 * overhang, y + overhang
    drawing = Drawing(2 * max(end, top))
    upper = [(-end, y), (-x, y), (-x, top), (x, top), (x, y), (end, y)]
    drawing.polygon(CONCRETE, *upper, *((-a, -b) for a, b in upper))
    drawing.rectangle(BEYOND, -x, -y, x, y)

    hogging, sagging = forces.beams.strong, forces.beams.weak
    if sheet.detail.beams.A_top < sheet.detail.beams.A_bottom:
        hogging, sagging = sagging, hogging
    d, c = forces.beams.d, forces.c
    drawing.polygon(
        STRUT,
        *((-x, y - sagging.k * d), (-x, y), (c - x, y)),
        *((x, hogging.k * d - y), (x, -y), (x - c, -y)),
    )
    _bars(drawing, sheet, end, top)
    state = forces.column
    peak = float(state.concrete_stress[0]) if isinstance(state, ElasticState) else 0.0
    scale = 0.6 * overhang / max(peak, forces.beams.strong.sigma_c)
    for side, beam in (1, hogging), (-1, sagging):
        _beam(drawing, sheet, beam, side, end, scale)
        if isinstance(state, ElasticState) and c > 0:
            # A column that is compressed throughout has a trapezium of stress.
            far = peak * (1 - c / state.c)
            block = [(x, y), (x, y + scale * peak), (x - c, y + scale * far), (x - c, y)]
            drawing.polygon(_STRESS, *((side * a, -side * b) for a, b in block))
    _column_forces(drawing, sheet, top)
    _notes(drawing, sheet, end, top)
    return drawing.figure(450, left=44, right=44)


def _bars(drawing: Drawing, sheet: ElasticSheet, end: float, top: float) -> None:
    joint = sheet.inputs
    x, y = joint.h_c / 2, joint.h_b / 2
    for depth in sheet.detail.column.depths:
        drawing.bar(OTHER_BAR, joint.d_b, (depth - x, -top), (depth - x, top))
    for up, bars in (1, joint.top_bars), (-1, joint.bottom_bars):
        for offset in {joint.layer_offset, -joint.layer_offset}:
            level = up * (y - joint.beam_bar_inset + offset)
            drawing.bar(BAR, read_bars(bars).largest, (-end, level), (end, level))
    d_hoop = read_bars(joint.hoop_legs).largest
    reach = min(x - joint.bar_inset + joint.d_b / 2 + d_hoop, x)
    for index in range(joint.hoop_sets):
        level = (index + 0.5) * sheet["s_h"] - joint.clear_depth / 2
        drawing.bar(HOOP, d_hoop, (-reach, level), (reach, level))


def _beam(
    drawing: Drawing, sheet: ElasticSheet, beam: Bending, side: int, end: float, scale: float
) -> None:
    """Laid out for the right beam, and turned through 180° for the left."""
    joint, tick = sheet.inputs, drawing.tick
    x, y, kd = joint.h_c / 2, joint.h_b / 2, beam.k * sheet.detail.forces.beams.d

    def at(a: float, b: float) -> tuple[float, float]:
        return side * a, side * b

    drawing.polygon(_STRESS, at(x, -y), at(x + scale * beam.sigma_c, -y), at(x, kd - y))
    level, near, far = y - joint.beam_bar_inset, end + tick, end + 8 * tick
    drawing.arrow(at(near, level), at(far, level))
    drawing.arrow(at(far, -level), at(near, -level))
    above, below = ("top", "bottom")[::side]
    drawing.label(at(near, y), f"T {beam.T / 1e3:.0f}", f"{above} center", RED)
    compression = f"C_c {beam.C_c / 1e3:.0f}\nC_s {beam.C_s / 1e3:.0f}"
    drawing.label(at(near, -y - tick), compression, f"{below} center", RED)


def _column_forces(drawing: Drawing, sheet: ElasticSheet, top: float) -> None:
    tick, P_e = drawing.tick, sheet.inputs.P_e
    for up in 1, -1:
        far, near = (0, up * (top + 11 * tick)), (0, up * (top + 4 * tick))
        if P_e:
            drawing.arrow(*((far, near) if P_e > 0 else (near, far)))
        drawing.arrow(
            (up * 7 * tick, up * (top + 2 * tick)), (-up * 7 * tick, up * (top + 2 * tick))
        )
    drawing.label((2 * tick, top + 8 * tick), f"P_e {P_e:.0f}", "middle right", RED)
    drawing.label((-8 * tick, top + 3.5 * tick), f"V_col {sheet['V_col']:.0f}", "middle left", RED)


def _notes(drawing: Drawing, sheet: ElasticSheet, end: float, top: float) -> None:
    joint, tick = sheet.inputs, drawing.tick
    x, y = joint.h_c / 2, joint.h_b / 2
    right, left = x + 2 * tick, -x - 2 * tick
    drawing.label((right, y + tick), joint.top_bars, "top right")
    drawing.label((left, -y - tick), joint.bottom_bars, "bottom left")
    count = 2 * (joint.bars_b + joint.bars_h - 2)
    drawing.label((right, top - 3 * tick), f"{count} bars of {joint.d_b:g}", "middle right", BLUE)
    hoops = f"{joint.hoop_sets} sets of {joint.hoop_legs}"
    drawing.label((left, top - 3 * tick), hoops, "middle left", ORANGE)
    slope = f" at {sheet['beta']:.0f}°" if "beta" in sheet.results else ""
    shares = f"strut {sheet['V_ch']:.0f}{slope}\ntruss {sheet['V_sh']:.0f}"
    drawing.label((left, 3 * tick - top), shares, "middle left", GREEN)
    under, beside = -top - 13 * tick, end + 11 * tick
    drawing.dimension((-x, under), (x, under), f"h_c {joint.h_c:g}", "bottom center")
    drawing.dimension((beside, -y), (beside, y), f"h_b\n {joint.h_b:g}", "middle right")
