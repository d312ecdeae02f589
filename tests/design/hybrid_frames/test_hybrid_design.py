"""The 19 steps against Paulay and Goodsir (1986), and against separate arithmetic."""

import json
import math
import re
import subprocess
import sys
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from rcbook.codes.nzs3101_1982.columns.flexure import Load
from rcbook.codes.nzs3101_1982.hybrid import provisions as rules
from rcbook.codes.nzs3101_1982.hybrid.building import IRREGULAR
from rcbook.codes.nzs3101_1982.walls.shear import magnification
from rcbook.core.entries import Table
from rcbook.design.hybrid_frames.capacity_design import TOPIC
from rcbook.design.hybrid_frames.capacity_design.columns import design_columns
from rcbook.design.hybrid_frames.time_history import ShakenBuilding
from rcbook.design.hybrid_frames.time_history.model import Built, why_unbuildable
from rcbook.design.joints import seismic
from support.topics import check, failed, refused, warned

TALL = {
    "storeys": 40, "bays": 3, "C_d": 0.03, "f_c": 50, "b_c": 1200, "h_c": 1200, "b_w": 600,
    "h_b": 1000, "l_w": 12_000, "t_w": 700, "beam_bar": 28, "wall_bar": 32, "web_bar": 20,
    "d_h": 20, "stirrup_legs": "6-HD12",
}  # fmt: skip
W_D, W_L, L_N = 5 * 6 + 24 * 0.4 * 0.75, 1.5 * 6, 6750


@cache
def run(**values):
    return TOPIC.run(values)


def members(**values):
    return run(**values).detail.members


def test_the_papers_wall_shear():
    omega_v = magnification(12)(12)
    omega_v_star = rules.wall_magnification(omega_v, 0.6)
    assert (omega_v, omega_v_star) == approx((1.7, 1.42))
    assert rules.wall_shear(omega_v_star, 1.6, 1) == approx(2.27, abs=0.005)


@pytest.mark.parametrize(
    ("level", "R_m"), [(-0.4, 0.725), (-0.15, 0.725), (0, 0.89), (0.1, 1), (0.5, 1)]
)
def test_moment_reduction(level, R_m):
    assert rules.moment_reduction(1.2, level * 30 * 1e5, 30, 1e5) == approx(R_m)


def test_every_step_is_a_part_with_a_table():
    parts = run().parts
    assert [part.key for part in parts] == [*(f"step_{n}" for n in range(1, 20)), "joints", "bars"]
    assert all(any(isinstance(entry, Table) for entry in part.entries) for part in parts)


def test_gravity_loads_reach_the_ground():
    built = members()
    own = 3 * 24e-6 * 650 * 750 * 3500
    assert built.demands[0].dead.column_loads[0].sum() == approx(12 * (W_D * 15_000 + own))
    assert built.demands[0].live.column_loads[0].sum() == approx(12 * W_L * 15_000)
    assert built.walls[0].loads.dead[0] == approx(12e3 * (5 * 6 * 10.5 + 24 * 0.4 * 6 * 3.5))


@pytest.mark.parametrize("values", [{}, {"like_floors": 12}, {"bays": 4, "C_d": 0.12}])
def test_redistribution_keeps_the_sway_and_70_percent_of_every_moment(values):
    built, x = members(**values), np.linspace(0, 1, 101)
    code = built.sway.code.beam_faces
    sways = [band.sway for band in built.bands for _ in band.floors]
    assert sum(sways) * code.shape[1] == approx((code[..., 0] - code[..., 1]).sum())
    for band in built.bands:
        for on_dead, on_live, way in (1, 1.3, 1), (1, 1.3, -1), (0.9, 0, 1), (0.9, 0, -1):
            ends = (
                on_dead * built.demands[0].dead.beam_faces
                + on_live * built.demands[0].live.beam_faces
                + way * code
            )
            free = (on_dead * W_D + on_live * W_L) * L_N**2 / 2 * x * (1 - x)
            elastic = ends[band.floors] @ np.array([1 - x, x]) + free
            assert -0.7 * elastic.min() <= band.moments.hog * (1 + 1e-9)
            assert 0.7 * elastic.max() <= band.moments.sag * (1 + 1e-9)
            shared = -band.moments.hog + band.sway * x + free
            assert shared.max() <= band.moments.sag * (1 + 1e-9)


