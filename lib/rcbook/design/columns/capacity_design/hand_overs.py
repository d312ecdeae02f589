"""The notebooks in which a frame's column opens, each with the actions that it needs."""

from collections.abc import Iterator

from rcbook.core.fields import Value
from rcbook.core.topic import HandOver
from rcbook.design.columns.capacity_design.calculation import CapacitySheet
from rcbook.members.column import onward
from rcbook.members.fields import OTHER_CODE


def hand_overs(sheet: CapacitySheet) -> Iterator[HandOver]:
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
