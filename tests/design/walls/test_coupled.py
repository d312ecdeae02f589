"""Paulay prints no example. Expected values come from his equations, worked beside each test."""

import math

import numpy as np
import pytest
from pytest import approx

from rcbook.design.walls.coupled import TOPIC
from support.topics import check, failed, refused, warned

DEFAULT = TOPIC.run({})
D24, D28 = 4 * math.pi * 12**2, 4 * math.pi * 14**2
SLENDER_BEAMS = {
    "beams": "conventional", "l_n": 3000, "h_b": 600, "beam_bars": "2-D24", "beam_changes": None,
    "C_d": 0.035,
}  # fmt: skip
TALL = {
    "storeys": 40, "l_w1": 10_000, "l_w2": 9000, "b_w1": 600, "b_w2": 600, "b_b": 400, "h_b": 1000,
    "f_c": 50, "C_d": 0.02, "floor_weight": 2200, "P_D1": 24_000, "P_D2": 22_000,
    "beam_changes": "25:4:24", "web_bars": "2-D20", "hoop_legs": "4-HD16", "cross_tie": "1-HD20",
    "shear_bars": "2-HD20", "s_h": 85,
}  # fmt: skip


def run(**values):
    return TOPIC.run(values)


def force_method(sheet, lifted):
    """Beam shears under V_base by virtual work, with each beam cut at its middle.

    The redundants are the shear, moment and axial force at every cut. E is 1.
    """
    walls = sheet.inputs
    n, h, half = walls.storeys, walls.storey_height, walls.l_n / 2
    sizes = [(walls.l_w1, walls.b_w1), (walls.l_w2, walls.b_w2)][:: 1 if lifted == 1 else -1]
    z = h * np.arange(1, n + 1)
    F = 0.92 * z / z.sum() + 0.08 * (z == z[-1])
    above = np.triu(np.ones((n, n)))
    none, flexibility = np.zeros((n, n)), np.zeros((4 * n, 4 * n))
    for side, (l_w, b_w), of_I, of_A in zip((1, -1), sizes, (0.5, 0.8), (0.5, 1), strict=True):
        loaded = side == 1
        N = np.hstack([side * above, none, none, none])
        V = np.hstack([none, none, side * above, loaded * above])
        flexibility += h * (N.T @ N / (of_A * l_w * b_w) + V.T @ V / (0.1 * l_w * b_w))
        for at, weight in (0, 1 / 6), (0.5, 4 / 6), (1, 1 / 6):
            lever = above * (z[None, :] - (z[:, None] - h + at * h))
            M = np.hstack([-(l_w / 2 + half) * above, side * above, side * lever, loaded * lever])
            flexibility += h * weight * M.T @ M / (of_I * b_w * l_w**3 / 12)
    I_b = 0.4 * walls.b_b * walls.h_b**3 / 12 / (1 + 3 * (walls.h_b / walls.l_n) ** 2)
    beams = np.repeat([walls.l_n**3 / (12 * I_b), walls.l_n / I_b, 0, 0], n)
    flexibility += np.diag(beams)
    cut = slice(3 * n)
    return (
        -np.linalg.solve(flexibility[cut, cut], flexibility[cut, 3 * n :] @ F)[:n] * sheet["V_base"]
    )


@pytest.mark.parametrize("values", [{}, {"l_w2": 1500, "h_b": 500, "storeys": 4}, TALL])
def test_analysis_matches_the_force_method_and_balances(values):
    sheet = run(**values)
    factor = sheet["R_v"] * sheet["Z"]
    for lifted, sway in enumerate(sheet.detail.elastic.sways, 1):
        Q = force_method(sheet, lifted)
        assert sway.beam_shears / 1e3 == approx(factor * Q, rel=1e-6)
        assert sheet[f"A_{sway.tag}"] == approx(
            Q.sum() * sheet["l_g"] / 1e3 / (sheet["V_base"] * sheet["h_e"])
        )
        assert sway.shears.sum(axis=0) == approx(sheet.detail.elastic.load.shears)


@pytest.mark.parametrize("cut", [0, 20, 30])
def test_wall_redistribution_loses_nothing(cut):
    sheet, elastic = run(redistribution=cut), run(redistribution=0)
    for tag, lifted in ("R", 1), ("L", 2):
        couple = sheet["R_v"] * sheet[f"T_base_{tag}"] * 5.9
        assert sheet[f"M_1{tag}"] + sheet[f"M_2{tag}"] + couple == approx(sheet["M_code"])
        assert sheet[f"M_{lifted}{tag}"] == approx((1 - cut / 100) * elastic[f"M_{lifted}{tag}"])


def test_the_limits_on_redistribution():
    assert failed(run(redistribution=31)) == {"Wall redistribution"}
    # Enough in total, but the roof beam is far too weak.
    assert failed(run(beam_changes="8:4:24 10:4:16")) == {"Beam strength"}
    # Each beam has its 80%, but not all of them can be cut at once.
    assert "No beam shear lost" in failed(weak := run(C_d=0.1))
    assert "Beam strength" not in failed(weak)


