"""The infilled frame against statics and Priestley's equations worked by hand."""

import math

import pytest
from pytest import approx

from rcbook.codes.nzs3101_1982.columns.flexure import Flexure, Load
from rcbook.design.masonry.infilled_frame import TOPIC
from support.lessons import answers
from support.topics import check, failed, refused, warned

DIAGONAL = math.hypot(5000, 3300)
COS = 5000 / DIAGONAL
E_C, F_Y = 4730 * math.sqrt(30), 12 * math.pi * 64 * 275
TOWER = {"bays": 1, "span": 3000, "storeys": 6, "f_bs": 1, "C_d": 0.1}


def run(**values):
    return TOPIC.run(values)


def test_period_of_one_panel_by_virtual_work():
    strut = DIAGONAL / COS**2 / (8000 * 0.25 * DIAGONAL * 190)
    column = (3300 / 5000) ** 2 * 3300 / (E_C * 400**2)
    period = 2 * math.pi * math.sqrt(180e3 / 9810 * (strut + column))
    assert run(bays=1, storeys=1)["T_1"] == approx(period)


def test_modes_of_one_bay_by_statics():
    sheet = run(bays=1)
    h_e = 0.08 * 9900 + 0.92 * 3300 * 14 / 6
    alpha = math.pi / 2 * (4 * E_C * 400**4 / 12 * 2800 / (8000 * 190 * 2 * COS**2 * 0.66)) ** 0.25
    assert sheet["V_t"] * 1e3 == approx((F_Y + 200e3) * 5000 / h_e)
    assert sheet["V_slide"] * 1e3 == approx((0.9 * 2800 + 0.3 * 4600) * 0.5 * 190 * COS)
    assert sheet["V_crush"] * 1e3 == approx(2 / 3 * alpha * 190 * 8)


def test_the_most_loaded_strut_takes_at_least_its_share():
    assert 1 / 3 <= run(bays=3)["k_R"] * COS < 0.5


@pytest.mark.parametrize(
    ("values", "mode"), [({}, "sliding"), ({"f_m": 1, "f_bs": 1}, "crushing"), (TOWER, "tension")]
)
def test_the_weakest_mode_governs(values, mode):
    assert run(**values).detail == mode


def test_knee_braced_frame_is_in_equilibrium():
    sheet = run()
    shift, flexure = sheet["V_knee"] * sheet["h_e"] / 10_000, Flexure(sheet.inputs)
    moments = [flexure.strength(Load(P * 1e3)).M for P in (200 - shift, 400, 200 + shift)]
    assert sheet["V_knee"] * 1e3 == approx(4 / 3300 * sum(moments), rel=0.003)


def test_a_column_that_yields_in_tension_limits_the_knee_braced_frame():
    sheet = run(**TOWER)
    assert sheet["V_knee"] == approx(sheet["V_t"])


def test_column_shear_uses_overstrength_under_the_worst_load():
    sheet = run()
    M_i = Flexure(sheet.inputs).strength(Load((200 + sheet["Delta_P"]) * 1e3)).M
    assert sheet["V_u"] * 1e3 == approx(2 * 1.25 * M_i / 1400, rel=0.003)
    assert failed(run(s_h=75)) == {"Shear strength"}


def test_an_elastic_frame_must_not_slide():
    assert failed(run(C_d=0.9)) == {"Panel sliding"}


def test_a_tower_with_strong_panels_may_yield_as_a_wall():
    sheet, infill = run(**TOWER, mu=2, rho_infill=0.3), 0.003 * 190 * 2600 * 275
    V_rock = (1.25 * (F_Y + infill / 2) + 200e3) * 3000 / sheet["h_e"]
    assert sheet.passed
    assert sheet["V_rock"] * 1e3 == approx(V_rock)
    assert sheet["A_v"] == approx(1.5 * V_rock * 2800 / (275 * 0.8 * 3400))
    assert sheet["P_max"] * 1e3 == approx(1.25 * (F_Y + infill) + 400e3)
    # c 200 mm, curvatures of 14.96 and 1.125 a km, M_y/M_u 0.672 and A_e 4.34.
    assert sheet["mu_cap"] == approx(3.59, abs=0.02)
    assert failed(run(**TOWER, mu=4, rho_infill=0.3)) == {"Ductility"}
    assert check(run(**{**TOWER, "f_bs": 0.5}, mu=2), "Ductility").capacity == 1


