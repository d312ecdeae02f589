"""Birss's chapter 6: the strut's share as one thing at a time is varied."""

import math
from collections.abc import Sequence
from dataclasses import replace

from rcbook.core.equation import remembered
from rcbook.core.errors import InputError
from rcbook.core.working import Working
from rcbook.design.joints.elastic.beams import Beams
from rcbook.design.joints.elastic.calculation import METHOD, Detail, ElasticSheet, calculate
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.design.joints.elastic.model import analyse, strut
from rcbook.design.joints.elastic.specimens import (
    CASE_STUDIES,
    DESIGN_LOAD,
    PRESETS,
    TEST_LOAD,
    HoopReading,
)
from rcbook.members.column.bars import ColumnBars


def strut_shares(
    joint: ElasticJoint, beams: Beams, column: ColumnBars, P_e: float, bond_shares: Sequence[float]
) -> list[float] | None:
    """V_ch/V_jh of these members under a load in N, for each bond share, if they make a joint."""
    if beams.h_b >= joint.storey_height or column.h >= joint.span:
        return None
    try:
        forces = analyse(Working(METHOD, joint), beams, column, P_e)
    except InputError:
        return None
    if not forces.column:
        return None
    shares = []
    for bond_share in bond_shares:
        scratch = Working.draft(joint)
        V_ch = strut(scratch, forces.beams, column, P_e, forces.c, forces.V_col, bond_share)
        shares.append(V_ch / forces.V_jh)
    return shares


def strut_share(joint: ElasticJoint, beams: Beams, column: ColumnBars, P_e: float) -> float | None:
    found = strut_shares(joint, beams, column, P_e, [joint.bond_share])
    return found[0] if found else None


def with_steel_ratio(beams: Beams, ratio: float) -> Beams:
    """The greater bars are kept, as in §6.7."""
    greater = max(beams.A_top, beams.A_bottom)
    return beams._replace(A_top=greater, A_bottom=ratio * greater)


def with_aspect(detail: Detail, aspect: float) -> ColumnBars:
    """Another depth of column with the same bars, as in the second method of §6.8."""
    beams, column = detail.beams, detail.cage.column
    h_c = aspect * (beams.h_b - 2 * beams.inset) + 2 * column.inset
    if column.side_inset is None:
        return replace(column, h=h_c)
    side_inset = column.inset + (column.side_inset - column.inset) * aspect / detail.aspect
    return replace(column, h=h_c, side_inset=side_inset)


@remembered
def case_studies() -> list[tuple[float, float]]:
    """The aspect ratio and the strut's share of each joint of Tables 6.1 and 6.2.

    Their frame and bar layout were in a figure. Those of the test units are used.
    """
    found = []
    for h_b, b_w, h_c, b_c, rho_t in CASE_STUDIES:
        joint = (
            ElasticJoint()
            .replace(**PRESETS[0].values)
            .replace(
                **{"h_b": h_b, "b_w": b_w, "h_c": h_c, "b_c": b_c, "P_e": 0, "bond_share": 2 / 3},
                **{"beam_bar_inset": h_b / 10, "bar_inset": h_c / 10, "side_bar_inset": None},
                **{"hoop_legs": "2-R6", "cross_legs": None, "clear_gap": 10},
                d_b=math.sqrt(rho_t * b_c * h_c / (3 * math.pi)),
            )
        )
        sheet = calculate(joint)
        found.append((sheet.detail.aspect, sheet["V_ch"] / sheet["V_jh"]))
    return found


def tested(reading: HoopReading) -> tuple[ElasticSheet, float]:
    """The unit under the reading's axial load, and the strut's share as chapter 7 estimates it."""
    sheet = calculate(
        ElasticJoint().replace(**{**PRESETS[reading.unit].values, "P_e": reading.P_e})
    )
    # Two of the four legs were not gauged. Birss strains them 20% more than the outer two.
    stress = 1.1 * reading.strain * sheet.inputs.f_yh * DESIGN_LOAD / TEST_LOAD
    return sheet, 1 - stress * sheet["A_jh_prov"] / sheet.detail.forces.V_jh
