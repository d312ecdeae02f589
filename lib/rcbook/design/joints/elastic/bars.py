"""Whether the members stay elastic at the joint, and the bond of the beam bars through it."""

import numpy as np

from rcbook.codes.aci318 import joints_1971 as aci318_71
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum
from rcbook.core.sources import ASSUMPTION, GEOMETRY, Source
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.design.joints.elastic.model import COLUMN_STRESSES, Forces
from rcbook.mechanics import ElasticState, NotFound, strength
from rcbook.members.joint.cage import Cage
from rcbook.references import BIRSS_1978

_BOND, _PREMISE = BIRSS_1978("§B.1"), BIRSS_1978("§3.5")
_LABELS = {
    "Beam bars elastic": "Beam bars stay elastic",
    "Beam concrete": "Stress in the beam’s concrete",
    "Column bars elastic": "Column bars stay elastic",
    "Column concrete": "Stress in the column’s concrete",
}


@equation("f_t", "MPa", BIRSS_1978("§A.1.3"))
def outer_tension(f_s: Real, e: Real, k: Real, d: Real) -> Real:
    """Tension in the outer layer, e beyond the centroid."""
    return f_s * (1 + e / (d - k * d))


@equation("f_p", "MPa", BIRSS_1978("§A.1.3"))
def outer_compression(f_s: Real, k: Real, d: Real, d_prime: Real, e: Real) -> Real:
    """Compression in the outer layer at the other face."""
    return f_s * maximum(k * d - d_prime + e, 0) / (d - k * d)


@equation("u", "MPa", _BOND)
def bond_stress(d_b: Real, f_t: Real, f_p: Real, l_d: Real) -> Real:
    """Mean bond stress through the joint."""
    return d_b * (f_t + f_p) / (4 * l_d)


def bond(work: Working[ElasticJoint], cage: Cage, forces: Forces) -> float:
    """Gives the greatest stress in any beam bar."""
    joint, strong, weak = work.inputs, forces.strong, forces.weak
    work.part("bond", "Bond of the beam bars")
    meaning = "Bonded length, from the stretched column bars to the far face"
    l_d = work.value("l_d", meaning, joint.h_c - joint.bar_inset, "mm", GEOMETRY)
    greater, lesser = sorted((cage.top, cage.bottom), key=lambda bars: -bars.area)
    groups = [(greater, strong, weak), (lesser, weak, strong)]
    if weak is strong:
        groups = [(cage.top + cage.bottom, strong, strong)]
    stresses, lengths, e, d = [], [], joint.layer_offset, work["d"]
    for bars, pulling, pushing in groups:
        bar, end = bars.each[0], pulling.suffix
        f_t = work.step(outer_tension.named(f"f_t{end}", k=f"k{end}"), joint.f_s, e, pulling.k, d)
        pushed = outer_compression.named(f"f_p{end}", k=f"k{pushing.suffix}")
        f_p = work.step(pushed, joint.f_s, pushing.k, d, joint.beam_bar_inset, e)
        names = {"f_t": f"f_t{end}", "f_p": f"f_p{end}"}
        stress = bond_stress.named(f"u{end}", f"Mean bond stress on a {bar}", **names)
        work.step(stress, bar.diameter, f_t, f_p, l_d)
        length = aci318_71.development_length.named(
            f"l_d_need{end}", "Length that ACI 318-71 needs for these stresses", **names
        )
        lengths.append(work.step(length, bar.area, f_t, bar.diameter, f_p, joint.f_c))
        stresses += [f_t, f_p]
    work.check("Beam bar bond", "l_d_need ≤ l_d", max(lengths), l_d, "mm", _BOND)
    return max(stresses)


def stays_elastic(work: Working[ElasticJoint], forces: Forces, beam_bar_stress: float) -> None:
    joint, state = work.inputs, forces.column
    work.part("elastic", "Do the members stay elastic?")
    work.assume(
        "The hinges lie far enough from the column, and are weak enough, that the beam bars "
        "at the face never pass f_s. A linear analysis is trusted until the concrete reaches f_c."
    )

    def limit(name: str, symbol: str, stress: float, most: str, source: Source) -> None:
        terms = f"{symbol} ≤ {most}", stress, work[most], "MPa", source
        work.check(name, *terms, label=_LABELS[name])

    limit("Beam bars elastic", "Outer layer", beam_bar_stress, "f_y", _PREMISE)
    limit("Beam concrete", "sigma_c", forces.strong.sigma_c, "f_c", ASSUMPTION)
    if isinstance(state, ElasticState):
        meaning, greatest = "Greatest stress in a column bar", np.abs(state.bar_stress).max()
        f_s_col = work.value("f_s_col", meaning, greatest, "MPa", COLUMN_STRESSES)
        limit("Column bars elastic", "f_s_col", f_s_col, "f_yv", _PREMISE)
        meaning, greatest = "Greatest stress in the column's concrete", state.concrete_stress[0]
        sigma_col = work.value("sigma_col", meaning, greatest, "MPa", COLUMN_STRESSES)
        limit("Column concrete", "sigma_col", sigma_col, "f_c", ASSUMPTION)
    found = strength(forces.section, joint.P_e * KN, stress_block(joint.f_c))
    source = BIRSS_1978("§A.2.4")
    if isinstance(found, NotFound):
        work.rule("Column strength", found.message, False, source)
        return
    M_i = work.solved(
        *("M_i", "Ideal strength of the column under P_e", found.M, "kN·m", source),
        method="rectangular stress block",
        residual=(found.residual, "kN"),
    )
    work.check("Column strength", "M_col ≤ M_i", work["M_col"], M_i, "kN·m", source)
