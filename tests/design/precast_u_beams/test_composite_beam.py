"""The composite U-beam, against a peer, hand calculations and the paper's rules."""

import csv
import math
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from rcbook.codes.nzs3101_1982.beams.u_beams import strengths
from rcbook.design.precast_u_beams.composite_beam import TOPIC
from support.topics import check, failed, refused, warned

RECORD = Path(__file__).with_name("concreteproperties_strengths.csv")
A_BARS = 4 * math.pi * 14**2
EXAMPLE = TOPIC.run({})


def run(**values):
    return TOPIC.run(values)


@pytest.mark.parametrize("row", list(csv.DictReader(RECORD.read_text().splitlines()[1:])))
def test_composite_strength_agrees_with_concreteproperties(row):
    topping = {"f_c_topping": row["f_c_topping"], "slab_bars": "none"}
    sheet = run(**(topping if row["f_c_topping"] else {"shape": "rectangular"}))
    ours = {
        "sagging with strands": sheet["M_sag_composite"] * 1e6,
        "hogging without strands": sheet["M_hog_upper"] * 1e6,
        "hogging with strands": strengths(sheet.detail.section.stressed)[1].M,
    }
    assert ours[row["case"]] == approx(float(row["M"]), rel=0.0002)


def test_the_lower_bound_is_the_core_alone():
    # 300 by 650, with the compression bars 54 mm in and elastic: a quadratic in c.
    T, block, bars = 275 * A_BARS, 0.85 * 30 * 300 * 0.85, 600 * A_BARS
    c = max(np.roots([block, bars - T, -54 * bars]))
    M = block * c * (596 - 0.85 * c / 2) + bars * (1 - 54 / c) * (596 - 54)
    assert EXAMPLE["M_hog_core"] == approx(M / 1e6, rel=0.005)
    assert check(EXAMPLE, "Hogging strength").capacity == approx(0.9 * M / 1e6, rel=0.005)


def test_the_shell_adds_nothing_to_the_core_at_an_end():
    stronger = run(strands="6:50 2:420", f_c_shell=70)
    for name in "M_sag_core", "M_hog_core", "M_o_sag", "V_jh":
        assert stronger[name] == approx(EXAMPLE[name])
    for name in "M_sag_composite", "M_o_hog", "V_u", "M_axis_hog":
        assert stronger[name] > EXAMPLE[name]


@pytest.mark.parametrize(("ends", "start"), [("bonded", 0), ("debonded", 650)])
def test_sagging_strength_grows_over_150_strand_diameters(ends, start):
    sheet = run(ends=ends)
    core, whole = sheet["M_sag_core"], sheet["M_sag_composite"]
    x = start + 150 * 9.5 * np.array([0, 0.5, 1, 1.2])
    assert sheet.detail.envelope.sagging(x) / 1e6 == approx(
        [core, (core + whole) / 2, whole, whole]
    )


def test_transfer_agrees_with_strips_and_elastic_shortening():
    y = np.arange(0.05, 485, 0.1)
    areas = 0.1 * np.where(y < 100, 450, 2 * (75 - 15 * (y - 100) / 385))
    E_c, heights, strands = 4730 * math.sqrt(30), np.array([50, 420]), np.array([220, 110])
    at = np.concatenate([y, heights])
    EA = np.concatenate([E_c * areas, (195_000 - E_c) * strands])
    M = 24e-6 * areas.sum() * 6490**2 / 8
    stiffness = [[EA.sum(), EA @ at], [EA @ at, EA @ at**2]]
    base, slope = np.linalg.solve(stiffness, [1300 * strands.sum(), 1300 * strands @ heights + M])
    assert EXAMPLE["f_soffit_mid"] == approx(E_c * base, rel=1e-4)
    assert EXAMPLE["f_top_mid"] == approx(E_c * (base + 485 * slope), rel=1e-4)


def test_an_unpropped_shell_is_a_simple_span():
    sheet = run(props=0)
    w_u = 1.4 * (24e-6 * (96_975 + 187_275) + 22) + 1.7 * 5
    assert sheet["R_u"] == approx(w_u * 6.445 / 2)
    assert sheet["M_u_shell"] == approx(w_u * 6.445**2 / 8, rel=0.005)


