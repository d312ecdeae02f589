"""Two walls coupled by beams, to NZS 3101:1982 as Paulay (1986) sets it out."""

from collections.abc import Iterator

from rcbook.codes.nzs3101_1982.walls.strength import reliefs
from rcbook.core.topic import HandOver, Relief, Topic
from rcbook.core.units import KN, KNM
from rcbook.design.walls.coupled.calculation import METHOD, CoupledSheet, calculate
from rcbook.design.walls.coupled.inputs import CoupledWalls
from rcbook.members.wall.inputs import as_section

__all__ = ["CoupledWalls", "calculate"]

_END_BARS = "outer_bars_1 inner_bars_1 outer_bars_2 inner_bars_2"


_NOTE = (
    "The axial load includes the beams' shears under the code load, and the moment is that after "
    "redistribution. End 1 is the compressed end, so only that sense occurs under this axial load."
)


def hand_overs(sheet: CoupledSheet) -> Iterator[HandOver]:
    """Opens the base of either wall as a section, in each of its two roles."""
    walls = sheet.inputs
    shared = {name: getattr(walls, name) for name in ("f_c", "f_y", "lambda_o", "clear_gap")}
    shared |= {"h_w": walls.h_w, "load_code": "S", "S": round(sheet["R_v"], 3)}
    for role in sheet.detail.roles:
        values = as_section(role.pier.layout, turned=role.lifted) | shared
        values["M_code"] = max(round(abs(role.M) / KNM, 1), 1)
        for extreme, gravity in zip(("least", "greatest"), role.pier.gravity, strict=True):
            P = round(role.axial(gravity, role.sway.T) / KN, 1)
            member = f"{role.name}, {extreme} gravity load"
            yield HandOver("walls/section", {**values, "P": P}, member, _NOTE)


TOPIC = Topic(
    METHOD,
    "How do two walls and their beams share an earthquake, and will they yield as intended?",
    CoupledWalls,
    calculate,
    reliefs=(
        *reliefs(f"{_END_BARS} web_bars s_v beam_bars", "P_D1 P_D2"),
        Relief("beam_bars", "Axial load at overstrength", "Weaker beams lift the walls less."),
        *(
            Relief("beam_bars", name, "Weaker hinges let less shear into the beam.")
            for name in ("Beam stirrups", "Beam sliding", "Beam without diagonal bars")
        ),
        Relief("beam_bars", "Beam tie size", "Smaller bars need less restraint from a tie."),
        Relief("P_D1 P_D2", "Axial load at overstrength", "Weight holds the lifted wall down."),
        Relief(
            "P_D1 P_D2",
            "Web crushing",
            "A stronger wall takes shear from its neighbour, and yields less.",
        ),
        Relief(
            "floor_weight C_d",
            "Web steel *",
            "The hinges fix the shear, and more load adds to the compression that is relied on.",
        ),
        Relief(
            _END_BARS,
            "Flexure*",
            "A shorter group of end bars may leave room for another row of web bars.",
        ),
    ),
    opens_in=(hand_overs,),
)
