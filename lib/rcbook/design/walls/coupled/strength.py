"""Redistribution among the beams and between the walls, and the walls' flexural strength."""

from dataclasses import dataclass

from rcbook.codes.nzs3101_1982.walls.flexure import PHI_FLEXURE, Flexure
from rcbook.codes.recording import record_strength
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.walls.coupled import provisions
from rcbook.design.walls.coupled.beams import Beams
from rcbook.design.walls.coupled.elastic import Elastic, Sway
from rcbook.design.walls.coupled.inputs import CoupledWalls
from rcbook.design.walls.coupled.members import Pier
from rcbook.design.walls.coupled.provisions import REDISTRIBUTION
from rcbook.mechanics import NotFound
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

    def strength(self, P: float, overstrength: float = 1.0) -> Flexure | NotFound:
        """The tension wall bears on its inner end, and the compression wall on its outer end."""
        found = self.pier.wall.strengths(P, overstrength)
        return found if isinstance(found, NotFound) else found[self.lifted]


def redistribute(work: Working[CoupledWalls], elastic: Elastic, beams: Beams) -> list[Role]:
    """For each sense in turn, the tension wall and then the compression wall."""
    work.part("redistribution", "Redistribution")
    Q_E, Q_dep = elastic.beam_shears, beams.by_floor("Q_dep")
    floor, kept = int((Q_E / Q_dep).argmax()), 1 - provisions.MOST_BEAM_CUT
    meaning = f"Elastic shear of the beam that is cut most, at floor {floor + 1}"
    least = kept * work.value("Q_E", meaning, Q_E[floor], "kN", STATICS)
    condition = f"{kept:g} Q_E ≤ Q_dep, at every floor"
    work.check("Beam strength", condition, least, Q_dep[floor], "kN", REDISTRIBUTION)
    meaning = "Sum of the elastic beam shears, in the worse sense"
    T = work.value("T", meaning, max(sway.T for sway in elastic.sways), "kN", STATICS)
    total = work.value(
        "Sigma_Q_dep", "Sum of their dependable strengths", Q_dep.sum(), "kN", STATICS
    )
    work.check("No beam shear lost", "T ≤ Sigma_Q_dep", T, total, "kN", REDISTRIBUTION)

    cut, most = work.inputs.redistribution / 100, provisions.MOST_WALL_CUT
    condition = f"Cut in the tension wall's moment ≤ {most:.0%}"
    work.check("Wall redistribution", condition, cut, most, "%", REDISTRIBUTION)
    roles = []
    for sway in elastic.sways:
        (t, c), (M_t, M_c) = (pier.number for pier in sway.piers), sway.moments[:, 0].tolist()
        less = provisions.relieved_moment.named(
            f"M_{t}{sway.tag}", f"Sway {sway.name}: wall {t}, in tension", M_t=f"M_{t}"
        )
        more = provisions.burdened_moment.named(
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
        rows.append([*row, PHI_FLEXURE * M_i / KNM, round(found.c)])
    columns = ["", "P, kN", "M, kN·m", "Dependable, kN·m", "c, mm"]
    work.table(Table("At the base, under the code load", columns, rows, "Tension is negative."))
