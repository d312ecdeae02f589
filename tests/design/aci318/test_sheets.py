"""What the four ACI 318-19 sheets must get right beyond single clauses. Values are by hand."""

import math

import pytest
from pytest import approx

from rcbook import import_notebook
from rcbook.authoring.loading import read_cells
from rcbook.catalogue import load_topic, notebook_path
from rcbook.explore import suggest


def run(chapter, **inputs):
    return load_topic(f"{chapter}/aci318").run(inputs)


def failed(sheet):
    return {check.name for check in sheet.checks if not check.passed}


def check(sheet, name):
    return next(each for each in sheet.checks if each.name == name)


def notes(sheet):
    return " ".join(getattr(each, "text", "") for part in sheet.parts for each in part.entries)


def area(count, diameter):
    return count * math.pi / 4 * diameter**2


def test_a_column_end_with_no_concrete_share_gets_the_closer_spacing_of_high_shear():
    sizes = {"b": 450, "h": 450, "d_b": 20, "l_u": 2300, "s_h": 110, "s_mid": 110}
    sheet = run("columns", **sizes, P=200, M_x=200, V_h=100, M_nb_h=400, M_nb_b=400)
    d = 450 - 40 - 13 - 10
    assert sheet["V_e_h"] * 1e3 / 0.75 > 0.33 * math.sqrt(30) * 450 * d
    assert check(sheet, "Spacing for shear along h").capacity == approx(d / 4)
    assert failed(sheet) == {"Spacing for shear along h", "Spacing for shear along b"}


def test_a_ring_of_seven_bars_is_taken_in_its_weaker_sense():
    ring = {"shape": "circular", "diameter": 500, "bar_count": 7, "P": 0}
    senses = [run("columns", **ring, M_x=M)["phi_M_n"] / 0.9 for M in (1, -1)]
    assert max(senses) > 1.01 * min(senses)
    assert run("columns", **ring)["M_nc_h"] == approx(min(senses))


def test_a_beam_keeps_its_hinges_legs_when_only_two_top_bars_run_through():
    sheet = run("beams", top_bars="4-D25", through_bars="2-D25", cut_off=3100, w_min=20)
    assert (sheet["A_v_hinge"], sheet["A_v_mid"]) == approx((area(4, 10), area(2, 10)))
    assert sheet.passed


def test_the_largest_bar_sets_the_lap_though_it_is_in_the_lighter_set():
    mixed = {"bottom_bars": "2-D28+2-D20", "far_bottom_bars": "5-D22"}
    sheet = run("beams", **mixed, span_bottom_bars="2-D28+5-D22+2-D20")
    (step,) = (each for each in sheet.steps if each.name == "l_d_bottom")
    assert step.arguments["d_b"] == 28


def test_the_column_is_handed_the_beams_strength_with_every_slab_bar():
    def handed(**slab):
        topic = load_topic("beams/aci318")
        return next(h for h in topic.opens_in[0](topic.run(slab)) if "M_nb_h" in h.values).values

    assert handed(slab_bars="4-D10", outer_slab_bars="12-D10") == handed(
        slab_bars="16-D10", outer_slab_bars="none"
    )


@pytest.mark.parametrize(("h_b", "times"), [(650, 3.25), (350, 2.5)])
def test_a_straight_bar_in_a_joint(h_b, times):
    stub = {"kind": "exterior", "beam_stub": True, "stub_length": 900, "straight_bars": True}
    sheet = run("joints", **stub, h_b=h_b)
    assert sheet["l_d"] == approx(times * 420 * 22 / (5.4 * math.sqrt(30)))
    assert sheet["l_core"] == approx(520 + (600 + 900 - 50 - 520) / 1.6)
    assert check(sheet, "Straight anchorage").passed


def test_a_hook_gains_nothing_from_concrete_over_69_mpa():
    sheet = run("joints", kind="exterior", f_c=100, f_y=550)
    assert sheet["l_dh"] == approx(550 * 22 / (5.4 * 8.3))


