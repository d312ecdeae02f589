"""Forces from an analysis program. Expected values are converted by hand."""

import io
import random
from itertools import product

import pytest
from openpyxl import Workbook
from pytest import approx

from rcbook.catalogue import load_topic
from rcbook.core.errors import Refusal
from rcbook.core.fields import read_names, read_rows
from rcbook.schedules.cases import Case, check
from rcbook.schedules.loads import with_forces
from rcbook.schedules.schedule import read_upload

COLUMN, TONF = "columns/interaction", 9.80665
HEAD = """TABLE:  Element Forces - Columns,,,,,,,,,,,,
Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,,m,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m
"""
EXPORT = f"""{HEAD}L1,C1,11,Dead,LinStatic,,0,-9000,4,0,0,0,900
L1,C1,11,1.2D+1.6L,Combination,,0,-300,4,0,0,0,20
L1,C1,11,1.2D+L+Ex,Combination,Max,0,-100,25,0,0,0,40
L1,C1,11,1.2D+L+Ex,Combination,Min,0,-400,-30,0,0,0,-75
L1,C2,12,1.2D+L+Ex,Combination,,0,-200,40,2,0,5,-90
L1,C2,12,1.2D+L+Ex,Combination,,2.9,-197.125,40,2,0,-1,26
L2,C2,22,1.2D+L+Ex,Combination,,0,-100,10,0,0,0,10
L1,C9,19,1.2D+L+Ex,Combination,,0,-100,10,0,0,0,10
"""
SIZES = "case,b,h,bars_b,bars_h\nC1,600,600,4,4\nC2,400,800,3,5\nC3,600,600,4,4"


def loaded(forces, schedule=SIZES, notebook=COLUMN):
    topic = load_topic(notebook)
    cases = read_upload("sizes.csv", schedule.encode(), topic.inputs).cases
    data = forces.encode() if isinstance(forces, str) else forces
    return with_forces(topic, cases, "forces", data)


def loads(case):
    assert not case.fault
    text = case.values["other_loads"]
    return dict(zip(read_names(text), read_rows(text), strict=True))


def workbook(*sheets):
    book = Workbook(write_only=True)
    for title, text in sheets:
        sheet = book.create_sheet(title)
        for line in text.splitlines():
            cells = line.split(",")
            is_number = [cell.lstrip("-").replace(".", "").isdigit() for cell in cells]
            sheet.append(
                [float(c) if n else c or None for c, n in zip(cells, is_number, strict=True)]
            )
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def test_an_export_is_checked_with_its_units_signs_axes_and_envelopes(check_json, tmp_path):
    (sizes := tmp_path / "sizes.csv").write_text(SIZES)
    (forces := tmp_path / "forces.csv").write_text(EXPORT)
    first, second, third = check_json(COLUMN, sizes, "--loads", forces)
    worst = [max(each["checks"], key=lambda c: c["ratio"]) for each in (first, second)]
    # The least compression of the envelope, with its greatest moment.
    alone = load_topic(COLUMN).run({"P": 100 * TONF, "M_x": 75 * TONF}).governing.ratio
    assert [each["ratio"] for each in worst] == approx([alone, 0.89], abs=0.005)
    assert [each["load"] for each in worst] == [
        "1.2D+L+Ex at 0 m, least P",
        "1.2D+L+Ex in L1 at 0 m",
    ]
    assert [each["status"] for each in (first, second, third)] == ["fail", "pass", "error"]
    assert "no forces for C3" in third["error"]
    told = " ".join(first["forces"])
    for words in "P in tonf (× 9.8066", "sign of P is changed", "M_x is its M3", "left out: Dead":
        assert words in told


def test_the_user_is_told_what_is_left_out():
    unfactored, unlisted = loaded(EXPORT).notices
    assert unfactored.endswith("left out: Dead")
    assert unlisted.endswith("not checked: C9 in L1")


@pytest.mark.parametrize("heading", ["Story", "storey", "Level"])
@pytest.mark.parametrize("notebook", [COLUMN, "columns/aci318"])
def test_a_storey_narrows_a_member(heading, notebook):
    schedule = f"Column,{heading},b\nC2,L2,400\nC2,L3,400"
    (second, third), notices = loaded(EXPORT, schedule, notebook)
    assert second.name == "C2 in L2"
    assert [row[:3] for row in loads(second).values()] == [approx((100 * TONF, 10 * TONF, 0))]
    assert "no forces for C2 in L3, only in L1, L2" in third.fault
    assert "C2 in L1" in notices[-1]


