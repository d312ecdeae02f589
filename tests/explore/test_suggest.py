"""A suggestion passes when typed in, is the lightest of its candidates, and says why if none do."""

import math
import random
from itertools import product

import pytest

from rcbook import catalogue
from rcbook.catalogue import load_candidates
from rcbook.core.bars import read_bars
from rcbook.core.errors import InputError, Refusal
from rcbook.core.fields import Count, as_text
from rcbook.design import explore
from support.topics import failed, warned

JOINT = "joints/seismic"
SUGGESTING = [name for name in catalogue.names() if catalogue.load_topic(name).candidates]
SLOW = ("beams/", "walls/", "joints/compare_codes", "columns/capacity_design")


def variations(name, count):
    """The worked example with its sliders moved, as far as those are not refused."""
    topic, draw = catalogue.load_topic(name), random.Random(name)
    fields, defaults = topic.inputs.fields(), topic.inputs.defaults()
    sliders = [key for key in fields if getattr(fields[key], "slider", None) and defaults[key]]
    while count:
        values = {key: defaults[key] * draw.uniform(0.85, 1.2) for key in sliders}
        values = {
            k: round(v, None if isinstance(fields[k], Count) else 2) for k, v in values.items()
        }
        try:
            topic.run(values)
        except InputError:
            continue
        count -= 1
        yield values


def test_joints_columns_beams_and_walls_have_candidates():
    assert set(SUGGESTING) >= {
        *(JOINT, "joints/elastic", "joints/compare_codes", "joints/corley_hanson"),
        *("joints/strut_and_tie", "columns/confinement", "columns/interaction"),
        *("columns/capacity_design", "beams/ductile", "walls/section", "walls/cantilever"),
    }


@pytest.mark.parametrize("name", SUGGESTING)
def test_a_suggested_design_passes_when_entered_by_hand(name):
    topic, entered = catalogue.load_topic(name), 0
    for values in variations(name, 2 if name.startswith(SLOW) else 5):
        found = explore.suggest(name, inputs=values, seconds=math.inf)
        assert "What was searched" in found._repr_html_()
        if found.sheet is None:
            assert found.unmet
            assert not found.changes
            continue
        texts = {key: as_text(value) for key, value in {**values, **found.changes}.items()}
        sheet = topic.run(texts)
        assert failed(sheet) == set()
        assert sheet.results == found.sheet.results
        assert warned(sheet) <= warned(found.present)
        entered += bool(found.changes)
    assert entered


@pytest.mark.parametrize("P_e", [-300, 0, 1600, 3000])
def test_joint_hoops_are_the_lightest_of_a_full_enumeration(P_e):
    topic, masses = catalogue.load_topic(JOINT), []
    # Four legs each way: fewer would be over 200 mm apart, and more would lack bars.
    for size, sets in product((10, 12, 16, 20), range(3, 16)):
        if topic.run({"P_e": P_e, "hoop_sets": sets, "hoop_legs": f"4-R{size}"}).passed:
            volume = sets * 8 * math.pi / 4 * size**2 * 540
            masses.append(7.85e-6 * (volume + 4 * math.pi * 10**2 * 650))
    found = explore.suggest(JOINT, inputs={"P_e": P_e}, keep=["side bars"])
    assert found.mass[1] == pytest.approx(min(masses))
    assert set(found.changes) <= {"hoop_sets", "hoop_legs"}


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("joints/elastic", {"P_e": 600}),
        ("joints/corley_hanson", {"P_e": 500}),
        ("joints/strut_and_tie", {"M_Ed": 190}),
        ("columns/confinement", {"P_e": 5000}),
    ],
)
def test_the_short_cuts_of_the_search_miss_nothing(name, values):
    topic = catalogue.load_topic(name)
    present = topic.run(values)
    candidates = load_candidates(catalogue.load_topic(name), present.inputs)

    def every_design(inputs, details):
        if not details:
            yield inputs
            return
        for rung in (rung for ladder in details[0].ladders(inputs) for rung in ladder):
            try:
                yield from every_design(inputs.replace(**rung), details[1:])
            except InputError:
                continue

    designs = sorted(every_design(present.inputs, candidates.details), key=candidates.volume)
    sheets = map(topic.calculate, designs)
    lightest = next(s for s in sheets if s.passed and warned(s) <= warned(present))
    found = explore.suggest(name, inputs=values)
    assert candidates.volume(found.sheet.inputs) == pytest.approx(
        candidates.volume(lightest.inputs)
    )


