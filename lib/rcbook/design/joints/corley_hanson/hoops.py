"""The hoop spacings that shear and confinement allow, and the layers that result, in inches."""

from dataclasses import replace

from rcbook.core.sources import GEOMETRY, Source
from rcbook.core.working import Working
from rcbook.design.joints.corley_hanson import equations as eq
from rcbook.design.joints.corley_hanson.equations import INCH, POUND, PSI
from rcbook.design.joints.corley_hanson.inputs import CorleyHansonJoint, paired_side
from rcbook.design.joints.corley_hanson.shear import IN_INCHES, Column
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.checks import JointChecks, closest_spacing
from rcbook.references import CORLEY_HANSON_1969 as PAPER

_MINIMA = PAPER("after Eq. 6")
_LABELS = {
    "Joint shear": "Hoop spacing for joint shear",
    "Confinement": "Hoop spacing for confinement",
    "Least volume of hoops": "Hoop spacing for the least volume of hoops",
    "Hoop spacing": "Widest spacing of hoops",
    "Hoop bar size": "Diameter of the hoop bar",
    "Hoop layers fit": "Room for concrete between hoop layers",
}


class Hoops:
    def __init__(self, work: Working[CorleyHansonJoint], cage: Cage, column: Column) -> None:
        self.work, self.joint, self.cage, self.column = work, work.inputs, cage, column
        self.f_yh = min(self.joint.f_yh / PSI, eq.STRONGEST_HOOPS)
        self.A_v = cage.along.counted.area / INCH**2
        self.a_s = cage.z / INCH
        self.s = self.a_s / self.joint.hoop_sets

    def _check(self, name: str, condition: str, least: float, most: float, source: Source) -> None:
        """Takes inches, and states the check in the units of the form."""
        lengths = least * INCH, most * INCH
        self.work.check(name, condition, *lengths, "mm", source, label=_LABELS[name])

    def for_shear(self, V: float, V_con: float) -> float | None:
        """The greatest spacing, or None if the concrete can carry all the shear."""
        work = self.work
        work.part("hoops", "Hoops for shear")
        work.note(IN_INCHES)
        if self.joint.f_yh / PSI > 1.001 * eq.STRONGEST_HOOPS:
            work.warn(
                "hoop-yield-limited",
                f"`f_yh` is {self.joint.f_yh:g} MPa, but no more than 60 ksi (414 MPa) is counted.",
            )
        work.value("a_s", "Between the centroids of top and bottom bars", self.a_s, "in", GEOMETRY)
        work.step(eq.even_spacing, self.a_s, self.joint.hoop_sets)
        work.value("A_v", f"Legs of a layer, {self.cage.along.counted}", self.A_v, "in²", GEOMETRY)
        JointChecks(work, self.cage).count_legs()
        V_s = work.step(eq.hoop_shear, V, V_con)
        if not V_s:
            shears, label = (V * POUND, V_con * POUND), "Joint shear on the concrete alone"
            work.check("Joint shear", "V ≤ V_con", *shears, "kN", PAPER("Eq. 4"), label=label)
            return None
        s_4 = work.step(eq.spacing_for_shear, eq.PHI, self.A_v, self.f_yh, self.column.d, V_s)
        self._check("Joint shear", "s ≤ s_4", self.s, s_4, PAPER("Eq. 4"))
        return s_4

    def for_confinement(self) -> float:
        work, cage, column = self.work, self.cage, self.column
        work.part("confinement", "Hoops for confinement")
        work.note(IN_INCHES)
        b_core, t_core = (core / INCH for *_, core in cage.ways)
        meaning = "Core, to the outside of the hoops"
        A_c = work.value("A_c", meaning, b_core * t_core, "in²", GEOMETRY)
        side = self._longest_side()
        smallest = min(cage.hoop_legs.smallest, cage.cross_legs.smallest)
        D = work.value("D_h", "Smallest hoop bar", smallest / INCH, "in", GEOMETRY)
        k_beams = self._beam_factor()
        work.step(eq.spiral_ratio, k_beams, column.A_g, A_c, column.f_c, self.f_yh)
        spacing = eq.spacing_for_confinement.named("s_6", D="D_h")
        s_6 = work.step(spacing, D, self.f_yh, k_beams, column.A_g, A_c, column.f_c, side)
        # An inner layer of beam bars shortens a_s, but not the core that must be confined.
        meaning, a_o = "Between the outermost top and bottom bars", cage.outer_distance / INCH
        even = eq.even_spacing.named("s_o", "Spacing of the layers over that depth", a_s="a_o")
        s_o = work.step(even, work.value("a_o", meaning, a_o, "in", GEOMETRY), self.joint.hoop_sets)
        self._check("Confinement", "s_o ≤ s_6", s_o, s_6, spacing.source)

        p_min, across = eq.LEAST_RATIO[self.joint.hoop_steel], cage.across.counted.area / INCH**2
        s_p = work.step(eq.spacing_for_least_ratio, self.A_v, t_core, across, b_core, p_min)
        self._check("Least volume of hoops", "s_o ≤ s_p", s_o, s_p, _MINIMA)
        self._check("Hoop spacing", "s_o ≤ 4 in", s_o, eq.WIDEST_SPACING, _MINIMA)
        if self.joint.hoop_steel != "wire":
            self._check("Hoop bar size", "3/8 in ≤ D_h", eq.SMALLEST_HOOP_BAR, D, _MINIMA)
        return work.step(eq.confining_spacing, s_6, s_p, eq.WIDEST_SPACING)

    def _longest_side(self) -> float:
        work, cage, given = self.work, self.cage, self.joint.hoop_side
        wrapped = min(paired_side(cage), cage.widest_gap + cage.column.all.largest + cage.d_hoop)
        if given is None:
            work.assume(
                "Legs come in pairs, as doubled hoops do, so four legs halve the side of the core. "
                "Give `hoop_side` for another arrangement."
            )
        elif 1.01 * given < wrapped:
            work.warn(
                "hoop-side-short",
                f"`hoop_side` is {given:g} mm, but these legs and column bars give "
                f"{wrapped:.0f} mm. The given side is used, and it allows a wider spacing.",
            )
        side = (given or paired_side(cage)) / INCH
        return work.value("h_dprime", "Longest side of a hoop", side, "in", GEOMETRY)

    def _beam_factor(self) -> float:
        joint = self.joint
        four = joint.kind == "interior" and joint.four_beams
        cover = min(joint.b_w / joint.b_c, (joint.b_t or joint.b_w) / joint.h_c)
        halved = four and round(cover, 9) >= eq.CONFINING_BEAM
        if four and not halved:
            self.work.warn(
                "beams-too-narrow",
                f"A beam covers only {cover:.1%} of the face that it enters, and all four must "
                "cover 75%. The confinement is not reduced.",
            )
        meaning = "Four wide beams halve the need" if halved else "No reduction for crossing beams"
        return self.work.value("k_beams", meaning, 0.5 if halved else 1.0, "", _MINIMA)

    def layers(self, s_4: float | None, s_conf: float) -> None:
        work, joint = self.work, self.joint
        work.part("layers", "The layers that result")
        work.note(IN_INCHES)
        counts = [
            work.step(
                eq.layers_needed.named(f"n_{name}", f"Layers for {name}", a_s=a, s=s), depth, limit
            )
            for name, a, depth, s, limit in (
                ("shear", "a_s", self.a_s, "s_4", s_4),
                ("confinement", "a_o", self.cage.outer_distance / INCH, "s_conf", s_conf),
            )
            if limit is not None
        ]
        meaning = "Layers needed between the beam bars: the same hoops serve for both"
        work.value("n_needed", meaning, max(counts), "", eq.layers_needed.source)
        work.step(eq.layers_through_joint, joint.hoop_sets, joint.h_b / INCH, self.a_s, self.s)
        work.assume("A layer is one bar thick, and one more for each direction with inner legs.")
        closest = replace(closest_spacing.named("s_min"), unit="in")
        s_min = work.step(closest, self.cage.set_thickness / INCH, joint.clear_gap / INCH)
        meaning = "Room for each layer, between the innermost beam bars"
        room = self.cage.clear_depth / joint.hoop_sets / INCH
        s_room = work.value("s_room", meaning, room, "in", GEOMETRY)
        self._check("Hoop layers fit", "s_min ≤ s_room", s_min, s_room, GEOMETRY)
