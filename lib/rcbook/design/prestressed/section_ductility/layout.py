"""Where the bars and ducts lie, and why they may not fit."""

import math
from collections.abc import Iterator
from itertools import pairwise, product

import numpy as np

from rcbook.core.bars import BarSet
from rcbook.core.errors import Problem
from rcbook.design.prestressed.section_ductility.model import HingeSection, Rod
from rcbook.members.beam.section import BeamSection
from rcbook.members.layers import stack


def stirrup_ratio(legs: BarSet, s: float, width: float, depth: float) -> float:
    """Steel over core, by volume: the upright legs, and one across each face."""
    d_h = legs.largest
    steel = legs.area * (depth - d_h) + 2 * legs.each[-1].area * (width - d_h)
    return steel / (s * width * depth)


def bars(cage: BeamSection) -> tuple[Rod, ...]:
    """Each layer is spread across the width, with its largest bars outermost."""
    rods = []
    for face, way, given in (0, 1, cage.top), (cage.h_b, -1, cage.bottom):
        layers = stack(given, cage.b_w, cage.cover, cage.clear_gap).layers if given.count else ()
        for layer in layers:
            reach = cage.b_w / 2 - cage.cover - layer.diameter / 2
            places = sorted(np.linspace(-reach, reach, len(layer.bars)).tolist(), key=abs)
            rods += [
                Rod(x, face + way * layer.depth, bar.area, bar.diameter)
                for x, bar in zip(reversed(places), layer.bars, strict=True)
            ]
    return tuple(rods)


def bar_misfit(cage: BeamSection) -> Problem | None:
    """Either face may have no bars. Each face's must keep to its half of the depth."""
    for name, given in ("top_bars", cage.top), ("bottom_bars", cage.bottom):
        if given.count == 1:
            return Problem(name, "needs a bar in each corner: give at least 2 bars, or none")
        try:
            reach = stack(given, cage.b_w, cage.cover, cage.clear_gap).reach if given.count else 0
        except ValueError as error:
            return Problem(name, str(error))
        if 2 * reach + cage.clear_gap > cage.h_b:
            return Problem(name, f"{given} reach {reach:g} mm in, too far for this depth")
    return None


def duct_misfits(section: HingeSection, cover: float) -> Iterator[Problem]:
    ducts = section.tendons
    size = ducts[0].diameter
    ducts_are = f"ducts {size:.0f} mm across"
    if size > min(section.b, section.h) - 2 * cover:
        yield Problem("A_ps", f"needs {ducts_are}, which do not fit inside the stirrups")
    elif ducts[-1].depth + size / 2 > section.h - cover:
        least = cover + size / 2
        yield Problem("tendon_inset", f"{ducts_are} need {least:.0f} mm to lie inside the stirrups")
    elif any(lower.depth - upper.depth < size for upper, lower in pairwise(ducts)):
        yield Problem("tendon_count", f"{len(ducts)} {ducts_are} overlap in this depth")
    elif any(
        math.hypot(bar.x, bar.depth - duct.depth) < (bar.diameter + size) / 2
        for bar, duct in product(section.bars, ducts)
    ):
        yield Problem("tendon_inset", f"{ducts_are} run into the bars there")
