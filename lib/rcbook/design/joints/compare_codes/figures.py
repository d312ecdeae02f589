"""The figures and tables of the comparison of codes."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from rcbook.core.entries import Cell, Table
from rcbook.design.joints.compare_codes import findings, published
from rcbook.design.joints.compare_codes.calculation import ComparisonSheet
from rcbook.design.joints.compare_codes.findings import SILENT, Findings
from rcbook.design.joints.compare_codes.inputs import CODES
from rcbook.figures.drawing import HINGE, STRUT, Drawing
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure, exhibit
from rcbook.figures.style import GREEN, INK, ORANGE, RED, chart, rounded
from rcbook.members.joint import mechanisms
from rcbook.members.joint.drawing import Elevation, Panel, plan

_ACROSS = 4
_CAUSES = {
    "too small": "Joint shear|Column depth",
    "few hoops": "Horizontal joint steel|Confinement|Hoop spacing",
    "bar size": "bar size",
    "axial load": "Axial|Range",
    "hooks": "anchorage",
}


@exhibit(OVERVIEW, gives_answers=True)
def cores(sheet: ComparisonSheet) -> Figure:
    """The joint as given, to scale, with each code's shear V_jh, the sets of your hoops that it
    needs, and whether it passes or what fails worst. The chosen code is shaded."""
    joint, cage = sheet.inputs, sheet.detail.cage
    size = max(joint.h_c + cage.stub, joint.h_b)
    wide, high = 1.62 * size, 2.8 * size
    drawing = Drawing(_ACROSS * wide)
    centres = {
        code: (index % _ACROSS * wide, -(index // _ACROSS) * high)
        for index, code in enumerate(sheet.detail.codes)
    }
    x, y = centres[joint.code]
    drawing.rectangle(HINGE, x - wide / 2, y - 1.55 * size, x + wide / 2, y + 1.1 * size)
    for code, found in sheet.detail.codes.items():
        x, y = centres[code]
        view = Elevation(cage, 0.2 * size, 0.2 * size, Panel(drawing, x, y))
        view.steel()
        drawing.label((x, y + 0.92 * size), found.name)
        drawing.label((x, y - 0.88 * size), f"{found.V_jh:.0f} kN", colour=RED)
        needs = f"needs {found.sets} set{'s' * (found.sets > 1)}"
        drawing.label((x, y - 1.12 * size), needs, colour=ORANGE)
        verdict, colour = (f"✗ {_cause(found)}", RED) if found.failures else ("✓ passes", GREEN)
        drawing.label((x, y - 1.36 * size), verdict, colour=colour)
    # Keeps the frame still, whichever code is shaded.
    for corner in (-wide / 2, 1.1 * size), ((_ACROSS - 0.5) * wide, -high - 1.55 * size):
        drawing.label(corner, "")
    return drawing.figure(450, left=6, right=6)


def _cause(found: Findings) -> str:
    """Two words at most for the check that fails worst."""
    worst = max(found.failures, key=lambda check: check.ratio).name
    return next((word for word, names in _CAUSES.items() if re.search(names, worst)), "detailing")


@exhibit()
def three_ideas(sheet: ComparisonSheet) -> Figure:
    """This joint as each family of codes sees it."""

    def beam(view: Elevation) -> None:
        view.hoops()
        mechanisms.diagonal_cracks(view, 1)

    def strut_and_truss(view: Elevation) -> None:
        view.strut(0.3)
        mechanisms.truss(view)

    def column(view: Elevation) -> None:
        reach = view.x - view.cage.cover
        view.drawing.rectangle(STRUT, -reach, -view.top, reach, view.top)
        view.column_bars()
        view.hoops()
        for up in 1, -1:
            view.drawing.arrow((0, up * view.top), (0, up * view.y))

    ideas = {"A beam in shear": beam, "A strut and a truss": strut_and_truss}
    return mechanisms.side_by_side(sheet.detail.cage, {**ideas, "A confined column": column})


@exhibit()
def worked(_: ComparisonSheet) -> Table:
    rows: list[list[Cell]] = []
    for each in published.WORKED:
        draft, nzs = published.allowed_shears(each)
        rows.append(
            [each.name, round(draft, 2), round(nzs, 3), round(draft / nzs, 2), each.printed]
        )
    return Table(
        "The shear allowed on a joint with the draft’s hoops, over √f_c b_c h_c",
        ["Joint", "Draft of 352", "NZS 3101", "Ratio here", "Ratio in the paper"],
        rows,
        "A two-way frame with h_b = h_c, equal top and bottom steel, f_c = 25 MPa and "
        "P_e = 0.1 f_c A_g.",
    )


def _paired(
    printed: Mapping[str, Sequence[float]], here: Mapping[str, Sequence[float]], digits: int = 2
) -> list[list[Cell]]:
    return [
        [name, *(round(v, digits) for pair in zip(row, here[name], strict=True) for v in pair)]
        for name, row in printed.items()
    ]


@exhibit()
def table_5(_: ComparisonSheet) -> Table:
    names = "Draft’s limit, kN", "NZS strength, kN"
    printed = dict(zip(names, ([published.DRAFT_LIMIT] * 4, published.NZS_STRENGTHS), strict=True))
    here = dict(zip(names, zip(*published.unit_strengths(), strict=True), strict=True))
    return Table(
        "Park and Milburn’s Table 5: hoops A_sh / s_h in mm²/mm, and shear strengths with φ = 1",
        ["", *(f"{side} {n}" for n in range(1, 5) for side in ("Paper", "Here"))],
        _paired(published.TABLE_5, published.table_5()) + _paired(printed, here, 0),
        "The numbers in the headings are the units. Their covers and hoops were only in figures, "
        "and are worked back from this table and Table 3. The last two rows of hoops also depend "
        "on the room between the beam bars, which is assumed, and is 16% too small for Unit 4.",
    )


@exhibit()
def unit_verdicts(_: ComparisonSheet) -> Table:
    units = [sheet.detail for sheet in published.sheets()[:4]]
    rows: list[list[Cell]] = []
    for code, name in CODES.items():
        shears = [unit.codes[code].V_jh / unit.codes[code].V_max for unit in units]
        hoops = [unit.codes[code].A_hoops / unit.case.nzs["A_jh_prov"] for unit in units]
        rows.append([name, *(round(ratio, 2) for ratio in shears + hoops)])
    return Table(
        "The four units under each code: shear over its limit, and hoops needed over provided",
        ["Code", *(f"{what} {n}" for what in ("Shear", "Hoops") for n in range(1, 5))],
        rows,
        "The numbers in the headings are the units. A value above 1 fails. All four passed their "
        "tests. Units 2 to 4 have one given shear for every code.",
    )


@exhibit()
def table_4_4(_: ComparisonSheet) -> Table:
    return Table(
        "Birss’s Table 4.4: the concrete’s share V_ch / V_jh",
        ["Method", "B1, report", "here", "B2, report", "here"],
        _paired(published.TABLE_4_4, published.table_4_4()),
        "With the 28 MPa of his design calculations. His 0.75 does not follow from Eq. 2.17, "
        "which gives 0.87 even with B2’s measured 31.5 MPa. He does not state the area behind "
        "his 0.23.",
    )


_LONGEST = 0.9
_FILL, _CHOSEN, _FAILED = "#c3d7e8", "#8fb6d9", "#f2c4bf"


class _Panel(NamedTuple):
    title: str
    values: list[float | None]
    mark: float | None
    format: str = ".0f"
    is_allowance: bool = False
    """Whether the bars are what is allowed, so that one short of the mark fails."""
    absent: str = SILENT

    def fails(self, value: float) -> bool:
        if self.mark is None:
            return False
        return (self.mark - value if self.is_allowance else value - self.mark) > 1e-9 * self.mark


def _panels(sheet: ComparisonSheet) -> list[_Panel]:
    case, codes = sheet.detail.case, sheet.detail.codes.values()
    # The ratio of a joint that is allowed no shear is drawn at this length.
    loads = [min(each.V_jh / each.V_max, 9.99) if each.V_max else 9.99 for each in codes]
    return [
        _Panel("Shear over<br>its limit", list(loads), 1, ".2f"),
        _Panel("Concrete’s<br>share", [each.share for each in codes], None, ".0%"),
        _Panel("Hoops,<br>mm²", [each.A_hoops for each in codes], case.nzs["A_jh_prov"]),
        _Panel("Vertical<br>steel, mm²", [e.A_vertical for e in codes], case.nzs["A_jv_prov"]),
        _Panel(
            "Beam bar<br>limit, mm",
            [each.beam_bar for each in codes],
            case.cage.beam_bar,
            ".1f",
            is_allowance=True,
            absent=SILENT if case.interior else "hooked",
        ),
    ]


def panels(sheet: ComparisonSheet, only: int | None = None) -> Figure:
    codes, shown = list(sheet.detail.codes.values()), _panels(sheet)
    shown = shown if only is None else [shown[only]]
    starts, rows, lengths, texts, fills = [], [], [], [], []
    marks: dict[str, list[float | None]] = {"x": [], "y": []}
    for start, panel in enumerate(shown):
        scale = _LONGEST / (max(v or 0 for v in (*panel.values, panel.mark)) or 1)
        if panel.mark is None:
            scale = _LONGEST
        for row, (found, value) in enumerate(zip(codes, panel.values, strict=True)):
            failed = value is not None and panel.fails(value)
            if value is not None and panel.mark is not None:
                marks["x"] += [*rounded([start + scale * panel.mark] * 2), None]
                marks["y"] += [row - 0.5, row + 0.5, None]
            starts.append(start)
            rows.append(row)
            lengths.append(scale * (value or 0))
            text = f"<i>{panel.absent}</i>" if value is None else f"{value:{panel.format}}"
            texts.append(f" {text}{' ✗' * failed}")
            chosen = found.code == sheet.inputs.code
            fills.append(_FAILED if failed else _CHOSEN if chosen else _FILL)
    bars = {"x": rounded(lengths), "base": starts, "y": rows, "marker": {"color": fills}}
    labels = {"x": starts, "y": rows, "text": texts, "textposition": "middle right"}
    traces: list[dict[str, Any]] = [
        {"type": "bar", "orientation": "h", "width": 0.72, **bars},
        {"type": "scatter", "mode": "lines", "line": {"color": INK, "width": 1.2}} | marks,
        {"type": "scatter", "mode": "text", **labels},
    ]
    plain = {"showgrid": False, "zeroline": False, "fixedrange": True}
    names = [f"<b>{e.name}</b> " if e.code == sheet.inputs.code else f"{e.name} " for e in codes]
    return chart(
        traces,
        {
            **plain,
            "range": [0, len(shown)],
            "side": "top",
            "tickangle": 0,
            "tickvals": [start + _LONGEST / 2 for start in range(len(shown))],
            "ticktext": [panel.title for panel in shown],
        },
        {
            **plain,
            "range": [len(codes) - 0.5, -0.5],
            "tickvals": rows[: len(codes)],
            "ticktext": names,
        },
        height=340,
        margin={"l": 128, "r": 8, "t": 48, "b": 8, "autoexpand": False},
        showlegend=False,
        hovermode=False,
    )


_ALONE = {
    "limit_chart": "The shear over each code's limit. Beyond the line the joint is too small.",
    "share_chart": "The share of the joint shear that each code gives to the concrete.",
    "hoops_chart": "The hoops that each code needs. The line marks those provided.",
    "vertical_chart": "The vertical steel that each code needs. The line marks that provided.",
    "bar_chart": "The largest beam bar that each code allows. The line marks the largest here.",
}

_CHOSEN_FORCES = "The forces are the chosen code's."

EXHIBITS = (
    Exhibit(
        "panels",
        panels,
        "The table as a chart. A line marks the limit or what is provided, and ✗ a bar on "
        "the wrong side of it. Hoops are the greater of the needs for shear and for confinement.",
        after="comparison",
    ),
    Exhibit("why_limit", findings.why_limit, after="stress"),
    Exhibit("why_share", findings.why_share, after="horizontal"),
    Exhibit("why_vertical", findings.why_vertical, after="vertical"),
    Exhibit("why_hoops", findings.why_hoops, after="confinement"),
    Exhibit(
        "plan",
        lambda sheet: plan(sheet.detail.cage, sheet["b_j"]),
        "Section through the joint as given, in mm, with the chosen code's width b_j. Transverse "
        "beams are not drawn.",
        after="spacing",
    ),
    Exhibit("why_bars", findings.why_bars, after="bar_size"),
    Exhibit("forces", mechanisms.forces.make, f"{mechanisms.forces.caption} {_CHOSEN_FORCES}"),
    *(
        Exhibit(key, partial(panels, only=index), caption)
        for index, (key, caption) in enumerate(_ALONE.items())
    ),
)
