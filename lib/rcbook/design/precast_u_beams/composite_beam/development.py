"""Strength that grows as the strands develop, and the place where it is most nearly used up."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982.beams.provisions import PHI_FLEXURE, dependable_moment
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import STATICS
from rcbook.design.precast_u_beams.composite_beam.loads import Work
from rcbook.references import PARK_PRECAST_1986

Array: TypeAlias = NDArray[np.float64]


@equation("l_d", "mm", PARK_PRECAST_1986("§1.2.1"))
def development_length(d_p: Real) -> Real:
    """Length that develops the strength of a strand."""
    return 150 * d_p


def developed(x: Array, length: float) -> Array:
    """The share of a strand's force that it can hold x from where it starts."""
    return np.clip(x / length, 0, 1)


def check_along(work: Work, key: str, title: str, x: Array, M_u: Array, M_i: Array) -> None:
    """Check the worst of the places x. Ties go to the first."""
    worst = int(np.argmax(M_u / np.maximum(M_i, 1)))
    meaning = f"{title}: factored moment at the worst place, {x[worst]:.0f} mm from the end"
    demand = work.value(f"M_u_{key}", meaning, max(M_u[worst], 0), "kN·m", STATICS)
    ideal = work.value(f"M_i_{key}", "Ideal strength there", M_i[worst], "kN·m", STATICS)
    strength = dependable_moment.named(f"M_dep_{key}", M_i=f"M_i_{key}")
    M_dep = work.step(strength, PHI_FLEXURE, ideal)
    work.check(title, f"M_u_{key} ≤ {strength.name}", demand, M_dep, "kN·m", strength.source)
