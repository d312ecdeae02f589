"""The formats in which networks and databases publish records."""

import re
from collections.abc import Iterator

import numpy as np

from rcbook.mechanics._numbers import Array
from rcbook.mechanics.dynamics.record import RecordError
from rcbook.mechanics.dynamics.records.words import (
    NUMBER,
    Contents,
    acceleration_units,
    check_length,
    check_peak,
    chosen,
    is_footer,
    number,
    parted,
    units_named,
    unknown_format,
)

_NEW_PEER = re.compile(rf"NPTS\s*=\s*(\d+)[\s,]*DT\s*=\s*({NUMBER})\s*(?:SEC|S\b|,|$)", re.I)
_OLD_PEER = re.compile(rf"^\s*(\d+)[\s,]+({NUMBER})\s+NPTS\s*,\s*DT", re.I)
_CSMIP = re.compile(
    rf"(\d+)\s+points of accel\w* data equally spaced at\s+({NUMBER})\s*sec(.*)", re.I
)
_GEONET_HEADER = 26


def read_published(lines: list[str], component: int) -> Contents | None:
    """None if the file is in none of these formats."""
    opening = "\n".join(lines[:100]).lstrip().lower()
    if opening.startswith("uncorrected accelerogram"):
        raise RecordError("this is an uncorrected record: use its corrected file, V2 or V2A")
    if _CSMIP.search(opening):
        return _csmip(lines, component)
    if opening.startswith("corrected accelerogram"):
        if not re.search(r"^\s*site .*^\s*number of points", opening, re.M | re.S):
            raise unknown_format()
        return _geonet(lines, component)
    if opening.startswith("origin time") and "scale factor" in opening:
        chosen(1, component)
        return _knet(lines)
    if re.search(r"^(?:sampling_interval_s|header_format)\s*:", opening, re.M):
        chosen(1, component)
        return _esm(lines)
    for place, line in enumerate(lines[:12]):
        header = _NEW_PEER.search(line) or _OLD_PEER.search(line)
        if header and not _has_a_table(lines[place + 1 : place + 7], lines[place + 1 :], header[1]):
            chosen(1, component)
            return _peer(lines, place + 1, int(header[1]), number(header[2], place))
    return None


def _has_a_table(first: list[str], rest: list[str], count: str) -> bool:
    """Whether PEER's line of NPTS and DT is followed by a row a point, as in plain text."""
    rows = [line for line in rest if line.strip() and not is_footer(line)]
    widths = {len(re.split(r"[\s,;]+", line.strip())) for line in first if line in rows[:6]}
    return len(rows) == int(count) and min(widths, default=0) > 1


def _spaced(lines: list[str], start: int) -> Array:
    """The numbers from a line to the end of the file, or to its footer."""
    end = len(lines)
    while end > start and (not lines[end - 1].strip() or is_footer(lines[end - 1])):
        end -= 1
    places = range(start, end)
    return np.array([number(word, at) for at in places for word in parted(lines[at]).split()])


def _fixed(lines: list[str], start: int, end: int, width: int) -> Iterator[float]:
    for place in range(start, end):
        line = lines[place].rstrip()
        if is_footer(line) and line.strip():
            return
        if len(line) % width:
            raise RecordError(f"line {place + 1} does not hold numbers {width} characters wide")
        yield from (number(line[i : i + width].strip(), place) for i in range(0, len(line), width))


def _peer(lines: list[str], start: int, count: int, dt: float) -> Contents:
    header = [line.strip() for line in lines[: start - 1] if line.strip()]
    # Only the line above the count names the unit: older files list peaks in other units.
    units = acceleration_units([*header[-1:], lines[start - 1]])
    values = _spaced(lines, start)
    check_length(len(values), count)
    title = header[-2] if len(header) > 1 else ""
    direction = re.sub(r"\(.*?\)", "", title).rpartition(",")[2]
    return Contents(values, units, dt, title, direction, "PEER AT2")


def _geonet(lines: list[str], component: int) -> Contents:
    starts = [i for i, line in enumerate(lines) if line.lower().startswith("corrected accel")]
    start, end = starts[chosen(len(starts), component)], [*starts, len(lines)][component]
    header = "\n".join(lines[start : start + 16])
    count = re.search(r"Number of points\s+(\d+)", header)
    step = re.search(rf"data at\s+({NUMBER})\s+sec intervals", header)
    peak = re.search(r"Acceleration:.*", header)
    name = re.search(r"Site\s+(\S+).*Component\s+(\S+)", header, re.S)
    if not (count and step and peak and name) or end - start <= _GEONET_HEADER:
        raise RecordError("its GeoNet header is incomplete")
    values = list(_fixed(lines, start + _GEONET_HEADER, end, 8))
    # Velocities and displacements follow the accelerations; the header counts all three.
    counts = [int(number(word, start + 19)) for word in lines[start + 19].split()[3:6]]
    check_length(len(values), sum(counts))
    check_length(counts[0] if counts else 0, int(count[1]))
    return Contents(
        np.array(values[: counts[0]] if counts else []),
        units_named(peak[0]),
        number(step[1], start),
        f"{name[1]} {name[2]}",
        name[2],
        f"GeoNet V2A, component {component} of {len(starts)}",
    )


