"""The notebook against its published examples, sums by hand, and its own exercises."""

import numpy as np
import pytest
from pytest import approx

from rcbook.catalogue import load_topic
from rcbook.core.entries import Table
from support.topics import failed, refused, warned

NAME = "dynamics/design_spectrum"
TOPIC = load_topic(NAME)
PRESETS = {preset.name.split(",")[0]: preset.values for preset in TOPIC.presets}


def run(**values):
    return TOPIC.run(values)


def floor_forces(sheet):
    entries = (entry for part in sheet.parts for entry in part.entries)
    return [row[3] for row in next(e for e in entries if isinstance(e, Table)).rows[::-1]]


def test_nzs_by_hand():
    sheet = run()
    assert (sheet["S_a"], sheet["C_d"]) == approx((1.19 * 0.4, 1.19 * 0.4 * 0.7 / 4), rel=1e-3)
    assert sheet["F_roof"] == approx(sheet["V_base"] * (0.08 + 0.92 * 6 / 21))
    assert not sheet.warnings


@pytest.mark.parametrize(("soil", "C_h"), [("A", 1.89), ("C", 2.36), ("D", 3), ("E", 3)])
def test_nzs_static_method_is_flat_at_short_periods(soil, C_h):
    k_mu = 2.5 * 0.4 + 1.5 if soil == "E" else 3 * 0.4 / 0.7 + 1
    assert run(soil=soil, period=0.2)["C_d"] == approx(C_h * 0.4 * 0.7 / k_mu, rel=2e-3)


def test_nzs_minima():
    assert run(period=4, R_u=1.3)["C_d"] == approx((0.4 / 20 + 0.02) * 1.3)
    assert TOPIC.run(PRESETS["Auckland"])["C_d"] == 0.03


def test_fema_p_2192():
    sheet = TOPIC.run(PRESETS["FEMA P-2192"])
    assert (sheet["S_a"], sheet["C_d"]) == approx((1, 0.192), abs=5e-4)
    # The printed shear comes from the coefficient as rounded.
    assert sheet["V_base"] * 0.192 / sheet["C_d"] == approx(16_567 * 4.44822e-3, rel=1e-4)


@pytest.mark.parametrize(
    ("period", "V", "forces"),
    [(0.92, 2676, [162, 276, 394, 512, 630, 703]), (0.68, 3621, [220, 373, 533, 692, 852, 951])],
)
def test_the_jrc_building(period, V, forces):
    sheet = TOPIC.run(PRESETS["JRC's Eurocode 8 building"] | {"period": period})
    # Its floors add up to 2364 t, but its base shear is found on 2362 t.
    found = np.array([sheet["V_base"], *floor_forces(sheet)]) * 2362 / 2364
    assert found == approx([V, *forces], abs=1)


def test_eurocode_bound_and_limit_on_the_period():
    sheet = run(code="en1998", period=3, storeys=20)
    assert sheet["S_a"] == approx(0.25 * 1.15 * 2.5 * 0.6 * 2 / 9)
    assert (sheet["C_d"], failed(sheet)) == (0.05, {"Period for the static method"})


def test_asce_minima_and_forces():
    tall = {"code": "asce7", "storeys": 30, "period": 2.5}
    assert run(**tall)["C_d"] == approx(0.044)
    assert "near-fault-minimum" in warned(run(**tall))
    sheet = run(**tall, S_1=0.9)
    assert sheet["C_d"] == approx(0.5 * 0.9 / 7)
    assert sheet["F_roof"] == approx(sheet["V_base"] * 900 / (np.arange(31) ** 2).sum())


def test_a_period_far_beyond_the_estimate_is_challenged():
    assert failed(run(code="asce7", period=1.1)) == {"Limit on the period"}
    assert "long-period" in warned(run(period=1.5))
    assert run(period=None)["T"] == approx(1.25 * 0.075 * 21**0.75)


@pytest.mark.parametrize(("period", "S_a"), [(0.05, 1), (0.3, 1.5), (1, 0.75), (8, 0.046875)])
def test_ts_1170_5(period, S_a):
    sheet = run(code="ts1170_5", PGA=0.5, S_as=1.5, T_c=0.5, T_d=2, period=period)
    assert (sheet["S_a"], "C_d" in sheet.results) == (approx(S_a), False)
    assert sheet.method.code.startswith("TS 1170.5")


def test_an_elastic_spectrum_alone_has_no_figures_of_a_design_load():
    sheet = run(code="ts1170_5", PGA=0.4227, period=1.651, storeys=12, floor_weight=3555)
    made = {each.key: each.make(sheet) for each in TOPIC.exhibits}
    assert made["reduced_spectra"] is made["forces_on_the_floors"] is None
    assert made["design_spectra"]["data"][0]["name"].startswith("Elastic")


def test_the_users_own_spectrum():
    own = {"code": "own", "spectrum": "0:0.4 0.5:1 1.5:0.2"}
    assert run(**own)["C_d"] == approx(0.6 / 4)
    assert set(refused(TOPIC, **own, period=2)) == {"spectrum"}


def test_a_design_is_checked_against_the_code():
    assert [run(C_used=C).passed for C in (0.08, 0.09)] == [False, True]


def test_a_record_scaled_twice_needs_half_the_factor():
    assert run(scale=2)["k_1"] == approx(run()["k_1"] / 2)
    assert run(period=0.5)["S_record"] == approx(0.92, abs=0.01)  # as Chopra gives it


def test_exercises(altered):
    found = [run(soil=soil, period=T)["C_d"] for T in (1, 0.2) for soil in "CD"]
    assert found == approx([0.083, 0.135, 0.244, 0.309], abs=5e-4)
    assert (found[1] / found[0], found[3] / found[2]) == approx((1.63, 1.27), abs=0.005)
    assert run(Z=0.13)["C_spectrum"] == approx(0.027, abs=5e-4)
    assert run(Z=0.13)["C_d"] == run(Z=0.13, mu=6)["C_d"] == 0.03
    changed, sheet = altered(NAME, "top_share = 0.08", "top_share = 0"), run()
    assert (sheet["F_roof"], changed["F_roof"] / 1e3) == approx((685, 571), abs=0.5)
    assert changed["M_base"] / 1e6 / sheet["M_base"] == approx(0.97, abs=0.005)
