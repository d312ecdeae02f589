"""One wall has the same strengths, and the same outcome of a shared rule, in every notebook."""

import pytest
from pytest import approx

from rcbook.catalogue import load_topic
from rcbook.codes.nzs3101_1982.walls.sway import DuctileWall
from rcbook.members.wall.inputs import as_section
from support.designs import plausible
from support.topics import check, refused

SECTION, CANTILEVER, COUPLED = (
    load_topic(f"walls/{n}") for n in ("section", "cantilever", "coupled")
)
BUILDING = load_topic("hybrid_frames/capacity_design")
LIMITS = (
    "Proportions",
    "Least vertical web steel",
    "Greatest vertical steel",
    "Vertical bar spacing",
)


def test_a_cantilever_as_a_section():
    walls = [each for each in plausible(CANTILEVER, "one wall", 16) if "M_i" in each.results]
    assert len(walls) > 8
    for wall in walls:
        given = wall.inputs
        values = {name: getattr(given, name) for name in DuctileWall.fields()}
        values |= {"h_w": given.h_w, "d_hoop": given.hoop_diameter}
        section = SECTION.run(values | {"P": given.P_e, "M_code": wall["M_E"]})
        for name in "M_i", "M_i_reversed", "M_o", "M_o_reversed", "c", "c_reversed":
            assert section[name] == approx(wall[name])
        under_one_load = ("Flexural strength", "Bars yield before crushing") * (not given.P_max)
        for name in (*LIMITS, *under_one_load):
            assert check(section, name).ratio == approx(check(wall, name).ratio), name


def test_coupled_walls_as_sections():
    pairs = [each for each in plausible(COUPLED, "one wall", 8) if each.detail.ends]
    assert pairs
    for walls in pairs:
        given, sections = walls.inputs, []
        steel = {name: getattr(given, name) for name in ("f_c", "f_y", "lambda_o", "clear_gap")}
        for hinge in walls.detail.ends:
            values = as_section(hinge.role.pier.layout, turned=hinge.role.lifted) | steel
            sections.append(SECTION.run(values | {"P": hinge.P_o / 1e3, "M_code": None}))
            if "M_o" in sections[-1].results:
                assert sections[-1]["M_o"] == approx(walls[f"M_o_{hinge.role.tag}"])
        for name in LIMITS:
            assert all(check(each, name).passed for each in sections) or not walls.passed


@pytest.mark.parametrize("values", [{}, {"t_w": 250, "web_bar": 10}, {"storeys": 6, "l_w": 3600}])
def test_a_buildings_wall_as_a_cantilever(values):
    building = BUILDING.run(values)
    wall, given = building.detail.members.walls[0], building.inputs
    shared = as_section(wall.sections[0].layout).items()
    alone = CANTILEVER.run(
        {name: value for name, value in shared if name in CANTILEVER.inputs.fields()}
        | {"storeys": given.storeys, "storey_height": 3500, "P_e": wall.loads.dead[0] / 1e3}
    )
    for name in "M_i", "M_o", "h_p", "omega_v":
        assert alone[name] == approx(building[name])
    for name in LIMITS[:2]:
        assert check(alone, name).passed == check(building, f"Wall: {name.lower()}").passed


@pytest.mark.parametrize("topic", [SECTION, CANTILEVER, COUPLED])
def test_a_mesh_that_cannot_be_placed_is_refused(topic):
    assert "s_v" in refused(topic, web_bars="2-HD40", s_v=75, clear_gap=40)
