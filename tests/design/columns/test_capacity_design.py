"""Expected values are Park's (1986), or are worked out beside the test."""

import math

import pytest
from pytest import approx

from rcbook.design.columns import interaction
from rcbook.design.columns.capacity_design import TOPIC
from support.topics import check, failed, refused, warned

LEAST, GREATEST = "Bending under the least load", "Bending under the greatest load"
CONFINED = "Confinement across b"


def run(**values):
    return TOPIC.run(values)


def table(sheet):
    return {row[0]: row[1:] for row in sheet.parts[-1].entries[-1].rows}


def test_parks_multipliers():
    sheet = TOPIC.run(TOPIC.presets[0].values)
    assert [sheet[n] for n in ("phi_o", "k_M", "k_ACI")] == approx([1.39, 1.81, 1.44], abs=0.005)
    assert table(sheet)["NZS 3101:1982"][1:3] == approx([1.625, 1.81], abs=0.006)
    assert table(sheet)["ACI 318-83"][1:3] == [1.44, 1.6]
    assert table(sheet)["ACI 318-19"][:2] == [840, 1.2]


def test_worked_example_by_hand():
    phi_o, P_eq = 1.25 * 760 / 630, 500 * 60 / 67
    V = 1.3 * phi_o * 180
    P_min = 0.9 * 2200 - P_eq
    v_b = (0.07 + 10 * 1809.56 / (600 * 536)) * math.sqrt(30)
    v_c = 4 * v_b * math.sqrt(P_min / 10_800 - 0.1)
    expected = {
        "M_col": phi_o * 1.51 * 315 - 0.3 * 0.65 * V,
        "V_u": V,
        "P_max": 2600 + P_eq,
        "P_min": P_min,
        "V_i": (v_c * 600 * 536 + 314.16 * 275 * 536 / 100) / 1e3,
    }
    assert {name: run()[name] for name in expected} == approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("frame", "T_1", "omega"),
    [
        ("one_way", 0.3, 1.3),
        ("one_way", 1, 1.45),
        ("one_way", 2, 1.8),
        ("two_way", 0.5, 1.5),
        ("two_way", 1.4, 1.7),
        ("two_way", 3, 1.9),
    ],
)
def test_equations_12_and_13(frame, T_1, omega):
    assert run(frame=frame, T_1=T_1)["omega"] == approx(omega)


@pytest.mark.parametrize(
    ("storey", "end", "omega"),
    [
        (1, "bottom", 1),
        (1, "top", 1.3),
        (2, "bottom", 1.3),
        (3, "top", 1.5),
        (6, "top", 1.8),
        (18, "top", 1.8),
        (20, "bottom", 1.3),
        (20, "top", 1),
    ],
)
def test_omega_up_the_height(storey, end, omega):
    sheet = run(storeys=20, storey=storey, end=end, T_1=2)
    assert sheet["omega"] == approx(omega)
    assert any("commentary" in each for each in sheet.assumptions) == (omega < 1.8)


def test_a_two_way_frame_takes_shear_and_axial_load_from_both_directions():
    sheet = run(frame="two_way")
    assert sheet["V_col"] == approx(1.6 * 950 / 630 * 180)
    assert sheet["P_eq"] == approx(1000 * 60 / 67)
    assert run(frame="two_way", V_oe_across=0)["P_eq"] == approx(500 * 60 / 67)


def test_axial_reduction_stops_at_0_7():
    assert run(storeys=40)["R_v"] == 0.7


def test_weak_beams_earn_no_reduction():
    sheet = run(M_i_beams=400, f_y_beams=380)
    assert sheet["phi_o"] == approx(1.4 / 0.9)
    assert warned(sheet) == {"beams-below-code"}


def test_the_base_has_no_beam_face_and_no_joint():
    sheet = run(storey=1, frame="two_way")
    assert sheet["M_col"] == approx(1.4 * 1.1 * 315)
    assert "k_ACI" not in sheet.results


