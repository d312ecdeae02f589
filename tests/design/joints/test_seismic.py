"""Expected values are Park and Milburn's (1983), or are worked out beside the test."""

import math

import pytest
from pytest import approx

from rcbook.design.joints.seismic import TOPIC
from rcbook.design.joints.seismic.calculation import strut_fraction
from support.topics import check, failed, refused, warned

# A_g f_c is 6250 kN, and b_j h_c is 250 000 mm².
SQUARE = {
    "b_c": 500, "h_c": 500, "b_w": 400, "h_b": 500, "f_c": 25, "P_e": 625, "V_jh_given": 1000,
    "top_bars": "4-D20", "bottom_bars": "4-D20",
}  # fmt: skip


def run(**values):
    return TOPIC.run(values)


def square(**values):
    return TOPIC.run({**SQUARE, **values})


def unit(number):
    return TOPIC.run(TOPIC.presets[number - 1].values)


@pytest.mark.parametrize(
    ("number", "printed"),
    [
        (1, (980, 0, 980, 1030, 1103, 772, 331, 428)),
        (2, (974, 609, 365, 388, 1096, 767, 329, 428)),
        (3, (545, 341, 204, 202, 614, 430, 184, 304)),
        (4, (597, 373, 224, 252, 672, 470, 202, 304)),
    ],
)
def test_table_3(number, printed):
    names = ("V_jh", "V_ch", "V_sh", "V_sh_prov", "V_jv", "V_cv", "V_sv", "V_sv_prov")
    assert [unit(number)[name] for name in names] == approx(printed, abs=1)


@pytest.mark.parametrize(("number", "printed"), [(1, 2.68), (2, 3.31), (3, 2.37), (4, 2.41)])
def test_confinement_of_table_5(number, printed):
    assert unit(number)["A_sh_along"] / unit(number)["s_h"] == approx(printed, abs=0.006)


def test_the_units_fail_what_the_lesson_says():
    assert failed(unit(1)) == failed(unit(2)) == {"Column bar size"}
    assert 1 / check(unit(3), "Confinement along the beam").ratio == approx(0.76, abs=0.005)
    assert failed(unit(4)) == {"Leg spacing"}
    assert unit(4)["h_x"] == 305 - 2 * (20 + 10) - 20
    assert not any("legs-outnumber-bars" in warned(unit(number)) for number in range(1, 5))


def test_column_shear_from_spans():
    # T = 1.25·275·1570.8 = 540.0 and 432.0 kN; z = 650 − 2·50 = 550 mm.
    assert run()["V_col"] == approx(971.93 * 0.55 * (7 / 6.4) / 3.5, rel=1e-4)
    assert run(kind="exterior")["V_jh"] == approx(539.96 * (1 - 0.55 * 7 / 6.4 / 3.5), rel=1e-4)


@pytest.mark.parametrize("spans", [(4000, 9000), (9000, 4000)])
def test_unequal_spans_take_the_sway_with_the_least_column_shear(spans):
    least = (539.96 * 9 / 8.4 + 431.97 * 4 / 3.4) * 0.55 / 3.5
    assert run(span=spans[0], other_span=spans[1])["V_col"] == approx(least, rel=1e-4)


@pytest.mark.parametrize("kind", ["interior", "exterior"])
def test_swapping_top_and_bottom_bars_changes_no_check(kind):
    one = run(kind=kind, hinge="relocated", top_bars="8-D24", bottom_bars="3-D20")
    other = run(kind=kind, hinge="relocated", top_bars="3-D20", bottom_bars="8-D24")
    assert [c.ratio for c in one.checks] == approx([c.ratio for c in other.checks])


@pytest.mark.parametrize(
    ("b_c", "b_w", "b_j"), [(500, 400, 500), (900, 300, 550), (400, 500, 500), (300, 700, 550)]
)
def test_effective_width(b_c, b_w, b_j):
    assert square(b_c=b_c, b_w=b_w)["b_j"] == b_j


def test_limits_of_stress_and_beam_width():
    assert "Joint shear stress" not in failed(square(V_jh_given=1875))
    assert "Joint shear stress" in failed(square(V_jh_given=1876))
    assert "Beam width" in failed(square(b_c=300, b_w=560))


