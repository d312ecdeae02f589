"""Expected values are Corley and Hanson's, or are worked out beside the test."""

import pytest
from pytest import approx

from rcbook.design.joints.corley_hanson import TOPIC
from support.topics import check, failed, refused, warned

EDGE = TOPIC.presets[0].values


def run(**values):
    return TOPIC.run(values)


def edge(**values):
    return TOPIC.run({**EDGE, **values})


def test_the_worked_example():
    sheet = edge()
    assert [sheet[name] for name in ("V", "V_con", "s_4", "a_s", "L_t", "L_b")] == approx(
        [204, 104, 3.47, 15.88, 31.3, 24], rel=0.002
    )
    assert (sheet["n_shear"], sheet["n_needed"], sheet["n_joint"]) == (5, 5, 7)
    assert sheet["p"] == approx(0.024, abs=0.0005)
    assert sheet["M_prime"] < 0
    assert (sheet.passed, warned(sheet)) == (True, set())
    # 35 000 / (56/169 × 5000 × 6.5), where the paper prints 3.27.
    assert sheet["s_6"] == approx(3.25, abs=0.001)


def test_results_in_si_units():
    # 1.128² × 40 000 / (0.85 × 27 × 70.71) = 31.36 in, which the paper prints as 31.3.
    names = ("V_j", "V_c", "s_shear", "s_confinement", "L_top", "L_bottom")
    assert [edge()[n] for n in names] == approx(
        [907.4, 462.6, 88.1, 82.55, 796.6, 609.6], rel=0.002
    )


def test_low_axial_load():
    # M′ = 1800 − 100 × 47.25/8 = 1209.4 kip·in; 162.56 × (134.35 + 131.57) = 43.23 kip.
    sheet = edge(P_e="100 kip")
    assert (sheet["M_prime"], sheet["V_con"]) == approx((1209.4, 43.23), rel=0.001)


def test_eq_2_caps_eq_3_as_the_crack_closes():
    # 3.5 × 162.56 × √(5000 × 3.667) = 77.04 kip.
    sheet = edge(P_e="300 kip")
    assert sheet["V_c_3"] > sheet["V_con"] == approx(77.04, rel=0.001)


def test_tension_leaves_all_the_shear_to_the_hoops():
    sheet = edge(P_e=-100)
    assert (sheet["V_c"], sheet["s_4"]) == (0, approx(346.8 / 204, rel=0.001))


def test_one_beam_takes_its_stronger_bars_whichever_they_are():
    flipped = edge(kind="exterior", top_bars="2-#9", bottom_bars="4-#9")
    assert edge(kind="exterior")["V"] == flipped["V"] == approx(124, rel=0.001)


def test_the_concrete_alone_may_carry_the_shear():
    sheet = edge(kind="exterior", top_bars="2-#9")
    assert "s_shear" not in sheet.results
    assert (sheet.passed, sheet["n_needed"]) == (True, 5)


def test_hoops_are_worth_half_a_spiral():
    sheet = edge()
    assert 4 * 0.196 / (6.5 * sheet["s_6"]) == approx(2 * sheet["p_dprime"] / 100, rel=0.01)


@pytest.mark.parametrize(
    ("values", "s_6"),
    [({}, 6.5), ({"b_w": "11.25 in"}, 6.5), ({"b_w": "11 in"}, 3.25), ({"b_t": "11 in"}, 3.25)],
)
def test_four_beams_must_each_cover_three_quarters(values, s_6):
    sheet = edge(four_beams=True, **values)
    assert sheet["s_6"] == approx(s_6, rel=0.001)
    assert ("beams-too-narrow" in warned(sheet)) == (s_6 < 4)


def test_the_minima():
    # 2 × 0.8 × 13 / (169 × 0.012) = 10.26 in.
    spacings = [edge(hoop_steel=steel)["s_p"] for steel in ("intermediate", "hard", "wire")]
    assert spacings == approx([10.26, 12.31, 15.38], abs=0.01)
    assert "Hoop spacing" in failed(edge(hoop_sets=3))
    assert "Hoop bar size" in failed(edge(hoop_legs="4-R8"))
    assert "Hoop bar size" not in failed(edge(hoop_legs="4-R8", hoop_steel="wire"))
    assert "Hoop bar size" not in failed(edge(hoop_legs="4-#3"))
    assert "Least volume of hoops" in failed(run(hoop_legs="2-#3", b_c=600, h_c=600))


