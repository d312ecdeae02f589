"""What every code is told about the joint, and the steps that the codes share."""

from dataclasses import replace
from functools import cached_property

from rcbook.codes.aci318.joints import hook_length_2019
from rcbook.codes.aci352 import COVERED
from rcbook.codes.nzs3101_1982.beams.provisions import bar_force
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.codes.nzs3101_1982.joints.shear import check_beam_width
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.equation import Equation, equation
from rcbook.core.maths import Real
from rcbook.core.sheet import Method
from rcbook.core.sources import ASSUMPTION, GEOMETRY, GIVEN, STATICS, Source
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.joints import seismic
from rcbook.design.joints.compare_codes.inputs import ComparedJoint
from rcbook.mechanics import Concrete, Steel, interaction_diagram
from rcbook.members.column.legs import Legs
from rcbook.members.joint.checks import JointChecks
from rcbook.members.joint.demand import net_shear


class Case:
    """In N and mm. `nzs` is the joint's sheet to NZS 3101:1982."""

    def __init__(self, joint: ComparedJoint) -> None:
        self.joint = joint
        self.nzs = seismic.calculate(joint)
        self.cage = cage = self.nzs.detail.cage
        self.interior = cage.interior
        self.P_e, self.P_max = joint.P_e * KN, joint.greatest_load
        self.b_min = min(joint.b_c, joint.h_c)
        self.d = joint.h_c - cage.column.edge - cage.column.all.largest / 2

    @property
    def sides_covered(self) -> bool:
        """Whether transverse beams cover enough of both side faces to confine them."""
        joint = self.joint
        return (
            joint.has_transverse_beams
            and (joint.b_t or joint.b_w) >= COVERED * joint.h_c
            and (joint.h_t or joint.h_b) >= COVERED * joint.h_b
        )

    @property
    def all_faces_covered(self) -> bool:
        return self.interior and self.sides_covered and self.joint.b_w >= COVERED * self.joint.b_c

    @cached_property
    def balanced_load(self) -> float:
        """The column's ideal balanced load, in the sense of bending that gives the lesser."""
        joint = self.joint
        section = self.cage.column.section(Concrete(joint.f_c), Steel(joint.f_yv))
        diagram = interaction_diagram(section, stress_block(joint.f_c))
        senses = diagram.forward, diagram.reverse
        return min(0.0 if s.balanced is None else float(s.P[s.balanced]) for s in senses)


PARTS = {
    "shear": "Joint shear",
    "stress": "Shear limit",
    "horizontal": "Horizontal shear",
    "vertical": "Vertical shear",
    "confinement": "Confinement of the core",
    "spacing": "Hoop spacing and fit",
    "axial_load": "Axial load on the column",
    "bar_size": "Bars through the joint",
    "anchorage": "Anchorage of the beam bars",
}


@equation("V_col", "kN", STATICS)
def column_shear(V_col_o: Real, alpha: Real, lambda_o: Real) -> Real:
    """Column shear, from that with the bars at lambda_o f_y."""
    return V_col_o * (alpha / lambda_o)


