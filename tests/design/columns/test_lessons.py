"""The exercises that have the student change a lesson's code."""

import pytest
from pytest import approx

from support.lessons import answers

BLOCK = 'np.where(strain > (1 - sheet["beta_1"]) * 0.003, sheet["alpha_1"] * f_c, 0)'
PARABOLA = "0.85 * f_c * (1 - (1 - np.clip(strain / 0.002, 0, 1)) ** 2)"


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
    name = f"columns/{name}"
    found = answers(name)[result], answers(name, old, new)[result]
    assert found == approx((before, after), abs=0.5)
