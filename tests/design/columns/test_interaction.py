"""Expected values are published, or come from a separate integration over strips."""

import math
import random

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from rcbook.catalogue import load_exhibits
from rcbook.design.columns.interaction import TOPIC
from rcbook.mechanics import StressBlock, strength
from support.topics import check, failed, refused, warned

BIRSS, PARK_SQUARE, PARK_CIRCLE = (preset.values for preset in TOPIC.presets[1:])
ROUND = {"shape": "circular", "diameter": 800, "bar_count": 16, "d_b": 28, "bar_inset": 70}


def run(**values):
    return TOPIC.run(values)


def by_fibres(P, angle=0.0, d_b=24):
    """M_x and M_y of the worked example's section in kN·m, with the side at `angle` compressed."""
    x, y = np.meshgrid(*2 * [np.arange(-299, 300, 2.0)])
    lines = np.linspace(-236, 236, 4)
    bar_x, bar_y = np.array([(a, b) for a in lines for b in lines if max(abs(a), abs(b)) > 200]).T
    sin, cos = math.sin(angle), math.cos(angle)
    top = 300 * (abs(sin) + abs(cos))
    depth, bar_depth = top - x * sin - y * cos, top - bar_x * sin - bar_y * cos

    def forces(c):
        concrete = 25.5 * 4 * np.clip((0.85 * c - depth) / 2 + 0.5, 0, 1)
        stress = np.clip(600 * (1 - bar_depth / c), -380, 380) - 25.5 * (bar_depth < 0.85 * c)
        return concrete, stress * math.pi / 4 * d_b**2

    concrete, bars = forces(brentq(lambda c: sum(map(np.sum, forces(c))) - P * 1e3, 1, 3000))
    return ((concrete * y).sum() + bars @ bar_y) / 1e6, ((concrete * x).sum() + bars @ bar_x) / 1e6


def test_birss_column():
    sheet = run(**BIRSS)
    assert [sheet[name] for name in ("M_i", "c", "P_o")] == approx([454.9, 117.9, 7159], rel=1e-3)
    # By hand, 2890 kN balances at c = 274.4 mm: 2537 kN of concrete, and rows of bars at
    # 427, 232.7, -31.9 and -296.5 MPa, the first two less the 23.8 MPa that they displace.
    assert check(sheet, "Bending, load 2").capacity == approx(526.8, rel=1e-3)


def test_structurepoint_column_at_its_balanced_point():
    sizes = {"b": "16 in", "h": "16 in", "bars_h": 2, "d_b": "1.128 in", "bar_inset": "2.5 in"}
    sheet = run(**sizes, f_c="5 ksi", f_y="60 ksi", P="416.8 kip")
    assert sheet["M_i"] == approx(523.1, rel=0.01)


@pytest.mark.parametrize(("column", "printed"), [(PARK_SQUARE, 1730), (PARK_CIRCLE, 1690)])
def test_parks_columns_agree_with_his_charts(column, printed):
    assert run(**column)["M_i"] == approx(printed, rel=0.02)


def test_circular_column():
    assert run(**ROUND, P=4500)["M_i"] == approx(1706, rel=0.015)


def test_balanced_point():
    # c = 536 × 600/980 = 328.2 mm. The rows of bars are at 380, 195.3, -92.3 and -380 MPa.
    bars = 452.39 * (4 * (380 - 25.5) + 2 * (195.3 - 25.5) - 2 * 92.3 - 4 * 380)
    assert run()["P_b"] == approx((25.5 * 600 * 0.85 * 328.16 + bars) / 1e3, rel=1e-3)


@pytest.mark.parametrize("P", [-1000, 0, 2700, 6500])
def test_phi_shrinks_both_axes(P):
    capacity = check(run(P=P, phi=0.7), "Bending, load 1").capacity
    assert capacity == approx(0.7 * by_fibres(P / 0.7)[0], rel=0.003)


def test_biaxial_strength_lies_along_the_load():
    M_x, M_y = by_fibres(3000, math.radians(25))
    sheet = run(M_x=0.45 * M_x, M_y=0.45 * M_y)
    assert check(sheet, "Bending, load 1").ratio == approx(0.5, rel=0.003)
    assert sheet["theta_c"] == approx(25, abs=0.3)


@pytest.mark.parametrize("shape", [{"h": 800}, {"shape": "circular", "bar_count": 7}])
def test_the_signs_of_the_moments_do_not_matter(shape):
    sheet = run(**shape, M_x=500, M_y=300, other_loads="2700:-500:300 2700:500:-300 2700:-500:-300")
    ratios = [check(sheet, f"Bending, load {n}").ratio for n in (1, 2, 3, 4)]
    assert ratios == approx([ratios[0]] * 4)


def test_bending_about_y_is_bending_of_the_turned_section():
    turned = run(b=800, h=500, bars_b=5, bars_h=3, M_x=-700)
    sheet = run(b=500, h=800, bars_b=3, bars_h=5, M_x=0, M_y=700)
    assert sheet["M_i_load"] == approx(turned["M_i_load"])
    assert sheet["M_i_x"] > sheet["M_i_y"]


def test_a_round_cage_counts_at_its_weakest():
    column = {"shape": "circular", "bar_count": 4, "d_b": 40, "P": 0}
    upright, skew = run(**column, M_x=300), run(**column, M_x=240, M_y=-180)
    section, block = upright.inputs.section(), StressBlock(0.85, 0.85, 0.003)
    turns = [strength(section, 0, block, angle=a).M / 1e6 for a in np.linspace(0, math.pi / 2, 19)]
    assert upright["M_i_load"] == skew["M_i_load"] == approx(min(turns), rel=0.004)
    assert max(turns) > 1.02 * min(turns)


