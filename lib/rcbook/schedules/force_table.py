"""Reads a table of members' forces: as an analysis program exports it, or a plain one."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from typing import NamedTuple

from rcbook.core.errors import Refusal, fold, quoted, some
from rcbook.core.fields import Number
from rcbook.core.topic import FromAnalysis
from rcbook.core.units import conversion, converts, read_number
from rcbook.schedules.cells import CellReader, decimal_marks, tidy
from rcbook.schedules.conventions import (
    doubted_by,
    is_from_a_program,
    is_mostly_tension,
    stated_sign,
)
from rcbook.schedules.grid import Doubtful, Grid, Row, column_letters
from rcbook.schedules.header import split_heading
from rcbook.schedules.schedule import to_grid
from rcbook.schedules.xlsx_file import WhichSheet

MOST_FORCE_ROWS = 300_000
STOREY = ("story", "storey", "level", "floor")
MEMBERS = {"column": ("column",), "beam": ("beam",), "pier": ("pier", "wall")}
STATION = "Station"
ANY_MEMBER = ("member", "frame", "label", "mark", "name", "case")

_HEADINGS = {
    "combination": (
        *("outputcase", "loadcase/combo", "combination", "loadcombination", "combo"),
        *("loadcombo", "loadcase", "load"),
    ),
    "storey": STOREY,
    "unique": ("uniquename",),
    "type": ("casetype",),
    "step": ("steptype",),
    "number": ("stepnumber", "stepnum"),
    "place": ("station", "location", "loc", "end"),
}
_UNITS = {"P": "kN", "V2": "kN", "V3": "kN", "T": "kN·m", "M2": "kN·m", "M3": "kN·m", STATION: "mm"}
_SIX_FORCES = {"p", "v2", "v3", "t", "m2", "m3"}
_SHEET = re.compile(r"(element )?forces - (column|beam)s|(column|beam|pier) forces", re.IGNORECASE)
_STEP = re.compile(r"(max|min)(?:imum|\.)?", re.IGNORECASE)
_ENVELOPE = re.compile(rf"(?:(.*?)[-\s_,:(\[]+)?{_STEP.pattern}[)\]]?", re.IGNORECASE)
_FORCE = re.compile(
    r"[fmnpv][\w*-]{0,4}(?<!mark)(?<!mode)(?<!name)(?<!note)(?<!no)( .*)?"
    r"|.*(moment|shear|axial|bending|minor|major).*",
    re.IGNORECASE,
)
_NUMERIC = re.compile(r"[-+−.,(]?\d")
_BARE = re.compile(r"[-+]?\d+(\.\d+)?(?:[eE][-+]?\d\d?)?")


class Force(NamedTuple):
    combination: str
    storey: str
    place: str
    """The station, as the table writes it."""
    step: str
    """max or min for an envelope; else nothing."""
    values: tuple[float, ...]
    """In the order of the topic's table, in kN, kN·m and mm, with the table's own signs."""


@dataclass
class Member:
    label: str
    storey: str
    unique: str
    forces: list[Force] = field(default_factory=list)
    fault: str = ""
    unfactored: set[str] = field(default_factory=set)

    def __str__(self) -> str:
        return f"{self.label} in {self.storey}" if self.storey else self.label


class ForceTable(NamedTuple):
    source: str
    members: list[Member]
    has_storeys: bool
    compression: int
    """Its sign in the table."""
    told: list[str]
    """How the table was read, for a report."""
    notices: list[str]


class _Measure(NamedTuple):
    at: int
    heading: str
    written: str
    """The unit in the heading or under it."""
    unit: str


def read_forces(
    name: str, data: bytes, hook: FromAnalysis, encoding: str | None = None
) -> ForceTable:
    """A fault in the header refuses the file. A fault in a row is its member's alone."""
    grid = _grid(name, data, hook, encoding)
    above, header, rows = _table(grid, hook)
    names = [fold(_heading(cell)[0]) for cell in header.cells]
    places = {key: _first(names, known) for key, known in _HEADINGS.items()}
    places["member"] = _first(names, (*MEMBERS[hook.member], *ANY_MEMBER))
    found = _columns(grid.source, header.cells, names, hook, {*places.values()})
    units = _take_units(grid.source, rows, found, places["combination"])
    if places["step"] is None:
        places["step"] = next((at for at in range(len(names)) if _holds_steps(rows, at)), None)
    titles = [cell for row in above for cell in row.cells]
    is_exported = is_from_a_program(titles, header.cells) or {*names} >= _SIX_FORCES
    has_its_axes = any(re.fullmatch("[mv][23]", names[at]) for at in found.values())

    if (station := places["place"]) is not None:
        found.setdefault(STATION, station)
    measures = {}
    for force, at in found.items():
        heading, written = _heading(header.cells[at])
        below = tidy(units.cell(at)).strip("[]() -") if units else ""
        if written and below and written != below:
            raise Refusal(f"{grid.source}: {heading} is in {written}, but has {below} below it")
        measures[force] = _Measure(at, heading, written or below, _UNITS[force])
    used = {force: measures.get(force) for force in hook.forces.values()}
    extras = [at for at in range(len(names)) if at not in (*found.values(), *places.values())]
    said = {grid.source, *titles, *(_heading(header.cells[at])[0] for at in extras)}
    said |= {f"Units: {r.cell(at)}" for at in extras if "unit" in names[at] for r in rows}
    said |= {", ".join(row.cells) for row in rows if not row.cell(places["combination"])}
    said |= {f"{m.heading} [{m.written}]" for m in used.values() if m and m.unit != "mm"}
    _require_units(grid.source, list(filter(None, used.values())), said, is_exported)

    reader = _RowReader(grid, header, rows, places, list(used.values()), measures.get(STATION))
    members = reader.members()
    if not members:
        raise Refusal(f"{grid.source} has a header but no forces")
    sign = stated_sign(said) or (-1 if is_exported or has_its_axes else 1)
    if not (stated_sign(said) or is_exported) and hook.member != "beam":
        _require_compression(grid.source, members, list(used).index("P"), sign)
    told = list(_conversions(grid.source, used, hook, sign))
    if ignored := [
        heading
        for at in extras
        if (heading := _heading(header.cells[at])[0]).upper() in _UNITS or _FORCE.fullmatch(heading)
    ]:
        told.append(f"This sheet does not use {some(ignored, 8)}.")
    notices = list(grid.notices)
    if unfactored := sorted({name for member in members for name in member.unfactored}):
        notices.append(f"{grid.source}: unfactored load cases are left out: {some(unfactored, 8)}")
    if places["type"] is None and (is_exported or "comb" not in names[places["combination"] or 0]):
        notices.append(f"{grid.source} has no Case Type, so every row is taken to be factored")
    if absent := [own for own, force in hook.forces.items() if not used[force]]:
        notices.append(f"{grid.source} has no column for {some(absent)}, so zero is taken")
    return ForceTable(grid.source, members, places["storey"] is not None, sign, told, notices)


