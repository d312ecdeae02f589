"""Expected values are Park and Milburn's (1983) or Birss's (1978), or are worked out by hand."""

import math

import pytest
from pytest import approx

from rcbook import catalogue
from rcbook.design.joints import seismic
from rcbook.design.joints.compare_codes import TOPIC, published
from rcbook.design.joints.compare_codes.inputs import CODES
from rcbook.members.joint.inputs import Joint
from support.topics import check, failed, warned

# The worked example: a 600 square column with a 540 core, d = 548, and six sets in 530 mm.
BARS = 9 * math.pi * 100
ROOT = math.sqrt(30)
H_CLEAR, D = 530, 548
S = H_CLEAR / 6
FOUR = {"four_beams": True, "b_w": 450}
EDGE = {"kind": "exterior", "edge_beams": True, "b_t": 450}
every_code = pytest.mark.parametrize("code", CODES)


def run(code="nzs3101_1982", **values):
    return TOPIC.run({"code": code, **values})


def sets(**values):
    return [each.sets for each in run(**values).detail.codes.values()]


def test_park_and_milburns_worked_comparisons():
    found = [published.allowed_shears(each) for each in published.WORKED]
    assert [draft for draft, _ in found] == approx([1.13, 1.13, 0.57, 0.57], abs=0.005)
    assert [nzs for _, nzs in found] == approx([0.203, 0.463, 0.70, 0.927], abs=0.002)
    assert [float(f"{draft / nzs:.2g}") for draft, nzs in found] == [5.6, 2.4, 0.81, 0.62]


def test_park_and_milburns_table_5():
    here = published.table_5()
    assert here["Draft of 352"] == approx([3.22, 3.97, 2.84, 2.89], abs=0.005)
    assert here["NZS 3101, confinement"] == approx([2.68, 3.31, 2.37, 2.41], abs=0.005)
    # The room for hoops was only in figures, and cancels from this ratio.
    ratios = [a / b for a, b in zip(here["NZS 3101, shear"], here["Provided"], strict=True)]
    assert ratios == approx([10.5 / 11, 4.48 / 4.76, 1.83 / 1.8, 2.48 / 2.79], rel=0.01)
    draft, nzs = zip(*published.unit_strengths(), strict=True)
    assert draft == approx([484] * 4, abs=0.5)
    assert nzs == approx([1030, 997, 543, 625], abs=1)


def test_birss_table_4_4():
    here = published.table_4_4()
    assert here["Elastic model"] == approx([0.45, 0.79], abs=0.005)
    assert here["NZNSEE, Eq. 2.16"] == approx([0, 0.32], abs=0.005)
    assert here["NZNSEE, Eq. 2.17"] == approx([0.54, 0.5 + 0.494 / 1.2], abs=0.005)
    # He prints 0.23 for both, on an area that he does not state.
    by_hand = [0.29 * math.sqrt(28) * core * 410 / 1160e3 for core in (412.4, 400)]
    assert here["ACI-ASCE 352-76"] == approx(by_hand)


@pytest.mark.parametrize("values", [{}, *(preset.values for preset in seismic.TOPIC.presets)])
def test_nzs_3101_is_the_seismic_joint(values):
    here, there = TOPIC.run(values), seismic.TOPIC.run(values)
    assert (here.results, set(here.checks), here.warnings) == (
        there.results,
        set(there.checks),
        there.warnings,
    )


@every_code
def test_the_verdict_is_the_chosen_codes_alone(code):
    sheet = run(code)
    assert sheet.method.code == CODES[code]
    assert sheet.passed == (code in ("nzs3101_1982", "en1998_2004"))
    assert sheet.parts[0] == run().parts[0]


def test_the_table_says_where_a_code_is_silent():
    rows = run().parts[0].entries[0].rows
    assert [row.count("silent") for row in rows] == [3, 3, 0, 0, 3, 5, 1, 4, 0]


