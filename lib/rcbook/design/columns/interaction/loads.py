"""Each load against the dependable strength."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rcbook.codes.nzs3101_1982.columns import provisions as nzs
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure, Load
from rcbook.codes.recording import record_strength
from rcbook.core.entries import Cell, Check, Table
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.columns.interaction.inputs import LoadedColumn
from rcbook.mechanics import NotFound, Strength
from rcbook.members.column.section import is_circular


@equation("P_i", "kN", STATICS)
def ideal_load(P: Real, phi: Real) -> Real:
    """Axial load at which the ideal strength is found."""
    return P / phi


class Trial(NamedTuple):
    """A load, with the ideal strength under P/φ in the direction of its moment."""

    number: int
    load: Load
    found: Strength | NotFound
    axial: Check
    bending: Check

    @property
    def worst(self) -> Check:
        return max(self.axial, self.bending, key=lambda check: check.ratio)


def try_loads(column: LoadedColumn, flexure: Flexure, P_t: float, P_limit: float) -> list[Trial]:
    trials, phi = [], column.phi
    for number, load in enumerate(column.loads, 1):
        found = flexure.strength(load, phi)
        axial = _ratio(abs(load.P), phi * (P_t if load.P < 0 else P_limit))
        bending = _ratio(1, 0) if isinstance(found, NotFound) else _ratio(load.M, phi * found.M)
        trials.append(Trial(number, load, found, axial, bending))
    return trials


def check_axial_loads(work: Working[LoadedColumn], P_t: float, P_limit: float) -> None:
    phi, forces = work.inputs.phi, [load.P for load in work.inputs.loads]
    work.assume("φ reduces the limit on compression too, and does not rise as the load falls.")
    greatest, source = max(0, *forces), nzs.axial_load_limit.source
    work.check("Axial compression", "P ≤ φ P_limit", greatest, phi * P_limit, "kN", source)
    if min(forces) < 0:
        work.check("Axial tension", "−P ≤ φ P_t", -min(forces), phi * P_t, "kN", STATICS)


def check_bending(work: Working[LoadedColumn], trials: Sequence[Trial]) -> None:
    work.part("loads", "The loads and their utilisation")
    for trial in trials:
        name, bending = f"Bending, load {trial.number}", trial.bending
        if isinstance(trial.found, NotFound):
            work.rule(name, "P/φ lies between −P_t and P_o", False, STATICS)
        else:
            work.check(name, "M ≤ φ M_i_load", bending.demand, bending.capacity, "kN·m", STATICS)
    work.table(
        Table(
            f"Each load, with φ = {work.inputs.phi:g}",
            [
                "Load",
                "P, kN",
                "M_x, kN·m",
                "M_y, kN·m",
                "φ M_i_load, kN·m",
                "Bending",
                "Axial",
                "Verdict",
            ],
            [_row(trial) for trial in trials],
            "M_i_load is the ideal strength under P/φ, in the direction of the resultant M. "
            "Bending is M over φ M_i_load, and Axial is P over its limit.",
        )
    )


def biaxial(work: Working[LoadedColumn], flexure: Flexure, trial: Trial) -> None:
    column, load = work.inputs, trial.load
    work.part("biaxial", f"Strength all round, under load {trial.number}")
    work.step(ideal_load, load.P, column.phi)
    if isinstance(trial.found, NotFound):
        work.note(trial.found.message)
        return
    record_strength(work, "M_i_load", "Ideal strength in the load's direction", trial.found)
    if is_circular(column):
        work.note("The weakest position of the cage counts, so the strength is the same all round.")
        return
    for axis, alone in ("x", Load(load.P, 1, 0)), ("y", Load(load.P, 0, 1)):
        if not isinstance(found := flexure.strength(alone, column.phi), NotFound):
            record_strength(work, f"M_i_{axis}", f"Ideal strength about {axis} alone", found)
    for name, meaning, angle in (
        ("theta_M", "Axis of the moment, turned from x", load.direction),
        ("theta_c", "Neutral axis, turned from x", trial.found.angle),
    ):
        turn = math.atan2(abs(math.sin(angle)), abs(math.cos(angle)))
        work.value(name, meaning, round(turn, 6), "°", STATICS)


def _ratio(demand: float, capacity: float) -> Check:
    return Check("", demand, capacity, "", STATICS, "")


def _row(trial: Trial) -> list[Cell]:
    load, bending = trial.load, trial.bending
    return [
        str(trial.number),
        load.P / KN,
        load.M_x / KNM,
        load.M_y / KNM,
        None if isinstance(trial.found, NotFound) else bending.capacity / KNM,
        bending.utilisation,
        trial.axial.utilisation,
        "Pass" if trial.worst.passed else "Fail",
    ]
