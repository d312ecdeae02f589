"""The oscillator's sheet: Chopra's value, the mechanisms by hand, and the lesson's claims."""

import numpy as np
import pytest
from pytest import approx

from rcbook.catalogue import load_topic
from rcbook.design.dynamics.response_spectrum import TOPIC
from rcbook.design.dynamics.response_spectrum.calculation import displacement_ratios
from rcbook.figures.series import history_curve
from rcbook.mechanics.dynamics import read_record
from support.topics import failed, refused, warned


def run(**values):
    return TOPIC.run(values)


def test_chopras_oscillator():
    found = run(period=0.5, damping=0.02).results
    assert found["S_d"] == approx(2.67 * 25.4, rel=2e-3)
    assert found["S_a"] == approx(2.67 * (4 * np.pi) ** 2 / 386.1, rel=2e-3)


def test_scaling_record_and_strength_together_keeps_the_ductility():
    once, twice = run().results, run(scale=2, C_y=0.24).results
    assert (twice["mu_d"], twice["Delta_u"]) == approx((once["mu_d"], 2 * once["Delta_u"]))


def test_an_elastic_oscillator_asks_nothing_of_its_hinges():
    found = run(C_y=1).results
    assert (found["Delta_r"], found["mu_phi_b"], found["mu_phi_c"]) == approx((0, 1, 1), abs=1e-9)
    assert found["C_mu"] == approx(1, abs=0.005)


def test_mechanisms_by_hand():
    found = run().results
    plastic = found["Delta_u"] - 0.12 * 9806.65 / (2 * np.pi) ** 2
    floors = np.arange(1, 7)
    resultant = 3500 * (floors**2).sum() / floors.sum()
    assert found["mu_phi_b"] == approx(1 + plastic / resultant * 7000 / 6050 / (350 * 4e-6))
    assert found["mu_phi_c"] == approx(1 + plastic / 2450 / (350 * 4e-6))


def test_equal_displacement_holds_on_average_only_at_long_periods():
    periods, ratios = displacement_ratios(read_record("el_centro"), 0.05, 0)
    assert ratios[1, periods > 0.6].mean() == approx(1, abs=0.15)
    assert ratios[1, periods < 0.2].mean() > 2
    _, pulse = displacement_ratios(read_record("pacoima_dam"), 0.05, 0)
    between = (periods > 0.5) & (periods < 1)
    assert pulse[1, between].mean() > 1.3 > ratios[1, between].mean()


def test_exercise_half_the_strength():
    whole, half = run(), run(C_y=0.06)
    assert [round(each.results["Delta_u"]) for each in (whole, half)] == [98, 103]
    assert [round(each.results["mu_d"], 1) for each in (whole, half)] == [3.3, 6.9]
    assert failed(half) == {"Displacement ductility"}


def test_exercise_short_period():
    sheet = run(period=0.15, C_y=0.18)
    assert (round(sheet.results["C_mu"], 1), round(sheet.results["mu_d"])) == (2.9, 12)
    assert "equal-displacement-unsafe" in warned(sheet)


def test_exercise_soft_storey():
    sheet = run(mechanism="column_sidesway")
    assert (round(sheet.results["mu_phi_c"]), round(sheet.results["mu_phi_b"], 1)) == (21, 4.7)
    assert failed(sheet) == {"Curvature ductility", "Column hinges"}
    low = run(mechanism="column_sidesway", mu_phi=25, storeys=2)
    assert low.passed
    assert "ductility-given" in warned(low)


def test_columns_may_not_hinge_in_a_tall_frame_however_ductile():
    assert failed(run(mechanism="column_sidesway", storeys=12, C_y=0.22)) == {"Column hinges"}


def test_a_frame_that_gravity_would_overturn_fails():
    sheet = run(period=3, C_y=0.03, storeys=3)
    assert sheet["theta_s"] == approx(sheet["Delta_u"] / (7 / 3 * 3500) / 0.03)
    assert failed(sheet) == {"Stability"}


@pytest.mark.parametrize("values", [{"l_p": 1000}, {"phi_y": 0.02}])
def test_a_generous_hinge_is_doubted(values):
    assert warned(run(**values)) == {"generous-hinge"}


@pytest.mark.parametrize(
    "name",
    ["dynamics/response_spectrum", "prestressed/seismic_response", "hybrid_frames/time_history"],
)
def test_every_topic_warns_alike_about_a_record(tmp_path, name):
    header = "dt = 0.05, units: g, component: up"
    np.savetxt(tmp_path / "poor", 0.001 * (2 + np.sin(np.arange(30))), header=header)
    short = {"storeys": 3} if name.startswith("hybrid") else {"period": 0.3}
    assert warned(load_topic(name).run({"record": tmp_path / "poor", **short})) >= {
        "unusual-peak",
        "vertical-record",
        "coarse-record",
        "one-sided-record",
        "record-ends-early",
    }


def test_ten_steps_a_period_are_enough():
    assert ["coarse-record" in warned(run(period=T, C_y=1)) for T in (0.19, 0.2)] == [True, False]


def test_the_peak_that_follows_a_pulse_is_counted(tmp_path):
    np.savetxt(tmp_path / "kick", [0, 2, 0], header="dt = 0.02, units: g")
    sheet = run(record=tmp_path / "kick", period=2, damping=0, C_y=0.03)
    # The kick's kinetic energy is all taken by the spring.
    v, strength = 0.04 * 9806.65, 0.03 * 9806.65
    assert sheet.results["S_d"] == approx(v / np.pi, rel=0.002)
    assert sheet.results["mu_d"] == approx((1 + (v * np.pi / strength) ** 2) / 2, rel=0.005)
    assert "Displacement ductility" in failed(sheet)


def test_a_file_is_refused_by_the_input_that_would_mend_it(tmp_path):
    path = tmp_path / "pulse.txt"
    path.write_text("0\n" + "0.2\n" * 30)
    assert set(refused(TOPIC, record=path)) == {"record_unit"}
    assert set(refused(TOPIC, record=path, record_unit="g")) == {"record_step"}
    sheet = run(record=path, record_unit="g", record_step=0.01)
    assert sheet.results["a_g"] == approx(0.2)
    assert "record-ends-early" in warned(sheet)
    path.write_text("nothing of use")
    assert set(refused(TOPIC, record=path)) == {"record"}


@pytest.mark.parametrize(("points", "name"), [(13_000, "record"), (8000, "period")])
def test_too_long_a_run_is_refused(tmp_path, points, name):
    (tmp_path / "long").write_text("dt = 0.05, units: g\n" + "0.1\n" * points)
    assert set(refused(TOPIC, record=tmp_path / "long", period=0.05)) == {name}


def test_hinges_must_fit():
    assert set(refused(TOPIC, l_p=1500)) == {"storey_height"}


def test_a_thinned_history_keeps_its_peaks():
    values = np.zeros(50_001)
    values[[777, 31_234]] = 5, -7
    drawn = history_curve("", np.arange(50_001.0), values)["y"]
    assert (min(drawn), max(drawn), len(drawn) < 1000) == (-7, 5, True)


def test_exercise_gravity(altered):
    edit = "dynamics/response_spectrum", "a_g + f", "a_g + f - g * u / 15000"
    assert [round(altered(*edit, C_y=C_y)["Delta_u"]) for C_y in (0.12, 0.06)] == [100, 175]
    plain = edit[0], "a_g + f", "a_g + f"
    assert [round(altered(*plain, C_y=C_y)["Delta_u"]) for C_y in (0.12, 0.06)] == [99, 103]
