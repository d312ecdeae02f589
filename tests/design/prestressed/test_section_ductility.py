"""The prestressed hinge section: published strengths, separate derivations and Park's trends."""

import math

import numpy as np
import pytest
from pytest import approx

from rcbook.design.prestressed.section_ductility import TOPIC, studies
from support.topics import check, failed, refused, warned

PRESETS = {preset.name: preset.values for preset in TOPIC.presets}
LIGHT_UNBONDED = {
    "bond": "unbonded",
    "A_ps": 200,
    "top_bars": "5-D28",
    "bottom_bars": "5-D28",
    "M_hog": 550,
}


def run(preset=None, **values):
    return TOPIC.run({**PRESETS.get(preset, {}), **values})


def study(name):
    return [each.response for each in studies.variants(studies.example(name), name).values()]


def kept(response, phi):
    return np.interp(phi, response.phi, response.M) / response.M.max()


def root(function, low, high):
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (low, middle) if function(middle) > 0 else (middle, high)
    return middle


def strand(stretch):
    return np.interp(stretch, [0, 1770 / 195_000, 0.035], [0, 1770, 1910])


@pytest.mark.parametrize(("number", "M"), [("6.1", 1036), ("6.2", 1353)])
def test_gilbert_strengths(number, M):
    assert run(f"Gilbert et al., Example {number}")["M_i_sag"] == approx(M, rel=0.015)


def test_block_and_strength_of_three_tendons_by_hand():
    depths = np.array([110, 375, 640])

    def pulls(c):
        return 400 * strand(1200 / 195_000 + 0.003 * (depths - c) / c)

    # The upper tendon lies in the block, and displaces its concrete.
    c = root(lambda c: 34 * (400 * 0.77 * c - 400) - pulls(c).sum(), 50, 400)
    M = pulls(c) @ depths - 34 * (400 * (0.77 * c) ** 2 / 2 - 400 * 110)
    sheet = run("Park, System 1")
    assert (sheet["a_sag"], sheet["M_i_hog"]) == approx((0.77 * c, M / 1e6), rel=1e-3)


def test_curve_against_a_strip_integration():
    sheet = run("Park, Fig. 10")
    rho_s = math.pi * 36 * (2 * 682 + 2 * 332) / (100 * 344 * 694)
    bare = (3 + 0.29 * 50) / (145 * 50 - 1000) - 0.002
    Z = 0.5 / (bare + 0.75 * rho_s * math.sqrt(3.44))
    assert (sheet["Z"], sheet["epsilon_cu"]) == approx((Z, 0.004 + 0.14 * rho_s * 275 / 50))
    y = np.arange(0.125, 750, 0.25)
    core = 344 * ((y > 28) & (y < 722))

    def concrete(eps, slope):
        x = np.maximum(eps, 0) / 0.002
        return 50 * np.where(x < 1, x * (2 - x), np.maximum(1 - slope * (eps - 0.002), 0.2))

    def forces(phi, c):
        eps = phi * (c - y)
        cover = concrete(np.minimum(eps, 0.004), 0.5 / bare) * np.clip(3 - eps / 0.002, 0, 1)
        strips = 0.25 * (core * concrete(eps, Z) + (400 - core) * cover)
        return strips.sum() - 1380 * strand(1200 / 195_000 + phi * (640 - c)), strips @ (640 - y)

    response = sheet.detail.senses[0].most.response
    for phi, M in list(zip(response.phi, response.M, strict=True))[10::7]:
        c = root(lambda c, phi=phi: forces(phi, c)[0], 0, 750)
        assert forces(phi, c)[1] == approx(M, rel=0.003)
    assert sheet["phi_u_sag"] / 1e3 * (c - 28) == approx(sheet["epsilon_cu"], rel=0.01)
    to_yield = (1770 - 1200) / 195_000
    c = root(lambda c: forces(to_yield / (640 - c), c)[0], 0, 600)
    assert sheet["phi_tendons_sag"] / 1e3 == approx(to_yield / (640 - c), rel=0.01)


