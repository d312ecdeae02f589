"""Records as plain text: a header, a table of numbers, and perhaps a footer."""

import re
from typing import NamedTuple

import numpy as np

from rcbook.mechanics._numbers import Array
from rcbook.mechanics.dynamics.record import RecordError
from rcbook.mechanics.dynamics.records import words
from rcbook.mechanics.dynamics.records.table import Table, read_table
from rcbook.mechanics.dynamics.records.words import NUMBER, Contents

_GAP = r"[^\S\n]*"
_IS = rf"{_GAP}(?:[(\[](?P<before>[^)\]\n]*)[)\]])?(?:[^\S\n]|[=:,;\"]|is|of)*"
_AMOUNT = rf"(?P<value>\d+,\d+(?![\d.])|{NUMBER}){_GAP}(?P<after>m(?:illi)?s)?"
_STEP = re.compile(
    r"(?:\bdt|Δt|\bdelta(?:[ _]?t)?|(?:time|sampl\w+)[ _-]?(?:step|interval|increment)s?"
    rf"|sampling[ _]period|^\W*(?:step|interval)|intervals? of|spaced at)(?:_s)?{_IS}{_AMOUNT}"
    rf"|(?P<leading>{NUMBER}) *s(?:ec(?:onds?)?)?\.? (?:intervals?|(?:time )?steps?)",
    re.I | re.M,
)
_RATE = re.compile(
    rf"(?:sampl\w+[ _]?(?:rate|freq\w*)(?:_hz)?|sampled at|\bfs){_IS}{_AMOUNT}"
    rf"|(?P<leading>{NUMBER}) *(?:sps\b|samples(?: per |/)s)|^\W*(?P<alone>\d+) *Hz\W*$",
    re.I | re.M,
)
_COUNT = re.compile(
    r"(?:\bNPTS|\bNDATA|(?:number|no\.?) of (?:data )?(?:points|samples|data|values))"
    r"[ \t=:,;\"]*(\d+)(?![\d.]|,\d)"
    r"|(?<![\w.,])(\d+) +(?:data )?(?:points|samples)\b(?! *(?:per|a|/) ?[lsr])",
    re.I,
)
_TIME = re.compile(r"\W*(?:t|time|times|zeit|tiempo|temps|tempo|sec|seconds?|s)(?![a-z])", re.I)
_INDEX = re.compile(r"\W*(?:|i|n|no|nr|index|sample|point|row|step)\W*", re.I)
_SPECTRUM = re.compile(r"\W*(?:period|freq|p?s_?a(?![a-z])|spectr|pseudo)", re.I)
_COMPONENT = re.compile(
    r"acc|vel|dis|comp|chan|long|tran|vert|north|east|[(\[]"
    r"|(?<![a-z])(?:a?[xyz]|[nsewhlvtuad]|n-?s|e-?w|u-?d|up|ch|[hbe][nhl][enz]|g|gal|[cm]?m/s)"
    r"(?![a-z])",
    re.I,
)


class _Header(NamedTuple):
    lines: list[str]
    """All but the headings."""
    headings: list[str]
    """One for each column, or none."""
    dt: float | None
    points: int | None


def read_text(lines: list[str], component: int, given_step: float | None) -> Contents:
    table = read_table(lines)
    header = _header(table)
    if any(map(_SPECTRUM.match, header.headings)):
        raise RecordError("it holds a spectrum, not a record of accelerations")
    step = header.dt or given_step
    index, time = _clock(table, header, step)
    heading, dt, layout = "", header.dt, "plain text"
    if time is None and not index and table.interrupted and header.points is None:
        raise RecordError(f"line {table.interrupted} parts the numbers: keep one record in a file")
    if time == 0 and _is_in_pairs(table):
        words.chosen(1, component)
        pairs = table.in_rows_of(2)
        values, dt = pairs.numbers[:, 1], _measured(pairs, 0, header, step)
        layout += ", in pairs of time and acceleration along each line"
    elif time is None and not index and _runs_along_lines(table, header, component):
        words.chosen(1, component)
        values = table.flat
        _check_start(table, header, given_step)
        layout += f", {table.width} values a line" * (table.width > 1)
        heading = header.headings[0] if table.width == 1 and header.headings else ""
    else:
        table.require_full_rows()
        dt = dt if time is None else _measured(table, time, header, step)
        columns = [c for c in range(index, table.width) if c != time]
        column = _column(table, header, columns, component)
        values, heading = table.numbers[:, column], (header.headings or [""] * table.width)[column]
        layout += f", column {column + 1} of {table.width}"
    if header.points is not None:
        words.check_length(len(values), header.points)
    return _described(Contents(values, (), dt, layout=layout), header, heading, table.width)


