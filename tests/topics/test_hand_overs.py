"""One member leads to the next: it arrives whole, and with the right quantities."""

from functools import cache

import pytest
from pytest import approx

from rcbook import catalogue
from rcbook.ui import onward

LEADING_ON = [
    *("beams/ductile", "beams/aci318", "columns/aci318", "joints/seismic", "walls/section"),
    *(
        f"columns/{n}"
        for n in ("interaction", "confinement", "moment_curvature", "capacity_design")
    ),
    *(f"walls/{name}" for name in ("cantilever", "coupled", "layout")),
    "hybrid_frames/capacity_design",
]

OF_1982 = {
    "beams/aci318": "redistribution hinge s_span diagonal_share diagonal_bars diagonal_angle",
    "joints/aci318": "hinge hinge_distance column C_j column_grade anchorage_confined",
    "walls/aci318": "V_elastic load_code S K R critical_depth upper_shear_bars s_w_upper cut_offs "
    "mu M_code_reversed h_w d_hoop bar_layers epsilon_su",
}
OF_1982 = {name: {"lambda_o", *inputs.split()} for name, inputs in OF_1982.items()}
"""The only inputs that may be left behind."""


@cache
def leaving(name, **values):
    topic = catalogue.load_topic(name)
    sheet = topic.run(values)
    return sheet, list(onward.hand_overs(topic, sheet.inputs, sheet))


def arrival(hand_over, **changes):
    topic = catalogue.load_topic(hand_over.notebook)
    return topic.run(onward.carried(hand_over, topic.inputs) | changes)


def carry(name, to, member="", **values):
    sheet, ways = leaving(name, **values)
    return sheet, arrival(next(w for w in ways if w.notebook == to and member in w.member))


@pytest.mark.parametrize("name", LEADING_ON)
def test_the_other_notebook_takes_all_that_each_example_hands_over(name):
    assert leaving(name)[1]
    presets = catalogue.load_topic(name).presets[: 1 if "hybrid" in name else None]
    for values in ({}, *(preset.values for preset in presets)):
        for way in (way for way in leaving(name, **values)[1] if "hybrid" not in way.notebook):
            model = catalogue.load_topic(way.notebook).inputs
            assert way.values.keys() - model.fields().keys() <= OF_1982.get(way.notebook, set())
            model(**onward.carried(way, model))


def test_a_joint_is_loaded_by_the_slab_bars_too():
    _, joint = carry("beams/ductile", "joints/seismic", bottom_bars="3-D24", h_c=700)
    # 5-D20 and twice 4-D10 are 2199 mm², and 3-D24 are 1357 mm², at 1.25 × 275 MPa.
    assert (joint["T_top"], joint["T_bottom"]) == approx((756.0, 466.5), rel=1e-3)
    assert (joint.inputs.h_c, joint.inputs.b_w, joint.inputs.kind) == (700, 350, "interior")


def test_a_column_takes_the_beams_moments_at_its_axis():
    beam, column = carry("beams/ductile", "columns/capacity_design")
    # Gravity adds to one beam's moment what it takes from the other's, so they grow as 7 to 6.4.
    assert column["M_o_beams"] == approx((beam["M_o_hog"] + beam["M_o_sag"]) * 7 / 6.4, rel=1e-3)
    assert column.inputs.M_code_beams == approx(2 * 190 * 7 / 6.4, rel=1e-3)
    assert column["phi_o"] == approx(beam["phi_o"], rel=1e-3)


def test_a_joint_takes_the_shear_that_balances_the_beams_and_the_least_axial_load():
    column, joint = carry("columns/capacity_design", "joints/seismic")
    assert joint["V_col"] == approx(1.25 * 760 / 3.5, abs=0.1)
    assert column["V_col"] == approx(1.3 * joint["V_col"], rel=1e-3)
    assert (joint.inputs.P_e, joint.inputs.P_max) == approx((1532.2, 3047.8))


@pytest.mark.parametrize(
    "name", ["columns/interaction", "columns/confinement", "columns/capacity_design"]
)
def test_a_column_keeps_its_bars_in_their_places(name):
    sheet, ways = leaving(name, h=700, bars_h=5, d_b=28, f_c=35)
    assert len(ways) >= 4
    for way in ways:
        there = arrival(way)
        assert there["A_st"] == approx(14 * 615.75, rel=1e-4), way.notebook
        assert (there["A_g"], there.inputs.f_c) == (420_000, 35)
        if hasattr(there.inputs, "d_h") and hasattr(there.inputs, "cover"):
            inset = there.inputs.cover + there.inputs.d_h + 14
            assert inset == approx(getattr(sheet.inputs, "bar_inset", 66))


def test_a_column_is_never_given_more_legs_than_it_has():
    for legs, area in (2, 157.1), (3, 157.1), (4, 314.2):
        _, hinge = carry("columns/capacity_design", "columns/confinement", n_legs=legs)
        assert area - 0.1 <= hinge["A_legs_b"] <= legs * 78.54 + 0.1


