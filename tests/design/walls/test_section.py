"""The wall section, against hand calculations and a separate stress-block solver."""

import math

import numpy as np
import pytest
from pytest import approx

from rcbook.design.walls.section import TOPIC
from rcbook.design.walls.section.figures import plan
from rcbook.figures.drawing import OTHER_BAR
from rcbook.mechanics import Bar, Concrete, Mander, Region, Section, Shape, Steel, moment_curvature
from support.topics import failed, refused, warned

D24, D16 = math.pi * 144, math.pi * 64


def run(**values):
    return TOPIC.run(values)


def by_hand(strips, layers, P, about, f_y=380):
    """c and M, in mm and kN·m, for f'c 30. Depths run from the compressed end."""

    def forces(c):
        a = 0.85 * c
        found = [
            (25.5 * width * (min(end, a) - start), (start + min(end, a)) / 2)
            for start, end, width in strips
            if a > start
        ]
        for depth, area in layers:
            stress = min(max(600 * (c - depth) / c, -f_y), f_y) - 25.5 * (depth < a)
            found.append((area * stress, depth))
        return found

    low, high = 1e-3, 1e5
    for _ in range(60):
        c = (low + high) / 2
        low, high = (c, high) if sum(force for force, _ in forces(c)) < P * 1e3 else (low, c)
    return c, sum(force * (about - depth) for force, depth in forces(c)) / 1e6


def web_layers(end_area=2 * D24):
    """The worked example: six pairs at each end, and 14 rows between them."""
    ends = [54 + 150 * row for row in range(6)]
    mesh = [(depth, 2 * D16) for depth in np.linspace(804, 5196, 16)[1:-1]]
    return mesh + [(depth, end_area) for at in ends for depth in (at, 6000 - at)]


def test_unsymmetric_listed_bars():
    layers = "100:1200 1000:400 2000:400 3000:400 3900:3600:380"
    sheet = run(l_w=4000, b_w=250, bar_layers=layers, f_y=275, P=1500)
    assert (sheet["M_i"], sheet["c"], sheet["M_i_reversed"]) == approx((8306, 534.9, 4744), 1e-3)
    assert sheet["lambda_o"] == 1.4


@pytest.mark.parametrize("P", [-5000, -2000, 0, 4000, 8000, 20_000])
def test_regular_layout(P):
    sheet, strips = run(P=P), [(0, 6000, 400)]
    c, M_i = by_hand(strips, web_layers(), P, 3000)
    assert (sheet["c"], sheet["M_i"], sheet["M_i_reversed"]) == approx((c, M_i, M_i), 5e-3)
    assert sheet["M_o"] == approx(by_hand(strips, web_layers(), P, 3000, 1.4 * 380)[1], 2e-3)


def test_t_wall_in_both_senses():
    sheet = run(shape="T")
    x_g = (3000 * 400 * 200 + 5600 * 400 * 3200) / 3.44e6
    flange = [(50, 10 * D16), (350, 10 * D16)]
    forward = by_hand([(0, 400, 3000), (400, 6000, 400)], web_layers() + flange, 4000, x_g)
    turned = web_layers() + [(6000 - depth, area) for depth, area in flange]
    reverse = by_hand([(0, 5600, 400)], turned, 4000, 6000 - x_g)
    assert sheet["x_g"] == approx(x_g)
    assert (sheet["c"], sheet["M_i"]) == approx(forward, 5e-3)
    assert (sheet["c_reversed"], sheet["M_i_reversed"]) == approx(reverse, 5e-3)


def test_a_low_wall_uses_part_of_its_flange_and_bends_about_the_gross_centroid():
    values = {"shape": "T", "b_f": 8000, "h_w": 4000, "bar_layers": "200:2000 5900:5000"}
    sheet = run(**values)
    assert (sheet["b_eff_t"], sheet["b_eff_c"]) == (4400, 2000)
    x_g = (8000 * 400 * 200 + 5600 * 400 * 3200) / 5.44e6
    _, M_i = by_hand([(0, 400, 2000)], [(200, 2000), (5900, 5000)], 4000, x_g)
    assert sheet["M_i"] == approx(M_i, 2e-3)
    assert "listed-bars-in-flange" in warned(sheet)


