"""What the 19 steps need beyond the building: its steel, and any bars that the user chooses."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, TypeAlias

from rcbook.codes.nzs3101_1982.grades import grade_of
from rcbook.codes.nzs3101_1982.hybrid.building import HybridBuilding
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.codes.nzs3101_1982.walls.confinement import hinge_height
from rcbook.core.bars import BarSet, read_bars
from rcbook.core.errors import InputError, Problem
from rcbook.core.fields import Bars, Count, Number, Rows, read_cells
from rcbook.members import fields as common
from rcbook.members.beam.section import BeamSection, misfit
from rcbook.members.building.inputs import FrameKind, WallKind
from rcbook.members.column.section import HoopedColumn
from rcbook.members.fields import least_gap, tie_yield
from rcbook.members.layers import row_width

BEAMS, VERTICAL, HOOPS, OWN = "Beams", "Columns and walls", "Hoops and cover", "Your own bars"
COLUMN_KINDS = ("outer", "inner", "end outer", "end inner")
"""Marked C1 to C4. The last two are in the end frames."""
END_SPACING = 150.0
END_REACH = 0.4
"""The share of a wall's length that the bars of one end may take up."""
FEWEST_PAIRS = 2

Chosen: TypeAlias = tuple[int | None, ...]
"""What the user gives for one member. None leaves it to the program."""


def most_pairs(l_w: float) -> int:
    return max(int(END_REACH * l_w / END_SPACING), FEWEST_PAIRS)


def _own(meaning: str, keys: dict[str, int], *cells: tuple[str, str, int, int]) -> Rows:
    columns = [Count("", name, limits=(1, most)) for name, most in keys.items()]
    columns += [Count("", name, unit, limits=(a, b), blank="chosen") for name, unit, a, b in cells]
    return Rows(
        OWN, meaning, columns=tuple(columns), optional=len(cells) - 1, most=240,
        blank="all chosen by the program",
    )  # fmt: skip


def bars_of(count: int, diameter: float, f_y: float) -> BarSet:
    """Marked as high-yield steel from Grade 380 up."""
    return read_bars(f"{count}-{'HD' if (grade_of(f_y) or f_y) >= 380 else 'D'}{diameter:g}")


