"""The code load on a cantilever wall, and the shear that its overstrength lets in."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rcbook.codes.lateral_load import LateralLoad, base_moment
from rcbook.codes.nzs3101_1982.walls import flexure, shear
from rcbook.codes.nzs3101_1982.walls.shear import Storey
from rcbook.codes.recording import warn_of_given
from rcbook.core.equation import equation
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


@dataclass(frozen=True)
class Demand:
    V_E: float
    M_E: float
    pattern: LateralLoad
    """Floor forces that sum to 1."""


def code_load(work: Working[CantileverWall]) -> Demand:
    wall, n = work.inputs, work.inputs.storeys
    h_w = work.value("h_w", "Height of the wall", wall.h_w, "m", GEOMETRY)
    Z = work.step(flexure.squatness_factor, h_w, wall.l_w)
    V_E = work.step(factored_shear, Z, wall.V_code * KN)
    pattern = LateralLoad.share(1, np.ones(n), wall.storey_height * np.arange(1, n + 1))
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
    return Demand(V_E, work.step(base_moment, V_E, h_e), pattern)


def design_shears(
    work: Working[CantileverWall], demand: Demand, factors: Sequence[Sequence[float]]
) -> list[tuple[float, float]]:
    """The shears to try, each with its overstrength factor. `factors` are those of each sense."""
    wall, V_E = work.inputs, demand.V_E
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


def storey_loads(wall: CantileverWall, demand: Demand, V_wall: float) -> list[Storey]:
    n = wall.storeys
    return [
        Storey(index + 1, V_wall * float(share), wall.P_e * KN * (n - index) / n)
        for index, share in enumerate(demand.pattern.shears)
    ]