def test_flange_bars_beyond_the_effective_width_do_not_count():
    def bars(b_f):
        wall = run(shape="T", b_f=b_f, h_w=4000).detail.wall
        return wall.section(1).steel_area

    # Rows 300 mm apart reach 1750 mm from the web, within the 2000 mm of Eq. 1a.
    assert bars(9400) == approx(24 * D24 + 28 * D16 + 2 * 6 * 2 * D16)


def test_one_sided_flanges_have_half_the_overhang():
    sheet = run(shape="L", b_f=8000, h_w=4000)
    assert (sheet["b_eff_t"], sheet["b_eff_c"]) == (400 + 2000, 400 + 800)


def test_a_channel_on_its_legs_is_two_l_walls():
    pair, one = run(shape="U", b_f=4000, P=8000), run(shape="L", b_f=2000, P=4000)
    for name in "M_i", "M_i_reversed":
        assert pair[name] == approx(2 * one[name], 0.025)  # their flange bars differ by a row


@pytest.mark.parametrize(
    ("shape", "area"),
    {
        "rectangular": 2.4,
        "barbell": 2.4 + 2 * 0.6 * 0.2,
        "flanged": 2.4 + 2 * 1.04,
        "T": 3.44,
        "L": 3.44,
        "channel": 2.4 + 2 * 1.04,
        "U": 4.8 + 2.2 * 0.4,
    }.items(),
)
def test_outline_has_the_area_and_holds_its_bars(shape, area):
    wall = run(shape=shape).detail.wall
    outline = Shape(list(dict.fromkeys(wall.shape.outline())))
    bars = [Bar(bar.depth, bar.offset, bar.area, Steel(380)) for bar in wall.bars]
    section = Section([Region(outline, Concrete(30))], bars)
    assert (section.area, wall.shape.area) == approx((area * 1e6,) * 2)
    assert (section.centroid[0], section.I_y) == approx(
        (wall.shape.centroid, wall.shape.second_moment())
    )


@pytest.mark.parametrize("P", [-6300, 70_000])
def test_loads_that_cannot_be_carried_fail(P):
    sheet = run(P=P)
    assert failed(sheet) == {"Axial load"}
    assert "M_i" not in sheet.results


def test_tension_that_only_one_end_could_carry_fails():
    # The light end yields at 1000 mm² × 380 MPa, and takes half of a central load.
    assert failed(run(bar_layers="100:1000 5900:9000", P=-1200, M_code=None)) == {"Axial load"}


def test_net_tension_is_reduced_by_phi_as_moment_is():
    """Two layers 5.8 m apart, each of 1900 kN: M is about (1900 φ − T/2) × 5.8."""
    layers = {"bar_layers": "100:5000 5900:5000", "P": -3000}
    sheet = run(**layers, M_code=1800)
    # The near layer lies below so shallow a neutral axis, and adds its 100 mm arm.
    by_hand = 0.9 * 1900 * 6 - 3000 * 3 - 0.9 * (3800 - 3000 / 0.9) ** 2 / (1.7 * 30 * 400)
    assert 0.9 * sheet["M_i_tension"] == approx(by_hand, 1e-3)
    assert by_hand < 1800 < 0.9 * sheet["M_i"]
    assert failed(sheet) == {"Flexural strength", "Flexural strength, reversed"}
    assert not failed(run(**layers, M_code=1200))
    assert "Flexural strength" in failed(run(bar_layers=layers["bar_layers"], P=-3500, M_code=1))


def test_each_sense_has_its_own_moment():
    assert failed(run(shape="T", M_code=30_000)) == {"Flexural strength"}
    assert failed(run(shape="T", M_code_reversed=36_000)) == {"Flexural strength, reversed"}


def test_a_wall_that_crushes_before_it_yields_fails():
    assert "Bars yield before crushing" in failed(run(P=45_000))


