"""The cantilever wall, against Paulay's own figures and hand calculations."""

import math

import pytest
from pytest import approx

from rcbook.codes.nzs3101_1982.walls import confinement, flexure, shear, stability
from rcbook.codes.nzs3101_1982.walls.sway import DUCTILE
from rcbook.core.bars import read_bars
from rcbook.core.working import Working
from rcbook.design.walls.cantilever import TOPIC
from rcbook.design.walls.section import TOPIC as SECTION
from rcbook.members.wall.shape import WallShape
from support.topics import check, failed, refused, warned

D12, D16, D24 = (math.pi * d**2 / 4 for d in (12, 16, 24))


def run(**values):
    return TOPIC.run(values)


@pytest.mark.parametrize(("form", "value"), DUCTILE.items())
def test_the_three_forms_agree_for_a_ductile_wall(form, value):
    assert confinement.CRITICAL_DEPTH[form](1.4, value, 1) == approx(0.14)
    assert confinement.REFINED_DEPTH[form](1.4, value, 1, 8) == approx(0.146, abs=0.001)
    assert shear.CRUSHING_STRESS[form](1.4, value, 1) == approx(0.58, abs=0.006)
    assert stability.LEAST_THICKNESS[form](1, 1.4, value) == approx(0.1, 0.05)


@pytest.mark.parametrize(("form", "value"), [("S", 2), ("K", 1.6), ("R", 2.75)])
def test_twice_the_load_factor_in_any_form(form, value):
    sheet = run(load_code=form, **{form: value})
    assert sheet["c_c"] == approx(0.2 * sheet["phi_ow"] * 6000)
    assert sheet["V_elastic"] == approx(2.75 * 1500)
    assert sheet["v_i_max"] == approx(0.9 * math.sqrt(30))


def test_curvature_demand_brackets_paulays_readings():
    for aspect, printed in (8, 11), (10, 12):
        long, short = (confinement.curvature_demand(4, l_p, aspect) for l_p in (1, 0.5))
        assert long < printed < short


@pytest.mark.parametrize(
    ("n", "omega_v"), [(1, 1), (6, 1.5), (7, 1.5333), (12, 1.7), (15, 1.8), (40, 1.8)]
)
def test_magnification(n, omega_v):
    assert shear.magnification(n)(n) == approx(omega_v, 1e-4)


def test_concrete_shear_in_a_twelve_storey_wall():
    assert run(storeys=12, P_e=4800)["v_c"] == approx(0.8485, 1e-4)


def test_worked_example_by_hand():
    sheet = run()
    M_E = 1500 * 3.4 * (0.08 * 8 + 0.92 * 204 / 36)
    phi, c = sheet["M_o"] / M_E, sheet["c"]
    k_c, V = 0.5 + 0.9 * c / 6000, (1.3 + 8 / 30) * phi * 1500
    expected = {
        "M_E": M_E,
        "I_e": 0.6 * 0.4 * 6**3 / 12,
        "c_c": 600 * phi,
        "l_c": c / 2,
        "h_p": 6000,
        "b_min": 306 / math.sqrt(0.7 * phi - 0.2),
        "A_c_star": (c / 2 - 30) * 340,
        "A_sh_along": 0.12 * 100 * 340 * 30 / 380 * k_c,
        "A_sh_across": 0.12 * 100 * (750 + 24 + 24) * 30 / 380 * k_c,
        "rho_l": 100 * 2 * D24 / (400 * 150),
        "A_te": D24 / 16,
        "V_wall": V,
        "A_v": (V / 1920 - 0.6 * math.sqrt(7 / 2.4)) * 400 * 300 / 380,
        "M_env_top": sheet["M_i"] * 6 / 27.2,
        "c_ACI": 6000 / 9,
        "V_e": 1.5 * (1.3 + 8 / 30) * 1500,
        "rho_t_ACI": 100 * (3525 / 1800 - 0.17 * math.sqrt(30)) / 380,
    }
    assert {name: sheet[name] for name in expected} == approx(expected)
    assert check(sheet, "Confinement across the wall").capacity == approx(6 * D12)
    assert sheet["M_i"] == approx(SECTION.run({"P": 7000})["M_i"])


def test_squat_wall():
    sheet = run(storeys=2, storey_height=3000, P_e=500, V_code=2000)
    assert (sheet["Z"], sheet["V_E"]) == (2, 4000)
    assert sheet["I_w"] == approx(4.32 / (1.2 + 30 * 4.32 / (36 * 0.4 * 6)))
    assert "squat-wall" in warned(sheet)
    assert "A_v_upper" not in sheet.results
    assert (sheet["Omega_v"], sheet["V_e"]) == (1, 2000)
    assert flexure.squatness_factor(2, 1) == 1.5


