"""The masonry wall against Priestley (1986) and a separate analysis by strips."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from rcbook.codes.masonry import walls
from rcbook.codes.masonry.provisions import flexure_factor
from rcbook.design.masonry.shear_wall import TOPIC
from rcbook.design.masonry.shear_wall.ductility import CHART_RATIOS, design_chart
from rcbook.mechanics import KentPark, Region, Section, moment_curvature
from support.lessons import answers
from support.topics import check, failed, refused, warned

D16 = math.pi * 64
PIER = TOPIC.presets[0].values


def run(**values):
    return TOPIC.run(values)


def by_hand(P, K=1.0, alpha=0.85, beta=0.85, eps_cu=0.0025):
    """c, M_u, phi_y and M_y of the worked example, with bars that displace no masonry."""
    bars, strips = np.linspace(100, 3900, 11), np.arange(0.5, 4000)

    def with_bars(force, moment, curvature, c):
        steel = D16 * np.clip(2e5 * curvature * (c - bars), -275, 275)
        return force + steel.sum() - P, moment + steel @ (2000 - bars)

    def ultimate(c):
        force = alpha * K * 12 * 190 * beta * c
        return with_bars(force, force * (2000 - beta * c / 2), eps_cu / c, c)

    def first_yield(c):
        curvature = 275 / 2e5 / (3900 - c)
        x = np.clip(curvature * (c - strips) / (0.002 * K), 0, 1)
        forces = K * 12 * 190 * x * (2 - x)
        return with_bars(forces.sum(), forces @ (2000 - strips), curvature, c)

    c, c_y = (brentq(lambda c, f=f: f(c)[0], 1, 3000) for f in (ultimate, first_yield))
    return c, ultimate(c)[1], 275 / 2e5 / (3900 - c_y), first_yield(c_y)[1]


@pytest.mark.parametrize("P", [0, 450, 900])
@pytest.mark.parametrize("plates", [False, True])
def test_strength_and_ductility_agree_with_strips(P, plates):
    confined = (1 + 0.01 * 275 / 12, 0.9, 0.96, 0.008) if plates else ()
    c, M_u, phi_y, M_y = by_hand(P * 1e3, *confined)
    sheet, A_e = run(P_e=P, plates=plates, h_e=8000), 2
    mu_phi = (0.008 if plates else 0.0025) / c / phi_y * M_y / M_u
    assert sheet["c"] == approx(c, rel=0.01)
    assert sheet["M_i"] == approx(M_u / 1e6, rel=0.002)
    assert sheet["mu_cap"] == approx(1 + 1.5 / A_e * (mu_phi - 1) * (1 - 1 / (4 * A_e)), rel=0.01)


@pytest.mark.parametrize("P", [-500e3, 0, 450e3, 2500e3])
def test_first_yield_agrees_with_the_section_engine(P):
    wall = TOPIC.inputs().section()
    section = wall.wall.section(0)
    masonry = Region(section.regions[0].shape, KentPark(12, 1, 1e-6, eps_cu=0.0025))
    expected = moment_curvature(Section([masonry], section.bars), P).first_yield
    found = wall.first_yield(P)
    assert (found.curvature, found.M) == approx((expected.curvature, expected.M), rel=0.002)


def test_strength_factor_falls_with_axial_load():
    factors = [flexure_factor(share * 12e6, 12, 1e6) for share in (-0.1, 0, 0.05, 0.1, 0.3)]
    assert factors == approx([0.85, 0.85, 0.75, 0.65, 0.65])


def test_a_range_of_load_takes_each_end_where_it_is_worse():
    both, light, heavy = run(P_e=100, P_max=900), run(P_e=100), run(P_e=900)
    assert both["M_dep"] == light["M_dep"]
    assert (both["mu_cap"], both["V_D"]) == approx((heavy["mu_cap"], heavy["V_D"]))


def test_tension_is_divided_by_the_strength_factor():
    assert run(P_e=-200)["M_i"] == approx(by_hand(-200e3 / 0.85)[1] / 1e6, rel=0.003)


@pytest.mark.parametrize("P", [-700, 6000])
def test_an_impossible_load_fails(P):
    assert "Axial load" in failed(run(P_e=P))


def test_a_wall_whose_bars_never_yield_has_no_ductility():
    sheet = run(P_e=5000)
    assert sheet["mu_cap"] == 1
    assert "Ductility" in failed(sheet)


def test_capacity_shear_of_a_slender_wall():
    sheet = run(h_e=8000)
    V_D = 1.3 * 1.25 * by_hand(450e3)[1] / 8000
    assert sheet["V_D"] == approx(V_D / 1e3, rel=0.002)
    assert sheet["A_v"] == approx(V_D * 400 / (275 * 0.8 * 4000), rel=0.002)


def test_a_squat_wall_uses_its_whole_length():
    sheet = run(storeys=1)
    V_D = 1.25 * by_hand(450e3)[1] / 3000
    assert sheet["A_v"] == approx(V_D * 400 / (275 * 4000), rel=0.002)
    assert "squat-wall" in warned(sheet)
    assert run(storeys=2)["omega_v"] == 1.2


@pytest.mark.parametrize("mu", [1, 4])
def test_a_long_low_wall_slides_before_it_bends(mu):
    # Its bars clamp the base with 41 × 78.5 × 275 = 886 kN, half of the code shear.
    long = {"l_w": 16_000, "storeys": 1, "vertical_bars": "41-D10", "P_e": 0, "s_w": 200}
    assert failed(run(**long, V_code=1800, mu=mu)) == {"Sliding"}


def test_friction_steel():
    elastic = run(mu=1, P_e=-100, friction=0.7)
    assert elastic["A_vf"] == approx((120e3 / (0.8 * 0.7) + 100e3) / 275)
    ductile = run(storeys=1, P_e=0, P_max=900)
    assert ductile["A_vf"] == approx(1.25 * by_hand(0)[1] / 3000 / 275, rel=0.002)


def test_an_elastic_wall_takes_the_code_shear():
    assert run(mu=1)["A_v"] == approx(120e3 * 400 / (0.8 * 275 * 3200))


def test_ten_storeys_ask_61_of_their_piers():
    sheet = TOPIC.run(PIER)
    assert sheet["mu_p"] == 61
    assert check(sheet, "Pier ductility").capacity <= 3
    assert run(**PIER, pier_height=1500)["mu_p"] == 61
    assert run(**PIER, pier_height=1000)["mu_p"] == 91
    assert sheet["V_D"] == approx(1.25 * 2 * sheet["M_i"] / 1.5)


def test_bars_must_cross_every_crack_in_a_narrow_pier():
    assert "Shear spacing" in failed(run(**{**PIER, "l_w": 600}))


def test_eq_15_is_eq_12_at_another_height():
    assert walls.ductility_at_aspect(5, 3) == approx(5, abs=0.002)
    sheet = run(storeys=6, h_e=12_000)
    assert sheet["mu_A"] == approx(sheet["mu_cap"], rel=0.001)


def test_plates_give_about_three_times_the_ductility_or_more():
    plain, plated = (np.array([*design_chart(275, each).values()]) for each in (False, True))
    assert (plated / plain).min() == approx(3, rel=0.1)
    assert np.median(plated / plain) > 3
    for chart in plain, plated:
        assert (np.diff(chart, axis=0) < 0).all()
        assert (np.diff(chart, axis=1) < 0).all()


@pytest.mark.parametrize("plates", [False, True])
def test_the_chart_serves_other_masonry(plates):
    K = 1 + 0.01 * 275 / 16 if plates else 1
    sheet = run(f_m=16, plates=plates, vertical_bars="20-D16", P_e=0.1 * K * 16 * 760)
    curve = design_chart(275, plates)[0.1]
    read = np.interp(sheet["rho_prime"] / 100, CHART_RATIOS, curve)
    assert sheet["mu_3"] == approx(read, rel=0.03)


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"plates": True, "rho_s": 0.5}, "Plate steel"),
        ({"plates": True, "plate_length": 300}, "Plate length"),
        ({"plates": True, "plate_height": 1800}, "Plate height"),
        ({"V_code": 160}, "Flexure"),
        ({"v_max": 0.5}, "Shear stress"),
        ({"vertical_bars": "10-D16"}, "Bar spacing"),
        ({"cavity_width": 60, "cavity_length": 300}, "Bar size"),
        ({"cavity_length": 70}, "Steel at a lap"),
        ({"vertical_bars": "11-D6", "V_code": 50}, "Least steel one way"),
        ({"plates": True, "mu": 6}, "Tested ductility"),
        ({"lap": 950}, "Lap length"),
    ],
)
def test_each_rule_fails_alone(values, name):
    assert failed(run(**values)) == {name}


def test_close_bond_beams_share_a_grout_space():
    assert check(run(s_w=100), "Steel in the grout").demand == approx(2 * D16)


def test_laps_by_grade():
    assert [run(f_y=f_y)["l_lap"] for f_y in (275, 380, 550)] == approx([960, 1296, 1920])


def test_a_tall_thin_wall_buckles_under_gravity():
    sheet = run(storeys=1, storey_height=8000, b_w=140, cavity_width=80, mu=1, P_e=2500)
    assert sheet["P_cr"] == approx(0.4 * 1693, rel=0.001)
    assert "Wall buckling" in failed(sheet)


def test_a_given_magnification_is_held_against_the_calculated_one():
    assert "omega-v-given" in warned(run(storeys=8, omega_v=1))
    assert "omega-v-given" not in warned(run(storeys=8, omega_v=1.57))


def test_slenderness_exemptions():
    assert "Slenderness" not in failed(run(P_e=1200, mu=1))
    assert "Slenderness" in failed(run(P_e=1000))
    assert "Slenderness" not in failed(run(P_e=1000, l_n=2500))
    assert "Slenderness" not in failed(run(P_e=1000, storeys=2))


@pytest.mark.parametrize(
    "values",
    [{"P_max": 100}, {"h_e": 13_000}, {"vertical_bars": "2-D20+9-D12"}, {"cavity_width": 190}],
)
def test_conflicts_are_refused_by_name(values):
    assert refused(TOPIC, **values).keys() == values.keys()


def test_exercises():
    before, heavy, plated = run(), run(P_e=900), run(P_e=900, plates=True)
    assert [round(sheet["mu_cap"], 1) for sheet in (before, heavy, plated)] == [4.4, 3.1, 12.1]
    assert (before["c"], heavy["c"]) == approx((537, 768), abs=0.6)
    assert failed(heavy) == {"Ductility", "Slenderness"}
    assert check(heavy, "Shear steel").utilisation == "1.00"
    assert failed(plated) == {"Shear steel"}
    assert plated["M_i"] / heavy["M_i"] == approx(1.04, abs=0.005)
    assert run(P_e=900, plates=True, s_w=200).passed
    assert run(l_secondary=2400).passed
    assert failed(run(l_secondary=2600)) == {"Secondary wall"}


def test_a_tension_needs_the_load_of_the_return_sway():
    assert "greatest-load-assumed" in warned(run(P_e=-20))
    assert "greatest-load-assumed" not in warned(run(P_e=-20, P_max=400))


def test_the_exercise_on_code():
    before, after = (answers("masonry/shear_wall", *c) for c in ((), ("= 0.0025,", "= 0.004,")))
    assert after["M_u"] == before["M_u"]
    assert (before["mu_cap"], after["mu_cap"]) == approx((4.3, 6.6), abs=0.05)
