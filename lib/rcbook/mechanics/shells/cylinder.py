"""A cylindrical wall: as a strip of unit width that a ring holds at each node, and exactly.

Heights x run up from the base. Pressure and displacement are positive outward, ring force in
tension, and a moment when it stretches the outside. The top is free.
"""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from rcbook.mechanics._numbers import Array, require_count, require_positive
from rcbook.mechanics.frames import Frame, Member, Support, analyse

Base: TypeAlias = Literal["sliding", "pinned", "fixed"]

# The base's radial and rotational stiffness.
_HELD = {"sliding": (0.0, 0.0), "pinned": (math.inf, 0.0), "fixed": (math.inf, math.inf)}
# Members this short, as a share of 1/β, keep peak stresses within 1% of the closed form.
_MEMBER_LENGTH = 0.125
_LEAST_MEMBERS = 30

# The derivatives of y that vanish at an edge.
_ZERO = {"sliding": (2, 3), "pinned": (0, 2), "fixed": (0, 1)}


@dataclass(frozen=True)
class Cylinder:
    """A thin elastic wall whose thickness varies linearly with height."""

    radius: float
    height: float
    t_base: float
    t_top: float
    E: float
    poisson: float

    def __post_init__(self) -> None:
        require_positive(radius=self.radius, height=self.height, E=self.E)
        require_positive(t_base=self.t_base, t_top=self.t_top)
        if not 0 <= self.poisson < 0.5:
            raise ValueError(f"poisson must be from 0 to below 0.5, not {self.poisson}")

    def thickness(self, x: Array) -> Array:
        return self.t_base + (self.t_top - self.t_base) * x / self.height

    def rigidity(self, x: Array) -> Array:
        """Bending stiffness of a strip, which its neighbours keep from curling sideways."""
        return self.E * self.thickness(x) ** 3 / (12 * (1 - self.poisson**2))

    @property
    def beta(self) -> float:
        """The rate at which bending dies away from an edge, where the wall is thinnest."""
        t = min(self.t_base, self.t_top)
        return math.sqrt(math.sqrt(3 * (1 - self.poisson**2)) / (self.radius * t))


class WallForces(NamedTuple):
    """Values at each node, for a unit length of wall."""

    y: Array
    N_hoop: Array
    M_vertical: Array
    M_hoop: Array
    base_shear: float
    """The inward force of the base on the wall."""
    residual: float


class FrameAnalogy:
    """The wall's frame, factorised once. Without `members`, it takes as many as it needs."""

    def __init__(self, wall: Cylinder, base: Base, members: int | None = None) -> None:
        if members is None:
            members = max(math.ceil(wall.beta * wall.height / _MEMBER_LENGTH), _LEAST_MEMBERS)
        require_count(2, members=members)
        self.wall, self.base = wall, base
        self.x: Array = np.linspace(0, wall.height, members + 1)
        self.t = wall.thickness(self.x)
        self._middles = (self.x[1:] + self.x[:-1]) / 2
        self._edges = np.concatenate([[0], self._middles, [wall.height]])
        self._share = np.diff(self._edges)
        rings = (wall.E * self.t * self._share / wall.radius**2).tolist()
        radial, rotation = _HELD[base]
        frame = Frame(
            [(0.0, x) for x in self.x.tolist()],
            [
                Member(i, i + 1, wall.E * wall.t_base, EI)
                for i, EI in enumerate(wall.rigidity(self._middles).tolist())
            ],
            [
                Support(0, rings[0] + radial, math.inf, rotation),
                *(Support(i, rings[i], math.inf, 0.0) for i in range(1, members + 1)),
            ],
        )
        analysis = analyse(frame)
        if not analysis:
            raise ValueError("the wall is too short for its radius to act as a shell")
        self._analysis = analysis

    def linear(self, at_base: float, at_top: float, top: float) -> Array:
        """The pressure on each node from one that varies linearly up to `top`, and stops there."""
        loaded = np.clip((top - self._edges[:-1]) / self._share, 0, 1)
        return np.asarray(loaded * np.interp(self.x, [0, top], [at_base, at_top]))

    def respond(
        self, pressure: Array | float = 0.0, strain: float = 0.0, face_strain: float = 0.0
    ) -> WallForces:
        """The forces from a pressure and from strains that the wall would take if it were free.

        `strain` is the same through the thickness. `face_strain` adds to it on the outside, and
        is taken from it on the inside.
        """
        wall = self.wall
        # The moment that would hold the wall flat both ways, for a unit of thickness squared.
        flat = -wall.E * face_strain / (6 * (1 - wall.poisson))
        held = flat * wall.thickness(self._middles) ** 2
        forces = (pressure + wall.E * self.t * strain / wall.radius) * self._share
        couples = np.diff(held, prepend=0, append=0)
        loads = zip(forces.tolist(), [0.0] * len(forces), couples.tolist(), strict=True)
        response = self._analysis.respond(node_loads=dict(enumerate(loads)))
        y, ends = response.displacements[:, 0], response.end_forces
        M_vertical = np.append(held - ends[:, 2], held[-1] + ends[-1, 5])
        return WallForces(
            y,
            wall.E * self.t * (y / wall.radius - strain),
            M_vertical,
            wall.poisson * M_vertical + (1 - wall.poisson) * flat * self.t**2,
            0.0 if self.base == "sliding" else -float(response.reactions[0, 0]),
            response.residual,
        )


def under_liquid(wall: Cylinder, base: Base, weight: float, depth: float, x: Array) -> WallForces:
    """The forces at heights x, from liquid of this unit weight and depth.

    It is the exact solution for a uniform wall: D y'''' + (E t/a²) y = p.
    """
    if wall.t_base != wall.t_top:
        raise ValueError("the closed form is for a wall of one thickness")
    beta, root = wall.beta, -1 + 1j

    # Both give derivatives with respect to βx, which keeps the four equations well scaled.
    def endless(at: Array, order: int) -> Array:
        """A wall without edges: the pressure's ramp, rounded off at the liquid's surface."""
        below, distance = at <= depth, beta * np.abs(at - depth)
        ramp = below * (distance if order == 0 else -1.0 * (order == 1))
        wave = (1 + 1j) / 4 * (np.where(below, -1, 1) * root) ** order * np.exp(root * distance)
        return np.asarray(ramp + wave.real)

    def waves(at: Array, order: int) -> Array:
        """Two that die away from the base, and two from the top."""
        up = root**order * np.exp(root * beta * at)
        down = (-root) ** order * np.exp(root * beta * (wall.height - at))
        return np.column_stack([up.real, up.imag, down.real, down.imag])

    foot, head = np.zeros(1), np.array([wall.height])
    edges = [(foot, order) for order in _ZERO[base]] + [(head, order) for order in _ZERO["sliding"]]
    sizes = np.linalg.solve(
        np.vstack([waves(*edge) for edge in edges]),
        -np.concatenate([endless(*edge) for edge in edges]),
    )
    ring = wall.E * wall.t_base / wall.radius**2

    def derivative(at: Array, order: int) -> Array:
        shape = endless(at, order) + waves(at, order) @ sizes
        return np.asarray(weight / ring * beta ** (order - 1) * shape)

    y, D = derivative(x, 0), float(wall.rigidity(foot)[0])
    M = -D * derivative(x, 2)
    shear = -D * float(derivative(foot, 3)[0])
    return WallForces(y, ring * wall.radius * y, M, wall.poisson * M, shear, 0.0)
