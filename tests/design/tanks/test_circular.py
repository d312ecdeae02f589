"""Expected values are Priestley, Vessey and North's (1986), or are worked out beside the test."""

import math

import numpy as np
import pytest
from pytest import approx

from rcbook.codes.dz3106_1984 import provisions
from rcbook.codes.dz3106_1984.combinations import COMBINATIONS
from rcbook.design.tanks.circular import TOPIC
from support.lessons import answers
from support.topics import check, failed, refused, warned

BETA = (3 * (1 - 0.18**2)) ** 0.25 / math.sqrt(16_800 * 190)
P_F = 9.81e-6 * 8400
RING = P_F * 16_800 / 190
# The peak moment above a pin, for a unit pressure.
PINNED = math.exp(-math.pi / 4) * math.sin(math.pi / 4) / (2 * BETA**2)
Z = 190**2 / 6
CALM = {"a_g": 0, "C_C": 0, "theta_hot": 0, "theta_cold": 0, "epsilon_c": 0, "epsilon_sw": 0}


def run(**values):
    return TOPIC.run(values)


def meaning(sheet, name):
    return next(step.meaning for step in sheet.steps if step.name == name)


def test_liquid_stresses():
    sheet = run(radius="16.8 m", H="8.4 m")
    assert [sheet["f_hoop_fluid"], sheet["f_bending_fluid"]] == approx([5.44, 4.14], rel=0.005)
    assert sheet["V_base_fluid"] == approx(P_F / (2 * BETA), rel=0.01)
    hoop, vertical = sheet.detail.loads["Liquid"]
    assert hoop.max(axis=1).round().tolist() == [5, 6]
    x = sheet.detail.x
    assert x[vertical[1].argmax()] == approx(0.13 * 8400, abs=x[1])  # to the nearest member


def test_seismic_example_with_its_chart_readings():
    sheet = TOPIC.run(TOPIC.presets[0].values)
    printed = {"W_f": 73.6, "W_s": 4.22, "T_C": 6.94, "V_I": 19.0, "h_I": 3.84, "V_C": 6.3}
    printed |= {"h_c": 4.45, "V_H": 25.3, "h_e": 3.99, "p_b": 66.0}
    assert {name: sheet[name] for name in printed} == approx(printed, rel=0.005)
    assert round(sheet["a_v"], 2) == 0.43
    # The paper's 48.8 kPa is 1.3% higher: it is sensitive to h_e, which was rounded up.
    h_e = (0.64 * (23.552 * 3.192 + 4.22 * 4.45 + 1.9 * 10.3) + 6.312 * 4.452) / 25.302
    assert sheet["p_t"] == approx(114.14 * (3 * h_e / 8.4 - 1), rel=0.001)
    assert warned(sheet) == {"wave-above-wall", "impulsive-coefficient"}
    assert sheet.passed


def test_pressures_from_the_printed_resultant():
    q = provisions.peak_ring_load(25.3e6, 16_800)
    ends = [1e3 * p(q, 3990, 8400) for p in (provisions.top_pressure, provisions.bottom_pressure)]
    assert ends == approx([48.5, 65.6], abs=0.05)


def test_formulas_in_place_of_the_charts():
    sheet = run()
    assert [sheet["mu_o"], sheet["T_C"]] == approx([0.288, 7.11], rel=0.001)
    assert [round(sheet[name], 2) for name in ("mu_c", "eta_c")] == [0.67, 0.53]
    assert run(radius=4200)["eta_o"] == approx(0.5 - 0.09375)


def test_earthquake_on_free_rings():
    sheet = run(base="sliding", freeboard=0, C_I=0.4)
    E_H, E_V = sheet["p_b"] / 1e3 * 16_800 / 190, 2 / 3 * 0.64 * RING
    assert sheet["f_hoop_E"] == approx(math.hypot(E_H, E_V))
    assert sheet["f_bending_EH"] == approx(sheet["M_o"] * 1e9 / (math.pi * 16_800**2 * 190))
    assert "base-shear-path" in warned(sheet)