def test_a_wall_bar_that_yields_runs_a_quarter_further():
    assert run("walls")["l_dy"] == approx(1.25 * 420 * 25 / (1.1 * math.sqrt(30) * 2.5))


@pytest.mark.parametrize(
    ("chapter", "inputs", "code"),
    [
        ("beams", {"M_eq_far": 0}, "M-eq-far-given"),
        ("beams", {"M_g": 50}, "gravity-moment-low"),
        ("beams", {"w_alone": 10}, "gravity-alone-low"),
        ("columns", {"beam_share": 50}, "shear-from-beams"),
        ("columns", {"M_nc_above": 2000}, "stronger-above"),
        ("columns", {"M_nb_b": 0}, "no-beams-along-b"),
        ("joints", {"V_col": 600}, "column-shear-high"),
        ("joints", {"V_jh_given": 500}, "joint-shear-low"),
        ("walls", {"M_code": 22_000, "s_w": 200}, "M-code-given"),
        ("walls", {"M_code": 27_000, "V_code": 100}, "shear-low"),
        ("walls", {"l_n": 1000}, "l-n-given"),
        ("walls", {"drift": 0}, "drift-low"),
    ],
)
def test_an_input_on_the_unsafe_side_passes_only_with_a_warning(chapter, inputs, code):
    sheet = run(chapter, **inputs)
    assert (sheet.passed, {each.code for each in sheet.warnings}) == (True, {code})


@pytest.mark.parametrize(
    ("chapter", "name", "key", "in_si", "in_us", "others"),
    [
        ("beams", "Hoop spacing at the hinges", "s_hinge", 150, "6 in",
         {"h_b": 750, "top_bars": "4-D28", "bottom_bars": "4-D28"}),
        ("beams", "Spacing over the lap", "s_lap", 100, "4 in", {"lap_at": 3200}),
        ("beams", "Least web width", "b_w", 250, "10 in", {"h_b": 900}),
        ("beams", "Concrete strength", "f_c", 21, "3 ksi", {}),
        ("beams", "Steel grade", "f_y", 550, "80 ksi", {}),
        ("columns", "Cover", "cover", 40, "1.5 in", {}),
        ("columns", "Hoop size", "d_h", 10, "0.375 in", {}),
        ("columns", "Size of the section", "b", 300, "12 in", {"bars_b": 3}),
        ("columns", "Hoop spacing between the ends", "s_mid", 150, "6 in", {"d_b": 28}),
        ("joints", "Greatest cover", "cover", 100, "4 in", {}),
        ("walls", "Spacing of horizontal bars", "s_w", 450, "18 in", {}),
        ("walls", "Upper hoop spacing at end 1", "s_h_upper", 200, "8 in", {"end_bars": "14-D28"}),
        ("walls", "Steel grade", "f_y", 690, "100 ksi", {}),
    ],
)  # fmt: skip
def test_either_editions_value_meets_a_limit(chapter, name, key, in_si, in_us, others):
    for value in in_si, in_us:
        assert check(run(chapter, **others, **{key: value}), name).passed


@pytest.mark.parametrize(
    ("chapter", "inputs", "words"),
    [
        ("beams", {"b_w": 240}, "would fail this web"),
        ("beams", {"b_w": 740, "b_c": 300, "h_c": 300}, "may fail this web"),
        ("columns", {"P": 1700, "M_x": 830}, "caps φ"),
        ("columns", {"l_u": 1700, "s_lap": None}, "would accept this bond length"),
        ("joints", {"four_beams": True, "b_w": 450, "cross_h_b": 500}, "would not count"),
        ("walls", {"P_e": 12_000, "M_code": 41_000}, "caps φ"),
        # h_w/l_w = 1.5, so the shear is not amplified in 2019, and by 1.25 in 2025.
        ("walls", {"storeys": 3, "storey_height": 3000, "V_code": 4000}, "would fail this web"),
        ("walls", {"end_bars": "24-D32"}, "would pass this web"),
    ],
)
def test_the_2025_edition_is_noted_only_where_it_would_judge_otherwise(chapter, inputs, words):
    assert words in notes(run(chapter, **inputs))
    assert "318-25" not in notes(run(chapter))


