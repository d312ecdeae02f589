"""A finished figure in US units: the data on each axis that names a unit, and every label."""

from numbers import Real
from typing import Any

from rcbook.core.us import words
from rcbook.core.us.units import counterpart
from rcbook.figures.exhibit import Figure

_LEFT_IN_SI = "A number without a unit is not converted: it is in mm, kN, kN·m or the like."
_WORDS = ("text", "name", "label", "ticktext", "hovertext", "prefix")


def us_figure(figure: Figure, caption: str) -> tuple[Figure, str]:
    """A copy of the figure, and its caption."""
    layout = figure["layout"]
    units = {name: _unit(axis) for name, axis in layout.items() if name[1:5] == "axis"}
    is_drawing = layout.get("yaxis", {}).get("visible") is False
    bare: list[str] = []
    data = [_trace(trace, units, is_drawing, bare) for trace in figure["data"]]
    shown = {**figure, "data": data, "layout": _layout(layout, units)}
    if "frames" in figure:
        shown["frames"] = [_frame(f, figure["data"], units, is_drawing) for f in figure["frames"]]
    caption = words.sentence(caption)
    return shown, f"{caption} {_LEFT_IN_SI}".strip() if bare else words.unit_words(caption)


def _title(axis: dict[str, Any]) -> str:
    title = axis.get("title") or ""
    return str(title if isinstance(title, str) else title.get("text", ""))


def _unit(axis: dict[str, Any]) -> str:
    return words.heading(_title(axis))[1]


def _scaled(values: Any, unit: str) -> Any:
    if isinstance(values, list | tuple):
        return [_scaled(each, unit) for each in values]
    return float(f"{values * counterpart(unit)[1]:.6g}") if isinstance(values, Real) else values


def _unit_along(letter: str, reference: str, units: dict[str, str]) -> str:
    """Of the axis that a trace or a shape calls `x2`. A place on the paper has none."""
    return units.get(f"{letter}axis{reference[1:]}", "") if reference[:1] == letter else ""


def _worded(node: Any, key: str = "") -> Any:
    if isinstance(node, dict):
        # A button's arguments name frames, which keep their names.
        return {k: v if k in ("x", "y", "args") else _worded(v, k) for k, v in node.items()}
    if isinstance(node, list | tuple):
        return [_worded(each, key) for each in node]
    return words.quantities(node) if isinstance(node, str) and key in _WORDS else node


def _trace(
    trace: dict[str, Any], units: dict[str, str], is_drawing: bool, bare: list[str]
) -> dict[str, Any]:
    shown: dict[str, Any] = _worded(trace)
    along, across = ("x", "y") if trace.get("orientation") == "h" else ("y", "x")
    for letter, extra in ((along, "base"), (across, "width")):
        if unit := _unit_along(letter, trace.get(f"{letter}axis", letter), units):
            keys = (letter, extra, f"{letter}0", f"d{letter}")
            shown |= {key: _scaled(trace[key], unit) for key in keys if key in trace}
            if error := trace.get(f"error_{letter}"):
                arrays = {k: _scaled(v, unit) for k, v in error.items() if k.startswith("array")}
                shown[f"error_{letter}"] = error | arrays
    if isinstance(texts := trace.get("text"), list):
        if is_drawing:
            dimensions = trace.get("meta", {}).get("dimensions", ())
            shown["text"] = [words.label(str(t), i in dimensions) for i, t in enumerate(texts)]
        bare += [text for text in shown["text"] if words.has_bare_number(str(text))]
    return shown


def _frame(
    frame: dict[str, Any], traces: list[dict[str, Any]], units: dict[str, str], is_drawing: bool
) -> dict[str, Any]:
    """A frame's data stand on the axes of the traces that they move."""
    data = []
    for index, moved in zip(frame.get("traces", range(len(traces))), frame["data"], strict=False):
        placing = {k: v for k, v in traces[index].items() if k in ("xaxis", "yaxis", "meta")}
        data.append(_trace(placing | moved, units, is_drawing, []))
    return {**frame, "data": data}


def _layout(layout: dict[str, Any], units: dict[str, str]) -> dict[str, Any]:
    shown: dict[str, Any] = _worded(layout)
    for name, unit in units.items():
        if not unit:
            continue
        axis, title = shown[name], layout[name]["title"]
        text = words.heading(_title(layout[name]))[0]
        axis["title"] = text if isinstance(title, str) else {**title, "text": text}
        # Round numbers of mm are not round in inches, so plotly chooses its own ticks.
        dropped = ["dtick", "tick0", "minor", "hoverformat", "tickformat"]
        dropped += ["range"] * (axis.get("type") == "log") + ["tickvals"] * ("ticktext" not in axis)
        axis = {key: value for key, value in axis.items() if key not in dropped}
        shown[name] = axis | {k: _scaled(axis[k], unit) for k in ("range", "tickvals") if k in axis}
    for mark in (*shown.get("shapes", ()), *shown.get("annotations", ())):
        for letter in "xy":
            reference = mark.get(f"{letter}ref", letter)
            if unit := _unit_along(letter, reference, units):
                keys = (letter, f"{letter}0", f"{letter}1")
                mark |= {key: _scaled(mark[key], unit) for key in keys if key in mark}
    return shown