def _grid(name: str, data: bytes, hook: FromAnalysis, encoding: str | None) -> Grid:
    telling = {*MEMBERS[hook.member], *_HEADINGS["combination"], "member"}

    def is_heading(cell: str) -> bool:
        return fold(cell) in telling

    try:
        return to_grid(name, data, is_heading, None, encoding, MOST_FORCE_ROWS)
    except WhichSheet as choice:
        sheets = [s for s in choice.sheets if _SHEET.fullmatch(s) and hook.member in s.lower()]
        if len(sheets) != 1:
            raise Refusal(
                f"{name} must have one sheet of {hook.member} forces, and it is not clear which of "
                f"these it is: {some(choice.sheets)}. Export that table alone"
            ) from None
        return to_grid(name, data, is_heading, sheets[0], encoding, MOST_FORCE_ROWS)


def _table(grid: Grid, hook: FromAnalysis) -> tuple[list[Row], Row, list[Row]]:
    """The rows above the header, the header, and those below. A text file may hold many tables."""
    others = {name for names in MEMBERS.values() for name in names} - {*MEMBERS[hook.member]}

    def is_header(row: Row) -> bool:
        if any(cell[:1].isdigit() for cell in row.cells):
            return False
        names = set(map(fold, row.cells))
        is_ours = names & {*MEMBERS[hook.member]} or (names & {*ANY_MEMBER} and not names & others)
        return bool(is_ours and names & {*_HEADINGS["combination"]})

    def goes_on(row: Row) -> bool:
        return not row.cells[0].upper().startswith("TABLE:")

    headers = [at for at, row in enumerate(grid.rows) if is_header(row)]
    if not headers:
        raise Refusal(
            f"{grid.source} holds no table of {hook.member} forces. It needs the headings "
            f"{hook.member.title()} and Output Case, or member and combination"
        )
    at, header = headers[0], grid.rows[headers[0]]
    rows = list(takewhile(goes_on, grid.rows[at + 1 :]))
    if len(headers) > 1:
        raise Refusal(
            f"{grid.source}: rows {header.number} and {grid.rows[headers[1]].number} each head a "
            f"table of {hook.member} forces: keep one"
        )
    start = max((n for n in range(at) if not goes_on(grid.rows[n])), default=0)
    return grid.rows[start:at], header, rows


