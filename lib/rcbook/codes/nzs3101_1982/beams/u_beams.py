"""A precast U-beam: its strengths, the spread of its sagging hinge, and its core's detailing."""

from dataclasses import dataclass
from math import inf
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import prestressed as prestress
from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.columns.flexure import forces_table
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.codes.recording import record_strength
from rcbook.core.equation import equation, remembered
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.topic import Relief
from rcbook.core.working import Working
from rcbook.mechanics import NotFound, Section, Strength, strength_both_senses
from rcbook.members.beam import span
from rcbook.members.beam.section import BeamCage
from rcbook.members.concrete import concrete_modulus
from rcbook.members.u_beam.inputs import UBeam
from rcbook.members.u_beam.section import USection
from rcbook.references import PARK_PRECAST_1986

HARDENING = 1.25
TESTS = PARK_PRECAST_1986("§1.3.2")
SPREAD_RELIEFS = (
    Relief(
        "top_bars slab_bars",
        "Core cracks the shell",
        "With a weaker hogging end, the sagging moment falls more slowly along the shell.",
    ),
    Relief("A_p", "Core cracks the shell", "A shell with less prestress is easier to crack."),
)


@equation("L", "mm", STATICS)
def shear_span(M_sag_core: Real, M_hog_upper: Real, l_n: Real) -> Real:
    """From the sagging hinge to zero moment, without gravity load."""
    return l_n * M_sag_core / (M_sag_core + M_hog_upper)


@equation("M_x", "kN·m", ASSUMPTION)
def hardened_moment(k_h: Real, M_sag_core: Real, x_2: Real, L: Real) -> Real:
    """Moment that the hardened core can put on the shell at the second crack."""
    return k_h * M_sag_core * maximum(1 - x_2 / L, 0)


@equation("M_cr", "kN·m", ASSUMPTION)
def shell_cracking(f_r: Real, f_pe: Real, x_2: Real, a: Real, l_t: Real, Z_b: Real) -> Real:
    """Moment that cracks the shell at that place, a being its seating."""
    return (f_r + maximum(f_pe, 0) * minimum((x_2 + a) / l_t, 1)) * Z_b


@equation("l_debond_min", "mm", ASSUMPTION)
def length_to_debond(h_core: Real, k_h: Real, L: Real) -> Real:
    """Length to debond: the core's depth, as in Unit 3, or that in which the bars yield."""
    return maximum(h_core, (1 - 1 / k_h) * L)


@dataclass(frozen=True)
class Spread:
    x: NDArray[np.float64]
    """From the column face."""
    applied: NDArray[np.float64]
    cracking: NDArray[np.float64]
    cracked: float
    """The length of a bonded shell that cracks. Zero if there is no second crack."""
    to_debond: float


def spread_of_yield(
    work: Working[Any], section: USection, M_sag: float, L: float, k_h: float = HARDENING
) -> Spread:
    """Check the ends as they are built. `M_sag` is the ideal strength of the core alone."""
    beam: UBeam = work.inputs
    shell = section.shell
    work.assume(
        "The source asks that the core can crack the shell, but gives no calculation. Here a "
        f"second crack must open half a core's depth from the first, as the bars harden to {k_h:g} "
        "f_y. Prestress grows evenly over l_t. To be safe, all the concrete is as stiff as the "
        "shell's, and the tension left by construction loads is ignored."
    )
    E_c = float(concrete_modulus(shell.f_c))
    alone = prestress.transformed(shell.model(shell.retained), E_c)
    whole = prestress.transformed(section.stressed, E_c)
    f_pe = work.value(
        "f_pe", "Prestress at the soffit, after losses", alone.stress(0), "MPa", STATICS
    )
    meaning = "Modulus of the uncracked composite section at its soffit"
    Z_b = work.value("Z_b", meaning, whole.I_x / whole.y, "mm³", GEOMETRY)
    f_r = work.step(prestress.rupture_modulus.named("f_r", f_c="f_c_shell"), shell.f_c)
    l_t = work.step(prestress.transfer_length, shell.d_p)
    x_2 = work.value("x_2", "Column face to the second crack", beam.h_core / 2, "mm", ASSUMPTION)
    M_cr = work.step(shell_cracking, f_r, f_pe, x_2, beam.seating, l_t, Z_b)
    M_x = work.step(hardened_moment, k_h, M_sag, x_2, L)
    to_debond = work.step(length_to_debond, beam.h_core, k_h, L)

    if beam.ends == "debonded":
        l_debond = work.value("l_debond", "Length debonded", beam.l_debond, "mm", GEOMETRY)
        condition = "h_core ≤ l_debond, as in Unit 3"
        whole_depth = work.check("Debonded length", condition, beam.h_core, l_debond, "mm", TESTS)
        if whole_depth and l_debond < to_debond:
            work.warn(
                "yield-beyond-debonding",
                f"The bars may yield over {to_debond:.0f} mm, but only {l_debond:.0f} mm is "
                "debonded. The hinge has room to form, but may crack the shell beyond it.",
            )
    elif work.check("Core cracks the shell", "M_cr ≤ M_x", M_cr, M_x, "kN·m", TESTS):
        work.note("The hinge can spread, but will damage the shell. Debonding would spare it.")
    else:
        work.warn(
            "single-crack",
            "The sagging rotation will gather in one crack at the column face. Add bottom bars, "
            f"use less prestress, or debond {to_debond:.0f} mm at each end.",
        )

    # Both moments are straight between these places, so their crossing is found exactly.
    x = np.unique([0, x_2, min(max(l_t - beam.seating, 0), L), L])
    applied = np.asarray(hardened_moment(k_h, M_sag, x, L))
    cracking = np.asarray(shell_cracking(f_r, f_pe, x, beam.seating, l_t, Z_b))
    cracked = float(np.interp(0, cracking - applied, x)) if M_cr <= M_x else 0.0
    return Spread(x, applied, cracking, cracked, to_debond)


