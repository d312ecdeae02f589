"""Expected values are Park's (1986), or are worked out beside the test."""

import math

import numpy as np
import pytest
from pytest import approx

from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams.sizing import fewest_bars
from rcbook.core.bars import read_bars
from rcbook.design.beams.ductile import TOPIC, DuctileBeam
from rcbook.design.beams.ductile.figures import ductility_at_limit
from support.topics import check, failed, refused, sheets, warned

D20 = math.pi * 100
# The clear span is 6000 mm, and d is 600 mm in both senses.
PLAIN = {
    "shape": "rectangular", "span": 6600, "top_bars": "4-D20", "bottom_bars": "4-D20",
    "w": 10, "M_eq": 150, "redistribution": 0,
}  # fmt: skip


def run(**values):
    return TOPIC.run(values)


def plain(**values):
    return TOPIC.run({**PLAIN, **values})


def by_hand(b, layers, f_c=30, f_y=275):
    """Ideal strength in kN·m of a rectangle with (depth, area) layers, by bisection."""
    low, high = 1.0, 600.0
    for _ in range(50):
        c = (low + high) / 2
        forces = [(0.425 * c, 0.85 * f_c * b * 0.85 * c)]
        for depth, area in layers:
            stress = min(max(600 * (c - depth) / c, -f_y), f_y)
            forces.append((depth, area * (stress - 0.85 * f_c * (depth < 0.85 * c))))
        low, high = (low, c) if sum(force for _, force in forces) > 0 else (c, high)
    return -sum(depth * force for depth, force in forces) / 1e6


@pytest.mark.parametrize(
    ("f_c", "share", "f_y", "printed"),
    [(25, 0.5, 275, 1.65), (25, 0.5, 380, 1.65), (50, 1, 275, 2.55), (50, 1, 380, 1.84)],
)
def test_parks_greatest_steel_ratios(f_c, share, f_y, printed):
    assert 100 * nzs.greatest_steel_ratio(f_c, share, 1, f_y) == approx(printed, abs=0.005)


@pytest.mark.parametrize("f_c", [20, 30, 40])
@pytest.mark.parametrize("share", [0.5, 1])
def test_the_limits_leave_parks_curvature_ductility_of_12(f_c, share):
    assert 12 <= ductility_at_limit(f_c, 275, share) < 16
    assert ductility_at_limit(f_c, 380, share) < ductility_at_limit(f_c, 275, share)


def test_presets_pass():
    assert [failed(TOPIC.run(preset.values)) for preset in TOPIC.presets] == [set()] * 3


def test_a_rectangle_has_two_thirds_of_the_slenderness():
    assert (plain(shape="L")["l_n_max"], plain()["l_n_max"]) == approx((37 * 350, 37 * 350 / 1.5))
    assert plain()["h_b_max"] == approx(100 * 350**2 / 6000)
    assert "Span to width" in failed(plain(span=9300))
    assert "Depth to width" in failed(plain(h_b=2100))
    assert "Beam width" in failed(plain(b_c=200, h_c=250, span=6250))


def test_strength_of_a_t_beam():
    sheet, slab = run(), math.pi * 100
    bottom, top = (50, 4 * D20), (600, 5 * D20)
    assert sheet["M_i_hog"] == approx(by_hand(350, [bottom, top, (575, slab)]), rel=2e-3)
    assert sheet["M_i_sag"] == approx(by_hand(1400, [(50, 5 * D20), (600, 4 * D20)]), rel=2e-3)
    assert sheet["M_o_hog"] == approx(1.25 * by_hand(350, [bottom, top, (575, 2 * slab)]), rel=2e-3)
    assert run(shape="L")["M_i_sag"] == sheet["M_i_sag"]


def test_further_slab_bars_add_shear_but_no_dependable_strength():
    without, many = run(outer_slab_bars="none"), run(outer_slab_bars="12-D10")
    assert many["M_dep_hog"] == without["M_dep_hog"]
    assert many["V_u"] > without["V_u"] + 20


def test_overstrength_by_grade():
    sheet = plain(f_y=380)
    assert sheet["M_o_hog"] == approx(1.4 * sheet["M_i_hog"])
    assert "overstrength-assumed" in warned(plain(f_y=500))


def test_redistribution_keeps_the_sway_and_the_load():
    sheet = plain(redistribution=20)
    # 150 ± 30 becomes 144 hogging and 156 sagging.
    assert (sheet["M_el"], sheet["M_u_hog"], sheet["M_u_sag"]) == approx((180, 144, 156))
    assert "Redistribution" not in failed(plain(redistribution=30))
    assert "Redistribution" in failed(plain(redistribution=31))


