"""Birss's two test units, as his Appendix A designs them, and the studies of his chapter 6."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from rcbook.core.equation import remembered
from rcbook.core.errors import InputError
from rcbook.core.fields import Value
from rcbook.core.topic import Preset
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.joints.elastic.calculation import ElasticSheet, calculate
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.design.joints.elastic.model import analyse, strut
from rcbook.members.column.bars import ColumnBars
from rcbook.members.joint.cage import Cage

_BOTH: dict[str, Value] = {
    "b_w": 356, "h_b": 610, "top_bars": "8-D20", "bottom_bars": "8-D20",
    "beam_bar_inset": 65, "layer_offset": 20,
    "b_c": 457, "h_c": 457, "bars_b": 4, "bars_h": 4, "d_b": 24,
    "bar_inset": 47, "side_bar_inset": 147,
    "f_c": 28, "f_s": 275, "f_y": 288, "f_yv": 427, "modular_ratio": 8,
    "span": 4876, "storey_height": 3352, "bond_share": 0.75, "phi": 1, "hoop_sets": 4,
}  # fmt: skip

_SPACING = (
    "Its hoops were designed for shear alone, and are further apart than the NZNSEE's fifth of the "
    "column's width. The legs across the beam are assumed."
)

PRESETS = (
    Preset(
        "Birss, Unit B1",
        {**_BOTH, "P_e": 311, "hoop_legs": "4-R12.7", "cross_legs": "4-R12.7", "f_yh": 345},
        "Low axial load, at the design load, at which the outer beam bars just reach yield and "
        f"their bond limit. {_SPACING}",
    ),
    Preset(
        "Birss, Unit B2",
        {**_BOTH, "P_e": 2890, "hoop_legs": "4-R6.5", "cross_legs": "4-R6.5", "f_yh": 398},
        "High axial load, built on purpose with fewer hoops than the model asks, and with far less "
        f"than confinement needs. {_SPACING}",
    ),
)

# Appendix A: each result's unit, and its value for B1 and B2.
APPENDIX_A = {
    "M_beam": ("kN·m", 334, 334),
    "V_col": ("kN", 220, 220),
    "c": ("mm", 153, 401),
    "V_jh": ("kN", 1160, 1160),
    "V_ch": ("kN", 519, 923),
    "V_sh": ("kN", 641, 237),
    "beta": ("°", 55, 67),
    "V_sv": ("kN", 917, 564),
}

# The beam load of the elastic cycles, and the load for which the joints were designed, in kN.
TEST_LOAD, DESIGN_LOAD = 130, 151


class HoopReading(NamedTuple):
    """§5.4: the peak mean strain of the outer legs in the elastic cycles, over the yield strain."""

    unit: int
    P_e: float
    strain: float


HOOP_READINGS = (HoopReading(0, 311, 0.53), HoopReading(1, 1645, 0.70), HoopReading(1, 2890, 0.52))

# §5.2: the mean bond stress measured in the elastic cycles, in MPa.
ELASTIC_BOND = (3.8, 4.1)
# Appendix B, at a ductility of 4: the stresses at the ends of a length of D20, in MPa and mm.
BOND_READINGS = ((300, 260, 300), (288, 130, 400))

# Tables 6.1 and 6.2: h_b, b_w, h_c, b_c and ρ_t. The fifth row of Table 6.1 repeats the sizes of
# the third against another aspect ratio, and is left out.
CASE_STUDIES = (
    (700, 600, 350, 650, 0.050),
    (667, 525, 400, 575, 0.046),
    (625, 420, 500, 470, 0.030),
    (500, 350, 600, 400, 0.023),
    (350, 300, 700, 350, 0.010),
    (500, 350, 400, 400, 0.059),
    (500, 350, 750, 400, 0.014),
    (500, 350, 900, 400, 0.010),
)


Members: TypeAlias = tuple[tuple[float, float], ColumnBars]
"""The areas of the top and the bottom beam bars, and the column."""


def strut_shares(
    joint: ElasticJoint, members: Members, P_e: float, bond_shares: Sequence[float]
) -> Sequence[float | None]:
    """V_ch/V_jh under a load in N, for each bond share. It is None if there is no such joint."""
    work, (areas, column) = Working.draft(joint), members
    with suppress(InputError):
        if column.h < joint.span and (forces := analyse(work, areas, column, P_e)).column:
            terms = forces.weak, column, P_e, forces.c, work["V_col"]
            shears = (strut(Working.draft(joint), *terms, share) for share in bond_shares)
            return [V_ch / work["V_jh"] for V_ch in shears]
    return [None] * len(bond_shares)


def with_steel_ratio(cage: Cage, ratio: float) -> Members:
    """The greater bars are kept, as in §6.7."""
    greater = max(cage.top.area, cage.bottom.area)
    return (greater, ratio * greater), cage.column


def with_aspect(sheet: ElasticSheet, aspect: float) -> Members:
    """Another depth of column with the same bars, as in the second method of §6.8."""
    cage, scale = sheet.detail.cage, aspect / sheet.detail.aspect
    inset, side = cage.column.inset, cage.column.side_inset
    h_c, side = aspect * sheet.inputs.h_bj + 2 * inset, side and inset + (side - inset) * scale
    return (cage.top.area, cage.bottom.area), replace(cage.column, h=h_c, side_inset=side)


def _unit(number: int) -> ElasticJoint:
    return ElasticJoint().replace(**PRESETS[number].values)


@remembered
def case_studies() -> list[tuple[float, float]]:
    """The aspect ratio and the strut's share of each joint of Tables 6.1 and 6.2.

    Their frame and bar layout were in a figure. Those of the test units are used.
    """
    found = []
    for h_b, b_w, h_c, b_c, rho_t in CASE_STUDIES:
        joint = _unit(0).replace(
            **{"h_b": h_b, "b_w": b_w, "h_c": h_c, "b_c": b_c, "P_e": 0, "bond_share": 2 / 3},
            **{"beam_bar_inset": h_b / 10, "bar_inset": h_c / 10, "side_bar_inset": None},
            **{"hoop_legs": "2-R6", "cross_legs": None, "clear_gap": 10},
            d_b=math.sqrt(rho_t * b_c * h_c / (3 * math.pi)),
        )
        sheet = calculate(joint)
        found.append((sheet.detail.aspect, sheet["V_ch"] / sheet["V_jh"]))
    return found


def tested(reading: HoopReading) -> tuple[ElasticSheet, float]:
    """The unit under the reading's axial load, and the strut's share as chapter 7 estimates it."""
    sheet = calculate(_unit(reading.unit).replace(P_e=reading.P_e))
    # Two of the four legs were not gauged. Birss strains them 20% more than the outer two.
    stress = 1.1 * reading.strain * sheet.inputs.f_yh * DESIGN_LOAD / TEST_LOAD
    return sheet, 1 - stress * sheet["A_jh_prov"] / (sheet["V_jh"] * KN)
