"""The elastic model: the cracked members' forces, and the shares of strut and truss."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from rcbook.codes import nznsee_1977 as nznsee
from rcbook.core.equation import Equation, equation
from rcbook.core.errors import InputError, Problem
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.core.sources import GEOMETRY, GIVEN
from rcbook.core.working import Working
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.mechanics import Concrete, ElasticState, NotFound, Section, Steel, cracked_elastic
from rcbook.members.column.bars import ColumnBars
from rcbook.members.joint import statics
from rcbook.references import BIRSS_1978

_STRESSES, _FORCES = BIRSS_1978("§A.1.3"), BIRSS_1978("§A.1.4")
COLUMN_STRESSES = BIRSS_1978("§A.2.5")
_E_S = Steel(275).E_s
_LIKE_RATIO = 0.15


@equation("n", "", BIRSS_1978("§A.1.1"))
def modular_ratio(f_c: Real) -> Real:
    """Modular ratio."""
    return 200_000 / (4730 * sqrt(f_c))


@equation("k", "", _STRESSES)
def neutral_axis(rho: Real, rho_prime: Real, n: Real, d_prime: Real, d: Real) -> Real:
    """Depth of the neutral axis, as a share of d."""
    both = rho + rho_prime
    return sqrt(both**2 * n**2 + 2 * (rho + rho_prime * d_prime / d) * n) - both * n


@equation("sigma_c", "MPa", _STRESSES)
def concrete_stress(k: Real, f_s: Real, n: Real) -> Real:
    """Greatest stress in the concrete."""
    return k / (1 - k) * (f_s / n)


@equation("T", "kN", _FORCES)
def tension(rho: Real, b_w: Real, d: Real, f_s: Real) -> Real:
    """Force in the stretched bars."""
    return rho * b_w * d * f_s


@equation("C_c", "kN", _FORCES)
def concrete_force(sigma_c: Real, b_w: Real, k: Real, d: Real) -> Real:
    """Force in the compressed concrete."""
    return 0.5 * sigma_c * b_w * k * d


@equation("C_s", "kN", _FORCES)
def steel_compression(T: Real, C_c: Real) -> Real:
    """Force in the compressed bars."""
    return T - C_c


@equation("M_beam", "kN·m", _STRESSES)
def moment(C_c: Real, d: Real, k: Real, C_s: Real, d_prime: Real) -> Real:
    """Moment at the column face."""
    return C_c * (d - k * d / 3) + C_s * (d - d_prime)


class Bending(NamedTuple):
    """One beam at the column face. Its results on the sheet end in `suffix`."""

    suffix: str
    k: float
    sigma_c: float
    T: float
    C_c: float
    C_s: float
    M: float


def _beams(work: Working[ElasticJoint], areas: Sequence[float]) -> tuple[Bending, Bending]:
    """The beam that stretches the greater bars, and the one that stretches the lesser."""
    joint = work.inputs
    work.part("beams", "Forces in the beams")
    if joint.modular_ratio is None:
        n = work.step(modular_ratio, joint.f_c)
    else:
        n = work.value("n", "Modular ratio", joint.modular_ratio, "", GIVEN)
        usual = work.step(modular_ratio.named("n_f_c", "Modular ratio from f_c"), joint.f_c)
        if abs(n / usual - 1) > _LIKE_RATIO:
            work.warn(
                "modular-ratio-unusual",
                f"`modular_ratio` is {n:g}, but this concrete gives {usual:.1f}. The given ratio "
                "is used, and it changes the strut's share and the stresses.",
            )
    meaning = "Effective depth of the beams"
    d = work.value("d", meaning, joint.h_b - joint.beam_bar_inset, "mm", GEOMETRY)
    lesser, greater = sorted(areas)
    rho = work.value("rho", "Ratio of the greater bars", greater / (joint.b_w * d), "", GEOMETRY)
    other = lesser / (joint.b_w * d)
    rho_prime = work.value("rho_prime", "Ratio of the lesser bars", other, "", GEOMETRY)
    work.note("Compressed bars count n times and displace no concrete, as Birss has them.")
    strong = _bending(work, rho, rho_prime, "")
    if math.isclose(lesser, greater):
        return strong, strong
    work.note("The other beam stretches the lesser bars, also to f_s.")
    return strong, _bending(work, rho_prime, rho, "_2")


def _bending(work: Working[ElasticJoint], rho: float, rho_prime: float, suffix: str) -> Bending:
    joint, n, d = work.inputs, work["n"], work["d"]
    f_s, b_w, inset = joint.f_s, joint.b_w, joint.beam_bar_inset
    symbols = {name: name + suffix for name in ("k", "sigma_c", "T", "C_c", "C_s")}
    if suffix:
        symbols |= {"rho": "rho_prime", "rho_prime": "rho"}

    def step(each: Equation[...], *values: float) -> float:
        renamed = {old: new for old, new in symbols.items() if old in each.symbols}
        return work.step(each.named(each.name + suffix, **renamed) if suffix else each, *values)

    k = step(neutral_axis, rho, rho_prime, n, inset, d)
    sigma_c = step(concrete_stress, k, f_s, n)
    T = step(tension, rho, b_w, d, f_s)
    C_c = step(concrete_force, sigma_c, b_w, k, d)
    C_s = step(steel_compression, T, C_c)
    return Bending(suffix, k, sigma_c, T, C_c, C_s, step(moment, C_c, d, k, C_s, inset))


@equation("M_col", "kN·m", COLUMN_STRESSES)
def column_moment(V_col: Real, l_c: Real, h_b: Real) -> Real:
    """Column moment at the face of the beams."""
    return V_col * (l_c - h_b) / 2


@equation("k_col", "", BIRSS_1978("§A.3.2"))
def compressed_share(c: Real, h_c: Real, d_col_prime: Real) -> Real:
    """Share of the beam bars' bonded length that the column compresses."""
    return minimum(c / (h_c - d_col_prime), 1)


