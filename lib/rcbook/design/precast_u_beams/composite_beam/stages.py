"""The shell at transfer and under the floor and the wet core, and then the beam in service."""

from typing import NamedTuple

import numpy as np

from rcbook.codes.nzs3101_1982.beams import prestressed as prestress
from rcbook.codes.nzs3101_1982.beams.checks import ROUNDING, within
from rcbook.codes.nzs3101_1982.beams.shear import PHI_SHEAR
from rcbook.codes.nzs3101_1982.beams.u_beams import record
from rcbook.core.entries import Table
from rcbook.core.equation import Equation, equation
from rcbook.core.maths import Real, minimum, sqrt
from rcbook.core.sources import ASSUMPTION, GEOMETRY, GIVEN, STATICS
from rcbook.core.units import KN, KNM
from rcbook.design.precast_u_beams.composite_beam.flexure import (
    Array,
    Work,
    check_along,
    developed,
    development_length,
    gravity_alone,
    least_load,
)
from rcbook.members.concrete import concrete_modulus
from rcbook.members.u_beam.section import (
    E_P,
    STRAND_COVER,
    STRAND_FRACTURE,
    STRAND_GAP,
    STRAND_YIELD,
    Shell,
    USection,
)
from rcbook.references import PARK_PRECAST_1986

LEAST_SEATING, LEAST_LOSSES = 40.0, 10.0
_PRACTICE = PARK_PRECAST_1986("§1.1")


@equation("f_t_max", "MPa", ASSUMPTION)
def building_tension(f_c_shell: Real) -> Real:
    """Greatest tension in the shell."""
    return 0.5 * sqrt(f_c_shell)


@equation("R", "kN", STATICS)
def end_reaction(w_shell: Real, l_s: Real, w_added: Real, l_bay: Real) -> Real:
    """Reaction at an end."""
    return (w_shell * l_s + w_added * l_bay) / 2


@equation("V_webs", "kN", ASSUMPTION)
def web_cracking(phi: Real, f_c_shell: Real, t_foot: Real, t_tip: Real, h_shell: Real) -> Real:
    """Dependable shear of the uncracked webs, without their stirrups or prestress."""
    return phi * 0.29 * sqrt(f_c_shell) * (t_foot + t_tip) * 0.8 * h_shell


@equation("V_crush", "kN", ASSUMPTION)
def web_crushing(phi: Real, f_c_shell: Real, t_foot: Real, t_tip: Real, h_shell: Real) -> Real:
    """Dependable shear that crushes the webs, whatever their stirrups."""
    return phi * minimum(0.2 * f_c_shell, 6) * (t_foot + t_tip) * 0.8 * h_shell


@equation("f_seat", "MPa", ASSUMPTION)
def seat_stress(R_u: Real, b_seat: Real, a: Real) -> Real:
    """Peak of a triangle of bearing stress, over the seating a."""
    return 2 * R_u / (b_seat * a)


@equation("f_seat_max", "MPa", ASSUMPTION)
def seat_strength(f_c: Real) -> Real:
    """Dependable bearing stress, the column being cast of the core's concrete."""
    return 0.7 * 0.85 * f_c


class Stage(NamedTuple):
    """The shell at the place where it sags most, x from its end."""

    x: float
    M: float
    section: prestress.Transformed
    share: float
    """Of the prestress, which acts there."""


def _simple(w: float, x: Array, length: float) -> Array:
    return w * x * (length - x) / 2


def transfer(work: Work, shell: Shell) -> None:
    beam = work.inputs
    work.part("transfer", "Transfer of prestress")
    work.assume(
        f"The source sets no limits on the shell's stresses: those here are customary. Strands "
        f"are straight and bonded, with a modulus of {E_P / 1e3:g} GPa. They yield at "
        f"{STRAND_YIELD:g} f_pu and break at a strain of {STRAND_FRACTURE:g}. They pass on their "
        "prestress in 50 diameters, and the shell rests on its ends. Each needs a cover of "
        f"{STRAND_COVER:g} diameters, and {STRAND_GAP:g} or `clear_gap` between it and the next."
    )
    if beam.losses < LEAST_LOSSES:
        work.warn(
            "losses-low",
            f"`losses` is {beam.losses:g}%. Creep, shrinkage and relaxation seldom take less than "
            f"{LEAST_LOSSES:g}%, and the shell relies on the prestress that is left.",
        )
    prestress.check_tendon_stress(work, "Strand stress", "f_pi")
    E_ci = work.step(concrete_modulus.named("E_ci", f_c="f_ci"), beam.f_ci)
    t = prestress.transformed(shell.model(1), E_ci)
    work.value("P", "Force in the strands before release", t.P, "kN", STATICS)
    work.value("A_t", "Transformed area of the shell", t.A, "mm²", GEOMETRY)
    work.value("y_t", "Height of the shell’s centroid", t.y, "mm", GEOMETRY)
    work.value("I_t", "Second moment of the shell’s area", t.I_x, "m⁴", GEOMETRY)
    work.value("e", "The strands' eccentricity, below the centroid", t.e, "mm", GEOMETRY)
    length = beam.l_n + 2 * beam.seating
    x = np.array([min(float(prestress.transfer_length(shell.d_p)), length / 2), length / 2])
    stresses = []
    places = ("end", "where the prestress is first whole"), ("mid", "at midspan")
    for (key, place), M in zip(places, _simple(work["w_shell"], x, length), strict=True):
        for fibre, y in ("top", shell.h), ("soffit", 0.0):
            step = prestress.fibre_stress.named(
                f"f_{fibre}_{key}", f"{fibre.capitalize()} stress {place}, under self weight"
            )
            stresses.append(work.step(step, t.P, t.A, float(M), t.e, y - t.y, t.I_x))
    limits = prestress.transfer_compression, prestress.transfer_tension
    _check_stresses(work, "at transfer", stresses, *limits)