def _described(found: Contents, header: _Header, heading: str, width: int) -> Contents:
    """With its unit and its direction, by the column's heading or else by the header."""
    own = words.acceleration_units([heading])
    several = len(header.headings) > 2 or (len(header.headings) == 2 and "column" in found.layout)
    about = [
        line for line in header.lines if not (own or several) or not words.is_other_motion(line)
    ]
    units = own or words.acceleration_units(about)
    # A header that quotes another unit may be right, and the heading wrong.
    sure = len(words.units_named("\n".join([*header.lines, heading]))) == 1
    text = "\n".join(header.lines)
    labelled = re.findall(r"(?:comp\w*|dir\w*|orient\w*|chan\w*)[\s.:=,]+(\S+)", text, re.I)
    direction = heading
    if len(header.headings) <= 2 and len(labelled) < 2:
        direction = " ".join([heading, *labelled, *re.findall(r"\bvertical\b", text, re.I)])
    title = heading if len(header.headings) > 2 or (several and not _is_timed(header)) else ""
    return found._replace(units=units, title=title, direction=direction, unit_is_sure=sure)


def _is_timed(header: _Header) -> bool:
    return any(map(_TIME.match, header.headings))


def _header(table: Table) -> _Header:
    lines = [line for line in table.header if re.search(r"\w", line)]
    headings: list[list[str]] = []
    # Names may have a row of units beneath them.
    while lines and len(headings) < 2 and (cells := _headings(lines[-1], table.width)):
        headings.insert(0, cells)
        lines.pop()
    joined = [
        " ".join(f"({c})" if i else c for i, c in enumerate(each))
        for each in zip(*headings, strict=True)
    ]
    lines += table.footer
    text = "\n".join([*table.header, *table.footer])
    steps = [_amount(found) for found in _STEP.finditer(text)]
    steps += [1 / rate for found in _RATE.finditer(text) if (rate := _amount(found))]
    if steps and max(steps) - min(steps) > 2e-3 * max(steps):
        raise RecordError(f"its header gives steps of both {min(steps):g} and {max(steps):g} s")
    count = _COUNT.search(text)
    return _Header(
        lines, joined, steps[-1] if steps else None, int(count[1] or count[2]) if count else None
    )


def _amount(found: re.Match[str]) -> float:
    said = found.groupdict()
    value = words.number((said["value"] or said["leading"] or said["alone"]).replace(",", "."), 0)
    in_ms = said["after"] or re.match(r"\s*m(?:illi)?s", said["before"] or "", re.I)
    return value / 1000 if in_ms else value


def _headings(line: str, width: int) -> list[str]:
    """The line as one heading a column, if it is such a line and not a title."""
    line = line.replace('"', "").strip().lstrip("#%!/ ").rstrip(",;\t ")
    if width == 1 or re.search(r"[=:]", line):
        return []
    for parting in r"\t", ";", ",", r"\|", r"\s{2,}", r"\s+(?![\s(\[])":
        cells = [cell.strip() for cell in re.split(parting, line)]
        if len(cells) != width:
            continue
        if any(_TIME.match(cell) or _SPECTRUM.match(cell) for cell in cells[:2]):
            return cells
        if all(map(_COMPONENT.search, cells[bool(_INDEX.fullmatch(cells[0])) :])):
            return cells
    return []


def _clock(table: Table, header: _Header, step: float | None) -> tuple[bool, int | None]:
    """Whether the first column only numbers the rows, and which column is time."""
    if table.width == 1:
        return False, None
    named = [c for c, heading in enumerate(header.headings[:2]) if _TIME.match(heading)]
    counting = bool(np.all(np.diff(table.numbers[:, 0]) == 1)) and len(table.numbers) > 1
    rising = [c for c in (0, 1) if table.mostly_rises(c)]
    if table.width == 2 and table.may_have_decimal_commas and not (named or counting):
        raise RecordError("a single column needs decimal points, not commas")
    if counting and named != [0] and ((table.width > 2 and 1 in rising) or step):
        return True, 1 if table.width > 2 and 1 in [*named, *rising] else None
    if not (named or header.headings) and table.width > 2:
        if len(table.numbers) < 4 and not table.is_ragged and header.points != len(table.flat):
            raise RecordError(f"it has {table.width} numbers a line, and too few lines to read")
        # The columns of a record that runs along its lines rise and fall together.
        rising = [0] if rising == [0] and len(table.numbers) >= 4 else []
    return False, next(iter(named or rising), None)


