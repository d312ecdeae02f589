"""The vertical bars that may be suggested for a wall."""

from collections.abc import Iterator

from rcbook.codes.nzs3101_1982.walls.shear import LEAST_WEB_STEEL
from rcbook.core.bars import Bar, read_bars
from rcbook.core.candidates import Detail, Ladder
from rcbook.members import stock
from rcbook.members.wall.inputs import VERTICAL, WallInputs

WEB_SPACINGS = range(400, 99, -50)
_MOST_END_BARS = 40
_ONE_CURTAIN = 200
"""The thickest web, in mm, that may keep a single curtain."""


def vertical_bars(given: WallInputs, same_moments: bool) -> tuple[Detail, ...]:
    """Both ends alike if the wall and its load are symmetric. Otherwise end 2, then end 1."""
    shape = given.wall_shape
    alike = same_moments and shape.enlarged(0) == shape.enlarged(1)
    ends, mesh = (
        stock.like(given.end_bars, stock.MAIN_SIZES),
        stock.like(given.web_bars, stock.HOOP_SIZES),
    )

    def with_mesh(wall: WallInputs) -> Iterator[Ladder]:
        for web, s_v in web_steel(wall, given.web_bars, mesh):
            for bar in (bar for bar in ends if bar.diameter >= read_bars(web).largest):
                yield [
                    {
                        "end_bars": bars if alike else f"4-{bar}",
                        "far_end_bars": None if alike else bars,
                        "web_bars": web,
                        "s_v": s_v,
                    }
                    for bars in _groups(wall, bar)
                ]

    def at_end_1(wall: WallInputs) -> Iterator[Ladder]:
        yield [{"end_bars": bars} for bars in _groups(wall, read_bars(wall.end_bars).each[0])]

    searched = (
        f"4 to {_MOST_END_BARS} of {stock.listed(ends)} within a quarter of the wall at "
        f"{'each end' if alike else 'end 2'}, and a web of {stock.listed(mesh)} at 100 to 400 mm "
        f"in steps of 50, with at least {LEAST_WEB_STEEL:.2%} of steel"
    )
    if alike:
        needs = "Axial load*", "Flexural strength*", "confinement-needed*", "bars-fracture"
        return (Detail(VERTICAL, searched, with_mesh, needs),)
    needs_at_1 = "Axial load*", "Flexural strength, reversed", "Bars yield before crushing"
    return (
        Detail(VERTICAL, searched, with_mesh, ("Flexural strength",)),
        Detail(
            VERTICAL,
            "at end 1, any such number of the same size",
            at_end_1,
            needs=(*needs_at_1, "confinement-needed", "deep-neutral-axis"),
            limits=("*",),
        ),
    )


def web_steel(wall: WallInputs, present: str, sizes: list[Bar]) -> Iterator[tuple[str, int]]:
    """Bars and spacings with the least steel or more, the widest spacing of each size first."""
    curtains = 1 if read_bars(present).count == 1 and wall.b_w <= _ONE_CURTAIN else 2
    for bar in sizes:
        for spacing in WEB_SPACINGS:
            if curtains * bar.area >= LEAST_WEB_STEEL * wall.b_w * spacing:
                yield f"{curtains}-{bar}", spacing


def vertical_area(wall: WallInputs) -> float:
    return sum(bar.area for bar in wall.layout.place(wall.f_y))


def _groups(wall: WallInputs, bar: Bar) -> list[str]:
    rows = max(int(wall.l_w / 4 / wall.end_spacing) + 1, 2)
    most = _MOST_END_BARS if wall.shape == "barbell" else min(2 * rows, _MOST_END_BARS)
    return [f"{count}-{bar}" for count in range(4, most + 1, 2)]