def _heading(cell: str) -> tuple[str, str]:
    """Older programs write the unit after a space or on a second line, as in `M3 kN-m`."""
    name, unit = split_heading(cell)
    first, *rest = name.split(maxsplit=1) or [""]
    return (first, rest[0]) if first in _UNITS and rest and not unit else (name, unit)


def _first(names: Sequence[str], wanted: Sequence[str]) -> int | None:
    return next((names.index(name) for name in wanted if name in names), None)


def _holds_steps(rows: Sequence[Row], at: int) -> bool:
    """Whether a column marks the rows of envelopes, whatever its heading."""
    cells = {row.cell(at).lower() for row in rows} - {"", "-"}
    return len(cells) > 1 and all(map(_STEP.fullmatch, cells))


def _take_units(
    source: str, rows: list[Row], found: Mapping[str, int], combination: int | None
) -> Row | None:
    """Removes the row of units from under the header. One further down would change them."""

    def is_units(row: Row) -> bool:
        cells = {force: row.cell(at) for force, at in found.items()}
        if any(_NUMERIC.match(cell) for cell in cells.values()):
            return False
        is_first = row is rows[0] and any(cells.values()) and not row.cell(combination)
        return is_first or any(converts(c.strip("[]()"), _UNITS[f]) for f, c in cells.items())

    if later := next(filter(is_units, rows[1:]), None):
        raise Refusal(f"{source}, row {later.number}: units belong straight under the header")
    return rows.pop(0) if rows and is_units(rows[0]) else None


def _columns(
    source: str,
    headings: Sequence[str],
    names: Sequence[str],
    hook: FromAnalysis,
    labels: set[int | None],
) -> dict[str, int]:
    """The column of each force that the topic takes, by the program's name for it."""
    found = {}
    for own, force in hook.forces.items():
        wanted = {fold(own), fold(force)}
        if hook.member != "column" and force in ("M3", "V2"):
            wanted.add(force[0].lower())
        if len(places := [at for at, name in enumerate(names) if name in wanted]) > 1:
            twice = " and ".join(headings[at] for at in places)
            raise Refusal(f"{source}: {twice} both give {own}: keep one")
        if places:
            found[force] = places[0]
    unread = [
        _heading(h)[0] for at, h in enumerate(headings) if at not in {*found.values(), *labels}
    ]
    doubtful = [name for name in unread if _FORCE.fullmatch(name) and name.upper() not in _UNITS]
    # A plane frame has no forces across it, and its beams may be given no axial load.
    optional = {"M2", "P" * (hook.member == "beam"), "V3" * ("M2" not in found)}
    for own, force in hook.forces.items():
        alike = rf"({own}|{force})[\s_]*(top|bot|max|min|end|left|right|start|[ij]\b).*"
        if again := [name for name in unread if re.fullmatch(alike, name, re.IGNORECASE)]:
            raise Refusal(f"{source}: {some(again)} cannot be read: give each {own} a row")
        if force not in found and (force not in optional or doubtful):
            either = own if own.lower() == force.lower() else f"{own} or {force}"
            unknown = f", and {some(doubtful)} cannot be read" if doubtful else ""
            raise Refusal(f"{source} has no column {either}{unknown}")
    return found


def _require_units(
    source: str, measures: Sequence[_Measure], said: set[str], is_exported: bool
) -> None:
    for each in measures:
        doubts = (text for text in sorted(said) if each.unit in doubted_by(text))
        if each.written:
            try:
                conversion(each.written, each.unit)
            except ValueError as error:
                raise Refusal(f"{source}: {each.heading}: {error}") from None
        elif is_exported or each.unit == "mm" or (doubt := next(doubts, "")):
            cause = "" if is_exported or each.unit == "mm" else f", though it says {quoted(doubt)}"
            raise Refusal(
                f"{source} gives no unit for {each.heading}{cause}. Keep the row of units under "
                f"the header, or write the heading as {each.heading} [unit]"
            )


def _require_compression(source: str, members: Sequence[Member], at: int, sign: int) -> None:
    loads = [sign * force.values[at] for member in members for force in member.forces]
    if (len(loads) > 1 or sign < 0) and is_mostly_tension(loads):
        raise Refusal(
            f"{source} would be mostly tension if compression is "
            f"{'positive' if sign > 0 else 'negative'}, as its headings suggest. Write Compression "
            "positive or Compression negative above the header"
        )


