"""Concrete, which carries no tension, and the pressure of the hoops that confine it.

Stresses are in MPa, and compression is positive.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, Self

import numpy as np
from numpy.typing import ArrayLike

from rcbook.mechanics._numbers import Array, require_not_negative, require_positive

# Multiples of the strain at peak stress. Chords between them stay within 0.1% of the peak.
_CHORDS = np.concatenate(
    [np.linspace(0, 1, 41)[:-1] ** 1.25, np.geomspace(1, 4, 61)[:-1], np.geomspace(4, 500, 50)]
)
_PEAK_STRAIN = 0.002


@dataclass(frozen=True)
class Confinement:
    """Effectiveness k_e, effective pressure f_l, and the hoops' volume ratio and yield strength.

    They follow Mander's arching model. The core is measured to the centre line of the hoops.
    """

    k_e: float
    f_l: float
    rho_s: float
    f_yh: float

    def __post_init__(self) -> None:
        require_not_negative(k_e=self.k_e, f_l=self.f_l, rho_s=self.rho_s, f_yh=self.f_yh)

    @classmethod
    def circular(
        cls, *, d_s: float, d_h: float, s: float, f_yh: float, A_st: float, spiral: bool
    ) -> Self:
        """A spiral or hoops of bar diameter d_h at centres s, round longitudinal steel A_st."""
        require_positive(d_s=d_s, f_yh=f_yh)
        arching = _arching(_clear_spacing(s, d_h), d_s) ** (1 if spiral else 2)
        k_e = arching / _concrete_share(A_st, math.pi * d_s**2 / 4)
        rho_s = math.pi * d_h**2 / (d_s * s)
        return cls(k_e, 0.5 * k_e * rho_s * f_yh, rho_s, f_yh)

    @classmethod
    def rectangular(
        cls,
        *,
        b_c: float,
        d_c: float,
        A_sx: float,
        A_sy: float,
        d_h: float,
        s: float,
        f_yh: float,
        A_st: float,
        clear_gaps: Sequence[float],
        combine: Literal["least", "mean"] = "least",
    ) -> Self:
        """Hoop sets at centres s on a core b_c along x by d_c along y.

        A_sx and A_sy are the areas of one set's legs that run along x and along y. `clear_gaps`
        lists the clear distances between tied bars, all the way round. Unequal pressures are
        replaced by the lesser, or by their mean, which overrates a core confined mainly one way.
        """
        require_positive(b_c=b_c, d_c=d_c, A_sx=A_sx, A_sy=A_sy, f_yh=f_yh)
        if len(clear_gaps) < 4:
            raise ValueError("clear_gaps must go all round the core: at least 4 gaps")
        for gap in clear_gaps:
            require_not_negative(clear_gaps=gap)
        if combine not in ("least", "mean"):
            raise ValueError(f"combine must be 'least' or 'mean', not {combine!r}")
        clear = _clear_spacing(s, d_h)
        in_plan = max(1 - sum(gap**2 for gap in clear_gaps) / (6 * b_c * d_c), 0)
        arching = in_plan * _arching(clear, b_c) * _arching(clear, d_c)
        k_e = arching / _concrete_share(A_st, b_c * d_c)
        rho_x, rho_y = A_sx / (s * d_c), A_sy / (s * b_c)
        rho = min(rho_x, rho_y) if combine == "least" else (rho_x + rho_y) / 2
        return cls(k_e, k_e * rho * f_yh, rho_x + rho_y, f_yh)


def _clear_spacing(s: float, d_h: float) -> float:
    require_positive(s=s, d_h=d_h)
    if s < d_h:
        raise ValueError(f"hoops of diameter {d_h} overlap at a spacing of {s}")
    return s - d_h


def _arching(clear_spacing: float, side: float) -> float:
    # Arches that meet leave nothing confined; two negative factors must not multiply to a gain.
    return max(1 - clear_spacing / (2 * side), 0)


def _concrete_share(A_st: float, core_area: float) -> float:
    require_not_negative(A_st=A_st)
    if A_st >= core_area:
        raise ValueError(f"A_st {A_st} fills the core, whose area is {core_area:.6g}")
    return 1 - A_st / core_area


@dataclass(frozen=True)
class Concrete:
    """Concrete known by its cylinder strength: enough for all but moment-curvature."""

    f_c: float

    def __post_init__(self) -> None:
        require_positive(f_c=self.f_c)


@dataclass(frozen=True)
class CurvedConcrete(Concrete, ABC):
    """Concrete with a stress-strain curve.

    Reaching eps_cu ends a moment-curvature analysis. Reaching eps_spall does not: the stress runs
    straight to zero there from twice the peak strain, or drops at once if eps_spall comes sooner.
    """

    eps_cu: float = field(default=math.inf, kw_only=True)
    eps_spall: float = field(default=math.inf, kw_only=True)

    def __post_init__(self) -> None:
        super().__post_init__()
        for name, limit in (("eps_cu", self.eps_cu), ("eps_spall", self.eps_spall)):
            if not limit > 0:
                raise ValueError(f"{name} must be positive, not {limit}")

    def stress(self, strain: ArrayLike) -> Array:
        """The stress at each strain."""
        eps = np.maximum(np.asarray(strain, dtype=float), 0)
        if math.isinf(self.eps_spall):
            return self._intact_stress(eps)
        onset = self._spalling_onset
        left = np.clip((self.eps_spall - eps) / (self.eps_spall - onset), 0, 1)
        return np.asarray(self._intact_stress(np.minimum(eps, onset)) * left)

    @property
    def _spalling_onset(self) -> float:
        # A sudden drop keeps a finite slope, or some loads would have no state in equilibrium.
        return min(2 * self._peak_strain, 0.999 * self.eps_spall)

    def _turning_strains(self) -> list[float]:
        """Where a spalling concrete peaks, starts to spall and is lost."""
        if math.isinf(self.eps_spall):
            return []
        return [self._peak_strain, self._spalling_onset, self.eps_spall]

    def _knots(self) -> Array:
        """Strains between which the law is straight, or as good as straight."""
        knots = self._intact_knots()
        if math.isinf(self.eps_spall):
            return knots
        onset = self._spalling_onset
        return np.concatenate([knots[knots < onset], [onset, self.eps_spall]])

    @property
    @abstractmethod
    def _peak_strain(self) -> float: ...

    @abstractmethod
    def _intact_stress(self, eps: Array) -> Array: ...

    @abstractmethod
    def _intact_knots(self) -> Array: ...


@dataclass(frozen=True)
class Mander(CurvedConcrete):
    """Mander's (Popovics') curve, which starts at slope E_c and peaks at f_cc and eps_cc."""

    f_cc: float
    eps_cc: float
    E_c: float

    def __post_init__(self) -> None:
        super().__post_init__()
        require_positive(f_cc=self.f_cc, eps_cc=self.eps_cc, E_c=self.E_c)
        if self.E_c <= self.f_cc / self.eps_cc:
            raise ValueError(
                f"E_c {self.E_c:.6g} must exceed the secant modulus at the peak,"
                f" {self.f_cc / self.eps_cc:.6g}: give a larger peak strain or E_c"
            )

    @classmethod
    def unconfined(
        cls, f_c: float, *, eps_cu: float = math.inf, eps_spall: float = math.inf
    ) -> Self:
        """Peaks at f_c and 0.002, with E_c = 5000 √f_c."""
        require_positive(f_c=f_c)
        return cls(f_c, f_c, _PEAK_STRAIN, _modulus(f_c), eps_cu=eps_cu, eps_spall=eps_spall)

    @classmethod
    def confined(cls, f_c: float, confinement: Confinement, *, eps_su: float) -> Self:
        """A core, which ends at eps_cu when hoops that fracture at eps_su give way."""
        require_positive(f_c=f_c, eps_su=eps_su)
        pressure = confinement.f_l / f_c
        gain = -1.254 + 2.254 * math.sqrt(1 + 7.94 * pressure) - 2 * pressure
        f_cc = gain * f_c
        eps_cu = 0.004 + 1.4 * confinement.rho_s * confinement.f_yh * eps_su / f_cc
        return cls(f_c, f_cc, _PEAK_STRAIN * (1 + 5 * (gain - 1)), _modulus(f_c), eps_cu=eps_cu)

    @property
    def _peak_strain(self) -> float:
        return self.eps_cc

    def _intact_stress(self, eps: Array) -> Array:
        r = self.E_c / (self.E_c - self.f_cc / self.eps_cc)
        x = eps / self.eps_cc
        # In very strong concrete x**r overflows, and the stress is rightly zero.
        with np.errstate(over="ignore"):
            return np.asarray(self.f_cc * x * r / (r - 1 + x**r))

    def _intact_knots(self) -> Array:
        return self.eps_cc * _CHORDS


@dataclass(frozen=True)
class KentPark(CurvedConcrete):
    """Modified Kent-Park: a parabola to K f_c at 0.002 K, then a slope Z K f_c to 0.2 K f_c."""

    K: float
    Z: float

    def __post_init__(self) -> None:
        super().__post_init__()
        require_positive(K=self.K, Z=self.Z)

    @classmethod
    def unconfined(
        cls, f_c: float, *, eps_cu: float = math.inf, eps_spall: float = math.inf
    ) -> Self:
        return cls(f_c, 1.0, _falling_slope(f_c, 1.0, 0.0), eps_cu=eps_cu, eps_spall=eps_spall)

    @classmethod
    def confined(
        cls,
        f_c: float,
        *,
        rho_s: float,
        f_yh: float,
        core_width: float,
        s: float,
        eps_cu: float = math.inf,
    ) -> Self:
        """Hoops of volume ratio rho_s at centres s. The core is measured to their outside."""
        require_positive(f_c=f_c, f_yh=f_yh, core_width=core_width, s=s)
        require_not_negative(rho_s=rho_s)
        K = 1 + rho_s * f_yh / f_c
        Z = _falling_slope(f_c, K, 0.75 * rho_s * math.sqrt(core_width / s))
        return cls(f_c, K, Z, eps_cu=eps_cu)

    @property
    def _peak_strain(self) -> float:
        return _PEAK_STRAIN * self.K

    def _intact_stress(self, eps: Array) -> Array:
        x = eps / self._peak_strain
        falling = np.maximum(1 - self.Z * (eps - self._peak_strain), 0.2)
        return self.K * self.f_c * np.where(x < 1, x * (2 - x), falling)

    def _intact_knots(self) -> Array:
        rising = self._peak_strain * np.linspace(0, 1, 41)
        return np.append(rising, self._peak_strain + 0.8 / self.Z)


def _modulus(f_c: float) -> float:
    return 5000 * math.sqrt(f_c)


def _falling_slope(f_c: float, K: float, hoop_strain: float) -> float:
    if not 145 * f_c > 1000:
        raise ValueError(f"the Kent-Park curve needs f_c above 6.9 MPa, not {f_c}")
    to_half_strength = (3 + 0.29 * f_c) / (145 * f_c - 1000) + hoop_strain - _PEAK_STRAIN * K
    if to_half_strength <= 0:
        raise ValueError(f"the Kent-Park curve has no falling branch at f_c {f_c} and K {K:.4g}")
    return 0.5 / to_half_strength
