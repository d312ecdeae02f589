"""The figures and tables of the circular tank."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from rcbook.codes.dz3106_1984.combinations import COMBINATIONS, GROUPS, Array
from rcbook.core.entries import Cell, Table
from rcbook.core.notation import figure
from rcbook.design.tanks.circular import TOPIC
from rcbook.design.tanks.circular.calculation import TankSheet
from rcbook.design.tanks.circular.loads import (
    DIRECTIONS,
    HOOP,
    INSIDE,
    SURFACES,
    VERTICAL,
)
from rcbook.figures.drawing import BEYOND, CONCRETE, Drawing, Pen
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit, same_for_every_sheet
from rcbook.figures.profiles import Panel
from rcbook.figures.style import INK, RED, curve
from rcbook.mechanics.shells import Cylinder, FrameAnalogy, WallForces, under_liquid
from rcbook.members.tank.drawing import (
    LIQUID,
    OF_ANY_TANK,
    section,
    up_the_wall,
)

_PCA = (0.362, -0.0333, 0.262)
_PRINTED = {
    "W_s": "4.22", "T_C": "6.94", "V_I": "19.0", "h_I": "3.84", "V_C": "6.3", "V_H": "25.3",
    "h_e": "3.99", "p_t": "48.8", "p_b": "66.0", "a_v": "0.43", "beta_i": "0.40",
    "theta_sh": "-4.7", "theta_sw": "16.6",
}  # fmt: skip


@exhibit()
@same_for_every_sheet
def shell_theory() -> Table:
    a, H = 15_000, 6000
    wall = Cylinder(a, H, 400, 400, 30_000, 0.2)

    def row(name: str, forces: WallForces) -> list[Cell]:
        ring = forces.N_hoop[len(forces.N_hoop) // 2] / (H * a)
        values = ring, forces.M_vertical[0] / H**3, forces.base_shear / H**2
        return [name, *(round(float(value), 4) for value in values)]

    frames = [FrameAnalogy(wall, "fixed", members) for members in (10, None)]
    return Table(
        "A full tank with a fixed base, H²/Dt = 3 and ν = 0.2",
        ["Method", "Ring tension at mid-height, wHa", "Base moment, wH³", "Base shear, wH²"],
        [
            *(row(f"{len(f.x) - 1} members", f.respond(f.linear(H, 0, H))) for f in frames),
            row("Closed form", under_liquid(wall, "fixed", 1, H, np.linspace(0, H, 3))),
            ["Portland Cement Association’s tables, second-hand", *_PCA],
        ],
    )


@exhibit()
@same_for_every_sheet
def printed() -> Table:
    read, computed = TOPIC.run(TOPIC.presets[0].values), TOPIC.run({"C_I": 0.4})
    return Table(
        "The 7500 m³ tank beside the paper",
        ["Result", "Unit", "Printed", "With its chart readings", "By formula"],
        [
            [name, read.units[name], value, figure(read[name], 3), figure(computed[name], 3)]
            for name, value in _PRINTED.items()
        ],
    )


def _curves(sheet: TankSheet, names: Iterable[str], rows: Iterable[Array]) -> list[dict[str, Any]]:
    heights = sheet.detail.x / 1e3
    return [
        curve(name, row.round(3).tolist(), heights.tolist(), series)
        for series, (name, row) in enumerate(zip(names, rows, strict=True))
    ]


@exhibit(OVERVIEW, key="section")
def drawing(sheet: TankSheet) -> Figure:
    """Section to scale, in mm, with the wave dashed. Below: the wall and its pressures, in kPa."""
    tank = sheet.inputs
    about = f"{tank.wall}\n{tank.base} base"
    if tank.backfill_height:
        about += f"\nbackfill {tank.backfill_height:g} high"
    return section(sheet, "diameter", sheet["p_b"], sheet["p_t"], about)


@exhibit("liquid")
def rings_and_beam(sheet: TankSheet) -> Figure:
    """The liquid stretches the rings, much magnified. A base that holds the wall makes it bend."""
    tank, x = sheet.inputs, sheet.detail.x
    drawing, t = Drawing(2 * tank.h_w), tank.h_w / 25
    free = np.maximum(1 - x / tank.H, 0) * sheet["p_F"] / 1e3 * tank.radius
    free /= np.interp(x, [0, tank.h_w], tank.thicknesses)
    held, scale = sheet.detail.loads["Liquid"][HOOP].mean(axis=0), 0.3 * tank.h_w / free.max()
    for left, stress, name in (
        (0, free, "Free rings"),
        (1.2 * tank.h_w, held, f"This {tank.base} base"),
    ):
        drawing.polygon(LIQUID, (left, 0), (left - 0.3 * tank.h_w, 0), (left, tank.H))
        drawing.line(BEYOND, (left, 0), (left, tank.h_w))
        inside = list(zip(left + scale * stress, x, strict=True))
        drawing.polygon(CONCRETE, *inside, *((u + t, y) for u, y in inside[::-1]))
        drawing.line(Pen(INK, 1.6), (left - 0.35 * tank.h_w, 0), (left + 0.45 * tank.h_w, 0))
        text = f"{name}\nhoop tension up to {stress.max():.1f} MPa"
        drawing.label((left, -3 * drawing.tick), text, "bottom center")
    if tank.base != "sliding":
        drawing.arrow((left + 0.35 * tank.h_w, t), (left + 1.5 * t, t))
        text = f"{abs(sheet['V_base_fluid']):.0f} kN/m"
        drawing.label((left + 0.37 * tank.h_w, t), text, "top right", RED)
    return drawing.figure(300, left=30, right=70, bottom=46)


@exhibit("pressures")
def load_stresses(sheet: TankSheet) -> Figure:
    """Surface stresses in the uncracked wall; tension is positive. The earthquake’s stresses act in
    either sense."""
    loads = sheet.detail.loads
    shown = ["Liquid", "Hot", "Swelling", "Earthquake"]
    shown += ["Backfill"] * bool(loads["Backfill"].any())
    panels = [
        Panel(f"{name}, MPa", _curves(sheet, SURFACES, loads[name].reshape(4, -1)))
        for name in shown
    ]
    return up_the_wall(sheet.inputs.h_w, *panels)


@exhibit("prestress")
def redistribution(sheet: TankSheet) -> Figure | None:
    """What the hoop prestress does to the wall, after losses."""
    if not (prestress := sheet.detail.prestress):
        return None
    names, states = ("As stressed", "After creep"), (prestress.as_stressed, prestress.after_creep)
    ring = _curves(sheet, names, (-each[HOOP].mean(axis=0) for each in states))
    bending = _curves(sheet, names, (each[VERTICAL, INSIDE] for each in states))
    return up_the_wall(
        sheet.inputs.h_w,
        Panel("Hoop compression, MPa", ring),
        Panel("Vertical tension inside, MPa", bending),
    )


@exhibit("needed", key="prestress_needed")
def needed(sheet: TankSheet) -> Figure | None:
    """The compression that each combination needs, in MPa. The heavy line is the least that the
    prestress provides, and must lie to the right of the rest."""
    prestress, need = sheet.detail.prestress, sheet.detail.needed
    if prestress is None or need is None:
        return None
    names, given = [each.name for each in COMBINATIONS], prestress.least - prestress.vertical
    panels = []
    for index, title in enumerate(SURFACES):
        direction, face = divmod(index, 2)
        rows = [*need[:, direction, face], given[direction, face]]
        traces = _curves(sheet, [*names, "Provided"], rows)
        traces[-1]["line"] = {"color": INK, "width": 3.2}
        panels.append(Panel(title, traces))
    figure = up_the_wall(sheet.inputs.h_w, *panels)
    for name, axis in figure["layout"].items():
        if name.startswith("xaxis"):
            axis["range"] = [0, max(axis["range"][1], 1)]
    return figure


@exhibit("combinations")
def steel(sheet: TankSheet) -> Figure | None:
    """The greatest stress in the steel at a crack, and the limits."""
    if (stresses := sheet.detail.steel) is None:
        return None
    tank, ones = sheet.inputs, 0 * sheet.detail.x + 1
    names = [*(f"Group {group}" for group in GROUPS), "f_s_A", "f_s_B"]
    panels = []
    for direction, found in zip(DIRECTIONS, stresses, strict=True):
        rows = [found[members].max(axis=0) for members in GROUPS.values()]
        traces = _curves(sheet, names, [*rows, tank.f_s_A * ones, tank.f_s_B * ones])
        panels.append(Panel(f"{direction} steel, MPa", traces))
    return up_the_wall(tank.h_w, *panels)


EXHIBITS = OF_ANY_TANK
