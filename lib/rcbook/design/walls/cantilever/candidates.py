"""The vertical bars, horizontal bars and hoops that may be suggested for a cantilever wall."""

from collections.abc import Iterator
from itertools import combinations_with_replacement, groupby, product

from rcbook.codes.nzs3101_1982.walls.candidates import vertical_area, vertical_bars, web_steel
from rcbook.codes.nzs3101_1982.walls.confinement import hinge_height
from rcbook.core.bars import read_bars
from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.design.walls.cantilever.inputs import CantileverWall
from rcbook.members import stock
from rcbook.members.wall.shape import SENSES

_HINGE, _UPPER = "Web steel in the hinge", "Web steel above the hinge"


def candidates(given: CantileverWall) -> Candidates:
    return Candidates(
        (*vertical_bars(given, same_moments=True), *_horizontal_bars(given), _hoops(given)),
        _volume,
        "The mass is of the whole wall, without hooks, laps or cut-offs, and with hoops round the "
        "end bars in the hinge region. `end_spacing` and `cut_offs` are left alone.",
        barred=("flange-ties",),
    )


def _horizontal_bars(given: CantileverWall) -> Iterator[Detail]:
    sizes = stock.like(given.shear_bars, (*stock.HOOP_SIZES, 24))

    def detail(bars: str, spacing: str, place: str, *needs: str) -> Detail:
        def ladders(wall: CantileverWall) -> Iterator[Ladder]:
            for _, steels in groupby(web_steel(wall, given.shear_bars, sizes), lambda it: it[0]):
                yield [{bars: text, spacing: s} for text, s in steels]

        searched = f"{place}, {stock.listed(sizes)} at 100 to 400 mm in steps of 50"
        return Detail("Horizontal bars", searched, ladders, needs)

    if given.upper_shear_bars is None and given.s_w_upper is None:
        yield detail("shear_bars", "s_w", "all the way up", _HINGE, _UPPER)
    else:
        yield detail("shear_bars", "s_w", "in the hinge region", _HINGE)
        yield detail("upper_shear_bars", "s_w_upper", "above it", _UPPER)


def _hoops(given: CantileverWall) -> Detail:
    sizes = stock.like(given.hoop_legs, stock.HOOP_SIZES)

    def ladders(wall: CantileverWall) -> Iterator[Ladder]:
        across = min(wall.layout.group(end).across for end in SENSES)
        pairs = combinations_with_replacement(sizes, 2)
        for (tie, leg), legs, every in product(pairs, range(2, across + 1), (1, 2)):
            bars = {"hoop_legs": f"{legs}-{leg}", "cross_tie": f"1-{tie}"}
            closest = leg.diameter * (1 + (legs > 2)) + tie.diameter + wall.clear_gap
            spacings = (s_h for s_h in stock.HOOP_SPACINGS if s_h >= closest)
            yield [{**bars, "tie_every": every, "s_h": s_h} for s_h in spacings]

    return Detail(
        "Hoops",
        f"{stock.listed(sizes)}, with ties of that size or less at every bar or every second bar, "
        "at 50 to 200 mm in steps of 10",
        ladders,
        needs=("Confinement *", "Hoop spacing*", "Tie *", "Untied bars*"),
    )


def _volume(wall: CantileverWall) -> float:
    layout = wall.layout
    h_p = min(wall.h_hinge or float(hinge_height(wall.l_w, wall.h_w)), wall.h_w)
    lower, upper = (read_bars(bars).area / s for _, bars, s in wall.horizontal_bars)
    horizontal = wall.l_w * (lower * h_p + upper * (wall.h_w - h_p))
    legs, tie = read_bars(wall.hoop_legs).area, read_bars(wall.cross_tie).area
    one_set = sum(
        legs * (group.length - 2 * wall.cover)
        + tie * (group.width - 2 * wall.cover) * (1 + (group.rows - 1) / wall.tie_every)
        for group in map(layout.group, SENSES)
    )
    return vertical_area(wall) * wall.h_w + layout.shape.webs * (
        horizontal + one_set * h_p / wall.s_h
    )
