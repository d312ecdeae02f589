"""Gives each case of a schedule the forces of its member, from a table of them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import Any, TypeAlias

from rcbook.core.errors import Refusal, fold, some
from rcbook.core.fields import Number
from rcbook.core.topic import OTHER_LOADS, FromAnalysis, Topic
from rcbook.schedules.cases import Case
from rcbook.schedules.force_table import (
    ANY_MEMBER,
    MEMBERS,
    STATION,
    STOREY,
    Force,
    ForceTable,
    Member,
    read_forces,
)
from rcbook.schedules.schedule import Schedule

Loads: TypeAlias = dict[tuple[float, ...], str]
"""The name of each distinct set of forces."""

_SPAN_TOLERANCE = 0.02


def with_forces(
    topic: Topic[Any, Any],
    cases: Sequence[Case],
    name: str,
    data: bytes,
    encoding: str | None = None,
    earlier: Sequence[str] = (),
) -> Schedule:
    """A case that gets no forces has a fault: it must not take the worked example's.

    `earlier` are the notices from reading the schedule.
    """
    if not (hook := topic.from_analysis):
        raise Refusal(
            f"{topic.method.title} takes no table of forces: give its loads in the schedule"
        )
    table = read_forces(name, data, hook, encoding)
    labelled, unique = defaultdict(list), defaultdict(list)
    for member in table.members:
        labelled[fold(member.label)].append(member)
        unique[fold(member.unique)].append(member)
    loaded, taken, names = [], set[int](), Counter(case.name for case in cases)
    for case in cases:
        is_named = case.name != f"row {case.row}"
        others = ("member",) if is_named else (*ANY_MEMBER, "uniquename")
        label = _extra(case, (*MEMBERS[hook.member], *others)) or case.name
        storey = _extra(case, STOREY) if table.has_storeys else ""
        alike = labelled.get(fold(label)) or unique.get(fold(label), [])
        members = [each for each in alike if not storey or fold(each.storey) == fold(storey)]
        taken.update(map(id, members))
        sought = f"{label} in {storey}" if storey else label
        if not is_named or (case.name == label and names[label] > 1):
            case = replace(case, name=sought)
        try:
            if not members:
                elsewhere = f", only in {some([each.storey for each in alike])}" if alike else ""
                raise Refusal(f"{table.source} has no forces for {sought}{elsewhere}")
            loaded.append(case if case.fault else _loaded(case, members, table, topic, hook))
        except Refusal as refusal:
            loaded.append(replace(case, values={}, fault=case.fault or str(refusal)))
    # The schedule's extra columns were used after all, to find each member.
    notices = [*(each.replace(", and not used", "") for each in earlier), *table.notices]
    if left := [str(member) for member in table.members if id(member) not in taken]:
        notices.append(
            f"{table.source}: these have forces but no row in the schedule, and are not checked: "
            + ", ".join(dict.fromkeys(left))
        )
    return Schedule(loaded, notices)


def _extra(case: Case, headings: Sequence[str]) -> str:
    extras = {fold(heading): text.strip() for heading, text in case.extras.items()}
    return next((extras[name] for name in headings if name in extras), "")


def _loaded(
    case: Case,
    members: Sequence[Member],
    table: ForceTable,
    topic: Topic[Any, Any],
    hook: FromAnalysis,
) -> Case:
    fields, order = topic.inputs.fields(), list(hook.forces.values())
    if fault := next((member.fault for member in members if member.fault), ""):
        raise Refusal(fault)
    own = [hook.on_form.get(name, name) for name in hook.forces]
    if given := [n for n in (*own, OTHER_LOADS, *hook.clears) if n in case.values]:
        raise Refusal(f"gives {some(given)}, but the forces are to come from {table.source}")
    if lacking := [n for n in hook.needs if n not in {**topic.inputs.from_notebook, **case.values}]:
        raise Refusal(f"needs {some(lacking)}, which a table of forces does not hold")
    unfactored = sorted({name for member in members for name in member.unfactored})
    if idle := next((member for member in members if not member.forces), None):
        raise Refusal(
            f"{table.source} has no load combination for {idle}, only the unfactored load cases "
            + some(unfactored)
        )

    loads: Loads = {}
    spans = hook.spans(topic.inputs(**case.values)) if hook.spans else None
    for member in members:
        forces = _from_the_face(member, order.index(STATION), *spans) if spans else member.forces
        for name, load in _concurrent(forces, hook, table.compression, len(members) > 1):
            loads.setdefault(tuple(float(f"{each:.7g}") + 0.0 for each in load), name)

    # The load on the form is the one with the greatest moment. It repeats a row, for its name.
    moments = [at for at, force in enumerate(order) if force.startswith("M")]
    first = max(loads, key=lambda values: sum(values[at] ** 2 for at in moments))
    values: dict[str, object] = dict(hook.clears)
    for name, value in zip(own, first, strict=True):
        if isinstance(field := fields.get(name), Number):
            size = abs(value) if field.limits[0] >= 0 else value
            values[name] = None if field.blank and size < field.limits[0] else size
    values[OTHER_LOADS] = "; ".join(
        f"{' '.join(name.replace(';', ',').split())}={':'.join(f'{v:.7g}' for v in row)}"
        for row, name in loads.items()
    )
    told = [*table.told, *_treatment(members, hook, len(loads))]
    if unfactored:
        told.append(f"Unfactored load cases are left out: {some(unfactored, 8)}.")
    return replace(case, values={**case.values, **values}, forces=tuple(told))


def _from_the_face(member: Member, at: int, clear: float, centres: float) -> list[Force]:
    """A program measures from a node, and may report from face to face or from node to node."""
    stations = [force.values[at] for force in member.forces]
    start, end = min(stations), max(stations)
    if not (1 - _SPAN_TOLERANCE) * clear <= end - start <= (1 + _SPAN_TOLERANCE) * centres:
        raise Refusal(
            f"the stations of {member} cover {end - start:.0f} mm, but its span is {clear:.0f} mm "
            f"between the faces and {centres:.0f} mm between the centres"
        )

    def moved(force: Force) -> Force:
        x = (force.values[at] - (start + end) / 2) * max(clear / (end - start), 1) + clear / 2
        values = *force.values[:at], min(max(x, 0), clear), *force.values[at + 1 :]
        return force._replace(values=values)

    return list(map(moved, member.forces))


def _concurrent(
    forces: Sequence[Force], hook: FromAnalysis, compression: int, name_storey: bool
) -> Iterator[tuple[str, Sequence[float]]]:
    """Sets of forces that may act together, with our signs. An envelope gives its corners."""
    order = list(hook.forces.values())

    def ours(values: Sequence[float]) -> list[float]:
        return [
            abs(value) if force in hook.unsigned else value * compression if force == "P" else value
            for force, value in zip(order, values, strict=True)
        ]

    envelopes: dict[str, list[Force]] = defaultdict(list)
    for force in forces:
        name = force.combination or "Unnamed"
        name += f" in {force.storey}" if name_storey and force.storey else ""
        name += f" at {force.place}" if force.place else ""
        if force.step:
            envelopes[name].append(force)
        else:
            yield name, ours(force.values)
    for name, rows in envelopes.items():
        if len(steps := {row.step for row in rows}) < 2:
            raise Refusal(f"the envelope {name} has only its {steps.pop().title()} row: give both")
        ranges = []
        columns = zip(*(ours(row.values) for row in rows), strict=True)
        for kind, values in zip(order, columns, strict=True):
            low, high = min(values), max(values)
            alone = low == high or kind in hook.unsigned
            ends = (high, f"greatest {kind}"), (low, f"least {kind}")
            ranges.append([(high, "")] if alone else ends)
        for corner in product(*ranges):
            which = " and ".join(filter(None, (end for _, end in corner))) or "envelope"
            yield f"{name}, {which}", [value for value, _ in corner]


def _treatment(members: Sequence[Member], hook: FromAnalysis, count: int) -> Iterator[str]:
    rows = sum(len(member.forces) for member in members)
    yield hook.axes
    yield (
        f"The {rows} factored row{'s' * (rows > 1)} of {some(list(map(str, members)))} "
        f"give{'s' * (rows == 1)} {count} distinct load{'s' * (count > 1)}."
    )
    if any(force.step for member in members for force in member.forces):
        yield "An envelope's Max and Min need not occur together, so they are combined every way."
    if hook.unsigned:
        yield f"Only the size of {some(hook.unsigned)} counts, and not the sign."
    if hook.spans:
        yield (
            "The stations are centred on the clear span, with the first at the left. Any that lie "
            "within a column are moved to its face."
        )
