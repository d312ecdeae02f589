"""Bars that pass through the joint, and bars that end in it."""

from rcbook.codes.nzs3101_1982.grades import grade_of
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.core.working import Working
from rcbook.design.joints.seismic.cage import Cage
from rcbook.design.joints.seismic.inputs import SeismicJoint
from rcbook.design.joints.seismic.relocation import relocation
from rcbook.references import PARK_1986

_CLAUSE = PARK_1986("§4.5.7")


@equation("l_dh", "mm", _CLAUSE)
def hook_length(k_hb: Real, l_hb: Real, d_b: Real) -> Real:
    """Development length of the hook."""
    return maximum(k_hb * l_hb, 8 * d_b, 150)


@equation("l_dh_prov", "mm", GEOMETRY)
def length_to_hook(l_embed: Real, l_lost: Real) -> Real:
    """Length available, to the back of the hook."""
    return maximum(l_embed - l_lost, 0)


@equation("l_db_prov", "mm", ASSUMPTION)
def length_to_bend(l_dh_prov: Real, d_b: Real) -> Real:
    """Straight length available, to the start of the bend."""
    return maximum(l_dh_prov - 4 * d_b, 0)


def bar_sizes(work: Working[SeismicJoint], cage: Cage) -> None:
    joint = work.inputs
    work.part("bar_size", "Bars through the joint")
    if joint.kind == "interior":
        ratios = nzs.BEAM_BAR_ELASTIC if relocation(joint).eases_bond else nzs.BEAM_BAR_YIELDING
        _bar_size(work, "beam", (cage.top + cage.bottom).largest, "h_c", ratios, joint.f_y)
    ratios = nzs.COLUMN_BAR_ELASTIC if joint.column == "elastic" else nzs.COLUMN_BAR_YIELDING
    grade = joint.column_grade or joint.f_yv
    _bar_size(work, "column", cage.column_bars.largest, "h_b", ratios, grade)


def _bar_size(
    work: Working[SeismicJoint],
    member: str,
    d_b: float,
    depth: str,
    ratios: nzs.DepthRatios,
    f_y: float,
) -> None:
    listed = grade_of(f_y) is not None
    if not listed:
        work.warn(
            f"{member}-bar-grade",
            f"The code limits bar sizes for Grades 275 and 380 only. For {member} bars of "
            f"{f_y:g} MPa the limit is assumed, on the safe side of those two.",
        )
    n = work.value(
        f"n_{member}",
        f"Least {depth} in diameters of a {member} bar of {f_y:g} MPa",
        ratios.for_steel(f_y),
        "",
        _CLAUSE if listed else ASSUMPTION,
    )
    name = f"d_b_max_{member}"
    largest = nzs.largest_bar.named(name, f"Largest {member} bar allowed", h=depth, n=f"n_{member}")
    limit = work.step(largest, getattr(work.inputs, depth), n)
    work.check(f"{member.title()} bar size", f"d_b ≤ {name}", d_b, limit, "mm", _CLAUSE)


def anchorage(work: Working[SeismicJoint], cage: Cage) -> None:
    joint = work.inputs
    work.part("anchorage", "Anchorage of the beam bars")
    largest = (cage.top + cage.bottom).largest
    d_b = work.value("d_b", "Largest beam bar", largest, "mm", GEOMETRY)
    meaning = f"Column face to the back of the hooks, with {cage.tail_cover:g} mm of cover"
    if nested := cage.nesting:
        meaning += f" and the innermost layer nested {nested:g} mm further in"
    l_embed = work.value("l_embed", meaning, cage.embedment - nested, "mm", GEOMETRY)
    if not joint.has_stub and cage.tail_cover > max(joint.h_c / 4, cage.least_tail_cover):
        work.warn(
            "hooks-short-of-far-face",
            f"The hooks stop {cage.tail_cover:g} mm short of the far face, but the shear checks "
            "count on a strut across the whole of h_c. Carry the bars to the back of the core.",
        )
    if relocation(joint).protects_joint:
        meaning = "No length is lost, as the bars do not yield at the face"
        l_lost = work.value("l_lost", meaning, 0, "mm", _CLAUSE)
    else:
        l_lost = work.step(nzs.yield_penetration, joint.h_c, d_b)
    l_dh_prov = work.step(length_to_hook, l_embed, l_lost)

    l_hb = work.step(nzs.basic_hook_length, d_b, joint.f_c, joint.f_y)
    work.assume(
        "The reductions for cover and for confinement are not combined, and l_dh is at least "
        "8 d_b and 150 mm, as in the 1982 draft of ACI-ASCE 352."
    )
    k_hb = work.value("k_hb", *_hook_reduction(cage, d_b), "", _CLAUSE)
    l_dh = work.step(hook_length, k_hb, l_hb, d_b)
    work.check("Hook anchorage", "l_dh ≤ l_dh_prov", l_dh, l_dh_prov, "mm", _CLAUSE)

    confined = joint.anchorage_confined
    meaning = "Factor for a confined anchorage" if confined else "No reduction for confinement"
    k_db = work.value("k_db", meaning, 0.75 if confined else 1.0, "", _CLAUSE)
    l_db = work.step(nzs.compression_length, k_db, d_b, joint.f_y, joint.f_c)
    work.assume("A hook anchors no compression, and its bend takes up 4 d_b.")
    l_db_prov = work.step(length_to_bend, l_dh_prov, d_b)
    work.check("Compression anchorage", "l_db ≤ l_db_prov", l_db, l_db_prov, "mm", _CLAUSE)


def _hook_reduction(cage: Cage, d_b: float) -> tuple[str, float]:
    joint = cage.joint
    # A stub is taken to be as wide as the beam, so the column adds no side cover there.
    side_cover = joint.beam_cover + (0 if joint.has_stub else (joint.b_c - joint.b_w) / 2)
    covers = f"{max(side_cover, 0):g} mm of side cover and {cage.tail_cover:g} mm of tail cover"
    if d_b <= 32 and side_cover >= 60 and cage.tail_cover >= 40:
        return f"Factor for {covers}", 0.7
    if joint.anchorage_confined:
        return "Factor for a confined anchorage", 0.8
    return f"No reduction for this bar with {covers}", 1.0