# fmt: off
class HybridDesign(HybridBuilding):
    """Cantilever walls of full height, fixed at the base. The numbers of bars are found."""

    redistribution: Annotated[float, Number(
        BEAMS, "Most by which a beam moment may be reduced", "%", limits=(0, 30),
    )] = 30
    like_floors: Annotated[int, Count(
        BEAMS, "Floors that share one beam design", limits=(1, 60),
    )] = 3
    beam_bar: Annotated[int, Count(BEAMS, "Diameter of the beam bars", "mm", limits=(12, 40))] = 24
    f_y: Annotated[float, common.f_y(BEAMS)] = 275
    lambda_o: Annotated[float | None, common.lambda_o(BEAMS)] = None
    h_f: Annotated[float, common.h_f(BEAMS, limits=(50, 500))] = 150
    b_f: Annotated[float, Number(
        BEAMS, "Effective width of the flange", "mm", limits=(200, 10_000),
    )] = 1800
    slab_bars: Annotated[str, Bars(
        BEAMS, "Slab bars that yield with the beam", least=0,
    )] = "4-D10"

    f_yv: Annotated[float, common.f_yv(VERTICAL, "Column and wall bars, specified yield")] = 380
    lambda_ov: Annotated[float | None, common.lambda_o(
        VERTICAL, "Overstrength factor of the column and wall bars", blank="the code's, for f_yv",
    )] = None
    wall_bar: Annotated[int, Count(
        VERTICAL, "Diameter of a wall's end bars", "mm", limits=(12, 50),
    )] = 28
    web_bar: Annotated[int, Count(
        VERTICAL, "Diameter of a wall's mesh, in two curtains", "mm", limits=(8, 40),
    )] = 16
    s_v: Annotated[float, Number(
        VERTICAL, "Greatest spacing of a wall's vertical mesh", "mm", limits=(100, 450),
    )] = 250
    mu: Annotated[float, Number(
        VERTICAL, "Coefficient of friction at construction joints", limits=(0.5, 1.4),
        valid=(1, 1.4),
    )] = 1
    S: Annotated[float, Number(
        VERTICAL, "Structural type factor: 4 over the ductility", limits=(0.5, 5),
    )] = 1

    stirrup_legs: Annotated[str, common.stirrup_legs(
        HOOPS, "Legs of a beam's stirrup set",
    )] = "4-HD10"
    d_h: Annotated[int, Count(
        HOOPS, "Diameter of column and wall hoops", "mm", limits=(6, 24),
    )] = 12
    f_yh: Annotated[float, tie_yield(HOOPS, "Hoops and stirrups")] = 380
    cover: Annotated[float, common.cover(HOOPS, limits=(15, 100))] = 30
    clear_gap: Annotated[float, least_gap(HOOPS)] = 25

    beam_bars: Annotated[str | None, _own(
        "Beam bars and stirrups at a floor", {"floor": 60},
        ("top bars", "", 2, 40), ("bottom bars", "", 2, 40), ("diameter", "mm", 12, 40),
        ("spacing at the ends", "mm", 20, 1000), ("spacing between", "mm", 20, 1000),
    )] = None
    column_bars: Annotated[str | None, _own(
        "Bars and hoops of column C1 to C4 in a storey", {"storey": 60, "column": 4},
        ("bars across", "", 3, 30), ("bars along", "", 3, 30), ("diameter", "mm", 12, 50),
        ("hoop spacing", "mm", 20, 1000),
    )] = None
    wall_bars: Annotated[str | None, _own(
        "Bars of wall W1, W2, … in a storey", {"storey": 60, "wall": 20},
        ("bars at each end", "", 2 * FEWEST_PAIRS, 160), ("diameter", "mm", 12, 50),
        ("horizontal bar spacing", "mm", 20, 1000), ("hoop spacing", "mm", 20, 1000),
    )] = None
    joint_hoops: Annotated[str | None, _own(
        "Hoops in the joint on column C1 to C4 at a floor", {"floor": 59, "column": 4},
        ("sets", "", 1, 100), ("diameter", "mm", 6, 32),
    )] = None
    # fmt: on

    @property
    def legs(self) -> BarSet:
        return read_bars(self.stirrup_legs)

    @property
    def beam_cover(self) -> float:
        """To the main bars."""
        return self.cover + self.legs.largest

    def column_lines(self, frame: FrameKind) -> dict[str, list[int]]:
        """The lines that each kind of column stands on."""
        outer, inner = COLUMN_KINDS[2:] if frame.at_end else COLUMN_KINDS[:2]
        between = list(range(1, self.n_bays))
        return {outer: [0, self.n_bays], **({inner: between} if between else {})}

    def hinge_storeys(self, wall: WallKind) -> int:
        return 1 + int((self.levels[:-1] < hinge_height(wall.l_w, self.height)).sum())

    def chosen(self, table: str, level: int, mark: int = 0) -> Chosen:
        """The user's cells for a floor or storey, of which the lowest is 0."""
        key = (level + 1, mark) if mark else (level + 1,)
        return self._tables[table].get(key) or (None,) * (self._width(table) - len(key))

    def _width(self, table: str) -> int:
        field = self.fields()[table]
        assert isinstance(field, Rows)
        return len(field.columns)

    def _rows(self, table: str) -> Iterator[tuple[Chosen, Chosen]]:
        keys, width = 1 if table == "beam_bars" else 2, self._width(table)
        for row in read_cells(getattr(self, table)):
            cells = tuple((each and int(each)) or None for each in row) + (None,) * width
            yield cells[:keys], cells[keys:width]

    @cached_property
    def _tables(self) -> dict[str, dict[Chosen, Chosen]]:
        tables = "beam_bars", "column_bars", "wall_bars", "joint_hoops"
        return {table: dict(self._rows(table)) for table in tables}

    def beam_section(self, floor: int, top: int, bottom: int, d_b: int | None) -> BeamSection:
        b_w, h_b = float(self.each.b_w[floor]), float(self.each.h_b[floor])
        upper, lower = (bars_of(count, d_b or self.beam_bar, self.f_y) for count in (top, bottom))
        return BeamSection(
            block=stress_block,
            b_w=b_w, h_b=h_b, top=upper, bottom=lower, f_c=self.f_c, f_y=self.f_y,
            cover=self.beam_cover, clear_gap=self.clear_gap, overhang=self.b_f - b_w,
            h_f=self.h_f, A_slab=read_bars(self.slab_bars).area,
        )  # fmt: skip

    def column_section(self, storey: int, bars_b: int, bars_h: int, d_b: float) -> HoopedColumn:
        """With a tie at every bar. Bars that do not fit raise an InputError."""
        return HoopedColumn(
            b=self.each.b_c[storey], h=self.each.h_c[storey], bars_b=bars_b, bars_h=bars_h,
            d_b=d_b, layout="cross_ties", d_h=self.d_h, cover=self.cover, f_c=self.f_c,
            f_y=self.f_yv, f_yh=self.f_yh, clear_gap=self.clear_gap,
        )  # fmt: skip

    def conflicts(self) -> Iterator[Problem]:
        yield from [*super().conflicts()] or [*self._no_room()] or self._own_bars()

    def _no_room(self) -> Iterator[Problem]:
        b_w, h_b, t_w = self.each.b_w, self.each.h_b.min(), self.each.t_w
        if self.b_f < b_w.max():
            yield Problem("b_f", f"must be at least b_w, {b_w.max():g} mm, not {self.b_f:g} mm")
        if self.b_f > self.frame_spacing:
            reason = f"must be at most frame_spacing, {self.frame_spacing:g} mm, not {self.b_f:g}"
            yield Problem("b_f", f"{reason} mm")
        if self.h_f >= h_b:
            yield Problem("h_f", f"must be less than h_b, {h_b:g} mm, not {self.h_f:g} mm")
        if row_width(self.legs.each, self.clear_gap) + 2 * self.cover > b_w.min():
            yield Problem("stirrup_legs", f"{self.legs} do not fit in a web {b_w.min():g} mm wide")
        if reason := self._too_thin(t_w.min(), max(self.wall_bar, self.web_bar)):
            yield self.blame("t_w", int(t_w.argmin()), f"must be {reason}")
        if self.s_v < self.web_bar + self.clear_gap:
            yield Problem("s_v", f"leaves less than {self.clear_gap:g} mm between the mesh bars")

    def _too_thin(self, t_w: float, d_b: float) -> str:
        pair = bars_of(2, d_b, self.f_yv)
        needed = row_width(pair.each, self.clear_gap) + 2 * (self.cover + self.d_h)
        return f"at least {needed:g} mm to hold {pair} and their cover" * bool(t_w < needed)

    def _own_bars(self) -> Iterator[Problem]:
        kinds = [kind for frame in self.frame_kinds for kind in self.column_lines(frame)]
        columns = [COLUMN_KINDS.index(kind) + 1 for kind in kinds]
        for table, top, marks, why_not in (
            ("beam_bars", self.n_storeys, [], self._beam_misfit),
            ("column_bars", self.n_storeys, columns, self._column_misfit),
            ("wall_bars", self.n_storeys, [w.mark for w in self.wall_kinds], self._wall_misfit),
            ("joint_hoops", self.n_storeys - 1, columns, lambda *_: ""),
        ):
            seen: list[Chosen] = []
            for row, (key, cells) in enumerate(self._rows(table), 1):
                level, mark = key[0] or 0, key[-1] or 0
                if level > top:
                    reason = f"column 1: must be at most {top}, not {level}"
                elif marks and mark not in marks:
                    reason = f"column 2: this building has {', '.join(map(str, marks))}, not {mark}"
                elif key in seen:
                    reason = f"column 1: row {seen.index(key) + 1} is for the same member"
                else:
                    reason = why_not(level - 1, mark, cells)
                if reason:
                    yield Problem(table, f"row {row}, {reason}")
                    break
                seen.append(key)

    def _beam_misfit(self, floor: int, _: int, cells: Chosen) -> str:
        top, bottom, d_b, *spacings = cells
        if problem := misfit(self.beam_section(floor, top or 2, bottom or 2, d_b)):
            return f"column {3 if problem.name == 'bottom_bars' else 2}: {problem.reason}"
        closest = self.closest(self.legs.largest)
        return _too_close(5, spacings[0], closest) or _too_close(6, spacings[1], closest)

    def _column_misfit(self, storey: int, _: int, cells: Chosen) -> str:
        bars_b, bars_h, d_b, s_h = cells
        if bars_b and bars_h and d_b:
            try:
                self.column_section(storey, bars_b, bars_h, d_b)
            except InputError as error:
                name, reason = error.problems[0]
                return f"column {4 if name == 'bars_h' else 3}: {reason}"
        elif bars_b or bars_h or d_b:
            return f"column {3 + cells.index(None)}: give both counts and the diameter, or none"
        return _too_close(6, s_h, self.closest(self.d_h))

    def _wall_misfit(self, storey: int, mark: int, cells: Chosen) -> str:
        (count, d_b, s_w, s_h), wall = cells, self.wall_kinds[mark - 1]
        if 0 < storey < (hinged := self.hinge_storeys(wall)):
            return f"column 1: storeys 1 to {hinged} are the hinge region; give it as storey 1"
        if count and (count % 2 or count > 2 * most_pairs(wall.l_w)):
            return f"column 3: must be even, and at most {2 * most_pairs(wall.l_w)} to fit"
        if reason := self._too_thin(self.each.t_w[storey], d_b or self.wall_bar):
            return f"column 4: the wall's thickness must be {reason}"
        if s_h and storey:
            return "column 6: only the hinge region has hoops"
        mesh = _too_close(5, s_w, self.web_bar + self.clear_gap)
        return mesh or _too_close(6, s_h, self.closest(self.d_h))

    def closest(self, d_h: float) -> float:
        """The least spacing of sets in which a tie lies on a hoop."""
        return 2 * d_h + self.clear_gap


def _too_close(column: int, spacing: int | None, least: float) -> str:
    if spacing and spacing < least:
        return f"column {column}: must be at least {least:g} mm, for the concrete to pass"
    return ""
