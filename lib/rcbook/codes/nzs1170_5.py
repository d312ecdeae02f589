"""NZS 1170.5:2004, and the user's own spectrum reduced in the same way."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rcbook.codes.lateral_load import LateralLoad
from rcbook.codes.loading import (
    NEGLIGIBLE_STABILITY,
    Elastic,
    Loading,
    Suite,
    Sway,
    no_p_delta,
    positive,
)
from rcbook.core.equation import Equation, equation
from rcbook.core.errors import InputError, Problem
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION, GIVEN
from rcbook.core.working import Working
from rcbook.mechanics._numbers import Array
from rcbook.references import NZS_1170_5 as CODE

MOST_DRIFT, MOST_STABILITY = 0.025, 0.3
LEAST_COEFFICIENT = 0.03
SHORTEST_STATIC = 0.4
"""The static method takes no period as shorter than this."""

# At zero period; the plateau and its end; the factors on T^-0.75 and on 1/T.
_ROCK = 1.0, 2.35, 0.3, 1.6 * 0.5**0.75, 1.05
_SHAPES = {
    "A": _ROCK,
    "B": _ROCK,
    "C": (1.33, 2.93, 0.3, 2.0 * 0.5**0.75, 1.32),
    "D": (1.12, 3.0, 0.56, 2.4 * 0.75**0.75, 2.14),
    "E": (1.12, 3.0, 1.0, 3.0, 3.32),
}
_NEAR_FAULT = (1.5, 2, 3, 4, 5), (1, 1.12, 1.36, 1.60, 1.72)
_R_AT_250_YEARS = 0.75


def shape(T: Array, soil: str, T_site: float | None = None) -> Array:
    """C_h(T) of Table 3.1, as the modal method takes it."""
    start, plateau, end, falling, late = _SHAPES[soil]
    branches = start + (plateau - start) * T / 0.1, plateau, falling / T**0.75, late / T
    C_h = np.select([T < 0.1, end >= T, T <= 1.5, T <= 3], branches, 3 * late / T**2)
    if soil == "D" and T_site is not None:
        return np.asarray(np.minimum(C_h, shape(T, "C") * (1 + 0.5 * (T_site - 0.25))))
    return C_h


@equation("N", "", CODE("§3.1.6"))
def near_fault(N_max: Real, D: Real) -> Real:
    """Near-fault factor, with the distance D in km."""
    return 1 + (N_max - 1) * (20 - minimum(maximum(D, 2), 20)) / 18


@equation("S_a", "g", CODE("§3.1.1"))
def elastic_spectrum(C_h: Real, Z: Real, R_u: Real, N: Real) -> Real:
    """Elastic spectral acceleration."""
    return C_h * minimum(Z * R_u, 0.7) * N


@equation("S_p", "", CODE("§4.4"))
def performance_factor(mu: Real) -> Real:
    """Structural performance factor."""
    return maximum(1.3 - 0.3 * mu, 0.7)


@equation("k_mu", "", CODE("§5.2.1.1"))
def reduction(mu: Real, T: Real) -> Real:
    """Reduction for ductility, which is less than μ at short periods."""
    return minimum((mu - 1) * maximum(T, 0.4) / 0.7 + 1, mu)


@equation("k_mu", "", CODE("§5.2.1.1"))
def reduction_on_soft_soil(mu: Real, T: Real) -> Real:
    """Reduction for ductility on class E, which is less than μ at short periods."""
    return minimum(maximum(mu - 1.5, 0) * maximum(T, 0.4) + 1.5, mu)


@equation("C_spectrum", "", CODE("Eq. 5.2(1)"))
def reduced(S_a: Real, S_p: Real, k_mu: Real) -> Real:
    """Base shear coefficient from the spectrum."""
    return S_a * S_p / k_mu


@equation("C_min", "", CODE("Eq. 5.2(2)"))
def least_coefficient(Z: Real, R_u: Real) -> Real:
    """Least base shear coefficient."""
    return maximum(Z / 20 + 0.02, 0.03) * R_u


@equation("C_d", "", CODE("§5.2.1.1"))
def governing_coefficient(C_spectrum: Real, C_min: Real) -> Real:
    """Base shear over weight."""
    return maximum(C_spectrum, C_min)


@equation("T_a", "s", CODE("C4.1.2.1"))
def estimated_period(k_t: Real, h_n: Real) -> Real:
    """Period estimated from the height."""
    return 1.25 * k_t * (h_n / 1000) ** 0.75


@equation("k_dm", "", CODE("Table 7.1"))
def drift_factor(h_n: Real) -> Real:
    """Factor on drifts, for the way that yielding gathers them."""
    return minimum(maximum(1.2 + 0.02 * (h_n / 1000 - 15), 1.2), 1.5)


@equation("k_PD", "", CODE("§6.5.4.1"))
def p_delta_factor(mu: Real, W: Real, V: Real) -> Real:
    """Factor on drifts and forces for P–Δ, by method A."""
    k_p = minimum(0.015 + 0.0075 * (mu - 1), 0.03)
    return (k_p * W + V) / V


class Nzs1170(Loading):
    reference = CODE

    @property
    def S_p(self) -> float:
        return float(performance_factor(self.mu))

    def elastic(self, T: ArrayLike) -> Array:
        site, T = self.site, positive(T)
        N = near_fault(np.interp(T, *_NEAR_FAULT), self._distance)
        return np.asarray(elastic_spectrum(shape(T, site.soil, site.T_site), site.Z, site.R_u, N))

    @property
    def _distance(self) -> float:
        D = self.site.fault_distance
        return 20 if D is None or self.site.R_u <= _R_AT_250_YEARS else D

    def record_elastic(self, work: Working[Any], T: float) -> float:
        site, meaning = self.site, f"Spectral shape of class {self.site.soil} at {T:.3g} s"
        C_h = float(shape(positive(T), site.soil, site.T_site))
        work.value("C_h", meaning, C_h, "", CODE("Table 3.1"))
        N = work.step(near_fault, float(np.interp(T, *_NEAR_FAULT)), self._distance)
        if site.fault_distance is None and T > 1.5 and site.R_u > _R_AT_250_YEARS and site.Z >= 0.3:
            work.warn(
                "fault-distance",
                "No distance to a major fault is given, so it is taken as over 20 km. Where the "
                "hazard is this high a fault is often nearer, and raises the load at this period.",
            )
        return work.step(elastic_spectrum, C_h, site.Z, site.R_u, N)

    def design(self, T: ArrayLike, T_1: float) -> Array:
        return np.asarray(reduced(self.elastic(T), self.S_p, self._k_mu(self.mu, T_1)))

    def static(self, T: Array) -> Array:
        C = reduced(self.elastic(np.maximum(T, SHORTEST_STATIC)), self.S_p, self._k_mu(self.mu, T))
        return np.asarray(governing_coefficient(C, least_coefficient(self.site.Z, self.site.R_u)))

    @property
    def _k_mu(self) -> Equation[[Real, Real]]:
        soft = self.site.code == "nzs1170_5" and self.site.soil == "E"
        return reduction_on_soft_soil if soft else reduction

    def estimate_period(self, work: Working[Any]) -> float:
        if not self.frames_alone:
            work.assume("With walls, the estimate of the period takes EN 1998-1's factor of 0.05.")
        return work.step(estimated_period, 0.075 if self.frames_alone else 0.05, self.height)

    def coefficient(self, work: Working[Any], T: float) -> float:
        S_a, shown = float(self.elastic(max(T, SHORTEST_STATIC))), "S_a"
        if T < SHORTEST_STATIC:
            meaning, shown = "The static method takes the spectrum as flat below 0.4 s", "S_flat"
            work.value(shown, meaning, S_a, "g", CODE("Table 3.1"))
        S_p, k_mu = work.step(performance_factor, self.mu), work.step(self._k_mu, self.mu, T)
        C = work.step(reduced.named("C_spectrum", S_a=shown), S_a, S_p, k_mu)
        C_min = work.step(least_coefficient, self.site.Z, self.site.R_u)
        return work.step(governing_coefficient, C, C_min)

    def check_static_method(self, work: Working[Any], T: float) -> None:
        if self.height >= 10_000:
            condition = "T ≤ 2 s, for a regular building of 10 m or more"
            work.check("Period for the static method", condition, T, 2, "s", CODE("§6.1.3.1"))

    def forces(self, V: float, weights: ArrayLike, levels: ArrayLike, T: float) -> LateralLoad:
        return LateralLoad.share(V, weights, levels)

    def check_sway(self, work: Working[Any], building: Elastic) -> Sway:
        work.assume(
            "The slope of k_dm with height, and the cases in which P–Δ may be ignored, are from "
            "unconfirmed accounts of NZS 1170.5."
        )
        T, stability = building.T, building.stability(self.mu)
        theta = self._check_stability(work, stability, MOST_STABILITY, "§6.5.1")
        if T < 0.4 or (T < 0.6 and self.height < 15_000) or theta < NEGLIGIBLE_STABILITY:
            k_PD = no_p_delta(work, CODE)
        else:
            k_PD = work.step(p_delta_factor, self.mu, building.weights.sum(), building.shears[0])
        grown = self.mu * k_PD * work.step(drift_factor, self.height) * np.abs(building.drifts)
        self._check_drift(work, grown, MOST_DRIFT, "§7.5.1")
        return Sway(grown, MOST_DRIFT, stability, k_PD)

    def fitted_range(self, T_1: float) -> tuple[float, float]:
        return 0.4 * T_1, max(1.3 * T_1, 0.4)

    def target(self, T: Array) -> Array:
        return (1 + self.S_p) / 2 * self.elastic(T)

    def lift(self, fitted: Array) -> float:
        """At each period, one record must reach the target."""
        return max(1 / float(fitted.max(axis=0).min()), 1.0)

    def _describe_scaling(self, work: Working[Any], suite: Suite) -> None:
        work.note(
            f"From {suite.periods[0]:.2f} to {suite.periods[-1]:.2f} s, each record is fitted to "
            "the target by least squares in logarithms. All are then lifted until one of them "
            "reaches it at each period."
        )
        work.assume(
            "The target is (1 + S_p)/2 times the elastic spectrum. That, the limits on k_1 and "
            "the least number of records are from unconfirmed accounts. Each record is one "
            "component, where the code scales a pair."
        )

    def check_suite(self, work: Working[Any], suite: Suite) -> None:
        super().check_suite(work, suite)
        source, misfit = CODE("§5.5.2"), 10 ** float(suite.misfits.max())
        condition = "Each record's typical misfit, as a ratio, is at most 1.5"
        work.check("Fit of the records", condition, misfit, 1.5, "", source)
        kept = bool(np.all((suite.fits > 0.33) & (suite.fits < 3)))
        work.rule("Factors on the records", "0.33 < k_1 < 3 for each record", kept, source)


class OwnSpectrum(Nzs1170):
    """A table of elastic accelerations, as a study of the site gives."""

    @property
    def S_p(self) -> float:
        return 1.0

    @property
    def longest(self) -> float:
        return float(self.site.table[0][-1])

    def elastic(self, T: ArrayLike) -> Array:
        if (needed := float(np.max(T))) > self.longest * (1 + 1e-9):
            reason = f"ends at {self.longest:g} s, and is needed as far as {needed:.3g} s"
            raise InputError(Problem("spectrum", reason))
        return np.asarray(np.interp(positive(T), *self.site.table))

    def record_elastic(self, work: Working[Any], T: float) -> float:
        meaning = f"Elastic spectral acceleration at {T:.3g} s, on a straight line between rows"
        return work.value("S_a", meaning, float(self.elastic(T)), "g", GIVEN)

    def static(self, T: Array) -> Array:
        return np.asarray(self.elastic(T) / self._k_mu(self.mu, T))

    def coefficient(self, work: Working[Any], T: float) -> float:
        work.assume(
            "Your spectrum is taken as elastic, with 5% damping. It is reduced by NZS 1170.5's "
            "k_mu alone, with no least coefficient, and that code's other rules are used."
        )
        C = float(self.elastic(T)) / work.step(self._k_mu, self.mu, T)
        if C < LEAST_COEFFICIENT:
            work.warn(
                "coefficient-low",
                f"Your spectrum gives a base shear of {C:.2g} of the weight, below the "
                f"{LEAST_COEFFICIENT:g} that NZS 1170.5 asks of any ordinary building.",
            )
        return work.value("C_d", "Base shear over weight: S_a over k_mu", C, "", ASSUMPTION)
