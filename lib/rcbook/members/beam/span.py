"""The statics of a span under uniform load. Sagging is positive; x runs from a column face."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Self

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, sqrt
from rcbook.core.sources import GEOMETRY, STATICS


@equation("l_n", "mm", GEOMETRY)
def clear_span(L: Real, h_c: Real) -> Real:
    """Clear span."""
    return L - h_c


@equation("M_g", "kN·m", STATICS)
def fixed_end_moment(w: Real, l_n: Real) -> Real:
    """Hogging moment of gravity load at a face, the ends being fixed."""
    return w * l_n**2 / 12


@equation("l_AB", "mm", STATICS)
def hinge_to_peak(M_o_sag: Real, M_o_hog: Real, w: Real, l_h: Real) -> Real:
    """From the hogging hinge to the sagging one, which lies where the shear is zero."""
    return maximum(sqrt(2 * (M_o_sag + M_o_hog) / w), l_h / 2)


class Moments(NamedTuple):
    """The bending moment diagram of a clear span."""

    l_n: float
    w: float
    left: float
    right: float

    def at(self, x: float) -> float:
        return self.left + self.shear(0) * x - self.w * x**2 / 2

    def shear(self, x: float) -> float:
        return (self.right - self.left) / self.l_n + self.w * (self.l_n / 2 - x)

    def hogging(self, inset: float = 0.0) -> float:
        """The greater hogging moment `inset` from a face. Negative if both sag."""
        return -min(self.at(inset), self.at(self.l_n - inset))

    def sagging(self, start: float, end: float) -> float:
        """The greatest sagging moment between two places."""
        crest = self.shear(0) / self.w if self.w else start
        return max(self.at(x) for x in (start, end, min(max(crest, start), end)))

    def lifted(self, by: float) -> Self:
        """With moment passed from one end to the other, which leaves the shear as it was."""
        return self._replace(left=self.left + by, right=self.right + by)

    def mirrored(self) -> Self:
        return self._replace(left=self.right, right=self.left)

    def hogging_length(self, M: float) -> float:
        """How far from the left face, up to midspan, the hogging moment exceeds M."""
        excess, V, half = -self.left - M, self.shear(0), self.l_n / 2
        if -self.at(half) >= M:
            return half
        if excess <= 0:
            return 0.0
        return 2 * excess / (V + math.sqrt(max(V**2 - 2 * self.w * excess, 0)))


def hinge_spacing(M_sag: float, M_hog: float, w: float, l_h: float) -> float:
    """Between the two hinges of a sway, where those at the ends would lie `l_h` apart."""
    if w * l_h**2 <= 2 * (M_sag + M_hog):
        return l_h
    return float(hinge_to_peak(M_sag, M_hog, w, l_h))


def mechanism(l_n: float, w: float, M_sag: float, M_hog: float, inset: float = 0.0) -> Moments:
    """The diagram once both hinges turn, with the hogging one `inset` from the left face."""
    l_AB = hinge_spacing(M_sag, M_hog, w, l_n - 2 * inset)
    V, beyond = (M_sag + M_hog) / l_AB + w * l_AB / 2, l_n - inset
    left = -M_hog - V * inset - w * inset**2 / 2
    return Moments(l_n, w, left, -M_hog + V * beyond - w * beyond**2 / 2)


def greatest_shear(cases: Iterable[Moments], x: float) -> float:
    """Of either sign, x from either face."""
    return max(abs(case.shear(at)) for case in cases for at in (x, case.l_n - x))


def both_ways(cases: Sequence[Moments]) -> list[Moments]:
    """Each diagram, and then each as the other face sees it."""
    return [*cases, *(case.mirrored() for case in cases)]


def redistributed(cases: Iterable[Moments], greatest_hogging: float) -> list[Moments]:
    """Each diagram lifted just enough to keep its hogging moments within the limit."""
    return [case.lifted(max(case.hogging() - greatest_hogging, 0)) for case in cases]