def test_beam_strength_is_near_the_hand_value():
    section = members().beams[4].section
    T = 5 * math.pi * 12**2 * 275
    assert (str(section.top), str(section.bottom)) == ("5-D24", "5-D24")
    # The top and slab bars lie below so shallow a neutral axis, and add a little.
    assert 1 < section.sagging.M / (T * (698 - T / (1.7 * 30 * 1800))) < 1.1


def test_an_inner_column_by_hand():
    """The head of storey 5, whose beams hinge at both faces under the light gravity load."""
    built = members()
    beam, code, needs = built.beams[4], built.sway.code, built.demands[0]
    faces = 1.25 * (beam.section.hogging.M + beam.section.sagging.M)
    assert beam.V_oe(needs.frame)[1] == approx(faces / L_N)
    phi_o = faces * 7500 / L_N / (code.column_axes[5, 1, 0] - code.column_axes[4, 1, 1])
    assert needs.phi_o[:, 5, 1] == approx(phi_o)
    V_col = 1.3 * phi_o * code.column_shears[4, 1]
    M_col = 1.2 * phi_o * -code.column_axes[4, 1, 1] - 0.3 * 750 * V_col
    assert needs.V_ends[:, 4, 1, 1] == approx(V_col)
    assert needs.M_col[:, :, 4, 1, 1] == approx(M_col)


def test_an_outer_column_by_hand():
    sheet, built = run(), members()
    P_eq = (1 - 12 / 67) * sum(beam.V_oe(built.demands[0].frame).max() for beam in built.beams)
    P_D, P_L = built.demands[0].dead.column_loads[0, 0], built.demands[0].live.column_loads[0, 0]
    needs = built.demands[0]
    assert sheet["P_eq"] == approx(P_eq / 1e3)
    # A sway to the right lifts the left column, as the elastic analysis agrees.
    assert built.sway.code.column_loads[0, 0] < 0
    assert (needs.P[1, 0, 0, 0], needs.P[0, 1, 0, 0]) == approx(
        (0.9 * P_D - P_eq, P_D + P_L + P_eq)
    )
    assert needs.phi_o[0, 5, 0] < needs.phi_o[1, 5, 0]
    assert needs.M_col[:, :, 0, 0, 0] == approx(1.4 * built.sway.code.column_axes[0, 0, 0])
    assert list(needs.omega_c[[0, 1, -2, -1]]) == approx([2.5, 1.3, 1.3, 2])
    assert list(needs.omega[[0, 1, -2, -1]]) == approx([1, 1.2, 1.2, 1])
    top = 1.3 * needs.phi_o[1, 1, 0] * abs(built.sway.code.column_axes[0, 0, 1]) / 1e6
    assert sheet["V_base_outer"] == approx((sheet["M_o_outer"] + top) / 3.5)


def test_columns_pass_a_direct_section_analysis():
    for column in members(l_w=3000).columns:
        for P, M in zip(column.P[::3], column.M[::3], strict=True):
            assert column.cage.flexure.strength(Load(P)).M >= M


def test_wall_steps_by_hand():
    sheet, wall = run(), members().walls[0]
    V_code = sheet["Sigma_V_wall"] / 2
    assert sheet["omega_v_star"] == approx(1 + 0.7 * sheet["psi"])
    assert sheet["V_wall"] == approx(sheet["omega_v_star"] * sheet["phi_ow"] * V_code)
    assert wall.V_env[[0, 4, 8, 11]] / wall.V_env[0] == approx([1, 1, 0.75, 0.5625])
    assert wall.M_env[1] == wall.M_env[0]
    assert wall.M_env[-1] == approx(wall.M_top + (wall.M_env[0] - wall.M_top) * 6 / 42)
    assert (wall.M_i[2:] >= wall.M_env[2:-1]).all()
    c_c, c = 0.1 * sheet["phi_o_star"] * 6000, sheet["c"]
    assert (sheet["c_c"], sheet["l_c"]) == approx((c_c, max(c - 0.7 * c_c, c / 2)))


def test_wall_strength_is_near_the_hand_value():
    """An even mesh that all yields, with the couple of the end bars beyond it."""
    sheet, P, l_w = run(), members().walls[0].loads.dead[0], 6000
    mesh = 2 * math.pi * 8**2 / 250 * l_w * 380
    ends = 8 * math.pi * 14**2 * 380 - mesh * 600 / l_w
    c = (mesh + P) / (2 * mesh / l_w + 0.85 * 0.85 * 30 * 400)
    M = 0.5 * (mesh + P) * (l_w - c) + ends * (l_w - 2 * 281)
    assert sheet["M_i"] == approx(M / 1e6, rel=0.03)


