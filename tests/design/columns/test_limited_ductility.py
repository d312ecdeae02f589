"""The source has no worked example: values are worked out here, or come from the other topics."""

import math

import pytest
from pytest import approx

from rcbook.design.beams.ductile import TOPIC as BEAM
from rcbook.design.columns.limited_ductility import TOPIC
from rcbook.design.joints.seismic import TOPIC as JOINT
from support.topics import check, failed, refused, warned

# The default frame, in kN and m.
M_G = 30 * 5.5**2 / 12
V_CODE = 2 * 70 * (6 / 5.5) / 3.5
M_COLUMN = 10 + 2.5 * V_CODE * 2.9 / 2
D24 = math.pi * 144


def run(**values):
    return TOPIC.run(values)


@pytest.mark.parametrize(
    ("storeys", "height", "lightweight", "fails"),
    [
        (4, 18_000, False, set()),
        (4, 18_100, False, {"Height"}),
        (5, 17_500, False, {"Storeys"}),
        (5, 22_500, True, set()),
        (5, 22_600, True, {"Height"}),
        (6, 21_000, True, {"Storeys"}),
    ],
)
def test_height_limits(storeys, height, lightweight, fails):
    assert failed(run(storeys=storeys, height=height, lightweight=lightweight)) == fails


def test_beam_actions():
    sheet = run()
    assert (sheet["k_S"], sheet["M_u_hog"]) == approx((2.5, M_G + 175))
    assert sheet["V_i_beam"] == approx((30 * 2.75 + 2 * 350 / 5.5) / 0.85)
    gravity, sway = M_G - 30 * 0.6 * 4.9 / 2, 175 * (1 - 1.2 / 5.5)
    assert sheet["M_out_hog"] == approx(gravity + 1.5 * sway)
    assert run(least_gravity=0)["M_u_sag"] == approx(175)
    assert sheet["v_c_beam"] == approx(sheet["v_b_beam"] / 2)
    assert run(top_bars="10-D16", bottom_bars="10-D12")["s_max_beam"] == 120


def test_column_actions():
    sheet = run()
    assert (sheet["P_min"], sheet["P_max"]) == approx((630 - 50, 900 + 50))
    assert sheet["M_u_col"] == approx(M_COLUMN)
    assert sheet["M_out_col"] == approx(10 + 1.5 * 2.5 * V_CODE * (1.45 - 0.5))
    V_i = (20 / 2.9 + 5 * V_CODE) / 0.85
    v_c = (0.07 + 10 * 4 * D24 / (450 * 448)) * math.sqrt(30) / 2
    assert sheet["V_i_col"] == approx(V_i)
    assert sheet["A_v_col"] == approx((V_i * 1e3 / 448 - v_c * 450) * 1000 / 275)
    assert sheet["s_max_col"] == 112


def test_a_column_moment_too_small_for_its_shear_is_raised():
    sheet = run(M_code=5)
    assert sheet["M_u_col"] == approx(M_COLUMN)
    assert "column-moment-raised" in warned(sheet)
    assert run(M_code=120)["M_u_col"] == approx(10 + 2.5 * (120 - 0.3 * V_CODE))


def test_confinement():
    sheet = run(P_g=3000)
    gamma = (M_COLUMN + 0.3 * 3050 * 0.5) * 1e6 / (0.6 * 0.7 * 30 * 45_000 * 500)
    R_c = gamma / (1 + 4 * D24 / 45_000 * 380 / 25.5) - 1
    assert (sheet["gamma_col"], sheet["R_c_col"]) == approx((gamma, R_c))
    assert sheet["A_sh_col"] == approx(R_c * 0.02 * 1000 * 500 * 30 / 275)
    assert run()["R_c_col"] == 0
    assert run(P_g=6000)["R_c_col"] == 1
    assert {"Column compression zone", "Column compression"} <= failed(run(P_g=6000))


def test_tension_and_overload():
    sheet = run(P_eq=300)
    assert sheet["v_c_col"] == 0
    assert sheet["V_ch"] == approx(sheet["V_ch_intact"] * (1 - 120e3 / (0.2 * 30 * 225_000)))
    assert "Column flexure" in failed(run(P_eq=2000)) & failed(run(P_g=20_000))
    pulled = check(sheet, "Column tension")
    assert (pulled.demand, pulled.capacity) == approx((2.5 * 300 - 630, 0.7 * 12 * D24 * 0.38))
    assert "Column tension" in failed(run(P_eq=2000))
    assert "Greatest beam steel" in failed(run(top_bars="12-D32", bottom_bars="2-D28", f_y=380))


def test_joint():
    sheet = run()
    z = sheet["z"] / 1e3
    V_jh = (20 / z + 5 * (140 / z - V_CODE)) / 0.85
    V_ch = 0.5 * 5 / 7 * V_jh * (1 + 580e3 / (0.4 * 225_000 * 30))
    assert (sheet["V_jh"], sheet["A_jh"]) == approx((V_jh, (V_jh - V_ch) * 1e3 / 275))
    assert sheet["A_jv"] == approx(1.2 * V_jh * 1e3 * (0.4 - 580e3 / (225_000 * 30)) / 380)
    assert failed(run(hoop_sets=3)) == {"Horizontal joint steel"}
    assert "Vertical joint steel" in failed(run(bars_h=3))


