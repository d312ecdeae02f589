"""Beams of every kind that must not pass cleanly."""

import math

import pytest
from pytest import approx

from rcbook.catalogue import load_topic
from support.topics import check, failed, refused, warned

DUCTILE, OPENING = load_topic("beams/ductile"), load_topic("beams/web_opening")
PRESTRESSED = load_topic("prestressed/section_ductility")
COMPOSITE = load_topic("precast_u_beams/composite_beam")
HINGE = load_topic("precast_u_beams/plastic_hinge")


def test_a_face_that_must_stay_elastic_is_held_to_its_first_yield():
    sheet = DUCTILE.run({"hinge": "relocated"})
    found = sheet["M_o_face_hog"], sheet["M_i_face_hog"], sheet["M_y_face_hog"]
    assert found == approx((584, 615, 561), rel=0.005)
    assert failed(sheet) == {"Face stays elastic, hogging"}


def test_gravity_load_brings_the_prestressed_hinges_closer_than_those_given():
    sheet = PRESTRESSED.run({"w": 140, "stirrup_legs": "4-R16"})
    assert sheet["l_AB_o"] == approx(1e3 * math.sqrt(2 * 2169 / 140), rel=0.002)
    assert "Joint clear of the hinge" in failed(sheet)


def test_a_beam_that_is_mostly_reinforced_keeps_the_limits_on_its_bars():
    bars = {"top_bars": "6-D28", "bottom_bars": "4-D20", "stirrup_legs": "4-R12"}
    tendons = {"A_ps": 60, "bond": "unbonded", "balances_gravity": True, "anchorages_safe": True}
    sheet = PRESTRESSED.run({**bars, **tendons, "system": "monolithic", "M_sag": 150, "M_hog": 550})
    short = check(sheet, "Compression steel, bottom")
    assert (short.demand, short.capacity) == approx((1847, 1257), abs=0.5)


def test_a_shell_crushes_whatever_strength_it_is_said_to_have():
    sheet = COMPOSITE.run({"props": 1, "V_shell": 10_000})
    assert sheet["V_crush"] == approx(6 * 135 * 0.8 * 485 * 0.85 / 1e3)
    assert "shell-shear-given" in warned(sheet)
    heavy = COMPOSITE.run({"props": 0, "V_shell": 10_000, "w_floor": 60})
    assert "Shell web crushing" in failed(heavy)


def test_a_record_in_the_wrong_unit_is_doubted(tmp_path):
    path = tmp_path / "in_g.txt"
    path.write_text("\n".join(f"{0.3 * math.sin(n / 5):.4f}" for n in range(200)))
    values = {"record": str(path), "record_unit": "cm/s2", "record_step": 0.01}
    shared = warned(load_topic("dynamics/response_spectrum").run(values))
    assert shared & warned(load_topic("prestressed/seismic_response").run(values))


@pytest.mark.parametrize(
    ("topic", "values", "code"),
    [
        (DUCTILE, {"M_g": 40}, "gravity-moment-low"),
        (DUCTILE, {"M_g_far": 40}, "gravity-moment-low"),
        (DUCTILE, {"M_g": 160}, "gravity-moment-high"),
        (COMPOSITE, {"M_g": 40}, "gravity-moment-low"),
        (COMPOSITE, {"losses": 0}, "losses-low"),
        (OPENING, {"l_db": 300}, "development-length-short"),
        (
            PRESTRESSED,
            {"k_s_min": 0.5, "A_ps": 300, "top_bars": "4-D24", "bottom_bars": "4-D24"},
            "major-part-lowered",
        ),
        *((each, {"h_c": 300}, "slight-column") for each in (DUCTILE, COMPOSITE, HINGE)),
    ],
)
def test_an_input_on_the_unsafe_side_is_challenged(topic, values, code):
    assert code in warned(topic.run(values)) - warned(topic.run({}))


@pytest.mark.parametrize("topic", [DUCTILE, PRESTRESSED, COMPOSITE, HINGE])
def test_a_low_overstrength_factor_is_challenged(topic):
    assert warned(topic.run({"lambda_o": 1})) - warned(topic.run({}))


@pytest.mark.parametrize(
    ("topic", "bars", "name"),
    [
        (DUCTILE, "bottom_bars", "Stirrups at the ends"),
        (PRESTRESSED, "bottom_bars", "Stirrups for shear"),
        (COMPOSITE, "bottom_bars", "Stirrups at the ends"),
        (HINGE, "bottom_bars", "Stirrups at the ends"),
        (OPENING, "chord_bars", "Chord stirrups"),
    ],
)
def test_legs_with_no_bar_to_hold_are_not_counted(topic, bars, name):
    two, five = (topic.run({bars: "2-D28", "stirrup_legs": f"{n}-R10"}) for n in (2, 5))
    assert check(five, name).ratio == approx(check(two, name).ratio)
    assert warned(five) - warned(two) == {"legs-outnumber-bars"}


@pytest.mark.parametrize("topic", [COMPOSITE, HINGE])
def test_strands_need_the_room_that_bars_do(topic):
    # 12 strands of 9.5 mm, with gaps of 25 mm and 14 mm of cover, need 418 mm; 13 need 452 mm.
    assert refused(topic, strands="12:50") == {}
    for strands in "13:50", "4:15", "4:40 4:70", "4:50 4:420", "4:50 2:470":
        assert "strands" in refused(topic, strands=strands)


def test_ducts_need_concrete_between_them():
    # Five ducts 25 mm across, at centres of 52.5 and of 47.5 mm.
    assert refused(PRESTRESSED, tendon_count=5, tendon_inset=270) == {}
    assert "tendon_count" in refused(PRESTRESSED, tendon_count=5, tendon_inset=280)


def test_gravity_load_alone_can_govern_the_shear_between_the_hinges():
    sheet = DUCTILE.run({"span": 12_000, "h_b": 500, "w": 24})
    assert sheet["V_mid"] == approx(1.4 * 24 * (5.7 - 1) / 0.85)


def test_debonding_as_in_the_test_is_no_worse_than_bonding():
    bonded, debonded = (HINGE.run({"span": 9000, "ends": ends}) for ends in ("bonded", "debonded"))
    assert debonded["epsilon_sag"] < bonded["epsilon_sag"]
    assert (bonded.passed, debonded.passed) == (True, True)
    assert warned(debonded) == {"yield-beyond-debonding"}