def test_plain_infill_cannot_yield_as_a_wall():
    assert failed(run(**TOWER, mu=2)) == {"Infill shear steel"}
    assert check(run(**TOWER, mu=2), "Ductility").capacity == 4


def test_partial_infill_says_what_its_verdict_leaves_out():
    sheet = run(infill="partial", h_o=2000, floor_weight=100)
    assert sheet.passed
    assert "columns-only" in warned(sheet)


def test_a_frame_with_partial_infill_must_carry_its_lateral_load():
    sheet = run(infill="partial", h_o=2000)
    shift, flexure = sheet["V_sway"] * sheet["h_e"] / 10_000, Flexure(sheet.inputs)
    moments = [flexure.strength(Load(P * 1e3)).M for P in (200 - shift, 400, 200 + shift)]
    assert sheet["V_sway"] * 1e3 == approx(2 / 2800 * sum(moments), rel=0.003)
    assert failed(sheet) == {"Lateral strength"}


def test_hinging_columns_keep_the_rules_of_the_column_chapter():
    light = {"d_b": 12, "bars_h": 2, "bars_b": 2, "n_legs": 2, "d_h": 12}
    sheet = run(**light, C_d=0.25, mu=2, rho_infill=0.1)
    (least,) = (each for each in sheet.checks if each.capacity == approx(0.283, abs=0.001))
    assert (least.demand, least.passed) == (approx(0.8), False)


@pytest.mark.parametrize("P_outer", [200, 300])
def test_infill_needs_shear_steel_wherever_a_column_yields_first(P_outer):
    sheet = run(bays=1, span=3000, f_bs=1.3, rho_infill=0.1, mu=2, C_d=0.25, P_outer=P_outer)
    assert sheet.detail == "tension"
    assert "Infill shear steel" in failed(sheet)


def test_limited_ductility_needs_a_low_frame():
    values = {"C_d": 0.2, "rho_infill": 0.1, "d_h": 12, "s_h": 65}
    assert "Ductility" in failed(run(**values, mu=2, storeys=4))
    assert failed(run(**values, mu=3)) == {"Ductility"}


def test_an_overloaded_column_fails():
    assert "Column compression" in failed(run(P_outer=5000))
    assert "Column compression" in failed(run(P_inner=5000, infill="partial"))


def test_a_window_must_leave_some_infill():
    assert "h_o" in refused(TOPIC, infill="partial", h_o=2800)


def test_exercises():
    short = run(infill="partial")
    assert short["V_u"] / short["V_D"] == approx(2.8)
    assert [round(short[name]) for name in ("V_u", "V_D", "V_i")] == [656, 234, 484]
    assert failed(short) == {"Shear strength", "Lateral strength"}
    assert run(bays=1, span=3000, storeys=8).detail == "tension"
    assert failed(run(C_d=0.4, mu=2)) == {"Ductility", "Confinement across b"}
    assert run(C_d=0.4, mu=2, rho_infill=0.1, d_h=12, s_h=65).passed


def test_columns_beside_a_slit_cannot_be_relied_on_to_hinge():
    slit = {"infill": "partial", "h_o": 700, "C_d": 0.3, "b": 600, "d_h": 12, "s_h": 65}
    assert "Slender enough to hinge" in failed(run(**slit, mu=2))
    assert "very-short-column" in warned(run(**slit))


def test_the_infill_must_have_room_for_its_steel():
    sheet = run(**TOWER, mu=2, t=90, rho_infill=1.5)
    assert check(sheet, "Infill steel fits").capacity == approx(100 * 8 / 275 * 40 / 90)
    assert "Infill steel fits" in failed(sheet)


def test_a_bond_strength_beyond_the_masonrys_is_doubted():
    assert (warned(run(f_bs=3)), warned(run(f_bs=1.5))) == ({"f-bs-given"}, set())


def test_the_exercise_on_code():
    def first_in_tension(*change):
        for n in range(1, 16):
            height = "V_t[frame.storeys - 1]", f"V_t[{n - 1}]"
            found = answers("masonry/infilled_frame", *height, *change)
            if found["V_t"] < found["V_slide"]:
                return n
        return None

    assert first_in_tension() == 6
    assert first_in_tension("frame.P_outer", "frame.P_outer * n / 3") == 9