@pytest.mark.parametrize(
    ("values", "V_ch"),
    [
        ({}, 0),
        ({"P_e": 1625}, 2 / 3 * math.sqrt(6.5 - 2.5) * 250),
        ({"P_e": 3250, "C_j": 0.5}, 2 / 3 * math.sqrt(6.5 - 2.5) * 250),
        ({"P_e": 1625, "V_jh_given": 200}, 200),
        ({"P_e": -100}, 0),
        ({"hinge": "relocated", "C_j": 0.5}, 562.5),  # Park and Milburn's 0.563
        ({"hinge": "relocated", "bottom_bars": "2-D20"}, 312.5),
        ({"hinge": "relocated", "P_e": 4000}, 1000),
        ({"hinge": "relocated", "P_e": -625, "C_j": 0.5}, 250),
        ({"hinge": "relocated", "P_e": -1300}, 0),
        ({"hinge": "relocated", "hinge_distance": 499}, 0),
        ({"hinge": "relocated", "hinge_distance": 550, "h_b": 600}, 0),
        ({"hinge": "relocated", "P_e": 1625, "V_jh_given": 380}, 1000 / 3),  # Eq. 32 gives 313.5
        ({"kind": "exterior", "beam_stub": True}, 625),
        ({"kind": "interior", "beam_stub": True}, 0),
        # Their 0.422, with exactly the vertical steel needed: 0.35·1000 kN on 4-HD20.
        ({"kind": "exterior", "C_j": 0.5, "f_yv": 350e3 / (400 * math.pi)}, 421.875),
        ({"kind": "exterior", "side_bars": "3-HD28"}, 625),
        ({"kind": "exterior", "side_bars": "none"}, 0),
        ({"kind": "exterior", "P_e": 2500, "V_jh_given": 1500}, 1500),
        ({"kind": "exterior", "hinge": "relocated", "side_bars": "1-HD12"}, 625),
        ({"h_c": 1000}, 0.2 * 500 * 5),
        ({"h_c": 999}, 0),
    ],
)
def test_horizontal_strut(values, V_ch):
    sheet = square(**values)
    assert sheet["V_ch"] == approx(V_ch, abs=1e-3)
    assert sheet["A_jh"] == approx((sheet["V_jh"] - V_ch) / 0.275, abs=1e-2)


@pytest.mark.parametrize(
    ("values", "V_cv"),
    [
        ({}, 700),
        ({"C_j": 0.5}, 650),
        ({"P_e": 3000}, 1000),
        ({"P_e": -625}, 300),
        ({"P_e": -1300}, 0),
        ({"far_face_bars": "2-HD20"}, 350),
        ({"face_bars": "2-HD20", "far_face_bars": "4-HD20"}, 350),
        ({"column": "hinges", "P_e": 3000}, 0),
        ({"column": "hinges_one_side"}, 700),
    ],
)
def test_vertical_strut(values, V_cv):
    sheet = square(**values)
    assert (sheet["V_cv"], sheet["A_jv"]) == approx((V_cv, (1000 - V_cv) / 0.380), abs=1e-6)


def test_a_column_needs_intermediate_bars_even_with_no_shear_for_them():
    sheet = square(side_bars="none", P_e=3000)
    assert failed(sheet) >= {"Intermediate bar", "Vertical bar spacing"}
    assert "Vertical joint steel" not in failed(sheet)


@pytest.mark.parametrize(
    ("values", "factor"),
    [
        ({}, 0.12 * 0.625),
        ({"P_max": 2500}, 0.12),
        ({"P_e": -500}, 0.12 * 0.5),
        ({"column": "hinges", "P_max": 2250}, 0.12),
        ({"cover": 50}, 0.3 * (1.5625 - 1) * 0.625 * 400 / 440),
        ({"four_beams": True}, 0.12 * 0.625),
        ({"four_beams": True, "hinge": "relocated"}, 0.06 * 0.625),
        ({"four_beams": True, "hinge": "relocated", "kind": "exterior"}, 0.12 * 0.625),
    ],
)
def test_confinement(values, factor):
    # Six sets in 500 − 2·60 mm, round a core 440 mm wide.
    needed = factor * (380 / 6) * 440 * 25 / 275
    assert check(square(**values), "Confinement along the beam").demand == approx(needed)


def test_spacing_and_fit_of_hoops():
    assert "Hoop sets fit" not in failed(run(hoop_sets=8))  # 530/8 against 3·12 + 25
    assert "Hoop sets fit" in failed(run(hoop_sets=9))
    assert "Hoop spacing" in failed(run(hoop_sets=2))
    assert run(side_bars="2-HD12")["s_h_max"] == 120
    assert run(top_bars="10-D20")["h_clear"] == 530 - 45


