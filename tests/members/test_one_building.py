"""One building, and one tank, get the same numbers in every notebook that takes them."""

import pytest
from pytest import approx

from rcbook.catalogue import load_topic
from rcbook.codes.nzs3101_1982.hybrid.building import HybridBuilding
from support.designs import plausible
from support.topics import check, warned

DESIGN = load_topic("hybrid_frames/capacity_design")


@pytest.fixture(scope="module")
def designs():
    return plausible(DESIGN, "one building", 6)


def test_the_analysis_and_its_checks(designs):
    for design in designs:
        shared = {k: v for k, v in design.inputs.given().items() if k in HybridBuilding.fields()}
        sharing = load_topic("hybrid_frames/load_sharing").run(shared)
        for name in "T_1", "V_base", "psi", "theta_e", "theta_s":
            assert sharing[name] == approx(design[name])
        for each in sharing.checks:
            assert check(design, each.name).ratio == approx(each.ratio)


def test_a_columns_strength(designs):
    for column in (design.detail.members.columns[1] for design in designs if design.detail.hoops):
        P = max(column.loads.min(), 0)
        values = column.cage.flexure.column.given() | {"P": P / 1e3}
        M_i = load_topic("columns/interaction").run(values)["M_i"]
        assert 0.99 * M_i <= column.cage.strength(P) / 1e6 <= 1.0001 * M_i


@pytest.mark.parametrize("name", ["tanks/circular", "tanks/rectangular"])
def test_the_rule_on_a_flexible_tank(name):
    topic = load_topic(name)
    for start in plausible(topic, name, 12):
        sheet = topic.run(start.inputs.given() | {"C_I": None})
        flexible = sheet.results.get("T_I_cr", sheet["T_I"]) > 0.05
        assert sheet["C_I"] == approx((3 if flexible else 1) * sheet.inputs.a_g)
        assert not flexible or "flexible-wall" in warned(sheet)
