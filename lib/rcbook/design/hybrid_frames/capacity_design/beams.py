"""Steps 2 to 6: design moments, bars and overstrength. All the beams of a floor are alike."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rcbook.codes.nzs3101_1982.beams.provisions import overstrength_moment
from rcbook.codes.nzs3101_1982.beams.sizing import fewest_bars
from rcbook.codes.nzs3101_1982.hybrid.analysis import Actions
from rcbook.codes.nzs3101_1982.hybrid.provisions import (
    GRAVITY_ALONE,
    WITH_EARTHQUAKE,
    factored_load,
)
from rcbook.core.bars import read_bars
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign, bars_of
from rcbook.members.beam import span
from rcbook.members.beam.section import BeamSection
from rcbook.members.beam.span import Moments
from rcbook.members.building.frame import Array


class Peaks(NamedTuple):
    """The greatest hogging moment at a face, and the greatest sagging moment anywhere."""

    hog: float
    sag: float


class Floor(NamedTuple):
    """The elastic moments in the beams of one floor."""

    gravity: Peaks
    """Under D + 1.3 L."""
    combined: Peaks
    gravity_alone: Peaks
    sway: float
    """The earthquake's moments at the two faces of a span, as a mean of the spans."""


@dataclass(frozen=True)
class Band:
    """Floors that share one beam. It has no section if no bars within the limits will do."""

    floors: range
    """The first floor is 0."""
    sway: float
    moments: Peaks
    section: BeamSection | None

    @property
    def name(self) -> str:
        first, last = self.floors[0] + 1, self.floors[-1] + 1
        return f"{first}–{last}" if last > first else str(first)


@dataclass(frozen=True)
class Beam:
    """A band's beam as built, with both hinges at overstrength."""

    band: Band
    section: BeamSection
    lambda_o: float
    inputs: HybridDesign

    @cached_property
    def M_o(self) -> Peaks:
        ideal = self.section.hogging, self.section.sagging
        return Peaks(*(float(overstrength_moment(self.lambda_o, each.M)) for each in ideal))

    @cached_property
    def diagrams(self) -> list[Moments]:
        """Under the heavy and the light gravity load, hogging at the left."""
        l_n, (hog, sag) = self.inputs.clear_span, self.M_o
        return [span.mechanism(l_n, line_load(self.inputs, f), sag, hog) for f in WITH_EARTHQUAKE]

    @property
    def V_oe(self) -> float:
        return max((each.right - each.left) / each.l_n for each in self.diagrams)

    @property
    def at_axes(self) -> tuple[float, float, float]:
        """What a column receives from a hogging end, from a sagging end, and from one of each."""
        half = self.inputs.h_c / 2
        ends = [(-each.at(-half), each.at(each.l_n + half)) for each in self.diagrams]
        return max(h for h, _ in ends), max(abs(s) for _, s in ends), max(h + s for h, s in ends)


def line_load(inputs: HybridDesign, factors: tuple[float, float]) -> float:
    dead, live = inputs.beam_loads
    return float(factored_load(factors[0], dead, factors[1], live))


def elastic_floors(
    inputs: HybridDesign, code: Actions, dead: Actions, live: Actions
) -> list[Floor]:
    l_n = inputs.clear_span

    def peaks(cases: Iterable[tuple[tuple[float, float], int]]) -> list[Peaks]:
        floors: list[list[Moments]] = [[] for _ in range(inputs.storeys)]
        for (on_dead, on_live), way in cases:
            w = line_load(inputs, (on_dead, on_live))
            ends = on_dead * dead.beam_faces + on_live * live.beam_faces + way * code.beam_faces
            for floor, spans in zip(floors, ends.tolist(), strict=True):
                floor += [Moments(l_n, w, *each) for each in spans]
        return [
            Peaks(max(m.hogging() for m in floor), max(m.sagging(0, l_n) for m in floor))
            for floor in floors
        ]

    sways = np.abs((code.beam_faces @ [1, -1]).mean(axis=1)).tolist()
    combined = peaks((factors, way) for factors in WITH_EARTHQUAKE for way in (1, -1))
    heavy, alone = peaks([(WITH_EARTHQUAKE[0], 0)]), peaks([(GRAVITY_ALONE, 0)])
    return [Floor(*each) for each in zip(heavy, combined, alone, sways, strict=True)]


def redistributed(inputs: HybridDesign, floors: Sequence[Floor]) -> tuple[float, Peaks]:
    """The sway that each span of these floors resists, and the design moments that it takes.

    The spans share their total sway equally. Hogging moment then passes to the sagging end until
    the two are equal, or until it has fallen as far as it may.
    """
    kept, l_n = 1 - inputs.redistribution / 100, inputs.clear_span
    sway = sum(floor.sway for floor in floors) / len(floors)
    least_hog, least_sag = (
        max(max(kept * floor.combined[face], floor.gravity_alone[face]) for floor in floors)
        for face in (0, 1)
    )
    hog = max(least_hog, sway / 2)
    diagram = Moments(l_n, line_load(inputs, WITH_EARTHQUAKE[0]), -hog, sway - hog)
    return sway, Peaks(hog, max(least_sag, diagram.sagging(0, l_n)))


def shed_moments(inputs: HybridDesign, floors: Sequence[Floor], bands: Sequence[Band]) -> Array:
    """What sharing between floors adds to one wall's moment, at the base and each floor.

    A floor's beams pass half their moment to the columns above, and half to those below.
    """
    spans = inputs.frames * inputs.bays / inputs.walls * inputs.span / inputs.clear_span
    lost = spans * np.array([floors[i].sway - band.sway for band in bands for i in band.floors])
    return np.concatenate([[0], (np.cumsum(lost[::-1])[::-1] - lost / 2)[:-1], [0]])


def design_bands(inputs: HybridDesign, floors: Sequence[Floor]) -> list[Band]:
    pair = bars_of(2, inputs.beam_bar, inputs.f_y)
    like = BeamSection(
        b_w=inputs.b_w, h_b=inputs.h_b, top=pair, bottom=pair, f_c=inputs.f_c, f_y=inputs.f_y,
        cover=inputs.beam_cover, clear_gap=inputs.clear_gap, overhang=inputs.b_f - inputs.b_w,
        h_f=inputs.h_f, A_slab=read_bars(inputs.slab_bars).area,
    )  # fmt: skip
    bands = []
    for first in range(0, inputs.storeys, inputs.like_floors):
        shared = range(first, min(first + inputs.like_floors, inputs.storeys))
        sway, moments = redistributed(inputs, floors[first : shared.stop])
        bands.append(Band(shared, sway, moments, fewest_bars(like, pair.each[0], *moments)))
    return bands
