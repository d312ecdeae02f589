"""What a cantilever wall must carry: the code load, its moment envelope and its design shear."""

import math
from collections.abc import Sequence

import numpy as np

from rcbook.codes.lateral_load import LateralLoad, base_moment
from rcbook.codes.nzs3101_1982.walls import flexure, shear
from rcbook.codes.nzs3101_1982.walls.curtailment import (
    CURTAILMENT,
    record_yielding,
    shares_needed,
    storey_strengths,
    yielding_height,
)
from rcbook.codes.nzs3101_1982.walls.flexure import Wall, moment_envelope
from rcbook.codes.nzs3101_1982.walls.shear import Storey
from rcbook.codes.nzs3101_1982.walls.strength import Strengths
from rcbook.codes.recording import warn_of_given
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import equation
from rcbook.core.fields import read_rows
from rcbook.core.maths import Real
from rcbook.core.sources import GEOMETRY, GIVEN
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.walls.cantilever.inputs import CantileverWall
from rcbook.references import NZS_1170_5, PAULAY_1986


@equation("V_E", "kN", PAULAY_1986("§2.3.1"))
def factored_shear(Z: Real, V_code: Real) -> Real:
    """Base shear for design."""
    return Z * V_code


def code_load(work: Working[CantileverWall]) -> LateralLoad:
    """Records V_E and M_E, and gives floor forces that sum to 1."""
    wall, n = work.inputs, work.inputs.storeys
    h_w = work.value("h_w", "Height of the wall", wall.h_w, "m", GEOMETRY)
    Z = work.step(flexure.squatness_factor, h_w, wall.l_w)
    V_E = work.step(factored_shear, Z, wall.V_code * KN)
    pattern = shear.unit_load(n, wall.storey_height)
    h_e = pattern.resultant_height
    if wall.M_code is None:
        meaning = "Height of the resultant, for floors of equal weight"
        work.value("h_e", meaning, h_e, "m", NZS_1170_5())
    else:
        given = wall.M_code * KNM / (wall.V_code * KN)
        work.value("h_e", "Height of the resultant, M_code/V_code", given, "m", GIVEN)
        if given > h_w * 1.001:
            work.warn(
                "resultant-above-roof",
                "`M_code` over `V_code` exceeds the wall's height. The shear is too small for "
                "this moment, unless a moment acts at the top.",
            )
        if given < 0.9 * h_e:
            effect = "The wall's flexural strength is checked against the smaller moment."
            warn_of_given(
                work, "M_code", given * wall.V_code * KN, h_e * wall.V_code * KN, "kN·m", effect
            )
        if given > h_e and n > 1:
            # A higher resultant means more shear in the upper storeys.
            moved = min((given - h_e) / (h_w - h_e), 1)
            forces = (1 - moved) * pattern.forces + moved * (pattern.levels == pattern.levels[-1])
            pattern = LateralLoad(pattern.levels, forces)
        h_e = given
    work.assume(
        "The storeys are alike. The axial load grows equally at each floor, and the storey shears "
        "follow the equivalent static load."
    )
    work.step(base_moment, V_E, h_e)
    return pattern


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
    needs = [
        (sense, case.P * left, np.asarray(moment_envelope(case.ideal[sense].M, z, l_w, h_w)))
        for case in cases
        for sense in senses
    ]
    shares = shares_needed(wall, needs)
    governing = shares.argmax(axis=0)
    # Bars that a higher level needs must pass every level below it.
    share = np.maximum.accumulate(np.where(z < h_y, 1, shares.max(axis=0))[::-1])[::-1]

    rows: list[list[Cell]] = []
    shown = np.flatnonzero(np.isin(z, floors))[:: math.ceil(inputs.storeys / _MOST_ROWS)]
    for at in shown[::-1]:
        sense, P, M = needs[governing[at]]
        M_i = storey_strengths(wall, sense, P)[at] if at else M[at]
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


def design_shears(
    work: Working[CantileverWall], factors: Sequence[Sequence[float]]
) -> list[tuple[float, float]]:
    """The shears to try, each with its overstrength factor. `factors` are those of each sense."""
    wall, V_E = work.inputs, work["V_E"]
    omega_v = work.step(shear.magnification(wall.storeys), wall.storeys)
    meaning = "Greatest overstrength factor, of both senses and axial loads"
    phi_ow = work.value("phi_ow_max", meaning, max(map(max, factors)), "", PAULAY_1986("Eq. 20"))
    R = wall.load_factor.in_form("R").value
    if wall.V_elastic is None:
        work.assume(
            "An elastic response is R times the design load, with R = 5.5/S = 4.4/K as Eq. 14 "
            "equates them."
        )
        cap = work.step(shear.elastic_shear, R, V_E)
    else:
        meaning = "Shear of an elastic response, taken as at least V_E"
        cap = work.value("V_elastic", meaning, max(wall.V_elastic * KN, V_E), "kN", GIVEN)
        own = float(shear.elastic_shear(R, V_E))
        if cap < (uncapped := min(own, omega_v * phi_ow * V_E)):
            effect = f"It lowers the design shear from {uncapped / KN:.0f} kN."
            warn_of_given(work, "V_elastic", cap, own, "kN", effect)
    work.step(shear.design_shear.named("V_wall", phi_ow="phi_ow_max"), omega_v, phi_ow, V_E, cap)
    # Within a sense, the web is worst off at the least overstrength that brings its greatest shear.
    worst = (float(np.clip(cap / (omega_v * V_E), min(each), max(each))) for each in factors)
    return [(min(omega_v * phi * V_E, cap), phi) for phi in worst]


def storey_loads(wall: CantileverWall, pattern: LateralLoad, V_wall: float) -> list[Storey]:
    n = wall.storeys
    return [
        Storey(index + 1, V_wall * float(share), wall.P_e * KN * (n - index) / n)
        for index, share in enumerate(pattern.shears)
    ]
