"""A workbook for the seismic design of reinforced concrete.

The names here are the kit on which a notebook writes or extends a topic. Each is imported when it
is first used, so that a command loads only what it needs.
"""

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

_KIT = {
    # Inputs
    "core.inputs": "Inputs",
    "core.fields": "Number Count Choice Flag Bars Rows read_rows read_names",
    "core.bars": "read_bars",
    "core.errors": "Problem InputError",
    # Equations and the working
    "core.equation": "equation",
    "core.sources": "Reference ASSUMPTION",
    "core.units": "KN KNM",
    "core.working": "Working",
    "core.entries": "Table",
    "core.sheet": "Method Sheet",
    "core.topic": "Topic Preset Relief FromAnalysis",
    "core.candidates": "Candidates Detail",
    # Figures
    "figures.drawing": "Drawing Pen",
    "figures.style": "chart axis curve points",
    # The Workbook
    "ui.workbook": "Workbook",
    "authoring.exhibits": "beside",
    "authoring.loading": "import_notebook",
}
_HOMES = {name: module for module, names in _KIT.items() for name in names.split()}

__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'rcbook' has no attribute {name!r}")
    return getattr(import_module(f"rcbook.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
