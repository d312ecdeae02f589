"""The frame's height, and the actions on its members at S = 0.8, which both designs start from."""

from rcbook.codes.nzs3101_1982 import limited_ductility as nzs
from rcbook.codes.nzs3101_1982.beams.checks import gravity_moment
from rcbook.core.entries import Check, Entry
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, GEOMETRY, GIVEN, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.columns.limited_ductility.inputs import LimitedFrame
from rcbook.members.beam import span
from rcbook.members.beam.span import Moments
from rcbook.members.concrete import concrete_modulus
from rcbook.members.joint import statics

_Q_NEGLIGIBLE, _Q_GREATEST = 0.1, 0.25
_ROUNDING = 0.99
"""A given action this near to the calculated one is not challenged."""


@equation("V_beams", "kN", STATICS)
def roof_column_shear(M_eq: Real, l_b: Real, l_n: Real, l_c: Real) -> Real:
    """Shear with which one column balances both beams, with no moment at mid-height."""
    return 2 * M_eq * (l_b / l_n) / (l_c / 2)


@equation("M_code", "kN·m", STATICS)
def axis_moment(V_code: Real, l_c: Real) -> Real:
    """Column moment at the beam's axis, with no moment at mid-height."""
    return V_code * l_c / 2


@equation("M_eq_col", "kN·m", STATICS)
def face_moment(M_code: Real, V_code: Real, h_b: Real) -> Real:
    """Column moment at the beam's face."""
    return M_code - V_code * h_b / 2


@equation("Delta_E", "mm", ASSUMPTION)
def storey_drift(V_E: Real, l_c: Real, l_b: Real, E_c: Real, I_c: Real, I_b: Real) -> Real:
    """Sway of the storey under the earthquake, with 0.4 of the members' gross stiffness."""
    return V_E * l_c**2 * (l_c / I_c + l_b / I_b) / (12 * 0.4 * E_c)


@equation("Q", "", STATICS)
def stability_index(P_g: Real, Delta_E: Real, V_E: Real, l_c: Real) -> Real:
    """Moment of the gravity load through that sway, over the earthquake's moment."""
    return P_g * Delta_E / (V_E * l_c)


class Work(Working[LimitedFrame]):
    member = "Frame"
    """To which the checks that are written next belong."""

    def _add(self, entry: Entry) -> None:
        super()._add(entry._replace(member=self.member) if isinstance(entry, Check) else entry)


def beam_moments(work: Work, factor: float) -> list[Moments]:
    """Under each gravity load and `factor` times the earthquake, hogging at the left."""
    M_g, M_E = work["M_g"], factor * work["M_eq"]
    return [
        Moments(work["l_n"], k * work["w"], -k * M_g - M_E, -k * M_g + M_E)
        for k in work.inputs.gravity_shares
    ]


def check_height(work: Work) -> None:
    frame = work.inputs
    work.part("height", "Height limits")
    limit, source = nzs.LIGHT if frame.lightweight else nzs.HEAVY, nzs.DEFINITION
    given = frame.height or frame.storeys * frame.storey_height
    H = work.value("H", "Height of the frame", given, "m", GIVEN if frame.height else GEOMETRY)
    condition, label = f"`storeys` ≤ {limit.storeys}", "Number of storeys"
    work.check("Storeys", condition, frame.storeys, limit.storeys, "", source, label=label)
    condition, label = f"H ≤ {limit.height / 1e3:g} m", "Height of the frame"
    work.check("Height", condition, H, limit.height, "m", source, label=label)
    if H <= limit.height < (equal := frame.storeys * frame.storey_height):
        work.warn(
            "height-below-storeys",
            f"`height` is {H / 1e3:g} m, but {frame.storeys} storeys like this one would make "
            f"{equal / 1e3:g} m, which is over the limit.",
        )
    work.note("The limit is printed as storeys or metres. Both are applied.")


