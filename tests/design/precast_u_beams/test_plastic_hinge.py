"""The U-beam's hinge, against hand calculations and what the three units showed."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from rcbook.design.precast_u_beams import composite_beam
from rcbook.design.precast_u_beams.plastic_hinge import TOPIC
from support.topics import failed, refused, warned

EXAMPLE = TOPIC.run({})
LIGHT = {"top_bars": "4-D24", "bottom_bars": "4-D20"}


def run(**values):
    return TOPIC.run(values)


def test_cracking_moment_by_hand():
    # Without a topping: 450 wide to the shell's top, then 330, with the steel n - 1 times.
    sheet, E_c = run(shape="rectangular"), 4730 * math.sqrt(50)
    bars, strand = (200_000 / E_c - 1) * 4 * math.pi * 14**2, (195_000 / E_c - 1) * 55
    areas = np.array([450 * 485, 330 * 265, bars, bars, 4 * strand, 2 * strand])
    y = np.array([242.5, 617.5, 154, 696, 50, 420])
    centroid = areas @ y / areas.sum()
    Z = (areas @ (y - centroid) ** 2 + (450 * 485**3 + 330 * 265**3) / 12) / centroid
    stress = 0.6 * math.sqrt(50) + sheet["f_pe"] * (325 + 45) / 475
    assert sheet["M_cr"] == approx(stress * Z / 1e6)
    # The strands are almost concentric, so the prestress is near P / A.
    assert sheet["f_pe"] == approx(0.85 * 1300 * 330 / 96_975, rel=0.01)


def test_the_shell_cracks_as_far_as_the_moments_cross():
    x, s = EXAMPLE["l_open"], EXAMPLE
    cracking = (s["f_r"] + s["f_pe"] * min((x + 45) / 475, 1)) * s["Z_b"] / 1e6
    assert 1.25 * s["M_sag_core"] * (1 - x / s["L"]) == approx(cracking)


def test_steel_that_does_not_harden_cannot_crack_the_shell():
    assert "Core cracks the shell" in failed(run(k_su=1))


def test_hinge_lengths():
    creep, debonded = 0.022 * 28 * 275, run(ends="debonded")
    assert debonded["l_p_sag"] == approx(0.08 * debonded["L"] + creep)
    assert run(strands="7:50 2:420")["l_p_sag"] == approx(2 * creep)
    assert 2 * creep < EXAMPLE["l_p_sag"] < debonded["l_p_sag"]


def test_equal_ends_that_give_all_the_drift_are_cantilevers():
    hinge, share = EXAMPLE.detail.hinges["sag"], 400 / 3000
    hinge = replace(hinge, L=3000, theta_b=hinge.phi_y * 3000 / 3, k_b=1)
    assert hinge.curvature(4, 400) / hinge.phi_y == approx(1 + 3 / (3 * share * (1 - share / 2)))


def test_the_end_that_yields_first_keeps_up_with_the_frame():
    s = EXAMPLE
    elastic = s["phi_y_sag"] * s["L"] / 30, s["phi_y_hog"] * s["L_hog"] / 30
    at_yield = sum(elastic) / 2 / 0.6
    hinge = s["theta_p_sag"] * (1 - s["l_p_sag"] / (2 * s["L"]))
    assert 0.4 * at_yield + elastic[0] + hinge == approx(4 * at_yield)


def test_at_yield_the_core_is_a_cracked_elastic_section():
    sheet = run(mu=1, shape="rectangular")
    n_rho = 200_000 / (5000 * math.sqrt(30)) * 4 * math.pi * 14**2 / (300 * 596)
    k = math.sqrt(4 * n_rho**2 + 2 * n_rho * (1 + 54 / 596)) - 2 * n_rho
    first = sheet.detail.hinges["sag"].curve.first_yield
    assert first.curvature == approx(275 / 200_000 / (596 * (1 - k)), rel=0.02)
    carried_on = first.curvature * sheet["M_sag_core"] * 1e6 / first.M
    assert sheet["phi_y_sag"] == approx(1e3 * carried_on)


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"mu": 8, "beam_share": 40}, "Bar strain, sagging"),
        ({"mu": 8, "beam_share": 40}, "Bar strain, hogging"),
        ({"mu": 10, "beam_share": 20}, "Curvature, sagging"),
        ({"epsilon_su": 0.03}, "Bar strain, sagging"),
        ({"ends": "debonded", "debond_length": 300}, "Debonded length"),
        ({"stirrup_spacing": 250}, "Tie spacing"),
        (
            {
                "top_bars": "12-D32",
                "bottom_bars": "2-D12",
                "f_y": 700,
                "f_c": 15,
                "shape": "rectangular",
                "stirrup_spacing": 500,
            },
            "Bars yield, hogging",
        ),
    ],
)
def test_each_weakness_fails_its_check(values, name):
    assert name in failed(run(**values))


def test_impossible_geometry_is_refused_by_name():
    assert list(refused(TOPIC, strands="2:500")) == ["strands"]
    assert list(refused(TOPIC, b_core=350)) == ["b_core"]


def test_the_stand_ins_pass_and_fail_as_the_units_did():
    one, two, three = (TOPIC.run(preset.values) for preset in TOPIC.presets)
    assert failed(one) == failed(three) == set()
    assert {"Core cracks the shell", "Tie spacing"} <= failed(two)
    assert "single-crack" in warned(two)
    assert two["l_p_sag"] < one["l_p_sag"] <= three["l_p_sag"]
    assert two["epsilon_sag"] > one["epsilon_sag"] >= three["epsilon_sag"]


def test_both_topics_judge_the_end_alike():
    beam = composite_beam.TOPIC.run({})
    for name in "M_cr", "M_x", "l_debond_min":
        assert beam[name] == EXAMPLE[name]


def test_exercise_1():
    bonded, debonded = run(**LIGHT), run(**LIGHT, ends="debonded")
    assert failed(bonded) == {"Core cracks the shell"}
    assert debonded.passed
    assert (bonded["M_x"], bonded["M_cr"]) == approx((231, 363), abs=0.5)
    assert (bonded["l_p_sag"], debonded["l_p_sag"]) == approx((242, 291), abs=0.5)
    assert (bonded["epsilon_sag"], debonded["epsilon_sag"]) == approx((4.9, 4.2), abs=0.05)


def test_exercise_2():
    sheet = run(strands="7:50 2:420")
    assert (EXAMPLE["f_pe"], sheet["f_pe"]) == approx((3.8, 7.5), abs=0.05)
    assert (sheet["M_cr"], sheet["M_x"]) == approx((529, 439), abs=0.5)
    assert failed(sheet) == {"Core cracks the shell"}


def test_exercise_3():
    sheet = run(ends="debonded", span=10_000)
    assert (sheet.passed, warned(sheet)) == (True, {"yield-beyond-debonding"})
    assert sheet["l_debond_min"] == approx(768, abs=0.5)
