"""Numbers, units and bars as users write them."""

import numpy as np
import pytest

from rcbook.core.bars import read_bars
from rcbook.core.fields import Number, Rows, read_cells, read_rows
from rcbook.core.units import read_number, shown


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("15 in", "mm", 381),
        ("400 MM", "mm", 400),
        ("16.8m", "mm", 16_800),
        ("5000 psi", "MPa", 34.4738),
        ("30 N/mm²", "MPa", 30),
        ("30 Mpa", "MPa", 30),
        ("640 kip", "kN", 2846.86),
        ("−2 MN", "kN", -2000),
        ("1000 lb", "kN", 4.44822),
        ("1800 kip in", "kN·m", 203.373),
        ("100 kip-ft", "kN·m", 135.582),
        *(("1 tonf", "kN", 9.80665), ("1 t", "kN", 9.80665), ("1 T-m", "kN·m", 9.80665)),
        *(("300 kg/cm2", "MPa", 29.42), ("1 t/m2", "kPa", 9.80665), ("5e5 kNmm", "kN·m", 500)),
        *(("1 k", "kN", 4.44822), ("100 k-ft", "kN·m", 135.582), ("1 ksf", "kPa", 47.8803)),
        *(
            ('24"', "mm", 609.6),
            ("2'-6\"", "mm", 762),
            ("24 in.", "mm", 609.6),
            ("2'", "mm", 609.6),
        ),
        *(('1 1/2"', "mm", 38.1), ("11/2 in", "mm", 139.7), ("5 ft 3 in", "mm", 1600.2)),
        *(("2′ 6 1/2″", "mm", 774.7), ("4,000 psi", "MPa", 27.579)),
        ("250 kNm", "kN·m", 250),
        ("1 in^2", "mm²", 645.16),
        ("1 kip/ft", "kN/m", 14.5939),
        ("62.4 lb/ft³", "kN/m³", 9.80226),
        ("30 °C", "°C", 30),
        ("30 degC", "°C", 30),
        ("30 K", "°C", 30),
        ("54 °F", "°C", 30),
        ("5.5e-6 /°F", "1/°C", 9.9e-6),
        ("50 %", "", 0.5),
        (" 1e3 ", "mm", 1000),
        (np.int64(7), "mm", 7),
    ],
)
def test_converts_to_the_shown_unit(text, unit, expected):
    assert read_number(text, unit) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("value", "unit"), [(2e6, "MN"), (2e9, "MN·m"), (2e3, "kN·m/m"), (2, "kN/m"), (2e-6, "kN/m³")]
)
def test_shows_newtons_and_millimetres_in_other_units(value, unit):
    assert shown(value, unit) == pytest.approx(2)


@pytest.mark.parametrize(
    ("text", "unit", "reason"),
    [
        ("30 MPa", "mm", "wrong kind"),
        ("500 g", "kN", "wrong kind"),
        ("50 tons", "kN", "short, long or metric"),
        ("4,000 ksi", "MPa", "ambiguous"),
        ("500 kN", "kN·m", "wrong kind"),
        ("30 C", "°C", "wrong kind"),
        ("30 deg", "", "plain number"),
        ("1,250", "mm", "ambiguous"),
        ("1 250", "mm", "not a known unit"),
        ("5 m 3 cm", "mm", "not a known unit"),
        ("9**9**9", "mm", "not a known unit"),
        ("5 nan", "mm", "not a known unit"),
        ("nan", "mm", "finite"),
        ("1e999", "mm", "finite"),
        ([1], "mm", "not a number"),
    ],
)
def test_refuses_with_the_reason(text, unit, reason):
    with pytest.raises(ValueError, match=reason):
        read_number(text, unit)


@pytest.mark.parametrize(
    ("text", "tidy", "area", "largest"),
    [
        ("8-D16", "8-D16", 1608.5, 16),
        ("4hd25", "4-HD25", 1963.5, 25),
        ("4-#9", "4-#9", 4 * 645.16, 28.65),
        ("2-D24 + 2 x D20", "2-D24+2-D20", 904.8 + 628.3, 24),
        *((f"4{mark}20", f"4-{mark}20", 1256.6, 20) for mark in ("T", "H", "N", "Y", "B", "DH")),
        *((f"4{mark}20", "4-Ø20", 1256.6, 20) for mark in "Øøφ⌀"),
        ("4 No. 8", "4-#8", 4 * 509.68, 25.4),
        ("4-25M + 2 x 15M", "4-25M+2-15M", 2400, 25.2),
        ("R10", "1-R10", 78.54, 10),
        ("None", "none", 0, 0),
    ],
)
def test_reads_bars(text, tidy, area, largest):
    bars = read_bars(text)
    assert str(bars) == tidy
    assert (bars.area, bars.largest) == pytest.approx((area, largest), rel=1e-4)


@pytest.mark.parametrize(
    "text", ["", "8", "8-16", "0-D16", "4-D0", "4-D160", "4-#12", "425M", "4-22M", "4-D20+"]
)
def test_refuses_bars(text):
    with pytest.raises(ValueError, match="bar"):
        read_bars(text)


LAYERS = Rows(
    "Bars",
    "Layers",
    columns=tuple(Number("", name, "mm", limits=(1, 900)) for name in ("depth", "size", "gap")),
    optional=1,
    most=3,
)


@pytest.mark.parametrize("text", ["254:20 500:16:30", "10 in : 20; 500:16:3 cm;"])
def test_reads_rows(text):
    assert read_rows(LAYERS.parse(text)) == [(254, 20), (500, 16, 30)]


@pytest.mark.parametrize(
    ("text", "reason"),
    [("100", "cannot read '100'"), ("100:0", "size: must be at least"), ("1:1 " * 4, "1 to 3")],
)
def test_refuses_rows(text, reason):
    with pytest.raises(ValueError, match=reason):
        LAYERS.parse(text)


FLOORS = Rows(
    "Floors",
    "Floors",
    columns=(
        Number("", "height", "mm", limits=(1000, 9000)),
        Number("", "load", "kPa", limits=(1, 30), blank="usual"),
        Number("", "depth", "mm", limits=(1, 900), blank="usual"),
    ),
)


@pytest.mark.parametrize(
    "text",
    [
        "3500:: 4000:5:600",
        "3500\t\t\r\n4000\t5\t600\r\n",
        "Height (m)\tLoad\tDepth, mm\n3.5\t\t\n4\t5\t0.6 m\n",
        "height,load,depth\n3500,,\n\n4000,5,600",
    ],
)
def test_a_table_may_be_pasted_and_have_empty_cells(text):
    stored = FLOORS.parse(text)
    assert stored == FLOORS.parse(stored) == "3500:: 4000:5:600"
    assert read_cells(stored) == [(3500, None, None), (4000, 5, 600)]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("3500\t5\t600\n3500\t0\t600", "row 2, column 2.*load: must be at least 1"),
        ("3500\t5\t600\n3500\t5", "row 2 has 2 columns"),
        ("\t5\t600", "row 1, column 1.*a value is needed"),
        ("Height\tDepth\tLoad\n3500\t20\t5", "is column 2, and must be 3"),
        ("Height\tLoad\tDepth\n", "not 0"),
    ],
)
def test_a_table_is_refused_by_row_and_column(text, reason):
    with pytest.raises(ValueError, match=reason):
        FLOORS.parse(text)
