"""Expected values are Birss's (1978), or are worked out beside the test."""

import math

import pytest
from pytest import approx

from rcbook.design.joints.elastic import TOPIC, specimens
from rcbook.design.joints.elastic import figures as charts
from rcbook.design.joints.elastic.steel import bond_stress
from support.topics import check, failed, refused, warned

B1, B2 = (preset.values for preset in TOPIC.presets)
# The joint of §6.2. Its bar inset follows from Table 6.2's ρ, and its frame is that of the tests.
PROTOTYPE = {
    **B1, "h_b": 500, "b_w": 350, "h_c": 600, "b_c": 400, "beam_bar_inset": 70, "bar_inset": 60,
    "side_bar_inset": None, "P_e": 0, "bond_share": 2 / 3,
}  # fmt: skip


def run(start=(), **values):
    return TOPIC.run({**dict(start), **values})


def share(sheet, name="V_ch"):
    return sheet[name] / sheet["V_jh"]


def test_beam_of_the_test_units():
    sheet = run(B1)
    printed = {"k": 0.317, "sigma_c": 15.9, "T": 690, "C_c": 490, "C_s": 200, "M_beam": 334}
    printed |= {"V_b": 151, "V_col": 220, "M_col": 301.5, "f_t": 289, "f_p": 93.6, "V_jh": 1160}
    assert {name: sheet[name] for name in printed} == approx(printed, rel=0.01)
    assert run(B1, modular_ratio=None)["n"] == approx(8.0, abs=0.05)


def test_unit_b1():
    sheet = run(B1)
    printed = {"c": 153.1, "gamma": 0.28, "T_c": 249.3, "V_ch": 519, "V_sh": 641}
    assert {name: sheet[name] for name in printed} == approx(printed, rel=0.005)
    assert (round(sheet["beta"]), round(share(sheet), 2)) == (55, 0.45)
    assert sheet["n_needed"] == approx(641e3 / (507 * 345), rel=0.005)
    assert sheet["A_jv"] / 452 == approx(4.7, abs=0.05)
    # His trial section leaves 1.5% too much moment, which these inherit.
    assert (sheet["V_cv"], sheet["V_sv"]) == approx((742, 917), rel=0.02)
    assert sheet["M_i"] == approx(447, rel=0.02)
    assert failed(sheet) == {"Hoop spacing", "Beam bars elastic", "Beam bar bond"}


def test_unit_b2():
    sheet = run(B2)
    assert (round(sheet["beta"]), round(share(sheet), 2)) == (67, 0.79)
    assert sheet["V_ch"] == approx(923, rel=0.01)
    assert sheet["c"] == approx(401, rel=0.015), "his trial leaves 2% too little moment"
    assert "Horizontal joint steel" in failed(sheet)


@pytest.mark.parametrize("unit", [B1, B2])
def test_the_column_is_in_equilibrium(unit):
    sheet = run(unit)
    c, peak = sheet["c"], sheet["sigma_col"]
    forces = [(0.5 * peak * 457 * c, c / 3)]
    for depth, bars in (47, 4), (147, 2), (310, 2), (410, 4):
        forces.append((8 * peak * (c - depth) / c * bars * math.pi * 144, depth))
    assert sum(force for force, _ in forces) == approx(unit["P_e"] * 1e3)
    assert sum(force * (228.5 - at) for force, at in forces) == approx(sheet["M_col"] * 1e6)


def test_bond_of_appendix_b():
    sheet = run(B1, f_s=275 * 130 / 151)
    assert (sheet["u"], sheet["l_d_need"]) == approx((4.0, 354), rel=0.01)
    first, second = (bond_stress(20, *reading) for reading in specimens.BOND_READINGS)
    assert first == approx(9.3, abs=0.05)
    assert second == approx(20 * 418 / 1600), "printed as 5.0"


def test_design_rules():
    assert share(run(B1), "V_ch_NZNSEE") == approx(0.54, abs=0.005)
    assert share(run(B2, f_c=31.5), "V_ch_NZNSEE") == approx(0.87, abs=0.005)
    # f_c A_g is 9000 kN.
    assert share(run(P_e=900), "V_ch_Birss") == approx(1.2 / 2.2)
    assert share(run(P_e=900, bottom_bars="4-D20"), "V_ch_Birss") == approx(0.6 / 2.2)
    assert share(run(P_e=6000), "V_ch_Birss") == share(run(P_e=6000), "V_ch_NZNSEE") == 1


