"""Column confinement, against Park (1986) §4.4.4 and hand calculations."""

import math

import pytest
from pytest import approx

from rcbook.design.columns.confinement import TOPIC
from rcbook.design.columns.confinement.calculation import ACI_19, ACI_83, EN, NZS, shares_at
from support.topics import check, failed, refused, warned

R12 = math.pi * 36


def run(**values):
    return TOPIC.run(values)


def preset(number, **changes):
    return TOPIC.run({**TOPIC.presets[number].values, **changes})


@pytest.mark.parametrize(("number", "printed"), list(enumerate((74, 88, 118, 137, 117))))
def test_parks_spacings(number, printed):
    assert preset(number)["s_h_req"] == approx(printed, abs=0.5)
    assert preset(number).passed


@pytest.mark.parametrize(("number", "d_h", "printed"), [(0, 19.1, 93), (1, 15.9, 120)])
def test_parks_spacings_with_stronger_steel(number, d_h, printed):
    assert preset(number, d_h=d_h, f_yh=414)["s_h_req"] == approx(printed, abs=0.5)


@pytest.mark.parametrize(("number", "printed"), [(2, 102), (3, 89), (4, 85)])
def test_parks_clear_spacings(number, printed):
    sheet = preset(number)
    assert sheet["s_h_req"] - sheet["t_set"] == approx(printed, abs=0.5)


def test_parks_volumes():
    spiral, three, octagon = (preset(n)["l_set"] / preset(n)["s_h_req"] for n in (2, 3, 4))
    assert (round(octagon / spiral, 1), round(three / spiral, 1)) == (2.0, 2.2)
    # Park prints a saving of 11%. By hand, round 32 mm bars 556 mm apart, it is 10.4%.
    hoop, inner, bends = 4 * 556, 2 * (556 + 556 / 3), math.pi * 48
    eight = 4 * 556 / 3 * (1 + math.sqrt(2))
    by_hand = (hoop + eight + 2 * bends) / (2 + math.sqrt(2)) / ((hoop + 2 * inner + 3 * bends) / 4)
    assert octagon / three == approx(by_hand)


@pytest.mark.parametrize(("ratio", "printed"), [(0, 0.5), (0.36, 1.0), (0.7, 1.47)])
def test_new_zealand_over_aci(ratio, printed):
    sheet = preset(0)
    shares = shares_at(sheet, ratio * 30 * sheet["A_g"])
    assert shares[NZS] / shares[ACI_83] == approx(printed, abs=0.005)


def test_each_direction_has_its_own_core_and_legs():
    sheet = run(b=400, h=800, bars_b=3, bars_h=5, layout="cross_ties", s_h=80, P_e=4000)
    per_mm = 0.12 * 80 * 30 / 380 * (0.5 + 1.25 * 4e6 / (0.9 * 30 * 320_000))
    assert (sheet["A_sh_b"], sheet["A_sh_h"]) == approx((320 * per_mm, 720 * per_mm))
    assert (sheet["A_legs_b"], sheet["A_legs_h"]) == approx((3 * R12, 5 * R12))
    assert failed(sheet) == {"Confinement across h"}


def test_thick_cover_brings_in_the_first_equations():
    square, circle = run(cover=75, P_e=0), run(shape="circular", cover=75, P_e=0)
    assert square["A_sh_b"] == approx(0.3 * (16 / 9 - 1) * 90 * 450 * 30 / 380 / 2)
    assert circle["rho_s_req"] == approx(45 * ((700 / 550) ** 2 - 1) * 30 / 380 / 2)


def test_tension_never_lowers_the_amount():
    assert run(P_e=-1500)["A_sh_b"] == run(P_e=0)["A_sh_b"]


def test_overloads_fail_by_name():
    assert failed(run(P_e=-2100)) == {"Axial tension"}
    assert failed(run(P_e=7800, d_h=16)) == {"Axial compression"}


