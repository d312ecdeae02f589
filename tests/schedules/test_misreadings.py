"""Ordinary schedules that could pass a member on other units, signs or sizes than its own."""

import pytest

from rcbook.core.errors import Refusal
from rcbook.design.columns.interaction import LoadedColumn
from rcbook.design.joints.seismic import SeismicJoint
from rcbook.design.walls.section import WallSection
from rcbook.schedules.schedule import read_upload

TABLE = "case,b,P,M_x\nC1,450,300,120\n"
TONF = 9.80665


def read(text, model=LoadedColumn, name="s.csv"):
    return read_upload(name, text.encode(), model).cases


@pytest.mark.parametrize(
    "text",
    [
        "case,P,M_x\n,tonf,tonf-m\nC1,300,120",
        "case,P,M_x\nUnits,(t),(t.m)\nC1,300,120",
        ",tf,tf-m\ncase,P,M_x\nC1,300,120",
        "Loads in tf\ncase,P [tf],M_x [tm]\nC1,300,120",
        "case,P,M_x,Units\nC1,300 t,120 t-m,tonf",
    ],
)
def test_tonnes_are_read(text):
    (case,) = read(text)
    column = LoadedColumn(**case.values)
    assert (column.P, column.M_x) == pytest.approx((300 * TONF, 120 * TONF))


@pytest.mark.parametrize(
    "statement",
    [
        *("Column loads in tf and tf-m", "LOADS IN KIPS", "Forces (t)", "Units: kip-in-F"),
        *('"Units: kN, m"', "Sizes in cm", "Sizes in inches", "Imperial units", "Loads in tons"),
        *("All dimensions in m", "Moments in N·mm", "Loads in MN", "Units,k", "Sizes in in."),
        *("Cargas en t", "Unidades: t", "Loads: t", "Forces in 1000 lb", "Loads x 10 kN"),
    ],
)
@pytest.mark.parametrize("layout", ["{0}\n{1}", "{1}{0}\n", "{0}\nTower A\n\n{1}"])
def test_a_unit_in_a_title_or_a_footnote_refuses_the_file(statement, layout):
    with pytest.raises(Refusal, match="states a unit"):
        read(layout.format(statement, TABLE))


@pytest.mark.parametrize(
    "text",
    [
        "case,P,M_x\n,toneladas,toneladas\nC1,300,120",
        "case,P,M_x\n,ton,ton-m\nC1,300,120",
        "case,P,M_x\nName,Axial load,Moment\n,tonf,tonf-m\nC1,300,120",
        "case,P,M_x\nC1,300,120\n,kip,kip-ft\nC2,300,120",
        ",tf,\ncase,P,M_x\nC1,300,120",
        "case,P,M_x,Units\nC1,300,120,t\nC2,300,120,",
        "case,P,Unit,M_x\nC1,300,k,120",
        "case,P,M_x,Notes\nC1,300,120,loads in kips",
        "case,P,M_x,Forces in tonf\nC1,300,120,",
        "case,P [kip],M_x\nC1,300,120",
        "case,P,M_x\n,tonf,\nC1,300,120",
    ],
)
def test_a_unit_that_is_not_read_refuses_the_file(text):
    with pytest.raises(Refusal, match=r"unit|a ton may be"):
        read(text)


def test_so_does_one_in_the_name_of_the_file():
    with pytest.raises(Refusal, match="states a unit"):
        read(TABLE, name="loads_kips.csv")


@pytest.mark.parametrize(
    "title",
    [
        *("Loads in kN and kNm; sizes in mm", "Columns in Tower A", "A tower 30 m high"),
        *("Grid M to T", "Unit 3 columns", "Checked by Dan", "Compression positive"),
        *("Tension negative", "Compressive loads are positive", "Concrete frame, level 12"),
        *("Columns 450x450", "Exported from ETABS"),
    ],
)
def test_other_titles_do_not(title):
    assert read(f"{title}\n{TABLE}")[0].values == {"b": "450", "P": "300", "M_x": "120"}


@pytest.mark.parametrize(
    "text",
    [
        "TABLE:  Element Forces - Columns\nStory,Column,P,M_x\nL1,C1,600,550",
        "Story,Column,Output Case,Case Type,P,M_x\nL1,C1,E,Combination,600,550",
        "case,P,M2,M3\nC1,600,0,550",
        "Compression is negative\ncase,P,M_x\nC1,600,550",
        "case,P,M_x\nC1,600,550\nTension +ve,,",
        "Compression loads are negative\ncase,P,M_x\nC1,600,550",
        "Negative values indicate compression\ncase,P,M_x\nC1,600,550",
        "Tensile forces are positive\ncase,P,M_x\nC1,600,550",
        "From ETABS\ncase,P,M_x\nC1,-1200,20\nC1,-2600,700\nC1,600,550",
        "case,Combo,P,M_x\nC1,G,-1200,20\nC1,G+E,-2600,700\nC1,G-E,600,550",
    ],
)
def test_a_table_with_compression_negative_is_sent_to_loads(text):
    with pytest.raises(Refusal, match="--loads") as refusal:
        read(text)
    assert "did you mean" not in str(refusal.value)


