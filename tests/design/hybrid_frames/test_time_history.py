"""The shaken building: statics, Paulay and Goodsir's trends, stopped runs and the exercises."""

from functools import cache, partial

import numpy as np
import pytest
from pytest import approx

from rcbook.catalogue import load_exhibits
from rcbook.codes.nzs3101_1982.hybrid.building import ON_THE_PAPERS_GRID
from rcbook.design.hybrid_frames.time_history import TOPIC, model
from rcbook.design.hybrid_frames.time_history.demands import time_above
from rcbook.mechanics.dynamics import shake
from support.topics import check, failed, refused, warned


@cache
def run(**values):
    return TOPIC.run(values)


def figures(sheet):
    exhibits = load_exhibits("hybrid_frames/time_history")
    return [exhibit.make(sheet) for exhibit in exhibits if exhibit.after not in ("suite", "")]


def test_a_slow_push_is_shared_as_statics_shares_it(tmp_path):
    ramp = 0.01 * (1 - np.cos(np.linspace(0, np.pi, 600))) / 2
    np.savetxt(tmp_path / "ramp", ramp, header="dt = 0.05, units: g")
    sheet = run(record=tmp_path / "ramp", time_step=0.01, storeys=6)
    built = sheet.detail.built
    static = built.model.analysed().respond(0.01 * built.hinged.weights)
    assert sheet.results["Delta_roof"] == approx(static.floor_displacements[-1], rel=0.01)
    in_one_wall = static.face_forces[built.model.walls[0, 0], 1:3] / 2
    found = [1e3 * sheet.results["V_wall_max"], 1e6 * sheet.results["M_wall_max"]]
    assert found == approx(in_one_wall, rel=0.01)


def test_the_wall_yields_at_its_strength_as_built():
    sheet = run(hardening=0.001, duration=10)
    members = sheet.detail.built.members
    load = members.walls[0].loads.dead[0] + 0.33 * members.walls[0].loads.live[0]
    strength = members.walls[0].sections[0].wall.strengths(load, 1)[0].M
    assert 1e6 * sheet.results["M_wall_max"] == approx(strength, rel=0.01)


def test_hinges_have_the_strengths_of_the_design():
    sheet = run()
    built = sheet.detail.built
    hinges = built.hinged.hinges
    beam, section = hinges[2 * built.model.beams[0, 0, 0]], built.members.beams[0].section
    assert (beam.sagging, beam.hogging) == approx((5 * section.sagging.M, 5 * section.hogging.M))
    column, cage = hinges[2 * built.model.columns[0, 0, 0]], built.members.columns[0].cage
    strength = column.sagging * np.interp(5 * 2e6, *column.interaction)
    assert strength == approx(5 * cage.strength(2e6))


@pytest.mark.parametrize("walls", [{"l_w": 3000}, {"l_w": 3600}, {}, {"l_w": 7000}])
def test_el_centro_trends(walls):
    found = run(**walls).results
    assert 0.35 < found["theta_max"] < 0.55
    assert found["theta_p_stray"] == 0 < found["theta_p"]
    assert found["omega_dyn"] < 1.2
    assert found["e_E"] < 1
    assert 0.825 < found["V_wall_max"] / found["V_wall"] < 0.975
    assert ("The 19 steps" in failed(run(**walls))) == (walls.get("l_w", 6000) < 4000)


def test_six_storeys_exceed_the_design_shear_briefly():
    sheet = run(storeys=6, l_w=3600)
    assert failed(sheet) == {"Wall shear"}
    assert 0 < sheet.results["t_over"] / sheet.results["n_over"] < 0.1
    assert (round(sheet.results["omega_dyn"], 1), sheet.results["theta_p_stray"]) == (1.3, 0)
    assert "omega-exceeded" in warned(sheet)


def test_shear_beyond_the_envelope_is_timed_above_the_base_too():
    usage = run().detail.worst.shear_usage[0]
    assert usage.argmax() > 0
    sheet = run(scale=1.04)
    assert failed(sheet) == {"Wall shear"}
    assert sheet.results["t_over_any"] > sheet.results["t_over"] == 0


def test_pacoima_dam_trends():
    sheet = run(record="pacoima_dam", duration=10)
    found = sheet.results
    assert round(found["V_wall_max"] / found["V_wall"], 1) == 1.8
    assert 0 < found["theta_p_stray"] < 0.1 * found["theta_p"]
    assert round(found["theta_p_stray"] / found["theta_p_wall"], 2) == 0.15
    assert {"Wall shear", "Drift"} <= failed(sheet)
    assert "record-shortened" in warned(sheet)


@pytest.mark.parametrize(("l_w", "base", "worst"), [(3000, 1.22, 1.22), (7000, 1.19, 1.58)])
def test_on_the_papers_grid_wall_shear_exceeds_its_design_value(l_w, base, worst):
    """The paper has "often 30% larger", drifts within 1% and, for 3 m walls, ψ = 0.44."""
    preset = next(each for each in ON_THE_PAPERS_GRID if each.values["l_w"] == l_w)
    sheet = run(**preset.values)
    assert failed(sheet) == {"Wall shear"}
    assert (sheet["k_V_base"], sheet["k_V_worst"]) == approx((base, worst), abs=0.005)
    assert sheet["theta_p_stray"] < 0.001
    if l_w == 3000:
        assert (sheet["theta_max"], sheet["psi"]) == approx((1.02, 0.42), abs=0.005)


def test_a_run_cut_short_of_the_strong_shaking_cannot_pass():
    assert failed(run(record="pacoima_dam", duration=2)) == {"Enough of the record"}
    assert failed(run(duration=3)) == {"Enough of the record"}
    assert "Enough of the record" not in failed(run(record="pacoima_dam", duration=10))


