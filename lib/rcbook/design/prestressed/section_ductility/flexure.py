"""The strength and the curve of the section in each sense, written onto the sheet."""

from dataclasses import dataclass, replace
from typing import TypeAlias

from rcbook.codes.ductility import SPALLING_STRAIN, curvature_ductility, curvature_ductility_needed
from rcbook.codes.nzs3101_1982.beams import prestressed as provisions
from rcbook.codes.nzs3101_1982.beams.checks import dependable
from rcbook.codes.nzs3101_1982.columns.flexure import forces_table
from rcbook.codes.nzs3101_1982.stress_block import record_stress_block
from rcbook.codes.recording import record_strength
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.working import Working
from rcbook.design.prestressed.section_ductility.inputs import PrestressedBeam
from rcbook.design.prestressed.section_ductility.model import (
    BAR_FRACTURE,
    BAR_HARDENING,
    HingeSection,
    Response,
)
from rcbook.mechanics import NotFound, Strength
from rcbook.members.concrete import concrete_modulus
from rcbook.references import KENT_PARK, MANDER_1988, NZS_3101_2006, PARK_PRECAST_1986

Work: TypeAlias = Working[PrestressedBeam]


@dataclass(frozen=True)
class Sense:
    """`least` and `most` differ only for unbonded tendons, whose force is known within bounds."""

    key: str
    least: HingeSection
    most: HingeSection
    lower: Strength
    upper: Strength

    @property
    def word(self) -> str:
        return f"{self.key}ging"

    @property
    def a(self) -> float:
        return self.most.block_depth(self.upper)

    @property
    def M_i_name(self) -> str:
        """The name of the upper strength on the sheet."""
        return f"M_i_{self.key}" if self.least.bonded else f"M_i_{self.key}_max"


def senses(work: Work, section: HingeSection) -> list[Sense]:
    """Open the part on strength. Gives nothing if the prestress alone breaks the section."""
    beam = work.inputs
    work.part("strength", "Flexural strength")
    work.steps(provisions.tendon_ratio, provisions.mean_prestress)
    record_stress_block(work, beam.f_c)
    work.assume(
        "A bonded tendon is bilinear, and is at f_se where the concrete beside it is unstrained."
        if section.bonded
        else "The force in unbonded tendons is hard to predict. They are held at f_se for the "
        "design strength, and at f_py for all else."
    )
    sections = {"sag": section} | ({"hog": section.flipped()} if beam.reversing else {})
    found = []
    for key, least in sections.items():
        most = least.at_most_force()
        if isinstance(least.ideal, Strength) and isinstance(most.ideal, Strength):
            found.append(Sense(key, least, most, least.ideal, most.ideal))
    condition = "The section stands under its prestress alone"
    label, stands = "Strength under the prestress alone", len(found) == len(sections)
    return found if work.rule("Section stands", condition, stands, STATICS, label=label) else []


def strengths(work: Work, found: list[Sense]) -> None:
    for sense in found:
        key, word = sense.key, sense.word
        M_i = record_strength(work, f"M_i_{key}", f"Ideal {word} strength", sense.lower)
        if sense.least.bonded:
            work.table(forces_table(f"Forces behind M_i_{key}", sense.least.engine, sense.lower))
        else:
            record_strength(work, sense.M_i_name, f"Ideal {word} strength at f_py", sense.upper)
        label = f"{word.capitalize()} strength"
        dependable(work, key, f"Strength, {word}", work[f"M_{key}"], M_i, label, f"M_{key}")
    whole = not any(sense.lower.fractured for sense in found)
    condition = "No steel fractures before the ideal strength"
    work.rule("Steel lasts", condition, whole, STATICS, label="Steel strain at the ideal strength")


def cracking(work: Work, found: list[Sense]) -> None:
    beam = work.inputs
    work.part("cracking", "Cracking")
    work.assume("The strength must be no less than the cracking moment, or one crack would end it.")
    if beam.system == "1":
        source = PARK_PRECAST_1986("§2.4")
        f_r = work.value("f_r", "A mortar joint has no tensile strength", 0, "MPa", source)
    else:
        f_r = work.step(provisions.rupture_modulus, beam.f_c)
    E_c = work.step(concrete_modulus, beam.f_c)
    for sense in found:
        bonded = sense.least if sense.least.bonded else replace(sense.least, bonded=True)
        whole = provisions.transformed(bonded.engine, E_c)
        name, meaning = f"M_cr_{sense.key}", f"Moment that cracks the section, {sense.word}"
        M_cr = work.step(
            provisions.cracking_moment.named(name, meaning),
            *(f_r, whole.P, whole.A, whole.I_x, beam.h_b / 2 + whole.y, round(whole.e, 6)),
        )
        title, condition = f"Strength above cracking, {sense.word}", f"{name} ≤ M_i_{sense.key}"
        work.check(title, condition, max(M_cr, 0), sense.lower.M, "kN·m", ASSUMPTION)


