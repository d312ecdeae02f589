"""EN 1998-1:2004's earthquake loads, with the recommended values. National annexes differ."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rcbook.codes.lateral_load import LateralLoad
from rcbook.codes.loading import Elastic, Loading, Sway, positive
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.working import Working
from rcbook.mechanics._numbers import Array
from rcbook.references import EN_1998 as CODE

# S, T_B, T_C and T_D, by the type of spectrum and of ground.
_GROUND = {
    1: {
        "A": (1.0, 0.15, 0.4, 2.0),
        "B": (1.2, 0.15, 0.5, 2.0),
        "C": (1.15, 0.2, 0.6, 2.0),
        "D": (1.35, 0.2, 0.8, 2.0),
        "E": (1.4, 0.15, 0.5, 2.0),
    },
    2: {
        "A": (1.0, 0.05, 0.25, 1.2),
        "B": (1.35, 0.05, 0.25, 1.2),
        "C": (1.5, 0.1, 0.25, 1.2),
        "D": (1.8, 0.1, 0.3, 1.2),
        "E": (1.6, 0.05, 0.25, 1.2),
    },
}
_DRIFT_LIMITS = {"brittle": 0.005, "ductile": 0.0075, "separated": 0.010}
_TALLEST_ESTIMATED = 40_000


@equation("S_a", "g", CODE("§3.2.2.2"))
def elastic_spectrum(a_g: Real, S: Real, T_B: Real, T_C: Real, T_D: Real, T: Real) -> Real:
    """Elastic spectral acceleration, with 5% damping."""
    return a_g * S * (1 + 1.5 * minimum(T / T_B, 1)) * minimum(1, T_C / T, T_C * T_D / T**2)


@equation("C_spectrum", "", CODE("§3.2.2.5"))
def reduced(a_g: Real, S: Real, T_B: Real, T_C: Real, T_D: Real, T: Real, q: Real) -> Real:
    """Design spectrum, before its lower bound."""
    plateau = 2 / 3 + (2.5 / q - 2 / 3) * minimum(T / T_B, 1)
    return a_g * S * plateau * minimum(1, T_C / T, T_C * T_D / T**2)


@equation("C_min", "", CODE("§3.2.2.5"))
def lower_bound(a_g: Real) -> Real:
    """Lower bound of the design spectrum."""
    return 0.2 * a_g


@equation("C_d", "", CODE("§4.3.3.2"))
def governing_coefficient(lambda_m: Real, C_spectrum: Real, C_min: Real) -> Real:
    """Base shear over weight."""
    return lambda_m * maximum(C_spectrum, C_min)


@equation("T_a", "s", CODE("§4.3.3.2"))
def estimated_period(C_t: Real, H: Real) -> Real:
    """Period estimated from the height."""
    return C_t * (H / 1000) ** 0.75


class En1998(Loading):
    reference = CODE
    records_for_mean = 7

    @property
    def _ground(self) -> tuple[float, float, float, float]:
        return _GROUND[self.site.spectrum_type][self.site.soil]

    def elastic(self, T: ArrayLike) -> Array:
        return np.asarray(elastic_spectrum(self.site.a_g, *self._ground, positive(T)))

    def record_elastic(self, work: Working[Any], T: float) -> float:
        work.assume("The code's recommended values are used. A national annex may give others.")
        return work.step(elastic_spectrum, self.site.a_g, *self._ground, T)

    def design(self, T: ArrayLike, T_1: float) -> Array:
        a_g, q = self.site.a_g, self.site.q
        return np.asarray(maximum(reduced(a_g, *self._ground, positive(T), q), lower_bound(a_g)))

    def estimate_period(self, work: Working[Any]) -> float:
        if self.height > _TALLEST_ESTIMATED:
            work.note("The code gives its estimate of the period only for heights up to 40 m.")
        return work.step(estimated_period, 0.075 if self.frames_alone else 0.05, self.height)

    def _mass_share(self, T: Real) -> Array:
        T_C = self._ground[2]
        return np.where((T <= 2 * T_C) & (self.storeys > 2), 0.85, 1)

    def static(self, T: Array) -> Array:
        a_g = self.site.a_g
        C = reduced(a_g, *self._ground, T, self.site.q)
        return np.asarray(governing_coefficient(self._mass_share(T), C, lower_bound(a_g)))

    def coefficient(self, work: Working[Any], T: float) -> float:
        C = work.step(reduced, self.site.a_g, *self._ground, T, self.site.q)
        C_min = work.step(lower_bound, self.site.a_g)
        meaning = "Share of the mass in the first mode: 0.85 over two storeys, to twice T_C"
        share = work.value("lambda_m", meaning, float(self._mass_share(T)), "", CODE("§4.3.3.2"))
        return work.step(governing_coefficient, share, C, C_min)

    def check_static_method(self, work: Working[Any], T: float) -> None:
        longest = min(4 * self._ground[2], 2)
        name = "Period for the static method"
        work.check(name, "T ≤ min(4 T_C, 2 s)", T, longest, "s", CODE("§4.3.3.2"))

    def forces(self, V: float, weights: ArrayLike, levels: ArrayLike, T: float) -> LateralLoad:
        return LateralLoad.by_height(V, weights, levels)

    def modal_scale(self, V_static: float, V_modal: float) -> float:
        return 1.0

    def check_sway(self, work: Working[Any], building: Elastic) -> Sway:
        s = self.site
        work.assume(
            "Drifts are q times the elastic ones. The code limits ν times the drift, for a more "
            "frequent earthquake, so its limit is divided by ν here."
        )
        stability = building.stability(s.q)
        theta = self._check_stability(work, stability, 0.3, "§4.4.2.2")
        condition = "theta_s ≤ 0.2, beyond which the code asks for a second-order analysis"
        work.rule("P–Δ by a factor", condition, theta <= 0.2, CODE("§4.4.2.2"))
        k_PD = self._second_order(work, theta)
        grown, limit = s.q * k_PD * np.abs(building.drifts), _DRIFT_LIMITS[s.finishes] / s.nu
        self._check_drift(work, grown, limit, "§4.4.3.2")
        return Sway(grown, limit, stability, k_PD)
