"""The hoops as a cage: their spacing, whether they can be placed, and how they confine."""

from rcbook.codes.nzs3101_1982.columns import provisions as columns
from rcbook.codes.nzs3101_1982.columns.confinement import WIDEST_GAP
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.codes.nzs3101_1982.stress_block import block_intensity
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.joints.seismic.cage import Cage
from rcbook.design.joints.seismic.inputs import SeismicJoint
from rcbook.design.joints.seismic.relocation import relocation
from rcbook.references import PARK_1986


@equation("s_h", "mm", GEOMETRY)
def set_spacing(h_clear: Real, n_sets: Real) -> Real:
    """Spacing of the sets, spread evenly."""
    return h_clear / n_sets


@equation("s_h_min", "mm", GEOMETRY)
def closest_spacing(t_set: Real, s_gap: Real) -> Real:
    """Closest spacing that lets the concrete pass."""
    return t_set + s_gap


@equation("A_c", "mm²", GEOMETRY)
def core_area(b_c: Real, h_c: Real, c: Real) -> Real:
    """Core, to the outside of the hoops."""
    return (b_c - 2 * c) * (h_c - 2 * c)


def hoop_spacing(work: Working[SeismicJoint], cage: Cage) -> float:
    joint = work.inputs
    work.part("spacing", "Hoop spacing and fit")
    work.assume(
        "Beam bars fill each layer before they start another. The inner legs of each direction "
        "add one bar to the thickness of a hoop set."
    )
    top, bottom = len(cage.top_stack.layers), len(cage.bottom_stack.layers)
    meaning = f"Clear depth between the beam bars (layers: {top} top, {bottom} bottom)"
    h_clear = work.value("h_clear", meaning, cage.clear_depth, "mm", GEOMETRY)
    s_h = work.step(set_spacing, h_clear, joint.hoop_sets)
    s_h_max = work.step(nzs.hoop_spacing_limit, cage.column_bars.smallest)
    work.check("Hoop spacing", "s_h ≤ s_h_max", s_h, s_h_max, "mm", nzs.hoop_spacing_limit.source)
    t_set = work.value("t_set", "Thickness of one set", cage.set_thickness, "mm", ASSUMPTION)
    s_h_min = work.step(closest_spacing, t_set, joint.clear_gap)
    work.check("Hoop sets fit", "s_h_min ≤ s_h", s_h_min, s_h, "mm", GEOMETRY)
    _warn_about_legs(work, cage)
    return s_h


def _warn_about_legs(work: Working[SeismicJoint], cage: Cage) -> None:
    joint = work.inputs
    bars_in_face = min(cage.face.count, cage.far_face.count)
    if cage.legs.count > bars_in_face or cage.cross_legs.count > cage.side.count + 2:
        work.warn(
            "legs-outnumber-bars",
            "A hoop set has more legs than there are column bars for them to pass round. "
            "A leg counts only if it is anchored at both ends.",
        )
    inset = joint.cover + cage.legs.largest + cage.face.largest / 2
    ways = (joint.b_c, cage.legs), (joint.h_c, cage.cross_legs)
    if (gap := max((side - 2 * inset) / (legs.count - 1) for side, legs in ways)) > WIDEST_GAP:
        work.warn(
            "legs-far-apart",
            f"The legs are {gap:.0f} mm apart on average. A column's hinge region allows "
            f"{WIDEST_GAP:g} mm. Only its area of hoops is checked here, as §4.5.6 is read to ask.",
        )


def confinement(work: Working[SeismicJoint], cage: Cage, A_g: float, s_h: float) -> None:
    joint = work.inputs
    work.part("confinement", "Confinement of the core")
    if joint.P_max is None:
        work.assume("`P_max` is blank, so P_e is taken as the greatest compression too.")
    elastic = joint.column == "elastic"
    phi = work.value(
        "phi",
        f"Strength reduction factor of a column that {'is protected' if elastic else 'may hinge'}",
        columns.PHI_PROTECTED if elastic else columns.PHI_HINGING,
        "",
        PARK_1986("§4.4.4"),
    )
    factor = columns.axial_load_factor.named("k_P", P_e="P_max")
    k_P = work.step(factor, _greatest_load(joint), phi, joint.f_c, A_g)
    A_c = work.step(core_area, joint.b_c, joint.h_c, joint.cover)
    halved = joint.kind == "interior" and joint.four_beams and relocation(joint).protects_joint
    for way, legs, side in ("along", cage.legs, joint.b_c), ("across", cage.cross_legs, joint.h_c):
        name = f"A_sh_{way}"
        hoops = columns.confining_hoops.named(name, f"Legs of a set needed {way} the beam")
        A_sh = work.step(hoops, A_g, A_c, s_h, side - 2 * joint.cover, joint.f_c, joint.f_yh, k_P)
        if halved:
            A_sh = work.step(nzs.confined_by_beams.named(f"{name}_half", A_sh=name), A_sh)
            name += "_half"
        work.check(
            f"Confinement {way} the beam",
            f"{name} ≤ area of {legs}",
            A_sh,
            legs.area,
            "mm²",
            PARK_1986("§4.5.6"),
        )


def axial_load(work: Working[SeismicJoint], cage: Cage, A_g: float) -> None:
    """The strut and the confinement rules mean nothing for a load that the column cannot bear."""
    joint = work.inputs
    work.part("axial_load", "Axial load on the column")
    A_st = work.value("A_st", "All the column bars", cage.column_bars.area, "mm²", GEOMETRY)
    alpha_1 = work.step(block_intensity, joint.f_c)
    squash = columns.squash_load.named("P_o", f_y="f_yv")
    P_o = work.step(squash, alpha_1, joint.f_c, A_g, A_st, joint.f_yv)
    limit = work.step(columns.axial_load_limit, joint.f_c, A_g, P_o)
    P_max, source = max(_greatest_load(joint), 0), columns.axial_load_limit.source
    work.check("Axial compression", "P_max ≤ P_limit", P_max, limit, "kN", source)
    if joint.P_e < 0:
        P_t = work.step(columns.tension_strength.named("P_t", f_y="f_yv"), A_st, joint.f_yv)
        work.check("Axial tension", "−P_e ≤ P_t", -joint.P_e * KN, P_t, "kN", STATICS)


def _greatest_load(joint: SeismicJoint) -> float:
    return (joint.P_e if joint.P_max is None else joint.P_max) * KN