def test_a_pass_that_rests_on_the_secant_says_so():
    jointed = run("Park, System 1")
    assert jointed.passed
    assert jointed["mu_tendons_sag"] < 12 < jointed["mu_phi_sag"]
    assert warned(jointed) == {"short-from-first-yield"}
    assert run()["mu_bars_sag"] > 12
    assert not warned(run())
    assert "mu_tendons_sag" not in run(**LIGHT_UNBONDED).results


def test_parks_tendon_ratio_meets_eq_1_only_where_tendons_are_37_times_the_concrete():
    # a/h = ρ f_ps / (0.85 f_c). With the tendon at about 1790 MPa, 0.0046 needs 48.4 MPa.
    assert run("Park, Fig. 10", f_c=48.4)["k_a_sag"] == approx(0.2, rel=0.005)
    assert failed(run("Park, Fig. 10")) == set()
    assert "Block depth, sagging" in failed(run("Park, Fig. 10", f_c=40))


def test_ductility_falls_with_tendon_area_once_the_concrete_governs():
    light, *heavy = study("area")
    for measure in (lambda r: r.phi[-1], lambda r: r.ductility):
        assert measure(heavy[0]) > measure(heavy[1]) > measure(heavy[2])
    shares = [kept(each, 3e-5) for each in (light, *heavy)]
    assert shares == sorted(shares, reverse=True)
    assert light.ending == "steel fractures"


def test_one_central_tendon_degrades_fastest_and_two_or_more_differ_little():
    one, *more = study("count")
    phi = one.phi[-1]
    assert kept(one, phi) < min(kept(each, phi) for each in more) - 0.05
    moments = [np.interp(phi, each.phi, each.M) for each in more]
    assert min(moments) > 0.85 * max(moments)
    assert one.ductility < min(each.ductility for each in more)


@pytest.mark.parametrize("name", ["bars", "stirrups"])
def test_compression_bars_and_stirrups_add_ductility(name):
    assert (np.diff([each.phi[-1] for each in study(name)]) > 0).all()
    assert (np.diff([each.ductility for each in study(name)]) > 0).all()


def test_hogging_is_sagging_upside_down():
    one = run(top_bars="4-D24", bottom_bars="2-D20")
    other = run(top_bars="2-D20", bottom_bars="4-D24")
    for name in "M_i", "a", "mu_phi", "M_cr", "k_s":
        assert one[f"{name}_hog"] == approx(other[f"{name}_sag"], rel=1e-3)
    assert one["M_i_hog"] > one["M_i_sag"]
    # Two bottom bars anchor only the outer hoop, so two legs count and two top bars are untied.
    assert failed(one) == {"Block depth, hogging", "Leg spacing", "Stirrups for shear"}


def test_a_joint_cracks_when_the_prestress_is_used_up():
    added = (195_000 / (4730 * math.sqrt(40)) - 1) * 400
    A, I_x = 300_000 + 3 * added, 400 * 750**3 / 12 + 2 * added * 265**2
    assert run("Park, System 1")["M_cr_sag"] == approx(1.44e6 / A * I_x / 375 / 1e6)


def test_unbonded_tendons_are_bounded_by_f_se_and_f_py():
    sheet = run(bond="unbonded", system="1", tendon_layout="bottom")
    for name, f_p, d in ("sag", 1200, 640), ("sag_max", 1770, 640), ("hog", 1200, 110):
        T = 1200 * f_p
        assert sheet[f"M_i_{name}"] == approx(T * (d - T / (2 * 34 * 400)) / 1e6)
    assert sheet["a_sag"] == approx(1200 * 1770 / (34 * 400))
    assert "Bars carry the major part" in failed(sheet)


