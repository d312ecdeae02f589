"""The figures and tables of the web opening."""

from rcbook.core.bars import read_bars
from rcbook.core.entries import Table
from rcbook.core.notation import figure
from rcbook.core.units import KN
from rcbook.design.beams.web_opening import TOPIC, provisions
from rcbook.design.beams.web_opening.calculation import OpeningSheet
from rcbook.figures.exhibit import Exhibit, Figure, exhibit, same_for_every_sheet
from rcbook.figures.style import axis, chart, curve, this_design

_PRINTED = {
    "A_small": 2045, "v_i": 1.24, "v_o_max": 2.19, "v_chord": 2.55, "A_v_per_s": 4.87,
    "s_shear": 93, "A_v_sides": 2255, "M_chord": 140, "A_s": 1720, "k_tr": 34.5, "l_d": 490,
}  # fmt: skip


@exhibit("bars")
def lengths(sheet: OpeningSheet) -> Figure:
    """The bars needed under this shear, for this chord and for the shallowest allowed."""
    hole, bars = sheet.inputs, read_bars(sheet.inputs.chord_bars)
    span = (0, max(2 * hole.d, 1.2 * hole.opening_length))
    moment = provisions.chord_moment(sheet["V_i"] * KN, span[1])

    def needed(name: str, depth: float, series: int) -> dict[str, object]:
        d_chord = provisions.chord_effective_depth(depth, hole.bar_inset)
        A_s = provisions.chord_steel(moment, hole.f_y, d_chord, hole.bar_inset)
        return curve(f"{name}, {depth:.0f} mm", span, (0, float(A_s)), series)

    provided = curve(f"{bars}", span, [bars.area] * 2, 1)
    traces = [needed("This chord", hole.governing_chord, 0), provided]
    if sheet["h_chord_min"] > 2 * hole.bar_inset:
        traces.append(needed("Shallowest", sheet["h_chord_min"], 2))
    top = 1.05 * max(bars.area, sheet["A_s"] * span[1] / hole.opening_length)
    return chart(
        [*traces, this_design("This opening", hole.opening_length, sheet["A_s"])],
        axis("Length of the opening l_o, mm", range=span),
        axis("Bars in each face A_s, mm²", range=[0, top], hoverformat=".0f"),
        height=320,
    )


@same_for_every_sheet
def printed() -> Table:
    sheet = TOPIC.run(TOPIC.presets[0].values)
    return Table(
        "The seminar’s example beside this calculation",
        ["Result", "Unit", "Printed", "Here"],
        [[name, sheet.units[name], f"{v:g}", figure(sheet[name])] for name, v in _PRINTED.items()],
        "The example rounds as it goes. Its l_db, 784 mm, is an input here.",
    )


EXHIBITS = (Exhibit("printed", printed),)
