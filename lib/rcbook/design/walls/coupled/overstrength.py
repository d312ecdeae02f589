"""The mechanism at overstrength, and what it asks of the foundation."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.recording import record_strength
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.walls.coupled import provisions
from rcbook.design.walls.coupled.beams import Beams
from rcbook.design.walls.coupled.elastic import Elastic
from rcbook.design.walls.coupled.inputs import CoupledWalls
from rcbook.design.walls.coupled.strength import Role
from rcbook.mechanics import NotFound
from rcbook.references import PAULAY_1986

OVERSTRENGTH = PAULAY_1986("§5.2.3(c)")


@dataclass(frozen=True, eq=False)
class Hinge:
    """The base of one wall in one sense of sway, with the whole mechanism at overstrength."""

    role: Role
    P_o: float
    M_o: float
    M_other: float
    phi_ow: float
    c: float
    """At the ideal strength, under the greatest compression."""
    P_least: NDArray[np.float64]
    """The compression that can be relied on in each storey."""


def _axial_range(role: Role, P_eq_o: NDArray[np.float64]) -> NDArray[np.float64]:
    """The least and the greatest axial load in each storey.

    The beams may give anything from the code's axial force to that at overstrength.
    """
    share = np.arange(len(P_eq_o), 0, -1) / len(P_eq_o)
    from_beams = np.array([_above(role.sway.beam_shears), P_eq_o]) * (-1 if role.lifted else 1)
    loads: NDArray[np.float64] = np.outer(role.pier.gravity, share) + np.sort(from_beams, axis=0)
    return loads


def _above(shears: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.cumsum(shears[::-1])[::-1]


def mechanism(
    work: Working[CoupledWalls], elastic: Elastic, beams: Beams, roles: list[Role]
) -> list[Hinge]:
    """One hinge for each role, or none if a wall cannot carry its axial load."""
    work.part("overstrength", "Overstrength")
    meaning = "Sum of the beams' shears at overstrength"
    n, totals = work.inputs.storeys, _above(beams.by_floor("Q_o"))
    total = work.value("Sigma_Q_o", meaning, totals[0], "kN", STATICS)
    P_eq_o = work.step(provisions.overstrength_axial, n, total)
    by_storey = np.asarray(provisions.overstrength_axial(np.arange(n, 0.0, -1), totals))
    moments, states, beyond = [], [], []
    for role in roles:
        P_o = role.axial(role.pier.P_D, P_eq_o)
        over = role.strength(P_o, beams.lambda_o)
        least, greatest = _axial_range(role, by_storey)
        ideal = role.strength(greatest[0])
        if isinstance(over, NotFound) or isinstance(ideal, NotFound):
            beyond.append(role.name.lower())
            continue
        moments.append(
            record_strength(work, f"M_o_{role.tag}", f"{role.name}: overstrength", over, P_o)
        )
        states.append((P_o, ideal.c, least))
    condition = "Each wall can still bend under the axial load from the beams"
    if beyond:
        condition += f", but not {' or '.join(beyond)}"
    if not work.rule("Axial load at overstrength", condition, not beyond, OVERSTRENGTH):
        return []

    hinges = []
    for lifted, pressed in (0, 1), (2, 3):
        sway = roles[lifted].sway
        factor = provisions.system_overstrength.named(
            f"phi_ow_{sway.tag}",
            f"Overstrength factor of the system, swaying {sway.name}",
            M_o1=f"M_o_{roles[lifted].tag}",
            M_o2=f"M_o_{roles[pressed].tag}",
        )
        phi_ow = work.step(
            factor, moments[lifted], moments[pressed], P_eq_o, elastic.arm, elastic.M_code
        )
        for own, other in (lifted, pressed), (pressed, lifted):
            P_o, c, least = states[own]
            hinges.append(Hinge(roles[own], P_o, moments[own], moments[other], phi_ow, c, least))
    return hinges


def foundation(
    work: Working[CoupledWalls], elastic: Elastic, hinges: list[Hinge], shears: list[float]
) -> None:
    work.part("foundation", "Demand on the foundation")
    phi_ow = max(hinge.phi_ow for hinge in hinges)
    work.value("phi_ow", "The greater of the two senses", phi_ow, "", OVERSTRENGTH)
    work.step(provisions.foundation_moment, phi_ow, elastic.M_code)
    V_f = max(sum(shears[:2]), sum(shears[2:]))
    work.value("V_f", "Shear from both walls together", V_f, "kN", STATICS)
    uplift = max(0, *(-hinge.P_o for hinge in hinges))
    work.value("P_uplift", "Greatest net tension under a wall", uplift, "kN", OVERSTRENGTH)
    rows: list[list[Cell]] = [
        [f"{h.role.sway.name.capitalize()}", h.role.name, h.P_o / KN, h.M_o / KNM, V / KN]
        for h, V in zip(hinges, shears, strict=True)
    ]
    columns = ["Sway", "", "P_o, kN", "M_o, kN·m", "V_wall, kN"]
    note = "With the dead load alone. Tension is negative."
    work.table(Table("What each wall delivers at overstrength", columns, rows, note))
