"""The capacity design of one end of a column, part by part."""

from typing import TypeAlias

from rcbook.codes.nzs3101_1982.beams.provisions import PHI_FLEXURE
from rcbook.codes.nzs3101_1982.columns import capacity, limits
from rcbook.codes.nzs3101_1982.columns.confinement import check_ties
from rcbook.codes.nzs3101_1982.columns.flexure import (
    Flexure,
    Load,
    check_bending,
    record_steel_needed,
)
from rcbook.codes.nzs3101_1982.columns.hoop_amounts import Amounts
from rcbook.codes.nzs3101_1982.columns.limits import Axial
from rcbook.codes.nzs3101_1982.columns.provisions import PHI_PROTECTED
from rcbook.codes.nzs3101_1982.columns.shear import check_shear
from rcbook.codes.nzs3101_1982.stress_block import record_stress_block
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import ASSUMPTION
from rcbook.core.units import KNM
from rcbook.core.working import Working
from rcbook.design.columns.capacity_design.actions import design_actions
from rcbook.design.columns.capacity_design.inputs import FrameColumn
from rcbook.references import ACI_318_19, PARK_1986

METHOD = Method(
    "Capacity design of a column",
    "NZS 3101:1982",
    not_checked=(
        "The other end of the column, and the other direction of a two-way frame: run each as a "
        "case of its own. Give the beams' strength for the sense of sway that makes it greater.",
        "Gravity load combinations, gravity moments at the base, and P–Δ in the storey.",
        "That the n_cross legs needed across the shear are there, the length that must be "
        "confined, and splices: see columns/confinement.",
        "Shear between the end regions, if the hoops are wider apart there.",
        "The strength that confinement adds to a hinge at the base, which raises its shear "
        "under heavy axial load. Allow for it in `lambda_o_column`.",
        "The beams, the joint, and columns that walls or infill restrain.",
    ),
)


_SLENDER = 0.1
"""The share of the buckling load that raises a column's moments by about a tenth."""


CapacitySheet: TypeAlias = Sheet[FrameColumn, Flexure]


def calculate(column: FrameColumn) -> CapacitySheet:
    """Find the actions that the beams can put on a column, and check it for them with φ = 1."""
    work, flexure = Working(METHOD, column), Flexure(column)
    design_actions(work, flexure)
    M_col, P_min, P_max = work["M_col"], work["P_min"], work["P_max"]

    work.part("section", "The section and its steel")
    steel_allowed = limits.check_section(work, column)
    work.part("flexure", "Axial load and bending")
    record_stress_block(work, column.f_c)
    kept = limits.check_axial_loads(work, column, Axial("P_min", P_min), Axial("P_max", P_max))
    M_i = min(
        check_bending(work, flexure, f"Bending under the {word} load", ("M_col", M), [P])
        for word, M, P in (("least", "M_i_Pmin", "P_min"), ("greatest", "M_i_Pmax", "P_max"))
    )
    strong_enough = kept and round(M_col / (M_i or 1), 9) <= 1
    _slenderness(work, P_max)
    if strong_enough:
        _challenge_share(work, M_i)
    loads = [Load(P_min, M_col), Load(P_max, M_col)]
    record_steel_needed(work, flexure, loads, PHI_PROTECTED, steel_allowed and strong_enough)
    work.note("Other bars change the shear checks too, so enter them and look again.")

    work.part("shear", "Shear in the end region")
    limits.check_proportions(work, column.depth, column.clear_height / 2, column.storey == 1)
    check_shear(work, column, work["V_u"], P_min)
    work.part("end_hoops", "Confinement and bar restraint in the end region")
    if column.level == 0:
        work.note("The base hinges, so it needs the full amount of confining steel.")
    Amounts(work, column, column.hoops).nzs_1982_one_way(P_max, protected=column.level > 0)
    check_ties(work, column, column.hoops, column.s_h)
    _beside_aci(work, M_i)
    return work.sheet(flexure)


def _slenderness(work: Working[FrameColumn], P_max: float) -> None:
    share = limits.check_buckling(work, work.inputs, P_max, work.inputs.clear_height)
    if _SLENDER < share <= 1:
        work.warn(
            "slender-column",
            f"P_max is {share:.0%} of the buckling load. Deflection adds to the moments of a "
            "column this slender, and that is not calculated.",
        )


def _challenge_share(work: Working[FrameColumn], M_i: float) -> None:
    """The two columns at a joint resist the beams together, so one of them has at least half."""
    column = work.inputs
    half = column.M_code_beams / 2
    M_half = capacity.face_moment(work["k_M"] * half * KNM, column.h_b, work["V_col"])
    if 0 < column.level < column.storeys and M_half > M_i:
        work.warn(
            "moment-below-half",
            f"`M_code` is {column.M_code:g} kN·m, where half of the beams’ moment is {half:g}. The "
            "column across the joint must take the rest, and would fail with this section.",
        )


PHI_COLUMN = 0.75
"""Park's choice, for the 1983 code."""


@equation("k_ACI", "", PARK_1986("§4.4.1"))
def strength_ratio_1983(phi_beam: Real, phi_col: Real) -> Real:
    """ACI 318-83: ideal strength of the columns over that of the beams."""
    return 1.2 * phi_beam / phi_col


@equation("M_cols_83", "kN·m", PARK_1986("§4.4.1"))
def columns_1983(k_ACI: Real, M_i_beams: Real) -> Real:
    """ACI 318-83: ideal strength needed of the columns together."""
    return k_ACI * M_i_beams


@equation("M_cols_19", "kN·m", ACI_318_19("18.7.3.2"))
def columns_2019(M_i_beams: Real) -> Real:
    """ACI 318-19: ideal strength needed of the columns together."""
    return 1.2 * M_i_beams


def _beside_aci(work: Working[FrameColumn], M_i: float) -> None:
    """M_i is the column's least strength, and is zero if it cannot carry an axial load."""
    column = work.inputs
    work.part("aci", "Beside ACI's 6/5 rule")
    if column.level == 0:
        work.note("ACI's rule is for joints, and does not apply at the base.")
        return
    M_beams, M_code = column.M_i_beams * KNM, column.M_code_beams * KNM
    needed = {
        "NZS 3101:1982": work["k_M"] * M_code,
        "ACI 318-83": work.step(
            columns_1983, work.step(strength_ratio_1983, PHI_FLEXURE, PHI_COLUMN), M_beams
        ),
        "ACI 318-19": work.step(columns_2019, M_beams),
    }
    at_roof = column.level == column.storeys
    meaning = "This column's least strength" + ("" if at_roof else ", twice: above and below")
    M_cols = work.value("M_i_cols", meaning, M_i * (1 if at_roof else 2), "kN·m", ASSUMPTION)
    rows: list[list[Cell]] = [
        [code, M / KNM, *(round(M / of, 2) if of else None for of in (M_beams, M_code, M_cols))]
        for code, M in needed.items()
    ]
    work.table(
        Table(
            "Strength asked of the columns at this joint, together",
            ["Code", "Needed, kN·m", "× M_i_beams", "× M_code_beams", "Needed / M_i_cols"],
            rows,
            "For comparison only: no row enters the verdict. All are taken at the centre of the "
            "joint, before any reduction to its faces, and under the axial loads of this sheet.",
        )
    )
