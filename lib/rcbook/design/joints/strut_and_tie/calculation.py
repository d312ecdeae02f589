"""The external joint, part by part: what it can carry, and then what it needs."""

from typing import NamedTuple, TypeAlias

from rcbook.codes.en1992 import crushing_shear
from rcbook.core.bars import read_bars
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.joints.strut_and_tie import beam_shear, links
from rcbook.design.joints.strut_and_tie import equations as eq
from rcbook.design.joints.strut_and_tie.inputs import ExternalJoint
from rcbook.design.joints.strut_and_tie.model import (
    MOST_TRANSVERSE_GAIN,
    Model,
    Strength,
    analyse,
    quietly,
    record_model,
    under,
)
from rcbook.references import VOLLUM_PARKER_2008 as PAPER

METHOD = Method(
    "External joint by strut and tie",
    "Vollum and Parker 2008, on EN 1992-1-1:2004",
    not_checked=(
        "Earthquakes and other reversed loads. The model is for a moment that acts one way.",
        "The beam bars: their area, their anchorage past the start of the bend, and bearing "
        "inside the bend. The model needs all three.",
        "The beam in flexure and shear. The columns in shear, for slenderness and under more than "
        "`P_e`, and the links that their bars need against buckling.",
        "That the beam can rotate enough for the redistribution, and that its span can take the "
        "moment moved to it.",
        "Roof joints, eccentric beams, axial force in the beam, and columns that change section.",
    ),
)


class Detail(NamedTuple):
    model: Model
    strength: Strength | None


StrutAndTieSheet: TypeAlias = Sheet[ExternalJoint, Detail]


def calculate(joint: ExternalJoint) -> StrutAndTieSheet:
    """Analyse the joint with the links given, and design the links that its moment needs."""
    work = Working(METHOD, joint)
    model = record_model(work)
    work.part("analysis", "Strength with the links provided")
    A_sw = links.links_provided(work)
    strength = analyse(work, model, A_sw)
    M_t = _transverse_beams(work, model) if joint.transverse_beams else 0.0
    M_d, V_j_d, within_cap = _demand(work, model)
    if strength:
        _resistance(work, model, strength.M_b, M_t, M_d)
    A_req = links.design(work, model, M_d, M_t, within_cap)
    links.detail(work, model, A_sw, A_req, V_j_d)
    if V_j_d is not None:
        _column_bars(work, model, M_d)
    if strength:
        beam_shear.compare(work, model, A_sw, strength.V_j, V_j_d)
    return work.sheet(Detail(model, strength))


def _transverse_beams(work: Working[ExternalJoint], model: Model) -> float:
    """The moment that they can add."""
    joint = work.inputs
    work.part("transverse", "Transverse beams")
    work.assume(
        "Only the part of each beam that meets the joint counts, and its bars lie as far from the "
        "face as those of the main beam. C is held to the greatest that the authors found, "
        f"{MOST_TRANSVERSE_GAIN:g}."
    )
    b, h = min(joint.b_t or joint.h_c, joint.h_c), min(joint.h_t or joint.h_b, joint.h_b)
    meaning = f"Wall of the equivalent tube, A/U, for {b:g} × {h:g} mm"
    t = work.value("t", meaning, b * h / (2 * (b + h)), "mm", GEOMETRY)
    A_k = work.value("A_k", "Area inside its centreline", (b - t) * (h - t), "mm²", GEOMETRY)
    T_max = work.step(eq.greatest_torque, model.nu, model.f_cd, t, A_k, joint.cot_theta)
    d = max(h - (joint.h_b - joint.beam_depth), 0.6 * h)
    crushing = crushing_shear.named("V_t_max", "Shear at which they crush", b="b_t", d="d_t")
    V_max = work.step(crushing, b, d, model.nu, model.f_cd, joint.cot_theta)
    work.check(
        "Transverse beam shear", "V_t ≤ V_t_max", joint.V_t * KN, V_max, "kN", crushing.source
    )
    work.warn(
        "torsion-steel-needed",
        "The transverse beams help only if they are reinforced for the torsion, which is not "
        "checked here. No joint in the authors’ database had such beams.",
    )
    return work.step(eq.torsion_gain, joint.V_t * KN, V_max, T_max)