OLDER = """Story\tColumn\tUnique Name\tLoad Case/Combo\tStation m\tP tonf\tM2 tonf-m\tM3 tonf-m
L1\tC1\t11\t1.2D+1.6L\t0\t-300\t0\t20
L1\tC1\t11\t1.2D+L+Ex Max\t0\t-100\t0.5\t40
L1\tC1\t11\t1.2D+L+Ex Min\t0\t-400\t0\t-75
""".replace("0.5", "0.0")
OTHERS = [
    ("Element Forces - Beams", EXPORT.replace("Column", "Beam").replace("-300", "-1")),
    ("Design Forces - Columns", EXPORT.replace("-300", "-1")),
    ("Story Definitions", "TABLE:  Story Definitions\nName,Height\nL1,3"),
]


@pytest.mark.parametrize(
    "forces",
    [
        EXPORT,
        EXPORT.replace(",", ";")
        .replace(".125", ",125")
        .replace("2.9", "2,9")
        .replace(";20\n", ";20,0\n"),
        EXPORT.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        f"{OTHERS[0][1]}\n{EXPORT}\n{OTHERS[2][1]}",
        workbook(*OTHERS, ("Element Forces - Columns", EXPORT)),
        OLDER,
    ],
    ids=["csv", "decimal commas", "unicode text", "stacked", "workbook", "older"],
)
def test_every_saved_form_gives_the_same_loads(forces):
    assert loads(loaded(forces).cases[0]) == {
        "1.2D+1.6L at 0 m": approx((300 * TONF, 20 * TONF, 0)),
        "1.2D+L+Ex at 0 m, greatest P": approx((400 * TONF, 75 * TONF, 0)),
        "1.2D+L+Ex at 0 m, least P": approx((100 * TONF, 75 * TONF, 0)),
    }


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("member,combination,P,M_x,M_y\nC1,D+E,900,-500,20", (900, 500, 20)),
        ("Member,Combo,P [kip],Mx (kip-ft)\nC1,D+E,100,100", (444.822, 135.582, 0)),
        ("member,combination,P,M2,M3\nC1,D+E,-900,20,500", (900, 500, 20)),
        ("Compression negative\nmember,combination,P,M_x\nC1,D+E,-900,500", (900, 500, 0)),
        ("Compression positive\nmember,combination,P,M3\nC1,D+E,900,500", (900, 500, 0)),
        ("member,combination,P,M_x\n-,-,kip,kip-ft\nC1,D+E,100,100", (444.822, 135.582, 0)),
    ],
)
def test_a_plain_table(table, expected):
    assert loads(loaded(table).cases[0]) == {"D+E": approx(expected, rel=1e-5)}


@pytest.mark.parametrize("name", ["E,{}", "E,{}imum", "E ({}),", "E_{},", "{},"])
def test_a_plain_tables_envelope_is_combined_however_it_is_marked(name):
    rows = f"C1,{name.format('Max')},4000,400\nC1,{name.format('Min')},900,-750"
    cases, notices = loaded(f"member,load,Bound,P,M_x\n{rows}")
    assert list(loads(cases[0]).values()) == [(4000, 750, 0), (900, 750, 0)]
    assert "taken to be factored" in notices[0]
    assert "no column for M_y" in notices[1]


@pytest.mark.parametrize("heading", ["case", "Label"])
def test_one_label_in_two_storeys_makes_two_names(heading):
    cases = loaded(EXPORT, f"{heading},Story,b\nC2,L1,400\nC2,L2,400").cases
    assert [(case.name, len(loads(case))) for case in cases] == [("C2 in L1", 2), ("C2 in L2", 1)]


def test_a_station_is_named_without_its_round_off():
    forces = EXPORT.replace(",2.9,", ",2.89999999999999,")
    assert "1.2D+L+Ex in L1 at 2.9 m" in loads(loaded(forces).cases[1])


