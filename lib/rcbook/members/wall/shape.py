"""The concrete of a wall section. Depths run along the wall from end 1, and offsets across it."""

from dataclasses import dataclass
from typing import NamedTuple

SHAPES = {
    "rectangular": "Rectangular",
    "barbell": "Barbell",
    "flanged": "Flanges at both ends (I)",
    "T": "T, flange at end 1",
    "L": "L, flange at end 1",
    "channel": "Channel, loaded along its web",
    "U": "Channel, loaded along its legs",
}
SENSES = (0, 1)
"""Sense 0 compresses end 1, at depth 0. Sense 1, the reversed one, compresses end 2."""


class Strip(NamedTuple):
    """A length of the section with one total width."""

    start: float
    end: float
    width: float

    @property
    def area(self) -> float:
        return (self.end - self.start) * self.width


@dataclass(frozen=True)
class WallShape:
    """b_f across the wall by t_f along it is a flange or a barbell's boundary element."""

    kind: str
    l_w: float
    b_w: float
    b_f: float = 0.0
    t_f: float = 0.0

    @property
    def webs(self) -> int:
        return 2 if self.kind == "U" else 1

    @property
    def web_width(self) -> float:
        return self.webs * self.b_w

    @property
    def has_flange(self) -> bool:
        return self.kind not in ("rectangular", "barbell")

    @property
    def one_sided(self) -> bool:
        """Whether each web has a flange on one side only."""
        return self.kind in ("L", "channel", "U")

    @property
    def thinnest(self) -> float:
        return min(self.b_w, self.t_f) if self.has_flange else self.b_w

    @property
    def outstand(self) -> float:
        """From the face of a web to the farthest concrete of its flange."""
        return (self.b_f - self.web_width) / (1 if self.kind in ("L", "channel") else 2)

    def enlarged(self, end: int) -> bool:
        """Whether the end that this sense compresses has a flange or a boundary element."""
        both = self.kind in ("barbell", "flanged", "channel")
        return both or (end == 0 and self.kind != "rectangular")

    def strips(self, widths: tuple[float, float] | None = None) -> list[Strip]:
        """From end 1 to end 2, with `widths` in place of the two ends' own."""
        first, last = widths or (self.b_f, self.b_f)
        start, end = self.t_f * self.enlarged(0), self.l_w - self.t_f * self.enlarged(1)
        strips = (0, start, first), (start, end, self.web_width), (end, self.l_w, last)
        return [Strip(*strip) for strip in strips if strip[1] > strip[0]]

    @property
    def area(self) -> float:
        return sum(strip.area for strip in self.strips())

    @property
    def centroid(self) -> float:
        """Depth of the gross centroid."""
        return sum(s.area * (s.start + s.end) / 2 for s in self.strips()) / self.area

    def second_moment(self, widths: tuple[float, float] | None = None) -> float:
        """Of the gross concrete about its own centroid, for bending in the plane of the web."""
        strips = self.strips(widths)
        first = sum(s.width * (s.end**2 - s.start**2) / 2 for s in strips)
        second = sum(s.width * (s.end**3 - s.start**3) / 3 for s in strips)
        return second - first**2 / sum(s.area for s in strips)

    @property
    def web_offsets(self) -> tuple[float, ...]:
        """Offset of the centre line of each web."""
        half = (self.b_f - self.b_w) / 2
        return (-half, half) if self.kind == "U" else (0.0,)

    @property
    def flange_edges(self) -> tuple[float, float]:
        low = -self.b_w / 2 if self.kind in ("L", "channel") else -self.b_f / 2
        return low, low + self.b_f

    def outline(self) -> list[tuple[float, float]]:
        """Corners as depth and offset."""
        low, high = self.flange_edges
        if self.kind == "U":
            inner = high - self.b_w
            half = [(0, high), (self.l_w, high), (self.l_w, inner), (self.t_f, inner)]
            return [*half, *((x, -y) for x, y in reversed(half))]
        upper: list[tuple[float, float]] = []
        lower: list[tuple[float, float]] = []
        for start, end, width in self.strips():
            bottom, top = (-width / 2, width / 2) if width == self.b_w else (low, high)
            upper += [(start, top), (end, top)]
            lower += [(start, bottom), (end, bottom)]
        return upper + lower[::-1]
