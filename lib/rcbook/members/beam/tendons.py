"""Tendons in ducts on a beam's centre line, and whether they fit."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from rcbook.core.errors import Problem
from rcbook.members.beam.section import BeamCage

DUCT_AREA = 2.0
"""Over that of the tendon inside."""


class Rod(NamedTuple):
    """A bar or a tendon. x is from the middle of the width."""

    x: float
    depth: float
    area: float
    diameter: float


def tendons(A_ps: float, count: int, h: float, inset: float, *, eccentric: bool) -> tuple[Rod, ...]:
    """Equal tendons spread down the depth, or one near the bottom. Diameters are the ducts'."""
    if eccentric:
        depths = [h - inset]
    elif count == 1:
        depths = [h / 2]
    else:
        depths = [inset + (h - 2 * inset) * index / (count - 1) for index in range(count)]
    area = A_ps / len(depths)
    return tuple(Rod(0, at, area, math.sqrt(4 * DUCT_AREA * area / math.pi)) for at in depths)


def duct_misfits(cage: BeamCage, ducts: Sequence[Rod]) -> Iterator[Problem]:
    """Against the inputs A_ps, tendon_inset and tendon_count. A duct may rest on a bar."""
    size = ducts[0].diameter
    ducts_are = f"ducts {size:.0f} mm across"
    if size > min(cage.b_w, cage.h_b) - 2 * cage.cover:
        yield Problem("A_ps", f"needs {ducts_are}, which do not fit inside the stirrups")
    elif ducts[-1].depth + size / 2 > cage.h_b - cage.cover:
        least = cage.cover + size / 2
        yield Problem("tendon_inset", f"{ducts_are} need {least:.0f} mm to lie inside the stirrups")
    elif any(low.depth - high.depth < size + cage.clear_gap for high, low in pairwise(ducts)):
        reason = f"overlap in this depth, or leave less than {cage.clear_gap:g} mm between them"
        yield Problem("tendon_count", f"{len(ducts)} {ducts_are} {reason}")
    elif any(
        math.hypot(x, depth - duct.depth) < (bar.diameter + size) / 2
        for (x, depth, bar), duct in product(cage.placed, ducts)
    ):
        yield Problem("tendon_inset", f"{ducts_are} run into the bars there")
