"""A column's strength under axial load and bending, and the least bars that carry its loads."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np

from rcbook.codes.nzs3101_1982.columns import limits
from rcbook.codes.nzs3101_1982.columns import provisions as nzs
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.codes.recording import record_strength
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import STATICS, Source
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.mechanics import (
    Bar,
    NotFound,
    Section,
    Strength,
    biaxial_strength,
    interaction_diagram,
    strength,
)
from rcbook.mechanics._numbers import Array
from rcbook.mechanics.sections.many import strengths_under
from rcbook.members.column.section import SMALLEST_BAR, ColumnSection, is_circular

# Diameters are tried in tenths of a millimetre, so the answer passes just as it is printed.
_PER_MM = 10
SOLVED_SINGLY = 21
"""More loads than this are solved together first, to find the worst."""


class Load(NamedTuple):
    """M_x compresses the top, and M_y the right."""

    P: float
    M_x: float = 0.0
    M_y: float = 0.0

    @property
    def M(self) -> float:
        return math.hypot(self.M_x, self.M_y)

    @property
    def direction(self) -> float:
        """Clockwise from the top, as the engine's angles are."""
        return math.atan2(self.M_y, self.M_x) if self.M else 0.0


class Flexure:
    """A column's section, which remembers the strengths that it has been asked for.

    Nothing fixes how a round cage is turned on site, so its weakest position counts.
    """

    def __init__(self, column: ColumnSection, section: Section | None = None) -> None:
        self.column = column
        self.section = section or column.section()
        self.block = stress_block(column.f_c)
        self._strengths: dict[tuple[float, float], Strength | NotFound] = {}
        self._curves: dict[tuple[float, bool, int], tuple[Array, Array]] = {}
        to_gap = math.pi / column.bar_count
        self._turns = (0.0, to_gap / 2, to_gap) if is_circular(column) else (0.0,)

    def with_steel(self, A_st: float) -> "Flexure":
        """The same section, with another total of steel in the same places."""
        area = A_st / self.column.n_bars
        bars = [Bar(bar.x, bar.y, area, bar.steel) for bar in self.section.bars]
        return Flexure(self.column, Section(self.section.regions, bars))

    def strength(self, load: Load, phi: float = 1.0) -> Strength | NotFound:
        """The ideal strength under P/φ, in the direction of the load's moment."""
        if (key := (load.P / phi, load.direction)) not in self._strengths:
            self._strengths[key] = self._strength(load._replace(P=load.P / phi))
        return self._strengths[key]

    def _strength(self, load: Load) -> Strength | NotFound:
        angles = self._turns
        if not is_circular(self.column):
            if load.M_x and load.M_y:
                return biaxial_strength(self.section, *load, self.block)
            angles = (load.direction,)
        found = (strength(self.section, load.P, self.block, angle=angle) for angle in angles)
        return min(found, key=_moment)

    def ratios(self, loads: Sequence[Load], phi: float) -> Array:
        """Each moment over φ times its strength, for many loads at once."""
        P, M_x, M_y = np.array(loads).T
        under = partial(strengths_under, self.section, self.block, P / phi)
        if is_circular(self.column):
            found = [under(math.cos(turn), math.sin(turn), turning=False) for turn in self._turns]
        else:
            found = [under(M_x, M_y)]
        M_i = np.min([each.M for each in found], axis=0)
        return np.where(M_i > 0, np.hypot(M_x, M_y) / (phi * np.maximum(M_i, 1e-9)), np.inf)

    @property
    def ideal(self) -> tuple[Array, Array]:
        return self.curve()

    def greatest(self, overstrength: float, P_min: float, P_max: float) -> float:
        """The greatest strength about x under any load between the two."""
        P, M = self.curve(overstrength, strongest=True, points=200)
        return float(np.interp(np.clip(np.append(P, (P_min, P_max)), P_min, P_max), P, M).max())

    def curve(
        self, overstrength: float = 1.0, strongest: bool = False, points: int = 60
    ) -> tuple[Array, Array]:
        """P and the ideal M about x, from pure tension to squash."""
        if (key := (overstrength, strongest, points)) not in self._curves:
            first, *others = (
                interaction_diagram(
                    self.section, self.block, angle=angle, overstrength=overstrength, points=points
                ).forward
                for angle in self._turns[::2]
            )
            M = np.array([first.M, *(np.interp(first.P, each.P, each.M) for each in others)])
            self._curves[key] = first.P, np.maximum(M.max(0) if strongest else M.min(0), 0)
        return self._curves[key]