def _csmip(lines: list[str], component: int) -> Contents:
    blocks = [(i, found) for i, line in enumerate(lines) if (found := _CSMIP.search(line))]
    if len(blocks) < sum(line.lower().startswith("corrected accel") for line in lines):
        raise RecordError("one of its CSMIP channels has no line that counts its accelerations")
    index = chosen(len(blocks), component)
    start, (count, step, rest) = blocks[index][0], blocks[index][1].groups()
    header = "\n".join(lines[blocks[index - 1][0] + 1 if index else 0 : start])
    width = re.search(r"\(\d+[fe]([1-9]\d?)\.\d+\)", rest, re.I)
    ends = (i for i in range(start + 1, len(lines)) if "points of" in lines[i].lower())
    end = next(ends, len(lines))
    values = np.array(list(_fixed(lines, start + 1, end, int(width[1]) if width else 10)))
    check_length(len(values), int(count))
    units = acceleration_units([rest])
    peak = re.search(rf"peak acceleration\s*=\s*({NUMBER})(\s+\S+)", header, re.I)
    if peak and units_named(peak[2]) == units:
        check_peak(values, peak[1])
    channel = re.search(r"chan\s+\d+:\s*(\S+(?: deg)?)", header, re.I)
    title, direction = (" ".join(channel[0].split()), channel[1]) if channel else ("", "")
    layout = f"CSMIP volume 2, component {component} of {len(blocks)}"
    return Contents(values, units, number(step, start), title, direction, layout)


def _esm(lines: list[str]) -> Contents:
    keyed = [re.match(r"([A-Z][^\s:]*)\s*:(.*)", line) for line in lines[:100]]
    said = {found[1]: found[2].strip() for found in keyed if found}
    step, count = said.get("SAMPLING_INTERVAL_S", ""), said.get("NDATA", "")
    kind = said.get("DATA_TYPE", "").upper()
    if "SPECTR" in kind:
        raise RecordError("it holds a spectrum, not a record of accelerations")
    units = acceleration_units([kind, f"UNITS: {said.get('UNITS', '')}"])
    if not (re.fullmatch(NUMBER, step) and count.isdecimal()):
        raise RecordError("its ESM header does not give SAMPLING_INTERVAL_S and NDATA")
    values = _spaced(lines, max(place for place, found in enumerate(keyed) if found) + 1)
    check_length(len(values), int(count))
    if units == ["cm/s2"] and re.fullmatch(NUMBER, peak := said.get("PGA_CM/S^2", "")):
        check_peak(values, peak)
    stream = said.get("STREAM", "")
    title = f"{said.get('STATION_CODE', '')} {stream}".strip()
    return Contents(values, units, number(step, 0), title, stream, "ESM")


def _knet(lines: list[str]) -> Contents:
    """K-NET and KiK-net give a digitiser's counts, which stand about an arbitrary mean."""
    start = next((i + 1 for i, line in enumerate(lines[:40]) if line.startswith("Memo")), 0)
    header = "\n".join(lines[:start])

    def said(label: str, value: str = f"({NUMBER})") -> re.Match[str]:
        if found := re.search(rf"^{re.escape(label)} *{value}\s*$", header, re.M):
            return found
        raise RecordError(f"its K-NET header does not give the {label}")

    rate = number(said("Sampling Freq(Hz)", rf"({NUMBER}) *(?:Hz)?")[1], 0)
    scale = said("Scale Factor", rf"({NUMBER})\(gal\)/({NUMBER})")
    full_scale, full_count = (number(each, 0) for each in scale.groups())
    if min(rate, full_scale, full_count) <= 0:
        raise RecordError("its K-NET header gives a rate or a scale that is not positive")
    counts = _spaced(lines, start)
    rows = [line.rstrip() for line in lines[start:] if line.strip() and not is_footer(line)]
    if len(rows) > 1 and len(rows[0]) == 71 and len(rows[-1]) % 9 != 8:
        raise RecordError("it ends in the middle of a number, so it has been cut short")
    check_length(len(counts), max(round(number(said("Duration Time(s)")[1], 0) * rate), 1))
    values = (counts - counts.mean()) * full_scale / full_count
    check_peak(values, said("Max. Acc. (gal)")[1])
    direction = said("Dir.", r"(\S+)")[1]
    title = f"{said('Station Code', '(.*)')[1].strip()} {direction}"
    # KiK-net numbers its six channels.
    direction = "UD" if direction in ("3", "6") else direction
    return Contents(values, ["cm/s2"], 1 / rate, title, direction, "K-NET, less its mean")
