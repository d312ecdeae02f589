"""The masonry frame against a calculation by hand."""

import math

import numpy as np
import pytest
from pytest import approx

from rcbook.design.masonry.frame import TOPIC
from support.lessons import answers
from support.topics import failed, refused, warned

BAR = math.pi * 64 * 275
# Three bars yield in tension. The fourth, 100 mm down, lies on the neutral axis.
C = 3 * BAR / (0.85 * 0.85 * 12 * 190)
M_I = BAR * (np.linspace(100, 1100, 4)[1:] - 0.85 * C / 2).sum()
M_O = 1.25 * M_I
V_COL = 2 * M_O * (4800 / 3200) / 3400


def run(**values):
    return TOPIC.run(values)


def test_beam():
    sheet, V = run(), 2 * M_O / 3200 + 20 * 1600
    assert (sheet["c"], sheet["M_dep"]) == approx((C, 0.85 * M_I / 1e6), rel=0.005)
    assert sheet["c_max"] == approx(1.2 * 1200**2 / (4 * 3200))
    assert sheet["A_vb"] == approx(V * 200 / (275 * 960), rel=0.002)


def test_column_actions():
    sheet = run()
    assert sheet["M_col"] == approx(1.3 * V_COL * 1100 / 1e6, rel=0.002)
    assert sheet["V_c"] == approx(1.3 * V_COL / 1e3, rel=0.002)
    assert run(T_1=1)["omega"] == approx(1.45)


def test_joint_steel():
    sheet, V_jh = run(), (V_COL * 2200 - 2 * M_O / 3200 * 1400) / 1000
    assert (sheet["A_jh"], sheet["A_jv"]) == approx((V_jh / 275, 0.75 * V_jh / 275), rel=0.002)


def test_joint_shear_is_never_less_than_the_bars_deliver():
    sheet = run(bar_inset=40, f_m=6)
    assert sheet["V_jh"] == approx(1.25 * 4 * BAR / 1e3 - sheet["V_col"])
    assert sheet["V_jh"] > sheet["V_jh_M"]


def test_stronger_bars_need_a_wider_joint():
    assert run()["h_c_min"] == 90 * 16
    assert run(f_y=380)["h_c_min"] == approx(90 * 16 * 380 / 275)


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"M_beam": 110}, "Beam flexure"),
        ({"w": 50, "s_b": 150}, "Hinges at the faces"),
        ({"span": 6000, "w": 10}, "Neutral axis"),
        ({"mu": 4.5}, "Tested ductility"),
        ({"s_b": 300}, "Beam shear steel"),
        ({"P_e": -50}, "Column flexure"),
        ({"P_max": 5000}, "Column axial load"),
        ({"hoop_legs": "1-R10"}, "Column shear steel"),
        ({"h_c": 1400}, "Joint width"),
        ({"joint_legs": "1-R12"}, "Horizontal joint steel"),
        ({"column_bars": "5-D12"}, "Vertical joint steel"),
    ],
)
def test_each_check_fails_alone(values, name):
    assert failed(run(**values)) == {name}


def test_beams_need_room():
    assert "span" in refused(TOPIC, span=2000)
    assert "storey_height" in refused(TOPIC, storey_height=1500)


def test_exercises():
    shallow, heavy = run(h_b=1000, M_beam=80), run(beam_bars="4-D20")
    assert failed(shallow) == {"Neutral axis"}
    assert (shallow["c"], shallow["c_max"]) == approx((100, 94), abs=0.6)
    assert heavy["h_c_min"] == 1800
    assert failed(heavy) == {"Joint width", "Beam shear steel", "Vertical joint steel"}


def test_a_tension_needs_the_load_of_the_return_sway():
    assert "greatest-load-assumed" in warned(run(P_e=-20))
    assert "greatest-load-assumed" not in warned(run(P_e=-20, P_max=400))


def test_the_exercise_on_code():
    bunched = "np.array(sheet.inputs.beam.depths)", "np.array([100, 100, 1100, 1100])"
    found = [answers("masonry/frame", *change)["M_i"] for change in ((), bunched)]
    assert found == approx([120.1, 119.6], abs=0.05)
