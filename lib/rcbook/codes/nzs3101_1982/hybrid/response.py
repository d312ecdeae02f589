"""Writes the code load, the elastic model and the drift of a hybrid building on a sheet."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from rcbook.codes import lateral_load
from rcbook.codes.nzs3101_1982.hybrid import provisions as rules
from rcbook.codes.nzs3101_1982.hybrid.analysis import Sway
from rcbook.codes.nzs3101_1982.walls.stiffness import cantilever_inertia
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.members.building.frame import WALL_SHEAR_STIFFNESS, Array, HybridBuilding
from rcbook.members.concrete import concrete_modulus

FRAME_ANALYSIS = "Plane frame with rigid joints and rigid floors"


def whole(values: Iterable[float], unit: float = 1.0) -> list[Cell]:
    return [round(value / unit) for value in values]


def decimals(values: Iterable[float]) -> list[Cell]:
    return [round(float(value), 2) + 0.0 for value in values]


def upward(title: str, place: str, columns: dict[str, list[Cell]], note: str = "") -> Table:
    """A table with the top of the building first, from columns that run up from storey 1."""
    rows = [[number, *row] for number, row in enumerate(zip(*columns.values(), strict=True), 1)]
    return Table(title, [place, *columns], rows[::-1], note)


def record_load(work: Working[Any], building: HybridBuilding, sway: Sway) -> None:
    work.assume(
        "The roof is loaded as a floor. Each floor weighs its own loads and beams, and the "
        "columns and walls below it, in concrete of 24 kN/m³."
    )
    work.value("h_w", "Height of the building", building.height, "m", GEOMETRY)
    W_t = work.value("W_t", "Seismic weight of all the floors", sway.weights.sum(), "kN", STATICS)
    V = work.step(lateral_load.base_shear, building.C_d, W_t)
    work.step(lateral_load.top_force.named("F_top", V="V_base"), V)
    meaning = "Overturning moment, with the rest shared by weight times height"
    work.value("M_ot", meaning, sway.load.moments[0], "kN·m", STATICS)


def record_model(work: Working[Any], building: HybridBuilding, sway: Sway) -> None:
    work.assume(
        f"Cracked beams have {building.beam_stiffness:g} of their web's gross stiffness and "
        f"columns {building.column_stiffness:g} of theirs. Joints and floors are rigid, and "
        f"column bases are fixed. A wall's shear stiffness is {WALL_SHEAR_STIFFNESS:g} E_c t_w l_w."
    )
    work.step(concrete_modulus, building.f_c)
    I_g = building.t_w * building.l_w**3 / 12
    work.step(cantilever_inertia, work.value("I_g", "One gross wall", I_g, "m⁴", GEOMETRY))
    work.value("T_1", "Fundamental period", sway.modes.periods[0], "s", STATICS)


def record_shares(work: Working[Any], sway: Sway) -> None:
    shears, moments = sway.frame_shears + sway.wall_shears, sway.frame_moments + sway.wall_moments
    for name, meaning, value, unit, left in (
        ("Sigma_V_wall", "Base shear of all the walls", sway.wall_shears[0], "kN",
         shears - sway.load.shears),
        ("Sigma_M_wall", "Base moment of all the walls", sway.wall_moments[0], "kN·m",
         moments - sway.load.moments),
    ):  # fmt: skip
        residual = float(np.abs(left).max()), unit
        work.solved(name, meaning, value, unit, STATICS, method=FRAME_ANALYSIS, residual=residual)
    columns = {
        "Floor force, kN": whole(sway.load.forces, KN),
        "Shear, kN": whole(sway.load.shears, KN),
        "Walls, kN": whole(sway.wall_shears, KN),
        "Frames, kN": whole(sway.frame_shears, KN),
        "Moment, kN·m": whole(sway.load.moments, KNM),
        "Walls, kN·m": whole(sway.wall_moments, KNM),
    }
    note = "The force acts at the head of the storey, and the moments are at its foot."
    work.table(upward("Who carries the code load", "Storey", columns, note))


def drifts(building: HybridBuilding, displacements: Array) -> Array:
    return np.diff(displacements, prepend=0) / building.storey_height


def check_drift(work: Working[Any], building: HybridBuilding, elastic: Array) -> None:
    worst = int(np.abs(elastic).argmax())
    meaning = f"Greatest storey drift under the code load, in storey {worst + 1}"
    theta_e = work.value("theta_e", meaning, abs(elastic[worst]), "%", STATICS)
    work.assume(
        "The yielding building moves as far as an elastic one would, `ductility` times as far as "
        "under the code load. Take that factor and `drift_limit` from the loading code."
    )
    rule = rules.design_drift
    theta_u, limit = work.step(rule, building.ductility, theta_e), building.drift_limit / 100
    work.check("Storey drift", "theta_u ≤ `drift_limit`", theta_u, limit, "%", rule.source)
