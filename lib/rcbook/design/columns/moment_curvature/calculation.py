"""The moment-curvature analysis, part by part."""

import math
from typing import NamedTuple, TypeAlias

from rcbook.codes.ductility import SPALLING_STRAIN, limit_strain, yield_curvature
from rcbook.codes.nzs3101_1982.columns import confinement as nzs
from rcbook.codes.nzs3101_1982.columns.hoop_amounts import Amounts
from rcbook.core.entries import Cell, Table
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.columns.moment_curvature import drift, model
from rcbook.design.columns.moment_curvature.inputs import DuctileColumn, confinement
from rcbook.design.columns.moment_curvature.model import Response
from rcbook.mechanics import CurvePoint, KentPark, NotFound, SectionState
from rcbook.references import KENT_PARK, MANDER_1988, NZS_3101_2006, PARK_1986

METHOD = Method(
    "Column moment–curvature",
    "Section analysis, with the detailing of NZS 3101:1982",
    not_checked=(
        "The length that must have these hoops: see columns/confinement.",
        "Lap splices and the anchorage of bars and hoops, either of which may fail first.",
        "Buckling and fatigue of the bars, except as the limit strains and the rules on restraint "
        "allow for them.",
        "The ductility under other axial loads and about the other axis, which need cases of their "
        "own, and skew bending.",
        "Flexibility of beams, joints and foundations, which lowers the ductility of the whole "
        "structure below that of the column.",
    ),
)
_CLIFF, _HELD = 1.5, 0.9
"""A core that goes this much further, and keeps this share of its moment, is pointed out."""


class Detail(NamedTuple):
    response: Response
    past_drop: Response | None
    unconfined: Response | None
    state: SectionState | None


CurvatureSheet: TypeAlias = Sheet[DuctileColumn, Detail | None]


def calculate(column: DuctileColumn) -> CurvatureSheet:
    """Trace the curve, and check the ductility that it gives against that needed."""
    work, hoops, P_e = Working(METHOD, column), column.hoops, column.P_e * KN
    nzs.check_axial_load(work, column)
    _materials(work)
    work.part("curve", "Moment against curvature")
    found, detail = model.respond(column, P_e), None
    condition, label = "The section carries P_e, bends and yields", "The section can bend to yield"
    work.rule("Curve found", condition, isinstance(found, Response), STATICS, label=label)
    if isinstance(found, NotFound):
        work.note(found.message)
    else:
        _landmarks(work, found)
        detail = Detail(found, _past_the_drop(work, found), _unconfined(work), _point(work, found))
        drift.check_shear(work)
        drift.check_drift(work)
    nzs.check_restraint(work, column, hoops, column.s_h)
    share = Amounts.unrecorded(column, hoops).nzs_1982(P_e)
    condition = "Confining steel that the code asks for, over that provided ≤ 1"
    work.check(
        "Confinement",
        condition,
        share,
        1,
        "",
        PARK_1986("Eqs. 15–18"),
        label="Amount of confining steel",
    )
    work.part("codes", "New Zealand’s amount beside ACI’s")
    work.note("These curves are for comparison, and play no part in the verdict.")
    return work.sheet(detail)


def _materials(work: Working[DuctileColumn]) -> None:
    column, source = work.inputs, MANDER_1988()
    work.part("materials", "Confined concrete")
    work.assume(
        f"The cover is lost at a strain of {SPALLING_STRAIN:g}. The bars harden along a "
        "parabola, from epsilon_sh to k_su f_y at epsilon_su. The defaults of those three are "
        "not test values: give those of your steel."
    )
    pressure, core = confinement(column), model.core(column)
    meaning = "Volume ratio of the legs, on the core inside the hoops’ centre line"
    work.value("rho_s", meaning, pressure.rho_s, "%", GEOMETRY)
    work.value("k_e", "Effectiveness of the confinement", pressure.k_e, "", source)
    if column.shape == "rectangular":
        work.assume("The lesser of the two confining pressures is taken to act both ways.")
    work.value("f_l", "Effective confining pressure", pressure.f_l, "MPa", source)
    if isinstance(core, KentPark):
        _kent_park(work, core)
    else:
        work.value("f_cc", "Strength of the confined core", core.f_cc, "MPa", source)
        work.value("epsilon_cc", "Strain at the core’s strength", core.eps_cc, "", source)
    work.step(limit_strain, column.epsilon_su)
    meaning = "Limit strain of the core, with the hoops at epsilon_sl"
    work.value("epsilon_cu", meaning, core.eps_cu, "", source)


def _kent_park(work: Working[DuctileColumn], core: KentPark) -> None:
    column, source = work.inputs, KENT_PARK()
    meaning = "Volume ratio of the hoops, on the core to their outside"
    work.value("rho_s_KP", meaning, model.kent_park_ratio(column), "%", GEOMETRY)
    work.value("K", "Gain in strength", core.K, "", source)
    work.value("f_cc", "Strength of the confined core", core.K * core.f_c, "MPa", source)
    work.value("Z", "Slope of the falling branch", core.Z, "", source)
    work.assume("The Kent–Park curve has no end of its own, so it is cut at Mander’s epsilon_cu.")
    if column.shape == "circular":
        work.warn("kent-park-circular", "The Kent–Park curve was fitted to rectangular hoops.")


