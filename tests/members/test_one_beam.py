"""One beam has the same strengths, and keeps the same rules, in every notebook that takes it."""

import random

import pytest
from pytest import approx

from rcbook.catalogue import load_topic
from support.topics import check, warned

TIES = ("Tie spacing", "Tie size", "Stirrup sets fit")
LIMITS = ("Greatest top steel", "Least bottom steel", "Compression steel, bottom")


@pytest.fixture(scope="module", params=range(8))
def sheets(request):
    """The U-beams' core is the beam, inside webs 75 mm thick and over a flange of 100 mm."""
    draw = random.Random(request.param)
    b, h, s = draw.randrange(350, 500, 50), draw.randrange(600, 850, 50), draw.choice((80, 140))
    steel = {
        "top_bars": f"{draw.randint(2, 8)}-D28",
        "bottom_bars": f"{draw.randint(2, 4)}-D28",
        "stirrup_legs": f"{draw.randint(2, 6)}-R10",
        "f_c": draw.randint(25, 45),
    }
    whole = {**steel, "b_w": b, "h_b": h, "s_hinge": s}
    cored = {**steel, "b_w": b + 150, "h_b": h + 100, "stirrup_spacing": s, "shape": "rectangular"}
    hardly_stressed = {"A_ps": 20, "tendon_count": 1, "f_se": 100, "bond": "unbonded"}
    return (
        load_topic("beams/ductile").run({**whole, "shape": "rectangular"}),
        load_topic("prestressed/section_ductility").run(whole | hardly_stressed),
        load_topic("precast_u_beams/composite_beam").run(cored),
        load_topic("precast_u_beams/plastic_hinge").run(cored),
    )


def test_the_strengths(sheets):
    ductile, prestressed, composite, hinge = sheets
    sagging = prestressed["M_s_sag"], composite["M_sag_core"], hinge["M_sag_core"]
    assert sagging == approx(3 * (ductile["M_i_sag"],), rel=0.03)
    assert sagging[1:] == approx(2 * (ductile["M_i_sag"],))
    assert composite["M_hog_core"] == approx(ductile["M_i_hog"])


def test_the_shared_rules(sheets):
    for name in *TIES[1:], *LIMITS:
        assert [check(each, name).ratio for each in sheets] == approx(
            4 * [check(sheets[0], name).ratio]
        )
    assert len({check(each, TIES[0]).passed for each in sheets}) == 1
    assert len({"legs-outnumber-bars" in warned(each) for each in sheets}) == 1
