"""The elastic analysis of the walls as a frame with rigid arms, in each sense of sway."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from numpy.typing import NDArray

from rcbook.codes import lateral_load
from rcbook.codes.lateral_load import GRAVITY, LateralLoad
from rcbook.codes.nzs3101_1982.walls import coupled
from rcbook.codes.nzs3101_1982.walls.flexure import squatness_factor
from rcbook.core.entries import Cell, Table
from rcbook.core.errors import CalculationError
from rcbook.core.sources import STATICS
from rcbook.core.units import KN, KNM, shown
from rcbook.core.working import Working
from rcbook.design.walls.coupled.inputs import CoupledWalls, Pier
from rcbook.mechanics.frames import Frame, Mechanism, Member, Support, analyse, modes
from rcbook.members.concrete import concrete_modulus
from rcbook.references import PAULAY_1986

_SHARES = coupled.TENSION_STIFFNESS, coupled.COMPRESSION_STIFFNESS
_METHOD = "Plane frame with rigid arms and rigid floors"


@dataclass(frozen=True, eq=False)
class Sway:
    """One sense of sway. Pairs and rows run from the tension wall to the compression wall."""

    tag: str
    """R to the right, which lifts wall 1, or L to the left."""
    piers: tuple[Pier, Pier]
    beam_shears: NDArray[np.float64]
    moments: NDArray[np.float64]
    """At the foot and the head of each storey in turn."""
    shears: NDArray[np.float64]
    """In each storey."""
    deflection: float
    period: float
    residual: float

    @property
    def name(self) -> str:
        return "to the right" if self.tag == "R" else "to the left"

    @property
    def T(self) -> float:
        return float(self.beam_shears.sum())

    def scaled(self, factor: float) -> Self:
        return replace(
            self,
            beam_shears=factor * self.beam_shears,
            moments=factor * self.moments,
            shears=factor * self.shears,
            deflection=factor * self.deflection,
        )


@dataclass(frozen=True, eq=False)
class Elastic:
    load: LateralLoad
    sways: tuple[Sway, ...]

    @property
    def beam_shears(self) -> NDArray[np.float64]:
        """The greater of the two senses, at each floor."""
        envelope: NDArray[np.float64] = np.abs([s.beam_shears for s in self.sways]).max(axis=0)
        return envelope


def analyse_walls(work: Working[CoupledWalls], piers: tuple[Pier, Pier]) -> Elastic:
    walls = work.inputs
    work.part("load", "Lateral load")
    load = lateral_load.equal_floors(
        work, walls.storeys, walls.storey_height, walls.floor_weight * KN, walls.C_d
    )
    _stiffness(work, piers)
    sways = _sway(work, "R", piers, load), _sway(work, "L", piers[::-1], load)

    work.part("coupling", "Degree of coupling")
    for sway in sways:
        T = work.solved(
            f"T_base_{sway.tag}",
            f"Axial force in each wall under V_base, swaying {sway.name}",
            sway.T,
            "kN",
            STATICS,
            method=_METHOD,
            residual=(sway.residual, "kN"),
        )
        degree = coupled.degree_of_coupling.named(
            f"A_{sway.tag}", T=f"T_base_{sway.tag}", M_code="M_base"
        )
        work.step(degree, T, work["l_g"], float(load.moments[0]))
    R_v = work.step(coupled.load_reduction, work["A_R"], work["A_L"])
    work.assume("The squatness factor is that of the longer wall, not of the two as one.")
    Z = work.step(squatness_factor, float(load.levels[-1]), max(walls.l_w1, walls.l_w2))
    work.steps(coupled.design_base_shear, coupled.overturning_moment)
    reduced = LateralLoad(load.levels, R_v * Z * load.forces)
    found = Elastic(reduced, tuple(sway.scaled(R_v * Z) for sway in sways))
    _record(work, found)
    return found


def _stiffness(work: Working[CoupledWalls], piers: tuple[Pier, Pier]) -> None:
    work.part("stiffness", "Cracked stiffness")
    diagonal = work.inputs.beams == "diagonal"
    inertia = coupled.diagonal_beam_inertia if diagonal else coupled.conventional_beam_inertia
    work.steps(concrete_modulus, coupled.centre_distance, inertia)
    rows: list[list[Cell]] = [
        [
            f"Wall {pier.number} in {role}",
            shown(of_I * pier.shape.second_moment(), "m⁴"),
            shown(of_A * pier.shape.area, "m²"),
        ]
        for pier in piers
        for role, (of_I, of_A) in zip(("tension", "compression"), _SHARES, strict=True)
    ]
    work.table(Table("The walls, by Eqs. 8 and 9", ["", "I_e, m⁴", "A_e, m²"], rows))
    work.assume(
        "The wall that the beams lift counts as in tension over its whole height. Each wall's "
        "shear stiffness is 0.1 E_c b_w l_w, which is what Eq. 12b implies."
    )


def _sway(
    work: Working[CoupledWalls], tag: str, piers: tuple[Pier, Pier], load: LateralLoad
) -> Sway:
    """Always with the tension wall on the left: the other sense is the mirror image."""
    walls, E_c, EI_b = work.inputs, work["E_c"], work["E_c"] * work["I_b"]
    n, l_g, members = walls.storeys, work["l_g"], []
    for side, (pier, (of_I, of_A)) in enumerate(zip(piers, _SHARES, strict=True)):
        EA, EI = E_c * pier.shape.area, E_c * pier.shape.second_moment()
        feet = range(side, 2 * n, 2)
        members += [Member(foot, foot + 2, of_A * EA, of_I * EI, 0.1 * EA) for foot in feet]
    floors = [(2 * level, 2 * level + 1) for level in range(1, n + 1)]
    halves = piers[0].shape.l_w / 2, piers[1].shape.l_w / 2
    members += [Member(*floor, E_c * walls.b_b * walls.h_b, EI_b, rigid=halves) for floor in floors]
    nodes = [(x, y) for y in (0.0, *load.levels.tolist()) for x in (0.0, l_g)]
    analysis = analyse(Frame(nodes, members, [Support(0), Support(1)], floors))
    if isinstance(analysis, Mechanism):
        raise CalculationError(analysis.message)
    response = analysis.respond(load.forces)
    forces = response.face_forces
    return Sway(
        tag,
        piers,
        -forces[2 * n :, 1],
        (forces[: 2 * n, [2, 5]] * [1, -1]).reshape(2, -1),
        forces[: 2 * n, 1].reshape(2, -1),
        float(response.floor_displacements[-1]),
        float(modes(analysis, np.full(n, walls.floor_weight * KN / GRAVITY)).periods[0]),
        response.residual,
    )


def _record(work: Working[CoupledWalls], found: Elastic) -> None:
    softer = max(found.sways, key=lambda sway: sway.deflection)
    source = PAULAY_1986("§3.1.1")
    work.value("Delta_top", "Elastic deflection of the roof", softer.deflection, "mm", source)
    work.value("T_1", "First period, with the same stiffness", softer.period, "s", source)
    rows: list[list[Cell]] = []
    for sway in found.sways:
        order = np.argsort([pier.number for pier in sway.piers])
        moments = np.array([*sway.moments[order, 0], sway.T * work["l_g"]]) / KNM
        forces = np.array([sway.T, *sway.shears[order, 0]]) / KN
        rows.append([sway.name.capitalize(), *moments.tolist(), *forces.tolist()])
    columns = ["Sway", "M_1, kN·m", "M_2, kN·m", "T l_g, kN·m", "T, kN", "V_1, kN", "V_2, kN"]
    note = "The three moments of a row add up to M_code (Eq. 3). Sway to the right lifts wall 1."
    work.table(Table("Elastic actions at the base, under V_code", columns, rows, note))