def test_legs_that_the_sheet_only_warns_about_are_not_suggested():
    values = {"hoop_legs": "8-R10"}
    assert catalogue.load_topic(JOINT).run(values).passed
    found = explore.suggest(JOINT, inputs=values)
    assert "legs-outnumber-bars" in warned(found.present) - warned(found.sheet)
    assert read_bars(found.sheet.inputs.hoop_legs).count <= 6


def test_a_joint_gains_column_bars_and_never_loses_them():
    assert "side_bars" not in explore.suggest(JOINT, inputs={"side_bars": "3-HD28"}).changes
    deep = explore.suggest(JOINT, inputs={"h_c": 900})
    assert read_bars(deep.changes["side_bars"]).count >= 3  # for 200 mm between them


def test_a_wall_keeps_its_least_web_steel_though_its_section_does_not_check_it():
    wall = explore.suggest("walls/section", inputs={"M_code": 15_000}).sheet.inputs
    assert read_bars(wall.web_bars).area / (wall.b_w * wall.s_v) >= 0.0025


def test_unequal_moments_give_a_wall_unequal_ends():
    values = {"M_code": 26_000, "M_code_reversed": 19_000}
    wall = explore.suggest("walls/section", inputs=values, seconds=math.inf).sheet.inputs
    assert read_bars(wall.far_end_bars).area > read_bars(wall.end_bars).area


@pytest.mark.parametrize(
    ("name", "values", "check"),
    [
        (JOINT, {"h_c": 450}, "Beam bar size"),
        (JOINT, {"V_jh_given": 3200}, "Joint shear stress"),
        (
            JOINT,
            {"V_jh_given": 2900, "P_e": 0, "f_yh": 200, "clear_gap": 60},
            "Horizontal joint steel",
        ),
        ("columns/confinement", {"P_e": 9000}, "Axial compression"),
        ("columns/interaction", {"M_x": 3000}, "Bending, load 1"),
    ],
)
def test_names_the_check_that_no_candidate_meets(name, values, check):
    found = explore.suggest(name, inputs=values)
    assert (found.sheet, found.changes, found.complete) == (None, {}, True)
    assert check in found.unmet
    label = next(each.title for each in found.present.checks if each.name == check)
    assert label in found.message


def test_a_design_that_is_already_lightest_is_left_alone():
    first = explore.suggest("columns/confinement")
    again = explore.suggest("columns/confinement", inputs=first.sheet.inputs)
    assert first.changes
    assert (again.changes, again.sheet.passed) == ({}, True)


def test_a_search_that_runs_out_of_time_says_so_and_names_what_blocks_it():
    found = explore.suggest(JOINT, inputs={"P_e": 0}, seconds=0)
    assert (found.complete, found.sheet, found.unmet) == (False, None, ())
    assert "time ran out" in found.message
    assert f"does not meet “{found.present.governing.title}”" in found.message


def test_alternatives_are_heavier_and_pass_when_entered():
    found = explore.suggest(JOINT, inputs={"P_e": 0})
    masses = [found.mass[1], *(other.mass for other in found.alternatives)]
    assert len(masses) > 1
    assert masses == sorted(masses)
    for other in found.alternatives:
        assert other.changes != found.changes
        assert catalogue.load_topic(JOINT).run({"P_e": 0, **other.changes}).passed


@pytest.mark.parametrize(
    ("name", "options", "reason"),
    [
        ("joints/anchorage", {}, "no candidate details"),
        (JOINT, {"keep": ["stirrups"]}, "only Side bars, Hoops"),
        (JOINT, {"keep": ["Hoops", "Side bars"]}, "nothing to search"),
        (JOINT, {"inputs": {"h_c": 5}}, "h_c: must be at least"),
        ("walls/section", {"inputs": {"bar_layers": "100:2000 5900:2000"}}, "bar_layers"),
    ],
)
def test_what_cannot_be_searched_is_refused(name, options, reason):
    with pytest.raises(Refusal, match=reason):
        explore.suggest(name, **options)