def test_the_roof_column_takes_all_the_beams_moment():
    sheet = run(storey=10, end="top")
    assert sheet["M_axis"] == approx(950)
    assert sheet["M_i_cols"] == sheet["M_i_Pmin"]
    assert warned(sheet) == {"hinging-permitted", "roof-moments-unbalanced"}


@pytest.mark.parametrize("end", ["bottom", "top"])
def test_first_storey_shear_takes_the_peak_between_the_axial_loads(end):
    sheet = run(storey=1, end=end, P_D=4000, V_oe_sum=3000)
    peak = max(
        interaction.TOPIC.run({"f_y": 1.4 * 380, "P": P, "M_x": 0})["M_i"]
        for P in range(2500, 4500, 100)
    )
    assert sheet["V_u"] == approx(2 * peak / 2.85, rel=0.003)


def test_first_storey_shear_does_not_reduce_the_moment():
    sheet = run(storey=1, end="top")
    assert sheet["V_u"] > sheet["V_col"]
    assert sheet["M_col"] == approx(sheet["M_axis"] - 0.195 * sheet["V_col"])


def test_a_shear_too_large_for_the_moment_warns():
    sheet = run(M_code=20)
    assert sheet["M_col"] == 0
    assert warned(sheet) == {"moment-small-for-shear"}


def test_spiral_and_core():
    sheet = run(shape="circular")
    # The hoop's centre line is 700 − 128 + 24 + 10 = 606 mm across.
    assert sheet["V_s"] == approx(math.pi / 2 * 78.54 * 275 * 606 / 100 / 1e3, rel=1e-5)
    assert sheet["A_cv"] == approx(math.pi * 303**2)


@pytest.mark.parametrize(
    ("values", "failures"),
    [
        ({"P_D": 6500, "M_code": 400, "d_h": 16}, {GREATEST}),
        ({"P_D": 7000, "M_code": 200, "d_h": 16}, {"Axial compression"}),
        ({"P_D": 20_000}, {"Axial compression", LEAST, GREATEST, CONFINED}),
        ({"P_D": 0, "V_oe_sum": 2500}, {"Axial tension", LEAST}),
        ({"V_code": 340}, {"Shear strength"}),
        ({"V_code": 1000, "d_h": 20}, {"Shear stress"}),
        ({"s_h": 125, "d_h": 12}, {"Hoop spacing"}),
        # Two legs hold the corner bars alone, 472 mm apart.
        ({"n_legs": 2, "d_h": 16}, {"Tied bar spacing"}),
        ({"bars_h": 3, "d_b": 28}, {"Bar spacing"}),
        # π² × 0.4 × 25 907 × 1.08e10 / 29 350² = 1282 kN.
        ({"storey_height": 30_000}, {"Column buckling"}),
        # 0.9 × 400 is 57% of 630, and no more than 30% may be redistributed.
        ({"M_i_beams": 400}, {"Beam strength"}),
    ],
)
def test_each_weakness_fails_its_check(values, failures):
    assert failed(run(**values)) == failures


@pytest.mark.parametrize("values", [{"V_oe_sum": 3000}, {"P_D": 7500}, {"M_i_beams": 1200}])
def test_the_bars_needed_pass_and_smaller_ones_fail(values):
    values = {**values, "d_h": 16}
    d_b = run(**values)["d_b_req"]
    assert run(**values, d_b=d_b).passed
    assert not run(**values, d_b=d_b - 0.1).passed


@pytest.mark.parametrize(
    ("name", "value"),
    [("storey", 11), ("n_legs", 20), ("s_h", 30), ("bar_inset", 26)],
)
def test_impossible_columns_are_refused(name, value):
    assert list(refused(TOPIC, **{name: value})) == [name]


