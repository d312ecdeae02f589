"""What a moment-curvature analysis needs, beyond the section and its hoops."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Number
from rcbook.mechanics import Confinement
from rcbook.members import fields as common
from rcbook.members.column.hoops import CircularHoops
from rcbook.members.column.section import MATERIALS, HoopedColumn

DUCTILITY, CURVES = "Ductility", "Stress-strain curves"


# fmt: off
class DuctileColumn(HoopedColumn):
    """A column that hinges at one end, under a constant axial load."""

    # Mander's curve has no shape at 100 MPa, where its secant modulus reaches its initial one.
    f_c: Annotated[float, common.f_c(
        MATERIALS, limits=(10, 95), valid=(25, 47), slider=(20, 60, 1),
    )] = 30
    mu: Annotated[float, common.mu(DUCTILITY, valid=(1, 5))] = 4
    point: Annotated[float, Number(
        DUCTILITY, "Point to look at, as a share of the ultimate curvature", "%",
        limits=(0, 100), slider=(0, 100, 1),
    )] = 40

    concrete: Annotated[str, Choice(
        CURVES, "Concrete", options={"mander": "Mander", "kent_park": "Kent–Park"},
    )] = "mander"
    k_su: Annotated[float, Number(CURVES, "Bars: tensile strength over yield", limits=(1, 2))] = 1.4
    epsilon_sh: Annotated[float, Number(
        CURVES, "Bars: strain at which hardening starts", limits=(0.004, 0.04),
    )] = 0.01
    epsilon_su: Annotated[float, Number(
        CURVES, "Bars and hoops: strain at greatest stress", limits=(0.02, 0.25),
    )] = 0.1
    # fmt: on

    def conflicts(self) -> Iterator[Problem]:
        misfits = list(super().conflicts())
        yield from misfits
        if not misfits and (f_l := confinement(self).f_l) > self.f_c:
            yield Problem(
                "s_h",
                f"hoops this close would press on the core with {f_l:.0f} MPa, which is more "
                "than f_c and beyond the models of confined concrete",
            )
        if self.epsilon_sh >= self.epsilon_su:
            yield Problem(
                "epsilon_sh",
                f"must be less than epsilon_su, {self.epsilon_su:g}, not {self.epsilon_sh:g}",
            )


def confinement(column: HoopedColumn, share: float = 1.0) -> Confinement:
    hoops = column.hoops
    cage = {"d_h": hoops.d_h, "s": column.s_h, "f_yh": column.f_yh, "A_st": column.A_st}
    b_c, d_c = (side - 2 * hoops.core_inset for side in hoops.sides)
    if isinstance(hoops, CircularHoops):
        own = Confinement.circular(d_s=d_c, spiral=hoops.spiral, **cage)
    else:
        own = Confinement.rectangular(
            b_c=b_c,
            d_c=d_c,
            A_sx=hoops.A_legs("h"),
            A_sy=hoops.A_legs("b"),
            clear_gaps=[gap - hoops.d_b for gap in hoops.gaps],
            combine="least",
            **cage,
        )
    return replace(own, f_l=share * own.f_l, rho_s=share * own.rho_s)
