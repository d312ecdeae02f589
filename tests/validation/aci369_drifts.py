"""Test/calculated ultimate drift, by columns/moment_curvature, on the ACI 369 database.

    python tests/validation/aci369_drifts.py PATH_TO_CSV

The measured drift is that at which the lateral load had fallen to 80% of its peak. The database
gives no stress-strain curves or hoop layouts, so the topic's default steel is used, and the layout
whose legs come nearest to those listed.
"""

import argparse
from collections import Counter, defaultdict
from pathlib import Path

from aci369_columns import read_columns, reason_to_leave_out, summary

from rcbook.core.errors import InputError
from rcbook.design.columns.moment_curvature import DuctileColumn, calculate
from rcbook.members.column.hoops import LAYOUTS

MEASURED_DRIFT = 43
LEG_MISMATCH = 0.25
RESTRAINT = ("Hoop spacing", "Bar spacing", "Tied bar spacing", "Tie strength")


def leg_mismatch(test, column):
    faces = column.hoops.faces
    return max(abs(faces["b"].legs - test.legs_along), abs(faces["h"].legs - test.legs_across))


def described(test):
    """The test as the topic's inputs, or the reason why it cannot be one."""
    (bars_b, d_b), *middle, last = test.layers
    if last != (bars_b, d_b) or any(layer != (2, d_b) for layer in middle):
        return "unequal bars, or bars inside the core"
    names = ("b", "h", "cover", "d_h", "f_c", "f_y", "f_yh", "shear_span")
    values = {name: getattr(test, name) for name in names}
    values |= {"bars_b": bars_b, "bars_h": len(middle) + 2, "d_b": d_b, "clear_gap": 10}
    columns = []
    for layout in LAYOUTS:
        try:
            columns.append(DuctileColumn(**values, layout=layout, s_h=test.s, P_e=test.P / 1000))
        except InputError:
            continue
    if not columns:
        return "outside the limits of the inputs"
    best = min(columns, key=lambda column: leg_mismatch(test, column))
    return best if leg_mismatch(test, best) <= LEG_MISMATCH else "no layout has these legs"


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("path", type=Path, help="the database, as CSV")
    ratios, left_out = defaultdict(list), Counter()
    for test in read_columns(parser.parse_args().path):
        unmeasured = None if test[MEASURED_DRIFT] else "the load never fell to 80%"
        column = reason_to_leave_out(test) or unmeasured or described(test)
        if isinstance(column, str):
            left_out[column] += 1
            continue
        sheet = calculate(column)
        if "theta_u" not in sheet.results:
            left_out["no curve"] += 1
            continue
        restrained = all(check.passed for check in sheet.checks if check.name in RESTRAINT)
        groups = ["All", "Bars restrained" if restrained else "Bars not restrained"]
        for group in groups:
            ratios[group].append(test[MEASURED_DRIFT] / sheet["theta_u"])
        reached = test[MEASURED_DRIFT] / 100 * column.shear_span / sheet["Delta_y"]
        if sheet.passed:
            ratios["Passing at mu 4: ductility reached over 4"].append(reached / 4)
        if restrained:
            allowed = min(sheet["mu_phi"] / 3, sheet["mu_Delta"])
            title = "Bars restrained: ductility reached over the greatest mu that passes"
            ratios[title].append(reached / allowed)
    for title, values in sorted(ratios.items()):
        summary(title, values)
    for reason, count in left_out.most_common():
        print(f"{count:4} left out: {reason}")


if __name__ == "__main__":
    main()