def test_light_walls_move_the_factors_to_a_frames():
    part, none = run(l_w=2000), run(l_w=1000)
    k = (part["psi"] - 0.1) / 0.23
    needs = part.detail.members.demands[0]
    assert 0 < k < 1
    assert "psi-interpolated" in warned(part)
    assert needs.omega[6] == approx(k * 1.2 + (1 - k) * min(0.6 * part["T_1"] + 0.85, 1.8))
    assert needs.omega_c[0] == approx(k * 2.5 + (1 - k) * 1.3)
    assert part["omega_v_star"] == approx(k * (1 + 0.7 * part["psi"]) + (1 - k) * 1.3)
    assert 1 - 0.275 * k <= needs.R_m.min() < 1
    assert "walls-secondary" in warned(none)
    assert none["omega_v_star"] == approx(1.3)
    assert none.detail.members.demands[0].R_m.min() == 1


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"C_d": 0.4}, "Beam: bars can be found"),
        ({"b_c": 400, "h_c": 400}, "Column: bars can be found"),
        ({"wall_bar": 12, "C_d": 0.12, "web_bar": 10}, "Wall: flexural strength"),
        ({"l_w": 1000, "t_w": 200, "storeys": 30}, "Wall: axial load"),
    ],
)
def test_a_member_that_cannot_be_reinforced_fails(values, name):
    assert name in failed(run(**values))
    assert len(run(**values).parts) == 21
    assert why_unbuildable(members(**values))


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"d_h": 6}, "Column: confinement across b"),
        ({"stirrup_legs": "2-R6", "f_yh": 200}, "Beam: stirrups"),
        ({"t_w": 200}, "Wall: stability"),
        ({"t_w": 200, "C_d": 0.12}, "Wall: web crushing"),
        ({"mu": 0.5}, "Wall: sliding"),
        ({"beam_bar": 32}, "Joint: worst check"),
    ],
)
def test_details_that_cannot_be_built_fail(values, name):
    assert name in failed(run(**values))


def test_forty_storeys():
    assert failed(run(**TALL)) == set()
    assert "storeys" in refused(TOPIC, storeys=61)


@pytest.mark.parametrize(("values", "rows", "status"), [({}, 44, 0), ({"beam_bar": 32}, 44, 1)])
def test_the_schedule_runs_unchanged(values, rows, status, tmp_path):
    path = tmp_path / "joints.csv"
    path.write_text(run(**values).attachments["joints.csv"], encoding="utf-8")
    command = [Path(sys.executable).with_name("rcbook"), "check", "joints/seismic", path]
    done = subprocess.run([*command, "--format", "json"], capture_output=True, check=False)
    cases = json.loads(done.stdout)
    assert (done.returncode, len(cases)) == (status, rows)
    assert not any(case["status"] == "error" for case in cases)


def test_the_designed_building_goes_with_its_lumped_frame():
    built = Built(ShakenBuilding(), members())
    (ideal, over), model, section = built.strengths, built.model, members().beams[4].section
    assert (ideal > 0).all()
    assert (over > ideal).all()
    assert ideal[model.beams[0, 4, 0], 1] == approx([section.sagging.M, section.hogging.M])
    assert ideal[model.walls[0, 0]] == approx(1e6 * run()["M_i"], rel=0.03)
    assert built.hinged.masses.sum() * 9.81 == approx(run()["W_t"])
    assert model.copies[model.beams[:, 0, 0]].tolist() == [5, 2]


def test_a_wall_carries_floor_only_as_far_as_it_can_span():
    wide = {"bays": 5, "walls": 4, "drift_limit": 2}
    wall = members(**wide).walls[0]
    assert wall.loads.least[0] / 1e3 == approx(0.9 * 12 * (5 * 6 * 13.5 + 24 * 0.4 * 6 * 3.5))
    credited = run(**wide, wall_area=130.5)
    assert credited.detail.members.walls[0].loads.least[0] / 1e3 == approx(9224, abs=1)
    assert "wall-area-given" in warned(credited) - warned(run(**wide))
    weak = credited.detail.members.walls[0].sections[0].strength(wall.loads.least[0])
    assert 0.9 * weak < wall.M_code[0, 0] <= 0.9 * wall.sections[0].strength(wall.loads.least[0])
    assert run(wall_lines="1 9")["A_floor"] == run()["A_floor"] / 2


