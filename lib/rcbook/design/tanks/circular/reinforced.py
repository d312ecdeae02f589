"""A reinforced wall: the stresses at its cracks under each combination."""

import numpy as np

from rcbook.codes.dz3106_1984 import cracking, provisions
from rcbook.codes.dz3106_1984.combinations import COMBINATIONS, Actions, Array
from rcbook.core.entries import Table
from rcbook.design.tanks.circular.loads import Work
from rcbook.design.tanks.circular.stresses import DIRECTIONS
from rcbook.mechanics.shells import FrameAnalogy


def softened(actions: Actions, F_T: float) -> Actions:
    """Cracking relieves what strains cause, and nothing that forces cause."""
    return actions._replace(
        S_h=F_T * actions.S_h,
        S_w=F_T * actions.S_w,
        T_full=[F_T * each for each in actions.T_full],
        T_empty=[F_T * each for each in actions.T_empty],
    )


def check(work: Work, frame: FrameAnalogy, actions: Actions) -> Array:
    """Check the limits. Gives the steel's stress by direction, combination and height."""
    tank, t = work.inputs, frame.t
    work.assume(
        "Forces are shared as in the uncracked wall, and each steel ratio holds all the way up. "
        "The concrete carries no tension. P is zero."
    )
    cases = [each.cases(actions) for each in COMBINATIONS]
    found = {}
    for direction, rho in enumerate((tank.rho_hoop, tank.rho_vertical)):
        loads = [
            (
                np.asarray(provisions.section_force(f_i, f_o, t)),
                np.asarray(provisions.section_moment(f_i, f_o, t)),
            )
            for f_i, f_o in (each[:, direction].swapaxes(0, 1) for each in cases)
        ]
        found[DIRECTIONS[direction]] = cracking.stresses_at_cracks(tank, loads, t, rho)
    steel = np.array([each.steel for each in found.values()])
    concrete = np.max([each.concrete for each in found.values()], axis=(0, 2))
    greatest = np.vstack([steel.max(axis=2), concrete]).T.round(1).tolist()
    work.table(
        Table(
            "The greatest stresses at a crack, MPa, from the forces of Eqs. 5 and 6",
            ["Case", "Group", "Loads", "Hoop steel", "Vertical steel", "Concrete"],
            [[c.name, c.group, c.loads, *f] for c, f in zip(COMBINATIONS, greatest, strict=True)],
        )
    )
    cracking.check_cracked(work, found)
    return steel
