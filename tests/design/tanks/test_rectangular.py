"""The paper has no rectangular example. Expected values are worked out beside each test."""

import math

import pytest
from pytest import approx

from rcbook.catalogue import load_topic
from rcbook.design.tanks.rectangular import TOPIC
from rcbook.mechanics import Bar, Concrete, Region, Section, Shape, Steel, cracked_elastic
from support.lessons import answers
from support.topics import check, failed, refused, warned


def run(**values):
    return TOPIC.run(values)


def cracked(t, M):
    bars = [Bar(0, y, 10 * (t - 50), Steel(500)) for y in (t / 2 - 50, 50 - t / 2)]
    section = Section([Region(Shape.rectangle(1000, t), Concrete(45))], bars)
    return cracked_elastic(section, 0, M, 30_000, bars_displace=False)


@pytest.mark.parametrize("length", [2, 4, 20, 100])
def test_shares_heights_and_period(length):
    sheet, r = run(length=f"{length} m"), length / 4
    y = 3.16 / r
    assert sheet["W_o"] / sheet["W_f"] == approx(math.tanh(0.866 * r) / (0.866 * r))
    assert sheet["W_c"] / sheet["W_f"] == approx(0.264 * r * math.tanh(y))
    assert sheet["h_o"] / 4 == approx(0.375 if r > 1.333 else 0.5 - 0.09375 * r)
    assert sheet["h_c"] / 4 == approx(1 - (math.cosh(y) - 1) / (y * math.sinh(y)))
    wave_number = math.pi / length
    small_waves = 2 * math.pi / math.sqrt(9.81 * wave_number * math.tanh(4 * wave_number))
    assert sheet["T_C"] == approx(small_waves, rel=0.01)


def test_forces_and_pressures_by_hand():
    sheet = run(impulsive_share=0.25, convective_share=0.75, convective_height=0.5)
    W_f, W_s = 9.81 * 20 * 16 * 4, 23.5 * (21.1 * 17.1 - 20 * 16) * 4.9
    assert sheet["V_H"] * 1e3 == approx(0.25 * W_f + W_s + 0.08 * 0.75 * W_f)
    q_o, q_c = 0.25 * W_f / 32, 0.06 * W_f / 32
    assert [sheet["p_t_o"], sheet["p_b_o"]] == approx([q_o / 16, 7 * q_o / 16])
    assert [sheet["p_t_c"], sheet["p_b_c"]] == approx([q_c / 4] * 2)
    M_EH, M_F = 1.5 * q_o + 2 * q_c + 23.5 * 0.55 * 4.9**2 / 2, 9.81 * 4**3 / 6
    assert sheet["M_E"] == approx(math.hypot(M_EH, 0.4 * 2 / 3 * M_F))
    for group, M in ("A", M_F), ("B", M_F + 0.8 * sheet["M_E"]):
        state = cracked(550, M * 1e6)
        assert check(sheet, f"Vertical steel, Group {group}").demand == approx(
            -min(state.bar_stress)
        )
        assert check(sheet, f"Concrete, Group {group}").demand == approx(max(state.concrete_stress))


def test_period_of_a_uniform_cantilever():
    sheet = run(freeboard=0, impulsive_share=0.2, impulsive_height=0.5)
    mass = (23.5e-6 * 550 + 0.2 * 9.81e-6 * 20_000 / 2) / 9810
    EI = 30_000 * 550**3 / (12 * (1 - 0.18**2))
    assert sheet["T_I"] == approx(2 * math.pi / 3.516 * 4000**2 * math.sqrt(mass / EI), rel=0.005)


@pytest.mark.parametrize(("rho", "gain"), [(0.005, 2), (0.0125, 1.65), (0.02, 1.3), (0.03, 1.3)])
def test_tension_stiffening(rho, gain):
    assert run(rho_vertical=rho)["k_ts"] == approx(gain)


@pytest.mark.parametrize("t", [190, 550, 800])
def test_cracked_stiffness_against_the_section_engine(t):
    gross = 30_000 * 1000 * t**3 / 12
    assert run(t=t)["F_T"] == approx(cracked(t, 1e6).EI / gross * (2 - 0.7 / 3))


def test_thermal_moment_and_force():
    sheet = run(t=300, F_T=0.5)
    assert sheet["M_theta_hot"] == approx(0.5 * 4.5 * 15 / 0.82)
    assert [sheet["C_theta_hot"], sheet["C_theta_cold"]] == approx([675, -450])


