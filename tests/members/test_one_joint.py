"""One joint has the same forces, and keeps the same rules, in every notebook that takes it."""

import random

import pytest
from pytest import approx

from rcbook.catalogue import load_topic
from support.topics import check, failed, refused, warned

SEISMIC, COMPARED, ACI, ELASTIC, CORLEY = (
    load_topic(f"joints/{name}")
    for name in ("seismic", "compare_codes", "aci318", "elastic", "corley_hanson")
)
STRUT_AND_TIE = load_topic("joints/strut_and_tie")
CORE = {"b_c": 600, "h_c": 600, "cover": 40, "beam_cover": 50, "clear_gap": 25}
STEEL = {"f_y": 380, "f_yh": 380, "f_yv": 420, "f_c": 30}


def for_topic(topic, joint):
    """The elastic joint counts the column's bars, and places the beam's one layer by its inset."""
    if topic is ELASTIC:
        face, side = (int(joint[name].split("-")[0]) for name in ("face_bars", "side_bars"))
        joint = joint | {"bars_b": face, "bars_h": side + 2, "d_b": 24, "layer_offset": 0}
        joint |= {"bar_inset": joint["cover"] + 12 + 12, "beam_bar_inset": joint["beam_cover"] + 10}
    return {name: value for name, value in joint.items() if name in topic.inputs.fields()}


def drawn(seed):
    draw = random.Random(seed)
    return {
        **CORE, **STEEL, "b_c": draw.choice((500, 600, 800)), "h_c": draw.choice((500, 700)),
        "b_w": draw.choice((400, 450)), "h_b": draw.choice((500, 650, 800)),
        "top_bars": f"{draw.randint(4, 6)}-D20", "bottom_bars": f"{draw.randint(2, 4)}-D20",
        "face_bars": f"{draw.randint(2, 5)}-D24", "side_bars": f"{draw.randint(1, 3)}-D24",
        "hoop_legs": f"{draw.randint(2, 5)}-D12", "cross_legs": f"{draw.randint(2, 4)}-D12",
        "hoop_sets": draw.randint(3, 11), "P_e": draw.choice((0, 1500, 4000)),
        "span": 7000, "storey_height": 3500,
    }  # fmt: skip


@pytest.fixture(params=range(12))
def joint(request):
    return drawn(request.param)


@pytest.mark.parametrize("kind", ["interior", "exterior"])
def test_the_comparison_repeats_the_seismic_joint(joint, kind):
    own, compared = (each.run({**joint, "kind": kind}) for each in (SEISMIC, COMPARED))
    assert compared.results == own.results
    assert (set(compared.checks), warned(compared)) == (set(own.checks), warned(own))


@pytest.mark.parametrize("kind", ["interior", "exterior"])
def test_the_comparison_agrees_with_the_aci_joint(joint, kind):
    own = ACI.run({**joint, "kind": kind})
    compared = COMPARED.run({**joint, "kind": kind, "code": "aci318_19"})
    assert (compared["V_jh"], compared["V_max"]) == approx((own["V_jh"], own["phi_V_n"]))
    shared = {each.name for each in own.checks} & {each.name for each in compared.checks}
    assert shared >= {"Confinement along the beam", "Hoop spacing", "Hoop sets fit"}
    assert failed(own) & shared == failed(compared) & shared
    assert compared.passed >= own.passed


def test_the_steel_counts_and_fits_alike(joint):
    sheets = [each.run(for_topic(each, joint)) for each in (SEISMIC, ACI, ELASTIC, CORLEY)]
    seismic, aci, elastic, corley = sheets
    assert len({"legs-outnumber-bars" in warned(each) for each in sheets}) == 1
    assert (elastic["A_jh_prov"], corley["A_v"] * 25.4**2 * joint["hoop_sets"]) == approx(
        2 * (seismic["A_jh_prov"],)
    )
    fit = [check(each, "Hoop sets fit") for each in (seismic, aci, elastic)]
    assert [each.ratio for each in fit] == approx(3 * [check(corley, "Hoop layers fit").ratio])
    for name in "Leg spacing", "Tie strength", "Vertical bar spacing":
        assert check(elastic, name).ratio == approx(check(seismic, name).ratio)
    limits = [check(each, "Joint shear stress").capacity for each in (elastic, corley)]
    assert limits == approx(2 * [seismic["v_jh_max"]])


@pytest.mark.parametrize("topic", [SEISMIC, COMPARED, ACI, ELASTIC, CORLEY])
def test_what_cannot_be_built_or_borne_never_passes(topic):
    joint = drawn(0) | {"b_c": 600, "h_c": 600, "b_w": 400}
    for name, value in ("hoop_legs", "30-D12"), ("top_bars", "40-D20"):
        assert name in refused(topic, **for_topic(topic, joint | {name: value}))
    wide = failed(topic.run(for_topic(topic, joint | {"b_w": 950})))
    assert wide & {"Beam width", "Beams within the column"}
    for P_e in 30_000, -10_000:
        crushed = failed(topic.run(for_topic(topic, joint | {"P_e": P_e})))
        assert crushed & {"Axial compression", "Axial tension", "Column strength"}


@pytest.mark.parametrize("topic", [SEISMIC, COMPARED, ELASTIC, CORLEY, STRUT_AND_TIE])
def test_a_laboratory_specimen_is_taken_with_a_warning(topic):
    small = {
        "b_c": 120, "h_c": 150, "b_w": 100, "h_b": 160, "span": 1600, "storey_height": 900,
        "L_b": 600, "L_c": 900, "top_bars": "3-D6", "bottom_bars": "2-D6", "face_bars": "2-D6",
        "side_bars": "1-D6", "d_b": 6, "bars_b": 2, "bars_h": 3, "hoop_legs": "2-R4",
        "link_legs": "2-R4", "hoop_sets": 3, "cover": 6, "beam_cover": 10, "bar_inset": 13,
        "beam_bar_inset": 13, "layer_offset": 0, "clear_gap": 10, "f_c": 110, "f_ck": 110,
        "P_e": 50, "V_col": 3, "M_col": 1.5, "M_Ed": 3,
    }  # fmt: skip
    sheet = topic.run({name: small[name] for name in small.keys() & topic.inputs.fields().keys()})
    assert sheet.checks
    assert "outside-validated-range" in warned(sheet)


def test_no_code_passes_a_beam_far_wider_than_its_column():
    codes = COMPARED.run({"b_w": 950}).detail.codes.values()
    assert all("Beam width" in [check.name for check in each.failures] for each in codes)
