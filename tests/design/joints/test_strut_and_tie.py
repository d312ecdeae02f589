"""The paper has no worked example. Expected values are worked out separately from its equations."""

import math
import random
from collections import Counter

import pytest
from pytest import approx

from rcbook.core.equation import Replacement, replacing
from rcbook.design.joints.strut_and_tie import TOPIC, equations
from rcbook.design.joints.strut_and_tie.figures import links_by_depth, stress_field
from support.topics import check, failed, refused, warned

# ν f_cd is 10.56 MPa, so a node carries 4224 N/mm.
PLAIN = {"b_c": 400, "h_c": 300, "d_c": 255, "b_w": 400, "h_b": 500, "d": 450, "A_sw": 0}
LINK_CHECKS = {"Joint strength", "Minimum links", "Link spacing", "Link sets fit"}


def run(**values):
    return TOPIC.run(values)


def plain(**values):
    return TOPIC.run({**PLAIN, **values})


def test_without_links():
    found = [plain()[name] for name in ("b_e", "M_col", "M_b", "V_j", "V_j_max")]
    assert found == approx([400, 47.52, 114.96, 233.3, 484.7], rel=2e-4)


def test_with_links_and_a_narrower_beam():
    sheet = plain(b_w=300, A_sw=314)
    found = [sheet[name] for name in ("b_e", "M_col", "M_b", "V_j")]
    assert found == approx([350, 41.58, 157.7, 340.3], rel=3e-4)


def test_effective_width():
    assert [plain(b_w=b_w)["b_e"] for b_w in (120, 600)] == approx([170, 400])


def test_the_answer_satisfies_eqs_6_and_7_as_printed():
    s = plain(A_sw=400)
    cot_phi = (450 + 0.5 * s["x"] - 2 * s["y"] - s["z"]) / (2 * 255 - 300 + s["w"])
    assert s["Delta_T"] == approx(0.5 * 400 * 0.5 / 1.15 * cot_phi)
    assert s["M_joint"] == approx(s["M_b"])


@pytest.mark.parametrize("A_sw", [0, 200, 600])
def test_each_strut_is_square_to_its_node(A_sw):
    # Equal stress on every face requires it, and no equation states it.
    detail = plain(A_sw=A_sw).detail
    field = stress_field(detail.model, detail.strength)
    (x0, y0), (x1, y1) = field.direct_face
    assert math.hypot(x0, y0) == approx(math.hypot(x1, y1))
    knee, crest, far, near = field.indirect
    assert math.dist(knee, far) == approx(math.dist(crest, near))


def test_links_stop_helping_when_the_beam_or_the_nodes_are_full():
    # 4224 × 250 × (450 − 125) N·mm.
    assert plain(A_sw=50_000, h_c=500, d_c=455)["M_b"] == approx(343.2)
    assert plain(A_sw=50_000, h_c=250, d_c=205)["w"] == approx(125)
    moments = [plain(A_sw=area)["M_b"] for area in (0, 500, 1000, 2000, 5000, 100_000)]
    assert [round(m, 6) for m in moments] == sorted(round(m, 6) for m in moments)


def test_the_design_strength_stops_at_the_shear_cap():
    M_Rd = plain(A_sw=3000)["M_Rd"]
    assert plain(A_sw=3000, M_Ed=M_Rd)["V_j_d"] == approx(484.7, abs=0.01)


def random_joint(draw):
    h_b = draw.uniform(300, 1000)
    L_c = h_b * draw.uniform(2.5, 9)
    return {
        **{"h_b": h_b, "h_c": h_b / draw.uniform(0.9, 2), "L_c": L_c},
        **{"b_c": draw.uniform(250, 700), "b_w": draw.uniform(200, 700)},
        **{"L_b": draw.uniform(600, 3000), "f_ck": draw.uniform(20, 70)},
        "L_c_star": draw.choice([None, None, L_c * draw.uniform(0.3, 0.5)]),
        "anchorage": draw.choice(["l_bars", "u_bars"]),
        "transverse_beams": draw.random() < 0.3,
        "redistribution": draw.choice([0, 20]),
        "link_legs": draw.choice(["2-D10", "2-D12", "4-D12"]),
    }