@pytest.mark.parametrize(
    ("shape", "name"), [("rectangular", "Confinement across b"), ("circular", "Confinement")]
)
def test_protection_halves_the_amount_but_not_the_spacing(shape, name):
    hinging, protected = (run(shape=shape, column=c, P_e=0) for c in ("hinges", "elastic"))
    assert check(protected, name).demand == approx(check(hinging, name).demand / 2)
    assert protected["s_h_max"] == hinging["s_h_max"]
    assert (hinging["phi"], protected["phi"]) == (0.9, 1)


@pytest.mark.parametrize(
    ("values", "l_o"),
    [
        ({"P_e": 2915}, 600),
        ({"P_e": 2917}, 900),
        ({"P_e": 3200, "column": "elastic"}, 600),
        ({"b": 750}, 750),
        ({"shear_span": 4000}, 800),
        ({"shear_span": 4000, "P_e": 4000}, 1200),
    ],
)
def test_hinge_region(values, l_o):
    assert run(**values)["l_o"] == approx(l_o)
    assert "Confined length" in failed(run(**values, confined_length=l_o - 1))


@pytest.mark.parametrize(
    ("values", "limit"), [({}, 120), ({"d_b": 16}, 96), ({"b": 1200, "h": 1200, "d_b": 40}, 200)]
)
def test_spacing_limit(values, limit):
    assert run(**values)["s_h_max"] == limit


@pytest.mark.parametrize(
    ("layout", "bars", "legs", "spaces", "pieces_deep"),
    [
        ("single", 4, 2, 3, 1),
        ("overlapping", 2, 2, 1, 1),
        ("overlapping", 3, 3, 1, 3),
        ("overlapping", 7, 7, 1, 3),
        ("overlapping", 8, 8, 1, 3),
        ("cross_ties", 5, 5, 1, 3),
        ("alternate_ties", 7, 4, 2, 3),
        ("octagon", 3, 2 + math.sqrt(2), 1, 2),
        ("octagon", 5, 3 + math.sqrt(2), 1, 4),
    ],
)
def test_layouts(layout, bars, legs, spaces, pieces_deep):
    sheet = run(layout=layout, bars_b=bars, bars_h=bars)
    assert sheet["A_legs_b"] == approx(legs * R12)
    assert sheet["h_x"] == approx(spaces * 472 / (bars - 1))
    assert sheet["t_set"] == 12 * pieces_deep


def test_a_corner_wider_than_135_degrees_ties_nothing():
    sheet = run(layout="octagon", h=700)
    assert sheet["h_x"] == approx(572)
    assert sheet["A_legs_h"] == approx((2 + 2 * 472 / math.hypot(472, 572)) * R12)
    assert "corner-too-wide" in warned(sheet)


def test_a_tie_answers_for_its_untied_neighbours():
    sheet = run(layout="alternate_ties", bars_b=7, bars_h=7, d_b=32, d_h=10, f_yh=275)
    assert sheet["A_te"] == approx(2 * math.pi * 256 * 380 / 275 / 16)
    assert "Tie strength" in failed(sheet)


def test_sets_and_bars_must_be_placeable():
    assert failed(run(s_h=60)) == {"Hoop sets fit"}
    assert failed(run(shape="circular", bar_count=8)) == {"Bar spacing"}
    assert "layout" in refused(TOPIC, layout="octagon", bars_b=2)
    assert "bars_h" in refused(TOPIC, bars_h=12)
    assert "s_h" in refused(TOPIC, s_h=11)


def test_aci_by_hand():
    light, heavy = run(), run(P_e=5400, layout="alternate_ties")
    assert light["A_sh_b_83"] == approx(0.12 * 90 * 508 * 30 / 380)
    assert light["A_sh_b_19"] == approx(0.3 * (600**2 / 520**2 - 1) * 90 * 520 * 30 / 380)
    assert "A_sh_b_19_axial" not in light.results
    assert heavy["A_sh_b_19_axial"] == approx(0.2 * 8 / 6 * 5.4e6 / (380 * 520**2) * 90 * 520)
    assert heavy["s_h_max_19"] == approx(25.4 * (4 + (14 - 2 * 472 / 3 / 25.4) / 3))  # in inches
    assert (light["s_h_max_83"], light["s_h_max_19"]) == (102, 144)


