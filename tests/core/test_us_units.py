"""A sheet in US units. Expected values come from 1 in = 25.4 mm and 1 kip = 4.44822 kN."""

from typing import Annotated

import pytest

from rcbook import Drawing, Inputs, Method, Number, Table, Working, axis, chart, curve, equation
from rcbook.core.fields import Rows
from rcbook.core.maths import minimum, sqrt
from rcbook.core.units import read_number
from rcbook.core.us import words
from rcbook.core.us.entries import us_table
from rcbook.core.us.fields import us_field, us_value
from rcbook.core.us.units import COUNTERPARTS
from rcbook.figures.us import us_figure


@pytest.mark.parametrize("unit", sorted(COUNTERPARTS.keys() - {"m⁶"}))
def test_each_factor_agrees_with_pint(unit):
    other, factor = COUNTERPARTS[unit]
    assert read_number(f"{factor} {other}", unit) == pytest.approx(1, rel=1e-9)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("s ≤ 254 mm", "s ≤ 10 in"),
        ("from 254 to 508 mm, by Eq. 15 and 27.58 MPa", "from 10 to 20 in, by Eq. 15 and 4000 psi"),
        ("in storey 3 and 254 mm up", "in storey 3 and 10 in up"),
        ("2-HD16 at 254, 3 m up", "2-HD16 at 10″, 9.84 ft up"),
        ("3 × 254 mm of a 254 × 508 beam", "3 × 10 in of a 10″ × 20″ beam"),
        ("135.58 kN·m under -444.8 kN", "99.999 kip·ft under -100 kip"),
        ("Grade 275 and 4 more, under 150 kg/m²", "Grade 275 and 4 more, under 150 kg/m²"),
        ("so 6 in meets 150 mm", "so 6 in meets 150 mm"),
        ("v ≤ 0.83 √f_c", "v ≤ 0.83 √f_c (the root takes and gives MPa)"),
    ],
)
def test_sentences(text, shown):
    assert words.sentence(text) == shown


class Tie(Inputs):
    A_s: Annotated[float, Number("Tie", "Area", "mm²", limits=(1, 9e3))] = 645.16
    f_y: Annotated[float, Number("Tie", "Strength", "MPa", limits=(1, 999))] = 413.6854
    d_b: Annotated[float, Number("Tie", "Diameter", "mm", limits=(1, 99))] = 12.7


@equation("T", "kN", "Statics")
def tension(A_s, f_y):
    return A_s * f_y


@equation("v", "MPa", "A rule")
def stress(f_y):
    return 0.17 * sqrt(f_y)


@equation("s", "mm", "A rule")
def spacing(d_b):
    return minimum(6 * d_b, 150)


def tie():
    work = Working(Method("Tie", "None", ()), Tie())
    work.steps(tension, stress, spacing)
    work.check("Strength", "300 kN ≤ T", 300e3, work["T"], "kN")
    return work.sheet()


def test_a_formula_takes_pounds_and_inches_only_if_it_holds_in_them():
    T, v, s = tie().shown_in("us").steps
    assert (T.value, T.unit, T.remark) == (pytest.approx(60), "kip", "")
    assert T.arguments == pytest.approx({"A_s": 1, "f_y": 60_000})
    assert v.arguments == {"f_y": 413.6854}
    assert (v.via, v.value) == ("3.458 MPa", pytest.approx(501.5, abs=0.1))
    # The 150 mm does not govern, and would still be wrong beside inches.
    assert (s.arguments, s.value) == ({"d_b": 12.7}, pytest.approx(3))
    assert "N and mm" in v.remark
    assert "N and mm" in s.remark


def test_the_verdict_and_the_json_stay():
    sheet = tie()
    shown = sheet.shown_in("us")
    (check,) = shown.checks
    assert (check.demand, check.capacity) == pytest.approx((67.443, 60), abs=1e-3)
    assert (check.condition, shown.status) == ("67.4 kip ≤ T", "fail")
    assert shown.to_json() == sheet.to_json()
    assert shown.shown_in("si") is sheet


def test_a_table_takes_its_units_from_columns_rows_or_its_list():
    by_column = us_table(Table("", ["Storey", "s, mm", "V (kN)"], [[3, 254, "−444.8"]]))
    assert (by_column.columns, by_column.rows) == (
        ["Storey", "s, in", "V (kip)"],
        [[3, 10, "−100"]],
    )
    by_row = us_table(Table("", ["", "Unit", "Here"], [["c, mm", "", 254], ["b", "mm", 508]]))
    assert by_row.rows == [["c, in", "", 10], ["b", "in", 20]]
    titled = Table("Sizes, mm", ["Storey", "b"], [[3, 254]])
    assert us_table(titled) == Table("Sizes, mm", ["Storey", "b"], [[3, 254]])
    listed = Table("Sizes, mm", ["Storey", "b"], [[3, 254]], units=["", "mm"])
    assert us_table(listed) == Table("Sizes, in", ["Storey", "b"], [[3, 10]])


def test_a_chart_converts_only_the_axes_that_name_a_unit():
    line = {"type": "line", "x0": 254, "x1": 254, "y0": 0, "y1": 1, "yref": "paper"}
    x = axis("Sway, mm", range=[0, 508], dtick=100)
    made = chart([curve("Wall", [0, 254], [1, 2])], x, axis("Floor"), shapes=[line])
    shown, _ = us_figure(made, "")
    assert (shown["data"][0]["x"], shown["data"][0]["y"]) == ([0, 10], [1, 2])
    layout = shown["layout"]
    assert (layout["xaxis"]["title"]["text"], layout["xaxis"]["range"]) == ("Sway, in", [0, 20])
    assert "dtick" not in layout["xaxis"]
    assert (layout["shapes"][0]["x0"], layout["shapes"][0]["y1"]) == (10, 1)
    assert (made["data"][0]["x"], line["x0"]) == ([0, 254], 254)


def test_a_drawing_says_so_if_it_has_a_number_of_unknown_unit():
    drawing = Drawing(500)
    drawing.dimension((0, 0), (508, 0), "508", "top")
    drawing.label((0, 0), "V_col 445, 12 bars at 254")
    shown, caption = us_figure(drawing.figure(200), "To scale, in mm and kN.")
    assert shown["data"][-1]["text"] == [" 20″ ", "<i>V</i><sub>col</sub> 100 kip, 12 bars at 10″"]
    assert caption == "To scale, in inches and kips."
    drawing.label((0, 0), "truss 410")
    shown, caption = us_figure(drawing.figure(200), "To scale.")
    assert shown["data"][-1]["text"][-1] == "truss 410"
    assert "not converted" in caption


def test_a_list_of_loads():
    columns = (Number("", "P", "kN", limits=(0, 9e3)), Number("", "M", "kN·m", limits=(0, 9e3)))
    field = Rows("Loads", "Loads", columns=columns, named=True)
    assert us_value(field, "D+E=444.822:135.582") == "D+E=100:100"
    assert "P (kip):M (kip·ft)" in us_field(field).accepts
