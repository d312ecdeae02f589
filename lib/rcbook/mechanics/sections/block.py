"""The forces of a rectangular stress block, for many neutral axes at once."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rcbook.mechanics._numbers import Array, NotFound, require_finite, require_positive
from rcbook.mechanics._roots import bracketed_roots
from rcbook.mechanics.sections.section import Section, View
from rcbook.mechanics.steel import Steel, Tendon

# The solvers' unknown is the share c/(c + h), which maps every neutral axis depth onto 0..1.
LEAST_SHARE, GREATEST_SHARE = 1e-14, 1 - 1e-14
_FIRST_SHARES = np.array([LEAST_SHARE, 0.04, 0.1, 0.18, 0.28, 0.38, 0.48, 0.6, GREATEST_SHARE])
_TOLERANCE = 1e-11  # of the range from pure tension to squash
_BATCH = 12_000  # bar states at a time: larger arrays fall out of the processor's cache
_ALL = slice(None)

UNBALANCED = NotFound("no_equilibrium", "No neutral axis was found that balances the load.")


@dataclass(frozen=True)
class StressBlock:
    """A stress of alpha f_c to a depth of beta c, when the extreme fibre reaches eps_cu."""

    alpha: float
    beta: float
    eps_cu: float

    def __post_init__(self) -> None:
        require_positive(alpha=self.alpha, beta=self.beta, eps_cu=self.eps_cu)
        if self.beta > 1:
            raise ValueError(f"beta {self.beta} would take the block past the neutral axis")


BlockRule = StressBlock | Callable[[float], StressBlock]
Overstrength = float | Callable[[Steel | Tendon], float]


class Forces(NamedTuple):
    """Arrays over angle and neutral axis."""

    P: Array
    M: Array
    M_x: Array
    M_y: Array
    c: Array


class BlockModel:
    """A section's materials under a stress block, which no angle changes."""

    def __init__(self, section: Section, block: BlockRule, overstrength: Overstrength) -> None:
        self.section = section
        layout = section._layout
        strengths = [region.concrete.f_c for region in section.regions]
        blocks = [block(f_c) if callable(block) else block for f_c in strengths]
        stress = np.array([b.alpha * f_c for b, f_c in zip(blocks, strengths, strict=True)])
        beta = np.array([b.beta for b in blocks])
        self.eps_cu = min(b.eps_cu for b in blocks)
        self.edge_stress, self.edge_beta = stress[layout.edge_region], beta[layout.edge_region]
        self.bar_beta = beta[layout.bar_region]
        self.displaced_force = stress[layout.bar_region] * layout.bar_area

        steels = {id(bar.steel): bar.steel for bar in section.bars}
        laws = {key: _bilinear(steel, overstrength) for key, steel in steels.items()}
        by_bar = np.array([laws[id(bar.steel)] for bar in section.bars]).reshape(-1, 4)
        self.E_s, self.eps_y, self.hardening, self.eps_su = by_bar.T.copy()
        self._hardens = bool(self.hardening.any())

        gross = float(stress @ [region.shape.area for region in section.regions])
        squashed = self.bar_stress(self.eps_cu - layout.bar_prestrain) @ layout.bar_area
        self.squash = gross + float(squashed - self.displaced_force.sum())
        self.tension = float(self.bar_stress(np.full_like(self.E_s, -1e9)) @ layout.bar_area)
        self.tolerance = _TOLERANCE * (self.squash - self.tension)

    def bar_stress(self, strain: Array, bars: slice = _ALL) -> Array:
        eps_y, eps_su = self.eps_y[bars], self.eps_su[bars]
        elastic = np.minimum(np.maximum(strain, -eps_y), eps_y)
        stress: Array = self.E_s[bars] * elastic
        if self._hardens:
            stress += self.hardening[bars] * (np.clip(strain, -eps_su, eps_su) - elastic)
        return stress

    def out_of_range(self, P: float) -> NotFound | None:
        require_finite(P=P)
        load = f"The axial load, {P / 1e3:.6g} kN, is beyond"
        if self.squash + self.tolerance < P:
            return NotFound("beyond_squash", f"{load} the squash load, {self.squash / 1e3:.6g} kN.")
        if self.tension - self.tolerance > P:
            limit = f"{self.tension / 1e3:.6g} kN"
            return NotFound("beyond_tension", f"{load} the strength in tension, {limit}.")
        return None


