"""The hinge, part by part."""

from typing import NamedTuple, TypeAlias

from rcbook.codes import ductility
from rcbook.codes.ductility import ENDINGS, SPALLING_STRAIN, yield_curvature
from rcbook.codes.nzs3101_1982.beams import u_beams as detailing
from rcbook.codes.nzs3101_1982.beams.shear import capacity_shear
from rcbook.codes.nzs3101_1982.beams.u_beams import (
    HARDENING,
    Spread,
    record,
    shear_span,
    spread_of_yield,
)
from rcbook.core.entries import Table
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.working import Working
from rcbook.design.precast_u_beams.plastic_hinge import demand
from rcbook.design.precast_u_beams.plastic_hinge.demand import HARDENING_STRAIN, Hinge, core_curves
from rcbook.design.precast_u_beams.plastic_hinge.inputs import UBeamHinge
from rcbook.mechanics import NotFound
from rcbook.members.u_beam.section import USection

METHOD = Method(
    "Plastic hinge of a precast U-beam",
    "NZS 3101:1982, as applied by Park (1986c)",
    not_checked=(
        "The design moments, the interface and the shell: see the composite beam.",
        "Gravity load. It can move the sagging hinge into the span, and adds to the shear and, "
        "from cycle to cycle, to the hogging hinge's rotation.",
        "Fatigue of the bars, their slip through the joint, and the beam's lengthening.",
        "Spalling at the seating, which a gap between the shell and the column would prevent.",
    ),
)

Work: TypeAlias = Working[UBeamHinge]
_SENSES = {"sag": ("M_sag_core", "L"), "hog": ("M_hog_cast", "L_hog")}
"""The names of each hinge's ideal strength and shear span."""


class Detail(NamedTuple):
    section: USection
    spread: Spread
    lengths: dict[str, float]
    """The sagging hinge's length for each way of building the end."""
    hinges: dict[str, Hinge]
    """By sense. Empty unless the core yields both ways."""


HingeSheet: TypeAlias = Sheet[UBeamHinge, Detail]


def calculate(beam: UBeamHinge) -> HingeSheet:
    work, section = Working(METHOD, beam), beam.section()
    core, l_n = section.core, beam.l_n
    work.part("core", "The core and its moments")
    detailing.record_core(work, core)
    meaning = "Ideal sagging strength of the core alone"
    M_sag = record(work, "M_sag_core", meaning, section.least_core(), forces=True)
    meaning = "Ideal hogging strength of the core, with the topping’s bars"
    M_hog = record(work, "M_hog_cast", meaning, section.greatest_core())
    meaning = "Ideal hogging strength with the shell's flange bearing"
    M_upper = record(work, "M_hog_upper", meaning, section.composite(slab=True))
    L = work.step(shear_span, M_sag, M_upper, l_n)
    L_hog = work.value("L_hog", "From the hogging hinge to zero moment", l_n - L, "mm", STATICS)

    work.part("spread", "One crack or many")
    spread = spread_of_yield(work, section, M_sag, L, min(HARDENING, beam.k_su))
    lengths = _sagging_length(work, section, spread, L)
    free = ductility.hinge_length.named("l_p_hog", "Length of the hogging hinge", L="L_hog")
    work.step(free, L_hog, core.top.smallest, beam.f_y)

    if hinges := _yielding(work, section):
        for key, hinge in hinges.items():
            _demand(work, key, hinge)
        _compare(work, hinges["sag"], lengths)
    _shear(work, section, max(M_upper, M_hog))
    detailing.ductile_core(work, core, beam.stirrup_spacing)
    return work.sheet(Detail(section, spread, lengths, hinges))


def _sagging_length(work: Work, section: USection, spread: Spread, L: float) -> dict[str, float]:
    beam, d_b = work.inputs, section.core.bottom.smallest
    work.part("length", "Hinge length")
    work.assume(
        "The source gives no hinge lengths, but says that an ordinary beam yields over about its "
        "depth. The hinge is taken to grow evenly from that of one crack to that of a beam cast in "
        "one piece, as the length that is free to yield grows to the core's depth."
    )
    free = ductility.hinge_length.named("l_p_free", "Hinge length of a beam cast in one piece")
    l_p_free = work.step(free, L, d_b, beam.f_y)
    creep = float(ductility.hinge_length(0, d_b, beam.f_y))
    meaning = "Part of that length that lies in the column"
    l_sp = work.value("l_sp", meaning, creep, "mm", free.source)
    bounds = work.step(demand.single_crack_length, l_sp, l_p_free), l_p_free
    meaning = "Length that is free to yield: debonded, or where the shell cracks"
    l_open = work.value("l_open", meaning, beam.l_debond or spread.cracked, "mm", ASSUMPTION)
    work.step(demand.hindered_length, *bounds, l_open, beam.h_core)
    debonded = beam.l_debond or spread.to_debond
    ways = {"One crack": 0.0, "Bonded": spread.cracked, "Debonded": debonded}
    return {way: float(demand.hindered_length(*bounds, x, beam.h_core)) for way, x in ways.items()}