def test_conditions_on_unbonded_tendons():
    assert failed(run(**LIGHT_UNBONDED)) == {"Use of unbonded tendons", "Anchorages"}
    allowed = LIGHT_UNBONDED | {"balances_gravity": True, "anchorages_safe": True}
    assert failed(run(**allowed, tendon_count=1)) == set()
    assert failed(run(**allowed, k_s_min=0.9)) == {"Bars carry the major part"}


@pytest.mark.parametrize(
    ("values", "names"),
    [
        ({"bond": "smooth"}, {"Ducts"}),
        ({"tendon_inset": 190, "M_hog": 500}, {"Tendons near both faces"}),
        ({"x_j": 1400}, {"Joint clear of the hinge"}),
        ({"x_j": 6600}, {"Joint clear of the far hinge"}),
        ({"system": "3b", "x_j": 2200}, {"Joint clear of the hinge"}),
        ({"system": "3b", "x_j": 2250, "column_hinges": True}, set()),
        ({"column_hinges": True}, {"System suits the mechanism"}),
        ({"joint_roughness": 0}, {"Faces roughened or keyed"}),
        (PRESETS["Park, System 1"] | {"joint_roughness": 10}, {"Faces roughened or keyed"}),
        (PRESETS["Park, System 1"] | {"joint_thickness": 50}, {"Joint thickness"}),
        ({"mu": 6}, {"Curvature ductility, sagging", "Curvature ductility, hogging"}),
        ({"w": 70}, {"Stirrups for shear"}),
        ({"s_hinge": 125, "stirrup_legs": "4-R12"}, {"Tie spacing"}),
    ],
)
def test_each_rule_fails_alone(values, names):
    assert failed(run(**values)) == names


def test_shear_by_hand():
    sheet, bars = run(), 400 * math.pi * 275
    d = (bars * 700 + 400 * 1770 * (640 + 375)) / (bars + 800 * 1770)
    V = 2 * 1.25 * sheet["M_i_sag"] / 8 + 35 * 4
    assert check(sheet, "Stirrups for shear").demand == approx(V * 1e3 * 100 / (d * 275))


def test_too_little_and_too_much_tendon_fail():
    assert "Steel lasts" in failed(run(system="1", A_ps=100))
    assert "Strength above cracking, sagging" in failed(run("Park, Fig. 10", A_ps=60))
    assert "Section stands" in failed(run(A_ps=12_000, f_c=20, bond="unbonded", tendon_inset=120))
    assert warned(run(reversing=False)) == {"one-sense-only"}
    assert warned(run(stirrup_legs="3-R12")) == {"leg-meets-ducts"}


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"tendon_inset": 45}, "tendon_inset"),
        ({"tendon_inset": 400}, "tendon_inset"),
        ({"tendon_inset": 65, "top_bars": "3-D20"}, "tendon_inset"),
        ({"tendon_inset": 340, "tendon_count": 5}, "tendon_count"),
        ({"A_ps": 45_000, "tendon_count": 1}, "A_ps"),
        ({"f_se": 1800}, "f_se"),
        ({"f_pu": 1700}, "f_pu"),
        ({"top_bars": "40-D32"}, "top_bars"),
        ({"bottom_bars": "1-D20"}, "bottom_bars"),
        ({"beam_cover": 10}, "beam_cover"),
    ],
)
def test_impossible_input_is_refused(values, name):
    assert set(refused(TOPIC, **values)) == {name}


def test_exercises():
    sheets = run(), run(A_ps=1500), run(A_ps=1500, f_c=45)
    assert [round(sheet["k_a_sag"], 3) for sheet in sheets] == [0.184, 0.219, 0.198]
    assert [sheet.passed for sheet in sheets] == [True, False, True]
    jointed = run(system="1")
    assert (round(jointed["M_i_hog"]), round(sheets[0]["M_i_hog"])) == (647, 868)
    assert failed(jointed) == {"Strength, hogging"}
    shares = [run(**values)["k_s_sag"] for values in ({"bond": "unbonded"}, LIGHT_UNBONDED)]
    assert shares == approx([0.28, 0.83], abs=0.005)
