"""The elastic response of a hybrid building: to the static load, with its twist, and by modes."""

from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from rcbook.codes import loading as codes
from rcbook.codes.asce7 import dual_system_factor
from rcbook.codes.lateral_load import GRAVITY, LateralLoad
from rcbook.codes.nzs3101_1982.hybrid.building import HybridBuilding
from rcbook.codes.nzs3101_1982.walls.flexure import cantilever_inertia
from rcbook.core.working import Working
from rcbook.mechanics._numbers import Array
from rcbook.mechanics.dynamics.spectra import combine_modes
from rcbook.mechanics.frames import Analysis, Modes, Response, modes
from rcbook.members.building.frame import Actions, Indices, Model, WallForm, frame_model
from rcbook.members.building.inputs import Building


class Shares(NamedTuple):
    """Of all the walls and all the frames: shears in each storey, and moments at its foot."""

    wall_shears: Array
    frame_shears: Array
    wall_moments: Array
    frame_moments: Array
    """The columns' own moments, and the couple of all the axial forces."""

    @classmethod
    def of(cls, model: Model, response: Response) -> Self:
        def total(by_member: Array, *groups: Indices) -> Array:
            found = np.zeros(len(model.frame.floors))
            for group in (each for kinds in groups for each in kinds):
                found[: len(group)] += by_member[group].reshape(len(group), -1).sum(axis=1)
            return found

        P, V, M = response.end_forces.T[:3]
        x = np.array([model.frame.nodes[member.start][0] for member in model.frame.members])
        walls, columns = model.walls, (model.columns, model.edge_columns)
        in_frames = total(P * x, *columns, walls) + total(M, *columns)
        return cls(total(V, walls), total(V, *columns), total(M, walls), in_frames)


@dataclass(frozen=True, eq=False)
class Plan:
    """The stiffness at the floors of all the frames and of each kind of wall, and their places.

    Places are measured from the centre of mass, which is taken at the middle of the plan.
    """

    K_frames: Array
    K_walls: list[Array]
    x_frames: Array
    x_walls: list[Array]

    @classmethod
    def of(cls, building: Building, form: WallForm, whole: Analysis) -> Self:
        kinds = building.wall_kinds
        fewer = [frame_model(building, form, kinds[:n]).analysed() for n in range(len(kinds))]
        K = np.linalg.inv([each.floor_flexibility() for each in (*fewer, whole)]).astype(float)
        x = building.frame_spacing * np.arange(building.grid_lines) - building.length / 2
        x_frames = np.delete(x, np.array(building.lines_of_walls) - 1)
        x_walls = [x[np.array(kind.lines) - 1] for kind in kinds]
        return cls(K[0], list(np.diff(K, axis=0)), x_frames, x_walls)

    def stiffness(self, power: int = 0) -> Array:
        """The sum over the grid lines of the stiffness times a power of the place."""
        groups = zip([self.K_frames, *self.K_walls], [self.x_frames, *self.x_walls], strict=True)
        return np.asarray(sum(K * np.mean(x**power) for K, x in groups))

    @property
    def is_balanced(self) -> bool:
        """Whether the stiffness is centred on the mass, to within a millimetre."""
        return bool(np.abs(self.stiffness(1)).max() < np.abs(self.stiffness()).max())

    def displaced(self, forces: Array, eccentricity: float = 0.0) -> tuple[Array, Array]:
        """Each floor's movement at the centre of mass, and its rotation."""
        K_0, K_1, K_2 = map(self.stiffness, range(3))
        loads = np.append(forces, eccentricity * forces)
        moved = np.linalg.solve(np.block([[K_0, K_1], [K_1, K_2]]), loads)
        return moved[: len(forces)], moved[len(forces) :]


class Modal(NamedTuple):
    """Peaks from the code's design spectrum, combined by CQC and scaled as the code asks."""

    accelerations: Array
    V_modes: Array
    V_unscaled: float
    scale: float
    shears: Array
    shares: Shares
    drifts: Array
    actions: Actions


@dataclass(frozen=True, eq=False)
class Sway:
    """The building under the equivalent static load, which pushes it to the right."""

    model: Model
    analysis: Analysis
    weights: Array
    modes: Modes
    load: LateralLoad
    response: Response
    shares: Shares
    code: Actions
    """These last three are without twist."""
    plan: Plan
    modal: Modal | None
    centre_drifts: Array
    drifts: Array
    """Elastic, at the end of the building that moves most."""
    twisted: Actions
    """The worst in any frame or like wall, with the twist, and with the modes if they count."""
    at_site: codes.Sway | None
    k_dual: float

    @property
    def shears(self) -> tuple[Array, Array, Array]:
        """In each storey: of the whole building, of the walls and of the frames."""
        return self.load.shears, self.shares.wall_shears, self.shares.frame_shears

    @property
    def psi(self) -> float:
        return float(self.shares.wall_shears[0] / self.load.shears[0])

    @property
    def k_PD(self) -> float:
        return self.at_site.p_delta if self.at_site else 1.0

    @property
    def M_ot(self) -> float:
        return self.k_PD * float(self.load.moments[0])

    @property
    def design(self) -> Actions:
        """The actions that the 19 steps take as the code's."""
        factors = (1 if name.startswith("wall") else self.k_dual for name in Actions._fields)
        return Actions(*(self.k_PD * k * a for k, a in zip(factors, self.twisted, strict=True)))


