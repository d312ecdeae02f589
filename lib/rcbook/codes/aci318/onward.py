"""The notebooks in which a special frame's beam and its column open next."""

from collections.abc import Iterator
from typing import Any

from rcbook.core.bars import read_bars
from rcbook.core.sheet import Sheet
from rcbook.core.topic import HandOver
from rcbook.core.units import KN, KNM
from rcbook.members.column import onward
from rcbook.members.combinations import Combinations

_OF_A_BEAM = "b_c h_c b_w h_b span f_c f_y beam_cover clear_gap"


def from_beam(sheet: Sheet[Any, Any]) -> Iterator[HandOver]:
    """At an inner column, the left end of one such beam meets the right end of the next."""
    beam, span = sheet.inputs, sheet.detail[0]
    used, cages, M_n = beam.in_use(), span.cages, span.M_n_with_slab
    near, outer = (read_bars(used.get(name, "none")) for name in ("slab_bars", "outer_slab_bars"))
    joint = {name: used[name] for name in _OF_A_BEAM.split()} | {"slab_bars": str(near + outer)}
    column = {"shape": "rectangular", "b": beam.b_c, "h": beam.h_c, "f_c": beam.f_c}
    for member, ends in (
        ("Between two such beams", ("left", "right")),
        ("Outer column, at the left", ("left",)),
        ("Outer column, at the right", ("right",)),
    ):
        bars = {
            f"{prefix}{side}_bars": str(getattr(cages[end], side))
            for prefix, end in zip(("", "other_"), ends, strict=False)
            for side in ("top", "bottom")
        }
        kind = "interior" if len(ends) > 1 else "exterior"
        yield HandOver("joints/aci318", {**joint, **bars, "kind": kind}, member)
        sways = (zip(ends, way, strict=False) for way in (("hog", "sag"), ("sag", "hog")))
        M_nb = max(sum(M_n[each] for each in sway) for sway in sways)
        note = "Enter the strength of the beams in the other direction too."
        yield HandOver("columns/aci318", {**column, "M_nb_h": round(M_nb / KNM, 1)}, member, note)


def from_column(sheet: Sheet[Any, Any]) -> Iterator[HandOver]:
    column = sheet.inputs
    axial = Combinations.of(column).forces[0] / KN
    least, greatest = round(float(axial.min()), 3), round(float(axial.max()), 3)
    if column.shape == "rectangular":
        joint = {**onward.at_a_joint(column), "P_e": least, "P_max": greatest}
        yield HandOver("joints/aci318", joint, note=onward.JOINT_LOADS)
    hinge = {"P_e": greatest, "P_min": least, "shear_span": column.l_u / 2}
    note = "The shear span is half the clear height. That notebook's own checks are of 1982."
    yield HandOver("columns/moment_curvature", onward.hooped(column) | hinge, note=note)
