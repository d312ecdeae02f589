"""Inputs that many topics ask for, declared once.

A topic gives the group, and only what differs: `f_c("Materials", valid=(20, 47))`.
"""

from collections.abc import Callable
from typing import Any, TypeVar

from rcbook.core.fields import Bars, Choice, Count, Field, Number

FieldT = TypeVar("FieldT", bound=Field)

SIZE = (100, 5000)
FORCE = (-500_000, 500_000)
STEEL = (200, 700)
"""The limits on the yield strength of bars, in MPa."""
OTHER_CODE = "The loads were factored for another code: combine them afresh for ACI 318-19."
"""Is said of a member that is carried to that code's notebook."""


def least_gap(group: str) -> Number:
    return Number(group, "Least gap between bars, for the concrete to pass", "mm", limits=(10, 100))


def tie_yield(group: str, ties: str) -> Number:
    return Number(group, f"{ties}, yield", "MPa", limits=STEEL, valid=(275, 414))


def _declare(
    kind: type[FieldT], usual_meaning: str, unit: str = "", **usual: Any
) -> Callable[..., FieldT]:
    def declared(group: str, meaning: str = usual_meaning, **changes: Any) -> FieldT:
        return kind(group, meaning, unit, **usual | changes)

    return declared


b_c = _declare(Number, "Column width", "mm", limits=SIZE)
b_f = _declare(Number, "Effective flange width, with the web", "mm", limits=(100, 10_000))
b_t = _declare(Number, "Transverse beam width", "mm", limits=SIZE, blank="as b_w")
b_w = _declare(Number, "Beam web width", "mm", limits=SIZE)
bars_b = _declare(Count, "Bars across the width, with corners", limits=(2, 30))
bars_h = _declare(Count, "Bars down the depth, with corners", limits=(2, 30))
beam_cover = _declare(Number, "Cover to the main bars", "mm", limits=(10, 200))
bottom_bars = _declare(Bars, "Bottom bars at the column face", least=2)
cover = _declare(Number, "Cover to the hoops", "mm", limits=(5, 150), valid=(10, 150))
cross_legs = _declare(Bars, "Legs of a set, across the beam", least=2, plain=True)
d_c = _declare(Number, "Effective depth of the column", "mm", limits=(50, 5000))
d_h = _declare(Number, "Diameter of the hoop bar", "mm", limits=(3, 40))
f_c = _declare(Number, "Concrete strength", "MPa", limits=(10, 120))
f_y = _declare(Number, "Beam bars, specified yield", "MPa", limits=STEEL)
f_yv = _declare(Number, "Column bars, yield", "MPa", limits=STEEL)
frame = _declare(Choice, "Frame", options={"one_way": "One-way", "two_way": "Two-way"})
h_b = _declare(Number, "Beam depth", "mm", limits=SIZE)
h_c = _declare(Number, "Column depth", "mm", limits=SIZE)
h_f = _declare(Number, "Slab thickness", "mm", limits=(40, 1000))
h_t = _declare(Number, "Transverse beam depth", "mm", limits=SIZE, blank="as h_b")
hoop_legs = _declare(Bars, "Legs of a hoop set, along the beam", least=2, plain=True)
hoop_sets = _declare(Count, "Hoop sets between the beam bars", limits=(1, 100))
lambda_o = _declare(
    Number, "Overstrength factor of the beam bars", limits=(1, 2), blank="code’s value"
)
mu = _declare(Number, "Displacement ductility needed", limits=(1, 12))
P_e = _declare(Number, "Least axial compression (tension negative)", "kN", limits=FORCE)
P_max = _declare(Number, "Greatest axial compression", "kN", limits=FORCE, blank="as the least")
s_h = _declare(Number, "Spacing of the hoops or spiral", "mm", limits=(20, 1000))
span = _declare(Number, "Span, between column axes", "mm", limits=(500, 50000))
stirrup_legs = _declare(Bars, "Legs of a stirrup set", least=2, plain=True)
storey_height = _declare(Number, "Storey height", "mm", limits=(2000, 10000))
storeys = _declare(Count, "Storeys", limits=(1, 60))
T_1 = _declare(Number, "Fundamental period", "s", limits=(0.05, 10))
top_bars = _declare(Bars, "Top bars at the column face", least=2)
w = _declare(Number, "Factored gravity load with the earthquake", "kN/m", limits=(0, 2000))