def _landmarks(work: Working[DuctileColumn], response: Response) -> None:
    """Record first yield, the peak and the ultimate point."""
    curve, first, ideal = response.curve, response.first_yield, response.ideal
    work.assume(
        f"First yield is that of a bar in tension, or a concrete strain of {model.YIELD_STRAIN:g} "
        "if that comes sooner. Concrete carries no tension."
    )
    cause = "a bar" if curve.yield_cause == "steel" else "the concrete"
    _solved(work, "phi_y_prime", f"Curvature at first yield, of {cause}", first, "1/m")
    _solved(work, "M_y", "Moment at first yield", first, "kN·m")
    work.solved(
        "M_i",
        "Ideal strength, without confinement or hardening",
        ideal.M,
        "kN·m",
        NZS_3101_2006(),
        method="Stress block",
        residual=(ideal.residual, "kN"),
    )
    work.step(yield_curvature, first.curvature, ideal.M, first.M)
    _solved(work, "M_max", "Greatest moment", curve.peak, "kN·m")
    _solved(work, "phi_u", f"Ultimate curvature, where {response.ending}", curve.ultimate, "1/m")
    _solved(work, "M_u", "Moment at the ultimate point", curve.ultimate, "kN·m")


def _past_the_drop(work: Working[DuctileColumn], response: Response) -> Response | None:
    """The curve carried on to its limit strains, where a loss of moment has ended it."""
    column, end = work.inputs, response.curve.ultimate
    if response.curve.ultimate_cause != "moment_drop":
        return None
    whole = model.respond(column, response.curve.P, drop_to=0)
    if isinstance(whole, NotFound) or whole.curve.ultimate.curvature <= end.curvature:
        return None
    last = whole.curve.ultimate
    meaning = f"Curvature past that loss of moment, where {whole.ending}"
    _solved(work, "phi_u_core", meaning, last, "1/m")
    _solved(work, "M_u_core", "Moment at phi_u_core", last, "kN·m")
    if last.curvature > _CLIFF * end.curvature and last.M > _HELD * end.M:
        work.warn(
            "cover-loss-governs",
            f"The loss of the cover takes a fifth of the moment, which ends the curve. The core "
            f"goes on to {last.curvature / end.curvature:.1f} times that curvature, with "
            f"{last.M / response.curve.peak.M:.0%} of the peak moment. The first point is used, "
            "so a little less cover may give much more ductility.",
        )
    return whole


def _unconfined(work: Working[DuctileColumn]) -> Response | None:
    found = model.respond(work.inputs, work.inputs.P_e * KN, share=0)
    if isinstance(found, NotFound):
        work.note(f"Without confinement there is no curve. {found.message}")
        return None
    meaning = "Ultimate curvature without confinement"
    _solved(work, "phi_u_plain", meaning, found.curve.ultimate, "1/m")
    return found


def _point(work: Working[DuctileColumn], response: Response) -> SectionState | None:
    point, curve = work.inputs.point, response.curve
    work.part("point", f"At {point:g}% of the ultimate curvature")
    state = curve.at(point / 100 * curve.ultimate.curvature)
    if isinstance(state, NotFound):
        work.note(state.message)
        return None
    work.value("phi_point", "Curvature at the chosen point", state.curvature, "1/m", GEOMETRY)
    _solved(work, "M_point", "Moment at the chosen point", state, "kN·m")
    if math.isfinite(state.c):
        work.value("c_point", "Depth of the neutral axis", state.c, "mm", STATICS)
    cover, core = state.concrete
    fibres = [
        (name, profile.depth[0], profile.strain[0], profile.stress[0])
        for name, profile in (("Face of the cover", cover), ("Edge of the core", core))
    ] + [
        (name, state.bar_depth[bar], state.bar_strain[bar], state.bar_stress[bar])
        for name, bar in (
            ("Top bars", state.bar_depth.argmin()),
            ("Bottom bars", state.bar_depth.argmax()),
        )
    ]
    rows: list[list[Cell]] = [
        [name, round(float(depth), 1), round(float(strain), 5), round(float(stress), 1)]
        for name, depth, strain, stress in fibres
    ]
    columns = ["Fibre", "Depth, mm", "Strain", "Stress, MPa"]
    work.table(Table("Strains and stresses, with compression positive", columns, rows))
    return state


def _solved(
    work: Working[DuctileColumn], name: str, meaning: str, point: CurvePoint, unit: str
) -> None:
    """The curvature or the moment of a point, as the unit says."""
    value = point.curvature if unit == "1/m" else point.M
    residual = (point.residual, "kN")
    work.solved(name, meaning, value, unit, STATICS, method="Plane sections", residual=residual)
