"""One column has the same strengths, and keeps the same rules, in every notebook that takes it."""

import random

import pytest
from pytest import approx

from rcbook.catalogue import load_topic

SHARED_RULES = ("Least steel", "Most steel", "Bar spacing", "Hoop spacing", "Column buckling")


def run(name, *parts, **more):
    values = {key: value for part in parts for key, value in part.items()}
    return load_topic(f"columns/{name}").run(values | more)


def ratios(sheet, *names):
    return {check.name: check.ratio for check in sheet.checks if check.name in names}


@pytest.fixture(scope="module", params=range(12))
def sheets(request):
    draw = random.Random(request.param)
    b, h = draw.randrange(450, 900, 50), draw.randrange(450, 900, 50)
    bars = {
        "bars_b": draw.randint(2, 5),
        "bars_h": draw.randint(2, 5),
        "d_b": draw.choice((16, 24, 32)),
    }
    section = {**bars, "b": b, "h": h, "f_c": draw.randint(25, 45), "f_y": draw.choice((275, 380))}
    hoops = {"d_h": draw.choice((10, 12, 16)), "s_h": draw.randrange(60, 160, 10), "f_yh": 300}
    layout = draw.choice(("single", "cross_ties", "overlapping"))
    P = draw.uniform(0.05, 0.4) * section["f_c"] * b * h / 1e3
    hooped = {"layout": layout, "cover": 40, "P_e": P, "shear_span": 1425}
    placed = {"bar_inset": 40 + hoops["d_h"] + bars["d_b"] / 2}
    legs = {"n_legs": 2 if layout == "single" else bars["bars_b"]}
    at_base = {"storey": 1, "P_D": P / 0.9, "P_LR": 0, "V_oe_sum": 0}
    frame = {"b_c": b, "h_c": h, "f_c": section["f_c"], "f_yv": section["f_y"], "cover": 40}
    return {
        "interaction": run("interaction", section, placed, P=P, region="hinge"),
        "factored": run("interaction", section, placed, P=P / 0.7),
        "capacity": run("capacity_design", section, placed, hoops, legs, at_base),
        "confinement": run("confinement", section, hoops, hooped),
        "greatest": run("confinement", section, hoops, hooped, P_e=P / 0.9, P_min=P),
        "curvature": run("moment_curvature", section, hoops, hooped),
        "limited": run(
            "limited_ductility", bars, hoops, frame, layout=layout, P_g=P, P_eq=0, least_gravity=100
        ),
    }


def test_the_flexural_strength(sheets):
    M_i = sheets["interaction"]["M_i"]
    assert sheets["capacity"]["M_i_Pmin"] == approx(M_i)
    # The curve's section has a core and a cover, and bars that harden.
    assert sheets["curvature"]["M_i"] == approx(M_i, rel=0.02)
    assert sheets["limited"]["M_i_col"] == approx(sheets["factored"]["M_i"])


def test_the_axial_and_shear_strengths(sheets):
    assert [each["P_limit"] for each in sheets.values()] == approx(
        7 * [sheets["limited"]["P_limit"]]
    )
    for name in "capacity", "curvature":
        assert sheets[name]["V_i"] == approx(sheets["confinement"]["V_i"])


def test_the_shared_rules(sheets):
    whole = ratios(sheets["confinement"], *SHARED_RULES, "Tied bar spacing", "Tie strength")
    assert ratios(sheets["curvature"], *whole) == approx(whole)
    for name, rules in ("interaction", SHARED_RULES[:3]), ("limited", SHARED_RULES[:2]):
        assert ratios(sheets[name], *rules) == approx({rule: whole[rule] for rule in rules})
    rules = (*SHARED_RULES, "Confinement across b")
    assert ratios(sheets["capacity"], *rules) == approx(ratios(sheets["greatest"], *rules))


def test_the_legs_along_the_shear_hold_the_same_bars(sheets):
    faces = (sheets[name].inputs.hoops.faces["b"] for name in ("capacity", "confinement"))
    assert next(faces).gaps == approx(next(faces).gaps)
