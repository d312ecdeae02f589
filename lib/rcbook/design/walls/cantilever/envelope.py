"""Curtailment of a cantilever's end bars on the linear moment envelope."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982.walls.curtailment import Curtailment
from rcbook.codes.nzs3101_1982.walls.flexure import Wall, moment_envelope
from rcbook.codes.nzs3101_1982.walls.strength import Strengths
from rcbook.core.entries import Cell, Table
from rcbook.core.fields import read_rows
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.walls.cantilever.inputs import CantileverWall
from rcbook.references import PAULAY_1986

_MOST_ROWS = 15
_NEAR_ENOUGH = 0.99
"""Strengths are read off chords of the interaction diagram, and so fall a little low."""


def curtail(
    work: Working[CantileverWall],
    wall: Wall,
    cases: Sequence[Strengths],
    senses: Sequence[int],
    h_p: float,
) -> None:
    inputs, l_w, h_w = work.inputs, wall.shape.l_w, wall.h_w
    work.assume(
        "The envelope keeps the base's ideal strength over a height l_w. It then runs parallel to "
        "the line from that strength at the base to zero at the top."
    )
    top = moment_envelope.named("M_env_top", "Ideal strength needed at the top")
    work.step(top, cases[0].ideal[0].M, h_w, l_w, h_w)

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
    share = np.maximum.accumulate(np.where(z < h_p, 1, shares.max(axis=0))[::-1])[::-1]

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
            "The web bars continue to the top. Just above the base the lighter axial load can "
            "leave even all the bars short of the envelope: none may stop there, and no more are "
            "asked for. Bars run a development length beyond the height at which they are needed.",
        )
    )
    reached = np.min(
        [M_i / np.maximum(M, 1) for M_i, (_, M, _) in zip(whole, needs, strict=True)], axis=0
    )
    _warn_if_short(work, z[z >= h_p], reached[z >= h_p])
    for number, (height, percent) in enumerate(cuts, 1):
        needed = float(share[np.searchsorted(z, height)])
        condition = f"Share needed at {height / 1e3:g} m ≤ share that continues"
        work.check(
            f"Cut-off {number}", condition, needed, percent / 100, "%", PAULAY_1986("§4.2.6")
        )


def _warn_if_short(
    work: Working[CantileverWall], z: NDArray[np.float64], reached: NDArray[np.float64]
) -> None:
    """`reached` is the strength with all the bars over the envelope, above the hinge region."""
    if reached.min(initial=1) < _NEAR_ENOUGH:
        at, highest = reached.argmin(), z[reached < _NEAR_ENOUGH].max()
        work.warn(
            "short-of-envelope",
            f"At {z[at] / 1e3:g} m, above the hinge region, the lighter axial load leaves even all "
            f"the bars with {reached[at]:.0%} of the moment envelope. The wall may yield there: "
            f"add bars, or carry the hinge's details past {highest / 1e3:g} m.",
        )
