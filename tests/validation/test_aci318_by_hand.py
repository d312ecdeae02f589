"""Each ACI 318-19 worked example agrees with the separate calculation in aci318_by_hand.py."""

from functools import cache

import pytest
from pytest import approx

from rcbook.catalogue import load_topic
from validation import aci318_by_hand as by_hand

# By hand's name: a result of the sheet, or a check's demand and capacity.
RESULTS = {
    "beam": {
        **{name: name for name in ("d", "b_f_max")},
        **{f"M_pr_{sense}": f"M_pr_{sense}_left" for sense in ("hog", "sag")},
    },
    "column": {"phi": "phi", "M_n": "M_nc_h", "M_pr": "M_pr_h", "V_c": "V_c_h", "l_o": "l_o"}
    | {"l_d": "l_d", "lap": "l_st"},
    "joint": {name: name for name in ("V_col", "b_j", "gamma", "h_x")},
    "wall": {name: name for name in ("M_pr", "Omega_v", "omega_v", "c_limit")}
    | {"c": "c_1", "boundary": "l_hoops_1", "boundary_min": "l_be_1", "height": "h_be"}
    | {"b_for_drift": "b_drift_1", "drift_capacity": "theta_c_1"},
}
CHECKS = {
    "beam": {
        "Clear span": ("l_n_min", None),
        "Least web width": ("b_min", None),
        "Least top steel": ("rho_min", "rho_top"),
        "Least bottom steel": ("rho_min", "rho_bottom"),
        "Steel strain": ("strain_min", "strain_hog"),
        "Hogging strength at the left face": ("M_u_hog", "phi_M_hog"),
        "Sagging strength at the right face": ("M_u_sag", "phi_M_sag"),
        "Shear at the hinges": ("V_e", "phi_V_hinge"),
        "Shear between the hinges": ("V_e_mid", "phi_V_mid"),
        "Hoop spacing at the hinges": (None, "s_hinge_max"),
        "Stirrup spacing between the hinges": (None, "s_mid_max"),
    },
    "column": {
        "Least steel ratio": (None, "rho"),
        "Slenderness": ("slenderness", None),
        "Axial compression": (None, "phi_P_max"),
        "Bending": (None, "phi_M_n"),
        "Strong column along h": ("sum_M_nc_min", "sum_M_nc"),
        "Tied bar spacing": ("h_x", None),
        "Confinement across b": ("A_sh_min", "A_sh"),
        "Hoop spacing at the ends": (None, "s_end_max"),
        "Shear along h, at the ends": ("V_e", "phi_V_end"),
        "Shear along b, between the ends": ("V_e", "phi_V_mid"),
        "Hoop spacing between the ends": (None, "s_mid_max"),
    },
    "joint": {
        "Joint shear": ("V_jh", "phi_V_n"),
        "Hoop spacing": ("s", "s_max"),
        "Confinement along the beam": ("A_sh_min", "A_sh"),
        "Beam bar size": ("h_c_min", None),
    },
    "wall": {
        "Least vertical steel": (None, "rho_l"),
        "Least horizontal steel": (None, "rho_t"),
        "Least steel at end 1": ("rho_end_min", "rho_end"),
        "Axial compression": (None, "phi_P_max"),
        "Flexural strength": ("M_u", "phi_M_n"),
        "Shear strength": ("V_e", "phi_V_n"),
        "Sliding": ("V_e", "phi_V_sliding"),
        "Thickness at end 1": ("b_min", None),
        "Confinement across the wall at end 1": ("A_sh_across_min", "A_sh_across"),
        "Confinement along the wall at end 2": ("A_sh_along_min", "A_sh_along"),
        "Tied bar spacing at end 1": ("h_x", "h_x_max"),
        "Hoop spacing at end 1": (None, "s_max"),
        "Upper hoop spacing at end 1": (None, "s_upper_max"),
    },
}
CLOSE = 1e-3
every_member = pytest.mark.parametrize("member", RESULTS)


@cache
def both(member):
    hand = getattr(by_hand, member)()
    percents = {name: 100 * value for name, value in hand.items() if name.startswith("rho")}
    return hand | percents, load_topic(f"{member}s/aci318").run({})


@every_member
def test_the_results_agree(member):
    hand, sheet = both(member)
    found = {name: sheet[result] for name, result in RESULTS[member].items()}
    assert found == approx({name: hand[name] for name in found}, rel=CLOSE)


@every_member
def test_the_checks_agree(member):
    hand, sheet = both(member)
    checks = {check.name: (check.demand, check.capacity) for check in sheet.checks}
    found, expected = {}, {}
    for check, names in CHECKS[member].items():
        for name, value in zip(names, checks[check], strict=True):
            if name:
                found[check, name], expected[check, name] = value, hand[name]
    assert found == approx(expected, rel=CLOSE)
    assert sheet.passed
