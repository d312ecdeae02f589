"""The figures of a column's capacity design."""

from rcbook.codes.nzs3101_1982.columns import capacity
from rcbook.codes.nzs3101_1982.columns.diagram import load_points, strength_chart
from rcbook.core.units import KN
from rcbook.design.columns.capacity_design.calculation import CapacitySheet
from rcbook.figures.exhibit import Exhibit, Figure, exhibit
from rcbook.figures.style import axis, chart, curve, points, this_design
from rcbook.members.column import mechanisms


@exhibit("magnification")
def omega_by_floor(sheet: CapacitySheet) -> Figure:
    """The magnification at each floor, for this period. Its fall near the base and the roof is an
    assumption."""
    column = sheet.inputs
    levels, curves = range(column.storeys + 1), []
    for series, (frame, rule) in enumerate(capacity.OMEGA.items()):
        full = float(rule(column.T_1))
        omegas = [capacity.omega_at(level, column.storeys, frame, full) for level in levels]
        curves.append(curve(frame.replace("_", "-").capitalize(), omegas, levels, series))
    return chart(
        [*curves, this_design("This end", sheet["omega"], column.level)],
        axis("Magnification ω", range=[0.95, 2], hoverformat=".2f"),
        axis("Floor", dtick=1 + column.storeys // 12),
        height=340,
    )


@exhibit("flexure")
def diagram(sheet: CapacitySheet) -> Figure:
    """The design moment must be carried under both axial loads. The diamond is the code's own
    moment, under gravity load alone."""
    column, flexure = sheet.inputs, sheet.detail.flexure
    failed = {check.name for check in sheet.checks if not check.passed}
    loads = [
        (
            sheet["M_col"],
            sheet[name],
            name,
            failed.isdisjoint({axial, f"Bending under the {word} load"}),
        )
        for name, word, axial in (
            ("P_min", "least", "Axial tension"),
            ("P_max", "greatest", "Axial compression"),
        )
    ]
    code = points("M_code", [column.M_code], [column.P_D + column.P_LR], 2)
    return strength_chart(flexure, sheet["P_limit"] * KN, 1, code, load_points("M_col", loads))


EXHIBITS = (
    Exhibit(
        "sway_mechanisms",
        lambda sheet: mechanisms.sway_mechanisms(sheet.inputs.storeys, sheet.inputs.storey),
        "The same sway of the roof, taken in two ways. The dots are plastic hinges. Up to 12 "
        "storeys are drawn.",
    ),
    mechanisms.SHEAR_CRACK,
)
