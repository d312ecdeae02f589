"""The figures and tables of the column interaction diagram."""

import numpy as np

from rcbook.codes.nzs3101_1982.columns import limits
from rcbook.codes.nzs3101_1982.columns.diagram import load_points, strength_chart, up_to
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure
from rcbook.codes.nzs3101_1982.columns.provisions import LEAST_STEEL
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import remembered
from rcbook.core.units import KN, KNM
from rcbook.design.columns.interaction import PRESETS, TOPIC
from rcbook.design.columns.interaction.calculation import InteractionSheet
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import BLUE, axis, chart, curve, points, rounded
from rcbook.members.column.section import ColumnSection, is_circular

_BIRSS, _SQUARE, _CIRCLE = (preset.values for preset in PRESETS[1:])
_PRINTED = (
    ("Park (1986), square", _SQUARE, 1730),
    ("Park (1986), circular", _CIRCLE, 1690),
    ("Birss (1978), Unit B1", _BIRSS, 447),
    ("Birss (1978), Unit B2", {**_BIRSS, "P": 2890}, 420),
)


@exhibit()
def published(_: object) -> Table:
    return _table()


@remembered
def _table() -> Table:
    rows: list[list[Cell]] = []
    for name, values, printed in _PRINTED:
        M_i = TOPIC.run(values)["M_i"]
        rows.append([name, float(printed), round(M_i, 0), round(M_i / printed, 2)])
    columns = ["Column", "Printed, kN·m", "M_i here, kN·m", "Here / printed"]
    return Table("Published ideal strengths", columns, rows)


@exhibit(OVERVIEW, gives_answers=True)
def diagram(sheet: InteractionSheet) -> Figure:
    """Each load must lie in the shaded region. The diagram is for bending about x: a load with M_y
    stands at the M_x that has the same utilisation."""
    flexure, phi = sheet.detail.flexure, sheet.inputs.phi
    loads = [(M / KNM, P / KN, label, passed) for M, P, label, passed in _equivalent_loads(sheet)]
    marks = points("Balanced", [sheet["M_b"]], [sheet["P_b"]], 2), load_points("Loads", loads)
    return strength_chart(flexure, sheet["P_limit"] * KN, phi, *marks)


@exhibit("steel")
def design_chart(sheet: InteractionSheet) -> Figure:
    """Design chart for this layout of bars and these materials, from the least steel allowed to the
    most. Each curve ends at its limit on compression."""
    column, most = sheet.inputs, sheet["rho_t_max"] / 100
    force = column.f_c * column.A_g
    moment = force * column.depth

    section = ColumnSection(**{name: getattr(column, name) for name in ColumnSection.fields()})
    ratios = [LEAST_STEEL, *(n / 100 for n in range(2, 6) if n / 100 < most - 0.004), most]
    curves = [_scaled(section, ratio * column.A_g) for ratio in ratios]
    family = {
        **curve("Steel ratio rho_t", [], []),
        "x": [value for x, _ in curves for value in (*x, None)],
        "y": [value for _, y in curves for value in (*y, None)],
        "line": {"color": BLUE, "width": 1.5},
    }
    labels = {
        **points("", [x[-1] for x, _ in curves], [y[-1] for _, y in curves]),
        "mode": "text",
        "text": [f" {100 * ratio:.2g}% " for ratio in ratios],
        "textposition": [
            "middle left" if 0 < most - each < 0.009 else "top right" for each in ratios
        ],
        "textfont": {"color": BLUE},
        "showlegend": False,
        "hoverinfo": "skip",
    }
    own = curve(f"This section, {sheet['rho_t']:.2f}%", *_scaled(section, column.A_st), 1)
    loads = [
        (M / column.phi / moment, P / column.phi / force, label, passed)
        for M, P, label, passed in _equivalent_loads(sheet)
    ]
    fine = {"minor": {"showgrid": True, "gridcolor": "#f1f4f6"}, "hoverformat": ".3f"}
    widest = max(*curves[-1][0], *own["x"], *(load[0] for load in loads))
    depth = "D" if is_circular(column) else "h"
    return chart(
        [family, labels, own, load_points("Loads", loads)],
        axis(f"M_x / (φ f_c A_g {depth})", range=[0, 1.05 * widest], **fine),
        axis("P / (φ f_c A_g)", **fine),
        height=520,
    )


@remembered
def _scaled(column: ColumnSection, A_st: float) -> tuple[list[float], list[float]]:
    """One curve of the design chart. No load changes it."""
    P, M = up_to(Flexure(column, A_st), limits.axial_range(column, A_st)[1])
    force = column.f_c * column.A_g
    return rounded(M / (force * column.depth)), rounded(P / force)


def _equivalent_loads(sheet: InteractionSheet) -> list[tuple[float, float, str, bool]]:
    """Each load as a moment about x that uses the same share of the strength."""
    phi, (P, M) = sheet.inputs.phi, sheet.detail.flexure.ideal
    found = []
    for trial in sheet.detail.trials:
        load, moment = trial.load, trial.load.M
        if load.M_y and trial.bending.capacity:
            moment = trial.bending.ratio * phi * float(np.interp(load.P / phi, P, M))
        found.append((moment, load.P, str(trial.number), trial.worst.passed))
    return found


EXHIBITS = (diagram,)
