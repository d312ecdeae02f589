"""The steel that carries what the strut does not, and the stresses and bond of the bars."""

from dataclasses import replace

import numpy as np

from rcbook.codes import nznsee_1977 as nznsee
from rcbook.codes.aci318 import joints_1971 as aci318_71
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import equation
from rcbook.core.errors import InputError, Problem
from rcbook.core.maths import Real, arctan, maximum, minimum, tan
from rcbook.core.sources import ASSUMPTION, GEOMETRY, Source
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.design.joints.elastic.model import COLUMN_STRESSES, Forces
from rcbook.mechanics import ElasticState, NotFound, strength
from rcbook.members.joint import statics
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.checks import JointChecks
from rcbook.references import BIRSS_1978

_DESIGN = BIRSS_1978("chapter 8")
_ANGLE = BIRSS_1978("§A.3.2")
TRUSS_SHEAR = replace(nzs.horizontal_truss_share, source=BIRSS_1978("Eq. 3.3"))


@equation("A_jh", "mm²", BIRSS_1978("Eq. 3.4, §6.2"))
def steel_needed(V_sh: Real, phi: Real, f_yh: Real) -> Real:
    """Hoop legs that the model needs between the top and bottom beam bars."""
    return V_sh / (phi * f_yh)


@equation("n_needed", "", BIRSS_1978("§A.3.4"))
def sets_needed(A_jh: Real, A_set: Real) -> Real:
    """Hoop sets needed."""
    return A_jh / A_set


@equation("V_b", "kN", BIRSS_1978("§A.1.5"))
def beam_shear(M_beam: Real, l_b: Real, h_c: Real) -> Real:
    """Beam shear, the lesser if the two differ."""
    return 2 * M_beam / (l_b - h_c)


@equation("V_jv", "kN", _ANGLE)
def vertical_shear(C_col: Real, T_col: Real, V_b: Real) -> Real:
    """Vertical shear across the joint."""
    return C_col + T_col - V_b


@equation("beta", "°", _ANGLE)
def strut_angle(V_jv: Real, V_jh: Real) -> Real:
    """Slope of the strut."""
    return arctan(V_jv / V_jh)


@equation("V_sv", "kN", BIRSS_1978("§A.3.3"))
def vertical_part(V_sh: Real, beta: Real) -> Real:
    """Vertical shear on the truss."""
    return V_sh * tan(beta)


@equation("V_ch_Birss", "kN", BIRSS_1978("Eq. 6.2"))
def fitted_strut(r_s: Real, V_jh: Real, P_e: Real, A_g: Real, f_c: Real) -> Real:
    """Shear on the strut by Birss's fit to the model."""
    return minimum(r_s / 2.2 * (1 + maximum(P_e, 0) / (0.5 * A_g * f_c)), 1) * V_jh


@equation("A_jh_req", "mm²", _DESIGN)
def hoops_required(
    V_jh: Real, V_ch: Real, V_ch_Birss: Real, V_ch_NZNSEE: Real, phi: Real, f_yh: Real
) -> Real:
    """Hoop legs needed, with the least of the three shears on the strut."""
    return (V_jh - minimum(V_ch, V_ch_Birss, V_ch_NZNSEE)) / (phi * f_yh)


@equation("V_sv_net", "kN", BIRSS_1978("§4.4.2"))
def beyond_compression(V_sv: Real, P_e: Real) -> Real:
    """Vertical shear on the model's truss that the axial compression does not hold."""
    return maximum(V_sv - maximum(P_e, 0), 0)


@equation("A_jv_req", "mm²", BIRSS_1978("Eqs. 2.19, 2.21"))
def bars_required(V_jv_rule: Real, V_cv_rule: Real, V_sv_net: Real, phi: Real, f_yv: Real) -> Real:
    """Intermediate column bars needed, by the rule or by the model if that needs more."""
    return maximum(V_jv_rule - V_cv_rule, V_sv_net) / (phi * f_yv)


RULES = {
    "Birss, Eq. 6.2": fitted_strut,
    "NZNSEE, Eq. 2.17": nznsee.elastic_strut.named(
        "V_ch_NZNSEE", "Shear on the strut by the NZNSEE's rule of 1977"
    ),
}


