"""Moment-curvature of columns, against hand calculations, strips and Park (1986) §4.4.4(f)."""

import math

import numpy as np
import pytest
from pytest import approx

from rcbook.design.columns.moment_curvature import TOPIC, model
from rcbook.mechanics import circular_column, moment_curvature
from support.topics import failed, refused, warned

R12, D24 = math.pi * 36, math.pi * 144


def run(**values):
    return TOPIC.run(values)


def popovics(strain, peak, at):
    x, r = np.maximum(strain, 0) / at, 1 / (1 - peak / at / (5000 * math.sqrt(30)))
    return peak * x * r / (r - 1 + x**r)


def test_mander_by_hand():
    sheet = run()
    k_e = (1 - 12 * (472 / 3 - 24) ** 2 / 6 / 508**2) * (1 - 78 / 1016) ** 2
    k_e /= 1 - 12 * D24 / 508**2
    rho = 4 * R12 / (90 * 508)
    pressure = k_e * rho * 380 / 30
    f_cc = 30 * (-1.254 + 2.254 * math.sqrt(1 + 7.94 * pressure) - 2 * pressure)
    assert (sheet["k_e"], sheet["f_cc"]) == approx((k_e, f_cc))
    assert sheet["epsilon_cu"] == approx(0.004 + 1.4 * 2 * rho * 380 * 0.06 / f_cc)


def test_the_weaker_direction_sets_the_pressure():
    sheet = run(b=400, h=800, bars_b=4, bars_h=5, layout="cross_ties")
    assert sheet["f_l"] == approx(sheet["k_e"] * 5 * R12 / (90 * 708) * 380)


@pytest.mark.parametrize(("spiral", "power"), [(True, 1), (False, 2)])
def test_circular_pressure_by_hand(spiral, power):
    k_e = (1 - 78 / 1216) ** power / (1 - 12 * D24 / (math.pi * 304**2))
    assert run(shape="circular", spiral=spiral)["f_l"] == approx(k_e * 2 * R12 / (608 * 90) * 380)


def test_kent_park_by_hand():
    sheet = run(concrete="kent_park")
    rho = (4 * 472 + 4 * (472 + 472 / 3) + 3 * math.pi * 36) * R12 / (90 * 520**2)
    K = 1 + rho * 380 / 30
    Z = 0.5 / (11.7 / 3350 + 0.75 * rho * math.sqrt(520 / 90) - 0.002 * K)
    assert (sheet["K"], sheet["Z"]) == approx((K, Z))


@pytest.mark.parametrize("point", [3, 15, 40, 100])
def test_the_chosen_point_balances_in_strips(point):
    sheet = run(point=point)

    def strain(depth):
        return sheet["phi_point"] / 1000 * (sheet["c_point"] - depth)

    def core(depth):
        return popovics(strain(depth), sheet["f_cc"], sheet["epsilon_cc"])

    strips, bars = np.arange(0.05, 600, 0.1), np.linspace(64, 536, 4)
    left = np.clip((0.006 - strain(strips)) / 0.002, 0, 1)
    cover = popovics(np.minimum(strain(strips), 0.004), 30, 0.002) * left
    width = np.where(abs(strips - 300) < 254, 508, 0)
    concrete = 0.1 * (width * core(strips) + (600 - width) * cover)
    hardened = 1 - np.clip((0.1 - abs(strain(bars))) / 0.09, 0, 1) ** 2
    stress = np.clip(200e3 * strain(bars), -380, 380) + np.sign(strain(bars)) * 152 * hardened
    steel = D24 * np.array([4, 2, 2, 4]) * (stress - core(bars))
    assert concrete.sum() + steel.sum() == approx(2.7e6, rel=3e-3)
    moment = concrete @ (300 - strips) + steel @ (300 - bars)
    assert sheet["M_point"] == approx(moment / 1e6, rel=2e-3)
    if point == 100:
        assert strain(46) == approx(sheet["epsilon_cu"], rel=2e-3)