def forces_table(title: str, section: Section, found: Strength, centre: float = 0) -> Table:
    """The forces behind a plane strength. Only without axial load may `centre` move."""
    sin, cos = math.sin(found.angle), math.cos(found.angle)
    layers: dict[float, list[int]] = {}
    for index, bar in enumerate(section.bars):
        layers.setdefault(round(bar.x * sin + (bar.y - centre) * cos, 3) + 0.0, []).append(index)
    rows: list[list[Cell]] = []
    M_bars = 0.0
    for y, bars in sorted(layers.items(), reverse=True):
        strain, stress = float(found.bar_strain[bars[0]]), float(found.bar_stress[bars[0]])
        force = stress * sum(section.bars[index].area for index in bars)
        M_bars += force * y
        cells = round(y, 1), round(strain, 5), round(stress, 1), round(force / KN, 1)
        name = f"{len(bars)} bar{'s' * (len(bars) > 1)}"
        rows.append([name, *cells, round(force * y / KNM, 1) + 0.0])
    concrete, M_c = found.concrete_force, found.M - M_bars
    arm = round(M_c / concrete, 1) if concrete > 1 else None
    rows.append(["Concrete", arm, None, None, round(concrete / KN, 1), round(M_c / KNM, 1)])
    rows.append(["Sum", None, None, None, round(found.P / KN, 1), round(found.M / KNM, 1)])
    return Table(
        title,
        ["Part", "From the centre, mm", "Strain", "Stress, MPa", "Force, kN", "Moment, kN·m"],
        rows,
        "Compression is positive. The concrete’s force leaves out the area of the bars within it.",
    )


def bar_needed(flexure: Flexure, loads: Sequence[Load], phi: float) -> float | None:
    """None if no bar that fits is enough. It is quickest with the worst load first."""
    column, own = flexure.column, flexure.column.d_b * _PER_MM
    least, most = (end(load.P for load in loads) / phi for end in (min, max))

    def area(size: float) -> float:
        return float(limits.steel_area(column.n_bars, size / _PER_MM))

    def carries_axial_loads(size: int) -> bool:
        P_t, P_limit = limits.axial_range(column, area(size))
        return -P_t <= least and most <= P_limit

    @cache
    def with_bars(size: float) -> Flexure:
        return flexure if size == own else flexure.with_steel(area(size))

    def spare(load: Load, size: float) -> float:
        found = with_bars(size).strength(load, phi)
        return -max(load.M, 1) if isinstance(found, NotFound) else phi * found.M - load.M

    def suspects(size: int) -> Sequence[Load]:
        if len(loads) <= SOLVED_SINGLY:
            return loads
        return [loads[int(with_bars(size).ratios(loads, phi).argmax())]]

    smallest, largest = _allowed_bars(column)
    sizes = range(math.ceil(smallest * _PER_MM), math.floor(largest * _PER_MM) + 1)
    sizes = sizes[bisect_left(sizes, True, key=carries_axial_loads) :]
    # Yielding bars have a mean lever arm of about 0.3 of the depth.
    gain = phi * area(1) * column.f_y * 0.3 * column.depth
    short: Load | None = loads[0]
    while short and (sizes := _enough(partial(spare, short), sizes, own, gain)):
        short = next((load for load in suspects(sizes[0]) if spare(load, sizes[0]) < 0), None)
    return sizes[0] / _PER_MM if sizes else None


def record_steel_needed(
    work: Working[Any], flexure: Flexure, loads: Sequence[Load], phi: float, passes: bool
) -> None:
    """`passes` says that the column's own bars are enough, which no search then contradicts."""
    column, d_b = flexure.column, bar_needed(flexure, loads, phi)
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


def _enough(spare: Callable[[float], float], sizes: range, known: float, gain: float) -> range:
    """The sizes with strength to spare, which is nearly linear in the bars' area.

    The secant starts from a size whose strength is `known`, with a rough `gain` in strength for
    each square of the size. Three more sizes are then usually enough.
    """
    short, enough, size = sizes.start - 1, sizes.stop, known
    while enough - short > 1:
        square = size**2 - spare(size) / gain if gain > 0 else short * enough
        last, size = size, min(max(math.ceil(math.sqrt(max(square, 0))), short + 1), enough - 1)
        short, enough = (size, enough) if spare(size) < 0 else (short, size)
        if size != last:
            gain = (spare(size) - spare(last)) / (size**2 - last**2)
    return range(enough, sizes.stop)


def check_bending(
    work: Working[Any],
    flexure: Flexure,
    name: str,
    symbols: tuple[str, str],
    loads: Sequence[str],
    phi: float | None = None,
    source: Source = nzs.axial_load_limit.source,
) -> float:
    """Check a moment under the worst of some axial loads, all of which are on the sheet.

    `symbols` name the moment and the ideal strength. Returns φ times that, or zero if it has none.
    The interaction diagram bulges outward, so the loads between these are covered too.
    """
    (M_u, M_i), listed = symbols, " and ".join(loads)
    found = [flexure.strength(Load(work[P]), phi or 1) for P in loads]
    worst = min(found, key=_moment)
    if isinstance(worst, NotFound):
        work.rule(name, f"The column can carry {listed}", False, STATICS)
        return 0.0
    meaning = f"Ideal strength under {'the worse of ' * (len(loads) > 1)}{listed}"
    M_dep = (phi or 1) * record_strength(work, M_i, meaning, worst)
    work.check(name, f"{M_u} ≤ {'φ ' if phi else ''}{M_i}", work[M_u], M_dep, "kN·m", source)
    work.table(forces_table(f"Forces behind {M_i}", flexure.section, worst))
    return M_dep


def _moment(found: Strength | NotFound) -> float:
    return -1.0 if isinstance(found, NotFound) else found.M
