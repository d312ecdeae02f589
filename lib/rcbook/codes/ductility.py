"""The ductility of a plastic hinge, and the displacement that it gives a cantilever L long."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.references import PARK_1986, PAULAY_PRIESTLEY_1992, PRIESTLEY_2007

SPALLING_STRAIN = 0.006
ENDINGS = {
    "concrete_strain": "the core crushes",
    "steel_strain": "a bar fractures",
    "moment_drop": "the moment falls by 20%",
    "axial_collapse": "the axial load is lost",
    "curvature_limit": "the analysis stops",
}


@equation("phi_y", "1/m", ASSUMPTION)
def yield_curvature(phi_y_prime: Real, M_i: Real, M_y: Real) -> Real:
    """Yield curvature: that at first yield, carried on to the ideal strength."""
    return phi_y_prime * maximum(M_i / M_y, 1)


@equation("mu_phi", "", PARK_1986("§2.4"))
def curvature_ductility(phi_u: Real, phi_y: Real) -> Real:
    """Curvature ductility available."""
    return phi_u / phi_y


@equation("mu_phi_req", "", PARK_1986("§2.4"))
def curvature_ductility_needed(mu: Real) -> Real:
    """Curvature ductility suggested for the hinges of a regular frame."""
    return 3 * mu


@equation("l_p", "mm", PAULAY_PRIESTLEY_1992())
def hinge_length(L: Real, d_b: Real, f_y: Real) -> Real:
    """Equivalent length of the plastic hinge."""
    return 0.08 * L + 0.022 * d_b * f_y


@equation("epsilon_sl", "", PRIESTLEY_2007())
def limit_strain(epsilon_su: Real) -> Real:
    """Strain that bars and hoops can be trusted with under load reversals."""
    return minimum(0.6 * epsilon_su, 0.06)


@equation("Delta_y", "mm", PRIESTLEY_2007())
def yield_displacement(phi_y: Real, L: Real, d_b: Real, f_y: Real) -> Real:
    """Displacement at yield, with the strain that the bars carry into the base."""
    return phi_y * (L + 0.022 * d_b * f_y) ** 2 / 3


@equation("Delta_p", "mm", GEOMETRY)
def plastic_displacement(phi_u: Real, phi_y: Real, l_p: Real, L: Real) -> Real:
    """Displacement from turning about the middle of the hinge."""
    return maximum(phi_u - phi_y, 0) * l_p * (L - l_p / 2)


@equation("mu_strain", "", PARK_1986("Eq. 1"))
def ductility_by_strain(Delta_p: Real, Delta_y: Real, mu_phi: Real) -> Real:
    """Displacement ductility at the end of the curve."""
    return minimum(1 + Delta_p / Delta_y, mu_phi)


@equation("mu_Park", "", PARK_1986("§2.4"))
def ductility_by_curvature(mu_phi: Real) -> Real:
    """Displacement ductility that the 3μ rule allows."""
    return mu_phi / 3


@equation("mu_ASCE", "", GEOMETRY)
def ductility_by_rotation(theta_p: Real, L: Real, Delta_y: Real) -> Real:
    """Displacement ductility at the plastic rotation of ASCE 41."""
    return 1 + theta_p * L / Delta_y


@equation("theta_u", "%", GEOMETRY)
def ultimate_drift(mu_Delta: Real, Delta_y: Real, L: Real) -> Real:
    """Drift allowed."""
    return mu_Delta * Delta_y / L


@equation("k_Delta", "", STATICS)
def sway_moment_share(P_e: Real, mu: Real, Delta_y: Real, M_i: Real) -> Real:
    """Share of the strength that P–Δ takes at the ductility needed."""
    return maximum(P_e, 0) * mu * Delta_y / M_i
