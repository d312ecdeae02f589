"""The joint treated as a short beam to Eurocode 2, as the authors did for their comparison."""

from rcbook.codes import en1992 as ec2
from rcbook.core.bars import read_bars
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.joints.strut_and_tie import equations as eq
from rcbook.design.joints.strut_and_tie.inputs import ExternalJoint
from rcbook.design.joints.strut_and_tie.model import Model, quietly
from rcbook.references import VOLLUM_PARKER_2008 as PAPER

_COMPARISON = PAPER("comparison with test data")


@equation("sigma_cp", "MPa", _COMPARISON)
def axial_stress(P_e: Real, b_c: Real, h_c: Real, f_cd: Real) -> Real:
    """Axial stress that counts."""
    return minimum(P_e / (b_c * h_c), 0.2 * f_cd)


@equation("k_av", "", _COMPARISON)
def short_span_factor(d_c: Real, d: Real) -> Real:
    """Gain for a load near the support, with a shear span of 0.8 d."""
    return minimum(maximum(2 * d_c / (0.8 * d), 1), 4)


@equation("V_ec2", "kN", _COMPARISON)
def without_links(k_av: Real, V_Rd_c: Real, b_c: Real, d_c: Real, nu: Real, f_cd: Real) -> Real:
    """Joint shear strength as a beam without links."""
    return minimum(k_av * V_Rd_c, 0.5 * b_c * d_c * nu * f_cd)


@equation("V_ec2", "kN", _COMPARISON)
def with_links(V_Rd_s: Real, V_Rd_max: Real) -> Real:
    """Joint shear strength as a beam with links, whose concrete has no share."""
    return minimum(V_Rd_s, V_Rd_max)


def compare(
    work: Working[ExternalJoint], model: Model, A_sw: float, V_j: float, V_j_d: float | None
) -> None:
    work.part("ec2", "The joint as a beam, to Eurocode 2")
    work.note("For comparison only. The beam’s width and depth are b_c and d_c.")
    V_ec2 = _truss(work, model, A_sw) if A_sw else _concrete(work, model)
    strengths = {"Strut and tie, within its cap": min(V_j, model.V_j_max), "Beam shear": V_ec2}
    rows: list[list[Cell]] = [
        [name, V / KN, f"{V_j_d / V:.2f}" if V and V_j_d is not None else None]
        for name, V in strengths.items()
    ]
    work.table(
        Table(
            "The two methods",
            ["Method", "Joint shear strength, kN", "V_j_d over it"],
            rows,
            "Neither allows here for U-bars or transverse beams.",
        )
    )


def _truss(work: Working[ExternalJoint], model: Model, A_sw: float) -> float:
    joint, nu, f_cd = work.inputs, model.nu, model.f_cd
    depth = quietly(eq.link_zone, joint.beam_depth, joint.h_b)
    cotangent = ec2.best_cotangent.named("c_theta", s="h_links")
    c_theta = work.step(cotangent, joint.b_c, depth, nu, f_cd, A_sw, model.f_ywd)
    links = ec2.link_shear.named("V_Rd_s", s="h_links", d="d_c")
    struts = ec2.crushing_shear.named("V_Rd_max", d="d_c")
    return work.step(
        with_links,
        work.step(links, A_sw, depth, model.d_c, model.f_ywd, c_theta),
        work.step(struts, joint.b_c, model.d_c, nu, f_cd, c_theta),
    )


def _concrete(work: Working[ExternalJoint], model: Model) -> float:
    joint, b_c, d_c = work.inputs, work.inputs.b_c, model.d_c
    work.assume(
        "sigma_cp is held to 0.2 f_cd, the gain for a short span to between 1 and 4, and the "
        "strength to 0.5 b_c d_c ν f_cd. These limits were not checked against the standard."
    )
    k_d = work.step(ec2.size_factor.named("k_d", d="d_c"), d_c)
    ratio = ec2.tension_steel_ratio.named("rho_l", d="d_c")
    rho_l = work.step(ratio, read_bars(joint.face_bars).area, b_c, d_c)
    stress = work.step(ec2.concrete_stress, joint.gamma_c, k_d, rho_l, joint.f_ck)
    sigma_cp = work.step(axial_stress, joint.P_e * KN, b_c, joint.h_c, model.f_cd)
    V_Rd_c = work.step(ec2.concrete_shear.named("V_Rd_c", d="d_c"), stress, sigma_cp, b_c, d_c)
    k_av = work.step(short_span_factor, d_c, joint.beam_depth)
    return work.step(without_links, k_av, V_Rd_c, b_c, d_c, model.nu, model.f_cd)
