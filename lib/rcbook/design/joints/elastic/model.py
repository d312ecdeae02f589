"""The elastic model: the column's forces, and the shares of strut and truss."""

from typing import NamedTuple

from rcbook.codes import nznsee_1977 as nznsee
from rcbook.codes.nzs3101_1982.columns.provisions import gross_area
from rcbook.core.equation import equation
from rcbook.core.errors import InputError, Problem
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.working import Working
from rcbook.design.joints.elastic.beams import BeamForces, Beams, beam_forces
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.mechanics import Concrete, ElasticState, NotFound, Section, Steel, cracked_elastic
from rcbook.members.column.bars import ColumnBars
from rcbook.members.joint import statics
from rcbook.references import BIRSS_1978

COLUMN_STRESSES = BIRSS_1978("§A.2.5")
_E_S = Steel(275).E_s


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
    beams: BeamForces
    V_col: float
    V_jh: float
    M_col: float
    section: Section
    column: ElasticState | NotFound
    c: float
    """The compressed depth of the column, within its faces."""
    V_ch: float


def analyse(work: Working[ElasticJoint], beams: Beams, column: ColumnBars, P_e: float) -> Forces:
    """Write the parts "beams", "column" and "shares". The strut gets nothing without a root."""
    joint, found = work.inputs, beam_forces(work, beams)
    strong, weak = found.strong, found.weak

    work.part("column", "Forces in the column")
    work.assume("Beams and columns have no moment at mid-length, and gravity shear is left out.")
    names = {"M_1": "M_beam", "M_2": f"M_beam{weak.suffix}", "l_1": "l", "l_2": "l"}
    V_col = work.step(
        statics.interior_column_shear.named("V_col", **names),
        *(strong.M, joint.span, weak.M, joint.span, column.h, joint.storey_height),
    )
    M_col = work.step(column_moment, V_col, joint.storey_height, beams.h_b)
    section = column.section(Concrete(joint.f_c), Steel(joint.f_yv))
    state = cracked_elastic(section, P_e, M_col, _E_S / found.n, bars_displace=False)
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
    V_jh = work.step(total, strong.T, weak.T, V_col)
    if V_jh <= 0:
        raise InputError(
            Problem("storey_height", "is so short that the column shear exceeds the beams' forces")
        )
    V_ch = strut(work, found, column, P_e, c, V_col, joint.bond_share)
    return Forces(found, V_col, V_jh, M_col, section, state, c, V_ch)


def strut(
    work: Working[ElasticJoint],
    beams: BeamForces,
    column: ColumnBars,
    P_e: float,
    c: float,
    V_col: float,
    bond_share: float,
) -> float:
    weak, end = beams.weak, beams.weak.suffix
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
    A_g = float(gross_area(column.b, column.h))
    k_t = work.step(nznsee.tension_factor, P_e, A_g, work.inputs.f_c)
    return work.step(nznsee.under_tension.named("V_ch", V="V_ch_0"), k_t, V_ch)
