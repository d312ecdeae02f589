"""The figures of the composite beam."""

from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.beams.provisions import PHI_FLEXURE
from rcbook.core.units import KNM
from rcbook.design.precast_u_beams.composite_beam import TOPIC
from rcbook.design.precast_u_beams.composite_beam.calculation import CompositeSheet
from rcbook.design.precast_u_beams.composite_beam.flexure import extremes
from rcbook.design.precast_u_beams.composite_beam.loads import Array
from rcbook.figures.exhibit import Exhibit, Figure, exhibit, same_for_every_sheet
from rcbook.figures.style import axis, chart, curve, points
from rcbook.members.u_beam.units import verdicts


@exhibit("moments")
def envelope(sheet: CompositeSheet) -> Figure:
    """Strength over the moment diagram, for both senses of sway. The design moments must lie within
    the dependable strength. The upper bound sets the shear, and is never relied on."""
    detail, l_n = sheet.detail, sheet["l_n"]
    strength, x = detail.envelope, detail.envelope.places(20)

    def outline(name: str, sagging: Array, hogging: Array, series: int) -> dict[str, Any]:
        """Along the span below the axis, and back above it. Only a filled one is joined up."""
        along = np.concatenate([x, l_n - x[::-1]]) / 1e3
        M = np.concatenate([sagging, sagging[::-1], -hogging, -hogging[::-1]]) / KNM
        trace = curve(name, [*along, *along[::-1]], M, series)
        for key in "xy" if series else "":
            trace[key].insert(len(along), None)
        return trace

    design = outline("Design moments", *extremes(detail.design, x), 0)
    dependable = PHI_FLEXURE * strength.sagging(x), PHI_FLEXURE * strength.hogging(x)
    upper = points("Upper bound, ideal", [0, l_n / 1e3], 2 * [-strength.hog_upper / KNM], 2)
    traces = [
        {**design, "fill": "toself", "fillcolor": "rgba(23,86,140,0.10)"},
        outline("Dependable strength", *dependable, 1),
        outline("At overstrength", *extremes(detail.hinges.diagrams, x), 3),
        {**upper, "marker": {**upper["marker"], "size": 11}, "cliponaxis": False},
    ]
    along = axis("From the left column face, m", range=[0, l_n / 1e3], hoverformat=".2f")
    moment = axis("Moment, kN·m (sagging down)", autorange="reversed", hoverformat=".0f")
    return chart(traces, along, moment, 420)


EXHIBITS = (Exhibit("units", same_for_every_sheet(lambda: verdicts(TOPIC))),)
