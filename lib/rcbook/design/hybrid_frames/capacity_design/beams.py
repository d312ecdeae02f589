"""Steps 2 to 6: design moments, bars and overstrength. All the beams of a floor are alike."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import numpy as np

from rcbook.codes.nzs3101_1982.beams.provisions import PHI_FLEXURE, overstrength_moment
from rcbook.codes.nzs3101_1982.beams.sizing import fewest_bars
from rcbook.codes.nzs3101_1982.hybrid.provisions import (
    GRAVITY_ALONE,
    WITH_EARTHQUAKE,
    factored_load,
)
from rcbook.design.hybrid_frames.capacity_design.drafts import span_of
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign
from rcbook.mechanics._numbers import Array
from rcbook.members.beam import span
from rcbook.members.beam.section import BeamSection, misfit
from rcbook.members.beam.span import Moments
from rcbook.members.building.frame import Actions
from rcbook.members.building.inputs import FrameKind


class Peaks(NamedTuple):
    """The greatest hogging moment at a face, and the greatest sagging moment anywhere."""

    hog: float
    sag: float


class Span(NamedTuple):
    """A clear span, and its greatest and least load with the earthquake."""

    l_n: float
    w_max: float
    w_min: float


class Floor(NamedTuple):
    """The elastic moments in the beams of one floor, in any span and frame."""

    gravity: Peaks
    """Under D + 1.3 L."""
    combined: Peaks
    gravity_alone: Peaks
    sway: float
    """The earthquake's moments at the two faces of a span, as a mean of the spans."""
    spans: dict[FrameKind, list[Span]]
    levers: Array
    """The moment at the columns' axes for a unit at their faces, in each span."""


@dataclass(frozen=True)
class Band:
    """Floors that share one beam design."""

    floors: range
    """The first floor is 0."""
    sway: float
    moments: Peaks

    @property
    def name(self) -> str:
        return span_of(self.floors[0] + 1, self.floors[-1] + 1)


@dataclass(frozen=True, eq=False)
class Beam:
    """A floor's beam as built, with both hinges at overstrength."""

    floor: int
    elastic: Floor
    band: Band
    section: BeamSection
    lambda_o: float
    inputs: HybridDesign

    @property
    def name(self) -> str:
        return f"floor {self.floor + 1}"

    @cached_property
    def M_o(self) -> Peaks:
        ideal = self.section.hogging, self.section.sagging
        return Peaks(*(float(overstrength_moment(self.lambda_o, each.M)) for each in ideal))

    @cached_property
    def spans(self) -> tuple[Span, ...]:
        """Those that differ."""
        return tuple(dict.fromkeys(each for row in self.elastic.spans.values() for each in row))

    def diagram(self, l_n: float, w: float) -> Moments:
        """Hogging at the left."""
        return span.mechanism(l_n, w, self.M_o.sag, self.M_o.hog)

    @property
    def V_u(self) -> float:
        return max(self.diagram(each.l_n, each.w_max).shear(0) for each in self.spans)

    def _diagrams(self, frame: FrameKind) -> list[list[Moments]]:
        """By gravity load, the heavy one first, and bay."""
        row = self.elastic.spans[frame]
        return [[self.diagram(each.l_n, each[load]) for each in row] for load in (1, 2)]

    def V_oe(self, frame: FrameKind) -> Array:
        """By gravity load and bay."""
        return np.array(
            [[(m.right - m.left) / m.l_n for m in row] for row in self._diagrams(frame)]
        )

    def at_axes(self, frame: FrameKind) -> Array:
        """What a column receives, by gravity load and bay, from the hogging and the sagging end."""
        half, rows = self.inputs.each.h_c[self.floor] / 2, self._diagrams(frame)
        return np.array([[(-m.at(-half), m.at(m.l_n + half)) for m in row] for row in rows])

    @property
    def dependable_sway(self) -> float:
        """In the frame with the heaviest load, as a mean of the spans."""
        sag, hog = (PHI_FLEXURE * each.M for each in (self.section.sagging, self.section.hogging))
        row = next(iter(self.elastic.spans.values()))
        diagrams = [span.mechanism(each.l_n, each.w_max, sag, hog) for each in row]
        return float(np.average([m.right - m.left for m in diagrams], weights=self.elastic.levers))


