"""The capacity design of one end of a column, part by part."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.codes.nzs3101_1982.columns import limits
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure, Load
from rcbook.codes.nzs3101_1982.columns.protected import check_flexure
from rcbook.codes.nzs3101_1982.columns.provisions import PHI_PROTECTED
from rcbook.codes.nzs3101_1982.columns.shear import check_shear
from rcbook.codes.nzs3101_1982.columns.steel_needed import record_steel_needed
from rcbook.codes.nzs3101_1982.stress_block import record_stress_block
from rcbook.core.sheet import Method, Sheet
from rcbook.core.working import Working
from rcbook.design.columns.capacity_design import aci
from rcbook.design.columns.capacity_design.actions import Actions, design_actions
from rcbook.design.columns.capacity_design.inputs import FrameColumn

METHOD = Method(
    "Capacity design of a column",
    "NZS 3101:1982",
    not_checked=(
        "The other end of the column, and the other direction of a two-way frame: run each as a "
        "case of its own. Give the beams' strength for the sense of sway that makes it greater.",
        "Gravity load combinations, gravity moments at the base, slenderness and P–Δ: see "
        "columns/interaction.",
        "Confinement, the restraint and spacing of bars, and splices: see columns/confinement. "
        "Confinement often needs more hoops than shear does.",
        "Shear between the end regions, if the hoops are wider apart there.",
        "The strength that confinement adds to a hinge at the base, which raises its shear "
        "under heavy axial load. Allow for it in `lambda_o_column`.",
        "The beams, the joint, and columns that walls or infill restrain.",
    ),
)


@dataclass(frozen=True)
class Detail:
    flexure: Flexure
    actions: Actions


CapacitySheet: TypeAlias = Sheet[FrameColumn, Detail]


def calculate(column: FrameColumn) -> CapacitySheet:
    """Find the actions that the beams can put on a column, and check it for them with φ = 1."""
    work, flexure = Working(METHOD, column), Flexure(column)
    actions = design_actions(work, flexure)
    M_col, P_min, P_max = actions.M_col, actions.P_min, actions.P_max

    work.part("section", "The section and its steel")
    steel_allowed = limits.check_section(work, column)
    work.part("flexure", "Axial load and bending")
    record_stress_block(work, column.f_c)
    M_i, strong_enough = check_flexure(work, flexure, M_col, P_min, P_max)
    loads = [Load(P_min, M_col), Load(P_max, M_col)]
    record_steel_needed(work, column, loads, PHI_PROTECTED, steel_allowed and strong_enough)
    work.note("Other bars change the shear checks too, so enter them and look again.")

    work.part("shear", "Shear in the end region")
    check_shear(work, column, actions.V_u, P_min)
    aci.compare(work, actions.k_M, M_i)
    return work.sheet(Detail(flexure, actions))
