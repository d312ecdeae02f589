"""Curvature demand, the critical neutral axis, and the hoops and ties of a wall's hinge.

The hoops of Eq. 17 are those of a column, `columns.nzs3101_1982.confining_hoops`, with `k_c`
in place of the axial load factor.
"""

from dataclasses import replace
from typing import NamedTuple

from rcbook.codes.nzs3101_1982.columns.confinement import restraining_leg
from rcbook.codes.nzs3101_1982.columns.provisions import confining_hoops
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.members.wall.shape import WallShape
from rcbook.references import PAULAY_1986

UNCONFINED_STRAIN = 0.004
WIDEST_TIE_GAP = 200.0
HOOPS, TIES = PAULAY_1986("§4.2.5(b)"), PAULAY_1986("§4.2.5(c)")


@equation("mu_Delta", "", ASSUMPTION)
def expected_ductility(phi_ow: Real, S: Real) -> Real:
    """Displacement ductility expected of a wall this strong."""
    return maximum(4 * 1.4 / (phi_ow * S), 1)


@equation("mu_phi", "", STATICS)
def curvature_demand(mu_Delta: Real, l_p: Real, h_w: Real) -> Real:
    """Curvature ductility demand at the base."""
    return 1 + (mu_Delta - 1) / (3 * (l_p / h_w) * (1 - l_p / (2 * h_w)))


@equation("c_c", "mm", PAULAY_1986("Eq. 14, S form"))
def depth_by_s(phi_ow: Real, S: Real, l_w: Real) -> Real:
    """Critical neutral axis depth."""
    return 0.1 * phi_ow * S * l_w


@equation("c_c", "mm", PAULAY_1986("Eq. 14"))
def depth_by_k(phi_ow: Real, K: Real, l_w: Real) -> Real:
    """Critical neutral axis depth."""
    return phi_ow * K * l_w / 8


@equation("c_c", "mm", PAULAY_1986("Eq. 14"))
def depth_by_r(phi_ow: Real, R: Real, l_w: Real) -> Real:
    """Critical neutral axis depth."""
    return 0.55 * phi_ow * l_w / R


@equation("c_c", "mm", PAULAY_1986("Eq. 15, S form"))
def refined_depth_by_s(phi_ow: Real, S: Real, l_w: Real, h_w: Real) -> Real:
    """Critical neutral axis depth, allowing for the aspect ratio."""
    return 8.6 * phi_ow * S * l_w / ((4 - 0.7 * S) * (17 + h_w / l_w))


@equation("c_c", "mm", PAULAY_1986("Eq. 15"))
def refined_depth_by_k(phi_ow: Real, K: Real, l_w: Real, h_w: Real) -> Real:
    """Critical neutral axis depth, allowing for the aspect ratio."""
    return 10.8 * phi_ow * K * l_w / ((4 - 0.88 * K) * (17 + h_w / l_w))


@equation("c_c", "mm", PAULAY_1986("Eq. 15"))
def refined_depth_by_r(phi_ow: Real, R: Real, l_w: Real, h_w: Real) -> Real:
    """Critical neutral axis depth, allowing for the aspect ratio."""
    return 11.8 * phi_ow * l_w / ((R - 1) * (17 + h_w / l_w))


CRITICAL_DEPTH = {"S": depth_by_s, "K": depth_by_k, "R": depth_by_r}
REFINED_DEPTH = {"S": refined_depth_by_s, "K": refined_depth_by_k, "R": refined_depth_by_r}


@equation("l_c", "mm", PAULAY_1986("Eq. 16"))
def confined_length(c: Real, c_c: Real) -> Real:
    """Length to be confined, from the compressed end."""
    return maximum(1 - 0.7 * (c_c / c), 0.5) * c


@equation("h_p", "mm", HOOPS)
def hinge_height(l_w: Real, h_w: Real) -> Real:
    """Height of the hinge region."""
    return minimum(maximum(l_w, h_w / 6), 2 * l_w, h_w)


@equation("k_c", "", PAULAY_1986("Eq. 17"))
def depth_factor(c: Real, l_w: Real) -> Real:
    """Effect of the neutral axis depth on the confinement needed."""
    return 0.5 + 0.9 * (c / l_w)


wall_hoops = replace(confining_hoops, source=PAULAY_1986("Eq. 17")).named(
    "A_sh", A_g="A_g_star", A_c="A_c_star", k_P="k_c"
)


@equation("s_h_max", "mm", HOOPS)
def hoop_spacing_limit(d_b: Real, b: Real) -> Real:
    """Greatest spacing of confining hoops."""
    return minimum(6 * d_b, b / 2, 150)


@equation("rho_l", "%", PAULAY_1986("Eq. 19"))
def local_steel_ratio(Sigma_A_b: Real, b: Real, s_v: Real) -> Real:
    """Local ratio of vertical steel."""
    return Sigma_A_b / (b * s_v)


@equation("rho_l_max", "%", TIES)
def untied_steel_limit(f_y: Real) -> Real:
    """Steel ratio above which bars need ties against buckling."""
    return 2 / f_y


@equation("A_te", "mm²", PAULAY_1986("Eq. 18"))
def tie_leg(A_te_100: Real, s_h: Real) -> Real:
    """Tie leg needed at this spacing."""
    return A_te_100 * (s_h / 100)


tie_leg_at_100 = replace(restraining_leg, source=PAULAY_1986("Eq. 18")).named(
    "A_te_100", "Tie leg needed at a spacing of 100 mm"
)


@equation("s_t_max", "mm", TIES)
def tie_spacing_limit(d_b: Real) -> Real:
    """Greatest spacing of ties against buckling."""
    return 6 * d_b


class Zone(NamedTuple):
    """The concrete within some length of one end of one web. Its core lies inside the cover."""

    gross: float
    core: float
    thinnest: float
    core_width: float


def end_zone(shape: WallShape, sense: int, length: float, cover: float) -> Zone:
    """A_g* and A_c*. Cover is lost at the end and at the faces, but not towards the web."""
    strips = shape.strips()[:: -1 if sense else 1]
    gross = core = start = 0.0
    widths: list[float] = []
    for index, strip in enumerate(strips):
        whole = strip.end - strip.start
        if (within := min(whole, length - start)) <= 0:
            break
        width = strip.width / shape.webs
        gross += within * width
        core += (within - cover * (index == 0)) * (width - 2 * cover)
        if index == 1 and widths[0] > width:
            core -= cover * (widths[0] - width)  # the back of the flange or boundary element
        widths.append(width)
        start += whole
    thinnest = min(*widths, shape.t_f if shape.enlarged(sense) else widths[0])
    return Zone(gross, core, thinnest, max(widths) - 2 * cover)