def test_frost_on_the_empty_tank_can_govern():
    found = check(run(a_g=0, C_I=0, theta_hot=0, theta_cold=60), "Vertical steel, Group B")
    assert found.condition.endswith("LC5")


def test_the_longer_side_governs_whichever_is_called_the_length():
    short, long = run(length=4000, width=40_000, t=500), run(length=40_000, width=4000, t=500)
    q_o = 9.81 * 4 * 20 * math.tanh(8.66) / 8.66
    q_c = 0.08 * 9.81 * 4 * 20 * 2.64 * math.tanh(0.316)
    h_c = 4 * (1 - math.tanh(0.158) / 0.316)
    M_EH = 1.5 * q_o + h_c * q_c + 23.5 * 0.5 * 4.9**2 / 2
    assert short["M_E_across"] == approx(math.hypot(M_EH, 0.4 * 2 / 3 * 9.81 * 4**3 / 6))
    assert failed(short) == failed(long) == {"Vertical steel, Group B"}


def test_a_flexible_wall_has_the_rule_of_a_circular_one():
    flexible, stiff = run(C_I=None), run(C_I=None, H=2000, freeboard=500)
    assert (flexible["C_I"], warned(flexible) >= {"flexible-wall"}) == (approx(1.2), True)
    assert (stiff["C_I"], "flexible-wall" in warned(stiff)) == (0.4, False)
    assert not failed(run(C_I=None, a_g=0))
    assert run(C_I=None, F_T=1)["T_I_cr"] == flexible["T_I_cr"]


def test_the_other_direction_can_spill_or_overturn():
    assert "wave-above-wall" in warned(run(length=16_000, width=30_000))
    assert "Overturning across" in failed(run(width=2000))


def test_shear_at_the_base_by_hand():
    sheet = run()
    V_EH = sheet["q_o"] + sheet["q_c"] + 23.5 * 0.55 * 4.9
    V_F = 9.81 * 4**2 / 2
    V = V_F + 0.8 * math.hypot(V_EH, 0.4 * 2 / 3 * V_F)
    assert check(sheet, "Shear at the base")[1:3] == approx((V / 500, 0.17 * math.sqrt(45)))


def test_warnings_and_refusals():
    assert warned(run()) == {"impulsive-coefficient"}
    assert warned(run(C_I=1.2, anchored=True)) == set()
    assert "bar_inset" in refused(TOPIC, t=100)
    assert "Vertical steel, Group A" in failed(run(H=9000))


def test_exercises():
    first, risky = run(), run(R=1.6)
    assert [round(each["M_E"]) for each in (first, risky)] == [340, 544]
    assert failed(risky) == {"Vertical steel, Group B"}
    assert "wave-above-wall" in warned(risky) - warned(first)
    assert risky["d_max"] == approx(0.08 * 1.6 * 10)
    thick = run(t=800)
    assert [round(each["M_theta_hot"]) for each in (first, thick)] == [194, 458]
    assert check(thick, "Vertical steel, Group B").condition.endswith("LC4")
    short = run(length=10_000)
    assert [round(each["T_C"], 1) for each in (first, short)] == [6.7, 3.9]
    assert short["V_C"] < 0.4 * first["V_C"]
    assert "convective-coefficient" in warned(short) - warned(first)


def test_the_side_walls_must_carry_the_roof():
    # Shaken across, each 16 m wall carries itself and half the roof, at 0.8 × 1.2 g in LC3.
    sheet = run(W_R=20_000, C_I=1.2, anchored=True)
    by_hand = 1.5 * 0.8 * 1.2 * (23.5e-6 * 4900 + 10e6 / (16_000 * 550))
    assert check(sheet, "Shear along the side walls").demand == approx(by_hand, rel=1e-3)
    assert failed(sheet) == {"Shear along the side walls"}


def test_the_exercise_on_code():
    root = "np.hypot(q_o * h_o + p_w * tank.h_w**2 / 2, q_c * h_c)"
    found = answers("tanks/rectangular", "sum(M[0] for M in moments.values())", root)
    assert found["M_EH"] == approx(295, abs=0.5)


@pytest.mark.parametrize("shape", ["circular", "rectangular"])
def test_a_tank_that_is_not_shaken_is_drawn_with_no_force(shape):
    topic = load_topic(f"tanks/{shape}")
    sheet = topic.run({"a_g": 0, "C_I": None, "C_C": 0})
    figures = {each.key: each.make(sheet) for each in topic.exhibits}
    assert figures["tipping"]["data"][-1]["text"][0].endswith(" 0 MN")
