"""The anchorage of the beam bars, in inches."""

from rcbook.core.sources import GEOMETRY, GIVEN
from rcbook.core.working import Working
from rcbook.design.joints.corley_hanson import equations as eq
from rcbook.design.joints.corley_hanson.inches import INCH, PSI
from rcbook.design.joints.corley_hanson.inputs import CorleyHansonJoint
from rcbook.design.joints.corley_hanson.shear import IN_INCHES
from rcbook.members.joint.cage import Cage
from rcbook.members.layers import Stack


def anchorage(work: Working[CorleyHansonJoint], cage: Cage) -> tuple[float, float]:
    """The lengths that the top and the bottom bars need."""
    joint = work.inputs
    work.part("anchorage", "Anchorage of the beam bars")
    work.note(IN_INCHES)
    if joint.kind == "exterior":
        work.assume(
            "The bars reach the far side of the core, where they bend to an inside radius of three "
            "diameters. Inner layers nest inside outer ones."
        )
    elif joint.bar_extension is None:
        work.assume("The bars are continuous, and run these lengths beyond both column faces.")
    top, bottom = cage.top_stack, cage.bottom_stack
    return (
        _group(work, cage, "top", top, joint.h_b - top.layers[0].depth),
        _group(work, cage, "bottom", bottom, bottom.layers[-1].depth),
    )


def _group(
    work: Working[CorleyHansonJoint], cage: Cage, name: str, bars: Stack, below: float
) -> float:
    joint, mark = work.inputs, name[0]
    D, deep = bars.layers[0].diameter / INCH, below / INCH > eq.TOP_BAR_DEPTH
    meaning = f"Length that the {name} bars need, with {below / INCH:.3g} in of concrete below them"
    length = (eq.top_bar_length if deep else eq.other_bar_length).named(f"L_{mark}", meaning)
    needed = work.step(length, D, joint.f_y / PSI, eq.PHI, joint.f_c / PSI)
    symbol = f"L_{mark}_prov"
    if joint.kind == "exterior":
        l_embed = (cage.embedment - bars.spread) / INCH
        bend = eq.length_round_bend.named(symbol)
        provided = work.step(bend, l_embed, D, joint.tail_length / INCH)
        condition = f"The bend of the {name} bars lies inside the column"
        work.rule(f"{name.title()} bar bend", condition, l_embed >= 4 * D, GEOMETRY)
    elif joint.bar_extension is not None:
        meaning = "Length beyond the far face: that inside the column does not count"
        provided = work.value(symbol, meaning, joint.bar_extension / INCH, "in", GIVEN)
    else:
        return needed
    title, lengths = f"{name.title()} bar anchorage", (needed * INCH, provided * INCH)
    work.check(title, f"L_{mark} ≤ {symbol}", *lengths, "mm", length.source)
    return needed
