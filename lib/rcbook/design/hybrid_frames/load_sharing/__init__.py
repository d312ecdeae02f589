"""How frames and walls share an equivalent static load, after Paulay and Goodsir (1986)."""

from rcbook.codes.nzs3101_1982.hybrid import building
from rcbook.core.topic import AT_ITS_LIMIT, Preset, Relief, Topic
from rcbook.design.hybrid_frames.load_sharing.calculation import METHOD, calculate
from rcbook.design.hybrid_frames.load_sharing.inputs import WallFrame

__all__ = ["WallFrame", "calculate"]

TOPIC = Topic(
    METHOD,
    "How do walls and frames share the earthquake, storey by storey, and how far do they sway?",
    WallFrame,
    calculate,
    (
        Preset("Paulay and Goodsir: 3 m walls", {"l_w": 3000}, building.TOO_FLEXIBLE),
        Preset("Paulay and Goodsir: 7 m walls", {"l_w": 7000}, building.OUR_SIZES),
        Preset("Paulay and Goodsir: pinned walls", {"wall_base": "pinned"}, building.TOO_FLEXIBLE),
        Preset(
            "Paulay and Goodsir: walls off centre",
            {"frames": 8, "frame_spacing": 9200, "wall_lines": "2 2"},
            "Two 6 m walls side by side, 9.2 m from one end, as in Fig. 13. "
            + building.TOO_FLEXIBLE,
        ),
        *building.ON_THE_PAPERS_GRID,
        building.WELLINGTON,
    ),
    reliefs=(
        Relief(
            "b_c",
            AT_ITS_LIMIT,
            "This sheet judges stiffness alone, and the walls keep the drift within its limit.",
        ),
    ),
    opens_in=building.others("load_sharing"),
)
