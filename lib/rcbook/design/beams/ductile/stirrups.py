"""The shear that the hinges force on the beam, and the stirrups and ties along it."""

import math
from dataclasses import dataclass, replace

from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.codes.nzs3101_1982.beams.checks import Web, enough, within
from rcbook.core.bars import read_bars
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.working import Working
from rcbook.design.beams.ductile.flexure import Hinges
from rcbook.design.beams.ductile.inputs import DuctileBeam, Sections
from rcbook.members.beam.section import BeamCage
from rcbook.members.beam.span import greatest_shear

_GRAVITY_ALONE = 1.4
"""Times w, as for flexure."""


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
    def d(self) -> float:
        return min(self.sections.hinge.d, self.sections.face.d)

    def web(self, section: BeamCage) -> Web:
        beam = self.work.inputs
        return Web(self.work, section, section.legs(beam.legs).counted, self.d, beam.f_yh)

    def capacity_shear(self) -> float:
        work, beam = self.work, self.work.inputs
        work.part("shear", "Shear in the hinge regions")
        V_u = work.step(
            shear.capacity_shear, work["M_o_sag"], work["M_o_hog"], work["l_AB"], beam.w
        )
        V, name = V_u, "V_u"
        if beam.inset:
            V, name = work.step(face_shear, V_u, beam.w, beam.inset), face_shear.name
        work.value("d", "Least effective depth", self.d, "mm", GEOMETRY)
        self.web(self.sections.hinge).at_hinge(V, name, beam.s_hinge)
        return V_u

    def sliding(self, V_u: float, l_n: float) -> None:
        work, beam = self.work, self.work.inputs
        work.part("sliding", "Sliding shear")
        l_h, w_min = l_n - 2 * beam.inset, beam.gravity_loads[1]
        V_rev = work.step(shear.reversed_shear, work["M_o_sag"], work["M_o_hog"], l_h, w_min)
        web = self.web(self.sections.hinge)
        v_slide = web.sliding_limit(V_rev, V_u)
        stress = shear.shear_stress.named("v_hinge", "Shear stress at the hinge")
        v_hinge = work.step(stress, V_u, beam.b_w, self.d)
        if v_hinge <= v_slide or beam.diagonal_share is None:
            if not web.sliding(v_hinge, v_slide, "v_hinge"):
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
        bars, label = read_bars(beam.diagonal_bars), "Diagonal bars against sliding"
        enough(work, "Diagonal bars", bars, shear.diagonal_bars, V_d, beam.f_y, slope, label=label)

    def ties(self) -> None:
        work, beam = self.work, self.work.inputs
        work.part("ties", "Ties against buckling")
        hinge_checks.ties(work, self.sections.hinge, beam.legs, beam.s_hinge, beam.f_yh, self.d)
        in_span = self.sections.middle.legs(beam.legs)
        if in_span.surplus > self.sections.hinge.legs(beam.legs).surplus:
            in_span.warn_of_surplus(work, "stirrup_legs")
        least = min(beam.s_hinge, beam.s_span or beam.s_hinge, beam.s_mid)
        hinge_checks.sets_fit(work, beam.legs, beam.clear_gap, least)

    def span_hinge(self, start: float) -> None:
        work, beam, middle = self.work, self.work.inputs, self.sections.middle
        work.part("span_hinge", "Hinge in the span")
        if beam.through_bars:
            self._span_hinge_steel()
        s, web = beam.s_span or beam.s_hinge, self.web(middle)
        reliant = max(each.reliant_steel(web.legs)[0] for each in (self.sections.hinge, middle))
        meaning = "Greatest shear in the region of the span hinge"
        V = greatest_shear(self.hinges.diagrams, start)
        V = work.value("V_span", meaning, V, "kN", STATICS)
        # The bars that stop may reach into this region, so they too must be tied.
        A_v, s_max = replace(web, section=self.sections.hinge).at_span_hinge("span", V, s, reliant)
        source = nzs.one_way_tie_spacing.source
        work.check("Tie spacing in the span", "s_span ≤ s_span_max", s, s_max, "mm", source)
        condition, source = f"A_v_span ≤ area of {web.legs}", shear.hinge_stirrups.source
        work.check("Stirrups at the span hinge", condition, A_v, web.legs.area, "mm²", source)

    def _span_hinge_steel(self) -> None:
        """Only the top bars that run through are compression steel here."""
        work, middle = self.work, self.sections.middle
        A_s, A_s_prime = middle.bottom.area, middle.top.area
        half = nzs.least_compression_steel.named("A_span_min", A_s="A_bottom")
        label = "Top bars as compression steel at the span hinge"
        enough(work, "Compression steel, span", middle.top, half, A_s, label=label)
        limit = nzs.greatest_steel_ratio.named("rho_span_max", A_s="A_bottom")
        given = middle.f_c, A_s_prime, A_s, middle.f_y
        rho = float(nzs.steel_ratio(A_s, middle.b_w, middle.d_sag))
        label = "Greatest bottom steel at the span hinge"
        within(work, "Greatest span steel", "rho_bottom", rho, limit, *given, label=label)

    def elsewhere(self) -> None:
        work, beam, web = self.work, self.work.inputs, self.web(self.sections.middle)
        work.part("between", "Shear outside the hinge regions")
        work.assume(
            "The sources leave this to the code's rules for gravity load without printing them. "
            "v_b has the form of later editions, with the lesser steel that runs through. The "
            f"least stirrups carry 0.35 MPa. Gravity load alone has φ = {shear.PHI_SHEAR}."
        )
        x, half = self.hinges.end_region, work["l_n"] / 2
        gravity = _GRAVITY_ALONE * beam.w * (half - x) / shear.PHI_SHEAR
        meaning = "Greatest shear beyond x_end, at overstrength or under gravity load alone"
        V = max(greatest_shear(self.hinges.diagrams, x), gravity)
        V = work.value("V_mid", meaning, V, "kN", STATICS)
        web.between(beam.s_mid, beam.b_w, *web.with_concrete(V, beam.s_mid, beam.b_w, beam.f_c))
