"""The shear that the beam bars force on a joint, with any given value held against it."""

from typing import Any

from rcbook.core.errors import InputError, Problem
from rcbook.core.notation import with_unit
from rcbook.core.sources import GEOMETRY, GIVEN, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.members.joint import statics
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.inputs import Joint, short_members

_ROUNDING = 1.01
"""A given force this near to the calculated one is not challenged."""


def joint_shear(work: Working[Any], cage: Cage, T_top: float, T_bottom: float) -> float:
    """Write V_col and V_jh of a `Joint` whose bars pull with these forces."""
    joint: Joint = work.inputs
    if joint.V_jh_given is None and joint.V_col is None:
        V_col = _column_shear(work, cage, T_top, T_bottom)
        return net_shear(work, cage, T_top, T_bottom, V_col)
    V_frame = balancing_shear(joint, cage, T_top, T_bottom)
    frame = f"a span of {joint.span:g} mm and a storey of {joint.storey_height:g} mm"
    if joint.V_jh_given is None and joint.V_col is not None:
        V_col = work.value("V_col", "Column shear, as given", joint.V_col * KN, "kN", GIVEN)
        work.value("V_col_frame", "Column shear that balances the beams", V_frame, "kN", STATICS)
        if V_col > _ROUNDING * V_frame:
            work.warn(
                "column-shear-high",
                f"`V_col` is {joint.V_col:g} kN, but with {frame} only {V_frame / KN:.0f} kN "
                "balances the beams. The given shear is used, and it lowers the joint's shear.",
            )
        return net_shear(work, cage, T_top, T_bottom, V_col)
    pull = T_top + T_bottom if cage.interior else max(T_top, T_bottom)
    meaning = "Joint shear that the beam bars would give"
    V_bars = work.value("V_jh_bars", meaning, max(pull - V_frame, 0), "kN", STATICS)
    V_jh = work.value("V_jh", "Joint shear, as given", work["V_jh_given"], "kN", GIVEN)
    if V_bars > _ROUNDING * V_jh:
        work.warn(
            "joint-shear-low",
            f"`V_jh_given` is {joint.V_jh_given:g} kN, but with {frame} the beam bars give "
            f"{V_bars / KN:.0f} kN at overstrength. The given shear is used.",
        )
    return V_jh


def net_shear(work: Working[Any], cage: Cage, T_top: float, T_bottom: float, V_col: float) -> float:
    """Write V_jh. Raises InputError if the column shear leaves none."""
    if cage.interior:
        V_jh = work.step(statics.interior_joint_shear, T_top, T_bottom, V_col)
    else:
        name, T = _stronger_first(T_top, T_bottom)[0]
        V_jh = work.step(statics.exterior_joint_shear.named("V_jh", T=name), T, V_col)
    if V_jh <= 0:
        raise InputError(
            Problem(
                "storey_height" if work.inputs.V_col is None else "V_col",
                f"the column shear, {with_unit(V_col / KN, 'kN')}, must be less than the force "
                f"in the beam bars, {with_unit((V_jh + V_col) / KN, 'kN')}",
            )
        )
    return V_jh


def balancing_shear(joint: Joint, cage: Cage, T_top: float, T_bottom: float) -> float:
    """The column shear from the spans, or zero if they are too short to give one."""
    if any(short_members(joint)):
        return 0.0
    return _column_shear(Working.draft(joint), cage, T_top, T_bottom)


def _stronger_first(T_top: float, T_bottom: float) -> list[tuple[str, float]]:
    return sorted([("T_top", T_top), ("T_bottom", T_bottom)], key=lambda force: -force[1])


def _column_shear(work: Working[Any], cage: Cage, T_top: float, T_bottom: float) -> float:
    joint: Joint = work.inputs
    work.assume(
        "Beams and columns have no moment at mid-length, the lever arm is that of the top and "
        "bottom bars, and gravity shear in the beams is left out."
    )
    z = work.value("z", "Lever arm between the top and bottom bars", cage.z, "mm", GEOMETRY)
    M = [
        work.step(statics.couple_moment.named(f"M_{number}", T=name), T, z)
        for number, (name, T) in enumerate(_stronger_first(T_top, T_bottom)[: 1 + cage.interior], 1)
    ]
    column = joint.h_c, joint.storey_height
    if not cage.interior:
        return work.step(statics.exterior_column_shear, M[0], joint.span, *column)
    short, long = sorted((joint.span, joint.other_span or joint.span))
    if short != long:
        work.note("The sway that puts the greater moment on the longer span leaves the most shear.")
    return work.step(statics.interior_column_shear, M[0], long, M[1], short, *column)


def warn_of_blank_load(work: Working[Any], interior: bool) -> None:
    """For inputs with P_e and P_max."""
    if work.inputs.P_max is not None:
        return
    work.assume("`P_max` is blank, so the least axial load is taken as the greatest too.")
    if work.inputs.P_e < 0 or not interior:
        work.warn(
            "greatest-load-assumed",
            "The sway that unloads this column compresses it on its return, and the core then "
            "needs more confinement than is shown. Give that load as `P_max`.",
        )