def test_the_coarse_circle_agrees_with_the_engines():
    sheet = run(shape="circular")
    column = sheet.inputs
    fine = circular_column(
        diameter=700, bar_count=12, d_b=24, bar_inset=64, core_inset=46,
        steel=model.section(column).bars[0].steel,
        concrete=model.cover(column), core=model.core(column),
    )  # fmt: skip
    curve = moment_curvature(fine, 2.7e6)
    assert sheet["M_max"] == approx(curve.peak.M / 1e6, rel=0.002)
    assert sheet["phi_u"] == approx(curve.ultimate.curvature * 1e3, rel=0.005)


def test_displacement_ductility_in_closed_form():
    sheet = run()
    slip = 0.022 * 24 * 380
    l_p, phi_y = 144 + slip, sheet["phi_y"] / 1000
    Delta_y = phi_y * (1800 + slip) ** 2 / 3
    by_strain = 1 + (sheet["mu_phi"] - 1) * phi_y * l_p * (1800 - l_p / 2) / Delta_y
    assert (sheet["Delta_y"], sheet["mu_strain"]) == approx((Delta_y, by_strain))
    assert sheet["theta_u"] == approx(100 * sheet["mu_phi"] / 3 * Delta_y / 1800)
    assert sheet["mu_phi_req"] == 12


@pytest.mark.parametrize("preset", TOPIC.presets, ids=lambda preset: preset.name)
def test_parks_trends(preset):
    trials = model.trials(TOPIC.run(preset.values).inputs)
    none_nz, none_aci, _, _, heavy_nz, heavy_aci = (trial.response for trial in trials)
    shared = np.linspace(0, min(r.curve.ultimate.curvature for r in (none_nz, none_aci)), 20)
    ours, theirs = (np.interp(shared, r.curve.curvature, r.curve.M) for r in (none_nz, none_aci))
    assert ours == approx(theirs, rel=0.05, abs=1)
    assert none_nz.curve.ultimate.M > 0.95 * none_nz.curve.peak.M
    assert none_nz.ductility > 11
    assert heavy_nz.curve.ultimate.curvature > heavy_aci.curve.ultimate.curvature
    kept_nz, kept_aci = (r.curve.ultimate.M / r.curve.peak.M for r in (heavy_nz, heavy_aci))
    assert kept_nz > kept_aci


def test_the_codes_amount_by_hand():
    trial = model.trials(run(shape="circular").inputs)[4]
    needed = 0.45 * (700**2 / 620**2 - 1) * 30 / 380 * 1.5
    assert trial.share == approx(needed / (4 * R12 / (620 * 90)))


def test_asce_41_by_hand():
    sheet, f_t = run(), 0.5 * math.sqrt(30)
    V_0 = 4 * R12 * 380 * 480 / 90 + f_t / 3.75 * math.sqrt(1 + 7.5 / f_t) * 288_000
    a = 0.042 - 0.043 * 0.25 + 0.63 * 4 * R12 / 54_000 - 0.023 * sheet["M_i"] / 1.8e-3 / V_0
    assert (sheet["V_0"], sheet["theta_p"]) == approx((V_0 / 1e3, 100 * a))
    assert run(d_h=4, s_h=400)["theta_p"] == 0


@pytest.mark.parametrize(
    ("values", "limit"),
    [
        ({}, "mu_Park"),
        ({"shear_span": 3600}, "mu_ASCE"),
        ({"shear_span": 9000, "P_e": 0, "shape": "circular"}, "mu_strain"),
    ],
)
def test_the_least_limit_gives_the_drift(values, limit):
    sheet = run(**values)
    assert (
        sheet["mu_Delta"] == sheet[limit] == min(sheet["mu_Park"], sheet["mu_strain"], sheet[limit])
    )


def test_a_bar_stops_at_six_tenths_of_its_strain_and_at_most_6_percent():
    for epsilon_su, limit in (0.08, 0.048), (0.15, 0.06):
        sheet = run(P_e=0, point=100, epsilon_su=epsilon_su)
        assert sheet["phi_point"] / 1000 * (536 - sheet["c_point"]) == approx(limit, rel=2e-3)


