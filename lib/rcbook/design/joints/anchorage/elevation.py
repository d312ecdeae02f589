"""The joint with its two bar groups, the forces on one bar, and the depths asked for it."""

from rcbook.codes.bar_bond import CRITERIA
from rcbook.design.joints.anchorage.calculation import AnchorageSheet
from rcbook.figures.drawing import BAR, BEYOND, OTHER_BAR, Drawing, Pen, spread
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import BLUE, GREEN, INK, RED, SOFT
from rcbook.members.joint.drawing import Outline
from rcbook.members.joint.mechanisms import BOND

_FITS = Pen(GREEN, 0.6, "#b9d8c4")
_TOO_LONG = Pen(RED, 0.6, "#efc0bd")


@exhibit(OVERVIEW, gives_answers=True)
def elevation(sheet: AnchorageSheet) -> Figure:
    """Elevation to scale, in mm, with the forces on one bar by Brooke and Ingham. Below it, to the
    same scale, is the column depth that each criterion asks for that bar."""
    joint, other_d_b = sheet.inputs, sheet.detail.other_d_b
    size = max(joint.h_b, joint.h_c)
    outline = Outline.of(joint.h_c, joint.h_b, True, 0.45 * size, 0.22 * size)
    drawing = outline.draw()
    x, y, left, right, top = outline
    tick = drawing.tick
    up = -1 if joint.other_top_cast and not joint.top_cast else 1
    cover = min(40, joint.h_b / 8)
    level, opposite = up * (y - cover - joint.d_b / 2), -up * (y - cover - other_d_b / 2)
    drawing.bar(BAR, joint.d_b, (left, level), (right, level))
    drawing.bar(OTHER_BAR, other_d_b, (left, opposite), (right, opposite))

    drawing.arrow((right + tick, level), (right + 10 * tick, level))
    drawing.arrow((left - 10 * tick, level), (left - tick, level))
    for at, name in (right + 4 * tick, "T_bar"), (left - 4 * tick, "C_bar"):
        side = "top center" if up > 0 else "bottom center"
        drawing.label((at, up * (y + tick)), f"{name} {sheet[name]:.0f} kN", side, RED)
    inside, inward = level - up * (joint.d_b / 2 + 2 * tick), "bottom" if up > 0 else "top"
    for at in spread(-0.72 * x, 0.72 * x, 4):
        drawing.arrow((at + 0.17 * x, inside), (at - 0.17 * x, inside), BOND)
    bond = f"bond {sheet['u_b_req']:.1f} MPa"
    drawing.label((0, inside - up * 1.5 * tick), bond, f"{inward} center", GREEN)
    middle = (x + right) / 2
    drawing.label((middle, inside), f"d_b {joint.d_b:g}", f"{inward} center")
    outward = "top center" if up > 0 else "bottom center"
    drawing.label((middle, opposite + up * 2 * tick), f"d_b {other_d_b:g}", outward, BLUE)
    drawing.dimension((-x, top + 3 * tick), (x, top + 3 * tick), f"h_c {joint.h_c:g}", "top center")
    beside = right + 12 * tick
    drawing.dimension((beside, -y), (beside, y), f"h_b\n {joint.h_b:g}", "middle right")
    _depths(drawing, sheet, outline)
    return drawing.figure(450, left=60, right=44)


def _depths(drawing: Drawing, sheet: AnchorageSheet, outline: Outline) -> None:
    joint, x = sheet.inputs, outline.x
    depths = {key: share * joint.h_c for key, share in sheet.detail.utilisations.items()}
    # A long bar shrinks the drawing, and the rows must stay a line of text apart.
    pitch = max(6.2 * drawing.tick, (max(depths.values()) - x - outline.left) / 17)
    level = -outline.top
    for key, depth in depths.items():
        level -= pitch
        pen = _FITS if depth <= joint.h_c else _TOO_LONG
        drawing.rectangle(pen, -x, level - 0.3 * pitch, depth - x, level + 0.3 * pitch)
        colour = INK if key == joint.criterion else SOFT
        drawing.label((-x, level), f"{CRITERIA[key].name}  ", "middle left", colour)
        drawing.label((max(depth - x, x), level), f"  {depth:.0f}", "middle right", colour)
    drawing.line(BEYOND._replace(colour=INK), (x, -outline.top), (x, level - pitch / 2))