def test_a_wall_is_not_checked_for_a_shear_of_zero():
    with pytest.raises(Refusal, match="no column V or V2"):
        loaded("member,combination,P,M\nW1,D+E,4000,4000", "case,l_w\nW1,6000", "walls/aci318")


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (EXPORT.replace(HEAD.splitlines()[2], ""), "gives no unit for P"),
        (EXPORT.replace("m,tonf,", "m,ton,"), "short, long or metric"),
        (EXPORT.replace("Column", "Beam"), "no table of column forces"),
        (EXPORT + EXPORT, "each head a table"),
        (EXPORT.replace("L1,C9", "L1,"), "names no member"),
        (HEAD, "no forces"),
        ("Forces in tonf\nmember,combination,P,M_x\nC1,D,90,50", "gives no unit for P"),
        ("member,combination,P,M_x,Units\nC1,D,90,50,kip", "gives no unit for P"),
        ("member,combination,P,M_x\nC1,D,-900,50\nC2,D,-800,50", "mostly tension"),
        ("member,combination,P,M3\nC1,D,900,50", "mostly tension"),
        ("member,combination,P,M_x,Mz\nC1,D,900,50,70", "no column M_y or M2, and Mz cannot"),
        ("member,combination,P,M_x,M3\nC1,D,900,50,70", "both give M_x"),
        ("member,combination,P,M_x,M_y kNm\nC1,D,900,50,70", "M_y kNm cannot be read"),
        ("member,combination,P,M_x,Minor moment\nC1,D,900,50,70", "Minor moment cannot be read"),
        ("member,combination,P,M_x,M_y,M_x bottom\nC1,D,900,50,0,70", "give each M_x a row"),
        ("member,combination,P [kip],M_x\nC1,D,900,50", "gives no unit for M_x"),
        ("Column,Load,Loc,P,V2,V3,T,M2,M3\nC1,U1,0,-300,1,1,1,1,40", "gives no unit for P"),
        (f"{EXPORT},,,,,,ft,kip,kip,kip,kip-ft,kip-ft,kip-ft", "units belong straight under"),
        (EXPORT.replace("L1,C1,11,1.2D+1.6L", ",C1,11,1.2D+1.6L"), "row 5: names no storey"),
    ],
)
def test_a_table_that_could_be_misread_is_refused(table, cause):
    with pytest.raises(Refusal, match=cause):
        loaded(table)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("Combination,Min", "LinStatic,Min", "only its Max row"),
        (",-300,", ",,", "row 5: P (cell H5): a number is needed"),
        (",-300,", ",-1,300,", "has 14 cells"),
        (",-300,", ",nan,", "not a finite number"),
        ("Combination", "LinRespSpec", "only the unfactored load cases"),
    ],
)
def test_a_fault_in_a_members_rows_stops_that_member(old, new, cause):
    first = loaded(EXPORT.replace(old, new, 3)).cases[0]
    assert cause in first.fault
    assert check(load_topic(COLUMN), first).status == "error"


def test_the_schedule_may_not_give_loads_too_and_other_topics_take_none():
    assert "gives P" in loaded(EXPORT, "case,b,P\nC1,600,100").cases[0].fault
    with pytest.raises(Refusal, match="takes no table of forces"):
        with_forces(load_topic("joints/seismic"), [Case("J1", {})], "forces", b"")


PIERS = """TABLE:  Pier Forces
Story,Pier,Output Case,Case Type,Step Type,Location,P,V2,V3,T,M2,M3
,,,,,,kN,kN,kN,kN-m,kN-m,kN-m
L1,W1,1.2D+E,Combination,,Bottom,-9000,900,0,0,0,24000
L1,W1,0.9D-E,Combination,,Bottom,-1000,900,0,0,0,-22000
L1,W1,0.9D-E,Combination,,Top,-900,900,0,0,0,-15000
"""


@pytest.mark.parametrize("shape", ["rectangular", "T"])
def test_a_wall_is_as_its_worst_load_alone(shape):
    topic = load_topic("walls/section")
    (case,) = loaded(PIERS, f"case,shape\nW1,{shape}", "walls/section").cases
    sheet = topic.run(case.values)
    light, heavy = (
        topic.run({"shape": shape, "P": P, "M_code": M}) for P, M in ((1000, 22e3), (9000, 24e3))
    )
    for name, alone, load in (
        ("Flexural strength", light, "0.9D-E at Bottom"),
        ("Bars yield before crushing", heavy, "1.2D+E at Bottom"),
    ):
        ours, theirs = ([c for c in s.checks if c.name.startswith(name)] for s in (sheet, alone))
        assert [c.ratio for c in ours] == approx([c.ratio for c in theirs])
        assert [c.load for c in ours] == [load] * 2