def test_first_yield_against_a_cracked_elastic_section():
    # The concrete is at 0.0007 here, where Mander's curve is a little softer than its first slope.
    c = np.linspace(500, 3000, 2501)
    curvature = 380 / 200_000 / (5946 - c)
    steel = sum(200_000 * area * (c - depth) for depth, area in web_layers())
    P = curvature * (5000 * math.sqrt(30) * 400 * c**2 / 2 + steel)
    assert run()["phi_y"] == approx(1e3 * np.interp(4e6, P, curvature), 0.02)


def test_merging_bars_leaves_the_curve_unchanged():
    sheet = run(l_w=10_000, s_v=93)
    wall = sheet.detail.wall
    whole = moment_curvature(wall.section(0, Mander.unconfined(30, eps_cu=0.004)), 4e6)
    assert len(wall.bars) > 200
    assert sheet["mu_phi"] == approx(whole.ductility, 0.01)
    assert approx(whole.peak.M, 2e-3) == sheet.detail.curves[0].peak.M


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"end_bars": "5-D20"}, "end_bars"),
        ({"far_end_bars": "5-D20"}, "far_end_bars"),
        ({"end_bars": "60-D20"}, "end_bars"),
        ({"b_w": 130}, "end_bars"),
        ({"web_bars": "3-D12"}, "web_bars"),
        ({"shape": "T", "b_f": 400}, "b_f"),
        ({"shape": "flanged", "t_f": 3000}, "t_f"),
        ({"shape": "barbell", "end_bars": "2-D20"}, "end_bars"),
        ({"bar_layers": "100:500 6000:500"}, "bar_layers"),
    ],
)
def test_impossible_sections_are_refused(values, name):
    assert name in refused(TOPIC, **values)


def test_a_specimen_of_very_strong_concrete_has_a_strength_but_no_curve():
    sheet = run(f_c=118, l_w=1000, b_w=100, bar_layers="50:200 950:200", P=0, M_code=None)
    assert {warning.code for warning in sheet.warnings} >= {"outside-validated-range"}
    assert sheet["M_i"] == approx(200 * 380 * (950 + 50) / 1e6, rel=0.03)
    assert "phi_u" not in sheet.results


def test_exercises():
    base, loaded, tee, pulled = run(), run(P=8000), run(shape="T"), run(P=-2000)
    assert not warned(base)
    assert loaded["M_i"] / base["M_i"] == approx(1.32, abs=0.005)
    assert [loaded[name] for name in ("M_i", "c", "c_c")] == approx([35_730, 1182, 1075], 1e-3)
    assert (base["c"], base["mu_phi"], loaded["mu_phi"]) == approx((803, 12.2, 7.6), 0.01)
    assert "confinement-needed" in warned(loaded)
    assert (tee["M_i_reversed"], tee["M_i"]) == approx((38_240, 26_990), 1e-3)
    assert (tee["c_reversed"], tee["c"]) == approx((943, 146), abs=0.5)
    assert "bars-fracture" in warned(tee)
    assert (pulled["M_i"], pulled["M_i"] / base["M_i"]) == approx((12_160, 0.45), 5e-3)
    assert "Flexural strength" in failed(pulled)


def test_the_least_compression_of_a_table_governs_strength_and_fracture():
    sheet = TOPIC.run(TOPIC.presets[0].values)
    alone = TOPIC.run({"P": 3000})
    assert sheet.governing.load == "0.9D + E"
    assert sheet.governing.ratio == approx(23_000 / (0.9 * alone["M_i"]))
    assert not sheet.passed
    flanged = {"shape": "T", "P": 15_000}
    assert "bars-fracture" not in warned(TOPIC.run(flanged))
    assert "bars-fracture" in warned(TOPIC.run({**flanged, "other_loads": "0:1000"}))


def test_a_crowded_mesh_is_drawn_as_one_path_a_curtain():
    sheet = run(l_w=10_000, web_bars="2-HD12", s_v=95)
    mesh = [bar for bar in sheet.detail.wall.bars if bar.place == "web"]
    (dots,) = (t for t in plan.make(sheet)["data"] if t.get("fillcolor") == OTHER_BAR.fill)
    assert dots["x"].count(None) == 2 * 2
    assert {round(bar.depth, 1) for bar in mesh} <= set(dots["x"])