@equation("gamma", "", BIRSS_1978("§4.4.1"))
def bond_fraction(alpha: Real, k_col: Real) -> Real:
    """Share of the bond force that reaches the strut, where α is the share given."""
    return alpha * k_col


@equation("T_c", "kN", BIRSS_1978("Eq. 6.1"))
def bond_on_strut(gamma: Real, C_s: Real, T: Real) -> Real:
    """Bond force that the strut takes from the beam bars, which Birss calls ΔTc."""
    return gamma * (C_s + T)


@equation("V_ch", "kN", BIRSS_1978("Eq. 3.2"))
def strut_shear(C_c: Real, T_c: Real, V_col: Real) -> Real:
    """Horizontal shear on the strut."""
    return maximum(C_c + T_c - V_col, 0)


class Forces(NamedTuple):
    strong: Bending
    weak: Bending
    section: Section
    column: ElasticState | NotFound
    c: float
    """The compressed depth of the column, within its faces."""


def analyse(
    work: Working[ElasticJoint], areas: Sequence[float], column: ColumnBars, P_e: float
) -> Forces:
    """Write the parts "beams", "column" and "shares". The strut gets nothing without a root.

    `areas` are those of the top and the bottom bars. A study varies them, the column and the load.
    """
    joint, (strong, weak) = work.inputs, _beams(work, areas)

    work.part("column", "Forces in the column")
    work.assume("Beams and columns have no moment at mid-length, and gravity shear is left out.")
    names = {"M_1": "M_beam", "M_2": f"M_beam{weak.suffix}", "l_1": "l", "l_2": "l"}
    V_col = work.step(
        statics.interior_column_shear.named("V_col", **names),
        *(strong.M, joint.span, weak.M, joint.span, column.h, joint.storey_height),
    )
    M_col = work.step(column_moment, V_col, joint.storey_height, joint.h_b)
    section = column.section(Concrete(joint.f_c), Steel(joint.f_yv))
    state = cracked_elastic(section, P_e, M_col, _E_S / work["n"], bars_displace=False)
    c = 0.0
    if isinstance(state, ElasticState):
        c = work.solved(
            *("c", "Compressed depth of the column", min(max(state.c, 0), column.h), "mm"),
            COLUMN_STRESSES,
            method="cracked elastic section under P_e and M_col",
            residual=(state.residual, "kN"),
        )
    else:
        work.rule("Column equilibrium", state.message, False, COLUMN_STRESSES)

    work.part("shares", "Strut and truss")
    total = statics.interior_joint_shear.named("V_jh", T_top="T", T_bottom=f"T{weak.suffix}")
    if work.step(total, strong.T, weak.T, V_col) <= 0:
        raise InputError(
            Problem("storey_height", "is so short that the column shear exceeds the beams' forces")
        )
    strut(work, weak, column, P_e, c, V_col, joint.bond_share)
    return Forces(strong, weak, section, state, c)


def strut(
    work: Working[ElasticJoint],
    weak: Bending,
    column: ColumnBars,
    P_e: float,
    c: float,
    V_col: float,
    bond_share: float,
) -> float:
    end = weak.suffix
    k_col = work.step(compressed_share, c, column.h, column.inset)
    gamma = work.step(bond_fraction, bond_share, k_col)
    if end:
        work.assume(
            "The strut takes its concrete force from the weaker beam, as in Birss's §6.7, and "
            "its bond force from that beam too, which is the safer reading."
        )
    bond = bond_on_strut.named("T_c", C_s=f"C_s{end}", T=f"T{end}")
    T_c = work.step(bond, gamma, weak.C_s, weak.T)
    shear = strut_shear.named("V_ch" if P_e >= 0 else "V_ch_0", C_c=f"C_c{end}")
    V_ch = work.step(shear, weak.C_c, T_c, V_col)
    if P_e >= 0:
        return V_ch
    work.assume("Birss did not study axial tension. The NZNSEE's reduction for it is applied.")
    k_t = work.step(nznsee.tension_factor, P_e, column.b * column.h, work.inputs.f_c)
    return work.step(nznsee.under_tension.named("V_ch", V="V_ch_0"), k_t, V_ch)