def block_depths(work: Work, found: list[Sense]) -> None:
    work.part("block", "Depth of the stress block")
    for sense in found:
        name, meaning = f"a_{sense.key}", f"Depth of the block, {sense.word}"
        a = work.value(name, meaning, sense.a, "mm", NZS_3101_2006())
        ratio = provisions.block_share.named(f"k_a_{sense.key}", a=name)
        k_a, limit = work.step(ratio, a, work.inputs.h_b), provisions.DEEPEST_BLOCK
        condition = f"{name} / h_b ≤ {limit:g}"
        title, label = f"Block depth, {sense.word}", f"Depth of the stress block, {sense.word}"
        work.check(title, condition, k_a, limit, "", ratio.source, label=label)


def ductility(work: Work, found: list[Sense]) -> None:
    section = found[0].most
    work.part("ductility", "Moment against curvature")
    work.assume(
        f"The cover is lost at a strain of {SPALLING_STRAIN:g}. The core follows Kent and Park, "
        "with no gain in strength, until a stirrup fractures. Bars harden from a strain of "
        f"{BAR_HARDENING[0]:g} to {BAR_HARDENING[1]:g} f_y, and fracture at {BAR_FRACTURE:g}."
    )
    work.value("rho_s", "Stirrups over the core, by volume", section.rho_s, "%", GEOMETRY)
    work.value("Z", "Slope of the core’s falling branch", section.core.Z, "", KENT_PARK())
    meaning = "Strain of the core when a stirrup fractures"
    work.value("epsilon_cu", meaning, section.core.eps_cu, "", MANDER_1988())
    work.assume(
        "A prestressed section has no sharp yield. A line is drawn from the start of the curve, at "
        "M_0 (zero if that is negative), through 75% of the ideal strength and on to that "
        "strength. Heavy prestress makes that line steep, so phi_y is at least 0.003/h_b, about "
        "that of a reinforced beam. The ductility asked for is also a reinforced frame’s, and μ "
        "must be measured from the same line. Park measures his from first yield, so those ratios "
        "are shown too, but not checked."
    )
    needed = work.step(curvature_ductility_needed, work.inputs.mu)
    short = []
    for sense in found:
        response, title = sense.most.response, f"Curvature ductility, {sense.word}"
        if isinstance(response, NotFound):
            work.rule(title, "The section has a curve to measure", False, STATICS)
            work.note(response.message)
        else:
            condition = f"mu_phi_req ≤ mu_phi_{sense.key}"
            passed = work.check(
                title, condition, needed, _curve(work, sense, response), "", ASSUMPTION
            )
            ratio = _from_first_yield(work, sense, response)
            if passed and ratio < needed:
                short.append(ratio)
    if short:
        work.warn(
            "short-from-first-yield",
            "The curvature ductility passes from the secant yield curvature only. From the first "
            f"yield of any steel it is {min(short):.1f}, where {needed:g} is needed.",
        )


def _from_first_yield(work: Work, sense: Sense, response: Response) -> float:
    """The ratio from whichever steel yields first, or 1 if none does."""
    ratios = []
    for steel, curvature in response.first_yields.items():
        name, meaning = f"phi_{steel}_{sense.key}", f"Curvature at which the {steel} first yield"
        work.value(name, meaning, curvature, "1/m", STATICS)
        ratio = curvature_ductility.named(
            f"mu_{steel}_{sense.key}",
            "Curvature ductility from that first yield, for comparison",
            phi_u=f"phi_u_{sense.key}",
            phi_y=name,
        )
        ratios.append(work.step(ratio, float(response.phi[-1]), curvature))
    return max(ratios, default=1.0)


def _curve(work: Work, sense: Sense, response: Response) -> float:
    key = sense.key

    def solved(name: str, meaning: str, value: float, unit: str) -> float:
        left = (response.residual, "kN")
        return work.solved(
            f"{name}_{key}", meaning, value, unit, STATICS, method="Plane sections", residual=left
        )

    solved("M_max", f"Greatest {sense.word} moment", response.M.max(), "kN·m")
    phi_75 = solved("phi_75", "Curvature at 75% of the ideal strength", response.phi_75, "1/m")
    line = provisions.secant_curvature.named(
        f"phi_i_{key}", phi_75=f"phi_75_{key}", M_i=sense.M_i_name
    )
    phi_i = work.step(line, phi_75, response.M_i, max(round(response.M[0]), 0))
    phi_y = work.step(
        provisions.yield_curvature.named(f"phi_y_{key}", phi_i=line.name), phi_i, response.h
    )
    meaning = f"Ultimate curvature, where {response.ending}"
    phi_u = solved("phi_u", meaning, response.phi[-1], "1/m")
    available = curvature_ductility.named(
        f"mu_phi_{key}", phi_u=f"phi_u_{key}", phi_y=f"phi_y_{key}"
    )
    return work.step(available, phi_u, phi_y)