def test_the_sway_that_follows_a_pulse_is_counted(tmp_path):
    pulse, found = 0.45 * np.sin(np.linspace(0, np.pi, 31)), []
    for zeros in 0, 300:
        np.savetxt(tmp_path / "pulse", np.pad(pulse, (0, zeros)), header="dt = 0.01, units: g")
        found.append(TOPIC.run({"record": tmp_path / "pulse"}).results["theta_max"])
    assert found[0] == approx(found[1])


def test_a_step_that_would_miss_peaks_of_shear_is_refused():
    assert set(refused(TOPIC, time_step=0.02)) == {"time_step"}


def test_the_walls_hinge_is_judged_whole():
    sheet = run(record="pacoima_dam", duration=10)
    turned = sheet.detail.worst.history.rotations.reshape(-1, 2)[sheet.detail.built.model.walls[0]]
    # The hinge region holds the base and the first floor.
    assert sheet.results["theta_p_wall"] == approx(turned[0].sum() + turned[1, 0])
    assert sheet.results["theta_p"] >= sheet.results["theta_p_wall"] > 1.1 * turned[0, 0]


def test_beam_shear_is_that_of_two_hinges_and_gravity():
    found = run(record="pacoima_dam", hardening=0.001, duration=10).detail.worst
    section, w = found.built.members.beams[5].section, 30 + 7.2 + 0.33 * 9
    by_hand = (section.sagging.M + section.hogging.M) / 6750 + w * 6750 / 2
    assert found.beam_shears[5] == approx(by_hand, rel=0.01)
    assert "Beam shear" in failed(run(record="pacoima_dam", duration=10, hardening=0.1))


def test_hinges_that_belong_in_the_span_are_warned_of():
    assert "hinge-in-span" in warned(run(span=11_000, h_b=900, C_d=0.03, duration=1))
    assert "hinge-in-span" not in warned(run())


def test_yielding_columns_stay_on_their_interaction_diagram():
    inputs = TOPIC.inputs(record="pacoima_dam", duration=10, hardening=0.001)
    built = model.Built(inputs, run().detail.built.members)
    outer = built.model.columns[0, 0, [0, -1]]
    history = shake(built.hinged, inputs.applied(inputs.ground_motion()), 0.05, watched=outer)
    P, _, M = np.hstack(history.watched) / 5
    usage = np.abs(M) / built.members.columns[0].cage.strength(P)
    assert usage.max() == approx(1, abs=0.03)
    assert np.ptp(np.abs(M)[usage > 0.99]) > 0.2 * np.abs(M).max()


def test_collapse_fails_with_its_time_and_no_demand_passes():
    sheet = run(record="pacoima_dam", scale=4)
    assert f"Collapse at {sheet.results['t_end']:.2f} s" in check(sheet, "No collapse").condition
    assert {each.name: each.passed for each in sheet.checks} == {
        "The 19 steps": True,
        "No collapse": False,
    }
    assert all(figures(sheet))


def test_non_convergence_fails_with_its_time(monkeypatch):
    first = run().detail.worst.history.first_yield.min()
    monkeypatch.setattr(model, "shake", partial(shake, most_tries=1))
    sheet = TOPIC.run({})
    assert failed(sheet) == {"Convergence"}
    assert f"at {first:.2f} s" in check(sheet, "Convergence").condition


def test_a_building_that_topples_under_its_own_weight_still_draws(monkeypatch):
    monkeypatch.setattr(model.HingedFrame, "leaning", lambda _: 1e9 * np.eye(12))
    sheet = TOPIC.run({})
    assert "Collapse at 0.00 s" in check(sheet, "No collapse").condition
    assert all(figures(sheet))


def test_an_unbuildable_design_is_not_shaken():
    sheet = run(C_d=1)
    assert failed(sheet) == {"The 19 steps", "Buildable"}
    assert not any(figures(sheet))


def test_limits_are_refused_by_name():
    assert set(refused(TOPIC, storeys=60, bays=10)) == {"storeys"}


def test_too_many_steps_are_refused(tmp_path):
    (tmp_path / "long").write_text("dt = 0.05, units: g\n" + "0.1\n" * 7000)
    assert set(refused(TOPIC, record=tmp_path / "long")) == {"duration"}


def test_time_above_a_level_of_a_sine():
    times = np.linspace(0, 3, 901)
    assert time_above(times, np.sin(2 * np.pi * times), 0.5) == approx(2, rel=1e-3)


def test_the_drawing_at_rest_is_the_last_frame_with_every_hinge():
    sheet = run()
    drawing = figures(sheet)[0]
    assert drawing["data"][3]["x"] == drawing["frames"][-1]["data"][3]["x"]
    assert len(drawing["data"][3]["x"]) == np.isfinite(sheet.detail.worst.history.first_yield).sum()
    assert drawing["frames"][0]["data"][3]["x"] == [None]


def growth(sheet, name):
    return round(100 * (sheet.results[name] / run().results[name] - 1))


def test_exercise_less_damping():
    sheet = run(damping=0.02)
    assert (growth(sheet, "V_wall_max"), growth(sheet, "theta_max")) == (29, 8)
    assert round(sheet.results["t_over"], 1) == 0.1


def test_exercise_stronger_shaking():
    sheet = run(scale=1.5)
    assert (growth(sheet, "M_wall_max"), growth(sheet, "V_wall_max")) == (3, 29)
    assert "Wall shear" in failed(sheet)


def test_exercise_overstrength():
    sheets = run(), run(hinge_strength="overstrength")
    assert [round(each.results["omega_dyn"], 2) for each in sheets] == [0.99, 1.13]
