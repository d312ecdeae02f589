"""The frame's height, and the actions on its members at S = 0.8, which both designs start from."""

from dataclasses import dataclass

from rcbook.codes.nzs3101_1982 import limited_ductility as nzs
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import GEOMETRY, GIVEN, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.columns.limited_ductility.inputs import LimitedFrame
from rcbook.members.beam import span
from rcbook.members.beam.span import Moments
from rcbook.members.joint import statics


@equation("M_code", "kN·m", STATICS)
def axis_moment(V_code: Real, l_c: Real) -> Real:
    """Column moment at the beam's axis, with no moment at mid-height."""
    return V_code * l_c / 2


@equation("M_eq_col", "kN·m", STATICS)
def face_moment(M_code: Real, V_code: Real, h_b: Real) -> Real:
    """The same at the beam's face."""
    return M_code - V_code * h_b / 2


@dataclass(frozen=True)
class Actions:
    frame: LimitedFrame
    k_S: float
    l_n: float
    M_g: float
    V_beams: float
    """The column shear that balances the beams' earthquake moments."""
    V_code: float
    M_code: float
    M_eq_col: float

    def beam_moments(self, factor: float) -> list[Moments]:
        """Under each gravity load and `factor` times the earthquake, hogging at the left."""
        M_E = factor * self.frame.M_eq * KNM
        return [
            Moments(self.l_n, k * self.frame.w, -k * self.M_g - M_E, -k * self.M_g + M_E)
            for k in self.frame.gravity_shares
        ]

    def axial_loads(self, factor: float) -> tuple[float, float]:
        """The least and the greatest compression, with `factor` times the earthquake."""
        P_g, P_E = self.frame.P_g * KN, factor * self.frame.P_eq * KN
        return self.frame.gravity_shares[1] * P_g - P_E, P_g + P_E


def check_height(work: Working[LimitedFrame]) -> None:
    frame = work.inputs
    work.part("height", "Height limits")
    limit, source = nzs.LIGHT if frame.lightweight else nzs.HEAVY, nzs.DEFINITION
    given = frame.height or frame.storeys * frame.storey_height
    H = work.value("H", "Height of the frame", given, "m", GIVEN if frame.height else GEOMETRY)
    work.check("Storeys", f"`storeys` ≤ {limit.storeys}", frame.storeys, limit.storeys, "", source)
    work.check("Height", f"H ≤ {limit.height / 1e3:g} m", H, limit.height, "m", source)
    work.note("The limit is printed as storeys or metres. Both are applied.")


def code_actions(work: Working[LimitedFrame]) -> Actions:
    frame, M_eq = work.inputs, work.inputs.M_eq * KNM
    work.part("actions", "Actions")
    k_S = work.step(nzs.force_ratio, nzs.S_LIMITED, nzs.S_DUCTILE)
    l_n = work.step(span.clear_span, frame.span, frame.h_c)
    if frame.M_g is None:
        work.assume("`M_g` is blank, so the columns do not turn under gravity load.")
        M_g = work.step(span.fixed_end_moment, frame.w, l_n)
    else:
        M_g = work.value("M_g", "Hogging moment of gravity load", frame.M_g * KNM, "kN·m", GIVEN)
    balance = statics.interior_column_shear.named("V_beams", M_1="M_eq", M_2="M_eq")
    V_code = V_beams = work.step(
        balance, M_eq, frame.span, M_eq, frame.span, frame.h_c, frame.storey_height
    )
    if frame.V_code is not None:
        V_code = frame.V_code * KN
    source = STATICS if frame.V_code is None else GIVEN
    work.value("V_code", "Earthquake shear in the column", V_code, "kN", source)
    if frame.M_code is None:
        work.assume(
            "`M_code` is blank, so the column has no moment at mid-height. That is unsafe for a "
            "first storey, whose base takes more."
        )
        M_code = work.step(axis_moment, V_code, frame.storey_height)
    else:
        meaning = "Column moment at the beam's axis"
        M_code = work.value("M_code", meaning, frame.M_code * KNM, "kN·m", GIVEN)
        if M_code < (least := float(axis_moment(V_code, frame.storey_height))):
            work.warn(
                "column-moment-raised",
                f"With this shear one end of the column must carry {least / KNM:.0f} kN·m, which "
                "is more than `M_code`. That moment is used.",
            )
            M_code = least
    M_face = work.step(face_moment, M_code, V_code, frame.h_b)
    return Actions(frame, k_S, l_n, M_g, V_beams, V_code, M_code, M_face)