def test_swapping_the_walls_swaps_the_senses():
    first = {"outer_bars_1": "8-D28", "inner_bars_2": "6-D20", "b_w2": 450}
    walls = run(**first).inputs.values()
    other = {"1": "2", "2": "1"}
    mirror = run(**{k[:-1] + other.get(k[-1], k[-1]): v for k, v in walls.items()})
    for name in "M_{}{}", "M_i_{}{}", "M_o_{}{}", "V_wall_{}{}":
        for wall, (sense, opposite) in ("1", "RL"), ("1", "LR"), ("2", "RL"), ("2", "LR"):
            assert mirror[name.format(other[wall], opposite)] == approx(
                run(**first)[name.format(wall, sense)]
            )
    assert sorted(c.ratio for c in mirror.checks) == approx(
        sorted(c.ratio for c in run(**first).checks)
    )


def test_a_lifted_wall_relies_on_its_outer_bars():
    outer, inner = run(outer_bars_2="8-D24"), run(inner_bars_2="8-D24")
    # Four more bars at 275 MPa are 498 kN, and displace a web row of 111 kN, on about 3.5 m.
    assert outer["M_i_2L"] - DEFAULT["M_i_2L"] == approx((498 - 111) * 3.5, rel=0.05)
    assert inner["M_i_2L"] - DEFAULT["M_i_2L"] < 498 * 0.4


def test_load_reduction():
    assert DEFAULT["R_v"] == approx(1.2 - 0.6 * min(DEFAULT["A_R"], DEFAULT["A_L"]))
    assert run(h_b=300, l_n=5000)["R_v"] == 1
    assert run(h_b=1500)["R_v"] == 0.8
    squat = run(storeys=3)
    assert squat["V_code"] == approx((2.5 - 0.5 * 9.6 / 5) * squat["R_v"] * 0.095 * 6000)
    assert "squat-wall" in warned(squat)


def test_diagonal_beams():
    alpha = math.radians(DEFAULT["alpha"])
    # The corner of a cage, 148 mm over its ties, just reaches the cover at the wall's face.
    assert 700 * math.tan(alpha) + 74 / math.cos(alpha) == approx(425 - 30)
    assert DEFAULT["Q_i"] == approx(2 * D28 * 0.275 * math.sin(alpha))
    assert DEFAULT["A_te_beam"] == approx(D28 / 4 * 275 / (16 * 380) * 0.8)
    assert failed(run(s_hinge=101)) == {"Beam tie spacing"}
    assert "Room for the cages" in failed(run(b_b=200))
    assert failed(run(l_d=3000)) == {"Beam anchorage"}
    # Gaerty (1986) reads 784 mm for a Grade 275 D24 in concrete of 30 MPa.
    assert run(beam_bars="4-D24")["l_a"] == approx(1.5 * 784, rel=2e-3)


def test_a_failure_in_any_group_of_beams_fails_the_sheet():
    assert "Beam tie spacing" in failed(run(beam_changes="7:4:24 10:6:12"))


def test_conventional_beams():
    sheet = run(**SLENDER_BEAMS)
    assert sheet.passed
    assert sheet["I_b"] == approx(0.2 * 0.3 * 0.6**3 / 12 / 1.12)
    assert sheet["M_i"] == approx(D24 / 2 * 275 * (548 - 20) / 1e6, rel=0.02)
    assert sheet["Sigma_Q_dep"] == approx(10 * 0.9 * 2 * sheet["M_i"] / 3)
    assert sheet["v_beam"] == approx(1.25 * 2 * sheet["M_i"] / 3 * 1e3 / (300 * 548))
    assert sheet["v_conv"] == approx(0.5 * 30**0.5)


def test_overstrength_shear_and_foundation():
    s = DEFAULT
    P = 0.875 * s["Sigma_Q_dep"] / 0.85 * 1.25
    assert s["P_eq_o"] == approx(P)
    for tag in "RL":
        M_1, M_2 = s[f"M_o_1{tag}"], s[f"M_o_2{tag}"]
        phi = (M_1 + M_2 + 5.9 * P) / s["M_code"]
        assert s[f"phi_ow_{tag}"] == approx(phi)
        assert s[f"V_wall_1{tag}"] == approx((1.3 + 1 / 3) * phi * M_1 / (M_1 + M_2) * s["V_code"])
    assert s["M_f"] == approx(s["M_o_1L"] + s["M_o_2L"] + 5.9 * P)
    assert s["P_uplift"] == approx(P - 3500)
    assert s["v_i"] == approx(s["V_wall_1L"] / (0.8 * 0.4 * 5000))
    assert s["v_i_max"] == approx((0.3 * s["phi_ow_L"] * s["R_v"] + 0.16) * 30**0.5)


