"""A sweep or a map as a figure with its caption."""

from markupsafe import Markup

from rcbook.core.errors import Refusal
from rcbook.core.notation import prose_html
from rcbook.core.us.units import SI, US
from rcbook.explore import Map, Sweep
from rcbook.explore.map_chart import map_figure
from rcbook.explore.studies import tally
from rcbook.explore.sweep_chart import sweep_figure
from rcbook.figures.us import us_figure
from rcbook.ui.blocks import Block


def study_block(study: Sweep | Map, result: str | None = None, system: str = SI) -> Block:
    if isinstance(study, Sweep):
        figure, size = sweep_figure(study, result), f"{len(study.values)}"
    elif result:
        raise Refusal("a map shows the governing check: sweep one input to see a result")
    else:
        figure, size = map_figure(study), f"{len(study.x_values)} × {len(study.y_values)}"
    caption = f"{size} points: {tally(study.points)}."
    if warned := sum(point.status == "pass" and bool(point.warnings) for point in study.points):
        caption += f" Of those that pass, {warned} have a warning."
    if reason := next((point.reason for point in study.points if point.reason), ""):
        caption += f" The first refusal is {reason.rstrip('.')}."
    caption += " Other inputs are held as they are, and nothing is known between the points."
    if system == US:
        figure, caption = us_figure(figure, caption)
    return Block(Markup(prose_html(caption)), figure)
