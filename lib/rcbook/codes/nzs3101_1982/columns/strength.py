"""A column's strength under capacity-design actions, and the least bars that carry its loads."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from typing import Any

from rcbook.codes.nzs3101_1982.columns import limits
from rcbook.codes.nzs3101_1982.columns import provisions as nzs
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure, Load, forces_table
from rcbook.codes.recording import record_strength
from rcbook.core.sources import STATICS
from rcbook.core.working import Working
from rcbook.mechanics import NotFound
from rcbook.members.column.section import SMALLEST_BAR, ColumnSection

# Diameters are tried in tenths of a millimetre, so the answer passes just as it is printed.
_PER_MM = 10
SOLVED_SINGLY = 21
"""More loads than this are solved together first, to find the worst."""


def bar_needed(column: ColumnSection, loads: Sequence[Load], phi: float) -> float | None:
    """None if no bar that fits is enough. It is quickest with the worst load first."""

    def area(size: int) -> float:
        return float(limits.steel_area(column.n_bars, size / _PER_MM))

    def carries_axial_loads(size: int) -> bool:
        P_t, P_limit = limits.axial_range(column, area(size))
        return all(-P_t <= load.P / phi <= P_limit for load in loads)

    @cache
    def flexure(size: int) -> Flexure:
        return Flexure(column, area(size))

    @cache
    def spare(load: Load, size: int) -> float:
        found = flexure(size).strength(load, phi)
        return -max(load.M, 1) if isinstance(found, NotFound) else phi * found.M - load.M

    def suspects(size: int) -> Iterator[Load]:
        yield loads[0]
        if len(loads) <= SOLVED_SINGLY:
            yield from loads[1:]
        else:
            yield loads[int(flexure(size).ratios(loads, phi).argmax())]

    smallest, largest = _allowed_bars(column)
    sizes = range(math.ceil(smallest * _PER_MM), math.floor(largest * _PER_MM) + 1)
    if not sizes or not carries_axial_loads(sizes[-1]):
        return None
    size = sizes[bisect_left(sizes, True, key=carries_axial_loads)]
    while short := next((load for load in suspects(size) if spare(load, size) < 0), None):
        if spare(short, sizes[-1]) < 0:
            return None
        size = _least_enough(partial(spare, short), size, sizes[-1])
    return size / _PER_MM


def record_steel_needed(
    work: Working[Any], column: ColumnSection, loads: Sequence[Load], phi: float, passes: bool
) -> None:
    """`passes` says that the column's own bars are enough, which no search then contradicts."""
    d_b = bar_needed(column, loads, phi)
    if passes:
        d_b = min(d_b or column.d_b, column.d_b)
    if d_b is None:
        smallest, largest = _allowed_bars(column)
        if largest < column.largest_bar:
            advice = "No amount of steel that the code allows is enough. Enlarge the section."
        else:
            task = "give the least steel" if smallest > largest else "carry the loads"
            advice = (
                f"Bars of {largest:.3g} mm, the largest that fit in these places, do not {task}. "
                "Change the number of bars, their inset or the section."
            )
        work.note(advice)
        return
    meaning = f"Least size of {column.n_bars} bars for the loads and the steel limits, to 0.1 mm"
    work.value("d_b_req", meaning, d_b, "mm", STATICS)
    area = limits.steel_area.named("A_st_req", "Steel needed", d_b="d_b_req")
    ratio = limits.steel_ratio.named("rho_t_req", "Steel ratio needed", A_st="A_st_req")
    work.step(ratio, work.step(area, column.n_bars, d_b), column.A_g)


def _allowed_bars(column: ColumnSection) -> tuple[float, float]:
    least, most = (
        math.sqrt(ratio * column.A_g / column.A_st) * column.d_b
        for ratio in (nzs.LEAST_STEEL, limits.most_steel(column.f_y))
    )
    return max(least, SMALLEST_BAR), min(most, column.largest_bar)


def _least_enough(spare: Callable[[int], float], short: int, enough: int) -> int:
    """False position on the bars' area, with which strength is nearly linear."""
    while enough - short > 1:
        share = spare(short) / (spare(short) - spare(enough))
        guess = math.ceil(math.sqrt(short**2 + share * (enough**2 - short**2)))
        size = min(max(guess, short + 1), enough - 1)
        short, enough = (size, enough) if spare(size) < 0 else (short, size)
    return enough


def check_flexure(
    work: Working[Any], flexure: Flexure, M_col: float, P_min: float, P_max: float
) -> tuple[float, bool]:
    """The lesser strength under the two loads, zero if there is none, and whether all passed.

    The interaction diagram bulges outward, so the loads between them are covered too.
    """
    source = nzs.axial_load_limit.source
    P_t, P_limit = limits.axial_strengths(work, flexure.column)
    kept = [
        work.check("Axial compression", "P_max ≤ P_limit", max(P_max, 0), P_limit, "kN", source)
    ]
    if P_min < 0:
        kept.append(work.check("Axial tension", "−P_min ≤ P_t", -P_min, P_t, "kN", STATICS))
    strengths = []
    for key, word, P in ("min", "least", P_min), ("max", "greatest", P_max):
        name, symbol = f"Bending under the {word} load", f"M_i_P{key}"
        found = flexure.strength(Load(P))
        if isinstance(found, NotFound):
            kept.append(work.rule(name, f"P_{key} lies between −P_t and P_o", False, STATICS))
            strengths.append(0.0)
        else:
            M_i = record_strength(work, symbol, f"Ideal strength under P_{key}", found)
            kept.append(work.check(name, f"M_col ≤ {symbol}", M_col, M_i, "kN·m", source))
            work.table(forces_table(f"Forces behind {symbol}", flexure.section, found))
            strengths.append(M_i)
    return min(strengths), all(kept)
