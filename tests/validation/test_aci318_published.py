"""The published examples of ACI 318, and concreteproperties' strengths of twenty sections.

The SI edition rounds its coefficients, so a shear or a joint may differ by 2.5% from a book in psi.
"""

import csv
import math

import pytest
from pytest import approx

from design.aci318.varied import RECORD, SECTIONS
from rcbook.catalogue import load_topic
from rcbook.codes.aci318 import columns, sections, walls
from rcbook.mechanics import Bar, Concrete, Region, Section, Shape, Steel

INCH, KIP, KIP_FT, KSI = 25.4, 4.448222, 1.355818, 6.894757


def preset(notebook, title, **changes):
    topic = load_topic(notebook)
    (values,) = (each.values for each in topic.presets if each.name.startswith(title))
    return topic.run({**values, **changes})


def check(sheet, name):
    return next(each for each in sheet.checks if each.name == name)


# StructurePoint (2022), "Interaction Diagram – Tied Reinforced Concrete Column Design Strength"
@pytest.mark.parametrize(
    ("c", "P_n", "M_n", "phi"),
    [
        (13.5, 957.4, 261.33, 0.65),
        (10.04, 649.1, 338.54, 0.65),
        (7.99, 416.8, 385.81, 0.65),
        (5.02, 190.7, 318.61, 0.9),
        (3.25, 0, 237.73, 0.9),
    ],
)
def test_structurepoint_column(c, P_n, M_n, phi):
    sheet = preset("columns/aci318", "StructurePoint", P=phi * P_n * KIP)
    assert sheet["phi_M_n"] == approx(phi * M_n * KIP_FT, rel=0.005)
    assert sheet["phi"] == approx(phi, abs=0.005)
    # In bending alone the block ends within the top bars, which here displace concrete in part.
    assert sheet["c"] == approx(c * INCH, rel=0.01 if P_n else 0.02)
    assert sheet["P_o"] == approx(1534 * KIP, rel=0.001)


def test_wight_and_macgregor_joint_19_3():
    sheet = preset("joints/aci318", "Wight")
    found = [sheet[name] / KIP for name in ("T_1", "T_2", "V_jh")]
    assert found == approx([327, 168, 413], rel=0.005)
    assert sheet["b_j"] * sheet.inputs.h_c == approx(576 * INCH**2)
    # The book's factor of 20 in psi is 1.661 in MPa, which the SI edition rounds to 1.7.
    assert sheet["phi_V_n"] * 20 * math.sqrt(KSI / 1000) / 1.7 == approx(619 * KIP, rel=0.001)


def beam_strength(b, h, f_c, f_y, *layers):
    """The book's beams are no special frame's, so they go to the notebook's provisions direct."""
    concrete = Region(Shape.rectangle(b, h, (0, -h / 2)), Concrete(f_c))
    bars = [Bar(0, -depth, area, Steel(f_y)) for depth, area in layers]
    found = sections.nominal_strengths(Section([concrete], bars), 0)
    return found.c[0], found.eps_t[0], found.M[0] / 1e6


def test_wight_and_macgregor_beam_4_1m():
    assert beam_strength(250, 565, 20, 420, (500, 1530)) == approx((178, 0.00543, 273), rel=0.002)


def test_wight_and_macgregor_beam_4_4():
    layers = (16.8 * INCH, 6 * INCH**2), (2.5 * INCH, 3 * INCH**2)
    c, _, M_n = beam_strength(12 * INCH, 20 * INCH, 4 * KSI, 60 * KSI, *layers)
    assert (c / INCH, M_n / KIP_FT) == approx((6.2, 428), rel=0.005)


def test_wight_and_macgregor_shear_6_1m():
    V_c = sections.concrete_shear(sections.concrete_stress(25, 0, 300 * 675), 25, 300, 610)
    assert V_c / 0.17 / 6 == approx(153e3, rel=0.005)  # the book's factor is 1/6
    assert sections.steel_shear(142, 300, 610, 300) == approx(86.6e3, rel=0.001)
    assert V_c + sections.steel_shear(258, 300, 610, 215) == approx(373e3, rel=0.01)


def handbook_wall(**changes):
    """ACI MNL-17(21), Volume 1, Shear Wall Example 2."""
    return preset("walls/aci318", "ACI's handbook", **changes)


@pytest.mark.parametrize(("P_u", "phi_M_n"), [(1015, 40_200), (1200, 41_860)])
def test_handbook_wall_in_bending(P_u, phi_M_n):
    sheet = handbook_wall(P_e=P_u * KIP, P_max=None)
    assert sheet["phi_M_n"] == approx(phi_M_n * KIP_FT, rel=0.002)


def test_handbook_wall_in_shear():
    sheet = handbook_wall()
    found = sheet["Omega_v"], sheet["omega_v"], sheet["V_e"] / KIP, sheet["rho_t"]
    assert found == approx((1.5, 1.57, 1107, 0.61), rel=0.005)
    assert handbook_wall(P_e=1200 * KIP, P_max=None)["M_pr"] == approx(51_900 * KIP_FT, rel=0.01)
    assert sheet["V_n"] == approx(2045 * KIP, rel=0.01)


def test_handbook_wall_needs_a_boundary_and_lacks_drift_capacity():
    # The book's c is that at P_u/0.9, where the sheet takes the factored load itself.
    sheet = handbook_wall(P_max=1015 / 0.9 * KIP)
    found = [sheet[name] / INCH for name in ("c_1", "l_be_1", "b_drift_1", "h_be")]
    assert found == approx([67.9, 34, 23.9, 336], rel=0.015)
    assert sheet.inputs.l_w / (600 * sheet["c_limit"]) == approx(0.0163, rel=0.002)
    assert check(sheet, "Thickness at end 1").demand == approx(13.5 * INCH)
    assert not check(sheet, "Drift capacity at end 1").passed
    assert not check(handbook_wall(), "Drift capacity at end 1").passed


def test_handbook_wall_with_ends_of_16_in():
    V_e, A_cv = 1107e3 * KIP, 12 * 336 * INCH**2
    found = walls.drift_capacity(336 * INCH, 67.9 * INCH, 16 * INCH, V_e, 5 * KSI, A_cv)
    assert found == approx(0.0173, rel=0.005)
    A_g, A_ch = 16 * 34, 13 * 31
    assert columns.hoops_2019(A_g, A_ch, 1, 1, 5, 60) == approx(0.00875, rel=0.001)


def recorded(name):
    rows = csv.reader(RECORD.read_text().splitlines()[2:])
    return [(int(P) / 1e3, int(M_x) / 1e6, int(M_y) / 1e6) for n, P, M_x, M_y in rows if n == name]


def beside_the_peer(name):
    """The sheet's design strengths, and the peer's."""
    (notebook, inputs), rows = SECTIONS[name], recorded(name)
    run, theirs = load_topic(notebook).run, [math.hypot(M_x, M_y) for _, M_x, M_y in rows]
    if notebook.startswith("columns"):
        loads = ({"P": P, "M_x": M_x, "M_y": M_y} for P, M_x, M_y in rows)
        return [run(inputs | load)["phi_M_n"] for load in loads], theirs
    sheet = run(inputs)
    if notebook.startswith("beams"):
        return [sheet["phi_M_sag_left"], sheet["phi_M_hog_left"]], theirs
    return [sheet["phi_M_n"]], [min(theirs)]


@pytest.mark.parametrize("name", SECTIONS)
def test_design_strengths_are_within_half_a_percent_of_concreteproperties(name):
    ours, theirs = beside_the_peer(name)
    assert ours == approx(theirs, rel=0.005)
    assert ours
