"""Records by name or from a file, refused with the cause when anything about them is unclear."""

import codecs
import re
import unicodedata
from functools import lru_cache
from importlib import metadata
from pathlib import Path

import numpy as np

from rcbook.mechanics.dynamics.record import GRAVITY, Record, RecordError
from rcbook.mechanics.dynamics.records.agencies import read_published
from rcbook.mechanics.dynamics.records.text import read_text
from rcbook.mechanics.dynamics.records.words import (
    FORMATS,
    IS_NUMBER,
    Contents,
    is_vertical,
    parted,
    unknown_format,
)

BUILT_IN = {"el_centro": "El Centro 1940, N–S", "pacoima_dam": "Pacoima Dam 1971, S16E"}
FURTHER = {
    "el_centro_270": "El Centro 1940, 270°",
    "pacoima_dam_254": "Pacoima Dam 1971, S74W",
    "corralitos": "Corralitos 1989, 0°",
    "corralitos_90": "Corralitos 1989, 90°",
    "sylmar": "Sylmar 1994 aftershock, 90°",
    "sylmar_360": "Sylmar 1994 aftershock, 360°",
}
NAMED = BUILT_IN | FURTHER
"""Every record that is read by its name."""
UNITS = {"g": GRAVITY, "m/s2": 1000.0, "cm/s2": 10.0, "mm/s2": 1.0, "in/s2": 25.4}
TIME_STEPS = (0.0005, 0.05)
MOST_POINTS = 100_000
GREATEST_PEAK = 5
"""In g. A greater peak means a wrong unit."""

_PACKAGED = {
    "el_centro": "elcentro_chopra.csv",
    "pacoima_dam": "sanFernando_pacoidaDam_1971/RSN77_SFERN_PUL164-hor1.AT2",
    "el_centro_270": "imperialValley_elCentro_1940/RSN6_IMPVALL.I_I-ELC270-hor2.AT2",
    "pacoima_dam_254": "sanFernando_pacoidaDam_1971/RSN77_SFERN_PUL254-hor2.AT2",
    "corralitos": "lomaPrieta_corralitos_1989/RSN753_LOMAP_CLS000-hor1.AT2",
    "corralitos_90": "lomaPrieta_corralitos_1989/RSN753_LOMAP_CLS090-hor2.AT2",
    "sylmar": "northridge_sylmar_1994/RSN1690_NORTH151_SYL090-hor1.AT2",
    "sylmar_360": "northridge_sylmar_1994/RSN1690_NORTH151_SYL360-hor2.AT2",
}
_WORTH = UNITS | {"ft/s2": 304.8}
_OTHER_MOTION = re.compile(r"(?<![a-z])(?:[vd]t2|vel(?:ocity)?|disp?(?:lacement)?)(?![a-z])", re.I)


def read_record(
    source: str | Path, unit: str | None = None, time_step: float | None = None, component: int = 1
) -> Record:
    """A built-in record, or a PEER AT2, GeoNet V2A, ESM, CSMIP, K-NET or text file.

    `unit` and `time_step` supply what the file does not say, and must agree with what it does.
    """
    name = NAMED.get(str(source))
    path = _packaged(str(source)) if name else Path(source)
    try:
        return _read(path.read_bytes(), name, path.name, unit, time_step, component)
    except OSError as error:
        raise RecordError(f"cannot read {path.name}: {error.strerror}") from None


def _packaged(name: str) -> Path:
    # Importing the package would load matplotlib and pandas, for the sake of a few data files.
    try:
        package = metadata.distribution("structdyn")
    except metadata.PackageNotFoundError:
        raise RecordError("the built-in records need the structdyn package") from None
    return Path(str(package.locate_file(f"structdyn/ground_motions/data/{_PACKAGED[name]}")))


