"""Expected values are Brooke and Ingham's (2013), or are worked out beside the test."""

from collections import Counter

import pytest
from pytest import approx

from rcbook.codes.bar_bond import aci_318_19_depth_ratio
from rcbook.design.joints.anchorage import TOPIC
from rcbook.design.joints.anchorage import figures as comparison
from rcbook.design.joints.anchorage.database import specimens
from support.topics import check, failed, refused, warned

KEYS = ("brooke", "aci", "nzs", "aij", "ec8")
REFERENCE = {"f_c": 30, "f_y": 500, "axial_ratio": 0, "beta": 1, "top_cast": False}


def run(**values):
    return TOPIC.run(values)


def ratios(**values):
    sheet = TOPIC.run({**REFERENCE, **values})
    return [sheet[f"depth_ratio_{key}"] for key in KEYS]


def test_the_reference_joint():
    # Pull and push of 975, 969, 1250 and 1094 MPa, on bond of 6.847, 8.216, 6.662 and 5.407 MPa.
    assert ratios() == approx([35.60, 20, 29.48, 46.91, 50.57], abs=0.01)


def test_the_smaller_group_under_axial_load():
    found = ratios(f_c=40, f_y=300, axial_ratio=0.25, beta=0.5)
    assert found == approx([17.79, 20, 16.55, 18.59, 20.87], abs=0.01)


def test_the_larger_group_is_pushed_less():
    # With ψ = 0.5 the push is 0.35 f_y by Eq. 12, and 0.55, 0.5 and 0.375 of α_o f_y by Table 1.
    gains = [a / b for a, b in zip(ratios(beta=2), ratios(), strict=True)]
    assert gains == approx([1.6 / 1.95, 1, 1, 1.5 / 2, 1.375 / 1.75])


def test_casting_and_two_way_factors_apply_to_two_criteria():
    losses = [a / b for a, b in zip(ratios(), ratios(top_cast=True, two_way=True), strict=True)]
    assert losses == approx([0.85**2, 1, 0.85**2, 1, 1])


def test_tension_earns_nothing_and_great_compression_no_more():
    changes = [a / b for a, b in zip(ratios(), ratios(axial_ratio=-0.2), strict=True)]
    assert changes == approx([1, 1, 1, 0.8, 0.84])
    assert ratios(axial_ratio=1) == ratios(axial_ratio=0.6)


def test_the_forces_agree_with_the_depth():
    sheet = run()
    available = sheet["alpha_p_brooke"] * sheet["u_b_brooke"]
    assert sheet["u_b_req"] / available == approx(check(sheet, "Bar anchorage").ratio)


def test_the_opposite_group_can_govern():
    # β = 0.5 yields the bottom bars: 25 × 1125 / (5 × 1.1 × √40) = 808.5 mm.
    sheet = run(beta=2, other_d_b=25)
    assert (failed(sheet), sheet["h_c_other"]) == ({"Opposite bars"}, approx(808.5, abs=0.1))


def test_only_the_chosen_criterion_gives_the_verdict():
    lenient = run(d_b=25, criterion="aci")
    assert (lenient.passed, warned(lenient)) == (True, {"fails-proposed-criterion"})
    assert "Bar anchorage" in failed(run(criterion="ec8"))


@pytest.mark.parametrize(
    ("values", "code"),
    [
        ({"f_c": 20}, "outside-validated-range"),
        ({"f_y": 860}, "outside-validated-range"),
        ({"beta": 3}, "outside-validated-range"),
        ({"h_b": 950}, "outside-validated-range"),
        ({"axial_ratio": 0.44}, "outside-validated-range"),
        ({"d_b": 16}, "depth-ratio-outside-tests"),
        ({"top_cast": False}, "no-top-cast-bar"),
    ],
)
def test_warnings(values, code):
    assert warned(run(**values)) == {code}


def test_bars_must_fit_in_the_beam():
    assert "h_b" in refused(TOPIC, h_b=150, d_b=50)


def test_failure_drift():
    # Two full cycles at 4% give the 4.4% that recurs in Table 2.
    assert run(tested=True)["theta_failure"] == approx(4.41)
    early = run(tested=True, theta_max=3.2, theta_min=-2.8, q=2)
    assert (early["theta_failure"], failed(early)) == (approx(3), {"Failure drift"})


def test_the_database_has_the_counts_of_table_4():
    assert Counter(each.failure for each in specimens()) == {"shear": 29, "bond": 37, "none": 27}
    outcomes = Counter(each.outcome for each in specimens())
    assert outcomes == {"shear": 29, "premature": 17, "marginal": 4, "satisfactory": 43}
    assert len({(each.programme, each.unit) for each in specimens() if each.unit.isascii()}) == 93


def test_the_earliest_failure_under_aci_318_is_as_printed():
    early = [each.utilisation("aci") for each in specimens() if each.outcome == "premature"]
    assert min(early) == approx(0.62, abs=0.005)


def test_faulty_rows_are_flagged_and_left_as_printed():
    faulty = {each.unit: each.h_c for each in specimens() if each.fault}
    assert faulty == {"U1": 305, "1B": 360, "2B": 360, "3B": 360, "4B": 360}


def test_every_test_is_plotted_against_every_criterion():
    counts = {trace.get("name"): len(trace["x"]) for trace in comparison.tests.make(run())["data"]}
    names = ("Failed in shear", "Satisfactory", "Marginal", "Early bond failure")
    assert (sum(counts[name] for name in names), counts["This bar"]) == (93 * 5, 5)


def test_aci_318_19():
    assert [aci_318_19_depth_ratio(f_y) for f_y in (420, 500, 551.6, 660)] == [20, 26, 26, 31.2]


def test_exercises():
    assert run(d_b=25)["h_c_min"] == approx(765, abs=0.5)
    assert [run(d_b=25, f_c=f_c).passed for f_c in (47, 48)] == [False, True]
    assert [round(run(axial_ratio=n)["h_c_min"]) for n in (0.1, 0.15, 0.4)] == [612, 561, 561]
    depths = {key: round(run(two_way=True, criterion=key)["h_c_min"]) for key in KEYS}
    assert {key: h for key, h in depths.items() if h > 700} == {
        "brooke": 720,
        "nzs": 707,
        "ec8": 707,
    }


def test_a_crushed_column_fails_and_a_low_overstrength_is_doubted():
    assert "Axial compression" in failed(TOPIC.run({"axial_ratio": 0.95}))
    assert warned(TOPIC.run({"alpha_o": 1})) == {"overstrength-low"}
