"""The last exercise of each lesson alters its open calculation. These are the answers given."""

import nbformat
import pytest
from pytest import approx

from rcbook import catalogue

ALTERED = {
    # (0.8 × 804.7 − 288.4)/0.275.
    "seismic": ("lambda_o", "1", {"A_jh": 1293}),
    # C_c − V_col.
    "elastic": ("gamma", "0 * c", {"V_ch": 469.3e3 - 188.2e3}),
    "compare_codes": ("V_ch", "0", {"A_jh": 804.7 / 0.275}),
    # 0.85 × 0.8 × 40 × 12.8/204 in.
    "corley_hanson": ("V_c", "0 * N", {"s_shear": 43.3}),
    # 2 × 625 × 20/(4 × 1.1 × 0.85 × 1.25 × √40).
    "anchorage": ("C", "T", {"h_c_min": 845.5}),
}


def answers(name, alter):
    cells = nbformat.read(catalogue.notebook_path(f"joints/{name}"), 4).cells
    (source,) = (cell.source for cell in cells if "@book.in_the_open" in cell.source)
    exec(alter(source.replace("@book.in_the_open", "")), names := {})
    found = {}
    names["beside"] = lambda sheet, _, **results: found.update(results)
    names["by_hand"](catalogue.load_topic(f"joints/{name}").run({}))
    return found


@pytest.mark.parametrize("name", ALTERED)
def test_an_altered_line_gives_the_lessons_answer(name):
    symbol, value, expected = ALTERED[name]
    found = answers(name, lambda text: text.replace(f" {symbol} = ", f" {symbol} = {value}  # "))
    assert {key: found[key] for key in expected} == approx(expected, rel=0.002)


def test_one_round_of_the_strut_and_tie_iteration():
    # With x = y = 0: z = 47.3 and w = 64.65 mm, so 2 × (47.31 + 27.48)/0.834.
    found = answers("strut_and_tie", lambda text: text.replace("range(20)", "range(1)"))
    assert found["M_b"] == approx(179.35e6, rel=0.001)
