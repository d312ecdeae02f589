"""What the hinge needs beyond its section: the ductility asked of it, and its steel's curve."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.core.errors import Problem
from rcbook.core.fields import Number
from rcbook.design.precast_u_beams.plastic_hinge.demand import confinement
from rcbook.members import fields as common
from rcbook.members.u_beam.inputs import MATERIALS, UBeam

DUCTILITY = "Ductility"


# fmt: off
class UBeamHinge(UBeam):
    """One end of a span that sways both ways."""

    mu: Annotated[float, common.mu(DUCTILITY, valid=(1, 6), slider=(1, 10, 0.5))] = 4
    beam_share: Annotated[float, Number(
        DUCTILITY, "Share of the frame's yield drift from beam flexure", "%", limits=(10, 100),
        slider=(20, 100, 5),
    )] = 60

    k_su: Annotated[float, Number(
        MATERIALS, "Bars: tensile strength over yield", limits=(1, 2),
    )] = 1.4
    epsilon_su: Annotated[float, Number(
        MATERIALS, "Bars and stirrups: strain at greatest stress", limits=(0.02, 0.25),
    )] = 0.1
    # fmt: on

    def conflicts(self) -> Iterator[Problem]:
        misfits = list(super().conflicts())
        yield from misfits
        if not misfits and confinement(self, self.section()).f_l > self.section().weaker_f_c:
            yield Problem("stirrup_spacing", "is too close for the model of confined concrete")