def test_plain_tension_is_read_with_a_notice():
    schedule = read_upload("s.csv", b"case,P\nA,-100\nB,-200", LoadedColumn)
    assert "read as tension" in schedule.notices[0]


@pytest.mark.parametrize("headings", ["M2", "M3", "Mz,Mw"])
def test_no_hint_may_exchange_the_axes(headings):
    with pytest.raises(Refusal, match="though it looks like one") as refusal:
        read(f"case,{headings}\nC1,1{',1' * headings.count(',')}")
    assert "did you mean" not in str(refusal.value)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        *(("Section", "300x450"), ("Design Section", "COL-A"), ("Section name", "K2")),
        *(("Material", "C25/30"), ("Reo", "8T20"), ("Reo", "8-25M"), ("Detail", "R10@100")),
        *(("Reo", "8-20"), ("Detail", "8 nos 20 dia"), ("Steel", "B500B")),
    ],
)
def test_a_column_that_describes_the_member_is_no_note(heading, cell):
    cause = "no such input" if heading in ("Reo", "Detail") else "describes the member"
    with pytest.raises(Refusal, match=cause):
        read(f"case,{heading},P\nC1,{cell},900")


@pytest.mark.parametrize(
    "text",
    [
        "case,Section,d_b\nC1,COL-A,20",
        "case,Material,f_y\nC1,C20/25,500",
        "case,Steel,f_c\nC1,B500B,30",
        "All columns 300x450\ncase,d_b,P\nC1,20,900",
        *(
            f"{title}\n{TABLE}"
            for title in ("f'c = 25 MPa", "fck,25", "Concrete C20/25", "fyk 500")
        ),
    ],
)
def test_another_size_or_strength_does_not_stand_for_the_one_that_is_described(text):
    with pytest.raises(Refusal, match="describes the member"):
        read(text)


@pytest.mark.parametrize(
    ("text", "model", "fault"),
    [
        ("case,Mark,P\nC1,C300X450,900", LoadedColumn, "gives sizes"),
        ("case,P\nC1 Ø450,900", LoadedColumn, "gives sizes"),
        ("case,Description,P\nC1,450 round,900", LoadedColumn, "gives sizes"),
        ("case,Description,P\nC1,300 by 450,900", LoadedColumn, "gives sizes"),
        ("case,Section,b,h\nC1,300x450,300,", LoadedColumn, "gives sizes"),
        ("case,diameter,bar_count\nC1,450,6", LoadedColumn, "set shape to circular"),
        ("case,diameter\nC1,700", LoadedColumn, "set shape to circular"),
        ("case,shape,b,h\nC1,circular,450,450", LoadedColumn, "or give diameter"),
        ("case,b_f\nW1,2400", WallSection, "set shape to"),
        ("case,b,h,P\nC1,400,400,900\n,,,1100", LoadedColumn, "continue row 2"),
        ("case,b,P\nC1,400,900\n,,1100\n,,1200", LoadedColumn, "continue row 2"),
        ("case,b,d_b,P\nC1,400,20,900\nC1,,16,1100", LoadedColumn, "fill in b"),
        ("case,b,h,P\nC1,400,400,900\nULS 2,,,1100", LoadedColumn, "fill in b, h"),
        ("Mark,h_c,P_e\nJ1,500,900\n,,100", SeismicJoint, "continue row 2"),
    ],
)
def test_the_worked_example_never_stands_in(text, model, fault):
    case = read(text, model)[-1]
    assert fault in case.fault
    assert not case.values


@pytest.mark.parametrize(
    "text",
    [
        "case,Section,b,h\nC1,C300X450,300,450",
        "case,Section,b [in],h [in]\nC1,12x18,12,18",
        "case,Section,b,h\nC1,30x45,300,450",
        "case,Note,P\nC1,was 300x450,900",
        "case,shape,b,h,diameter\nC1,,400,400,\nC2,circular,,,500",
        "case,b,P,M_y\nC1,400,900,50\n,400,1100,",
        "case,b,d_b\nC1,400,20\nC2,,16",
    ],
)
def test_rows_that_mean_what_they_say_are_read(text):
    assert [case.fault for case in read(text) if case.fault] == []


@pytest.mark.parametrize(
    ("heading", "cell", "name", "expected"),
    [
        *(
            ("h_c", '24"', "h_c", 609.6),
            ("h_c", "2'-6\"", "h_c", 762),
            ("h_c", "2'6\"", "h_c", 762),
        ),
        *(("h_c [in]", "23 1/2", "h_c", 596.9), ("h_c (in.)", "24", "h_c", 609.6)),
        *(("f_c", "4,000 psi", "f_c", 27.579), ("f_c [psi]", "4,000", "f_c", 27.579)),
    ],
)
def test_us_notation_in_cells(heading, cell, name, expected):
    (case,) = read(f"case;{heading}\nJ1;{cell}", SeismicJoint)
    assert getattr(SeismicJoint(**case.values), name) == pytest.approx(expected, rel=1e-4)
