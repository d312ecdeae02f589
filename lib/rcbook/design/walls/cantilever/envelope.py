"""Curtailment of a cantilever's end bars on the linear moment envelope."""

import math
from collections.abc import Sequence

import numpy as np

from rcbook.codes.nzs3101_1982.walls.curtailment import (
    CURTAILMENT,
    Curtailment,
    record_yielding,
    yielding_height,
)
from rcbook.codes.nzs3101_1982.walls.flexure import Wall, moment_envelope
from rcbook.codes.nzs3101_1982.walls.strength import Strengths
from rcbook.core.entries import Cell, Table
from rcbook.core.fields import read_rows
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.walls.cantilever.inputs import CantileverWall

_MOST_ROWS = 15


def curtail(
    work: Working[CantileverWall],
    wall: Wall,
    cases: Sequence[Strengths],
    senses: Sequence[int],
    h_p: float,
) -> float:
    """Returns the height over which the wall may yield."""
    inputs, l_w, h_w = work.inputs, wall.shape.l_w, wall.h_w
    work.assume(
        "The envelope keeps the base's ideal strength over a height l_w. It then runs parallel to "
        "the line from that strength at the base to zero at the top."
    )
    top = moment_envelope.named("M_env_top", "Ideal strength needed at the top")
    work.step(top, cases[0].ideal[0].M, h_w, l_w, h_w)

    loads = [case.P * np.arange(inputs.storeys, 0, -1) / inputs.storeys for case in cases]
    found = max(yielding_height(wall, sense, loads) for sense in senses)
    steel = f"the hoops and the horizontal {inputs.shear_bars} at {inputs.s_w:g} mm"
    h_y = record_yielding(work, h_p, found, inputs.h_hinge, steel)

    cuts = read_rows(inputs.cut_offs or "")
    floors = inputs.storey_height * np.arange(inputs.storeys)
    z = np.union1d(floors, [height for height, _ in cuts]).astype(np.float64)
    # Each storey's moment is greatest at its foot, and its axial load is constant.
    left = 1 - (np.searchsorted(floors, z, side="right") - 1) / inputs.storeys
    bars = Curtailment(wall, senses)
    needs = [
        (case.P * left, np.asarray(moment_envelope(case.ideal[sense].M, z, l_w, h_w)), sense)
        for case in cases
        for sense in senses
    ]
    shares = np.array([bars.share_needed(sense, P, M) for P, M, sense in needs])
    governing = shares.argmax(axis=0)
    # Bars that a higher level needs must pass every level below it.
    share = np.maximum.accumulate(np.where(z < h_y, 1, shares.max(axis=0))[::-1])[::-1]

    rows: list[list[Cell]] = []
    shown = np.flatnonzero(np.isin(z, floors))[:: math.ceil(inputs.storeys / _MOST_ROWS)]
    whole = [bars.strengths(sense, P)[-1] for P, _, sense in needs]
    for at in shown[::-1]:
        P, M, sense = needs[governing[at]]
        M_i = whole[governing[at]][at] if at else M[at]
        numbers = round(P[at] / KN), sense + 1, round(M[at] / KNM), round(M_i / KNM)
        rows.append([float(z[at]) / 1e3, *numbers, math.ceil(100 * share[at] - 1e-9)])
    work.table(
        Table(
            "End bars that must continue",
            ["Height, m", "P, kN", "End compressed", "M_env, kN·m", "M_i, all bars", "Needed, %"],
            rows,
            "The web bars continue to the top. Below h_y the wall may yield, and no bars may stop. "
            "Bars run a development length beyond the height at which they are needed.",
        )
    )
    for number, (height, percent) in enumerate(cuts, 1):
        needed = float(share[np.searchsorted(z, height)])
        condition = f"Share needed at {height / 1e3:g} m ≤ share that continues"
        work.check(
            f"Cut-off {number}",
            condition,
            needed,
            percent / 100,
            "%",
            CURTAILMENT,
            label=f"End bars that continue past {height / 1e3:g} m",
        )
    return h_y
