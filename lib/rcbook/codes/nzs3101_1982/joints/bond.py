"""Bars that pass through a joint, and bars that end in it, to NZS 3101:1982."""

from rcbook.codes.nzs3101_1982.grades import grade_of
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.checks import JointChecks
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


def check_bar_size(checks: JointChecks, member: str, ratios: nzs.DepthRatios, f_y: float) -> None:
    """`member` is "beam" or "column"."""
    listed = grade_of(f_y) is not None
    if not listed:
        checks.work.warn(
            f"{member}-bar-grade",
            f"The code limits bar sizes for Grades 275 and 380 only. For {member} bars of "
            f"{f_y:g} MPa the limit is assumed, on the safe side of those two.",
        )
    name, source = f"n_{member}", _CLAUSE if listed else ASSUMPTION
    meaning = f"Least length of the joint, in diameters of a {member} bar of {f_y:g} MPa"
    n = checks.work.value(name, meaning, ratios.for_steel(f_y), "", source)
    checks.bar_size(member, nzs.largest_bar.named("d_b_max", n=name), n)


def check_hooks(
    checks: JointChecks, f_c: float, f_y: float, yields_at_face: bool, confined: bool
) -> None:
    work, cage = checks.work, checks.cage
    d_b = work.value("d_b", "Largest beam bar", cage.beam_bar, "mm", GEOMETRY)
    meaning = f"Column face to the back of the hooks, with {cage.tail_cover:g} mm of cover"
    if nested := cage.nesting:
        meaning += f" and the innermost layer nested {nested:g} mm further in"
    l_embed = work.value("l_embed", meaning, cage.embedment - nested, "mm", GEOMETRY)
    if not cage.stub and cage.tail_cover > max(cage.h_c / 4, cage.least_tail_cover):
        work.warn(
            "hooks-short-of-far-face",
            f"The hooks stop {cage.tail_cover:g} mm short of the far face, but the shear checks "
            "count on a strut across the whole of h_c. Carry the bars to the back of the core.",
        )
    if yields_at_face:
        l_lost = work.step(nzs.yield_penetration, cage.h_c, d_b)
    else:
        meaning = "No length is lost, as the bars do not yield at the face"
        l_lost = work.value("l_lost", meaning, 0, "mm", _CLAUSE)
    l_dh_prov = work.step(length_to_hook, l_embed, l_lost)

    l_hb = work.step(nzs.basic_hook_length, d_b, f_c, f_y)
    work.assume(
        "The reductions for cover and for confinement are not combined, and l_dh is at least "
        "8 d_b and 150 mm, as in the 1982 draft of ACI-ASCE 352."
    )
    k_hb = work.value("k_hb", *_hook_reduction(cage, confined), "", _CLAUSE)
    l_dh = work.step(hook_length, k_hb, l_hb, d_b)
    checks.check("Hook anchorage", "l_dh ≤ l_dh_prov", l_dh, l_dh_prov, "mm", _CLAUSE)

    meaning = "Factor for a confined anchorage" if confined else "No reduction for confinement"
    k_db = work.value("k_db", meaning, 0.75 if confined else 1.0, "", _CLAUSE)
    l_db = work.step(nzs.compression_length, k_db, d_b, f_y, f_c)
    work.assume("A hook anchors no compression, and its bend takes up 4 d_b.")
    l_db_prov = work.step(length_to_bend, l_dh_prov, d_b)
    checks.check("Compression anchorage", "l_db ≤ l_db_prov", l_db, l_db_prov, "mm", _CLAUSE)


def _hook_reduction(cage: Cage, confined: bool) -> tuple[str, float]:
    # A stub is taken to be as wide as the beam, so the column adds no side cover there.
    side_cover = cage.beam_cover + (0 if cage.stub else (cage.b_c - cage.b_w) / 2)
    covers = f"{max(side_cover, 0):g} mm of side cover and {cage.tail_cover:g} mm of tail cover"
    if cage.beam_bar <= 32 and side_cover >= 60 and cage.tail_cover >= 40:
        return f"Factor for {covers}", 0.7
    if confined:
        return "Factor for a confined anchorage", 0.8
    return f"No reduction for this bar with {covers}", 1.0