def rules(work: Working[ElasticJoint], checks: JointChecks) -> None:
    joint, V_jh, cage = work.inputs, work["V_jh"], checks.cage
    work.part("rules", "Design rules beside the model")
    ratio = nznsee.steel_ratio.named("r_s", A_1="A_top", A_2="A_bottom")
    r_s = work.step(ratio, cage.top.area, cage.bottom.area)
    if r_s < 1:
        work.assume("Eq. 6.2 is printed for equal steel. It is given the r_s of Eq. 2.17.")
    shares = {"Elastic model": work["V_ch"]}
    for name, rule in RULES.items():
        shares[name] = nznsee.elastic_share(checks, rule, r_s, V_jh, joint.P_e * KN)
    rows: list[list[Cell]] = [
        [name, round(V / KN), round(V / V_jh, 2), round((V_jh - V) / joint.phi / joint.f_yh)]
        for name, V in shares.items()
    ]
    work.table(
        Table(
            "The strut's share by each method",
            ["Method", "V_ch, kN", "V_ch / V_jh", "Hoop legs needed, mm²"],
            rows,
            "Birss designs by the rules. The hoops must meet the greatest of the three needs.",
        )
    )


def hoops(work: Working[ElasticJoint], checks: JointChecks) -> None:
    legs = checks.cage.along.counted
    work.part("hoops", "Hoops")
    work.steps(steel_needed, hoops_required)
    sets = sets_needed.named("n_needed", f"Sets of {legs} that the model needs")
    work.step(sets, work["A_jh"], legs.area)
    checks.count_legs()
    checks.horizontal_steel(work["A_jh_req"], _DESIGN, "A_jh_req")


def intermediate_bars(
    work: Working[ElasticJoint], checks: JointChecks, forces: Forces, state: ElasticState
) -> None:
    joint, weak, cage = work.inputs, forces.weak, checks.cage
    work.part("vertical", "Strut angle and vertical shear")
    bars = state.bar_stress * np.array([bar.area for *_, bar in cage.column.placed])
    pushed, pulled = state.concrete_force + bars[bars > 0].sum(), -bars[bars < 0].sum()
    meaning = "Compression in the column's concrete and bars"
    C_col = work.value("C_col", meaning, pushed, "kN", COLUMN_STRESSES)
    T_col = work.value("T_col", "Tension in the column's bars", abs(pulled), "kN", COLUMN_STRESSES)
    shear = beam_shear.named("V_b", M_beam=f"M_beam{weak.suffix}", l_b="l")
    V_jv = work.step(vertical_shear, C_col, T_col, work.step(shear, weak.M, joint.span, joint.h_c))
    if V_jv <= 0:
        raise InputError(
            Problem("span", "is so short that the beam shear exceeds the column's forces")
        )
    on_strut = vertical_part.named("V_cv", "Vertical shear on the strut", V_sh="V_ch")
    meaning = "Intermediate column bars for all of V_sv, if the axial load gave no help"
    unaided = steel_needed.named("A_jv", meaning, V_sh="V_sv", f_yh="f_yv")
    work.steps(strut_angle, on_strut, vertical_part, unaided, beyond_compression)

    work.assume("The rule's vertical shear follows from the joint's proportions.")
    whole = statics.vertical_joint_shear.named("V_jv_rule", "Vertical shear for the NZNSEE's rule")
    V_jv_rule = work.step(replace(whole, source=ASSUMPTION), work["V_jh"], joint.h_b, joint.h_c)
    meaning = "Vertical shear on the strut by that rule"
    rule = nznsee.vertical_strut.named("V_cv_rule", meaning, V_jh="V_jv_rule")
    nznsee.elastic_share(checks, rule, 1, V_jv_rule, joint.P_e * KN)
    work.steps(bars_required)
    checks.vertical_steel(work["A_jv_req"], bars_required.source, "A_jv_req")
    checks.side_bars(nznsee.VERTICAL, nzs.VERTICAL_BAR_SPACING)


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
