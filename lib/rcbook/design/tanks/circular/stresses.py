"""Surface stresses up the wall, tension positive, as arrays of direction, face and height."""

import numpy as np

from rcbook.codes.dz3106_1984.combinations import Array
from rcbook.mechanics.shells import FrameAnalogy, WallForces

HOOP, VERTICAL = 0, 1
INSIDE, OUTSIDE = 0, 1
DIRECTIONS, FACES = ("Hoop", "Vertical"), ("inside", "outside")
SURFACES = tuple(f"{direction}, {face}" for direction in DIRECTIONS for face in FACES)


def surfaces(frame: FrameAnalogy, forces: WallForces) -> Array:
    ring = forces.N_hoop / frame.t
    hoop, vertical = (6 * M / frame.t**2 for M in (forces.M_hoop, forces.M_vertical))
    # Round-off would otherwise show as a stress where there is none.
    return np.asarray(np.round([[ring - hoop, ring + hoop], [-vertical, vertical]], 7) + 0.0)


def under(
    frame: FrameAnalogy, pressure: Array | float = 0.0, strain: float = 0.0, face: float = 0.0
) -> Array:
    return surfaces(frame, frame.respond(pressure, strain, face))


def upright(stress: Array) -> Array:
    """A vertical stress that is the same on both faces."""
    return np.array([[0 * stress] * 2, [stress] * 2])


def at_tenths(x: Array, values: Array) -> list[list[float]]:
    """Table rows from the top down: the share of the height, then each row of `values`."""
    shares = np.linspace(1, 0, 11)
    columns = [np.interp(shares * x[-1], x, row) for row in values.reshape(-1, len(x))]
    rows: list[list[float]] = (np.column_stack([shares, *columns]).round(2) + 0.0).tolist()
    return rows
