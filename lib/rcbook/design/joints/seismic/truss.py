"""The steel that carries what the strut cannot: intermediate column bars and hoops."""

from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.joints.seismic.cage import Cage
from rcbook.design.joints.seismic.demand import Demand
from rcbook.design.joints.seismic.inputs import SeismicJoint
from rcbook.design.joints.seismic.relocation import protecting_distance, relocation
from rcbook.design.joints.seismic.strut import Strut
from rcbook.references import PARK_1986


@equation("A_jh_prov", "mm²", GEOMETRY)
def hoops_provided(n_sets: Real, A_set: Real) -> Real:
    """Hoop legs provided."""
    return n_sets * A_set


@equation("V_s", "kN", STATICS)
def yield_force(A: Real, f_y: Real) -> Real:
    """Shear that they can carry."""
    return A * f_y


@equation("s_v", "mm", GEOMETRY)
def side_bar_spacing(h_corners: Real, n_side: Real) -> Real:
    """Spacing of the bars in a side face."""
    return h_corners / (n_side + 1)


_HOOP_FORCE = yield_force.named("V_sh_prov", A="A_jh_prov", f_y="f_yh")
_BAR_FORCE = yield_force.named("V_sv_prov", A="A_jv_prov", f_y="f_yv")


def joint_steel(work: Working[SeismicJoint], cage: Cage, demand: Demand) -> None:
    # Vertical shear comes first because Eq. 33 makes V_ch depend on the vertical steel needed.
    work.part("vertical", "Vertical shear")
    if work.inputs.kind == "interior" and work.inputs.four_beams and work.inputs.C_j == 1:
        work.warn(
            "four-beams-one-way",
            "There are beams on all four faces, but `C_j` is 1. If the beams across also resist "
            "earthquakes, the strut is weaker than shown: give `C_j`, 0.5 for equal shears.",
        )
    strut = Strut(work, cage, demand, work.inputs.P_e * KN)
    A_jv = strut.vertical_steel_needed()
    _intermediate_bars(work, cage, A_jv)

    work.part("horizontal", "Horizontal shear")
    _state_relocation(work)
    V_ch = strut.horizontal_share(relocation(work.inputs).protects_joint, A_jv)
    _hoops(work, cage, demand, V_ch)


def _intermediate_bars(work: Working[SeismicJoint], cage: Cage, A_jv: float) -> None:
    meaning = f"Intermediate bars provided, {cage.side} in each side face"
    provided = work.value("A_jv_prov", meaning, 2 * cage.side.area, "mm²", GEOMETRY)
    work.step(_BAR_FORCE, provided, work.inputs.f_yv)
    work.check(
        "Vertical joint steel", "A_jv ≤ A_jv_prov", A_jv, provided, "mm²", nzs.vertical_steel.source
    )
    source, limit = PARK_1986("§4.5.5"), nzs.VERTICAL_BAR_SPACING
    s_v = work.step(side_bar_spacing, cage.corner_distance, cage.side.count)
    work.check("Vertical bar spacing", f"s_v ≤ {limit:g} mm", s_v, limit, "mm", source)
    work.rule("Intermediate bar", "At least one in each side face", cage.side.count > 0, source)


def _state_relocation(work: Working[SeismicJoint]) -> None:
    joint = work.inputs
    if joint.hinge == "face":
        return
    needed = f"{protecting_distance(joint):g} mm, the greater of h_b and {nzs.RELOCATION:g} mm"
    if joint.hinge_distance is None:
        work.assume(f"The hinges lie from the column face at least {needed}.")
    elif not relocation(joint).protects_joint:
        work.warn(
            "hinge-too-close",
            f"The hinge is {joint.hinge_distance:g} mm from the face and needs {needed}. "
            "Shear, confinement and hooks are checked as for a hinge at the face.",
        )


def _hoops(work: Working[SeismicJoint], cage: Cage, demand: Demand, V_ch: float) -> None:
    joint = work.inputs
    V_sh = work.step(nzs.horizontal_truss_share, demand.V_jh, V_ch)
    A_jh = work.step(nzs.horizontal_steel, V_sh, joint.f_yh)
    provided = work.step(
        hoops_provided.named(
            "A_jh_prov", f"Hoop legs provided, {joint.hoop_sets} × {cage.legs} along the beam"
        ),
        joint.hoop_sets,
        cage.legs.area,
    )
    work.step(_HOOP_FORCE, provided, joint.f_yh)
    source = nzs.horizontal_steel.source
    work.check("Horizontal joint steel", "A_jh ≤ A_jh_prov", A_jh, provided, "mm²", source)
    if demand.b_j < joint.b_c - 2 * cage.inside_hoops:
        work.warn(
            "legs-outside-joint-width",
            f"The outer hoop legs and the side bars lie outside the effective width of "
            f"{demand.b_j:g} mm. They are counted in full, and may be less effective than that.",
        )