def test_one_prop_has_the_moment_and_reaction_of_two_spans():
    sheet, w, bay = run(props=1), 1.4 * (24e-6 * 187_275 + 22) + 1.7 * 5, 6.445 / 2
    assert sheet["R_prop"] == approx(1.25 * w * bay)
    assert sheet["M_u_prop"] == approx(w * bay**2 / 8 - 0.9 * 24e-6 * 96_975 * 6.445**2 / 8)


def test_load_carried_before_continuity_does_not_relieve_the_sagging_end():
    # Unpropped, only 0.9 of the 3 kN/m added later hogs the ends at first.
    demand = check(run(props=0, M_eq=500), "Sagging strength").demand
    assert demand == approx(500 - 0.9 * 3 * 6.4**2 / 12)


def test_capacity_shear_pairs_the_composite_with_the_core():
    moments = 1.25 * (EXAMPLE["M_hog_upper"] + EXAMPLE["M_sag_upper"])
    w = 24e-6 * (96_975 + 187_275) + 22 + 3 + 1.3 * 8
    assert EXAMPLE["V_u"] == approx(moments / 6.4 + w * 3.2)
    assert EXAMPLE["A_v"] == approx(EXAMPLE["V_u"] * 1e3 * 100 / (596 * 275))


def test_a_hinge_in_the_span_is_composite_and_needs_ties():
    sheet = run(span=11_000, w_floor=60, props=6, M_eq=0)
    moments = 1.25 * (sheet["M_hog_upper"] + sheet["M_sag_composite"])
    assert sheet["V_u"] == approx(math.sqrt(2 * moments * sheet["w"]))
    assert "hinge-in-span" in warned(sheet)
    assert sheet["s_mid_max"] == approx(596 / 3)
    assert "Strands developed at a span hinge" in failed(run(w_floor=110, ends="debonded"))


def test_interface_counts_the_bottom_and_both_sides():
    side, d = math.hypot(385, 15), (A_BARS * 596 + 220 * 700) / (A_BARS + 220)
    v_h = EXAMPLE["V_u"] * 1e3 / ((300 + 2 * side) * d)
    w_hung = 1.4 * (24e-6 * 96_975 + 25) + 1.7 * 8
    assert EXAMPLE["v_int"] == approx(math.hypot(v_h, w_hung / (2 * side)))
    assert check(EXAMPLE, "Interface shear").capacity == 0.55
    lost = (w_hung + (EXAMPLE["R_seat"] * 1e3 + 650 * w_hung) / 750) / (2 * side)
    assert run(ends="debonded")["v_int_lost"] == approx(math.hypot(v_h, lost))
    assert EXAMPLE["v_sum"] == approx(v_h + w_hung / (2 * side))
    assert run(ends="debonded")["v_sum_lost"] == approx(v_h + lost)
    assert EXAMPLE["v_int_lost"] < 0.55 < EXAMPLE["v_sum"]
    assert run(shape="L")["v_v"] == approx(w_hung / side)


def test_the_joint_takes_the_cores_forces():
    T = 1.25 * 275 * (2 * A_BARS + 100 * math.pi) / 1e3
    V_col = 1.25 * (EXAMPLE["M_hog_core"] + EXAMPLE["M_sag_core"]) * 7 / 6.4 / 3.5
    assert EXAMPLE["V_jh"] == approx(T - V_col)


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"strands": "12:50"}, "Tension at transfer"),
        ({"strands": "12:50 2:420", "f_ci": 18}, "Compression at transfer"),
        ({"f_pi": 1550}, "Strand stress"),
        ({"props": 0}, "Tension in construction"),
        ({"props": 1, "strands": "4:50"}, "Shell over a prop"),
        ({"props": 1}, "Shell in shear"),
        ({"seating": 30}, "Seating length"),
        ({"seating": 10}, "Bearing on the column"),
        ({"M_eq": 200}, "Hogging strength"),
        ({"M_eq": 470}, "Sagging strength"),
        ({"span": 3500}, "Sliding shear"),
        ({"span": 5000}, "Interface shear"),
        ({"roughness": 3}, "Interface roughness"),
        ({"ends": "debonded", "debond_length": 1200}, "Debonded end, seating lost"),
        (
            {"w_floor": 400, "shape": "rectangular", "strands": "12:45 12:80"},
            "Ductility of a span hinge",
        ),
        ({"s_mid": 320}, "Stirrup spacing"),
    ],
)
def test_each_weakness_fails_its_check(values, name):
    assert name in failed(run(**values))