def test_the_ductile_twin_agrees_with_the_other_topics():
    sheet = run()
    twin = sheet.detail
    shared = {"b_w": 300, "h_b": 600, "b_c": 450, "h_c": 500, "span": 6000}
    shared |= {"top_bars": str(twin.top), "bottom_bars": str(twin.bottom)}
    loads = {"M_eq": 70, "w_min": 21, "redistribution": 0, "shape": "rectangular"}
    beam = BEAM.run(shared | loads)
    assert beam.passed
    assert (sheet["V_i_beam_duct"], sheet["phi_o"]) == approx((beam["V_u"], beam["phi_o"]))
    joint = JOINT.run(shared | {"P_e": 630 - 20 * sheet["phi_o"], "face_bars": "4-HD24"})
    for name in "V_jh", "V_ch", "A_jh", "A_jv":
        assert sheet[f"{name}_duct"] == approx(joint[name])


@pytest.mark.parametrize(("frame", "omega", "k_V"), [("one_way", 1.3, 1.3), ("two_way", 1.5, 1.6)])
def test_the_ductile_column(frame, omega, k_V):
    sheet = run(frame=frame)
    V_col = k_V * sheet["phi_o"] * V_CODE
    assert sheet["V_i_col_duct"] == approx(V_col)
    assert sheet["M_col_duct"] == approx(sheet["phi_o"] * omega * V_CODE * 1.75 - 0.18 * V_col)
    assert sheet["M_u_col"] == approx(M_COLUMN)


def test_the_twin_never_enters_the_verdict():
    assert run(lambda_o=2, T_1=3).checks == run().checks
    assert "no-ductile-beam" in warned(run(M_eq=2000))


@pytest.mark.parametrize("place", [{"storeys": 1}, {"roof": True}])
def test_at_a_roof_one_column_takes_both_beams(place):
    sheet = run(**place, P_g=300, P_eq=0)
    assert sheet["M_code"] == approx(2 * 70 * 6000 / 5500)
    assert sheet["V_j_E"] == approx(2.5 * 140e3 / sheet["z"])
    assert not sheet.passed
    assert run(**place, V_code=10)["M_code"] == approx(sheet["M_code"])


def test_legs_without_a_bar_are_not_counted():
    sheet = run(hoop_legs="8-R10")
    assert check(sheet, "Horizontal joint steel").capacity == approx(5 * 6 * 25 * math.pi)
    assert "legs-outnumber-bars" in warned(sheet)
    beam = {"top_bars": "2-D32", "bottom_bars": "2-D28"}
    six, two = (run(**beam, stirrup_legs=f"{n}-R6") for n in (6, 2))
    assert check(six, "Beam shear, ends") == check(two, "Beam shear, ends")
    assert "hoop_legs" in refused(TOPIC, hoop_legs="12-R16")


def test_joint_hoops_are_spaced_between_the_outermost_beam_bars():
    assert run()["s_j"] == run(top_bars="4-D20")["s_j"] == (600 - 2 * 60) / 5


def test_sway_by_hand():
    EI_c, EI_b = (
        0.4 * 4730 * math.sqrt(30) * I_g for I_g in (450 * 500**3 / 12, 300 * 600**3 / 12)
    )
    flexibility = 3500**3 / (12 * EI_c) + 3500**2 * 6000 / (12 * EI_b)
    assert run()["Q"] == approx(900e3 * flexibility / 3500)
    assert "Stability under P–Δ" in failed(run(storeys=2, storey_height=9000, P_g=1500))
    assert "Members slender enough" in failed(run(span=1600))


def test_gravity_alone_can_govern():
    assert check(run(M_eq=1, w=100), "Beam under gravity").demand == approx(1.4 * 100 * 5.5**2 / 12)
    assert "Beam under gravity" in failed(run(M_eq=1, w=100))


@pytest.mark.parametrize(
    ("values", "code"),
    [
        ({"V_code": 5}, "column-shear-low"),
        ({"M_g": 40}, "gravity-moment-low"),
        ({"P_g": 100}, "column-load-low"),
        ({"storeys": 4, "storey_height": 5000, "height": 15_000}, "height-below-storeys"),
        ({"phi_col": 0.9}, "phi-above-code"),
        ({"P_g": 2500}, "p-delta"),
        ({"storeys": 1}, "base-moment-assumed"),
    ],
)
def test_a_doubtful_input_is_challenged(values, code):
    assert code in warned(run(**values)) - warned(run())


def test_refusals():
    for name, value in ("span", 1100), ("bars_b", 12), ("top_bars", "40-D20"), ("height", 3000):
        assert name in refused(TOPIC, **{name: value})


def test_exercises():
    assert failed(run(storeys=5)) == {"Storeys"}
    assert run(storeys=5, lightweight=True).passed
    weak = run(bottom_bars="4-D20")
    assert (weak["M_out_sag"], weak["M_dep_sag"]) == approx((183, 171), abs=0.5)
    assert failed(weak) == {"Beam spacing, ends", "Beam shear, ends"}
    assert check(weak, "Beam spacing, ends").demand == 200
    assert "whole-length-end-region" in warned(weak)
    heavy = run(P_g=3000)
    assert (heavy["gamma_col"], heavy["R_c_col"]) == approx((2.21, 0.38), abs=0.005)
    assert (heavy["A_sh_col"], heavy["A_sh_col_duct"]) == approx((415, 3071), abs=0.5)


def test_one_perimeter_hoop_does_not_serve_a_joint():
    # Its two legs hold the corner bars alone, some 390 mm apart.
    assert failed(run(hoop_legs="2-R24")) == {"Leg spacing"}
