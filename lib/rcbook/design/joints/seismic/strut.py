"""How much of the joint shear the concrete strut carries, case by case."""

from typing import NamedTuple

from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.working import Working
from rcbook.design.joints.seismic.cage import Cage
from rcbook.design.joints.seismic.demand import Demand
from rcbook.design.joints.seismic.inputs import SeismicJoint
from rcbook.references import PARK_1986


class _Case(NamedTuple):
    name: str
    V: float


class Strut:
    """The strut of a joint under the axial load `P_e`, which writes its steps as it goes."""

    def __init__(self, work: Working[SeismicJoint], cage: Cage, demand: Demand, P_e: float) -> None:
        self.work, self.joint, self.cage, self.demand = work, work.inputs, cage, demand
        self.P_e = P_e
        self._axial = (self.joint.C_j, P_e, demand.A_g, self.joint.f_c)
        self.k_t = work.step(nzs.tension_factor, *self._axial[1:]) if P_e < 0 else None

    def vertical_steel_needed(self) -> float:
        V_sv = self.work.step(nzs.vertical_truss_share, self.demand.V_jv, self._vertical_share())
        return self.work.step(nzs.vertical_steel, V_sv, self.joint.f_yv)

    def _vertical_share(self) -> float:
        work, V_jv = self.work, self.demand.V_jv
        if self.joint.column == "hinges":
            meaning = "Vertical shear on the strut: none, as the column may hinge"
            return work.value("V_cv", meaning, 0, "kN", PARK_1986("§4.5.5"))
        # Sway reverses, so the lesser steel is at some time the compression steel.
        lesser, greater = sorted((self.cage.face.area, self.cage.far_face.area))
        V = work.step(nzs.vertical_strut, lesser, greater, V_jv, *self._axial)
        case = self._under_tension(_Case(nzs.vertical_strut.name, V), "V_cv_tension")
        return work.step(nzs.vertical_strut_share.named("V_cv", V_case=case.name), case.V, V_jv)

    def horizontal_share(self, hinge_protects_joint: bool, A_jv: float) -> float:
        work, joint, b_j = self.work, self.joint, self.demand.b_j
        V = work.step(nzs.strut_from_axial_load, *self._axial, b_j, joint.h_c)
        cases = [_Case(nzs.strut_from_axial_load.name, V)]
        if hinge_protects_joint or self.cage.hooks_in_stub:
            cases.append(self._intact())
        elif joint.kind == "exterior":
            if joint.has_stub:
                work.warn(
                    "stub-too-short",
                    "The bends of the beam bars start inside the column's core, so V_ch is that of "
                    "a joint without a stub. Lengthen the stub.",
                )
            cases.append(self._behind_hooks(self._intact(), A_jv))
        if joint.h_c / joint.h_b >= nzs.DEEP_COLUMN_RATIO:
            V = work.step(nzs.strut_in_deep_column, b_j, joint.h_c, joint.f_c)
            cases.append(_Case(nzs.strut_in_deep_column.name, V))
        best = max(cases, key=lambda case: case.V)
        if best.name == nzs.strut_in_deep_column.name and self.P_e < 0:
            work.warn(
                "deep-column-in-tension",
                "V_ch rests on Eq. 34, for which the sources give no reduction under axial "
                "tension. Consider hoops for the whole of V_jh.",
            )
        share = nzs.horizontal_strut_share.named("V_ch", V_case=best.name)
        return work.step(share, best.V, self.demand.V_jh)

    def _intact(self) -> _Case:
        lesser, greater = sorted((self.cage.top.area, self.cage.bottom.area))
        V = self.work.step(nzs.intact_strut, lesser, greater, self.demand.V_jh, *self._axial)
        return self._under_tension(_Case(nzs.intact_strut.name, V), "V_ch_tension")

    def _behind_hooks(self, case: _Case, A_jv: float) -> _Case:
        joint, provided = self.joint, 2 * self.cage.side.area
        if A_jv > 0:
            k_hook = self.work.step(nzs.hook_factor, joint.h_c, joint.h_b, provided, A_jv)
        else:
            meaning = (
                "Limit of the factor for hooks inside the core, as no vertical steel is needed"
            )
            k_hook = self.work.value("k_hook", meaning, provided > 0, "", nzs.hook_factor.source)
        return self._reduced(case, "V_ch_hook", "The same, on hooks in the core", "k_hook", k_hook)

    def _under_tension(self, case: _Case, name: str) -> _Case:
        if self.k_t is None:
            return case
        return self._reduced(case, name, "The same, under axial tension", "k_t", self.k_t)

    def _reduced(self, case: _Case, name: str, meaning: str, symbol: str, factor: float) -> _Case:
        reduction = nzs.reduced_strut.named(name, meaning, k=symbol, V=case.name)
        return _Case(name, self.work.step(reduction, factor, case.V))