def record_core(work: Working[Any], core: BeamCage) -> None:
    work.step(span.clear_span.named("l_n", L="l_1"), work.inputs.span, work.inputs.h_c)
    work.value("b_core", "Core width that is relied on", core.b_w, "mm", GEOMETRY)
    work.value("h_core", "Core depth, with the topping", core.h_b, "mm", GEOMETRY)
    work.value("d_hog", "Core’s effective depth to the top steel", core.d_hog, "mm", GEOMETRY)
    work.value("d_sag", "Core’s effective depth to the bottom steel", core.d_sag, "mm", GEOMETRY)


def ductile_core(work: Working[Any], core: BeamCage, closest: float, b_c: float = inf) -> None:
    """`closest` is the least spacing of stirrups anywhere."""
    beam: UBeam = work.inputs
    work.part("detailing", "Ductile detailing of the core")
    work.note("In this part b_w stands for the core’s width, b_core.")
    hinge_checks.steel_limits(work, core)
    hinge_checks.ties(work, core, beam.legs, beam.stirrup_spacing, beam.f_yh)
    hinge_checks.sets_fit(work, beam.legs, beam.clear_gap, closest)
    hinge_checks.stability(work, core.b_w, beam.h_b, beam.l_n, flanged=bool(core.h_f))
    hinge_checks.shortness(work, beam.h_b, beam.l_n)
    hinge_checks.slight_column(work, core.b_w, beam.h_b, b_c, beam.h_c)


def core_web(work: Working[Any], core: BeamCage) -> hinge_checks.Web:
    beam: UBeam = work.inputs
    return hinge_checks.Web(work, core, core.legs(beam.legs).counted, core.d, beam.f_yh, "b_core")


def hinge_shear(work: Working[Any], core: BeamCage, shear: str, V_rev: float) -> None:
    """`shear` names the result that the stirrups must carry."""
    web = core_web(work, core)
    work.value("d", "Lesser effective depth of the core", web.d, "mm", GEOMETRY)
    v_i = web.at_hinge(work[shear], shear, work.inputs.stirrup_spacing)
    web.sliding(v_i, web.sliding_limit(V_rev, work["V_u"]))


@remembered
def strengths(section: Section) -> tuple[Strength | NotFound, Strength | NotFound]:
    """Sagging and hogging, each concrete having its own stress block."""
    found = strength_both_senses(section, 0, stress_block)
    return (found, found) if isinstance(found, NotFound) else found


def record(
    work: Working[Any], name: str, meaning: str, section: Section, *, forces: bool = False
) -> float:
    """The strength in the sense that `name` says, M_sag_… or M_hog_…, and its table of `forces`.

    A section that its own prestress would crush has none, and fails.
    """
    found = strengths(section)[name.startswith("M_hog")]
    if isinstance(found, NotFound):
        work.rule(f"Equilibrium for {name}", "The section can hold its prestress", False, STATICS)
        return 0.0
    M_i = record_strength(work, name, meaning, found)
    if forces:
        work.table(forces_table(f"Forces behind {name}", section, found, work.inputs.h_b / 2))
    return max(M_i, 0)


def end_overstrengths(
    work: Working[Any], section: USection, M_hog_upper: float
) -> tuple[float, float]:
    """The hogging and the sagging overstrength at an end."""
    core = section.core
    grades.warn_if_stronger_than_stated(work, core.top + core.bottom, "f_y", core.f_y)
    lambda_o = grades.overstrength_factor(work, core.f_y, work.inputs.lambda_o)

    def scaled(name: str, meaning: str, of: str, M_i: float) -> float:
        return work.step(nzs.overstrength_moment.named(name, meaning, M_i=of), lambda_o, M_i)

    meaning = "Hogging overstrength, with the shell's flange bearing"
    M_hog = scaled("M_o_hog", meaning, "M_hog_upper", M_hog_upper)
    meaning = "Sagging strength of the whole core as cast, with the topping’s bars"
    M_i = record(work, "M_sag_upper", meaning, section.greatest_core())
    return M_hog, scaled("M_o_sag", "Sagging overstrength at an end", "M_sag_upper", M_i)
