"""A column section under axial load and bending, part by part."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from rcbook.codes.nzs3101_1982.columns import limits
from rcbook.codes.nzs3101_1982.columns import provisions as nzs
from rcbook.codes.nzs3101_1982.columns.confinement import WIDEST_GAP, check_bar_spacing
from rcbook.codes.nzs3101_1982.columns.flexure import (
    SOLVED_SINGLY,
    Flexure,
    Load,
    forces_table,
    record_steel_needed,
)
from rcbook.codes.nzs3101_1982.stress_block import record_stress_block
from rcbook.codes.recording import record_strength
from rcbook.core.entries import Cell, Check, Table
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.columns.interaction.inputs import LoadedColumn
from rcbook.mechanics import NotFound, Strength, interaction_diagram
from rcbook.members.column.section import is_circular

METHOD = Method(
    "Column interaction diagram",
    "NZS 3101:1982",
    not_checked=(
        "Slenderness and P–Δ: include them in the moments.",
        "That the column is confined well enough for its φ: see columns/confinement.",
        "Shear, and that the column is stronger than its beams: see columns/capacity_design.",
        "Splices, anchorage, cover for durability or fire, and unequal or bundled bars.",
    ),
)
_WORST = 5


class Trial(NamedTuple):
    """A load, with the ideal strength under P/φ in the direction of its moment."""

    number: int
    name: str
    load: Load
    found: Strength | NotFound
    axial: Check
    bending: Check

    @property
    def title(self) -> str:
        return f"{self.number} ({self.name})" if self.name else str(self.number)

    @property
    def worst(self) -> Check:
        return max(self.axial, self.bending, key=lambda check: check.ratio)


class Detail(NamedTuple):
    flexure: Flexure
    trials: list[Trial]
    governing: Trial


InteractionSheet: TypeAlias = Sheet[LoadedColumn, Detail]


def calculate(column: LoadedColumn) -> InteractionSheet:
    """Check a section for each of its loads, and find the least steel that would do."""
    work, flexure = Working(METHOD, column), Flexure(column)
    work.part("section", "The section and its steel")
    steel_allowed = limits.check_section(work, column)
    _bar_spacing(work)

    work.part("axial", "Axial load alone")
    record_stress_block(work, column.f_c)
    axial = [limits.Axial("P", load.P, name) for name, load in column.named_loads]
    least, most = (end(axial, key=lambda each: each.P) for end in (min, max))
    limits.check_axial_loads(work, column, least, most, column.phi)
    _ideal_strength(work, flexure)

    trials = try_loads(work, flexure, column.phi)
    worst_first = sorted(trials, key=lambda trial: -trial.worst.ratio)
    governing = worst_first[0]
    check_bending(work, trials)
    if column.phi > nzs.PHI_HINGING and governing.worst.passed:
        _challenge_phi(work, flexure)
    biaxial(work, flexure, governing)

    work.part("steel", "Steel needed")
    passes = steel_allowed and governing.worst.passed
    loads = [trial.load for trial in worst_first] + [load for _, load in column.named_loads]
    record_steel_needed(work, flexure, list(dict.fromkeys(loads)), column.phi, passes)
    return work.sheet(Detail(flexure, trials, governing))


def _bar_spacing(work: Working[LoadedColumn]) -> None:
    column = work.inputs
    if column.region == "hinge":
        check_bar_spacing(work, column.widest_pitch)
    elif column.region == "unknown" and round(column.widest_pitch, 6) > WIDEST_GAP:
        work.warn(
            "bars-far-apart",
            f"The bars are {column.widest_pitch:.0f} mm apart. At the end of a column in a ductile "
            f"frame the limit is {WIDEST_GAP:g} mm, and this section would fail. Say where it lies "
            "with `region`.",
        )


def _challenge_phi(work: Working[LoadedColumn], flexure: Flexure) -> None:
    usual = try_loads(work, flexure, nzs.PHI_HINGING)
    if failing := [trial.title for trial in usual if not trial.worst.passed]:
        work.warn(
            "phi-above-code",
            f"The section passes with φ = {work.inputs.phi:g}, but with {nzs.PHI_HINGING:g} it "
            f"fails under load {' and '.join(failing)}. A factor above {nzs.PHI_HINGING:g} is only "
            "for actions that come from capacity design.",
        )


def _ideal_strength(work: Working[LoadedColumn], flexure: Flexure) -> None:
    column = work.inputs
    work.part("strength", "Ideal strength about x")
    if is_circular(column):
        work.assume(
            "A round cage may be placed at any turn. The strength is the least of three: with a "
            "bar at the top, with a gap there, and halfway between."
        )
    found = flexure.strength(Load(column.P * KN))
    if isinstance(found, NotFound):
        work.note(found.message)
    else:
        record_strength(work, "M_i", "Ideal strength under P itself, with no φ", found)
        if found.M:
            work.value("c", "Depth of the neutral axis at M_i", found.c, "mm", STATICS)
            work.table(forces_table("Forces behind M_i", flexure.section, found))
    diagram = interaction_diagram(flexure.section, flexure.block, points=4).forward
    if (at := diagram.balanced) is not None:
        meaning = "Balanced load: the far bars yield as the concrete crushes"
        work.value("P_b", meaning, diagram.P[at], "kN", STATICS)
        work.value("M_b", "Ideal strength under the balanced load", diagram.M[at], "kN·m", STATICS)


@equation("P_i", "kN", STATICS)
def ideal_load(P: Real, phi: Real) -> Real:
    """Axial load at which the ideal strength is found."""
    return P / phi


def try_loads(work: Working[LoadedColumn], flexure: Flexure, phi: float) -> list[Trial]:
    """Of many loads, only the worst in bending and the worst in axial load."""
    names, loads = zip(*work.inputs.named_loads, strict=True)
    trials, P_t, P_limit = [], work["P_t"], work["P_limit"]
    axials = [_ratio(abs(load.P), phi * (P_t if load.P < 0 else P_limit)) for load in loads]
    tried: Iterable[int] = range(len(loads))
    if len(loads) > SOLVED_SINGLY:
        worst = np.argsort(-flexure.ratios(loads, phi), kind="stable")[:_WORST].tolist()
        tried = sorted({*worst, max(tried, key=lambda at: axials[at].ratio)})
    for at in tried:
        load, axial = loads[at], axials[at]
        found = flexure.strength(load, phi)
        bending = _ratio(1, 0) if isinstance(found, NotFound) else _ratio(load.M, phi * found.M)
        trials.append(Trial(at + 1, names[at], load, found, axial, bending))
    return trials


def check_bending(work: Working[LoadedColumn], trials: Sequence[Trial]) -> None:
    work.part("loads", "The loads and their utilisation")
    for trial in trials:
        name, bending = f"Bending, load {trial.number}", trial.bending
        if isinstance(trial.found, NotFound):
            work.rule(name, "P/φ lies between −P_t and P_o", False, STATICS, load=trial.name)
        else:
            moments = bending.demand, bending.capacity
            work.check(name, "M ≤ φ M_i_load", *moments, "kN·m", STATICS, load=trial.name)
    if len(trials) < (count := len(work.inputs.named_loads)):
        work.note(
            f"All {count} loads were solved. Those shown are the {_WORST} worst in bending and the "
            "worst in axial load."
        )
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
            [_load_row(trial) for trial in trials],
            "M_i_load is the ideal strength under P/φ, in the direction of the resultant M. "
            "Bending is M over φ M_i_load, and Axial is P over its limit.",
        )
    )


def biaxial(work: Working[LoadedColumn], flexure: Flexure, trial: Trial) -> None:
    column, load = work.inputs, trial.load
    work.part("biaxial", f"Strength all round, under load {trial.title}")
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


def _load_row(trial: Trial) -> list[Cell]:
    load, bending = trial.load, trial.bending
    return [
        trial.title,
        load.P / KN,
        load.M_x / KNM,
        load.M_y / KNM,
        None if isinstance(trial.found, NotFound) else bending.capacity / KNM,
        bending.utilisation,
        trial.axial.utilisation,
        "Pass" if trial.worst.passed else "Fail",
    ]