class Bending:
    """A block model compressed on the side facing each of several angles."""

    def __init__(self, model: BlockModel, angles: Array) -> None:
        self.model, self.angles = model, angles
        self.layout = model.section._layout
        self.view = view = View(model.section, angles[:, None, None])
        self.bar_depth = view.top - view.bar_v
        # A bar displaces concrete over its own thickness. At a point it would make the axial force
        # jump as the block's edge passed, and leave some loads with two neutral axes.
        to_face = np.minimum(self.bar_depth, view.height - self.bar_depth)
        self._bar_thickness = np.minimum(np.sqrt(self.layout.bar_area), 2 * to_face)

    def solve(self, P: Array) -> Forces | None:
        """The state at each angle under each load, or None unless all are in equilibrium."""
        excess = self.axial(_FIRST_SHARES[None])[:, None] - P[:, None]
        upper = 1 + (excess[..., 1:] >= -self.model.tolerance).argmax(axis=-1)
        rows, columns = np.arange(len(excess))[:, None], np.arange(len(P))
        share, residual = bracketed_roots(
            lambda share: self.axial(share) - P,
            _FIRST_SHARES[upper - 1],
            _FIRST_SHARES[upper],
            excess[rows, columns, upper - 1],
            excess[rows, columns, upper],
            self.model.tolerance,
        )
        return self.forces(share) if (np.abs(residual) <= 10 * self.model.tolerance).all() else None

    def forces(self, share: Array) -> Forces:
        view, edge_stress = self.view, self.model.edge_stress
        c = self._depth(share)
        u, v, rise = self._edges_in_block(c)
        run = view.slope * rise
        P = (u * rise) @ edge_stress
        M = (rise * (u * v + run * rise / 12)) @ edge_stress
        across = (rise * (u * u + run * run / 12)) @ edge_stress / 2
        for bars, force in self._bar_forces(c):
            P += force.sum(axis=-1)
            M += np.vecdot(force, view.bar_v[..., bars])
            across += np.vecdot(force, view.bar_u[..., bars])
        sin, cos = view.sin[..., 0], view.cos[..., 0]
        return Forces(P, M, M * cos - across * sin, M * sin + across * cos, c[..., 0])

    def bar_strain(self, c: Array, bars: slice = _ALL) -> Array:
        eps_cu = self.model.eps_cu
        at_top: Array = eps_cu - self.layout.bar_prestrain[bars]
        return at_top - self.bar_depth[..., bars] * (eps_cu / c)

    def axial(self, share: Array) -> Array:
        c = self._depth(share)
        u, _v, rise = self._edges_in_block(c)
        P: Array = (u * rise) @ self.model.edge_stress
        for _, force in self._bar_forces(c):
            P += force.sum(axis=-1)
        return P

    def _depth(self, share: Array) -> Array:
        return self.view.height * (share / (1 - share))[..., None]

    def _edges_in_block(self, c: Array) -> tuple[Array, Array, Array]:
        """The midpoint and rise of each edge's part in the block, for Green's theorem."""
        view = self.view
        floor = view.top - self.model.edge_beta * c
        v1, v2 = np.maximum(view.v1, floor), np.maximum(view.v2, floor)
        v = (v1 + v2) / 2
        return view.u1 + view.slope * (v - view.v1), v, v2 - v1

    def _bar_forces(self, c: Array) -> Iterator[tuple[slice, Array]]:
        """The bars in batches, with their forces less that of the concrete they displace."""
        model, area = self.model, self.layout.bar_area
        batch = max(_BATCH // max(c.size, 1), 16)
        for start in range(0, len(area), batch):
            bars = slice(start, start + batch)
            reach = model.bar_beta[bars] * c - self.bar_depth[..., bars]
            covered = np.minimum(np.maximum(reach / self._bar_thickness[..., bars] + 0.5, 0), 1)
            stress = model.bar_stress(self.bar_strain(c, bars), bars)
            yield bars, stress * area[bars] - covered * model.displaced_force[bars]


def _bilinear(steel: Steel | Tendon, rule: Overstrength) -> tuple[float, float, float, float]:
    """Modulus, yield strain, hardening modulus and fracture strain, at overstrength."""
    factor = rule(steel) if callable(rule) else rule
    require_positive(overstrength=factor)
    eps_y = factor * steel.eps_y
    if eps_y >= steel.eps_su:
        raise ValueError(f"overstrength {factor} puts yield past fracture, at {steel.eps_su}")
    # A bar's hardening belongs in the overstrength factor; a tendon has no plateau to stop at.
    gain = factor * (steel.f_pu - steel.f_py) if isinstance(steel, Tendon) else 0.0
    return steel.E_s, eps_y, gain / (steel.eps_su - eps_y), steel.eps_su
