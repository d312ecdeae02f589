"""Test/allowed drift, by columns/moment_curvature, on the ACI 369 database.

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
SHEAR = ("Shear strength", "Shear stress", "Yield before shear failure")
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


def drifts(tests):
    ratios, left_out = defaultdict(list), Counter()
    for test in tests:
        unmeasured = None if test[MEASURED_DRIFT] else "the load never fell to 80%"
        column = reason_to_leave_out(test) or unmeasured or described(test)
        if isinstance(column, str):
            left_out[column] += 1
            continue
        sheet = calculate(column)
        if "theta_u" not in sheet.results:
            left_out["no curve"] += 1
            continue
        measured = test[MEASURED_DRIFT]
        at_yield = 100 * sheet["Delta_y"] / column.shear_span
        restrained = all(check.passed for check in sheet.checks if check.name in RESTRAINT)
        groups = ["All", "Bars restrained" if restrained else "Bars not restrained"]
        if any(warning.code == "cover-loss-governs" for warning in sheet.warnings):
            groups.append("Ended by the loss of the cover")
        for group in groups:
            ratios[group].append(measured / sheet["theta_u"])
        for limit in "mu_strain", "mu_Park", "mu_ASCE":
            ratios[f"By {limit} alone"].append(measured / (sheet[limit] * at_yield))
        if sheet.passed:
            ratios["Passing at mu 4: ductility reached over 4"].append(measured / at_yield / 4)
    for title, values in sorted(ratios.items()):
        summary(title, values)
    for reason, count in left_out.most_common():
        print(f"{count:4} left out: {reason}")


def shear_failures(tests):
    """Columns that the compilers find weaker in shear than in flexure, with no ductility asked."""
    outcomes = Counter()
    for test in tests:
        if isinstance(column := described(test), str):
            outcomes[f"left out: {column}"] += 1
            continue
        sheet = calculate(column.replace(mu=1))
        failed = {check.name for check in sheet.checks if not check.passed}
        outcomes[
            "fail in shear" if failed & set(SHEAR) else "fail otherwise" if failed else "PASS"
        ] += 1
    print(f"\n{len(tests)} tests with Vp/Vo above 1:")
    for outcome, count in outcomes.most_common():
        print(f"{count:4} {outcome}")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("path", type=Path, help="the database, as CSV")
    tests = read_columns(parser.parse_args().path)
    drifts(tests)
    shear_failures([test for test in tests if test.shear_demand_ratio > 1])


if __name__ == "__main__":
    main()
