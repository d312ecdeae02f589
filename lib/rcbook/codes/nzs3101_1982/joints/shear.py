"""The size of a joint, and how its strut and its truss share the shear, to NZS 3101:1982."""

from dataclasses import dataclass
from typing import Any

from rcbook.codes.nzs3101_1982.beams.provisions import widest_web
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.equation import Equation
from rcbook.core.sources import Source
from rcbook.core.working import Working
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.checks import JointChecks
from rcbook.references import PARK_1986

VERTICAL = PARK_1986("§4.5.5")

_Case = tuple[str, float]
"""The name and the value of a shear that the strut can carry."""


def check_size(checks: JointChecks, V_jh: float, f_c: float, source: Source | None = None) -> float:
    """Gives the effective width. `source` is for a joint that only borrows these limits."""
    work, cage = checks.work, checks.cage
    b_j = work.step(nzs.width(cage.b_c, cage.b_w), cage.b_c, cage.b_w, cage.h_c)
    v_jh = work.step(nzs.shear_stress, V_jh, b_j, cage.h_c)
    limit, clause = work.step(nzs.shear_stress_limit, f_c), nzs.shear_stress_limit.source
    checks.check("Joint shear stress", "v_jh ≤ v_jh_max", v_jh, limit, "MPa", source or clause)
    check_beam_width(checks, source)
    return b_j


def check_beam_width(checks: JointChecks, source: Source | None = None) -> None:
    work, cage = checks.work, checks.cage
    if cage.b_w > cage.b_c:
        widest, clause = work.step(widest_web, cage.b_c, cage.h_c), widest_web.source
        checks.check("Beam width", "b_w ≤ b_w_max", cage.b_w, widest, "mm", source or clause)
        work.warn(
            "beam-wider-than-column",
            "The beam is wider than the column. Bars that pass outside the column's core have "
            "less bond and anchorage than these checks allow for.",
        )


@dataclass
class Strut:
    """Under the least axial load `P_e`, in N. It writes its steps as it goes."""

    work: Working[Any]
    cage: Cage
    V_jh: float
    V_jv: float
    b_j: float
    P_e: float
    C_j: float
    f_c: float
    suffix: str = ""
    """Ends the names of the results, on a sheet with a second joint."""
    remark: str = ""
    """Ends their meanings."""

    def __post_init__(self) -> None:
        self._axial = (self.C_j, self.P_e, self.cage.A_g, self.f_c)
        self._k_t = self._step(nzs.tension_factor, *self._axial[1:]) if self.P_e < 0 else 1.0

    def vertical_steel(self, f_yv: float, column_hinges: bool = False) -> float:
        if column_hinges:
            meaning = "Vertical shear on the strut: none, as the column may hinge"
            V_cv = self.work.value("V_cv", meaning, 0, "kN", VERTICAL)
        else:
            # Sway reverses, so the lesser steel is at some time the compression steel.
            steel = sorted(face.area for face in self.cage.column.faces)
            case = self._case(nzs.vertical_strut, *steel, self.V_jv, *self._axial)
            name, V = self._under_tension(case, "V_cv_tension", "Vertical")
            V_cv = self._step(nzs.vertical_strut_share.named("V_cv", V_case=name), V, self.V_jv)
        V_sv = self._step(nzs.vertical_truss_share, self.V_jv, V_cv)
        return self._step(nzs.vertical_steel, V_sv, f_yv)

    def horizontal_steel(self, V_ch: float, f_yh: float) -> float:
        V_sh = self._step(nzs.horizontal_truss_share, self.V_jh, V_ch)
        return self._step(nzs.horizontal_steel, V_sh, f_yh)

    def horizontal_share(self, beams_elastic: bool, A_jv: float) -> float:
        """`beams_elastic` is whether no beam yields near the joint."""
        cage = self.cage
        cases = [self._case(nzs.strut_from_axial_load, *self._axial, self.b_j, cage.h_c)]
        if beams_elastic or cage.hooks_in_stub:
            cases.append(self._intact())
        elif not cage.interior:
            if cage.stub:
                self.work.warn(
                    "stub-too-short",
                    "The bends of the beam bars start inside the column's core, so V_ch is that of "
                    "a joint without a stub. Lengthen the stub.",
                )
            cases.append(self._behind_hooks(self._intact(), A_jv))
        if cage.h_c / cage.h_b >= nzs.DEEP_COLUMN_RATIO:
            cases.append(self._case(nzs.strut_in_deep_column, self.b_j, cage.h_c, self.f_c))
        name, V = max(cases, key=lambda case: case[1])
        if name == nzs.strut_in_deep_column.name and self.P_e < 0:
            self.work.warn(
                "deep-column-in-tension",
                "V_ch rests on Eq. 34, for which the sources give no reduction under axial "
                "tension. Consider hoops for the whole of V_jh.",
            )
        return self._step(nzs.horizontal_strut_share.named("V_ch", V_case=name), V, self.V_jh)

    def _intact(self) -> _Case:
        steel = sorted((self.cage.top.area, self.cage.bottom.area))
        case = self._case(nzs.intact_strut, *steel, self.V_jh, *self._axial)
        return self._under_tension(case, "V_ch_tension", "Horizontal")

    def _behind_hooks(self, case: _Case, A_jv: float) -> _Case:
        cage = self.cage
        if A_jv > 0:
            k = self._step(nzs.hook_factor, cage.h_c, cage.h_b, cage.A_jv, A_jv)
        else:
            meaning = (
                "Factor for hooks inside the core, at its limit as no vertical steel is needed"
            )
            k = self.work.value("k_hook", meaning, cage.A_jv > 0, "", nzs.hook_factor.source)
        meaning = "Shear that the strut carries on hooks inside the core"
        hooked = nzs.reduced_strut.named("V_ch_hook", meaning, k="k_hook", V=case[0])
        return self._case(hooked, k, case[1])

    def _under_tension(self, case: _Case, name: str, way: str) -> _Case:
        if self.P_e >= 0:
            return case
        meaning = f"{way} shear that the strut carries under axial tension"
        reduced = nzs.reduced_strut.named(name, meaning, k="k_t", V=case[0])
        return self._case(reduced, self._k_t, case[1])

    def _case(self, rule: Equation[...], *values: float) -> _Case:
        return rule.name + self.suffix, self._step(rule, *values)

    def _step(self, rule: Equation[...], *values: float) -> float:
        if self.suffix:
            rule = rule.named(rule.name + self.suffix, rule.meaning + self.remark)
        return self.work.step(rule, *values)