@pytest.mark.parametrize(
    ("values", "beam", "column"),
    [
        ({}, 25, 20),
        ({"f_y": "40 ksi", "f_yv": 275}, 25, 15),
        ({"f_y": 380, "column": "hinges"}, 35, 25),
        ({"hinge": "relocated", "column": "hinges_one_side", "f_yv": 275}, 20, 20),
        ({"hinge": "relocated", "hinge_distance": 500, "f_y": 380}, 25, 20),
        ({"hinge": "relocated", "hinge_distance": 499}, 25, 20),
        ({"f_y": 300, "f_yv": 475}, 35, 25),
        ({"f_y": 570, "f_yv": 475, "column_grade": 380}, 52.5, 20),
    ],
)
def test_bar_sizes(values, beam, column):
    sheet = run(**values)
    assert (sheet["d_b_max_beam"], sheet["d_b_max_column"]) == approx((600 / beam, 650 / column))


@pytest.mark.parametrize(
    ("values", "hook", "straight"),
    [
        # l_hb = 66·20/5 = 264, l_db = 0.24·20·275/5 = 264; the hooks are 500 − 42 in.
        ({}, (0.7 * 264, 258), (264, 178)),
        ({"b_w": 500}, (264, 258), (264, 178)),
        ({"b_w": 500, "anchorage_confined": True}, (0.8 * 264, 258), (198, 178)),
        ({"anchorage_confined": True}, (0.7 * 264, 258), (198, 178)),
        ({"hinge": "relocated"}, (0.7 * 264, 458), (264, 378)),
        ({"beam_stub": True}, (264, 560), (264, 480)),
        ({"f_c": 64}, (160, 258), (242, 178)),
        ({"top_bars": "8-D20"}, (0.7 * 264, 213), (264, 133)),
        ({"top_bars": "2-D36"}, (475.2, 208), (475.2, 64)),
    ],
)
def test_anchorage(values, hook, straight):
    sheet = square(kind="exterior", **values)
    for name, expected in ("Hook anchorage", hook), ("Compression anchorage", straight):
        assert (check(sheet, name).demand, check(sheet, name).capacity) == approx(expected)


def test_loads_beyond_the_column_fail():
    assert "Axial compression" in failed(run(P_e=20_000))
    assert "Axial compression" in failed(run(P_max=7561))  # 0.7·30·360
    assert "Axial tension" in failed(run(P_e=-1433))  # 12·314.16·0.380


@pytest.mark.parametrize(
    ("values", "codes"),
    [
        ({}, set()),
        ({"f_y": 500}, {"overstrength-assumed", "beam-bar-grade"}),
        ({"f_y": 500, "lambda_o": 1.35}, {"beam-bar-grade"}),
        ({"lambda_o": 1.1}, {"overstrength-below-code"}),
        ({"top_bars": "5-HD20"}, {"bar-mark-and-grade"}),
        ({"f_c": 80}, {"outside-validated-range"}),
        ({"hinge": "relocated", "hinge_distance": 600}, {"hinge-too-close"}),
        ({"V_jh_given": 900, "V_col": 100}, {"input-unused"}),
        ({"h_c": 1300, "P_e": -100}, {"deep-column-in-tension", "greatest-load-assumed"}),
        ({"b_c": 900}, {"legs-outside-joint-width"}),
        ({"hoop_legs": "7-R12"}, {"legs-outnumber-bars"}),
        ({"P_e": 0, "V_col": 353}, {"column-shear-high"}),
        ({"V_col": 160}, set()),
        ({"V_jh_given": 500}, {"joint-shear-low"}),
        ({"kind": "exterior"}, {"greatest-load-assumed"}),
        ({"kind": "exterior", "P_max": 2000}, set()),
        ({"column_grade": 275, "f_yv": 500}, {"column-grade-low"}),
    ],
)
def test_warnings(values, codes):
    assert warned(run(**values)) == codes


