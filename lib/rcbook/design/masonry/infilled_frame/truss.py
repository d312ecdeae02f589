"""The infilled frame as a pin-jointed truss: its period, and the forces in its lowest storey."""

from typing import NamedTuple

import numpy as np

from rcbook.codes.lateral_load import GRAVITY, LateralLoad, base_shear, total_weight
from rcbook.core.sources import GIVEN, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.masonry.infilled_frame import equations
from rcbook.design.masonry.infilled_frame.inputs import InfilledFrame
from rcbook.mechanics.frames import Frame, Member, Support, analyse, modes
from rcbook.members.concrete import concrete_modulus
from rcbook.references import NZS_1170_5


class Truss(NamedTuple):
    """Forces are for a unit base shear to the right, with compression positive."""

    E_c: float
    E_m: float
    theta: float
    V: float
    columns: list[float]
    strut: float
    """The greatest in any panel."""


def unit_load(frame: InfilledFrame) -> LateralLoad:
    levels = frame.storey_height * np.arange(1, frame.storeys + 1)
    return LateralLoad.share(1, np.ones(frame.storeys), levels)


def record_height(work: Working[InfilledFrame]) -> float:
    h_e = unit_load(work.inputs).resultant_height
    return work.value("h_e", "Height of the resultant, with equal floors", h_e, "mm", NZS_1170_5())


def braced_frame(frame: InfilledFrame, EA_column: float, EA_strut: float) -> Frame:
    """Columns come first, storey by storey, and then the struts. Rigid floors stand for beams."""
    lines, levels = frame.bays + 1, frame.storeys + 1
    nodes = [(i * frame.span, j * frame.storey_height) for j in range(levels) for i in range(lines)]
    feet = range(lines * frame.storeys)

    def bar(start: int, end: int, EA: float) -> Member:
        return Member(start, end, EA, EI=1.0, pinned=(True, True))

    members = [bar(foot, foot + lines, EA_column) for foot in feet]
    members += [bar(foot, foot + lines - 1, EA_strut) for foot in feet if foot % lines]
    supports = [Support(n) if n < lines else Support(n, x=0, y=0) for n in range(len(nodes))]
    floors = [list(range(j * lines, (j + 1) * lines)) for j in range(1, levels)]
    return Frame(nodes, members, supports, floors)


def analyse_truss(work: Working[InfilledFrame]) -> Truss | None:
    """None if the truss cannot be solved."""
    frame = work.inputs
    work.part("strut", "Equivalent strut and period")
    d_m = work.step(equations.diagonal, frame.span, frame.storey_height)
    theta = work.step(equations.slope, frame.span, frame.storey_height)
    w = work.step(equations.strut_width, d_m)
    E_c = work.step(concrete_modulus, frame.f_c)
    if frame.E_m is None:
        E_m = work.step(equations.masonry_modulus, frame.f_m)
    else:
        E_m = work.value("E_m", "Elastic modulus of the masonry", frame.E_m, "MPa", GIVEN)

    work.assume("Floors are rigid and columns uncracked, which errs towards a short period.")
    analysis = analyse(braced_frame(frame, E_c * frame.A_g, E_m * w * frame.t))
    if not analysis:
        work.rule("Braced frame", "The pin-jointed frame stands", False, STATICS)
        return None
    weight = frame.floor_weight * KN
    response = analysis.respond(floor_forces=unit_load(frame).forces)
    T_1 = modes(analysis, np.full(frame.storeys, weight / GRAVITY)).periods[0]
    work.value("T_1", "Period of the pin-jointed, braced frame", T_1, "s", equations.INFILLS)
    work.note("See that C_d suits this period, not that of the bare frame.")
    V = work.step(base_shear, frame.C_d, work.step(total_weight, frame.storeys, weight))

    lines = frame.bays + 1
    strut = work.solved(
        "k_R",
        "Greatest strut force for a unit base shear",
        response.axial[lines * frame.storeys :].max(),
        "",
        STATICS,
        method="Stiffness method",
        residual=(response.residual, ""),
    )
    return Truss(E_c, E_m, theta, V, response.axial[:lines].tolist(), strut)
