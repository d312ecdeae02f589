"""The steps and checks that the codes share. They use the parts and names of the seismic joint."""

from collections.abc import Callable
from dataclasses import replace

from rcbook.codes.nzs3101_1982.beams.provisions import bar_force
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.equation import Equation, equation
from rcbook.core.maths import Real
from rcbook.core.sheet import Method
from rcbook.core.sources import ASSUMPTION, GEOMETRY, GIVEN, STATICS, Source
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.joints.compare_codes.case import Case, Way
from rcbook.members.joint import statics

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


class Review:
    """One code's review of a joint."""

    def __init__(self, method: Method, case: Case) -> None:
        self.case, self.joint, self.cage = case, case.joint, case.cage
        self.work = Working(method, case.joint)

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
        if self.case.interior:
            return work.step(
                statics.interior_joint_shear, forces["T_top"], forces["T_bottom"], V_col
            )
        name = max(forces, key=lambda each: forces[each])
        return work.step(statics.exterior_joint_shear.named("V_jh", T=name), forces[name], V_col)

    def limit_shear(self, V_jh: float, V_max: float, source: Source) -> None:
        self.work.check("Joint shear", "V_jh ≤ V_max", V_jh, V_max, "kN", source)

    def horizontal_steel(self, A_jh: float, source: Source) -> None:
        meaning = f"Hoop legs provided, {self.joint.hoop_sets} × {self.cage.legs} along the beam"
        provided = self._known("A_jh_prov", meaning, "mm²")
        self.work.check("Horizontal joint steel", "A_jh ≤ A_jh_prov", A_jh, provided, "mm²", source)

    def vertical_steel(self, A_jv: float, source: Source) -> None:
        meaning = f"Intermediate bars provided, {self.cage.side} in each side face"
        provided = self._known("A_jv_prov", meaning, "mm²")
        self.work.check("Vertical joint steel", "A_jv ≤ A_jv_prov", A_jv, provided, "mm²", source)

    def side_bars(self, source: Source, spacing: float | None = None) -> None:
        """At least one intermediate bar, and no more than `spacing` between bars."""
        if spacing is not None:
            s_v = self._known("s_v", "Spacing of the bars in a side face", "mm")
            condition = f"s_v ≤ {spacing:.0f} mm"
            self.work.check("Vertical bar spacing", condition, s_v, spacing, "mm", source)
        present = self.cage.side.count > 0
        self.work.rule("Intermediate bar", "At least one in each side face", present, source)

    def hoop_spacing(self, s_h_max: float, source: Source) -> None:
        s_h = self._known("s_h", "Spacing of the sets, spread evenly between the beam bars", "mm")
        self.work.check("Hoop spacing", "s_h ≤ s_h_max", s_h, s_h_max, "mm", source)
        s_h_min = self._known("s_h_min", "Closest spacing that lets the concrete pass", "mm")
        self.work.check("Hoop sets fit", "s_h_min ≤ s_h", s_h_min, s_h, "mm", GEOMETRY)

    def leg_spacing(self, limit: float, source: Source) -> None:
        meaning = "Widest gap between bars that legs hold"
        h_x = self.work.value("h_x", meaning, self.case.widest_tied_gap, "mm", GEOMETRY)
        self.work.check("Leg spacing", f"h_x ≤ {limit:g} mm", h_x, limit, "mm", source)

    def hoop_size(self, least: float, source: Source) -> None:
        smallest = (self.cage.legs + self.cage.cross_legs).smallest
        self.work.check("Hoop size", f"{least:g} mm ≤ hoop bar", least, smallest, "mm", source)

    def confine(
        self,
        rule: Equation[...],
        arguments: Callable[[Way], tuple[float, ...]],
        halved_by: Source | None = None,
    ) -> None:
        """Check the legs of each way by a rule, or by half of it where a source allows that."""
        for way in self.case.ways:
            name = f"A_sh_{way.name}"
            needed = rule.named(name, f"Legs of a set needed {way.name} the beam")
            A_sh = self.work.step(needed, *arguments(way))
            if halved_by:
                meaning = "The same, where four beams confine the core"
                half = nzs.confined_by_beams.named(f"{name}_half", meaning, A_sh=name)
                A_sh, name = self.work.step(replace(half, source=halved_by), A_sh), half.name
            self.check_legs(way, name, A_sh, rule.source)

    def check_legs(self, way: Way, name: str, A_sh: float, source: Source) -> None:
        title, condition = f"Confinement {way.name} the beam", f"{name} ≤ area of {way.legs}"
        self.work.check(title, condition, A_sh, way.legs.area, "mm²", source)

    def core_terms(self, way: Way, to_centres: bool = False) -> tuple[float, ...]:
        """A_g, A_c, s_h, h″, f_c and f_yh, which most confinement rules take."""
        case, joint = self.case, self.joint
        core = way.side - 2 * joint.cover - to_centres * self.cage.d_hoop
        return case.A_g, case.A_c, case.s_h, core, joint.f_c, joint.f_yh

    def axial_load(self) -> None:
        """No code's rules mean anything for a load that the column cannot bear."""
        work, case = self.work, self.case
        self.part("axial_load")
        P_o = work.value("P_o", "Squash load", case.nzs["P_o"] * KN, "kN", STATICS)
        work.check("Axial compression", "P_max ≤ P_o", max(case.P_max, 0), P_o, "kN", STATICS)
        if case.P_e < 0:
            P_t = work.value("P_t", "Strength in tension", case.nzs["P_t"] * KN, "kN", STATICS)
            work.check("Axial tension", "−P_e ≤ P_t", -case.P_e, P_t, "kN", STATICS)

    def bar_size(self, member: str, ratio: float, source: Source) -> None:
        """Limit a "beam" or a "column" bar to the other member's depth over `ratio`."""
        depth, d_b = "h_c", self.case.beam_bar
        if member == "column":
            depth, d_b = "h_b", self.cage.column_bars.largest
        name = f"d_b_max_{member}"
        largest = nzs.largest_bar.named(name, f"Largest {member} bar allowed", h=depth)
        limit = self.work.step(replace(largest, source=source), getattr(self.joint, depth), ratio)
        self.work.check(f"{member.title()} bar size", f"d_b ≤ {name}", d_b, limit, "mm", source)

    def hooks(self, rule: Equation[...], lost: float) -> None:
        """Check the hooks of an exterior joint, whose anchorage starts `lost` from the face."""
        if self.case.interior:
            return
        work, joint, cage = self.work, self.joint, self.cage
        self.part("anchorage")
        work.assume("Only the length within the column's core counts, even with a stub.")
        nested = max(cage.top_stack.spread, cage.bottom_stack.spread)
        reach = min(cage.embedment - nested, joint.h_c - cage.inside_hoops)
        meaning = "Length available, to the back of the innermost hooks"
        provided = work.value("l_dh_prov", meaning, max(reach - lost, 0), "mm", GEOMETRY)
        l_dh = work.step(rule, joint.f_y, self.case.beam_bar, joint.f_c)
        work.check("Hook anchorage", "l_dh ≤ l_dh_prov", l_dh, provided, "mm", rule.source)

    def hooks_unknown(self) -> None:
        if not self.case.interior:
            text = "The sources do not give this code's hook length, so the hooks are not checked."
            self.silent("anchorage", text)
            self.work.warn("anchorage-not-checked", text)

    def assumed_phi(self, phi: float) -> float:
        meaning = "Strength reduction factor, which the source leaves out"
        return self.work.value("phi", meaning, phi, "", ASSUMPTION)

    def _known(self, name: str, meaning: str, unit: str) -> float:
        return self.work.value(name, meaning, self.case.nzs[name], unit, GEOMETRY)