def test_shear_is_capped_at_the_elastic_response():
    assert run(V_code=200)["V_wall"] == approx(5.5 * 200)
    assert run(V_elastic=2000)["V_wall"] == 2000


def test_net_tension():
    sheet = run(P_e=-2000, V_code=500)
    assert sheet["v_c"] == sheet["v_c_upper"] == sheet["l_c"] == 0
    assert sheet["A_vf"] == approx((sheet["V_wall"] + 2000) * 1e3 / 380)
    assert check(sheet, "Sliding").capacity == approx(28 * D16)
    assert failed(sheet) == {"Sliding"}
    assert failed(run(P_e=-7000)) == {"Axial load"}


def test_flexure_takes_net_tension_over_phi():
    sheet = run(P_e=-4500, P_max=1000, V_code=200)
    M_i = SECTION.run({"P": -5000})["M_i"]
    assert check(sheet, "Flexural strength").capacity == approx(0.9 * M_i)
    assert 0.9 * M_i < sheet["M_E"] < 0.9 * sheet["M_i"]
    assert "Flexural strength" in failed(sheet)


def test_unsymmetric_wall_is_detailed_in_each_sense():
    sheet = run(shape="T", P_e=9000)
    assert sheet["l_c"] == 0 < sheet["l_c_reversed"]
    assert sheet["phi_ow_reversed"] > 1.3 * sheet["phi_ow"]
    assert sheet["V_wall"] == approx(sheet["omega_v"] * sheet["M_o_reversed"] / sheet["h_e"])
    one, other = run(far_end_bars="6-HD20"), run(end_bars="6-HD20", far_end_bars="12-HD24")
    for name in "M_i", "c", "c_c", "l_c":
        assert one[name] == approx(other[f"{name}_reversed"])
    assert "Flexural strength" in failed(one)
    assert "Flexural strength, reversed" in failed(other)


def test_forty_storeys():
    sheet = run(storeys=40, l_w=10_000, b_w=600, P_e=30_000, V_code=1200, s_v=200)
    assert (sheet["omega_v"], sheet["h_p"]) == approx((1.8, 20_000))
    assert sheet["h_e"] == approx(3.4 * (0.08 * 40 + 0.92 * 27))
    assert sheet["l_c"] == approx(sheet["c"] - 0.7 * sheet["c_c"])
    assert sheet["l_hoops"] >= sheet["l_c"]
    # The hoops run on into the web, whose 16 mm bars then set their spacing.
    assert sheet["s_h_max"] == 96
    assert "Hoop spacing" in failed(sheet)


def test_the_greater_axial_load_sets_confinement_and_shear():
    both, least, most = run(P_max=12_000), run(), run(P_e=12_000)
    assert both["c_c"] == approx(least["c_c"])
    assert both["l_c"] == approx(most["c"] - 0.7 * least["c_c"])
    assert (both["V_wall"], both["v_c"]) == approx((most["V_wall"], least["v_c"]))
    assert failed(run(P_max=90_000)) == {"Axial load, second case"}


def test_an_upper_joint_can_govern_sliding():
    sheet = run(P_e=4000, V_code=1200)
    needs = [
        sheet["V_wall"] * (0.08 + 0.92 * sum(range(storey, 9)) / 36) - 500 * (9 - storey)
        for storey in range(1, 9)
    ]
    assert sheet["A_vf"] == 0
    assert check(sheet, "Sliding").demand == approx(max(needs) * 1e3 / 380)


@pytest.mark.parametrize(
    ("shape", "sense", "c", "bound"),
    [
        (WallShape("rectangular", 6000, 250), 0, 990, []),
        (WallShape("rectangular", 6000, 250), 0, 1010, [250]),
        (WallShape("rectangular", 3000, 250), 0, 910, [250]),
        (WallShape("barbell", 9000, 200, 400, 900), 0, 1700, [400]),
        (WallShape("barbell", 9000, 200, 400, 900), 1, 1900, [400, 200]),
        (WallShape("T", 6000, 200, 1200, 200), 0, 1500, []),
        (WallShape("T", 6000, 200, 1200, 200), 0, 1700, [200]),
        (WallShape("T", 6000, 200, 1200, 200), 1, 1500, [200]),
        (WallShape("L", 6000, 200, 1200, 250), 0, 300, [250]),
    ],
)
def test_stability_exemptions(shape, sense, c, bound):
    parts = stability.compressed_parts(shape, sense, c, l_n=3400)
    assert [part.thickness for part in parts if not part.exemption] == bound


