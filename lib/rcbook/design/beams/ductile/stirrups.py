"""The shear that the hinges force on the beam, and the stirrups and ties along it."""

import math
from dataclasses import dataclass

from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.core.bars import BarSet, read_bars
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.working import Working
from rcbook.design.beams.ductile.hinges import Hinges
from rcbook.design.beams.ductile.inputs import DuctileBeam, Sections


@equation("V_face", "kN", STATICS)
def face_shear(V_u: Real, w: Real, a: Real) -> Real:
    """Shear at the column face."""
    return V_u + w * a


@dataclass(frozen=True)
class Stirrups:
    """Each method writes one part of the sheet."""

    work: Working[DuctileBeam]
    sections: Sections
    hinges: Hinges

    @property
    def legs(self) -> BarSet:
        return self.work.inputs.legs

    @property
    def d(self) -> float:
        return min(self.sections.hinge.d, self.sections.face.d)

    def capacity_shear(self) -> float:
        work, beam, hinges = self.work, self.work.inputs, self.hinges
        work.part("shear", "Shear in the hinge regions")
        V_u = work.step(shear.capacity_shear, hinges.M_o_sag, hinges.M_o_hog, hinges.l_AB, beam.w)
        V, name = V_u, "V_u"
        if beam.inset:
            V, name = work.step(face_shear, V_u, beam.w, beam.inset), face_shear.name
        d = work.value("d", "Least effective depth", self.d, "mm", GEOMETRY)
        v_i = work.step(shear.shear_stress.named("v_i", V_u=name), V, beam.b_w, d)
        hinge_checks.web_crushing(work, v_i, beam.f_c)
        stirrups = shear.hinge_stirrups.named("A_v", V_u=name, s="s_hinge")
        A_v = work.step(stirrups, V, beam.s_hinge, d, beam.f_yh)
        self._check_legs("Stirrups at the ends", "A_v", A_v)
        return V_u

    def sliding(self, V_u: float, l_n: float) -> None:
        work, beam, hinges = self.work, self.work.inputs, self.hinges
        work.part("sliding", "Sliding shear")
        l_h, w_min = l_n - 2 * beam.inset, beam.gravity_loads[1]
        V_rev = work.step(shear.reversed_shear, hinges.M_o_sag, hinges.M_o_hog, l_h, w_min)
        v_slide = work.step(
            shear.sliding_limit, work.step(shear.reversal_ratio, V_rev, V_u), beam.f_c
        )
        stress = shear.shear_stress.named("v_hinge", "Shear stress at the hinge")
        v_hinge = work.step(stress, V_u, beam.b_w, self.d)
        if v_hinge <= v_slide or beam.diagonal_share is None:
            condition, source = "v_hinge ≤ v_slide", shear.sliding_limit.source
            if not work.check("Sliding shear", condition, v_hinge, v_slide, "MPa", source):
                work.warn(
                    "diagonal-bars-needed",
                    "The hinges need diagonal bars. Give `diagonal_share` to size them, or enlarge "
                    "the web.",
                )
            return
        work.warn(
            "diagonal-share-given",
            "The hinges need diagonal bars. The source does not say what share of the shear the "
            "code gives them: confirm `diagonal_share`.",
        )
        work.assume("The stirrups still carry the whole shear.")
        share, slope = beam.diagonal_share / 100, math.radians(beam.diagonal_angle)
        V_d = work.step(shear.diagonal_shear, share, V_u, v_slide, beam.b_w, self.d)
        A_d, bars = (
            work.step(shear.diagonal_bars, V_d, beam.f_y, slope),
            read_bars(beam.diagonal_bars),
        )
        work.check("Diagonal bars", "A_d ≤ area of `diagonal_bars`", A_d, bars.area, "mm²", STATICS)

    def ties(self) -> None:
        work, beam = self.work, self.work.inputs
        work.part("ties", "Ties against buckling")
        hinge_checks.ties(work, self.sections.hinge, self.legs, beam.s_hinge, beam.f_yh, self.d)
        least = min(beam.s_hinge, beam.s_span or beam.s_hinge, beam.s_mid)
        hinge_checks.sets_fit(work, self.legs, beam.clear_gap, least)

    def span_hinge(self, start: float) -> None:
        work, beam, hinge = self.work, self.work.inputs, self.sections.hinge
        work.part("span_hinge", "Hinge in the span")
        if beam.through_bars:
            self._span_hinge_steel()
        s = beam.s_span or beam.s_hinge
        spacing = nzs.one_way_tie_spacing.named("s_span_max")
        s_max = work.step(spacing, self.d, hinge.top.smallest)
        work.check("Tie spacing in the span", "s_span ≤ s_span_max", s, s_max, "mm", spacing.source)
        reliant = max(each.reliant_steel(self.legs)[0] for each in (hinge, self.sections.middle))
        size, leg = nzs.tie_leg.named("A_te_span", s="s_span"), self.legs.each[-1]
        A_te = work.step(size, reliant, beam.f_y, beam.f_yh, s)
        condition = f"A_te_span ≤ area of {leg}"
        work.check("Tie size in the span", condition, A_te, leg.area, "mm²", size.source)
        V = self._shear_at("V_span", "Greatest shear in this region", start)
        stirrups = shear.hinge_stirrups.named("A_v_span", V_u="V_span", s="s_span")
        A_v = work.step(stirrups, V, s, self.d, beam.f_yh)
        self._check_legs("Stirrups at the span hinge", "A_v_span", A_v)

    def _span_hinge_steel(self) -> None:
        """Only the top bars that run through are compression steel here."""
        work, middle = self.work, self.sections.middle
        A_s, A_s_prime = middle.bottom.area, middle.top.area
        half = nzs.least_compression_steel.named("A_span_min", A_s="A_bottom")
        condition, needed = f"A_span_min ≤ area of {middle.top}", work.step(half, A_s)
        work.check("Compression steel, span", condition, needed, A_s_prime, "mm²", half.source)
        limit = nzs.greatest_steel_ratio.named("rho_span_max", A_s="A_bottom")
        most = work.step(limit, middle.f_c, A_s_prime, A_s, middle.f_y)
        rho = float(nzs.steel_ratio(A_s, middle.b_w, middle.d_sag))
        work.check("Greatest span steel", "rho_bottom ≤ rho_span_max", rho, most, "%", limit.source)

    def elsewhere(self) -> None:
        work, beam, middle, d = self.work, self.work.inputs, self.sections.middle, self.d
        work.part("between", "Shear outside the hinge regions")
        work.assume(
            "The sources leave this to the code's rules for gravity load without printing them. "
            "v_b has the form of later editions, with the lesser steel that runs through. The "
            "least stirrups carry 0.35 MPa."
        )
        V = self._shear_at("V_mid", "Greatest shear beyond x_end", self.hinges.end_region)
        v_i = work.step(shear.shear_stress.named("v_mid", V_u="V_mid"), V, beam.b_w, d)
        A_s = min(middle.top.area, middle.bottom.area)
        rho_w = work.step(nzs.steel_ratio.named("rho_w"), A_s, beam.b_w, d)
        v_b = work.step(shear.basic_shear_stress, rho_w, beam.f_c)
        stirrups = shear.stirrups_with_concrete.named("A_v_mid", v_i="v_mid", v_c="v_b", s="s_mid")
        web = beam.b_w, beam.s_mid, beam.f_yh
        A_v = work.step(stirrups, v_i, v_b, *web)
        least = work.step(shear.least_stirrups.named("A_v_min", s="s_mid"), *web)
        condition = f"A_v_mid and A_v_min ≤ area of {self.legs}"
        needed = max(A_v, least)
        work.check("Stirrups elsewhere", condition, needed, self.legs.area, "mm²", ASSUMPTION)
        spacing = nzs.stirrup_spacing.named("s_mid_max")
        s_max = work.step(spacing, d)
        work.check("Stirrup spacing", "s_mid ≤ s_mid_max", beam.s_mid, s_max, "mm", spacing.source)

    def _shear_at(self, name: str, meaning: str, x: float) -> float:
        V = max(abs(each.shear(at)) for each in self.hinges.diagrams for at in (x, each.l_n - x))
        return self.work.value(name, meaning, V, "kN", STATICS)

    def _check_legs(self, title: str, name: str, A_v: float) -> None:
        condition, source = f"{name} ≤ area of {self.legs}", shear.hinge_stirrups.source
        self.work.check(title, condition, A_v, self.legs.area, "mm²", source)