def _yielding(work: Work, section: USection) -> dict[str, Hinge]:
    beam = work.inputs
    work.part("yield", "Yield of the two ends")
    work.assume(
        "The core bends alone, in the weaker of its own concrete and the topping's. Mander's "
        f"curves apply, the cover is lost at a strain of {SPALLING_STRAIN:g}, and the bars harden "
        f"from {HARDENING_STRAIN:g}. The defaults of k_b, k_su and epsilon_su "
        "are not from the source: give those of your frame and steel."
    )
    work.steps(demand.usable_strain, ductility.curvature_ductility_needed)
    curves = core_curves(beam, section, beam.k_su, beam.epsilon_su)
    found = []
    for (key, (M_i, L)), curve in zip(_SENSES.items(), curves, strict=True):
        word = f"{key}ging"
        if isinstance(curve, NotFound) or isinstance(first := curve.first_yield, NotFound):
            work.rule(f"Bars yield, {word}", "The bars yield before the core fails", False, STATICS)
            return {}
        meaning = f"Curvature at first yield in {word}, carried on to the ideal strength"
        step = yield_curvature.named(f"phi_y_{key}", meaning)
        found.append((curve, work.step(step, first.curvature, work[M_i], first.M), work[L]))
    work.steps(demand.yield_rotation)
    core, k_b = section.core, beam.beam_share / 100
    return {
        key: Hinge(*each, work["theta_b"], k_b, core.h_b - bars.layers[0].depth)
        for key, each, bars in zip(_SENSES, found, core.stacks[::-1], strict=True)
    }


def _demand(work: Work, key: str, hinge: Hinge) -> None:
    beam, word = work.inputs, f"{key}ging"
    work.part(word, f"Demand on the {word} hinge")
    curve, phi_y, L = hinge.curve, hinge.phi_y, _SENSES[key][1]
    y, m, theta, l_p, c_name = (f"{n}_{key}" for n in ("phi_y", "phi_m", "theta_p", "l_p", "c"))
    drift = demand.drift_beyond_yield.named(f"theta_d_{key}", phi_y=y, L=L)
    work.step(drift, beam.mu, hinge.theta_b, hinge.k_b, phi_y, hinge.L)
    work.steps(
        demand.plastic_rotation.named(theta, theta_d=drift.name, l_p=l_p, L=L),
        demand.curvature_demand.named(m, phi_y=y, theta_p=theta, l_p=l_p),
    )
    phi_u = work.solved(
        f"phi_u_{key}",
        f"Ultimate curvature, where {ENDINGS[curve.ultimate_cause]}",
        curve.ultimate.curvature,
        "1/m",
        STATICS,
        method="Moment–curvature analysis",
        residual=(curve.residual, "kN"),
    )
    ratio = ductility.curvature_ductility
    work.steps(ratio.named(f"mu_m_{key}", "Curvature ductility asked", phi_u=m, phi_y=y))
    there = work.step(ratio.named(f"mu_u_{key}", phi_u=f"phi_u_{key}", phi_y=y), phi_u, phi_y)
    needed, phi_m = max(work[f"mu_m_{key}"], work["mu_phi_req"]), work[m]
    condition = f"mu_m_{key} and mu_phi_req ≤ mu_u_{key}"
    label = f"Curvature ductility of the {word} hinge"
    work.check(f"Curvature, {word}", condition, needed, there, "", label=label)

    where = ", at the curve's end" if phi_m > phi_u else " at that demand"
    c = work.value(c_name, f"Neutral axis depth{where}", hinge.neutral_axis(phi_m), "mm", GEOMETRY)
    strain = demand.bar_strain.named(f"epsilon_{key}", phi_m=m, c=c_name)
    epsilon = work.step(strain, phi_m, hinge.d_o, c)
    condition, label = f"{strain.name} ≤ epsilon_max", f"Bar strain in the {word} hinge"
    work.check(f"Bar strain, {word}", condition, epsilon, work["epsilon_max"], "%", label=label)
    if key == "sag":
        opening = demand.opening.named("w_face", theta_p=theta, c=c_name)
        work.step(opening, work[theta], hinge.d_o, c)


def _compare(work: Work, hinge: Hinge, lengths: dict[str, float]) -> None:
    mu = work.inputs.mu
    work.part("compare", "Bonded against debonded")
    rows = [
        (way, l_p, hinge.curvature(mu, l_p) / hinge.phi_y, 100 * hinge.strain(mu, l_p))
        for way, l_p in lengths.items()
    ]
    work.table(
        Table(
            f"The sagging hinge at a displacement ductility of {mu:g}",
            ("End", "Hinge length, mm", "Curvature ductility asked", "Bar strain, %"),
            rows,
            "A bonded end that cannot crack its shell has one crack. The debonded end has the "
            "length given, or else l_debond_min.",
        )
    )


def _shear(work: Work, section: USection, M_hog_upper: float) -> None:
    work.part("shear", "Shear that the hinges force on the core")
    work.note("This is the least shear. The composite beam’s notebook adds the gravity load.")
    M_hog, M_sag = detailing.end_overstrengths(work, section, M_hog_upper)
    V_u = work.step(capacity_shear.named("V_u", l_AB="l_n"), M_sag, M_hog, work.inputs.l_n, 0)
    detailing.hinge_shear(work, section.core, "V_u", V_u)
