"""Designs the hoops of each joint with the seismic joint's own rules, and writes them.

Many joints differ only in their axial load. One trial sheet sizes the hoops of them all, and only
those that can govern are then checked in full.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple, TypeAlias

from rcbook.codes.nzs3101_1982.columns.provisions import axial_load_factor
from rcbook.codes.nzs3101_1982.hybrid.response import as_csv
from rcbook.core.bars import read_bars
from rcbook.core.entries import Cell, Check, Table
from rcbook.core.equation import remembered
from rcbook.core.errors import InputError
from rcbook.core.fields import as_text
from rcbook.core.sheet import Sheet
from rcbook.core.sources import GEOMETRY
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.hybrid_frames.capacity_design.beams import Beam
from rcbook.design.hybrid_frames.capacity_design.columns import Cage, Column
from rcbook.design.hybrid_frames.capacity_design.drafts import Work
from rcbook.design.hybrid_frames.capacity_design.inputs import bars_of
from rcbook.design.joints.seismic import SeismicJoint, calculate

JointSheet: TypeAlias = Sheet[SeismicJoint, Any]

_HOOP_SIZES = (12, 16, 20)
_EASED_BY_SETS = ("Horizontal joint steel", "Hoop spacing", "Confinement")
_SHARED = ("f_c", "f_y", "lambda_o", "f_yh", "f_yv", "cover", "beam_cover", "clear_gap")


class Joint(NamedTuple):
    """At the head of a column."""

    below: Column
    values: dict[str, Any]
    """The inputs of joints/seismic."""
    refusal: InputError | None = None
    """Why its bars or hoops cannot be placed."""
    lacks_vertical_steel: bool = False
    sheet: JointSheet | None = None
    """Only those that can govern have one."""

    @property
    def name(self) -> str:
        return f"F{self.below.storey + 1}-{self.below.kind.replace(' ', '-')}"

    @property
    def hoops(self) -> str:
        if self.refusal:
            return "none fit"
        return f"{self.values['hoop_sets']} × {self.values['hoop_legs']}"


def design_joints(
    beams: Sequence[Beam], lightest: Sequence[Column]
) -> tuple[list[Column], list[Joint]]:
    """The columns, with heavier bars where a joint lacks vertical steel, and their joints."""
    columns, known = list(lightest), {}

    def joint(at: int, below: Column, above: Column) -> Joint:
        cage = _cage(below, above)
        if (at, cage) not in known:
            known[at, cage] = _with_hoops(beams[below.storey], below, above, cage)
        return known[at, cage]._replace(below=below)

    places = [at for at, above in enumerate(columns[1:]) if above.storey]
    for at in places:
        pair = columns[at : at + 2]
        while joint(at, *pair).lacks_vertical_steel:
            lighter = [each for each in pair if each.cage is _cage(*pair)]
            if any(len(each.choices) == 1 for each in lighter):
                break
            pair = [replace(c, choices=c.choices[1:]) if c in lighter else c for c in pair]
        else:
            columns[at : at + 2] = pair
    joints = [joint(at, *columns[at : at + 2]) for at in places]
    governing = _governing(beams, joints)
    return columns, [_checked(each) if each.name in governing else each for each in joints]


def _governing(beams: Sequence[Beam], joints: Sequence[Joint]) -> set[str]:
    """The user's own; and of like joints, the least and most loaded, and that with most hoops."""
    alike: dict[object, list[Joint]] = {}
    for each in (each for each in joints if not each.refusal):
        floor, mark = each.below.storey, each.below.mark
        own = any(beams[floor].inputs.chosen("joint_hoops", floor, mark))
        rest = tuple(v for k, v in each.values.items() if k not in ("P_e", "P_max", "hoop_sets"))
        alike.setdefault(each.name if own else rest, []).append(each)
    names = set()
    for group in alike.values():
        lightest = min(group, key=lambda each: each.values["P_e"])
        heaviest = max(group, key=lambda each: each.values["P_max"])
        fullest = max(lightest, heaviest, *group, key=lambda each: each.values["hoop_sets"])
        names |= {lightest.name, heaviest.name, fullest.name}
    return names


def _checked(joint: Joint) -> Joint:
    try:
        return joint._replace(sheet=_sheet(**joint.values))
    except InputError as error:
        return joint._replace(refusal=error)


@remembered
def _sheet(**values: Any) -> JointSheet:
    return calculate(SeismicJoint(**values))


def _cage(below: Column, above: Column) -> Cage:
    """The bars that pass through the joint."""
    lower, upper = below.cage, above.cage
    if (lower.column.b, lower.column.h) != (upper.column.b, upper.column.h):
        return lower
    return min(lower, upper, key=lambda each: (each.column.bars_h - 2) * each.column.d_b**2)


