"""The seismic joint, part by part."""

from typing import NamedTuple, TypeAlias

from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.beams.provisions import bar_force
from rcbook.codes.nzs3101_1982.columns import confinement
from rcbook.codes.nzs3101_1982.columns import provisions as columns
from rcbook.codes.nzs3101_1982.joints import bond, shear
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.codes.nzs3101_1982.stress_block import block_intensity
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.joints.seismic.inputs import SeismicJoint
from rcbook.members.joint import demand, statics
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.checks import JointChecks
from rcbook.references import PARK_1986

METHOD = Method(
    "Seismic beam-column joint",
    "NZS 3101:1982",
    not_checked=(
        "The beams and the column: flexure, shear, their own ties, and that they hinge only "
        "where the inputs say.",
        "The design of a relocated hinge, including that the bars at the face stay elastic.",
        "The other direction of a two-way frame: run it as a second case, with its own C_j.",
        "Slab bars: add those that yield with the beam to `top_bars`, or give `V_jh_given`.",
        "Roof and knee joints, eccentric, skewed or prestressed beams, and two beams of "
        "unequal depth or steel.",
        "That beam bars pass between column bars, the hooks of hoops and ties, and the tails "
        "of beam bars.",
    ),
)

_EXTERIOR_FAILURES = 1.05
"""v_jh/√f_c just below that at which well-hooped exterior joints have failed in tests."""


@equation("V_s", "kN", STATICS)
def yield_force(A: Real, f_y: Real) -> Real:
    """Shear that the steel can carry."""
    return A * f_y


@equation("A_c", "mm²", GEOMETRY)
def core_area(b_c: Real, h_c: Real, c: Real) -> Real:
    """Core, to the outside of the hoops."""
    return (b_c - 2 * c) * (h_c - 2 * c)


_HOOPS = yield_force.named("V_sh_prov", "Shear that the hoops can carry", A="A_jh_prov", f_y="f_yh")
_BARS = yield_force.named(
    "V_sv_prov", "Shear that the intermediate bars can carry", A="A_jv_prov", f_y="f_yv"
)


class Detail(NamedTuple):
    cage: Cage
    V_jh: float
    V_jv: float
    b_j: float

    def strut(self, work: Working[SeismicJoint], P_e: float) -> shear.Strut:
        return shear.Strut(work, *self, P_e, work.inputs.C_j, work.inputs.f_c)


JointSheet: TypeAlias = Sheet[SeismicJoint, Detail]


def calculate(joint: SeismicJoint) -> JointSheet:
    """Check a joint. Raises InputError if the column shear leaves no shear in the joint."""
    work, cage = Working(METHOD, joint), joint.cage()
    checks = JointChecks(work, cage)
    V_jh = _joint_shear(work, cage)
    work.part("stress", "Shear stress")
    b_j = shear.check_size(checks, V_jh, joint.f_c)
    _doubt_high_stress(work, cage)
    V_jv = work.step(statics.vertical_joint_shear, V_jh, joint.h_b, joint.h_c)
    A_g = work.step(columns.gross_area, joint.b_c, joint.h_c)
    detail = Detail(cage, V_jh, V_jv, b_j)
    _truss(work, checks, detail)
    work.part("spacing", "Hoop spacing and fit")
    limit = nzs.hoop_spacing_limit
    s_h = checks.spacing(work.step(limit, cage.column.all.smallest), limit.source)
    _confinement(work, checks, A_g, s_h)
    _axial_load(work, checks, A_g)
    _bond(work, checks)
    return work.sheet(detail)


def strut_fraction(sheet: JointSheet, P_e: float, relocated: bool) -> float:
    """V_ch/V_jh of the same joint under another axial load in N, and with its hinges moved."""
    joint = sheet.inputs
    strut = sheet.detail.strut(Working.draft(joint), P_e)
    A_jv = strut.vertical_steel(joint.f_yv, joint.column == "hinges")
    return strut.horizontal_share(relocated, A_jv) / strut.V_jh