@pytest.mark.parametrize(
    ("values", "name", "reason"),
    [
        ({"h_c": 0}, "h_c", "at least 100 mm"),
        ({"f_c": 5000}, "f_c", "at most 120 MPa"),
        ({"kind": "knee"}, "kind", "interior, exterior"),
        ({"top_bars": "40-D32"}, "top_bars", "do not fit"),
        ({"top_bars": "4-R20"}, "top_bars", "plain"),
        ({"top_bars": "20-D24", "bottom_bars": "20-D24", "h_b": 340}, "h_b", "do not fit"),
        ({"face_bars": "12-HD28"}, "face_bars", "do not fit"),
        ({"side_bars": "11-HD28"}, "side_bars", "do not fit"),
        ({"hoop_legs": "30-R12"}, "hoop_legs", "do not fit"),
        ({"V_col": 1000}, "V_col", "less than the force"),
        ({"span": 600}, "span", "must exceed h_c"),
        ({"P_max": 100}, "P_max", "at least P_e"),
        ({"kind": "exterior", "tail_cover": 20}, "tail_cover", "inside the hoops"),
    ],
)
def test_refusals(values, name, reason):
    assert reason in refused(TOPIC, **values)[name]


def test_tied_bars_too_far_apart_fail():
    wide = {"b_c": 800, "h_c": 800, "face_bars": "5-HD24", "side_bars": "3-HD24", "P_e": 3000}
    sheet = run(**wide, hoop_legs="2-R20")
    assert (sheet["h_x"], "Leg spacing" in failed(sheet)) == (800 - 2 * (30 + 20) - 24, True)


def test_legs_without_a_bar_are_not_counted():
    sheet = run(face_bars="2-HD28", hoop_legs="6-R10")
    assert sheet["A_jh_prov"] == approx(6 * 2 * math.pi * 25)
    assert "Horizontal joint steel" in failed(sheet)


def test_a_second_layer_of_beam_bars_does_not_close_the_hoops():
    sheet = run(b_w=300, P_e=2000, top_bars="6-D20")
    assert sheet["s_h"] == approx((650 - 2 * 60) / 6)
    assert not sheet.passed


def test_a_column_in_tension_is_not_passed_cleanly_without_its_greatest_load():
    sheet = run(kind="exterior", P_e=-500, hoop_legs="4-R10", hoop_sets=7)
    assert "greatest-load-assumed" in warned(sheet)


def test_the_share_curves_are_the_calculation():
    for hinge in "face", "relocated":
        there = run(kind="exterior", side_bars="1-HD12", P_e=-400, hinge=hinge)
        curve = strut_fraction(run(kind="exterior", side_bars="1-HD12"), -400e3, hinge != "face")
        assert curve == approx(there["V_ch"] / there["V_jh"])


def test_answers_to_the_exercises():
    assert run(P_e=0)["A_jh"] == approx(2927, abs=0.5)
    assert failed(run(P_e=0)) == {"Horizontal joint steel"}
    assert run(P_e=0, hoop_sets=7).passed
    assert run(P_e=0, hinge="relocated")["V_ch"] == approx(0.4 * 804.9, abs=0.1)
    stronger = run(top_bars="4-HD20", bottom_bars="3-HD20", f_y=380)
    assert failed(stronger) == {"Beam bar size"}
    assert stronger["V_jh"] / run()["V_jh"] == approx(1.20, abs=0.005)


@pytest.mark.parametrize(
    ("stub_length", "top_bars", "counts"),
    [(50, "4-D20", False), (89, "4-D20", False), (90, "4-D20", True), (90, "8-D20", False)],
)
def test_a_stub_counts_only_if_the_bends_lie_beyond_the_core(stub_length, top_bars, counts):
    # The core ends at 470 mm, and a bend starts 40 + 80 mm from the end of the stub.
    bars = {"top_bars": top_bars, "bottom_bars": top_bars, "side_bars": "1-HD20"}
    sheet = square(kind="exterior", beam_stub=True, stub_length=stub_length, **bars)
    k_hook = 0.75 * 200 * math.pi / (300e3 / 380)
    assert sheet["V_ch"] == approx(625 * (1 if counts else k_hook))
    assert ("stub-too-short" in warned(sheet)) is not counts


def test_hooks_far_from_the_back_of_the_core_warn():
    assert "hooks-short-of-far-face" in warned(square(kind="exterior", tail_cover=130))
    assert "hooks-short-of-far-face" not in warned(square(kind="exterior", tail_cover=120))


def test_four_beams_in_a_one_way_frame_warn():
    assert "four-beams-one-way" in warned(square(four_beams=True))
    assert "four-beams-one-way" not in warned(square(four_beams=True, C_j=0.5))


def test_an_exterior_joint_is_doubted_at_a_stress_that_has_failed_in_tests():
    # 1.05 √30 × 600 × 600 is 2070 kN.
    found = [warned(run(kind="exterior", V_jh_given=V)) for V in (2050, 2100)]
    assert ["exterior-stress-high" in each for each in found] == [False, True]