def test_stability_of_low_and_of_hopeless_walls():
    assert check(run(b_w=250, storeys=2), "Stability").passed
    assert "Stability" in failed(run(b_w=250, V_code=20_000))


def test_confined_zone_of_a_barbell():
    zone = confinement.end_zone(WallShape("barbell", 6000, 300, 600, 500), 1, 800, cover=30)
    assert zone == (600 * 500 + 300 * 300, 540 * 440 + 240 * 330, 300, 540)


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"hoop_legs": "2-HD10"}, "Confinement along the wall"),
        ({"cross_tie": "HD10"}, "Confinement across the wall"),
        ({"s_h": 150}, "Tie spacing"),
        ({"cross_tie": "R5"}, "Tie size"),
        ({"tie_every": 2}, "Untied bars"),
        ({"shape": "barbell"}, "Untied bars"),
        ({"web_bars": "HD20"}, "Two curtains"),
        ({"web_bars": "2-HD10"}, "Least vertical web steel"),
        ({"shear_bars": "2-HD10"}, "Web steel in the hinge"),
        ({"upper_shear_bars": "2-HD10", "s_w_upper": 400}, "Web steel above the hinge"),
        ({"storeys": 3, "V_code": 4000}, "Web steel in the hinge"),
        ({"storeys": 3, "V_code": 3000, "b_w": 200}, "Web crushing"),
        ({"cut_offs": "3000:99"}, "Cut-off 1"),
        ({"cut_offs": "17000:67 23800:0"}, "Cut-off 2"),
    ],
)
def test_each_weakness_fails_its_check(values, name):
    assert name in failed(run(**values))


def test_a_heavy_web_is_tied_over_the_compression_zone():
    sheet = run(web_bars="2-HD16", s_v=150)
    assert sheet.detail.ends[0].rows[-1] > sheet["c"] - 150
    assert sheet["s_t_max"] == 96


def test_the_share_asked_for_meets_the_envelope():
    sheet = run(cut_offs="17000:67")
    share = check(sheet, "Cut-off 1").demand / 100
    M = sheet.detail.wall.curtailed(share).strengths(7e6 * 3 / 8)[0].M / 1e6
    assert 1 <= M / (sheet["M_i"] * (1 - 11 / 27.2)) < 1.01


def test_a_wall_may_yield_as_high_as_it_is_short_of_its_envelope():
    sheet = run()
    # Storey 4 starts at 10.2 m, and has five of the eight floors above it.
    share = SECTION.run({"P": 7000 * 5 / 8})["M_i"] / sheet["M_i"]
    # The sheet rounds up to 100 mm, from strengths that it interpolates on the safe side.
    assert 0 <= sheet["h_y"] - (6000 + 27_200 * (1 - share)) < 120
    (warning,) = sheet.warnings
    assert warning.code == "short-of-envelope"
    assert "2-HD16 at 300" in warning.message
    assert failed(run(h_hinge=6000)) == {"Hinge height"}
    assert run(h_hinge=6000, P_e=0, V_code=700)["h_y"] == 6000
    assert run(h_hinge=13_600).passed
    assert not run(h_hinge=13_600).warnings


def test_a_level_that_may_yield_gets_the_rules_of_a_hinge():
    heavy = {
        "storeys": 4, "P_e": 14_400, "V_code": 2150, "end_bars": "8-HD24", "s_w": 200,
        "hoop_legs": "2-HD16", "cross_tie": "1-HD16", "s_h": 90,
    }  # fmt: skip
    sheet = run(**heavy)
    assert sheet["h_y"] > 3 * 3400
    assert "short-of-envelope" in warned(sheet)
    assert failed(run(**heavy, h_hinge=6000)) == {"Hinge height"}
    assert "Cut-off 1" in failed(run(**heavy, cut_offs="10200:90"))
    # Only the top storey, with 0.08 + 0.92 × 4/10 of the shear, reaches above that height.
    assert sheet["v_i_upper"] == approx(0.448 * sheet["v_i"])


def test_a_wall_that_buckles_under_gravity_fails_though_its_hinge_is_exempt():
    sheet = run(
        storeys=2, storey_height=9000, l_w=5000, b_w=150, cover=20, hoop_legs="2-HD10",
        cross_tie="1-HD10", s_h=70, P_e=3000, V_code=300, end_bars="12-HD20", web_bars="2-HD12",
        shear_bars="2-HD12", s_w=200,
    )  # fmt: skip
    EI = 0.4 * 4730 * math.sqrt(30) * 5000 * 150**3 / 12
    assert sheet["P_cr"] == approx(math.pi**2 * EI / 9000**2 / 1e3)
    assert "Wall buckling" in failed(sheet)
    assert check(sheet, "Stability").passed


