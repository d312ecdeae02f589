"""Load sharing against statics, a closed form, and the trends of Paulay and Goodsir (1986)."""

import math

import numpy as np
import pytest
from pytest import approx

from rcbook.codes.nzs3101_1982.hybrid import provisions
from rcbook.design.hybrid_frames.load_sharing import TOPIC
from rcbook.members.building.frame import Actions, WallForm, frame_model
from rcbook.members.building.inputs import Building
from support.topics import failed, refused, warned

OFF_CENTRE = {"frames": 8, "frame_spacing": 9200, "wall_lines": "2 2"}


def run(**values):
    return TOPIC.run(values)


def wall_shares(sheet):
    return sheet.detail.sway.shares.wall_shears / sheet.detail.sway.load.shears


def test_weight_and_load_by_hand():
    floor = (5 + 0.33 * 1.5) * 15 * 48
    frames = 7 * 24 * (0.4 * 0.75 * 15 + 3 * 0.65 * 0.75 * 3.5)
    V = 0.08 * 12 * (floor + frames + 2 * 24 * 0.4 * 6 * 3.5)
    sheet = run()
    assert sheet["V_base"] == approx(V)
    assert sheet["M_ot"] == approx(V * 3.5 * (0.08 * 12 + 0.92 * 650 / 78))


@pytest.mark.parametrize(
    "values",
    [
        {},
        {"wall_base": "pinned"},
        {"wall_base": "flexible", "joined": True},
        {"wall_storeys": 7, "joined": True, "bays": 3},
        {"storeys": 40, "walls": 3},
    ],
)
def test_members_balance_the_load_in_every_storey(values):
    sway = run(**values).detail.sway
    assert sway.shares.wall_shears + sway.shares.frame_shears == approx(sway.load.shears, rel=1e-7)
    assert sway.shares.wall_moments + sway.shares.frame_moments == approx(
        sway.load.moments, rel=1e-7
    )


@pytest.mark.parametrize("l_w", [5000, 8400, 15_000])
def test_tends_to_the_shear_flexure_cantilever(l_w):
    """Many storeys, stiff beams, a slender wall and columns that do not shorten; uniform load."""
    b = Building(
        storeys=60, storey_height=10_000, bays=1, span=15_000, l_w=l_w, b_c=250, h_c=250,
        b_w=2000, h_b=1000, beam_stiffness=2,
    )  # fmt: skip
    model, H = frame_model(b, WallForm(cracked=0.6), column_EA=1e5), 600_000
    response = model.analysed().respond([10_000] * 59 + [5000])
    E = 4730 * math.sqrt(30)
    EI = 2 * 0.6 * E * 400 * l_w**3 / 12
    GA = 7 * 2 * 12 * (0.8 * E * 250**4 / 12) / 9000**3 * 10_000
    k = H * math.sqrt(GA / EI)
    ratio = (k * math.sinh(k) + 1) / math.cosh(k)
    roof = H**4 / (EI * k**4) * (ratio * (math.cosh(k) - 1) - k * math.sinh(k) + k**2 / 2)
    assert response.floor_displacements[-1] == approx(roof, rel=0.01)
    base = 2 * Actions.of(model, response).wall_moments[0, 0, 0]
    assert base == approx(H**2 / k**2 * (ratio - 1), rel=0.01)


def test_walls_alone_deflect_as_a_cantilever():
    sheet, E = run(), 4730 * math.sqrt(30)
    EI, GA = 2 * 0.6 * E * 400 * 6000**3 / 12, 2 * 0.1 * E * 400 * 6000
    z, F = 3500 * np.arange(1, 13), sheet.detail.sway.load.forces
    assert sheet["Delta_walls"] == approx(F @ (z**2 * (3 * 42_000 - z) / (6 * EI) + z / GA))


def test_a_spring_adds_its_rigid_rotation():
    fixed, sprung = run(), run(wall_base="flexible", k_base=5000)
    rotation = fixed["M_ot"] / (2 * 5000e3)
    assert sprung["Delta_walls"] - fixed["Delta_walls"] == approx(rotation * 42_000)
    assert run(wall_base="flexible", k_base=1e8)["psi"] == approx(fixed["psi"], rel=1e-3)


def test_period_agrees_with_rayleigh():
    sheet = run()
    sway = sheet.detail.sway
    u = sway.response.floor_displacements
    T = 2 * math.pi * math.sqrt(sway.weights @ u**2 / (9810 * sway.load.forces @ u))
    assert sheet["T_1"] == approx(T, rel=0.002)


