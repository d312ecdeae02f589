"""The figures of the masonry frame."""

import numpy as np

from rcbook.design.masonry.frame.calculation import FrameSheet
from rcbook.design.masonry.frame.elevation import elevation
from rcbook.design.masonry.frame.equations import deepest_compression
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.style import axis, chart, curve, this_design


def depths(sheet: FrameSheet) -> Figure | None:
    if "c" not in sheet.results:
        return None
    frame = sheet.inputs
    h_b = np.linspace(0, max(2000, 1.2 * frame.h_b), 31)
    traces = [
        curve(f"μ = {mu:g}", h_b, np.asarray(deepest_compression(h_b, mu, sheet["l_n"])), series)
        for series, mu in enumerate(dict.fromkeys((frame.mu, 2, 4, 6)))
    ]
    return chart(
        [*traces, this_design("This beam", frame.h_b, sheet["c"])],
        axis("Beam depth h_b, mm", range=[0, float(h_b[-1])]),
        axis("Neutral axis depth c, mm", range=[0, 2 * max(sheet["c"], sheet["c_max"])]),
        height=320,
    )


EXHIBITS = (
    Exhibit(
        "elevation",
        elevation,
        "The joint to scale, in mm, out to midspan and mid-height, with the shears that the "
        "hinges cause at overstrength.",
        after=OVERVIEW,
    ),
    Exhibit(
        "depths",
        depths,
        "The neutral axis depth that Eq. 25 allows over this clear span. A beam must lie below "
        "the curve for its ductility.",
        after="ductility",
    ),
)
