"""The bars and stirrups that may be suggested for a ductile beam."""

import math
from collections.abc import Iterator

from rcbook.core.bars import Bar, read_bars
from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.design.beams.ductile.inputs import DuctileBeam
from rcbook.members import stock
from rcbook.members.layers import row_width

MAIN, STIRRUPS = "Main bars", "Stirrups"
_MOST_IN_LAYER, _MOST_LEGS = 8, 6
_WIDE_SPACINGS = (*range(400, 200, -25), *stock.HOOP_SPACINGS)
_SPAN_HINGE = "Tie * in the span", "Stirrups at the span hinge"


def candidates(given: DuctileBeam) -> Candidates:
    sizes = stock.like(given.top_bars, stock.MAIN_SIZES)
    main = Detail(
        MAIN,
        f"one size of {stock.listed(sizes)} for top and bottom, in one or two layers"
        + ", with a half, three quarters or all running through" * bool(given.through_bars),
        lambda beam: _main_bars(beam, sizes, bool(given.through_bars)),
        needs=(
            *("Hogging strength", "Sagging strength", "Gravity alone", "Least * steel"),
            *("Compression steel, top", "Greatest bottom steel", "hinge-in-span"),
        ),
    )
    return Candidates(
        (main, *_added_bars(given, sizes), *_stirrups(given)),
        _volume,
        "The mass is of one clear span, without hooks or laps. For it, top bars that stop cover "
        "half the span, and each hinge region is 2 h_b long. Slab bars are left alone. Check the "
        "size of the bars against the columns in joints/seismic.",
    )


def _in_a_layer(beam: DuctileBeam, bar: Bar) -> int:
    room = beam.b_w - 2 * beam.beam_cover
    counts = range(2, _MOST_IN_LAYER + 1)
    return max((n for n in counts if row_width((bar,) * n, beam.clear_gap) <= room), default=0)


def _main_bars(beam: DuctileBeam, sizes: list[Bar], curtailed: bool) -> Iterator[Ladder]:
    for bar in sizes:
        counts = range(2, 2 * _in_a_layer(beam, bar) + 1)
        for bottom in counts:
            for share in (0.5, 0.75, 1) if curtailed else (1,):
                # The code asks for half the tension steel in compression, at either face.
                tops = (top for top in counts if bottom <= 2 * top <= 4 * bottom)
                yield [
                    {
                        "top_bars": f"{top}-{bar}",
                        "through_bars": f"{through}-{bar}" if through < top else None,
                        "bottom_bars": f"{bottom}-{bar}",
                    }
                    for top in tops
                    for through in [max(math.ceil(share * top), 2)]
                ]


def _added_bars(given: DuctileBeam, sizes: list[Bar]) -> Iterator[Detail]:
    def detail(title: str, name: str, place: str, *needs: str) -> Detail:
        def ladders(beam: DuctileBeam) -> Iterator[Ladder]:
            yield [{name: "none"}]
            for bar in sizes:
                yield [{name: f"{count}-{bar}"} for count in range(2, _in_a_layer(beam, bar) + 1)]

        return Detail(
            title, f"{place}, none, or up to a layer of any of those sizes", ladders, needs
        )

    if given.diagonal_share is not None:
        yield detail(MAIN, "diagonal_bars", "on each diagonal", "Diagonal bars")
    if given.hinge == "relocated":
        for side, word in ("top", "hogging"), ("bottom", "sagging"):
            needs = f"Face stays elastic, {word}", f"{word.capitalize()} strength at the face"
            yield detail(MAIN, f"extra_{side}_bars", f"added at the {side} of the face", *needs)


def _stirrups(given: DuctileBeam) -> Iterator[Detail]:
    sizes = stock.like(given.stirrup_legs, stock.HOOP_SIZES[:-1])
    sizes = stock.covered(sizes, given.stirrup_legs, given.beam_cover) or sizes[:1]

    def at_hinges(beam: DuctileBeam) -> Iterator[Ladder]:
        sections = beam.sections()
        bars = min(each.legs(beam.legs).bars for each in (sections.hinge, sections.middle))
        for bar in sizes:
            for legs in range(2, min(max(bars, 2), _MOST_LEGS) + 1):
                yield [{"stirrup_legs": f"{legs}-{bar}", "s_hinge": s} for s in stock.HOOP_SPACINGS]

    def spaced(name: str, place: str, *needs: str) -> Detail:
        searched = f"{place}, at {_WIDE_SPACINGS[-1]} to {_WIDE_SPACINGS[0]} mm"
        return Detail(STIRRUPS, searched, lambda _: [[{name: s} for s in _WIDE_SPACINGS]], needs)

    own_spacing = given.s_span is not None
    yield Detail(
        STIRRUPS,
        f"{stock.listed(sizes)}, with no more legs than an outer layer has bars, at 50 to 200 mm "
        "in the hinges",
        at_hinges,
        needs=(
            *("Stirrups at the ends", "Tie spacing", "Tie size", "Leg spacing"),
            *(() if own_spacing else _SPAN_HINGE),
        ),
        limits=("Stirrup sets fit",),
    )
    if own_spacing:
        yield spaced("s_span", "at a hinge in the span", *_SPAN_HINGE)
    yield spaced("s_mid", "elsewhere", "Stirrups elsewhere", "Stirrup spacing")


def _volume(beam: DuctileBeam) -> float:
    def area(bars: str) -> float:
        return read_bars(bars).area

    l_n, legs = beam.span - beam.h_c, beam.legs
    top = (area(beam.top_bars) + area(beam.through_bars or beam.top_bars)) / 2
    bars = (top + area(beam.bottom_bars)) * l_n
    bars += (area(beam.extra_top_bars) + area(beam.extra_bottom_bars)) * 2 * beam.inset
    depth, width = (side - 2 * beam.beam_cover for side in (beam.h_b, beam.b_w))
    if beam.diagonal_share is not None:
        bars += 4 * area(beam.diagonal_bars) * depth / math.sin(math.radians(beam.diagonal_angle))
    ends = min(2 * (beam.inset + 2 * beam.h_b), l_n)
    sets = ends / beam.s_hinge
    middle = min(4 * beam.h_b, l_n - ends) if beam.s_span else 0
    sets += middle / (beam.s_span or 1) + (l_n - ends - middle) / beam.s_mid
    return bars + sets * (legs.area * depth + 2 * legs.each[0].area * width)
