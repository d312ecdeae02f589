"""Many loads solved together, against the solver that takes one at a time."""

import numpy as np
import pytest

from rcbook import mechanics as m
from rcbook.mechanics.sections.many import strengths_under

BLOCK, MATERIALS = (
    m.StressBlock(0.85, 0.85, 0.003),
    {"concrete": m.Concrete(30), "steel": m.Steel(420)},
)
BARS = {"d_b": 25, "bar_inset": 60, **MATERIALS}
SECTIONS = [
    m.rectangular_column(b=300, h=1100, bars_b=2, bars_h=6, **BARS),
    m.circular_column(diameter=600, bar_count=7, **BARS),
]


@pytest.mark.parametrize("section", SECTIONS)
def test_each_agrees_with_its_own_solution_and_none_is_found_beyond_the_limits(section):
    tension, squash = m.axial_limits(section, BLOCK)
    draw = np.random.default_rng(1)
    P = np.append(draw.uniform(0.9 * tension, 0.9 * squash, 20), [1.01 * tension, 1.01 * squash])
    M_x, M_y = draw.normal(size=(2, len(P)))
    found = strengths_under(section, BLOCK, P, M_x, M_y)
    singly = [m.biaxial_strength(section, *load, BLOCK) for load in zip(P, M_x, M_y, strict=True)]
    assert list(found.found) == [bool(each) for each in singly]
    assert pytest.approx([each.M if each else 0 for each in singly], rel=1e-5) == list(found.M)


def test_a_factor_reduces_the_axial_force_with_the_moment():
    found = strengths_under(SECTIONS[0], BLOCK, 2e6, factor=lambda strain: 0 * strain + 0.65)
    assert found.M[0] == pytest.approx(0.65 * m.strength(SECTIONS[0], 2e6 / 0.65, BLOCK).M)
