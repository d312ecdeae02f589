"""A hinge moved away from the column, by bars that keep the beam at the face from yielding."""

from rcbook.codes.nzs3101_1982.joints.provisions import RELOCATION
from rcbook.codes.recording import record_strength
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.working import Working
from rcbook.design.beams.ductile.flexure import Envelope, dependable
from rcbook.design.beams.ductile.hinges import Hinges
from rcbook.design.beams.ductile.inputs import DuctileBeam
from rcbook.members.beam.section import BeamSection
from rcbook.references import PARK_1986, PARK_MILBURN_1983

LEAST_OVERSTRENGTH = 1.25
_ELASTIC_FACE = PARK_MILBURN_1983("Fig. 2")


@equation("a_min", "mm", PARK_1986("§4.5.4"))
def protecting_distance(h_b: Real, a_0: Real) -> Real:
    """Least distance from the face at which a hinge spares the joint."""
    return maximum(h_b, a_0)


@equation("T", "kN", STATICS)
def couple_force(M: Real, z: Real) -> Real:
    """Force in the bars."""
    return M / z


@equation("A_s", "mm²", STATICS)
def elastic_steel(T: Real, f_y: Real) -> Real:
    """Steel at the face that carries it without yielding, as a guide."""
    return T / f_y


def relocated_hinge(
    work: Working[DuctileBeam], face: BeamSection, envelope: Envelope, hinges: Hinges
) -> None:
    beam, a = work.inputs, work.inputs.inset
    work.part("relocation", "Relocated hinge")
    a_min, source = work.step(protecting_distance, beam.h_b, RELOCATION), protecting_distance.source
    work.check("Hinge distance", "a_min ≤ `hinge_distance`", a_min, a, "mm", source)
    work.rule(
        "Overstrength for relocation",
        f"lambda_o is at least {LEAST_OVERSTRENGTH:g}",
        beam.lambda_o is None or beam.lambda_o >= LEAST_OVERSTRENGTH,
        PARK_MILBURN_1983("conclusion 9"),
    )
    both_ends = [*envelope.design, *(case.mirrored() for case in envelope.design)]
    work.rule(
        "Hogging reaches the hinge",
        "The design moment at the hinge hogs in some sway",
        any(case.at(a) < 0 for case in both_ends),
        PARK_MILBURN_1983("conclusion 10"),
    )
    work.assume(
        "The added bars stop at the hinge and add nothing there, yet are fully anchored at the "
        "face. That needs hooks or bends at the hinge. The face yields at its ideal strength."
    )
    z = work.value("z", "Between the top and bottom steel at the face", face.z, "mm", GEOMETRY)
    l_n = both_ends[0].l_n
    hogging = max(-each.left for each in hinges.diagrams), max(-each.left for each in both_ends)
    sagging = (
        max(each.sagging(l_n - a, l_n) for each in cases) for cases in (hinges.diagrams, both_ends)
    )
    for side, word, found, bars, (M_o, M_u) in (
        ("top", "hogging", face.hogging, face.top, hogging),
        ("bottom", "sagging", face.sagging, face.bottom, sagging),
    ):
        place = f"face_{word[:3]}"
        meaning = f"Greatest {word} moment from hinge to face, at overstrength"
        M_o = work.value(f"M_o_{place}", meaning, max(M_o, 0), "kN·m", STATICS)
        force = couple_force.named(f"T_{side}", f"Force in the {side} steel", M=f"M_o_{place}")
        T = work.step(force, M_o, z)
        work.step(elastic_steel.named(f"A_{side}_face", T=force.name), T, beam.f_y)
        meaning = f"Ideal {word} strength at the face, with {bars}"
        M_i = record_strength(work, f"M_i_{place}", meaning, found)
        condition = f"M_o_{place} ≤ M_i_{place}"
        work.check(f"Face stays elastic, {word}", condition, M_o, M_i, "kN·m", _ELASTIC_FACE)
        dependable(work, place, f"{word.capitalize()} strength at the face", M_u, M_i)
