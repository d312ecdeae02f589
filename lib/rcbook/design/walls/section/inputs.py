"""What describes a wall section. The defaults are the base of an eight-storey wall."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.codes.nzs3101_1982.walls.sway import DuctileWall
from rcbook.core.errors import Problem
from rcbook.core.fields import Number, Rows, read_rows
from rcbook.core.inputs import Inputs
from rcbook.members.combinations import further_loads
from rcbook.members.fields import STEEL
from rcbook.members.wall.inputs import COVER, FORCE, MOMENT

LOADS, OTHER = "Loads", "Other bars"
_MOST_STEEL = 0.25
"""Of the gross area: more cannot be placed."""


# fmt: off
class _Loads(Inputs):
    P: Annotated[float, Number(
        LOADS, "Axial compression (tension negative)", "kN", limits=FORCE,
        slider=(-6000, 30_000, 100),
    )] = 4000
    M_code: Annotated[float | None, Number(
        LOADS, "Design moment that compresses end 1", "kN·m", limits=MOMENT, blank="not checked",
    )] = 23_000
    M_code_reversed: Annotated[float | None, Number(
        LOADS, "Design moment that compresses end 2", "kN·m", limits=MOMENT, blank="as for end 1",
    )] = None
    other_loads: Annotated[str | None, further_loads(
        LOADS, optional=0, P=Number("", "", "kN", limits=FORCE),
        M_code=Number("", "", "kN·m", limits=(-MOMENT[1], MOMENT[1])),
    )] = None
    h_w: Annotated[float, Number(
        LOADS, "Height of the wall above this section", "mm", limits=(300, 300_000),
        used=lambda wall: wall.wall_shape.has_flange or wall.critical_depth == "refined",
    )] = 27_200


class WallSection(DuctileWall, _Loads):
    """A section under axial loads, bent both ways in the plane of its web."""

    d_hoop: Annotated[float, Number(
        COVER, "Diameter of the hoops", "mm", limits=(0, 40),
        used=lambda wall: wall.has_regular_bars,
    )] = 12
    bar_layers: Annotated[str | None, Rows(
        OTHER, "Listed bars, by depth from end 1",
        columns=(
            Number("", "depth", "mm", limits=(1, 30_000)),
            Number("", "area", "mm²", limits=(1, 500_000)),
            Number("", "f_y", "MPa", limits=STEEL),
        ),
        optional=1, most=200, blank="the regular layout",
    )] = None
    epsilon_su: Annotated[float, Number(
        OTHER, "Strain at which the bars fracture", limits=(0.01, 0.3),
    )] = 0.1
    # fmt: on

    @property
    def has_regular_bars(self) -> bool:
        return self.bar_layers is None

    @property
    def hoop_diameter(self) -> float:
        return self.d_hoop

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        layers = read_rows(self.bar_layers or "")
        if (deepest := max((layer[0] for layer in layers), default=0)) >= self.l_w:
            yield Problem(
                "bar_layers", f"a depth of {deepest:g} mm lies outside a wall {self.l_w:g} mm long"
            )
        if sum(layer[1] for layer in layers) > _MOST_STEEL * self.l_w * self.wall_shape.web_width:
            yield Problem("bar_layers", f"come to more than {_MOST_STEEL:.0%} of the web's area")
