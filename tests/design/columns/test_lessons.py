"""The exercises that have the student change a lesson's code."""

import pytest
from pytest import approx

from rcbook import catalogue
from rcbook.authoring.loading import read_cells

BLOCK = 'np.where(strain > (1 - sheet["beta_1"]) * 0.003, sheet["alpha_1"] * f_c, 0)'
PARABOLA = "0.85 * f_c * (1 - (1 - np.clip(strain / 0.002, 0, 1)) ** 2)"


def answers(name, old="", new=""):
    """What the calculation in the open finds for the worked example, with its code changed."""
    name = f"columns/{name}"
    cells = read_cells(catalogue.notebook_path(name))
    (source,) = (cell.source for cell in cells if "@book.in_the_open" in cell.source)
    assert old in source
    scope = {}
    exec(source.replace("@book.in_the_open", "").replace(old, new), scope)
    calculate = scope.get("by_hand") or scope["by_strips"]
    _, table = calculate(catalogue.load_topic(name).run({}))
    return {row[0].rpartition(", ")[2]: row[1] for row in table.rows}


@pytest.mark.parametrize(
    ("name", "old", "new", "result", "before", "after"),
    [
        ("interaction", BLOCK, PARABOLA, "M_i", 953, 931),
        (
            "confinement",
            "0.5 + 1.25 * P_e / (phi * f_c * A_g)",
            "1 + 0 * P_e",
            "s_h_req",
            108,
            91.8,
        ),
        ("capacity_design", "0.6 * V_col", "0 * V_col", "M_col", 648, 717),
        ("moment_curvature", " * (1 + (col.k_su - 1) * (1 - to_go**2))", "", "M_u", 988, 934),
        ("limited_ductility", "= 2.0, frame.w", "= 0.8, frame.w", "M_u_hog", 251, 146),
    ],
)
def test_the_answer_to_the_exercise_on_code(name, old, new, result, before, after):
    found = answers(name)[result], answers(name, old, new)[result]
    assert found == approx((before, after), abs=0.5)