def test_end_props_and_a_makers_shear_strength_mend_the_shell():
    assert failed(run(seating=30, end_props=True, props=1, V_shell=120)) == set()


def test_a_shell_that_its_strands_would_crush_fails():
    rows = {"strands": "9:30 9:75 9:120 9:165", "d_p": 15, "A_p": 170, "t_flange": 190}
    sheet = run(**rows, f_c_shell=15, f_ci=15, f_pi=1600)
    assert {"Equilibrium for M_sag_shell", "Shell in sagging"} <= failed(sheet)


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"strands": "4:50 2:600"}, "strands"),
        ({"strands": "4:5"}, "strands"),
        ({"strands": "3:300"}, "strands"),
        ({"strands": "8:300"}, "strands"),
        ({"strands": "30:50"}, "strands"),
        ({"strands": "4:50 4:55"}, "strands"),
        ({"b_core": 310}, "b_core"),
        ({"t_foot": 200}, "t_foot"),
        ({"t_tip": 90}, "t_tip"),
        ({"t_flange": 480}, "t_flange"),
        ({"h_shell": 700}, "h_shell"),
        ({"b_f": 400}, "b_f"),
        ({"A_p": 99}, "A_p"),
        ({"f_pi": 1700}, "f_pi"),
        ({"f_ci": 60}, "f_ci"),
        ({"bottom_bars": "30-D32"}, "bottom_bars"),
        ({"ends": "debonded", "debond_length": 3200}, "debond_length"),
    ],
)
def test_impossible_geometry_is_refused_by_name(values, name):
    assert list(refused(TOPIC, **values)) == [name]


def test_the_stand_ins_pass_and_fail_as_the_units_did():
    one, two, three, unpropped = (TOPIC.run(preset.values) for preset in TOPIC.presets)
    assert (one["rho_bottom"], two["rho_bottom"]) == approx((1.4, 0.47), rel=0.02)
    assert failed(one) == failed(three) == failed(unpropped) == set()
    assert {"Tie spacing", "Core cracks the shell"} <= failed(two)


def test_exercise_1():
    assert EXAMPLE.inputs.stirrup_spacing == 100
    assert EXAMPLE.passed
    sheet = run(stirrup_spacing=250)
    assert failed(sheet) == {"Stirrups at the ends", "Tie spacing", "Tie size"}
    assert (sheet["A_v"], sheet["s_hinge_max"]) == approx((499, 149), abs=0.5)


def test_exercise_2():
    sheet = run(props=0)
    assert (EXAMPLE["R_seat"], sheet["R_seat"]) == approx((36, 93), abs=0.5)
    assert "Interface, seating lost" in failed(sheet)
    assert "Interface shear" not in failed(sheet)


def test_exercise_3():
    names = "M_hog_core", "M_hog_upper", "M_sag_upper", "V_u"
    assert [EXAMPLE[name] for name in names] == approx([378, 581, 402, 327], abs=0.5)
    assert EXAMPLE["V_u"] / (1.25 * (378 + 402) / 6.4 + 42.2 * 3.2) == approx(1.14, abs=0.005)


def test_in_service_the_shell_keeps_its_stresses_and_the_core_starts_from_none():
    # Unpropped and with nothing added later, the core is never loaded.
    bare = run(props=0, w_dead=0, w_live=0, w_build=0)
    assert (bare["f_core_service"], bare["f_foot_service"]) == approx((0, 0), abs=1e-9)
    for fibre in "top", "soffit":
        assert bare[f"f_{fibre}_service"] == approx(bare[f"f_{fibre}_build"])
    # A later 10 kN/m on fixed ends sags by w l² / 24.
    loaded = run(props=0, w_dead=4, w_live=6, w_build=0)
    lost = 10 * 6400**2 / 24 / loaded["Z_b"]
    assert loaded["f_soffit_service"] == approx(bare["f_soffit_service"] - lost)