def test_unequal_ends_are_checked_in_both_sways():
    sheet = plain(M_g=20, M_g_far=60, M_eq=150, M_eq_far=130)
    assert (sheet["M_u_hog"], sheet["M_u_sag"]) == approx((60 + 130, 150 - 20))


def test_the_least_gravity_load_governs_sagging_and_reversal():
    sheet = plain(w_min=0)
    assert sheet["M_u_sag"] == approx(150)
    assert sheet["V_rev"] == approx(2 * sheet["M_o_hog"] / 6)


def test_sagging_peak_in_the_span():
    # The shear is zero at 3 + 100/(40 × 6) m from the hogging end.
    x = 3 + 100 / 240
    assert plain(w=40, M_eq=50)["M_u_sag"] == approx(-170 + 40 * x**2 / 2)


def test_steel_limits_in_each_face():
    assert "Compression steel, bottom" in failed(plain(top_bars="5-D28"))
    assert "Compression steel, top" in failed(plain(bottom_bars="5-D28"))
    assert "Compression steel, bottom" in failed(run(slab_bars="14-D10"))
    assert "Greatest top steel" in failed(plain(top_bars="8-D32", bottom_bars="8-D32"))
    assert "Least bottom steel" in failed(plain(bottom_bars="3-D20"))
    assert "Top bars in the span" in failed(run(top_bars="8-D20", through_bars="2-D20"))


def test_capacity_shear_and_stirrups():
    sheet = plain()
    V_u = 2 * 1.25 * by_hand(350, [(50, 4 * D20), (600, 4 * D20)]) / 6 + 30
    assert sheet["V_u"] == approx(V_u, rel=2e-3)
    assert sheet["A_v"] == approx(V_u * 1e3 * 110 / (600 * 275), rel=2e-3)
    assert sheet["r"] == approx(-(V_u - 60) / V_u, rel=2e-3)
    assert sheet["v_slide"] == approx(0.3 * (2 + sheet["r"]) * math.sqrt(30))
    assert sheet["V_mid"] == approx(V_u - 13, rel=2e-3)
    assert sheet["v_b"] == approx((0.07 + 10 * 4 * D20 / (350 * 600)) * math.sqrt(30))
    assert plain(M_eq=20)["V_u"] == sheet["V_u"]
    assert plain(w=0)["r"] == approx(-1)
    assert "Stirrups at the ends" in failed(plain(stirrup_legs="2-R6"))
    assert "Stirrup spacing" in failed(plain(s_mid=305))


def test_hinge_in_the_span():
    sheet = plain(w=50, M_eq=20, s_span=205)
    l_AB = math.sqrt(2 * 2 * sheet["M_o_hog"] / 50)
    assert (sheet["l_AB"], sheet["V_u"], sheet["r"]) == approx((1e3 * l_AB, 50 * l_AB, 0))
    first_yield = 6 - math.sqrt(2 * 2 * sheet["M_i_hog"] / 50)
    assert sheet["x_span_end"] == approx(1e3 * first_yield + 650)
    assert "hinge-in-span" in warned(sheet)
    assert "Tie spacing in the span" in failed(sheet)
    assert "x_span_end" not in plain().results
    thin = plain(w=50, M_eq=20, bottom_bars="5-D20", through_bars="2-D20")
    assert "Compression steel, span" in failed(thin)


def test_no_mechanism_of_a_passing_beam_exceeds_its_overstrength():
    passing = [sheet for sheet in sheets("beams/ductile") if sheet.passed]
    assert len(passing) > 5
    for sheet in passing:
        a, hinges = sheet.inputs.inset, sheet.detail.hinges
        for diagram in hinges.diagrams:
            moments = [diagram.at(x) for x in np.linspace(a, diagram.l_n - a, 400)]
            assert (-min(moments), max(moments)) == approx(
                (1e6 * sheet["M_o_hog"], 1e6 * sheet["M_o_sag"]), rel=1e-4
            )


def test_where_top_bars_may_stop():
    sheet = plain(through_bars="2-D20", w=0, M_eq=100)
    # The overstrength moment falls in a straight line to zero at midspan.
    assert sheet["x_cut"] == approx(3000 * (1 - sheet["M_i_through"] / sheet["M_o_hog"]))
    assert plain(through_bars="3-D20", w=20)["x_cut"] == 1300
    assert "Top bars can stop" in failed(plain(top_bars="8-D28+2-D12", through_bars="2-D12"))


