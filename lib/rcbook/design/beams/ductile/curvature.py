"""The curvature ductility that the limits on a beam's steel leave, as in Park's Fig. 13."""

import math
from dataclasses import replace

from rcbook.codes.nzs3101_1982.beams.provisions import greatest_steel_ratio
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.errors import CalculationError
from rcbook.mechanics import (
    Bar,
    Concrete,
    NotFound,
    Region,
    Section,
    Shape,
    Steel,
    cracked_elastic,
    strength,
)

SPALLING_STRAIN = 0.004
_B, _D, _INSET = 300.0, 500.0, 50.0


def ductility_at_limit(f_c: float, f_y: float, compression_share: float) -> float:
    """For a rectangle with the most steel allowed. Its size does not matter; E_c is 4700 √f_c."""
    steel, y = Steel(f_y), (_D - _INSET) / 2
    A_s = float(greatest_steel_ratio(f_c, compression_share, 1, f_y)) * _B * _D
    section = Section(
        [Region(Shape.rectangle(_B, _D + _INSET), Concrete(f_c))],
        [Bar(0, -y, A_s, steel), Bar(0, y, compression_share * A_s, steel)],
    )
    ultimate = strength(section, 0, replace(stress_block(f_c), eps_cu=SPALLING_STRAIN))
    elastic = cracked_elastic(section, 0, 1e6, 4700 * math.sqrt(f_c))
    if isinstance(ultimate, NotFound) or isinstance(elastic, NotFound):
        raise CalculationError("the section has no state of equilibrium")
    return SPALLING_STRAIN / ultimate.c / (steel.eps_y / (_D - elastic.c))