def test_aci_spiral_in_strong_concrete():
    sheet = run(shape="circular", f_c=87.5)
    assert sheet["rho_s_19_axial"] == approx(35 * 1.1 * 2.7e6 / (380 * math.pi * 310**2))
    assert shares_at(sheet, 2.7e6)[ACI_19] == approx(sheet["rho_s_19"] / sheet["rho_s"])


def test_eurocode_by_hand():
    sheet = run()
    alpha = (1 - 12 * (472 / 3) ** 2 / (6 * 508**2)) * (1 - 90 / 1016) ** 2
    needed = 30 * 7 * 0.375 * 380 / 1.15 / 200e3 * 600 / 508 - 0.035
    assert sheet["omega_wd_req"] == approx(needed / alpha)
    length = 4 * 472 + 4 * (472 + 472 / 3) + 3 * math.pi * 36
    assert sheet["omega_wd"] == approx(length * R12 / (90 * 508**2) * 380 / 1.15 / 20)
    assert run(P_e=0)["omega_wd_req"] == 0.08


def test_other_codes_stay_out_of_the_verdict():
    assert run(mu_phi=40).passed
    assert shares_at(run(mu_phi=40), 2.7e6)[EN] > 1
    assert shares_at(run(b=300, h=1500, bars_b=2, layout="single"), 0)[EN] is None


def test_exercises():
    first = run(P_e=5400)
    assert (round(first["k_P"], 2), math.floor(first["s_h_req"]), first["l_o"]) == (1.19, 76, 900)
    second = run(column="elastic", s_h=180)
    assert failed(second) == {"Hoop spacing"}
    assert math.floor(180 / check(second, "Confinement across b").ratio) == 226
    assert run(column="elastic", s_h=120, d_h=9).passed
    third = run(layout="single", d_h=20)
    assert (failed(third), third["h_x"]) == ({"Tied bar spacing"}, approx(456))
    assert third["A_legs_b"] > run()["A_legs_b"]


def test_a_hinge_must_carry_the_shear_that_it_brings():
    # With no compression, four legs of 12 mm at 90 carry 452 × 380 × 536 / 90 = 1024 kN.
    squat = run(shear_span=900, P_min=0)
    assert (failed(squat), squat["V_i"]) == ({"Shear strength"}, approx(1023.8, abs=0.1))
    assert warned(run(shear_span=900)) == {"least-load-assumed"}
    assert "P_min" in refused(TOPIC, P_min=3000)


def test_hoops_excuse_neither_too_few_bars_nor_a_column_that_buckles():
    assert failed(run(d_b=12, s_h=70)) == {"Least steel"}
    assert failed(run(shear_span=20_000)) == {"Column buckling"}


def test_a_column_too_short_to_hinge_fails_whatever_its_hoops():
    squat = {"d_b": 20, "P_e": 0, "d_h": 16, "s_h": 75}
    assert failed(run(**squat, shear_span=550)) == {"Slender enough to hinge"}
    assert run(**squat, shear_span=600).passed


def test_a_greatest_load_that_is_a_tension_is_doubted():
    assert warned(run(P_e=-500)) == {"greatest-load-assumed"}


def test_a_laboratory_specimen_is_read_with_a_warning():
    model = {"b": 80, "h": 80, "bars_b": 2, "bars_h": 2, "d_b": 6, "d_h": 3.2, "layout": "single"}
    sheet = run(**model, cover=7, s_h=20, f_c=110, P_e=50, shear_span=160, clear_gap=10)
    assert sheet["A_c"] == 66**2
    assert "outside-validated-range" in warned(sheet)
