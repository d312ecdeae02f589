"""A wall section under a table of load combinations."""

import numpy as np

from rcbook.codes.nzs3101_1982.walls.flexure import PHI_FLEXURE, Wall
from rcbook.codes.nzs3101_1982.walls.sway import title
from rcbook.core.sources import STATICS
from rcbook.core.working import Working
from rcbook.design.walls.section.inputs import WallSection
from rcbook.mechanics import NotFound
from rcbook.members.combinations import Combinations, ratios_of
from rcbook.members.wall.shape import SENSES
from rcbook.references import PAULAY_1986


def check_combinations(work: Working[WallSection], wall: Wall, loads: Combinations) -> list[float]:
    """Each further moment is taken both ways. Net tension is divided by φ, as for a single load.

    Gives the greatest moment in each sense.
    """
    work.part("loads", "Strength under each load combination")
    P, M = loads.forces[0], np.abs(loads.forces[[1, 1]])
    if work.inputs.M_code_reversed:
        M[1, 0] = work["M_code_reversed"]
    found = {each: _strengths(wall, each) for each in set(P.tolist())}
    strengths = PHI_FLEXURE * np.array([found[each] for each in P.tolist()]).T
    ratios = np.where(strengths > 0, ratios_of(M, strengths), np.inf)
    work.table(
        loads.table(
            ratios.max(axis=0).tolist(),
            **{f"φ M_i, end {s + 1}": ("kN·m", strengths[s].tolist()) for s in SENSES},
        )
    )
    for sense in SENSES:
        worst, name = int(ratios[sense].argmax()), title("Flexural strength", sense)
        label, load = f"Flexural strength, end {sense + 1} compressed", loads.names[worst]
        if strength := float(strengths[sense, worst]):
            told, source = f"M_code ≤ {PHI_FLEXURE:g} M_i", PAULAY_1986("§5.2.2")
            work.check(
                name, told, M[sense, worst], strength, "kN·m", source, label=label, load=load
            )
        else:
            told = "The wall carries the axial load, and can still bend both ways"
            work.rule(name, told, False, STATICS, label=label, load=load)
    return [float(each.max()) for each in M]


def _strengths(wall: Wall, P: float) -> list[float]:
    found = [wall.strengths(each) for each in {P, min(P, P / PHI_FLEXURE)}]
    return [min(0.0 if isinstance(f, NotFound) else f[s].M for f in found) for s in SENSES]