def test_temperature_and_moisture():
    sheet = run(theta_hot="54 °F")
    assert [sheet["theta_sh"], sheet["theta_sw"]] == approx([-4.7, 16.6])
    # At a pin the ring cannot move or curl, so the outside takes E α θ in full.
    assert [sheet["f_hoop_hot"], sheet["f_hoop_cold"]] == approx([-9, 6])
    assert sheet["f_hoop_swelling"] == approx(-30_000 * 166e-6)
    pressure = 30_000 * 166e-6 * 190 / 16_800
    assert sheet["f_bending_swelling"] == approx(pressure * PINNED / Z, rel=0.005)


def test_strains_from_creep():
    sheet = run(strains="creep", epsilon_sh=300e-6, k_r=0.5, phi=1, phi_prime=0.7)
    assert sheet["epsilon_c"] == approx(0.6321 * 150e-6, rel=1e-4)
    assert sheet["theta_sw"] == approx(30 - 9.482, rel=1e-4)
    assert sheet["epsilon_c_prime"] == approx(0.4966 * 300e-6, rel=1e-4)


def test_backfill_is_the_liquid_reversed_and_is_never_relied_on():
    buried, bare = run(backfill_height=8400, gamma_s=19.62), run()
    assert buried.detail.loads["Backfill"] == approx(-bare.detail.loads["Liquid"], abs=1e-6)
    assert buried["f_p_hoop_needed"] >= bare["f_p_hoop_needed"]
    name = "Hoop compression, Group A"
    assert check(buried, name).demand > check(bare, name).demand


def test_the_five_combinations():
    assert [(each.group, each.loads) for each in COMBINATIONS] == [
        ("A", "D + EP + P + (S_h or 0.5 S_w)"),
        ("A", "D + F + EP + P + 0.5 S_w"),
        ("B", "D + F + EP + P + 0.8 E + 0.5 S_w"),
        ("B", "D + F + EP + P + T + 0.7 S_w"),
        ("B", "D + EP + P + T + (0.7 S_h or 0.35 S_w)"),
    ]


def test_limits_at_the_pin_by_hand():
    # With this much prestress higher up, the pin governs every hoop check.
    sheet, left = run(f_p_top=7, C_I=0.4), 9.5 * math.exp(-0.9)
    assert sheet["beta_i"] == approx(0.40, abs=0.007)
    for name, demand, capacity in (
        ("Hoop residual, Group A", 0.7, left - 1.41),
        ("Hoop tension, Group B", 6 + 0.7 * 1.41 - left, 0.5 * math.sqrt(45)),
        ("Hoop compression, Group A", 9.5 / 0.8 + 0.5 * 4.98, 18),
        ("Hoop compression, Group B", 9.5 / 0.8 + 9 + 0.7 * 4.98, 24.75),
    ):
        assert check(sheet, name)[1:3] == approx((demand, capacity)), name


def test_a_milder_empty_tank():
    full, empty = run(theta_cold_empty=10).detail.needed[3:, 0, 1, 0] + 0.5 * math.sqrt(45)
    assert [full, empty] == approx([6, 3 + 0.7 * 1.41])


def test_the_cases_that_govern_are_the_papers():
    sheet = run(C_I=0.4)
    inside, outside = sheet.detail.needed[:, 0].max(axis=2).argmax(axis=0)
    assert (COMBINATIONS[inside].name, COMBINATIONS[outside].name) == ("LC4", "LC3")
    assert meaning(sheet, "f_p_vertical_loads").endswith("LC2")
    # Liquid, half the swelling and the residual, less the weight 1.1 m up.
    assert sheet["f_p_vertical_loads"] == approx(4.14 + 2.83 / 2 + 0.7 - 0.278, rel=0.005)
    for f_c, lesson in (35, 1.43), (45, 1.33), (55, 1.25):
        sheet = run(f_c=f_c, C_I=0.4)
        assert round(sheet["P_hoop_needed"] / sheet["P_hoop_fluid"], 2) == lesson


@pytest.mark.parametrize("values", [{}, {"t": 260, "t_top": 180}, {"backfill_height": 7000}])
def test_the_prestress_needed_is_just_enough(values):
    k = run(**values)["k_p"]
    for factor, enough in (1.001, True), (0.99, False):
        sheet = run(**values, f_p_base=9.5 * k * factor, f_p_top=5 * k * factor)
        assert enough != bool(failed(sheet) & {"Hoop residual, Group A", "Hoop tension, Group B"})
        sheet = run(**values, f_p_vertical=run(**values)["f_p_vertical_needed"] * factor)
        names = {"Vertical residual, Group A", "Vertical tension, Group B"}
        assert enough != bool(failed(sheet) & names)