def test_the_hoops_must_meet_the_rules_where_the_model_is_bolder():
    sheet = run(P_e=2000, h_c=800, b_c=600, bars_h=5, hoop_legs="2-R12", hoop_sets=4)
    assert sheet["A_jh"] < sheet["A_jh_prov"] == approx(905, abs=0.5)
    by_eq_6_2 = sheet["V_jh"] * (1 - (1 + 2000 / 7200) / 2.2) / (0.85 * 0.275)
    assert sheet["A_jh_req"] == approx(by_eq_6_2) == approx(1903, abs=1)
    assert "Horizontal joint steel" in failed(sheet)


def test_compression_lessens_the_vertical_steel():
    sheet = run(P_e=4000)
    assert sheet["A_jv_req"] == approx(sheet["V_jh"] * (1 - 4000 / 5400) / 2 / (0.85 * 0.380))
    assert "Vertical joint steel" not in failed(sheet)


def test_the_core_is_confined_for_the_greatest_load():
    # Five sets in 480 mm, round a core 600 − 2 × 31 mm deep.
    needed = 0.12 * 96 * 538 * 30 / 275 * (0.33 + 1.67 * 3000 / 9000)
    sheet = run(P_max=3000)
    assert sheet["A_sh_across"] == approx(needed)
    assert "Confinement across the beam" in failed(sheet)


def test_legs_that_were_never_entered_make_the_pass_amber():
    assert (run().passed, warned(run())) == (True, {"cross-legs-assumed"})
    assert not warned(run(cross_legs="4-R12"))
    assert "Leg spacing" in failed(run(cross_legs="2-R12"))


def test_a_premise_on_the_unsafe_side_makes_the_pass_amber():
    assert warned(run(cross_legs="4-R12", phi=1)) == warned(run(B1)) == {"phi-high"}
    assert warned(run(cross_legs="4-R12", f_s=130)) == {"bar-stress-low"}


def test_beam_bars_need_side_cover_and_layers_that_do_not_overlap():
    # Seven D28 in a row take 364 mm, and 31 mm of cover leaves 338 mm.
    assert "top_bars" in refused(TOPIC, top_bars="14-D28")
    assert "one layer" in refused(TOPIC, top_bars="12-D20", layer_offset=1)["top_bars"]
    assert refused(TOPIC, top_bars="12-D20") == {}


def test_tension_starves_the_strut():
    sheet = run(P_e=-900)
    assert sheet["V_ch"] == approx(sheet["V_ch_0"] / 2)
    assert share(sheet, "V_ch_NZNSEE") == approx(0.25)
    assert "axial-load-untested" in warned(sheet)
    assert run(P_e=-1800)["V_ch"] == approx(0)


def test_axial_load_study():
    low, middle, high = (share(run(PROTOTYPE, P_e=r * 28 * 240)) for r in (0, 0.15, 0.3))
    assert low == approx(0.40, abs=0.02)
    assert middle == approx((low + high) / 2, abs=0.02), "nearly linear"
    assert low + (high - low) / 0.3 * 0.5 == approx(1, abs=0.03), "all of it at 0.5 f_c A_g"


def test_the_strut_takes_no_more_bond_than_there_is():
    sheet = run(P_e=5000, bond_share=1)
    assert (sheet["k_col"], sheet["V_sh"]) == approx((1, 0), abs=1e-9)
    assert "bond-share-untested" in warned(sheet)


def test_steel_ratio_study():
    equal, half = run(PROTOTYPE), run(PROTOTYPE, bottom_bars="4-D20")
    assert half["V_jh"] / equal["V_jh"] == approx(0.75, abs=0.01)
    assert half["C_c_2"] / equal["C_c"] == approx(0.5, abs=0.02)
    assert share(half) / share(equal) == approx(0.54, abs=0.02)


def test_it_does_not_matter_which_bars_are_the_greater():
    assert run(top_bars="5-D24").results == run(bottom_bars="5-D24").results