def test_a_ductile_section_fails_if_its_shear_cannot_be_carried():
    cage = {"d_b": 32, "bars_b": 5, "bars_h": 5, "layout": "cross_ties", "d_h": 10, "s_h": 120}
    sheet = run(**cage, P_e=500, shear_span=1500)
    assert failed(sheet) == {"Shear strength"}
    # Below 0.1 f_c A_g the five legs carry it all.
    assert sheet["V_i"] == approx(5 * 25 * math.pi * 380 * 534 / 120 / 1e3)
    assert sheet["V_u"] >= sheet["M_max"] / 1.5
    assert "Yield before shear failure" in failed(run(mu=1, shear_span=700, d_h=8, s_h=120))


def test_both_points_are_given_where_the_cover_ends_the_curve():
    thin, thick = (run(b=400, h=400, d_b=16, P_e=2000, s_h=70, cover=each) for each in (50, 60))
    assert "phi_u_core" not in thin.results
    assert thick["phi_u"] < thin["phi_u"] / 5
    assert thick["phi_u_core"] == approx(thin["phi_u"], rel=0.05)
    assert "cover-loss-governs" in warned(thick)


def test_weak_columns_fail_by_name():
    brittle = run(P_e=6000, d_h=6, s_h=120)
    assert failed(brittle) == {"Curvature ductility", "Displacement ductility", "Confinement"}
    assert failed(run(P_e=12_000)) == {"Axial compression", "Curve found", "Confinement"}
    assert failed(run(P_e=-2100)) == {"Axial tension", "Curve found"}
    assert "mu_phi" not in run(P_e=12_000).results


def test_a_ductile_curve_does_not_excuse_unrestrained_bars():
    assert failed(run(layout="single", d_h=20, P_e=0)) == {"Tied bar spacing"}


@pytest.mark.parametrize(
    ("values", "code"),
    [
        ({"shear_span": 6000}, "p-delta"),
        ({"shear_span": 1000}, "short-column"),
        ({"mu": 4.6}, "thin-margin"),
        ({"s_h": 180}, "shear-after-yield"),
        ({"P_e": -500}, "axial-tension"),
        ({"shape": "circular", "concrete": "kent_park"}, "kent-park-circular"),
    ],
)
def test_warnings(values, code):
    assert code in warned(run(**values)) - warned(run())


def test_refusals():
    assert "epsilon_sh" in refused(TOPIC, epsilon_sh=0.04, epsilon_su=0.03)
    assert "s_h" in refused(TOPIC, d_h=24, s_h=25, f_c=15)


def test_exercises():
    start, wide, tall = run(), run(s_h=180), run(shear_span=3600)
    assert round(wide["M_max"] / start["M_max"], 2) == 0.99
    assert (round(start["mu_phi"]), round(wide["mu_phi"])) == (15, 9)
    assert failed(wide) > {"Hoop spacing", "Curvature ductility"}
    assert (round(start["l_p"]), round(tall["l_p"])) == (345, 489)
    assert (round(start["mu_strain"], 1), round(tall["mu_strain"], 1)) == (6.8, 5.7)
    assert (round(tall["mu_Delta"], 1), round(tall["k_Delta"], 2)) == (4.2, 0.40)
    unloaded = run(P_e=0)
    assert unloaded.detail.response.ending == "a bar reaches its limit strain"
    assert run(P_e=0, s_h=70)["phi_u"] <= unloaded["phi_u"]


def test_a_column_that_its_load_topples_fails():
    # At 8 m it yields at about 160 mm. Four times that, under 2700 kN, is 1700 kN·m against 950.
    assert "Stability under P–Δ" in failed(run(shear_span=8000))
    # At 3.6 m, 2700 kN × 4 × 36 mm is 41% of the strength, and Park's §3.2 allows 20%.
    assert failed(run(shear_span=3600)) == {"Stability under P–Δ"}
    assert run(shear_span=2400).passed
