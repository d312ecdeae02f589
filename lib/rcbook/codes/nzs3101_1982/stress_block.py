"""The rectangular stress block of NZS 3101. Its factors could be confirmed only for 2006."""

from typing import Any

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum
from rcbook.core.working import Working
from rcbook.mechanics import StressBlock
from rcbook.references import NZS_3101_2006

CRUSHING_STRAIN = 0.003


@equation("alpha_1", "", NZS_3101_2006())
def block_intensity(f_c: Real) -> Real:
    """Stress of the rectangular block, as a share of f_c."""
    return maximum(0.85 - 0.004 * maximum(f_c - 55, 0), 0.75)


@equation("beta_1", "", NZS_3101_2006())
def block_depth(f_c: Real) -> Real:
    """Depth of the block, as a share of the neutral axis depth."""
    return maximum(0.85 - 0.008 * maximum(f_c - 30, 0), 0.65)


def stress_block(f_c: float) -> StressBlock:
    return StressBlock(float(block_intensity(f_c)), float(block_depth(f_c)), CRUSHING_STRAIN)


def record_stress_block(work: Working[Any], f_c: float) -> StressBlock:
    """The same, with its two factors written on the sheet."""
    return StressBlock(
        work.step(block_intensity, f_c), work.step(block_depth, f_c), CRUSHING_STRAIN
    )