def _joint_shear(work: Working[SeismicJoint], cage: Cage) -> float:
    joint, groups = work.inputs, {"top": cage.top, "bottom": cage.bottom}
    work.part("shear", "Joint shear")
    areas = [
        work.value(f"A_{side}", f"{side.title()} bars, {bars}", bars.area, "mm²", GEOMETRY)
        for side, bars in groups.items()
    ]
    grades.warn_if_stronger_than_stated(work, cage.top + cage.bottom, "f_y", joint.f_y)
    if joint.V_jh_given is not None:
        lambda_o = grades.usual_overstrength(joint.f_y)
        forces = [float(bar_force(lambda_o, joint.f_y, area)) for area in areas]
    else:
        lambda_o = grades.overstrength_factor(work, joint.f_y, joint.lambda_o)
        if joint.hinge == "relocated":
            work.assume(
                "The bars at the face are taken at overstrength, though a relocated hinge keeps "
                "them below yield. For a lower shear, give `V_jh_given` from the hinge's design."
            )
        forces = []
        for side, area in zip(groups, areas, strict=True):
            meaning = f"Force in the {side} bars at overstrength"
            pull = bar_force.named(f"T_{side}", meaning, A_s=f"A_{side}")
            forces.append(work.step(pull, lambda_o, joint.f_y, area))
    V_jh = demand.joint_shear(work, cage, *forces)
    if joint.column == "elastic":
        _challenge_elastic_column(work, cage)
    return V_jh


def _challenge_elastic_column(work: Working[SeismicJoint], cage: Cage) -> None:
    """Both sides of the comparison favour the column, so that it never warns falsely."""
    joint, areas = work.inputs, (cage.top.area, cage.bottom.area)
    M_beams = joint.f_y * cage.z * (sum(areas) if cage.interior else min(areas))
    M_col = M_beams / 2 * (1 - joint.h_b / joint.storey_height)
    loads = joint.P_e * KN, joint.greatest_load
    M_p = max(cage.plastic_moment(P, joint.f_c, joint.f_yv) for P in loads)
    if M_col > M_p:
        work.warn(
            "column-may-hinge",
            f"The column is said to stay elastic, but yielding beams bend it by {M_col / KNM:.0f} "
            f"kN·m, and it can carry at most {max(M_p, 0) / KNM:.0f} kN·m. A hinging column needs "
            "more joint steel and smaller bars.",
        )


def _doubt_high_stress(work: Working[SeismicJoint], cage: Cage) -> None:
    level = work["v_jh"] / work.inputs.f_c**0.5
    if not cage.interior and level > _EXTERIOR_FAILURES:
        work.warn(
            "exterior-stress-high",
            f"The shear stress is {level:.2f} √f_c. In the tests that Fitwi (2025) lists, nine "
            "well-hooped exterior joints failed at 1.06 to 1.19 √f_c, and none reached 1.5 √f_c.",
        )


def _truss(work: Working[SeismicJoint], checks: JointChecks, detail: Detail) -> None:
    joint, cage = work.inputs, detail.cage
    # Vertical shear comes first because Eq. 33 makes V_ch depend on the vertical steel needed.
    work.part("vertical", "Vertical shear")
    if cage.interior and joint.four_beams and joint.C_j == 1:
        work.warn(
            "four-beams-one-way",
            "There are beams on all four faces, but `C_j` is 1. If the beams across also resist "
            "earthquakes, the strut is weaker than shown: give `C_j`, 0.5 for equal shears.",
        )
    strut = detail.strut(work, joint.P_e * KN)
    A_jv = strut.vertical_steel(joint.f_yv, joint.column == "hinges")
    work.step(_BARS, checks.vertical_steel(A_jv, nzs.vertical_steel.source), joint.f_yv)
    checks.side_bars(shear.VERTICAL, nzs.VERTICAL_BAR_SPACING)

    work.part("horizontal", "Horizontal shear")
    if joint.hinge == "relocated":
        _state_relocation(work)
    A_jh = strut.horizontal_steel(strut.horizontal_share(joint.is_protected, A_jv), joint.f_yh)
    checks.count_legs()
    work.step(_HOOPS, checks.horizontal_steel(A_jh, nzs.horizontal_steel.source), joint.f_yh)
    if detail.b_j < joint.b_c - 2 * cage.column.edge:
        work.warn(
            "legs-outside-joint-width",
            f"The outer hoop legs and the side bars lie outside the effective width of "
            f"{detail.b_j:g} mm. They are counted in full, and may be less effective than that.",
        )