def _check_stresses(work: Work, stage: str, stresses: list[float], *limits: Equation[...]) -> None:
    work.steps(*limits)
    demands = ("Compression", max(stresses)), ("Tension", max(-min(stresses), 0))
    for (kind, demand), limit in zip(demands, limits, strict=True):
        condition = f"Greatest {kind.lower()} ≤ {limit.name}"
        work.check(f"{kind} {stage}", condition, demand, work[limit.name], "MPa", ASSUMPTION)


def construction(work: Work, shell: Shell) -> Stage:
    beam, w_shell = work.inputs, work["w_shell"]
    work.part("construction", "The shell during construction")
    l_s = work.value("l_s", "Span, between seatings", beam.l_n + beam.seating, "mm", GEOMETRY)
    l_bay = work.value("l_bay", "Length between supports", l_s / (beam.props + 1), "mm", GEOMETRY)
    if beam.props:
        work.assume(
            "The shell carries its own weight over l_s, and rigid props then take their share of "
            "the rest. To cover any order of loading, each bay sags as a simple span, and hogs "
            "over a prop by as much."
        )
    dead = work["w_core"] + beam.w_floor
    meaning = "Load added in construction: core, floor and live load"
    w_added = work.value("w_added", meaning, dead + beam.w_build, "kN/m", STATICS)
    meaning, factored = "Factored load added in construction", gravity_alone(dead, beam.w_build)
    w_added_u = work.value("w_added_u", meaning, float(factored), "kN/m", ASSUMPTION)
    w_shell_u = float(gravity_alone(w_shell, 0))

    x = np.linspace(0, l_s / 2, 40 * (beam.props + 1) + 1)
    at_props = l_bay * np.arange(1, (beam.props + 1) // 2 + 1, dtype=float)
    own, own_at_props = (_simple(1, each, l_s) for each in (x, at_props))
    bay, over_prop = _simple(1, x % l_bay, l_bay), l_bay**2 / 8
    x, at_props = x + beam.seating / 2, at_props + beam.seating / 2
    M = np.append(w_shell * own + w_added * bay, w_shell * own_at_props - w_added * over_prop)
    stage = _building_stresses(work, shell, np.append(x, at_props), M)

    l_d = work.step(development_length, shell.d_p)
    work.assume("The strength that the strands give grows evenly over l_d.")
    alone = shell.model(shell.retained)
    M_i = record(work, "M_sag_shell", "Ideal sagging strength of the shell", alone)
    M_u = w_shell_u * own + w_added_u * bay
    check_along(work, "shell", "Shell in sagging", x, M_u, M_i * developed(x, l_d))
    if beam.props:
        M_i = record(work, "M_hog_shell", "Ideal hogging strength of the shell", alone)
        M_u = w_added_u * over_prop - float(least_load(w_shell)) * own_at_props
        check_along(
            work, "prop", "Shell over a prop", at_props, M_u, M_i * developed(at_props, l_d)
        )

    work.part("seating", "Shear and seating of the shell")
    meaning = "Factored reaction at an end"
    reaction = end_reaction.named("R_u", meaning, w_shell="w_shell_u", w_added="w_added_u")
    R_u = work.step(reaction, w_shell_u, l_s, w_added_u, l_bay)
    _shell_shear(work, R_u + bool(beam.props) * w_added_u * l_bay / 8)
    if beam.props:
        meaning = "Factored load for which to design a prop"
        work.value("R_prop", meaning, 1.25 * w_added_u * l_bay, "kN", STATICS)
    _seating(work, R_u)
    meaning = "Dead load that stays on the seating, w_cast being core and floor"
    work.step(end_reaction.named("R_seat", meaning, w_added="w_cast"), w_shell, l_s, dead, l_bay)
    return stage


def _building_stresses(work: Work, shell: Shell, x: Array, M: Array) -> Stage:
    t = prestress.transformed(shell.model(1), float(concrete_modulus(shell.f_c)))
    passed_on = developed(x, float(prestress.transfer_length(shell.d_p)))
    rows, stresses = [], []
    for fibre, y in ("Top", shell.h), ("Soffit", 0.0):
        P = t.P * np.outer([1, shell.retained], passed_on)
        f = np.asarray(prestress.fibre_stress(P, t.A, M, t.e, y - t.y, t.I_x))
        for word, at in ("greatest", int(f.argmax())), ("least", int(f.argmin())):
            stresses.append(float(f.flat[at]))
            place = at % len(x)
            rows.append((f"{fibre}, {word}", float(x[place]), M[place] / KNM, stresses[-1]))
    work.table(
        Table(
            "Stresses in the shell under unfactored load",
            ("Fibre", "From the end, mm", "Moment, kN·m", "Stress, MPa"),
            rows,
            "Compression and sagging are positive. The worse of before and after losses.",
        )
    )
    compression = prestress.transfer_compression.named(
        "f_b_max", "Greatest compression in the shell", f_ci="f_c_shell"
    )
    _check_stresses(work, "in construction", stresses, compression, building_tension)
    worst = int(M.argmax())
    stage = Stage(x[worst], M[worst], t, shell.retained * passed_on[worst])
    work.value("M_build", "Greatest sagging moment in construction", stage.M, "kN·m", STATICS)
    for fibre, y in ("top", shell.h), ("soffit", 0.0):
        meaning = f"{fibre.capitalize()} stress in construction, where the shell sags most"
        work.value(f"f_{fibre}_build", meaning, t.stress(y, stage.M, stage.share), "MPa", STATICS)
    return stage


def in_service(work: Work, section: USection, shell: prestress.Transformed) -> None:
    """The stresses at midspan, for the lesson and the drawing. They are not checked."""
    beam, l_n, w_early = work.inputs, work.inputs.l_n, work["w_early"]
    work.part("service", "Stresses at midspan in service")
    work.assume(
        "The shell alone keeps the moment of w_early. The rest of the dead and live load bends "
        "the uncracked composite section, all as stiff as the shell, before creep passes any "
        "stress between them. These stresses are not checked."
    )
    meaning, M = "Moment that is locked into the shell", w_early * work["l_s"] ** 2 / 8
    M_early = work.value("M_early", meaning, M, "kN·m", STATICS)
    w_late = work["w_D"] + beam.w_live - w_early
    meaning, M = "Moment on the composite section", w_late * (l_n**2 / 8 - work["M_g"] / work["w"])
    M_late = work.value("M_late", meaning, M, "kN·m", STATICS)
    E_c = float(concrete_modulus(beam.f_c_shell))
    whole = prestress.transformed(section.stressed, E_c)
    for key, place, y in (
        ("soffit", "the shell’s soffit", 0),
        ("top", "the top of the shell’s webs", beam.h_shell),
        ("foot", "the foot of the core", beam.t_flange),
        ("core", "the top of the beam", beam.h_b),
    ):
        f = whole.stress(y, M_late, 0)
        if key in ("soffit", "top"):
            f += shell.stress(y, M_early, section.shell.retained)
        work.value(f"f_{key}_service", f"Stress at {place}", f, "MPa", STATICS)


def _shell_shear(work: Work, V: float) -> None:
    beam = work.inputs
    work.value("V_u_shell", "Greatest factored shear in the shell", V, "kN", STATICS)
    plain = web_cracking.named("V_webs_plain" if beam.V_shell else "V_webs")
    sizes = PHI_SHEAR, beam.f_c_shell, beam.t_foot, beam.t_tip, beam.h_shell
    most, source = work.step(plain, *sizes), ASSUMPTION
    if beam.V_shell:
        if beam.V_shell * KN > (1 + ROUNDING) * most:
            work.warn(
                "shell-shear-given",
                f"`V_shell` is {beam.V_shell:g} kN, but the plain webs carry {most / KN:.0f} kN. "
                "The given strength is used: confirm it from the shell’s stirrups and prestress.",
            )
        label = "Crushing of the shell’s webs"
        within(work, "Shell web crushing", "V_u_shell", V, web_crushing, *sizes, label=label)
        meaning, source = "Dependable shear strength of the shell, as given", GIVEN
        most = work.value("V_webs", meaning, beam.V_shell * KN, "kN", source)
    work.check("Shell in shear", "V_u_shell ≤ V_webs", V, most, "kN", source)


def _seating(work: Work, R_u: float) -> None:
    beam = work.inputs
    if beam.end_props:
        work.note("The seating is not checked. Design each end prop for the whole of R_u.")
        return
    condition = f"{LEAST_SEATING:g} mm ≤ `seating`"
    work.check("Seating length", condition, LEAST_SEATING, beam.seating, "mm", _PRACTICE)
    stress = work.step(seat_stress, R_u, min(beam.b_w, beam.b_c), beam.seating)
    weaker = min(beam.f_c, beam.f_c_shell)
    within(work, "Bearing on the column", "f_seat", stress, seat_strength, weaker)
