"""The codes for earthquake loads, against published examples and sums by hand."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from rcbook.codes import asce7
from rcbook.codes.loading import Elastic, spectrum_of
from rcbook.codes.site import loading_at
from rcbook.core.errors import InputError
from rcbook.core.working import Working
from rcbook.mechanics.dynamics import read_record
from rcbook.mechanics.dynamics.spectra import combine_modes
from rcbook.members.site import LOADING_CODES, SiteInputs
from support.topics import failed

TABLE_3_1 = {
    "A": [1.60, 1.24, 0.95, 0.70, 0.53, 0.35, 0.20],
    "B": [1.60, 1.24, 0.95, 0.70, 0.53, 0.35, 0.20],
    "C": [2.00, 1.55, 1.19, 0.88, 0.66, 0.44, 0.25],
    "D": [3.00, 2.53, 1.93, 1.43, 1.07, 0.71, 0.40],
    "E": [3.00, 3.00, 3.00, 2.21, 1.66, 1.11, 0.62],
}


def at(code, mu=4, height=21_000, storeys=6, **site):
    return loading_at(SiteInputs(code=code, **site), mu, height, storeys)


def sway(loading, T, drifts, weights, shears):
    work = Working.draft(loading.site)
    found = loading.check_sway(work, Elastic(T, *map(np.array, (drifts, weights, shears))))
    return found, work.sheet(None)


@pytest.mark.parametrize("code", LOADING_CODES)
@pytest.mark.parametrize("limits_period", [False, True])
@pytest.mark.parametrize(
    ("storeys", "site"), [(6, {}), (2, {"soil": "E", "S_1": 0.9, "fault_distance": 3})]
)
def test_the_curve_of_static_coefficients_is_what_a_sheet_finds(code, limits_period, storeys, site):
    loading = replace(at(code, storeys=storeys, **site), limits_period=limits_period)
    periods = np.geomspace(0.02, 6, 40)
    on_sheets = [loading.coefficient(Working.draft(loading.site), T) for T in periods]
    assert loading.static(periods) == approx(on_sheets, rel=1e-12)


@pytest.mark.parametrize("soil", TABLE_3_1)
def test_nzs_table_of_shapes(soil):
    shape = at("nzs1170_5", soil=soil, Z=0.5).elastic([0.5, 0.7, 1, 1.5, 2, 3, 4]) / 0.5
    assert shape == approx(TABLE_3_1[soil], abs=0.01)


def test_nzs_near_faults_and_the_cap_on_hazard():
    near = at("nzs1170_5", fault_distance=11).elastic(3)
    assert near == approx(0.44 * 0.4 * 1.18)
    assert at("nzs1170_5", fault_distance=0, R_u=0.75).elastic(3) == approx(0.44 * 0.3)
    assert at("nzs1170_5", Z=0.6, R_u=1.8).elastic(0.5) == approx(2 * 0.7)


def test_nzs_class_d_by_the_period_of_the_site():
    assert at("nzs1170_5", soil="D", T_site=0.85).elastic(2) == approx(0.66 * 1.3 * 0.4)


def test_nzs_modes_share_the_first_modes_reduction():
    assert at("nzs1170_5").design([0.2, 2], T_1=2) == approx(np.array([2.93, 0.66]) * 0.07)


def test_nzs_drift_and_p_delta_by_hand():
    found, sheet = sway(at("nzs1170_5"), 1.2, [0.003, 0.002], [500.0, 500], [80.0, 50])
    assert found.stability == approx([1000 * 0.012 / 80, 500 * 0.008 / 50])
    assert found.p_delta == approx((30 + 80) / 80)
    assert found.drifts[0] == approx(0.012 * 1.375 * 1.32)
    assert sheet.passed
    _, sheet = sway(at("nzs1170_5"), 1.2, [0.007, 0.002], [500.0, 500], [80.0, 50])
    assert failed(sheet) == {"Drift at the site", "Stability at the site"}


def test_seaoc_example_35_drift():
    drifts = np.diff([0, 0.30, 0.63, 1.03, 1.51]) / 144
    found, _ = sway(at("asce7"), 0.5, drifts, [1.0] * 4, [1.0] * 4)
    assert np.cumsum(144 * found.drifts) == approx([1.65, 3.47, 5.67, 8.31], abs=0.006)


def test_seaoc_example_36_stability():
    found, _ = sway(at("asce7"), 1, [0.72 / 240], [12_493.0], [363.0])
    assert (found.stability[0], found.p_delta) == approx((0.103, 1.115), abs=5e-4)
    assert (240 * found.drifts[0], 240 * found.drift_limit) == approx((4.415, 4.8), abs=0.002)
    assert asce7.greatest_stability(0.8, 5.5) == approx(0.1136, abs=1e-4)


def test_seaoc_example_10_dual_system():
    assert 53 * asce7.dual_system_factor(400, 45) == approx(117.8, abs=0.05)


def test_eurocode_asks_for_more_than_a_factor_beyond_a_stability_of_a_fifth():
    found, sheet = sway(at("en1998", q=4), 1, [0.001], [1000.0], [16.0])
    assert (found.stability[0], found.drift_limit) == approx((0.25, 0.01))
    assert failed(sheet) == {"P–Δ by a factor"}


def test_modal_actions_are_scaled_up_only():
    codes = [at(code) for code in ("nzs1170_5", "asce7", "en1998")]
    assert [each.modal_scale(100, 80) for each in codes] == [1.25, 1.25, 1]
    assert [each.modal_scale(100, 120) for each in codes] == [1, 1, 1]


def test_modes_combine_by_their_sum_when_alike_and_by_squares_when_apart():
    assert combine_modes([[3, 3], [4, -4]], [1, 1]) == approx([7, 1])
    assert combine_modes([3, 4], [1, 0.01]) == approx(5, rel=1e-4)
    # r = 0.9 at 5%: 0.032445/(0.0361 + 0.03249)
    assert combine_modes([1, 1], [1, 0.9]) ** 2 == approx(2 + 2 * 0.4730, abs=1e-3)


@pytest.mark.parametrize("code", ["nzs1170_5", "asce7", "en1998"])
def test_scaled_records_meet_the_codes_rule(code):
    loading = at(code)
    records = [read_record(name) for name in ("el_centro", "el_centro_270", "corralitos_90")]
    suite = loading.scale_records(records, 1.0)
    scaled = [each.scaled(k) for each, k in zip(records, suite.factors, strict=True)]
    over = np.array([spectrum_of(each, suite.periods) for each in scaled])
    over /= loading.elastic(suite.periods)
    if code == "nzs1170_5":
        assert (suite.periods[[0, -1]], over.max(axis=0).min()) == (
            approx([0.4, 1.3]),
            approx(0.85),
        )
    else:
        assert (suite.periods[[0, -1]], over.mean(axis=0).min()) == (approx([0.2, 2]), approx(0.9))
    loading.check_suite(work := Working.draft(loading.site), suite)
    assert failed(work.sheet(None)) == ({"Number of records"} if code == "asce7" else set())


def test_a_weak_record_breaks_the_limit_on_its_factor():
    loading = at("nzs1170_5")
    suite = loading.scale_records([read_record("sylmar")], 1.0)
    loading.check_suite(work := Working.draft(loading.site), suite)
    assert failed(work.sheet(None)) >= {"Factors on the records", "Number of records"}


def test_a_table_is_never_extended():
    own = at("own", spectrum="0:0.4 1:0.8 2:0.2")
    assert own.elastic([0.5, 1.5]) == approx([0.6, 0.5])
    with pytest.raises(InputError, match="ends at 2 s"):
        own.elastic(2.1)
    with pytest.raises(InputError, match="row 3"):
        at("own", spectrum="0:0.4 1:0.8 0.5:0.2")