def test_the_base_needs_the_full_confinement_and_other_ends_half():
    # The core is 516 mm across, and P_max is 2600 + 500 R_v.
    full = 0.12 * 100 * 516 * 30 / 275
    above, base = 2600 + 500 * 60 / 67, 2600 + 500 * 57 / 67
    assert check(run(), CONFINED).demand == approx(full * (0.5 + 1.25 * above / 10_800) / 2)
    assert check(run(storey=1), CONFINED).demand == approx(full * (0.5 + 1.25 * base / 9720))


def test_four_bars_hold_six_legs_and_no_more():
    assert run(n_legs=9)["V_s"] == run(n_legs=6)["V_s"] == approx(1.5 * run()["V_s"])
    assert (warned(run(n_legs=9)), warned(run(n_legs=6))) == ({"legs-outnumber-bars"}, set())


@pytest.mark.parametrize(
    ("values", "code"),
    [
        ({"M_code": 200, "M_i_beams": 1100}, "moment-below-half"),
        ({"V_code": 10}, "shear-small-for-moment"),
        ({"storey": 1, "d_h": 16, "M_code": 0, "V_code": 0}, "moment-small-for-shear"),
        ({"storey": 1, "d_h": 16, "lambda_o_column": 1.25}, "overstrength-below-code"),
        ({"storey": 1, "d_h": 16, "P_D": 3000}, "confined-hinge-stronger"),
        ({"storeys": 30, "storey": 15, "T_1": 0.3}, "period-short-for-height"),
        ({"storey_height": 12_000}, "slender-column"),
        ({"M_i_beams": 600}, "beams-below-code"),
        ({"bar_inset": 30, "bars_b": 5, "bars_h": 5, "n_legs": 5}, "thin-cover"),
        ({"f_y": 700}, "outside-validated-range"),
        ({"storey_height": 1800}, "very-short-column"),
    ],
)
def test_a_doubtful_input_is_no_clean_pass(values, code):
    sheet = run(**values)
    assert (sheet.passed, warned(sheet)) == (True, {code})


def test_exercise_1():
    sheet = run(M_i_beams=1000)
    assert failed(sheet) == {LEAST}
    assert check(sheet, LEAST)[1:3] == approx((853, 812), abs=0.5)


def test_exercise_2():
    sheet = run(V_oe_sum=1800)
    assert failed(sheet) == {LEAST, CONFINED}
    assert [sheet[n] for n in ("P_min", "v_c", "V_i", "V_u")] == approx([368, 0, 463, 353], abs=0.4)


def test_exercise_3():
    assert failed(run(storey=1)) == {"Shear strength", CONFINED}
    assert run(storey=1)["V_u"] / 353 == approx(2, abs=0.2)
    assert failed(run(storey=1, d_h=12)) == {CONFINED}
    assert run(storey=1, d_h=16).passed


def test_a_deep_column_needs_more_legs_across_the_shear_than_along_it():
    deep = {"b": 400, "h": 1000, "bars_b": 3, "bars_h": 6, "n_legs": 3, "s_h": 80}
    sheet = run(**deep)
    # Half of Eq. 17 on the 916 mm side of the core, in 10 mm legs.
    k_A, k_P = 0.3 * (400_000 / (316 * 916) - 1), 0.5 + 1.25 * sheet["P_max"] / 12_000
    assert sheet["n_cross"] == approx(max(k_A, 0.12) * 80 * 916 * 30 / 275 * k_P / 2 / 78.54, 1e-4)
    assert (sheet.passed, warned(sheet)) == (True, {"cross-legs-needed"})
    assert "Cross legs held" in failed(run(**deep | {"bars_h": 3}))


def test_a_base_too_short_to_hinge_fails():
    squat = {"storey": 1, "h": 1500, "bars_h": 9, "d_h": 20, "s_h": 90, "n_legs": 6, "b": 700}
    assert "Slender enough to hinge" in failed(run(**squat))
    assert "Slender enough to hinge" not in failed(run(**squat, storey_height=3650))