def _conversions(
    source: str, used: Mapping[str, _Measure | None], hook: FromAnalysis, sign: int
) -> Iterator[str]:
    def origin(own: str, each: _Measure | None) -> str:
        if each is None:
            return f"{own} is not in the table, and is taken as zero"
        factor = conversion(each.written or each.unit, each.unit)
        scaled = f" (× {factor:.5g} to give {each.unit})" if factor != 1 else ""
        return f"{own} is its {each.heading} in {each.written or each.unit}{scaled}"

    yield f"From {source}: {'; '.join(map(origin, hook.forces, used.values()))}."
    yield (
        "Compression is negative there, so the sign of P is changed."
        if sign < 0
        else "Compression is positive there, as it is here."
    )


class _RowReader:
    def __init__(
        self,
        grid: Grid,
        header: Row,
        rows: Sequence[Row],
        places: Mapping[str, int | None],
        measures: Sequence[_Measure | None],
        station: _Measure | None,
    ) -> None:
        self._grid, self._rows, self._places, self._measures = grid, rows, places, measures
        self._width = len(header.cells), max(at for at, c in enumerate(header.cells, 1) if c)
        self._station_unit = f" {station.written}" if station and station.written else ""
        marks = decimal_marks(row.cell(m.at) for m in measures if m for row in rows)
        self._has_commas = marks == {","} and grid.delimiter != ","
        self._cells = CellReader(marks, grid.delimiter)
        self._factors = [conversion(m.written or m.unit, m.unit) if m else 0 for m in measures]

    def members(self) -> list[Member]:
        keys = "member", "storey", "unique", "combination", "type", "step", "number", "place"
        places = [self._places[key] for key in keys]
        found: dict[tuple[str, str, str], Member] = {}
        shared: dict[str, str] = {}
        has_storeys = any(row.cell(self._places["storey"]) for row in self._rows)
        for row in self._rows:
            texts = (tidy(row.cell(at)) for at in places)
            label, storey, unique, name, kind, step, number, place = (
                shared.setdefault(text, text) for text in texts
            )
            if not label:
                if any(_NUMERIC.match(row.cell(m.at)) for m in self._measures if m):
                    raise Refusal(
                        f"{self._grid.source}, row {row.number}: has forces, but names no member"
                    )
                continue
            if has_storeys and not storey and name:
                raise Refusal(f"{self._grid.source}, row {row.number}: names no storey")
            if not (member := found.get((label, storey, unique))):
                member = found[label, storey, unique] = Member(label, storey, unique)
            if kind and "comb" not in kind.lower():
                member.unfactored.add(name)
                continue
            if envelope := _ENVELOPE.fullmatch(name):
                name, step = envelope[1] or "Envelope", step or envelope[2]
            if _STEP.fullmatch(step):
                step = step[:3].lower()
            else:
                name, step = f"{name}, step {number}" if number else name, ""
            if len(place) > 8 and _BARE.fullmatch(place):
                place = f"{float(place):.6g}"
            place += self._station_unit if place[-1:].isdigit() else ""
            try:
                member.forces.append(Force(name, storey, place, step, self._values(row)))
            except ValueError as error:
                member.fault = member.fault or f"{self._grid.source}, row {row.number}: {error}"
        return list(found.values())

    def _values(self, row: Row) -> tuple[float, ...]:
        count, (most, least) = len(row.cells), self._width
        if self._grid.delimiter and (any(row.cells[least:]) or not least <= count <= most):
            raise ValueError(f"has {count} cells, but the header has {least}")
        return tuple(
            self._number(row, each, factor) if each else 0.0
            for each, factor in zip(self._measures, self._factors, strict=True)
        )

    def _number(self, row: Row, measure: _Measure, factor: float) -> float:
        cell = row.cell(measure.at)
        text = cell.replace(",", ".") if self._has_commas and "." not in cell else cell
        bare = None if isinstance(cell, Doubtful) else _BARE.fullmatch(text)
        if bare and (not bare[1] or text != cell or self._cells.decimal_point):
            return float(text) * factor
        try:
            kind = Number("", "", measure.unit, limits=(0, 0))
            return read_number(cell and self._cells.read(cell, kind, measure.written), measure.unit)
        except ValueError as error:
            place = f"{column_letters(measure.at)}{row.number}"
            raise ValueError(f"{measure.heading} (cell {place}): {error}") from None
