"""The top strain that carries an axial load at each of many curvatures.

Softening concrete can give one curvature several such strains. Loading reaches the least of them,
where more strain gives more force; the others are unstable or lie beyond a collapse.
"""

from collections.abc import Callable

import numpy as np

from rcbook.mechanics._numbers import Array, NotFound
from rcbook.mechanics._roots import bracketed_roots
from rcbook.mechanics.sections.integrator import Integrator

# Trial top strains. None is a round number that a law's own turning strain would repeat.
_TRIAL_STRAINS = np.concatenate(
    [[-1, -0.02, -0.002, 0], np.geomspace(0.0006, 0.0073, 11), np.geomspace(0.0095, 0.6, 12)]
)
_CREST = np.linspace(0, 1, 17)
_CREST_ZOOMS = 3
_PLUNGE = 1.1  # ratio of neutral axis depths at neighbouring points
_NEWTON_STEPS = 8
_TOLERANCE = 1e-8  # of the section's strength in compression
LEAST_BENDING = 1e-6  # strain over the height, below which the integrals lose their precision


class Points:
    """States along a curve. The strain and moment are NaN where there is no equilibrium."""

    def __init__(self, rows: Array) -> None:
        self.rows = rows
        self.curvature, self.top_strain, self.M, self.residual = rows

    def __getitem__(self, which: slice | list[int]) -> "Points":
        return Points(self.rows[:, which])

    def merged(self, other: "Points") -> "Points":
        both = np.concatenate([self.rows, other.rows], axis=1)
        return Points(both.take(both[0].argsort(kind="stable"), axis=1))


class Equilibrium:
    """One section under one axial load."""

    def __init__(self, integrator: Integrator, P: float) -> None:
        self.integrator, self.P = integrator, P
        self.tolerance = _TOLERANCE * integrator.force_scale

    def unbent(self) -> Points | NotFound:
        """The state at zero curvature."""
        strain, force, moment = self.integrator.uniform
        upper = int((force >= self.P).argmax())
        load = f"The axial load, {self.P / 1e3:.6g} kN,"
        if force[0] >= self.P - self.tolerance:
            limit = f"{force[0] / 1e3:.6g} kN"
            return NotFound("beyond_tension", f"{load} reaches the strength in tension, {limit}.")
        if not upper:
            limit = f"{force.max() / 1e3:.6g} kN"
            return NotFound("beyond_squash", f"{load} is beyond the squash load, {limit}.")
        span = slice(upper - 1, upper + 1)
        root, M = (np.interp(self.P, force[span], each[span]) for each in (strain, moment))
        return Points(np.array([[0.0], [root], [M], [0.0]]))

    def search(self, curvature: Array) -> Points:
        """Solve with no first guess, by scanning upward from full tension."""
        usual = _TRIAL_STRAINS[None].repeat(len(curvature), axis=0)
        trials = np.concatenate([usual, self.integrator.turning_strains(curvature)], axis=1)
        trials.sort()
        low, high, f_low, f_high = self._first_crossing(curvature, trials, _CREST_ZOOMS)
        bracketed = (f_low < 0) & (f_high >= 0)
        guess = low - f_low * (high - low) / np.where(bracketed, f_high - f_low, np.inf)
        points = self._newton(curvature, np.where(bracketed, guess, np.nan), low, high)
        stuck = bracketed & np.isnan(points.M)
        if np.count_nonzero(stuck):
            bent = curvature[stuck]
            brackets = (low[stuck], high[stuck], f_low[stuck], f_high[stuck])
            strain, _ = bracketed_roots(self._excess(bent), *brackets, self.tolerance)
            force, _, moment = self.integrator.bent(bent)(strain)
            balanced = np.abs(force - self.P) <= self.tolerance
            points.rows[:, stuck] = _points(bent, strain, moment, force - self.P, balanced).rows
        return points

    def follow(self, known: Points, curvature: Array) -> Points:
        """Solve at rising curvatures between known points, starting from them."""
        after = np.minimum(known.curvature.searchsorted(curvature), len(known.curvature) - 1)
        one, other = known.top_strain[after - 1], known.top_strain[after]
        before = known.curvature[after[0] - 1]
        guess = np.interp(curvature, known.curvature, known.top_strain)
        # A root outside its neighbours' range may be on another branch: only a scan can tell.
        points = self._newton(curvature, guess, np.minimum(one, other), np.maximum(one, other))
        # Where the neutral axis plunges, Newton's method may have leapt to a later root too soon.
        strains = np.concatenate([one[:1], points.top_strain])
        bent = np.concatenate([[before], curvature])
        plunges = strains[1:] * bent[:-1] > _PLUNGE * np.abs(strains[:-1]) * bent[1:]
        doubtful = (plunges & (bent[:-1] > 0)) | np.isnan(points.M)
        if np.count_nonzero(doubtful):
            lost = np.isin(after, after[doubtful])
            points.rows[:, lost] = self.search(curvature[lost]).rows
        return points

    def _newton(self, curvature: Array, strain: Array, low: Array, high: Array) -> Points:
        forces = self.integrator.bent(curvature)
        for step in range(_NEWTON_STEPS):
            force, stiffness, moment = forces(strain)
            excess = force - self.P
            unbalanced = np.abs(excess) > self.tolerance
            if step == _NEWTON_STEPS - 1 or not np.count_nonzero(unbalanced):
                break
            correction = excess / np.maximum(stiffness, self.tolerance)
            strain = np.minimum(np.maximum(strain - correction, low), high)
        return _points(curvature, strain, moment, excess, ~unbalanced & (stiffness > 0))

    def _excess(self, curvature: Array) -> Callable[[Array], Array]:
        axial = self.integrator.bent(curvature, axial_only=True)
        return lambda strain: axial(strain)[0] - self.P

    def _first_crossing(self, curvature: Array, trials: Array, zooms: int) -> Array:
        """Rows of low strain, high strain and the excess force at each."""
        count = trials.shape[1]
        excess = self._excess(curvature.repeat(count))(trials.ravel()).reshape(trials.shape)
        rows = np.arange(len(curvature))
        short = ~np.logical_or.accumulate(excess >= 0, axis=1)
        high = np.minimum(np.maximum(short.sum(axis=1), 1), count - 1)
        found = np.array(
            [trials[rows, high - 1], trials[rows, high], excess[rows, high - 1], excess[rows, high]]
        )
        if not zooms:
            return found

        # A crest in the force can rise above the load between two trials that both fall short.
        before, here, beyond = excess[:, :-2], excess[:, 1:-1], excess[:, 2:]
        fall = here - np.minimum(before, beyond)
        crests = short[:, 2:] & (here >= before) & (here >= beyond) & (here + 2 * fall > 0)
        row, column = np.nonzero(crests)
        if len(row):
            start, end = trials[row, column, None], trials[row, column + 2, None]
            closer = self._first_crossing(curvature[row], start + (end - start) * _CREST, zooms - 1)
            crossed = np.flatnonzero(closer[3] >= 0)
            first = crossed[np.unique(row[crossed], return_index=True)[1]]
            found[:, row[first]] = closer[:, first]
        return found


def _points(
    curvature: Array, strain: Array, moment: Array, excess: Array, sound: np.ndarray
) -> Points:
    rows = np.array([curvature, strain, moment, excess])
    if np.count_nonzero(sound) < len(sound):
        rows[1:3, ~sound] = np.nan
    return Points(rows)
