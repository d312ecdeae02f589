"""The answers of the hybrid and tank exercises that change a calculation in the open."""

import pytest
from pytest import approx

from rcbook import catalogue
from rcbook.authoring.loading import read_cells

SUM = "sum(M[0] for M in moments.values())"
ROOT = "np.hypot(q_o * h_o + p_w * tank.h_w**2 / 2, q_c * h_c)"


def answers(name, old="", new=""):
    cells = read_cells(catalogue.notebook_path(name))
    (source,) = (cell.source for cell in cells if "@book.in_the_open" in cell.source)
    assert old in source
    exec(source.replace("@book.in_the_open", "").replace(old, new), scope := {})
    _, table = scope["by_hand"](catalogue.load_topic(name).run({}))
    return {row[0].rpartition(", ")[2]: row[1] for row in table.rows}


@pytest.mark.parametrize(
    ("name", "old", "new", "result", "before", "after"),
    [
        ("hybrid_frames/load_sharing", "GA_w = 0.1", "GA_w = 100", "psi", 0.66, 0.79),
        ("hybrid_frames/capacity_design", 'sheet["psi"]', "1", "V_wall", 3945, 1.16 * 3945),
        ("hybrid_frames/time_history", "strength = 1.2", "strength = 0.6", "Delta_roof", 131, 132),
        ("tanks/circular", "D, k = ", "D, k = 0.3 * ", "f_hoop_fluid", 5.4, 6.0),
        ("tanks/circular", "D, k = ", "D, k = 0.3 * ", "f_bending_fluid", 4.1, 2.3),
        ("tanks/rectangular", SUM, ROOT, "M_EH", 339, 295),
    ],
)
def test_the_change_gives_the_answer(name, old, new, result, before, after):
    found = answers(name)[result], answers(name, old, new)[result]
    assert found == approx((before, after), rel=0.016 if before < 10 else 0.004)
