"""The figures of walls in plan."""

import numpy as np

from rcbook.core.units import KN
from rcbook.design.walls.layout.calculation import LayoutSheet
from rcbook.design.walls.layout.plan import plan
from rcbook.design.walls.layout.sharing import worst_case
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.style import BLUE, ORANGE, axis, chart, rounded, this_design


def shares(sheet: LayoutSheet) -> Figure | None:
    detail = sheet.detail
    if not detail.cases:
        return None
    worst = [worst_case(detail.cases, wall) for wall in range(len(detail.design))]
    parts = np.array(
        [
            np.sign(case.forces[wall]) * np.array([case.translation[wall], case.torsion[wall]])
            for wall, case in enumerate(worst)
        ]
    )
    numbers = list(range(1, len(worst) + 1))
    bars = [
        {
            "type": "bar",
            "name": name,
            "x": numbers,
            "y": rounded(values / KN),
            "width": 0.5,
            "marker": {"color": colour, "pattern": {"shape": pattern}},
        }
        for name, values, colour, pattern in zip(
            ("Translation", "Torsion"), parts.T, (BLUE, ORANGE), ("", "/"), strict=True
        )
    ]
    design = {**this_design("Design shear", 0, 0), "x": numbers, "y": rounded(detail.design / KN)}
    return chart(
        [*bars, design],
        axis("Wall", tickvals=numbers, showgrid=False),
        axis("Base shear, kN", hoverformat=".0f"),
        height=320,
        barmode="relative",
    )


EXHIBITS = (
    Exhibit(
        "plan",
        plan,
        "Plan to scale, with each wall's number and its elastic shear in kN under the load that "
        "is worst for the wall shown. CM and CR are the centres of mass and rigidity. The dotted "
        "outline is the floor's movement, much enlarged.",
        after=OVERVIEW,
    ),
    Exhibit(
        "wall_shears",
        shares,
        "Each wall's base shear in its own worst case, and its design shear after redistribution.",
        after="redistribution",
    ),
)
