"""Ground motions and the response to them, in N, mm, tonnes and seconds."""

from rcbook.mechanics.dynamics.condensed import Hinge, HingedFrame
from rcbook.mechanics.dynamics.oscillator import (
    ELASTO_PLASTIC,
    Bilinear,
    Hysteresis,
    Oscillation,
    Springs,
    oscillate,
    trace_loop,
)
from rcbook.mechanics.dynamics.record import GRAVITY, Record, RecordError
from rcbook.mechanics.dynamics.records.reading import BUILT_IN, read_record
from rcbook.mechanics.dynamics.shaking import History, Stop, shake
from rcbook.mechanics.dynamics.spectra import Spectrum, elastic_history, response_spectrum

__all__ = [
    "BUILT_IN",
    "ELASTO_PLASTIC",
    "GRAVITY",
    "Bilinear",
    "Hinge",
    "HingedFrame",
    "History",
    "Hysteresis",
    "Oscillation",
    "Record",
    "RecordError",
    "Spectrum",
    "Springs",
    "Stop",
    "elastic_history",
    "oscillate",
    "read_record",
    "response_spectrum",
    "shake",
    "trace_loop",
]