def test_ties():
    # Two legs round four bars hold two each.
    sheet = plain(stirrup_legs="2-R10", f_y=380)
    assert sheet["A_te"] == approx(2 * D20 * 380 / (16 * 275) * 1.1)
    assert check(sheet, "Leg spacing").demand == approx(250)
    assert plain(stirrup_legs="4-R10")["Sigma_A_b"] == approx(D20)
    assert plain(stirrup_legs="6-R10")["Sigma_A_b"] == approx(D20)
    assert plain(bottom_bars="4-D20+1-D16")["s_hinge_max"] == 96
    assert plain(h_b=450)["s_hinge_max"] == 100
    assert plain(h_b=900, top_bars="4-D28", bottom_bars="4-D28")["s_hinge_max"] == 150
    assert "Tie size" in failed(plain(stirrup_legs="3-R6"))


def test_sliding_needs_diagonal_bars():
    short = TOPIC.presets[2].values
    without = TOPIC.run({**short, "diagonal_share": None})
    assert failed(without) == {"Sliding shear"}
    assert "diagonal-bars-needed" in warned(without)
    sheet = TOPIC.run(short)
    assert sheet["A_d"] == approx(0.5 * sheet["V_u"] * 1e3 * math.sqrt(2) / 275)
    assert sheet["V_u"] > 1.2 * without["V_u"]
    token = TOPIC.run({**short, "diagonal_share": 1, "diagonal_bars": "1-D10"})
    assert token["V_d"] == approx(token["V_u"] - token["v_slide"] * 400 * 646 / 1e3)
    assert "Diagonal bars" in failed(token)


def test_relocated_hinge():
    values = {"hinge": "relocated", "extra_top_bars": "3-D24", "extra_bottom_bars": "3-D24"}
    sheet = plain(**values)
    M_o = sheet["M_o_hog"]
    sway = 2 * M_o / 4.6
    assert sheet["V_face"] == approx(sway + 30)
    assert sheet["M_o_face_hog"] == approx(M_o + (sway + 23) * 0.7 + 10 * 0.7**2 / 2)
    assert sheet["M_o_face_sag"] == approx(M_o + (sway - 23) * 0.7 - 10 * 0.7**2 / 2)
    assert (sheet["k_theta"], sheet["x_end"]) == approx((6600 / 4600, 2000))
    assert failed(sheet) == set()
    assert failed(plain(**values, hinge_distance=600)) == {"Hinge distance"}
    assert failed(plain(**values, lambda_o=1.2)) == {"Overstrength for relocation"}
    assert failed(plain(**{**values, "extra_bottom_bars": "none"})) == {
        "Face stays elastic, sagging"
    }
    assert "Hogging reaches the hinge" in failed(
        plain(**values, w=40, M_eq=10, hinge_distance=1600)
    )


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("span", 1200), ("b_f", 300), ("h_f", 700), ("w_min", 31), ("top_bars", "40-D32"),
        ("through_bars", "2-D24"), ("stirrup_legs", "12-R10"), ("beam_cover", 10),
    ],
)  # fmt: skip
def test_refusals(name, value):
    assert name in refused(TOPIC, **{name: value})


def test_fewest_bars():
    like, (bar,) = DuctileBeam(**PLAIN).sections().hinge, read_bars("D20").each
    # A D20 at 275 MPa on a lever arm near 570 mm is worth 44 kN·m, dependably.
    for M_hog, counts in (100e6, (4, 4)), (210e6, (5, 4)), (370e6, (9, 5)):
        found = fewest_bars(like, bar, M_hog, 50e6)
        assert (found.top.count, found.bottom.count) == counts
    assert fewest_bars(like, bar, 2000e6, 0) is None


def test_exercises():
    none, enough = run(redistribution=0), run(redistribution=10)
    assert failed(none) == failed(run(redistribution=9)) == {"Hogging strength"}
    assert enough.passed
    found = none["M_u_hog"], none["M_dep_hog"], none["M_u_sag"], enough["M_u_sag"]
    assert found == approx((292, 265, 110, 139), abs=0.5)
    both = run(), run(top_bars="7-D20", bottom_bars="6-D20")
    assert [each["V_u"] for each in both] == approx([207, 245], abs=0.5)
    assert [each["phi_o"] for each in both] == approx([1.87, 2.51], abs=0.005)
    moved = run(hinge="relocated", extra_top_bars="6-D24")
    assert (run()["k_theta"], moved["k_theta"]) == approx((7000 / 6400, 1.4))
    assert moved.passed