def test_each_code_has_its_own_bar_stress():
    V_col = 1.25 * 275 * BARS * 550 * 7000 / 6400 / 3500
    assert run("aci318_71")["V_jh"] * 1e3 == approx(275 * BARS - V_col / 1.25)
    assert run("en1998_2004")["V_jh"] * 1e3 == approx((1.2 * 275 * BARS - V_col / 1.25) / 1.15)
    assert run("nznsee_1977", f_y=380, V_col=140)["V_jh"] == approx(0.532 * BARS - 140)
    assert run("aci318_19", f_y=380, V_col=140)["V_jh"] == approx(0.475 * BARS - 125)
    assert run("aci318_19", lambda_o=1, V_col=100)["V_col"] == approx(100)
    exterior = run("aci318_83", kind="exterior", top_bars="2-D20", V_col=0)
    assert exterior["V_jh"] == approx(1.25 * 0.275 * 400 * math.pi)


def test_aci_318_71():
    sheet = run("aci318_71", V_jh_given=850)
    V_c = 0.166 * (1 + 0.073 * 1600 / 360) * ROOT * 600 * D
    assert sheet["A_jh"] == approx((1e6 - V_c) / 275 * H_CLEAR / D)
    assert sheet["V_max"] * 1e3 == approx(0.85 * (V_c + 0.66 * ROOT * 600 * D))
    assert sheet["A_sh_along"] == approx(4 * (496 / 3 + 44) * 0.12 * 30 / 275 * S / 2)
    assert run("aci318_71", P_e=0)["A_sh_along"] == approx(0.15 * 400 * math.pi * S / D)
    assert run("aci318_71", P_e=0, P_max=3000)["s_h_max"] == 100
    assert run("aci318_71", P_e=-10)["V_ch"] == 0


def test_balanced_load():
    c = D * 0.003 / (0.003 + 380 / 200e3)
    P_b = 0.85 * 30 * 600 * 0.85 * c
    for row, bars in enumerate((4, 2, 2, 4)):
        depth = 52 + row * 496 / 3
        stress = min(600 * (c - depth) / c, 380) - 25.5 * (depth < 0.85 * c)
        P_b += bars * 100 * math.pi * stress
    assert run("aci318_71")["P_b"] == approx(0.7 * P_b / 1e3, rel=0.002)


def test_aci_352_76():
    sheet = run("aci352_76")
    assert sheet["V_ch"] * 1e3 == approx(0.29 * ROOT * 540 * D)
    assert sheet["V_max"] * 1e3 == approx(0.85 * 1.54 * ROOT * 540 * D)
    assert sheet["A_sh_along"] == approx(0.12 * S * 540 * 30 / 275)
    assert run("aci352_76", **FOUR)["v_c"] == approx(1.4 * 0.29 * ROOT)
    assert run("aci352_76", **FOUR, h_t=400)["gamma"] == 1
    assert run("aci352_76", V_jh_given=300)["V_ch"] == approx(200)
    assert run("aci352_76", P_e=-1300)["V_ch"] == 0
    thick = {"cover": 60}
    by_area = 0.3 * (600**2 / 480**2 - 1) * S * 480 * 30 / 275
    assert run("aci352_76", **thick)["A_sh_along"] == approx(by_area)
    assert run("aci352_76", **thick, P_e=0)["A_sh_along"] == approx(0.12 * S * 480 * 30 / 275)


def test_nznsee_1977():
    sheet = run("nznsee_1977", P_e=2160, V_jh_given=1000)
    assert sheet["V_ch"] == approx(0.25 * 2.2 * math.sqrt(3) * 360)
    assert sheet["V_cv"] == approx(1000 * 650 / 600 / 2 * (1 + 0.2 / 0.6))
    assert sheet["A_sh_along"] == approx(0.12 * S * 540 * 30 / 275 * (0.33 + 1.67 * 0.2))
    assert (sheet["d_b_max_beam"], sheet["d_b_max_column"]) == approx((24, 650 / 35))
    moved = {"hinge": "relocated", "V_jh_given": 1000}
    assert run("nznsee_1977", **moved, P_e=0)["V_ch"] == approx(400)
    assert run("nznsee_1977", **moved, P_e=-1080)["V_ch"] == approx(200)
    assert run("nznsee_1977", **moved, P_e=0, hinge_distance=500)["V_ch"] == 0
    assert run("nznsee_1977", C_j=0.5)["V_ch"] == 0
    assert run("nznsee_1977", column="hinges")["V_cv"] == 0
    assert "A_sh_along_half" in run("nznsee_1977", **moved, **FOUR).results
    assert "Range of the confinement rule" in failed(run("nznsee_1977", P_max=6500))