def _with_hoops(beam: Beam, below: Column, above: Column, cage: Cage) -> Joint:
    """The fewest sets of the smallest hoops that fit, with a leg at every column bar."""
    inputs, bars, section = beam.inputs, cage.column, beam.section
    values: dict[str, Any] = {
        "kind": "exterior" if below.kind.endswith("outer") else "interior",
        "top_bars": str(section.top + read_bars(inputs.slab_bars)),
        "bottom_bars": str(section.bottom),
        "face_bars": str(bars_of(bars.bars_b, bars.d_b, inputs.f_yv)),
        "side_bars": str(bars_of(bars.bars_h - 2, bars.d_b, inputs.f_yv)),
        **{"b_c": bars.b, "h_c": bars.h, "b_w": section.b_w, "h_b": section.h_b},
        "span": float(inputs.bay_spans.max()),
        "storey_height": float(inputs.each.height[beam.floor : beam.floor + 2].mean()),
        **{name: getattr(inputs, name) for name in _SHARED},
    }
    loads = {"P_e": math.floor(above.loads.min() / KN), "P_max": math.ceil(below.loads.max() / KN)}
    given, d_h = inputs.chosen("joint_hoops", beam.floor, below.mark)
    larger = [size for size in _HOOP_SIZES if size > inputs.d_h and not (given or d_h)]
    for size in d_h or inputs.d_h, *larger:
        legs, across = (str(bars_of(n, size, inputs.f_yh)) for n in (bars.bars_b, bars.bars_h))
        try:
            trial = _sheet(**values, hoop_legs=legs, cross_legs=across, hoop_sets=1, P_e=0, P_max=0)
        except InputError as error:
            joint = Joint(below, values, error)
            continue
        needed, lacking = _needs(trial, loads["P_e"] * KN, loads["P_max"] * KN)
        sets = given or needed
        joint = Joint(below, trial.inputs.given() | loads | {"hoop_sets": sets}, None, lacking)
        if sets * _usage(trial, "Hoop sets fit") <= 1:
            break
    return joint


def _needs(trial: JointSheet, P_e: float, P_max: float) -> tuple[int, bool]:
    """The sets needed under these loads, and whether the vertical steel falls short."""
    joint, cage = trial.inputs, trial.detail.cage
    strut = trial.detail.strut(Working.draft(joint), P_e)
    A_jv = strut.vertical_steel(joint.f_yv)
    A_jh = strut.horizontal_steel(strut.horizontal_share(False, A_jv), joint.f_yh)
    k_P = float(axial_load_factor(P_max, trial["phi"], joint.f_c, cage.A_g))
    confining = _usage(trial, "Confinement") * k_P / trial["k_P"]
    sets = max(A_jh / trial["A_jh_prov"], confining, _usage(trial, "Hoop spacing"))
    return math.ceil(sets - 1e-12), A_jv > cage.A_jv


def _usage(sheet: JointSheet, start: str) -> float:
    return max(check.ratio for check in sheet.checks if check.name.startswith(start))


def record(work: Work, joints: Sequence[Joint]) -> None:
    work.part("joints", "The joints")
    if not joints:
        work.note("The joints need the bars of the beams and the columns, so they are not reached.")
        return
    work.assume(
        "Slab bars count with the top bars. A joint has the least load of its upper column, the "
        "greatest of its lower one, and the lighter bars of the two. Where the column steps, it "
        "has the lower one's section and bars. Its column shear is that of the longest span."
    )
    sheets = {each.name: each.sheet for each in joints if each.sheet}
    refused = [f"{each.name} ({each.refusal})" for each in joints if each.refusal]
    condition = "Every joint can hold its bars"
    if not work.rule("Joint: bars fit", condition, not refused, GEOMETRY, member="Joints"):
        work.note(f"{len(refused)} are left out of the schedule. The first is {refused[0]}.")
    if not sheets:
        return
    rows = [_row(each, sheets[each.name]) for each in joints if each.name in sheets]
    heads = ["Joint", "V_jh, kN", "Hoop sets", "Nearest its limit", "Used"]
    note = (
        "Of joints that differ only in axial load, these have the least load, the greatest load "
        "and the most hoops. The schedule of bars gives the hoops of every joint."
    )
    work.table(Table("The joints that govern", heads, rows, note))
    _checks(work, sheets)
    for warning in (each for sheet in sheets.values() for each in sheet.warnings):
        if not warning.code.startswith(("overstrength", "outside-validated")):
            work.warn(f"joint-{warning.code}", f"In the joints: {warning.message}")
    placed = [each for each in joints if not each.refusal]
    cases = ([each.name, *map(as_text, each.values.values())] for each in placed)
    text = as_csv([["case", *placed[0].values], *cases])
    work.attach("joints.csv", "The joints, as a schedule for joints/seismic", text)


def _checks(work: Work, sheets: dict[str, JointSheet]) -> None:
    """The worst of all, and then each other kind of failure where it is worst."""
    ranked = [(check, name) for name, sheet in sheets.items() for check in sheet.checks]
    ranked.sort(key=lambda each: _rank(each[0]), reverse=True)
    seen: set[str] = set()
    for check, name in ranked:
        if seen and check.passed:
            break
        if check.name not in seen:
            floor, *kind = name.split("-")
            shown = check.label or check.name
            work.repeat(
                check._replace(
                    name=f"Joint: {check.name.lower()}" if seen else "Joint: worst check",
                    label=f"Joint {floor}, {' '.join(kind)}: {shown[0].lower()}{shown[1:]}",
                    condition=f"{check.condition}, in {name}",
                    member="Joints",
                )
            )
            seen.add(check.name)


def _rank(check: Check) -> tuple[bool, bool, float]:
    """Failures come first. What the hoops and the spacings were chosen to meet tells least."""
    chosen = check.name.startswith((*_EASED_BY_SETS, "Hoop sets fit")) or "spacing" in check.name
    return not check.passed, not (chosen and check.passed), check.ratio


def _row(joint: Joint, sheet: JointSheet) -> list[Cell]:
    worst = max(sheet.checks, key=_rank)
    used = worst.utilisation + " fails" * (not worst.passed)
    return [joint.name, round(sheet["V_jh"]), joint.hoops, worst.label or worst.name, used]
