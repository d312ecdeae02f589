"""The wall of a circular tank, load by load and then in combination."""

from typing import NamedTuple, TypeAlias

import numpy as np

from rcbook.codes.dz3106_1984 import cracking, provisions
from rcbook.codes.dz3106_1984.combinations import COMBINATIONS, Actions, Array, by_case
from rcbook.core.sheet import Method, Sheet
from rcbook.core.working import Working
from rcbook.design.tanks.circular import loads, prestressed
from rcbook.design.tanks.circular.inputs import CircularTank
from rcbook.design.tanks.circular.loads import DIRECTIONS, SURFACES, Work
from rcbook.mechanics.shells import FrameAnalogy

METHOD = Method(
    "Circular tank",
    provisions.CODE,
    not_checked=(
        "The floor, the roof and the foundation; a dome’s thrust, and a roof that holds the wall.",
        "Shear in the wall and its base joint, both radial and along the wall.",
        "The ground’s flexibility and bearing strength; the forces of a wave that strikes the "
        "roof.",
        "Stresses while tendons are being stressed, their anchorages, friction under a sliding "
        "base, and the sideways swelling that vertical prestress causes.",
        "Groundwater, seismic earth pressure, buckling, wind, live load, and hot or cold contents.",
        "Crack widths, least steel, cover and ultimate strength.",
    ),
)


class Profiles(NamedTuple):
    x: Array
    loads: dict[str, Array]
    """The uncracked surface stresses of each load."""
    prestress: prestressed.Prestress | None = None
    needed: Array | None = None
    steel: Array | None = None


TankSheet: TypeAlias = Sheet[CircularTank, Profiles]


def calculate(tank: CircularTank) -> TankSheet:
    work = Working(METHOD, tank)
    frame = loads.model(work)
    F, D = loads.liquid(work, frame), loads.dead(work, frame)
    EP = loads.backfill(work, frame)
    heat, full, empty = loads.temperature(work, frame)
    S_h, S_w = loads.moisture(work, heat)
    quake, senses = loads.shake(work, frame, F + D)
    actions = Actions(D, F, EP, S_h, S_w, senses, full, empty)
    each = {"Dead": D, "Liquid": F, "Backfill": EP, "Hot": full[0], "Cold": full[1]}
    each |= {"Shrinkage": S_h, "Swelling": S_w, "Earthquake": quake}

    if tank.reinforced:
        F_T = cracking.cracked_stiffness(work, (tank.rho_hoop, tank.rho_vertical))
        _begin_combinations(work, frame.x, each)
        steel = _check_cracks(work, frame, _softened(actions, F_T))
        return work.sheet(Profiles(frame.x, each, steel=steel))
    prestress = prestressed.apply(work, frame)
    each["Prestress in the end"] = prestress.after_creep + prestress.vertical
    _begin_combinations(work, frame.x, each)
    needed = prestressed.check(work, frame, actions, prestress)
    return work.sheet(Profiles(frame.x, each, prestress, needed))


def _begin_combinations(work: loads.Work, x: Array, each: dict[str, Array]) -> None:
    work.part("combinations", "Load combinations and stress limits")
    names = [f"{load} {surface.lower().replace(',', '')}" for load in each for surface in SURFACES]
    rows = np.vstack([x, np.reshape(list(each.values()), (-1, len(x)))]).T.round(2) + 0.0
    lines = [["x [mm]", *(f"{name} [MPa]" for name in names)], *rows.tolist()]
    text = "".join(",".join(map(str, line)) + "\n" for line in lines)
    work.attach("wall_stresses.csv", "each load’s uncracked stresses at every node", text)
    work.assume(
        "Backfill, shrinkage and swelling are left out wherever they help. Earthquake acts in "
        "both senses, and the outside may be hot or cold."
    )


def _softened(actions: Actions, F_T: float) -> Actions:
    """Cracking relieves what strains cause, and nothing that forces cause."""
    return actions._replace(
        S_h=F_T * actions.S_h,
        S_w=F_T * actions.S_w,
        T_full=[F_T * each for each in actions.T_full],
        T_empty=[F_T * each for each in actions.T_empty],
    )


def _check_cracks(work: Work, frame: FrameAnalogy, actions: Actions) -> Array:
    """Check the limits. Gives the steel's stress by direction, combination and height."""
    tank, t = work.inputs, frame.t
    work.assume(
        "Forces are shared as in the uncracked wall, and each steel ratio holds all the way up. "
        "The concrete carries no tension. P is zero."
    )
    cases = [each.cases(actions) for each in COMBINATIONS]
    found = {}
    for direction, rho in enumerate((tank.rho_hoop, tank.rho_vertical)):
        faces = (each[:, direction].swapaxes(0, 1) for each in cases)
        rules = provisions.section_force, provisions.section_moment
        loads = [[np.asarray(rule(f_i, f_o, t)) for rule in rules] for f_i, f_o in faces]
        found[DIRECTIONS[direction]] = cracking.stresses_at_cracks(tank, loads, t, rho)
    steel = np.array([each.steel for each in found.values()])
    concrete = np.max([each.concrete for each in found.values()], axis=(0, 2))
    greatest = np.vstack([steel.max(axis=2), concrete]).T.round(1)
    title = "The greatest stresses at a crack, MPa, from the forces of Eqs. 5 and 6"
    work.table(by_case(title, ["Hoop steel", "Vertical steel", "Concrete"], greatest, "MPa"))
    cracking.check_cracked(work, found)
    return steel