def test_aspect_ratio_study():
    first_method = specimens.case_studies()[:5]
    assert [aspect for aspect, _ in first_method] == approx([0.5, 0.6, 0.8, 1.2, 2], abs=0.001)
    shares = [each for _, each in first_method]
    assert shares == sorted(shares, reverse=True)
    assert shares[1] / shares[4] == approx(1.4, abs=0.05)


def test_the_curves_are_what_the_sheet_would_give():
    def at(figure, trace, x):
        line = figure["data"][trace]
        return line["y"][line["x"].index(x)] / 100

    sheet = run()
    assert at(charts.axial_load.make(sheet), 1, 0.2) == approx(share(run(P_e=1800)), rel=1e-5)
    halved = run(bottom_bars="4-D20")
    assert at(charts.steel_ratio.make(sheet), 0, 0.5) == approx(share(halved), rel=1e-5)
    deep = run(h_c=2 * 460 + 110)
    assert at(charts.aspect_ratio.make(sheet), 0, 2) == approx(share(deep), rel=1e-5)


def test_the_model_is_safe_for_the_tests():
    found = [specimens.tested(reading) for reading in specimens.HOOP_READINGS]
    assert found[0][1] == approx(1 - 2027 * 345 * 0.53 * 1.1 * 151 / 130 / 1160e3, abs=0.002)
    assert all(share(sheet) < measured for sheet, measured in found)
    sheet, measured = found[2]
    assert share(sheet, "V_ch_Birss") > measured, "chapter 7: unsafe at the high load"


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"P_e": 50_000}, "Column strength"),
        ({"P_e": -5000}, "Column strength"),
        ({"P_e": -900}, "Column bars elastic"),
        ({"P_e": 8000}, "Column concrete"),
        ({"f_s": 270}, "Beam bars elastic"),
        ({"f_c": 12, "modular_ratio": 8}, "Beam concrete"),
        ({"top_bars": "12-D28", "bottom_bars": "12-D28"}, "Joint shear stress"),
        ({"hoop_sets": 2, "hoop_legs": "4-R20"}, "Hoop spacing"),
        ({"hoop_sets": 7}, "Hoop sets fit"),
        ({"bars_h": 3}, "Vertical bar spacing"),
        ({"bars_h": 2}, "Intermediate bar"),
        ({"bottom_bars": "3-D28"}, "Beam bar bond"),
    ],
)
def test_a_weak_joint_fails_by_name(values, name):
    assert name in failed(run(values))


@pytest.mark.parametrize(
    "values",
    [
        {"span": 600},
        {"storey_height": 650, "span": 1500},
        {"h_b": 190},
        {"beam_bar_inset": 25},
        {"bars_h": 20},
        {"side_bar_inset": 290},
        {"top_bars": "12-D20", "layer_offset": 0},
        {"top_bars": "20-D20"},  # Ten a layer need 10 × 20 + 9 × 25 = 425 mm of the 400.
    ],
)
def test_an_impossible_joint_is_refused_by_name(values):
    assert next(iter(values)) in refused(TOPIC, **values)


def test_exercise_1():
    before, after = run(), run(P_e=0)
    assert [round(each["c"]) for each in (before, after)] == [348, 156]
    assert [round(share(each), 2) for each in (before, after)] == [0.62, 0.42]
    assert round(after["n_needed"], 1) == 5.9
    assert failed(after) == {"Horizontal joint steel", "Vertical joint steel"}
    assert check(after, "Vertical joint steel").utilisation == "1.12"


def test_exercise_2():
    before, after = run(), run(bottom_bars="4-D20")
    found = [round(each[name]) for name in ("V_jh", "V_ch", "V_sh") for each in (before, after)]
    assert found == [1068, 801, 658, 329, 410, 472]
    assert failed(after) == {"Horizontal joint steel"}
    assert check(after, "Horizontal joint steel").utilisation == "1.08"


def test_exercise_3():
    sheet = run(top_bars="4-D28", bottom_bars="4-D28")
    assert (round(run()["u"], 1), round(sheet["u"], 1)) == (3.1, 4.4)
    assert (round(sheet["l_d_need"]), sheet["l_d"]) == (657, 545)
    assert failed(sheet) == {"Beam bar bond"}
