"""The walls' moments after redistribution, their strength, and the mechanism at overstrength."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982.walls import coupled
from rcbook.codes.nzs3101_1982.walls.coupled import REDISTRIBUTION
from rcbook.codes.nzs3101_1982.walls.flexure import PHI_FLEXURE
from rcbook.codes.recording import record_strength
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.walls.coupled.beams import Beams
from rcbook.design.walls.coupled.elastic import Elastic, Sway
from rcbook.design.walls.coupled.inputs import CoupledWalls, Pier
from rcbook.mechanics import NotFound, Strength
from rcbook.references import PAULAY_1986

FLEXURE = PAULAY_1986("§5.2.2")


@dataclass(frozen=True, eq=False)
class Role:
    """One wall in one sense of sway, with its design moment."""

    sway: Sway
    lifted: bool
    M: float

    @property
    def pier(self) -> Pier:
        return self.sway.piers[not self.lifted]

    @property
    def name(self) -> str:
        return f"Wall {self.pier.number} in {'tension' if self.lifted else 'compression'}"

    @property
    def tag(self) -> str:
        return f"{self.pier.number}{self.sway.tag}"

    def axial(self, gravity: float, from_beams: float) -> float:
        return gravity - from_beams if self.lifted else gravity + from_beams

    def storey_loads(self, *from_beams: NDArray[np.float64]) -> NDArray[np.float64]:
        """The least and the greatest axial load in each storey, with any of the beams' forces."""
        n, added = len(from_beams[0]), np.array(from_beams) * (-1 if self.lifted else 1)
        gravity = np.outer(self.pier.gravity, np.arange(n, 0, -1) / n)
        return np.asarray(gravity + np.sort(added, axis=0))

    def strength(self, P: float, overstrength: float = 1.0) -> Strength | NotFound:
        """The tension wall bears on its inner end, and the compression wall on its outer end."""
        return self.pier.wall.strength(self.lifted, P, overstrength)


def redistribute(work: Working[CoupledWalls], elastic: Elastic, beams: Beams) -> list[Role]:
    """For each sense in turn, the tension wall and then the compression wall."""
    work.part("redistribution", "Redistribution")
    Q_E, Q_dep = elastic.beam_shears, beams.by_floor("Q_dep")

    def check(name: str, label: str, told: str, demand: float, most: float, unit: str) -> None:
        work.check(name, told, demand, most, unit, REDISTRIBUTION, label=label)

    floor, kept = int((Q_E / Q_dep).argmax()), 1 - coupled.MOST_BEAM_CUT
    meaning = f"Elastic shear of the beam that is cut most, at floor {floor + 1}"
    least = kept * work.value("Q_E", meaning, Q_E[floor], "kN", STATICS)
    condition = f"{kept:g} Q_E ≤ Q_dep, at every floor"
    check("Beam strength", "Strength of each coupling beam", condition, least, Q_dep[floor], "kN")
    meaning = "Sum of the elastic beam shears, in the worse sense"
    T = work.value("T", meaning, max(sway.T for sway in elastic.sways), "kN", STATICS)
    meaning = "Sum of the beams' dependable strengths"
    total = work.value("Sigma_Q_dep", meaning, Q_dep.sum(), "kN", STATICS)
    check("No beam shear lost", "Total strength of the beams", "T ≤ Sigma_Q_dep", T, total, "kN")

    cut, most = work.inputs.redistribution / 100, coupled.MOST_WALL_CUT
    condition = f"Cut in the tension wall's moment ≤ {most:.0%}"
    check("Wall redistribution", "Moment passed from wall to wall", condition, cut, most, "%")
    roles = []
    for sway in elastic.sways:
        (t, c), (M_t, M_c) = (pier.number for pier in sway.piers), sway.moments[:, 0].tolist()
        less = coupled.relieved_moment.named(
            f"M_{t}{sway.tag}", f"Sway {sway.name}: wall {t}, in tension", M_t=f"M_{t}"
        )
        more = coupled.burdened_moment.named(
            f"M_{c}{sway.tag}", f"Wall {c} takes up all that is shed", M_t=f"M_{t}", M_c=f"M_{c}"
        )
        roles.append(Role(sway, True, work.step(less, cut, M_t)))
        roles.append(Role(sway, False, work.step(more, M_c, cut, M_t)))
    return roles


