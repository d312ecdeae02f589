"""The two widgets of a live notebook: the form with its verdict, and a view of the sheet.

A control per ipywidget, or a FigureWidget per figure, takes several times as long to open.
"""

import gzip
from collections.abc import Callable
from typing import Any

import traitlets
from anywidget import AnyWidget

from rcbook.core.fields import Choice, Field, File, Flag, Number, Rows, as_text
from rcbook.core.notation import is_symbol, prose_html, symbol_html
from rcbook.core.topic import Topic
from rcbook.core.typeset import stylesheet
from rcbook.core.us import words
from rcbook.core.us.fields import unit_of, us_field
from rcbook.core.us.units import SI, US
from rcbook.ui.pages import plotly_path, static
from rcbook.ui.title_block import FOR_A_PAGE

Listener = Callable[[dict[str, Any], list[memoryview]], None]

_SYSTEMS = Choice("", "Units", options={SI: "SI: mm, kN, MPa", US: "US: in, kip, psi"})


def units_name(topic: Topic[Any, Any]) -> str:
    """What the switch is called in a link. A topic's own input keeps its name."""
    return "unit_system" if "units" in topic.inputs.fields() else "units"


def _script(*names: str) -> str:
    """A widget takes one module, which can import no file."""
    return "\n".join(static(f"{name}.js") for name in ("shared", *names))


class View(AnyWidget):
    _esm = _script("view")
    book = traitlets.Unicode().tag(sync=True)
    """Which form it follows, if any."""
    key = traitlets.Unicode().tag(sync=True)
    serial = traitlets.Int().tag(sync=True)
    """That of the form's state for which it was drawn."""
    title = traitlets.Unicode().tag(sync=True)
    blocks: traitlets.List[dict[str, str]] = traitlets.List().tag(sync=True)
    blank = traitlets.Unicode().tag(sync=True)
    """Why nothing is shown, if so."""
    stale = traitlets.Bool().tag(sync=True)
    overview = traitlets.Bool().tag(sync=True)
    suggests = traitlets.Bool().tag(sync=True)
    """Whether the explorer, which hangs under the overview, can suggest bars."""

    def __init__(self, overview: bool, **traits: object) -> None:
        super().__init__(overview=overview, **traits)
        self.on_msg(self._send_plotly)

    def _send_plotly(self, _widget: object, message: dict[str, Any], _buffers: object) -> None:
        if message["type"] == "plotly":
            script = gzip.compress(plotly_path().read_bytes(), compresslevel=1)
            self.send({"type": "plotly"}, [script])


class Form(AnyWidget):
    _esm = _script("units", "table", "control", "kept", "onward", "title_block", "form")
    _css = stylesheet() + static("widgets.css") + static("title_block.css")
    book = traitlets.Unicode().tag(sync=True)
    spec = traitlets.Dict().tag(sync=True)
    state = traitlets.Dict().tag(sync=True)

    def __init__(
        self, topic: Topic[Any, Any], dashboard: bool, book: str, listener: Listener
    ) -> None:
        super().__init__(book=book, spec=_spec(topic, dashboard))
        self.on_msg(lambda _widget, message, buffers: listener(message, buffers))


def _spec(topic: Topic[Any, Any], dashboard: bool) -> dict[str, object]:
    def texts(values: Any) -> dict[str, str]:
        return {name: as_text(value) for name, value in topic.inputs(**values).values().items()}

    return {
        "dashboard": dashboard,
        "onButton": topic.on_button is not None,
        "title": topic.method.title,
        "titleBlock": FOR_A_PAGE,
        "leadsOn": bool(topic.opens_in),
        "units": _control(units_name(topic), _SYSTEMS),
        "fields": [
            _control(name, field) | {"us": _in_us_units(field)}
            for name, field in topic.inputs.fields().items()
        ],
        "presets": [
            {"name": "Worked example", "note": "", "texts": texts({})},
            *(
                {
                    "name": p.name,
                    "note": p.note,
                    "usNote": words.sentence(p.note),
                    "texts": texts(p.values),
                }
                for p in topic.presets
            ),
        ],
    }


def _table(field: Rows) -> dict[str, object]:
    def heading(name: str) -> str:
        return symbol_html(name) if is_symbol(name) else prose_html(name[:1].upper() + name[1:])

    return {
        "columns": [
            (heading(each.meaning), each.unit, each.blank, unit_of(each)) for each in field.columns
        ],
        "needed": len(field.columns) - field.optional,
        "named": field.named,
        "most": field.most,
    }


def _in_us_units(field: Field) -> dict[str, object]:
    """A list that is no table keeps its SI unit, since its box holds its own text."""
    shown = field if isinstance(field, Rows) and not field.wide else us_field(field)
    described = _control("", shown)
    return {key: described[key] for key in ("meaning", "accepts", "blank", "options")} | {
        "unit": unit_of(field)
    }


def _control(name: str, field: Field) -> dict[str, object]:
    return {
        "name": name,
        "group": field.group,
        "symbol": symbol_html(name) if is_symbol(name) else "",
        "meaning": prose_html(field.meaning),
        "unit": field.unit,
        "blank": field.blank,
        "accepts": field.accepts,
        "flag": isinstance(field, Flag),
        "options": list(field.options.items()) if isinstance(field, Choice) else None,
        "slider": field.slider if isinstance(field, Number) else None,
        "file": {"builtIn": list(field.built_in.items()), "mostBytes": field.most_bytes}
        if isinstance(field, File)
        else None,
        "table": _table(field) if isinstance(field, Rows) and field.wide else None,
        "wide": field.wide,
    }