def _state_relocation(work: Working[SeismicJoint]) -> None:
    joint = work.inputs
    needed = f"{joint.protecting_distance:g} mm, the greater of h_b and {nzs.RELOCATION:g} mm"
    if joint.hinge_distance is None:
        work.assume(f"The hinges lie from the column face at least {needed}.")
    elif not joint.is_protected:
        work.warn(
            "hinge-too-close",
            f"The hinge is {joint.hinge_distance:g} mm from the face and needs {needed}. "
            "Shear, confinement and hooks are checked as for a hinge at the face.",
        )
    if joint.is_protected:
        room = (min(joint.span, joint.other_span or joint.span) - joint.h_c) / 2
        condition = "The relocated hinge lies between the column face and the middle of the beam"
        work.rule("Hinge within the span", condition, joint.hinge_offset < room, GEOMETRY)


def _confinement(work: Working[SeismicJoint], checks: JointChecks, A_g: float, s_h: float) -> None:
    joint, elastic = work.inputs, work.inputs.column == "elastic"
    work.part("confinement", "Confinement of the core")
    demand.warn_of_blank_load(work, checks.cage.interior)
    meaning = f"Strength reduction of a column that {'is protected' if elastic else 'may hinge'}"
    phi = columns.PHI_PROTECTED if elastic else columns.PHI_HINGING
    phi = work.value("phi", meaning, phi, "", PARK_1986("§4.4.4"))
    factor = columns.axial_load_factor.named("k_P", P_e="P_max")
    k_P = work.step(factor, joint.greatest_load, phi, joint.f_c, A_g)
    A_c = work.step(core_area, joint.b_c, joint.h_c, joint.cover)
    halved = checks.cage.interior and joint.four_beams and joint.is_protected
    checks.confine(
        columns.confining_hoops,
        lambda _, core: (A_g, A_c, s_h, core, joint.f_c, joint.f_yh, k_P),
        nzs.confined_by_beams if halved else None,
        PARK_1986("§4.5.6"),
    )
    checks.leg_spacing(confinement.WIDEST_GAP, confinement.DETAILING)
    tie = confinement.restraining_leg.named("A_te", f_y="f_yv")
    checks.tie_strength(tie, joint.f_yv, joint.f_yh)


def _axial_load(work: Working[SeismicJoint], checks: JointChecks, A_g: float) -> None:
    """The strut and the confinement rules mean nothing for a load that the column cannot bear."""
    joint = work.inputs
    work.part("axial_load", "Axial load on the column")
    A_st = work.value("A_st", "All the column bars", checks.cage.column.all.area, "mm²", GEOMETRY)
    alpha_1 = work.step(block_intensity, joint.f_c)
    squash = columns.squash_load.named("P_o", f_y="f_yv")
    P_o = work.step(squash, alpha_1, joint.f_c, A_g, A_st, joint.f_yv)
    limit = work.step(columns.axial_load_limit, joint.f_c, A_g, P_o)
    P_max, source = max(joint.greatest_load, 0), columns.axial_load_limit.source
    checks.check("Axial compression", "P_max ≤ P_limit", P_max, limit, "kN", source)
    if joint.P_e < 0:
        P_t = work.step(columns.tension_strength.named("P_t", f_y="f_yv"), A_st, joint.f_yv)
        checks.check("Axial tension", "−P_e ≤ P_t", -joint.P_e * KN, P_t, "kN", STATICS)


def _bond(work: Working[SeismicJoint], checks: JointChecks) -> None:
    joint, interior = work.inputs, checks.cage.interior
    work.part("bar_size", "Bars through the joint")
    if interior:
        eased = joint.hinge_offset >= min(joint.h_b, nzs.RELOCATION)
        ratios = nzs.BEAM_BAR_ELASTIC if eased else nzs.BEAM_BAR_YIELDING
        bond.check_bar_size(checks, "beam", ratios, joint.f_y)
    ratios = nzs.COLUMN_BAR_ELASTIC if joint.column == "elastic" else nzs.COLUMN_BAR_YIELDING
    bond.check_bar_size(checks, "column", ratios, joint.column_grade or joint.f_yv)
    if (grade := joint.column_grade) and joint.f_yv > grades.usual_overstrength(grade) * grade:
        work.warn(
            "column-grade-low",
            f"Bars that yield at {joint.f_yv:g} MPa are unlikely to be of Grade {grade:g}. The "
            "given grade is used, and it allows larger column bars.",
        )
    if not interior:
        work.part("anchorage", "Anchorage of the beam bars")
        at_face = not joint.is_protected
        bond.check_hooks(checks, joint.f_c, joint.f_y, at_face, joint.anchorage_confined)
