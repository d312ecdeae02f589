"""The exercises that have the student change the code of a lesson on beams of any kind."""

import pytest
from pytest import approx

from support.lessons import answers

BY_DEPTH = "share = hole.chord_depth / (hole.chord_depth + hole.lower_chord)"
EXERCISES = {
    "beams/ductile": (("section.A_slab", "0", 'sheet["lambda_o"]', "1"), "V_u", 207, 168),
    "beams/web_opening": (("share = 1.0", BY_DEPTH), "A_s", 1714, 1209),
    "prestressed/section_ductility": (("beam.f_se / beam.E_p", "0"), "M_i_sag", 872, 820),
    "prestressed/seismic_response": (("k_s + (1 - k_s) * frame.k_E", "0"), "Delta_u", 78, 97),
    "precast_u_beams/composite_beam": (
        ("shell.rows).T", "shell.rows).T; y_p = 0 * y_p + 50"), "f_top_mid", 6.0, -1.9,
    ),
    "precast_u_beams/plastic_hinge": (
        ("theta_b =", "l_p = 100; theta_b ="), "epsilon_sag", 3.3, 10.9,
    ),
}  # fmt: skip


@pytest.mark.parametrize("name", EXERCISES)
def test_the_answer_to_the_exercise_on_code(name):
    changes, result, *printed = EXERCISES[name]
    found = [answers(name)[result], answers(name, *changes)[result]]
    assert found == approx(printed, abs=0.5 if printed[0] > 20 else 0.05)
