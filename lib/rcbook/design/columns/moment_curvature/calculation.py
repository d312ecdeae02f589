"""The moment-curvature analysis, part by part."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.codes import ductility
from rcbook.codes.nzs3101_1982.columns import confinement
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.columns.moment_curvature import model, record
from rcbook.design.columns.moment_curvature.inputs import DuctileColumn
from rcbook.design.columns.moment_curvature.model import Response
from rcbook.mechanics import NotFound, SectionState
from rcbook.members.column.hoops import Hoops
from rcbook.references import PARK_1986

METHOD = Method(
    "Column moment–curvature",
    "Section analysis, with the detailing of NZS 3101:1982",
    not_checked=(
        "The amount of hoops that a code asks for, and the length that must have them: see "
        "columns/confinement.",
        "Shear, lap splices and the anchorage of bars and hoops, any of which may fail first.",
        "Load reversals. Buckling and fatigue of the bars can end a hinge before this curve does.",
        "Other axial loads and the other axis, which need cases of their own, and skew bending.",
        "The loss of lateral strength to P–Δ, which only warns until it takes all the strength.",
        "Flexibility of beams, joints and foundations, which lowers the ductility of the whole "
        "structure below that of the column.",
    ),
)
_SWAY_LOSS = 0.2
_SQUAT = 2.5
_TESTED = 0.7
"""The median of test over calculated drift, from tests/validation/aci369_drifts.py."""


@dataclass(frozen=True)
class Detail:
    hoops: Hoops
    trials: tuple[model.Trial, ...]
    response: Response | None = None
    unconfined: Response | None = None
    state: SectionState | None = None


CurvatureSheet: TypeAlias = Sheet[DuctileColumn, Detail]


def calculate(column: DuctileColumn) -> CurvatureSheet:
    """Trace the curve, and check the ductility that it gives against that needed."""
    work, hoops, P_e = Working(METHOD, column), column.hoops, column.P_e * KN
    confinement.check_axial_load(work, column)
    record.materials(work)
    work.part("curve", "Moment against curvature")
    found = model.respond(column, P_e)
    response = unconfined = state = None
    condition = "The section carries P_e, bends and yields"
    work.rule("Curve found", condition, isinstance(found, Response), STATICS)
    if isinstance(found, NotFound):
        work.note(found.message)
    else:
        response, phi_y = found, record.landmarks(work, found)
        unconfined = record.without_hoops(work, model.respond(column, P_e, share=0))
        state = record.chosen_point(work, found)
        _ductility(work, found, phi_y)
    confinement.check_restraint(work, column, hoops, column.s_h)
    work.part("codes", "New Zealand’s amount beside ACI’s")
    trials = model.trials(column)
    work.table(model.trials_table(trials))
    return work.sheet(Detail(hoops, trials, response, unconfined, state))


def _ductility(work: Working[DuctileColumn], response: Response, phi_y: float) -> None:
    column, phi_u = work.inputs, response.curve.ultimate.curvature
    work.part("ductility", "Ductility available")
    mu_phi = work.step(ductility.curvature_ductility, phi_u, phi_y)
    needed = work.step(ductility.curvature_ductility_needed, column.mu)
    work.check("Curvature ductility", "mu_phi_req ≤ mu_phi", needed, mu_phi, "", PARK_1986("§2.4"))
    work.assume("The column is a cantilever on a rigid base. Its length L is the `shear_span`.")
    L = column.shear_span
    l_p = work.step(ductility.hinge_length, L, column.d_b, column.f_y)
    if l_p > L:
        l_p = work.value("l_p_cut", "The hinge, cut to the column’s length", L, "mm", GEOMETRY)
    Delta_y = work.step(ductility.yield_displacement, phi_y, L)
    Delta_p = work.step(ductility.plastic_displacement, phi_u, phi_y, l_p, L)
    mu_Delta = work.step(ductility.displacement_ductility, Delta_p, Delta_y, mu_phi)
    work.check(
        "Displacement ductility", "μ ≤ mu_Delta", column.mu, mu_Delta, "", PARK_1986("Eq. 1")
    )
    work.step(ductility.ultimate_drift, mu_Delta, Delta_y, L)
    work.note(
        "This is the ductility under one push. Columns in cyclic tests typically reached about "
        f"{_TESTED:g} of the drift found in this way."
    )
    if _TESTED * mu_Delta < column.mu <= mu_Delta:
        work.warn(
            "thin-margin",
            f"`mu` is more than {_TESTED:g} of the displacement ductility available. Under load "
            "reversals the column may well fall short.",
        )
    P_e, M_i = column.P_e * KN, response.ideal.M
    lost = work.step(ductility.sway_moment_share, P_e, column.mu, Delta_y, M_i)
    work.check("Stability under P–Δ", "k_Delta ≤ 1", lost, 1, "", STATICS)
    if lost > _SWAY_LOSS:
        work.warn(
            "p-delta",
            f"At a ductility of {column.mu:g}, P–Δ takes {lost:.1%} of the ideal strength. A "
            f"ductile frame should lose no more than {_SWAY_LOSS:.0%} of its lateral strength.",
        )
    if P_e < 0:
        work.warn(
            "axial-tension",
            "Tension makes the bars yield early, which inflates both ductilities. Judge the column "
            "by phi_u and theta_u.",
        )
    if _SQUAT * column.hoops.sides[1] > L:
        work.warn(
            "short-column",
            f"`shear_span` is less than {_SQUAT:g} times the depth. Shear, which is not checked, "
            "may well end this column before flexure does.",
        )