def test_redistribution_bends_the_wall():
    sheet = run(f_p_base=8, f_p_top=8)
    bending = (1 - math.exp(-0.9)) * 8 * 190 / 16_800 * PINNED / Z
    assert sheet["f_bending_prestress"] == approx(bending, rel=0.005)


def test_reinforced_wall():
    sheet = TOPIC.run(TOPIC.presets[2].values)
    assert sheet["F_T"] == approx(0.36, abs=0.01)
    assert "Hoop steel, Group A" in failed(sheet)


def test_cracking_relieves_strains_and_not_forces():
    rings = {**CALM, "wall": "reinforced", "base": "sliding", "freeboard": 0, "F_T": 0.2}
    assert check(run(**rings), "Hoop steel, Group A").demand == approx(RING * 190 / 2.8)
    shaken = run(**{**rings, "a_g": 0.4})
    force = (RING + 0.8 * shaken["f_hoop_E"]) * 190
    assert check(shaken, "Hoop steel, Group B").demand == approx(force / 2.8)
    shrunk = run(**{**rings, "base": "pinned", "epsilon_c": 1e-3})
    assert shrunk.detail.steel[0, 0, 0] == approx(0.2 * 30 * 190 / 2.8)


def test_combined_stresses_against_collocation_and_fibres():
    """The figures are a separate solution's: the shell by collocation, each crack by fibres."""
    tank = {"radius": 9000, "H": 5000, "freeboard": 600, "t": 450, "t_top": 300, "base": "fixed"}
    tank |= {"backfill_height": 3000, "W_R": 600, "C_I": 0.4}
    cracked = [each.demand for each in run(**tank, wall="reinforced", F_T=0.5).checks[1:]]
    assert cracked == approx([46.77, 69.39, 4.46, 172.75, 240.96, 14.30], rel=0.005)
    stressed = [c.capacity if "residual" in c.name else c.demand for c in run(**tank).checks[1:]]
    assert stressed == approx([0.50, 6.52, 15.32, 27.96, -4.23, 13.34, 17.50, 28.23], abs=0.05)


def test_impulsive_period():
    # Eurocode 8's formula, second-hand, has 6.36 at H/a = 1. It leaves out the wall's own mass.
    sheet = run(radius=10_000, H=10_000, t=300, W_R=0)
    liquid_only = sheet["T_I"] * math.sqrt(sheet["W_o"] / (sheet["W_o"] + sheet["W_s"]))
    assert liquid_only == approx(6.36 * 10 * math.sqrt(1000 * 10 / (30e9 * 0.3)), rel=0.05)
    assert round(run()["T_I"], 2) == 0.12
    assert "flexible-wall" not in warned(run(C_I=0.5)) | warned(run(radius=3000, H=3000, W_R=0))
    assert not failed(run(C_I=0.5))
    assert "Hoop tension, Group B" in failed(run(C_I=0.6))


def test_no_prestress_fails_without_raising():
    sheet = run(f_p_base=0, f_p_top=0, f_p_vertical=0)
    assert {"Hoop residual, Group A", "Vertical residual, Group A"} <= failed(sheet)
    assert np.isfinite(list(sheet.results.values())).all()


def test_a_flexible_wall_takes_the_peak_of_the_spectrum_and_warns():
    sheet = run()
    assert sheet["C_I"] == approx(2.5 * math.sqrt(10 / 7) * 0.4, rel=0.005)
    assert sheet["V_I"] == approx(3 * run(C_I=0.4)["V_I"])
    assert "flexible-wall" in warned(sheet)
    assert failed(sheet) == {"Hoop tension, Group B", "Vertical tension, Group B"}
    assert round(sheet["k_p"], 1) == 1.7
    assert run(radius=3000, H=3000, W_R=0)["C_I"] == 0.4
    assert TOPIC.run(TOPIC.presets[1].values).passed


