"""Designs the hoops of each joint with the seismic joint's own checks, and writes the schedule."""

import csv
import io
import math
from typing import Any, TypeAlias

from rcbook.core.bars import read_bars
from rcbook.core.entries import Cell, Check, Table
from rcbook.core.errors import InputError
from rcbook.core.fields import Value, as_text
from rcbook.core.sheet import Sheet
from rcbook.core.sources import GEOMETRY
from rcbook.core.units import KN
from rcbook.design.hybrid_frames.capacity_design.beams import Beam
from rcbook.design.hybrid_frames.capacity_design.columns import Column
from rcbook.design.hybrid_frames.capacity_design.drafts import Work
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign, bars_of
from rcbook.design.hybrid_frames.capacity_design.members import Members
from rcbook.design.joints.seismic import SeismicJoint, calculate
from rcbook.members.building.frame import Array

JointSheet: TypeAlias = Sheet[SeismicJoint, Any]

_HOOP_SIZES = (12, 16, 20)
_EASED_BY_SETS = ("Horizontal joint steel", "Hoop spacing", "Confinement")
_SHARED = (
    "b_c", "h_c", "b_w", "h_b", "span", "storey_height", "f_c", "f_y", "lambda_o", "f_yh", "f_yv",
    "cover", "beam_cover", "clear_gap",
)  # fmt: skip


def schedule(work: Work, members: Members) -> None:
    work.part("joints", "The joints")
    if members.demands is None or not members.columns:
        work.note("The joints need the bars of the beams and the columns, so they are not reached.")
        return
    work.assume(
        "Slab bars count with the top bars. A joint has the lighter bars of its two columns, the "
        "least load of the upper one and the greatest of the lower."
    )
    beams, sheets, refused = members.beam_at_floors, {}, []
    for below, above in zip(members.columns, members.columns[1:], strict=False):
        if above.storey:
            name = f"F{above.storey}-{above.kind}"
            values = _joint(work.inputs, beams[below.storey], below, above, members.demands.P)
            try:
                sheets[name] = _with_hoops(work.inputs, values, min(below, above, key=_steel))
            except InputError as error:
                refused.append(f"{name} ({error})")
    if not work.rule("Joint: bars fit", "Every joint can hold its bars", not refused, GEOMETRY):
        work.note(f"{len(refused)} are left out of the schedule. The first is {refused[0]}.")
    if not sheets:
        return
    rows = [_row(name, sheet) for name, sheet in sheets.items()]
    heads = ["Joint", "V_jh, kN", "Hoop sets", "Nearest its limit", "Used"]
    work.table(Table("Hoops in the joints, by floor", heads, rows))
    name = max(sheets, key=lambda name: _worst(sheets[name]).ratio)
    worst = _worst(sheets[name])
    work.repeat(worst._replace(name="Joint: worst check", condition=f"{worst.name}, in {name}"))
    for warning in dict.fromkeys(each for sheet in sheets.values() for each in sheet.warnings):
        if not warning.code.startswith(("overstrength", "outside-validated")):
            work.warn(f"joint-{warning.code}", f"In the joints: {warning.message}")
    work.attach("joints.csv", "The joints, as a schedule for joints/seismic", _as_csv(sheets))


def _steel(column: Column) -> float:
    return column.cage.flexure.column.A_st


def _joint(
    inputs: HybridDesign, beam: Beam, below: Column, above: Column, P: Array
) -> dict[str, Value]:
    cage = min(below, above, key=_steel).cage.column
    return {
        "kind": "exterior" if below.kind == "outer" else "interior",
        "top_bars": str(beam.section.top + read_bars(inputs.slab_bars)),
        "bottom_bars": str(beam.section.bottom),
        "P_e": math.floor(P[:, :, above.storey, above.lines].min() / KN),
        "P_max": math.ceil(P[:, :, below.storey, below.lines].max() / KN),
        "face_bars": str(bars_of(cage.bars_b, cage.d_b, inputs.f_yv)),
        "side_bars": str(bars_of(cage.bars_h - 2, cage.d_b, inputs.f_yv)),
        **{name: getattr(inputs, name) for name in _SHARED},
    }


def _with_hoops(inputs: HybridDesign, values: dict[str, Any], column: Column) -> JointSheet:
    """The fewest sets of the smallest hoops that fit, with a leg at every column bar."""
    cage = column.cage.column
    for size in inputs.d_h, *(size for size in _HOOP_SIZES if size > inputs.d_h):
        legs, across = (str(bars_of(n, size, inputs.f_yh)) for n in (cage.bars_b, cage.bars_h))
        joint = SeismicJoint(**values, hoop_legs=legs, cross_legs=across, hoop_sets=1)
        ratios = (c.ratio for c in calculate(joint).checks if c.name.startswith(_EASED_BY_SETS))
        sheet = calculate(joint.replace(hoop_sets=max(math.ceil(max(ratios)), 1)))
        if all(check.passed for check in sheet.checks if check.name == "Hoop sets fit"):
            break
    return sheet


def _worst(sheet: JointSheet) -> Check:
    return max(sheet.checks, key=lambda check: check.ratio)


def _row(name: str, sheet: JointSheet) -> list[Cell]:
    worst = _worst(sheet)
    hoops = f"{sheet.inputs.hoop_sets} × {sheet.inputs.hoop_legs}"
    return [
        name,
        round(sheet["V_jh"]),
        hoops,
        worst.name,
        worst.utilisation + " fails" * (not worst.passed),
    ]


def _as_csv(sheets: dict[str, JointSheet]) -> str:
    given = {name: sheet.inputs.given() for name, sheet in sheets.items()}
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["case", *next(iter(given.values()))])
    writer.writerows([name, *map(as_text, values.values())] for name, values in given.items())
    return text.getvalue()
