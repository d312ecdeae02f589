"""What describes a rectangular tank. The paper has no example: the defaults are an open basin."""

from typing import Annotated

from rcbook.core.fields import Number
from rcbook.core.inputs import Inputs
from rcbook.members.tank import inputs as shared
from rcbook.members.tank.inputs import TANK, Tank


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

    H: shared.Depth = 4000
    freeboard: shared.Freeboard = 900
    t: shared.Thickness = 550
    W_R: shared.RoofWeight = 0
    roof_rise: shared.RoofRise = 0
    R: shared.Risk = 1
    C_I: shared.Impulsive = 1