def _text(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        text = data.decode("utf-32", errors="replace")
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = data.decode("utf-16", errors="replace")
    else:
        try:
            text = data.decode("utf-8-sig")
        except UnicodeDecodeError:
            # Numbers read the same in every code page.
            text = data.decode("latin-1")
    text = text.rstrip("\x1a")
    if "\0" in text:
        raise RecordError(f"it is not plain text: save or export it as a {FORMATS}")
    return unicodedata.normalize("NFKC", text).replace("−", "-").replace("\ufeff", "")


def _check_end(text: str) -> None:
    """A file cut within its last number would turn 1.25E-03 into 1.25."""
    *before, last = re.split(r"[\s,;]+", parted(text[-2000:]))[1:] or [""]
    width = len(re.split(r"[\s,;]+", parted(text[-400:].rpartition("\n")[2]).strip()))
    shapes = {len(each.partition(".")[2]) for each in before[::-1][width - 1 :: width][:9]}
    alike = len(before) > 8 and len(shapes) == 1 and all(map(IS_NUMBER.fullmatch, before[-9:]))
    number = IS_NUMBER.fullmatch(last) and last not in ("0", "0.0")
    if alike and number and len(last.partition(".")[2]) < min(shapes):
        raise RecordError("it ends in the middle of a number, so it has been cut short")


def _unit(found: Contents, given: str | None, file: str) -> str:
    if not found.units and _OTHER_MOTION.search(file):
        raise RecordError("its name speaks of velocity or displacement, not acceleration")
    if given and found.units and given not in found.units:
        said = " or ".join(found.units)
        raise RecordError(f"the file says that it is in {said}, not {given}", "unit")
    if given:
        return given
    if len(found.units) != 1 or not found.unit_is_sure:
        raise RecordError("the file does not name one unit of acceleration: choose it", "unit")
    return found.units[0]


@lru_cache(maxsize=32)
def _read(
    data: bytes, name: str | None, file: str, unit: str | None, dt: float | None, component: int
) -> Record:
    text = _text(data)
    lines = re.split(r"\r*\n|\r", text)
    if len(lines) > 2 * MOST_POINTS:
        raise RecordError(f"it has {len(lines)} lines, and the limit is {MOST_POINTS} points")
    if re.search(r"(?<!\d)\d{100}|(?<! ) {1000}", text):
        raise unknown_format()
    found = read_published(lines, component) or read_text(lines, component, dt)
    _check_end(text)
    unit = _unit(found, unit, file)
    if dt and found.dt is not None and abs(dt - found.dt) > 1e-3 * dt:
        raise RecordError(f"the file has a step of {found.dt:g} s, not {dt:g} s", "time_step")
    dt = dt if found.dt is None else found.dt
    if dt is None:
        raise RecordError("the file does not give its time step: enter it", "time_step")
    if not TIME_STEPS[0] <= dt <= TIME_STEPS[1]:
        raise RecordError(f"its time step of {dt:g} s is not {TIME_STEPS[0]} to {TIME_STEPS[1]} s")
    if not 2 <= len(found.values) <= MOST_POINTS:
        raise RecordError(f"it has {len(found.values)} points, and may have 2 to {MOST_POINTS}")
    peak = float(np.abs(found.values).max()) * _WORTH[unit] / GRAVITY
    if peak < 1e-9:
        raise RecordError("its accelerations are all zero")
    if peak > GREATEST_PEAK:
        reason = f"read in {unit} it peaks at {peak:.3g} g, so the unit must be wrong"
        raise RecordError(reason, "file" if found.units else "unit")
    accelerations = found.values * _WORTH[unit]
    accelerations.flags.writeable = False
    title = name or (f"{file} ({found.title})" if found.title else file)
    by_name = re.search(r"[-_. ](?:up|dwn|ud[12]?|vert(?:ical)?|hnz)(?![a-z0-9])", file, re.I)
    vertical = is_vertical(found.direction) or bool(by_name and not found.title)
    read_as = "" if name else f"{found.layout}, in {unit.replace('2', '²')}"
    return Record(title, dt, accelerations, vertical, read_as)