def cracked(form: WallForm) -> WallForm:
    return form._replace(cracked=float(cantilever_inertia(1.0)))


def drifts(building: Building, displacements: Array) -> Array:
    return np.diff(displacements, prepend=0) / building.each.height


def sway(building: HybridBuilding, form: WallForm | None = None) -> Sway:
    form, site = cracked(form or WallForm()), building.loading
    model, weights = frame_model(building, form), building.floor_weights(form.storeys)
    analysis = model.analysed()
    free, plan = modes(analysis, weights / GRAVITY), Plan.of(building, form, analysis)
    T_1, W, draft = float(free.periods[0]), float(weights.sum()), Working.draft(building)
    if site:
        load = site.forces(site.coefficient(draft, T_1) * W, weights, building.levels, T_1)
    else:
        load = LateralLoad.share(building.C_d * W, weights, building.levels)
    response = analysis.respond(load.forces)
    code, shares = Actions.of(model, response), Shares.of(model, response)
    centre = drifts(building, response.floor_displacements)
    worst, twisted = _twist(building, model, analysis, plan, load.forces, code)
    worst = np.maximum(worst, np.abs(centre))
    modal, at_site, k_dual = None, None, 1.0
    if site:
        modal = _modal(building, site, model, analysis, free, weights, load.shears[0])
        if building.analysis == "both":
            worst = worst + np.maximum(modal.drifts - np.abs(centre), 0)
            twisted = Actions.combine(_with_modes, [twisted, code, modal.actions])
        at_site = site.check_sway(draft, codes.Elastic(T_1, worst, weights, load.shears, centre))
        if site.least_frame_share:
            k_dual = float(dual_system_factor(load.shears[0], abs(shares.frame_shears[0])))
    return Sway(
        model, analysis, weights, free, load, response, shares, code, plan, modal, centre, worst,
        twisted, at_site, k_dual,
    )  # fmt: skip


def _twist(
    building: HybridBuilding,
    model: Model,
    analysis: Analysis,
    plan: Plan,
    forces: Array,
    code: Actions,
) -> tuple[Array, Actions]:
    """The greatest drifts and actions on any grid line, never less than those without twist."""
    if plan.is_balanced and not building.accidental:
        return 0 * forces, code
    K, cases, ends = plan.stiffness(), [code], []
    for eccentricity in {building.accidental, -building.accidental}:
        moved, turned = plan.displaced(forces, eccentricity)
        straight, twist = (Actions.of(model, analysis.respond(K @ u)) for u in (moved, turned))
        for side in np.min, np.max:
            x_walls = np.array([side(x) for x in plan.x_walls])
            places = [side(plan.x_frames)] * 6 + [x_walls[:, None, None], x_walls[:, None]]
            cases.append(
                Actions(*(a + x * b for a, b, x in zip(straight, twist, places, strict=True)))
            )
        ends += [drifts(building, moved + way * building.length / 2 * turned) for way in (-1, 1)]
    return np.abs(ends).max(axis=0), Actions.combine(_greatest, cases)


def _greatest(cases: Array) -> Array:
    """With the sign of the first."""
    return np.asarray(np.copysign(np.abs(cases).max(axis=0), cases[0]))


def _with_modes(cases: Array) -> Array:
    """The twisted action grows by what the modal one exceeds the static one."""
    twisted, static, modal = cases
    return np.asarray(twisted + np.copysign(np.maximum(modal - np.abs(static), 0), twisted))


def _modal(
    building: Building,
    site: codes.Loading,
    model: Model,
    analysis: Analysis,
    free: Modes,
    weights: Array,
    V_static: float,
) -> Modal:
    accelerations = site.design(free.periods, float(free.periods[0]))
    forces = (accelerations * free.participation)[:, None] * free.shapes * weights
    responses = [analysis.respond(each) for each in forces]
    shears = np.cumsum(forces[:, ::-1], axis=1)[:, ::-1]
    V = float(combine_modes(shears[:, 0], free.periods))
    scale = site.modal_scale(V_static, V)

    def combined(peaks: Array) -> Array:
        return scale * combine_modes(peaks, free.periods)

    return Modal(
        accelerations,
        shears[:, 0],
        V,
        scale,
        combined(shears),
        Shares(*combined(np.array([Shares.of(model, each) for each in responses]))),
        combined(np.array([drifts(building, each.floor_displacements) for each in responses])),
        Actions.combine(combined, [Actions.of(model, each) for each in responses]),
    )
