"""The moment envelope: how high a wall may yield, and how much end steel must continue."""

import math
from collections.abc import Iterable
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.codes.nzs3101_1982.walls.flexure import Wall, moment_envelope
from rcbook.core.units import KNM
from rcbook.core.working import Working
from rcbook.figures.drawing import HINGE
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import axis, chart, curve
from rcbook.references import PAULAY_1986

CURTAILMENT = PAULAY_1986("§4.2.6")
_SHARES = (0.0, 0.25, 0.5, 0.75, 1.0)


def storey_strengths(wall: Wall, sense: int, P: ArrayLike) -> NDArray[np.float64]:
    """Under each axial load. Zero where that load is not carried."""
    loads, moments = wall.interaction(sense, points=80)
    return np.asarray(np.interp(np.asarray(P, float), loads, moments, left=0, right=0))


def shares_needed(
    wall: Wall, needs: Iterable[tuple[int, NDArray[np.float64], NDArray[np.float64]]]
) -> NDArray[np.float64]:
    """For each sense with its P and M, the least share of the end bars that gives M under P.

    It is 1 where even all the bars fall short. The mesh always continues. Strength is concave in
    both the axial load and the share, so interpolating it is safe.
    """
    walls, shares = [wall if share == 1 else wall.curtailed(share) for share in _SHARES], []
    for sense, P, M in needs:
        strengths = [storey_strengths(each, sense, P) if each.bars else 0 * P for each in walls]
        shares.append(list(map(_least_share, np.transpose(strengths), M)))
    return np.array(shares)


def _least_share(strengths: NDArray[np.float64], M: float) -> float:
    if strengths[0] >= M:
        return 0.0
    for (low, weaker), (high, stronger) in pairwise(zip(_SHARES, strengths, strict=True)):
        if stronger >= M:
            if weaker <= 0:
                return high
            return float(low + (high - low) * (M - weaker) / (stronger - weaker))
    return 1.0


def yielding_height(wall: Wall, sense: int, loads: Iterable[NDArray[np.float64]]) -> float:
    """The highest level at which even all the bars fall short of the moment envelope.

    Each of `loads` is the axial load in every storey, from the base. The storeys are alike.
    """
    l_w, h_w, highest = wall.shape.l_w, wall.h_w, 0.0
    for M_i in storey_strengths(wall, sense, list(loads)):
        if M_i[0] <= 0:
            continue
        floors = np.linspace(0, h_w, len(M_i) + 1)
        envelope = np.asarray(moment_envelope(M_i[0], floors, l_w, h_w))
        # Where the falling envelope meets each storey's strength, if it does below its ceiling.
        meets = np.minimum(l_w + h_w * (1 - M_i / M_i[0]), floors[1:])
        highest = max(highest, meets[M_i < (1 - 1e-9) * envelope[:-1]].max(initial=0))
    return min(100.0 * math.ceil(highest / 100), h_w)


def envelope_chart(
    cases: Iterable[tuple[Wall, int, NDArray[np.float64]]], h_y: float, *more: dict[str, Any]
) -> Figure:
    """The strength of each storey against the envelope, in kN·m up a height in m.

    It is for the wall, the sense and the axial loads that are short to the greatest height.
    """
    wall, sense, P = max(cases, key=lambda case: yielding_height(case[0], case[1], [case[2]]))
    M_i, l_w, h_w = storey_strengths(wall, sense, P) / KNM, wall.shape.l_w, wall.h_w
    floors, bends = np.linspace(0, h_w, len(P) + 1), np.array([0, min(l_w, h_w), h_w])
    envelope = np.asarray(moment_envelope(M_i[0], bends, l_w, h_w))
    widest, top = 1.05 * max(1, *M_i, *(x for each in more for x in each["x"])), h_y / 1e3
    band = curve(f"May yield, to {top:.3g} m", [0, widest, widest, 0], [0, 0, top, top])
    traces = [
        band | {"fill": "toself", "fillcolor": HINGE.fill, "line": {"width": 0}},
        curve("Strength with all the bars", np.repeat(M_i, 2), np.repeat(floors, 2)[1:-1] / 1e3),
        curve("Moment envelope", envelope, bends / 1e3, 1),
    ]
    return chart(
        [*traces, *more],
        axis("Moment, kN·m", range=[0, widest], hoverformat=".0f"),
        axis("Height, m", range=[0, h_w / 1e3], hoverformat=".1f"),
        height=400,
    )


def record_yielding(
    work: Working[Any], h_p: float, found: float, given: float | None, steel: str
) -> float:
    """Returns the height that must be detailed as a hinge. `given` is the input `h_hinge`."""
    meaning = "Height over which the wall may yield: h_p, and wherever it is short of the envelope"
    h_y = work.value("h_y", meaning, max(h_p, found), "mm", CURTAILMENT)
    if given is not None:
        label = "Height of the hinge's hoops and horizontal bars"
        work.check("Hinge height", "h_y ≤ `h_hinge`", h_y, given, "mm", CURTAILMENT, label=label)
    elif h_y > h_p:
        work.warn(
            "short-of-envelope",
            f"The axial load falls with height, and leaves the wall short of the moment envelope "
            f"up to {h_y / 1e3:g} m. It may yield there, so {steel} are taken to run to that "
            f"height, not to {h_p / 1e3:.3g} m. Give `h_hinge` to confirm that they do.",
        )
    return h_y