@pytest.mark.parametrize(
    ("values", "draft", "in_1983", "in_2019", "halved"),
    [
        ({}, 0.67, 1.25, 1.2, False),
        (FOUR, 1.33, 1.67, 1.7, True),
        ({"four_beams": True}, 1.0, 1.25, 1.2, False),
        ({"four_beams": True, "b_t": 450}, 1.0, 1.25, 1.7, False),
        ({"kind": "exterior"}, 0.67, 1.25, 1.0, False),
        (EDGE, 1.0, 1.25, 1.2, False),
    ],
)
def test_limits_by_the_beams_round_the_joint(values, draft, in_1983, in_2019, halved):
    for code, gamma, amount, core in (
        ("aci352_82", draft, 0.09, 540),
        ("aci318_83", in_1983, 0.12, 528),
        ("aci318_19", in_2019, 0.09, 540),
    ):
        sheet = run(code, **values)
        assert sheet["V_max"] == approx(0.85 * gamma * ROOT * 360)
        needed = amount * sheet["s_h"] * core * 30 / 275 / (1 + halved)
        assert check(sheet, "Confinement along the beam").demand == approx(needed)


def test_aci_318_83_counts_the_area_that_a_beam_covers():
    assert run("aci318_83", **FOUR, h_t=500)["gamma"] == 1.25
    assert run("aci352_82", **FOUR, h_t=500)["gamma"] == 1.33


def test_effective_widths():
    wide = {"b_c": 1100, "b_w": 300}
    codes = "nznsee_1977", "aci352_82", "aci318_83", "en1998_2004", "aci318_19"
    assert [run(code, **wide)["b_j"] for code in codes] == [600, 600, 900, 600, 900]


def test_aci_318_19():
    heavy = run("aci318_19", P_max=4000)
    assert heavy["A_sh_along"] == approx(0.2 * 1.2 * 4e6 / (275 * 540**2) * S * 540)
    assert [run("aci318_19", f_y=f_y)["d_b_max_beam"] for f_y in (420, 550)] == [30, 600 / 26]
    assert "Column depth" in failed(run("aci318_19", h_b=1250))
    assert "Leg spacing" in failed(run("aci318_19", hoop_legs="2-R20"))


@pytest.mark.parametrize(
    "values",
    [
        {},
        {"kind": "exterior", "P_max": 4000},
        {"kind": "exterior", "beam_stub": True, "stub_length": 700},
        {"kind": "exterior", "tail_cover": 200},
        {"four_beams": True, "b_w": 450},
        {"P_max": 5000, "hoop_legs": "3-D13", "f_yh": 700},
        {"b_c": 1100, "b_w": 300, "f_y": 500, "face_bars": "6-D25"},
    ],
)
def test_aci_318_19_is_judged_as_in_its_own_notebook(values):
    topic = catalogue.load_topic("joints/aci318")
    own = topic.run(values)
    given = {name: getattr(own.inputs, name) for name in Joint.fields()}
    ratios = {each.name: each.ratio for each in run("aci318_19", **given).checks}
    ratios |= {"Tied bar spacing": ratios["Leg spacing"], "Axial compression": ratios["Axial cap"]}
    shared = [each for each in own.checks if each.name in ratios]
    assert len(shared) >= 10
    assert {c.name: ratios[c.name] for c in shared} == approx({c.name: c.ratio for c in shared})


def test_hooks():
    exterior = {"kind": "exterior", "f_y": 420}
    new, draft = run("aci318_19", **exterior), run("aci352_82", **exterior)
    assert (new["l_dh"], new["l_dh_prov"]) == approx((8400 / 5.4 / ROOT, 558))
    assert (draft["l_dh"], draft["l_dh_prov"]) == approx((0.21 * 8400 / ROOT, 528))
    assert "Hook anchorage" in failed(run("aci318_19", **exterior, h_c=320))
    for code in "aci318_71", "aci352_76", "nznsee_1977", "aci318_83", "en1998_2004":
        assert "anchorage-not-checked" in warned(run(code, **exterior))