def code_actions(work: Work) -> float:
    """Returns the column's moment at the beam's axis, which may be more than that given."""
    frame = work.inputs
    work.part("actions", "Actions")
    work.step(nzs.force_ratio, nzs.S_LIMITED, nzs.S_DUCTILE)
    l_n = work.step(span.clear_span, frame.span, frame.h_c)
    gravity_moment(work, frame.w, l_n, frame.M_g)
    if frame.P_g * KN < _ROUNDING * frame.w * frame.span:
        work.warn(
            "column-load-low",
            f"`P_g` is {frame.P_g:g} kN, but the beams at this joint alone bring "
            f"{frame.w * frame.span / KN:.0f} kN. The given load is used.",
        )
    V_beams = _balancing_shear(work)
    V_code = V_beams if frame.V_code is None else frame.V_code * KN
    if V_code < _ROUNDING * V_beams:
        work.warn(
            "column-shear-low",
            f"`V_code` is {frame.V_code:g} kN, where {V_beams / KN:.0f} kN balances the beams with "
            "no moment at mid-height. The given shear is used.",
        )
    source = STATICS if frame.V_code is None else GIVEN
    work.value("V_code", "Earthquake shear in the column", V_code, "kN", source)
    # At a roof the one column takes all the beams' moment, whatever its shear.
    carried = max(V_code, V_beams) if frame.at_roof else V_code
    if frame.M_code is None:
        work.assume(
            "`M_code` is blank, so the column has no moment at mid-height. That is unsafe for a "
            "first storey, whose base takes more."
        )
        if frame.storeys == 1:
            work.warn(
                "base-moment-assumed",
                "In a frame of one storey, a fixed base takes more moment than the top of the "
                "column. Give the greater of the two as `M_code`.",
            )
        shear = axis_moment if carried == V_code else axis_moment.named("M_code", V_code="V_beams")
        M_code = work.step(shear, carried, frame.storey_height)
    else:
        meaning = "Column moment at the beam's axis"
        M_code = work.value("M_code", meaning, frame.M_code * KNM, "kN·m", GIVEN)
        if M_code < (least := float(axis_moment(carried, frame.storey_height))):
            work.warn(
                "column-moment-raised",
                f"For equilibrium one end of the column must carry {least / KNM:.0f} kN·m, which "
                "is more than `M_code`. That moment is used.",
            )
            M_code = least
    work.step(face_moment, M_code, V_code, frame.h_b)
    return M_code


def _balancing_shear(work: Work) -> float:
    frame, M_eq, l_c = work.inputs, work.inputs.M_eq * KNM, work.inputs.storey_height
    if frame.at_roof:
        return work.step(roof_column_shear, M_eq, frame.span, frame.span - frame.h_c, l_c)
    balance = statics.interior_column_shear.named("V_beams", M_1="M_eq", M_2="M_eq")
    return work.step(balance, M_eq, frame.span, M_eq, frame.span, frame.h_c, l_c)


def check_sway(work: Work) -> None:
    frame, l_c, V_E = work.inputs, work.inputs.storey_height, work["k_S"] * work["V_code"]
    work.part("sway", "Proportions and sway")
    work.assume(
        "The source sets no limit on proportions or on P–Δ. A member is taken to bend as a beam if "
        f"it is at least twice as long as it is deep. Q may be ignored up to {_Q_NEGLIGIBLE:g} and "
        f"is not allowed above {_Q_GREATEST:g}, as in later loading codes."
    )
    squat = max(frame.h_b / work["l_n"], frame.h_c / (l_c - frame.h_b))
    condition = "Depth over clear length, of the beam and of the column ≤ 0.5"
    label = "Members long enough to bend as beams"
    work.check("Members slender enough", condition, squat, 0.5, "", label=label)
    I_c, I_b = frame.b_c * frame.h_c**3 / 12, frame.b_w * frame.h_b**3 / 12
    Delta_E = work.step(storey_drift, V_E, l_c, frame.span, concrete_modulus(frame.f_c), I_c, I_b)
    Q = work.step(stability_index, frame.P_g * KN, Delta_E, V_E, l_c)
    stable = work.check("Stability under P–Δ", f"Q ≤ {_Q_GREATEST:g}", Q, _Q_GREATEST, "")
    if stable and Q > _Q_NEGLIGIBLE:
        work.warn(
            "p-delta",
            f"P–Δ adds about {Q / (1 - Q):.0%} to the earthquake's moments. Include it in `M_eq`.",
        )