@pytest.mark.parametrize(
    ("loads", "failures"),
    [
        ("6990:0 -1850:0 0:0", set()),
        ("7000:0", {"Axial compression"}),
        ("20000:0", {"Axial compression", "Bending, load 2"}),
        ("-1860:0", {"Axial tension", "Bending, load 2"}),
        ("-1850:50", {"Bending, load 2"}),
        ("2700:100 2700:-880", {"Bending, load 3"}),
        ("2700:0:880", {"Bending, load 2"}),
    ],
)
def test_every_load_counts_and_is_drawn(loads, failures):
    # φ P_limit is 0.9 × 0.7 × 11 104 = 6996 kN, and φ P_t is 0.9 × 2063 = 1857 kN.
    sheet = run(other_loads=loads)
    assert failed(sheet) == failures
    assert all(exhibit.make(sheet) for exhibit in load_exhibits("columns/interaction")[:4])


def test_a_load_beyond_squash_has_no_strength():
    sheet = run(P=20000)
    assert not {"M_i", "c", "M_i_load", "d_b_req"} & sheet.results.keys()


def test_strong_bars_do_not_yield_at_the_squash_load():
    assert run(f_y=700)["P_o"] == approx((25.5 * (360_000 - 5428.7) + 600 * 5428.7) / 1e3, rel=1e-4)


@pytest.mark.parametrize(("f_y", "most"), [(275, 6), (380, 4.5), (500, 3.3), (250, 6)])
def test_most_steel(f_y, most):
    assert run(f_y=f_y)["rho_t_max"] == approx(most)


def test_steel_limits_are_checked():
    assert failed(run(d_b=17, M_x=100)) == {"Least steel"}
    assert failed(run(d_b=42)) == {"Most steel"}
    # 0.8% of 600² in 12 bars is a diameter of 17.48 mm.
    assert run(M_x=100)["d_b_req"] == 17.5


def test_the_bars_needed_pass_and_smaller_ones_fail():
    draw, found = random.Random(3), 0
    for _ in range(20):
        loads = [
            f"{draw.uniform(-2000, 8500):.0f}:{draw.uniform(-800, 800):.0f}:{M_y:.0f}"
            for M_y in (0, draw.uniform(-600, 600))
        ]
        shape = draw.choice([{"h": 700, "bars_b": 3}, {"shape": "circular", "bar_count": 11}])
        column = {**shape, "other_loads": " ".join(loads), "phi": draw.choice([0.75, 0.9, 1])}
        if d_b := run(**column).results.get("d_b_req"):
            found += 1
            assert run(**column, d_b=d_b).passed
            assert not run(**column, d_b=d_b - 0.1).passed
    assert found > 12


@pytest.mark.parametrize("values", [{"M_x": 3000}, {"bar_inset": 22, "M_x": 1200}])
def test_no_bars_may_be_enough(values):
    sheet = run(**values)
    assert not sheet.passed
    assert "d_b_req" not in sheet.results


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"bars_b": 12}, "bars_b"),
        ({"h": 250}, "bars_h"),
        ({"shape": "circular", "bar_count": 40}, "bar_count"),
        ({"bar_inset": 16}, "bar_inset"),
        ({"other_loads": "100"}, "other_loads"),
    ],
)
def test_impossible_columns_are_refused(values, name):
    assert list(refused(TOPIC, **values)) == [name]


def test_exercise_1():
    sheet = run(P=500)
    assert check(run(), "Bending, load 1").capacity == approx(874, abs=0.5)
    assert check(sheet, "Bending, load 1").capacity == approx(577, abs=0.5)
    assert sheet["d_b_req"] == 29.9
    assert 0.9 * by_fibres(500 / 0.9, d_b=29.9)[0] == approx(800, rel=0.006)


def test_exercise_2():
    sheet, diagonal = run(M_x=600, M_y=600), math.hypot(*by_fibres(3000, math.pi / 4))
    assert sheet["M_i_load"] == approx(diagonal, rel=0.003)
    assert sheet.governing.utilisation == "1.09"
    assert sheet["M_i_load"] / sheet["M_i_x"] == approx(0.89, abs=0.005)


def test_exercise_3():
    sheet = run(P=7500, M_x=0)
    assert failed(sheet) == {"Axial compression"}
    A_st = (7500e3 / 0.63 - 25.5 * 360_000) / (380 - 25.5)
    assert sheet["d_b_req"] == math.ceil(10 * math.sqrt(A_st / (3 * math.pi))) / 10 == 28.6


def test_bars_over_200_mm_apart_fail_in_a_hinge_region():
    assert failed(run(h=900, region="hinge")) == {"Bar spacing"}
    assert warned(run(h=900)) == {"bars-far-apart"}
    assert run(h=900, region="between").passed
    assert not warned(run(h=900, region="between"))


def test_a_pass_that_rests_on_a_high_phi_is_doubted():
    assert not run(M_x=900).passed
    assert warned(run(M_x=900, phi=1)) == {"phi-above-code"}
    assert not warned(run(phi=1))


def test_a_model_column_with_small_bars_is_read():
    cage = {"shape": "circular", "diameter": 250, "bar_count": 25, "d_b": 7, "bar_inset": 15}
    assert run(**cage, clear_gap=10, P=120)["A_st"] == approx(25 * 38.485, rel=1e-4)


def test_thin_cover_and_very_strong_concrete_are_read_with_a_warning():
    assert warned(run(bar_inset=19)) == {"thin-cover"}
    strong = run(f_c=118)
    assert strong["P_o"] == approx((0.75 * 118 * (360_000 - 5429) + 380 * 5429) / 1e3, rel=1e-4)
    assert warned(strong) == {"outside-validated-range"}
