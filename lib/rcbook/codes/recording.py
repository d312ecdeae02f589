"""Writes on a sheet a strength that the section engine found, or a doubt about an input."""

from typing import Any, Protocol

from rcbook.core.notation import figure
from rcbook.core.sources import STATICS
from rcbook.core.units import KN, shown
from rcbook.core.working import Working


class Found(Protocol):
    @property
    def M(self) -> float: ...
    @property
    def c(self) -> float: ...
    @property
    def residual(self) -> float: ...


def record_strength(
    work: Working[Any], name: str, meaning: str, found: Found, P: float | None = None
) -> float:
    """`P` is named where the sheet does not show it nearby."""
    load = "" if P is None else f", under {P / KN:.0f} kN"
    # Under uniform strain the neutral axis is at infinity, and there is no moment.
    axis = f", neutral axis at {found.c:.0f} mm" if found.M and abs(found.c) < 1e6 else ""
    method, residual = f"Stress block and plane sections{load}{axis}", (found.residual, "kN")
    return work.solved(name, meaning, found.M, "kN·m", STATICS, method=method, residual=residual)


def warn_of_given(
    work: Working[Any], name: str, given: float, own: float, unit: str, effect: str
) -> None:
    """For an input that replaces the sheet's `own` value on the unsafe side."""
    both = (f"{figure(shown(value, unit))} {unit}".rstrip() for value in (given, own))
    message = "`{}` is given as {}, where the sheet would take {}. ".format(name, *both)
    work.warn(f"{name.replace('_', '-')}-given", message + effect)