def flexure(work: Working[CoupledWalls], roles: list[Role]) -> None:
    work.part("flexure", "Flexure of the walls")
    work.note(
        "Each wall is tried with 0.9 D and with D + 1.3 L, and the weaker counts. Its ideal "
        f"strength is found at the axial load divided by {PHI_FLEXURE:g}."
    )
    rows: list[list[Cell]] = []
    tried_loads = []
    for role in roles:
        loads = [role.axial(gravity, role.sway.T) for gravity in role.pier.gravity]
        tried = [(P, role.strength(P / PHI_FLEXURE)) for P in loads]
        P, found = min(tried, key=lambda pair: pair[1].M if pair[1] else -1.0)
        title = f"Flexure, {role.name.lower()}"
        row: list[Cell] = [role.name, P / KN, role.M / KNM]
        if isinstance(found, NotFound):
            work.rule(title, found.message, False, FLEXURE)
            rows.append([*row, None, None])
            continue
        name = f"M_i_{role.tag}"
        M_i = record_strength(work, name, f"{role.name}: ideal strength", found, P / PHI_FLEXURE)
        condition = f"M_{role.tag} ≤ {PHI_FLEXURE:g} {name}"
        work.check(title, condition, abs(role.M), PHI_FLEXURE * M_i, "kN·m", FLEXURE)
        tried_loads.append((abs(role.M) / M_i, role, P / PHI_FLEXURE))
        rows.append([*row, PHI_FLEXURE * M_i / KNM, round(found.c)])
    columns = ["", "P, kN", "M, kN·m", "Dependable, kN·m", "c, mm"]
    work.table(Table("At the base, under the code load", columns, rows, "Tension is negative."))
    if tried_loads:
        _, role, P = max(tried_loads, key=lambda each: each[0])
        title = f"The forces in M_i_{role.tag}, the strength that is most used"
        work.table(role.pier.wall.bar_forces(role.lifted, P, title))
    if work.inputs.storeys > 1:
        _upper_flexure(work, roles)


def _upper_flexure(work: Working[CoupledWalls], roles: list[Role]) -> None:
    """The beams' pull outgrows gravity in some storeys, and the moment reverses near the top."""
    n, cut, places = work.inputs.storeys, work.inputs.redistribution / 100, []
    for role in roles:
        M_t, M_c = role.sway.moments
        moments = (1 - cut) * M_t if role.lifted else M_c + cut * M_t
        loads = role.storey_loads(_above(role.sway.beam_shears))
        wall, P = role.pier.wall, np.repeat(loads, 2, axis=1) / PHI_FLEXURE
        forward, back = (
            np.interp(P, *wall.interaction(sense, points=120), left=0, right=0).min(axis=0)
            for sense in (role.lifted, not role.lifted)
        )
        strengths = PHI_FLEXURE * np.where(moments >= 0, forward, back).clip(min=0)
        places += [(abs(moments[at]), strengths[at], role, at // 2 + 1) for at in range(2, 2 * n)]
    M, M_dep, role, storey = max(places, key=lambda place: math.atan2(*place[:2]))
    condition = f"M ≤ {PHI_FLEXURE:g} M_i, for {role.name.lower()} in storey {storey}"
    work.check("Flexure above the lowest storey", condition, M, M_dep, "kN·m", FLEXURE)


OVERSTRENGTH = PAULAY_1986("§5.2.3(c)")


@dataclass(frozen=True, eq=False)
class Hinge:
    """The base of one wall in one sense of sway, with the whole mechanism at overstrength."""

    role: Role
    phi_ow: float
    P_o: float
    M_o: float
    c: float
    """At the ideal strength, under the greatest compression."""
    P_least: NDArray[np.float64]
    """The compression that can be relied on in each storey."""
    P_greatest: NDArray[np.float64]


def _above(shears: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.cumsum(shears[::-1])[::-1]


def mechanism(work: Working[CoupledWalls], beams: Beams, roles: list[Role]) -> list[Hinge]:
    """One hinge for each role, or none if a wall cannot carry its axial load."""
    work.part("overstrength", "Overstrength")
    meaning = "Sum of the beams' shears at overstrength"
    n, totals = work.inputs.storeys, _above(beams.by_floor("Q_o"))
    total = work.value("Sigma_Q_o", meaning, totals[0], "kN", STATICS)
    P_eq_o = work.step(coupled.overstrength_axial, n, total)
    by_storey = np.asarray(coupled.overstrength_axial(np.arange(n, 0.0, -1), totals))
    states, beyond = {}, []
    for role in roles:
        P_o = role.axial(role.pier.P_D, P_eq_o)
        over = role.strength(P_o, work["lambda_o"])
        # The beams may give anything from the code's axial force to that at overstrength.
        least, greatest = role.storey_loads(_above(role.sway.beam_shears), by_storey)
        ideal = role.strength(greatest[0])
        if isinstance(over, NotFound) or isinstance(ideal, NotFound):
            beyond.append(role.name.lower())
            continue
        M_o = record_strength(work, f"M_o_{role.tag}", f"{role.name}: overstrength", over, P_o)
        states[role] = P_o, M_o, ideal.c, least, greatest
    condition = "Each wall can still bend under the axial load from the beams"
    if beyond:
        condition += f", but not {' or '.join(beyond)}"
    if not work.rule("Axial load at overstrength", condition, not beyond, OVERSTRENGTH):
        return []

    for lifted, pressed in roles[:2], roles[2:]:
        factor = coupled.system_overstrength.named(
            f"phi_ow_{lifted.sway.tag}",
            f"Overstrength factor of the system, swaying {lifted.sway.name}",
            M_o1=f"M_o_{lifted.tag}",
            M_o2=f"M_o_{pressed.tag}",
        )
        work.steps(factor)
    return [Hinge(role, work[f"phi_ow_{role.sway.tag}"], *states[role]) for role in roles]


def foundation(work: Working[CoupledWalls], hinges: list[Hinge], shears: list[float]) -> None:
    work.part("foundation", "Demand on the foundation")
    phi_ow = max(hinge.phi_ow for hinge in hinges)
    work.value("phi_ow", "Overstrength factor, in the stronger sense", phi_ow, "", OVERSTRENGTH)
    work.steps(coupled.foundation_moment)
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