def test_a_cantilever_wall_has_the_same_strength_as_a_section():
    wall, section = carry("walls/cantilever", "walls/section", far_end_bars="8-HD24")
    for name in "M_i", "M_i_reversed", "M_o", "c":
        assert section[name] == approx(wall[name])
    assert section.inputs.M_code == approx(wall["M_E"], abs=0.1)


def test_a_coupled_wall_has_the_same_strength_as_a_section():
    changes = {"outer_bars_1": "8-D24", "P_L1": 0}
    walls, section = carry("walls/coupled", "walls/section", "Wall 1 in tension", **changes)
    assert approx(0.9 * 4200 - walls["T"], abs=0.1) == section.inputs.P
    # The coupled walls' sheet finds the ideal strength at P / φ.
    divided = catalogue.load_topic("walls/section").run(
        section.inputs.given() | {"P": section.inputs.P / 0.9}
    )
    assert divided["M_i"] == approx(walls["M_i_1R"], rel=1e-4)
    assert section.inputs.M_code == approx(walls["M_1R"], abs=0.1)


def test_a_wall_in_plan_takes_its_own_share():
    plan, wall = carry("walls/layout", "walls/cantilever", "Wall 3")
    assert (wall.inputs.l_w, wall.inputs.b_w) == (4500, 300)
    assert wall["V_E"] == approx(plan["V_code_3"], abs=0.1)


def test_a_beam_opens_under_aci_with_the_bars_at_its_faces():
    _, beam = carry("beams/ductile", "beams/aci318", hinge="relocated", b_w=500)
    there = beam.inputs
    assert (there.top_bars, there.through_bars) == ("5-D24+5-D20", "5-D20")
    assert (there.bottom_bars, there.span_bottom_bars) == ("7-D20", "4-D20")
    assert (there.f_y, there.stirrup_legs) == (275, "3-R10")


def test_a_joint_under_aci_finds_its_own_shears():
    _, joint = carry("joints/seismic", "joints/aci318", V_col=400, lambda_o=1.4)
    # 5-D20 and 4-D20 at 1.25 × 275 MPa, 550 mm apart, on spans of 7 m with storeys of 3.5 m.
    assert joint["V_col"] == approx(971.9 * 0.55 * 7 / 6.4 / 3.5, rel=1e-3)


@pytest.mark.parametrize("name", ["walls/cantilever", "walls/section"])
def test_a_wall_opens_under_aci_with_its_bars_and_load(name):
    sheet, wall = carry(name, "walls/aci318", l_w=6500, far_end_bars="8-HD24")
    assert wall["A_st"] == approx(sheet["A_st"])
    assert wall.inputs.P_e == {"walls/cantilever": 7000, "walls/section": 4000}[name]


def test_an_aci_beam_leads_to_its_joint_and_its_column():
    changes = {"far_top_bars": "4-D22", "M_eq": 200}
    _, joint = carry("beams/aci318", "joints/aci318", "at the right", **changes)
    # 4-D22 and twice 4-D10 are 2149 mm², at 1.25 × 420 MPa.
    assert (joint.inputs.kind, joint["T_1"]) == ("exterior", approx(1128.1, rel=1e-3))
    # The strong-column rule also counts slab bars that the beam's own design strength leaves out.
    _, with_slab = carry("beams/aci318", "columns/aci318", **changes)
    beam, column = carry("beams/aci318", "columns/aci318", outer_slab_bars="none", **changes)
    assert with_slab.inputs.M_nb_h > column.inputs.M_nb_h
    nominal = (beam["phi_M_hog_left"] + beam["phi_M_sag_right"]) / 0.9
    assert column.inputs.M_nb_h == approx(nominal, abs=0.1)


def test_an_aci_column_gives_its_joint_the_extremes_of_its_loads():
    _, joint = carry("columns/aci318", "joints/aci318", other_loads="A=900:300; B=3500:200")
    assert (joint.inputs.P_e, joint.inputs.P_max) == (900, 3500)


def test_every_member_of_a_building_opens_and_passes_as_it_did_there():
    sheet, ways = leaving("hybrid_frames/capacity_design")
    assert sheet.status == "pass"
    by_notebook = {}
    for way in ways:
        by_notebook.setdefault(way.notebook, []).append(way)
    storeys, members = sheet.inputs.n_storeys, sheet.detail.members
    assert len(by_notebook["beams/ductile"]) == storeys
    assert len(by_notebook["joints/seismic"]) == len(members.joints)
    assert len(by_notebook["columns/interaction"]) == len(sheet.detail.hoops)
    for name in "beams/ductile", "columns/interaction", "joints/seismic", "walls/section":
        failing = {
            way.member: [check.name for check in there.checks if not check.passed]
            for way in by_notebook[name]
            if (there := arrival(way)).status != "pass"
        }
        assert failing == {}