def test_en_1998():
    sheet = run("en1998_2004", P_e=720, P_max=1440)
    V_max = 0.528 * 20 * math.sqrt(1 - 0.2 / 0.528) * 600 * 496 / 1e3
    assert sheet["V_max"] == approx(V_max)
    assert run("en1998_2004", kind="exterior", P_e=1440)["V_max"] == approx(0.8 * V_max)
    v, f_ctd = sheet["V_jh"] * 1e3 / (600 * 496), 0.14 * 30 ** (2 / 3)
    A_jh = (v**2 / (f_ctd + 2) - f_ctd) * 600 * 550 * 1.15 / 275
    assert (sheet["A_jh"], sheet["A_jv"]) == approx((A_jh, 2 / 3 * A_jh * 496 / 550))
    assert sheet["A_jh_truss"] == approx(1.2 * BARS * 0.92)
    assert run("en1998_2004", P_e=-720)["A_jh"] == approx(1.2 * BARS * 1.08)
    assert sheet["A_sh_along"] == approx(0.04 * S * 528 * 20 * 1.15 / 275)


@pytest.mark.parametrize(("kind", "push"), [("interior", 1.75), ("exterior", 1)])
def test_en_1998_bar_size_in_the_codes_own_form(kind, push):
    limit = 600 * 7.5 * 0.3 * 30 ** (2 / 3) * 1.08 / (1.2 * 275 / 1.15 * push)
    assert run("en1998_2004", kind=kind, P_e=720)["d_b_max_beam"] == approx(limit, rel=0.005)


def test_en_1998_cannot_size_a_cracked_joint_from_its_shear_alone():
    assert "Horizontal joint steel" in failed(run("en1998_2004", P_e=-720, V_jh_given=100))


@every_code
def test_overloads_fail_by_name(code):
    assert any(name.startswith("Joint shear") for name in failed(run(code, V_jh_given=9000)))
    assert "Axial compression" in failed(run(code, P_e=30_000))
    assert "Axial tension" in failed(run(code, P_e=-3000))
    assert "Hoop sets fit" in failed(run(code, hoop_sets=20))


@every_code
def test_the_sets_drawn_are_the_fewest_that_pass(code):
    def short(count):
        names = "Horizontal joint steel", "Confinement", "Hoop spacing"
        return any(name.startswith(names) for name in failed(run(code, hoop_sets=count)))

    needed = run().detail.codes[code].sets
    assert short(needed - 1)
    assert not short(needed)


def test_exercise_1():
    assert sets() == [7, 9, 5, 6, 7, 9, 4, 7]
    assert sets(P_e=0) == [4, 9, 7, 7, 7, 9, 8, 7]


def test_exercise_2():
    assert all(run(code, **FOUR).passed for code in ("aci352_82", "aci318_83", "aci318_19"))
    assert [round(run("aci352_82", **each)["V_max"]) for each in ({}, FOUR)] == [1123, 2229]
    assert sets(**FOUR)[2:4] == sets()[2:4]


def test_exercise_3():
    codes = run(P_e=4000).detail.codes
    assert [code for code, each in codes.items() if each.V_jh > each.V_max] == ["en1998_2004"]
    assert codes["en1998_2004"].V_max == 0
    assert codes["nzs3101_1982"].share == approx(0.85, abs=0.005)


def test_the_draft_limits_the_column_bars_in_every_face():
    legs = {"hoop_legs": "2-R20", "h_b": 700}
    sparse = run("aci352_82", **legs, face_bars="2-D24", side_bars="2-D24")
    assert failed(sparse) == {"Face bar spacing"}
    assert (sparse["s_f"], sparse["s_f_max"]) == approx((600 - 2 * (30 + 20) - 24, 200))
    six = run("aci352_82", **legs, b_c=320, h_c=500, b_w=320, face_bars="2-D24", side_bars="1-D24")
    assert "Eight column bars" in failed(six)
    assert not {"Face bar spacing", "Vertical bar spacing"} & failed(six)


@every_code
def test_the_sources_include_those_of_the_codes_that_are_only_compared(code):
    cited = " ".join(reference.citation for reference in run(code).references)
    assert all(name in cited for name in ("Birss", "Milburn", "EN 1998-1", "ACI 318-19"))