def test_the_links_designed_pass_the_analysis():
    draw, seen = random.Random(2008), Counter()
    for _ in range(200):
        joint = random_joint(draw)
        joint["M_Ed"] = run(**joint)["M_cap"] * draw.uniform(0.5, 1.2)
        sheet = run(**joint)
        if "Links can suffice" in failed(sheet):
            seen["hopeless"] += 1
            assert "Joint strength" in failed(run(**joint, A_sw=100_000))
            continue
        area = sheet["A_sw_req"]
        assert check(run(**joint, A_sw=area), "Joint strength").passed
        if area:
            seen["designed"] += 1
            assert not check(run(**joint, A_sw=area - 1), "Joint strength").passed
        if sets := sheet.results.get("n_needed"):
            seen["detailed"] += 1
            assert not failed(run(**joint, link_sets=sets)) & LINK_CHECKS
            assert failed(run(**joint, link_sets=sets - 1)) & LINK_CHECKS
    assert min(seen[kind] for kind in ("hopeless", "designed", "detailed")) > 20


def test_eq_18_as_printed_does_not_close_on_the_analysis():
    # ΔM = 80 × 0.835 − 47.52 = 19.28 kN·m, w = 43.47 and h* = 469.2 mm, so T_syd = 104.7 kN.
    printed = plain(M_Ed=160)["A_sw_18"]
    assert printed == approx(240.9, abs=0.2)
    assert plain(A_sw=printed)["M_b"] > 162


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"M_Ed": 5000}, "Beam compression zone"),
        ({"M_Ed": 250, "A_sw": 5000}, "Joint shear cap"),
        ({"M_Ed": 200, "L_c_star": 400}, "Links can suffice"),
        ({"h_c": 240}, "Aspect ratio"),
        ({"link_sets": 0, "M_Ed": 50}, "Minimum links"),
        ({"link_sets": 3, "link_legs": "2-D12", "M_Ed": 165}, "Link spacing"),
        ({"link_sets": 9}, "Link sets fit"),
        ({"P_e": 50_000}, "Axial compression"),
        ({"P_e": 2800}, "Column crushing"),
        ({"P_e": -200}, "Column bar tension"),
        ({"transverse_beams": True, "V_t": 900}, "Transverse beam shear"),
    ],
)
def test_an_overloaded_joint_fails_by_name(values, name):
    assert name in failed(run(**values))


def test_a_squat_joint_is_warned_of():
    assert (warned(run(h_c=510)), warned(run(h_c=500))) == ({"joint-squat"}, set())


def test_column_bar_force():
    # The strut works at 50 × 0.8279/47.52 = 0.8711: 0.5 (500 − 551.9) − 0.25 × 66.67 × 300/210.
    assert plain(M_Ed=100)["T_si"] == approx(-49.78, abs=0.01)
    # At its strength, Eq. 22 as printed: 0.5 (500 − 633.6) − 0.25 × 76.64 × 300/210.
    assert plain(M_Ed=114.96)["T_si"] == approx(-94.17, abs=0.02)
    linked = plain(A_sw=314)
    at_strength = plain(A_sw=314, M_Ed=linked["M_b"])
    assert at_strength["Delta_T_d"] == approx(linked["Delta_T"])


@pytest.mark.parametrize("side", [500, 800])
def test_a_column_loaded_within_its_kern_has_no_bar_in_tension(side):
    sizes = {"b_c": side, "h_c": side, "b_w": 400, "h_b": 1.2 * side, "f_ck": 40}
    sheet = run(**sizes, P_e=400, M_Ed=60, link_legs="2-D10")
    assert (sheet.passed, check(sheet, "Column bar tension").demand) == (True, 0)


def test_a_heavily_loaded_column_has_little_strength_in_bending():
    # N_c = 2560 and T = 409.8 kN: (102.4 + 94.25) × (3379.5 − 2906.7)/(3379.5 − 1280).
    assert run(P_e=2800)["M_c_Rd"] == approx(44.29, abs=0.02)


def test_links_count_only_as_they_can_be_built():
    assert run(face_bars="2-D25", link_legs="4-D8")["A_sw"] == approx(4 * 2 * math.pi * 16)
    assert (warned(run(A_sw=800)), warned(run(A_sw=400))) == ({"link-area-high"}, set())