def test_a_wall_in_net_tension():
    # Wall 2 has 8-D24 and 18 rows of 2-D16. All yield, as the compressed zone is tiny.
    steel, tension = 1.25 * 0.275 * (2 * D24 + 36 * math.pi * 64), DEFAULT["P_uplift"]
    assert DEFAULT["M_o_2L"] == approx((steel - tension) * 1.93, rel=0.02)
    V = DEFAULT["V_f"] - DEFAULT["V_wall_1L"]
    assert DEFAULT["V_wall_2L"] < V  # the elastic shear governs
    assert DEFAULT["A_vf"] == approx((V + DEFAULT["P_eq_o"] - 0.9 * 3500) / 0.275 - 2 * D24)


def test_beams_that_are_too_strong_fail_and_give_no_shear():
    sheet = run(beam_bars="4-D32", beam_changes=None, P_D2=2000)
    assert {"Axial load at overstrength"} <= failed(sheet)
    assert "V_wall_1L" not in sheet.results


def test_tension_is_held_against_its_own_sense_only():
    """The wall of Paulay's Fig. 12, whose steel is gathered at the end that the tension pulls."""
    sheet = run(
        storeys=12, C_d=0.067, beam_changes=None, l_w2=5000, b_w1=500, b_w2=500, P_D1=1700,
        P_D2=1700, outer_bars_1="20-D32", outer_bars_2="20-D32", inner_bars_1="4-D16",
        inner_bars_2="4-D16", shear_bars="2-HD20", s_w=120, hoop_legs="2-HD16", cross_tie="1-HD16",
        mu=1.4, web_bars="2-D20", s_v=250,
    )  # fmt: skip
    assert check(sheet, "Axial load at overstrength").passed
    assert sheet["M_o_1R"] == approx(16_624, rel=0.002)


def test_the_hoops_must_run_as_high_as_a_wall_may_yield():
    assert warned(DEFAULT) == {"short-of-envelope"}
    assert failed(run(h_hinge=DEFAULT["h_p"])) == {"Hinge height"}
    assert not run(h_hinge=16_000).warnings


def test_each_wall_is_checked_in_both_senses():
    assert "Web crushing" in failed(run(b_w1=300, f_c=25))
    assert "Web crushing" in failed(run(b_w2=300, f_c=25))
    assert {"Stability"} <= failed(run(b_w2=300))
    assert {"Confinement across the wall"} == failed(run(cross_tie="1-HD10"))


def test_plain_ties_at_a_high_yield_warn():
    assert "plain-bars-and-grade" in warned(run(tie_legs="2-R10"))
    assert "plain-bars-and-grade" not in warned(run(tie_legs="2-R10", f_yh=275))


def test_forty_storeys():
    sheet = run(**TALL)
    assert sheet.passed
    assert (sheet["omega_v"], sheet["P_eq_o"]) == approx((1.8, 0.75 * sheet["Sigma_Q_o"]))


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("beam_bars", {"beam_bars": "3-D24"}),
        ("beam_changes", {"beam_changes": "7:4:24 7:4:20"}),
        ("beam_changes", {"beam_changes": "7:5:24"}),
        ("h_b", {"h_b": 250}),
        ("h_b", {"h_b": 3200}),
        ("b_b", {"b_b": 450}),
        ("outer_bars_2", {"outer_bars_2": "5-D24"}),
        ("outer_bars_2", {"l_w2": 800, "outer_bars_2": "12-D24"}),
        ("cage_spacing", {"cage_spacing": 45}),
    ],
)
def test_refusals(name, values):
    assert set(refused(TOPIC, **values)) == {name}


def test_exercises():
    elastic = run(redistribution=0)
    assert failed(elastic) == {"Flexure, wall 2 in tension"}
    assert check(elastic, "Flexure, wall 2 in tension").utilisation == "1.02"
    assert all(check(DEFAULT, f"Flexure, wall {n} in compression").ratio < 0.5 for n in (1, 2))
    alike = run(beam_changes=None)
    assert (DEFAULT["P_eq_o"], alike["P_eq_o"]) == approx((5429, 6063), abs=0.5)
    assert "Sliding" in failed(alike)
    assert alike["P_uplift"] / DEFAULT["P_uplift"] == approx(4 / 3, abs=0.01)
    short = run(beams="conventional", beam_bars="3-D24", beam_changes=None)
    assert check(short, "Beam without diagonal bars").ratio == approx(2.4, abs=0.05)


def test_a_beam_stirrup_leg_with_no_bar_to_hold_is_not_counted():
    sheet = run(beams="conventional", beam_bars="2-D24", beam_changes=None, tie_legs="4-HD10")
    assert check(sheet, "Beam stirrups").capacity == approx(2 * math.pi * 25)
    assert "legs-outnumber-bars" in warned(sheet)
