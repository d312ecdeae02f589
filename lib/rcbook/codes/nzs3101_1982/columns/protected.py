"""Checks a column's section for capacity-design actions, in N and mm and with φ = 1."""

from typing import Any

from rcbook.codes.nzs3101_1982.columns import limits
from rcbook.codes.nzs3101_1982.columns import provisions as nzs
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure, Load
from rcbook.codes.recording import record_strength
from rcbook.core.sources import STATICS
from rcbook.core.working import Working
from rcbook.mechanics import NotFound


def check_flexure(
    work: Working[Any], flexure: Flexure, M_col: float, P_min: float, P_max: float
) -> tuple[float, bool]:
    """The lesser strength under the two loads, zero if there is none, and whether all passed.

    The interaction diagram bulges outward, so the loads between them are covered too.
    """
    source = nzs.axial_load_limit.source
    P_t, P_limit = limits.axial_strengths(work, flexure.column)
    kept = [
        work.check("Axial compression", "P_max ≤ P_limit", max(P_max, 0), P_limit, "kN", source)
    ]
    if P_min < 0:
        kept.append(work.check("Axial tension", "−P_min ≤ P_t", -P_min, P_t, "kN", STATICS))
    strengths = []
    for key, word, P in ("min", "least", P_min), ("max", "greatest", P_max):
        name, symbol = f"Bending under the {word} load", f"M_i_P{key}"
        found = flexure.strength(Load(P))
        if isinstance(found, NotFound):
            kept.append(work.rule(name, f"P_{key} lies between −P_t and P_o", False, STATICS))
            strengths.append(0.0)
        else:
            M_i = record_strength(work, symbol, f"Ideal strength under P_{key}", found)
            kept.append(work.check(name, f"M_col ≤ {symbol}", M_col, M_i, "kN·m", source))
            strengths.append(M_i)
    return min(strengths), all(kept)
