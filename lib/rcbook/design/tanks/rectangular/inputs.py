"""What describes a rectangular tank. The paper has no example: the defaults are an open basin."""

from typing import Annotated

from rcbook.core.fields import Number
from rcbook.core.inputs import Inputs
from rcbook.members.tank.inputs import TANK, Tank

_USUAL = Tank.fields()


# A base of its own puts these first on the form.
# fmt: off
class _Plan(Inputs):
    length: Annotated[float, Number(
        TANK, "Inside length, along the shaking", "mm", limits=(1000, 200_000),
        slider=(4000, 40_000, 500),
    )] = 20_000
    width: Annotated[float, Number(
        TANK, "Inside width, across the shaking", "mm", limits=(1000, 200_000),
        slider=(4000, 40_000, 500),
    )] = 16_000
    # fmt: on


class RectangularTank(Tank, _Plan):
    """Four reinforced walls of one thickness, fixed to a floor on the ground."""

    H: Annotated[float, _USUAL["H"]] = 4000
    freeboard: Annotated[float, _USUAL["freeboard"]] = 900
    t: Annotated[float, _USUAL["t"]] = 550
    W_R: Annotated[float, _USUAL["W_R"]] = 0
    roof_rise: Annotated[float, _USUAL["roof_rise"]] = 0
    R: Annotated[float, _USUAL["R"]] = 1
    C_I: Annotated[float | None, _USUAL["C_I"]] = 1

    @property
    def inside(self) -> float:
        return self.length
