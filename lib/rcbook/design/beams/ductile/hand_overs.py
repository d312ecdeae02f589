"""The notebooks in which a ductile beam opens: its joints, its columns, and ACI 318-19."""

from collections import Counter
from collections.abc import Iterator

from rcbook.core.bars import BarSet, read_bars
from rcbook.core.fields import Value
from rcbook.core.topic import HandOver
from rcbook.core.units import KNM
from rcbook.design.beams.ductile.calculation import BeamSheet
from rcbook.members.fields import OTHER_CODE

_SHARED = "b_c h_c b_w h_b span f_c f_y lambda_o beam_cover clear_gap hinge hinge_distance"
_STOREY = 3.5
"""In metres: that of the column's worked example."""


def hand_overs(sheet: BeamSheet) -> Iterator[HandOver]:
    yield from _joints(sheet)
    yield from _columns(sheet)
    yield _under_aci(sheet)


def _under_aci(sheet: BeamSheet) -> HandOver:
    """That notebook names the bars at the faces, where this one names those at the hinges."""
    beam, face = sheet.inputs, sheet.detail.sections.face
    values, note = beam.in_use(), OTHER_CODE
    if beam.hinge == "relocated":
        values |= {"top_bars": _together(face.top), "bottom_bars": _together(face.bottom)}
        values |= {"through_bars": beam.through_bars or beam.top_bars}
        values |= {"span_bottom_bars": beam.bottom_bars, "cut_off": beam.hinge_distance}
        del values["extra_top_bars"], values["extra_bottom_bars"], values["hinge_distance"]
        note += " The added bars are taken to stop at the hinge: enter their true length."
    if read_bars(str(values.get("diagonal_bars", "none"))).count:
        note += " The diagonal bars are left out, so this is a beam without them."
    return HandOver("beams/aci318", values, note=note)


def _joints(sheet: BeamSheet) -> Iterator[HandOver]:
    """Every bar that may yield at the face loads the joint."""
    beam, face = sheet.inputs, sheet.detail.sections.face
    used = beam.in_use()
    near, outer, diagonal = (
        read_bars(str(used.get(name, "none")))
        for name in ("slab_bars", "outer_slab_bars", "diagonal_bars")
    )
    values: dict[str, Value] = {name: used[name] for name in _SHARED.split() if name in used}
    values["top_bars"] = _together(face.top + near + outer + diagonal)
    values["bottom_bars"] = _together(face.bottom + diagonal)
    notes = ["The top bars include the slab bars that may yield."] * bool((near + outer).count)
    notes += ["The diagonal bars are counted with the top and the bottom bars."] * bool(
        diagonal.count
    )
    for kind, member in ("interior", "Between two such beams"), ("exterior", "At an outer column"):
        yield HandOver("joints/seismic", {**values, "kind": kind}, member, " ".join(notes))


def _together(bars: BarSet) -> str:
    return str(BarSet(tuple((count, bar) for bar, count in Counter(bars.each).items())))


def _columns(sheet: BeamSheet) -> Iterator[HandOver]:
    """A column takes the beams' moments at its axis, half its depth beyond their ends."""
    beam, half = sheet.inputs, sheet.inputs.h_c / 2
    ends = [(-m.at(-half), m.at(m.l_n + half)) for m in sheet.detail.hinges.diagrams]
    left, right = beam.M_eq, beam.M_eq_far or beam.M_eq
    gain = (left + right) * half / (beam.span - beam.h_c)
    shared: dict[str, Value] = {
        "shape": "rectangular",
        "b": beam.b_c,
        "h": beam.h_c,
        "h_b": beam.h_b,
        "f_c": beam.f_c,
        "f_y_beams": beam.f_y,
        "lambda_o": beam.lambda_o,
    }
    note = (
        "M_i_beams is the beams' overstrength at the column's axis over lambda_o, so it counts all "
        "the steel that may yield. M_code and V_code assume that the columns above and below "
        f"share the moment equally, in storeys of {_STOREY:g} m: replace them from your analysis."
    )
    outer = max(max(each) for each in ends)
    for member, M_o, M_code in (
        ("Between two such beams", max(map(sum, ends)), left + right + 2 * gain),
        ("Outer column, at the left", outer, left + gain),
        ("Outer column, at the right", outer, right + gain),
    ):
        moments = {
            "M_i_beams": round(M_o / KNM / sheet["lambda_o"], 1),
            "M_code_beams": round(M_code, 1),
            "M_code": round(M_code / 2, 1),
            "V_code": round(M_code / _STOREY, 1),
        }
        yield HandOver("columns/capacity_design", {**shared, **moments}, member, note)