def test_wall_shear_reverses_near_the_top():
    assert list(wall_shares(run()) < 0) == [False] * 10 + [True] * 2


def test_psi_grows_with_wall_length():
    ratios = [run(l_w=l_w)["psi"] for l_w in (3000, 3600, 6000, 7000)]
    assert ratios == sorted(ratios)
    assert ratios[0] > provisions.HYBRID_PSI


def test_a_pinned_wall_reverses_its_first_storey_shear():
    sheet = run(wall_base="pinned")
    assert sheet["Sigma_V_wall"] < 0
    assert sheet["Sigma_M_wall"] == approx(0, abs=1e-3)
    assert "base-shear-reversed" in warned(sheet)
    assert not {"psi", "Delta_walls"} & sheet.results.keys()


def test_joining_beams_stiffen_the_building():
    assert run(joined=True)["T_1"] < 0.9 * run()["T_1"]


def test_the_papers_eccentricities():
    """§4.2: 74% of the shear puts the centre 19.5 m off, and 12% almost on the centre of mass."""
    sheet = run(**OFF_CENTRE)
    places = sheet["x_walls"], sheet["x_frames"]
    assert provisions.rigidity_centre(0.74, *places) == approx(-19.5, abs=0.05)
    assert abs(provisions.rigidity_centre(0.12, *places)) < 0.3
    assert sheet.detail.eccentricities[0] < 0 < sheet.detail.eccentricities[-1]


def test_twist_balances_force_and_torque():
    detail = run(**OFF_CENTRE).detail
    plan, forces = detail.sway.plan, detail.sway.load.forces
    moved, turned = plan.displaced(forces)
    lines = [(plan.K_frames / 8, x) for x in plan.x_frames]
    lines += [(plan.K_walls[0] / 2, x) for x in plan.x_walls[0]]
    pushes = np.array([K @ (moved + x * turned) for K, x in lines])
    assert pushes.sum(axis=0) == approx(forces)
    assert np.array([x for _, x in lines]) @ pushes == approx(0, abs=1e3)


def test_twist_can_fail_a_building_that_passes_when_balanced():
    assert run(wall_lines="1 9")["theta_u"] == approx(run()["theta_u"])
    one_end, other = run(wall_lines="1 2"), run(wall_lines="8 9")
    assert failed(one_end) == {"Storey drift"}
    assert (one_end["theta_u"], one_end["e_r"]) == approx((other["theta_u"], -other["e_r"]))


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("storeys", {"storeys": 61}),
        ("bays", {"bays": 1000}),
        ("l_w", {"l_w": 16_000}),
        ("l_w", {"l_w": 14_000, "joined": True}),
        ("span", {"span": 2000, "h_c": 1100, "l_w": 2000}),
        ("wall_storeys", {"wall_storeys": 13}),
        ("wall_lines", {"wall_lines": "2"}),
        ("wall_lines", {"wall_lines": "2 10"}),
        ("wall_lines", {"wall_lines": "2 2", "l_w": 8000}),
        ("wall_lines", {"wall_lines": "2 2", "joined": True}),
    ],
)
def test_refuses(name, values):
    assert name in refused(TOPIC, **values)


def test_lessons_comparison():
    off = run(**OFF_CENTRE)
    assert run(l_w=7000)["psi"] == approx(0.72, abs=0.005)
    assert wall_shares(off)[[0, 7]] == approx([0.64, 0.18], abs=0.005)
    assert off.detail.eccentricities[[0, 7]] == approx([-16_500, -2100], abs=50)
    second = [wall_shares(run(wall_base=base))[1] for base in ("fixed", "pinned")]
    assert second == approx([0.63, 0.39], abs=0.005)


def test_exercises():
    start, short, pinned = run(), run(l_w=3000), run(wall_base="pinned")
    assert (start["psi"], short["psi"]) == approx((0.67, 0.40), abs=0.005)
    assert (start["theta_u"], short["theta_u"]) == approx((0.93, 1.27), abs=0.005)
    assert failed(short) == {"Storey drift"}
    assert 1 - wall_shares(pinned)[0] == approx(1.70, abs=0.005)
    assert (start["T_1"], pinned["T_1"]) == approx((1.43, 1.74), abs=0.005)
    assert run(wall_storeys=8)["theta_u"] == approx(0.96, abs=0.005)