def test_steel_that_cannot_be_placed_is_refused_and_a_surplus_is_not_counted():
    crowded = {"shear_bars": "20-HD32", "s_w": 30, "hoop_legs": "30-HD12", "cross_tie": "10-HD12"}
    assert refused(TOPIC, **crowded).keys() >= crowded.keys()
    for name, bars, rule, area in (
        ("hoop_legs", "4-HD12", "Confinement along the wall", 2 * D12),
        ("shear_bars", "4-HD16", "Web steel in the hinge", 2 * D16),
    ):
        assert check(sheet := run(**{name: bars}), rule).capacity == approx(area)
        assert "legs-outnumber-bars" in warned(sheet)


@pytest.mark.parametrize(
    ("name", "value"), [("V_elastic", 1500), ("M_code", 15_000), ("l_n", 1500)]
)
def test_an_input_that_replaces_a_value_on_the_unsafe_side_warns(name, value):
    assert f"{name.replace('_', '-')}-given" in warned(run(**{name: value}))


def test_each_sense_meets_its_own_limit_on_crushing():
    sheet = run(
        shape="T", b_f=6000, t_f=400, b_w=300, web_bars="2-HD20", s_v=200, end_bars="4-HD20",
        P_e=2000, shear_bars="2-HD20", s_w=120, hoop_legs="2-HD16", cross_tie="1-HD16", V_code=1050,
    )  # fmt: skip
    crushing = check(sheet, "Web crushing")
    assert (crushing.demand, crushing.capacity) == approx((4.01, 4.93), abs=0.005)


@pytest.mark.parametrize("values", [{"P_e": 0}, {"P_e": 0, "l_w": 6800}, {"storeys": 1}])
def test_a_wall_that_keeps_its_strength_or_is_all_hinge_does_not_warn(values):
    assert "short-of-envelope" not in warned(run(**values))


def test_a_given_moment_raises_the_upper_shears():
    sheet = run(M_code=1500 * 27.2)
    assert sheet["M_E"] == approx(40_800)
    assert sheet.detail.pattern.shears == approx([1] * 8)


@pytest.mark.parametrize(
    ("name", "value"),
    [("P_max", 100), ("V_elastic", 100), ("cut_offs", "30000:50"), ("cut_offs", "9000:50 8000:40")],
)
def test_conflicts_are_refused(name, value):
    assert name in refused(TOPIC, **{name: value})


def test_exercises():
    base, heavy, thin = run(), run(end_bars="12-HD32"), run(b_w=250)
    assert (base["phi_ow"], heavy["phi_ow"]) == approx((1.32, 1.69), abs=0.005)
    assert heavy["V_wall"] == approx(3973, abs=0.5)
    assert [heavy[name] / base[name] for name in ("V_wall", "A_v")] == approx([1.28, 1.78], 0.005)
    assert thin.governing.name == "Stability"
    assert (base["c"], thin["c"], thin["b_min"]) == approx((1085, 1601, 380), abs=0.5)
    early = check(run(cut_offs="13600:67"), "Cut-off 1")
    assert (math.ceil(early.demand), early.passed) == (85, False)
    moments = base.detail.pattern.moments
    assert moments[4] / moments[0] == approx(0.36, abs=0.005)
    assert run(cut_offs="17000:67").passed


def test_the_checks_serve_another_shear_envelope():
    wall, work = run().detail.wall, Working(TOPIC.method, TOPIC.inputs())
    work.part("web", "Web")
    storeys = [shear.Storey(1, 3840e3, 2400e3), shear.Storey(2, 4800e3, 2400e3)]
    shear.check_hinge_steel(work, wall, storeys, shear.WebSteel(read_bars("2-HD16"), 200, 380))
    assert work.sheet(None).checks[0].demand == approx((2.5 - 0.6) * 400 * 200 / 380)


def test_a_symmetric_wall_has_no_weaker_sense():
    """Solved twice, these inputs leave one sense weaker than the other by round-off."""
    sheet = run(load_code="R", storey_height=5000.496443128443, f_y=680.3651739847132)
    assert sheet["M_o"] == sheet["M_o_reversed"]
    assert "v_i_weaker" not in sheet.results