def _is_in_pairs(table: Table) -> bool:
    if table.width < 4 or table.width % 2 or len(table.flat) % 2:
        return False
    return bool(np.mean(np.diff(table.flat[::2]) > 0) > 0.9)


def _runs_along_lines(table: Table, header: _Header, component: int) -> bool:
    """Whether a table without times is one record, and not a component in each column."""
    if table.width == 1 or header.points == len(table.flat):
        return True
    if header.headings or header.points == len(table.numbers):
        return False
    # Ground motion changes little from one instant to the next.
    along, down = (np.mean(np.diff(each, axis=0) ** 2) for each in (table.flat, table.numbers))
    if table.width > 3 and down > along / 4:
        return True
    if table.is_ragged and down > along:
        return True
    if table.width <= 3 and component > 1:
        return False
    raise RecordError(
        f"its {table.width} numbers a line may be one record or several components: put a line "
        "above them that names each column (NS EW UD), or that counts the points (NPTS = 2000)"
    )


def _check_start(table: Table, header: _Header, given_step: float | None) -> None:
    """A count or a step that stands unlabelled above the values must not be read as one."""
    values, first = table.flat, [cell for row in table.cells[:3] for cell in row][:3]
    if header.points == len(values):
        return
    for place, cell in enumerate(first):
        value, rest = values[place], np.abs(values[3:])
        whole = cell.isdigit() or (place == 0 and value.is_integer())
        counts = whole and value >= 2 and 1 <= len(values) - value <= 3
        stands_out = cell.isdigit() and len(rest) and value >= 10 and value > 2 * rest.max()
        if (counts and (value > rest.max(initial=0) or _is_odd(table, cell))) or stands_out:
            raise RecordError("it starts with what looks like a count of points: remove that line")
    is_step = values[0] == given_step or (0.001 <= values[0] <= 0.05 and _is_odd(table, first[0]))
    if table.width == 1 and header.dt is None and is_step:
        raise RecordError(
            "its first number looks like the time step: write `dt =` before it, or else put a "
            "line such as `dt = 0.02` above it"
        )


def _is_odd(table: Table, cell: str) -> bool:
    """Whether the numbers after the first three are all printed in one way, and this is not."""
    later = [each for row in table.cells[3:40] for each in row]
    shapes = {len(each.partition(".")[2]) for each in later}
    return len(later) > 8 and len(shapes) == 1 and len(cell.partition(".")[2]) not in shapes


def _column(table: Table, header: _Header, columns: list[int], component: int) -> int:
    if header.headings:
        columns = [c for c in columns if not words.is_other_motion(header.headings[c])]
        if not columns:
            raise RecordError("its headings speak of velocity or displacement, not acceleration")
    column = columns[words.chosen(len(columns), component)]
    if not header.headings and len(table.numbers) > 20:
        rate = np.diff(table.numbers[:, column])
        for other in (table.numbers[:, c] for c in columns if c != column):
            if _alike(rate, other[1:] + other[:-1]):
                reason = f"column {column + 1} is the integral of another, so it is no acceleration"
                raise RecordError(reason, "component")
    return column


def _alike(first: Array, second: Array) -> bool:
    return bool(first @ second > 0.995 * np.linalg.norm(first) * np.linalg.norm(second))


def _measured(table: Table, column: int, header: _Header, step: float | None) -> float:
    text = "\n".join([*header.lines, *header.headings[column : column + 1]])
    in_ms = re.search(r"(?:[(\[_]|\bin )\s*m(?:illi)?s(?:ec(?:onds)?)?\b(?![-^/])", text, re.I)
    unit = 1e-3 if in_ms and not _STEP.search(text[in_ms.start() - 20 : in_ms.end() + 20]) else 1
    dt = table.time_step(column, unit, step)
    if header.dt is not None and abs(header.dt - dt) > 2e-3 * dt:
        raise RecordError(f"its header gives a step of {header.dt:g} s, its times {dt:g} s")
    return dt
