"""The table of forces by which a wall's flexural strength can be checked by hand."""

from collections.abc import Sequence
from itertools import groupby

from rcbook.core.entries import Cell, Table
from rcbook.core.units import KN, KNM
from rcbook.mechanics import Strength, StressBlock
from rcbook.members.wall.shape import Strip


def force_table(
    title: str,
    state: Strength,
    block: StressBlock,
    strength: float,
    strips: Sequence[Strip],
    bars: Sequence[tuple[float, float]],
    centroid: float,
) -> Table:
    """`bars` are the depths and areas that `state` was found for, from the compressed end."""
    a, stress = block.beta * state.c, block.alpha * strength
    pressed = [Strip(start, min(end, a), width) for start, end, width in strips if start < a]
    groups = [("Stress block", [((s.start + s.end) / 2, s.area) for s in pressed], stress)]
    displaced = [(depth, -area) for depth, area in bars if depth < a]
    groups.append(("Less the bars within it", displaced, stress))
    layers = sorted(zip(bars, state.bar_stress.tolist(), strict=True))
    # Neighbours of one size that have yielded alike share a row.
    for (_, f_s), run in groupby(layers, lambda layer: (round(layer[0][1]), layer[1])):
        alike = [bar for bar, _ in run]
        reach = " to ".join(dict.fromkeys(f"{bar[0]:.0f}" for bar in (alike[0], alike[-1])))
        groups.append((f"Bars at {reach} mm", alike, f_s))

    rows: list[list[Cell]] = []
    P = M = 0.0
    for name, parts, f in (group for group in groups if group[1]):
        area = sum(part for _, part in parts)
        arm = centroid - sum(depth * part for depth, part in parts) / area
        P, M = P + f * area, M + f * area * arm
        force, moment = round(f * area / KN), round(f * area * arm / KNM)
        rows.append([name, round(area), round(f, 1), force, round(arm), moment])
    rows.append(["Sum", None, None, round(P / KN), None, round(M / KNM)])
    return Table(
        title,
        ["Part", "Area, mm²", "Stress, MPa", "Force, kN", "Arm, mm", "Moment, kN·m"],
        rows,
        f"The strain is {block.eps_cu:g} at the compressed end and zero at a depth of "
        f"{state.c:.0f} mm. Compression is positive, and arms are from the gross centroid. The "
        "sums are the axial load and the ideal strength, apart from rounding and any bar that the "
        "edge of the stress block cuts.",
    )