def test_hoops_count_for_no_more_than_60_ksi():
    sheet = edge(f_yh="75 ksi")
    assert (sheet["s_6"], warned(sheet)) == (approx(4.875, rel=0.001), {"hoop-yield-limited"})


def test_the_hoop_side_follows_the_legs():
    assert (run()["h_dprime"], run(cross_legs="2-#4")["h_dprime"]) == approx((6.5, 13))


def test_anchorage_branches():
    # 1.128² × 60 000 / (0.85 × 38 × 70.71) = 33.43 in; 1.128 × 40 000 / (0.85 × 2240) = 23.7 in.
    assert edge(f_y="60 ksi")["L_b"] == approx(33.43, abs=0.01)
    assert edge(f_c="10000 psi", f_y="60 ksi")["L_t"] == approx(1.5 * 23.7, abs=0.02)
    assert edge(h_b="14 in")["L_t"] == 24
    assert failed(edge(bar_extension="30 in")) == {"Top bar anchorage"}


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"f_y": 690}, "Joint shear"),
        ({"P_e": 20_000}, "Axial compression"),
        ({"P_e": -20_000}, "Axial tension"),
        ({"hoop_sets": 14}, "Hoop layers fit"),
        ({"f_c": 60}, "Confinement"),
    ],
)
def test_an_overloaded_joint_fails_by_name(values, name):
    assert name in failed(edge(**values))


def test_a_stress_that_later_codes_forbid_fails():
    # (360 − 36) kip on 15 × 15 in is 9.93 MPa, and 1.5 √34.47 is 8.81.
    sheet = edge(f_y="60 ksi", hoop_legs="4-#6", hoop_sets=4)
    assert check(sheet, "Joint shear stress").ratio == approx(9.93 / 8.81, abs=0.002)
    assert "joint-may-crush" in warned(sheet)


def test_legs_without_a_bar_are_not_counted():
    sheet = run(face_bars="2-#11", side_bars="none")
    assert (sheet["A_v"], sheet["h_dprime"]) == approx((0.4, 13))
    assert check(sheet, "Joint shear").utilisation == "1.82"
    assert "legs-outnumber-bars" in warned(sheet)


def test_one_tie_cannot_halve_a_face_of_four_bars():
    sheet = run(b_c=500, face_bars="4-#9", hoop_legs="3-#4")
    assert sheet["h_dprime"] * 25.4 == approx(2 / 3 * (500 - 2 * 38.1 - 28.65), abs=0.05)


@pytest.mark.parametrize(
    ("values", "code"),
    [
        ({"V_col": 600}, "column-shear-high"),
        ({"d_c": 335}, "effective-depth-high"),
        ({"hoop_side": 140}, "hoop-side-short"),
    ],
)
def test_a_given_value_on_the_unsafe_side_is_doubted(values, code):
    assert warned(run(**values)) == {code}


@pytest.mark.parametrize(
    "values",
    [{"V_col": 1100}, {"core_side": 380}, {"d_c": 370}, {"hoop_side": 60}, {"top_bars": "20-#11"}],
)
def test_impossible_input_is_refused_by_name(values):
    assert set(refused(TOPIC, **values)) == set(values)


def test_exercises():
    light = run(P_e=0)
    assert [round(light[name]) for name in ("V_c_3", "V_c_2", "n_needed")] == [36, 40, 8]
    assert failed(run(P_e=0, hoop_sets=8)) == {"Hoop layers fit"}
    assert run(P_e=0, hoop_legs="4-#5").passed
    four = run(four_beams=True)
    assert (four["s_conf"], four["n_confinement"], four["n_shear"]) == (4, 4, 5)
    assert [run(kind="exterior", tail_length=mm).passed for mm in (410, 411)] == [False, True]


def test_a_second_layer_of_beam_bars_takes_room_and_does_not_close_the_hoops():
    one, two = run(top_bars="4-#7"), run(top_bars="6-#7")
    assert two["s"] < one["s"]
    assert check(two, "Confinement").ratio == approx(check(one, "Confinement").ratio)
    # Covers, two layers of #6 and two of #4 with their gaps leave 317.5 mm for six layers.
    crowded = run(top_bars="8-#6", bottom_bars="8-#4", hoop_sets=6)
    assert failed(crowded) == {"Hoop layers fit"}
    assert check(crowded, "Hoop layers fit").capacity == approx(317.5 / 6, abs=0.05)


def test_a_column_moment_too_low_for_the_beams_is_doubted_where_it_matters():
    assert "column-moment-low" in warned(run(P_e=300, M_col=20))
    assert not warned(run(M_col=20)) | warned(run(P_e=0))