def test_end_frames_carry_half_a_strip_and_have_their_own_columns():
    inner, end = members().demands
    own = 3 * 24e-6 * 650 * 750 * 3500
    assert end.dead.column_loads[0].sum() == approx(12 * ((15 + 7.2) * 15_000 + own))
    assert end.P.min() < 0 < inner.P[:, :, 0].min()
    assert {column.mark for column in members().columns} == {1, 2, 3, 4}
    assert [needs.frame.at_end for needs in members(frames=2).demands] == [True]
    for column in members(frames=2, C_d=0.12).columns:
        assert (column.cage.strength(column.P) >= column.M).all()


def test_a_plan_that_cannot_be_balanced_twists_as_in_load_sharing():
    values = {"walls": 1, "frames": 3, "l_w": 8000, "C_d": 0.1}
    sheet = run(**values)
    assert "Storey drift" in failed(sheet)
    assert sheet["theta_u"] == approx(1.08, abs=0.005)
    assert sheet["k_twist_frames"] > 1.2


def test_columns_grow_where_only_a_joint_lacks_vertical_steel():
    sheet = run(**IRREGULAR)
    built = sheet.detail.members
    lightest = design_columns(sheet.inputs, built.demands, built.sway.design)
    grown = [
        a.cage.bars.area - b.cage.bars.area for a, b in zip(built.columns, lightest, strict=True)
    ]
    assert min(grown) == 0 < max(grown)
    column = lightest[int(np.argmax(grown))]
    bars = column.cage.column
    row = f"{column.storey + 1}:{column.mark}:{bars.bars_b}:{bars.bars_h}:{bars.d_b}"
    assert not failed(sheet)
    own = run(**IRREGULAR, column_bars=row)
    assert failed(own) == {"Joint: worst check"}
    assert "vertical" in check(own, "Joint: worst check").label


@pytest.mark.parametrize(
    ("values", "code"),
    [
        ({"S": 2}, "type-factor-and-ductility"),
        ({"ductility": 2}, "type-factor-and-ductility"),
        ({"code": "en1998", "q": 5.85, "finishes": "separated"}, "type-factor-and-ductility"),
        ({"code": "nzs1170_5", "ductility": 5}, "type-factor-and-ductility"),
        ({"code": "asce7", "deflection_factor": 1}, "deflection-factor-low"),
        ({"code": "asce7", "R": 8}, "R-given"),
        ({"code": "own", "spectrum": "0:0.01 6:0.01"}, "coefficient-low"),
        ({"storeys": 6, "l_w": 9000}, "squatness-not-applied"),
        ({"C_d": 0.01}, "coefficient-low"),
        ({"drift_limit": 4}, "outside-validated-range"),
    ],
)
def test_inputs_that_contradict_or_flatter_warn(values, code):
    assert code in warned(run(**values))


def test_a_column_that_buckles_under_gravity_fails():
    sheet = run(
        storeys=3, storey_height=10_000, b_c=300, h_c=1100, t_w=500, l_w=8000, b_w=300, h_b=900,
        span=7000, dead_load=9, frame_spacing=8000, d_h=10, cover=25,
    )  # fmt: skip
    EI = 0.4 * 4730 * 30**0.5 * 1100 * 300**3 / 12
    assert failed(sheet) == {"Column: buckling"}
    assert check(sheet, "Column: buckling").capacity == approx(np.pi**2 * EI / 9550**2 / 1e3)


def test_a_flange_wider_than_the_grid_is_refused():
    assert "frame_spacing" in refused(TOPIC, b_f=6100)["b_f"]


@pytest.mark.parametrize("values", [{"storeys": 6, "h_b": 600, "d_h": 10}, IRREGULAR])
def test_every_joint_has_the_fewest_hoops_that_its_own_sheet_allows(values):
    sheet, eased = run(**values), ("Horizontal joint steel", "Hoop spacing", "Confinement")
    assert not any(name.startswith("Joint") for name in failed(sheet))
    for joint in sheet.detail.members.joints:
        fewer = joint.values | {"hoop_sets": joint.values["hoop_sets"] - 1}
        assert seismic.TOPIC.run(joint.values).passed
        assert any(name.startswith(eased) for name in failed(seismic.TOPIC.run(fewer)))


