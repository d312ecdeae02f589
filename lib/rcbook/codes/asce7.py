"""ASCE 7-16's earthquake loads, whose two-period spectrum ASCE 7-22 also keeps."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rcbook.codes.lateral_load import LateralLoad
from rcbook.codes.loading import Elastic, Loading, Sway, positive
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import GIVEN
from rcbook.core.working import Working
from rcbook.mechanics._numbers import Array
from rcbook.references import ASCE_7 as CODE

DUAL_SYSTEM_R = 7.0
_MOST_R_OVER_C_D = 1.5
"""In the special concrete systems of Table 12.2-1, R is 1 to 1.45 times C_d."""
_NEAR_FAULT_S_1 = 0.6
_C_U = (0.1, 0.15, 0.2, 0.3), (1.7, 1.6, 1.5, 1.4)


@equation("S_a", "g", CODE("§11.4"))
def elastic_spectrum(S_DS: Real, S_D1: Real, T_L: Real, T: Real) -> Real:
    """Elastic spectral acceleration."""
    T_0 = 0.2 * S_D1 / S_DS
    return minimum(S_DS * (0.4 + 0.6 * T / T_0), S_DS, S_D1 / T, S_D1 * T_L / T**2)


@equation("T_a", "s", CODE("§12.8.2"))
def estimated_period(C_t: Real, h_n: Real, x: Real) -> Real:
    """Period estimated from the height."""
    return C_t * (h_n / 1000) ** x


@equation("T_used", "s", CODE("§12.8.2"))
def limited_period(T: Real, C_u: Real, T_a: Real) -> Real:
    """Period for the base shear, which may not be much longer than the estimate."""
    return minimum(T, C_u * T_a)


@equation("C_spectrum", "", CODE("§12.8.1"))
def reduced(S_DS: Real, S_D1: Real, T_L: Real, T_used: Real, I_e: Real, R: Real) -> Real:
    """Base shear coefficient from the spectrum."""
    return minimum(S_DS, S_D1 / T_used, S_D1 * T_L / T_used**2) * I_e / R


@equation("C_min", "", CODE("§12.8.1"))
def least_coefficient(S_DS: Real, I_e: Real) -> Real:
    """Least base shear coefficient."""
    return maximum(0.044 * S_DS * I_e, 0.01)


@equation("C_min", "", CODE("§12.8.1"))
def least_near_faults(S_DS: Real, I_e: Real, S_1: Real, R: Real) -> Real:
    """Least base shear coefficient, where S_1 is 0.6 g or more."""
    return maximum(0.044 * S_DS * I_e, 0.01, 0.5 * S_1 * I_e / R)


@equation("C_d", "", CODE("§12.8.1"))
def governing_coefficient(C_spectrum: Real, C_min: Real) -> Real:
    """Base shear over weight, which ASCE 7 calls C_s."""
    return maximum(C_spectrum, C_min)


@equation("theta_max", "", CODE("§12.8.7"))
def greatest_stability(beta: Real, k_defl: Real) -> Real:
    """Greatest stability coefficient, with the storey's shear over its strength as β."""
    return minimum(0.5 / (beta * k_defl), 0.25)


@equation("k_dual", "", CODE("§12.2.5.1"))
def dual_system_factor(V_base: Real, V_frames: Real) -> Real:
    """Factor on the frames' actions, so that they can resist a quarter of the load."""
    return maximum(0.25 * V_base / V_frames, 1)


class Asce7(Loading):
    reference = CODE
    least_records = records_for_mean = 11
    least_frame_share = 0.25

    def elastic(self, T: ArrayLike) -> Array:
        s = self.site
        return np.asarray(elastic_spectrum(s.S_DS, s.S_D1, s.T_L, positive(T)))

    def record_elastic(self, work: Working[Any], T: float) -> float:
        return work.step(elastic_spectrum, self.site.S_DS, self.site.S_D1, self.site.T_L, T)

    def design(self, T: ArrayLike, T_1: float) -> Array:
        return self.elastic(T) * self.site.I_e / self.site.R

    def estimate_period(self, work: Working[Any]) -> float:
        C_t, x = (0.0466, 0.9) if self.frames_alone else (0.0488, 0.75)
        return work.step(estimated_period, C_t, self.height, x)

    def period_limit(self) -> float:
        return float(limited_period(np.inf, *self._limit))

    @property
    def _limit(self) -> tuple[float, float]:
        C_u = float(np.interp(self.site.S_D1, *_C_U))
        return C_u, self.estimate_period(Working.draft(self.site))

    def _period(self, work: Working[Any], T: float) -> float:
        if self.limits_period:
            return work.step(limited_period, T, *self._limit)
        return work.value("T_used", "Period for the base shear", T, "s", GIVEN)

    def _least(self, work: Working[Any]) -> float:
        s = self.site
        if s.S_1 is not None and s.S_1 >= _NEAR_FAULT_S_1:
            return work.step(least_near_faults, s.S_DS, s.I_e, s.S_1, s.R)
        return work.step(least_coefficient, s.S_DS, s.I_e)

    def static(self, T: Array) -> Array:
        s, T_used = self.site, limited_period(T, *self._limit) if self.limits_period else T
        C = reduced(s.S_DS, s.S_D1, s.T_L, T_used, s.I_e, s.R)
        return np.asarray(governing_coefficient(C, self._least(Working.draft(s))))

    def coefficient(self, work: Working[Any], T: float) -> float:
        s = self.site
        work.assume("The redundancy factor ρ is 1, and the vertical earthquake is left out.")
        C = work.step(reduced, s.S_DS, s.S_D1, s.T_L, self._period(work, T), s.I_e, s.R)
        C_min = self._least(work)
        # On rock, S_1 is up to about twice S_D1.
        if s.S_1 is None and 2 * s.S_D1 >= _NEAR_FAULT_S_1 and s.S_D1 * s.I_e / s.R > max(C, C_min):
            work.warn(
                "near-fault-minimum",
                "S_1 is not given. If it is 0.6 g or more, a further minimum may raise the load.",
            )
        return work.step(governing_coefficient, C, C_min)

    def forces(self, V: float, weights: ArrayLike, levels: ArrayLike, T: float) -> LateralLoad:
        k = np.interp(self._period(Working.draft(self.site), T), (0.5, 2.5), (1, 2))
        return LateralLoad.by_height(V, weights, levels, float(k))

    def check_sway(self, work: Working[Any], building: Elastic) -> Sway:
        s = self.site
        work.assume(
            "Drifts are under the design forces, without the code's reliefs for the limit on the "
            "period and for low buildings. The risk category follows I_e, and β is 1."
        )
        if _MOST_R_OVER_C_D * s.deflection_factor < s.R:
            work.warn(
                "deflection-factor-low",
                f"`deflection_factor` is {s.deflection_factor:g} and `R` is {s.R:g}. Special "
                "concrete systems have at least two thirds of R, so the drift may be understated.",
            )
        stability = building.stability()
        most = work.step(greatest_stability, 1, s.deflection_factor)
        k_PD = self._second_order(work, self._check_stability(work, stability, most, "§12.8.7"))
        grown = s.deflection_factor / s.I_e * k_PD * np.abs(building.drifts)
        limit = 0.020 if s.I_e <= 1 else 0.015 if s.I_e <= 1.25 else 0.010
        self._check_drift(work, grown, limit, "§12.12.1")
        return Sway(grown, limit, stability, k_PD)
