"""The figures and tables of Corley and Hanson's joint."""

import numpy as np

from rcbook.core.entries import Table
from rcbook.core.units import KN
from rcbook.design.joints.corley_hanson import TOPIC
from rcbook.design.joints.corley_hanson import equations as eq
from rcbook.design.joints.corley_hanson.calculation import CorleyHansonSheet
from rcbook.design.joints.corley_hanson.equations import INCH, POUND
from rcbook.figures.drawing import spread
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit, has, same_for_every_sheet
from rcbook.figures.style import RED, axis, chart, curve, this_design
from rcbook.members.joint import mechanisms
from rcbook.members.joint.drawing import Elevation, plan

_PRINTED = (
    ("Joint shear, kip", "V", 204),
    ("Shear on the concrete, kip", "V_con", 104),
    ("Spacing for shear, in", "s_4", 3.47),
    ("Spacing for confinement, in", "s_6", 3.27),
    ("Layers for shear", "n_shear", 5),
    ("Layers in all", "n_joint", 7),
    ("Anchorage of top bars, in", "L_t", 31.3),
    ("Anchorage of bottom bars, in", "L_b", 24),
)


@exhibit()
@same_for_every_sheet
def example() -> Table:
    sheet = TOPIC.run(TOPIC.presets[0].values)
    return Table(
        "The paper’s edge joint beside this calculation",
        ["", "Paper", "Here"],
        [[label, printed, sheet[name]] for label, name, printed in _PRINTED],
        "The paper’s 3.27 in does not quite follow from its own numbers.",
    )


_KN = POUND / KN


@exhibit("concrete")
def concrete_share(sheet: CorleyHansonSheet) -> Figure:
    """This joint under other axial loads. The concrete carries the lesser curve, and the hoops the
    rest of the joint shear."""
    column, V = sheet.detail.column, sheet["V_j"] / _KN
    b, t, d, f_c, N, M, A_s = column
    most = max(0.7 * f_c * column.A_g, 1.05 * N)
    loads = np.linspace(0, most, 40)
    limit = np.asarray(eq.concrete_limit(b, d, eq.PHI, f_c, loads, column.A_g))
    # Eq. 3 rises without bound as the axial load closes the crack and M′ falls to zero.
    closing = M / -eq.net_moment(0, 1, t, d)
    low_loads = np.linspace(0, min(0.995 * closing, most), 60)
    p = eq.tension_steel_ratio(A_s, b, d)
    M_prime = eq.net_moment(M, low_loads, t, d)
    cracked = np.asarray(eq.concrete_at_low_load(b, d, eq.PHI, f_c, p, V, M_prime))
    ends = np.array([min(1.05 * N, 0), most]) * _KN
    return chart(
        [
            curve("Concrete, at most (Eq. 2)", loads * _KN, limit * _KN),
            curve("Concrete, cracked by bending (Eq. 3)", low_loads * _KN, cracked * _KN, 1),
            curve("Joint shear V_j", ends, [V * _KN] * 2, 2),
            this_design("This joint", sheet.inputs.P_e, sheet["V_c"]),
        ],
        axis("Axial compression P_e, kN", range=ends.tolist(), hoverformat=".0f"),
        axis("Shear, kN", range=[0, 1.12 * _KN * max(V, float(limit[-1]))], hoverformat=".0f"),
        height=330,
    )


@exhibit(OVERVIEW)
def elevation(sheet: CorleyHansonSheet) -> Figure:
    """Elevation to scale, in mm, with the forces on the joint. Ties outside it are not drawn."""
    joint, cage = sheet.inputs, sheet.detail.cage
    tail = 0 if cage.interior else joint.tail_length
    view = Elevation(cage, 0.7 * joint.h_b, max(0.55 * joint.h_b, tail - 0.5 * joint.h_b))
    view.column_bars()
    view.beam_bars(tail)
    count = int(sheet["n_joint"])
    middle = (cage.bottom_stack.centroid - cage.top_stack.centroid) / 2
    half = (count - 1) * sheet["s_h"] / 2
    view.hoops([y for y in spread(middle - half, middle + half, count) if abs(y) < view.top])
    top, bottom = (f"T {bars.area * joint.f_y / KN:.0f} kN" for bars in (cage.top, cage.bottom))
    view.beam_forces(top, bottom)
    view.column_forces(joint.P_e, joint.V_col)
    layers = f"{joint.hoop_sets} + {count - joint.hoop_sets} layers of"
    return view.figure(
        f"V_j {sheet['V_j']:.0f} kN\nV_c {sheet['V_c']:.0f} kN",
        f"{layers}\n{cage.hoop_legs} at {sheet['s_h']:.0f}",
    )


@exhibit()
def forces(sheet: CorleyHansonSheet) -> Figure:
    """The joint cut free of its frame. The beams' forces add up across the middle of the core."""
    joint, cage = sheet.inputs, sheet.detail.cage
    top, bottom = (bars.area * joint.f_y / KN for bars in (cage.top, cage.bottom))
    return mechanisms.core_forces(cage, sheet["V_j"], joint.V_col, top, bottom, "V_j")


@exhibit(when=has("s_4"))
def hoops_at_crack(sheet: CorleyHansonSheet) -> Figure:
    """The core parted along its diagonal crack. The hoops hold the halves together. Their force is
    by Eq. 4."""
    V_s = sheet["V_j"] - sheet["V_c"]
    return mechanisms.hoops_at_crack(sheet.detail.cage, V_s, V_s * sheet["s_4"] / sheet["s"], "V_s")


@exhibit()
def anchored_length(sheet: CorleyHansonSheet) -> Figure:
    """Where the anchorage of the top bars is measured, in mm."""
    joint, cage, L = sheet.inputs, sheet.detail.cage, sheet["L_top"]
    beam = 1.1 * L if cage.interior else 0.6 * joint.h_b
    view = Elevation(cage, beam, max(0.3 * joint.h_b, joint.tail_length - 0.8 * joint.h_b))
    view.beam_bars(joint.tail_length)
    drawing, tick, level = view.drawing, view.tick, view.y - cage.top_stack.centroid
    drawing.arrow((view.right + tick, level), (view.right + 10 * tick, level))
    drawing.label((view.right + 11 * tick, level), "pull", "middle right", RED)
    if cage.interior:
        at, text = view.y + 3 * tick, f"{L:.0f} from the far face"
        drawing.dimension((-view.x - L, at), (-view.x, at), text, "top center")
    else:
        text = f"  {L:.0f} needed round the bend,\n  {sheet['L_t_prov'] * INCH:.0f} provided"
        drawing.label((view.x, view.y + 2 * tick), text, "top right")
    return drawing.figure(280, left=30, right=60)


@exhibit("confinement")
def core(sheet: CorleyHansonSheet) -> Figure:
    """Section through the joint, to scale, in mm. The shaded cover may spall. Only the legs that
    count are drawn."""
    cage = sheet.detail.cage
    return plan(cage, cage.b_c - 2 * cage.cover, "core", spalling=True)


EXHIBITS = (mechanisms.room,)
