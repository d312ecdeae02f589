"""A column of a ductile frame, made stronger than its beams, to NZS 3101:1982."""

import math
from collections.abc import Iterator

from rcbook.codes.nzs3101_1982.columns.confinement import WIDEST_GAP
from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.core.fields import Value
from rcbook.core.topic import AT_ITS_LIMIT, HandOver, Preset, Relief, Topic
from rcbook.design.columns.capacity_design.calculation import METHOD, CapacitySheet, calculate
from rcbook.design.columns.capacity_design.inputs import FrameColumn
from rcbook.members import stock
from rcbook.members.column import onward
from rcbook.members.column.section import is_circular
from rcbook.members.fields import OTHER_CODE

__all__ = ["FrameColumn", "calculate"]

_ONE_BEAM = {"M_i_beams": 420, "M_code_beams": 340, "M_code": 170, "V_code": 100}

PRESETS = (
    Preset(
        "Park's least multiplier, 1.81",
        {"T_1": 0.7, "M_i_beams": 700},
        "A stiff frame whose Grade 275 beams have no strength to spare. The column is ours.",
    ),
    Preset(
        "Corner column of a two-way frame",
        {**_ONE_BEAM, "frame": "two_way", "P_D": 1300, "P_LR": 200, "V_oe_sum": 800},
        "Beams in both directions lift it into tension. Not a published example.",
    ),
    Preset(
        "Base of the column",
        {"storey": 1, "M_code": 480, "V_code": 210, "P_D": 3100, "P_LR": 550, "V_oe_sum": 700}
        | {"d_h": 16},
        "The base hinges, so its own strength sets its shear and it needs the full "
        "confinement. Not a published example.",
    ),
)


def _hand_overs(sheet: CapacitySheet) -> Iterator[HandOver]:
    column = sheet.inputs
    least, greatest, M = (round(sheet[name], 1) for name in ("P_min", "P_max", "M_col"))
    yield onward.to_interaction(column, greatest, M, f"Least axial load={least}:{M}")

    half, kind = column.clear_height / 2, "elastic" if column.level else "hinges"
    layout = "The layout of the hoops is the one with no more legs along the shear than were given."
    note = f"The shear span is half the clear height. {layout} Check the legs across it."
    yield from onward.to_hinge(column, least, greatest, note, shear_span=half, column=kind)

    # The joint's notebook needs a column above.
    if column.level < column.storeys and column.storeys > 1:
        yield from _joint(sheet, least, greatest)

    aci: dict[str, Value] = {
        "P": greatest,
        "M_x": column.M_code,
        "M_y": 0,
        "V_h": column.V_code,
        "V_b": 0,
        "other_loads": f"Least axial load={least}:{column.M_code}:0:{column.V_code}",
        "place": {1: "base", column.storeys: "roof"}.get(column.storey, "between"),
        "l_u": column.clear_height,
        "M_nb_h": column.M_i_beams,
    }
    note = (
        "The moment and the shear are those of the analysis, as ACI 318-19 raises them in its own "
        f"way. The axial loads are those of capacity design. {OTHER_CODE} {layout}"
    )
    yield HandOver("columns/aci318", onward.hooped(column) | aci, note=note)


def _joint(sheet: CapacitySheet, least: float, greatest: float) -> Iterator[HandOver]:
    """The column's shear relieves the joint, so the magnified V_col would be unsafe there."""
    column = sheet.inputs
    balancing = sheet["M_o_beams"] / (column.storey_height / 1000)
    note = (
        "V_col is the shear that balances the beams at overstrength, not the magnified shear for "
        "which the column was designed. Enter the bars of those beams."
    )
    return onward.to_joint(
        column,
        least,
        greatest,
        note,
        V_col=round(min(balancing, sheet["phi_o"] * column.V_code), 1),
        storey_height=column.storey_height,
        h_b=column.h_b,
        f_y=column.f_y_beams,
        lambda_o=column.lambda_o,
        column="elastic",
        C_j=1 if column.frame == "one_way" else 0.5,
    )


def _candidates(given: FrameColumn) -> Candidates:
    cover = given.bar_inset - given.d_b / 2 - given.d_h
    sizes = stock.with_own(stock.HOOP_SIZES, given.d_h)

    def hoops(column: FrameColumn) -> Iterator[Ladder]:
        for d_h in sizes:
            inset = round(cover + d_h + column.d_b / 2, 6)
            for legs in _legs(column, inset):
                one_set = {"d_h": d_h, "n_legs": legs, "bar_inset": inset}
                yield [{**one_set, "s_h": s_h} for s_h in stock.HOOP_SPACINGS]

    return Candidates(
        (
            stock.column_bars(given, lambda column: cover + column.d_h),
            Detail(
                "Hoops",
                f"bars of {stock.listed(sizes)} mm with the present cover, at 50 to 200 mm in "
                f"steps of 10, with straight legs no more than {WIDEST_GAP:g} mm apart",
                hoops,
                needs=("Shear strength", "Hoop spacing", "Confinement*", "Tie strength"),
            ),
        ),
        _volume,
        "The mass is of the bars and hoops in a metre of the end region, without hooks. Only the "
        "legs along the shear are sized: for those across it, see columns/confinement.",
    )


def _legs(column: FrameColumn, inset: float) -> list[float]:
    if is_circular(column):
        return [column.n_legs]
    return list(stock.leg_counts(column.b - 2 * inset, column.bars_b))


def _volume(column: FrameColumn) -> float:
    across, along = (side - 2 * column.hoops.core_inset for side in (column.width, column.depth))
    length = math.pi * across if is_circular(column) else column.n_legs * along + 2 * across
    return 1000 * (column.A_st + length * math.pi / 4 * column.d_h**2 / column.s_h)


TOPIC = Topic(
    METHOD,
    "Will the column stay elastic while its beams yield, in bending and in shear?",
    FrameColumn,
    calculate,
    PRESETS,
    reliefs=(
        Relief(
            "P_D P_LR V_oe_sum",
            "Bending under the greatest load",
            "Below the balanced load, compression adds strength.",
        ),
        Relief("P_D", "Bending under the least load", "Dead load keeps the bars from yielding."),
        Relief("P_D", "Axial tension", "Dead load offsets the uplift from the beams."),
        Relief("P_D", "Shear strength", "Compression lets the concrete carry shear."),
        Relief("M_code_beams", "Bending *", "The same beams then have less overstrength."),
        Relief("M_code_beams", "Shear *", "The same beams then have less overstrength."),
        Relief(
            "M_i_beams", "Beam strength", "It is the strength of the beams, not a load on them."
        ),
        Relief("V_code", "Bending *", "The moment falls faster from the beam’s axis to its face."),
        Relief("d_b bars_b bars_h bar_count", "Shear *", "A weaker hinge brings less shear."),
        Relief(
            "d_b", "Confinement*", "Hoops round smaller bars in the same places hold less core."
        ),
        Relief("d_b bars_b", "Tie strength", "A tie has less bar to hold in place."),
        Relief(
            "h_b", AT_ITS_LIMIT, "A shallow beam only earns the column less relief at its face."
        ),
    ),
    candidates=_candidates,
    opens_in=(_hand_overs,),
)