def elastic_floors(
    inputs: HybridDesign, code: Actions, gravity: Mapping[FrameKind, tuple[Actions, Actions]]
) -> list[Floor]:
    l_n = inputs.clear_spans.tolist()

    def line_loads(frame: FrameKind, factors: tuple[float, float]) -> list[float]:
        dead, live = inputs.beam_loads(frame)
        return list(np.asarray(factored_load(factors[0], dead, factors[1], live)).tolist())

    def peaks(cases: Iterable[tuple[tuple[float, float], int]]) -> list[Peaks]:
        floors: list[list[Moments]] = [[] for _ in l_n]
        for (on_dead, on_live), way in cases:
            for frame, (dead, live) in gravity.items():
                ends = on_dead * dead.beam_faces + on_live * live.beam_faces + way * code.beam_faces
                loads = line_loads(frame, (on_dead, on_live))
                for floor, spans, w, row in zip(floors, l_n, loads, ends.tolist(), strict=True):
                    floor += [Moments(n, w, *each) for n, each in zip(spans, row, strict=True)]
        return [
            Peaks(max(m.hogging() for m in floor), max(m.sagging(0, m.l_n) for m in floor))
            for floor in floors
        ]

    levers = inputs.bay_spans / inputs.clear_spans
    sways = np.abs(np.average(code.beam_faces @ [1, -1], axis=1, weights=levers)).tolist()
    combined = peaks((factors, way) for factors in WITH_EARTHQUAKE for way in (1, -1))
    heavy, alone = peaks([(WITH_EARTHQUAKE[0], 0)]), peaks([(GRAVITY_ALONE, 0)])
    loads = {frame: [line_loads(frame, each) for each in WITH_EARTHQUAKE] for frame in gravity}
    spans = [
        {frame: [Span(n, w[0][at], w[1][at]) for n in row] for frame, w in loads.items()}
        for at, row in enumerate(l_n)
    ]
    return [Floor(*each) for each in zip(heavy, combined, alone, sways, spans, levers, strict=True)]


def redistributed(inputs: HybridDesign, floors: Sequence[Floor]) -> tuple[float, Peaks]:
    """The sway that each span of these floors resists, and the design moments that it takes.

    The spans share their total sway equally. Hogging moment then passes to the sagging end until
    the two are equal, or until it has fallen as far as it may.
    """
    kept = 1 - inputs.redistribution / 100
    sway = sum(floor.sway for floor in floors) / len(floors)
    least_hog, least_sag = (
        max(max(kept * floor.combined[face], floor.gravity_alone[face]) for floor in floors)
        for face in (0, 1)
    )
    hog = max(least_hog, sway / 2)
    spans = {each for floor in floors for row in floor.spans.values() for each in row}
    sag = max(Moments(l_n, w, -hog, sway - hog).sagging(0, l_n) for l_n, w, _ in spans)
    return sway, Peaks(hog, max(least_sag, sag))


def shed_moments(inputs: HybridDesign, floors: Sequence[Floor], bands: Sequence[Band]) -> Array:
    """What sharing between floors adds to the moment of all the walls, at the base and each floor.

    A floor's beams pass half their moment to the columns above, and half to those below.
    """
    shed = [(floors[i].sway - b.sway) * floors[i].levers.sum() for b in bands for i in b.floors]
    lost = inputs.frames * np.array(shed)
    return np.concatenate([[0], (np.cumsum(lost[::-1])[::-1] - lost / 2)[:-1], [0]])


def design_bands(inputs: HybridDesign, floors: Sequence[Floor]) -> list[Band]:
    bands, each = [], inputs.each
    for _, like in groupby(range(len(floors)), key=lambda at: (each.b_w[at], each.h_b[at])):
        run = list(like)
        for first in run[:: inputs.like_floors]:
            shared = range(first, min(first + inputs.like_floors, run[-1] + 1))
            bands.append(Band(shared, *redistributed(inputs, floors[first : shared.stop])))
    return bands


def sections(inputs: HybridDesign, band: Band) -> list[BeamSection | None]:
    """At each floor: the user's bars, or else the fewest. None if no bars are within the limits."""

    def section(top: int | None, bottom: int | None, d_b: int | None) -> BeamSection | None:
        if not (top and bottom):
            like = inputs.beam_section(band.floors[0], 2, 2, d_b)
            fewest = fewest_bars(like, like.top.each[0], *band.moments)
            if not (fewest and (top or bottom)):
                return fewest
            top, bottom = top or fewest.top.count, bottom or fewest.bottom.count
        own = inputs.beam_section(band.floors[0], top, bottom, d_b)
        return None if misfit(own) else own

    given = [inputs.chosen("beam_bars", floor)[:3] for floor in band.floors]
    found = {cells: section(*cells) for cells in set(given)}
    return [found[cells] for cells in given]