def test_a_tall_tank_overturns():
    tall = {"radius": 4000, "H": 14_000, "t": 250, "W_R": 100, "C_I": 0.8, "C_C": 0.3}
    tall |= {"f_p_base": 9, "f_p_top": 8, "f_p_vertical": 8, "freeboard": 2000}
    W = 9.81 * math.pi * 4**2 * 14 + 23.5 * math.pi * 8.25 * 0.25 * 16 + 100
    sheet = run(**tall)
    assert failed(sheet) == {"Overturning"}
    assert check(sheet, "Overturning")[1:3] == approx((83.5, W * 4.25 / 1e3), rel=0.01)
    assert "anchors-needed" in warned(run(**tall, anchored=True))


def test_a_wall_that_slides_is_not_held_down_by_the_liquid():
    sheet = run(base="sliding")
    assert sheet["M_r"] == approx((sheet["W_s"] + 1.9) * 16.99)
    assert "Overturning" in failed(sheet) - failed(run())


def test_the_floor_adds_to_the_overturning_moment():
    sheet, y = run(), 3.68 / 4
    assert sheet["eta_c_floor"] == approx(1 - (math.cosh(y) - 2.01) / (y * math.sinh(y)))
    # In a very broad tank the floor's moment over the force tends to √3 a/2.
    assert run(H=1000)["eta_o_floor"] == approx(math.sqrt(3) * 16.8 / 2, rel=0.01)


@pytest.mark.parametrize(
    ("values", "code"),
    [
        ({"radius": 6000}, "convective-coefficient"),
        ({"C_I": 0.2}, "impulsive-coefficient"),
        ({"impulsive_share": 0.2}, "reading-far-from-formula"),
        ({"impulsive_share": 0.26}, "reading-far-from-formula"),
        ({"radius": 30_000, "C_C": 0.01}, "convective-coefficient"),
        ({"radius": 6000, "C_C": 0.1}, "convective-coefficient"),
        ({"wall": "reinforced", "F_T": 0.1}, "stiffness-below-computed"),
        ({"theta_hot": 10}, "gradient-below-code"),
        ({"theta_hot_empty": 0}, "theta-hot-empty-given"),
        ({"epsilon_sw": 0}, "moisture-strain-low"),
        ({"strains": "creep", "epsilon_sh": 2e-5}, "moisture-strain-low"),
        ({"E_c": 10_000}, "E-c-given"),
        ({"R": 0.5}, "R-given"),
        ({"wall": "reinforced", "f_s_A": 400}, "steel-stress-high"),
        ({"radius": 4000}, "tall-tank"),
        ({"H": 1500, "freeboard": 7000}, "pressure-reverses"),
        ({"radius": 1500}, "thick-wall"),
    ],
)
def test_warnings(values, code):
    assert code in warned(run(**values)) - warned(run())


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"radius": 16.8}, "radius"),
        ({"radius": 2000, "t": 500}, "radius"),
        ({"epsilon_c": 47}, "epsilon_c"),
        ({"backfill_height": 9000}, "backfill_height"),
        ({"wall": "reinforced", "t_top": 100}, "bar_inset"),
    ],
)
def test_refusals(values, name):
    assert name in refused(TOPIC, **values)


def test_exercises():
    fixed = run(base="fixed")
    moment = P_F * (1 - 1 / (BETA * 8400)) / (2 * BETA**2)
    assert fixed["f_bending_fluid"] == approx(moment / Z, rel=0.005)
    assert [round(fixed[f"f_{name}_fluid"], 1) for name in ("hoop", "bending")] == [4.6, 10.7]
    held = run(joined_later=False, f_p_base=16)
    assert check(held, "Hoop residual, Group A").capacity == approx(-1.41)
    assert "k_p" not in held.results
    early = run(Delta_phi=2, C_I=0.4)
    assert early["f_p_left"] == approx(9.5 * math.exp(-2))
    assert failed(early) == {"Hoop residual, Group A", "Hoop tension, Group B"}


def test_the_exercise_on_code():
    cracked = answers("tanks/circular", "D, k = E_c", "D, k = 0.3 * E_c")
    assert cracked == approx({"f_hoop_fluid": 6.0, "f_bending_fluid": 2.3}, abs=0.05)