def _demand(work: Working[ExternalJoint], model: Model) -> tuple[float, float | None, bool]:
    """M_d, then V_j_d unless the beam cannot carry M_d, and whether that is within its cap."""
    joint = work.inputs
    work.part("cap", "Design moment and the shear cap")
    M_d = work.step(eq.redistributed, joint.M_Ed * KNM, joint.redistribution / 100)
    V_j_max = work.step(eq.shear_cap, model.nu, model.f_cd, joint.b_c, model.d_c)
    meaning = "U-bars were about 20% weaker in tests" if model.k_U < 1 else "L-bars, as tested"
    work.value("k_U", meaning, model.k_U, "", PAPER("detailing"))
    source, label = eq.beam_limit.source, "Moment that the beam’s compression zone can carry"
    work.check("Beam compression zone", "M_d ≤ M_x", M_d, model.M_x, "kN·m", source, label=label)
    if M_d > model.M_x:
        return M_d, None, False
    x, y = model.depths(M_d, under(work.step, "d"), "M_d")
    shear = eq.joint_shear.named("V_j_d", "Design joint shear", x="x_d", y="y_d")
    V_j_d, cap = work.step(shear, model.q_c, x, y), model.k_U * V_j_max
    terms = "V_j_d ≤ k_U V_j_max", V_j_d, cap, "kN", eq.shear_cap.source
    passed = work.check("Joint shear cap", *terms, label="Joint shear against crushing")
    return M_d, V_j_d, passed


def _resistance(
    work: Working[ExternalJoint], model: Model, M_b: float, M_t: float, M_d: float
) -> None:
    joint, d = work.inputs, work.inputs.beam_depth
    work.part("strength", "Design strength")
    C = work.step(eq.transverse_factor, M_t, M_b, MOST_TRANSVERSE_GAIN) if M_t else 1.0
    if M_t or model.k_U < 1:
        work.assume("U-bars lower the cap on shear too, and transverse beams do not raise it.")
    x_cap = work.step(
        eq.depth_at_cap, model.k_U, model.V_j_max, model.q_c, model.k_L, d, joint.L_c, joint.h_b
    )
    M_cap = work.step(eq.moment_at_cap, model.q_c, x_cap, d)
    M_Rd = work.step(eq.resistance, model.k_U, C, M_b, M_cap)
    work.check("Joint strength", "M_d ≤ M_Rd", M_d, M_Rd, "kN·m", eq.resistance.source)


def _column_bars(work: Working[ExternalJoint], model: Model, M_d: float) -> None:
    joint, bars = work.inputs, read_bars(work.inputs.face_bars)
    work.part("column_bars", "Column bars above the joint")
    V_b = work.value("V_b", "Beam shear, M_d/L_b", M_d / joint.L_b, "kN", STATICS)
    k_M = model.nodes(M_d).k_M
    Delta_M = quietly(eq.gain_needed, M_d, k_M, model.M_col)
    meaning = "Column moment under M_d beyond M_col"
    work.value("Delta_M_d", meaning, Delta_M, "kN·m", eq.gain_needed.source)
    force = eq.bar_force_needed.named("Delta_T_d", "Bar force that carries it", Delta_M="Delta_M_d")
    Delta_T = work.step(force, Delta_M, model.a_c)
    k_use = work.step(eq.strut_use, M_d, k_M, model.M_col)
    if k_use < 1:
        work.assume("Eq. 22 is for a strut at its strength. Here it has the stress that M_d needs.")
    bar_force = eq.inner_bar_force.named("T_si", Delta_T="Delta_T_d")
    T_si = work.step(
        bar_force, joint.P_e * KN, k_use, model.q_c, joint.h_c, V_b, model.a_c, Delta_T
    )
    meaning = f"Design yield force of {bars}"
    T_Rd = work.value("T_Rd", meaning, bars.area * joint.f_yv / joint.gamma_s, "kN", STATICS)
    source = eq.inner_bar_force.source
    work.check("Column bar tension", "−T_si ≤ T_Rd", max(-T_si, 0), T_Rd, "kN", source)
    _crushing(work, model, joint.P_e * KN + V_b, 0.5 * M_d * k_M, T_Rd)


def _crushing(work: Working[ExternalJoint], model: Model, N: float, M: float, T_Rd: float) -> None:
    """The model takes no notice of the axial load, even of one that the column cannot bear."""
    joint = work.inputs
    work.value("N_b", "Compression in the lower column, P_e + V_b", N, "kN", STATICS)
    N_Rd = work.step(eq.squash_load, model.f_cd, joint.b_c, joint.h_c, T_Rd)
    label = "Axial compression on the column"
    work.check("Axial compression", "N_b ≤ N_Rd", max(N, 0), N_Rd, "kN", STATICS, label=label)
    if (N_c := N_Rd - 2 * T_Rd) / 2 < N:
        work.value("N_c", "Part of the squash load on the concrete", N_c, "kN", STATICS)
        M_c_Rd = work.step(eq.crushing_moment, N_c, joint.h_c, T_Rd, model.a_c, N, N_Rd)
        label = "Column in bending under high compression"
        work.check("Column crushing", "M_d k_M / 2 ≤ M_c_Rd", M, M_c_Rd, "kN·m", label=label)
