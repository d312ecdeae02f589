"""The answers of the wall exercises that change a calculation in the open."""

import pytest
from pytest import approx

from support.lessons import answers


@pytest.mark.parametrize(
    ("name", "old", "new", "result", "before", "after"),
    [
        ("cantilever", "v_c = 0.6", "v_c = 0", "A_v", 186, 509),
        ("coupled", "(1 / A_e).sum()", "0", "A_R", 0.67, 0.77),
        ("layout", "I_g / I_g.sum()", "np.ones(len(x))", "V_el", 1409, 1258),
        ("section", "in wall.bars", 'in wall.bars if bar.place == "end"', "M_i", 27_190, 22_090),
    ],
)
def test_the_change_gives_the_answer(name, old, new, result, before, after):
    found = answers(f"walls/{name}")[result], answers(f"walls/{name}", old, new)[result]
    assert found == approx((before, after), rel=0.007 if before < 1 else 0.003)
