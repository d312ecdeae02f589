"""The figures of the rectangular tank."""

import numpy as np

from rcbook.codes import aci350 as sloshing
from rcbook.codes.dz3106_1984 import cracking
from rcbook.design.tanks.rectangular.calculation import BasinSheet
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.profiles import Panel
from rcbook.figures.style import axis, chart, curve, points, this_design
from rcbook.members.tank.drawing import (
    OF_ANY_TANK,
    section,
    up_the_wall,
)


@exhibit(OVERVIEW, key="section")
def drawing(sheet: BasinSheet) -> Figure:
    """Section to scale, in mm, with the wave dashed. Below: the wall and the liquid’s pressures on
    it, in kPa."""
    tank = sheet.inputs
    p_b, p_t = (sheet[f"{end}_o"] + sheet[f"{end}_c"] for end in ("p_b", "p_t"))
    about = f"rho_v {tank.rho_vertical:g} a face\nwidth {tank.width:g}"
    return section(sheet, "length", p_b, p_t, about)


@exhibit("pressures", key="wall_pressures")
def pressures(sheet: BasinSheet) -> Figure:
    """Pressures on a wall that faces the shaking."""
    H, h_w = sheet.inputs.H / 1e3, sheet.inputs.h_w / 1e3
    shapes = {
        "Liquid": (sheet["p_F"], 0, H),
        "Impulsive": (sheet["p_b_o"], sheet["p_t_o"], H),
        "Convective": (sheet["p_b_c"], sheet["p_t_c"], H),
        "Vertical shaking": (sheet["p_v"], 0, H),
        "Wall’s inertia": (sheet["p_w"], sheet["p_w"], h_w),
    }
    traces = [
        curve(name, (base, top, 0), (0, height, height), series)
        for series, (name, (base, top, height)) in enumerate(shapes.items())
    ]
    figure = up_the_wall(sheet.inputs.h_w, Panel("Pressure, kPa", traces))
    figure["layout"]["yaxis"]["range"][1] *= 1.03
    return figure


@exhibit("masses")
def shares(sheet: BasinSheet) -> Figure:
    """The impulsive and convective parts of the liquid, and their heights, by formula."""
    here, (k, c) = sheet["r"], sloshing.RECTANGLE
    r = np.geomspace(min(0.2, here), max(10, 1.1 * here), 50)
    tau = sloshing.depth_factor(k, r)
    curves = {
        "W_o/W_f": sloshing.impulsive_share(r),
        "W_c/W_f": sloshing.convective_share(c, r, tau),
        "h_o/H": sloshing.impulsive_height(r),
        "h_c/H": sloshing.convective_height(k, r),
    }
    traces = [curve(name, r, np.asarray(y), i) for i, (name, y) in enumerate(curves.items())]
    own = [sheet[name] for name in ("mu_o", "mu_c", "eta_o", "eta_c")]
    marked = points("This tank", [here] * 4, own)
    marked["marker"] = this_design("", 0, 0)["marker"]
    return chart(
        [*traces, marked],
        axis("Length over depth, r", range=[0, r[-1]]),
        axis("Share of the weight or depth", range=[0, 1.02], hoverformat=".3f"),
    )


@exhibit("cracking")
def stiffness(sheet: BasinSheet) -> Figure:
    """The stiffness left after cracking, computed for this concrete and this depth to the bars."""
    tank = sheet.inputs
    rho = np.linspace(min(0.005, tank.rho_vertical), max(0.02, tank.rho_vertical), 31)
    walls = [t for t in dict.fromkeys((tank.t, 200, 300, 800)) if t > 2 * tank.bar_inset]
    left = {t: np.asarray(cracking.stiffness_left(rho, t, tank.bar_inset, tank.E_c)) for t in walls}
    traces = [curve(f"t = {t:g} mm", rho, left[t], series) for series, t in enumerate(walls)]
    return chart(
        [*traces, this_design("This wall", tank.rho_vertical, sheet["F_T"])],
        axis("Steel in each face, over b d"),
        axis("Share of the stiffness left, F_T", range=[0, 1.05], hoverformat=".2f"),
        height=320,
    )


EXHIBITS = OF_ANY_TANK
