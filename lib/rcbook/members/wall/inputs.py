"""The inputs that describe a wall's section and its vertical bars."""

from collections.abc import Iterable, Iterator
from typing import Annotated

from rcbook.core.bars import BarSet, read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Choice, Number, Value
from rcbook.core.inputs import Inputs
from rcbook.members import fields as common
from rcbook.members.column.legs import legs_misfit
from rcbook.members.fields import FORCE as FORCE
from rcbook.members.layers import row_width
from rcbook.members.wall.bars import RegularLayout
from rcbook.members.wall.hoops import Hoops
from rcbook.members.wall.shape import SENSES, SHAPES, WallShape

SECTION, VERTICAL, MATERIALS = "Section", "Vertical bars", "Materials"
COVER = "Cover"
MOMENT = (1, 50_000_000)


def _enlarged(wall: "WallInputs") -> bool:
    return wall.shape != "rectangular"


def _regular(wall: "WallInputs") -> bool:
    return wall.has_regular_bars


# fmt: off
class WallInputs(Inputs):
    """What the wall topics have in common. End 1 is on the left of the drawings."""

    shape: Annotated[str, Choice(SECTION, "Shape", options=SHAPES, wide=True)] = "rectangular"
    l_w: Annotated[float, Number(
        SECTION, "Length of the wall", "mm", limits=(200, 30_000), slider=(2000, 12_000, 100),
    )] = 6000
    b_w: Annotated[float, Number(
        SECTION, "Web thickness", "mm", limits=(40, 2000), slider=(150, 800, 10),
    )] = 400
    b_f: Annotated[float | None, Number(
        SECTION, "Flange or boundary element, across the wall", "mm", limits=(50, 30_000),
        blank="by shape", used=_enlarged,
    )] = None
    t_f: Annotated[float | None, Number(
        SECTION, "Flange or boundary element, along the wall", "mm", limits=(40, 5000),
        blank="by shape", used=_enlarged,
    )] = None

    end_bars: Annotated[str, Bars(
        VERTICAL, "Bars at end 1", least=2, used=_regular,
    )] = "12-HD24"
    far_end_bars: Annotated[str | None, Bars(
        VERTICAL, "Bars at end 2", least=2, blank="as at end 1", used=_regular,
    )] = None
    end_spacing: Annotated[float, Number(
        VERTICAL, "Spacing of the pairs of end bars", "mm", limits=(30, 1000),
        used=lambda wall: _regular(wall) and wall.shape != "barbell",
    )] = 150
    web_bars: Annotated[str, Bars(
        VERTICAL, "One row in web and flanges, a bar to a curtain", used=_regular,
    )] = "2-HD16"
    s_v: Annotated[float, Number(
        VERTICAL, "Greatest spacing of the web's vertical bars", "mm", limits=(50, 1000),
        used=_regular,
    )] = 300

    f_c: Annotated[float, common.f_c(MATERIALS, limits=(10, 95), slider=(20, 60, 1))] = 30
    f_y: Annotated[float, common.f_y(MATERIALS, "Vertical bars, specified yield")] = 380

    cover: Annotated[float, common.cover(COVER, limits=(5, 100), used=_regular)] = 30
    clear_gap: Annotated[float, Number(
        COVER, "Least gap between bars, for the concrete to pass", "mm", limits=(5, 100),
        used=_regular,
    )] = 25
    # fmt: on

    @property
    def has_regular_bars(self) -> bool:
        return True

    @property
    def hoop_diameter(self) -> float:
        raise NotImplementedError

    @property
    def wall_shape(self) -> WallShape:
        if self.shape == "rectangular":
            return WallShape(self.shape, self.l_w, self.b_w)
        barbell = self.shape == "barbell"
        b_f = self.b_f or (1.5 * self.b_w if barbell else self.l_w / 2)
        t_f = self.t_f or (1.5 * self.b_w if barbell else self.b_w)
        return WallShape(self.shape, self.l_w, self.b_w, b_f, t_f)

    @property
    def layout(self) -> RegularLayout:
        ends = read_bars(self.end_bars), read_bars(self.far_end_bars or self.end_bars)
        mesh = read_bars(self.web_bars)
        return RegularLayout(
            self.wall_shape, ends, self.end_spacing, mesh, self.s_v, self.cover, self.hoop_diameter
        )

    def conflicts(self) -> Iterator[Problem]:
        problems = list(_shape_problems(self.wall_shape))
        if not problems and self.has_regular_bars:
            problems = vertical_misfits(self.layout, self.clear_gap) or list(self.other_misfits())
        yield from problems

    def other_misfits(self) -> Iterable[Problem]:
        """Asked only once the vertical bars fit."""
        return ()


