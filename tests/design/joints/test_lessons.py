"""The last exercise of each lesson alters its open calculation. These are the answers given."""

import pytest
from pytest import approx

from support.lessons import answers

ALTERED = {
    # (0.8 × 804.7 − 288.4)/0.275.
    "seismic": (" lambda_o = ", " lambda_o = 1  # ", "A_jh", 1293),
    # C_c − V_col.
    "elastic": (" gamma = ", " gamma = 0 * c  # ", "V_ch", 469.3 - 188.2),
    "compare_codes": (" V_ch = ", " V_ch = 0  # ", "A_jh", 804.7 / 0.275),
    # 0.85 × 0.8 × 40 × 12.8/204 in.
    "corley_hanson": (" V_c = ", " V_c = 0 * N  # ", "s_shear", 43.3),
    # 2 × 625 × 20/(4 × 1.1 × 0.85 × 1.25 × √40).
    "anchorage": (" C = ", " C = T  # ", "h_c_min", 845.5),
    # With x = y = 0: z = 47.3 and w = 64.65 mm, so 2 × (47.31 + 27.48)/0.834.
    "strut_and_tie": ("range(20)", "range(1)", "M_b", 179.35),
}


@pytest.mark.parametrize("name", ALTERED)
def test_an_altered_line_gives_the_lessons_answer(name):
    old, new, result, expected = ALTERED[name]
    assert answers(f"joints/{name}", old, new)[result] == approx(expected, rel=0.002)