def test_the_longer_column_governs():
    sheet = plain(L_c_star=1000)
    V_col, V_b = sheet["M_b"] * 1.1 / 3, sheet["M_b"] / 1.5
    arm = 2 - (450 + sheet["x"] / 2 - sheet["y"]) / 2000
    # The bars carry half of the moment from the beam's shear, as Eq. 22 has it.
    assert V_col * arm - 0.5 * V_b * 0.15 == approx(47.52)
    assert sheet["M_b"] < plain()["M_b"] == approx(plain(L_c_star=1500)["M_b"])
    assert sheet["M_b_printed"] == approx(plain(L_c=2000)["M_b"])


def test_u_bars_lose_a_fifth():
    sheet = plain(anchorage="u_bars")
    assert sheet["M_Rd"] == approx(0.8 * 114.96, abs=0.01)
    assert check(sheet, "Joint shear cap").capacity == approx(0.8 * 484.7, abs=0.01)


def test_transverse_beams():
    # t = 93.75 and A_k = 206.25 × 406.25; V_max = 300 × 405 × 10.56/2.9 = 442.4 kN.
    sheet = plain(transverse_beams=True, V_t=221.2)
    assert (sheet["T_max"], sheet["C"]) == approx((57.21, 1 + 28.6 / 114.96), rel=1e-3)
    assert plain(transverse_beams=True, V_t=0, cot_theta=1)["C"] == 1.49
    assert plain(transverse_beams=True, b_t=900, h_t=900)["T_max"] == sheet["T_max"]


def test_minimum_links():
    # 0.08 √30/500 × 400 × (450 − 187.5).
    assert plain()["A_sw_min"] == approx(92.02, abs=0.01)


def test_eurocode_2_beam_shear():
    # 0.12 × 1.8856 × (0.924 × 30)^⅓ = 0.6848 MPa, on 400 × 255, times 510/360.
    assert plain(P_e=0)["V_ec2"] == approx(98.95, abs=0.05)
    assert plain(P_e=5000)["V_Rd_c"] == approx((0.6848 + 0.6) * 102, abs=0.05)
    assert plain(P_e=-5000)["V_ec2"] == 0
    # 200/262.5 × 229.5 × 434.8 × 2.5, and at most 400 × 229.5 × 10.56/2.
    assert plain(A_sw=200)["V_ec2"] == approx(190.06, abs=0.05)
    assert plain(A_sw=5000)["V_ec2"] == approx(484.7, abs=0.05)
    balanced = plain(A_sw=700)
    assert balanced["V_Rd_s"] == approx(balanced["V_Rd_max"])


def test_the_study_agrees_with_the_sheet_and_with_the_papers_trends():
    elastic, eased = (links_by_depth(run().inputs, share) for share in (0, 20))
    assert math.ceil(elastic[350]) == run(h_c=350)["A_sw_req"]
    assert list(elastic.values()) == sorted(elastic.values(), reverse=True)
    assert all(eased[h_c] <= area for h_c, area in elastic.items())


@pytest.mark.parametrize(
    "values",
    [
        *({"d_c": 320}, {"d": 200}, {"L_c": 600}, {"L_c_star": 1600}),
        *({"face_bars": "12-D25"}, {"link_legs": "20-D8"}, {"bar_inset": 15}),
    ],
)
def test_impossible_input_is_refused_by_name(values):
    assert set(refused(TOPIC, **values)) == set(values)


def test_exercises():
    bare = run(link_sets=0)
    assert (round(bare["M_b"]), bare["A_sw_req"], bare["n_needed"]) == (115, 224, 3)
    eased = run(redistribution=20)
    assert (eased["A_sw_req"], round(eased["A_sw_min"])) == (57, 92)
    heavy = run(M_Ed=250)
    assert (round(heavy["V_j_d"]), round(heavy["V_j_max"])) == (613, 523)
    assert run(M_Ed=250, h_c=400).passed


@pytest.mark.parametrize(
    ("values", "code"),
    [
        ({"gamma_c": 1}, "partial-factors-low"),
        ({"gamma_s": 1}, "partial-factors-low"),
        ({"b_w": 900}, "beam-wider-than-column"),
        ({"L_b": 200}, "short-beam"),
    ],
)
def test_what_the_model_cannot_vouch_for_is_no_clean_pass(values, code):
    assert warned(run(**values)) == {code}


def test_a_replaced_provision_reaches_the_iteration():
    """With no gain from the links, a joint has the strength that it has without them."""
    gain = equations.moment_gain
    with replacing(Replacement(gain.identity, lambda a_c: 0 * a_c, ("a_c",), gain.source)):
        assert plain(A_sw=400)["M_b"] == approx(114.96, rel=2e-4)
