"""The answers of the hybrid exercises that change a calculation in the open."""

import pytest
from pytest import approx

from support.lessons import answers


@pytest.mark.parametrize(
    ("name", "old", "new", "result", "before", "after"),
    [
        ("hybrid_frames/load_sharing", "GA_w = 0.1", "GA_w = 100", "psi", 0.66, 0.79),
        ("hybrid_frames/capacity_design", 'sheet["psi"]', "1", "V_wall", 3945, 1.16 * 3945),
        ("hybrid_frames/time_history", "strength = 1.2", "strength = 0.6", "Delta_roof", 131, 132),
    ],
)
def test_the_change_gives_the_answer(name, old, new, result, before, after):
    found = answers(name)[result], answers(name, old, new)[result]
    assert found == approx((before, after), rel=0.016 if before < 10 else 0.004)