def test_a_building_that_gravity_would_push_over_fails():
    assert "Stability in sway" in failed(run(storeys=30, l_w=3000, C_d=0.03, drift_limit=5))


@pytest.mark.parametrize(
    ("values", "name"),
    [
        ({"beam_bars": "5:3:5"}, "Beam: hogging strength"),
        ({"beam_bars": "5::::250"}, "Beam: tie spacing"),
        ({"beam_bars": "5:::::600"}, "Beam: stirrups"),
        ({"column_bars": "2:3:4:5:12"}, "Column: bending"),
        ({"column_bars": "9:2:4:5:12"}, "Column: least steel"),
        ({"column_bars": "9:2:3:3:32"}, "Column: bar spacing"),
        ({"column_bars": "1:2::::300"}, "Column: confinement across b"),
        ({"wall_bars": "1:1:4"}, "Wall: flexural strength"),
        ({"wall_bars": "3:1:4"}, "Wall: moment envelope"),
        ({"wall_bars": "1:1:::400"}, "Wall: web steel in the hinge"),
        ({"wall_bars": "4:1:::450"}, "Wall: web steel above the hinge"),
        ({"wall_bars": "1:1::::300"}, "Wall: hoop spacing"),
        ({"joint_hoops": "5:2:2"}, "Joint: worst check"),
    ],
)
def test_the_users_own_bars_are_checked(values, name):
    assert name in failed(run(**values))
    assert "*" in run(**values).attachments["bars.csv"]


def test_heavier_beams_of_the_users_own_reach_the_columns():
    sheet, start = run(beam_bars="5:8:8"), run()
    assert str(sheet.detail.members.beams[4].section.top) == "8-D24"
    assert sheet.detail.members.beams[3].section == start.detail.members.beams[3].section
    assert sheet["P_eq"] > start["P_eq"]


@pytest.mark.parametrize(
    ("name", "text", "reason"),
    [
        ("beam_bars", "1:4:4 13:4:4", "row 2, column 1: must be at most 12"),
        ("beam_bars", "1:4:4 1:5:5", "row 2, column 1: row 1 is for the same"),
        ("beam_bars", "1:40:4:40", "row 1, column 2"),
        ("column_bars", "1:1:20:4:32", "row 1, column 3.*do not fit"),
        ("column_bars", "1:1:4::24", "row 1, column 4: give both"),
        ("wall_bars", "1:2:8", "row 1, column 2: this building has 1, not 2"),
        ("wall_bars", "2:1:8", "hinge region"),
        ("wall_bars", "1:1:7", "must be even"),
    ],
)
def test_bars_that_cannot_be_placed_are_refused(name, text, reason):
    assert re.search(reason, refused(TOPIC, **{name: text})[name])


def test_exercises():
    start, rigid, light = run(), run(redistribution=0), run(l_w=2000)
    tops = [
        [b.section.top.count for b in each.detail.members.beams[:9:3]] for each in (start, rigid)
    ]
    assert tops == [[4, 5, 5], [7, 7, 7]]
    assert (start["P_eq"], rigid["P_eq"]) == approx((1532, 1795), abs=0.5)
    omega = light.detail.members.demands[0].omega[6]
    assert (light["psi"], light["k_psi"], omega) == approx((0.23, 0.55, 1.47), abs=0.005)
    assert failed(light) == {"Storey drift"}
    meshes = start, run(s_v=150)
    assert [each.detail.ends[0].group.bars.count for each in meshes] == [8, 4]
    assert [each["c"] for each in meshes] == approx([1164, 1306], abs=0.5)
    assert [each["V_wall"] for each in meshes] == approx([3936, 4065], abs=0.5)
    assert (start["psi"], start["phi_ow"]) == approx((0.67, 1.39), abs=0.005)
    assert failed(run(l_w=3000)) == failed(run(l_w=3600)) == {"Storey drift"}


def test_only_walls_that_can_carry_it_let_moment_pass_between_floors():
    slight = {"l_w": 1000, "storeys": 8}
    assert "Wall: redistributed moment" in failed(run(**slight, like_floors=8))
    assert not {name for name in failed(run(**slight, like_floors=1)) if "redistributed" in name}