def as_section(layout: RegularLayout, turned: bool = False) -> dict[str, Value]:
    """The inputs of walls/section, for a rectangular wall. If `turned`, its ends change places."""
    near, far = layout.end_bars[::-1] if turned else layout.end_bars
    return {
        "shape": layout.shape.kind,
        "l_w": layout.shape.l_w,
        "b_w": layout.shape.b_w,
        "end_bars": str(near),
        "far_end_bars": None if far == near else str(far),
        "end_spacing": layout.end_spacing,
        "web_bars": str(layout.web_bars),
        "s_v": layout.s_v,
        "cover": layout.cover,
        "d_hoop": layout.d_hoop,
        "bar_layers": None,
        "M_code_reversed": None,
    }


def vertical_misfits(layout: RegularLayout, gap: float) -> list[Problem]:
    """Named as the inputs of `WallInputs` are."""
    return list(dict.fromkeys(list(_count_problems(layout)) or _misfits(layout, gap)))


def hoop_misfits(layout: RegularLayout, hoops: Hoops, gap: float) -> Iterator[Problem]:
    """Of the inputs `hoop_legs`, `cross_tie` and `s_h`."""
    shape = layout.shape
    widest = shape.b_f if shape.enlarged(0) else shape.b_w
    yield from legs_misfit("hoop_legs", hoops.legs, widest - 2 * layout.cover, gap)
    pitch = min(layout.group(end).pitch for end in SENSES)
    if hoops.tie.count > 1:
        yield from legs_misfit("cross_tie", hoops.tie, pitch - gap, gap)
    if hoops.s_h < (closest := hoops.thickness + gap):
        yield Problem("s_h", f"must be at least {closest:g} mm, to leave {gap:g} mm between sets")


def horizontal_misfits(
    layout: RegularLayout, bars: BarSet, s: float, gap: float, names: tuple[str, str]
) -> Iterator[Problem]:
    """`names` are those of the inputs that give the bars and their spacing."""
    yield from legs_misfit(names[0], bars, layout.shape.b_w - 2 * layout.cover, gap)
    if s < (closest := bars.largest + gap):
        yield Problem(names[1], f"must be at least {closest:g} mm for layers of {bars}")


def _shape_problems(shape: WallShape) -> Iterator[Problem]:
    if shape.kind == "rectangular":
        return
    if shape.b_f <= shape.web_width:
        yield Problem(
            "b_f", f"must exceed the {shape.web_width:g} mm of web, but is {shape.b_f:g} mm"
        )
    if shape.t_f >= shape.l_w / 2:
        yield Problem("t_f", f"must be less than half of l_w, but is {shape.t_f:g} mm")


def _name(layout: RegularLayout, end: int) -> str:
    return "far_end_bars" if end and layout.end_bars[0] != layout.end_bars[1] else "end_bars"


def _count_problems(layout: RegularLayout) -> Iterator[Problem]:
    for end, bars in enumerate(layout.end_bars):
        if bars.count % 2:
            yield Problem(_name(layout, end), f"go in pairs, and {bars} is an odd number")
        elif layout.shape.kind == "barbell" and bars.count < 4:
            yield Problem(_name(layout, end), "a boundary element needs at least 4 bars")
    if layout.web_bars.count > 2:
        yield Problem("web_bars", f"takes one or two curtains, not {layout.web_bars.count}")


def _misfits(layout: RegularLayout, gap: float) -> Iterator[Problem]:
    shape, mesh = layout.shape, layout.web_bars
    for end in SENSES:
        group = layout.group(end)
        closest = min(group.cross_pitch, group.pitch if group.rows > 1 else group.cross_pitch)
        if closest < group.bars.largest + gap:
            yield Problem(
                _name(layout, end),
                f"{group.bars} do not fit with gaps of {gap:g} mm: "
                f"their centres would be {max(closest, 0):.0f} mm apart",
            )
    if sum(layout.group(end).length for end in SENSES) >= shape.l_w:
        yield Problem("end_bars", f"the two groups overlap in a wall {shape.l_w:g} mm long")
    needed = 2 * (layout.cover + layout.d_hoop) + row_width(mesh.each, gap)
    for name, thickness in ("b_w", shape.b_w), ("t_f", shape.t_f if shape.has_flange else needed):
        if thickness < needed:
            yield Problem(name, f"must be at least {needed:g} mm to hold {mesh} and their cover")
    if layout.s_v < mesh.largest + gap:
        yield Problem("s_v", f"leaves less than {gap:g} mm between the rows of {mesh}")