def test_an_aci_wall_takes_nothing_from_the_example_and_the_lesser_moment_for_its_shear():
    rows = ("L1,W1,E,Combination,Max,Bottom,-3000,800,0,0,0,19000",
            "L1,W1,E,Combination,Min,Bottom,-3000,-700,0,0,0,-16000")  # fmt: skip
    forces, topic = "\n".join([*PIERS.splitlines()[:3], *rows]), load_topic("walls/aci318")
    sheet = topic.run(loaded(forces, "case,l_w\nW1,6000", "walls/aci318").cases[0].values)
    assert (sheet["M_u"], sheet["P_u_min"], sheet["P_u_max"]) == approx((19000, 3000, 3000))
    assert sheet["V_e"] == approx(topic.run({"P_e": 3000, "M_code": 16000, "V_code": 800})["V_e"])
    governing = {each.name: each.load for each in sheet.checks}
    assert governing["Flexural strength"] == "E at Bottom, greatest M3"
    assert governing["Shear strength"] == "E at Bottom, least M3"


@pytest.mark.parametrize("stations", [(0.3, 3.5, 6.7), (0, 3.2, 6.4), (0, 3.5, 7)])
def test_a_beams_stations_are_measured_from_its_face(stations):
    rows = zip(stations, (-300, 90, -900), strict=True)
    forces = HEAD.replace("Column", "Beam").replace("tonf", "kN")
    forces += "\n".join(f"L1,B1,1,D+E,Combination,,{x},0,-50,0,0,0,{M}" for x, M in rows)
    schedule = "case,span,h_c,w\nB1,7000,600,20\nB1,7000,500,\nB1,9000,600,20"
    case, unloaded, longer = loaded(forces, schedule, "beams/aci318").cases
    assert list(loads(case).values()) == [(0, -300, 50, 0), (3200, 90, 50, 0), (6400, -900, 50, 0)]
    sheet = load_topic("beams/aci318").run(case.values)
    assert (sheet.status, sheet.inputs.M_eq) == ("fail", 0)
    assert sheet.governing.title.endswith(f"right face, under D+E at {stations[-1]} m")
    assert "needs w" in unloaded.fault
    assert "its span is 8400 mm" in longer.fault


def test_a_walls_further_load_may_crush_it_or_need_confinement():
    run = load_topic("walls/section").run
    assert not run({"other_loads": "90000:0"}).passed
    assert not run({"other_loads": "-9000:0"}).passed
    assert not run({}).warnings
    assert "confinement-needed" in [each.code for each in run({"other_loads": "9000:0"}).warnings]


@pytest.mark.parametrize(
    "section", [{"b": 450, "h": 750, "bars_b": 3}, {"shape": "circular", "bar_count": 11}]
)
def test_screening_finds_the_load_and_the_steel_that_solving_every_corner_does(section):
    draw, topic, rows, corners = random.Random(1), load_topic(COLUMN), [], []
    for number in range(14):
        ranges = [
            sorted(draw.uniform(*ends) for _ in "ab") for ends in ((-400, 40), (-25, 25), (-50, 50))
        ]
        for step, (P, M2, M3) in zip(("Min", "Max"), zip(*ranges, strict=True), strict=True):
            rows.append(f"L1,C1,1,U{number},Combination,{step},0,{P},0,0,0,{M2},{M3}")
        corners += [
            (f"U{number} at", f"{-P * TONF}:{M3 * TONF}:{M2 * TONF}")
            for P, M2, M3 in product(*ranges)
        ]
    (case,) = with_forces(
        topic, [Case("C1", section)], "f", (HEAD + "\n".join(rows)).encode()
    ).cases
    sheet, checks, sizes = topic.run(case.values), [], []
    assert len(sheet.detail.trials) < len(loads(case))
    for start in range(0, len(corners), 16):
        table = "; ".join(f"{name}={row}" for name, row in corners[start : start + 16])
        singly = topic.run({**section, "P": 0, "M_x": 0, "other_loads": table})
        checks += [c for c in singly.checks if c.name.startswith("Bending")]
        sizes.append(singly["d_b_req"])
    worst = max(checks, key=lambda c: c.ratio)
    assert sheet.governing.ratio == approx(worst.ratio, rel=1e-5)
    assert sheet.governing.load.startswith(worst.load)
    assert sheet["d_b_req"] == max(sizes)
