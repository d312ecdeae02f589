"""Each code's limit on joint shear, beside the 203 exterior joint tests that Fitwi (2025) lists.

    python tests/validation/exterior_joints.py PATH_TO_CSV

The limits are nominal: measured strengths, φ = 1 and no partial factors, for a joint with no
transverse beams. The table lists no bars, so their places are assumed.
"""

import argparse
import csv
from pathlib import Path

import numpy as np

from rcbook.codes import aci352, nznsee_1977
from rcbook.codes.aci318 import joints as aci318
from rcbook.codes.aci318 import joints_1971
from rcbook.codes.en1998 import joints as en1998
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.design.joints.compare_codes.inputs import CODES

COVER, INSET = 0.08, 0.13
"""Assumed, as shares of the column's side: to the hoops, and to the centres of the bars."""
CONFINING = 0.09
"""The least ρ f_yh / f_c of ACI 318-19's hoops."""
CUBES = ("26", "27")
"""References whose concrete strengths may be those of cubes."""


def limits(b_c, h_c, b_w, f_c, P):
    """In N, by code."""
    A_g, d = b_c * h_c, (1 - INSET) * h_c
    b_j, b_aci = nzs.width(b_c, b_w)(b_c, b_w, h_c), aci318.width(b_c, b_w, h_c)
    v_1971 = joints_1971.stress_limit(joints_1971.concrete_stress(P, A_g, f_c), f_c)
    v_1976 = aci352.stress_limit_1976(aci352.concrete_stress_1976(1, f_c, P, A_g), f_c)
    draft = aci352.GAMMA_1982["other"], f_c, aci352.width_1982(b_c, b_w), h_c
    strut = en1998.cracked_strength(f_c), f_c, P / (A_g * f_c), b_j, (1 - 2 * INSET) * h_c
    return {
        "aci318_71": joints_1971.shear_limit(1, v_1971, b_c, d),
        "aci352_76": joints_1971.shear_limit(1, v_1976, (1 - 2 * COVER) * b_c, d),
        "nznsee_1977": nznsee_1977.shear_stress_limit(f_c) * b_j * h_c,
        "nzs3101_1982": nzs.shear_stress_limit(f_c) * b_j * h_c,
        "aci352_82": aci352.shear_limit_1982(1, *draft),
        "aci318_83": aci318.shear_limit(1, aci318.GAMMA_OTHER_1983, f_c, b_aci, h_c),
        "en1998_2004": en1998.strut_limit(en1998.EXTERIOR_STRUT, *strut),
        "aci318_19": aci318.shear_limit(1, aci318.GAMMA_2019[1], f_c, b_aci, h_c),
    }


def number(row, name):
    return float(row[name] or 0)


def ratios(row):
    sizes = (number(row, name) for name in ("bc_mm", "hc_mm", "bb_mm", "fc_MPa"))
    found = limits(*sizes, 1e3 * number(row, "N_kN"))
    return {code: 1e3 * number(row, "V_test_kN") / V if V else np.inf for code, V in found.items()}


def hoops(row):
    return number(row, "rho_sh_fyh_MPa") / number(row, "fc_MPa")


GROUPS = {
    "Joint failed, no hoops listed": lambda row: row["mode"] == "J" and not hoops(row),
    "Joint failed, with hoops": lambda row: row["mode"] == "J" and hoops(row) > 0,
    "Joint failed, with confining hoops": lambda row: (
        row["mode"] == "J" and hoops(row) >= CONFINING
    ),
    "Joint failed, without the doubtful strengths": (
        lambda row: row["mode"] == "J" and row["ref"] not in CUBES
    ),
    "Joint failed after the beam yielded": lambda row: row["mode"] == "BJ",
    "Joint failed after the beam yielded, with confining hoops": (
        lambda row: row["mode"] == "BJ" and hoops(row) >= CONFINING
    ),
    "A member failed, and the joint held": lambda row: row["mode"] in ("BF", "CF"),
}


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("csv", type=Path)
    with parser.parse_args().csv.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    print(f"{len(rows)} tests. Measured joint shear over each code's limit:")
    for title, belongs in GROUPS.items():
        found = [ratios(row) for row in rows if belongs(row)]
        print(f"\n{title}: {len(found)}")
        for code, name in CODES.items() if found else ():
            values = np.array([each[code] for each in found])
            print(
                f"  {name:16} median {np.median(values):.2f}, from {values.min():.2f} to "
                f"{values.max():.2f}; {np.sum(values < 1)} below the limit"
            )


if __name__ == "__main__":
    main()