class Review(JointChecks):
    """One code's review of a joint."""

    def __init__(self, method: Method, case: Case) -> None:
        super().__init__(Working(method, case.joint), case.cage)
        self.case, self.joint = case, case.joint

    def part(self, key: str) -> None:
        self.work.part(key, PARTS[key])

    def silent(self, key: str, text: str) -> None:
        self.part(key)
        self.work.note(text)

    def demand(self, alpha: float, source: Source, for_column: float | None = None) -> float:
        """V_jh with the bars at alpha f_y. `for_column` is another alpha for the column shear."""
        work, joint, known = self.work, self.joint, self.case.nzs
        self.part("shear")
        if joint.V_jh_given is not None:
            work.assume("`V_jh_given` serves for every code, whatever stress it gives the bars.")
            meaning = "Horizontal shear across the joint"
            return work.value("V_jh", meaning, joint.V_jh_given * KN, "kN", GIVEN)
        work.value("alpha", "Stress in the beam bars, over f_y", alpha, "", source)
        forces = {
            f"T_{side}": work.step(
                replace(bar_force, source=source).named(
                    f"T_{side}", f"Force in the {side} bars, {bars}", lambda_o="alpha"
                ),
                *(alpha, joint.f_y, bars.area),
            )
            for side, bars in (("top", self.cage.top), ("bottom", self.cage.bottom))
        }
        lambda_o, level = known["lambda_o"], for_column or alpha
        if joint.V_col is not None:
            work.assume("`V_col` acts at lambda_o f_y. It is scaled down to this code, never up.")
            level = min(level, lambda_o)
        else:
            work.assume("The column shear is that of a frame with no moment at mid-lengths.")
        scaled = column_shear if level == alpha else column_shear.named("V_col", alpha="alpha_col")
        V_col = work.step(scaled, known["V_col"] * KN, level, lambda_o)
        return net_shear(work, self.cage, forces["T_top"], forces["T_bottom"], V_col)

    def limit_shear(self, V_jh: float, V_max: float, source: Source) -> None:
        self.check("Joint shear", "V_jh ≤ V_max", V_jh, V_max, "kN", source)
        check_beam_width(self, ASSUMPTION)

    def core_terms(self, _: Legs, core: float) -> tuple[float, ...]:
        """A_g, A_c, s_h, h″, f_c and f_yh, which most confinement rules take."""
        cage = self.cage
        return cage.A_g, cage.A_c, cage.s_h, core, self.joint.f_c, self.joint.f_yh

    def axial_load(self) -> None:
        """No code's rules mean anything for a load that the column cannot bear."""
        work, case = self.work, self.case
        self.part("axial_load")
        P_o = work.value("P_o", "Squash load", case.nzs["P_o"] * KN, "kN", STATICS)
        self.check("Axial compression", "P_max ≤ P_o", max(case.P_max, 0), P_o, "kN", STATICS)
        if case.P_e < 0:
            P_t = work.value("P_t", "Strength in tension", case.nzs["P_t"] * KN, "kN", STATICS)
            self.check("Axial tension", "−P_e ≤ P_t", -case.P_e, P_t, "kN", STATICS)

    def limit_bar(self, member: str, ratio: float, source: Source) -> None:
        self.bar_size(member, replace(nzs.largest_bar, source=source), ratio)

    def hooks(self, rule: Equation[...], lost: float) -> None:
        """Check the hooks of an exterior joint, whose anchorage starts `lost` from the face."""
        if self.case.interior:
            return
        work, joint, cage = self.work, self.joint, self.cage
        self.part("anchorage")
        work.assume("Only the length within the column's core counts, even with a stub.")
        reach = min(cage.embedment - cage.nesting, joint.h_c - cage.column.edge)
        meaning = "Length available, to the back of the innermost hooks"
        provided = work.value("l_dh_prov", meaning, max(reach - lost, 0), "mm", GEOMETRY)
        l_dh = work.step(rule, joint.f_y, self.case.cage.beam_bar, joint.f_c)
        self.check("Hook anchorage", "l_dh ≤ l_dh_prov", l_dh, provided, "mm", rule.source)

    def hooks_unknown(self) -> None:
        if not self.case.interior:
            self.hooks(replace(hook_length_2019, source=ASSUMPTION), lost=0)
            self.work.warn(
                "anchorage-not-checked",
                "The sources do not give this code's hook length. That of ACI 318-19 stands in.",
            )

    def assumed_phi(self, phi: float) -> float:
        meaning = "Strength reduction factor, which the source leaves out"
        return self.work.value("phi", meaning, phi, "", ASSUMPTION)


def halving(source: Source, four_beams_confine: bool) -> Equation[...] | None:
    return replace(nzs.confined_by_beams, source=source) if four_beams_confine else None
