"""From the section's curve to the column: its shear, and the drift that it may be given."""

from rcbook.codes import asce41, ductility
from rcbook.codes.nzs3101_1982.columns.shear import check_hinge_shear, end_hinge_shear
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.columns.moment_curvature.inputs import DuctileColumn
from rcbook.members.column.hoops import RectangularHoops
from rcbook.references import PARK_1986

_SWAY_LOSS = 0.2
_SQUAT = 2.5
_THIN = 0.9


def check_shear(work: Working[DuctileColumn]) -> None:
    column, hoops = work.inputs, work.inputs.hoops
    L, h = column.shear_span, column.depth
    work.part("shear", "Shear that the hinge brings")
    if _SQUAT * h > L:
        work.warn(
            "short-column",
            f"`shear_span` is less than {_SQUAT:g} times the depth. Plane sections and a plastic "
            "hinge describe such a column poorly.",
        )
    check_hinge_shear(work, column, work["M_max"])
    at_yield = end_hinge_shear.named("V_y", "Shear at the ideal flexural strength", M_o="M_i")
    V_y = work.step(at_yield, work["M_i"], L)
    A_v = hoops.A_legs() if isinstance(hoops, RectangularHoops) else 2 * hoops.A_h
    on_hoops = work.step(asce41.hoop_shear, A_v, column.f_yh, h, column.s_h)
    concrete = asce41.concrete_shear.named("V_0_c", P="P_min")
    on_concrete = work.step(concrete, column.f_c, L, h, column.least_load * KN, hoops.A_g)
    V_0 = work.step(asce41.shear_strength, on_hoops, on_concrete)
    yields = work.check("Yield before shear failure", "V_y ≤ V_0", V_y, V_0, "kN", asce41.SOURCE)
    if yields and V_y > asce41.FLEXURAL * V_0:
        work.warn(
            "shear-after-yield",
            f"V_y is {V_y / V_0:.2f} of V_0. Above {asce41.FLEXURAL:g}, columns in tests have "
            "failed in shear after they yielded.",
        )


def check_drift(work: Working[DuctileColumn]) -> None:
    column, phi_y, phi_u, L = work.inputs, work["phi_y"], work["phi_u"], work["shear_span"]
    work.part("ductility", "Ductility available")
    mu_phi = work.step(ductility.curvature_ductility, phi_u, phi_y)
    needed = work.step(ductility.curvature_ductility_needed, column.mu)
    work.check("Curvature ductility", "mu_phi_req ≤ mu_phi", needed, mu_phi, "", PARK_1986("§2.4"))
    work.assume("The column is a cantilever on a rigid base. Its length L is the `shear_span`.")
    l_p = work.step(ductility.hinge_length, L, column.d_b, column.f_y)
    if l_p > L:
        l_p = work.value("l_p_cut", "The hinge, cut to the column’s length", L, "mm", GEOMETRY)
    Delta_y = work.step(ductility.yield_displacement, phi_y, L, column.d_b, column.f_y)
    Delta_p = work.step(ductility.plastic_displacement, phi_u, phi_y, l_p, L)

    work.part("drift", "Drift allowed")
    limits = {
        "End of the curve": work.step(ductility.ductility_by_strain, Delta_p, Delta_y, mu_phi),
        "Park’s 3μ rule": work.step(ductility.ductility_by_curvature, mu_phi),
    }
    if (theta_p := _plastic_rotation(work)) is not None:
        limits["ASCE 41-17"] = work.step(ductility.ductility_by_rotation, theta_p, L, Delta_y)
    meaning = "Displacement ductility available: the least of these limits"
    mu_Delta = work.value("mu_Delta", meaning, min(limits.values()), "", ASSUMPTION)
    work.step(ductility.ultimate_drift, mu_Delta, Delta_y, L)
    rows: list[list[Cell]] = [
        [name, round(mu, 2), round(100 * mu * Delta_y / L, 2), "Governs" * (mu == mu_Delta)]
        for name, mu in limits.items()
    ]
    work.table(Table("The published limits", ["Limit", "Ductility", "Drift, %", ""], rows))
    source = PARK_1986("Eq. 1")
    work.check("Displacement ductility", "μ ≤ mu_Delta", column.mu, mu_Delta, "", source)
    if _THIN * mu_Delta < column.mu <= mu_Delta:
        work.warn(
            "thin-margin",
            f"`mu` is more than {_THIN:g} of the displacement ductility available. About one "
            "column in five, in cyclic tests, fell short of the drift that is allowed here.",
        )
    if column.P_e < 0:
        work.warn(
            "axial-tension",
            "Tension makes the bars yield early, which inflates both ductilities. Judge the column "
            "by phi_u and theta_u.",
        )
    lost = work.step(ductility.sway_moment_share, column.P_e * KN, column.mu, Delta_y, work["M_i"])
    condition, source = f"k_Delta ≤ {_SWAY_LOSS:g}", PARK_1986("§3.2")
    if not work.check("Stability under P–Δ", condition, lost, _SWAY_LOSS, "", source):
        work.warn(
            "p-delta",
            f"At a ductility of {column.mu:g}, P–Δ takes {lost:.0%} of the ideal strength. More "
            "hoops will not help: the column must be stiffer or stronger, or its ductility lower.",
        )


def _plastic_rotation(work: Working[DuctileColumn]) -> float | None:
    column, hoops = work.inputs, work.inputs.hoops
    if not isinstance(hoops, RectangularHoops):
        work.note("ASCE 41’s plastic rotation is not applied: its equation here is for rectangles.")
        return None
    ratio, meaning = hoops.A_legs() / (column.b * column.s_h), "Legs along the shear, over b s_h"
    if work.value("rho_v", meaning, ratio, "%", GEOMETRY) < asce41.LEAST_HOOP_RATIO:
        meaning = "Plastic rotation: none, because the hoops are too few for ASCE 41’s equation"
        return work.value("theta_p", meaning, 0, "%", ASSUMPTION)
    load = column.P_e * KN, column.A_g, column.f_c
    return work.step(asce41.plastic_rotation, *load, ratio, work["V_y"], work["V_0"])