@pytest.mark.parametrize("chapter", ["beams", "columns", "joints", "walls"])
def test_the_lesson_finds_each_check_that_it_compares_on_the_1982_sheet(chapter):
    (exhibit,) = (e for e in load_topic(f"{chapter}/aci318").exhibits if e.key == "in_1982")
    rows = exhibit.make(run(chapter)).rows
    assert len(rows) > 5
    assert [row[0] for row in rows if None in row] == ["Hoops for the shear"] * (
        chapter == "joints"
    )


@pytest.mark.parametrize(
    ("chapter", "inputs", "keep"),
    [
        ("beams", {"s_hinge": 200, "stirrup_legs": "2-D10"}, ["Main bars"]),
        ("columns", {"M_x": 900}, []),
        ("columns", {"shape": "circular"}, []),
        ("joints", {"hoop_sets": 2}, []),
        ("walls", {"s_w": 450, "s_h": 150}, ["End bars"]),
    ],
)
def test_suggest_mends_a_member_that_fails(chapter, inputs, keep):
    found = suggest(f"{chapter}/aci318", inputs=inputs, keep=keep, seconds=600)
    assert not found.present.passed
    mended = run(chapter, **(inputs | dict(found.changes)))
    assert (mended.passed, mended.warnings) == (True, ())


@pytest.mark.parametrize(
    ("chapter", "inputs", "printed", "failures"),
    [
        ("beams", {}, {"phi_M_hog_left": 457, "V_e_left": 298, "k_v_hinge": 1}, 0),
        ("beams", {"top_bars": "7-D22"}, {"phi_M_hog_left": 599, "V_e_left": 329}, 0),
        ("beams", {"w": 80}, {"M_g_left": 523 - 250}, 2),
        ("columns", {}, {"phi_M_n": 693, "V_e_h": 723, "l_st": 906}, 0),
        ("columns", {"P": 3300}, {"k_n": 1.2}, 0),
        ("columns", {"d_b": 32}, {"phi_M_n": 846, "V_e_h": 920, "l_st": 1160}, 0),
        ("columns", {"P": 500}, {"phi_M_n": 656, "phi": 0.9}, 0),
        ("joints", {}, {"V_jh": 1500, "phi_V_n": 2011}, 0),
        ("joints", {"eccentricity": 100}, {"b_j": 400, "phi_V_n": 1341}, 1),
        ("walls", {"drift": 0.5}, {"c_limit": 1333, "c_1": 1187, "V_e": 3290}, 0),
        ("walls", {"storeys": 20, "M_code": 26_973}, {"omega_v": 1.8, "V_e": 3780}, 0),
    ],
)
def test_the_exercises_print_what_the_sheet_gives(chapter, inputs, printed, failures):
    sheet = run(chapter, **inputs)
    assert {name: sheet[name] for name in printed} == approx(printed, rel=2e-3)
    assert len(failed(sheet)) == failures


@pytest.mark.parametrize(
    ("chapter", "old", "new", "printed"),
    [
        ("beams", "", "", 292),
        ("beams", "1.25 * beam.f_y", "beam.f_y", 259),
        ("columns", "col.P * KN, phi * P_n, phi * M_n", "500 * KN, 0.65 * P_n, 0.65 * M_n", 496),
        ("joints", "(not is_at_roof(joint))", "0", 1796),
        ("walls", "loads.forces[0].max()", "0", 617),
    ],
)
def test_the_exercises_in_the_open_print_what_the_code_gives(chapter, old, new, printed):
    path = notebook_path(f"{chapter}/aci318")
    (source,) = (cell.source for cell in read_cells(path) if "@book.in_the_open" in cell.source)
    assert old in source
    scope = dict(vars(import_notebook(path)))
    exec(source.replace(old, new).replace("@book.in_the_open", ""), scope)
    _, table = scope["by_hand"](run(chapter))
    assert table.rows[0][1] == approx(printed, abs=1)
