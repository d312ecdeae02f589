"""Reinforcing and prestressing steel, alike in tension and compression."""

import math
from dataclasses import KW_ONLY, dataclass

import numpy as np
from numpy.typing import ArrayLike

from rcbook.mechanics._numbers import Array, require_positive

_HARDENING_CHORDS = np.linspace(0, 1, 41)


@dataclass(frozen=True)
class Steel:
    """Elastic to f_y, flat to eps_sh, then a parabola that peaks at f_su and eps_su.

    Without f_su and eps_sh the plateau goes on. The bar fractures at eps_su.
    """

    f_y: float
    _: KW_ONLY
    E_s: float = 200_000.0
    f_su: float | None = None
    eps_sh: float | None = None
    eps_su: float = math.inf

    def __post_init__(self) -> None:
        require_positive(f_y=self.f_y, E_s=self.E_s)
        if not self.eps_su > self.eps_y:
            raise ValueError(f"eps_su {self.eps_su} must exceed the yield strain {self.eps_y:.4g}")
        if self.f_su is None and self.eps_sh is None:
            return
        if self.f_su is None or self.eps_sh is None or math.isinf(self.eps_su):
            raise ValueError("strain hardening needs all of f_su, eps_sh and eps_su")
        if not self.f_y <= self.f_su < math.inf:
            raise ValueError(f"f_su {self.f_su} must be finite and at least f_y {self.f_y}")
        if not self.eps_y <= self.eps_sh < self.eps_su:
            raise ValueError(
                f"eps_sh {self.eps_sh} must lie between the yield strain {self.eps_y:.4g}"
                f" and eps_su {self.eps_su}"
            )

    @property
    def eps_y(self) -> float:
        return self.f_y / self.E_s

    def stress(self, strain: ArrayLike) -> Array:
        """The stress at each strain. Past eps_su it holds its last value."""
        eps = np.asarray(strain, dtype=float)
        stress: Array = np.clip(self.E_s * eps, -self.f_y, self.f_y)
        if self.f_su is not None and self.eps_sh is not None:
            to_go = np.clip((self.eps_su - np.abs(eps)) / (self.eps_su - self.eps_sh), 0, 1)
            stress = stress + np.sign(eps) * (self.f_su - self.f_y) * (1 - to_go**2)
        return stress

    def _knots(self) -> Array:
        """Strains between which the law is straight, or as good as straight."""
        knots = np.array([self.eps_y])
        if self.eps_sh is not None:
            hardening = self.eps_sh + (self.eps_su - self.eps_sh) * _HARDENING_CHORDS
            knots = np.concatenate([knots, hardening[hardening > self.eps_y]])
        return np.concatenate([-knots[::-1], knots])


@dataclass(frozen=True)
class Tendon:
    """Prestressing steel: elastic to f_py, then straight to fracture at f_pu and eps_pu."""

    f_py: float
    f_pu: float
    eps_pu: float
    _: KW_ONLY
    E_p: float = 195_000.0

    def __post_init__(self) -> None:
        require_positive(f_py=self.f_py, f_pu=self.f_pu, eps_pu=self.eps_pu, E_p=self.E_p)
        if self.f_pu < self.f_py:
            raise ValueError(f"f_pu {self.f_pu} must be at least f_py {self.f_py}")
        if self.eps_pu <= self.f_pu / self.E_p:
            raise ValueError(f"eps_pu {self.eps_pu} must exceed f_pu/E_p")

    # Steel's names, so that an analysis need not ask which of the two it has.
    @property
    def f_y(self) -> float:
        return self.f_py

    @property
    def E_s(self) -> float:
        return self.E_p

    @property
    def eps_y(self) -> float:
        return self.f_py / self.E_p

    @property
    def eps_su(self) -> float:
        return self.eps_pu

    def stress(self, strain: ArrayLike) -> Array:
        """The stress at each strain. Past eps_pu it holds its last value."""
        stresses = [-self.f_pu, -self.f_py, self.f_py, self.f_pu]
        return np.asarray(np.interp(np.asarray(strain, dtype=float), self._knots(), stresses))

    def _knots(self) -> Array:
        return np.array([-self.eps_pu, -self.eps_y, self.eps_y, self.eps_pu])
