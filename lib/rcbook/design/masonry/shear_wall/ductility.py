"""The ductility that a masonry wall has, that which it needs, and the design charts."""

from typing import Any

from rcbook.codes.masonry import walls
from rcbook.codes.masonry.provisions import check_tested_ductility
from rcbook.codes.masonry.section import BLOCKS, MasonrySection
from rcbook.codes.nzs3101_1982.columns.limits import steel_ratio
from rcbook.core.equation import remembered
from rcbook.core.inputs import Inputs
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.core.working import Working
from rcbook.design.masonry.shear_wall.inputs import ShearWall, is_pier
from rcbook.mechanics import NotFound, Strength
from rcbook.references import PRIESTLEY_MASONRY_1986 as PRIESTLEY

CHART_LOADS = (0.0, 0.05, 0.1, 0.2)
CHART_RATIOS = (0.0005, 0.001, 0.0017, 0.0027, 0.004, 0.006, 0.008)
_CHART_BARS = 20
VERTICAL_RATIO = steel_ratio.named("rho_v", "Vertical steel ratio")


def available(section: MasonrySection, P: float, A_e: float) -> float | None:
    """Eq. 12 without its working. None if the section cannot carry P."""
    ultimate = section.strength(P)
    if isinstance(ultimate, NotFound):
        return None
    mu_phi = _curvature_ductility(Working.draft(Inputs()), section, ultimate)
    return float(walls.displacement_ductility(mu_phi, A_e))


@remembered
def design_chart(f_y: float, confined: bool) -> dict[float, list[float]]:
    """μ_3 at each of CHART_RATIOS, by the load as a share of K f_m A_g.

    It is for a wall of the masonry that Eqs. 13 and 14 refer to, whose size plays no part.
    """
    f_m, length, thickness = walls.CHART_STRENGTH, 4000.0, 200.0
    K = walls.CHART_CONFINED_STRENGTH / f_m if confined else None
    A_g, inset = length * thickness, length / _CHART_BARS / 2
    sections = [
        MasonrySection(length, thickness, _CHART_BARS, rho * A_g, inset, f_m, f_y, K)
        for rho in CHART_RATIOS
    ]
    crushing = (K or 1) * f_m * A_g
    return {
        load: [available(each, load * crushing, walls.CHART_ASPECT) or 1.0 for each in sections]
        for load in CHART_LOADS
    }


def check_ductility(work: Working[ShearWall], section: MasonrySection, ultimate: Strength) -> None:
    wall = work.inputs
    work.part("ductility", "Ductility")
    mu_phi = _curvature_ductility(work, section, ultimate)
    A_e = work.step(walls.effective_aspect, work["h_e"], wall.l_w)
    mu_cap = work.step(walls.displacement_ductility, mu_phi, A_e)
    if not is_pier(wall):
        work.check(
            "Ductility",
            "μ ≤ mu_cap",
            wall.mu,
            mu_cap,
            "",
            PRIESTLEY("§3.3"),
            label="Ductility of the wall",
        )
    check_tested_ductility(work, wall.mu)
    _chart_entry(work, section, ultimate.P)

    work.part("piers", "Piers of a pierced wall")
    if is_pier(wall) and wall.pier_height:
        rule = walls.any_pier_ductility
        mu_p = work.step(rule, wall.storeys, wall.storey_height, wall.height, wall.mu)
    else:
        mu_p = work.step(walls.pier_ductility, wall.storeys, wall.mu)
    if not is_pier(wall):
        work.note("This wall is a cantilever, so mu_p is for comparison only.")
        return
    work.assume(
        f"A pier is not relied on beyond a ductility of {wall.mu_pier_max:g} (`mu_pier_max`), "
        "whatever Eq. 12 gives. Tests found even 6 very hard to reach."
    )
    capacity, condition = min(mu_cap, wall.mu_pier_max), "mu_p ≤ mu_cap and `mu_pier_max`"
    work.check("Pier ductility", condition, mu_p, capacity, "", PRIESTLEY("§2.1"))


def _curvature_ductility(work: Working[Any], section: MasonrySection, ultimate: Strength) -> float:
    first = section.first_yield(ultimate.P)
    if isinstance(first, NotFound):
        meaning = "Curvature ductility: none, as no bar yields before the masonry crushes"
        return work.value("mu_phi", meaning, 1, "", BLOCKS)
    work.assume(
        "First yield is found with a parabola that peaks at a strain of 0.002 K, as for concrete. "
        "The paper's own curve was in a figure."
    )
    method, residual = "Strain compatibility", (first.residual, "kN")
    for name, meaning, value, unit in (
        ("phi_y", "Curvature as the outermost bar yields", first.curvature, "1/m"),
        ("M_y", "Moment as the outermost bar yields", first.M, "kN·m"),
    ):
        work.solved(name, meaning, value, unit, ASSUMPTION, method=method, residual=residual)
    work.value("M_u", "Ideal strength under the greatest load", ultimate.M, "kN·m", BLOCKS)
    phi_u = work.step(walls.ultimate_curvature, section.wall.block.eps_cu, ultimate.c)
    return work.step(walls.curvature_ductility, phi_u, first.curvature, first.M, ultimate.M)


def _chart_entry(work: Working[ShearWall], section: MasonrySection, P: float) -> None:
    wall = work.inputs
    work.part("chart", "Ductility by chart")
    rho_v = float(VERTICAL_RATIO(section.A_st, section.A_g))
    if section.K:
        work.step(walls.confined_chart_ratio, rho_v, section.K, wall.f_m)
    else:
        work.step(walls.chart_ratio, rho_v, wall.f_m)
    meaning = f"Greatest axial load over {'K ' if section.K else ''}f_m A_g"
    work.value("n_axial", meaning, P / ((section.K or 1) * wall.f_m * section.A_g), "", GEOMETRY)
    at_three = walls.displacement_ductility.named("mu_3", "Ductility if h_w/l_w were 3")
    mu_3 = work.step(at_three, work["mu_phi"], walls.CHART_ASPECT)
    aspect = wall.height / wall.l_w
    if not is_pier(wall) and aspect >= 0.75:
        work.step(walls.ductility_at_aspect, mu_3, aspect)
